"""The ground that each item covers, once it is put in its place on the lot."""

from dataclasses import dataclass, field
from itertools import pairwise

from apps.calculations.layouts import LayoutResult
from apps.common.drawing.scene import Bounds
from apps.common.drawing.svg import Point
from apps.decks.results import DeckResult
from apps.engine.decks.pieces import set_out
from apps.engine.decks.solids import PAD, PIER, Extent
from apps.engine.decks.stairs import LANDING
from apps.engine.layout.outline import Outline, Side
from apps.engine.model.inputs import Job
from apps.engine.quantities.tolerances import METRIC_SPACING
from apps.plans.results import PlanResult
from apps.projects.site_plans.distances import write_distance
from apps.projects.site_plans.lots import TOWARD, Lot, Sort
from apps.projects.site_plans.shapes import Segment, around, corners, moved


class NotShown(Exception):
    """Its text completes "It is not shown, because ..."."""


@dataclass(frozen=True)
class Footprint:
    sort: Sort  # Whose setbacks it must keep.
    points: list[Point]  # The corners of all that is built.
    # A deck has these,
    surface: Bounds | None = None
    stair: Bounds | None = None
    treads: list[Segment] = field(default_factory=list)
    landing: Bounds | None = None
    footings: list[Bounds] = field(default_factory=list)
    # and a fence these.
    runs: list[Segment] = field(default_factory=list)
    gates: list[Segment] = field(default_factory=list)

    @property
    def areas(self) -> list[Bounds]:
        return [area for area in (self.surface, self.stair, self.landing) if area]

    @property
    def start(self) -> Point:
        """Of a fence's first side."""
        return self.points[0]

    @property
    def lines(self) -> list[Segment]:
        return [*self.runs, *self.gates]


def deck_footprint(result: DeckResult, place: Job, lot: Lot) -> Footprint:
    """Raises NotShown."""
    if not (deck := result.deck):
        raise NotShown("it could not be designed")
    brief, house, wall, along = deck.brief, lot.house, place["wall"], place["along"]
    _require_wall(result, place, lot)
    # A deck's own x runs to the right of someone who faces the house from it, and its y toward them.
    out = TOWARD[wall]
    across = -out[1], out[0]
    left_edge = {
        "front": (house.left + along, house.bottom),
        "rear": (house.left + along + brief.width, house.top),
        "left": (house.left, house.bottom + along + brief.width),
        "right": (house.right, house.bottom + along),
    }[wall]

    def at(x: float, y: float) -> Point:
        return moved(moved(left_edge, across, x), out, y + place.get("off_wall", 0.0))

    def box(x: Extent, y: Extent) -> Bounds:
        return around([at(x.start, y.start), at(x.end, y.end)])

    pieces = [(piece.part, box(piece.x, piece.y)) for piece in set_out(deck)]
    slabs = [corner for part, each in pieces if part is LANDING for corner in corners(each)]
    treads: list[Segment] = []
    if deck.stair and (stair := brief.stair):
        count = max(deck.stair.flight.risers - 1, 1)
        for step in range(count + 1):
            u, edges = deck.stair.run * step / count, (stair.at, stair.at + stair.width)
            first, second = (
                {"left": (-u, v), "right": (brief.width + u, v), "front": (v, brief.depth + u), "back": (v, -u)}
                for v in edges
            )
            treads.append((at(*first[stair.side]), at(*second[stair.side])))
    return Footprint(
        "deck",
        [corner for _, each in pieces for corner in corners(each)],
        surface=box(Extent(0.0, brief.width), Extent(0.0, brief.depth)),
        stair=around(end for tread in treads for end in tread) if treads else None,
        treads=treads,
        landing=around(slabs) if slabs else None,
        footings=[each for part, each in pieces if part in (PAD, PIER)],
    )


def _require_wall(result: DeckResult, place: Job, lot: Lot) -> None:
    """A ledger needs a wall behind the whole of it."""
    if result.job["attachment"] == "freestanding":
        return
    if place.get("off_wall"):
        raise NotShown("it hangs on the house, but its place is out from the wall")
    wall, width = place["wall"], result.job["width"]
    length = lot.typed["house_width" if wall in ("front", "rear") else "house_depth"]
    if place["along"] < 0 or place["along"] + width > length + METRIC_SPACING:
        sizes = (write_distance(each, result.units) for each in (width, length))
        raise NotShown("it runs past the end of the {} wall: it is {} wide, and the wall is {}".format(wall, *sizes))


def fence_footprint(result: LayoutResult, place: Job) -> Footprint:
    """The line of its posts' centers. A railing or a divider stands on a deck, and so keeps a deck's setbacks."""
    outline = result.layout.outline if isinstance(result, PlanResult) else Outline((Side(result.job["length"]),))
    ahead = TOWARD[place["heading"]]
    to_the_right = ahead[1], -ahead[0]

    def at(side: int, position: float) -> Point:
        x, y = outline.point(side, position)
        return moved(moved((place["from_left"], place["from_front"]), ahead, x), to_the_right, y)

    runs: list[Segment] = []
    gates: list[Segment] = []
    for index, side in enumerate(outline.sides):
        edges = [0.0, *(edge for gate in side.gates for edge in (gate.at, gate.end)), side.length]
        for count, (start, end) in enumerate(pairwise(edges)):
            if end > start:
                (gates if count % 2 else runs).append((at(index, start), at(index, end)))
    sort: Sort = "fence" if result.entry.system.kind.in_ground else "deck"
    return Footprint(sort, [at(0, 0.0), *(end for line in (*runs, *gates) for end in line)], runs=runs, gates=gates)
