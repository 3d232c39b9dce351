"""The site plan, with the street at the bottom. Whatever has no room on it is said in a note."""

from collections.abc import Iterator, Sequence
from itertools import product
from math import cos, dist, sin, tau

from apps.common.drawing.drawing import Drawing
from apps.common.drawing.scales import Room, width_of
from apps.common.drawing.scene import Bounds
from apps.common.drawing.sheet import Margins, Sheet
from apps.common.drawing.svg import (
    BRAND,
    BRAND_MID,
    BRAND_TINT,
    EDGE,
    FAILS,
    INK,
    MUTED,
    PALE,
    PAPER,
    ROOMY,
    SMALL,
    Point,
    text_width,
)
from apps.engine.quantities.formatting import write_series
from apps.projects.site_plans.distances import write_distance
from apps.projects.site_plans.inputs import COMPASS
from apps.projects.site_plans.labels import HEIGHT, Labels, box_of
from apps.projects.site_plans.lots import TOWARD
from apps.projects.site_plans.shapes import Segment, around, between, center_of, corners, enters, grown, moved
from apps.projects.site_plans.siting import Clearance, Placed, Siting

# On the canvas.
_STREET_GAP, _STREET, _BESIDE, _TALLEST = 16, 20, HEIGHT / 2 + 2, 520
_SHARES = (0.5, 0.3, 0.7, 0.15, 0.85, 0.04, 0.96)
_AJAR = 0.6  # In radians.
_NO_SURVEY = "The figures are as the applicant typed them. This plan is not a survey."


def draw_site_plan(siting: Siting, room: Room | float = ROOMY) -> Drawing:
    """The lot, the house and each item that has a place, with their distances to the lot lines."""
    return _Plan(siting, room).finish()


class _Plan:
    def __init__(self, siting: Siting, room: Room | float) -> None:
        self.siting, self.lot = siting, siting.lot
        bounds = around([*corners(self.lot.bounds), *(at for item in siting.placed for at in item.footprint.points)])
        beyond = _STREET_GAP + _STREET + 2
        left, right = (beyond if side == self.lot.corner else 24 for side in ("left", "right"))
        margins = Margins(left, 44, right, beyond)
        self.sheet = Sheet(bounds, margins, room, min(1.3 * width_of(room), _TALLEST), siting.units)
        self.canvas, self.labels = self.sheet.canvas, Labels(self.sheet.canvas)
        self._guides: list[Segment] = []  # The setback lines. A dimension runs along one only if it must.

    def finish(self) -> Drawing:
        house, placed = self.lot.house, self.siting.placed
        self._streets()
        self._lot()
        self._north()
        setback_lines = list(self._setback_lines())
        self.sheet.box("house", house, PALE, stroke=INK, stroke_width=1.2)
        self.labels.areas.append(self._box(house))
        for item in placed:
            self._deck(item)
        for item in placed:
            self._fence(item)
        self._size_of_lot()
        self._name_area("House", house, "existing")
        for item in placed:
            if item.footprint.surface:
                self._name_area(item.name.tag, item.footprint.surface, "", BRAND)
        for item in placed:
            self._dimensions(item.name.tag, item.footprint.points, item.clearances, item.footprint.lines)
        of_house = [Clearance(line, min(self.lot.distance(at, line) for at in corners(house)), None) for line in TOWARD]
        self._dimensions("House", corners(house), of_house, ())
        for item in placed:
            self._name_fence(item)
        for segment, words in setback_lines:
            self.labels.fit(self._alongside(segment, words), words, MUTED)
        for staking in filter(None, (item.staking for item in placed)):
            self.sheet.note(staking)
        self.sheet.note(" ".join([_NO_SURVEY, *self._how_measured()]))
        self._describe(of_house)
        return self.sheet.finish("Site plan")

    def _box(self, area: Bounds) -> Bounds:
        return around(self.sheet.at(*corner) for corner in corners(area))

    def _segment(self, segment: Segment) -> Segment:
        return self.sheet.at(*segment[0]), self.sheet.at(*segment[1])

    def _length(self, inches: float) -> str:
        return write_distance(inches, self.siting.units, "nearest")

    def _streets(self) -> None:
        sheet, lot, typed = self.sheet, self._box(self.lot.bounds), self.lot.typed
        y, reach = sheet.bottom + _STREET_GAP, _STREET_GAP + _STREET
        left = sheet.left - (reach if self.lot.corner == "left" else 12)
        right = sheet.right + (reach if self.lot.corner == "right" else 12)
        self.canvas.rect(left, y, right - left, _STREET, PALE, data_part="street")
        name = _shortened(typed.get("street", "Street"), self.canvas.width - 8)
        self.labels.write(((lot.left + lot.right) / 2, y + _STREET / 2), name)
        if self.lot.corner:
            x, top = left if self.lot.corner == "left" else right - _STREET, sheet.top - 12
            self.canvas.rect(x, top, _STREET, y - top, PALE, data_part="street")
            name = _shortened(typed.get("side_street", "Side street"), y + _STREET - top)
            self.labels.write((x + _STREET / 2, (top + y + _STREET) / 2), name, upright=True)

    def _lot(self) -> None:
        lot, box = self.lot.bounds, self._box(self.lot.bounds)
        self.sheet.box("lot", lot, "none", stroke=INK, stroke_width=1, stroke_dasharray="14 3 2 3 2 3")
        points = corners(box)
        self.labels.lines += zip(points, [*points[1:], points[0]], strict=True)

    def _size_of_lot(self) -> None:
        lot, box = self.lot.bounds, self._box(self.lot.bounds)
        # The canvas's y runs downward, so the box's bottom is the rear lot line.
        width, depth = (f"Lot line {self._length(size)}" for size in (lot.right, lot.top))
        x = box.left - _BESIDE - 2 if self.lot.corner == "right" else box.right + _BESIDE + 2
        rear = [(((box.left + box.right) / 2, box.bottom - _BESIDE - 2), False)]
        side = [(between((x, box.bottom), (x, box.top), share), True) for share in (0.5, 0.8, 0.2)]
        written = [
            text_width(words, SMALL) < room and self.labels.fit(spots, words)
            for words, spots, room in ((width, rear, box.right - box.left), (depth, side, (box.top - box.bottom) / 2))
        ]
        if not all(written):
            self.sheet.note(f"The lot is {self._length(lot.right)} wide and {self._length(lot.top)} deep.")

    def _north(self) -> None:
        """The house faces down the sheet."""
        turn = tau / 2 - COMPASS.index(self.lot.typed["faces"]) * tau / len(COMPASS)
        way, side = (sin(turn), -cos(turn)), (cos(turn), sin(turn))
        center = (self.sheet.left if self.lot.corner == "right" else self.sheet.right), 21.0
        tail, tip = moved(center, way, -16), moved(center, way, 6)
        barbs = [moved(tail, side, each) for each in (-5.5, 5.5)]
        self.canvas.polygon([tip, barbs[0], moved(tail, way, 5), barbs[1]], INK, data_part="north")
        self.labels.write(moved(center, way, 14), "N")
        self.labels.areas.append(around([tip, *barbs]))

    def _color(self, item: Placed) -> str:
        return FAILS if any(each.is_too_close for each in item.clearances) else BRAND

    def _deck(self, item: Placed) -> None:
        sheet, footprint, color = self.sheet, item.footprint, self._color(item)
        if not footprint.surface:
            return
        for footing in map(self._box, footprint.footings):
            center, radius = center_of(footing), (footing.right - footing.left) / 2
            self.canvas.circle(center, radius, "none", stroke=EDGE, stroke_width=0.6, data_part="footing")
        if footprint.landing:
            sheet.box("landing", footprint.landing, PAPER, stroke=color)
        if footprint.stair:
            sheet.box("stair", footprint.stair, BRAND_TINT, stroke=color)
            self.canvas.strokes(map(self._segment, footprint.treads), color, stroke_width=0.4)
        sheet.box("deck", footprint.surface, BRAND_TINT, stroke=color, stroke_width=1.4)
        self.labels.areas += map(self._box, footprint.areas)

    def _fence(self, item: Placed) -> None:
        footprint, color = item.footprint, self._color(item)
        for run in footprint.runs:
            self.sheet.line("fence", *run, stroke=color, stroke_width=3, stroke_linecap="square")
        middle = self.sheet.at(*center_of(self.lot.bounds))
        for hinge, latch in map(self._segment, footprint.gates):
            (x, y), (dx, dy) = hinge, (latch[0] - hinge[0], latch[1] - hinge[1])
            swings = [(x + dx * cos(a) - dy * sin(a), y + dx * sin(a) + dy * cos(a)) for a in (_AJAR, -_AJAR)]
            ajar = min(swings, key=lambda end: dist(end, middle))
            self.canvas.line(hinge, ajar, stroke=color, stroke_width=1.2, data_part="gate")
            self.canvas.line(ajar, latch, stroke=color, stroke_width=0.6, stroke_dasharray="2 2")
            self.labels.lines.append((hinge, ajar))
        self.labels.lines += map(self._segment, footprint.lines)
        if footprint.lines:
            self.canvas.circle(self.sheet.at(*footprint.start), 3, PAPER, stroke=color, data_part="start")

    def _setback_lines(self) -> Iterator[tuple[Segment, str]]:
        """Draws each, and gives it with its words, which are written last."""
        lot = self.lot.bounds
        for sort in dict.fromkeys(item.footprint.sort for item in self.siting.placed):
            for line, way in TOWARD.items():
                setback = self.lot.setback(sort, line)
                if setback and setback < (lot.right if way[0] else lot.top):
                    start, end = (moved(at, way, -setback) for at in corners(lot) if not self.lot.distance(at, line))
                    self.sheet.line("setback", start, end, stroke=BRAND_MID, stroke_width=0.9, stroke_dasharray="5 4")
                    self._guides.append(self._segment((start, end)))
                    yield self._guides[-1], f"{sort.capitalize()} setback {self._length(setback)}"

    def _name_area(self, name: str, area: Bounds, remark: str, fill: str = INK) -> None:
        """Inside it with its size, or as much of that as there is room for."""
        box = self._box(area)
        x, y = center_of(box)
        size = f"{self._length(area.right - area.left)} × {self._length(area.top - area.bottom)}"
        title = f"{remark.capitalize()} {name.lower()}" if remark else name
        lines = {(x, y - 8): title, (x, y + 8): size}
        if all(self.labels.has_room(at, text, within=box) for at, text in lines.items()):
            for at, text in lines.items():
                self.labels.write(at, text, fill)
        elif self.labels.fit([((x, y), False), ((x, y), True)], name, fill, box):
            self.sheet.note(f"{title}: {size}.")
        else:
            self._point_at(f"{title}: {size}.", center_of(area))

    def _name_fence(self, item: Placed) -> None:
        if not (lines := sorted(item.footprint.lines, key=lambda line: -dist(*line))):
            return
        tag, color = item.name.tag, self._color(item)
        if not self.labels.fit((at for line in lines for at in self._alongside(self._segment(line), tag)), tag, color):
            self._point_at(f"{tag}.", between(*lines[0]))
        for gate in map(self._segment, item.footprint.gates):
            spots = (at for away in (0, 8, 16) for at in self._alongside(gate, "", (0.5,), away))
            self.labels.fit(spots, "Gate", color)

    def _point_at(self, note: str, target: Point) -> None:
        """A note whose number stands on the drawing, if there is room for it."""
        at = self.sheet.at(*target)
        offsets = ((far * cos(n * tau / 8), far * sin(n * tau / 8)) for far in (18, 30, 45) for n in range(8))
        for offset in offsets:
            center = moved(at, offset, 1)
            if center[1] < self.sheet.bottom and self.labels.has_room(center, "00"):
                self.labels.words.append(grown(around([center]), 8))
                return self.sheet.note(note, target, offset)
        return self.sheet.note(note)

    def _alongside(
        self, segment: Segment, words: str, shares: Sequence[float] = _SHARES, away: float = 0
    ) -> Iterator[tuple[Point, bool]]:
        """Spots beside a line of the canvas, for words that are no longer than it is."""
        (start, end), length = segment, dist(*segment)
        upright = abs(end[1] - start[1]) > abs(end[0] - start[0])
        half = text_width(words, SMALL) / 2
        slope = min(abs(end[1] - start[1]), abs(end[0] - start[0])) / length if length else 0
        for share in shares:
            if half <= length * min(share, 1 - share):
                for sign in (-1, 1):
                    way = (sign, 0) if upright else (0, sign)
                    yield moved(between(start, end, share), way, _BESIDE + away + 1.5 * half * slope), upright

    def _dimensions(
        self, tag: str, points: Sequence[Point], clearances: Sequence[Clearance], lines: Sequence[Segment]
    ) -> None:
        units, unsaid = self.siting.units, []
        for each in clearances:
            if not each.is_over and each.provided < 1:
                continue
            if each.is_over or not self._dimension(points, each, lines):
                unsaid.append(f"{each.in_words(units)} {'' if each.is_over else 'from '}the {each.line} lot line")
        if on := [each.line for each in clearances if not each.is_over and each.provided < 1]:
            unsaid.insert(0, f"on the {write_series(on)} lot line{'s' if len(on) > 1 else ''}")
        if unsaid:
            self.sheet.note(f"{tag} is {write_series(unsaid)}.")

    def _dimension(self, points: Sequence[Point], clearance: Clearance, lines: Sequence[Segment]) -> bool:
        """Draws one from the nearest part to a lot line, if there is a clear way for it and room for its figure."""
        way, words = TOWARD[clearance.line], clearance.in_words(self.siting.units)
        nearest = [at for at in points if self.lot.distance(at, clearance.line) < clearance.provided + 0.01]
        edges = (
            [line for line in lines if all(end in nearest for end in line)] if lines else [(min(nearest), max(nearest))]
        )
        starts = [*(between(*edge, share) for edge in edges for share in _SHARES), *nearest[:8]]
        labels, color = self.labels, FAILS if clearance.is_too_close else INK
        for guides, start in product((self._guides, []), starts):
            end = moved(start, way, clearance.provided)
            if any(self.lot.distance(end, line) < -0.01 for line in TOWARD):
                continue
            segment = self._segment((start, end))
            blocked = [*(grown(area, -0.5) for area in labels.areas), *(grown(box, 2) for box in labels.words)]
            if any(enters(segment, box) for box in blocked) or any(
                _doubles(segment, line) for line in (*labels.lines, *guides)
            ):
                continue
            # A figure that is longer than its dimension stands across it, or beyond the lot line.
            beyond = moved(segment[1], (way[0], -way[1]), _BESIDE + 2), bool(way[0])
            across = (
                []
                if way[0]
                else [
                    (moved(between(*segment), (sign, 0), text_width(words, SMALL) / 2 + 6), False) for sign in (1, -1)
                ]
            )
            spots = sorted([*self._alongside(segment, words), *across], key=lambda spot: self._is_struck(spot, words))
            if labels.fit([*spots, beyond], words, color):
                self.canvas.dimension(*segment, color, data_dimension=clearance.line)
                labels.lines.append(segment)
                return True
        return False

    def _is_struck(self, spot: tuple[Point, bool], words: str) -> bool:
        """Whether a setback line would pass through words written here."""
        return any(enters(guide, box_of(spot[0], words, upright=spot[1])) for guide in self._guides)

    def _how_measured(self) -> Iterator[str]:
        if any(item.footprint.surface for item in self.siting.placed):
            yield "A deck is measured to its nearest part, counting its footings and any stair and landing."
        if any(item.footprint.lines for item in self.siting.placed):
            yield "A fence is measured to the centers of its posts, and starts at the small circle."

    def _describe(self, of_house: Sequence[Clearance]) -> None:
        lot, units = self.lot.bounds, self.siting.units
        self.sheet.state(f"the lot is {self._length(lot.right)} by {self._length(lot.top)}")
        self.sheet.state(f"the street is to the {self.lot.typed['faces']}")
        for tag, clearances in (
            ("House", of_house),
            *((item.name.tag, item.clearances) for item in self.siting.placed),
        ):
            distances = ", ".join(f"{each.line} {each.in_words(units)}" for each in clearances)
            self.sheet.state(f"{tag} to the lot lines: {distances}")


def _doubles(segment: Segment, other: Segment) -> bool:
    """Whether a dimension would run along another line, and so be taken for it."""
    ours, theirs = around(segment), around(other)
    if ours.right - ours.left > ours.top - ours.bottom:
        is_level = theirs.top - theirs.bottom < 1 and abs(theirs.top - ours.top) < 6
        return is_level and min(ours.right, theirs.right) - max(ours.left, theirs.left) > 1
    is_plumb = theirs.right - theirs.left < 1 and abs(theirs.left - ours.left) < 6
    return is_plumb and min(ours.top, theirs.top) - max(ours.bottom, theirs.bottom) > 1


def _shortened(text: str, width: float) -> str:
    while len(text) > 2 and text_width(text, SMALL) > width:
        text = f"{text[:-2]}…"
    return text
