"""One way to frame a deck, checked from the joists to the soil."""

from dataclasses import replace

from apps.engine.decks import bracing, guard, hardware, joisting
from apps.engine.decks.brief import Brief, Choice
from apps.engine.decks.results import CheckedMember, Deck, Support
from apps.engine.decks.supports.beam import DeckBeam
from apps.engine.decks.supports.ledger import DeckLedger
from apps.engine.quantities.units import LENGTH
from apps.engine.working.recording import given, say

# The supports at the two ends of the one bay, from the house outward.
ROW: tuple[type[Support], type[DeckBeam]] = (DeckLedger, DeckBeam)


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
    joists, members = joisting.describe_joists(brief, joist), [CheckedMember("joists", "Joists", checks)]
    if brief.is_braced:
        braces, on_braces = bracing.design(brief, choice, joists)
        joists = replace(joists, bracing=braces)

    inner_sort, outer_sort = ROW
    outer, inner = outer_sort.design(brief, choice, joists), inner_sort.design(brief, choice, joists)
    if not all(support.members and all(member.checks for member in support.members) for support in (inner, outer)):
        raise TypeError("Every support needs a member, and every member a check.")
    members += [*outer.members, *inner.members, *([on_braces] if joists.bracing else [])]
    # Those that hold the deck up or down come before the ties that only pull.
    connectors = sorted(inner.connectors + outer.connectors, key=lambda each: not (each.download or each.uplift))
    connectors += bracing.connectors(brief, joists, (inner.noun, outer.noun))

    guard_posts, on_guard = guard.check_guard(brief, joist.size) or (None, None)
    if guard_posts and on_guard:
        members.append(on_guard)
        connectors += guard.connectors(brief, joists, guard_posts, joisting.pried(brief, joist))
    members.append(hardware.check_hardware(connectors))
    ledger, ties = (inner, inner.ties) if isinstance(inner, DeckLedger) else (None, None)
    parts = joists, outer, outer.posts, ledger, ties, guard_posts
    return Deck(brief, choice, *parts, tuple(connectors), tuple(members), (inner, outer))
