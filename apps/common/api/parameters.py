"""Reads the parameters that only the API has, and describes any declared input for the OpenAPI schema."""

from collections.abc import Iterable, Mapping
from typing import Any

from drf_spectacular.utils import OpenApiParameter

from apps.engine.layout.plan_inputs import SignedInput
from apps.engine.model.inputs import Input, InputError, Job, read_inputs
from apps.engine.model.jobs import read_declared
from apps.engine.quantities.formatting import write_quantity
from apps.engine.quantities.units import NUMBER

STEPS = Input(
    "steps",
    "Steps",
    "With `true`, the reply has `steps`: the working, as a report prints it.",
    choices=(("false", "No"), ("true", "Yes")),
    default="false",
)
PAGE = Input("page", "Page", "A page holds 50.", NUMBER, 1, 10**6, default="1")
PAGE_NUMBER = OpenApiParameter("page", int, description="Which page of the list to give. A page holds 50.")


def take(typed: dict[str, object], *fields: Input) -> Job:
    """Removes the API's own parameters from what was typed, and reads them."""
    own = {field.name: typed.pop(field.name) for field in fields if field.name in typed}
    job, errors = read_inputs({field.name: field for field in fields}, own)
    if errors:
        raise InputError(errors)
    return job


def wants_steps(typed: dict[str, object]) -> bool:
    """Removes `steps` from what was typed, and says whether the working was asked for."""
    return "steps" in typed and take(typed, STEPS)["steps"] == "true"


def read_all(typed: Mapping[str, object], *fields: Input) -> Job:
    """Reads a route's parameters, with their defaults, and refuses any others."""
    return read_declared({field.name: field for field in fields}, typed, lambda job: {})


def values_of(field: Input) -> list[str]:
    """An input's choices. A quantity has none."""
    return [value for value, _ in field.choices]


def _is_flag(field: Input) -> bool:
    return sorted(values_of(field)) == ["false", "true"]


def _default(field: Input) -> str:
    # A default is only described: a generated client would send it, and each kind refuses the others' inputs.
    return f" Default: `{field.default}`." if field.default else ""


def describe(field: Input, *, default: bool = False) -> str:
    """An input's meaning and range, for the schema, and its default if that is asked for."""
    if default:
        return describe(field) + _default(field)
    if field.dimension is None:
        return f"{field.label}. {field.help}"
    lowest = -field.most if isinstance(field, SignedInput) else field.least
    least, most = (write_quantity(bound, field.dimension, "us") for bound in (lowest, field.most))
    return f"{field.label}. {field.help} From {least} to {most}, such as `{field.example or field.default}`."


def parameter(field: Input, description: str = "") -> OpenApiParameter:
    """A declared input as a query parameter of the schema."""
    return OpenApiParameter(
        field.name,
        bool if _is_flag(field) else str,
        required=field.required,
        enum=None if _is_flag(field) else values_of(field) or None,
        description=(description or describe(field)) + _default(field),
    )


def parameters(fields: Iterable[Input]) -> list[OpenApiParameter]:
    """Declared inputs as query parameters of the schema."""
    return [parameter(field) for field in fields]


def body_field(field: Input, description: str) -> dict[str, Any]:
    """A declared input as a field of a JSON body in the schema. It fits what is sent, and what is stored."""
    text: dict[str, Any] = {"type": "string"}
    shape: dict[str, Any]
    if field.dimension:
        shape = {"oneOf": [text, {"type": "number"}]}
    elif _is_flag(field):
        shape = {"oneOf": [{"type": "boolean"}, text | {"enum": values_of(field), "title": "Flag"}]}
    else:
        shape = text | ({"enum": values_of(field)} if field.choices else {})
    return shape | {"description": description}
