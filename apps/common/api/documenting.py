"""Puts a look-up into the OpenAPI schema, with a real example."""

import json
from collections.abc import Mapping
from copy import copy
from pathlib import Path
from typing import Any

from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiExample, OpenApiParameter, OpenApiResponse, extend_schema, extend_schema_view

from apps.common.api.problems import problem_responses
from apps.common.api.replies import Reply, Serializer
from apps.common.spreadsheets.writing import MEDIA_TYPES

# A request and its reply for each look-up, by operation. A test keeps the replies true.
EXAMPLES_FILE = Path(__file__).with_name("examples.json")
_EXAMPLES = json.loads(EXAMPLES_FILE.read_text(encoding="utf-8"))


def documented(
    name: str,
    summary: str,
    reply: Reply | Serializer | OpenApiTypes,
    inputs: list[OpenApiParameter],
    tag: str = "Questions",
    missing: bool = False,
    files: bool = False,
    media_type: str = "application/json",
) -> Any:
    """Decorates a view to describe its GET.

    Set `missing` if it can give a 404 with nothing named in its path, and `files` if it gives CSV and XLSX too.
    """
    missing = missing or any(each.location == OpenApiParameter.PATH for each in inputs)
    responses: dict[Any, Any] = {
        (200, media_type): reply.serializer if isinstance(reply, Reply) else reply,
        304: OpenApiResponse(description="The reply has not changed since the ETag that was sent."),
        **(problem_responses(400, 404) if missing else problem_responses(400)),
    }
    if files:
        responses |= {(200, "text/csv"): OpenApiTypes.STR, (200, MEDIA_TYPES["xlsx"]): OpenApiTypes.BINARY}
    example = _EXAMPLES.get(name)
    schema = extend_schema(
        operation_id=name,
        summary=summary,
        parameters=[_with_example(each, example["parameters"]) for each in inputs] if example else inputs,
        responses=responses,
        examples=[OpenApiExample("Example", example["reply"], response_only=True)] if example else None,
        tags=[tag],
    )
    return extend_schema_view(get=schema)


def _with_example(described: OpenApiParameter, values: Mapping[str, str]) -> OpenApiParameter:
    if described.name in values:
        described = copy(described)
        described.examples = [OpenApiExample("Example", values[described.name])]
    return described
