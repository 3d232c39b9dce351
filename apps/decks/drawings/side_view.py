"""A section through the deck, looking along the house."""

from dataclasses import replace

from apps.common.drawing.scene import Bounds
from apps.common.drawing.sheet import Drawing, Margins, Sheet
from apps.common.drawing.svg import BRAND_TINT, GROUND, INK, MUTED, PALE, ROOMY, SMALL
from apps.decks.drawings import legend
from apps.decks.drawings.legend import BOARDS, HEAVY_WOOD
from apps.engine.decks.brief import RIM
from apps.engine.decks.pieces import set_out
from apps.engine.decks.results import Deck
from apps.engine.decks.solids import BLOCKING, BRACE, BRACE_PAD, GUARD_POST, JOIST, Piece
from apps.engine.decks.supports.posts import DeckPost
from apps.engine.quantities.units import Units

_WALL = 10.0
_SOIL_BELOW = 6.0


def section(deck: Deck, units: Units, width: float = ROOMY) -> Drawing:
    """The load path from the boards to the soil, at the most heavily loaded post."""
    brief, beam, guard = deck.brief, deck.beam, deck.guard
    post = max(deck.posts, key=lambda each: each.load)
    top = brief.height + (guard.height if guard else 12.0)
    right = max(brief.depth, beam.center + post.footing.diameter / 2 + 4)
    bounds = Bounds(-_WALL, -post.footing.depth - _SOIL_BELOW, right, top)
    sheet = Sheet(bounds, Margins(4, 54, 50, 8), width, 340, units)
    _surroundings(sheet)
    _pieces(sheet, set_out(deck), post.center, beam.center)
    _dimensions(sheet, deck, post)
    _notes(sheet, deck, post)
    return sheet.finish("Section")


def _surroundings(sheet: Sheet) -> None:
    bounds = sheet.bounds
    sheet.box("soil", Bounds(0, bounds.bottom, bounds.right, 0), GROUND, stroke="none")
    sheet.box("house", Bounds(-_WALL, bounds.bottom, 0, bounds.top), PALE, stroke="none")
    sheet.line("wall", (0, bounds.bottom), (0, bounds.top), stroke_width=1.4)
    sheet.line("grade", (0, 0), (bounds.right, 0), stroke=MUTED)
    x, y = sheet.at(0, 0)
    sheet.canvas.text(x + 5, y + 12, "Grade", "start", size=SMALL, fill=MUTED)


def _pieces(sheet: Sheet, pieces: list[Piece], cut: float, beam: float) -> None:
    """What the section cuts through, a joist, a block, a brace, and the guard beyond them."""
    *frame, boards = (piece for piece in pieces if not piece.for_guard and piece.part is not BRACE_PAD)
    nearest = {piece.part: piece for piece in sorted(frame, key=lambda piece: -abs(piece.y.center - beam))}
    for piece in frame:
        is_one_of_many = piece.part in (JOIST, BLOCKING, BRACE)
        shows = piece is nearest[piece.part] if is_one_of_many else piece.x.start <= cut < piece.x.end
        if shows:
            sheet.box(legend.name(piece), _end_on(piece), legend.fill(piece), cut=piece.grain == "x")
    if posts := sorted({_end_on(piece) for piece in pieces if piece.part is GUARD_POST}, key=lambda box: box.left):
        first, last = ((box.left + box.right) / 2 for box in (posts[0], posts[-1]))
        sheet.box("railing", Bounds(first, boards.z.end + 3, last, posts[0].top), BRAND_TINT)
        # The joist hides the foot of a side post.
        for box in (*(replace(box, bottom=boards.z.end) for box in posts[:-1]), posts[-1]):
            sheet.box("guard post", box, HEAVY_WOOD)
    sheet.box("boards", _end_on(boards), BOARDS, stroke=INK, stroke_width=0.4)


def _end_on(piece: Piece) -> Bounds:
    return Bounds(piece.y.start, piece.z.start, piece.y.end, piece.z.end)


def _dimensions(sheet: Sheet, deck: Deck, post: DeckPost) -> None:
    brief, near, far = deck.brief, sheet.right + 10, sheet.right + 33
    stops = [0, deck.beam.center, *([brief.depth] if deck.joists.cantilever else [])]
    sheet.across("house to the beam's center, and any cantilever", stops, sheet.top - 11)
    sheet.across("depth", [0, brief.depth], sheet.top - 37)
    sheet.upright("post height", 0, post.height, near)
    sheet.upright("deck height", 0, brief.height, far)
    sheet.upright("footing depth", -post.footing.depth, 0, far)
    if deck.guard:
        sheet.upright("guard height", brief.height, brief.height + deck.guard.height, far)


def _notes(sheet: Sheet, deck: Deck, post: DeckPost) -> None:
    brief, joists, beam = deck.brief, deck.joists, deck.beam
    middle, angle = joists.top - joists.size.depth / 2, brief.boards.angle
    sheet.note(f"Boards: {brief.boards.name}{legend.laid(angle)}.", (beam.center * 0.3, brief.height), (12, -14))
    if deck.ledger:
        sheet.note(
            f"{legend.ledger_note(sheet, deck.ledger)} Each joist sits in a hanger.", (RIM / 2, middle), (16, 19)
        )
    sheet.note(legend.joists_note(sheet, deck), (beam.center * 0.45, middle), (0, 20))
    if deck.bracing:
        below = joists.top - joists.size.depth - RIM / 2
        sheet.note("Bracing under the joists, as on the plan.", (beam.center * 0.65, below), (0, 20))
    sheet.note(legend.beam_note(deck), (beam.center, beam.top - beam.size.depth / 2), (-40, 9))
    sheet.note(f"Post: {post.size}, with a cap and a base.", (beam.center, post.height * 0.4), (-21, 0))
    footing = (beam.center, post.footing.thickness / 2 - post.footing.depth)
    pier = (
        f" A {sheet.length(post.footing.pier_diameter)} pier rises from it to grade." if post.footing.has_pier else ""
    )
    pier += " A hooked No. 4 bar joins the two." if pier and post.uplift else ""
    reach = post.footing.diameter / 2 * sheet.scale + 16
    sheet.note(f"Footing: {legend.footing_words(sheet, post)}.{pier}", footing, (-reach, 0))
    if deck.guard:
        text = f"Guard: {sheet.length(deck.guard.height)} high, on {deck.guard.size} posts that are not notched."
        text += " The railing between them is not drawn in detail."
        sheet.note(text, (brief.depth - RIM - 2, brief.height + deck.guard.height * 0.6), (-20, 0))
