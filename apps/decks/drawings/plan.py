"""The framing plan, seen from above with the house at the top."""

from itertools import pairwise

from apps.common.drawing.scene import Bounds
from apps.common.drawing.sheet import Drawing, Margins, Sheet
from apps.common.drawing.svg import BRAND, INK, MUTED, PALE, ROOMY, SMALL
from apps.decks.drawings import legend
from apps.decks.drawings.legend import CONCRETE, HEAVY_WOOD, HIDDEN, WOOD
from apps.engine.decks.outline import RIM
from apps.engine.decks.results import Deck
from apps.engine.quantities.units import Units

_WALL = 18  # On the canvas.
_TIE_LENGTH = 9.0


def framing_plan(deck: Deck, units: Units, width: float = ROOMY) -> Drawing:
    """Every joist, post and footing in its place, with the dimensions to set them out by."""
    outline, beam = deck.outline, deck.beam
    left = min(0.0, *(post.center - post.footing.diameter / 2 for post in deck.posts))
    outer = max(outline.depth, *(beam.center + post.footing.diameter / 2 for post in deck.posts))
    bounds = Bounds(left, -outer, outline.width - left, 0)
    sheet = Sheet(bounds, Margins(24, _WALL + 2, 50, 76 if len(deck.posts) > 2 else 52), width, min(width, 420), units)
    _house(sheet)
    _supports(sheet, deck)
    _frame(sheet, deck)
    _dimensions(sheet, deck)
    _notes(sheet, deck)
    _railing(sheet, deck)
    other = f" The ledger is {deck.ledger.species.name}." * (deck.ledger.species is not outline.species)
    sheet.note(f"Framing lumber: {outline.species.name}, No. 2 or better, treated or naturally durable.{other}")
    return sheet.finish("Framing plan")


def _box(sheet: Sheet, part: str, x: tuple[float, float], out: tuple[float, float], fill: str) -> None:
    sheet.box(part, Bounds(x[0], -out[1], x[1], -out[0]), fill, stroke_width=0.5)


def _around(center: float, size: float) -> tuple[float, float]:
    return center - size / 2, center + size / 2


def _house(sheet: Sheet) -> None:
    left, right = sheet.left - 10, sheet.right + 10
    sheet.canvas.rect(left, sheet.top - _WALL, right - left, _WALL, PALE, data_part="house")
    sheet.canvas.line((left, sheet.top), (right, sheet.top), stroke=INK, stroke_width=1.4)
    sheet.canvas.text((left + right) / 2, sheet.top - 5, "House", size=SMALL, fill=MUTED)


def _supports(sheet: Sheet, deck: Deck) -> None:
    beam = deck.beam
    for number, post in enumerate(deck.posts, 1):
        center, radius = sheet.at(post.center, -beam.center), post.footing.diameter / 2 * sheet.scale
        sheet.canvas.circle(center, radius, CONCRETE, stroke=MUTED, stroke_dasharray=HIDDEN, data_part="footing")
        sheet.canvas.text(center[0], sheet.bottom + 14, f"P{number}", size=SMALL, bold=True, if_clear=True)
    _box(sheet, "beam", (0, deck.outline.width), _around(beam.center, beam.width), HEAVY_WOOD)


def _frame(sheet: Sheet, deck: Deck) -> None:
    width, depth, joists = deck.outline.width, deck.outline.depth, deck.joists
    for x in joists.positions:
        _box(sheet, "joist", _around(x, RIM), (RIM, depth - RIM), WOOD)
    _box(sheet, "ledger", (0, width), (0, RIM), HEAVY_WOOD)
    _box(sheet, "rim", (0, width), (depth - RIM, depth), WOOD)
    for start, end in pairwise(joists.positions) if joists.cantilever else ():
        _box(sheet, "blocking", (start + RIM / 2, end - RIM / 2), _around(deck.beam.center, RIM), WOOD)
    for post in deck.posts:
        _box(sheet, "post", _around(post.center, post.along), _around(deck.beam.center, post.across), INK)
    for x in deck.ties.positions:
        sheet.line("tie", (x, 0), (x, -_TIE_LENGTH), stroke=BRAND, stroke_width=3)


def _dimensions(sheet: Sheet, deck: Deck) -> None:
    outline, beam, posts = deck.outline, deck.beam, deck.posts
    spans = f"{len(posts) - 1} at {sheet.length(beam.span)}"
    if len(posts) > 2:
        sheet.across("beam spans", [post.position for post in posts], sheet.bottom + 40, spans)
    sheet.across("width", [0, outline.width], sheet.bottom + (64 if len(posts) > 2 else 40))
    to_beam = sheet.length(beam.center) + " to the beam's center" * (beam.center * sheet.scale > 170)
    sheet.upright("house to the beam's center", -beam.center, 0, sheet.right + 10, to_beam)
    if deck.joists.cantilever:
        sheet.upright("cantilever", -outline.depth, -beam.center, sheet.right + 10)
    sheet.upright("depth", -outline.depth, 0, sheet.right + 33)


def _notes(sheet: Sheet, deck: Deck) -> None:
    joists, beam, ties, posts = deck.joists, deck.beam, deck.ties, deck.posts
    sheet.note(legend.ledger_note(sheet, deck), (deck.outline.width * 0.62, -RIM / 2), (0, 17))
    middle = joists.positions[len(joists.positions) // 3]
    sheet.note(legend.joists_note(sheet, deck), (middle, -beam.center / 2), (14, -10))
    sheet.note(legend.beam_note(deck), ((posts[-2].center + posts[-1].center) / 2, -beam.center), (0, -19))
    for is_end in (True, False):
        numbers = [number for number, post in enumerate(posts, 1) if post.is_end == is_end]
        if numbers:
            post = posts[numbers[0] - 1]
            marks = (" and " if is_end or len(numbers) == 2 else " to ").join(
                dict.fromkeys(f"P{number}" for number in (numbers[0], numbers[-1]))
            )
            text = f"{marks}: {post.size} post, on a footing {legend.footing_words(sheet, post)}."
            sheet.note(text, (post.center, -beam.center), (17, -19))
    text = f"{len(ties.positions)} lateral ties to the house, each rated for {legend.rating(sheet, ties.rating)}."
    sheet.note(text, (ties.positions[0], -_TIE_LENGTH), (14, 12))


def _railing(sheet: Sheet, deck: Deck) -> None:
    railing, guard, joists = deck.outline.railing, deck.guard, deck.joists.positions
    if not (railing and guard):
        return
    size = guard.size.thickness
    for post in railing.posts:
        if post.place == "front":
            start, end = next(pair for pair in pairwise(joists) if pair[0] < post.x < pair[1])
        else:
            start, end = (
                (joists[0], joists[:3][-1]) if post.x < deck.outline.width / 2 else (joists[-3:][0], joists[-1])
            )
        behind = post.y + (size + RIM) / 2 * (1 if post.place == "side" else -1)
        _box(sheet, "guard blocking", (start + RIM / 2, end - RIM / 2), _around(behind, RIM), WOOD)
        _box(sheet, "guard post", _around(post.x, size), _around(post.y, size), BRAND)
    shown = railing.posts[1]
    text = f"{len(railing.posts)} guard posts, {guard.size}, inside the rim. Block each side post back to two joists."
    if any(post.place == "front" for post in railing.posts):
        text += " Put a joist tight against each post on the front."
    sheet.note(text, (shown.x, -shown.y), (-19, -10))
    for name, places in (
        ("Along each side, guard posts stand {} from the house", [p.y for p in railing.posts if p.x == shown.x]),
        ("Along the front, they stand {} from the left edge", [p.x for p in railing.posts if p.place != "side"]),
    ):
        sheet.note(name.format(", ".join(map(sheet.length, places))) + ", to their centers.")
