"""The fields that request bodies are read with."""

from collections.abc import Mapping
from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

MOST_INPUTS = 100
# An error names only so many unknown fields, and only the start of a long name.
MOST_NAMED = 10
LONGEST_NAME = 80
TYPED_VALUE = {"oneOf": [{"type": "string"}, {"type": "number"}, {"type": "boolean"}]}


def reference(component: str) -> dict[str, Any]:
    """A pointer to a named part of the schema."""
    return {"$ref": f"#/components/schemas/{component}"}


def as_text(value: Any) -> Any:
    """JSON's true, false or a number as its text. Anything else is left for its reader to judge."""
    return str(value).lower() if isinstance(value, int | float) else value


class StrictSerializer(serializers.Serializer[Any]):
    # Refuses a name that it does not know, so that a misspelling drops nothing.
    # As a docstring, that would describe every body in the schema that has none of its own.

    def to_internal_value(self, data: Any) -> Any:
        unknown = [name for name in data if name not in self.fields] if isinstance(data, Mapping) else []
        problem = [f"There is no such field. Use {', '.join(self.fields)}."]
        errors: dict[str, Any] = {name[:LONGEST_NAME]: problem for name in unknown[:MOST_NAMED]}
        try:
            values = super().to_internal_value(data)
        except serializers.ValidationError as error:
            raise serializers.ValidationError(serializers.as_serializer_error(error) | errors) from None
        if errors:
            raise serializers.ValidationError(errors)
        return values


class Text(serializers.CharField):
    """Text, for which JSON's true, false or a number may stand."""

    def to_internal_value(self, data: Any) -> str:
        return super().to_internal_value(as_text(data))


class Line(Text):
    """Text on one line."""

    def to_internal_value(self, data: Any) -> str:
        return " ".join(super().to_internal_value(data).split())


def optional_line(max_length: int, help_text: str) -> Line:
    """A field for one line of text, which may be left out."""
    return Line(max_length=max_length, allow_blank=True, default="", help_text=help_text)


class Choice(serializers.ChoiceField):
    """A choice in any case, whose error lists the choices."""

    def to_internal_value(self, data: Any) -> str:
        if not isinstance(data, str) or data.lower() not in self.choices:
            raise serializers.ValidationError(f"Choose one of {', '.join(self.choices)}.")
        return data.lower()


def flags_as_text(inputs: Mapping[str, Any]) -> dict[str, Any]:
    """A body's inputs with JSON's true and false written as the engine takes them."""
    return {name: as_text(value) if isinstance(value, bool) else value for name, value in inputs.items()}


class Inputs(serializers.JSONField):
    """A job's inputs by name. The engine reads them."""

    def to_internal_value(self, data: Any) -> Any:
        if not isinstance(data, dict):
            raise serializers.ValidationError('Give an object, such as {"snow_load": "300 psf", "spacing": "20 in"}.')
        if len(data) > MOST_INPUTS:
            raise serializers.ValidationError(f"Give up to {MOST_INPUTS} inputs, not {len(data):,}.")
        return flags_as_text(data)


def described_as(component: str, field: type[serializers.JSONField] = serializers.JSONField) -> Any:
    """A field that the schema describes by a component that is made elsewhere."""
    return extend_schema_field(reference(component))(type(component, (field,), {}))


# `config.schema_hooks.inputs` makes these components from the inputs' declarations.
ProductInputs = described_as("ProductInputs", Inputs)
PlanInputs = described_as("PlanInputs", Inputs)
ItemInputs = described_as("ItemInputs", Inputs)
SiteInputs = described_as("SiteInputs", Inputs)
