from django.urls import path

from apps.calculations.api.datasets import reading

app_name = "datasets-api"

urlpatterns = [
    path("datasets/", reading.DatasetList.as_view(), name="list"),
    path("datasets/<int:id>/", reading.DatasetDetail.as_view(), name="detail"),
]
