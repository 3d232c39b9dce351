"""The line that a fence or railing follows: its sides, its bends and its gates."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate, combinations, pairwise
from math import atan2, cos, hypot, remainder, sin, tau

from apps.engine.layout.parts import Point
from apps.engine.quantities.tolerances import RATIO_DIGITS, TINY_LENGTH
from apps.engine.quantities.units import DEGREE
from apps.engine.standards.asce7_tables import RETURN_FROM

SQUARE = 90 * DEGREE
# In degrees. A gentler bend leaves two sides one wall, and only a bend between these two is a return corner.
_LEAST_CORNER, _SHARPEST_RETURN = 75, 105
_STRAIGHT = 15
_LONGEST_JOG = 2  # In wall heights. The wind does not see a shorter step as the end of a wall.


@dataclass(frozen=True, slots=True)
class Gate:
    """An opening between two posts."""

    at: float  # From the side's start to the center of the first post.
    width: float  # Between the posts' centers.
    place: int = field(default=0, compare=False)  # Among its side's gates as they were typed, from 0.

    @property
    def end(self) -> float:
        return self.at + self.width


@dataclass(frozen=True, slots=True)
class Side:
    """One straight side, between the centers of the posts at its ends."""

    length: float
    turn: float = SQUARE  # The bend at its start, to the right. The first side has one only in a closed outline.
    gates: tuple[Gate, ...] = ()  # In order from its start.
    height: float | None = None  # Where it is not the job's.


@dataclass(frozen=True)
class Outline:
    """Sides in order, each starting where the last one ends. In a closed outline the last ends at the first's start."""

    sides: tuple[Side, ...]
    closed: bool = False
    height: float = 0.0  # Of the sides that have none of their own. A plan sets it from its job.

    @cached_property
    def heights(self) -> list[float]:
        """That of each side."""
        return [side.height or self.height for side in self.sides]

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
        return other, _degrees(self.sides[other if step > 0 else index].turn)

    def wall_length(self, index: int) -> float:
        """ASCE 7's B for a side: its length, with that of every side which gentle bends and jogs join it to."""
        return self._joined_length(index, self._gentle_bends + [(jog[0], jog[-1]) for jog in self._jogs])

    def unjogged_length(self, index: int) -> float:
        """The same without what lies past a jog, or is lower."""
        return self._joined_length(index, self._no_lower(index, self._gentle_bends))

    def returns(self, index: int) -> tuple[float, float]:
        """The length of the return at a side's start and at its end. It is 0 where the corner earns no relief."""
        straight = self._joined_length(index, self._no_lower(index, self._bends_under(_STRAIGHT)))
        # A jog, a bend or a lower side may not earn relief at the far corner, by making a wall long enough to have it.
        height = self.heights[index]
        if height and straight < self.wall_length(index) and round(straight / height, RATIO_DIGITS) < RETURN_FROM:
            return 0.0, 0.0
        in_jogs = [{*pair} for jog in self._jogs if index in jog for pair in pairwise(jog)]
        start, end = (
            self.sides[found[0]].length
            if found
            and _LEAST_CORNER <= found[1] <= _SHARPEST_RETURN
            and {index, found[0]} not in in_jogs
            and self.heights[found[0]] >= height
            else 0.0
            for found in (self.neighbor(index, -1), self.neighbor(index, 1))
        )
        return start, end

    @cached_property
    def _gentle_bends(self) -> list[tuple[int, int]]:
        return self._bends_under(_LEAST_CORNER)

    def _no_lower(self, index: int, joints: list[tuple[int, int]]) -> list[tuple[int, int]]:
        return [pair for pair in joints if all(self.heights[side] >= self.heights[index] for side in pair)]

    def _bends_under(self, degrees: float) -> list[tuple[int, int]]:
        after = (self.neighbor(index, 1) for index in range(len(self.sides)))
        return [(index, found[0]) for index, found in enumerate(after) if found and found[1] < degrees]

    @cached_property
    def _jogs(self) -> list[list[int]]:
        """Each jog's sides in order, between the two that run on in much the same direction."""
        jogs = []
        for first in range(len(self.sides)) if self.height else ():
            path, between = [first], 0.0
            while self._in_heights(between) < _LONGEST_JOG and (found := self.neighbor(path[-1], 1)):
                if (last := found[0]) == first:
                    break
                path = [*path, last]
                if between and _degrees(remainder(self.headings[last] - self.headings[first], tau)) < _LEAST_CORNER:
                    jogs.append(path)
                between += self.sides[last].length
        return jogs

    def _joined_length(self, index: int, joints: list[tuple[int, int]]) -> float:
        joined = {index}
        while more := {side for pair in joints if not joined.isdisjoint(pair) for side in pair} - joined:
            joined |= more
        return sum(self.sides[each].length for each in sorted(joined))

    def _in_heights(self, length: float) -> float:
        return round(length / max(self.heights), RATIO_DIGITS)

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


def _degrees(bend: float) -> float:
    return round(abs(bend) / DEGREE, RATIO_DIGITS)


def _moved(point: Point, heading: float, distance: float) -> Point:
    return point[0] + distance * cos(heading), point[1] + distance * sin(heading)
