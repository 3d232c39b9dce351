"""Fills an outline with answers. Every cell is the look-up for its inputs."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import count, product
from string import ascii_lowercase

from apps.calculations.answers import answer_job
from apps.calculations.tables.axes import Block, Column, Outline
from apps.calculations.tables.cells import Cell
from apps.catalogue.entries import Entry, Finding
from apps.common.wording import LEVEL_WORDS, LEVELS, job_inputs
from apps.engine.model.inputs import Input, InputError, Job
from apps.engine.model.jobs import declared_inputs, read_job
from apps.engine.model.results import Note
from apps.engine.quantities.formatting import write_length, write_quantity
from apps.engine.quantities.units import LENGTH


@dataclass(frozen=True)
class Row:
    label: str
    cells: list[Cell]


@dataclass(frozen=True)
class Section:
    title: str
    row_title: str
    rows: list[Row]


@dataclass
class Table:
    """A filled table, for a page, a file or the API to show."""

    outline: Outline
    sections: list[Section]

    def __post_init__(self) -> None:
        for cell in self.cells:
            cell.footnotes = {mark: note for mark, note in self.footnotes.items() if note in cell.notes}
            cell.own_inputs = {name: value for name, value in cell.answer.job.items() if name in self.varied}

    @cached_property
    def cells(self) -> list[Cell]:
        return [cell for section in self.sections for row in section.rows for cell in row.cells]

    @property
    def entry(self) -> Entry:
        """The product, or the first of those compared."""
        return self.outline.columns[0].entry

    @property
    def declared(self) -> Mapping[str, Input]:
        return declared_inputs(self.entry.system.kind, "selector")

    @cached_property
    def varied(self) -> set[str]:
        by_block = {name for block in self.outline.blocks for name in (block.row, *block.typed)}
        return by_block | {name for column in self.outline.columns for name in column.typed}

    @cached_property
    def job(self) -> Job:
        """What is the same in every cell."""
        return {name: value for name, value in self.cells[0].answer.job.items() if name not in self.varied}

    @property
    def title(self) -> str:
        kind, by = self.entry.system.kind, self.outline.by
        spacing = kind.unknown.label.lower()
        if by == "spacing":
            return f"Allowable wind pressure (uniform, ASD level) by {spacing}"
        steps = {"load": "by load", "speed": "by wind speed", "pressure": "by wind pressure", "rating": "with no wind"}
        return f"Largest {spacing} {steps[by]}"

    @property
    def column_labels(self) -> list[str]:
        cells = self.sections[0].rows[0].cells
        return [self._label(column, cell.answer.job) for column, cell in zip(self.outline.columns, cells, strict=True)]

    def _label(self, column: Column, job: Job) -> str:
        if not column.typed:
            return "Largest"
        (name,) = column.typed
        value = _written(self.declared[name], job)
        return {"spacing": f"At {value}", "height": f"{value} high"}.get(name, f"{self.declared[name].label} {value}")

    @property
    def assumptions(self) -> list[tuple[str, str]]:
        """(label, value) for each input that the cells share. Defaults too: a printed table has no form beside it."""
        levels = [level for name, level in LEVELS.items() if level in self.job and name not in self.job]
        apart = [self.declared[name] for name in ("basis", *levels)]
        return job_inputs(self.job, self.declared, every=True) + [(f.label, _written(f, self.job)) for f in apart]

    @cached_property
    def notes(self) -> list[Note]:
        """Those that hold for every cell that is rated. In a comparison, one product's are never the table's."""
        rated = [cell for cell in self.cells if cell.answer.status != "not_rated"]
        if {cell.result.entry for cell in rated} != {column.entry for column in self.outline.columns}:
            return []
        return [note for note in rated[0].notes if all(note in cell.notes for cell in rated)]

    @cached_property
    def footnotes(self) -> dict[str, Note]:
        """Those that hold for only some, by mark. Marks are letters: a raised figure could pass for a fraction."""
        marks = ("".join(letters) for length in count(1) for letters in product(ascii_lowercase, repeat=length))
        notes = dict.fromkeys(note for cell in self.cells for note in cell.notes if note not in self.notes)
        return dict(zip(marks, notes, strict=False))

    @property
    def findings(self) -> list[Finding]:
        """Those that bear on any cell, other than open points, which are among the notes."""
        found = (finding for cell in self.cells for finding in cell.result.findings)
        return [finding for finding in dict.fromkeys(found) if finding.kind != "open_point"]


def fill(outline: Outline) -> Table:
    """Answers every cell of an outline. Raises InputError with the problems of all the cells."""
    errors: dict[str, list[str]] = {}

    def cells(block: Block, value: object) -> Iterator[Cell]:
        for column in outline.columns:
            typed = {**column.typed, block.row: value, **block.typed, **outline.fixed}
            try:
                job = read_job(column.entry.system.kind, column.question, typed)
            except InputError as error:
                errors.update(error.errors)
            else:
                yield Cell(answer_job(column.entry, column.question, job), typed)

    grids = [[list(cells(block, value)) for value in block.values] for block in outline.blocks]
    if errors:
        raise InputError(errors)
    return Table(outline, [_section(block, grid) for block, grid in zip(outline.blocks, grids, strict=True)])


def _section(block: Block, grid: list[list[Cell]]) -> Section:
    first = grid[0][0]
    declared, job = declared_inputs(first.result.entry.system.kind, "selector"), first.answer.job
    field = declared[block.row]
    level = f", {LEVEL_WORDS[job[LEVELS[field.name]]]}" if LEVELS.get(field.name) in job else ""
    title = ", ".join(f"{declared[name].label} {_written(declared[name], job)}" for name in block.typed)
    return Section(title, field.label + level, [Row(_written(field, row[0].answer.job), row) for row in grid])


def _written(field: Input, job: Job) -> str:
    """Rounded down, so that a cell never seems to hold for more than it was worked for."""
    value, units = job[field.name], job["units"]
    if field.dimension is None:
        return dict(field.choices)[value]
    if field.dimension is LENGTH:
        return write_length(value, units, "down")
    return write_quantity(value, field.dimension, units, "down")
