"""The tables that builders know, such as joist size by spacing. Every cell is the look-up for its inputs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from math import isclose

from apps.common import wording
from apps.engine.framing.inputs import snow_errors
from apps.engine.framing.ledgers import FASTENERS
from apps.engine.framing.lookups import LOOK_UPS, LookUp
from apps.engine.framing.lumber import JOIST_SIZES, POST_SIZES
from apps.engine.framing.prescriptive import TABLES, Prescriptive
from apps.engine.model.inputs import UNITS, Input, InputError, Job, read_inputs, units_in
from apps.engine.model.jobs import read_declared
from apps.engine.model.results import Note
from apps.engine.quantities.units import FOOT, LENGTH
from apps.engine.working.recording import unrecorded
from apps.framing.lookups import NOT_FOR_BUILDING, MemberResult, answer_job
from apps.framing.sources import SOURCES, findings_about
from apps.jobs.tables.model import Cell, Record, Row, Section, Table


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
_WITHIN = Note("within_tables", f"Every figure is within {TABLES}.")
_OUTSIDE = Note("outside_tables", f"Cells marked * are outside {TABLES}, and need an engineer.", "caution")
_PLACES = {NOT_FOR_BUILDING.code: -1, "unchecked": 1}  # These notes come first and last.


@dataclass
class MemberCell(Cell[MemberResult]):
    shows: str = "allowable"  # That, or the key of a figure.
    title: str = ""  # What that is.

    @property
    def value(self) -> float | None:
        if self.answer.status != "ok":
            return None
        return next((figure.value for figure in self.answer.figures if figure.key == self.shows), self.answer.allowable)

    @property
    def prescriptive(self) -> Prescriptive:
        return self.result.prescriptive

    @property
    def text(self) -> str:
        return f"{super().text}*" if self.value and not self.prescriptive.is_within else super().text

    @property
    def details(self) -> list[str]:
        return [self.answer.governing_title] if self.answer.status == "fails" else []

    @property
    def notes(self) -> list[Note]:
        return [
            *self.result.notes,
            *(Note("unchecked", text, "caution") for text in wording.unchecked(self.answer.unchecked)),
        ]

    @property
    def subject(self) -> Record:
        return {"Figure": self.title}

    @property
    def figures(self) -> Record:
        return self.measure("Value", self.value, LENGTH, self.rounding) | {
            "Status": self.verdict.word,
            "Governing check": self.answer.governing_title,
            "Within the IRC's tables": "Yes" if self.prescriptive.is_within else "No",
        }


class FramingTable(Table):
    """A member's answers over the usual sizes and spans, for one species and one set of loads."""

    fullest = -1

    def __init__(self, key: str, job: Job, sections: list[Section], own: Job | None = None) -> None:
        super().__init__(sections)
        self.look_up, self.size, self.row_title = LOOK_UPS[key], table_size(key, own), sections[0].row_title
        self.name, self.title = "Deck framing", f"{self.look_up.title} table"
        self.file_name = f"{key}-{job['species']}" if "species" in job else key
        self.job, self.declared, self.sources = job, table_inputs(key), SOURCES
        self.named_for = {name: value for name, value in (job | (own or {})).items() if name != "species"}
        self.findings = findings_about([key, "cantilever"] if key == "joist" else [key], [key])
        notes = {note.text: note for cell in self.cells for note in cell.notes if note.code != "nothing_passes"}
        within = {cell.prescriptive.is_within for cell in self.cells if cell.value}
        about = [_WITHIN if all(within) else _OUTSIDE] if within else []
        self.notes = sorted([*about, *notes.values()], key=lambda note: _PLACES.get(note.code, 0))


def table_size(key: str, own: Job | None = None) -> int:
    """How many look-ups a member's table takes, for the rate limit."""
    return sum(len(grid.rows) * len(grid.values) for grid in _grids(key, own or {}))


def _grids(key: str, own: Job) -> list[_Grid]:
    """The usual sections, with a column for the job's own value, and a section for its own spacing."""

    def among(values: Sequence[float], name: str) -> list[float]:
        is_new = name in own and not any(isclose(own[name], value) for value in values)
        return sorted([*values, own[name]]) if is_new else list(values)

    grids = [replace(grid, values=among(grid.values, grid.column)) for grid in _GRIDS[key]]
    if held := [grid for grid in grids if grid.held]:
        name = held[0].held[0][0]
        values = among([grid.held[0][1] for grid in held], name)
        grids = [*(grid for grid in grids if not grid.held), *(replace(held[0], held=((name, v),)) for v in values)]
    return grids


def stepped_inputs(key: str) -> dict[str, Input]:
    """The look-up's inputs that its table steps through or answers for."""
    return {name: field for name, field in LOOK_UPS[key].inputs.items() if name not in table_inputs(key)}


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


def read_own(key: str, own: Mapping[str, object], typed: Mapping[str, object]) -> Job:
    """Reads the job's own values of `stepped_inputs`, in the units of the rest that was typed. Raises InputError."""
    fields = {name: replace(field, required=False) for name, field in stepped_inputs(key).items()}
    job, errors = read_inputs(fields | {"units": UNITS}, {**own, "units": units_in(typed)})
    if errors:
        raise InputError(errors)
    return job


def build_table(key: str, typed: Mapping[str, object]) -> FramingTable:
    """A member's table from typed inputs. Raises InputError with every problem."""
    return fill_table(key, read_table(key, typed))


@unrecorded
def fill_table(key: str, job: Job, own: Job | None = None) -> FramingTable:
    """A member's table for a job that has already been read. `own` has the job's values of `stepped_inputs`."""
    return FramingTable(
        key, job, [_section(LOOK_UPS[key], grid, job, own or {}) for grid in _grids(key, own or {})], own
    )


def _section(question: LookUp, grid: _Grid, job: Job, given: Job) -> Section:
    units, column, rows = job["units"], question.inputs[grid.column], []
    title = grid.title.format(**{name: wording.length(value, units) for name, value in grid.held})
    for label, own in grid.rows:
        varied = [own | dict(grid.held) | {grid.column: value} for value in grid.values]
        results = [(_look_up(question, job | each), each) for each in varied]
        for shows in grid.shows:
            figure = dict(_FOOTING).get(shows, title)
            cells = [
                MemberCell(*each, shows=shows, title=figure, is_own=_is_within(each[1], given)) for each in results
            ]
            rows.append(Row(label or figure, cells))
    assert column.dimension
    columns = [
        wording.length(value, units) if column.dimension is LENGTH else wording.amount(value, column.dimension, units)
        for value in grid.values
    ]
    return Section(title, _ROW_TITLES.get(question.key, "Size"), rows, columns, column.label)


def _is_within(values: Job, job: Job) -> bool:
    return all(
        name in job and (isclose(value, job[name]) if isinstance(value, float) else value == job[name])
        for name, value in values.items()
    )


def _look_up(question: LookUp, job: Job) -> MemberResult:
    return answer_job(question, {name: job[name] for name in question.inputs if name in job})
