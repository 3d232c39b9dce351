from django.urls import path
from django.views.decorators.http import require_safe

from apps.plans.api import Plan
from apps.plans.pages.views import plan_page

urlpatterns = [
    path("api/v1/products/<slug:slug>/plan/", Plan.as_view(), name="api-plan"),
    path("plan/", require_safe(plan_page), name="plan"),
]
