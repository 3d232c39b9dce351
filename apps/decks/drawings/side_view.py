"""A section through the deck, looking along the house."""

from apps.common.drawing.scene import Bounds
from apps.common.drawing.sheet import Drawing, Margins, Sheet
from apps.common.drawing.svg import BRAND_TINT, GROUND, INK, MUTED, PALE, ROOMY, SMALL
from apps.decks.drawings import legend
from apps.decks.drawings.legend import BOARDS, CONCRETE, HEAVY_WOOD, WOOD
from apps.engine.decks.outline import RIM
from apps.engine.decks.results import Deck, DeckPost
from apps.engine.quantities.units import Units

_WALL = 10.0
_SOIL_BELOW = 6.0


def section(deck: Deck, units: Units, width: float = ROOMY) -> Drawing:
    """The load path from the boards to the soil, at the most heavily loaded post."""
    outline, beam, guard = deck.outline, deck.beam, deck.guard
    post = max(deck.posts, key=lambda each: each.load)
    top = outline.height + (guard.height if guard else 12.0)
    right = max(outline.depth, beam.center + post.footing.diameter / 2 + 4)
    bounds = Bounds(-_WALL, -post.footing.depth - _SOIL_BELOW, right, top)
    sheet = Sheet(bounds, Margins(4, 54, 50, 8), width, 340, units)
    _surroundings(sheet)
    _frame(sheet, deck, post)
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


def _frame(sheet: Sheet, deck: Deck, post: DeckPost) -> None:
    outline, joists, beam, footing = deck.outline, deck.joists, deck.beam, post.footing
    under = joists.top - joists.size.depth

    def centered(size: float, bottom: float, top: float) -> Bounds:
        return Bounds(beam.center - size / 2, bottom, beam.center + size / 2, top)

    if footing.pier_diameter < footing.diameter:
        sheet.box("pier", centered(footing.pier_diameter, -footing.depth, 0), CONCRETE)
        sheet.box("footing", centered(footing.diameter, -footing.depth, footing.thickness - footing.depth), CONCRETE)
    else:
        sheet.box("footing", centered(footing.diameter, -footing.depth, 0), CONCRETE)
    sheet.box("post", centered(post.across, 0, post.height), HEAVY_WOOD)
    sheet.box("beam", centered(beam.width, beam.top - beam.size.depth, beam.top), HEAVY_WOOD, cut=True)
    sheet.box("joist", Bounds(RIM, under, outline.depth - RIM, joists.top), WOOD)
    sheet.box("ledger", Bounds(0, joists.top - deck.ledger.size.depth, RIM, joists.top), HEAVY_WOOD, cut=True)
    sheet.box("rim", Bounds(outline.depth - RIM, under, outline.depth, joists.top), WOOD, cut=True)
    if joists.cantilever:
        sheet.box("blocking", centered(RIM, under, joists.top), WOOD, cut=True)
    if deck.guard and outline.railing:
        half, top = deck.guard.size.thickness / 2, outline.height + deck.guard.height
        places = sorted({each.y for each in outline.railing.posts})
        sheet.box("railing", Bounds(places[0], outline.height + 3, places[-1], top), BRAND_TINT)
        for y in places:
            bottom = under if y == places[-1] else outline.height
            sheet.box("guard post", Bounds(y - half, bottom, y + half, top), HEAVY_WOOD)
    sheet.box("boards", Bounds(0, joists.top, outline.depth, outline.height), BOARDS, stroke=INK, stroke_width=0.4)


def _dimensions(sheet: Sheet, deck: Deck, post: DeckPost) -> None:
    outline, near, far = deck.outline, sheet.right + 10, sheet.right + 33
    stops = [0, deck.beam.center, *([outline.depth] if deck.joists.cantilever else [])]
    sheet.across("house to the beam's center, and any cantilever", stops, sheet.top - 11)
    sheet.across("depth", [0, outline.depth], sheet.top - 37)
    sheet.upright("post height", 0, post.height, near)
    sheet.upright("deck height", 0, outline.height, far)
    sheet.upright("footing depth", -post.footing.depth, 0, far)
    if deck.guard:
        sheet.upright("guard height", outline.height, outline.height + deck.guard.height, far)


def _notes(sheet: Sheet, deck: Deck, post: DeckPost) -> None:
    outline, joists, beam = deck.outline, deck.joists, deck.beam
    middle, angle = joists.top - joists.size.depth / 2, outline.boards.angle
    sheet.note(f"Boards: {outline.boards.name}{legend.laid(angle)}.", (beam.center * 0.3, outline.height), (12, -14))
    sheet.note(f"{legend.ledger_note(sheet, deck)} Each joist sits in a hanger.", (RIM / 2, middle), (16, 19))
    sheet.note(legend.joists_note(sheet, deck), (beam.center * 0.45, middle), (0, 20))
    sheet.note(legend.beam_note(deck), (beam.center, beam.top - beam.size.depth / 2), (-40, 9))
    sheet.note(f"Post: {post.size}, with a cap and a base.", (beam.center, post.height * 0.4), (-21, 0))
    footing = (beam.center, post.footing.thickness / 2 - post.footing.depth)
    pier = f" A {sheet.length(post.footing.pier_diameter)} pier rises from it to grade."
    has_pier = post.footing.pier_diameter < post.footing.diameter and post.footing.thickness < post.footing.depth
    reach = post.footing.diameter / 2 * sheet.scale + 16
    sheet.note(f"Footing: {legend.footing_words(sheet, post)}.{pier * has_pier}", footing, (-reach, 0))
    if deck.guard:
        text = f"Guard: {sheet.length(deck.guard.height)} high, on {deck.guard.size} posts that are not notched."
        text += " The railing between them is shown only in outline."
        sheet.note(text, (outline.depth - RIM - 2, outline.height + deck.guard.height * 0.6), (-20, 0))
