"""The NDS formulas that were released for one case each, over today's general ones."""

from apps.engine.framing import footings
from apps.engine.standards.nds2018 import sawn


def adjusted_bending(*, F_b: float, C_D: float) -> float:
    return sawn.adjusted_bending(F_b=F_b, C_D=C_D, C_M=1.0, C_F=1.0, C_i=1.0, C_r=1.0)


def wet_bearing(*, F_c_perp: float, C_M: float) -> float:
    return sawn.adjusted_bearing(F_c_perp=F_c_perp, C_M=C_M, C_b=1.0)


def square_section_modulus(*, d: float) -> float:
    return sawn.section_modulus(b=d, d=d)


def square_area(*, d: float) -> float:
    return footings.square_area(B=d)
