from django.urls import path
from django.views.decorators.http import require_safe

from apps.calculations.pages import layout, products, selector, standalone, verification

urlpatterns = [
    path("", require_safe(selector.selector), name="home"),
    path("products/", require_safe(products.catalog), name="catalogue"),
    path("products/<slug:slug>/", require_safe(products.product), name="product"),
    path("products/<slug:slug>/layout/", require_safe(layout.layout), name="layout"),
    path("wind/", require_safe(standalone.wind), name="wind"),
    path("footing/", require_safe(standalone.footing), name="footing"),
    path("verification/", verification.page, name="comparisons"),
]
