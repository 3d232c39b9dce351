from django.urls import path
from django.views.decorators.http import require_safe

from apps.engine.framing.lookups import LOOK_UPS
from apps.framing.api import members as api
from apps.framing.pages import members as pages

urlpatterns = [
    *(path(f"api/v1/framing/{key}/", api.look_up_view(key).as_view(), name=f"api-framing-{key}") for key in LOOK_UPS),
    path("api/v1/framing/<slug:member>/table/", api.MemberTable.as_view(), name="api-framing-table"),
    path("framing/<slug:key>/", require_safe(pages.member), name="framing-member"),
    path("framing/<slug:key>/table/", require_safe(pages.table), name="framing-table"),
]
