"""NDS 2018 chapter 12: a wood screw of less than 1/4 in, in single shear between two like members."""

from apps.engine.quantities.units import Force, Length, Number, Stress
from apps.engine.standards.nds2018 import dowels
from apps.engine.standards.nds2018.dowels import Dowel
from apps.engine.working.recording import formula, sqrt

WET_SERVICE = 0.7  # Table 11.3.3.


@formula("F_e", "NDS 2018 Table 12.3.3")
def small_dowel_bearing(*, G: Number, k: Stress = 16600.0) -> Stress:
    """Dowel bearing strength, at any angle to the grain."""
    return k * G**1.84


@formula("R_d", "NDS 2018 Table 12.3.1B")
def reduction_term(*, D: Length, D_0: Length = 1.0) -> Number:
    """Reduction term."""
    return 10 * D / D_0 + 0.5


@formula("Z", "NDS 2018 Equations 12.3-1 to 12.3-6")
def least_yield(*, D_r: Length, t: Length, F_e: Stress, F_yb: Stress, k_1: Number, k_3: Number, R_d: Number) -> Force:
    """Least of yield modes I, II, III and IV."""
    return min(min(1, k_1, k_3 / 3) * D_r * t * F_e, D_r**2 * sqrt(F_e * F_yb / 3)) / R_d


def lateral_value(screw: Dowel, gravity: float, thickness: float, duration: float) -> float:
    """What one screw carries in wet service, through one member and all of another as thick."""
    F_e, D_r, F_yb = small_dowel_bearing(G=gravity), screw.root_diameter, screw.bending_yield
    k_1, k_3 = dowels.k1(R_e=1.0, R_t=1.0), dowels.k3(R_e=1.0, F_yb=F_yb, F_em=F_e, D_r=D_r, l_s=thickness)
    Z = least_yield(D_r=D_r, t=thickness, F_e=F_e, F_yb=F_yb, k_1=k_1, k_3=k_3, R_d=reduction_term(D=screw.diameter))
    return dowels.adjusted_lateral(Z=Z, C_D=duration, C_M=WET_SERVICE)
