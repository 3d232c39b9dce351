"""A table as a workbook: one sheet laid out to read and print, and one with a record for each cell."""

import io
from collections.abc import Sequence
from math import ceil
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from apps.common.spreadsheets.writing import Value, printable
from apps.engine.quantities.formatting import significant
from apps.jobs.tables.model import Cell, Section, Table
from apps.jobs.tables.records import cited_sources, records, versions_text
from apps.operator.brand import Brand, current_brand

_BOLD, _TITLE, _MUTED = Font(bold=True), Font(bold=True, size=14), Font(size=9, color="54626E")
_HEADING_FILL = PatternFill("solid", fgColor="E3EEF6")
_RULE = Border(bottom=Side("thin", color="DDE2E6"))
_FIRST_WIDTH, _WIDTH, _LEAST_COLUMNS = 28, 19, 4
_LINE_HEIGHT = 15


class _Sheet:
    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.row = sheet, 0

    def write(self, values: Sequence[Value], font: Font | None = None, *, ruled: bool = False) -> None:
        self.row += 1
        for column, value in enumerate(values, 1):
            cell = self.sheet.cell(self.row, column, printable(value) if isinstance(value, str) else value)
            if isinstance(value, str):
                cell.data_type = "s"  # Or openpyxl would store "=..." as a formula.
            if font:
                cell.font = font
            if ruled:
                cell.border = _RULE
                cell.alignment = Alignment("left" if column == 1 else "right", "top", wrap_text=True)

    def headings(self, titles: Sequence[Value]) -> None:
        self.write(titles, _BOLD, ruled=True)
        for column in range(1, len(titles) + 1):
            self.sheet.cell(self.row, column).fill = _HEADING_FILL

    def fact(self, label: str, text: str, columns: int) -> None:
        """Wrapped across the sheet. A merged cell does not grow to fit, so its height is set."""
        self.write([label, text])
        self.sheet.merge_cells(start_row=self.row, start_column=2, end_row=self.row, end_column=columns + 1)
        for column in (1, 2):
            self.sheet.cell(self.row, column).alignment = Alignment(vertical="top", wrap_text=True)
        lines = max(ceil(len(text) / (_WIDTH * columns)), ceil(len(label) / _FIRST_WIDTH), 1)
        self.sheet.row_dimensions[self.row].height = _LINE_HEIGHT * lines


def as_xlsx(table: Table, version: str) -> bytes:
    """A table as an Excel workbook."""
    book = Workbook()
    brand = current_brand()
    book.properties.creator = brand.name
    book.remove(book.worksheets[0])
    _readable(_Sheet(book.create_sheet("Table")), table, version, brand)
    _records(_Sheet(book.create_sheet("Cells")), table, version)
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


def _readable(page: _Sheet, table: Table, version: str, brand: Brand) -> None:
    sheet, columns = page.sheet, max(_LEAST_COLUMNS, *(len(section.columns) for section in table.sections))
    page.write([table.name], _TITLE)
    page.write([table.title], _BOLD)
    for section in table.sections:
        _section(page, table, section)
    page.row += 1
    facts = [
        *table.facts.items(),
        *table.assumptions,
        *((f"Note {mark}", note.text) for mark, note in table.footnotes.items()),
        *(("Note", note.text) for note in table.notes),
        *(("Finding", f"{finding.title}. {finding.why}") for finding in table.findings),
        *table.conditions,
        *(("Source", source) for source in cited_sources(table)),
        ("Issued by", " · ".join([brand.name, *(text for text, _ in brand.contacts)])),
        ("Versions", f"{versions_text(version)}. Not sealed by an engineer."),
    ]
    for label, text in facts:
        page.fact(label, text, columns)
    for column in range(1, columns + 2):
        sheet.column_dimensions[get_column_letter(column)].width = _FIRST_WIDTH if column == 1 else _WIDTH
    sheet.sheet_view.showGridLines = False
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.fitToHeight = 0


def _section(page: _Sheet, table: Table, section: Section) -> None:
    units = table.job["units"]
    page.row += 1
    first = section.rows[0].cells
    if section.column_title:  # Its columns are sizes themselves, so the figures' unit goes with the title.
        page.write([f"{section.title} ({first[0].answer.dimension.unit(units)})"], _BOLD)
        page.write([None, section.column_title], _BOLD)
    elif section.title:
        page.write([section.title], _BOLD)
    labels = [
        label
        if section.column_title or cell.answer.question == "check"
        else f"{label} ({cell.answer.dimension.unit(units)})"
        for label, cell in zip(section.columns, first, strict=True)
    ]
    page.headings([section.row_title, *labels])
    for row in section.rows:
        remarks = [_remark(cell) for cell in row.cells]
        page.write([row.label, *map(_figure, row.cells)], ruled=True)
        if any(remarks):
            for column in range(1, len(row.cells) + 2):
                page.sheet.cell(page.row, column).border = Border()
            page.write([None, *remarks], _MUTED, ruled=True)


def _remark(cell: Cell[Any]) -> str:
    details = [cell.why_it_fails.removesuffix(".")] if cell.why_it_fails else cell.details
    return ", ".join([*details, *(f"note {mark}" for mark in cell.footnotes)])


def _figure(cell: Cell[Any]) -> Value:
    answer = cell.answer
    if cell.value is None:
        return cell.text
    return significant(answer.dimension.convert(cell.value, answer.job["units"]), cell.rounding)


def _records(page: _Sheet, table: Table, version: str) -> None:
    headings, *rows = records(table, version)
    page.headings(headings)
    for row in rows:
        page.write(row)
    for column in range(1, len(headings) + 1):
        page.sheet.column_dimensions[get_column_letter(column)].width = _FIRST_WIDTH if column == 1 else _WIDTH
    page.sheet.freeze_panes = "A2"
    page.sheet.auto_filter.ref = page.sheet.dimensions
