"""A joist from the ledger over the beam, with or without a cantilever past it."""

from dataclasses import dataclass

from apps.engine.framing import design_values, spans
from apps.engine.framing.loading import heaviest, on_strip, resting_on, strip_load
from apps.engine.framing.lumber import Size, Species
from apps.engine.model.loads import Loads, Reactions
from apps.engine.model.members import Member
from apps.engine.model.results import CheckResult
from apps.engine.quantities.units import FOOT, LENGTH, Force, Length, LineLoad, Rigidity
from apps.engine.standards import beams
from apps.engine.standards.irc2021 import IRC, cantilever_sag
from apps.engine.working.recording import Measure, compare, formula

TABLE = f"{IRC} Table R507.6"
LONGEST_SPAN = 18 * FOOT
WIDEST_SPACING = 24.0
REPETITIVE_MEMBER_FACTOR = 1.15
TIP_LOAD = 220.0
TIP_DEFLECTION_RATIO = 180
LEDGER, BEAM = "Ledger", "Beam"


@formula("t", "Statics")
def beam_strip(*, L_j: Length, a: Length) -> Length:
    """Width of deck that the beam carries."""
    return (L_j + a) ** 2 / (2 * L_j)


@formula("t", "Statics")
def ledger_strip(*, L_j: Length) -> Length:
    """Width of deck that the ledger carries, with no relief from a cantilever."""
    return L_j / 2


@formula("Delta", "Overhanging beam, load at the tip")
def tip_deflection(*, P: Force, a: Length, L: Length, EI: Rigidity) -> Length:
    """Deflection at the tip."""
    return P * a**2 * (L + a) / (3 * EI)


@formula("R_up", "Statics")
def ledger_uplift(*, w: LineLoad, a: Length, L: Length, P: Force = TIP_LOAD) -> Force:
    """Uplift at the ledger from load on the cantilever alone, with no help from the deck's weight."""
    return max(w * a / 2, P) * a / L


@dataclass(frozen=True, slots=True)
class Joist(Member):
    """One of many like joists. It takes pressures."""

    species: Species
    size: Size
    spacing: float
    span: float
    cantilever: float
    basis: str = "design"

    def checks(self, loads: Loads) -> list[CheckResult]:
        species, size, span, line = self.species, self.size, self.span, on_strip(loads, self.spacing)
        checks = [
            spans.bending(line, span, self._moment_capacity),
            spans.shear(line, span, species, size, plies=1, factor=1.0, cantilever=self.cantilever),
            spans.deflection(line, span, species, size, plies=1),
            *(spans.creep(line, span, species, size, plies=1) if self.basis == "design" else ()),
            spans.at_most("longest_span", "Longest span of any joist", TABLE, span, LONGEST_SPAN),
        ]
        if self.cantilever:
            checks += [
                spans.at_most("cantilever_length", "Cantilever, to 1/4 of the span", TABLE, self.cantilever, span / 4),
                spans.check("cantilever_tip", "Cantilever under a load at its tip", TABLE, self._tip),
                spans.check("cantilever_sag", "Cantilever under uniform load", TABLE, lambda: self._sag(loads)),
            ]
        return checks

    def reactions(self, loads: Loads) -> Reactions:
        """The most that one joist puts on each support. At the ledger that is with the cantilever unloaded."""
        on_ledger = ledger_strip(L_j=self.span) * self.spacing
        on_beam = beam_strip(L_j=self.span, a=self.cantilever) * self.spacing
        return Reactions(resting_on(LEDGER, loads, on_ledger) + resting_on(BEAM, loads, on_beam))

    def uplift(self, loads: Loads) -> float:
        """How hard a loaded cantilever lifts the joist's end at the ledger."""
        if not self.cantilever:
            return 0.0
        return ledger_uplift(w=strip_load(q=heaviest(loads).load, t=self.spacing), a=self.cantilever, L=self.span)

    def _moment_capacity(self, duration: float) -> float:
        weakest = design_values.weakest(self.species, self.size, design_values.bending)
        return spans.moment_capacity(weakest, self.size, 1, duration, REPETITIVE_MEMBER_FACTOR)

    def _tip(self) -> Measure:
        rigidity = spans.rigidity(self.species, self.size, 1)
        sag = tip_deflection(P=TIP_LOAD, a=self.cantilever, L=self.span, EI=rigidity)
        return compare("Deflection", sag, beams.deflection_limit(L=self.cantilever, n=TIP_DEFLECTION_RATIO), LENGTH)

    def _sag(self, loads: Loads) -> Measure:
        # The table gives one cantilever for every spacing, so it takes the widest.
        load = strip_load(q=heaviest(loads).load, t=max(self.spacing, WIDEST_SPACING))
        sag = cantilever_sag(w=load, a=self.cantilever, EI=spans.rigidity(self.species, self.size, 1))
        return compare("Deflection", sag, beams.deflection_limit(L=self.cantilever, n=spans.DEFLECTION_RATIO), LENGTH)
