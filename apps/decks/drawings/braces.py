"""Details of a brace's two ends."""

from apps.common.drawing.drawing import Drawing
from apps.common.drawing.scales import Room
from apps.common.drawing.sheet import Margins, Sheet
from apps.common.drawing.svg import BRAND, COMPACT, INK, MUTED
from apps.decks.drawings import legend
from apps.decks.drawings.close_ups import frame_in_plan, in_plan
from apps.engine.decks import brace_layout
from apps.engine.decks.brace_layout import LEG, PAD, SCREW_EDGE, SCREW_SPACING, Leg, Pad
from apps.engine.decks.bracing import DeckBracing
from apps.engine.decks.brief import RIM
from apps.engine.decks.pieces import set_out
from apps.engine.decks.results import Deck
from apps.engine.decks.solids import Extent, around
from apps.engine.quantities.units import Units

_SHOWN = 9.0  # Of a leg, past its pad.


def at_the_house(deck: Deck, bracing: DeckBracing, units: Units, room: Room | float = COMPACT) -> Drawing:
    """The first leg's pad, from above."""
    leg, support = bracing.legs[0], deck.supports[0].noun
    fillers = brace_layout.fillers([leg])
    right = max(pad.x.end for pad in (leg.inner, *fillers)) + 8
    sheet = _sheet(
        deck, Extent(0, right), Extent(max(leg.inner.y.start - 15, 0), leg.inner.y.end + _SHOWN), units, room
    )
    _landing(sheet, bracing, leg, leg.inner)
    _angles(sheet, around(leg.inner.x.center, 5), Extent(leg.inner.y.start, leg.inner.y.start))
    _notes(sheet, bracing, leg, leg.inner, " and to the guard post's block" if fillers else f" and to the {support}")
    for pad in fillers:
        for y in pad.y:
            _angles(sheet, around(pad.x.center, 5), Extent(y, y))
        text = f"A flat {LEG}, with the same angles to the block and to the {support}, and a strap under both blocks."
        sheet.note(text, (pad.x.center + 4, -pad.y.center), (12, 34))
    return sheet.finish(f"Brace at the {'back beam' if deck.brief.is_freestanding else 'house'}, from above")


def at_the_beam(deck: Deck, bracing: DeckBracing, units: Units, room: Room | float = COMPACT) -> Drawing:
    """The point of the first V, from above."""
    left, right = bracing.legs[:2]
    x, y = Extent(left.outer.x.start - 7, right.outer.x.end + 7), left.outer.y
    sheet = _sheet(deck, x, Extent(y.start - _SHOWN, min(y.end + 7, deck.brief.depth)), units, room)
    for leg in (left, right):
        _landing(sheet, bracing, leg, leg.outer)
        for face in leg.outer.x:
            _angles(sheet, Extent(face, face), Extent(y.end + 0.3, y.end + deck.beam.width))
    _notes(sheet, bracing, left, left.outer, "")
    text = "Angles from each pad's two joists to the beam."
    sheet.note(text, (right.outer.x.end, -y.end - 1.5), (18, -26))
    return sheet.finish("Brace at the beam, from above")


def _sheet(deck: Deck, x: Extent, y: Extent, units: Units, room: Room | float) -> Sheet:
    sheet, bottom = (
        Sheet(in_plan(x, y), Margins(6, 6, 6, 8), room, 200, units),
        deck.joists.top - deck.joists.size.depth,
    )
    frame_in_plan(sheet, set_out(deck), around(bottom, 2 * RIM))
    return sheet


def _landing(sheet: Sheet, bracing: DeckBracing, leg: Leg, pad: Pad) -> None:
    """A leg is under its pad, so it is dashed."""
    view, corners = sheet.bounds, list(leg.corners(bracing.boards))
    for axis, limit, side in ((0, view.left, 1), (0, view.right, -1), (1, -view.top, 1), (1, -view.bottom, -1)):
        corners = brace_layout.trimmed(corners, limit, side, axis)
    outline = [sheet.at(x, -y) for x, y in corners]
    sheet.canvas.polygon(
        outline, "none", stroke=MUTED, stroke_dasharray=legend.HIDDEN, stroke_width=1.2, data_part="brace"
    )
    places = sorted(leg.screws(pad, bracing.boards), key=lambda place: abs(place[1] - pad.y.center))
    for x, y in places[: bracing.screws]:
        sheet.canvas.circle(sheet.at(x, -y), 1.7, INK, data_part="screw")
    for x in pad.x:
        _angles(sheet, Extent(x, x), around(pad.y.center, 5))


def _angles(sheet: Sheet, x: Extent, y: Extent) -> None:
    sheet.line("angle", (x.start, -y.start), (x.end, -y.end), stroke=BRAND, stroke_width=3)


def _notes(sheet: Sheet, bracing: DeckBracing, leg: Leg, pad: Pad, also: str) -> None:
    apart, edge = sheet.length(SCREW_SPACING), sheet.length(SCREW_EDGE)
    screws = f"{bracing.screws} screws (No. 14) up through the leg, {apart} apart and {edge} or more from any edge."
    sheet.note(screws, (pad.x.center, -pad.y.center), (6, 44) if pad is leg.inner else (-6, -44))
    text = f"A flat {PAD} pad, flush with the joists' lower edges, with angles to both joists{also}."
    sheet.note(text, (pad.x.end, -pad.y.center), (20, 30) if pad is leg.inner else (0, -44))
