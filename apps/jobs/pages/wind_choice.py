"""How a form gives wind: as a site, as a pressure, or not at all. The engine takes only one of them at a time."""

from collections.abc import Collection, Mapping

from apps.engine.model.inputs import Input, Job
from apps.engine.model.system import Kind
from apps.engine.wind.inputs import PRESSURE_NAMES, SITE_NAMES

WIND_NAMES = SITE_NAMES | PRESSURE_NAMES | {"wind_speed", "length"}
NEEDED = {"site": ("wind_speed", "exposure"), "pressure": ("wind_load",), "none": ()}


def ways_of_giving(kind: Kind, question: str) -> dict[str, str]:
    """Each way that a form offers, and its label. The first is how a new form starts."""
    if not kind.takes_wind:
        return {}
    if question == "allowable-wind-load":
        return {"site": "Speed on a site", "none": "Pressure only"}
    loads = {"site": "Speed", "pressure": "Pressure"}
    # One choice, such as use as a guard, may bring loads of its own.
    jobs: list[Job] = [{}, *({field.name: value} for field in kind.inputs for value, _ in field.choices)]
    return loads | {"none": "No wind"} if any(is_optional(kind, job) for job in jobs) else loads


def is_optional(kind: Kind, job: Job | None = None) -> bool:
    """Whether this kind of product can be checked with no wind."""
    return "wind_speed" not in kind.input_errors("check", job or {})


def way_of(field: Input) -> str | None:
    """The way that an input belongs to, or None where it is used however wind is given."""
    if field.name not in WIND_NAMES or field.name == "length" or field.required:
        return None
    return "pressure" if field.name in PRESSURE_NAMES else "site"


def infer_way(ways: Collection[str], typed: Collection[str], declared: Mapping[str, Input]) -> str | None:
    """The way that an address implies. With inputs of both ways there is none, and the engine refuses them."""
    used = {way for name in typed if name in declared and (way := way_of(declared[name]))}
    return next(iter(used or ways)) if ways and len(used) < 2 else None
