"""Fits a run of any length on a drawing: long stretches of equal bays are broken, and what is left wraps into rows."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from apps.engine.layout.parts import Placed

# On the canvas: the least width of a bay, and the greatest height of a post.
_NARROWEST, _TALLEST = 13.0, 96.0
_KEPT_AT_EACH_END = 2


@dataclass(frozen=True)
class Group:
    """Equal bays, one after another."""

    first: int
    count: int
    width: float
    is_broken: bool = False

    @property
    def slots(self) -> list[int | None]:
        """The bays that are drawn, by index, with None for the one that stands for those left out."""
        bays = range(self.first, self.first + self.count)
        return [*bays[:_KEPT_AT_EACH_END], None, *bays[-_KEPT_AT_EACH_END:]] if self.is_broken else [*bays]

    @property
    def drawn(self) -> float:
        return self.width * (2 * _KEPT_AT_EACH_END + 1 if self.is_broken else self.count)


def equal_bays(bays: Sequence[Placed]) -> list[Group]:
    groups: list[Group] = []
    for _, alike in groupby(enumerate(bays), lambda pair: round(pair[1].width, 6)):
        (first, bay), *rest = alike
        groups.append(Group(first, 1 + len(rest), bay.width))
    return groups


def arrange(groups: list[Group], height: float, room: float) -> tuple[float, list[list[Group]]]:
    """(scale, rows). A layout is symmetric, so one that needs several rows is drawn only to the end of its middle."""
    scale, rows = _wrap(groups, height, room)
    return (scale, rows) if len(rows) == 1 else _wrap(groups[: len(groups) // 2 + 1], height, room)


def _wrap(groups: list[Group], height: float, room: float) -> tuple[float, list[list[Group]]]:
    largest = _TALLEST / height
    least = min(_NARROWEST / min(group.width for group in groups), largest)
    for count in sorted({group.count for group in groups if group.count > 2 * _KEPT_AT_EACH_END + 1}, reverse=True):
        if sum(group.drawn for group in groups) * least > room:
            groups = [replace(group, is_broken=True) if group.count == count else group for group in groups]
    least = min(least, room / max(group.drawn for group in groups))
    rows: list[list[Group]] = [[]]
    for group in groups:
        if sum(each.drawn for each in (*rows[-1], group)) * least > room + 1e-6:
            rows.append([])
        rows[-1].append(group)
    return min(largest, room / max(sum(group.drawn for group in row) for row in rows)), rows
