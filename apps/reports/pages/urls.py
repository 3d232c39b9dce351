from django.urls import path

from apps.reports.pages import engineers, private, requesting, verifying

app_name = "reports"
urlpatterns = [
    path("reports/", private.report_list, name="list"),
    path("reports/new/", requesting.new, name="new"),
    path("reports/add/", requesting.add, name="add"),
    path("reports/<uuid:id>/", private.detail, name="detail"),
    path("reports/<uuid:id>/progress/", private.progress, name="progress"),
    path("reports/<uuid:id>/pdf/", private.pdf, name="pdf"),
    path("reports/<uuid:id>/retry/", private.retry, name="retry"),
    path("reports/<uuid:id>/review/", private.ask_for_review, name="ask_for_review"),
    path("reports/<uuid:id>/revise/", requesting.revise, name="revise"),
    path("review/", engineers.queue, name="queue"),
    path("review/<str:number>/<int:revision>/", engineers.review, name="review"),
    path("review/<str:number>/<int:revision>/pdf/", engineers.pdf, name="review_pdf"),
    path("review/<str:number>/<int:revision>/return/", engineers.return_report, name="return"),
    path("review/<str:number>/<int:revision>/seal/", engineers.seal, name="seal"),
    path("verify/", verifying.verify, name="verify"),
    path("verify/<str:number>/<int:revision>/", verifying.verification, name="verification"),
]
