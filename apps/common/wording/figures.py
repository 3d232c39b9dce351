"""Figures as text, to the API's four significant figures. Allowables round down; loads, ratios and depths round up."""

import datetime
import re

from apps.engine.footings.piers import VOLUME
from apps.engine.footings.schedule import FootingType
from apps.engine.layout.parts import Post
from apps.engine.model.results import Figure
from apps.engine.model.system import Material
from apps.engine.quantities.formatting import Rounding, whole, write_length, write_quantity, write_ratio
from apps.engine.quantities.units import FOOT, LENGTH, PRESSURE, SPEED, Dimension, Units
from apps.engine.standards import clfmi

NOTHING = "–"


def amount(value: float | None, dimension: Dimension, units: Units, rounding: Rounding = "nearest") -> str:
    """Any quantity in decimals, such as a check's demand: 8,400 lbf·in."""
    return NOTHING if value is None else write_quantity(value, dimension, units, rounding)


def pressure(value: float | None, units: Units, rounding: Rounding) -> str:
    """A pressure. Round a load up and an allowable down."""
    return amount(value, PRESSURE, units, rounding)


def speed(value: float | None, units: Units, rounding: Rounding = "nearest") -> str:
    """A wind speed."""
    return amount(value, SPEED, units, rounding)


def length(value: float | None, units: Units, rounding: Rounding = "nearest") -> str:
    """A length to build to, as a tape measure reads: 5'-7 1/2"."""
    return NOTHING if value is None else write_length(value, units, rounding)


def to_build(value: float, units: Units) -> str:
    """A largest span or spacing as a builder sets it out: down to a whole inch, or a whole millimeter."""
    return write_length(whole(value, "down") if units == "us" else value, units, "down")


def depth(value: float | None, units: Units) -> str:
    """A depth to dig, rounded up to the whole inch."""
    return NOTHING if value is None else write_length(whole(value, "up"), units, "up")


def allowable(value: float | None, dimension: Dimension, units: Units) -> str:
    """An allowable span or load, rounded down."""
    return length(value, units, "down") if dimension is LENGTH else amount(value, dimension, units, "down")


def ratio(value: float | None) -> str:
    """Demand over capacity, rounded up to two decimals, so that a check that fails never reads 1.00."""
    return NOTHING if value is None else write_ratio(value)


def figure(item: Figure, units: Units) -> str:
    """One of the further figures of an answer, or a limit of a product."""
    if isinstance(item.value, bool):
        return "Yes" if item.value else "No"
    if item.dimension is LENGTH and item.value and item.value >= FOOT:
        return depth(item.value, units) if item.rounding == "up" else length(item.value, units, item.rounding)
    return amount(item.value, item.dimension, units, item.rounding)


def material_row(line: Material, units: Units) -> list[str]:
    """A line of a materials list as table cells: quantity, item and length."""
    return [f"{line.quantity:,}", line.item, length(line.length, units) if line.length else ""]


def material(line: Material, units: Units) -> str:
    """A line of a materials list as running text: 12 × Post, 8'-0" long."""
    quantity, item, size = material_row(line, units)
    return f"{quantity} × {item}, {size} long" if size else f"{quantity} × {item}"


def footing_row(footing: FootingType, units: Units) -> list[str]:
    """A type of footing as table cells: its diameter, its depth, its post's length and its concrete."""
    sizes = [length(footing.diameter, units), depth(footing.depth, units), length(footing.post_length, units, "up")]
    return [*sizes, write_quantity(footing.concrete, VOLUME, units, "up", 3)]


def unbroken(text: str) -> str:
    """Text whose lengths, such as 34 1/4" or 864 mm, will not be broken across lines."""
    return re.sub(r"(?<=\d) (?=\d+/|mm)", "\N{NO-BREAK SPACE}", text)


def post_size(post: Post) -> str:
    """The size of a post that has a choice of them, such as 4x6, or 2-3/8 in for a pipe."""
    if "post_size" not in post.job:
        return NOTHING
    return f"{post.size} in" if post.size in clfmi.DIAMETERS else post.size


def date(day: datetime.date) -> str:
    """A date: December 21, 2026."""
    return f"{day:%B} {day.day}, {day.year}"


def capitalized(text: str) -> str:
    """Text with a capital first letter. Unlike str.capitalize, it leaves "ASD" alone."""
    return text[:1].upper() + text[1:]


def uncapitalized(text: str) -> str:
    """A title, to stand inside a sentence."""
    return text[:1].lower() + text[1:]


def count(number: int, noun: str) -> str:
    """So many of something: 1 post, or 1,200 posts."""
    return f"1 {noun}" if number == 1 else f"{number:,} {noun}s"
