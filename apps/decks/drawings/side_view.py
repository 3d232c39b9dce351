"""A section through the deck, looking along the house."""

from dataclasses import replace

from apps.common.drawing.drawing import Drawing
from apps.common.drawing.scales import Room
from apps.common.drawing.scene import Bounds
from apps.common.drawing.sheet import Margins, Sheet
from apps.common.drawing.svg import BRAND_TINT, INK, PALE, ROOMY
from apps.decks.drawings import legend, upright
from apps.decks.drawings.legend import BOARDS, HEAVY_WOOD
from apps.engine.decks import row
from apps.engine.decks.brief import BEAM_SETBACK, RIM
from apps.engine.decks.cross_bracing import X_BRACE
from apps.engine.decks.pieces import set_out
from apps.engine.decks.results import Deck
from apps.engine.decks.solids import BLOCKING, BRACE, BRACE_PAD, GUARD_POST, JOIST, Extent, Piece
from apps.engine.decks.supports.posts import DeckPost
from apps.engine.model.materials import Role
from apps.engine.quantities.units import Units

_WALL = 10.0


def section(deck: Deck, units: Units, room: Room | float = ROOMY) -> Drawing:
    """The load path from the boards to the soil, at the line of posts with the deepest footing, or the most load."""
    brief, guard = deck.brief, deck.brief.railing
    depths = [max(post.footing.depth for post in line) for line in zip(*(b.posts for b in deck.beams), strict=True)]
    number = max(range(len(depths)), key=lambda each: (depths[each], deck.posts[each].load))
    post, footings = deck.posts[number], [beam.posts[number].footing for beam in deck.beams]
    top = brief.height + (guard.height if guard else 12.0)
    right = max(brief.depth, deck.beam.center + post.footing.diameter / 2 + 4)
    left = min(0.0, deck.beams[0].center - footings[0].diameter / 2 - 4) if brief.is_freestanding else -_WALL
    bounds = Bounds(left, -max(each.depth for each in footings) - upright.SOIL_BELOW, right, top)
    sheet = Sheet(bounds, Margins(4, 54, 50, 8), room, 340, units)
    upright.ground(sheet, left if brief.is_freestanding else 0.0)
    if not brief.is_freestanding:
        sheet.box("house", Bounds(-_WALL, bounds.bottom, 0, bounds.top), PALE, stroke="none")
        sheet.line("wall", (0, bounds.bottom), (0, bounds.top), stroke_width=1.4)
    _pieces(sheet, deck, post.center)
    _dimensions(sheet, deck, post)
    _notes(sheet, deck, post)
    return sheet.finish("Section")


def _pieces(sheet: Sheet, deck: Deck, cut: float) -> None:
    """What the section cuts through; in each bay a joist, a block and a brace; and the guard and an X beyond them."""
    pieces = set_out(replace(deck, stair=None) if deck.stair else deck)
    *frame, boards = (piece for piece in pieces if not piece.for_guard and piece.part is not BRACE_PAD)
    beyond = [piece for piece in frame if piece.part is X_BRACE and piece.plane == "yz"][:2]
    one_of_many = [piece for piece in frame if piece.part in (JOIST, BLOCKING, BRACE)]
    shown = [piece for piece in one_of_many if piece.part is JOIST and piece.x == frame[0].x]
    for part in (BLOCKING, BRACE):
        like = [piece for piece in one_of_many if piece.part is part]
        places = [beam.center for beam in deck.beams] if part is BLOCKING else [bay.center for bay in _bays(deck)]
        shown += {min(like, key=lambda piece: abs(piece.y.center - y)): None for y in places if like}
    through = [
        piece
        for piece in frame
        if piece.part not in (JOIST, BLOCKING, BRACE, X_BRACE) and piece.x.start <= cut < piece.x.end
    ]
    for piece in (*sorted([*shown, *through], key=lambda piece: piece.part.role is not Role.CONCRETE), *beyond):
        upright.draw(sheet, piece, "y")
    if posts := sorted({_end_on(piece) for piece in pieces if piece.part is GUARD_POST}, key=lambda box: box.left):
        first, last = ((box.left + box.right) / 2 for box in (posts[0], posts[-1]))
        sheet.box("railing", Bounds(first, boards.z.end + 3, last, posts[0].top), BRAND_TINT)
        is_left = {
            _end_on(piece) for piece in pieces if piece.part is GUARD_POST and 2 * piece.x.center < deck.brief.width
        }
        # The joist hides the foot of a side post.
        for box in (*(replace(box, bottom=boards.z.end) for box in posts[:-1] if box in is_left), posts[-1]):
            sheet.box("guard post", box, HEAVY_WOOD)
    sheet.box("boards", _end_on(boards), BOARDS, stroke=INK, stroke_width=0.4)


def _bays(deck: Deck) -> list[Extent]:
    return row.bays(deck.brief, deck.joists.cantilever)


def _end_on(piece: Piece) -> Bounds:
    return upright.seen(piece, "y")


def _dimensions(sheet: Sheet, deck: Deck, post: DeckPost) -> None:
    brief, near, far = deck.brief, sheet.right + 10, sheet.right + 33
    stops = [
        0,
        *(beam.center for beam in deck.beams if beam.center > BEAM_SETBACK),
        *([brief.depth] if deck.joists.cantilever else []),
    ]
    sheet.across("house to the beam's center, and any cantilever", stops, sheet.top - 11)
    sheet.across("depth", [0, brief.depth], sheet.top - 37)
    sheet.upright("post height", 0, post.height, near)
    sheet.upright("deck height", 0, brief.height, far)
    sheet.upright("footing depth", -post.footing.depth, 0, far)
    if brief.railing:
        sheet.upright("guard height", brief.height, brief.height + brief.railing.height, far)


def _notes(sheet: Sheet, deck: Deck, post: DeckPost) -> None:
    brief, joists, beam = deck.brief, deck.joists, deck.beam
    first = _bays(deck)[0]
    middle, angle = joists.top - joists.size.depth / 2, brief.boards.angle
    sheet.note(
        f"Boards: {brief.boards.name}{legend.laid(angle)}.", (first.start + first.size * 0.3, brief.height), (12, -14)
    )
    if deck.ledger:
        sheet.note(
            f"{legend.ledger_note(sheet, deck.ledger)} Each joist sits in a hanger.", (RIM / 2, middle), (16, 19)
        )
    sheet.note(legend.joists_note(sheet, deck), (first.start + first.size * 0.45, middle), (0, 20))
    if deck.bracing:
        below = joists.top - joists.size.depth - RIM / 2
        sheet.note("Bracing under the joists, as on the plan.", (first.start + first.size * 0.65, below), (0, 20))
    sheet.note(legend.beam_note(deck), (beam.center, beam.top - beam.size.depth / 2), (-40, 9))
    sheet.note(f"Under the beam: a {legend.post_note(post)}.", (beam.center, post.height * 0.4), (-21, 0))
    if deck.xs:
        x = deck.xs.each[-1]
        sheet.note(legend.xs_note(sheet, deck), (x.run.center, x.z.center), (0, 26))
    footing = (beam.center, post.footing.thickness / 2 - post.footing.depth)
    pier = (
        f" A {sheet.length(post.footing.pier_diameter)} pier rises from it to grade." if post.footing.has_pier else ""
    )
    pier += " A hooked No. 4 bar joins the two." if pier and post.uplift else ""
    reach = post.footing.diameter / 2 * sheet.scale + 16
    sheet.note(
        f"{'Outer footing' if len(deck.beams) > 1 else 'Footing'}: {legend.footing_words(sheet, post)}.{pier}"
        + (" The plan gives the others." if len({each.footing for b in deck.beams for each in b.posts}) > 1 else ""),
        footing,
        (-reach, 0),
    )
    if brief.railing:
        posts = f"{deck.guard.size} posts that are not notched" if deck.guard else "the railing's own posts"
        text = f"Guard: {sheet.length(brief.railing.height)} high, on {posts}."
        text += " The railing between them is not drawn in detail."
        sheet.note(text, (brief.depth - RIM - 2, brief.height + brief.railing.height * 0.6), (-20, 0))
