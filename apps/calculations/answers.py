"""One question about one product, on both bases, with what its sources have to say about the answer."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self, cast

from apps.calculations.findings import findings_for, why_wind_differs
from apps.calculations.remedies import ProductSearch
from apps.catalog.entries import Entry, Finding, Printed
from apps.common import wording
from apps.engine.layout.runs import Layout, lay_out
from apps.engine.model.inputs import Input, Job
from apps.engine.model.jobs import declared_inputs, job_key, read_job
from apps.engine.model.results import Answer, Note, Question
from apps.engine.model.specs import Spec
from apps.engine.solving import remedies
from apps.engine.solving.bases import checks_that_differ
from apps.engine.solving.questions import ask, has_wind
from apps.engine.wind.inputs import PRESSURE_NAMES, SITE_NAMES
from apps.engine.working.recording import Step, recording
from apps.jobs.advice import Advice
from apps.jobs.outcomes import AnswerOutcome

# Posts closer than this pass their checks, but nobody would build them.
CLOSEST_PRACTICAL_POSTS = 24.0
_WIND = SITE_NAMES | PRESSURE_NAMES | {"wind_speed"}
_NOT_FOR_BUILDING = Note(
    "published_basis", "This is on the source's own assumptions, for comparison. Build to the design basis.", "caution"
)


@dataclass
class Result(AnswerOutcome):
    """The engine's answer about a catalog product, with all that a page, the API or a report shows beside it."""

    entry: Entry
    answer: Answer  # On the basis that was asked for.
    as_published: Answer  # Its verdict and its checks. For a layout, it is the allowable span.
    notes: list[Note]
    findings: list[Finding]  # Those that bear on this answer.
    printed: Printed | None
    steps: Sequence[Step] = ()
    layout: Layout | None = None
    one_spacing: "Result | None" = None  # Beside a layout: the allowable span, which holds along the whole run.
    is_recorded: bool = False  # What is not rated has no steps to tell by.
    asked: Job = field(default_factory=dict)  # The job before a post or a pier was picked for it.
    is_one_of_many: bool = False  # Its kind's other products are shown beside it, so its advice leaves them out.

    def __post_init__(self) -> None:
        super().__post_init__()
        self.asked = self.asked or self.job

    @property
    def spec(self) -> Spec:
        """The product's data on the basis that was asked for."""
        return self.entry.specs[self.job["basis"]]

    @property
    def declared(self) -> Mapping[str, Input]:
        return declared_inputs(self.entry.system.kind, "layout" if self.layout else self.answer.question)

    @property
    def entries(self) -> list[Entry]:
        return [self.entry]

    @property
    def brief(self) -> str:
        return wording.job_in_brief(self.job, self.declared, clear_span=self.entry.system.span_measured == "clear")

    @property
    def built_with(self) -> str:
        """The post and the like that the answer rests on, where the product has a choice of them."""
        return "" if self.status == "not_rated" else self.entry.system.built_with(self.spec, self.job)

    @property
    def how_it_passes(self) -> str:
        return f"It has {self.built_with}. {super().how_it_passes}" if self.built_with else super().how_it_passes

    @cached_property
    def on_published_basis(self) -> "Result":
        """The published answer as an outcome, so that its verdict is decided as any other is."""
        answer = replace(self.as_published, unchecked=self.answer.unchecked)
        return Result(self.entry, answer, answer, [], [], None)

    @cached_property
    def design(self) -> Answer:
        """The answer on the design basis, whichever basis was asked for."""
        answer = self.answer
        return answer if answer.job["basis"] == "design" else _on_basis(self.entry, answer, "design")

    @property
    def bases_differ(self) -> bool:
        """Whether the source's own assumptions give another verdict or figure, and so are worth showing."""
        design, published = (self.one_spacing or self).design, self.as_published
        return design.status != published.status or any(
            abs((ours or 0.0) - (theirs or 0.0)) > 5e-4 * (ours or 0.0)
            for ours, theirs in (
                (design.allowable or design.ratio, published.allowable or published.ratio),
                (design.max_wind_speed, published.max_wind_speed),
            )
        )

    @cached_property
    def largest_spacing(self) -> float | None:
        """The spacing to build with under these loads, whether or not the spacing that was given works."""
        if self.layout or self.answer.question == "allowable-wind-load":
            return None
        return remedies.largest_spacing(self.entry.system, self.spec, self.answer)

    @cached_property
    def advice(self) -> Advice:
        return ProductSearch(self).advice()

    def tried(self, entry: Entry, job: Job) -> "Result":
        """The same question about another product or job, for its verdict. A run must have footings all along it."""
        found = answer_job(entry, self.answer.question, job)
        is_run = self.answer.question == "allowable-span" and "length" in job and entry.system.has_layout
        if is_run and found.verdict is wording.WORKS:
            answer = lay_out(entry.system, found.spec, found.job).answer
            return replace(found, answer=replace(found.answer, unchecked=answer.unchecked))
        return found

    @property
    def is_impractical(self) -> bool:
        """Whether it passes only with its posts closer than anyone would set them."""
        kind = self.entry.system.kind
        if self.status != "ok" or not kind.takes_wind or self.job.get(kind.unknown.name, 0) >= CLOSEST_PRACTICAL_POSTS:
            return False
        # A layout can pass where no one spacing does, since an end post carries only half a bay.
        largest = (self.one_spacing or self).largest_spacing or 0.0
        return self.answer.question != "allowable-wind-load" and round(largest, 6) < CLOSEST_PRACTICAL_POSTS

    @cached_property
    def guard_loads_only(self) -> Self | None:
        """For a guard that was given wind although its source rates none: its result under guard loads alone."""
        if self.entry.system.rates_wind or not has_wind(self.job):
            return None
        return self.worked_for({n: v for n, v in self.job.items() if n not in _WIND or (self.layout and n == "length")})

    @property
    def shown(self) -> Self:
        return self.guard_loads_only or self

    def worked_for(self, job: Job) -> Self:
        """The same question about another job."""
        return cast(Self, answer_job(self.entry, self.answer.question, job, self.is_recorded))

    @cached_property
    def allowable_span(self) -> "Result":
        """For a check: the allowable span under the same loads."""
        return self._asked("allowable-span")

    @cached_property
    def allowable_wind(self) -> "Result | None":
        """For a check: the allowable wind load at the same spacing, if the product is rated for wind."""
        # A check with no wind leaves out every step that wind bears on, so those are recorded here instead.
        record = self.is_recorded and not has_wind(self.job)
        return self._asked("allowable-wind-load", record) if self.entry.system.rates_wind else None

    def _asked(self, question: Question, record: bool = False) -> "Result":
        taken = declared_inputs(self.entry.system.kind, question)
        return answer_job(self.entry, question, {n: value for n, value in self.job.items() if n in taken}, record)

    @property
    def published(self) -> Answer:
        """A released name."""
        return self.as_published


def calculate(entry: Entry, question: Question, typed: Mapping[str, object], record: bool = False) -> Result:
    """Answers a question from typed inputs, with its steps if `record`. Raises InputError with every problem."""
    return answer_job(entry, question, read_job(entry.system.kind, question, typed), record)


def answer_job(entry: Entry, question: Question, job: Job, record: bool = False, *, brief: bool = False) -> Result:
    """Answers a question for a job that has already been read. A `brief` one is enough to lay a run out from."""
    basis = job["basis"]
    with recording(record) as steps:
        answer = ask(entry.system, entry.specs[basis], question, job, basis, brief=brief)
    answer.notes += entry.cautions
    with recording(False):
        other = _on_basis(entry, answer, "published" if basis == "design" else "design")
    design, published = (answer, other) if basis == "design" else (other, answer)
    printed = entry.headlines.get(job_key(question, job))
    notes = answer.notes + why_wind_differs(design, published)
    if basis == "published":
        notes.insert(0, _NOT_FOR_BUILDING)
    figures_to_come = set(entry.system.reports if brief else ())
    findings = findings_for(entry, answer, checks_that_differ(answer, other) | figures_to_come, printed)
    return Result(entry, answer, published, notes, findings, printed, steps, is_recorded=record, asked=job)


def _on_basis(entry: Entry, answer: Answer, basis: str) -> Answer:
    return ask(entry.system, entry.specs[basis], answer.question, answer.job, basis, brief=True)
