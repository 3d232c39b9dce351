"""Rounds and writes quantities. Allowables round down and requirements up, so that rounding never flatters."""

from fractions import Fraction
from math import ceil, floor, log10
from typing import Literal

from apps.engine.units import LENGTH, Dimension, Units

Rounding = Literal["down", "nearest", "up"]

# Float noise must not turn 16 into 15.99.
HAIR = 1e-10
# The trade writes heights and joist spacings in inches, and anything longer in feet and inches.
_FEET_FROM = 48


def whole(value: float, rounding: Rounding) -> int:
    if rounding == "down":
        return floor(value + abs(value) * HAIR)
    if rounding == "up":
        return ceil(value - abs(value) * HAIR)
    return floor(value + 0.5)


def significant(value: float, rounding: Rounding = "nearest", figures: int = 4) -> float:
    if not value:
        return 0.0
    places = figures - 1 - floor(log10(abs(value)))
    if places > 300:
        return value
    scale: int = 10 ** abs(places)
    return whole(value * scale, rounding) / scale if places >= 0 else float(whole(value / scale, rounding) * scale)


def write_number(value: float, rounding: Rounding = "nearest", figures: int = 4) -> str:
    rounded = significant(value, rounding, figures)
    return f"{rounded:,.12f}".rstrip("0").rstrip(".") if abs(rounded) < 1 else f"{rounded:,.12g}"


def write_quantity(
    value: float, dimension: Dimension, units: Units, rounding: Rounding = "nearest", figures: int = 4
) -> str:
    return f"{write_number(dimension.convert(value, units), rounding, figures)} {dimension.unit(units)}".rstrip()


def write_length(inches: float, units: Units, rounding: Rounding = "nearest") -> str:
    """A length as the trade writes it: to a sixteenth of an inch, or in whole millimetres."""
    if units == "si":
        return f"{whole(LENGTH.convert(inches, units), rounding):,} mm"
    sixteenths = whole(inches * 16, rounding)
    feet, rest = divmod(sixteenths, 12 * 16) if sixteenths >= _FEET_FROM * 16 else (0, sixteenths)
    count, part = divmod(rest, 16)
    fraction = Fraction(part, 16)
    text = str(count) if not part else f"{count} {fraction}" if count or feet else str(fraction)
    return f"{feet:,}'-{text}\"" if feet else f'{text}"'
