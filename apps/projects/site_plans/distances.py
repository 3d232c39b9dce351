"""Lengths as a site plan gives them: in feet and inches, or in meters."""

from apps.engine.quantities.formatting import Rounding, whole, write_length
from apps.engine.quantities.units import FOOT, LENGTH, Units


def write_distance(inches: float, units: Units, rounding: Rounding = "down", *, exactly: bool = True) -> str:
    """To a sixteenth of an inch or a millimeter; or if not `exactly`, to an inch or a centimeter."""
    if units == "si":
        step = 1 if exactly else 10
        millimeters = whole(LENGTH.convert(inches, units) / step, rounding) * step
        return f"{millimeters / 1000:,.3f}".removesuffix("0") + " m"
    feet, rest = divmod(whole(inches * 16, rounding) / 16 if exactly else whole(inches, rounding), FOOT)
    return f"{feet:,.0f}'-{'0 ' if 0 < rest < 1 else ''}{write_length(rest, units)}"
