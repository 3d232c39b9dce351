"""A deck's footings: sized for the soil's bearing, against uplift, and against being pushed over."""

from dataclasses import dataclass, replace
from functools import lru_cache
from math import hypot
from typing import NamedTuple

from apps.engine.decks.brief import Brief
from apps.engine.decks.row import PIER_DIAMETER
from apps.engine.footings.piers import pier_volume
from apps.engine.framing import footings, spans
from apps.engine.framing.footings import Footing, Pier, buried_weight, circle_area
from apps.engine.framing.requirements import LEAST_FOOTING_DEPTH
from apps.engine.model.loads import Loads
from apps.engine.model.materials import Material, Part, Role
from apps.engine.model.results import CheckResult
from apps.engine.quantities.formatting import whole
from apps.engine.quantities.units import FOOT, FORCE, LENGTH, Area, BearingRate, Force, Length
from apps.engine.standards import asce7_decks, ibc
from apps.engine.standards.irc2021 import CONCRETE_WEIGHT
from apps.engine.working.recording import Measure, compare, formula, say, unrecorded

_WIDER_PIERS = (16.0, 18.0, 24.0)
_AROUND_A_POST = 2.0  # Of concrete, at its corners.
_SHALLOW = 18.0  # A hole no deeper than this is simply filled, with no form for a pier.
_DIAMETER_STEP, _DEPTH_STEP = 2, 6  # Forms and augers come in even inches.
_DEEPEST = 5 * FOOT  # Unless the frost goes deeper. Past this, a pit needs shoring.
WEAKEST_SOIL = "5"
_ISOLATED = 3  # Diameters, between the centers of piers that each have the soil to themselves.
BAR_COVER, _HOOK = 3.0, 8.0  # Of the bar that joins a pier to its footing.
_BAR = Part("deck-pier-bar", Role.OTHER)
ANCHOR = Part("deck-anchor-bolt", Role.FASTENER)


@formula("W", "Statics")
def less_the_post(*, W: Force, A: Area, h: Length, gamma_c: BearingRate = CONCRETE_WEIGHT) -> Force:
    """That weight, without the concrete whose place the post takes."""
    return W - gamma_c * A * h


@dataclass(frozen=True, slots=True)
class DeckFooting:
    """A round pad with a pier up to grade. Where the pier is as wide as the pad, the hole is simply filled."""

    diameter: float
    thickness: float
    depth: float  # From grade to its underside.
    pier_diameter: float

    @property
    def has_pier(self) -> bool:
        return self.pier_diameter < self.diameter

    @property
    def volume(self) -> float:
        return pier_volume(self.diameter, self.thickness) + pier_volume(self.pier_diameter, self.depth - self.thickness)

    def bars(self, count: int) -> Material:
        """For so many like it, where uplift would pull the pier off its pad."""
        return _BAR.row("No. 4 bar with a hook, for a pier", count, self.depth - 2 * BAR_COVER + _HOOK)


def base_anchors(count: int) -> Material:
    return ANCHOR.row("Anchor bolt for a post base, as its maker specifies", count).described(size="for a post base")


class Pole(NamedTuple):
    """A freestanding deck's pier, which must keep what stands on it upright."""

    shear: float
    height: float  # At which that acts.
    post: float  # The width of a post that is set in it, or 0 under a saddle.
    apart: float  # From the next pier.


def holding(
    brief: Brief, footing: Footing, uplift: float, shear: float, pole: Pole | None, cause: str = ""
) -> list[CheckResult]:
    """The checks of a footing that is pulled up or pushed sideways."""
    if not (uplift or shear or pole):
        return []
    built, found = describe_footing(footing), []

    def weight() -> Measure:
        areas = {"A": circle_area(D=built.diameter), "A_p": circle_area(D=built.pier_diameter)}
        buried = buried_weight(**areas, t=built.thickness, h=built.depth)
        if pole and pole.post:
            buried = less_the_post(W=buried, A=pole.post**2, h=built.depth - built.thickness)
        return compare("Uplift", uplift, asce7_decks.resisting_weight(W=buried), FORCE)

    def passive() -> Measure:
        held = ibc.passive_resistance(S=ibc.lateral_bearing(WEAKEST_SOIL), b=built.pier_diameter, d=built.depth)
        return compare("Wind from the post", shear, held, FORCE)

    def embedment(pole: Pole) -> Measure:
        needed, has = _embedment(brief, pole, built.pier_diameter), built.depth - (built.thickness if pole.post else 0)
        return compare("Depth of the pier", needed, max(has, 0.01), LENGTH)

    if uplift:
        found.append(spans.check("uplift", f"Weight against uplift{cause}", asce7_decks.COMBINATIONS, weight))
    if pole and pole.shear:
        found.append(spans.check("embedment", "Soil against sway", "IBC 2021 1807.3.2.1", lambda: embedment(pole)))
    elif shear:
        found.append(spans.check("sliding", "Soil against sliding", "IBC 2021 1806.3", passive))
    if pole and pole.post:
        title = "Wide enough to surround the post"
        found.append(spans.at_most("around_post", title, "Judgment", _around(pole.post), built.pier_diameter))
    return found


def _around(post: float) -> float:
    return hypot(post, post) + 2 * _AROUND_A_POST


def _embedment(brief: Brief, pole: Pole, diameter: float) -> float:
    bearing = ibc.lateral_bearing(brief.soil_class)
    if pole.apart >= _ISOLATED * diameter:
        bearing = ibc.isolated_pole_bearing(S_0=bearing)
    else:
        say("The piers are too close together to count as isolated poles.")
    return ibc.embedment_depth(pole.shear, pole.height, diameter, bearing)


@lru_cache(maxsize=64)
@unrecorded
def footing_for(
    brief: Brief,
    forces: Loads,
    uplift: float = 0.0,
    shear: float = 0.0,
    room: float = footings.WIDEST,
    pole: Pole | None = None,
) -> Footing:
    """The smallest round footing that bears, made wider or deeper until it holds, whichever takes less concrete."""
    fixed, least = brief.fixed.footing_diameter, whole(max(LEAST_FOOTING_DEPTH, brief.frost_depth), "up")
    narrowest, embedded = _pier_for(brief, pole, max(least, _DEEPEST)) if pole else (PIER_DIAMETER, 0.0)

    def holds(footing: Footing) -> bool:
        return all(check.ok for check in holding(brief, footing, uplift, shear, pole and pole._replace(shear=0.0)))

    def deepened(footing: Footing) -> Footing:
        """A post stands on top of its footing, so a thicker one goes deeper."""
        assert footing.pier
        depth = embedded + (footing.thickness if pole and pole.post else 0.0)
        if depth <= footing.pier.depth:
            return footing
        return replace(footing, pier=Pier(narrowest, float(_DEPTH_STEP * whole(depth / _DEPTH_STEP, "up"))))

    def at(depth: int) -> Footing:
        pier = Pier(narrowest if depth > _SHALLOW or pole else footings.WIDEST, float(depth))
        footing = deepened(Footing("round", fixed or narrowest, brief.soil_bearing, "design", pier))
        for _ in range(0 if fixed else 2 if pole else 1):  # A deeper pier is heavier, which may take a wider footing.
            footing = deepened(footings.smallest(footing, forces, _DIAMETER_STEP))
        return footing

    def widened(footing: Footing) -> Footing:
        while not fixed and not holds(footing) and footing.width + _DIAMETER_STEP <= min(room, footings.WIDEST):
            footing = deepened(replace(footing, width=footing.width + _DIAMETER_STEP))
        return footing

    if holds(shallowest := at(least)):
        return shallowest
    first = int(describe_footing(shallowest).depth) if pole else least
    deeper = range(_DEPTH_STEP * (first // _DEPTH_STEP + 1), int(_DEEPEST) + 1, _DEPTH_STEP)
    tried = [widened(at(depth)) for depth in (least, *deeper)]
    passing = (each for each in tried if holds(each) and each.passes(forces) and each.width <= room)
    return min(passing, key=lambda each: describe_footing(each).volume, default=tried[-1])


def _pier_for(brief: Brief, pole: Pole, deepest: float) -> tuple[float, float]:
    """The narrowest pier that need not go too deep, and its depth. Where none will do, the depth falls short."""
    widest, found = brief.fixed.footing_diameter or _WIDER_PIERS[-1], []
    for diameter in (each for each in (PIER_DIAMETER, *_WIDER_PIERS) if each >= _around(pole.post)):
        diameter = min(diameter, widest)
        depth = _embedment(brief, pole, diameter) if pole.shear else LEAST_FOOTING_DEPTH
        found.append((diameter, max(depth, LEAST_FOOTING_DEPTH)))
        if depth + (FOOT if pole.post else 0.0) <= deepest:  # A post's footing is under its pier.
            return found[-1]
    diameter, depth = min(found, key=lambda pier: pier[1])
    return diameter, min(depth, deepest)


def describe_footing(footing: Footing) -> DeckFooting:
    assert footing.pier
    thickness = footing.thickness
    depth = max(footing.pier.depth, thickness)
    pier = min(footing.pier.diameter, footing.width) if depth > thickness else footing.width
    return DeckFooting(footing.width, thickness, depth, pier)
