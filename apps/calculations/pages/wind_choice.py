"""How a form gives wind: as a site, as a pressure, or not at all. The engine takes only one of them at a time."""

from collections.abc import Collection, Mapping

from apps.engine.inputs import Input
from apps.engine.system import Kind
from apps.engine.wind_inputs import PRESSURE_NAMES, SITE_NAMES

WIND_NAMES = SITE_NAMES | PRESSURE_NAMES | {"wind_speed", "length"}
NEEDED = {"site": ("wind_speed", "exposure"), "pressure": ("wind_load",), "none": ()}


def ways_of_giving(kind: Kind, question: str) -> dict[str, str]:
    """Each way, and its label. The first is how a new form starts."""
    if not kind.takes_wind:
        return {}
    if question == "allowable-wind-load":
        return {"none": "Pressure only", "site": "Speed on a site"}
    loads = {"site": "Site speed", "pressure": "Pressure"}
    return {"none": "No wind"} | loads if is_optional(kind) else loads | _none_if_ever_allowed(kind, question)


def is_optional(kind: Kind) -> bool:
    return "wind_speed" not in kind.input_errors("check", {})


def _none_if_ever_allowed(kind: Kind, question: str) -> dict[str, str]:
    jobs = ({field.name: value} for field in kind.inputs for value, _ in field.choices)
    return {"none": "No wind"} if any("wind_speed" not in kind.input_errors(question, job) for job in jobs) else {}


def way_of(field: Input) -> str | None:
    """The way that an input belongs to, or None where it is used however wind is given."""
    if field.name not in WIND_NAMES or field.required:
        return None
    return "pressure" if field.name in PRESSURE_NAMES else "site"


def infer_way(ways: Collection[str], typed: Collection[str], declared: Mapping[str, Input]) -> str | None:
    """For an address that does not say. With inputs of both ways there is no telling, and the engine refuses them."""
    used = {way for name in typed if name != "length" and (way := way_of(declared[name]))}
    return None if len(used) > 1 else next(iter(used or ways), None)
