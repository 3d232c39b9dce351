"""What the routes that give a table share: JSON, CSV or XLSX."""

from collections.abc import Mapping
from typing import Any

from apps.common.api.replies import Reply
from apps.common.spreadsheets.writing import download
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
ADD_JOB = Input(
    "add_job",
    "Add the job",
    "With `true`, a value of an input that the table steps through gets its own row or column among the usual ones.",
    choices=(("false", "No"), ("true", "Yes")),
    default="false",
)


def table_reply(table: Table, reply: Reply, suffix: str, version: str) -> Any:
    """The JSON for a table, or its file to download."""
    if suffix == "json":
        return reply.write(Versioned(table, version), table.job["units"])
    name = f"{table.full_name}.{suffix}"
    if suffix == "csv":
        return download(as_csv(table, version), name)
    from apps.jobs.tables.workbook import as_xlsx  # Most web processes never need openpyxl's 10 MB.

    return download(as_xlsx(table, version), name)


def downloads(route: str, typed: Mapping[str, str]) -> list[tuple[str, str]]:
    """(suffix, address) for each file of a table, for its page."""
    return [(suffix, link(route, {**typed, "add_job": "true", "format": suffix})) for suffix in ("csv", "xlsx")]
