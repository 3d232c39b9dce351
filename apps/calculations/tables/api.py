"""The route that gives a product's whole table, as JSON, CSV or XLSX."""

from copy import copy
from typing import Any

from django.http import HttpResponse
from django.utils.http import content_disposition_header
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, OpenApiResponse, extend_schema, extend_schema_view

from apps.calculations.api.parameters import question_parameters
from apps.calculations.tables.axes import BY, read_outline
from apps.calculations.tables.records import as_csv
from apps.calculations.tables.replies import TABLE, Tabulated
from apps.calculations.tables.table import Table, fill
from apps.catalogue.api.base import SLUG, ReadingView, find_product
from apps.catalogue.cache import Catalogue
from apps.common.api.parameters import parameters, take
from apps.common.api.problems import problem_responses
from apps.common.limits.allowances import spend
from apps.engine.model.inputs import Input


def _as_xlsx(table: Table, version: str) -> bytes:
    from apps.calculations.tables.workbook import as_xlsx  # Most web processes never need openpyxl's 10 MB.

    return as_xlsx(table, version)


_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_FILES = {"csv": (as_csv, "text/csv; charset=utf-8"), "xlsx": (_as_xlsx, _XLSX)}
_FORMAT = Input(
    "format",
    "Format",
    "CSV has a record for each cell. XLSX has those too, after a sheet that is laid out to read.",
    choices=(("json", "JSON"), ("csv", "CSV"), ("xlsx", "XLSX")),
    default="json",
)


def _optional(described: OpenApiParameter) -> OpenApiParameter:
    optional = copy(described)
    optional.required, optional.description = False, str(described.description).replace(" Required.", "")
    return optional


@extend_schema_view(
    get=extend_schema(
        operation_id="table",
        summary="A whole span or load table",
        parameters=[SLUG, *parameters([BY, _FORMAT]), *map(_optional, question_parameters("selector"))],
        responses={
            (200, "application/json"): TABLE.serializer,
            (200, "text/csv"): OpenApiTypes.STR,
            (200, _XLSX): OpenApiTypes.BINARY,
            304: OpenApiResponse(description="The reply has not changed since the ETag that was sent."),
            **problem_responses(400, 404),
        },
        tags=["Questions"],
    )
)
class ProductTable(ReadingView):
    """Each cell is the look-up for its inputs. Giving an input that the table varies narrows it to that value."""

    def read(self, catalogue: Catalogue, typed: dict[str, object], **path: str) -> Any:
        entry = find_product(catalogue, path["slug"])
        suffix = take(typed, _FORMAT).get("format", "json")
        outline = read_outline(entry, typed)
        spend(self.request, "lookups", outline.size - 1)  # The throttle has counted one.
        table = fill(outline)
        if suffix == "json":
            return TABLE.write(Tabulated(table, catalogue.version), table.job["units"])
        write, media_type = _FILES[suffix]
        name = f"{entry.slug}-by-{table.outline.by}-{table.job['basis']}-{table.job['units']}.{suffix}"
        headers = {"Content-Disposition": content_disposition_header(True, name)}
        return HttpResponse(write(table, catalogue.version), content_type=media_type, headers=headers)
