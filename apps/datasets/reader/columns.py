"""Finds the header among title lines, and which column holds what."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from apps.datasets.reader.headings import LABEL, LOADS, UNIT, Heading, is_unit, read_heading, unit_named
from apps.datasets.reader.limits import HEADER_WITHIN
from apps.datasets.reader.numbers import split_number
from apps.datasets.reader.options import Options
from apps.datasets.reader.tables import Row
from apps.datasets.statistics import MEASURES


@dataclass(frozen=True)
class Column:
    index: int
    title: str
    heading: Heading

    def __str__(self) -> str:
        return column_name(self.index, self.title)


@dataclass
class Header:
    row: Row  # Its lines joined, where it has more than one.
    end: int  # Where the rows below it begin, among the table's.
    columns: dict[str, Column]  # By measure.
    label: int | None = None
    unit: int | None = None  # A column that gives each row's unit of load.
    rivals: list[Column] = field(default_factory=list)  # Further columns with as good a claim to a load.

    @property
    def load(self) -> Column:
        return self.columns["ultimate_load"]


def column_name(index: int, title: str) -> str:
    from openpyxl.utils import get_column_letter  # Most web processes never need its 10 MB.

    return get_column_letter(index + 1) + (f" ({title[:60]})" if title else "")


def find_header(rows: Sequence[Row], options: Options) -> Header | None:
    """The first with a number under it, since a title such as "Ultimate load" reads like a header too."""
    best = None
    for position, row in enumerate(rows[:HEADER_WITHIN]):
        if best and position < best.end:
            continue
        if best and split_number(row.cell(best.load.index)):
            break
        header = header_at(rows, position, options)
        if header and (not best or len(header.row.cells) >= len(best.row.cells)):
            best = header
    return best


def header_at(rows: Sequence[Row], position: int, options: Options) -> Header | None:
    row = rows[position]
    if _has_number(row):
        return None
    header = _header(row, position + 1, options)
    for end, below in enumerate(rows[position + 1 : position + 3], position + 2):
        row = _joined(row, below)
        longer = None if _has_number(below) else _header(row, end, options)
        if not longer or not _continues(below, longer, rows[position], options):
            break
        header = longer
    return header


def _has_number(row: Row) -> bool:
    return any(re.fullmatch(r"[0-9.,]+( ?[A-Za-z]{1,3})?", cell) for cell in row.cells)


def _continues(below: Row, header: Header, top: Row, options: Options) -> bool:
    """Whether a row is the header's units or its second line, and not a specimen or a header in its own right."""
    if _header(below, 0, options) and (len(top.cells) < 2 or top.cells == below.cells):
        return False
    under_load = below.cell(header.load.index)
    if re.search(r"[^\W\d]|#", under_load):
        return bool(is_unit(under_load) or re.fullmatch(r"[(\[].*[)\]]", under_load) or read_heading(under_load))
    return not below.cell(header.label) and any(map(is_unit, below.cells))


def _joined(top: Row, below: Row) -> Row:
    cells, group = [], ""
    for index in range(max(len(top.cells), len(below.cells))):
        upper, lower = top.cell(index), below.cell(index)
        # A heading such as "Load (lb)" may be merged across "Ultimate" and "At L/180".
        if not upper and lower and not is_unit(lower) and read_heading(f"{group} {lower}"):
            upper = group
        group = upper and (top.cell(index) or group)
        lower = f"({lower.strip('()[]')})" if is_unit(lower) else "" if lower.lower() in ("unit", "units") else lower
        cells.append(f"{upper} {lower}".strip())
    return replace(top, cells=tuple(cells))


def _header(row: Row, end: int, options: Options) -> Header | None:
    found: dict[str, list[Column]] = {}
    for index, title in enumerate(row.cells):
        if heading := title and _heading(title, options):
            found.setdefault(heading.field, []).append(Column(index, title, heading))
    if "ultimate_load" not in found:
        return None
    header = Header(row, end, {})
    for name, columns in found.items():
        first, *others = sorted(columns, key=_claim, reverse=True)
        if name in MEASURES:
            header.columns[name] = first
            header.rivals += [other for other in others if name in LOADS and _claim(other) == _claim(first)]
        elif name == LABEL:
            header.label = first.index
        elif name == UNIT and first.index > found["ultimate_load"][0].index:
            header.unit = first.index
    return header


def _claim(column: Column) -> tuple[bool, bool]:
    return not column.heading.vague, bool(column.heading.units)


def _heading(title: str, options: Options) -> Heading | None:
    heading, wanted = read_heading(title), " ".join(options.load_column.casefold().split())
    if not wanted:
        return heading
    if wanted in (title.casefold(), re.split(r" ?[(\[]", title.casefold())[0]):
        asides = re.findall(r"[(\[]([^)\]]*)", title)
        units = frozenset(filter(None, (unit_named(aside, "ultimate_load") for aside in asides)))
        return (
            heading
            if heading and heading.field == "ultimate_load"
            else Heading("ultimate_load", units, "" if units else "".join(asides[:1]))
        )
    return None if heading and heading.field == "ultimate_load" else heading
