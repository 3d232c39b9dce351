"""A project's site plan as one flat record, which is how its form holds it and how two people's changes are joined."""

from typing import Any

from apps.projects.merging import Merge, Parts, merge
from apps.projects.site_plans.inputs import CORNER, DECK_PLACE, EVERY_INPUT, FENCE_PLACE, LOT, SETBACKS
from apps.projects.site_plans.reading import SitePlan

# The inputs of each group are checked against each other, so a plan that takes each group whole is always sound.
_TOGETHER = ([name for name, field in LOT.items() if field.dimension], [*CORNER, *SETBACKS])


def part_name(item_id: str, name: str) -> str:
    return f"{item_id}-{name}"


def split_name(part: str) -> tuple[str, str]:
    """(the id of the item that a part places, if any, and the name of its input)."""
    item_id, _, name = part.rpartition("-")
    return item_id, name


def is_of_a_place(part: str) -> bool:
    item_id, name = split_name(part)
    return bool(item_id) and name in DECK_PLACE | FENCE_PLACE


def parts_of_plan(plan: SitePlan) -> dict[str, str]:
    places = plan.get("places", ())
    parts = {part_name(each["item"], name): text for each in places for name, text in each.items() if name != "item"}
    return {name: text for name, text in plan.items() if name != "places"} | parts


def plan_of(parts: Parts) -> SitePlan:
    """The reverse of `parts_of_plan`."""
    by_item: dict[str, dict[str, str]] = {}
    for part, text in parts.items():
        item_id, name = split_name(part)
        by_item.setdefault(item_id, {})[name] = text
    lot: SitePlan = by_item.pop("", {})
    return lot | {"places": [{"item": item_id, **place} for item_id, place in by_item.items()]} if lot else {}


def merge_plans(seen: SitePlan | None, mine: SitePlan, now: SitePlan) -> Merge:
    """The results are parts. Removing a plan changes the whole of it. Where there is none now, nothing clashes."""
    seen = seen if now else {}
    was, ours, theirs = parts_of_plan(seen or {}), parts_of_plan(mine), parts_of_plan(now)
    names = list(theirs | ours | was)
    items = {split_name(name)[0] for name in names} - {""}
    places = [[name for name in names if split_name(name)[0] == item_id] for item_id in items]
    return merge(
        None if seen is None else was, ours, theirs, _agree, [*_TOGETHER, *places] if mine and now else [names]
    )


def _agree(part: str, first: Any, second: Any) -> bool:
    field = EVERY_INPUT[split_name(part)[1]]
    if field.dimension and first and second:
        return bool(abs(field.read(first, "us") - field.read(second, "us")) < 1e-6)
    return bool(first == second)
