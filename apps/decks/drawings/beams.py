"""Details of how the joists meet a beam, and how the beam stands on the ground."""

from dataclasses import replace

from apps.common.drawing.drawing import Drawing
from apps.common.drawing.scales import Room
from apps.common.drawing.scene import Bounds
from apps.common.drawing.sheet import Margins, Sheet
from apps.common.drawing.svg import BRAND, COMPACT
from apps.decks.drawings import legend, upright
from apps.decks.drawings.close_ups import cropped, steel
from apps.engine.decks.pieces import set_out
from apps.engine.decks.results import Deck
from apps.engine.decks.solids import BLOCKING, JOIST, RIM_JOIST, Piece, around
from apps.engine.decks.supports.beam import DeckBeam
from apps.engine.decks.supports.beam_schedule import CROSS_BOLTS
from apps.engine.decks.supports.posts import CROSS_BOLT_ENDS
from apps.engine.quantities.units import Units

_SHOWN = 15.0  # To each side of the beam.


def _at_the_first_post(deck: Deck, beam: DeckBeam) -> list[Piece]:
    return [
        piece
        for piece in beam.pieces(deck)
        if piece.part is not BLOCKING and piece.x.start <= beam.posts[0].center < piece.x.end
    ]


def joists_on_beam(deck: Deck, beam: DeckBeam, units: Units, room: Room | float = COMPACT) -> Drawing:
    """A cut across a flush beam or an inner one."""
    joists, bottom, y = deck.joists, beam.top - beam.size.depth, around(beam.center, beam.width)
    right = min(beam.center + _SHOWN, deck.brief.depth + 5)
    bounds = Bounds(beam.center - _SHOWN, max(bottom - 7, 0.0), right, deck.brief.height + 1)
    sheet = Sheet(bounds, Margins(8, 24, 8, 8), room, 200, units)
    *frame, boards = set_out(replace(deck, stair=None))
    first = frame[0].x
    for piece in (
        *(each for each in frame if each.part is RIM_JOIST or (each.part is JOIST and each.x == first)),
        *_at_the_first_post(deck, beam),
    ):
        cropped(sheet, piece, upright.seen(piece, "y"), cut=piece.grain == "x")
    sheet.box("boards", Bounds(bounds.left, joists.top, min(right, boards.y.end), boards.z.end), legend.BOARDS)
    low = joists.top - joists.size.depth
    faces = [(y.start, -1), (y.end, 1)][: 1 + beam.is_inner]
    if beam.position == "flush":
        for face, side in faces:
            start, end = sorted((face, face + side * joists.seat))
            steel(sheet, "hanger", Bounds(start, low, end, low + 0.7 * joists.size.depth))
        sheet.note("A hanger on each joist, with a framing angle beside it.", (y.start - 1, low + 1), (-24, 18))
        rows, spacing = beam.ply_screws or (0, 0.0)
        screws = f", its plies joined by {rows} rows of No. 14 screws at {sheet.length(spacing)}" if rows else ""
        sheet.note(f"A {beam.name} beam{screws}.", (beam.center, beam.top - 2), (20, -22))
    else:
        for face, side in faces:
            sheet.line(
                "tie",
                (face, low - 3),
                (face + side * 0.2, low),
                (face + side * 2, low + 3),
                stroke=BRAND,
                stroke_width=2.4,
            )
        sheet.note(
            "The joists meet over the center, each with its own tie. Block between them.",
            (y.start - 1, low + 1),
            (-26, 16),
        )
    if beam.is_inner:
        level = joists.top - (0.0 if beam.position == "flush" else joists.size.depth / 2)
        sheet.line("strap", (beam.center - 9, level), (beam.center + 9, level), stroke=BRAND, stroke_width=3)
        sheet.note("A strap from each joist to the one that is in line with it.", (beam.center - 7, level), (-8, -20))
    return sheet.finish("Inner beam" if beam.is_inner else "Flush beam")


def on_its_pier(deck: Deck, units: Units, room: Room | float = COMPACT) -> Drawing:
    """An end post that is set in its pier, or a beam in a saddle."""
    beam, post = deck.beam, deck.posts[0]
    footing, y = post.footing, around(beam.center, post.footing.diameter + 16)
    is_saddled = post.mount == "saddle"
    bounds = Bounds(y.start, -footing.depth - 4, y.end, beam.top if is_saddled else min(post.height, 12.0))
    sheet = Sheet(bounds, Margins(30, 8, 30, 30), room, 200, units)
    upright.ground(sheet, y.start)
    for piece in sorted(_at_the_first_post(deck, beam), key=lambda piece: piece.z.end):
        cropped(sheet, piece, upright.seen(piece, "y"), cut=piece.grain == "x")
    sheet.upright("footing depth", -footing.depth, 0, sheet.right + 10)
    sheet.across("footing diameter", list(around(beam.center, footing.diameter)), sheet.bottom + 22)
    if is_saddled:
        left, right = around(beam.center, beam.width + 0.4)
        corners = (left, post.height + 5), (left, post.height), (right, post.height), (right, post.height + 5)
        sheet.line("saddle", *corners, stroke=BRAND, stroke_width=2.4)
        text = f"A saddle, cast into a pier that rises {sheet.length(post.height, 'up')} above grade."
        sheet.note(text, (left, post.height + 2), (-26, -4))
    else:
        ends, foot = around(beam.center, post.across + 2 * CROSS_BOLT_ENDS), footing.thickness - footing.depth
        for number in range(1, post.cross_bolts + 1):
            sheet.line("cross-bolt", *((end, foot + 4 * number) for end in ends), stroke=BRAND, stroke_width=2.4)
        pier = sheet.length(footing.pier_diameter)
        text = f"A {post.size} post that stands on its footing, with a {pier} pier cast around it."
        sheet.note(text, (beam.center, foot / 2), (-34, -6))
        sheet.note(
            f"The post is held down by {CROSS_BOLTS[post.cross_bolts]} of 1/2 in.", (ends.start, foot + 4), (-26, 0)
        )
    sheet.note(f"An end footing: {legend.footing_words(sheet, post)}. The schedule has the others.")
    return sheet.finish("Beam on its pier" if is_saddled else "Post in its pier")
