"""Finds room on a drawing for its words, clear of each other and of its lines. All is in the canvas's units."""

from collections.abc import Iterable

from apps.common.drawing.scene import Bounds
from apps.common.drawing.svg import INK, SMALL, Canvas, Point, text_width
from apps.projects.site_plans.shapes import Segment, enters, grown, overlap

HEIGHT = SMALL + 1


def box_of(center: Point, text: str, *, upright: bool = False) -> Bounds:
    across, down = text_width(text, SMALL) / 2 + 1, HEIGHT / 2
    across, down = (down, across) if upright else (across, down)
    return Bounds(center[0] - across, center[1] - down, center[0] + across, center[1] + down)


class Labels:
    def __init__(self, canvas: Canvas) -> None:
        self.canvas = canvas
        self.words: list[Bounds] = []
        self.lines: list[Segment] = []
        self.areas: list[Bounds] = []

    def has_room(self, center: Point, text: str, *, upright: bool = False, within: Bounds | None = None) -> bool:
        """Words may lie on an area only if they are wholly `within` it."""
        box = box_of(center, text, upright=upright)
        edge = within or Bounds(0, 0, self.canvas.width, float("inf"))
        return (
            edge.left <= box.left <= box.right <= edge.right
            and edge.bottom <= box.bottom <= box.top <= edge.top
            and not any(overlap(grown(box, 1.5), other) for other in self.words)
            and not any(overlap(box, area) for area in self.areas if area != within)
            and not any(enters(line, box) for line in self.lines)
        )

    def write(self, center: Point, text: str, fill: str = INK, *, upright: bool = False) -> None:
        (x, y), drop = center, SMALL * 0.36
        self.words.append(box_of(center, text, upright=upright))
        if upright:
            self.canvas.upright_text(x + drop, y, text, fill, SMALL)
        else:
            self.canvas.text(x, y + drop, text, size=SMALL, fill=fill)

    def fit(
        self, spots: Iterable[tuple[Point, bool]], text: str, fill: str = INK, within: Bounds | None = None
    ) -> bool:
        """Writes at the first (center, whether upright) that has room, and says whether any had."""
        for center, upright in spots:
            if self.has_room(center, text, upright=upright, within=within):
                self.write(center, text, fill, upright=upright)
                return True
        return False
