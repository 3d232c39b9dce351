"""What differs between two revisions of a report, for the engineer who reviews the later one."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import product
from typing import Any

from django.db.models import Q

from apps.catalog.cache import current_catalog
from apps.engine.model.inputs import InputError
from apps.engine.quantities.formatting import write_series
from apps.jobs.registry import open_item
from apps.reports.contents import items_of
from apps.reports.models import Event, Report
from apps.reports.orders import DETAILS

Json = dict[str, Any]

_OF_THE_PROJECT = {
    "name": "Project name",
    "address": "Site address",
    "state": "State",
    "prepared_for": "Prepared for",
    "building_code": "Building code",
    "contractor": "Contractor",
    "contractor_license": "Contractor's license",
    "contractor_phone": "Contractor's phone",
}
# An item has no id in a report, so it is known again by the first of these that two items share.
_LIKENESSES = (
    ("question", "product", "label", "inputs", "sides"),
    ("question", "product", "inputs", "sides"),
    ("question", "product", "label"),
    ("question", "product"),
)


def changes_to_review(report: Report) -> list[tuple[Report, list[str]]]:
    """What has changed since the revision before, and since the last that an engineer acted on, if that is another."""
    earlier = report.revisions().filter(revision__lt=report.revision, deleted_at=None)
    acted_on = earlier.filter(Q(events__kind=Event.Kind.RETURNED) | Q(seal__isnull=False))
    if hasattr(report, "seal"):  # It is the revision before, with a seal.
        return []
    return [(each, differences(each, report)) for each in dict.fromkeys([earlier.last(), acted_on.last()]) if each]


def differences(old: Report, new: Report) -> list[str]:
    """A sentence for each."""
    was, now = old.order, new.order
    found = [
        f"{_from_to(label, was['project'].get(name), now['project'].get(name))}."
        for name, label in _OF_THE_PROJECT.items()
        if (was["project"].get(name) or "") != (now["project"].get(name) or "")
    ]
    found += _of_the_items(old, new)
    for name, noun in (("site_plan", "site plan"), ("survey", "survey")):
        if was.get(name) != now.get(name):
            done = "added" if not was.get(name) else "changed" if now.get(name) else "removed"
            found.append(f"The {noun} was {done}.")
    if _kind(was) != _kind(now):
        found.append(f"{_from_to('Kind of report', _kind(was), _kind(now))}.")
    if (before := old.contents["versions"]["engine"]) != (after := new.contents["versions"]["engine"]):
        found.append(f"The calculations went from version {before} to {after}.")
    marks = {used["name"]: used["fingerprint"] for item in items_of(old) for used in item["rests_on"]}
    in_use = {used["name"]: used["fingerprint"] for item in items_of(new) for used in item["rests_on"]}
    return found + [f"The data changed for {name}." for name, mark in in_use.items() if marks.get(name, mark) != mark]


def _kind(order: Json) -> str:
    appendix = ", with its appendix" if order.get("appendix") else ""
    return f"{DETAILS[order['detail']].partition(':')[0]}{appendix}, in {order['units'].upper()} units"


def _from_to(label: str, was: object, now: object) -> str:
    before, after = (f"“{text}”" if text not in (None, "") else "not given" for text in (was, now))
    return f"{label} was {before}, and is now {after}"


def _of_the_items(old: Report, new: Report) -> Iterator[str]:
    """A change of site is the same change to every item, and is said once."""
    was, now, said_before, said_now = old.order["items"], new.order["items"], items_of(old), items_of(new)
    earlier = _earlier_places(was, now)
    changed: dict[str, list[str]] = defaultdict(list)
    for index, place in sorted(earlier.items()):
        before, after = was[place] | said_before[place], now[index] | said_now[index]
        for words in _of_an_item(before, after):
            changed[words].append(str(index + 1))
    for words, numbers in changed.items():
        yield f"{'Items' if numbers[1:] else 'Item'} {write_series(numbers)}: {words}."
    for index, item in enumerate(said_now):
        if index not in earlier:
            yield f"Item {index + 1}, {item['name']}, was added."
    for place, item in enumerate(said_before):
        if place not in earlier.values():
            yield f"What was item {place + 1}, {item['name']}, was removed."


def _earlier_places(was: list[Json], now: list[Json]) -> dict[int, int]:
    """For each item that is not new, by its index, the index that it had."""
    found: dict[int, int] = {}
    for names, (index, item), (place, old) in product(_LIKENESSES, enumerate(now), enumerate(was)):
        if index not in found and place not in found.values() and all(item.get(n) == old.get(n) for n in names):
            found[index] = place
    return found


def _of_an_item(was: Json, now: Json) -> Iterator[str]:
    if was["label"] != now["label"]:
        yield _from_to("The label", was["label"], now["label"])
    labels = _labels(was) | _labels(now)
    for name in dict.fromkeys([*now["inputs"], *was["inputs"]]):
        if (before := was["inputs"].get(name)) != (after := now["inputs"].get(name)):
            yield _from_to(labels.get(name, name), before, after)
    if (was.get("sides"), was.get("closed")) != (now.get("sides"), now.get("closed")):
        yield _from_to("The plan", _sides(was), _sides(now))
    for name, label in (("verdict", "The verdict"), ("ratio", "The largest ratio")):
        if was.get(name) != now.get(name):
            yield _from_to(label, was.get(name), now.get(name))


def _labels(item: Json) -> dict[str, str]:
    with suppress(InputError):  # Its product has been withdrawn.
        return {name: field.label for name, field in open_item(item, current_catalog()).declared.items()}
    return {}


def _sides(item: Json) -> str:
    def in_words(side: Mapping[str, Any]) -> str:
        more = [f"{name} {side[name]}" for name in ("turn", "height") if side.get(name)]
        more += [f"a gate of {gate['width']} at {gate['at']}" for gate in side.get("gates", ())]
        return f"{side['length']} ({', '.join(more)})" if more else str(side["length"])

    return "; ".join([*map(in_words, item.get("sides", ())), *(["closed"] if item.get("closed") else [])])
