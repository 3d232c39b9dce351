from django.urls import path

from apps.reports.api import views

urlpatterns = [
    path("reports/", views.ReportsView.as_view(), name="reports"),
    path("reports/<uuid:id>/", views.ReportView.as_view(), name="report"),
    path("reports/<uuid:id>/pdf/", views.PdfView.as_view(), name="report-pdf"),
    path("reports/<uuid:id>/retry/", views.RetryView.as_view(), name="report-retry"),
    path("reports/<uuid:id>/review/", views.ReviewView.as_view(), name="report-review"),
    path("projects/<uuid:id>/report/", views.ProjectReportView.as_view(), name="project-report"),
]
