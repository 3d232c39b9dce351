from django.urls import path
from django.views.decorators.http import require_safe

from apps.framing.api import members as api
from apps.framing.pages import members as pages

urlpatterns = [
    path("api/v1/framing/joist/", api.Joist.as_view(), name="api-framing-joist"),
    path("api/v1/framing/beam/", api.Beam.as_view(), name="api-framing-beam"),
    path("api/v1/framing/post/", api.Post.as_view(), name="api-framing-post"),
    path("api/v1/framing/footing/", api.Footing.as_view(), name="api-framing-footing"),
    path("api/v1/framing/ledger/", api.Ledger.as_view(), name="api-framing-ledger"),
    path("api/v1/framing/<slug:member>/table/", api.MemberTable.as_view(), name="api-framing-table"),
    path("framing/<slug:key>/", require_safe(pages.member), name="framing-member"),
    path("framing/<slug:key>/table/", require_safe(pages.table), name="framing-table"),
]
