"""Shows a draft as a form. The checking is the API's own: this only puts each problem beside its field."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django import forms

from apps.accounts.states import STATES
from apps.catalogue.cache import Catalogue
from apps.catalogue.entries import Entry
from apps.engine.model.inputs import UNITS, Input, InputError, units_in
from apps.engine.quantities.units import Units
from apps.engine.systems import KINDS
from apps.jobs.items import NOT_STORED, Outcome
from apps.jobs.registry import open_item
from apps.jobs.serializers import MAX_LABEL
from apps.projects import details
from apps.reports import orders
from apps.reports.pages.drafts import Draft

Errors = Mapping[str, list[str]]


@dataclass
class ItemFields:
    """One item on the form."""

    prefix: str
    item: Draft
    title: str
    plain: list[forms.BoundField]
    folded: list[forms.BoundField]
    outcome: Outcome | None = None

    @property
    def hidden(self) -> dict[str, str]:
        """What the form carries for it unchanged, by field name."""
        kept = {name: self.item[name] for name in ("product", "question", "sides", "closed") if name in self.item}
        return {
            f"{self.prefix}.{name}": each if isinstance(each, str) else json.dumps(each) for name, each in kept.items()
        }

    @property
    def has_errors(self) -> bool:
        return any(field.errors for field in self.plain + self.folded)

    @property
    def is_unfolded(self) -> bool:
        return any(field.errors or field.value() for field in self.folded)


def _text_field(label: str, longest: int, help_text: str = "", **attributes: Any) -> forms.Field:
    widget = forms.TextInput({"maxlength": longest, **attributes})
    return forms.Field(label=label, required=False, help_text=help_text, widget=widget)


def _choice_field(label: str, choices: Any, help_text: str = "") -> forms.Field:
    return forms.Field(label=label, required=False, help_text=help_text, widget=forms.Select(choices=choices))


class OptionsForm(forms.Form):
    """A report's options, with the problems that the request found. It checks nothing itself."""

    def __init__(self, values: Mapping[str, str], errors: Errors) -> None:
        self.values = dict(values)
        super().__init__(self.values, label_suffix="")
        self.problems = dict(errors)
        self.fields.update(_option_fields())
        self.add_more_fields()
        for name, problems in self.problems.items():
            for problem in problems:
                self.add_error(*((name, problem) if name in self.fields else (None, _placed(name, problem))))

    def add_more_fields(self) -> None:
        """For a subclass, before the problems are put beside their fields."""


class RequestForm(OptionsForm):
    """A whole request: the project's details, the items and the options."""

    def __init__(self, draft: Draft, catalogue: Catalogue, errors: Errors) -> None:
        self.draft, self.catalogue, self.units_shown = draft, catalogue, units_in(draft)
        values = {f"project.{name}": text for name, text in draft["project"].items()}
        super().__init__(values | {name: text for name, text in draft.items() if isinstance(text, str)}, errors)

    def add_more_fields(self) -> None:
        self.fields.update(_request_fields(self.catalogue))
        self.items = [self._item(index, item) for index, item in enumerate(self.draft["items"])]

    @property
    def project(self) -> list[forms.BoundField]:
        return [self[name] for name in self.fields if name.startswith("project.")]

    def _item(self, index: int, data: Draft) -> ItemFields:
        prefix = f"items.{index}"
        try:
            item = open_item(data, self.catalogue, self.units_shown)
        except InputError:
            self.problems[f"{prefix}.product"] = [f"Item {index + 1} is not in the catalog now. Remove it."]
            return ItemFields(prefix, data, data.get("product", "Unknown item"), [], [])
        label = _text_field("Label", MAX_LABEL, "Optional: where it goes, such as “North side”.")
        shown = ItemFields(prefix, data, item.title, [self._add(f"{prefix}.label", label, data.get("label", ""))], [])
        for name, declared in item.declared.items():
            if name not in NOT_STORED:
                text = data["inputs"].get(name, "")
                text = "" if declared.choices and text == declared.default else text
                field = self._add(f"{prefix}.inputs.{name}", _input_field(declared, self.units_shown, text), text)
                (shown.folded if declared.advanced else shown.plain).append(field)
        try:
            shown.outcome = item.work()
        except InputError as error:
            # An item that has just been added is not scolded for being empty.
            if data["inputs"]:
                self.problems |= {f"{prefix}.{name}": why for name, why in error.errors.items()}
        return shown

    def _add(self, name: str, field: forms.Field, text: str) -> forms.BoundField:
        self.fields[name], self.values[name] = field, text
        return self[name]


def _option_fields() -> dict[str, forms.Field]:
    email_help = "Optional. The report's private link is sent here, with news of any review."
    return {
        "detail": _choice_field("Detail", orders.DETAILS),
        "paper": _choice_field("Paper", orders.PAPERS),
        "email": _text_field("Email", 254, email_help, type="email", autocomplete="email"),
        "change": _text_field("What has changed", details.MAX_NAME, "For the revision history."),
    }


def _request_fields(catalogue: Catalogue) -> dict[str, forms.Field]:
    code_help = "Optional, such as “2020 Minnesota Residential Code”."
    return {
        "project.name": _text_field("Project name", details.MAX_NAME),
        "project.address": _text_field("Site address", details.MAX_ADDRESS),
        "project.state": _choice_field("State", {"": "None", **STATES}, "Needed for an engineer's seal."),
        "project.prepared_for": _text_field("Prepared for", details.MAX_NAME),
        "project.building_code": _text_field("Adopted building code", details.MAX_CODE, code_help),
        "units": _choice_field("Units", UNITS.choices),
        "another": _choice_field("Add a product", [("", "Choose…"), *_products(catalogue)]),
    }


def _products(catalogue: Catalogue) -> list[tuple[str, list[tuple[str, str]]]]:
    def options(entry: Entry) -> list[tuple[str, str]]:
        layout = [(f"layout:{entry.slug}", f"{entry.name}: post layout")] if entry.system.has_layout else []
        return [(f"check:{entry.slug}", entry.name), *layout]

    return [(kind.title, [o for e in catalogue.of_kind(key) for o in options(e)]) for key, kind in KINDS.items()]


def _input_field(declared: Input, units: Units, text: str) -> forms.Field:
    if declared.dimension:
        unit = declared.unit(units)
        label = f"{declared.label} ({unit})" if unit else declared.label
        placeholder = declared.default or f"e.g. {declared.example}"
        return _text_field(label, 80, declared.help, placeholder=placeholder, autocomplete="off")
    # A default is sent as nothing, since the engine refuses a choice that the job has no use for.
    choices = {"" if value == declared.default else value: label for value, label in declared.choices}
    # A choice that was refused stays in the list, or the next submission would quietly put the default in its place.
    return _choice_field(
        declared.label, {"": "None"} | choices | {text: choices.get(text, text or "None")}, declared.help
    )


def _placed(name: str, problem: str) -> str:
    """For a problem with no field to stand beside, such as an input that the product does not take."""
    match name.split(".", 3):
        case ["items", index, "inputs", parameter]:
            return f"Item {int(index) + 1}, {parameter}: {problem}"
        case ["items", index, "sides" | "closed"]:
            return f"Item {int(index) + 1}: {problem}"
    return problem
