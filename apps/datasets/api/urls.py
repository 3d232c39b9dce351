from django.urls import include, path

urlpatterns = [path("", include("apps.calculations.api.datasets.urls"))]
