"""Writes rows for a spreadsheet, so that text stays text."""

import csv
import io
from collections.abc import Iterable
from decimal import Decimal

from django.http import HttpResponse
from django.utils.http import content_disposition_header

Value = str | float | Decimal | None

MEDIA_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_STARTS_A_FORMULA = tuple("=+-@＝＋－＠")


def printable(text: str) -> str:
    """Text without the control characters that a spreadsheet refuses."""
    return "".join(character if character.isprintable() else " " for character in text).strip()


def write_csv(rows: Iterable[Iterable[Value]]) -> bytes:
    """Any rows as a CSV file, in which no text can be taken for a formula."""
    output = io.StringIO()
    csv.writer(output, quoting=csv.QUOTE_NONNUMERIC).writerows(map(_inert, row) for row in rows)
    # Without the mark, Excel does not read the file as UTF-8.
    return output.getvalue().encode("utf-8-sig")


def download(content: bytes, name: str) -> HttpResponse:
    """A reply that saves a CSV or XLSX file under this name."""
    headers = {"Content-Disposition": content_disposition_header(True, name)}
    return HttpResponse(content, MEDIA_TYPES[name.rpartition(".")[2]], headers=headers)


def _inert(value: Value) -> Value:
    if not isinstance(value, str):
        return value
    text = printable(value)
    return f"'{text}" if text.startswith(_STARTS_A_FORMULA) else text
