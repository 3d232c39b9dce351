"""A plan seen from above, to scale: its sides, its gates, its posts by kind and footing, and, if asked, its wind."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import cos, hypot, pi, sin

from apps.common import wording
from apps.common.drawing.drawing import Drawing, finished
from apps.common.drawing.scales import Room, width_of
from apps.common.drawing.svg import (
    BRAND,
    BRAND_MID,
    BRAND_TINT,
    FAILS,
    INK,
    METAL,
    MUTED,
    PAPER,
    ROOMY,
    SMALL,
    TEXT,
    Attribute,
    Canvas,
    Point,
    text_width,
)
from apps.engine.layout.outline import Outline
from apps.engine.layout.parts import Post, PostKind
from apps.engine.layout.plans import Plan
from apps.engine.quantities.units import PRESSURE, Units
from apps.plans.results import PlanResult

# On the canvas.
_MARGIN, _TALLEST, _WIND_GAP, _WIND_DEPTH = 50, 340, 6, 16
_CLOSEST_DRAWN = 3.0  # Line posts that would be nearer than this are left out.
_AJAR = 0.5  # In radians.
_FOOTING_FILLS = (INK, METAL, PAPER)  # The deepest first.
_KEY_HEIGHT = 64
_TURNED = "The plan is turned to fit the sheet, so its top need not be north or the rear of the lot."
_KINDS: tuple[PostKind, ...] = ("line", "end", "corner", "gate")


class _View:
    """An outline on a canvas, turned so that it is wider than it is tall."""

    def __init__(self, outline: Outline, units: Units, room: Room | float, tallest: float, margin: float) -> None:
        width = width_of(room)
        self.outline, self.canvas = outline, Canvas(width)
        xs, ys = zip(*outline.corners, strict=True)
        self._is_turned = max(ys) - min(ys) > max(xs) - min(xs) + 1
        xs, ys = zip(*map(self._turned, outline.corners), strict=True)
        across, down = max(xs) - min(xs), max(ys) - min(ys)
        tallest = room.height - 2 * margin - _KEY_HEIGHT if isinstance(room, Room) else tallest
        self.scale, self.printed_at = min((width - 2 * margin) / across, tallest / max(down, 1.0)), None
        if isinstance(room, Room):
            self.scale, self.printed_at = room.scale_within(self.scale, units)
        self._origin = (width - across * self.scale) / 2 - min(xs) * self.scale, margin - 8 - min(ys) * self.scale
        self.foot = down * self.scale + 2 * margin - 8
        # The wind is drawn outside, which is on the left where the outline goes around to the right.
        area = sum(ax * by - bx * ay for (ax, ay), (bx, by) in pairwise(outline.corners))
        self._outward = pi / 2 if area < -1 else -pi / 2

    def _turned(self, point: Point) -> Point:
        return (point[1], -point[0]) if self._is_turned else point

    def normal(self, side: int) -> Point:
        """The direction out from a side."""
        angle = self.outline.headings[side] + self._outward
        return self._turned((cos(angle), sin(angle)))

    def at(self, side: int, position: float, out: float = 0.0) -> Point:
        """A position along a side, moved out from it by so much of the canvas."""
        (x, y), (nx, ny) = self._turned(self.outline.point(side, position)), self.normal(side)
        return self._origin[0] + x * self.scale + nx * out, self._origin[1] + y * self.scale + ny * out

    def label(self, point: Point, toward: Point, text: str, size: float = SMALL, fill: str = MUTED) -> bool:
        """Writes text just beyond a point, if there is room for it."""
        dx, dy = toward
        clear = abs(dx) * text_width(text, size) / 2 + abs(dy) * size / 2
        x, y = point[0] + dx * clear, point[1] + dy * clear + size * 0.36
        return self.canvas.text(x, y, text, size=size, fill=fill, if_clear=True)

    def beside(self, side: int, position: float, out: float, text: str, size: float = SMALL, fill: str = MUTED) -> bool:
        """Writes text beside a side, if there is room. `out` is negative for the inside."""
        (nx, ny), sign = self.normal(side), 1 if out > 0 else -1
        return self.label(self.at(side, position, out), (sign * nx, sign * ny), text, size, fill)


@dataclass(frozen=True)
class _Symbol:
    """A post's shape says its kind, and its fill says its footing."""

    kind: PostKind
    fill: str

    def draw(self, canvas: Canvas, at: Point, radius: float = 3.5, **attributes: Attribute) -> None:
        (x, y), style = at, {"stroke": INK, "stroke_width": 1 if radius > 2 else 0.5, **attributes}
        if self.kind == "line":
            canvas.circle(at, radius, self.fill, **style)
            return
        offsets = {
            "corner": [(-4.5, -4.5), (4.5, -4.5), (4.5, 4.5), (-4.5, 4.5)],
            "gate": [(0.0, -5.5), (5.5, 0.0), (0.0, 5.5), (-5.5, 0.0)],
            "end": [(0.0, -6.0), (5.5, 4.0), (-5.5, 4.0)],
        }[self.kind]
        canvas.polygon([(x + dx, y + dy) for dx, dy in offsets], self.fill, **style)


def outline_drawing(outline: Outline, units: Units, width: float = ROOMY, tallest: float = _TALLEST) -> str:
    """The sides and gates alone, for a plan that has no posts."""
    view = _View(outline, units, width, tallest, margin=22)
    _draw_sides(view)
    _name_sides(view, units, -6)
    return view.canvas.svg(view.foot, f"{_in_words(outline, units)} Its posts are not drawn.")


def plan_drawing(result: PlanResult, width: float = ROOMY, *, with_wind: bool = False) -> str:
    """A plan with its posts, or its outline alone if it does not work."""
    plan, units = result.layout, result.answer.job["units"]
    if not plan.posts:
        return outline_drawing(plan.outline, units, width)
    return draw_plan(plan, units, width, with_wind=with_wind).svg


def draw_plan(plan: Plan, units: Units, room: Room | float, *, with_wind: bool = False) -> Drawing:
    """A plan that has posts. An installer has no use for its wind."""
    view = _View(plan.outline, units, room, _TALLEST, _MARGIN if with_wind else _MARGIN - _WIND_DEPTH)
    pitch = min((bay.width for bay in plan.bays), default=plan.outline.length) * view.scale
    caption = ["Posts are numbered from the start of side 1."]
    _name_sides(view, units, -27)
    _number_posts(view, plan, pitch)
    if with_wind and (wind := _draw_wind(view, plan, units)):
        caption.append(wind)
    _draw_sides(view)
    _draw_posts(view, plan, pitch)
    if pitch < _CLOSEST_DRAWN:
        caption.append("The line posts are too close together to draw.")
    y = _draw_key(view.canvas, view.foot + 4, plan, units)
    counts = ", ".join(f"{n:,} {kind}" for kind in _KINDS if (n := sum(post.kind == kind for post in plan.posts)))
    alternative = f"{_in_words(plan.outline, units)} It has {len(plan.posts):,} posts: {counts}."
    words = " ".join([*caption, _TURNED] if view.printed_at else ["Plan, to scale.", *caption])
    return finished("Plan", view.canvas, y - 12, alternative, view.printed_at, caption=words)


def _in_words(outline: Outline, units: Units) -> str:
    lengths = ", ".join(wording.length(side.length, units) for side in outline.sides)
    return f"{'A closed' if outline.closed else 'An open'} plan, whose sides measure {lengths}."


def _draw_sides(view: _View) -> None:
    for index, side in enumerate(view.outline.sides):
        edges = [0.0, *(edge for gate in side.gates for edge in (gate.at, gate.end)), side.length]
        for count, (start, end) in enumerate(pairwise(edges)):
            ends = view.at(index, start), view.at(index, end)
            if count % 2:  # A gate, drawn ajar.
                width = (end - start) * view.scale
                ajar = view.at(index, start + (end - start) * cos(_AJAR), -width * sin(_AJAR))
                view.canvas.line(ends[0], ajar, stroke=INK, stroke_width=1.2, data_part="gate")
                view.canvas.line(ajar, ends[1], stroke=MUTED, stroke_width=0.7, stroke_dasharray="2 2")
            elif end > start:
                view.canvas.line(*ends, stroke=INK, stroke_width=1.6, data_side=index + 1)


def _name_sides(view: _View, units: Units, usual: float) -> None:
    """Each name is written along its side, with its length if there is room."""
    for index, side in sorted(enumerate(view.outline.sides), key=lambda pair: -pair[1].length):
        (nx, ny), middle, name = view.normal(index), side.length / 2, f"Side {index + 1}"
        out = usual
        if gate := next((gate for gate in side.gates if gate.at < middle < gate.end), None):
            out = min(usual, -gate.width * view.scale * sin(_AJAR) - 6)  # Clear of its leaf.
        room = side.length * view.scale * max(abs(nx), abs(ny)) ** 2
        full = f"{name}: {wording.length(side.length, units)}"
        high = f"{full}, {wording.length(view.outline.heights[index], units)} high"
        texts = (high, full) if len(set(view.outline.heights)) > 1 and view.outline.height else (full,)
        text = next((each for each in texts if text_width(each) - out < room), name)
        if side.length * view.scale < text_width(name):
            continue
        if abs(ny) > 0.1:
            view.beside(index, middle, out, text, TEXT, INK)
        else:
            x, y = view.at(index, middle, out - TEXT / 2)
            view.canvas.upright_text(x + 4, y, text)


def _number_posts(view: _View, plan: Plan, pitch: float) -> None:
    """Where numbers compete for room, the corners have it, then the ends and gates, and the line posts last."""
    inside: list[tuple[int, Post]] = []
    for index, side in enumerate(plan.sides):
        before = plan.outline.neighbor(index, -1)
        if before and side.posts[0].is_corner:
            (ax, ay), (bx, by), (x, y) = view.normal(index), view.normal(before[0]), view.at(index, 0.0)
            dx, dy = (ax + bx) / hypot(ax + bx, ay + by), (ay + by) / hypot(ax + bx, ay + by)
            (fx, fy), is_square = view.at(index, side.length), 60 < before[1] < 120
            # The wind leaves the outside of a square corner clear.
            sign = 1 if is_square and (fx - x) * dx + (fy - y) * dy < 0 else -1
            view.label((x + 8 * sign * dx, y + 8 * sign * dy), (sign * dx, sign * dy), f"{side.posts[0].number:,}")
        corners = [post.position for post in (side.posts[0], side.posts[-1]) if post.is_corner]
        inside += [
            (index, post)
            for post in side.posts[1 if before else 0 :]
            if all(abs(post.position - corner) * view.scale > 20 for corner in corners)
        ]
    every = next(step for step in (1, 2, 5, 10, 20, 50, 100, 200, 500, 1000) if step * pitch > 17 or step == 1000)
    for index, post in sorted(inside, key=lambda pair: pair[1].kind == "line"):
        if post.kind != "line" or (not post.number % every and pitch >= _CLOSEST_DRAWN):
            view.beside(index, post.position, -8, f"{post.number:,}")


def _draw_wind(view: _View, plan: Plan, units: Units) -> str:
    """Draws each zone as deep as its pressure is high, and gives the words that explain them."""
    zones = [(side.number - 1, zone) for side in plan.sides for zone in side.zones]
    if not zones:
        return ""
    highest = max(zone.wind.on_post for _, zone in zones)
    if all(zone.wind.on_post == highest for _, zone in zones):
        return f"The wind is {wording.pressure(highest, units, 'up')} (ASD) on every side."
    # The longest zone of a side is labeled first, and then the windiest.
    longest = {id(max(side.zones, key=lambda zone: zone.end - zone.start)) for side in plan.sides}
    for index, zone in sorted(zones, key=lambda pair: (id(pair[1]) not in longest, -pair[1].wind.on_post)):
        out = _WIND_GAP + _WIND_DEPTH * zone.wind.on_post / highest
        corners = [(zone.start, _WIND_GAP), (zone.end, _WIND_GAP), (zone.end, out), (zone.start, out)]
        points = [view.at(index, *corner) for corner in corners]
        view.canvas.polygon(points, BRAND_TINT, stroke=BRAND_MID, stroke_width=0.8, data_part="wind")
        figure = wording.pressure(zone.wind.on_post, units, "up").split()[0]
        view.beside(index, (zone.start + zone.end) / 2, _WIND_GAP + _WIND_DEPTH + 2, figure, fill=BRAND)
    return f"The blue bands are the wind zones, in {PRESSURE.unit(units)} (ASD)."


def _draw_posts(view: _View, plan: Plan, pitch: float) -> None:
    places = {post.number: view.at(side.number - 1, post.position) for side in plan.sides for post in side.posts}
    unfooted = FAILS if plan.answer.footings else PAPER
    fills = dict(zip(plan.answer.footings.types if plan.answer.footings else (), _FOOTING_FILLS, strict=False))
    for post in sorted(plan.posts, key=lambda post: post.kind != "line"):
        if post.kind != "line" or pitch >= _CLOSEST_DRAWN:
            symbol = _Symbol(post.kind, fills.get(post.footing, PAPER) if post.footing else unfooted)
            symbol.draw(view.canvas, places[post.number], min(3.5, pitch * 0.4), data_post=post.number)


def _draw_key(canvas: Canvas, y: float, plan: Plan, units: Units) -> float:
    """The shapes, and then the fills. Gives where the next line may go."""
    kinds = {post.kind for post in plan.posts}
    y = _draw_row(canvas, y, [(_Symbol(kind, PAPER), f"{kind.capitalize()} post") for kind in _KINDS if kind in kinds])
    types = plan.answer.footings.types if plan.answer.footings else []
    fills = [
        (_Symbol("line", fill), f"{each.mark}, {wording.depth(each.depth, units)} deep")
        for each, fill in zip(types, _FOOTING_FILLS, strict=False)
    ]
    if len(types) > len(_FOOTING_FILLS):  # The table of posts tells the shallower ones apart.
        fills[-1] = (fills[-1][0], "Any other: see the table of posts")
    if "footing" in plan.answer.unchecked:
        fills.append((_Symbol("line", FAILS), "No footing"))
    return _draw_row(canvas, y, fills) if fills else y


def _draw_row(canvas: Canvas, y: float, entries: Sequence[tuple[_Symbol, str]]) -> float:
    widths = [text_width(text, SMALL) + 22 for _, text in entries]
    if sum(widths) > canvas.width and len(entries) > 1:
        half = (len(entries) + 1) // 2
        return _draw_row(canvas, _draw_row(canvas, y, entries[:half]), entries[half:])
    x = (canvas.width - sum(widths)) / 2
    for (symbol, text), width in zip(entries, widths, strict=True):
        symbol.draw(canvas, (x + 7, y - 4), 4.0)
        canvas.text(x + 16, y, text, "start", size=SMALL)
        x += width
    return y + 19
