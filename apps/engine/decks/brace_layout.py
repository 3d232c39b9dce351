"""Where the Vs of a deck's bracing go. Each leg runs under the joists, between pads at the two ends of its bay."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import hypot, inf
from typing import NamedTuple

from apps.engine.decks import guard_blocks
from apps.engine.decks.brief import RIM, Brief
from apps.engine.decks.joist_layout import centers, spaces
from apps.engine.decks.results import DeckJoists
from apps.engine.decks.solids import BRACE, BRACE_PAD, Extent, Piece, Point, over, under
from apps.engine.framing.lumber import SIZES
from apps.engine.quantities.formatting import whole

LEG, PAD = SIZES["2x6"], SIZES["2x10"]
SCREW_SPACING, SCREW_EDGE, SCREWS_IN_A_ROW = 2.5, 0.75, 4
SHORTEST_PADS = (6.0, 10.0)  # To try in turn. A short one lets a leg reach farther, but holds fewer screws.
_ANYWHERE = Extent(-inf, inf)
_ROWS = {1: (-1.0, 1.0), 2: (-2.5, -1.0, 1.0, 2.5)}  # Of screws, from the center line of a leg of so many boards.


@dataclass(frozen=True, slots=True)
class Pad:
    """A flat board between two joists, flush with their lower edges."""

    x: Extent
    y: Extent


@dataclass(frozen=True)
class Leg:
    """It is centered on both of its pads."""

    inner: Pad
    outer: Pad
    filler: Pad | None = None  # Between the support and a guard post's blocks, where the inner pad lies past those.
    clear: Extent = _ANYWHERE  # The y that it must keep within, to miss the posts under a flush beam.

    @cached_property
    def run(self) -> float:
        """Along the house."""
        return abs(self.outer.x.center - self.inner.x.center)

    @cached_property
    def reach(self) -> float:
        """Out from it."""
        return self.outer.y.center - self.inner.y.center

    @cached_property
    def length(self) -> float:
        return hypot(self.run, self.reach)

    def x_at(self, y: float, offset: float = 0.0) -> float:
        """On its center line, or on a line that is `offset` to one side of that."""
        slope = (self.outer.x.center - self.inner.x.center) / self.reach
        return self.inner.x.center + slope * (y - self.inner.y.center) + offset * self.length / self.reach

    def screws(self, pad: Pad, boards: int) -> list[Point]:
        """Every place for a screw on one pad. Each board takes two rows."""
        found, step = [], SCREW_SPACING * self.reach / self.length
        slope = self.x_at(1.0) - self.x_at(0.0)
        for offset in _ROWS[boards]:
            # The y at which the row comes within the edge distance of each of the pad's ends.
            start = self.x_at(0.0, offset)
            low, high = sorted((x - start) / slope for x in (pad.x.start + SCREW_EDGE, pad.x.end - SCREW_EDGE))
            low = max(low, pad.y.start + SCREW_EDGE, self.clear.start + SCREW_EDGE)
            high = min(high, pad.y.end - SCREW_EDGE, self.clear.end - SCREW_EDGE)
            count = min(whole((high - low) / step, "down") + 1, SCREWS_IN_A_ROW)
            ys = ((low + high) / 2 + step * (n - (count - 1) / 2) for n in range(count))
            found += [(start + slope * y, y) for y in ys]
        return found

    def crossed(self, places: Sequence[float]) -> list[float]:
        """The x of each joist that it crosses."""
        left, right = sorted((self.inner.x.center, self.outer.x.center))
        return [x for x in centers(places) if left < x < right]

    def free_length(self, places: Sequence[float], blocks: float) -> float:
        """Its longest stretch between two fixings. `blocks` is the y of the row at midspan."""
        parts = [abs(x - self.inner.x.center) / self.run for x in self.crossed(places)]
        parts.append(min(max((blocks - self.inner.y.center) / self.reach, 0.0), 1.0))
        return self.length * max(b - a for a, b in pairwise(sorted([0.0, *parts, 1.0])))

    def corners(self, boards: int) -> tuple[Point, ...]:
        """Its ends are cut square to the joists, and trimmed where they would pass the far joist of a pad."""
        half = boards * LEG.depth / 2
        near, far = max(self.inner.y.start, self.clear.start), min(self.outer.y.end, self.clear.end)
        points = [(self.x_at(y, side), y) for y, side in ((near, -half), (near, half), (far, half), (far, -half))]
        left, right = sorted((self.inner.x, self.outer.x))
        return tuple(trimmed(trimmed(points, left.start - RIM / 2, 1), right.end + RIM / 2, -1))


def trimmed(points: list[Point], edge: float, side: int, axis: int = 0) -> list[Point]:
    """What lies to one side of the line where x, or y if `axis` is 1, equals `edge`."""
    kept = []
    for here, there in pairwise([*points, *points[:1]]):
        near, far = here[axis] - edge, there[axis] - edge
        if near * side >= 0:
            kept.append(here)
        if near * far < 0:
            x, y = (a + (b - a) * near / (near - far) for a, b in zip(here, there, strict=True))
            kept.append((x, y))
    return kept


class Places(NamedTuple):
    """Where one bay has room for pads, by the space between joists."""

    inner: list[Pad | None]
    outer: list[Pad]
    fillers: dict[Pad, Pad]  # For the inner pads that need one.
    clear: Extent


def places(brief: Brief, joists: DeckJoists, bay: Extent, clear: Extent) -> Places:
    """`bay` is between two supports' faces, and `clear` between their posts."""
    between, edges = spaces(joists.positions), guard_blocks.edges(joists.positions) if brief.railing else ()
    start, end = over(bay.start, PAD.depth), under(bay.end, PAD.depth)
    near = over(bay.start, 3 * PAD.depth)
    taken = [(x, y) for x, y in guard_blocks.in_the_way(brief, joists) if y.overlaps(near) or y.overlaps(end)]
    blocks = {(piece.x, piece.y.end): piece.y for piece in guard_blocks.pieces(brief, joists) if piece.grain == "x"}
    found = Places([], [], {}, clear)
    for space in between:
        in_it = [y for x, y in taken if x.overlaps(space)]
        if not any(map(end.overlaps, in_it)):
            found.outer.append(Pad(space, end))
        # In the two spaces at each side, it may lie against the blocks of a guard post that is in its way.
        pad = Pad(space, over(max([bay.start, *(y.end for y in in_it if y.overlaps(start))]), PAD.depth))
        block = blocks.get((space, pad.y.start)) if pad.y.start > bay.start else None
        found.inner.append(pad if (block or pad.y == start) and not any(map(pad.y.overlaps, in_it)) else None)
        if block and (gap := Extent(bay.start, block.start)).size >= RIM:
            found.fillers[pad] = Pad(next((edge.second for edge in edges if space in edge), space), gap)
    return found


def lay_out(room: Places, width: float, count: int, shortest: float) -> tuple[Leg, ...]:
    """The legs of so many Vs, from the left. It is empty where their pads have no room."""
    inner = [pad if pad and pad.x.size >= shortest else None for pad in room.inner]
    outer = [pad for pad in room.outer if pad.x.size >= shortest]

    def at_a_side(*pads: Pad | None) -> Pad | None:
        return min(filter(None, pads), key=lambda pad: pad.y.start, default=None)

    # Two pads at the start share a joist, which is tied. One at each side is on the first inner joist.
    pairs = list(pairwise(outer)), [(left, right) for left, right in pairwise(inner) if left and right]
    pads = [at_a_side(*inner[:2])]
    for node in range(1, 2 * count):
        place, choices = width * node / (2 * count), pairs[1 - node % 2]
        pads += min(choices, key=lambda pair: abs((pair[0].x.end + pair[1].x.start) / 2 - place), default=[None])
    found = [pad for pad in (*pads, at_a_side(*inner[:-3:-1])) if pad]
    if len(found) < 4 * count or any(left.x >= right.x for left, right in pairwise(found)):
        return ()
    ends = (found[n : n + 2][:: -1 if n % 4 else 1] for n in range(0, len(found), 2))
    legs = tuple(Leg(near, far, room.fillers.get(near), room.clear) for near, far in ends)
    return legs if all(leg.inner.y.end <= leg.outer.y.start for leg in legs) else ()


def fillers(legs: Sequence[Leg]) -> list[Pad]:
    return list(dict.fromkeys(leg.filler for leg in legs if leg.filler))


def pieces(legs: Sequence[Leg], boards: int, joists: DeckJoists) -> Iterator[Piece]:
    bottom = joists.top - joists.size.depth
    for leg in legs:
        corners = leg.corners(boards)
        x, y = (Extent(min(each), max(each)) for each in zip(*corners, strict=True))
        yield Piece(BRACE, f"{LEG} brace", x, y, under(bottom, RIM), "y", boards, corners=corners, size=LEG.name)
    pads = [(PAD, pad) for leg in legs for pad in (leg.inner, leg.outer)]
    for size, pad in (*pads, *((LEG if pad.y.size <= LEG.depth else PAD, pad) for pad in fillers(legs))):
        yield Piece(BRACE_PAD, f"{size} for brace pads", pad.x, pad.y, over(bottom, RIM), "x", size=size.name)
