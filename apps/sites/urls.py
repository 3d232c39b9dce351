from django.urls import path
from django.views.decorators.http import require_safe

from apps.sites import pages
from apps.sites.api import Sites

urlpatterns = [
    path("api/v1/sites/", Sites.as_view(), name="api-sites"),
    path("site/", require_safe(pages.site), name="site"),
    path("site/keep/", require_safe(pages.keep), name="keep-site"),
]
