"""Writes SVG with presentation attributes alone: the content security policy allows no styles, and ids could clash."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from html import escape
from itertools import repeat
from typing import Literal

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]
Attribute = str | float

# Widths at which one unit is about a pixel: on a phone, and across a page.
COMPACT = 340
ROOMY = 680

INK = "#16232e"
MUTED = "#54626e"
EDGE = "#84919c"
LINE = "#dde2e6"
METAL = "#b9c3cb"
PALE = "#eceff1"
GROUND = "#f3eee6"
PAPER = "#fff"
BRAND = "#12557f"
BRAND_MID = "#a9c6da"
BRAND_TINT = "#e3eef6"
FAILS = "#ab2419"

FONT = "Inter, system-ui, sans-serif"
TEXT = 12
SMALL = 11

# Inter's advances in ems, erring on the wide side.
_ADVANCES = {
    **dict.fromkeys("il.,:;' ", 0.29),
    **dict.fromkeys('ftr"/()-1', 0.44),
    **dict.fromkeys("acehknsuvxyz", 0.58),
    **dict.fromkeys("mwMW%", 0.97),
}
_SHARE_LEFT = {"start": 0.0, "middle": 0.5, "end": 1.0}


def text_width(text: str, size: float = TEXT) -> float:
    """About how wide a line of text will be."""
    return size * sum(map(_ADVANCES.get, text, repeat(0.66)))


def wrap(text: str, width: float) -> list[str]:
    """Small text, broken at its ordinary spaces into lines that fit a width."""
    lines: list[str] = []
    for word in text.split(" "):
        if lines and text_width(f"{lines[-1]} {word}", SMALL) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def at_both_widths(draw: Callable[..., str], roomy: float = ROOMY) -> str:
    """A drawing at two widths, of which a page shows the one that fits. Scaling one would scale its text too."""
    return f'<div class="roomy">{draw(width=roomy)}</div><div class="compact">{draw(width=COMPACT)}</div>'


def _write(value: Attribute) -> str:
    """XML cannot hold control characters, so all that is not printable becomes a space."""
    if isinstance(value, str):
        return _escaped(value)
    return f"{round(value, 2):g}"


@lru_cache(maxsize=1024)  # The same few colors and labels fill every drawing.
def _escaped(text: str) -> str:
    return escape("".join(character if character.isprintable() else " " for character in text))


def _attributes(**attributes: Attribute) -> str:
    return "".join([f' {name.replace("_", "-")}="{_write(value)}"' for name, value in attributes.items()])


def _points(points: Iterable[Point]) -> str:
    return " ".join(f"{_write(x)},{_write(y)}" for x, y in points)


class Canvas:
    """Shapes in the order drawn, with text above them all. The origin is at the top left."""

    def __init__(self, width: float) -> None:
        self.width = width
        self._shapes: list[str] = []
        self._texts: list[str] = []
        self._taken: list[tuple[float, float, float, float]] = []

    def add(self, tag: str, **attributes: Attribute) -> None:
        self._shapes.append(f"<{tag}{_attributes(**attributes)}/>")

    def rect(self, x: float, y: float, width: float, height: float, fill: str, **attributes: Attribute) -> None:
        self.add("rect", x=x, y=y, width=width, height=height, fill=fill, **attributes)

    def circle(self, center: Point, radius: float, fill: str, **attributes: Attribute) -> None:
        self.add("circle", cx=center[0], cy=center[1], r=radius, fill=fill, **attributes)

    def polygon(self, points: Iterable[Point], fill: str, **attributes: Attribute) -> None:
        self.add("polygon", points=_points(points), fill=fill, **attributes)

    def line(self, *points: Point, stroke: str = EDGE, **attributes: Attribute) -> None:
        self.add("polyline", points=_points(points), fill="none", stroke=stroke, **attributes)

    def strokes(self, segments: Iterable[tuple[Point, Point]], stroke: str = EDGE, **attributes: Attribute) -> None:
        if path := "".join(f"M{_points(segment)}" for segment in segments):
            self.add("path", d=path, fill="none", stroke=stroke, **attributes)

    def text(
        self,
        x: float,
        y: float,
        text: str,
        anchor: Anchor = "middle",
        *,
        size: float = TEXT,
        fill: str = INK,
        bold: bool = False,
        if_clear: bool = False,
    ) -> bool:
        """Moves text in from the edges. With `if_clear`, text that would touch other text is left out."""
        width = text_width(text, size) * (1.04 if bold else 1)
        wanted = x - width * _SHARE_LEFT[anchor]
        left = max(0.0, min(wanted, self.width - width))
        box = (left - 1, y - size * 0.95, left + width + 1, y + size * 0.22)
        if if_clear and any(
            box[0] < r and left_ < box[2] and box[1] < b and t < box[3] for left_, t, r, b in self._taken
        ):
            return False
        self._taken.append(box)
        weight = {"font_weight": 600} if bold else {}
        attributes = _attributes(x=x + left - wanted, y=y, text_anchor=anchor, font_size=size, fill=fill, **weight)
        self._texts.append(f"<text{attributes}>{_write(text)}</text>")
        return True

    def upright_text(self, x: float, y: float, text: str, fill: str = INK, size: float = TEXT) -> None:
        """Centered on `y`, reading upward from a baseline at `x`."""
        turn = f"translate({_write(x)} {_write(max(y, text_width(text, size) / 2 + 1))}) rotate(-90)"
        attributes = _attributes(transform=turn, text_anchor="middle", font_size=size, fill=fill)
        self._texts.append(f"<text{attributes}>{_write(text)}</text>")

    def caption(self, y: float, text: str) -> float:
        """Small centered text, wrapped to the canvas at its ordinary spaces. Gives the height then needed."""
        lines = wrap(text, self.width)
        for number, line in enumerate(lines):
            self.text(self.width / 2, y + 15 * number, line, size=SMALL, fill=MUTED)
        return y + 15 * len(lines) - 10

    def dimension(self, start: Point, end: Point, stroke: str = INK, **attributes: Attribute) -> None:
        """A dimension line, with an architect's tick at each end."""
        self.line(start, end, stroke=stroke, stroke_width=0.8, **attributes)
        self.strokes((((x - 3, y + 3), (x + 3, y - 3)) for x, y in (start, end)), stroke, stroke_width=1.4)

    def break_mark(self, x: float, top: float, bottom: float) -> None:
        """Cuts a piece out of whatever is drawn here."""
        middle = (top + bottom) / 2
        zigzag = [(0, top), (0, middle - 6), (-3, middle - 2), (3, middle + 2), (0, middle + 6), (0, bottom)]
        left, right = ([(x + side + dx, y) for dx, y in zigzag] for side in (-3, 3))
        self.polygon([*left, *reversed(right)], PAPER, data_part="break")
        for edge in (left, right):
            self.line(*edge, stroke=MUTED, stroke_width=0.8)

    def svg(self, height: float, alternative: str) -> str:
        """The finished drawing, with its text alternative."""
        size = _attributes(viewBox=f"0 0 {_write(self.width)} {_write(height)}", width=self.width, height=height)
        rest = _attributes(role="img", aria_label=alternative, font_family=FONT, stroke_linejoin="round")
        body = "".join((*self._shapes, *self._texts))
        return f'<svg xmlns="http://www.w3.org/2000/svg"{size}{rest}>{body}</svg>'
