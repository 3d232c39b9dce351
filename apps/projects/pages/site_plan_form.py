"""The site plan's form: the lot and the house, a place for each item, and the setbacks."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from apps.engine.model.inputs import Input, InputError, units_in
from apps.jobs.items import ItemData
from apps.jobs.pages.address import Address
from apps.jobs.pages.arrangement import Arrangement
from apps.jobs.pages.controls import Control
from apps.jobs.pages.forms import JobForm
from apps.projects.checking import CheckedItem
from apps.projects.site_plans.inputs import CORNER, LOT, PLACES, PLAN, SETBACKS
from apps.projects.site_plans.parts import is_of_a_place, part_name, split_name
from apps.projects.site_plans.reading import SitePlan, by_id, read_site_plan
from apps.projects.site_plans.siting import names_of

# Leaving one of these empty leaves its item off the plan.
_CHOOSERS = ("wall", "heading")


class SitePlanForm(JobForm):
    more_label = "Setbacks and units"

    def __init__(self, address: Address, checked: Sequence[CheckedItem], fixed: Mapping[str, str]) -> None:
        self._checked = checked
        declared = PLAN | {field.name: field for each in checked for field in _place_fields(each.stored)}
        # An item may have been removed, or have become another sort, since the form was drawn.
        for name in address.mentioned - declared.keys():
            if is_of_a_place(name):
                address.text(name)
        super().__init__(address, declared, fixed=fixed)

    @property
    def arrangement(self) -> Arrangement:
        return Arrangement(self._controls(LOT | CORNER), [], [])

    @property
    def places(self) -> list[tuple[str, str, list[Control]]]:
        """(name, description, fields) for each item that can be drawn."""
        names = names_of([each.stored for each in self._checked], [each.outcome for each in self._checked])
        return [
            (name.in_full, _sizes(each), [self._control(field.name) for field in fields])
            for name, each in zip(names, self._checked, strict=True)
            if (fields := _place_fields(each.stored))
        ]

    @property
    def setbacks(self) -> list[Control]:
        return self._controls(SETBACKS)

    @property
    def needs_more(self) -> bool:
        """Whether a setback, which a phone folds away, has to be filled in or corrected."""
        return any(control.errors for control in self.setbacks)

    def _controls(self, declared: Mapping[str, Input]) -> list[Control]:
        return [self._control(name) for name in declared]


def _sizes(checked: CheckedItem) -> str:
    """The start of an item's description, without its products and loads."""
    return ";".join(checked.outcome.brief.split(";")[:2]) if checked.outcome else ""


def _place_fields(item: ItemData) -> list[Input]:
    is_free = item["inputs"].get("attachment") == "freestanding"
    return [
        replace(field, name=part_name(item["id"], name), required=name not in _CHOOSERS, blank="Not shown")
        for name, field in PLACES.get(item["question"], {}).items()
        if is_free or name != "off_wall"
    ]


def read_form(typed: Mapping[str, str], items: Sequence[ItemData]) -> SitePlan:
    """The plan to store. Raises InputError, by the names of the form's fields."""
    places = [
        {"item": item["id"]} | {split_name(field.name)[1]: typed[field.name] for field in fields if field.name in typed}
        for item in items
        if (fields := _place_fields(item)) and fields[0].name in typed
    ]
    lot = {name: text for name, text in typed.items() if name in PLAN}
    try:
        return by_id(read_site_plan(lot | {"places": places}, items, units_in(typed)), items)
    except InputError as error:
        names = {
            f"places.{number}.{name}": part_name(place["item"], name)
            for number, place in enumerate(places)
            for declared in PLACES.values()
            for name in declared
        }
        raise InputError({names.get(name, name): texts for name, texts in error.errors.items()}) from None
