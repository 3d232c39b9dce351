from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.urls import reverse

from apps.calculations.pages.products import find_entry
from apps.engine.layout.plan_inputs import FOUND_BY_A_PLAN
from apps.plans.results import has_plans


def selector_for_product(request: HttpRequest, slug: str) -> HttpResponse:
    """A product's own pages cannot be embedded, so a job that was copied from one starts the selector for its kind."""
    query = request.GET.copy()
    query.pop("question", None)
    query["kind"] = find_entry(slug).system.kind.key
    return HttpResponseRedirect(f"{reverse('home')}?{query.urlencode()}")


def plan_for_layout(request: HttpRequest, slug: str) -> HttpResponse:
    """A straight run is a plan of one side. One with returns is not, so it starts the selector."""
    query = request.GET.copy()
    if not has_plans(find_entry(slug)) or query.keys() & FOUND_BY_A_PLAN.keys() != {"length"}:
        return selector_for_product(request, slug)
    query.setlist("side1", query.pop("length"))
    query["product"] = slug
    return HttpResponseRedirect(f"{reverse('plan')}?{query.urlencode()}")
