"""What every page shows of an outcome. Each sort of job adds its own figures."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, NamedTuple, TypeVar

from apps.catalog.entries import Entry
from apps.common import wording
from apps.engine.model.results import Answer, CheckResult, Note
from apps.jobs.advice import Advice, Remedy
from apps.jobs.outcomes import Outcome
from apps.jobs.pages.forms import JobForm
from apps.jobs.pages.steps import sections
from apps.jobs.templatetags.jobs import sets

Shown = TypeVar("Shown", bound=Outcome)


class Headline(NamedTuple):
    before: str
    figure: str
    after: str


class ApiRequest(NamedTuple):
    """How to ask the API for the answer that a page shows. One with a body is posted."""

    product: Entry | None
    inputs: dict[str, str]
    address: str
    body: dict[str, Any] | None = None


@dataclass(frozen=True)
class CheckRow:
    check: CheckResult
    answer: Answer

    @property
    def governs(self) -> bool:
        return self.check.key == self.answer.governing

    @property
    def ratio(self) -> str:
        """A rating or a proof test has no ratio, and is only passed or failed."""
        check = self.check
        if check.is_stated and check.ok:
            return "By the source"
        return wording.check_verdict(check.ok).word if check.ratio is None else wording.ratio(check.ratio)

    @property
    def bar(self) -> str:
        return f"{min(self.check.ratio, 1):.2f}" if self.check.ratio else ""

    @property
    def amounts(self) -> list[str]:
        """Demand and capacity. Where the source's word is all there is, nothing was compared."""
        check, units = self.check, self.answer.job["units"]
        values = (None, None) if check.is_stated else (check.demand, check.capacity)
        return [wording.amount(value, check.dimension, units) for value in values]

    @property
    def allowable(self) -> str:
        return wording.allowable(self.check.allowable or None, self.answer.dimension, self.answer.job["units"])


@dataclass(frozen=True)
class Basis:
    """One basis's answer in brief, to set beside the other's."""

    status: str
    figure: str
    governing: str
    top_speed: str


def by_kind(notes: Sequence[Note]) -> dict[str, list[Note]]:
    return {kind: [note for note in notes if note.kind == kind] for kind in {note.kind for note in notes}}


class Presenter(Generic[Shown]):
    """It words and arranges an outcome, and decides nothing about it."""

    def __init__(self, outcome: Shown, form: JobForm) -> None:
        self.result, self.form, self.units = outcome.shown, form, outcome.units
        self.verdict, self.passes = outcome.verdict, self.result.status == "ok"
        self.outcome = outcome  # With all that was typed, even where `result` leaves the wind out.

    @property
    def advice(self) -> Advice:
        return self.outcome.advice

    @property
    def remedies(self) -> list[tuple[Remedy, str]]:
        """Each with the attributes of the link that applies it."""
        return [(remedy, self.link_to(remedy)) for remedy in self.advice.remedies]

    def link_to(self, remedy: Remedy) -> str:
        return sets(self.form, **remedy.inputs)

    @property
    def headline(self) -> Headline | None:
        return None

    @property
    def governing(self) -> str:
        return wording.uncapitalized(self.result.governed_by[0])

    @property
    def failures(self) -> str:
        """Every check that fails, the worst first, so that nobody mends only one of them."""
        return "; ".join(dict.fromkeys([self.governing, *map(wording.uncapitalized, self.result.failures)]))

    @property
    def in_short(self) -> str:
        """What follows the verdict in the summary."""
        if self.result.status == "fails":
            return self.governing
        return f"{self.headline.before.lower()} {self.headline.figure}".lstrip() if self.headline else ""

    @property
    def summary(self) -> str:
        """The verdict on one line."""
        return f"{self.verdict}: {self.in_short}" if self.in_short else self.verdict.word

    @property
    def job(self) -> list[tuple[str, str]]:
        """The inputs as they were read."""
        return wording.job_inputs(self.result.job, self.result.declared)

    @cached_property
    def notes(self) -> dict[str, list[Note]]:
        return by_kind(self.result.notes)

    @property
    def api_request(self) -> ApiRequest:
        """A page that can be embedded tells its host this."""
        raise NotImplementedError

    def context(self) -> dict[str, Any]:
        """What the templates that every answer shares are given."""
        return {
            "shown": self,
            "presenters": [self],
            "summary": self.summary,
            "job": self.job,
            "materials": [wording.material_row(line, self.units) for line in self.result.materials],
            "steps": sections(self.result.steps, self.units),
        }
