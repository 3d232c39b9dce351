"""The 1/2 in fasteners that hold a ledger to the house's band joist. The IRC's table rests on tests."""

from dataclasses import dataclass, replace

from apps.engine.framing import spans
from apps.engine.framing.loading import cases, heaviest, resting_on
from apps.engine.framing.lumber import FITTED, SIZES, SPECIES, Species
from apps.engine.model.loads import Loads, Reactions
from apps.engine.model.members import Member
from apps.engine.model.results import CheckResult, Note
from apps.engine.quantities.formatting import whole, write_length, write_quantity
from apps.engine.quantities.tolerances import METRIC_LOAD, METRIC_SPACING
from apps.engine.quantities.units import FOOT, FORCE, PRESSURE, PSF, Force, Length, LineLoad, Units
from apps.engine.solving.members import largest
from apps.engine.standards.asce7 import total_line_load
from apps.engine.standards.irc2021 import IRC, fastener_capacity
from apps.engine.working.recording import Measure, compare, formula, given, worst

TABLE = f"{IRC} Table R507.9.1.3(1)"
WIDEST_SPACING = 36.0
LONGEST_JOIST = 18 * FOOT
HEAVIEST_LOAD = 70 * PSF
SMALLEST = SIZES["2x8"]
# The lightest wood that the code names for a treated ledger (R507.9.1.1).
_LIGHTEST = SPECIES["hem-fir"]


@dataclass(frozen=True, eq=False)
class Fastener:
    """A column of the IRC's table."""

    key: str
    name: str
    sheathing: float  # The thickest that may lie between the ledger and the band joist.


FASTENERS = {
    fastener.key: fastener
    for fastener in (
        Fastener("lag", "1/2 in lag screws", 0.5),
        Fastener("bolt", "1/2 in through-bolts", 0.5),
        Fastener("bolt-thick-sheathing", "1/2 in through-bolts over thick sheathing", 1.0),
    )
}


@formula("P", "Statics")
def fastener_load(*, w: LineLoad, s: Length) -> Force:
    """Load on one fastener."""
    return w * s


@dataclass(frozen=True, slots=True)
class Ledger(Member):
    """A ledger's fasteners. It takes line loads, and its checks are the same on both bases."""

    fastener: Fastener
    spacing: float

    def checks(self, loads: Loads) -> list[CheckResult]:
        return [
            spans.check("fastener", "Load on a fastener", TABLE, lambda: self._load(loads)),
            spans.at_most("widest_spacing", "Widest spacing of any fastener", TABLE, self.spacing, WIDEST_SPACING),
        ]

    def reactions(self, loads: Loads) -> Reactions:
        """What one fastener puts on the house."""
        return Reactions(resting_on("Band joist", loads, self.spacing))

    def _load(self, loads: Loads) -> Measure:
        value = FITTED.ledger_fastener_loads[self.fastener.key]
        given("Z", f"Load allowed on each of the {self.fastener.name}", value, FORCE, f"Fitted to {TABLE}")
        measures = []
        for case in cases(loads):
            load = fastener_load(w=total_line_load(w_D=loads.dead, w_q=case.load), s=self.spacing)
            capacity = fastener_capacity(Z=value, C_D=case.duration)
            measures.append(compare(f"Shear under {case.name}", load, capacity, FORCE))
        return worst(*measures)


def widest(fastener: Fastener, loads: Loads) -> Ledger:
    """The ledger with its fasteners as far apart as they may be, in whole inches."""
    ledger = Ledger(fastener, WIDEST_SPACING)
    spacing = largest(lambda spacing: replace(ledger, spacing=spacing), loads, WIDEST_SPACING)
    return replace(ledger, spacing=float(whole(spacing, "down")))


def species_for(frame: Species) -> Species:
    """The ledger's species: the frame's own, unless that is too light to hold the fasteners as the table assumes."""
    return frame if frame.specific_gravity >= _LIGHTEST.specific_gravity else _LIGHTEST


def gaps(pressures: Loads, joist_span: float, units: Units) -> list[Note]:
    """Why the table does not cover a ledger. It is empty where it does."""
    found, case = [], heaviest(pressures)
    reason = "The code's ledger table rests on tests, and stops at {}. Past that, an engineer must design the ledger."
    if case.load > HEAVIEST_LOAD * METRIC_LOAD:
        limit = f"{write_quantity(HEAVIEST_LOAD, PRESSURE, units)} of {case.name}"
        found.append(Note("ledger_load_not_covered", reason.format(limit), "not_rated"))
    if joist_span > LONGEST_JOIST + METRIC_SPACING:
        limit = f"a joist span of {write_length(LONGEST_JOIST, units)}"
        found.append(Note("ledger_span_not_covered", reason.format(limit), "not_rated"))
    return found
