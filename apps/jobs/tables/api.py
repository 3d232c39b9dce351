"""What the routes that give a table share: JSON, CSV or XLSX."""

from collections.abc import Mapping
from typing import Any

from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, OpenApiResponse, extend_schema, extend_schema_view

from apps.common.api.problems import problem_responses
from apps.common.api.replies import Reply
from apps.common.spreadsheets.writing import MEDIA_TYPES, download
from apps.engine.model.inputs import Input
from apps.jobs.pages.address import link
from apps.jobs.replies import Versioned
from apps.jobs.tables.model import Table
from apps.jobs.tables.records import as_csv

FORMAT = Input(
    "format",
    "Format",
    "CSV has a record for each cell. XLSX has those too, after a sheet that is laid out to read.",
    choices=(("json", "JSON"), ("csv", "CSV"), ("xlsx", "XLSX")),
    default="json",
)


def documented_table(name: str, summary: str, reply: Reply, inputs: list[OpenApiParameter], tag: str) -> Any:
    """Decorates a view to describe its GET."""
    responses: dict[Any, Any] = {
        (200, "application/json"): reply.serializer,
        (200, "text/csv"): OpenApiTypes.STR,
        (200, MEDIA_TYPES["xlsx"]): OpenApiTypes.BINARY,
        304: OpenApiResponse(description="The reply has not changed since the ETag that was sent."),
        **problem_responses(400, 404),
    }
    schema = extend_schema(operation_id=name, summary=summary, parameters=inputs, responses=responses, tags=[tag])
    return extend_schema_view(get=schema)


def table_reply(table: Table, reply: Reply, suffix: str, version: str) -> Any:
    """The JSON for a table, or its file to download."""
    if suffix == "json":
        return reply.write(Versioned(table, version), table.job["units"])
    name = f"{table.file_name}-{table.job['basis']}-{table.job['units']}.{suffix}"
    if suffix == "csv":
        return download(as_csv(table, version), name)
    from apps.jobs.tables.workbook import as_xlsx  # Most web processes never need openpyxl's 10 MB.

    return download(as_xlsx(table, version), name)


def downloads(route: str, typed: Mapping[str, str]) -> list[tuple[str, str]]:
    """(suffix, address) for each file of a table, for its page."""
    return [(suffix, link(route, {**typed, "format": suffix})) for suffix in ("csv", "xlsx")]
