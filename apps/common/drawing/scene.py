"""A product drawn to scale, in inches with y upward, with its dimensions and its governing part."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from apps.common import wording
from apps.common.drawing.drawing import Drawing, finished
from apps.common.drawing.scales import Room
from apps.common.drawing.svg import BRAND, COMPACT, EDGE, FAILS, GROUND, INK, METAL, MUTED, PALE, PAPER, Canvas, Point
from apps.engine.model.results import Answer
from apps.engine.quantities.formatting import Rounding, write_length

# The room for the product, inside its dimensions.
_BESIDE, _BELOW = 68, 40
ROOM_ACROSS, ROOM_UP = COMPACT - _BESIDE, 215
_TOP = 32
_MOST_BAYS = 4


@dataclass(frozen=True)
class Bounds:
    """A rectangle, in inches."""

    left: float
    bottom: float
    right: float
    top: float


def governing_words(answer: Answer) -> str:
    """The label of the part that governs or fails."""
    return f"{'Governs' if answer.status == 'ok' else 'Fails'}: {wording.uncapitalized(answer.governing_title)}"


def post_spacing(answer: Answer) -> float:
    """The spacing to draw posts at."""
    return answer.widest_bay or answer.span or 0.0


def post_positions(spacing: float, height: float) -> list[float]:
    """Where to draw posts: as many bays as there is room for, once the height has set the scale."""
    bays = int(ROOM_ACROSS / ROOM_UP * height / spacing)
    return [spacing * number for number in range(max(1, min(bays, _MOST_BAYS)) + 1)]


class Scene:
    """A product's drawing. `parts` names the part that each check is about; any other check marks the spacing.

    One that is given a room on paper is to build from, and marks nothing.
    """

    def __init__(self, answer: Answer, view: str, bounds: Bounds, parts: Mapping[str, str], room: Room | None) -> None:
        self.canvas, self.answer, self.view, self.bounds = Canvas(COMPACT), answer, view, bounds
        across, up = bounds.right - bounds.left, bounds.top - bounds.bottom
        self.scale, self.printed_at = min(ROOM_ACROSS / across, ROOM_UP / up), None
        if room:
            most = min((room.width - _BESIDE) / across, (room.height - _BELOW - 8) / up)
            self.scale, self.printed_at = room.scale_within(most, answer.job["units"])
            self.canvas.width = min(room.width, max(across * self.scale, ROOM_ACROSS / 2) + _BESIDE)
        self._left = (self.canvas.width - across * self.scale) / 2
        self._marked = "" if room else parts.get(answer.governing or "", "spacing")
        self._top = 8 if self._marked in ("", "spacing") else _TOP
        self._foot = self._top + up * self.scale
        self._color = BRAND if answer.status == "ok" else FAILS
        self._target: Point | None = None
        self._facts: list[str] = []

    def at(self, x: float, y: float) -> Point:
        return self._left + (x - self.bounds.left) * self.scale, self._top + (self.bounds.top - y) * self.scale

    def length(self, value: float, rounding: Rounding = "nearest") -> str:
        return write_length(value, self.answer.job["units"], rounding).replace(" ", "\N{NO-BREAK SPACE}")

    def shape(self, part: str, corners: Sequence[Point], fill: str = PALE, *, typical: bool = False) -> None:
        """Of the pieces of a part, the `typical` ones are marked if it governs, and the first is pointed at."""
        points = [self.at(*corner) for corner in corners]
        if typical and part == self._marked:
            self.canvas.polygon(points, self._color, stroke=INK, data_part=part, data_governs="true")
            xs, ys = zip(*points, strict=True)
            self._target = self._target or (sum(xs) / len(xs), min(sum(ys) / len(ys), min(ys) + 24))
        else:
            self.canvas.polygon(points, fill, stroke=MUTED, stroke_width=0.6, data_part=part)

    def box(self, part: str, box: Bounds, fill: str = PALE, *, typical: bool = False) -> None:
        corners = [(box.left, box.bottom), (box.right, box.bottom), (box.right, box.top), (box.left, box.top)]
        self.shape(part, corners, fill, typical=typical)

    def posts(self, positions: Sequence[float], width: float, bottom: float, top: float) -> None:
        for x in positions:
            self.box("post", Bounds(x - width / 2, bottom, x + width / 2, top), METAL, typical=x == positions[1])

    def fixing(self, part: str, x: float, y: float, *, typical: bool = False) -> None:
        """A screw's head, which would be too small to see at its own size."""
        if typical and part == self._marked:
            self.canvas.circle(self.at(x, y), 2.2, self._color, stroke=INK, data_part=part, data_governs="true")
            self._target = self._target or self.at(x, y)
        else:
            self.canvas.circle(self.at(x, y), 0.8, MUTED, data_part=part)

    def ground(self, depth: float) -> None:
        """The earth or the deck, from level zero down."""
        (left, level), (right, _) = self.at(self.bounds.left, 0), self.at(self.bounds.right, 0)
        self.canvas.rect(left - 6, level, right - left + 12, depth * self.scale, GROUND)
        self.canvas.line((left - 6, level), (right + 6, level), stroke=MUTED)

    def spacing(self, start: float, end: float, measured: str = "on center") -> None:
        """Under the drawing, rounded down."""
        words = f"{self.length(end - start, 'down')} {measured}"
        if self.answer.widest_bay:
            words = f"Widest bay {self.length(end - start, 'down')}: see the {'plan' if self.printed_at else 'layout'}"
        left, right, y = self.at(start, 0)[0], self.at(end, 0)[0], self._foot + 14
        marked = self._marked == "spacing"
        color = self._color if marked else INK
        self.canvas.strokes((((x, self._foot + 3), (x, y + 4)) for x in (left, right)), EDGE, stroke_width=0.6)
        self.canvas.dimension((left, y), (right, y), color, data_part="spacing")
        self.canvas.text((left + right) / 2, y + 18, words, fill=color, bold=True)
        if marked:
            self.canvas.line((left, y), (right, y), stroke=color, stroke_width=2.5, data_governs="true")
            self._target = ((left + right) / 2, y + 35)
        self._facts.append(words)

    def upright(self, name: str, bottom: float, top: float, words: str, *, on_right: bool = False) -> None:
        side = 1 if on_right else -1
        edge = self.at(self.bounds.right if on_right else self.bounds.left, 0)[0]
        x, low, high = edge + 16 * side, self.at(0, bottom)[1], self.at(0, top)[1]
        self.canvas.strokes((((edge + 7 * side, y), (x + 4 * side, y)) for y in (low, high)), EDGE, stroke_width=0.6)
        self.canvas.dimension((x, low), (x, high), data_part=name)
        self.canvas.upright_text(x + (14 if on_right else -6), (low + high) / 2, words)
        self._facts.append(f"{name} {words}")

    def finish(self, remark: str = "") -> Drawing:
        facts = f"{self.view}: {', '.join(self._facts)}."
        if self.printed_at:
            title = f"Typical {self.view.lower()}"
            return finished(title, self.canvas, self._foot + _BELOW, facts, self.printed_at, caption=remark)
        words = governing_words(self.answer)
        x, y = self._target or (COMPACT / 2, self._top)
        foot = self._foot + _BELOW
        if self._marked == "spacing":
            self.canvas.text(x, y, words, fill=self._color, bold=True)
            foot += 17
        else:
            self.canvas.text(x, 13, words, fill=self._color, bold=True)
            self.canvas.line((x, 19), (x, y), stroke=INK, stroke_width=0.8)
            self.canvas.circle((x, y), 1.8, PAPER, stroke=INK, stroke_width=0.8)
        caption = f"{self.view}, to scale. {remark}".strip()
        return finished(self.view, self.canvas, foot, f"{facts} {words}. {remark}".strip(), caption=caption)
