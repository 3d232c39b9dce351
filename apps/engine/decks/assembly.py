"""One way to frame a deck, checked from the joists to the soil."""

from apps.engine.decks import joisting
from apps.engine.decks.brief import Brief, Choice
from apps.engine.decks.results import CheckedMember, Connector, Deck, Support
from apps.engine.decks.supports.beam import DeckBeam
from apps.engine.decks.supports.ledger import DeckLedger
from apps.engine.model.materials import Part, Role
from apps.engine.quantities.units import LENGTH
from apps.engine.working.recording import given, say

# The supports at the two ends of the one bay, from the house outward.
ROW: tuple[type[Support], type[DeckBeam]] = (DeckLedger, DeckBeam)
_HOLD_DOWN = Part("deck-guard-post-hold-down", Role.HARDWARE)


def check_deck(brief: Brief, choice: Choice) -> Deck:
    """Checks every member of one design, and sizes its footings, fasteners and hardware."""
    joist = joisting.joist_of(brief, choice.joist_size, choice.joist_spacing, choice.cantilever)
    say(f"Joists: {joist.size}", "heading")
    given("s", "Spacing", joist.spacing, LENGTH)
    given("L", "Span from the house to the beam", joist.span, LENGTH)
    if joist.cantilever:
        given("a", "Cantilever", joist.cantilever, LENGTH)
    checks = joisting.joist_checks(brief, joist)
    checks += [check for sort in ROW for check in sort.joist_checks(brief, choice, joist)]
    joists = joisting.describe_joists(brief, joist)

    inner_sort, outer_sort = ROW
    outer, inner = outer_sort.design(brief, choice, joists), inner_sort.design(brief, choice, joists)
    if not all(support.members and all(member.checks for member in support.members) for support in (inner, outer)):
        raise TypeError("Every support needs a member, and every member a check.")
    members = [CheckedMember("joists", "Joists", checks), *outer.members, *inner.members]
    # Those that hold the deck up or down come before the ties that only pull.
    connectors = sorted(inner.connectors + outer.connectors, key=lambda each: not (each.download or each.uplift))

    guard, on_guard = joisting.check_guard(brief, joist.size) or (None, None)
    if on_guard:
        members.append(on_guard)
    if guard and guard.tension and brief.railing:
        count = guard.hold_downs * brief.railing.connections
        connectors.append(Connector("Guard post hold-down", count, lateral=guard.tension, part=_HOLD_DOWN))
    ledger, ties = (inner, inner.ties) if isinstance(inner, DeckLedger) else (None, None)
    return Deck(
        brief,
        choice,
        joists,
        outer,
        outer.posts,
        ledger,
        ties,
        guard,
        tuple(connectors),
        tuple(members),
        (inner, outer),
    )
