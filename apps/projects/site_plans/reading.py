"""Checks a site plan, and gives it in the form to store: each input as text with its unit, and `places`.

A place names its `item` by position in a report's order, and by id in a project, whose items come and go.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from apps.engine.model.inputs import UNITS, Input, InputError, Job, read_inputs
from apps.engine.quantities.tolerances import METRIC_SPACING
from apps.engine.quantities.units import Units
from apps.jobs.items import ItemData
from apps.projects.site_plans.inputs import PLACES, PLAN

SitePlan = dict[str, Any]
Errors = dict[str, list[str]]


def read_site_plan(typed: Mapping[str, Any], items: Sequence[ItemData], units: Units) -> SitePlan:
    """The plan with its places by position. Raises InputError, with names such as `places.0.wall`."""
    plan, lot, errors = _read(PLAN, {name: text for name, text in typed.items() if name != "places"}, units)
    errors = errors or {name: [problem] for name, problem in _conflicts(lot)}
    given, places = typed.get("places", []), dict[int, dict[str, Any]]()
    if not isinstance(given, list) or len(given) > len(items) or not all(isinstance(each, dict) for each in given):
        raise InputError(errors | {"places": ["Give a list of objects, with no more than one for each item."]})
    for number, place in enumerate(given):
        index = _position(place.get("item"), items)
        if index is None:
            problems = {"item": ["Give an item's position in items, counting from 0, or in a project its id."]}
        elif index in places:
            problems = {"item": ["This item already has a place."]}
        elif not (declared := PLACES.get(items[index]["question"])):
            problems = {"item": ["This item is a single check, with no size to draw."]}
        else:
            texts, _, problems = _read(declared, {name: text for name, text in place.items() if name != "item"}, units)
            places[index] = {"item": index, **texts}
        errors |= {f"places.{number}.{name}": texts for name, texts in problems.items()}
    if errors:
        raise InputError(errors)
    return plan | {"places": [places[index] for index in sorted(places)]}


def by_id(plan: SitePlan | None, items: Sequence[ItemData]) -> SitePlan:
    """An order's plan as a project with these items stores it."""
    if not plan:
        return {}
    return plan | {"places": [place | {"item": items[place["item"]]["id"]} for place in plan["places"]]}


def by_position(plan: SitePlan, items: Sequence[ItemData]) -> SitePlan | None:
    """A project's plan as an order has it. An item that was removed, or is now of another sort, has no place."""
    if not plan:
        return None
    stored = {place["item"]: place for place in plan["places"]}
    found = ((index, stored.get(item["id"]), PLACES.get(item["question"], {})) for index, item in enumerate(items))
    places = [place | {"item": index} for index, place, declared in found if place and place.keys() & declared.keys()]
    return plan | {"places": places}


def values_of(declared: Mapping[str, Input], texts: Mapping[str, Any]) -> Job:
    """The values of a stored plan or place."""
    return {name: field.read(texts[name], "us") for name, field in declared.items() if name in texts}


def _position(item: object, items: Sequence[ItemData]) -> int | None:
    if type(item) is int:
        return item if 0 <= item < len(items) else None
    return next((index for index, each in enumerate(items) if item and each.get("id") == item), None)


def _read(declared: Mapping[str, Input], typed: Mapping[str, Any], units: Units) -> tuple[dict[str, str], Job, Errors]:
    values, errors = read_inputs({**declared, "units": UNITS}, {**typed, "units": units})
    if "units" in typed:
        errors["units"] = ["Give each length with its own unit, and leave this out."]
    texts = {
        name: field.with_unit(str(typed[name]).strip(), units) if field.dimension else values[name]
        for name, field in declared.items()
        if name in values
    }
    return {name: text for name, text in texts.items() if text}, values, errors


def _conflicts(lot: Job) -> Iterator[tuple[str, str]]:
    for size, start, line in (("width", "left", "right"), ("depth", "front", "rear")):
        if lot[f"house_from_{start}"] + lot[f"house_{size}"] > lot[f"lot_{size}"] + METRIC_SPACING:
            problem = f"The house would cross the {line} lot line. Check this, the house's {size} and the lot's {size}."
            yield f"house_from_{start}", problem
    for name in ("side_street", "deck_side_street_setback", "fence_side_street_setback"):
        if name in lot and "corner" not in lot:
            yield name, "This is for a corner lot. Say which side its second street is on, or leave this out."
    for sort in ("deck", "fence"):
        if "corner" in lot and f"{sort}_side_setback" in lot and f"{sort}_side_street_setback" not in lot:
            yield f"{sort}_side_street_setback", "A corner lot needs this too, since it is often more than a side's."
