"""All that a deck's checks assume, as things to build, and the cautions that go with a design."""

from collections.abc import Iterator
from math import sin

from apps.engine.decks import bracing, cross_bracing, guard, stock
from apps.engine.decks.brief import GUARD_NEEDED_ABOVE, RIM, Brief
from apps.engine.decks.results import Deck
from apps.engine.decks.row import clearance, joist_runs
from apps.engine.framing import guard_posts, requirements
from apps.engine.framing.requirements import NAIL_SPACING
from apps.engine.model.materials import NEAR_THE_GROUND
from apps.engine.model.results import Instruction, Note
from apps.engine.quantities.formatting import whole, write_length, write_quantity
from apps.engine.quantities.tolerances import TINY_LENGTH
from apps.engine.quantities.units import FORCE, Units

_HARDWARE = Instruction(
    "Hardware",
    "Every connector must have the listed catalog ratings or more, for this species and with all of its specified "
    "fasteners. Read a downward rating from the catalog's column for floors. Uplift and sideways loads act at the same "
    "time. Use hot-dip galvanized or stainless steel throughout.",
    "hardware",
)
_SCOPE = "A roof, a pergola, a hot tub and earthquakes are not covered."
_HOUSE = " The house's wall and floor must be able to carry the ledger and the ties, which is for others to confirm."
_APART = " The deck must not be fixed to the house, or lean on it."
_DEEP = Note(
    "deeper_than_wide",
    "This deck is deeper than it is wide, so it is more likely to sway. Ask an engineer about bracing it.",
    "caution",
)


def installation(deck: Deck, units: Units) -> list[Instruction]:
    """The schedule of a design that passes."""
    lumber = requirements.lumber(deck.brief.species)
    if deck.xs or clearance(deck.brief, deck.choice) < NEAR_THE_GROUND:
        lumber += (
            f" Any within {write_length(NEAR_THE_GROUND, units)} of the ground must be treated for ground contact."
        )
    lines = [
        Instruction("Lumber", lumber, "lumber"),
        Instruction("Joists", _joists(deck, units), "joists"),
        *(line for support in reversed(deck.supports) for line in support.schedule(deck, units)),
        *bracing.schedule(deck, units),
        *cross_bracing.schedule(deck, units),
        _HARDWARE,
        *guard.schedule(deck, units),
        *(deck.stair.schedule(units) if deck.stair else ()),
    ]
    if wind := deck.brief.wind:
        boards = deck.brief.boards
        pull = wind.on_deck * (boards.width + boards.gap) * deck.joists.spacing / sin(boards.angle)
        force = write_quantity(whole(pull, "up"), FORCE, units, "up")
        text = f"At every joist, each board's screws or clips must hold {force} of uplift."
        lines.insert(0, Instruction("Boards in the wind", text, "board_uplift"))
    return lines


def _joists(deck: Deck, units: Units) -> str:
    brief, joists, railing, flush = deck.brief, deck.joists, deck.brief.railing, deck.brief.frame.is_flush
    run = f"from the {deck.supports[0].noun} to the beam" if len(deck.beams) == 1 else "across each bay"
    if joists.cantilever:
        past = "its" if len(deck.beams) == 1 else "each outer beam's" if brief.is_freestanding else "the outer beam's"
        run += f" and {write_length(joists.cantilever, units)} past {past} center"
    said = [f"{joists.size} at {write_length(joists.spacing, units)} on center or closer, in one piece {run}."]
    if has_front := railing and railing.on_joists:
        said.append(
            f"Put one tight against each guard post on the front{' or the back' if brief.is_freestanding else ''}."
        )
    if brief.edge_plies > 1:
        which = "those and the two outer joists" if has_front else "the two outer joists"
        said.append(f"Double {which}, with two rows of 10d nails at {write_length(NAIL_SPACING, units)}.")
    if brief.bays > 1:
        meet = "on the two faces of an inner beam" if flush else "over an inner beam's center, with blocks between them"
        said.append(f"They meet in line {meet}. Join each pair with a strap.")
        if deck.ties:
            said.append("A tied joist, which is one in line with a tie to the house, takes the stronger strap.")
    said.append(requirements.joist_ends(joists.size, joists.seat, bool(joists.cantilever), units))
    if brief.blocks_midspan:
        said.append(f"Put a row of full-depth blocks at {'each ' if brief.bays > 1 else ''}midspan.")
    if not flush:
        ends = "both ends of " if brief.is_freestanding else ""
        said.append(f"Fix a {joists.size} rim to {ends}each joist with three No. 10 × 3 in screws.")
    if any(each.part.code == "deck-stair-rim-angle" for each in deck.connectors):
        said.append("Add a framing angle from the rim to each joist behind the stair, and to the next on each side.")
    if any(each.part.code == "deck-stair-block-strap" for each in deck.connectors):
        said.append("Put a block behind each of the stair's ties, and strap it to the next joist.")
    return " ".join(said)


def brief_notes(brief: Brief, units: Units) -> Iterator[Note]:
    """Cautions that hold however the deck is framed."""
    if brief.needs_guard and not brief.railing:
        text = (
            f"A deck more than {write_length(GUARD_NEEDED_ABOVE, units)} above grade needs a guard, and none was "
            "chosen. Choose a railing before you order, because its posts can call for deeper joists."
        )
        yield Note("guard_needed", text, "caution")
    if brief.depth > brief.width and not brief.is_braced:
        yield _DEEP
    yield Note("deck_scope", _SCOPE + (_APART if brief.is_freestanding else _HOUSE))


def deck_notes(deck: Deck, units: Units) -> Iterator[Note]:
    """Cautions about one design."""
    if deck.guard and deck.guard.rating > guard_posts.USUAL_HOLD_DOWN:
        needed, usual = (
            write_quantity(each, FORCE, units) for each in (deck.guard.rating, guard_posts.USUAL_HOLD_DOWN)
        )
        text = f"The guard posts need hold-downs that are rated for {needed}, and the usual ones are rated for {usual}."
        yield Note("unusual_hold_downs", text, "caution")
    if deck.guard and (deck.guard.tension or 0.0) > deck.guard.rating:
        pull, rated = (
            write_quantity(whole(each or 0, "up"), FORCE, units) for each in (deck.guard.tension, deck.guard.rating)
        )
        text = (
            f"On these joists a guard post's hold-down carries {pull} by calculation, which is over its rating of "
            f"{rated}. The detail passed a test, but deeper joists leave more margin."
        )
        yield Note("hold_downs_by_test", text, "caution")
    cuts = [piece.length for support in deck.supports for piece in support.pieces(deck)]
    cuts += [run.size for run in joist_runs(deck.brief, deck.joists.cantilever, RIM)]
    if max(cuts) > stock.LONGEST + TINY_LENGTH:
        longest = write_length(stock.LONGEST, units)
        yield Note(
            "special_order", f"Some of the lumber is longer than {longest}, so a yard may have to order it.", "caution"
        )
    yield from dict.fromkeys(note for support in deck.supports for note in support.notes(deck))
    if deck.stair:
        yield from deck.stair.notes(units)
