"""What may be asked for. The API and a project's page are both checked here."""

from collections.abc import Mapping
from typing import Any

from rest_framework import serializers

from apps.catalog.cache import Catalog
from apps.common.api.fields import Choice, StrictSerializer, optional_line
from apps.engine.model.inputs import UNITS, InputError, units_in
from apps.engine.quantities.units import Units
from apps.jobs.faults import faults_as_errors
from apps.jobs.registry import limit_sides, open_item
from apps.jobs.serializers import ItemSerializer
from apps.projects.details import MAX_NAME, DetailsSerializer
from apps.projects.site_plans.fields import optional_site_plan
from apps.projects.site_plans.reading import read_site_plan

MAX_ITEMS = 20
# The typesetter's memory grows with the working, by about 30 MB for each hundred steps.
MAX_STEPS = 1000
# Of a snapshot, as JSON. It bounds what one request can store, whatever its items draw or list.
MAX_BYTES = 1_000_000
# A deck adds this much to both limits, for its load paths. So does any item to a summary's, so that twenty fit.
DECK_STEPS, DECK_BYTES, MOST_DECKS_IN_FULL = 230, 190_000, 8
MAX_COMMENT = 2000

DETAILS = {
    "permit": "Permit set: a few drawing sheets",
    "full": "Full: every step of the working",
    "summary": "Summary: results without the working",
}
PAPERS = {"letter": "Letter", "tabloid": "11 × 17 in (permit set only)", "a4": "A4"}

# Its project, items, detail, paper and units, as JSON. It may have a site plan, and the SHA-256 of a survey.
Order = dict[str, Any]


class ReportProjectSerializer(DetailsSerializer):
    """The job that a report is for."""


class ReportItemSerializer(ItemSerializer):
    def validate_product(self, slug: str) -> str:
        if slug not in self.context["catalog"].products:
            raise serializers.ValidationError("The catalog has no such product.")
        return slug

    def validate(self, item: dict[str, Any]) -> dict[str, Any]:
        item = super().validate(item)
        try:
            with faults_as_errors():
                return open_item(item, self.context["catalog"], self.context["units"]).read()
        except InputError as error:
            raise serializers.ValidationError(error.errors) from None


class ReportOptionsSerializer(StrictSerializer):
    """Which report to make."""

    detail = Choice(
        list(DETAILS),
        default="full",
        help_text="A permit set is drawing sheets. A summary leaves out the data and the working.",
    )
    appendix = serializers.BooleanField(required=False, help_text="For a permit set: add the calculations after it.")
    paper = Choice(list(PAPERS), default="letter", help_text="`tabloid` is 11 × 17 in, for a permit set only.")
    email = serializers.EmailField(max_length=254, allow_blank=True, default="", help_text="Is sent the private link.")
    change = optional_line(MAX_NAME, "For a revision: what has changed, for the revision history.")

    def validate(self, options: dict[str, Any]) -> dict[str, Any]:
        detail, has_appendix = options["detail"], options.pop("appendix", False)
        if options["paper"] == "tabloid" and detail != "permit":
            raise serializers.ValidationError({"paper": ["11 × 17 in is for a permit set. Choose letter or A4."]})
        if has_appendix and detail == "summary":
            raise serializers.ValidationError({"appendix": ["A summary has no appendix. Ask for a permit set."]})
        # A full report has its calculations already.
        return options | ({"appendix": True} if has_appendix and detail == "permit" else {})


class ReportOrderSerializer(ReportOptionsSerializer):
    """A report to make, with its project and its items."""

    project = ReportProjectSerializer()
    items = serializers.ListField(
        child=ReportItemSerializer(),
        min_length=1,
        max_length=MAX_ITEMS,
        error_messages={"min_length": "A report needs at least one item."},
    )
    units = Choice([value for value, _ in UNITS.choices], required=False, help_text="By default, the first item's.")
    site_plan = optional_site_plan("The lot, the house and where each item stands, for a permit set.")
    revises = serializers.UUIDField(required=False, help_text="The id of the report that this is the next revision of.")

    def to_internal_value(self, data: Any) -> Any:
        # A list's own limit is checked only after each of its items has been.
        items = data.get("items") if isinstance(data, Mapping) else None
        if isinstance(items, list) and len(items) > MAX_ITEMS:
            raise serializers.ValidationError({"items": [f"A report holds up to {MAX_ITEMS} items, not {len(items)}."]})
        try:
            limit_sides(items if isinstance(items, list) else ())
        except InputError as error:
            raise serializers.ValidationError(error.errors) from None
        return super().to_internal_value(data)

    def validate(self, order: dict[str, Any]) -> dict[str, Any]:
        if order["change"] and "revises" not in order:
            raise serializers.ValidationError({"change": ["This describes a revision, so it needs revises."]})
        if (plan := order.pop("site_plan", None)) is not None:
            try:
                order["site_plan"] = read_site_plan(plan, order["items"], self.context["units"])
            except InputError as error:
                raise serializers.ValidationError({"site_plan": error.errors}) from None
        return super().validate(order) | {"units": self.context["units"]}


def read_order(body: Any, catalogue: Catalog) -> Order:
    """Checks a request for a report, and gives it in the form to store. Raises ValidationError with every problem."""
    context = {"catalog": catalogue, "units": _units_asked_for(body)}
    serializer = ReportOrderSerializer(data={} if body is None else body, context=context)
    serializer.is_valid(raise_exception=True)
    return dict(serializer.validated_data)


def as_posted(order: Mapping[str, Any]) -> dict[str, str]:
    """An order's choice of report, as a project's page posts it."""
    chosen = {name: order[name] for name in ("detail", "paper") if name in order}
    return chosen | ({"appendix": "on"} if order.get("appendix") else {})


def _units_asked_for(body: Any) -> Units:
    match body:
        case {"units": str()}:
            return units_in(body)
        case {"items": [{"inputs": dict(inputs)}, *_]}:
            return units_in(inputs)
    return "us"
