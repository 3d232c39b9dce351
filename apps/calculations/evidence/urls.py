from django.urls import path

from apps.calculations.evidence import datasets, verification

urlpatterns = [
    path("datasets/", datasets.listing, name="datasets"),
    path("datasets/<int:id>/", datasets.detail, name="dataset"),
    path("verification/", verification.page, name="comparisons"),
]
