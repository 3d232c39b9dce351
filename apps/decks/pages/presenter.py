"""A deck's design as its page puts it."""

import re
from functools import cached_property, partial
from urllib.parse import urlencode

from django.urls import reverse

from apps.common import wording
from apps.decks import descriptions, drawings
from apps.decks.results import DeckResult
from apps.engine.decks.inputs import FIXED_INPUTS
from apps.engine.model.results import Answer
from apps.jobs.pages.address import link
from apps.jobs.pages.presenter import ApiRequest, CheckRow, Presenter
from apps.jobs.pages.showing import Showing
from apps.jobs.templatetags.jobs import sets

# The field to go to, to change each member.
_FIELDS = {
    "joists": "joist_size",
    "beam": "beam_size",
    "end_post": "post_size",
    "inner_post": "post_count",
    "end_footing": "footing_diameter",
    "inner_footing": "footing_diameter",
    "ledger": "ledger_fastener",
    "railing": "railing",
    "boards": "board",
}
# What would have each thing checked: (field, words for a link to it).
_TO_CHECK = {
    "snow": ("snow_load", "Give the snow load"),
    "frost": ("frost_depth", "Give the frost depth"),
    "wind": ("wind_speed", "Give the wind speed"),
}


class DeckPresenter(Presenter[DeckResult]):
    @property
    def joists(self) -> str:
        return descriptions.joists_in_words(self.result.deck, self.units) if self.result.deck else ""

    @cached_property
    def members(self) -> list[tuple[descriptions.MemberRow, str]]:
        """Each row of the schedule, with the field that changes it."""
        return [(row, _FIELDS.get(re.sub(r"^b\d+_", "", row.key), "")) for row in descriptions.member_rows(self.result)]

    @property
    def in_short(self) -> str:
        deck = self.result.deck
        if self.result.failures:
            return self.result.failures[0].lower()
        return f"{self.joists}, {deck.beam.name} beam{'s' if len(deck.beams) > 1 else ''}" if deck else ""

    @property
    def frame(self) -> list[tuple[str, str]]:
        """(what, its size) for the main members."""
        if not (deck := self.result.deck):
            return []
        flush, count = "flush " if deck.brief.frame.is_flush else "", len(deck.beams)
        beams = wording.capitalized(f"{flush}beam") if count == 1 else f"{count} {flush}beams"
        stair = [("Stairs", f"{deck.stair.risers} risers")] if deck.stair else []
        return [("Joists", self.joists), (beams, deck.beam.name), descriptions.posts_in_words(deck), *stair]

    @property
    def job(self) -> list[tuple[str, str]]:
        """The inputs as they were read, less the members that were fixed."""
        fixed = {field.name for field in FIXED_INPUTS if "existing" not in self.result.job}
        declared = {name: field for name, field in self.result.declared.items() if name not in fixed}
        return wording.job_inputs(self.result.job, declared)

    @property
    def fixed(self) -> list[tuple[str, str]]:
        """(label, value) for each member that the user chose."""
        chosen = {} if "existing" in self.result.job else {field.name: field for field in FIXED_INPUTS}
        return wording.job_inputs(self.result.job, chosen)

    @property
    def unfix(self) -> str:
        """The attributes of a link that leaves every member to the design again."""
        return sets(self.form, **{field.name: "" for field in FIXED_INPUTS})

    @property
    def alternatives(self) -> list[tuple[str, str, str]]:
        """(how it differs, what it is, its query string) for each near design."""
        return [
            (lead, wording.capitalized(rest), self.form.query_with(each.inputs))
            for each in self.result.alternatives
            for lead, _, rest in [each.summary.partition(": ")]
        ]

    @property
    def railings(self) -> list[tuple[str, str]]:
        """(slug, name) of each railing to offer, where the deck needs a guard and has none."""
        return list(self.result.declared["railing"].choices) if "guard" in self.result.unchecked else []

    @property
    def unchecked(self) -> list[tuple[str, str, str]]:
        """(sentence, field, words for a link to it), with what the user can put right first."""
        left_out, deck = self.result.left_out, self.result.deck
        said = ("guard", "wind") if deck and deck.brief.wind else ("guard",)  # A note has said these.
        keys = sorted((key for key in left_out if key not in said), key=lambda key: key not in _TO_CHECK)
        return [(left_out[key], *_TO_CHECK.get(key, ("", ""))) for key in keys]

    @property
    def item_inputs(self) -> str:
        """The inputs of a project's item for this deck, as a query string. Empty unless it passes."""
        return urlencode(self.form.typed) if self.passes else ""

    @property
    def api_request(self) -> ApiRequest:
        return ApiRequest(None, self.form.typed, link(reverse("api-deck"), self.form.typed))

    def views(self, showing: Showing) -> list[tuple[str, str]]:
        """(title, markup) for the plan and the other views of a deck that passes."""
        deck, units = self.result.deck, self.units
        if not (deck and self.passes):
            return []
        return [
            (title, showing.drawing(partial(lambda draw, width: draw(deck, units, width).svg, draw)))
            for title, draw in drawings.views(deck).items()
        ]

    @property
    def details(self) -> list[drawings.Drawing]:
        return drawings.details(self.result.deck, self.units) if self.result.deck else []

    @property
    def checks(self) -> list[tuple[str, list[CheckRow]]]:
        """Each member's title and its checks."""
        return [
            (member.title, [CheckRow(check, answer) for check in member.checks])
            for member in self.result.members
            for answer in [Answer("check", self.result.job, self.result.status, governing=member.governing.key)]
        ]
