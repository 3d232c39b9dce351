"""A table as one record for each cell. Each stands alone, so that sorting or filtering them loses nothing."""

from typing import Any

from apps.catalog.entries import Entry
from apps.common.api.replies import INPUT_FIGURES
from apps.common.spreadsheets.writing import Value, write_csv
from apps.engine import VERSION
from apps.jobs.tables.model import Cell, Record, Table


def cited_sources(subject: Table | Entry) -> list[str]:
    """A line for each source."""
    parts = ((s.title, s.publisher, s.reference.rstrip("."), s.issued) for s in subject.sources)
    return [", ".join(filter(None, each)) for each in parts]


def versions_text(catalog: str) -> str:
    """The versions that gave a table, for its footer."""
    return f"Spanwise engine {VERSION}, catalog {catalog}" if catalog else f"Spanwise engine {VERSION}"


def records(table: Table, version: str) -> list[list[Value]]:
    """A table's rows for a spreadsheet: the headings, and then a record for each cell."""
    common = {**table.facts, "Sources": "; ".join(cited_sources(table)), "Versions": versions_text(version)}
    parts = [(cell.subject | _inputs(cell), cell.figures, {"Notes": _notes(cell)}, common) for cell in table.cells]
    columns = zip(parts[table.fullest], *parts, strict=True)
    headings = list(dict.fromkeys(heading for alike in columns for part in alike for heading in part))
    merged = ({heading: value for part in each for heading, value in part.items()} for each in parts)
    return [[*headings], *([record.get(heading) for heading in headings] for record in merged)]


def as_csv(table: Table, version: str = "") -> bytes:
    """A table as a CSV file."""
    return write_csv(records(table, version))


def _notes(cell: Cell[Any]) -> str:
    return " ".join(filter(None, [cell.why_it_fails, *(note.text for note in cell.notes)]))


def _inputs(cell: Cell[Any]) -> Record:
    """A choice is given by its label: a spreadsheet would read the edition 7-22 as a date."""
    record: Record = {}
    for name, value in cell.answer.job.items():
        if not (field := cell.result.declared.get(name)):  # What a product's own data implies.
            continue
        if field.dimension:
            record |= cell.measure(field.label, value, field.dimension, "nearest", INPUT_FIGURES)
        elif name != "units":
            record[field.label] = dict(field.choices)[value]
    return record
