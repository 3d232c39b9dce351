"""All that a deck's checks assume, as things to build, and the cautions that go with a design."""

from collections.abc import Iterator

from apps.engine.decks import stock
from apps.engine.decks.brief import GUARD_NEEDED_ABOVE, RIM, Brief
from apps.engine.decks.results import Deck, DeckGuard
from apps.engine.framing import guard_posts, requirements
from apps.engine.model.results import Instruction, Note
from apps.engine.quantities.formatting import write_length, write_quantity
from apps.engine.quantities.tolerances import TINY_LENGTH
from apps.engine.quantities.units import FORCE, Units

_HARDWARE = Instruction(
    "Hardware",
    "Every connector must be rated by its maker for the listed loads in wet service and in this species, and "
    "be fixed with all of its specified fasteners. Use hot-dip galvanized or stainless steel throughout.",
    "hardware",
)
_SCOPE = Note(
    "deck_scope",
    "Stairs, a roof and a hot tub are not covered. The house's wall and floor must be able to carry the ledger and the "
    "ties, which is for others to confirm.",
)
_DEEP = Note(
    "deeper_than_wide",
    "This deck is deeper than it is wide, so it is more likely to sway. Ask an engineer about bracing it.",
    "caution",
)


def installation(deck: Deck, units: Units) -> list[Instruction]:
    """The schedule of a design that passes."""
    lines = [
        Instruction("Lumber", requirements.lumber(deck.brief.species), "lumber"),
        Instruction("Joists", _joists(deck, units), "joists"),
        *(line for support in reversed(deck.supports) for line in support.schedule(deck, units)),
        _HARDWARE,
    ]
    return [*lines, Instruction("Guard posts", _guard(deck.guard, units), "guard_posts")] if deck.guard else lines


def _joists(deck: Deck, units: Units) -> str:
    joists, railing, (inner, outer) = deck.joists, deck.brief.railing, deck.supports
    has_extra = railing and any(post.place == "front" for post in railing.posts)
    extra = " Put one tight against each guard post on the front." if has_extra else ""
    beyond = f" and {write_length(joists.cantilever, units)} past its center" if joists.cantilever else ""
    ends = requirements.joist_ends(joists.size, joists.seat, bool(joists.cantilever), units)
    return (
        f"{joists.size} at {write_length(joists.spacing, units)} on center or closer, in one piece from the "
        f"{inner.noun} to the {outer.noun}{beyond}.{extra} {ends} "
        f"Fix a {joists.size} rim to each with three No. 10 × 3 in screws."
    )


def _guard(guard: DeckGuard, units: Units) -> str:
    edge, shift = write_length(guard_posts.EDGE_DISTANCE, units), write_length(0.625, units)
    bolts = "each bolt" if guard.hold_downs > 1 else "the top bolt"
    return (
        f"{guard.size} treated southern pine, No. 2 or better, not notched, inside the rim. Use two 1/2 in "
        f"through-bolts with washers, {edge} from the joist's edges, and on {bolts} a hold-down that is rated for "
        f"{write_quantity(guard.tension or 0.0, FORCE, units, 'up')}. Along the sides, tie each post through "
        f"full-depth blocking to two joists. Connect a corner post in both directions, with its second pair of bolts "
        f"{shift} nearer the edges to clear the first. Never rely on bolts or lag screws in the rim alone."
    )


def brief_notes(brief: Brief, units: Units) -> Iterator[Note]:
    """Cautions that hold however the deck is framed."""
    if brief.needs_guard and not brief.railing:
        text = (
            f"A deck more than {write_length(GUARD_NEEDED_ABOVE, units)} above grade needs a guard, and none was "
            "chosen. Choose a railing before you order, because its posts can call for deeper joists."
        )
        yield Note("guard_needed", text, "caution")
    if brief.depth > brief.width:
        yield _DEEP
    yield _SCOPE


def deck_notes(deck: Deck, units: Units) -> Iterator[Note]:
    """Cautions about one design."""
    if deck.guard and (deck.guard.tension or 0.0) > guard_posts.USUAL_HOLD_DOWN:
        needed, usual = (
            write_quantity(each or 0.0, FORCE, units) for each in (deck.guard.tension, guard_posts.USUAL_HOLD_DOWN)
        )
        text = f"The guard posts need hold-downs that are rated for {needed}, and the usual ones are rated for {usual}."
        yield Note("unusual_hold_downs", text, "caution")
    cuts = [piece.length for support in deck.supports for piece in support.pieces(deck)]
    if max([deck.brief.depth - 2 * RIM, *cuts]) > stock.LONGEST + TINY_LENGTH:
        longest = write_length(stock.LONGEST, units)
        yield Note(
            "special_order", f"Some of the lumber is longer than {longest}, so a yard may have to order it.", "caution"
        )
    for support in deck.supports:
        yield from support.notes(deck)
