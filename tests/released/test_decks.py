"""The released names of the framing and deck engines still give what they gave."""

import pytest

from apps.engine.framing import design_values
from apps.engine.standards import nds


def test_the_one_case_formulas_of_the_nds_keep_their_values():
    assert nds.adjusted_bending(F_b=775, C_D=1.6) == 1240
    assert nds.square_section_modulus(d=3.5) == pytest.approx(7.1458, rel=1e-4)
    assert nds.square_area(d=3.5) == 12.25
    assert design_values.adjusted_bearing(F_c_perp=565, C_M=0.67) == pytest.approx(378.55)
