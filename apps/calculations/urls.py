from django.urls import include, path

urlpatterns = [
    path("api/v1/", include("apps.calculations.api.urls")),
    path("", include("apps.calculations.pages.urls")),
    path("", include("apps.calculations.tables.urls")),
]
