"""The forms that make, amend and publish a draft. The staff pages, the API and the command share them."""

from typing import Any

from django import forms

from apps.datasets.checks import gaps_in_results
from apps.datasets.fields import DateField, QuantityField, TextField
from apps.datasets.models import ROLE_KINDS, Dataset, LabReport, Original, Specimen
from apps.datasets.reading_form import READING_OPTIONS, ReadingForm
from apps.engine.model.lab import REPORTED
from apps.engine.model.specs import lab_roles
from apps.engine.systems import SYSTEMS
from apps.products.models import Product

BENDING = (Dataset.Kind.RAIL_BENDING, Dataset.Kind.BOARD_FLEXURE)
# The lab's own results that each kind of test can use.
REPORTABLE: dict[str, tuple[str, ...]] = {
    Dataset.Kind.BOARD_FLEXURE: ("mean_ultimate_load", "fifth_percentile_load", "mean_deflection_load"),
    Dataset.Kind.BOARD_PROPERTIES: ("flexural_rigidity", "moment_capacity", "calculation_moment_capacity"),
}


def roles_of(product: Product) -> dict[str, bool]:
    """The product's roles for tests, and whether each takes more than one series."""
    return lab_roles(SYSTEMS[product.system].spec_type) if product.system in SYSTEMS else {}


class DraftForm(ReadingForm):
    """Once it is valid, `drafts.create_draft` stores it."""

    product = forms.ModelChoiceField(
        Product.objects.all(),
        to_field_name="slug",
        help_text="The product's slug.",
        error_messages={"invalid_choice": "There is no such product. Add it in the admin first."},
    )
    role = TextField(required=False, help_text="What was tested, such as top_rail, where a product has several parts.")
    replaces = TextField(required=False, help_text="The series that these tests correct, if they are not a new one.")
    keep_specimens = forms.BooleanField(
        required=False,
        label="Or keep the present specimens",
        help_text="To correct only the details, or to exclude a specimen.",
    )
    lab_report = TextField(max_length=100, label="Lab report number")
    laboratory = TextField(max_length=200, required=False, help_text="The firm, never a person.")
    tested_on = DateField(label="Date of the tests")
    title = TextField(max_length=200, required=False, help_text="Left empty, it names the product and the tests.")
    remarks = TextField(
        max_length=2000,
        required=False,
        widget=forms.Textarea({"rows": 2}),
        help_text="Shown with the results. In a correction, say what changed.",
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name, (title, dimension) in REPORTED.items():
            self.fields[name] = QuantityField(dimension, required=False, label=title)
        self.specimens: list[Specimen] = []
        self.original: Original | None = None
        self.replaced: Dataset | None = None

    def clean(self) -> dict[str, Any]:
        data = super().clean()
        kind = self._clean_target() if "product" in data and "role" in data and "replaces" in data else None
        self._clean_specimens(kind)
        self._clean_laboratory()
        data["reported"] = {name: data[name] for name in REPORTED if data.get(name)}
        if kind is None:
            return data
        for name in ("test_span", "loading") if kind in BENDING else ():
            if name not in self.errors and not data[name]:
                self.add_error(name, "This is required for a bending test.")
        for name in data["reported"].keys() - REPORTABLE.get(kind, ()):
            self.add_error(name, "Tests of this kind do not use this.")
        if self.errors.keys().isdisjoint(["file", "pasted", "keep_specimens", *READING_OPTIONS, *REPORTED]):
            for gap in gaps_in_results(kind, self.specimens, data["reported"]):
                self.add_error("pasted" if data["pasted"].strip() else "file", gap)
        return data

    def _clean_target(self) -> str | None:
        """Settles the role and the series that is corrected, and gives the kind of test."""
        data = self.cleaned_data
        product, roles = data["product"], roles_of(data["product"])
        published = {dataset.series: dataset for dataset in product.datasets.published()}
        self.replaced = published.get(data["replaces"])
        role = data["role"] or (self.replaced.role if self.replaced else next(iter(roles)) if len(roles) == 1 else "")
        if not roles:
            self.add_error("product", f"{product} is of a kind that uses no lab results.")
        elif data["replaces"] and (not self.replaced or self.replaced.role != role):
            known = ", ".join(f"{name} ({dataset.role})" for name, dataset in published.items()) or "none"
            self.add_error("replaces", f"This product has no such series in this role. It has {known}.")
        elif role not in roles:
            self.add_error("role", f"Choose one of {', '.join(roles)}.")
        else:
            if not roles[role]:
                self.replaced = next((dataset for dataset in published.values() if dataset.role == role), None)
            data["role"] = role
            return ROLE_KINDS[role]
        return None

    def _clean_specimens(self, kind: str | None) -> None:
        if not self.cleaned_data.get("keep_specimens"):
            self.specimens, self.original = self.read.specimens if self.read else [], self.unsaved_original()
        elif self.sent:
            self.add_error("keep_specimens", "Give the specimens in one way only: new ones, or the present ones.")
        elif self.replaced:
            self.specimens = list(self.replaced.specimens.all())
            self.original = Original.objects.filter(dataset=self.replaced).first()
        elif kind:
            self.add_error("keep_specimens", "There are none to keep: name the series that this corrects.")

    def _clean_laboratory(self) -> None:
        data = self.cleaned_data
        known = LabReport.objects.filter(number=data.get("lab_report", "")).first()
        if known and data.get("laboratory") not in (None, "", known.laboratory):
            whose = f"as from {known.laboratory}" if known.laboratory else "with no laboratory"
            self.add_error(
                "laboratory", f"This report is already on file {whose}. Leave this empty, or check the number."
            )


class ExclusionForm(forms.Form):
    label = TextField(max_length=60, label="Specimen", help_text="Its label.")
    reason = TextField(
        max_length=500,
        help_text="What was wrong with the test. It is published with the results.",
        error_messages={"required": "A specimen is excluded only with a reason."},
    )


class RestoreForm(forms.Form):
    label = TextField(max_length=60, help_text="The specimen to count again.")


class PublishForm(forms.Form):
    preview = TextField(max_length=64, help_text="The draft's `preview`, so that only what was seen is published.")
    accept_warnings = forms.BooleanField(required=False, help_text="Needed if the draft has warnings.")
    go_live = forms.BooleanField(required=False, help_text="Also makes the product live, if it is not.")
