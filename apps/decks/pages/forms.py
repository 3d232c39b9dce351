"""The form of the deck page."""

from dataclasses import replace

from apps.catalog.cache import Catalog
from apps.decks.results import deck_inputs
from apps.engine.decks.inputs import FIXED_INPUTS
from apps.jobs.pages.address import Address
from apps.jobs.pages.arrangement import Arrangement
from apps.jobs.pages.forms import JobForm, usual_values

_FIRST = ("width", "depth", "height", "snow_load")
_THEN = ("board", "species", "frost_depth", "soil_bearing", "railing", "railing_height", "wind_speed", "exposure")
_WAYS = {"site": "Speed", "pressure": "Pressure", "none": "No wind"}


class DeckForm(JobForm):
    def __init__(self, address: Address, catalog: Catalog) -> None:
        declared = dict(deck_inputs(catalog))
        declared["angle"] = replace(declared["angle"], label="Board angle", advanced=True)
        declared["speed_level"] = replace(declared["speed_level"], advanced=True)
        new_deck = usual_values(declared.values())
        if new_deck["board"] not in catalog.products:
            del new_deck["board"]
        super().__init__(address, declared, ways=_WAYS, starter=new_deck, first=_FIRST)
        self.has_railing = "railing" in self.texts

    @property
    def typed(self) -> dict[str, str]:
        return {name: text for name, text in super().typed.items() if self.has_railing or name != "railing_height"}

    @property
    def arrangement(self) -> Arrangement:
        """The fields follow the order in which a deck is decided, and the members to fix lead the rare ones."""
        order = {name: place for place, name in enumerate((*_THEN, *(field.name for field in FIXED_INPUTS)))}
        usual = super().arrangement
        more, rare = (
            sorted(controls, key=lambda control: order.get(control.field.name, len(order)))
            for controls in (usual.more, usual.rare)
        )
        return replace(usual, more=more, rare=rare)

    @property
    def site_loads(self) -> list[str]:
        """The search for a town stands beside the first of these."""
        return ["snow_load", "wind_speed"]
