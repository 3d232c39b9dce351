"""Gives each bare length on a page its unit, so that the page's address means one thing for good."""

from collections.abc import Mapping

from apps.engine.model.inputs import Input
from apps.engine.quantities.parsing import parse_quantity
from apps.engine.quantities.units import LENGTH, Units


def with_length_units(
    declared: Mapping[str, Input], texts: Mapping[str, str], units: Units, *, was_submitted: bool
) -> tuple[dict[str, str], list[str]]:
    """The texts, and a sentence for each length whose reading could be a surprise."""
    lengths = [field for name in texts if (field := declared[name]).dimension and field.dimension.name == "length"]
    # A link with one size that only makes sense in feet was never a real job in inches, so all of it is in feet.
    smallest = [(field, each) for field in lengths for each in field.readings(texts[field.name], units)[:1]]
    as_shown = was_submitted or any(field.in_feet and _is_as_shown(field, each, units) for field, each in smallest)
    written, doubts = dict(texts), []
    for field in lengths:
        text = texts[field.name]
        read_as = written[field.name] = field.with_unit(text, units, as_shown=as_shown)
        readings = field.readings(text, units)
        if not readings or _is_as_shown(field, read_as, units) or not parse_quantity(read_as, LENGTH):
            continue
        # A link in inches is no surprise where feet would be absurd.
        if as_shown or not field.in_feet or len(readings) > 1:
            meant = f"{read_as.rpartition(' ')[0]} {field.unit(units)}"
            doubts.append(f"{field.label} was read as {read_as}. If you meant {meant}, type it so.")
    return written, doubts


def _is_as_shown(field: Input, text: str, units: Units) -> bool:
    return text.endswith(f" {field.unit(units)}")
