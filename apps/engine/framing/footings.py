"""A plain concrete footing under a post."""

from dataclasses import dataclass, replace
from math import pi
from typing import Literal

from apps.engine.framing import spans
from apps.engine.framing.loading import heaviest_force, resting_on
from apps.engine.model.loads import Loads, Reactions
from apps.engine.model.members import Member
from apps.engine.model.results import CheckResult
from apps.engine.quantities.formatting import whole
from apps.engine.quantities.units import FOOT, LENGTH, PRESSURE, Area, BearingRate, Force, Length
from apps.engine.standards.irc2021 import (
    CONCRETE_WEIGHT,
    IRC,
    SOIL_CLAUSE,
    SOIL_WEIGHT,
    buried_pressure,
    side_needed,
    soil_pressure,
    thickness_needed,
)
from apps.engine.working.recording import Measure, compare, formula, given, unrecorded

Shape = Literal["round", "square"]

TABLE = f"{IRC} Table R507.3.1"
LEAST_WIDTHS: dict[Shape, float] = {"round": 8.0, "square": 7.0}
WIDEST = 8 * FOOT
# Of a circle to the side of a square with the same area.
DIAMETER_PER_SIDE = 1.128


@formula("A", "Geometry")
def circle_area(*, D: Length) -> Area:
    """Area of the circle."""
    return pi * D**2 / 4


@formula("A", "Geometry")
def square_area(*, B: Length) -> Area:
    """Area of the square."""
    return B**2


@formula("W", "Statics")
def buried_weight(
    *,
    A: Area,
    A_p: Area,
    t: Length,
    h: Length,
    gamma_c: BearingRate = CONCRETE_WEIGHT,
    gamma_s: BearingRate = SOIL_WEIGHT,
) -> Force:
    """Weight of the footing, its pier and the soil over it."""
    return gamma_c * (A * t + A_p * (h - t)) + gamma_s * (A - A_p) * (h - t)


@dataclass(frozen=True, slots=True)
class Pier:
    """The concrete that runs up from a footing to the ground."""

    diameter: float  # One that is wider than its footing simply fills the hole.
    depth: float  # From the ground to the underside of the footing.


@dataclass(frozen=True, slots=True)
class Footing(Member):
    """A footing, whose width is its diameter or its side. It takes forces."""

    shape: Shape
    width: float
    soil_bearing: float
    basis: str
    pier: Pier | None  # None where the depth is not known.

    @property
    @unrecorded
    def thickness(self) -> float:
        """The thickness to build on the design basis, in whole inches."""
        return float(whole(thickness_needed(D=self._diameter), "up"))

    @property
    def _diameter(self) -> float:
        return self.width * (1.0 if self.shape == "round" else DIAMETER_PER_SIDE)

    def checks(self, loads: Loads) -> list[CheckResult]:
        shape = self.shape
        if self.basis == "published":
            title = f"Size of a {shape} footing, as the code's table has it"
            return [spans.check(f"{shape}_size", title, TABLE, lambda: self._as_tabulated(loads), rating=True)]
        title = f"Soil under a {shape} footing"
        checks = [spans.check(f"{shape}_soil_bearing", title, SOIL_CLAUSE, lambda: self._on_soil(loads))]
        if pier := self.pier:
            title = "Soil under the footing and its pier"
            checks.append(spans.check("pier_soil_bearing", title, SOIL_CLAUSE, lambda: self._with_pier(loads, pier)))
        return checks

    def reactions(self, loads: Loads) -> Reactions:
        """The deck's load on the soil. The footing's own weight is not part of it."""
        return Reactions(resting_on("Soil", loads))

    def _area(self) -> float:
        return circle_area(D=self.width) if self.shape == "round" else square_area(B=self.width)

    def _as_tabulated(self, loads: Loads) -> Measure:
        return compare("Width", tabulated_width(self.shape, loads, self.soil_bearing), self.width, LENGTH)

    def _on_soil(self, loads: Loads) -> Measure:
        pressure = soil_pressure(P=heaviest_force(loads), A=self._area(), t=thickness_needed(D=self._diameter))
        return compare("Soil pressure", pressure, self.soil_bearing, PRESSURE)

    def _with_pier(self, loads: Loads, pier: Pier) -> Measure:
        load, thickness = heaviest_force(loads), self.thickness
        areas = {"A": self._area(), "A_p": circle_area(D=min(pier.diameter, self.width))}
        pressure = buried_pressure(P=load, **areas, t=thickness, h=max(pier.depth, thickness))
        return compare("Soil pressure", pressure, self.soil_bearing, PRESSURE)


def tabulated_width(shape: Shape, loads: Loads, soil_bearing: float) -> float:
    """The diameter or side that the IRC's table would print. No basis allows less."""
    side = side_needed(P=heaviest_force(loads), q_a=soil_bearing)
    width = side * (DIAMETER_PER_SIDE if shape == "round" else 1.0)
    rounded = max(whole(width, "up" if side < FOOT else "nearest"), LEAST_WIDTHS[shape])
    return given("D" if shape == "round" else "B", f"Width of a {shape} footing, in whole inches", rounded, LENGTH)


def tabulated_thickness(loads: Loads, soil_bearing: float) -> float:
    """The thickness that the IRC's table would print."""
    side = side_needed(P=heaviest_force(loads), q_a=soil_bearing)
    return given("t", "Thickness, in whole inches", whole(thickness_needed(D=side, c=6.0), "nearest"), LENGTH, TABLE)


@unrecorded
def smallest(footing: Footing, loads: Loads, step: int = 1) -> Footing:
    """The footing, widened in steps of whole inches until it passes. Where no width does, it is the widest."""
    least = max(tabulated_width(footing.shape, loads, footing.soil_bearing), footing.width)
    steps = range(step * whole(least / step, "up"), int(WIDEST), step)
    widths = (replace(footing, width=float(width)) for width in steps)
    return next((each for each in widths if each.passes(loads)), replace(footing, width=WIDEST))
