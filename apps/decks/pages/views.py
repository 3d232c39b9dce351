"""The page that designs a whole deck from its size."""

from typing import Any

from django.http import HttpRequest, HttpResponse

from apps.catalog.cache import current_catalog
from apps.decks.pages.forms import DeckForm
from apps.decks.pages.presenter import DeckPresenter
from apps.decks.results import design_deck
from apps.framing.pages.links import tabs
from apps.framing.sources import SOURCES
from apps.jobs.pages.address import Address
from apps.jobs.pages.live import respond


def deck(request: HttpRequest) -> HttpResponse:
    """Shows the economical frame for a deck's size, or checks the members that were fixed."""
    catalog = current_catalog()
    form = DeckForm(Address(request.GET), catalog)
    context: dict[str, Any] = {"tabs": tabs("deck", form), "sources": SOURCES}
    if result := form.answer(lambda typed: design_deck(typed, catalog, form.shows_steps)):
        context |= DeckPresenter(result, form).context()
    return respond(request, "deck", form, context, "decks")
