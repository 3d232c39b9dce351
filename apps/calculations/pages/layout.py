"""A run's post layout."""

from django.http import Http404, HttpRequest, HttpResponse

from apps.calculations.layouts import plan
from apps.calculations.pages.forms import product_form
from apps.calculations.pages.products import about_product, about_result, find_entry
from apps.jobs.pages.address import Address
from apps.jobs.pages.live import respond


def layout(request: HttpRequest, slug: str) -> HttpResponse:
    """Shows the fewest posts for one straight run, with their footings and the materials."""
    entry = find_entry(slug)
    kind = entry.system.kind
    if not kind.takes_wind:
        raise Http404
    form = product_form(Address(request.GET), kind, "layout")
    result = form.answer(lambda typed: plan(entry, typed, record=form.shows_steps))
    context = about_product(entry, "layout", form) | (about_result(result, form) if result else {})
    return respond(request, "layout", form, context)
