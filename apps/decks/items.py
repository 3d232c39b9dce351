"""An item that is a whole deck, designed from its size."""

from collections.abc import Mapping
from functools import partial

from django.urls import reverse

from apps.common.drawing.svg import COMPACT
from apps.decks.descriptions import key_figures
from apps.decks.designing import deck_inputs, design_job, read_deck
from apps.decks.drawings import detail_views, views
from apps.decks.report import deck_section
from apps.decks.results import DeckResult
from apps.decks.sheets import deck_sheets
from apps.engine.framing.lumber import AS_OTHER_DATA
from apps.engine.model.inputs import Input, Job
from apps.jobs.items import Drawings, Item, errors_under_inputs


class DeckItem(Item):
    question = "deck"
    section = staticmethod(deck_section)
    figures = staticmethod(key_figures)
    sheets = staticmethod(deck_sheets)
    other_data = AS_OTHER_DATA

    @staticmethod
    def drawings(result: DeckResult, /) -> Drawings:
        if not (deck := result.deck):
            return {}
        whole, details, units = views(deck), detail_views(deck, result.units), result.units

        def svg(title: str, width: float) -> str:
            # A detail is laid out for a phone's width alone.
            return (whole[title](deck, units, width) if title in whole else details[title](COMPACT)).svg

        return {title: partial(svg, title) for title in (*whole, *details)}

    @property
    def title(self) -> str:
        return "Deck"

    @property
    def declared(self) -> Mapping[str, Input]:
        return deck_inputs(self.catalog)

    @property
    def page_url(self) -> str:
        return self.address(reverse("deck"))

    @property
    def takes_site_wind(self) -> bool:
        return True

    @property
    def mark_letter(self) -> str:
        return "" if self.inputs.get("existing") else "P"

    def read_job(self) -> Job:
        with errors_under_inputs():
            return read_deck(self.typed, self.catalog)

    def work(self, *, record: bool = False) -> DeckResult:
        return design_job(self.read_job(), self.catalog, record)


ITEM_TYPES = (DeckItem,)
