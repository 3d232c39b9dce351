"""A deck designed from its brief: the economical design with others near it, or why there is none."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, fields, replace
from typing import Any

from apps.engine.decks import assembly, bracing
from apps.engine.decks.assembly import check_deck
from apps.engine.decks.brief import Brief, Choice, Fixed
from apps.engine.decks.results import Deck
from apps.engine.decks.search import SHORTEST_POST, Search
from apps.engine.framing.inputs import JOIST_SPACING
from apps.engine.framing.posts import TALLEST
from apps.engine.model.results import Note, Status
from apps.engine.quantities.formatting import whole, write_length, write_quantity
from apps.engine.quantities.tolerances import FULL
from apps.engine.quantities.units import FORCE, Units
from apps.engine.working.recording import current_steps, unrecorded

_NEAR = 1.5  # The most that another design may cost, as a multiple of the cheapest.
_BY_AN_ENGINEER = "It needs an engineer's design."


@dataclass(frozen=True, slots=True)
class Design:
    """What came of a brief."""

    status: Status
    deck: Deck | None = None  # None where it is not rated. Where it fails, this is the design that comes nearest.
    others: list[Deck] = field(default_factory=list)  # Each passes.
    notes: list[Note] = field(default_factory=list)  # Why it is not rated.
    remedies: list[str] = field(default_factory=list)  # Each completes "It would work with ...".


def design(brief: Brief, units: Units = "us") -> Design:
    """Designs a deck. Only the chosen design leaves steps, where they are being recorded."""
    found = _design(brief, units)
    if found.deck and current_steps() is not None:
        check_deck(brief, found.deck.choice)
    return found


@unrecorded
def _design(brief: Brief, units: Units) -> Design:
    if gaps := _gaps(brief, units):
        return Design("not_rated", notes=gaps)
    search = Search(brief)
    if deck := _passing(search):
        return Design("ok", deck, list(_others(search, deck.choice)))
    free = search if brief.fixed == Fixed() else Search(replace(brief, fixed=Fixed()))
    unfixed = None if free is search else _passing(free)
    if not unfixed and (why := _why_none(free, units)):
        return Design("not_rated", notes=[why])
    remedies = _remedies(brief, unfixed, units) if unfixed else []
    if not search.fitting:
        return Design("not_rated", notes=[_height_gap(search, units)], remedies=remedies)
    return Design("fails", check_deck(brief, search.cheapest() or search.nearest()), remedies=remedies)


def _gaps(brief: Brief, units: Units) -> list[Note]:
    gaps = [gap for sort in assembly.ROW for gap in sort.gaps(brief, units)] + bracing.gaps(brief)
    if brief.boards.joist_spacing * FULL < JOIST_SPACING.least:
        text = (
            f"These boards would need joists closer than {write_length(JOIST_SPACING.least, units)}, which leaves no "
            "room for hangers. Choose a stronger board, or lay it more nearly square to the joists."
        )
        gaps.append(Note("joists_too_close", text, "not_rated"))
    return gaps


def _passing(search: Search) -> Deck | None:
    """The search leaves out the bracing, the ledger and the joists' hardware. If those fail, other joists may do."""
    if any(each.usage > FULL for each in search.joists.values()):
        return None
    failed: set[tuple[object, ...]] = set()
    while choice := search.cheapest(lambda each: _joists(each) not in failed):
        if (deck := check_deck(search.brief, choice)).ok:
            return deck
        failed.add(_joists(choice))
    return None


def _joists(choice: Choice) -> tuple[object, ...]:
    return choice.joist_size, choice.joist_spacing, choice.cantilever


def _why_none(search: Search, units: Units) -> Note | None:
    """Why a brief with nothing fixed has no design. It is None where the guard posts fail."""
    brief = search.brief
    bare = Search(replace(brief, railing=None)) if brief.railing else search
    if any(each.usage > FULL for each in bare.joists.values()):
        text = (
            f"No joist of this species reaches {write_length(brief.depth, units)} under these loads, even with a "
            f"cantilever. The deck is deeper than one beam allows, and a second beam is not covered. {_BY_AN_ENGINEER}"
        )
        return Note("too_deep", text, "not_rated")
    if not bare.fitting:
        return _height_gap(bare, units)
    if not search.fitting:
        return None
    if any(each.usage > FULL for each in search.joists.values()):
        nearest = check_deck(brief, search.cheapest() or search.nearest())
        is_guard = any(member.key == "guard_posts" and not member.ok for member in nearest.members)
        return None if is_guard else _beyond_its_connections(nearest, units)
    if not (choice := search.cheapest()):
        text = "No beam of up to three plies, on posts and plain footings, holds this deck up and down on this soil."
        return Note("supports_not_covered", f"{text} {_BY_AN_ENGINEER}", "not_rated")
    return _beyond_its_connections(check_deck(brief, choice), units)


def _beyond_its_connections(deck: Deck, units: Units) -> Note:
    member = max((each for each in deck.members if not each.ok), key=lambda each: each.governing.usage)
    text = f"The loads on this deck are too great for the {member.title.lower()} that Spanwise can design."
    if deck.bracing and not deck.bracing.legs:
        text = "The joists and the guard's blocks leave no room to brace this deck against sway."
    elif deck.bracing:
        along, away = (
            write_quantity(whole(load, "up"), FORCE, units, "up")
            for load in (deck.bracing.load, max(each.away for each in deck.bracing.sways))
        )
        text += f" They reach {along} along the house and {away} away from it."
    if deck.brief.has_solid_railing and deck.brief.wind:
        text += " Balusters would catch much less wind than this railing."
    return Note("connections_not_covered", f"{text} {_BY_AN_ENGINEER}", "not_rated")


def _height_gap(search: Search, units: Units) -> Note:
    brief = search.brief
    heights = [brief.post_height(each.joist_size, each.beam_size) for each in search.candidates]
    if max(heights) < SHORTEST_POST:
        least = write_length(whole(brief.height + SHORTEST_POST - max(heights), "up"), units, "up")
        text = (
            f"The deck is too low for its joists to sit on a beam and posts, which takes a height of at least {least}. "
            "A flush beam, or one that rests on the footings, is not covered."
        )
        return Note("too_low", text, "not_rated")
    text = f"The posts would be taller than {write_length(TALLEST, units)}, where the code's table stops."
    return Note("too_tall", f"{text} {_BY_AN_ENGINEER}", "not_rated")


def _others(search: Search, best: Choice) -> Iterator[Deck]:
    """Up to three near designs, each different in a way that a builder would weigh."""

    def beam(choice: Choice) -> float:
        return choice.beam_plies * choice.beam_size.depth

    taken, most = [best], (search.needs_unusual_hold_downs(best), _NEAR * search.cost(best))
    kinds: list[Callable[[Choice], bool]] = [
        lambda choice: choice.post_count < best.post_count,
        lambda choice: choice.post_count > best.post_count and beam(choice) < beam(best),
        lambda choice: _joists(choice) != _joists(best) and choice not in taken,
        *[lambda choice: len(taken) < 3 and choice not in taken] * 2,
    ]
    for is_kind in kinds:
        choice = search.cheapest(is_kind, most)
        if choice and (deck := check_deck(search.brief, choice)).ok:
            taken.append(choice)
            yield deck


def _remedies(brief: Brief, unfixed: Deck, units: Units) -> list[str]:
    """Frees each fixed member in turn, and says what it would become. If no one is enough, it frees them all."""
    names = [each.name for each in fields(Fixed) if getattr(brief.fixed, each.name) is not None]
    decks = {
        name: _passing(Search(replace(brief, fixed=replace(brief.fixed, **{name: None}))))
        for name in (names if len(names) > 1 else ())
    }
    if singly := [describe(deck, units)[name] for name, deck in decks.items() if deck]:
        return singly
    words, was = describe(unfixed, units), fixed_as(unfixed)
    changed = [name for name in names if getattr(was, name) != getattr(brief.fixed, name)]
    return [" and ".join(dict.fromkeys(words[name] for name in changed))]


def _choices(deck: Deck, units: Units) -> dict[str, tuple[Any, str]]:
    size, spacing, cantilever = deck.joists.size, deck.joists.spacing, deck.joists.cantilever
    beyond = f"a cantilever of {write_length(cantilever, units)}" if cantilever else "no cantilever"
    return {
        "joist_size": (size, f"{size} joists"),
        "joist_spacing": (spacing, f"joists at {write_length(spacing, units)} on center"),
        "cantilever": (cantilever, beyond),
        **{name: chosen for support in deck.supports for name, chosen in support.choices(units).items()},
    }


def fixed_as(deck: Deck) -> Fixed:
    """The choices that would give this very design."""
    return Fixed(**{name: value for name, (value, _) in _choices(deck, "us").items()})


def describe(deck: Deck, units: Units) -> dict[str, str]:
    """Each choice of a design in words, by the name of the input that fixes it."""
    return {name: words for name, (_, words) in _choices(deck, units).items()}


def difference(other: Deck, best: Deck, units: Units) -> str:
    """Another design in one line, which opens with how it differs from the chosen one."""
    ours, theirs, words = best.choice, other.choice, describe(other, units)
    if theirs.post_count != ours.post_count:
        lead = "Fewer posts" if theirs.post_count < ours.post_count else "More posts"
    elif theirs.joist_size is not ours.joist_size:
        lead = "Deeper joists" if theirs.joist_size.depth > ours.joist_size.depth else "Shallower joists"
    elif theirs.joist_spacing != ours.joist_spacing:
        lead = "Closer joists" if theirs.joist_spacing < ours.joist_spacing else "Fewer joists"
    else:
        is_alike = (theirs.beam_size, theirs.beam_plies) == (ours.beam_size, ours.beam_plies)
        lead = "Other posts" if is_alike else "Another beam"
    joists = f"{words['joist_size']} at {write_length(theirs.joist_spacing, units)} with {words['cantilever']}"
    return f"{lead}: {joists}, on {words['beam_size']} and {theirs.post_count} posts of {theirs.post_size}"
