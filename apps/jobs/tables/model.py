"""A filled table, for a page, a file or the API to show. Every cell is the look-up for its inputs."""

import re
import zlib
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple, TypeVar

from apps.catalog.entries import Finding, Source
from apps.common import wording
from apps.common.spreadsheets.writing import Value
from apps.engine.model.inputs import Input, Job
from apps.engine.model.results import Answer, Note
from apps.engine.quantities.formatting import Rounding, significant, write_series
from apps.engine.quantities.units import LENGTH, NUMBER, Dimension
from apps.jobs.outcomes import AnswerOutcome

Record = dict[str, Value]
_LONGEST_NAME = 140
Found = TypeVar("Found", bound=AnswerOutcome)


@dataclass
class Cell(ABC, Generic[Found]):
    """A look-up, and the few words that there is room for."""

    result: Found
    typed: Mapping[str, object]  # The inputs that ask for it.
    footnotes: dict[str, Note] = field(default_factory=dict)  # By mark.
    is_own: bool = field(default=False, kw_only=True)  # Whether it is for the very job that the table was asked for.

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

    @property
    def why_it_fails(self) -> str:
        """Each check that is not met, with its figures. A ratio cannot say this, since a rating has none."""
        answer, units = self.answer, self.result.units
        if answer.status != "fails":
            return ""
        reasons = []
        for check in (check for check in answer.checks if not check.ok):
            demand, most = (
                wording.amount(check.demand, check.dimension, units, "up"),
                wording.amount(check.capacity * check.limit, check.dimension, units, "down"),
            )
            reasons.append(f"{wording.uncapitalized(check.title)} ({demand}, over the limit of {most})")
        at = (
            f", even at {wording.length(answer.span, units)}"
            if answer.question == "allowable-span" and answer.span
            else ""
        )
        has_no_ratio = (
            answer.question == "check" and all(c.ok or c.ratio is None for c in answer.checks) and answer.ratio
        )
        aside = " The ratio is that of the other checks, which pass." if has_no_ratio else ""
        return f"It fails on {write_series(reasons)}{at}.{aside}"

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
    named_for: Job  # The inputs that were given, which tell its file from another's.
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

    @property
    def full_name(self) -> str:
        """A name for its file, with each input that is not the default: trex-enhance-by-load-design-us-angle-45deg."""
        job, units = self.named_for, self.job["units"]
        parts = [
            f"{name} {significant(f.typed_in.convert(job[name], units)):g}{f.typed_in.unit(units)}"
            if f.typed_in
            else f"{name} {job[name]}"
            for name, f in {**self.declared, **self.cells[0].result.declared}.items()
            if name in job and name not in ("basis", "units") and job[name] != f.default_value
        ]
        words = re.sub(r"[^a-z0-9.]+", "-", " ".join([self.file_name, self.job["basis"], units, *parts]).lower()).strip(
            "-"
        )
        if len(words) > _LONGEST_NAME:  # The rest is summed up, so that two jobs still have two names.
            words = f"{words[:_LONGEST_NAME].rpartition('-')[0]}-{zlib.crc32(words.encode()):08x}"
        return words

    def context(self, address_of: Callable[[Any], str]) -> dict[str, Any]:
        """What the templates are given. Each cell goes with the address of its own look-up."""
        sections = [
            (section, [(label, [(cell, address_of(cell)) for cell in cells]) for label, cells in section.rows])
            for section in self.sections
        ]
        return {"table": self, "sections": sections, "job": self.assumptions, "summary": self.title}
