"""Plane geometry for rectangles that are square to the axes, and for lines at any angle."""

from collections.abc import Iterable

from apps.common.drawing.scene import Bounds
from apps.common.drawing.svg import Point

Segment = tuple[Point, Point]


def around(points: Iterable[Point]) -> Bounds:
    """The smallest rectangle that holds the points."""
    xs, ys = zip(*points, strict=True)
    return Bounds(min(xs), min(ys), max(xs), max(ys))


def corners(box: Bounds) -> list[Point]:
    return [(box.left, box.bottom), (box.right, box.bottom), (box.right, box.top), (box.left, box.top)]


def between(start: Point, end: Point, share: float = 0.5) -> Point:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def center_of(box: Bounds) -> Point:
    return (box.left + box.right) / 2, (box.bottom + box.top) / 2


def moved(point: Point, way: Point, distance: float) -> Point:
    return point[0] + way[0] * distance, point[1] + way[1] * distance


def grown(box: Bounds, by: float) -> Bounds:
    return Bounds(box.left - by, box.bottom - by, box.right + by, box.top + by)


def overlap(one: Bounds, other: Bounds) -> bool:
    return one.left < other.right and other.left < one.right and one.bottom < other.top and other.bottom < one.top


def enters(segment: Segment, box: Bounds) -> bool:
    """Whether any of a line is inside a rectangle. Its edge is not inside."""
    (x, y), (end_x, end_y) = segment
    first, last = 0.0, 1.0
    for start, run, low, high in ((x, end_x - x, box.left, box.right), (y, end_y - y, box.bottom, box.top)):
        if run:
            near, far = sorted(((low - start) / run, (high - start) / run))
            first, last = max(first, near), min(last, far)
        elif not low < start < high:
            return False
    return first < last
