"""Puts items on their lot, and finds each distance to a lot line and all that is wrong with where they stand."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import permutations

from apps.calculations.layouts import LayoutResult
from apps.common.drawing.scene import Bounds
from apps.decks.results import DeckResult
from apps.engine.quantities.units import Units
from apps.jobs.items import ItemData
from apps.jobs.outcomes import Outcome
from apps.projects.site_plans.distances import write_distance
from apps.projects.site_plans.footprints import Footprint, NotShown, deck_footprint, fence_footprint
from apps.projects.site_plans.inputs import DECK_PLACE, FENCE_PLACE, PLACES, PLAN
from apps.projects.site_plans.lots import TOWARD, Lot
from apps.projects.site_plans.reading import SitePlan, values_of
from apps.projects.site_plans.shapes import enters, grown, overlap

MEETS, TOO_CLOSE = "Meets", "Too close"
# In inches. The first is only for arithmetic, and the second lets a fence end at a wall.
_HAIR, _TOUCHING = 1e-6, 0.5


@dataclass(frozen=True)
class Name:
    tag: str  # Short enough for the drawing.
    in_full: str  # With the user's label.


@dataclass(frozen=True)
class Clearance:
    """How far one item stands from one lot line."""

    line: str
    provided: float  # It is negative where the item crosses the line.
    required: float | None

    @property
    def is_over(self) -> bool:
        return self.provided < -_HAIR

    @property
    def is_too_close(self) -> bool:
        return self.provided < (self.required or 0.0) - _HAIR

    def in_words(self, units: Units) -> str:
        """Rounded down, but never so far that a distance which is enough would read as too little."""
        if self.is_over:
            return f"{write_distance(-self.provided, units, 'up', exactly=False)} over"
        is_marginal = self.required is not None and not self.is_too_close and self.provided < self.required + 1
        return write_distance(max(self.provided, 0.0), units, exactly=is_marginal)


@dataclass(frozen=True)
class Placed:
    index: int  # Among the items.
    name: Name
    footprint: Footprint
    clearances: list[Clearance]
    staking: str  # Where to set it out from, as a sentence.


@dataclass(frozen=True)
class Siting:
    lot: Lot
    placed: list[Placed]
    not_shown: list[str]  # A sentence for each item.
    units: Units

    @cached_property
    def setbacks(self) -> list[list[str]]:
        """(item, lot line, required, provided, verdict) for each setback that was given."""
        return [
            [
                item.name.in_full,
                each.line.capitalize() + (" (side street)" if each.line == self.lot.corner else ""),
                write_distance(each.required, self.units),
                each.in_words(self.units),
                TOO_CLOSE if each.is_too_close else MEETS,
            ]
            for item in self.placed
            for each in item.clearances
            if each.required is not None
        ]

    @cached_property
    def breaches(self) -> list[str]:
        """A sentence for each thing that may not stand where it does."""
        return [*(text for item in self.placed for text in self._breaches(item)), *self._collisions()]

    @property
    def cautions(self) -> list[str]:
        return [*self.breaches, *self.not_shown]

    def _breaches(self, item: Placed) -> Iterator[str]:
        name = item.name.in_full
        for each in item.clearances:
            if each.is_over:
                yield f"{name} is {each.in_words(self.units)} the {each.line} lot line."
            elif each.is_too_close and each.required:
                yield (
                    f"{name} is too close to the {each.line} lot line: it is {each.in_words(self.units)} from it,"
                    f" and the setback is {write_distance(each.required, self.units)}."
                )
        if _runs_into(item.footprint, self.lot.house):
            yield f"{name} runs through the house."

    def _collisions(self) -> Iterator[str]:
        """A railing is meant to stand on a deck. A fence or another deck is not."""
        for item, deck in permutations(self.placed, 2):
            counts = item.footprint.sort == "fence" or (item.footprint.surface and item.index > deck.index)
            if counts and any(_runs_into(item.footprint, area) for area in deck.footprint.areas):
                yield f"{item.name.in_full} runs through {deck.name.in_full}."


def site(plan: SitePlan, items: Sequence[ItemData], outcomes: Sequence[Outcome | None], units: Units) -> Siting:
    """Works out a plan whose places are by position. An item that cannot be checked has no outcome."""
    lot, places = Lot(values_of(PLAN, plan)), {place["item"]: place for place in plan["places"]}
    placed, not_shown = [], []
    for index, (item, outcome, name) in enumerate(zip(items, outcomes, names_of(items, outcomes), strict=True)):
        try:
            footprint = _footprint(item, outcome, places.get(index), lot)
        except NotShown as reason:
            not_shown.append(f"{name.in_full} is not shown on the site plan, because {reason}.")
            continue
        nearest = {line: min(lot.distance(point, line) for point in footprint.points) for line in TOWARD}
        clearances = [Clearance(line, nearest[line], lot.setback(footprint.sort, line)) for line in TOWARD]
        placed.append(Placed(index, name, footprint, clearances, _staking(name, places[index], units)))
    return Siting(lot, placed, not_shown, units)


def names_of(items: Sequence[ItemData], outcomes: Sequence[Outcome | None]) -> list[Name]:
    """What each item is, with its number where there is more than one of its kind."""
    nouns = [_noun(item, outcome) for item, outcome in zip(items, outcomes, strict=True)]
    counts, names = Counter(nouns), []
    for number, (noun, item) in enumerate(zip(nouns, items, strict=True), 1):
        tag = f"Item {number}" if not noun else f"{noun} (item {number})" if counts[noun] > 1 else noun
        names.append(Name(tag, f"{tag} “{label}”" if (label := item.get("label")) else tag))
    return names


def _noun(item: ItemData, outcome: Outcome | None) -> str:
    if isinstance(outcome, LayoutResult):
        return outcome.entry.system.kind.title.removesuffix("s")
    return "Deck" if item["question"] == "deck" else ""


def _footprint(item: ItemData, outcome: Outcome | None, place: SitePlan | None, lot: Lot) -> Footprint:
    if item["question"] not in PLACES:
        raise NotShown("it is a single check, with no size to draw")
    if not place:
        raise NotShown("it has not been given a place")
    if isinstance(outcome, DeckResult):
        return deck_footprint(outcome, values_of(DECK_PLACE, place), lot)
    if isinstance(outcome, LayoutResult):
        return fence_footprint(outcome, values_of(FENCE_PLACE, place))
    raise NotShown("it cannot be checked")


def _staking(name: Name, place: SitePlan, units: Units) -> str:
    """A distance to a lot line is to a footing or a stair, so it does not place a deck's edge."""
    if "wall" not in place:
        return ""
    given = values_of(DECK_PLACE, place)
    wall, along, gap = given["wall"], given["along"], given.get("off_wall")
    end = "left end, as seen from the street" if wall in ("front", "rear") else "front end"
    starts = f"{write_distance(abs(along), units, 'nearest')} {'before' if along < 0 else 'from'} the wall's {end}"
    stands = f"{write_distance(gap, units, 'nearest')} out from" if gap else "at"
    return f"{name.tag} stands {stands} the house's {wall} wall, and its edge is {starts}."


def _runs_into(footprint: Footprint, area: Bounds) -> bool:
    inside = grown(area, -_TOUCHING)
    return any(overlap(own, inside) for own in footprint.areas) or any(enters(line, inside) for line in footprint.lines)
