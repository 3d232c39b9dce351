"""The colors and the descriptions that the drawings share."""

from apps.common import wording
from apps.common.drawing.sheet import Sheet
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
    if piece.part in (BRACE, BRACE_PAD):
        return BRACING
    return WOOD if piece.part in (JOIST, RIM_JOIST, BLOCKING) else HEAVY_WOOD


def rating(sheet: Sheet, force: float) -> str:
    """The load that hardware must be rated for."""
    return wording.amount(force, FORCE, sheet.units, "up").replace(" ", "\N{NO-BREAK SPACE}")


def joists_note(sheet: Sheet, deck: Deck) -> str:
    """The joists, as the plan and the section call them out."""
    joists = deck.joists
    spacing, railing = sheet.length(joists.spacing, "down"), deck.brief.railing
    doubled = " Double the outer two, and any beside a guard post." if railing and railing.plies > 1 else ""
    blocked = " Put a row of blocks at midspan." if deck.brief.blocks_midspan else ""
    return f"Joists: {joists.size} at {spacing} on center, with a {joists.size} rim.{doubled}{blocked}"


def beam_note(deck: Deck) -> str:
    """The beam, as the plan and the section call it out."""
    spliced = ", spliced only over posts" if deck.beam.splices else ""
    blocked = " Block between the joists over it." if deck.joists.cantilever else ""
    return f"Beam: {deck.beam.name}, under the joists{spliced}.{blocked}"


def ledger_note(sheet: Sheet, ledger: DeckLedger) -> str:
    """The ledger and its fasteners."""
    return f"Ledger: {ledger.size}, with {ledger.fastener.name} at {sheet.length(ledger.spacing, 'down')}, staggered."


def footing_words(sheet: Sheet, post: DeckPost) -> str:
    """A post's footing."""
    footing = post.footing
    diameter, thickness, depth = (sheet.length(v, "up") for v in (footing.diameter, footing.thickness, footing.depth))
    return f"{diameter} round and at least {thickness} thick, with its underside {depth} below grade"


def laid(angle: float) -> str:
    """How the boards lie, if not square to the joists."""
    degrees = round(angle / DEGREE)
    return "" if degrees == 90 else f", at {degrees}° to the joists"
