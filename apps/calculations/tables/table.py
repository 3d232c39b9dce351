"""Fills a product's table, or a comparison of several, with answers."""

from collections.abc import Iterator
from itertools import count, product
from string import ascii_lowercase

from apps.calculations.answers import answer_job
from apps.calculations.tables.axes import Block, Column, Grid
from apps.calculations.tables.cells import ProductCell
from apps.common.wording import LEVEL_WORDS, LEVELS, uncapitalized
from apps.engine.model.inputs import Input, InputError, Job
from apps.engine.model.jobs import declared_inputs, read_job
from apps.engine.model.kinds import for_all, taken_by
from apps.engine.model.results import Note
from apps.engine.quantities.formatting import write_length, write_quantity
from apps.engine.quantities.units import LENGTH
from apps.jobs.tables.model import Row, Section, Table
from apps.products.models import Condition

MEASURED = {"centres": "Center to center", "clear": "Clear, between the posts"}
_TITLES = {
    "load": "Largest {} by load",
    "speed": "Largest {} by wind speed",
    "pressure": "Largest {} by wind pressure",
    "spacing": "Allowable wind pressure (uniform, ASD level) by {}",
    "rating": "Largest {} with no wind",
}


class ProductTable(Table):
    def __init__(self, grid: Grid, sections: list[Section]) -> None:
        super().__init__(sections)
        entry = self.entry = grid.columns[0].entry  # The product, or the first of those compared.
        self.grid, self.column_labels = grid, sections[0].columns
        self.name, self.sources, self.file_name = entry.name, entry.sources, f"{entry.slug}-by-{grid.by}"
        self.title = _TITLES[grid.by].format(entry.system.kind.unknown.label.lower())
        self.declared = declared_inputs(entry.system.kind, "selector")
        varied = {name for each in grid.blocks for name in (each.row, *each.typed)}
        varied |= {name for column in grid.columns for name in column.typed}
        # What was left to be picked, such as the post, can differ from cell to cell.
        first, *rest = (cell.answer.job for cell in self.cells)
        varied |= {name for job in rest for name in job.keys() | first.keys() if job.get(name) != first.get(name)}
        self.job = {name: value for name, value in first.items() if name not in varied}
        self.named_for = {
            name: cell.answer.job[name]
            for cell in self.cells
            for name, text in cell.typed.items()
            if name in cell.answer.job and text != "auto" and (name in grid.fixed or text == grid.own.get(name))
        }
        self.facts = {"Spacing measured": MEASURED[entry.system.span_measured]}
        self.conditions = [(Condition.Category(each.category).label, each.text) for each in entry.conditions]
        self.notes = [*self._shared_notes(), *self._taken_by_some(varied)]
        # Marks are letters: a raised figure could pass for a fraction.
        marks = ("".join(letters) for length in count(1) for letters in product(ascii_lowercase, repeat=length))
        others = dict.fromkeys(note for cell in self.cells for note in cell.notes if note not in self.notes)
        self.footnotes = dict(zip(marks, others, strict=False))
        for cell in self.cells:
            cell.footnotes = {mark: note for mark, note in self.footnotes.items() if note in cell.notes}
            cell.own_inputs = {name: value for name, value in cell.answer.job.items() if name in varied}
        # Open points are among the notes.
        found = dict.fromkeys(finding for cell in self.cells for finding in cell.result.findings)
        self.findings = [finding for finding in found if finding.kind != "open_point"]

    def _taken_by_some(self, varied: set[str]) -> list[Note]:
        """In a comparison, each given input that only some products take, such as a chain-link fence's slats."""
        said = (
            (name, f"{cell.result.entry.name} was given this: {field.label} “{_written(field, cell.answer.job)}”.")
            for name in self.grid.fixed
            if name in varied and any(name not in cell.typed for cell in self.cells)
            for cell in self.cells
            if name in cell.typed and name in cell.answer.job and (field := cell.result.declared.get(name))
        )
        return [Note(f"given_{name}", text) for name, text in dict.fromkeys(said)]

    def _shared_notes(self) -> list[Note]:
        """Those that hold for every cell that is rated. In a comparison, one product's are never the table's."""
        rated = [cell for cell in self.cells if cell.answer.status != "not_rated"]
        if {cell.result.entry for cell in rated} != {column.entry for column in self.grid.columns}:
            return []
        return [note for note in rated[0].notes if all(note in cell.notes for cell in rated)]


def fill(grid: Grid) -> ProductTable:
    """Answers every cell of a grid. Raises InputError with the problems of all the cells."""
    errors: dict[str, list[str]] = {}
    kinds = dict.fromkeys(column.entry.system.kind for column in grid.columns)
    everyones = for_all(*kinds)

    def cells(block: Block, value: object) -> Iterator[ProductCell]:
        for column in grid.columns:
            typed = {**column.typed, block.row: value, **block.typed, **grid.fixed}
            is_own = all(typed[name] == grid.own.get(name) for name in typed.keys() - grid.fixed.keys())
            typed = taken_by(column.entry.system.kind, typed, everyones) if len(kinds) > 1 else typed
            try:
                job = read_job(column.entry.system.kind, column.question, typed)
            except InputError as error:
                errors.update(error.errors)
            else:
                yield ProductCell(answer_job(column.entry, column.question, job), typed, is_own=is_own)

    filled = [[list(cells(block, value)) for value in block.values] for block in grid.blocks]
    if errors:
        raise InputError(errors)
    labels = [_label(column, cell) for column, cell in zip(grid.columns, filled[0][0], strict=True)]
    return ProductTable(grid, [_section(*each, labels) for each in zip(grid.blocks, filled, strict=True)])


def _label(column: Column, cell: ProductCell) -> str:
    if not column.typed:
        return column.label
    (name,) = column.typed
    field = cell.result.declared[name]
    value = _written(field, cell.answer.job)
    return {"spacing": f"At {value}", "height": f"{value} high"}.get(name, f"{field.label} {value}")


def _section(block: Block, cells: list[list[ProductCell]], columns: list[str]) -> Section:
    declared, job = cells[0][0].result.declared, cells[0][0].answer.job
    field = declared[block.row]
    level = f", {LEVEL_WORDS[job[LEVELS[field.name]]]}" if LEVELS.get(field.name) in job else ""
    title = ", ".join(f"{declared[name].label} {_written(declared[name], job)}" for name in block.typed)
    if title and field.dimension is declared[next(iter(block.typed))].dimension:  # One load beside another.
        title = f"{field.label}, with {uncapitalized(title)}"
    return Section(title, field.label + level, [Row(_written(field, row[0].answer.job), row) for row in cells], columns)


def _written(field: Input, job: Job) -> str:
    """Rounded down, so that a cell never seems to hold for more than it was worked for."""
    value, units = job[field.name], job["units"]
    if field.dimension is None:
        return dict(field.choices)[value]
    if field.dimension is LENGTH:
        return write_length(value, units, "down")
    return write_quantity(value, field.dimension, units, "down")
