"""A site plan in a request's body. `reading` checks it, once the items are known."""

from collections.abc import Mapping
from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from apps.common.api.fields import flags_as_text
from apps.common.api.parameters import body_field, describe
from apps.engine.model.inputs import Input
from apps.projects.site_plans.inputs import DECK_PLACE, FENCE_PLACE, PLAN


def _object(declared: Mapping[str, Input], **more: Any) -> dict[str, Any]:
    properties = {name: body_field(field, describe(field, default=True)) for name, field in declared.items()}
    required = [name for name, field in declared.items() if field.required] + [name for name in more if name == "item"]
    return {"type": "object", "properties": properties | more, "required": required}


_ITEM = {
    "oneOf": [{"type": "integer"}, {"type": "string"}],
    "description": "The item's position in `items`, counting from 0, or in a project its `id`.",
}
_SORTS = {"DeckPlace": DECK_PLACE, "FencePlace": FENCE_PLACE}
_PLACES = {
    "type": "array",
    "items": {"oneOf": [_object(declared, item=_ITEM) | {"title": name} for name, declared in _SORTS.items()]},
}


@extend_schema_field(_object(PLAN, places=_PLACES), component_name="SitePlan")
class SitePlanField(serializers.JSONField):
    def to_internal_value(self, data: Any) -> Any:
        if not isinstance(data, dict):
            raise serializers.ValidationError('Give an object, such as {"lot_width": "80 ft", ...}, or null.')
        return flags_as_text(data)


def optional_site_plan(help_text: str) -> SitePlanField:
    return SitePlanField(required=False, allow_null=True, help_text=help_text)
