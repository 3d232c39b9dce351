from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.urls import reverse

from apps.calculations.pages.products import find_entry


def selector_for_product(request: HttpRequest, slug: str) -> HttpResponse:
    """A product's own pages cannot be embedded, so a job that was copied from one starts the selector for its kind."""
    query = request.GET.copy()
    query.pop("question", None)
    query["kind"] = find_entry(slug).system.kind.key
    return HttpResponseRedirect(f"{reverse('home')}?{query.urlencode()}")
