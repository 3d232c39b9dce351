"""A construction drawing: shapes to scale, dimensions, a scale bar, and numbered notes under it."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from apps.common import wording
from apps.common.drawing.drawing import Drawing, finished
from apps.common.drawing.scales import Room, width_of
from apps.common.drawing.scene import Bounds
from apps.common.drawing.svg import BRAND, EDGE, INK, MUTED, PAPER, SMALL, Attribute, Canvas, Point, text_width, wrap
from apps.engine.quantities.formatting import Rounding
from apps.engine.quantities.units import LENGTH, Units

_LINE_HEIGHT = 15
_NOTE_INDENT = 22
_NARROWEST = 150  # On paper, where the canvas is trimmed. It leaves a small subject room for its labels.
_BAR_LENGTHS: dict[Units, Sequence[float]] = {
    "us": (1, 2, 4, 6, 12, 24, 48, 96, 192),
    "si": [LENGTH.of(millimeters, "mm") for millimeters in (25, 50, 100, 200, 500, 1000, 2000, 5000)],
}


@dataclass(frozen=True)
class Margins:
    """Room around the subject for its dimensions and marks, in the canvas's units."""

    left: float
    top: float
    right: float
    bottom: float


class Sheet:
    """Takes inches, with y upward, and fits `bounds` into a room on paper, or else into a width and `tallest`."""

    def __init__(self, bounds: Bounds, margins: Margins, room: Room | float, tallest: float, units: Units) -> None:
        self.canvas, self.bounds, self.units = Canvas(width_of(room)), bounds, units
        across, up = bounds.right - bounds.left, bounds.top - bounds.bottom
        clear = self.canvas.width - margins.left - margins.right
        self.scale, self.printed_at = min(clear / across, tallest / up), None
        if isinstance(room, Room):
            tallest = room.height - margins.top - margins.bottom
            self.scale, self.printed_at = room.scale_within(min(clear / across, tallest / up), units)
            clear = min(clear, max(across * self.scale, _NARROWEST))
            self.canvas.width = clear + margins.left + margins.right
        self.left, self.top = margins.left + (clear - across * self.scale) / 2, margins.top
        self.right, self.bottom = self.left + across * self.scale, self.top + up * self.scale
        self._foot = self.bottom + margins.bottom
        self._notes: list[tuple[Point | None, Point, str]] = []
        self._facts: list[str] = []

    def at(self, x: float, y: float) -> Point:
        """Where a point of the subject falls on the canvas."""
        return self.left + (x - self.bounds.left) * self.scale, self.top + (self.bounds.top - y) * self.scale

    def length(self, value: float, rounding: Rounding = "nearest") -> str:
        """A length that will not be broken across lines."""
        return wording.length(value, self.units, rounding).replace(" ", "\N{NO-BREAK SPACE}")

    def box(self, part: str, box: Bounds, fill: str, *, cut: bool = False, **attributes: Attribute) -> None:
        """A rectangle. Lumber that is `cut` through gets the usual cross."""
        (left, top), (right, bottom) = self.at(box.left, box.top), self.at(box.right, box.bottom)
        look: dict[str, Attribute] = {"stroke": INK if cut else MUTED, "stroke_width": 0.7, "data_part": part}
        self.canvas.rect(left, top, right - left, bottom - top, fill, **look | attributes)
        if cut:
            self.canvas.strokes((((left, top), (right, bottom)), ((left, bottom), (right, top))), stroke_width=0.5)

    def line(self, part: str, *points: Point, stroke: str = INK, **attributes: Attribute) -> None:
        """A line through points of the subject."""
        self.canvas.line(*(self.at(*point) for point in points), stroke=stroke, data_part=part, **attributes)

    def across(self, name: str, stops: Sequence[float], y: float, words: str = "") -> None:
        """A chain of dimensions along the canvas's line `y`. `words` stand in for labels that have no room."""
        xs = [self.at(stop, 0)[0] for stop in stops]
        labels = [self.length(end - start) for start, end in pairwise(stops)]
        self.canvas.strokes((((x, y - 7), (x, y + 7)) for x in xs), EDGE, stroke_width=0.6)
        fits = all(text_width(label, SMALL) < b - a - 2 for label, (a, b) in zip(labels, pairwise(xs), strict=True))
        for label, (start, end) in zip(labels, pairwise(xs), strict=True):
            self.canvas.dimension((start, y), (end, y), data_dimension=name)
            if fits or not words:
                self.canvas.text((start + end) / 2, y - (4 if fits else 9), label, size=SMALL)
        if words and not fits:
            self.canvas.text((xs[0] + xs[-1]) / 2, y - 9, words, size=SMALL)
        self._facts.append(f"{name} {words or ', '.join(labels)}")

    def upright(self, name: str, bottom: float, top: float, x: float, words: str = "") -> None:
        """A dimension along the canvas's line `x`, with its label on the side away from the subject."""
        low, high, label = self.at(0, bottom)[1], self.at(0, top)[1], words or self.length(top - bottom)
        self.canvas.strokes((((x - 6, y), (x + 3, y)) for y in (low, high)), EDGE, stroke_width=0.6)
        self.canvas.dimension((x, low), (x, high), data_dimension=name)
        self.canvas.upright_text(x + (14 if x > self.left else -7), (low + high) / 2, label, size=SMALL)
        self._facts.append(f"{name} {label}")

    def note(self, text: str, target: Point | None = None, offset: Point = (0, 0)) -> None:
        """A note under the drawing. Its number stands `offset` from a point of the subject, and points at it."""
        self._notes.append((target and self.at(*target), offset, text))

    def state(self, fact: str) -> None:
        """Adds to what the drawing tells someone who cannot see it."""
        self._facts.append(fact)

    def finish(self, title: str, caption: str = "") -> Drawing:
        """Adds the scale bar and the notes, unless it is for paper. Only paper has the caption."""
        for number, (target, (right, down), _) in enumerate(self._notes, 1):
            if target:
                x, y = min(max(target[0] + right, 8), self.canvas.width - 8), max(target[1] + down, 8)
                self._foot = max(self._foot, y + 8)
                self.canvas.line(target, (x, y), stroke=BRAND, stroke_width=0.8)
                self.canvas.circle(target, 1.6, BRAND)
                self._number(number, (x, y))
        notes = [text for _, _, text in self._notes]
        alternative = f"{title}, to scale. {wording.capitalized('; '.join(self._facts))}."
        if self.printed_at:
            return finished(title, self.canvas, self._foot, alternative, self.printed_at, notes=notes, caption=caption)
        y = self._scale_bar(self._foot + 8) + 22
        for number, text in enumerate(notes, 1):
            self._number(number, (8, y - 4))
            for line in wrap(text, self.canvas.width - _NOTE_INDENT):
                self.canvas.text(_NOTE_INDENT, y, line, "start", size=SMALL)
                y += _LINE_HEIGHT
            y += 3
        return finished(title, self.canvas, y - 10, f"{alternative} {' '.join(notes)}")

    def _number(self, number: int, center: Point) -> None:
        self.canvas.circle(center, 7.3, PAPER, stroke=BRAND)
        self.canvas.text(center[0], center[1] + 3.5, str(number), size=10, fill=BRAND, bold=True)

    def _scale_bar(self, y: float) -> float:
        """A bar stays true at whatever size the drawing is shown or printed."""
        lengths = _BAR_LENGTHS[self.units]
        size = max((each for each in lengths if each * self.scale <= 90), default=lengths[0])
        half = size * self.scale / 2
        self.canvas.rect(1, y, 2 * half, 4, PAPER, stroke=INK, stroke_width=0.6, data_part="scale")
        self.canvas.rect(1, y, half, 4, INK)
        self.canvas.text(2 * half + 7, y + 6, f"Scale bar: {self.length(size)}", "start", size=SMALL, fill=MUTED)
        return y + 4
