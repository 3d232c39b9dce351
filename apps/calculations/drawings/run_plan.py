"""A straight run seen from above, for a permit set."""

from math import ceil

from apps.common.drawing.drawing import Drawing
from apps.common.drawing.scales import Room
from apps.common.drawing.scene import Bounds
from apps.common.drawing.sheet import Margins, Sheet
from apps.common.drawing.svg import INK, MUTED, PAPER, SMALL
from apps.engine.layout.runs import Layout
from apps.engine.quantities.units import Units

_CLOSEST_DRAWN, _BETWEEN_NUMBERS = 3.0, 24  # On the canvas.


def run_plan(layout: Layout, units: Units, room: Room) -> Drawing:
    """Its posts, numbered, and its length."""
    first, *_, last = posts = layout.posts
    sheet = Sheet(Bounds(first.position, -1, last.position, 0), Margins(10, 24, 10, 36), room, room.height, units)
    pitch = min(bay.width for bay in layout.bays) * sheet.scale
    sheet.line("run", (first.position, 0), (last.position, 0), stroke_width=1.6)
    if pitch < _CLOSEST_DRAWN:
        posts = [first, last]
        sheet.note("The line posts are too close together to draw.")
    for post in posts:
        sheet.canvas.circle(
            sheet.at(post.position, 0), min(max(pitch * 0.4, 1.2), 3.5), PAPER, stroke=INK, data_post=post.number
        )
    for post in (last, *posts[: -1 : ceil(_BETWEEN_NUMBERS / pitch)]):
        x, y = sheet.at(post.position, 0)
        sheet.canvas.text(x, y - 9, f"{post.number:,}", size=SMALL, fill=MUTED, if_clear=True)
    sheet.across("length", [first.position, last.position], sheet.bottom + 26)
    return sheet.finish("Plan")
