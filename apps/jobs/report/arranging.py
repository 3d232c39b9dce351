"""Arranges drawings on a sheet, each at the largest standard scale that leaves room for the others and their notes."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import combinations, pairwise
from math import ceil

from apps.common.drawing.drawing import Drawing
from apps.common.drawing.scales import Room
from apps.common.drawing.svg import text_width
from apps.jobs.report import Json
from apps.jobs.report.sheets import GAP, Paper

Draw = Callable[[Room], Drawing | None]

# In ems of the smallest text, as permit/pieces.typ sets it.
_NARROWEST_NOTES, _NOTE_INDENT, _LINE, _BETWEEN_NOTES, _TITLE = 21, 1.7, 1.18, 0.25, 2.8
_CLOSER = 0.95  # The typesetter sets text closer than a canvas allows for.
_MOST_COLUMNS = 4
_SMALLEST = 170  # A drawing that is no more than this many of its canvas's units each way is not shrunk.


class _Figure:
    """A drawing with its title and notes. Lengths are in points."""

    def __init__(self, draw: Draw, room: Room, drawing: Drawing, em: float, larger: "_Figure | None" = None) -> None:
        assert drawing.scale
        self._draw, self._room, self._em = draw, room, em
        self.drawing, self.scale, self.larger = drawing, drawing.scale, larger
        self.width, self.height = (side * room.points for side in drawing.size)
        self.area, self.least_width = self.width * self.height, max(self.width, _NARROWEST_NOTES * em)
        self._title = text_width(f"{drawing.title} Scale: {self.scale.words}", 1.05 * em)
        self._notes = [_CLOSER * text_width(text, em) for text in (drawing.caption, *drawing.notes) if text]

    @property
    def may_shrink(self) -> bool:
        return max(self.drawing.size) > _SMALLEST and not (self.larger and self.area > 0.97 * self.larger.area)

    @cached_property
    def smaller(self) -> "_Figure":
        """The same at the next scale down."""
        drawing = self._draw(replace(self._room, largest=0.99 * self.scale.ratio))
        return _Figure(self._draw, self._room, drawing or self.drawing, self._em, self)

    def notes_height(self, column: float) -> float:
        lines = sum(ceil(text / (column - _NOTE_INDENT * self._em)) for text in self._notes)
        return (lines * _LINE + len(self._notes) * _BETWEEN_NOTES) * self._em

    def titled_height(self, column: float) -> float:
        return self.height + (_TITLE + (_LINE if self._title > column else 0)) * self._em

    def fits_beside_its_notes(self, width: float, height: float) -> bool:
        column = width - self.width - GAP
        is_wide_enough = column >= _NARROWEST_NOTES * self._em
        return is_wide_enough and max(self.titled_height(self.width), self.notes_height(column)) <= height


_Columns = list[tuple[Sequence[_Figure], float]]  # Each with its width.


def arranged(draws: Sequence[Draw], paper: Paper, width: float, height: float) -> list[Json]:
    """The blocks that hold these drawings in this space. Where even small ones would not fit, they run on."""
    share = 1 if len(draws) <= _MOST_COLUMNS else 0.5
    room, em = paper.room(width * share, height * share), paper.text_sizes[-1]
    figures = [_Figure(draw, room, drawing, em) for draw in draws if (drawing := draw(room))]
    if not figures:
        return []
    while not (columns := _in_columns(figures, width, height)):
        if len(figures) == 1 and figures[0].fits_beside_its_notes(width, height):
            return [_block([(figures, width)], notes_beside=True)]
        if not (shrinkable := [each for each in figures if each.may_shrink]):
            return [_block([([each], width)]) for each in figures]
        largest = max(shrinkable, key=lambda each: each.area)
        figures[figures.index(largest)] = largest.smaller
    # One that gave way early may not have needed to.
    for index in sorted(range(len(figures)), key=lambda index: figures[index].area):
        while (larger := figures[index].larger) and (
            fitted := _in_columns([*figures[:index], larger, *figures[index + 1 :]], width, height)
        ):
            figures[index], columns = larger, fitted
    return [_block(columns)]


def _in_columns(figures: Sequence[_Figure], width: float, height: float) -> _Columns | None:
    """Of the ways to break them into columns in order, the shortest that fits."""
    best = None
    for breaks in (each for count in range(_MOST_COLUMNS) for each in combinations(range(1, len(figures)), count)):
        stacks = [figures[start:end] for start, end in pairwise((0, *breaks, len(figures)))]
        least = [max(each.least_width for each in stack) for stack in stacks]
        if (spare := width - sum(least) - GAP * len(breaks)) > -0.01:
            columns = [(stack, each + spare / len(stacks)) for stack, each in zip(stacks, least, strict=True)]
            if (tallest := max(_height(*column) for column in columns)) <= height:
                best, height = columns, tallest
    return best


def _height(stack: Sequence[_Figure], column: float) -> float:
    return sum(each.titled_height(column) + each.notes_height(column) + GAP for each in stack) - GAP


def _block(columns: _Columns, *, notes_beside: bool = False) -> Json:
    """Each drawing has the width that it must be printed at for its scale to be true."""

    def frozen(figure: _Figure) -> Json:
        words = {name: getattr(figure.drawing, name) for name in ("title", "svg", "caption")}
        return words | {"notes": list(figure.drawing.notes), "scale": figure.scale.words, "width": figure.width}

    stacks = [{"width": width, "figures": list(map(frozen, stack))} for stack, width in columns]
    return {"kind": "figures", "notes_beside": notes_beside, "columns": stacks}
