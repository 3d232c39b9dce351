"""The deck as it is seen from the yard."""

from itertools import pairwise

from apps.common.drawing.drawing import Drawing
from apps.common.drawing.scales import Room
from apps.common.drawing.scene import Bounds
from apps.common.drawing.sheet import Margins, Sheet
from apps.common.drawing.svg import BRAND_TINT, INK, ROOMY
from apps.decks.drawings import legend, upright
from apps.engine.decks.cross_bracing import X_BRACE
from apps.engine.decks.pieces import set_out
from apps.engine.decks.results import Deck
from apps.engine.decks.solids import BLOCKING, BRACE, BRACE_PAD, GUARD_POST, JOIST, Piece, around
from apps.engine.quantities.units import Units


def front_elevation(deck: Deck, units: Units, room: Room | float = ROOMY) -> Drawing:
    """The outermost beam with all that is under it, the guard on the front, and any stair."""
    brief, beam, (*frame, boards) = deck.brief, deck.beam, set_out(deck)
    steps = list(deck.stair.pieces()) if deck.stair else []
    flight, of_stair = [] if brief.stair and brief.stair.side == "back" else steps, set(steps)
    shown = [piece for piece in frame if piece not in of_stair and _is_in_front(deck, piece)]
    pieces = [*shown, boards, *flight]
    left, right = min(piece.x.start for piece in pieces), max(piece.x.end for piece in pieces)
    bottom, top = min(piece.z.start for piece in pieces), max(piece.z.end for piece in pieces)
    sheet = Sheet(
        Bounds(left - 4, bottom - upright.SOIL_BELOW, right + 4, top), Margins(6, 8, 50, 54), room, 340, units
    )
    upright.ground(sheet, left - 4)
    _railing(sheet, deck)
    for piece in sorted(shown, key=lambda piece: (piece.part is GUARD_POST and -1, piece.y.end * (piece.z.end > 0))):
        upright.draw(sheet, piece, "x")
    sheet.box("boards", upright.seen(boards, "x"), legend.BOARDS, stroke=INK, stroke_width=0.4)
    is_end_on = brief.stair and not brief.stair.is_at_a_side  # Its risers then hide its stringers.
    for piece in sorted(flight, key=lambda piece: (not (is_end_on and piece.corners), piece.y.end)):
        upright.draw(sheet, piece, "x")

    stops = sorted({0.0, *(post.position for post in beam.posts), brief.width})
    if len(stops) > 2:
        sheet.across("posts", stops, sheet.bottom + 20, f"{len(beam.posts) - 1} at {sheet.length(beam.span)}")
    sheet.across("width", [0, brief.width], sheet.bottom + (44 if len(stops) > 2 else 20))
    sheet.upright("deck height", 0, brief.height, sheet.right + 10)
    if brief.railing:
        sheet.upright("guard height", brief.height, brief.height + brief.railing.height, sheet.right + 33)
    middle = (beam.posts[-2].center + beam.posts[-1].center) / 2
    sheet.note(legend.beam_note(deck), (middle, beam.top - beam.size.depth / 2), (0, 19))
    if deck.xs:
        x = deck.xs.each[0]
        sheet.note(legend.xs_note(sheet, deck), (x.run.center, x.z.center), (0, 26))
    if deck.stair and brief.stair:
        sheet.note(legend.stair_note(sheet, deck))
    if brief.railing or (deck.stair and deck.stair.has_guard):
        sheet.note("The balusters or panels between the guard posts are not drawn.")
    return sheet.finish("Front elevation")


def _is_in_front(deck: Deck, piece: Piece) -> bool:
    if piece.part in (JOIST, BLOCKING, BRACE, BRACE_PAD) or (piece.part is X_BRACE and piece.plane != "xz"):
        return False
    if piece.part is GUARD_POST:
        return piece.y.end >= deck.brief.depth - deck.brief.rim - 1e-6
    return piece.y.center > deck.beam.center or piece.y.overlaps(around(deck.beam.center, 2 * deck.posts[0].across))


def _railing(sheet: Sheet, deck: Deck) -> None:
    brief, stair = deck.brief, deck.brief.stair
    if not brief.railing:
        return
    front = sorted(post.x for post in brief.railing.posts if post.place != "side" and 2 * post.y > brief.depth)
    for left, right in pairwise(front):
        if not (stair and stair.side == "front" and left < stair.at + stair.width / 2 < right):
            sheet.box("railing", Bounds(left, brief.height + 3, right, brief.height + brief.railing.height), BRAND_TINT)
