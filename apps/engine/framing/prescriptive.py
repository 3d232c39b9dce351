"""Whether a member is within the IRC's prescriptive tables, which decides whether an engineer is likely to be needed.

The formulas go on past a table's edges, but the code lets no one extrapolate. So a member that is lighter loaded than
a table's first column is within it only if it also passes at that column. Each function gives the reasons why not.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from apps.engine.framing.beams import Beam
from apps.engine.framing.footings import Footing
from apps.engine.framing.joists import LONGEST_SPAN, Joist, beam_strip, ledger_strip
from apps.engine.framing.ledgers import HEAVIEST_LOAD, Ledger
from apps.engine.framing.loading import LEAST_DEAD_LOAD, on_area, on_strip
from apps.engine.framing.posts import Post
from apps.engine.model.gravity_loads import LEAST_LIVE_LOAD
from apps.engine.model.loads import Loads
from apps.engine.quantities.formatting import write_length, write_quantity
from apps.engine.quantities.tolerances import METRIC_LOAD, METRIC_SPACING
from apps.engine.quantities.units import FLOOR_AREA, FOOT, PRESSURE, PSF, Units
from apps.engine.working.recording import unrecorded

CLOSEST_JOISTS = 12.0
SHORTEST_JOIST = 6 * FOOT
NARROWEST_BEAM_STRIP = beam_strip(L_j=SHORTEST_JOIST, a=SHORTEST_JOIST / 4)
LEAST_POST_AREA, LEAST_FOOTING_AREA, MOST_AREA = (area * FOOT**2 for area in (20, 5, 160))
SOFTEST_SOIL, FIRMEST_SOIL = 1500 * PSF, 3000 * PSF

TABLES = "the deck tables of the 2021 and 2024 IRC (R507)"


@dataclass(frozen=True, slots=True)
class Prescriptive:
    """Whether an answer is within the tables, and the one line that says so."""

    is_within: bool
    text: str


NOT_RATED = Prescriptive(False, f"This is outside {TABLES}, so it needs an engineer.")
DECK_NOT_RATED = Prescriptive(False, f"This is not rated, so it has not been compared with {TABLES}.")
FAILS = Prescriptive(False, f"This fails as it stands, so it is not offered as within {TABLES}.")
ONLY_IN_TABLES = Prescriptive(False, f"This is within {TABLES}, but fails a check that they leave out or ease.")


def conclude(reasons: Iterable[str]) -> Prescriptive:
    """The verdict on something that passes its checks, given every reason why it is outside the tables."""
    if why := " and ".join(dict.fromkeys(reasons)):
        return Prescriptive(False, f"This is outside {TABLES} and needs an engineer, because {why}.")
    return Prescriptive(True, f"This is within {TABLES}, so an engineer is not likely to be needed.")


def loads_outside(pressures: Loads, units: Units) -> list[str]:
    """Why the loads are more than the tables cover."""
    limits = (
        ("live load", pressures.live, LEAST_LIVE_LOAD),
        ("snow load", pressures.snow, HEAVIEST_LOAD),
        ("dead load", pressures.dead, LEAST_DEAD_LOAD),
    )
    return [
        f"the {name} is over {write_quantity(limit, PRESSURE, units)}"
        for name, load, limit in limits
        if load > limit * METRIC_LOAD
    ]


def joist_outside(joist: Joist, pressures: Loads, units: Units) -> list[str]:
    """Why a joist is outside its table."""
    if joist.spacing >= CLOSEST_JOISTS or replace(joist, spacing=CLOSEST_JOISTS).passes(pressures):
        return []
    return [f"the joists rely on being closer than {write_length(CLOSEST_JOISTS, units)}"]


def beam_outside(beam: Beam, pressures: Loads, joist_span: float, cantilever: float, units: Units) -> list[str]:
    """Why a beam is outside its table."""
    if joist_span > LONGEST_SPAN + METRIC_SPACING:
        return [f"the joists span more than {write_length(LONGEST_SPAN, units)}"]
    if cantilever > joist_span / 4 + METRIC_SPACING:
        return ["the joists' cantilever is more than a quarter of their span"]
    if replace(beam, basis="published").passes(unrecorded(on_strip)(pressures, NARROWEST_BEAM_STRIP)):
        return []
    return ["the beam spans farther than its table allows for the shortest joists"]


def post_outside(post: Post, pressures: Loads, area: float, units: Units) -> list[str]:
    """Why a post is outside its table."""
    if replace(post, basis="published").passes(unrecorded(on_area)(pressures, LEAST_POST_AREA)):
        return _too_much_area(area, units)
    return ["the post is taller than its table allows for the smallest area"]


def footing_outside(footing: Footing, pressures: Loads, area: float, units: Units) -> list[str]:
    """Why a footing is outside its table."""
    if footing.soil_bearing * METRIC_LOAD < SOFTEST_SOIL:
        return [f"the soil carries less than {write_quantity(SOFTEST_SOIL, PRESSURE, units)}"]
    tabulated = replace(footing, basis="published", soil_bearing=min(footing.soil_bearing, FIRMEST_SOIL))
    if tabulated.passes(unrecorded(on_area)(pressures, max(area, LEAST_FOOTING_AREA))):
        return _too_much_area(area, units)
    if footing.soil_bearing > FIRMEST_SOIL:
        return [f"the footing relies on soil that carries more than {write_quantity(FIRMEST_SOIL, PRESSURE, units)}"]
    return ["the footing is smaller than any in its table"]


def ledger_outside(ledger: Ledger, pressures: Loads) -> list[str]:
    """Why a ledger's fasteners are outside their table."""
    line = unrecorded(on_strip)(pressures, unrecorded(ledger_strip)(L_j=SHORTEST_JOIST))
    return [] if ledger.passes(line) else ["the ledger's fasteners are farther apart than any in their table"]


def _too_much_area(area: float, units: Units) -> list[str]:
    is_over = area > MOST_AREA * METRIC_LOAD
    return [f"a post carries more than {write_quantity(MOST_AREA, FLOOR_AREA, units)} of deck"] if is_over else []
