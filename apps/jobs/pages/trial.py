"""A figure that was tapped in a table, and is tried in place of the visitor's own job without replacing it."""

from collections.abc import Mapping
from math import isclose
from urllib.parse import parse_qsl, urlencode

from apps.engine.model.inputs import Input
from apps.engine.quantities.parsing import QuantityError
from apps.engine.quantities.units import Units

# It holds the visitor's own value of each input that the figure differs in, as a query string.
PARAMETER = "instead_of"
_MOST_INPUTS = 20


def value_of(field: Input, text: str, units: Units) -> object:
    """What typed text comes to, with the default for none. Text that cannot be read stands for itself."""
    try:
        return field.read(field.with_unit(text, units), units) if text else field.default_value
    except QuantityError:
        return text


def is_same(field: Input, one: str, other: str, units: Units) -> bool:
    """Whether two texts give an input one value, however each is written."""
    first, second = value_of(field, one, units), value_of(field, other, units)
    return isclose(first, second) if isinstance(first, float) and isinstance(second, float) else first == second


def in_place_of(
    job: Mapping[str, str],
    tried: Mapping[str, str],
    declared: Mapping[str, Input],
    units: Units,
    page: Mapping[str, str],
    *,
    differs: bool = False,
) -> dict[str, str]:
    """The parameter for a link to `tried`, or none if that is the job. `page` is what else leads back to the job."""
    own = {
        name: job.get(name, "")
        for name, text in tried.items()
        if name in declared and name != "units" and not is_same(declared[name], job.get(name, ""), text, units)
    }
    return {PARAMETER: urlencode({**page, **own})} if own or differs else {}


def read_own_values(text: str) -> dict[str, str]:
    """The visitor's own values, from the parameter's text."""
    return {name[:40]: value[:80] for name, value in parse_qsl(text, keep_blank_values=True)[:_MOST_INPUTS]}


def difference(field: Input, here: str, own: str, units: Units) -> str:
    """One input's two values in a sentence."""

    def written(text: str) -> str:
        text = text or field.default or ""
        return dict(field.choices).get(text, field.with_unit(text, units)) or "not given"

    return f"{field.label} is {written(here)} here, and {written(own)} in your job."
