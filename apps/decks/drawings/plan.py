"""The framing plan, seen from above with the house at the top."""

from itertools import pairwise

from apps.common.drawing.drawing import Drawing
from apps.common.drawing.scales import Room, width_of
from apps.common.drawing.scene import Bounds
from apps.common.drawing.sheet import Margins, Sheet
from apps.common.drawing.svg import BRAND, INK, MUTED, PALE, ROOMY, SMALL
from apps.decks.drawings import legend
from apps.decks.drawings.close_ups import in_plan
from apps.decks.drawings.legend import CONCRETE, HIDDEN
from apps.engine.decks import bracing, guard_blocks, row
from apps.engine.decks.brief import BEAM_SETBACK, RIM
from apps.engine.decks.pieces import set_out
from apps.engine.decks.results import Deck
from apps.engine.decks.solids import PAD, PIER, Piece
from apps.engine.decks.stairs import LANDING
from apps.engine.model.marks import first_mark
from apps.engine.model.materials import Role
from apps.engine.quantities.units import FOOT, Units

_WALL = 18  # On the canvas.
_TIE_LENGTH = 9.0


def framing_plan(deck: Deck, units: Units, room: Room | float = ROOMY) -> Drawing:
    """Every joist, post and footing in its place, with the dimensions to set them out by."""
    brief, pieces = deck.brief, set_out(deck)
    left, right = min(piece.x.start for piece in pieces), max(piece.x.end for piece in pieces)
    near, far = min(0.0, *(piece.y.start for piece in pieces)), max(piece.y.end for piece in pieces)
    below = 76 if len(deck.posts) > 2 or deck.beam.overhang else 52
    margins = Margins(24, 6 if brief.is_freestanding else _WALL + 2, 50, below)
    sheet = Sheet(
        Bounds(left, -far, right, -near), margins, room, min(width_of(room), 420) * (1.3 if deck.stair else 1), units
    )
    if not brief.is_freestanding:
        _house(sheet)
    _pieces(sheet, pieces)
    _dimensions(sheet, deck)
    _callouts(sheet, deck)
    _railing(sheet, deck)
    _stair(sheet, deck)
    ledger = deck.ledger
    other = f" The ledger is {ledger.species.name}." if ledger and ledger.species is not brief.species else ""
    sheet.note(f"Framing lumber: {brief.species.name}, No. 2 or better, treated or naturally durable.{other}")
    back = "back edge" if brief.is_freestanding else "house"
    seen = f"Left and right are as you see them from the deck's front, facing the {back}, and not from the street."
    return sheet.finish("Framing plan", seen)


def _house(sheet: Sheet) -> None:
    left, right = sheet.left - 10, sheet.right + 10
    sheet.canvas.rect(left, sheet.top - _WALL, right - left, _WALL, PALE, data_part="house")
    sheet.canvas.line((left, sheet.top), (right, sheet.top), stroke=INK, stroke_width=1.4)
    sheet.canvas.text((left + right) / 2, sheet.top - 5, "House", size=SMALL, fill=MUTED)


def _pieces(sheet: Sheet, pieces: list[Piece]) -> None:
    """From the ground up, without the boards. Posts come last, so that each shows through what it carries."""
    for slab in (piece for piece in pieces if piece.part is LANDING):
        sheet.box(legend.name(slab), in_plan(slab.x, slab.y), CONCRETE, stroke=MUTED)
    for pad in (piece for piece in pieces if piece.part is PAD or (piece.part is PIER and piece.z.end > 0)):
        center, radius = sheet.at(pad.x.center, -pad.y.center), pad.x.size / 2 * sheet.scale
        sheet.canvas.circle(center, radius, CONCRETE, stroke=MUTED, stroke_dasharray=HIDDEN, data_part=legend.name(pad))
    lumber = (piece for piece in pieces if piece.part.role in (Role.FRAMING, Role.POST))
    for piece in sorted(lumber, key=lambda piece: (piece.grain == "z", piece.z.end)):
        if piece.corners and piece.plane == "xy":
            corners = [sheet.at(x, -y) for x, y in piece.corners]
            sheet.canvas.polygon(
                corners, legend.fill(piece), stroke=MUTED, stroke_width=0.5, data_part=legend.name(piece)
            )
            continue
        box, solid = in_plan(piece.x, piece.y), BRAND if piece.for_guard else INK
        sheet.box(legend.name(piece), box, solid if piece.grain == "z" else legend.fill(piece), stroke_width=0.5)


def _dimensions(sheet: Sheet, deck: Deck) -> None:
    brief, beam, posts = deck.brief, deck.beam, deck.posts
    for number, post in enumerate(posts, first_mark()):
        sheet.canvas.text(
            sheet.at(post.center, 0)[0], sheet.bottom + 14, f"P{number}", size=SMALL, bold=True, if_clear=True
        )
    stops = sorted({0.0, *(post.position for post in posts), brief.width})
    if len(stops) > 2:
        sheet.across("beam spans", stops, sheet.bottom + 40, f"{len(posts) - 1} at {sheet.length(beam.span)}")
    sheet.across("width", [0, brief.width], sheet.bottom + (64 if len(stops) > 2 else 40))
    centers = [each.center for each in deck.beams]
    for number, center in enumerate(centers if len(centers) > 1 else (), 1):
        sheet.canvas.text(sheet.left - 4, sheet.at(0, -center)[1] + 4, f"B{number}", "end", size=SMALL, bold=True)
    for near, far in pairwise([0.0, *centers]):
        is_roomy = len(centers) == 1 and far * sheet.scale > 170
        if far > BEAM_SETBACK:
            words = sheet.length(far - near) + (" to the beam's center" if is_roomy else "")
            sheet.upright(
                "house to the beam's center" if not near else "between beams", -far, -near, sheet.right + 10, words
            )
    if deck.joists.cantilever:
        sheet.upright("cantilever", -brief.depth, -beam.center, sheet.right + 10)
    sheet.upright("depth", -brief.depth, 0, sheet.right + 33)


def _footings(sheet: Sheet, deck: Deck) -> None:
    """A note for each kind of post under each sort of beam."""
    for beam in {each.prefix: each for each in deck.beams}.values():
        alike = [f"B{number}" for number, each in enumerate(deck.beams, 1) if each.prefix == beam.prefix]
        under = f" under {', '.join(alike)}" if len(deck.beams) > 1 else ""
        for kind in dict.fromkeys(post.kind for post in beam.posts):
            numbers = [number for number, post in enumerate(beam.posts, first_mark()) if post.kind == kind]
            post, ends = (
                beam.posts[numbers[0] - first_mark()],
                dict.fromkeys(f"P{number}" for number in (numbers[0], numbers[-1])),
            )
            marks = (" and " if len(numbers) == 2 else " to ").join(ends)
            what = "a saddle" if post.mount == "saddle" else f"{post.size} post"
            text = f"{marks}{under}: {what}, on a footing {legend.footing_words(sheet, post)}."
            sheet.note(text, (post.center, -beam.center), (17, -19 if beam.center > 2 * FOOT else 19))


def _callouts(sheet: Sheet, deck: Deck) -> None:
    joists, beam, ties, posts = deck.joists, deck.beam, deck.ties, deck.posts
    if deck.ledger:
        sheet.note(legend.ledger_note(sheet, deck.ledger), (deck.brief.width * 0.62, -RIM / 2), (0, 17))
    middle = joists.positions[len(joists.positions) // 3]
    sheet.note(legend.joists_note(sheet, deck), (middle, -row.bays(deck.brief, joists.cantilever)[0].center), (14, -10))
    if any(abs(x - joists.spacing * number) > 1 / 32 for number, x in enumerate(joists.positions[1:-1], 1)):
        sheet.note(f"From the left edge, the joists' centers are at {', '.join(map(sheet.length, joists.positions))}.")
    sheet.note(legend.beam_note(deck), ((posts[-2].center + posts[-1].center) / 2, -beam.center), (0, -19))
    _footings(sheet, deck)
    if deck.bracing:
        leg = deck.bracing.legs[-1]
        y = (leg.inner.y.center + 3 * leg.outer.y.center) / 4
        text = f"Bracing: {bracing.in_words(deck.bracing)}, under the joists, with a pad at each end of each leg."
        sheet.note(text, (leg.x_at(y), -y), (17, 6))
        inner, outer = (
            ", ".join(sheet.length(getattr(each, end).x.center) for each in deck.bracing.legs)
            for end in ("inner", "outer")
        )
        where = " in the first bay" if deck.bracing.farther else ""
        sheet.note(
            f"From the left edge, the pads' centers{where} are at {inner} at the back, and at {outer} at the front."
        )
    if deck.xs:
        side = deck.xs.each[-1]
        sheet.note(legend.xs_note(sheet, deck), (side.at, -side.run.center), (-19, 12))
    if ties:
        for number, x in enumerate(ties.positions):
            # Two on one joist are on its two faces.
            shift = (2.2 if x in ties.positions[:number] else -2.2) / sheet.scale * (ties.positions.count(x) > 1)
            sheet.line("tie", (x + shift, 0), (x + shift, -_TIE_LENGTH), stroke=BRAND, stroke_width=3)
        text = f"{len(ties.positions)} lateral ties to the house, each rated for {legend.rating(sheet, ties.rating)}."
        sheet.note(text, (ties.positions[0], -_TIE_LENGTH), (20, 8))


def _railing(sheet: Sheet, deck: Deck) -> None:
    railing, guard = deck.brief.railing, deck.guard
    if not railing:
        return
    brief, shown = deck.brief, railing.posts[1]
    sort = guard.size if guard else "the railing's own"
    text = f"{len(railing.posts)} guard posts, {sort}, inside the rim. Block each side post across two spaces."
    if railing.on_joists:
        text += f" Put a joist tight against each post on the front{' or the back' if brief.is_freestanding else ''}."
    sheet.note(text, (shown.x, -shown.y), (19, -10))
    left, right = (guard_blocks.at_posts(brief, is_left) for is_left in (True, False))
    sides = {"each side": left} if left == right else {"the left": left, "the right": right}
    ends = [post for post in railing.posts if post.place != "side"]
    front, back = (sorted(post.x for post in ends if (2 * post.y > brief.depth) == is_far) for is_far in (True, False))
    across = {"the front and the back": front} if front == back else {"the front": front, "the back": back}
    start = "back edge" if brief.is_freestanding else "house"
    for lines, edge in ((sides, start), (across, "left edge")):
        for name, places in lines.items():
            if places:
                sheet.note(
                    f"Along {name}, guard posts are centered {', '.join(map(sheet.length, places))} from the {edge}."
                )


def _stair(sheet: Sheet, deck: Deck) -> None:
    if deck.stair and (stair := deck.brief.stair):
        middle, out = stair.at + stair.width / 2, deck.stair.run / 2
        x, y = {
            "left": (-out, middle),
            "right": (deck.brief.width + out, middle),
            "front": (middle, deck.brief.depth + out),
            "back": (middle, -out),
        }[stair.side]
        sheet.note(legend.stair_note(sheet, deck), (x, -y), (10, 10))
