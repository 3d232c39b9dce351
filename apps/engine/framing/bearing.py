"""Bearing across the grain, where a joist or a beam sits on its support. The IRC's tables leave it out."""

from apps.engine.framing import design_values, spans
from apps.engine.framing.loading import heaviest_force
from apps.engine.framing.lumber import Species
from apps.engine.model.loads import Loads
from apps.engine.model.results import CheckResult
from apps.engine.quantities.units import LENGTH
from apps.engine.standards.nds2018 import NDS, sawn
from apps.engine.working.recording import Measure, compare

CLAUSE = f"{NDS} 3.10.2"
CODE_MINIMUM = 1.5  # IRC R507.5.1 and R507.6.1.


def length_for(species: Species, width: float, force: float) -> float:
    """How long a seat a member of this width needs for one reaction."""
    return sawn.bearing_length(R=force, b=width, F_c_perp_prime=design_values.bearing(species))


def length_needed(species: Species, width: float, forces: Loads) -> float:
    """The same for the heavier of its gravity cases."""
    return length_for(species, width, heaviest_force(forces))


def check(
    key: str, title: str, species: Species, width: float, forces: Loads, seat: float, short_term: float = 0.0
) -> CheckResult:
    """Checks a member of this width on a seat of this length. Bearing earns nothing for a short duration."""

    def measure() -> Measure:
        needed = length_for(species, width, max(heaviest_force(forces), short_term))
        return compare("Length of bearing", needed, seat, LENGTH)

    return spans.check(key, title, CLAUSE, measure)
