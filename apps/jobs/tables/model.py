"""A filled table, for a page, a file or the API to show. Every cell is the look-up for its inputs."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple, TypeVar

from apps.catalog.entries import Finding, Source
from apps.common import wording
from apps.common.spreadsheets.writing import Value
from apps.engine.model.inputs import Input, Job
from apps.engine.model.results import Answer, Note
from apps.engine.quantities.formatting import Rounding, significant
from apps.engine.quantities.units import LENGTH, NUMBER, Dimension
from apps.jobs.outcomes import AnswerOutcome

Record = dict[str, Value]
Found = TypeVar("Found", bound=AnswerOutcome)


@dataclass
class Cell(ABC, Generic[Found]):
    """A look-up, and the few words that there is room for."""

    result: Found
    typed: Mapping[str, object]  # The inputs that ask for it.
    footnotes: dict[str, Note] = field(default_factory=dict)  # By mark.

    @property
    @abstractmethod
    def value(self) -> float | None:
        """Its figure, or None where it has only a verdict."""

    @property
    @abstractmethod
    def notes(self) -> Sequence[Note]: ...

    @property
    @abstractmethod
    def subject(self) -> Record:
        """What its record in a file is about."""

    @property
    @abstractmethod
    def figures(self) -> Record:
        """What its record in a file answers."""

    @property
    def answer(self) -> Answer:
        return self.result.answer

    @property
    def verdict(self) -> wording.Verdict:
        return self.result.verdict

    @property
    def rounding(self) -> Rounding:
        """An allowable rounds down, and a size that is needed rounds up."""
        return "down" if self.answer.allowable else "up"

    @property
    def text(self) -> str:
        value, units = self.value, self.result.units
        if value is None:
            return self.verdict.word
        if self.answer.dimension is not LENGTH:
            return wording.allowable(value, self.answer.dimension, units)
        return wording.to_build(value, units) if self.rounding == "down" else wording.length(value, units, "up")

    @property
    def details(self) -> list[str]:
        """Small print under its figure."""
        return []

    def measure(
        self, title: str, value: float | None, dimension: Dimension, rounding: Rounding, figures: int = 4
    ) -> Record:
        """A number for its record, under a heading that has the unit."""
        units = self.result.units
        heading = title if dimension is NUMBER else f"{title} ({dimension.unit(units)})"
        return {heading: None if value is None else significant(dimension.convert(value, units), rounding, figures)}


class Row(NamedTuple):
    label: str
    cells: Sequence[Any]


class Section(NamedTuple):
    """A grid of one kind of figure."""

    title: str
    row_title: str
    rows: list[Row]
    columns: list[str]
    column_title: str = ""


class Table:
    """A product's table and a member's each fill in these attributes."""

    name: str  # The product's or the member's.
    title: str
    file_name: str
    job: Job  # What every cell shares.
    declared: Mapping[str, Input]
    notes: list[Note]
    findings: list[Finding]
    sources: Sequence[Source]
    footnotes: Mapping[str, Note] = {}  # By mark: the notes that hold for only some cells.
    facts: Mapping[str, str] = {}  # What else each record says.
    fullest = 0  # The cell whose record puts a file's columns in order.
    conditions: Sequence[tuple[str, str]] = ()

    def __init__(self, sections: list[Section]) -> None:
        self.sections = sections
        self.cells = [cell for section in sections for row in section.rows for cell in row.cells]

    @property
    def assumptions(self) -> list[tuple[str, str]]:
        """(label, value) for each input that the cells share. Defaults too: a printed table has no form beside it."""
        job, declared = self.job, self.declared
        levels = [level for name, level in wording.LEVELS.items() if level in job and name not in job]
        apart = [(declared[name].label, wording.input_value(declared[name], job)) for name in ("basis", *levels)]
        return wording.job_inputs(job, declared, every=True) + apart

    def context(self, address_of: Callable[[Any], str]) -> dict[str, Any]:
        """What the templates are given. Each cell goes with the address of its own look-up."""
        sections = [
            (section, [(label, [(cell, address_of(cell)) for cell in cells]) for label, cells in section.rows])
            for section in self.sections
        ]
        return {"table": self, "sections": sections, "job": self.assumptions, "summary": self.title}
