"""A deck designed from its brief: the economical design with others near it, or why there is none."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, fields, replace
from typing import Any

from apps.engine.decks import assembly, bracing, row, stairs
from apps.engine.decks.assembly import check_deck
from apps.engine.decks.brief import Brief, Choice, Fixed
from apps.engine.decks.frames import Found, Frames, joists_of
from apps.engine.decks.results import BY_AN_ENGINEER, Deck
from apps.engine.decks.search import Search
from apps.engine.decks.supports import beam
from apps.engine.decks.supports.beam_checks import stair_clearance
from apps.engine.framing.inputs import JOIST_SPACING
from apps.engine.framing.posts import TALLEST
from apps.engine.model.results import Note, Status
from apps.engine.quantities.formatting import whole, write_length, write_quantity
from apps.engine.quantities.tolerances import FULL
from apps.engine.quantities.units import FORCE, Units
from apps.engine.working.recording import current_steps, unrecorded

_NEAR = 1.5  # The most that another design may cost, as a multiple of the cheapest.
_NEAR_FOR_A_BEAM = 1.2  # The same for the least that one with another beam could cost.
_AGAINST_SWAY = {"bracing": "bracing", "x_bracing": "Xs between the posts"}
_STAIR_AT_A_POST = Note(
    "stair_at_a_post", "A post or a pier under the beam would stand in the stair's way. Move the stair.", "not_rated"
)


@dataclass(frozen=True, slots=True)
class Design:
    """What came of a brief."""

    status: Status
    deck: Deck | None = None  # None where it is not rated. Where it fails, this is the design that comes nearest.
    others: list[Deck] = field(default_factory=list)  # Each passes.
    notes: list[Note] = field(default_factory=list)  # Why it is not rated.
    remedies: list[str] = field(default_factory=list)  # Each completes "It would work with ...".
    freed: list[tuple[str, ...]] = field(default_factory=list)  # For each of those, the inputs to leave out.


def design(brief: Brief, units: Units = "us") -> Design:
    """Designs a deck. Only the chosen design leaves steps, where they are being recorded."""
    found = _design(brief, units)
    if found.deck and current_steps() is not None:
        check_deck(brief, found.deck.choice)
    return found


@unrecorded
def first_design(brief: Brief, units: Units = "us") -> Design:
    """Enough for a verdict: the deck that `design` gives, with no others and none that comes nearest."""
    if gaps := _gaps(brief, units):
        return Design("not_rated", notes=gaps)
    frames = Frames(brief)
    if best := frames.best:
        return Design("ok", best.deck)
    why = brief.fixed == Fixed() and _why_none(frames, units)
    return Design("not_rated", notes=[why]) if why else Design("fails")


@unrecorded
def _design(brief: Brief, units: Units) -> Design:
    if gaps := _gaps(brief, units):
        return Design("not_rated", notes=gaps)
    frames = Frames(brief)
    if best := frames.best:
        return Design("ok", best.deck, list(_others(frames, best)))
    free = frames if brief.fixed == Fixed() else Frames(replace(brief, fixed=Fixed()))
    if not free.best and (why := _why_none(free, units)):
        return Design("not_rated", notes=[why])
    ways = _to_free(brief, free.best.deck, units) if free.best else []
    remedies, freed = [words for words, _ in ways], [names for _, names in ways]
    if not (search := _most_promising(frames)):
        return Design("not_rated", notes=[_height_gap(frames, units)], remedies=remedies, freed=freed)
    return Design("fails", _nearest(search), remedies=remedies, freed=freed)


def _gaps(brief: Brief, units: Units) -> list[Note]:
    gaps = [gap for sort in assembly.sorts(brief) for gap in sort.gaps(brief, units)] + bracing.gaps(brief)
    gaps += stairs.gaps(brief, units) if brief.stair else []
    if brief.boards.joist_spacing * FULL < JOIST_SPACING.least:
        text = (
            f"These boards would need joists closer than {write_length(JOIST_SPACING.least, units)}, which leaves no "
            "room for hangers. Choose a stronger board, or lay it more nearly square to the joists."
        )
        gaps.append(Note("joists_too_close", text, "not_rated"))
    return gaps


def _most_promising(frames: Frames) -> Search | None:
    """Of the frames that were tried in vain, the first that clears the ground, and if possible whose joists pass."""
    fitting = [search for search in frames.tried.values() if search.fitting]
    return min(fitting, key=lambda search: not search.has_joists, default=None)


def _nearest(search: Search) -> Deck:
    return check_deck(search.brief, search.cheapest() or search.nearest())


def _why_none(frames: Frames, units: Units) -> Note | None:
    """Why a brief with nothing fixed has no design. It is None where the guard posts fail."""
    if not (search := _most_promising(frames)):
        return _height_gap(frames, units)
    nearest = _nearest(search)
    if search.has_joists and not search.cheapest():
        if any(not check.ok for check in stair_clearance(search.brief, nearest.choice)):
            return _STAIR_AT_A_POST
        if all(member.ok for member in nearest.members if member.key in _AGAINST_SWAY):
            text = (
                "No beam of up to three plies, on posts and plain footings, holds this deck up and down on this soil."
            )
            return Note("supports_not_covered", f"{text} {BY_AN_ENGINEER}", "not_rated")
    is_guard = not search.has_joists and any(each.key == "guard_posts" and not each.ok for each in nearest.members)
    return None if is_guard else _beyond_its_connections(nearest, units)


def _beyond_its_connections(deck: Deck, units: Units) -> Note:
    failing = (each for each in deck.members if not each.ok)
    member = max(failing, key=lambda each: (each.key in _AGAINST_SWAY, each.governing.usage))
    if member.key.startswith("stair_"):
        text = f"The stair cannot be supported here ({member.governing.title.lower()}). Move it, or make it narrower."
        return Note("stair_not_covered", text, "not_rated")
    part = _AGAINST_SWAY.get(member.key, member.title.lower())
    text = f"The loads on this deck are too great for the {part} that can be designed here."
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
    return Note("connections_not_covered", f"{text} {BY_AN_ENGINEER}", "not_rated")


def _height_gap(frames: Frames, units: Units) -> Note:
    searches = [search for search in frames.tried.values() if search.has_joists] or frames.tried.values()
    room = max(row.clearance(search.brief, each) for search in searches for each in search.candidates)
    if room < row.GROUND_CLEARANCE:
        height = whole(frames.brief.height + row.GROUND_CLEARANCE - room, "up")
        least = write_length(height, units, "up")
        text = f"The deck is too low for its frame to clear the ground, which takes a height of at least {least}."
        text += " Raise it, or dig the ground down under it."
        return Note("too_low", text, "not_rated", f"a height of {least}", (("height", height),))
    text = f"The posts would be taller than {write_length(TALLEST, units)}, where the code's table stops."
    return Note("too_tall", f"{text} {BY_AN_ENGINEER}", "not_rated")


def _others(frames: Frames, found: Found) -> Iterator[Deck]:
    """Near designs, each different in a way that a builder would weigh: up to two on this frame, and two others."""

    def lumber(choice: Choice) -> float:
        return choice.beam_plies * choice.beam_size.depth

    search, best = found.search, found.deck.choice
    taken, most = [best], (found.rank[0], _NEAR * found.rank[1])
    kinds: list[Callable[[Choice], bool]] = [
        lambda choice: choice.post_count < best.post_count,
        lambda choice: len(taken) < 2 and choice.post_count > best.post_count and lumber(choice) < lumber(best),
        lambda choice: joists_of(choice) != joists_of(best) and choice not in taken,
        *[lambda choice: len(taken) < 3 and choice not in taken] * 2,
    ]
    for is_kind in kinds:
        choice = search.cheapest(is_kind, most)
        if choice and (deck := check_deck(search.brief, choice)).ok:
            taken.append(choice)
            yield deck
    position, count = found.deck.beam.position, best.frame.beam_count
    others = [(each, count) for each in frames.positions if each != position]
    if count + 1 in frames.counts and frames.least_with_another_beam(found) <= _NEAR_FOR_A_BEAM * found.rank[1]:
        others.append((position, count + 1))
    yield from (other.deck for frame in others if (other := frames.first_with_beams(*frame, most)))


def _to_free(brief: Brief, unfixed: Deck, units: Units) -> list[tuple[str, tuple[str, ...]]]:
    """Frees each fixed member in turn, and says what it would become. If no one is enough, it frees them all."""
    names = [each.name for each in fields(Fixed) if getattr(brief.fixed, each.name) is not None]
    freed = (Frames(replace(brief, fixed=replace(brief.fixed, **{name: None}))).best for name in names)
    found = dict(zip(names, freed, strict=True)) if len(names) > 1 else {}
    if any(found.values()):
        return [(describe(each.deck, units)[name], (name,)) for name, each in found.items() if each]
    words, was = describe(unfixed, units), fixed_as(unfixed)
    changed = [name for name in names if getattr(was, name) != getattr(brief.fixed, name)]
    return [(" and ".join(dict.fromkeys(words[name] for name in changed)), tuple(names))]


def _choices(deck: Deck, units: Units) -> dict[str, tuple[Any, str]]:
    size, spacing, cantilever = deck.joists.size, deck.joists.spacing, deck.joists.cantilever
    beyond = f"a cantilever of {write_length(cantilever, units)}" if cantilever else "no cantilever"
    return {
        "joist_size": (size, f"{size} joists"),
        "joist_spacing": (spacing, f"joists at {write_length(spacing, units)} on center"),
        "cantilever": (cantilever, beyond),
        **{name: chosen for support in deck.supports for name, chosen in support.choices(units).items()},
        **beam.choices(deck, units),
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
    if theirs.frame.beam_count != ours.frame.beam_count:
        lead = "One more beam"
    elif theirs.frame.is_flush != ours.frame.is_flush:
        lead = words["beam_position"].capitalize()
    elif theirs.post_count != ours.post_count:
        lead = "Fewer posts" if theirs.post_count < ours.post_count else "More posts"
    elif theirs.joist_size is not ours.joist_size:
        lead = "Deeper joists" if theirs.joist_size.depth > ours.joist_size.depth else "Shallower joists"
    elif theirs.joist_spacing != ours.joist_spacing:
        lead = "Closer joists" if theirs.joist_spacing < ours.joist_spacing else "Fewer joists"
    else:
        is_alike = (theirs.beam_size, theirs.beam_plies) == (ours.beam_size, ours.beam_plies)
        lead = "Other posts" if is_alike else "Another beam"
    joists = f"{words['joist_size']} at {write_length(theirs.joist_spacing, units)} with {words['cantilever']}"
    beams = words["beam_size"] if len(other.beams) == 1 else f"{beam.spelled(len(other.beams))} {words['beam_size']}"
    beams += f" with overhangs of {write_length(theirs.overhang, units)}" if theirs.overhang else ""
    count = theirs.post_count * len(other.beams)
    posts = f"{count} piers" if other.posts[0].mount == "saddle" else f"{count} posts of {theirs.post_size}"
    return f"{lead}: {joists}, on {beams} and {posts}"
