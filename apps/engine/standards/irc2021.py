"""The International Residential Code, 2021 edition: footings, and the formulas that reproduce its deck tables."""

from apps.engine.quantities.units import (
    FOOT,
    PSF,
    Area,
    BearingRate,
    Force,
    Length,
    LineLoad,
    Number,
    Pressure,
    Rigidity,
)
from apps.engine.working.recording import formula, sqrt

IRC = "IRC 2021"
SOIL_CLAUSE = f"{IRC} R401.4.1 and R403.1.1"
LEAST_THICKNESS = 6.0
CONCRETE_WEIGHT = 150 * PSF / FOOT
SOIL_WEIGHT = 100 * PSF / FOOT  # A light soil, which flatters the concrete least.


@formula("B", f"{IRC} Table R507.3.1")
def side_needed(*, P: Force, q_a: Pressure) -> Length:
    """Side of a square footing, leaving out its own weight."""
    return sqrt(P / q_a)


@formula("t", f"{IRC} R403.1.1")
def thickness_needed(*, D: Length, c: Length = 5.5, t_min: Length = LEAST_THICKNESS) -> Length:
    """Thickness, no less than the footing's projection past the post."""
    return max(t_min, (D - c) / 2)


@formula("q", SOIL_CLAUSE)
def soil_pressure(*, P: Force, A: Area, t: Length, gamma: BearingRate = CONCRETE_WEIGHT) -> Pressure:
    """Pressure on the soil, with the footing's own weight."""
    return P / A + gamma * t


@formula("q", SOIL_CLAUSE)
def buried_pressure(
    *,
    P: Force,
    A: Area,
    A_p: Area,
    t: Length,
    h: Length,
    gamma_c: BearingRate = CONCRETE_WEIGHT,
    gamma_s: BearingRate = SOIL_WEIGHT,
) -> Pressure:
    """Pressure on the soil, with the weight of footing and pier less that of the soil dug out for them."""
    return (P + (gamma_c - gamma_s) * (A * t + A_p * (h - t))) / A


@formula("P", f"Fitted to {IRC} Table R507.4")
def tabulated_load(*, P_q: Force, k: Number) -> Force:
    """Load as the code's table takes it, with an allowance for dead load."""
    return k * P_q


@formula("Delta", f"Fitted to {IRC} Table R507.6")
def cantilever_sag(*, w: LineLoad, a: Length, EI: Rigidity) -> Length:
    """Deflection at the tip of a loaded cantilever, with a back span four times as long."""
    return 19 * w * a**4 / (24 * EI)


@formula("Z_prime", f"Fitted to {IRC} Table R507.9.1.3(1)")
def fastener_capacity(*, Z: Force, C_D: Number) -> Force:
    """Allowable load on one fastener, adjusted for duration."""
    return Z * C_D
