"""The tables that builders know, such as joist size by spacing. Every cell is the look-up for its inputs."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from apps.catalogue.entries import Finding
from apps.common import wording
from apps.common.spreadsheets.writing import Value, write_csv
from apps.engine import VERSION
from apps.engine.framing.inputs import snow_errors
from apps.engine.framing.ledgers import FASTENERS
from apps.engine.framing.lookups import LOOK_UPS, LookUp
from apps.engine.framing.lumber import JOIST_SIZES, POST_SIZES
from apps.engine.framing.prescriptive import Prescriptive
from apps.engine.model.inputs import Input, Job
from apps.engine.model.jobs import read_declared
from apps.engine.model.results import Answer, Note
from apps.engine.quantities.formatting import Rounding, significant, whole
from apps.engine.quantities.units import FOOT, LENGTH, Units
from apps.engine.working.recording import unrecorded
from apps.framing.lookups import NOT_FOR_BUILDING
from apps.framing.sources import SOURCES, findings_about


@dataclass(frozen=True)
class _Grid:
    """One section of a table: what its rows and columns step through, and what each cell shows."""

    title: str
    rows: Sequence[tuple[str, Job]]
    column: str  # An input's name.
    values: Sequence[float]
    shows: tuple[str, ...] = ("allowable",)  # That, or the keys of figures.
    held: tuple[tuple[str, float], ...] = ()  # Inputs that the whole section holds fixed.


def _feet(first: int, last: int, step: int = 2) -> list[float]:
    return [feet * FOOT for feet in range(first, last + 1, step)]


_JOISTS = [(size.name, {"size": size.name}) for size in JOIST_SIZES]
_BEAMS = [(f"{plies}-{size}", {"size": size, "plies": plies}) for plies in "123" for size, _ in _JOISTS]
_AREAS = [area * FOOT for area in _feet(20, 160, 20)]
_FOOTING = (("diameter", "Diameter, if round"), ("side", "Side, if square"), ("thickness", "Thickness"))
_ROW_TITLES = {"joist": "Joist size", "beam": "Plies and size", "post": "Post size", "ledger": "Fasteners"}
_GRIDS = {
    "joist": [
        _Grid("Allowable span", _JOISTS, "spacing", (12.0, 16.0, 24.0)),
        *(
            _Grid(
                "Allowable cantilever, with joists at {spacing}",
                _JOISTS,
                "span",
                _feet(4, 18),
                ("allowable_cantilever",),
                (("spacing", spacing),),
            )
            for spacing in (12.0, 16.0, 24.0)
        ),
    ],
    "beam": [_Grid("Allowable span between posts", _BEAMS, "joist_span", _feet(6, 18))],
    "post": [_Grid("Allowable height", [(size.name, {"size": size.name}) for size in POST_SIZES], "area", _AREAS)],
    "footing": [_Grid("Least size", [("", {})], "area", _AREAS, tuple(key for key, _ in _FOOTING))],
    "ledger": [
        _Grid(
            "Allowable spacing",
            [(fastener.name, {"fastener": key}) for key, fastener in FASTENERS.items()],
            "joist_span",
            _feet(6, 18),
        )
    ],
}
_OUTSIDE = "Cells marked * are outside the IRC's prescriptive deck tables (R507), and need an engineer."


class Cell(NamedTuple):
    """One figure of a table, and the answer that it comes from."""

    text: str
    answer: Answer
    value: float | None  # None where the member fails or is not rated.
    prescriptive: Prescriptive


class Row(NamedTuple):
    """A row, with one cell for each of its section's columns."""

    label: str
    cells: list[Cell]


class Section(NamedTuple):
    """A grid of one kind of figure."""

    title: str
    rows: list[Row]
    column_title: str
    columns: list[str]


@dataclass(frozen=True)
class FramingTable:
    """A member's answers over the usual sizes and spans, for one species and one set of loads."""

    look_up: LookUp
    title: str
    job: Job  # What every cell shares.
    declared: Mapping[str, Input]
    row_title: str
    sections: list[Section]
    notes: list[Note]
    findings: list[Finding]

    @property
    def size(self) -> int:
        """How many look-ups it took."""
        return table_size(self.look_up.key)


def table_size(key: str) -> int:
    """How many look-ups a member's table takes, for the rate limit."""
    return sum(len(grid.rows) * len(grid.values) for grid in _GRIDS[key])


@cache
def table_inputs(key: str) -> Mapping[str, Input]:
    """The inputs that a member's table takes: the look-up's, less those that the table steps through."""
    question = LOOK_UPS[key]
    varied = {name for grid in _GRIDS[key] for name in (grid.column, *grid.rows[0][1])}
    varied |= {question.unknown.name if question.unknown else "", "cantilever" if key == "joist" else ""}
    return {name: field for name, field in question.inputs.items() if name not in varied}


def read_table(key: str, typed: Mapping[str, object]) -> Job:
    """Reads the typed inputs of a member's table. Raises InputError with every problem."""
    stepped = LOOK_UPS[key].inputs.keys() - table_inputs(key).keys()
    refusals = dict.fromkeys(stepped, "The table covers this itself, so leave it out.")
    return read_declared(table_inputs(key), typed, snow_errors, refusals)


def build_table(key: str, typed: Mapping[str, object]) -> FramingTable:
    """A member's table from typed inputs. Raises InputError with every problem."""
    return fill_table(key, read_table(key, typed))


@unrecorded
def fill_table(key: str, job: Job) -> FramingTable:
    """A member's table for a job that has already been read."""
    question, declared = LOOK_UPS[key], table_inputs(key)
    sections = [_section(question, grid, job) for grid in _GRIDS[key]]
    cells = [cell for section in sections for row in section.rows for cell in row.cells]
    notes = list(
        {note.text: note for cell in cells for note in cell.answer.notes if note.code != "nothing_passes"}.values()
    )
    if any(cell.value and not cell.prescriptive.is_within for cell in cells):
        notes.insert(0, Note("outside_tables", _OUTSIDE, "caution"))
    elif any(cell.value for cell in cells):
        notes.insert(0, Note("within_tables", "Every figure is within the IRC's prescriptive deck tables (R507)."))
    if job["basis"] == "published":
        notes.insert(0, NOT_FOR_BUILDING)
    notes += [Note("unchecked", text, "caution") for text in wording.unchecked(["snow"] * ("snow_load" not in job))]
    findings = findings_about([key, "cantilever"] if key == "joist" else [key], [key])
    title = f"{question.title} table"
    return FramingTable(question, title, job, declared, _ROW_TITLES.get(key, "Size"), sections, notes, findings)


def _section(question: LookUp, grid: _Grid, job: Job) -> Section:
    units, column, rows = job["units"], question.inputs[grid.column], []
    for label, own in grid.rows:
        answers = [question.answer(job | own | dict(grid.held) | {grid.column: value}) for value in grid.values]
        for shown in grid.shows:
            rows.append(Row(label or dict(_FOOTING)[shown], [_cell(*pair, shown, units) for pair in answers]))
    title = grid.title.format(**{name: wording.length(value, units) for name, value in grid.held})
    assert column.dimension
    columns = [
        wording.length(value, units) if column.dimension is LENGTH else wording.amount(value, column.dimension, units)
        for value in grid.values
    ]
    return Section(title, rows, column.label, columns)


def _cell(answer: Answer, within: Prescriptive, shown: str, units: Units) -> Cell:
    if answer.status != "ok":
        return Cell(wording.verdict_of(answer).word, answer, None, within)
    value = answer.allowable if shown == "allowable" else next(f.value for f in answer.figures if f.key == shown)
    # Builders' tables are in whole inches. A footing's sizes already are.
    text = wording.length(whole(value or 0.0, "down") if units == "us" else value, units, _rounding(answer))
    return Cell(text + "*" * (not within.is_within), answer, value, within)


def _rounding(answer: Answer) -> Rounding:
    return "down" if answer.allowable else "up"


def as_csv(table: FramingTable) -> bytes:
    """A table as a CSV file, with a record for each cell that stands alone."""
    records = list(_records(table))
    headings = list(dict.fromkeys(heading for record in sorted(records, key=len, reverse=True) for heading in record))
    return write_csv([headings, *([record.get(heading) for heading in headings] for record in records)])


def _records(table: FramingTable) -> Iterator[dict[str, Value]]:
    units = table.job["units"]
    sources = "; ".join(f"{source.title}, {source.issued}" for source in SOURCES)
    for section in table.sections:
        for label, cells in section.rows:
            for _, answer, value, within in cells:
                notes = [NOT_FOR_BUILDING.text] * (table.job["basis"] == "published")
                notes += [note.text for note in answer.notes] + wording.unchecked(answer.unchecked)
                yield {
                    "Figure": label if table.look_up.unknown is None else section.title,
                    **dict(_inputs(table.look_up, answer.job)),
                    f"Value ({LENGTH.unit(units)})": value
                    and significant(LENGTH.convert(value, units), _rounding(answer)),
                    "Status": wording.verdict_of(answer).word,
                    "Governing check": answer.governing_title,
                    "Within the IRC's tables": "Yes" if within.is_within else "No",
                    "Notes": " ".join(notes),
                    "Sources": sources,
                    "Versions": f"Spanwise engine {VERSION}",
                }


def _inputs(question: LookUp, job: Job) -> Iterator[tuple[str, Value]]:
    for name, field in question.inputs.items():
        if name in job and field.dimension:
            heading = f"{field.label} ({field.dimension.unit(job['units'])})"
            yield heading, significant(field.dimension.convert(job[name], job["units"]), figures=8)
        elif name in job and name != "units":
            yield field.label, dict(field.choices)[job[name]]
