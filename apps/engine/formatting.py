"""Rounds and writes quantities. Allowables round down and requirements up, so that rounding never flatters."""

from bisect import bisect
from fractions import Fraction
from math import ceil, floor, inf
from typing import Literal

from apps.engine.units import LENGTH, Dimension, Units

Rounding = Literal["down", "nearest", "up"]

# Float noise must not turn 16 into 15.99.
HAIR = 1e-10
# The trade writes heights and joist spacings in inches, and anything longer in feet and inches.
_FEET_FROM = 48
_DECADES = [float(f"1e{power}") for power in range(-200, 309)]
# For each decade, what to multiply and then divide by to bring it to the units. A negative power would be inexact.
_SHIFTS = [(float(10 ** max(-power, 0)), float(10 ** max(power, 0))) for power in range(-220, 309)]
_SIXTEENTHS = [str(Fraction(part, 16)) for part in range(16)]


def whole(value: float, rounding: Rounding) -> int:
    if rounding == "down":
        return floor(value + abs(value) * HAIR)
    if rounding == "up":
        return ceil(value - abs(value) * HAIR)
    return floor(value + 0.5)


def significant(value: float, rounding: Rounding = "nearest", figures: int = 4) -> float:
    """An answer holds up to a hundred of these, so `whole` is written out again here."""
    size = value if value > 0.0 else -value
    if not 1e-200 < size < inf:
        return value
    times, over = _SHIFTS[bisect(_DECADES, size) + 20 - figures]
    if rounding == "nearest":
        return (value * times / over + 0.5) // 1.0 * over / times
    if rounding == "down":
        return (value + size * HAIR) * times / over // 1.0 * over / times
    return -((size * HAIR - value) * times / over // 1.0) * over / times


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
    fraction = _SIXTEENTHS[part]
    text = str(count) if not part else f"{count} {fraction}" if count or feet else fraction
    return f"{feet:,}'-{text}\"" if feet else f'{text}"'
