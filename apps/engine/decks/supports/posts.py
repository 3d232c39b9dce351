"""The posts under a deck's beam, and their footings: down to the soil's bearing, and against uplift."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import NamedTuple

from apps.engine.decks import combining
from apps.engine.decks.brief import Brief
from apps.engine.decks.results import CheckedMember
from apps.engine.decks.solids import PAD, PIER, Extent, Piece, around
from apps.engine.footings.piers import pier_volume
from apps.engine.framing import footings, spans
from apps.engine.framing.footings import Footing, Pier, buried_weight, circle_area
from apps.engine.framing.guard_posts import SHORT_DURATION
from apps.engine.framing.loading import heaviest_force
from apps.engine.framing.lumber import Size
from apps.engine.framing.posts import FOOTING, Post
from apps.engine.framing.requirements import LEAST_FOOTING_DEPTH
from apps.engine.model.loads import Loads
from apps.engine.model.materials import Part, Role
from apps.engine.model.results import CheckResult
from apps.engine.quantities.formatting import whole, write_length
from apps.engine.quantities.units import FOOT, FORCE, LENGTH, Units
from apps.engine.standards import asce7_decks, beams, ibc
from apps.engine.standards.nds2018 import NDS
from apps.engine.working.recording import Measure, compare, given, say, unrecorded

PIER_DIAMETER = 12.0
_SHALLOW = 18.0  # A hole no deeper than this is simply filled, with no form for a pier.
_DIAMETER_STEP, _DEPTH_STEP = 2, 6  # Forms and augers come in even inches.
_DEEPEST = 5 * FOOT  # Unless the frost goes deeper. Past this, a pit needs shoring.
_WEAKEST_SOIL = "5"
_POST = Part("deck-post", Role.POST)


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


@dataclass(frozen=True, slots=True)
class DeckPost:
    """It stands on a base at grade, and carries the beam on a cap."""

    position: float  # The x to dimension: an inner post's center, or the beam's end, which an end post is flush with.
    center: float  # The x to draw it at.
    is_end: bool
    size: Size
    along: float  # Its dressed width in x.
    across: float  # And in y.
    height: float
    area: float  # Of the deck that it is checked for, with an inner post's allowance for a continuous beam.
    load: float  # Under gravity alone.
    footing: DeckFooting
    download: float = 0.0  # In any combination.
    uplift: float = 0.0


class ShortTerm(NamedTuple):
    """The most that wind or the guard load puts on a post, each with the loads that act with it."""

    down: float = 0.0
    up: float = 0.0
    on_footing: float = 0.0  # The uplift that its footing is checked for.
    sideways: float = 0.0  # Wind along its height, as a line load.


GRAVITY_ALONE = ShortTerm()


@dataclass(frozen=True, slots=True)
class Column:
    """One kind of post, end or inner, on its footing."""

    is_end: bool
    post: Post
    footing: Footing
    forces: Loads
    short_term: ShortTerm = GRAVITY_ALONE

    @property
    def download(self) -> float:
        return max(unrecorded(heaviest_force)(self.forces), self.short_term.down)

    @property
    def shear(self) -> float:
        """At each end of the post."""
        return self.short_term.sideways * self.post.height / 2


def check_column(
    brief: Brief, name: str, post: Post, forces: Loads, more: ShortTerm, room: float
) -> tuple[Column, list[CheckedMember]]:
    """Checks an "end" or "inner" post, and sizes its footing within a diameter of `room`."""
    on_post, title = post.checks(forces), f"{name.capitalize()} footings"
    if more.down:
        measure = partial(post.bent_and_loaded, more.down, more.sideways, SHORT_DURATION)
        on_post.append(spans.check("short_term", f"Compression {combining.TITLE}", f"{NDS} 3.9.2", measure))
    say(title, "heading")
    gravity = post.reactions(forces).loads_on(FOOTING)
    # Soil earns nothing for a short duration, so the worst combination is simply the heavier load.
    is_worse = more.down > unrecorded(heaviest_force)(gravity)
    on_soil = replace(gravity, live=more.down - gravity.dead, snow=0.0) if is_worse else gravity
    shear = more.sideways and beams.uniform_reaction(w=more.sideways, L=post.height)
    footing = footing_for(brief, on_soil, more.on_footing, shear, room)
    given("D", "Diameter", footing.width, LENGTH)
    checks = [
        *footing.checks(on_soil),
        *replace(footing, basis="published").checks(gravity),
        *_holding(footing, more.on_footing, shear, "" if brief.footings_take_wind else " from the guard load alone"),
        spans.at_most("room", "Clear of the next footing and of the house", "Geometry", footing.width, max(room, 1.0)),
        spans.at_most(
            "under_post", "Wide enough for the post's base", "Geometry", post.size.depth + 2.0, footing.width
        ),
    ]
    members = [
        CheckedMember(f"{name}_post", f"{name.capitalize()} posts", on_post),
        CheckedMember(f"{name}_footing", title, checks),
    ]
    return Column(name == "end", post, footing, forces, more), members


def _holding(footing: Footing, uplift: float, shear: float, cause: str = "") -> list[CheckResult]:
    built = describe_footing(footing)

    def weight() -> Measure:
        areas = {"A": circle_area(D=built.diameter), "A_p": circle_area(D=built.pier_diameter)}
        held = asce7_decks.resisting_weight(W=buried_weight(**areas, t=built.thickness, h=built.depth))
        return compare("Uplift", uplift, held, FORCE)

    def passive() -> Measure:
        held = ibc.passive_resistance(S=ibc.lateral_bearing(_WEAKEST_SOIL), b=built.pier_diameter, d=built.depth)
        return compare("Wind from the post", shear, held, FORCE)

    found = [spans.check("uplift", f"Weight against uplift{cause}", asce7_decks.COMBINATIONS, weight)] if uplift else []
    return found + ([spans.check("sliding", "Soil against sliding", "IBC 2021 1806.3", passive)] if shear else [])


@lru_cache(maxsize=32)
@unrecorded
def footing_for(
    brief: Brief, forces: Loads, uplift: float = 0.0, shear: float = 0.0, room: float = footings.WIDEST
) -> Footing:
    """The smallest round footing that bears, made wider or deeper until it holds, whichever takes less concrete."""
    fixed, least = brief.fixed.footing_diameter, whole(max(LEAST_FOOTING_DEPTH, brief.frost_depth), "up")

    def holds(footing: Footing) -> bool:
        return all(check.ok for check in _holding(footing, uplift, shear))

    def at(depth: int) -> Footing:
        pier = Pier(PIER_DIAMETER if depth > _SHALLOW else footings.WIDEST, float(depth))
        footing = Footing("round", fixed or PIER_DIAMETER, brief.soil_bearing, "design", pier)
        return footing if fixed else footings.smallest(footing, forces, _DIAMETER_STEP)

    def widened(footing: Footing) -> Footing:
        while not fixed and not holds(footing) and footing.width + _DIAMETER_STEP <= min(room, footings.WIDEST):
            footing = replace(footing, width=footing.width + _DIAMETER_STEP)
        return footing

    if holds(shallowest := at(least)):
        return shallowest
    deeper = range(_DEPTH_STEP * (least // _DEPTH_STEP + 1), int(_DEEPEST) + 1, _DEPTH_STEP)
    tried = [widened(at(depth)) for depth in (least, *deeper)]
    passing = (each for each in tried if holds(each) and each.passes(forces) and each.width <= room)
    return min(passing, key=lambda each: describe_footing(each).volume, default=tried[-1])


def describe_footing(footing: Footing) -> DeckFooting:
    assert footing.pier
    thickness = footing.thickness
    depth = max(footing.pier.depth, thickness)
    pier = min(footing.pier.diameter, footing.width) if depth > thickness else footing.width
    return DeckFooting(footing.width, thickness, depth, pier)


def pieces(post: DeckPost, y: float) -> Iterator[Piece]:
    """A post on its footing."""

    def poured(part: Part, diameter: float, z: Extent) -> Piece:
        return Piece(part, "", around(post.center, diameter), around(y, diameter), z, "z")

    pad, item = post.footing, f"{post.size} post, treated for ground contact"
    yield Piece(_POST, item, around(post.center, post.along), around(y, post.across), Extent(0.0, post.height), "z")
    top = pad.thickness - pad.depth if pad.has_pier else 0.0
    yield poured(PAD, pad.diameter, Extent(-pad.depth, top))
    if pad.has_pier:
        yield poured(PIER, pad.pier_diameter, Extent(top, 0.0))


def footing_words(post: DeckPost, units: Units) -> str:
    pad, kind = post.footing, "end" if post.is_end else "inner"
    sizes = (pad.diameter, pad.thickness, pad.depth, pad.pier_diameter)
    diameter, thickness, depth, pier = (write_length(size, units, "up") for size in sizes)
    top = f"a {pier} pier up to grade" if pad.has_pier else "the hole filled with concrete"
    return f"Under each {kind} post: {diameter} round, at least {thickness} thick and {depth} deep, with {top}."
