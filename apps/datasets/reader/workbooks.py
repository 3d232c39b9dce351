"""XLSX workbooks. Only cell values are read, and a formula gives the value that was saved with it."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from apps.datasets.reader.columns import find_header
from apps.datasets.reader.limits import (
    LAST_ROW,
    MOST_BYTES,
    MOST_COLUMNS,
    MOST_MEGABYTES,
    MOST_ROWS,
    TOO_MANY_SPECIMENS,
)
from apps.datasets.reader.options import Options
from apps.datasets.reader.problems import FileError, quoted
from apps.datasets.reader.tables import Exact, Row, Table, make_row

_MOST_SHEETS = 50
_UNIT_IN_FORMAT = re.compile(r'" ?(kN|N|lbf?|lbs|kips?)"')


def read_workbook(content: bytes, options: Options) -> Table:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MOST_BYTES:
                raise FileError(f"Unpacked, this workbook is larger than the limit of {MOST_MEGABYTES} MB.")
        with warnings.catch_warnings(action="ignore"):  # Of styles and extensions that openpyxl does not keep.
            sheets = _sheets(content, options.sheet)
    except FileError:
        raise
    except Exception:  # A damaged workbook can fail anywhere in zipfile, the XML parser or openpyxl.
        raise FileError("This is not an XLSX workbook, or it is damaged. Save it again as XLSX or CSV.") from None
    with_loads = [name for name, rows in sheets.items() if (h := find_header(rows, options)) and h.end < len(rows)]
    if len(with_loads) > 1:
        raise FileError(f"Several sheets have loads: {', '.join(map(quoted, with_loads))}. Say which sheet to read.")
    name = with_loads[0] if with_loads else max(sheets, key=lambda name: len(sheets[name]))
    return Table(sheets[name], notes=[f"Only the sheet {quoted(name)} was read."] * (len(sheets) > 1))


def _sheets(content: bytes, wanted: str) -> dict[str, list[Row]]:
    import openpyxl  # Most web processes never need its 10 MB.

    book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
    chosen = [sheet for sheet in book.worksheets if not wanted or sheet.title.casefold() == wanted.casefold()]
    if not chosen:
        raise FileError(f"There is no sheet {quoted(wanted)}. There are {', '.join(map(quoted, book.sheetnames))}.")
    if len(chosen) > _MOST_SHEETS:
        raise FileError(f"This workbook has more than {_MOST_SHEETS} sheets. Say which sheet to read.")
    sheets: dict[str, list[Row]] = {}
    rows_left, places_left = MOST_ROWS, 2 * LAST_ROW
    for sheet in chosen:
        rows = sheets[sheet.title] = []
        for row in _rows(sheet):
            places_left -= 1
            if row:
                rows.append(row)
                rows_left -= 1
            if rows_left < 0:
                raise FileError(
                    TOO_MANY_SPECIMENS + " If they are on several sheets, say which to read." * (len(chosen) > 1)
                )
            if places_left < 0:
                raise FileError("This workbook has millions of empty rows. Copy its table into a new one.")
    return sheets


def _rows(sheet: Any) -> Iterator[Row | None]:
    sheet.reset_dimensions()  # Some programs state them wrongly, which would hide rows.
    empty = None
    for number, cells in enumerate(sheet.iter_rows(max_col=MOST_COLUMNS), 1):
        row = None if cells is empty else make_row(number, ["" if c.value is None else _text(c) for c in cells])
        empty = empty if row else cells  # openpyxl repeats one tuple for every row that is missing.
        yield row


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value).removesuffix(" 00:00:00")
    shown = cell.number_format or ""
    if "%" in shown:
        return Exact(f"{value * 100:.12g}%")
    unit = _UNIT_IN_FORMAT.search(shown)
    return Exact(f"{value:.15g} {unit[1]}" if unit else f"{value:.15g}")
