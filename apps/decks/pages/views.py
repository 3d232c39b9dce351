"""The page that designs a whole deck from its size."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from apps.catalog.cache import Catalog, current_catalog
from apps.decks.designing import deck_inputs, design_deck
from apps.decks.pages.forms import DeckForm
from apps.decks.pages.links import product_links
from apps.decks.pages.presenter import DeckPresenter
from apps.engine.decks.inputs import asked_of
from apps.framing.pages.links import tabs
from apps.framing.sources import SOURCES
from apps.jobs.materials import materials_csv
from apps.jobs.pages.address import Address, link
from apps.jobs.pages.forms import JobForm, usual_values
from apps.jobs.pages.live import respond, site_context
from apps.jobs.pages.showing import Showing
from apps.jobs.pages.site_memory import remembered_site

_RAILING_ONLY = "frame-and-boards"


def deck(request: HttpRequest) -> HttpResponse:
    """Shows the economical frame for a deck's size, or checks the members that were fixed. `format=csv` lists it."""
    catalog = current_catalog()
    query = request.GET.copy()
    wants_csv = query.get("format") == "csv" and query.pop("format")
    if not catalog.of_kind("decking") and not (catalog.of_kind("guardrail") and query.get("existing") == _RAILING_ONLY):
        return _no_boards(request, catalog)
    form = DeckForm(Address(query), catalog)
    context: dict[str, Any] = {"tabs": tabs("deck", form), "sources": SOURCES}
    if result := form.answer(lambda typed: design_deck(typed, catalog, form.shows_steps)):
        if wants_csv and result.status == "ok":
            return materials_csv(result, "deck", "deck", (result.job["width"], result.job["depth"]))
        shown, showing = DeckPresenter(result, form), Showing.of(request)
        context |= shown.context() | {"views": shown.views(showing), "put_off": showing.put_off}
        context["product_links"] = product_links(result, form)
        context["csv_url"] = link(request.path, form.state | {"format": "csv"})
    return respond(request, "deck", form, context, "decks")


def _no_boards(request: HttpRequest, catalog: Catalog) -> HttpResponse:
    form = JobForm(Address(request.GET), {})
    site, context = form.site_parameters, site_context(request, form, remembered_site(request))
    if railing := deck_inputs(catalog)["railing"].example:
        usual = usual_values(asked_of(deck_inputs(catalog), _RAILING_ONLY).values())
        job = {"existing": _RAILING_ONLY, "railing": railing}
        context["railing_url"] = link(request.path, usual | job | site)
    return render(request, "decks/no_boards.html", context)
