"""The framing plan, seen from above with the house at the top."""

from apps.common.drawing.scene import Bounds
from apps.common.drawing.sheet import Drawing, Margins, Sheet
from apps.common.drawing.svg import BRAND, INK, MUTED, PALE, ROOMY, SMALL
from apps.decks.drawings import legend
from apps.decks.drawings.legend import CONCRETE, HIDDEN
from apps.engine.decks import bracing
from apps.engine.decks.brief import RIM
from apps.engine.decks.pieces import set_out
from apps.engine.decks.results import Deck
from apps.engine.decks.solids import PAD, Piece
from apps.engine.model.materials import Role
from apps.engine.quantities.units import Units

_WALL = 18  # On the canvas.
_TIE_LENGTH = 9.0


def framing_plan(deck: Deck, units: Units, width: float = ROOMY) -> Drawing:
    """Every joist, post and footing in its place, with the dimensions to set them out by."""
    brief, pieces = deck.brief, set_out(deck)
    left, outer = min(piece.x.start for piece in pieces), max(piece.y.end for piece in pieces)
    bounds = Bounds(left, -outer, brief.width - left, 0)
    sheet = Sheet(bounds, Margins(24, _WALL + 2, 50, 76 if len(deck.posts) > 2 else 52), width, min(width, 420), units)
    _house(sheet)
    _pieces(sheet, pieces)
    _dimensions(sheet, deck)
    _callouts(sheet, deck)
    _railing(sheet, deck)
    ledger = deck.ledger
    other = f" The ledger is {ledger.species.name}." if ledger and ledger.species is not brief.species else ""
    sheet.note(f"Framing lumber: {brief.species.name}, No. 2 or better, treated or naturally durable.{other}")
    return sheet.finish("Framing plan")


def _house(sheet: Sheet) -> None:
    left, right = sheet.left - 10, sheet.right + 10
    sheet.canvas.rect(left, sheet.top - _WALL, right - left, _WALL, PALE, data_part="house")
    sheet.canvas.line((left, sheet.top), (right, sheet.top), stroke=INK, stroke_width=1.4)
    sheet.canvas.text((left + right) / 2, sheet.top - 5, "House", size=SMALL, fill=MUTED)


def _pieces(sheet: Sheet, pieces: list[Piece]) -> None:
    """From the ground up, without the boards. Posts come last, so that each shows through what it carries."""
    for pad in (piece for piece in pieces if piece.part is PAD):
        center, radius = sheet.at(pad.x.center, -pad.y.center), pad.x.size / 2 * sheet.scale
        sheet.canvas.circle(center, radius, CONCRETE, stroke=MUTED, stroke_dasharray=HIDDEN, data_part=legend.name(pad))
    lumber = (piece for piece in pieces if piece.part.role in (Role.FRAMING, Role.POST))
    for piece in sorted(lumber, key=lambda piece: (piece.grain == "z", piece.z.end)):
        if piece.corners:
            corners = [sheet.at(x, -y) for x, y in piece.corners]
            sheet.canvas.polygon(
                corners, legend.fill(piece), stroke=MUTED, stroke_width=0.5, data_part=legend.name(piece)
            )
            continue
        box, solid = Bounds(piece.x.start, -piece.y.end, piece.x.end, -piece.y.start), BRAND if piece.for_guard else INK
        sheet.box(legend.name(piece), box, solid if piece.grain == "z" else legend.fill(piece), stroke_width=0.5)


def _dimensions(sheet: Sheet, deck: Deck) -> None:
    brief, beam, posts = deck.brief, deck.beam, deck.posts
    for number, post in enumerate(posts, 1):
        sheet.canvas.text(
            sheet.at(post.center, 0)[0], sheet.bottom + 14, f"P{number}", size=SMALL, bold=True, if_clear=True
        )
    spans = f"{len(posts) - 1} at {sheet.length(beam.span)}"
    if len(posts) > 2:
        sheet.across("beam spans", [post.position for post in posts], sheet.bottom + 40, spans)
    sheet.across("width", [0, brief.width], sheet.bottom + (64 if len(posts) > 2 else 40))
    to_beam = sheet.length(beam.center) + (" to the beam's center" if beam.center * sheet.scale > 170 else "")
    sheet.upright("house to the beam's center", -beam.center, 0, sheet.right + 10, to_beam)
    if deck.joists.cantilever:
        sheet.upright("cantilever", -brief.depth, -beam.center, sheet.right + 10)
    sheet.upright("depth", -brief.depth, 0, sheet.right + 33)


def _callouts(sheet: Sheet, deck: Deck) -> None:
    joists, beam, ties, posts = deck.joists, deck.beam, deck.ties, deck.posts
    if deck.ledger:
        sheet.note(legend.ledger_note(sheet, deck.ledger), (deck.brief.width * 0.62, -RIM / 2), (0, 17))
    middle = joists.positions[len(joists.positions) // 3]
    sheet.note(legend.joists_note(sheet, deck), (middle, -beam.center / 2), (14, -10))
    if any(abs(x - joists.spacing * number) > 1 / 32 for number, x in enumerate(joists.positions[1:-1], 1)):
        sheet.note(f"From the left edge, the joists' centers are at {', '.join(map(sheet.length, joists.positions))}.")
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
    if deck.bracing:
        leg = deck.bracing.legs[-1]
        y = (leg.inner.y.center + 3 * leg.outer.y.center) / 4
        text = f"Bracing: {bracing.in_words(deck.bracing)}, under the joists, with a pad at each end of each leg."
        sheet.note(text, (leg.x_at(y), -y), (17, 6))
        inner, outer = (
            ", ".join(sheet.length(getattr(each, end).x.center) for each in deck.bracing.legs)
            for end in ("inner", "outer")
        )
        sheet.note(f"From the left edge, the pads' centers are at {inner} by the house, and at {outer} by the beam.")
    if ties:
        for number, x in enumerate(ties.positions):
            # Two on one joist are on its two faces.
            shift = (2.2 if x in ties.positions[:number] else -2.2) / sheet.scale * (ties.positions.count(x) > 1)
            sheet.line("tie", (x + shift, 0), (x + shift, -_TIE_LENGTH), stroke=BRAND, stroke_width=3)
        text = f"{len(ties.positions)} lateral ties to the house, each rated for {legend.rating(sheet, ties.rating)}."
        sheet.note(text, (ties.positions[0], -_TIE_LENGTH), (20, 8))


def _railing(sheet: Sheet, deck: Deck) -> None:
    railing, guard = deck.brief.railing, deck.guard
    if not (railing and guard):
        return
    shown = railing.posts[1]
    text = f"{len(railing.posts)} guard posts, {guard.size}, inside the rim. Block each side post across two spaces."
    if any(post.place == "front" for post in railing.posts):
        text += " Put a joist tight against each post on the front."
    sheet.note(text, (shown.x, -shown.y), (-19, -10))
    for name, places in (
        ("Along each side, guard posts stand {} from the house", [p.y for p in railing.posts if p.x == shown.x]),
        ("Along the front, they stand {} from the left edge", [p.x for p in railing.posts if p.place != "side"]),
    ):
        sheet.note(name.format(", ".join(map(sheet.length, places))) + ", to their centers.")
