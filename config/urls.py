from django.conf import settings
from django.contrib import admin
from django.urls import include, path
from django.utils.functional import lazy
from django.views.generic import TemplateView

from apps.common.limits.allowances import limited
from apps.jobs.api import Drawing
from apps.operator.brand import current_brand
from config import health
from config.schema import schema

handler400 = "apps.common.http.errors.bad_request"
handler403 = "apps.common.http.errors.forbidden"
handler404 = "apps.common.http.errors.not_found"
handler500 = "apps.common.http.errors.server_error"

admin.site.site_header = admin.site.site_title = lazy(lambda: f"{current_brand().name} administration", str)()

urlpatterns = [
    *(path("", include(f"{app}.urls")) for app in settings.JOB_APPS),
    path("api/v1/", include("apps.datasets.api.urls")),
    path("api/v1/", include("apps.reports.api.urls")),
    path("api/v1/drawings/<slug:question>/<slug:name>.svg", Drawing.as_view(), name="api-drawing"),
    path("api/v1/schema/", schema, name="api-schema"),
    path("api/v1/docs/", TemplateView.as_view(template_name="api_docs.html"), name="api-docs"),
    path("health/", health.health, name="health"),
    path("ready/", health.ready, name="ready"),
    path("admin/login/", limited("sign_in")(admin.site.login)),
    path("admin/", admin.site.urls),
    path("", include("apps.accounts.urls")),
    path("", include("apps.notifications.webhooks.urls")),
    path("", include("apps.datasets.pages.urls")),
    path("", include("apps.datasets.staff.urls")),
    path("", include("apps.framing.urls")),
    path("", include("apps.operator.urls")),
    path("", include("apps.sites.urls")),
    path("", include("apps.projects.urls")),
    path("", include("apps.orders.urls")),
    path("", include("apps.reports.pages.urls")),
]
