"""The combinations of a deck's loads that hold wind or the guard load.

Each takes what a unit pressure on the deck gives a member, and what the railing adds under wind and the guard load.
"""

from apps.engine.decks.brief import Brief
from apps.engine.framing.loading import LEAST_DEAD_LOAD
from apps.engine.standards import asce7_decks

TITLE = "under wind or the guard load"


def down(brief: Brief, area: float, wind: float = 0.0, guard: float = 0.0) -> float:
    return asce7_decks.short_term_force(A=area, **_pressures(brief), W=wind, G=guard)


def bent_down(brief: Brief, unit_moment: float, wind: float = 0.0, guard: float = 0.0) -> float:
    return asce7_decks.short_term_moment(Q=unit_moment, **_pressures(brief), W=wind, G=guard)


def up(brief: Brief, area: float, wind: float = 0.0, guard: float = 0.0, sure: float = 1.0) -> float:
    """`sure` is the part of the area whose weight the member always has. No deck is taken to weigh over 10 psf."""
    return asce7_decks.net_uplift(A=area, D=LEAST_DEAD_LOAD, k=sure, p_W=_on_deck(brief), W=wind, G=guard)


def bent_up(brief: Brief, unit_moment: float, wind: float = 0.0, guard: float = 0.0, sure: float = 1.0) -> float:
    return asce7_decks.net_uplift_moment(Q=unit_moment, D=LEAST_DEAD_LOAD, k=sure, p_W=_on_deck(brief), W=wind, G=guard)


def _pressures(brief: Brief) -> dict[str, float]:
    return {"D": brief.loads.dead, "L": brief.loads.live, "S": brief.loads.snow, "p_W": _on_deck(brief)}


def _on_deck(brief: Brief) -> float:
    return brief.wind.on_deck if brief.wind else 0.0
