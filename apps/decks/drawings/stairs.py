"""A deck's stair from the side, and how to cut one of its stringers."""

from collections.abc import Iterable
from dataclasses import replace
from math import hypot

from apps.common import wording
from apps.common.drawing.drawing import Drawing
from apps.common.drawing.scales import Room, width_of
from apps.common.drawing.scene import Bounds
from apps.common.drawing.sheet import Margins, Sheet
from apps.common.drawing.svg import BRAND, EDGE, GROUND, INK, MUTED, PALE, PAPER, ROOMY, SMALL, Attribute
from apps.decks.drawings import legend
from apps.decks.drawings.legend import BOARDS, CONCRETE, HEAVY_WOOD, HIDDEN, WOOD
from apps.engine.decks.brief import Brief
from apps.engine.decks.solids import Extent, Piece, Point, around
from apps.engine.decks.stairs import DeckStair, pieces
from apps.engine.decks.stairs.flight import GOING, POST, RAIL_HEIGHT, RISER_BOARD, STRINGER, Flight
from apps.engine.decks.stairs.foot import LANDING_LENGTH, SLAB
from apps.engine.decks.stairs.headers import HEADER
from apps.engine.decks.stairs.materials import tread_name
from apps.engine.model.materials import Part, Role
from apps.engine.quantities.units import Units

_DECK = 16.0  # As much of it as is shown.
_RISERS_SHOWN = 5
_FILLS = {
    pieces.CUT_STRINGER: WOOD,
    pieces.RAIL: WOOD,
    pieces.TREAD: BOARDS,
    pieces.RISER: BOARDS,
    pieces.HANDRAIL: BRAND,
}


def _shape(sheet: Sheet, part: str, outline: Iterable[Point], fill: str, **attributes: Attribute) -> None:
    look: dict[str, Attribute] = {"stroke": MUTED, "stroke_width": 0.7, "data_part": part}
    sheet.canvas.polygon([sheet.at(*point) for point in outline], fill, **look | attributes)


def stair_section(brief: Brief, stair: DeckStair, units: Units, room: Room | float = ROOMY) -> Drawing:
    """The flight, cut beside its handrail, with the deck on the left."""
    flight, solids = stair.flight, list(stair.pieces())
    rise, end = flight.stair.rise, stair.foot.slab.end
    low, high = min(piece.z.start for piece in solids), max(piece.z.end for piece in solids)
    bounds = Bounds(-_DECK, low - flight.ground - 6, end + 4, max(high - flight.ground, rise + 8))
    sheet = Sheet(bounds, Margins(30, 30, 30, 52), room, 420, units)
    sheet.box("soil", replace(bounds, top=0), GROUND, stroke="none")
    sheet.line("grade", (bounds.left, 0), (bounds.right, 0), stroke=MUTED)
    under_boards = rise - brief.boards.thickness
    sheet.box("deck", Bounds(-_DECK, max(under_boards - stair.rim.depth, 0), 0, under_boards), PALE)
    sheet.box("boards", Bounds(-_DECK, under_boards, 0, rise), BOARDS)
    _pieces(sheet, flight, solids)

    nosing = flight.start + RISER_BOARD
    supports = [header.center for header in stair.headers.values() if not header.is_top]
    sheet.across("run and landing", [nosing, nosing + stair.run, end], sheet.bottom + 20)
    sheet.across("deck's edge to each lower header and the foot", [0, *supports, flight.toe], sheet.bottom + 44)
    sheet.upright("rise", 0, rise, sheet.left - 8)
    sheet.upright("foot's depth", -stair.foot.depth, 0, sheet.right + 8)
    if flight.has_handrail:
        sheet.upright("handrail height", rise, rise + RAIL_HEIGHT, sheet.left - 8)
    _notes(sheet, stair)
    if sheet.printed_at:  # A permit set has no cutting diagram.
        _bottom_riser(sheet, stair)
    return sheet.finish("Stair section")


def _pieces(sheet: Sheet, flight: Flight, solids: list[Piece]) -> None:
    """From the guard behind to the handrail in front. Pieces that stand in line are drawn once."""
    for center in pieces.balusters(flight):
        _shape(sheet, "stair baluster", pieces.baluster(flight, center), PAPER, stroke_width=0.5)
    seen = {(piece.part, *flight.extents(piece)[::2]): piece for piece in solids}
    for (part, u, h), piece in sorted(seen.items(), key=lambda each: _layer(each[0][0], each[0][2])):
        name, fill = legend.name(piece), _FILLS.get(part, CONCRETE if part.role is Role.CONCRETE else HEAVY_WOOD)
        if piece.corners:
            _shape(sheet, name, ((flight.from_edge(out), z - flight.ground) for out, z in piece.corners), fill)
        else:
            sheet.box(name, Bounds(u.start, h.start, u.end, h.end), fill, cut=part is HEADER)


def _layer(part: Part, h: Extent) -> int:
    """The lowest post is shown in its concrete."""
    return {pieces.RAIL: -2, pieces.GUARD_POST: 1 if h.start < 0 else -1, pieces.HANDRAIL: 2}.get(part, 0)


def _notes(sheet: Sheet, stair: DeckStair) -> None:
    flight, length = stair.flight, sheet.length
    said = {key: wording.unbroken(text) for key, text in stair.descriptions(sheet.units).items()}
    steps = (
        f"{stair.risers} closed risers of {length(stair.riser)}, with {length(GOING)} treads of {tread_name(flight)}."
    )
    sheet.note(steps, (flight.toe + RISER_BOARD, stair.riser - flight.tread), (18, -12))
    u = flight.start + stair.stringer_span / 2
    on_it = (u, max(flight.underside(u) + 2, flight.seat(1) / 2 if flight.is_one_step else 2))
    sheet.note(f"Stringers: {said['stair_stringers']}.", on_it, (-4, 24))
    top = (flight.start - 1, flight.underside(flight.start) + 2)
    if stair.hung:
        sheet.note(
            f"Top header: {said['stair_top_header']}. The stringers hang on it in sloped hangers.", top, (-16, 14)
        )
    for key, header in stair.headers.items():
        name, joint = (
            ("Top header", "hang on it in sloped hangers")
            if header.is_top
            else ("Header", "rest on it in sloped seats")
        )
        posts, footings = said[f"{key}_posts"], said[f"{key}_footings"]
        text = f"{name}: {said[key]}, on {posts}. The stringers {joint}. Footings: {footings}."
        sheet.note(text, (header.center, header.level.center), (-17, 11))
    landing = f"It is poured in one with a level landing, {length(SLAB)} thick and {length(LANDING_LENGTH)} long."
    sheet.note(f"Foot: {said['stair_foot'].lower()}. {landing}", (stair.foot.strip.end - 2, -SLAB - 3), (18, 6))
    if flight.has_handrail:
        centers, height = pieces.guard_posts(flight), length(RAIL_HEIGHT)
        places = ", ".join(length(around(u, POST.depth).start) for u in centers)
        what = "Guard on both sides, and a handrail on one" if stair.has_guard else "Handrail on one side"
        text = (
            f"{what}: {height} above the treads' front edges. The {POST} posts start at {places} from the deck's edge."
        )
        u = (centers[0] + centers[1]) / 2
        sheet.note(text, (u, flight.nosings(u) + RAIL_HEIGHT - 1), (14, -14))


def cutting_diagram(brief: Brief, stair: DeckStair, units: Units, room: Room | float = ROOMY) -> Drawing:
    """The whole board, small, and under it the stringer as it stands, with any steps past the fourth left out."""
    whole, count = stair.flight, min(stair.risers, _RISERS_SHOWN)
    flight = replace(whole, stair=replace(whole.stair, rise=count * stair.riser))
    start, toe, top, last = flight.start, flight.toe, flight.seat(1), flight.seat(count - 1)
    board = [] if flight.is_one_step else [_off_the_board(flight, *each) for each in _corners(*_ends(flight))]
    xs, ys = zip(*board, *flight.outline, strict=True)
    strip = min((width_of(room) - 8) / _board_length(whole), 3.0)
    margins = Margins(26, STRINGER.depth * strip + 56 if board else 30, 30, 30)
    sheet = Sheet(Bounds(min(xs), min(ys), max(xs), max(ys)), margins, room, 300 if board else 100, units)
    if board:
        _whole_board(sheet, whole, strip)
        _shape(sheet, "board", board, "none", stroke=EDGE, stroke_width=0.5, stroke_dasharray=HIDDEN)
    _shape(sheet, "stair stringer", flight.outline, WOOD, stroke=INK, stroke_width=1.1)

    def upright(name: str, u: float, low: float, high: float) -> None:
        sheet.upright(name, low, high, sheet.at(u, 0)[0] + 10)

    sheet.across("unit run", [start, start + GOING], sheet.at(0, top)[1] - 12)
    sheet.across("level cut", [flight.heel, toe], sheet.at(0, 0)[1] + 20)
    upright("bottom riser", toe, 0, last)
    if not flight.is_one_step:
        upright("unit rise", start + GOING, flight.seat(2), top)
        sheet.upright("plumb cut", flight.underside(start), top, min(sheet.at(start, 0)[0] - 10, sheet.left))
    if count > 3:  # With fewer, the level cut may pass under the only notch.
        corner = (start + GOING, flight.seat(2))
        edge = _off_the_board(flight, _on_the_board(flight, corner)[0], 0.0)
        sheet.canvas.dimension(sheet.at(*corner), sheet.at(*edge), data_dimension="throat")
        x, y = sheet.at(*edge)
        sheet.canvas.text(x - 4, y + 14, f"Throat {sheet.length(stair.throat, 'down')}", "end", size=SMALL)
    if count < stair.risers:
        u = start + 2.5 * GOING
        x, high = sheet.at(u, flight.seat(2) + 1)
        sheet.canvas.break_mark(x, high, sheet.at(u, flight.underside(u) - 2)[1])
    _cutting_notes(sheet, stair)
    return sheet.finish("Cutting a stringer")


def _on_the_board(flight: Flight, point: Point) -> Point:
    """How far a point of the stringer is along its board, and from the edge that is not cut."""
    out, up = point[0] - flight.start, point[1] - flight.underside(flight.start)
    return (out - flight.slope * up) / flight.stretch, (up + flight.slope * out) / flight.stretch


def _off_the_board(flight: Flight, along: float, across: float) -> Point:
    out, up = (along + flight.slope * across) / flight.stretch, (across - flight.slope * along) / flight.stretch
    return flight.start + out, flight.underside(flight.start) + up


def _ends(flight: Flight) -> tuple[float, float]:
    along = [_on_the_board(flight, point)[0] for point in flight.outline]
    return min(along), max(along)


def _board_length(flight: Flight) -> float:
    first, last = _ends(flight)
    return last - first


def _corners(first: float, last: float) -> list[Point]:
    return [(first, 0.0), (last, 0.0), (last, STRINGER.depth), (first, STRINGER.depth)]


def _whole_board(sheet: Sheet, flight: Flight, scale: float) -> None:
    """At a scale of its own, across the top of the sheet."""
    (first, last), canvas = _ends(flight), sheet.canvas

    def at(along: float, across: float) -> Point:
        return canvas.width / 2 + (along - (first + last) / 2) * scale, 30 + (STRINGER.depth - across) * scale

    canvas.polygon([at(*each) for each in _corners(first, last)], PALE, stroke=MUTED, stroke_width=0.7)
    cut = [at(*_on_the_board(flight, point)) for point in flight.outline]
    canvas.polygon(cut, WOOD, stroke=INK, stroke_width=0.8, data_part="whole stringer")
    canvas.dimension((at(first, 0)[0], 21), (at(last, 0)[0], 21), data_dimension="board length")
    label = f"The whole {STRINGER}, at a smaller scale: {sheet.length(last - first, 'up')}"
    canvas.text(canvas.width / 2, 13, label, size=SMALL)


def _cutting_notes(sheet: Sheet, stair: DeckStair) -> None:
    flight, length, treads = stair.flight, sheet.length, stair.risers - 1
    count, pitch = stair.stringers.count, hypot(stair.riser, GOING)
    if flight.is_one_step:
        sheet.note(f"Cut {count} alike from a {STRINGER}, with the grain level.")
    else:
        sheet.note(
            f"Cut {count} alike, each from {length(_board_length(flight), 'up')} or more of sound {STRINGER}, with "
            f"{treads} tread cuts. Set the square to a rise of {length(stair.riser)} and a run of {length(GOING)}."
        )
        in_all = f", and {length(pitch * (treads - 1))} from the first to the last" if treads > 2 else ""
        sheet.note(
            f"The steps' points are {length(pitch)} apart along the board's edge{in_all}. Keep every notch "
            f"{length(stair.throat, 'down')} from the other edge, and do not saw past a corner."
        )
    _bottom_riser(sheet, stair)


def _bottom_riser(sheet: Sheet, stair: DeckStair) -> None:
    flight, length, treads = stair.flight, sheet.length, stair.risers - 1
    sheet.note(
        f"The bottom riser is cut to {length(flight.seat(treads))}, which is one rise less a tread's thickness of "
        f"{length(flight.tread)}. The top tread's cut is {length(stair.riser + flight.tread)} below the deck's surface."
    )
