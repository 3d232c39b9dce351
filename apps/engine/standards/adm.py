"""Aluminum Design Manual 2010, allowable strength for buildings: tabulated shear, screws, welds, plates and bolts."""

from math import pi

from apps.engine.quantities.units import KSI, Area, Force, Length, Moment, Number, SectionModulus, Stress
from apps.engine.working.recording import formula, sqrt

# The web slenderness at which the tabulated line gives way to the elastic curve.
SLENDER_WEB = 63.0


@formula("F_v", "ADM 2010 G.2, for the source's alloy")
def tabulated_shear(*, lam: Number, F_0: Stress = 16.5 * KSI, F_1: Stress = 0.107 * KSI) -> Stress:
    """Allowable shear stress of a stocky web."""
    return F_0 - F_1 * lam


@formula("F_v", "ADM 2010 G.2, elastic buckling")
def tabulated_slender_shear(*, lam: Number, F_0: Stress = 38665 * KSI) -> Stress:
    """Allowable shear stress of a slender web."""
    return F_0 / lam**2


@formula("R_a", "ADM 2010 J.5.6.1")
def screw_bearing(*, F_tu: Stress, D: Length, t: Length) -> Force:
    """Allowable bearing on one screw."""
    return 2 * F_tu * D * t / 3


@formula("R_a", "ADM 2010 J.5.6.3")
def screw_shear(*, R_u: Force) -> Force:
    """Allowable shear in one screw."""
    return R_u / 3


@formula("R_a", "ADM 2010 J.5.5.1.1")
def screw_pull_out(*, K_s: Number, D: Length, L_e: Length, F_ty: Stress) -> Force:
    """Allowable pull-out of one screw."""
    return K_s * D * L_e * F_ty / 3


@formula("t_e", "ADM 2010 J.2.2")
def weld_throat(*, t_w: Length) -> Length:
    """Effective throat of the fillet."""
    return 0.707 * t_w


@formula("b_w", "Section")
def weld_side(*, b: Length, t_e: Length) -> Length:
    """Side of the weld group."""
    return b + 0.5 * t_e


@formula("A", "Weld all round a rectangle")
def weld_area(*, t: Length, b_w: Length, d_w: Length) -> Area:
    """Area of the weld group."""
    return t * (2 * b_w + 2 * d_w)


@formula("S", "Weld all round a rectangle")
def weld_modulus(*, t: Length, b_w: Length, d_w: Length) -> SectionModulus:
    """Section modulus of the weld group."""
    return t * d_w * (3 * b_w + d_w) / 3


@formula("I", "ADM 2010 J.2.2")
def weld_interaction(*, V: Force, M: Moment, A: Area, S: SectionModulus, F_v: Stress, F_m: Stress) -> Number:
    """Shear and moment on the weld, against its allowable strength."""
    return 1.95 * sqrt((V / (A * F_v)) ** 2 + (M / (S * F_m)) ** 2)


@formula("M_a", "ADM 2015 F.2")
def plate_capacity(*, F_ty: Stress, b: Length, t: Length, k: Number) -> Moment:
    """Allowable moment of the plate."""
    return 1.5 * F_ty / 1.65 * k * b * t**2 / 6


@formula("t_req", "ADM 2015 F.2")
def plate_thickness_needed(*, t: Length, M: Moment, M_a: Moment) -> Length:
    """Thickness needed."""
    return t * sqrt(M / M_a)


@formula("I", "Bolt in shear and tension")
def bolt_interaction(*, V: Force, V_a: Force, T: Force, T_a: Force) -> Number:
    """Interaction in one bolt."""
    return (V / V_a) ** 2 + (T / T_a) ** 2


@formula("A", "Section")
def washer_area(*, b: Length, d: Length, D_h: Length) -> Area:
    """Bearing area of the washer plate."""
    return b * d - pi * D_h**2 / 4


@formula("E_prime", "ADM 2010 C.2")
def reduced_modulus(*, k: Number, E: Stress) -> Stress:
    """Reduced modulus of elasticity."""
    return k * E
