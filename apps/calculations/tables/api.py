"""The route that gives a product's whole table, as JSON, CSV or XLSX."""

from copy import copy
from typing import Any

from drf_spectacular.utils import OpenApiParameter

from apps.calculations.api.parameters import question_parameters
from apps.calculations.tables.axes import BY, read_grid
from apps.calculations.tables.replies import TABLE
from apps.calculations.tables.table import fill
from apps.catalog.api.base import SLUG, ReadingView, find_product
from apps.catalog.cache import Catalog
from apps.common.api.documenting import documented
from apps.common.api.parameters import parameters, take
from apps.common.limits.allowances import spend
from apps.jobs.tables.api import ADD_JOB, FORMAT, table_reply


def _optional(described: OpenApiParameter) -> OpenApiParameter:
    optional = copy(described)
    optional.required, optional.description = False, str(described.description).replace(" Required.", "")
    return optional


@documented(
    "table",
    "A whole span or load table",
    TABLE,
    [SLUG, *parameters([BY, FORMAT, ADD_JOB]), *map(_optional, question_parameters("selector"))],
    files=True,
)
class TableOfProduct(ReadingView):
    """Each cell is the look-up for its inputs. Giving an input that the table varies narrows it to that value."""

    def read(self, catalog: Catalog, typed: dict[str, object], **path: str) -> Any:
        entry = find_product(catalog, path["slug"])
        suffix = take(typed, FORMAT).get("format", "json")
        add_job = take(typed, ADD_JOB).get("add_job") == "true"
        grid = read_grid(entry, typed, add_job=add_job)
        spend(self.request, "lookups", grid.size - 1)  # The throttle has counted one.
        return table_reply(fill(grid), TABLE, suffix, catalog.version)
