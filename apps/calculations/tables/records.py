"""A table as one record for each cell. Each stands alone, so that sorting or filtering them loses nothing."""

from apps.calculations.tables.cells import Cell
from apps.calculations.tables.table import Table
from apps.catalogue.entries import Entry
from apps.common.api.replies import INPUT_FIGURES
from apps.common.spreadsheets.writing import Value, write_csv
from apps.engine import VERSION
from apps.engine.quantities.formatting import Rounding, significant
from apps.engine.quantities.units import NUMBER, SPEED, Dimension

MEASURED = {"centres": "Center to center", "clear": "Clear, between the posts"}


def cited_sources(entry: Entry) -> list[str]:
    """A line for each of a product's sources."""
    return [", ".join(filter(None, (s.title, s.publisher, s.reference, s.issued))) for s in entry.sources]


def versions_text(catalogue: str) -> str:
    """The versions that gave a table, for its footer."""
    return f"Spanwise engine {VERSION}, catalog {catalogue}"


def records(table: Table, version: str) -> list[list[Value]]:
    """A table's rows for a spreadsheet: the headings, and then a record for each cell."""
    entry = table.entry
    parts: list[list[dict[str, Value]]] = [
        [{"Product": entry.name, **_inputs(table, cell)} for cell in table.cells],
        [_answer(cell) for cell in table.cells],
        [{"Notes": " ".join(note.text for note in cell.notes)} for cell in table.cells],
    ]
    common = {
        "Spacing measured": MEASURED[entry.system.span_measured],
        "Sources": "; ".join(cited_sources(entry)),
        "Versions": versions_text(version),
    }
    headings = [*dict.fromkeys(heading for part in parts for record in part for heading in record), *common]
    merged = ({**inputs, **answer, **notes, **common} for inputs, answer, notes in zip(*parts, strict=True))
    return [[*headings], *([record.get(heading) for heading in headings] for record in merged)]


def as_csv(table: Table, version: str) -> bytes:
    """A table as a CSV file."""
    return write_csv(records(table, version))


def _measure(
    cell: Cell, title: str, value: float | None, dimension: Dimension, rounding: Rounding, figures: int = 4
) -> dict[str, Value]:
    units = cell.answer.job["units"]
    heading = title if dimension is NUMBER else f"{title} ({dimension.unit(units)})"
    return {heading: None if value is None else significant(dimension.convert(value, units), rounding, figures)}


def _inputs(table: Table, cell: Cell) -> dict[str, Value]:
    """A choice is given by its label: a spreadsheet would read the edition 7-22 as a date."""
    record: dict[str, Value] = {}
    for name, value in cell.answer.job.items():
        field = table.declared[name]
        if field.dimension:
            record |= _measure(cell, field.label, value, field.dimension, "nearest", INPUT_FIGURES)
        elif name != "units":
            record[field.label] = dict(field.choices)[value]
    return record


def _answer(cell: Cell) -> dict[str, Value]:
    answer = cell.answer
    record: dict[str, Value] = {"Status": cell.verdict.word, "Governing check": answer.governing_title}
    if answer.question == "check":
        record |= _measure(cell, "Ratio", answer.ratio, NUMBER, "up")
    else:
        title = "Allowable span" if answer.question == "allowable-span" else "Allowable wind pressure, ASD"
        record |= _measure(cell, title, answer.allowable, answer.dimension, "down")
    if answer.max_wind_speed:
        record |= _measure(cell, "Highest wind speed", answer.max_wind_speed, SPEED, "down")
    for figure in answer.figures if answer.status == "ok" else ():
        if isinstance(figure.value, bool):
            record[figure.title] = "Yes" if figure.value else "No"
        else:
            # A board's joist spacing is an input of its checks as well as a result.
            is_input = figure.title == cell.result.entry.system.kind.unknown.label
            title = f"{figure.title} to build with" if is_input else figure.title
            record |= _measure(cell, title, figure.value, figure.dimension, figure.rounding)
    return record
