"""ASCE 7-10, 7-16 and 7-22 on a deck: wind on its faces, and the combinations that hold wind or a guard load.

In each, A or Q is what a unit pressure on the deck gives, and the terms W and G come from the railing.
"""

from apps.engine.quantities.units import PSF, FloorArea, Force, Moment, Number, Pressure, SectionModulus
from apps.engine.working.recording import formula

COMBINATIONS = "ASCE 7 2.4.1"
_LEAST_PRESSURE = 9.6 * PSF


@formula("p", "ASCE 7 29.7 (7-10: 29.8)")
def face_pressure(*, p_0: Pressure, C_f: Number, p_min: Pressure = _LEAST_PRESSURE) -> Pressure:
    """Pressure on the solid area, ASD level."""
    return max(p_0 * C_f, p_min)


@formula("p_W", "ASCE 7 Figure 27.3-4 (7-10: 27.4-4)")
def free_roof_pressure(*, p_0: Pressure, C_N: Number = 1.2) -> Pressure:
    """Pressure up or down on the deck, as on a flat free roof, ASD level."""
    return p_0 * C_N


@formula("P", COMBINATIONS)
def short_term_force(
    *, A: FloorArea, D: Pressure, L: Pressure, S: Pressure, p_W: Pressure, W: Force, G: Force
) -> Force:
    """Downward force in the worst combination with wind or the guard load."""
    return D * A + max(L * A + G, p_W * A + W, 0.75 * ((max(L, S) + p_W) * A + W))


@formula("M", COMBINATIONS)
def short_term_moment(
    *, Q: SectionModulus, D: Pressure, L: Pressure, S: Pressure, p_W: Pressure, W: Moment, G: Moment
) -> Moment:
    """Moment in the worst combination with wind or the guard load."""
    return D * Q + max(L * Q + G, p_W * Q + W, 0.75 * ((max(L, S) + p_W) * Q + W))


@formula("P_up", COMBINATIONS)
def net_uplift(*, A: FloorArea, D: Pressure, k: Number, p_W: Pressure, W: Force, G: Force) -> Force:
    """Uplift from wind or the guard load, less 0.6 of the weight that is sure to be there."""
    return max(max(p_W * A + W, G) - 0.6 * k * D * A, 0 * G)


@formula("M_up", COMBINATIONS)
def net_uplift_moment(*, Q: SectionModulus, D: Pressure, k: Number, p_W: Pressure, W: Moment, G: Moment) -> Moment:
    """Upward bending from wind or the guard load, less 0.6 of the weight that is sure to be there."""
    return max(max(p_W * Q + W, G) - 0.6 * k * D * Q, 0 * G)


@formula("R_a", COMBINATIONS)
def resisting_weight(*, W: Force) -> Force:
    """Weight that may resist uplift."""
    return 0.6 * W
