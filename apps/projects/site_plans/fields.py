"""A site plan in a request's body. `reading` checks it, once the items are known."""

from collections.abc import Mapping
from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from apps.engine.model.inputs import Input
from apps.projects.site_plans.inputs import DECK_PLACE, FENCE_PLACE, PLAN


def _object(declared: Mapping[str, Input], **more: Any) -> dict[str, Any]:
    properties = {
        name: {"type": "string", "description": f"{field.label}. {field.help}"}
        | ({"enum": [value for value, _ in field.choices]} if field.choices else {"example": field.example})
        for name, field in declared.items()
    }
    required = [name for name, field in declared.items() if field.required] + [name for name in more if name == "item"]
    return {"type": "object", "properties": properties | more, "required": required}


_ITEM = {
    "oneOf": [{"type": "integer"}, {"type": "string"}],
    "description": "The item's position in `items`, counting from 0, or in a project its `id`.",
}
_PLACES = {"type": "array", "items": {"oneOf": [_object(each, item=_ITEM) for each in (DECK_PLACE, FENCE_PLACE)]}}


@extend_schema_field(_object(PLAN, places=_PLACES), component_name="SitePlan")
class SitePlanField(serializers.JSONField):
    def to_internal_value(self, data: Any) -> Any:
        if not isinstance(data, dict):
            raise serializers.ValidationError('Give an object, such as {"lot_width": "80 ft", ...}, or null.')
        return data


def optional_site_plan(help_text: str) -> SitePlanField:
    return SitePlanField(required=False, allow_null=True, help_text=help_text)
