from django.contrib import admin
from django.urls import include, path

urlpatterns = [
    path("admin/", admin.site.urls),
    path("api/v1/", include("apps.calculations.api.urls")),
    path("api/v1/", include("apps.datasets.api.urls")),
    path("api/v1/", include("apps.reports.api.urls")),
    path("", include("apps.accounts.urls")),
    path("", include("apps.calculations.pages.urls")),
    path("", include("apps.calculations.staff.urls")),
    path("", include("apps.reports.pages.urls")),
]
