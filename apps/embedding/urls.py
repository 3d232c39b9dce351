"""What is under /embed/. Each page has its ordinary view and its ordinary name."""

from django.urls import path
from django.views.decorators.http import require_safe

from apps.calculations.pages.selector import selector
from apps.decks.pages.views import deck
from apps.embedding.pages import plan_for_layout, selector_for_product
from apps.plans.pages.views import plan_page
from apps.sites.pages import site

urlpatterns = [
    path("", require_safe(selector), name="home"),
    path("plan/", require_safe(plan_page), name="plan"),
    path("deck/", require_safe(deck), name="deck"),
    path("site/", require_safe(site), name="site"),
    path("products/<slug:slug>/", require_safe(selector_for_product)),
    path("products/<slug:slug>/layout/", require_safe(plan_for_layout)),
]
