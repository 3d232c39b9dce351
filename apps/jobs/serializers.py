"""The shape of an item in a request's body. Its inputs are read later, by `Item.read`."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from apps.common.api.fields import Choice, ItemInputs, StrictSerializer, Text, optional_line, reference
from apps.jobs.registry import ITEM_TYPES

MAX_LABEL = 80
_EXTRA_FIELDS: tuple[str, ...] = ("product", "sides", "closed")


@extend_schema_field({"type": "array", "items": reference("GivenSideRequest")})
class Sides(serializers.JSONField):
    """A plan's sides. The plan reads and bounds them, so that each error names its side."""


class ItemSerializer(StrictSerializer):
    """One thing to be built: a check, a layout, a plan or a deck."""

    product = Text(max_length=80, required=False, help_text="A slug from products/. A deck has none.")
    question = Choice(list(ITEM_TYPES), default="check")
    inputs = ItemInputs(help_text="Those of the route that asks this question: check/, layout/, plan/ or deck/.")
    label = optional_line(MAX_LABEL, "Where on the site it goes.")  # type: ignore[assignment]
    sides = Sides(required=False, help_text="For a plan: its sides, as plan/ takes them.")
    closed = serializers.BooleanField(required=False, help_text="For a plan: whether it ends where it began.")

    def validate(self, item: dict[str, Any]) -> dict[str, Any]:
        taken = ITEM_TYPES[item["question"]].extra_fields
        problem = [f"An item whose question is {item['question']} does not take this."]
        errors: dict[str, Any] = {name: problem for name in _EXTRA_FIELDS if name in item and name not in taken}
        errors |= {name: ["This field is required."] for name in taken if name != "closed" and name not in item}
        if errors:
            raise serializers.ValidationError(errors)
        return item
