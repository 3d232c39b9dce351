"""The page that designs a whole deck from its outline."""

from typing import Any

from django.http import HttpRequest, HttpResponse

from apps.catalogue.cache import current_catalogue
from apps.decks.pages.forms import DeckForm
from apps.decks.pages.presenter import DeckPresenter
from apps.decks.results import design_deck
from apps.framing.pages.links import tabs
from apps.framing.sources import SOURCES
from apps.jobs.pages.address import Address
from apps.jobs.pages.live import respond
from apps.jobs.pages.steps import sections


def deck(request: HttpRequest) -> HttpResponse:
    """Shows the economical frame for an outline, or checks the members that were fixed."""
    catalogue = current_catalogue()
    form = DeckForm(Address(request.GET), catalogue)
    context: dict[str, Any] = {"tabs": tabs("deck", form), "sources": SOURCES}
    if result := form.answer(lambda typed: design_deck(typed, catalogue, form.shows_steps)):
        shown = DeckPresenter(result, form)
        context |= {"shown": shown, "summary": shown.summary, "job": shown.job, "materials": shown.materials}
        context["steps"] = sections(result.steps, form.units)
    return respond(request, "deck", form, context, "decks")
