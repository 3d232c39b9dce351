"""The solids that a deck is set out in. x runs along the house, y out from the wall, and z up from grade."""

from collections.abc import Sequence
from itertools import combinations, pairwise
from math import dist
from typing import Literal, NamedTuple

from apps.engine.model.materials import Material, Part, Role
from apps.engine.quantities.tolerances import TINY_LENGTH

JOIST = Part("deck-joist", Role.FRAMING)
RIM_JOIST = Part("deck-rim", Role.FRAMING)
BLOCKING = Part("deck-blocking", Role.FRAMING)
BRACE = Part("deck-brace", Role.FRAMING)
BRACE_PAD = Part("deck-brace-pad", Role.FRAMING)
GUARD_POST = Part("deck-guard-post", Role.POST)
BOARDS = Part("deck-board", Role.INFILL)
PAD = Part("deck-footing", Role.CONCRETE)
PIER = Part("deck-pier-form", Role.CONCRETE)
_NAIL = Part("deck-nail", Role.FASTENER)

Point = tuple[float, float]


class Extent(NamedTuple):
    """Where a piece starts and ends along one axis."""

    start: float
    end: float

    @property
    def size(self) -> float:
        return round(self.end - self.start, 9)

    @property
    def center(self) -> float:
        return (self.start + self.end) / 2

    def overlaps(self, other: "Extent") -> bool:
        return self.start + TINY_LENGTH < other.end and other.start + TINY_LENGTH < self.end


class Piece(NamedTuple):
    """A box, or for concrete the upright cylinder inside it. The boards are one slab, cut around the guard posts."""

    part: Part
    item: str  # Its words in the materials list, if it is lumber.
    x: Extent
    y: Extent
    z: Extent
    grain: Literal["x", "y", "z"]
    plies: int = 1  # How many like boards, side by side, fill the box.
    for_guard: bool = False
    corners: tuple[Point, ...] = ()  # Its outline in `plane`, where it does not fill its box.
    plane: Literal["xy", "xz", "yz"] = "xy"
    size: str = ""  # Of its lumber, such as 2x10.
    species: str = ""  # Its key, where it need not be the frame's.

    @property
    def length(self) -> float:
        if self.corners:
            return max(dist(*pair) for pair in combinations(self.corners, 2))
        return {"x": self.x, "y": self.y, "z": self.z}[self.grain].size


def around(center: float, size: float) -> Extent:
    return Extent(center - size / 2, center + size / 2)


def under(top: float, depth: float) -> Extent:
    return Extent(top - depth, top)


def over(bottom: float, depth: float) -> Extent:
    return Extent(bottom, bottom + depth)


def lengths(width: float, joints: Sequence[float]) -> list[Extent]:
    """The x of each board of a member that runs the whole width."""
    return [Extent(*ends) for ends in pairwise((0.0, *joints, width))]


def nails(count: int) -> Material:
    return _NAIL.row("Nail, 10d, for the plies and the blocking", count, 3.0).described(size="10d")
