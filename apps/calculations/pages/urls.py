from collections.abc import Callable

from django.http import HttpResponse
from django.urls import URLPattern, path
from django.views.decorators.http import require_safe

from apps.accounts.limits import limited
from apps.calculations.pages import layout, products, selector, standalone


def _page(route: str, view: Callable[..., HttpResponse], name: str) -> URLPattern:
    return path(route, require_safe(limited("lookups", methods=("GET", "HEAD"))(view)), name=name)


urlpatterns = [
    _page("", selector.selector, "home"),
    _page("products/", products.catalogue, "catalogue"),
    _page("products/<slug:slug>/", products.product, "product"),
    _page("products/<slug:slug>/layout/", layout.layout, "layout"),
    _page("wind/", standalone.wind, "wind"),
    _page("footing/", standalone.footing, "footing"),
]
