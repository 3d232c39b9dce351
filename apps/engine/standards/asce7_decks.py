"""ASCE 7-10, 7-16 and 7-22 on a deck: wind on its faces, and the combinations that hold wind or a guard load.

In each, A or Q is what a unit pressure on the deck gives a member. G is the guard load's part.
"""

from apps.engine.quantities.units import FloorArea, Force, Moment, Number, Pressure, SectionModulus
from apps.engine.standards.asce7 import LEAST_WIND_LOAD
from apps.engine.working.recording import formula

COMBINATIONS = "ASCE 7 2.4.1"


@formula("p", "ASCE 7 29.7 (7-10: 29.8)")
def face_pressure(*, p_0: Pressure, C_f: Number, p_min: Pressure = LEAST_WIND_LOAD) -> Pressure:
    """Pressure on the solid area, ASD level."""
    return max(p_0 * C_f, p_min)


@formula("p_W", "ASCE 7 Figure 27.3-4 (7-10: 27.4-4)")
def free_roof_pressure(*, p_0: Pressure, C_N: Number = 1.2) -> Pressure:
    """Pressure up or down on the deck, as on a flat free roof, ASD level."""
    return p_0 * C_N


@formula("W", "Statics")
def wind_force(*, p_W: Pressure, A: FloorArea, W_r: Force) -> Force:
    """Force from wind on the deck and on its railing."""
    return p_W * A + W_r


@formula("W", "Statics")
def wind_moment(*, p_W: Pressure, Q: SectionModulus, W_r: Moment) -> Moment:
    """Moment from wind on the deck and on its railing."""
    return p_W * Q + W_r


@formula("P", COMBINATIONS)
def force_with_guard(*, D: Pressure, L: Pressure, A: FloorArea, G: Force) -> Force:
    """Dead and live load, with any guard load."""
    return (D + L) * A + G


@formula("M", COMBINATIONS)
def moment_with_guard(*, D: Pressure, L: Pressure, Q: SectionModulus, G: Moment) -> Moment:
    """Moment from dead and live load, with any guard load."""
    return (D + L) * Q + G


@formula("P", COMBINATIONS)
def force_with_wind(*, D: Pressure, q: Pressure, A: FloorArea, W: Force) -> Force:
    """Dead load with wind, or with 0.75 of wind and the live load or snow."""
    return D * A + max(W, 0.75 * (q * A + W))


@formula("M", COMBINATIONS)
def moment_with_wind(*, D: Pressure, q: Pressure, Q: SectionModulus, W: Moment) -> Moment:
    """Moment from dead load with wind, or with 0.75 of wind and the live load or snow."""
    return D * Q + max(W, 0.75 * (q * Q + W))


@formula("P_up", COMBINATIONS)
def net_uplift(*, W: Force, G: Force, k: Number, D: Pressure, A: FloorArea) -> Force:
    """Uplift from wind or the guard load, less 0.6 of the weight that is sure to be there."""
    return max(W, G) - 0.6 * k * D * A


@formula("M_up", COMBINATIONS)
def net_uplift_moment(*, W: Moment, G: Moment, k: Number, D: Pressure, Q: SectionModulus) -> Moment:
    """Upward bending from wind or the guard load, less 0.6 of the weight that is sure to be there."""
    return max(W, G) - 0.6 * k * D * Q


@formula("R_a", COMBINATIONS)
def resisting_weight(*, W: Force) -> Force:
    """Weight that may resist uplift."""
    return 0.6 * W
