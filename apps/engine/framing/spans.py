"""Bending, shear and deflection of sawn lumber on a simple span: what joists and beams have in common."""

from collections.abc import Callable

from apps.engine.framing import design_values
from apps.engine.framing.loading import Case, cases, heaviest
from apps.engine.framing.lumber import Size, Species
from apps.engine.model.loads import Loads
from apps.engine.model.members import judge
from apps.engine.model.results import CheckResult
from apps.engine.quantities.tolerances import FULL
from apps.engine.quantities.units import FORCE, LENGTH, MOMENT
from apps.engine.standards import beams
from apps.engine.standards.asce7 import total_line_load
from apps.engine.standards.irc2021 import IRC
from apps.engine.standards.nds2018 import NDS, sawn
from apps.engine.working.recording import Measure, compare, reusable, say, worst

DEFLECTION_RATIO, CREEP_RATIO = 360, 240


def check(key: str, title: str, clause: str, measure: Callable[[], Measure], *, rating: bool = False) -> CheckResult:
    """Runs one check under its own heading in the working."""
    say(title, "subheading", clause)
    return judge(key, title, clause, measure(), rating=rating)


def check_cases(key: str, title: str, clause: str, loads: Loads, under: Callable[[Case], Measure]) -> CheckResult:
    """Runs one check under live load and under any snow, and takes the worse."""
    return check(key, title, clause, lambda: worst(*map(under, cases(loads))))


def at_most(key: str, title: str, clause: str, value: float, limit: float) -> CheckResult:
    """A limit on a length, which is only passed or failed."""
    return check(key, title, clause, lambda: compare(title, value, limit, LENGTH), rating=True)


@reusable
def moment_capacity(species: Species, size: Size, plies: int, duration: float, sharing: float) -> float:
    """The allowable moment of one species."""
    stress = design_values.bending(species, size, duration, sharing)
    return beams.moment_capacity(F_b=stress, S=sawn.section_modulus(b=plies * size.thickness, d=size.depth))


@reusable
def rigidity(species: Species, size: Size, plies: int) -> float:
    """EI, for the least stiff species of the group."""
    return _own_rigidity(design_values.weakest(species, size, design_values.modulus), size, plies)


@reusable
def _own_rigidity(species: Species, size: Size, plies: int) -> float:
    modulus = design_values.modulus(species, size)
    return beams.rigidity(E=modulus, I=sawn.moment_of_inertia(b=plies * size.thickness, d=size.depth))


@reusable
def allowable_shear(species: Species, size: Size, plies: int, duration: float, factor: float) -> float:
    stress = design_values.shear(design_values.weakest(species, size, design_values.shear), size, duration)
    return sawn.shear_capacity(k=factor, F_v_prime=stress, b=plies * size.thickness, d=size.depth)


def bending(loads: Loads, span: float, capacity: Callable[[float], float]) -> CheckResult:
    """Checks bending under line loads. `capacity` gives the allowable moment for a load duration factor."""

    def under(case: Case) -> Measure:
        moment = beams.uniform_moment(w=total_line_load(w_D=loads.dead, w_q=case.load), L=span)
        return compare(f"Moment under {case.name}", moment, capacity(case.duration), MOMENT)

    return check_cases("bending", "Bending", f"{NDS} 3.3", loads, under)


def shear(
    loads: Loads, span: float, species: Species, size: Size, *, plies: int, factor: float, cantilever: float
) -> CheckResult:
    """Checks shear under line loads, for the weakest species of the group. `factor` reduces the capacity."""

    def under(case: Case) -> Measure:
        load = total_line_load(w_D=loads.dead, w_q=case.load)
        force = sawn.shear_near_support(w=load, L=span, a=cantilever, d=size.depth)
        capacity = allowable_shear(species, size, plies, case.duration, factor)
        return compare(f"Shear under {case.name}", force, capacity, FORCE)

    return check_cases("shear", "Shear", f"{NDS} 3.4", loads, under)


def deflection(loads: Loads, span: float, species: Species, size: Size, *, plies: int) -> CheckResult:
    """Checks the sag under live load or snow alone."""
    title, clause, case = "Deflection", f"{IRC} Table R301.7", heaviest(loads)
    say(title, "subheading", clause)
    sag = beams.uniform_deflection(w=case.load, L=span, EI=rigidity(species, size, plies))
    limit = beams.deflection_limit(L=span, n=DEFLECTION_RATIO)
    return judge("deflection", title, clause, compare(f"Deflection under {case.name}", sag, limit, LENGTH))


def creep(loads: Loads, span: float, species: Species, size: Size, *, plies: int) -> list[CheckResult]:
    """Checks the sag once wet wood has crept. There is no check under a dead load too light for that to govern."""
    case = heaviest(loads)
    if 4 * loads.dead <= case.load * FULL:
        return []

    def measure() -> Measure:
        load = sawn.creeping_load(w_D=loads.dead, w_q=case.load)
        sag = beams.uniform_deflection(w=load, L=span, EI=_own_rigidity(species, size, plies))
        return compare("Deflection", sag, beams.deflection_limit(L=span, n=CREEP_RATIO), LENGTH)

    return [check("creep", "Deflection with creep", f"{NDS} 3.5.2", measure)]
