"""How a deck stands against the IRC's prescriptive tables."""

from apps.engine.decks.joisting import joist_of
from apps.engine.decks.results import Deck
from apps.engine.framing import prescriptive
from apps.engine.framing.prescriptive import Prescriptive
from apps.engine.quantities.units import Units
from apps.engine.working.recording import unrecorded


@unrecorded
def within_tables(deck: Deck, units: Units) -> Prescriptive:
    """Whether every member of the frame is within its table."""
    if not deck.ok:
        return prescriptive.FAILS
    brief, joists, loads = deck.brief, deck.joists, deck.brief.loads
    reasons = [
        *prescriptive.loads_outside(loads, units),
        *prescriptive.joist_outside(joist_of(brief, joists.size, joists.spacing, joists.cantilever), loads, units),
        *(reason for support in reversed(deck.supports) for reason in support.outside_tables(deck, units)),
    ]
    return prescriptive.conclude(reasons)


@unrecorded
def stricter_members(deck: Deck) -> list[str]:
    """The kinds of member that the NDS holds to more than the tables do."""
    return [kind for support in deck.supports for kind in support.stricter_members(deck)]
