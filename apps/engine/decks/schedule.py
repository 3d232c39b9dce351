"""All that a deck's checks assume, as things to build, and the cautions that go with a design."""

from collections.abc import Iterator

from apps.engine.decks import stock
from apps.engine.decks.outline import GUARD_NEEDED_ABOVE, RIM, Outline
from apps.engine.decks.results import Deck, DeckGuard, DeckPost
from apps.engine.framing import guard_posts, requirements
from apps.engine.framing.posts import NO_OWN_VALUES
from apps.engine.model.results import Note
from apps.engine.quantities.formatting import write_length, write_quantity
from apps.engine.quantities.units import FOOT, FORCE, PRESSURE, Units

_NEAR_THE_HOUSE = 5 * FOOT  # Within this, the ground is likely to be backfill.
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


def installation(deck: Deck, units: Units) -> list[tuple[str, str]]:
    """The schedule of a design that passes, as (item, what to build)."""
    outline, joists, beam, ledger, ties = deck.outline, deck.joists, deck.beam, deck.ledger, deck.ties

    def length(value: float) -> str:
        return write_length(value, units)

    has_extra = outline.railing and any(post.place == "front" for post in outline.railing.posts)
    extra = " Put one tight against each guard post on the front." if has_extra else ""
    beyond = f" and {length(joists.cantilever)} past its center" if joists.cantilever else ""
    ends = requirements.joist_ends(joists.size, joists.seat, bool(joists.cantilever), units)
    span, height = (write_length(each, units, "up") for each in (beam.span, deck.posts[0].height))
    soil = write_quantity(outline.soil_bearing, PRESSURE, units)
    lines = [
        ("Lumber", requirements.lumber(outline.species)),
        (
            "Joists",
            f"{joists.size} at {length(joists.spacing)} on center or closer, in one piece from the ledger to the "
            f"beam{beyond}.{extra} {ends} Fix a {joists.size} rim to each with three No. 10 × 3 in screws.",
        ),
        (
            "Beam",
            f"{beam.name}, centered {length(beam.center)} from the house, on posts no more than "
            f"{span} apart and flush with its ends. {requirements.beam(beam.plies, units)}",
        ),
        (
            "Posts",
            f"{len(deck.posts)} of {deck.posts[0].size}, no more than {height} tall, "
            f"treated for ground contact. {requirements.POST}",
        ),
        ("Footings", f"{_footings(deck, units)} {requirements.footing(units)} The soil must carry {soil}."),
        (
            "Ledger",
            f"{ledger.species.name} {ledger.size}, treated, No. 2 or better, with {ledger.fastener.name} at "
            f"{length(ledger.spacing)} or closer. Start {length(ledger.end_distance)} from each end of each board.",
        ),
        *requirements.ledger(ledger.fastener, units),
        (
            "Lateral ties",
            f"{len(ties.positions)} tension ties from the joists into the house's floor framing, each rated for "
            f"{write_quantity(ties.rating, FORCE, units, 'up')}, with one within {length(24)} of each end of the deck.",
        ),
        (
            "Hardware",
            "Every connector must be rated by its maker for the listed loads in wet service and in this species, and "
            "be fixed with all of its specified fasteners. Use hot-dip galvanized or stainless steel throughout.",
        ),
    ]
    return lines + ([("Guard posts", _guard(deck.guard, units))] if deck.guard else [])


def _footings(deck: Deck, units: Units) -> str:
    def one(where: str, post: DeckPost) -> str:
        footing = post.footing
        sizes = (footing.diameter, footing.thickness, footing.depth, footing.pier_diameter)
        diameter, thickness, depth, pier = (write_length(size, units, "up") for size in sizes)
        top = f"a {pier} pier up to grade" if footing.pier_diameter < footing.diameter else "the hole filled to grade"
        return f"Under {where}: {diameter} round, at least {thickness} thick and {depth} deep, with {top}."

    inner = [one("each inner post", post) for post in deck.posts[1:-1][:1]]
    near = ["So near the house, dig down to the level of its own footing."] * (deck.beam.center < _NEAR_THE_HOUSE)
    return " ".join([one("each end post", deck.posts[0]), *inner, *near])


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


def outline_notes(outline: Outline, units: Units) -> Iterator[Note]:
    """Cautions that hold however the deck is framed."""
    if outline.needs_guard and not outline.railing:
        text = (
            f"A deck more than {write_length(GUARD_NEEDED_ABOVE, units)} above grade needs a guard, and none was "
            "chosen. Choose a railing before you order, because its posts can call for deeper joists."
        )
        yield Note("guard_needed", text, "caution")
    if outline.depth > outline.width:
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
    if max(deck.outline.depth - 2 * RIM, deck.beam.span) > stock.LONGEST:
        longest = write_length(stock.LONGEST, units)
        yield Note(
            "special_order", f"Some of the lumber is longer than {longest}, so a yard may have to order it.", "caution"
        )
    if deck.posts[0].size.is_timber and not deck.outline.species.timber:
        yield NO_OWN_VALUES
