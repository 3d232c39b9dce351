"""A section through each type of footing, side by side and to one scale."""

from math import ceil

from apps.calculations.answers import Result
from apps.common import wording
from apps.common.drawing.drawing import Drawing, finished
from apps.common.drawing.scales import Room, width_of
from apps.common.drawing.svg import BRAND, EDGE, GROUND, INK, LINE, METAL, MUTED, ROOMY, SMALL, Canvas, Point
from apps.engine import EmbeddedSystem
from apps.engine.footings.piers import CONCRETE_UNDER_POST, VOLUME, Ground
from apps.engine.footings.schedule import Footings, FootingType
from apps.engine.quantities.formatting import write_quantity, write_series
from apps.engine.quantities.units import Units

# On the canvas.
_TOP, _TALLEST, _WIDEST_COLUMN, _BESIDE_A_PIER, _EARTH_BELOW = 26, 230, 190, 38, 8
_NARROWEST_COLUMN, _UNDER = 104, 52
_MOST_IN_A_ROW = 3
_SLAB_THICKNESS = 4.0


def footing_sections(result: Result, width: float = ROOMY) -> str:
    """The sections for a fence that works. It is empty for any other result."""
    return drawn.svg if (drawn := draw_footings(result, width)) else ""


def draw_footings(result: Result, room: Room | float) -> Drawing | None:
    answer = result.answer
    if answer.status != "ok" or not answer.footings or not isinstance(result.entry.system, EmbeddedSystem):
        return None
    return _sections(answer.footings, answer.job["units"], answer.footings.loads[0].post_width, room)


def draw_sections(footings: Footings, units: Units, post_width: float, width: float = ROOMY) -> str:
    """The sections for any footings. It is empty if none has a depth."""
    return drawn.svg if (drawn := _sections(footings, units, post_width, width)) else ""


def _sections(footings: Footings, units: Units, post_width: float, room: Room | float) -> Drawing | None:
    if not (types := footings.types):
        return None
    width = width_of(room)
    in_a_row = min(len(types), max(_MOST_IN_A_ROW, int(width / _NARROWEST_COLUMN) if isinstance(room, Room) else 0))
    column, tallest = min(width / in_a_row, _WIDEST_COLUMN), max(each.height for each in types)
    widest = max(each.diameter for each in types)
    up, most, printed_at = tallest + types[0].depth, (column - 2 * _BESIDE_A_PIER) / widest, None
    scale = min(_TALLEST / up, most)
    if isinstance(room, Room):
        each_row = room.height / ceil(len(types) / in_a_row) - _TOP - _EARTH_BELOW - _UNDER
        scale, printed_at = room.scale_within(min(max(each_row, _TALLEST / 4) / up, most), units)
        column = min(column, max(widest * scale + 2 * _BESIDE_A_PIER, _NARROWEST_COLUMN))
        width = column * in_a_row
    canvas, title = Canvas(width), "Footing sections" if len(types) > 1 else "Footing section"
    heights = write_series([wording.length(height, units) for height in sorted({each.height for each in types})])
    caption = [
        f"{title}, to scale.",
        f"Each post stands {heights.replace(' and ', ' or ')} above the ground, and stops "
        f"{wording.length(CONCRETE_UNDER_POST, units)} above the bottom of its concrete.",
    ]
    if footings.ground.in_slab:
        caption.append("A concrete slab bears on every side at the surface.")
    if frost := footings.ground.frost_depth:
        caption.append(f"The dashed line is the frost depth, {wording.depth(frost, units)}.")

    described, top = [], 0.0
    for row in (types[first : first + in_a_row] for first in range(0, len(types), in_a_row)):
        left, grade = (width - column * len(row)) / 2, top + _TOP + max(each.height for each in row) * scale
        foot = grade + row[0].depth * scale + _EARTH_BELOW
        _ground(canvas, footings.ground, (left, width - left), (grade, foot), scale)
        for number, each in enumerate(row):
            x = left + column * (number + 0.5)
            name = f"{each.mark}: {wording.count(each.count, 'post')}" if len(footings.loads) > 1 else "Footing"
            canvas.text(x, top + 13, name, bold=True)
            words = _section(canvas, each, units, each.post_width or post_width, (x, grade, foot), scale)
            described.append(f"{name}, {', '.join(words)}.")
        top = foot + _UNDER + 12
    words = caption[1:] if printed_at else caption
    return finished(title, canvas, top - 12, " ".join([caption[0], *described]), printed_at, caption=" ".join(words))


def _ground(canvas: Canvas, ground: Ground, sides: Point, levels: Point, scale: float) -> None:
    (left, right), (grade, foot) = sides, levels
    canvas.rect(left, grade, right - left, foot - grade, GROUND)
    if ground.in_slab:
        canvas.rect(left, grade, right - left, _SLAB_THICKNESS * scale, LINE, stroke=MUTED, data_part="slab")
    canvas.line((left, grade), (right, grade), stroke=MUTED)
    if ground.frost_depth:
        y = grade + ground.frost_depth * scale
        canvas.line((left, y), (right, y), stroke=BRAND, stroke_dasharray="4 3", stroke_width=0.7, data_part="frost")


def _section(
    canvas: Canvas, each: FootingType, units: Units, post_width: float, place: tuple[float, float, float], scale: float
) -> list[str]:
    """Draws one pier with its post and its dimensions, and gives their words. `place` is (center, grade, foot)."""
    x, grade, foot = place
    head = grade - each.height * scale
    half, half_post = each.diameter * scale / 2, max(min(post_width, each.diameter / 2) * scale / 2, 1.0)
    bottom, post_bottom = grade + each.depth * scale, grade + each.buried * scale
    canvas.rect(x - half, grade, 2 * half, bottom - grade, LINE, stroke=INK, stroke_width=0.8, data_part="pier")
    canvas.rect(
        x - half_post, head, 2 * half_post, post_bottom - head, METAL, stroke=INK, stroke_width=0.6, data_part="post"
    )
    depth = f"{wording.depth(each.depth, units)} deep"
    length = f"{wording.length(each.post_length, units, 'up')} post"
    across = f"{wording.length(each.diameter, units)} across"
    concrete = f"{write_quantity(each.concrete, VOLUME, units, 'up', 3)} each"
    for side, top, low, words in ((-1, grade, bottom, depth), (1, head, post_bottom, length)):
        at = x + side * (half + 10)
        canvas.strokes(
            (((x + side * (half_post + 2), y), (at + 4 * side, y)) for y in (top, low)), EDGE, stroke_width=0.6
        )
        canvas.dimension((at, top), (at, low))
        canvas.upright_text(at + (14 if side > 0 else -6), (top + (grade if side > 0 else low)) / 2, words)
    canvas.dimension((x - half, foot + 8), (x + half, foot + 8))
    canvas.text(x, foot + 26, across)
    canvas.text(x, foot + 42, concrete, size=SMALL, fill=MUTED)
    return [across, depth, length, concrete]
