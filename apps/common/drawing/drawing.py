"""A finished drawing."""

from collections.abc import Sequence
from dataclasses import dataclass

from apps.common.drawing.scales import Scale
from apps.common.drawing.svg import Canvas, Point


@dataclass(frozen=True)
class Drawing:
    """For a page or a report. One that was given a room on paper has a scale, and leaves its notes to be typeset."""

    title: str
    svg: str
    alternative: str  # What it shows, for someone who cannot see it. The SVG carries this too.
    size: Point = (0.0, 0.0)  # In the canvas's units.
    scale: Scale | None = None
    notes: Sequence[str] = ()  # Numbered, as the drawing points at them.
    caption: str = ""


def finished(
    title: str,
    canvas: Canvas,
    height: float,
    alternative: str,
    scale: Scale | None = None,
    *,
    notes: Sequence[str] = (),
    caption: str = "",
) -> Drawing:
    """The drawing that a canvas holds. With no scale it is for a screen, and its caption is drawn under it."""
    if caption and not scale:
        height = canvas.caption(height + 12, caption)
    return Drawing(title, canvas.svg(height, alternative), alternative, (canvas.width, height), scale, notes, caption)
