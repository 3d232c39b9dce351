"""The colors and the descriptions that the drawings share."""

from apps.common import wording
from apps.common.drawing.sheet import Sheet
from apps.engine.decks.cross_bracing import X_BRACE
from apps.engine.decks.results import Deck
from apps.engine.decks.solids import BLOCKING, BRACE, BRACE_PAD, JOIST, RIM_JOIST, Piece
from apps.engine.decks.supports.ledger import DeckLedger
from apps.engine.decks.supports.posts import DeckPost
from apps.engine.model.materials import Role
from apps.engine.quantities.units import DEGREE, FORCE

WOOD = "#f1e3c8"
HEAVY_WOOD = "#d9b982"  # The beam, the ledger and the posts.
BRACING = "#c9dcc0"
BOARDS = "#8d7b68"
CONCRETE = "#d5d9dc"
HIDDEN = "4 2.5"  # The dashes of what lies behind or below.


def name(piece: Piece) -> str:
    """What a drawing's markup calls a piece."""
    return piece.part.code.removeprefix("deck-").replace("-", " ")


def fill(piece: Piece) -> str:
    """The color of a piece of lumber or concrete."""
    if piece.part.role is Role.CONCRETE:
        return CONCRETE
    if piece.part in (BRACE, BRACE_PAD, X_BRACE):
        return BRACING
    return WOOD if piece.part in (JOIST, RIM_JOIST, BLOCKING) else HEAVY_WOOD


def rating(sheet: Sheet, force: float) -> str:
    """The load that hardware must be rated for."""
    return wording.amount(force, FORCE, sheet.units, "up").replace(" ", "\N{NO-BREAK SPACE}")


def joists_note(sheet: Sheet, deck: Deck) -> str:
    """The joists, as the plan and the section call them out."""
    brief, joists = deck.brief, deck.joists
    rim = "" if brief.frame.is_flush else f", with a {joists.size} rim"
    beside = ", and any beside a guard post" if brief.railing else ""
    doubled = f" Double the outer two{beside}." if brief.edge_plies > 1 else ""
    blocked = f" Put a row of blocks at {'each ' if brief.bays > 1 else ''}midspan." if brief.blocks_midspan else ""
    return f"Joists: {joists.size} at {sheet.length(joists.spacing, 'down')} on center{rim}.{doubled}{blocked}"


def beam_note(deck: Deck) -> str:
    """The beams, as every view calls them out."""
    brief, count = deck.brief, len(deck.beams)
    spliced = ", spliced only over posts" if deck.beam.splices else ""
    where = "level with the joists" if brief.frame.is_flush else "under the joists"
    over = "it" if count == 1 else "each" if deck.joists.cantilever else "each inner one"
    is_blocked = not brief.frame.is_flush and (deck.joists.cantilever or brief.bays > 1)
    blocked = f" Block between the joists over {over}." if is_blocked else ""
    return f"{'Beam' if count == 1 else f'{count} beams'}: {deck.beam.name}, {where}{spliced}.{blocked}"


def post_note(post: DeckPost) -> str:
    """What stands under a beam."""
    return {
        "base": f"{post.size} post, with a cap and a base",
        "set": f"{post.size} post, set in its pier, with a cap",
        "saddle": "saddle on a raised pier",
    }[post.mount]


def xs_note(sheet: Sheet, deck: Deck) -> str:
    assert deck.xs
    bolts = f"two {sheet.length(deck.xs.bolt)} bolts at each end"
    return f"An X of 2x6s on each side, on opposite faces of the posts, with {bolts} and one at the crossing."


def stair_note(sheet: Sheet, deck: Deck) -> str:
    stair = deck.brief.stair
    assert deck.stair and stair
    edge = "left edge" if not stair.is_at_a_side else "back edge" if deck.brief.is_freestanding else "house"
    return (
        f"Stairs at the {stair.side}: {deck.stair.risers} risers, {sheet.length(stair.width)} wide, starting "
        f"{sheet.length(stair.at)} from the {edge}."
    )


def ledger_note(sheet: Sheet, ledger: DeckLedger) -> str:
    """The ledger and its fasteners."""
    return f"Ledger: {ledger.size}, with {ledger.fastener.name} at {sheet.length(ledger.spacing, 'down')}, staggered."


def footing_words(sheet: Sheet, post: DeckPost) -> str:
    """A post's footing."""
    footing = post.footing
    diameter, thickness, depth = (sheet.length(v, "up") for v in (footing.diameter, footing.thickness, footing.depth))
    if not footing.has_pier:
        return f"{diameter} round and {depth} deep, filled with concrete up to grade"
    return f"{diameter} round and at least {thickness} thick, with its underside {depth} below grade"


def laid(angle: float) -> str:
    """How the boards lie, if not square to the joists."""
    degrees = round(angle / DEGREE)
    return "" if degrees == 90 else f", at {degrees}° to the joists"
