"""An item is one thing to be built on a site. Projects and reports handle every sort of item through `Item`.

Its stored form is JSON, as the API takes it: `question`, `inputs`, and where they apply `product`, `label`, `sides`
and `closed`. A new sort of item is one package, named in the setting `JOB_APPS`.
"""

from collections.abc import Iterable, Mapping
from importlib import import_module
from typing import Any

from django.conf import settings
from django.http import QueryDict

from apps.catalog.cache import Catalog
from apps.engine.model.inputs import InputError, units_in
from apps.engine.quantities.units import Units
from apps.jobs.items import NOT_STORED, Item, ItemData

ITEM_TYPES: dict[str, type[Item]] = {
    each.question: each for app in settings.JOB_APPS for each in import_module(f"{app}.items").ITEM_TYPES
}
# Room for a plan with the most sides, each with gates.
LONGEST_QUERY = 8000
MOST_PARAMETERS = 500
# In one project or report. It is two of the largest plans.
MOST_SIDES_AND_GATES = 160


def open_item(data: Mapping[str, Any], catalog: Catalog, units: Units = "us") -> Item:
    """The item that stored or posted data describes. Its inputs are not read until `read` or `work` is called.

    Raises InputError, under `question` or `product`, if there is no such item, as when a product has been withdrawn.
    """
    item_type = ITEM_TYPES.get(data.get("question", "check"))
    if item_type is None:
        raise InputError({"question": [f"Choose one of {', '.join(ITEM_TYPES)}."]})
    return item_type(data, catalog, units)


def mark_series(items: Iterable[Mapping[str, Any]], catalog: Catalog) -> list[int]:
    """For each of a project's items, the series that keeps its footings' marks apart from the others'."""

    def letter(data: Mapping[str, Any]) -> str:
        try:
            return open_item(data, catalog).mark_letter
        except InputError:
            return ""

    letters = list(map(letter, items))
    return [number if each and letters.count(each) > 1 else 0 for number, each in enumerate(letters, 1)]


def limit_sides(items: Iterable[object]) -> None:
    """Raises InputError, under `items`, if their plans would together take too long to work out.

    It reads no input, so it can come before any work. Data of the wrong shape is left for `Item.read` to refuse.
    """

    def listed(record: object, name: str) -> list[object]:
        found = record.get(name) if isinstance(record, Mapping) else None
        return found if isinstance(found, list) else []

    plans = [listed(item, "sides") for item in items]
    count = sum(map(len, plans))
    if count <= MOST_SIDES_AND_GATES:
        count += sum(len(listed(side, "gates")) for sides in plans for side in sides)
    if count > MOST_SIDES_AND_GATES:
        limit = f"one project or report holds up to {MOST_SIDES_AND_GATES}"
        raise InputError({"items": [f"These plans have at least {count:,} sides and gates in all, and {limit}."]})


def item_from_post(post: Mapping[str, Any], catalog: Catalog) -> tuple[ItemData, Units]:
    """Reads what a page's add button posts: `question`, `product`, and the page's own query as `inputs`.

    Gives the data to store, and the units that the page was in. Raises InputError unless the item can be worked out.
    """
    query = post.get("inputs", "")
    if len(query) > LONGEST_QUERY or query.count("&") >= MOST_PARAMETERS:
        raise InputError({"inputs": [f"Give up to {MOST_PARAMETERS} inputs, in up to {LONGEST_QUERY:,} characters."]})
    given = QueryDict(query)
    if repeated := next((name for name, texts in given.lists() if len(texts) > 1), None):
        raise InputError({"inputs": [f"“{repeated[:40]}” is given more than once."]})
    units = units_in(given)
    named = {name: post[name] for name in ("question", "product") if post.get(name)}
    item = open_item(named, catalog, units)
    data = named | item.from_query({name: str(text) for name, text in given.items() if text and name not in NOT_STORED})
    return open_item(data | {"inputs": item.with_units(data["inputs"])}, catalog, units).read(), units
