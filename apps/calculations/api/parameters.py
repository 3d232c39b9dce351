"""The parameters of the questions about a product, for the OpenAPI schema."""

from collections.abc import Mapping
from dataclasses import replace

from drf_spectacular.utils import OpenApiParameter

from apps.common.api.parameters import describe, parameter, values_of
from apps.engine.model.inputs import Input
from apps.engine.model.jobs import declared_inputs
from apps.engine.model.kinds import for_all
from apps.engine.systems import KINDS, SYSTEMS

_OF_A_TABLE = "A fence, divider or railing that is rated by a table takes those that `products/{slug}/` lists."


def question_parameters(question: str, *, windy_only: bool = False) -> list[OpenApiParameter]:
    """A question's parameters for every kind of product together. Each says which kinds take it."""
    return [parameter(*each) for each in merged(inputs_by_kind(question, windy_only=windy_only))]


def inputs_by_kind(question: str, *, windy_only: bool = False) -> dict[str, Mapping[str, Input]]:
    """The inputs that any product of each kind takes for a question."""
    return {
        key: declared_inputs(for_all(kind, *(each.kind for each in SYSTEMS.values() if each.kind.key == key)), question)
        for key, kind in KINDS.items()
        if kind.takes_wind or not windy_only
    }


def merged(by_kind: Mapping[str, Mapping[str, Input]]) -> list[tuple[Input, str]]:
    """One input for each name, with every kind's choices, and its description."""
    by_name: dict[str, dict[str, Input]] = {}
    for kind, declared in by_kind.items():
        for name, field in declared.items():
            by_name.setdefault(name, {})[kind] = field
    return [_shared(fields, len(by_kind)) for fields in by_name.values()]


def _shared(fields: Mapping[str, Input], kinds: int) -> tuple[Input, str]:
    takers: dict[str, list[str]] = {}
    for kind, field in fields.items():
        takers.setdefault(describe(field, default=True) + (" Required." if field.required else ""), []).append(kind)
    lines = [text if len(names) == kinds else f"**{', '.join(names)}**: {text}" for text, names in takers.items()]
    required = len(fields) == kinds and all(field.required for field in fields.values())
    choices = tuple({value: label for field in fields.values() for value, label in field.choices}.items())
    field = replace(next(iter(fields.values())), required=required, choices=choices, default=None)
    if field.name == "post_size":  # Staff name a table's posts, so the schema cannot list them all.
        lines += [f"The shipped sizes are {', '.join(f'`{value}`' for value in values_of(field))}.", _OF_A_TABLE]
        field = replace(field, choices=())
    return field, "\n\n".join(lines)
