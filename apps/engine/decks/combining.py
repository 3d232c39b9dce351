"""The combinations of a deck's loads that hold wind or the guard load.

Each takes what a unit pressure on the deck gives a member, and what the railing adds under wind and the guard load.
"""

from apps.engine.decks.brief import Brief
from apps.engine.framing.loading import LEAST_DEAD_LOAD, heaviest
from apps.engine.standards import asce7_decks

TITLE = "under wind or the guard load"


def down(brief: Brief, area: float, wind: float = 0.0, guard: float = 0.0) -> float:
    loads, blown = brief.loads, _force(brief, area, wind)
    in_wind = blown and asce7_decks.force_with_wind(D=loads.dead, q=heaviest(loads).load, A=area, W=blown)
    return max(in_wind, asce7_decks.force_with_guard(D=loads.dead, L=loads.live, A=area, G=guard))


def bent_down(brief: Brief, unit_moment: float, wind: float = 0.0, guard: float = 0.0) -> float:
    loads, blown = brief.loads, _moment(brief, unit_moment, wind)
    in_wind = blown and asce7_decks.moment_with_wind(D=loads.dead, q=heaviest(loads).load, Q=unit_moment, W=blown)
    return max(in_wind, asce7_decks.moment_with_guard(D=loads.dead, L=loads.live, Q=unit_moment, G=guard))


def up(brief: Brief, area: float, wind: float = 0.0, guard: float = 0.0, sure: float = 1.0) -> float:
    """`sure` is the part of the area whose weight the member always has. No deck is taken to weigh over 10 psf."""
    blown = _force(brief, area, wind)
    return (blown or guard) and max(asce7_decks.net_uplift(W=blown, G=guard, k=sure, D=LEAST_DEAD_LOAD, A=area), 0.0)


def bent_up(brief: Brief, unit_moment: float, wind: float = 0.0, guard: float = 0.0, sure: float = 1.0) -> float:
    blown = _moment(brief, unit_moment, wind)
    return max(asce7_decks.net_uplift_moment(W=blown, G=guard, k=sure, D=LEAST_DEAD_LOAD, Q=unit_moment), 0.0)


def _force(brief: Brief, area: float, on_railing: float) -> float:
    return asce7_decks.wind_force(p_W=brief.wind.on_deck, A=area, W_r=on_railing) if brief.wind else on_railing


def _moment(brief: Brief, unit_moment: float, on_railing: float) -> float:
    return asce7_decks.wind_moment(p_W=brief.wind.on_deck, Q=unit_moment, W_r=on_railing) if brief.wind else on_railing
