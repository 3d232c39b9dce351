"""Reads a quantity as people type it, and refuses whatever cannot be read with certainty."""

import re
import unicodedata

from apps.engine.quantities.unit_names import SPELLINGS, spelling_key
from apps.engine.quantities.units import LENGTH, Dimension

MAX_LENGTH = 60

EXAMPLES = {
    "number": "0.55",
    "length": "72 in, 5' 6\" or 1,800 mm",
    "force": "200 lb or 0.9 kN",
    "pressure": "25 psf or 1.2 kPa",
    "stress": "775 psi or 105 MPa",
    "speed": "115 mph or 51 m/s",
    "angle": "45 deg",
    "area": "0.3 in²",
    "section modulus": "0.192 in³",
    "moment of inertia": "0.165 in⁴",
    "line load": "50 plf",
    "moment": "8.4 kip·in",
    "flexural rigidity": "269000 kN·mm²",
    "pressure per depth": "150 psf/ft",
}

_LOOKALIKES = str.maketrans(
    dict.fromkeys("‘’‚‛′‵`´ʹʼ", "'")
    | dict.fromkeys("“”„‟″‶ʺ〃", '"')
    | dict.fromkeys("‐‑‒–—―−", "-")
    | dict.fromkeys("⁄∕", "/")
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad", "")
)
_ON_CENTER = re.compile(
    r"^@ ?|(?:[ ,-]|(?<=[0-9.\x22'’”″¼-¾])|(?<=in|ft|mm))(?:o[./]? ?c\.?|c/c|on[ -]?cent(?:er|re)s?|cent(?:er|re)s)$",
    re.I,
)
_RAISED_FRACTION = re.compile("[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+/[₀-₉]+")
_NUMERAL = r"[0-9.,]*[0-9](?: [0-9]{3}(?![0-9/])(?:[.,][0-9]+)?)*(?:e[+-]?[0-9]{1,2})?\.?"
_AMOUNT = rf"(?:[0-9]+ ?[ -] ?)?[0-9]+ ?/ ?[0-9]+|{_NUMERAL}"
_QUANTITY = re.compile(rf"({_AMOUNT})(?:-(?=[a-z]))? ?([^0-9 .,/-].*)?")
_TWO_PARTS = re.compile(rf"([0-9][0-9,]*) ?([a-z]+\.?|') ?(?:[-,]|and)? ?({_AMOUNT}) ?([a-z]+\.?|\")?")
_FRACTION = re.compile(r"(?:([0-9]+) ?[ -] ?)?([0-9]+) ?/ ?([0-9]+)")
_SECOND_PARTS = {("ft", "in"), ("m", "cm"), ("m", "mm")}
# Decimal commas and thousands points belong to metric writing, so "1,200 m" and "1.200 mm" have two readings each.
_LARGE_METRIC = re.compile(r"(m|cm|kPa|MPa|kN|km)\b")
_SMALL_METRIC = re.compile(r"(mm|Pa|N)\b")


class QuantityError(ValueError):
    """Says why some text is not a quantity, and gives an example of one."""


def parse_quantity(text: str, dimension: Dimension, bare_unit: str | None = None) -> float:
    """The engine value of typed text. A number with no unit takes `bare_unit`, and without that is refused."""
    try:
        return _read(_tidy(text), dimension, "" if dimension.name == "number" else bare_unit)
    except QuantityError as error:
        raise QuantityError(f"{error} Write it like {EXAMPLES[dimension.name]}.") from None


def is_bare_number(text: str) -> bool:
    """Whether text is a number with no unit."""
    try:
        return re.fullmatch(_AMOUNT, _tidy(text)) is not None
    except QuantityError:
        return False


def without_on_center(text: str) -> str:
    """A spacing without the "@" that builders write before it, and the "o.c." or "on center" after it."""
    return _ON_CENTER.sub("", text).rstrip(" ,")


def _tidy(text: str) -> str:
    if len(text) > MAX_LENGTH:
        raise QuantityError(f"This is longer than {MAX_LENGTH} characters.")
    # Fractions are set apart before NFKC, which would run 54¾ together as 543/4.
    text = _RAISED_FRACTION.sub(r" \g<0> ", text.translate(_LOOKALIKES))
    glyphs = _RAISED_FRACTION.sub("", text)
    if re.search(r"(?<![A-Za-z])[²³⁴]", glyphs) or any(
        unicodedata.category(char) == "No" and char not in "²³⁴" for char in glyphs
    ):
        raise QuantityError("Raised or circled digits cannot be read here.")
    text = re.sub("(?<=[A-Za-z])[²³⁴]", r"^\g<0>", text)  # Or 6 ft² would become 6 ft 2.
    text = unicodedata.normalize("NFKC", text).translate(_LOOKALIKES).lower().replace("''", '"')
    text = " ".join(text.split()).removeprefix("+")
    if text.startswith("-"):
        raise QuantityError("This cannot be negative.")
    return text


def _read(text: str, dimension: Dimension, bare_unit: str | None) -> float:
    if dimension.name == "length":
        text = without_on_center(text)
    if dimension.name == "length" and (parts := _TWO_PARTS.fullmatch(text)) and parts[2] != "e":
        return _two_part_length(*parts.groups())
    match = _QUANTITY.fullmatch(text)
    if not match:
        raise QuantityError(f"This is not one {dimension.name}.")
    unit = _unit(match[2], dimension) if match[2] else bare_unit
    if unit is None:
        raise QuantityError(f"This {dimension.name} needs its unit.")
    return dimension.of(_amount(match[1], unit), unit)


def _unit(text: str, dimension: Dimension) -> str:
    key = spelling_key(text)
    if unit := SPELLINGS[dimension.name].get(key):
        return unit
    for name, spellings in SPELLINGS.items():
        if key in spellings:
            raise QuantityError(f"This is in a unit of {name}, but {dimension.name} is needed.")
    raise QuantityError(f"This is not one {dimension.name} in a known unit.")


def _two_part_length(first: str, first_unit: str, second: str, second_unit: str | None) -> float:
    major = _unit(first_unit, LENGTH)
    minor = _unit(second_unit, LENGTH) if second_unit else "in" if major == "ft" else None
    if minor is None or (major, minor) not in _SECOND_PARTS or not re.fullmatch(r"[0-9]+(,[0-9]{3})*", first):
        raise QuantityError("A length in two parts is whole feet then inches, or whole meters then cm or mm.")
    remainder = LENGTH.of(_amount(second, minor), minor)
    if remainder >= LENGTH.of(1, major) * (1 - 1e-12):
        raise QuantityError(f"The second part must be less than 1 {major}.")
    return LENGTH.of(_amount(first, major), major) + remainder


def _amount(text: str, unit: str) -> float:
    if fraction := _FRACTION.fullmatch(text):
        whole, top, bottom = (int(part or 0) for part in fraction.groups())
        if not 0 < top < bottom:
            raise QuantityError("A fraction must be between 0 and 1, with a space after any whole number.")
        return whole + top / bottom
    digits, _, exponent = text.removesuffix(".").partition("e")
    return float(f"{_plain_digits(digits, unit)}e{exponent or 0}")


def _plain_digits(text: str, unit: str) -> str:
    """A numeral with no thousands separators, and with a point for its decimal mark."""
    if (re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", text) and _LARGE_METRIC.match(unit)) or (
        re.fullmatch(r"[1-9][0-9]?\.[0-9]{3}", text) and _SMALL_METRIC.match(unit)
    ):
        raise QuantityError(f"{text} could have a decimal mark or a thousands separator.")
    if re.fullmatch(r"[0-9]*\.?[0-9]+", text):
        return text
    for separator, marks in ((",", "."), (" ", ".,"), (".", ",")):
        if re.fullmatch(rf"[1-9][0-9]{{0,2}}([{separator}][0-9]{{3}})+([{marks}][0-9]+)?", text):
            return text.replace(separator, "").replace(",", ".")
    if re.fullmatch(r"[0-9]+,[0-9]+", text):
        return text.replace(",", ".")
    raise QuantityError("The number's separators cannot be read.")
