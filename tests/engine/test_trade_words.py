"""What dealers and builders type, beside what the manual writes."""

import pytest

from apps.engine.framing.lookups import LOOK_UPS
from apps.engine.model.jobs import declared_inputs
from apps.engine.quantities.parsing import QuantityError
from apps.engine.systems import KINDS

JOIST = LOOK_UPS["joist"].inputs
FENCE, BOARD, DIVIDER = (declared_inputs(KINDS[key], "selector") for key in ("fence", "decking", "divider"))


def each(field, value, *texts):
    return [(field, text, value) for text in texts]


@pytest.mark.parametrize(
    ("field", "text", "value"),
    [
        *each(FENCE["length"], 720, "60 lf", "60LF", "60 L.F.", "60 lin ft", "60 lin. ft.", "60 lineal feet", "60 lft"),
        *each(JOIST["spacing"], 16, "16oc", "16 OC", "16 o.c.", '16" o.c.', '16"oc', "16inoc", "@ 16 o/c", "16-oc"),
        *each(JOIST["spacing"], 19.2, "19.2oc"),
        *each(BOARD["spacing"], 16, "16oc", "16 on center"),
        *each(FENCE["spacing"], 96, "8oc", "8' o.c.", "96 oc"),
        *each(JOIST["size"], "2x10", "2 x 10", "2\N{MULTIPLICATION SIGN}10", "2X10", '2" x 10"', "2 by 10"),
        *each(JOIST["species"], "southern-pine", "Southern Pine", "SYP", "southern yellow pine", "southern_pine"),
        *each(JOIST["species"], "douglas-fir-larch", "Douglas Fir-Larch", "Doug fir", "DF-L"),
        *each(JOIST["species"], "spruce-pine-fir", "S-P-F", "Spruce Pine Fir"),
        *each(DIVIDER["wood_gravity"], 0.43, "Hem Fir", "0.43"),
    ],
)
def test_the_trades_words_are_read(field, text, value):
    assert field.read(text, "us") == pytest.approx(value)


@pytest.mark.parametrize(
    ("field", "text"),
    [
        *((JOIST["species"], text) for text in ("pine", "fir", "cedar", "white pine", "Douglas fir south", "SPF-S")),
        *((JOIST["size"], text) for text in ("210", "2-2x10", "2x10x12", "10x2", "2 10")),
        *((FENCE["length"], text) for text in ("60", "60oc", "60 lin", "60 sf", "60 plf")),
        (FENCE["spacing"], "18oc"),  # Posts are set 18 in apart, and 18 ft.
        (JOIST["spacing"], "16"),
        (JOIST["spacing"], "2oc"),
    ],
)
def test_what_could_mean_two_things_is_refused(field, text):
    with pytest.raises(QuantityError):
        field.read(text, "us")


def test_a_spacing_on_center_follows_the_units():
    assert JOIST["spacing"].read("400oc", "si") == pytest.approx(400 / 25.4)
