"""The line that a fence or railing follows: its sides, its bends and its gates."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, combinations
from math import atan2, cos, hypot, remainder, sin, tau

from apps.engine.layout.parts import Point
from apps.engine.quantities.tolerances import RATIO_DIGITS, TINY_LENGTH
from apps.engine.quantities.units import DEGREE

SQUARE = 90 * DEGREE
# In degrees. A gentler bend leaves two sides one wall, and only a bend between these two is a return corner.
_LEAST_CORNER, _SHARPEST_RETURN = 75, 105


@dataclass(frozen=True, slots=True)
class Gate:
    """An opening between two posts."""

    at: float  # From the side's start to the center of the first post.
    width: float  # Between the posts' centers.

    @property
    def end(self) -> float:
        return self.at + self.width


@dataclass(frozen=True, slots=True)
class Side:
    """One straight side, between the centers of the posts at its ends."""

    length: float
    turn: float = SQUARE  # The bend at its start, to the right. The first side has one only in a closed outline.
    gates: tuple[Gate, ...] = ()  # In order from its start.


@dataclass(frozen=True)
class Outline:
    """Sides in order, each starting where the last one ends. In a closed outline the last ends at the first's start."""

    sides: tuple[Side, ...]
    closed: bool = False

    @property
    def length(self) -> float:
        """Of all the sides together."""
        return sum(side.length for side in self.sides)

    @cached_property
    def headings(self) -> list[float]:
        """The direction of each side, as the angle to the right of the first."""
        return list(accumulate((side.turn for side in self.sides[1:]), initial=0.0))

    @cached_property
    def corners(self) -> list[Point]:
        """Where each side starts, and then where the last one ends."""
        points = [(0.0, 0.0)]
        for side, heading in zip(self.sides, self.headings, strict=True):
            points.append(_moved(points[-1], heading, side.length))
        return points

    def point(self, index: int, position: float) -> Point:
        """Where a position along a side lies, seen from above."""
        return _moved(self.corners[index], self.headings[index], position)

    def neighbor(self, index: int, step: int) -> tuple[int, float] | None:
        """The side before (-1) or after (1) this one, and the bend between them in degrees. A free end has None."""
        other = (index + step) % len(self.sides)
        if other != index + step and not self.closed:
            return None
        return other, round(abs(self.sides[other if step > 0 else index].turn) / DEGREE, RATIO_DIGITS)

    def wall_length(self, index: int) -> float:
        """ASCE 7's B for a side: its length, with that of every side which gentle bends join it to."""
        joined = {index}
        for step in (-1, 1):
            at = index
            while (found := self.neighbor(at, step)) and found[1] < _LEAST_CORNER and found[0] not in joined:
                at = found[0]
                joined.add(at)
        return sum(self.sides[each].length for each in sorted(joined))

    def returns(self, index: int) -> tuple[float, float]:
        """The length of the return at a side's start and at its end. It is 0 where the corner is not near square."""
        start, end = (
            self.sides[found[0]].length if found and _LEAST_CORNER <= found[1] <= _SHARPEST_RETURN else 0.0
            for found in (self.neighbor(index, -1), self.neighbor(index, 1))
        )
        return start, end

    def closing_side(self) -> tuple[float, float]:
        """The length and the turn with which the last side would end at the start of the first."""
        x, y = self.corners[-2]
        return hypot(x, y), remainder(atan2(-y, -x) - self.headings[-2], tau)

    def crossings(self) -> Iterator[tuple[int, int]]:
        """The pairs of sides that touch or cross, although they are not neighbors."""
        last = len(self.sides) - 1
        for a, b in combinations(range(last + 1), 2):
            if b - a > 1 and not (self.closed and (a, b) == (0, last)) and self._reaches(a, b) and self._reaches(b, a):
                yield a, b

    def _reaches(self, index: int, other: int) -> bool:
        """Whether the other side reaches this one's line, and is not wholly before or after this side."""
        (x, y), heading = self.corners[index], self.headings[index]
        offsets = [(px - x, py - y) for px, py in self.corners[other : other + 2]]
        across = [dy * cos(heading) - dx * sin(heading) for dx, dy in offsets]
        along = [dx * cos(heading) + dy * sin(heading) for dx, dy in offsets]
        return max(min(across), -max(across), min(along) - self.sides[index].length, -max(along)) < TINY_LENGTH


def _moved(point: Point, heading: float, distance: float) -> Point:
    return point[0] + distance * cos(heading), point[1] + distance * sin(heading)
