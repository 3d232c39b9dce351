"""A product's conditions of use, findings and printed figures, as rows of its form."""

import re
from typing import Any

from django import forms
from django.contrib import admin
from django.db import models
from django.http import HttpRequest

from apps.catalog.cache import current_catalog
from apps.engine.model.inputs import InputError
from apps.engine.model.jobs import declared_inputs, read_job
from apps.engine.model.results import QUESTIONS
from apps.engine.model.system import System
from apps.products.admin.base import ForStaff
from apps.products.admin.vocabulary import figure_titles, occasion_titles
from apps.products.models import Condition, Finding, PrintedFigure


class NamedValuesField(forms.CharField):
    """`live load: 100 psf; angle: 45 deg`"""

    widget = forms.TextInput({"class": "vTextField"})

    def prepare_value(self, value: Any) -> Any:
        if not isinstance(value, dict):
            return value
        return "; ".join(f"{name.replace('_', ' ')}: {text}" for name, text in value.items())

    def has_changed(self, initial: Any, data: Any) -> bool:
        return super().has_changed(self.prepare_value(initial), data)

    def clean(self, value: Any) -> dict[str, str]:
        named = {}
        for part in filter(str.strip, super().clean(value).split(";")):
            name, *text = (piece.strip() for piece in re.split("[:=]", part, maxsplit=1))
            if not text or (key := name.lower().replace(" ", "_")) in named:
                raise forms.ValidationError("Give each once, as a name, a colon and a value, with semicolons between.")
            named[key] = text[0]
        return named


class FactForm(forms.ModelForm[Any]):
    system: System[Any]
    is_copy = False

    def has_changed(self) -> bool:
        """A row that was copied from another product is new, though it is as the form offered it."""
        return super().has_changed() or (self.is_copy and bool(self["source"].data))


class FindingForm(FactForm):
    affects = forms.MultipleChoiceField(
        required=False, label="Shown", help_text="With none of these chosen, it is shown with every answer."
    )
    when = NamedValuesField(required=False, label="Only for", help_text="Choices of input, such as anchorage: lag.")

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        held: dict[str, str] = {key: key for key in self.initial.get("affects") or ()}
        self.fields["affects"].choices = held | occasion_titles(current_catalog(), self.system)  # type: ignore[attr-defined]

    def clean_when(self) -> dict[str, str]:
        inputs = {name: field for name, field in declared_inputs(self.system.kind, "check").items() if field.choices}
        when: dict[str, str] = self.cleaned_data["when"]
        for name, choice in when.items():
            if name not in inputs or choice not in dict(inputs[name].choices):
                known = "; ".join(f"{key}: {' or '.join(dict(field.choices))}" for key, field in inputs.items())
                raise forms.ValidationError(f"The choices are {known}.")
        return when


class PrintedFigureForm(FactForm):
    question = forms.ChoiceField(choices=[(name, name.replace("-", " ").capitalize()) for name in ("", *QUESTIONS)])
    inputs = NamedValuesField(help_text="Such as live load: 100 psf, or height: 42 in; spacing: 6 ft.")
    figure = forms.ChoiceField()

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        held: dict[str, str] = {key: key for key in ("", self.initial.get("figure", ""))}
        self.fields["figure"].choices = held | figure_titles(current_catalog(), self.system)  # type: ignore[attr-defined]

    def clean(self) -> dict[str, Any]:
        super().clean()
        data = self.cleaned_data
        if "question" in data and "inputs" in data:
            try:
                read_job(self.system.kind, data["question"], data["inputs"])
            except InputError as error:
                self.add_error("inputs", str(error))
        return data


class FactInline(ForStaff, admin.StackedInline[Any, Any]):
    extra = 0
    classes = ("collapse",)
    formfield_overrides = {models.TextField: {"widget": forms.Textarea({"rows": 2, "class": "vLargeTextField"})}}

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        if db_field.name != "source":
            return super().formfield_for_dbfield(db_field, request, **kwargs)
        field = db_field.formfield()  # Without the buttons that would edit or delete the source itself.
        field.choices = list(field.choices)  # Or every row would ask the database again.
        return field


class ConditionInline(FactInline):
    model = Condition
    form = FactForm
    verbose_name_plural = "Conditions of use"
    fields = ("category", "text", "source", "locator")


class FindingInline(FactInline):
    model = Finding
    form = FindingForm
    fields = ("title", "code", "kind", "source_uses", "design_uses", "why", "affects", "when", "source", "locator")


class PrintedFigureInline(FactInline):
    model = PrintedFigure
    form = PrintedFigureForm
    fields = ("question", "inputs", "figure", "value", "source", "locator")
