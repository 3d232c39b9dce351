"""The gravity load cases of a deck, and loads turned from pressures into line loads and forces."""

from typing import NamedTuple

from apps.engine.model.loads import LoadCase, Loads, Reaction
from apps.engine.quantities.units import FORCE, LINE_LOAD, PSF, FloorArea, Force, Length, LineLoad, Pressure
from apps.engine.standards.asce7 import total_force
from apps.engine.working.recording import formula

LEAST_DEAD_LOAD = 10 * PSF
SNOW_DURATION = 1.15


class Case(NamedTuple):
    """Live load or snow. Each acts with the dead load, and never with the other."""

    name: str
    load: float
    duration: float  # The NDS's load duration factor.


@formula("w", "Statics")
def strip_load(*, q: Pressure, t: Length) -> LineLoad:
    """Load from a strip of deck."""
    return q * t


@formula("P", "Statics")
def area_load(*, q: Pressure, A: FloorArea) -> Force:
    """Load from an area of deck."""
    return q * A


@formula("w", "Statics")
def spread_load(*, R: Force, s: Length) -> LineLoad:
    """The joists' reactions, spread along the beam."""
    return R / s


def cases(loads: Loads) -> list[Case]:
    """The cases that a member is checked for."""
    live = Case("live load", loads.live, 1.0)
    return [live, Case("snow", loads.snow, SNOW_DURATION)] if loads.snow else [live]


def heaviest(loads: Loads) -> Case:
    """The case that governs wherever the duration of load earns nothing, as in deflection and bearing."""
    return cases(loads)[-1 if loads.snow > loads.live else 0]


def heaviest_force(loads: Loads) -> float:
    """The total of forces in the heavier case."""
    return total_force(P_D=loads.dead, P_q=heaviest(loads).load)


def on_strip(pressures: Loads, width: float) -> Loads:
    """The line loads on a member that carries a strip of deck."""
    dead, live = strip_load(q=pressures.dead, t=width), strip_load(q=pressures.live, t=width)
    return Loads(dead, live, pressures.snow and strip_load(q=pressures.snow, t=width), dimension=LINE_LOAD)


def on_area(pressures: Loads, area: float) -> Loads:
    """The forces on a member that carries an area of deck."""
    dead, live = area_load(q=pressures.dead, A=area), area_load(q=pressures.live, A=area)
    return Loads(dead, live, pressures.snow and area_load(q=pressures.snow, A=area), dimension=FORCE)


def per_length(forces: Loads, spacing: float) -> Loads:
    """The line loads from forces that repeat at a spacing, as those of joists on a beam do."""
    dead, live = spread_load(R=forces.dead, s=spacing), spread_load(R=forces.live, s=spacing)
    return Loads(dead, live, forces.snow and spread_load(R=forces.snow, s=spacing), dimension=LINE_LOAD)


def resting_on(support: str, loads: Loads, factor: float = 1.0) -> tuple[Reaction, ...]:
    """The reactions on one support, in each gravity case, where they are `factor` times the loads."""
    each: tuple[tuple[LoadCase, float], ...] = (("dead", loads.dead), ("live", loads.live), ("snow", loads.snow))
    return tuple(Reaction(support, case, load * factor) for case, load in each if load)
