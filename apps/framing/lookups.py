"""One framing look-up on both bases, with the findings that bear on it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import isclose

from apps.catalog.entries import Finding
from apps.engine.framing import prescriptive
from apps.engine.framing.lookups import LOOK_UPS, LookUp
from apps.engine.framing.prescriptive import Prescriptive
from apps.engine.model.inputs import Input, Job
from apps.engine.model.results import Answer, Note
from apps.engine.working.recording import Step, recording
from apps.framing.remedies import MemberSearch
from apps.framing.sources import findings_about
from apps.jobs.advice import Advice
from apps.jobs.outcomes import AnswerOutcome

__all__ = ["LOOK_UPS", "NOT_FOR_BUILDING", "MemberResult", "answer_job", "look_up"]

NOT_FOR_BUILDING = Note(
    "published_basis", "This reproduces the IRC's tables, for comparison. Build to the design basis.", "caution"
)


@dataclass
class MemberResult(AnswerOutcome):
    """The engine's answer about a member, with all that a page or the API shows beside it."""

    look_up: LookUp
    answer: Answer  # On the basis that was asked for.
    design: Answer
    as_published: Answer
    prescriptive: Prescriptive
    steps: Sequence[Step] = ()

    @property
    def declared(self) -> Mapping[str, Input]:
        return self.look_up.inputs

    @property
    def notes(self) -> list[Note]:
        """The answer's notes, after a caution where it is not for building."""
        return [NOT_FOR_BUILDING, *self.answer.notes] if self.answer is self.as_published else self.answer.notes

    @cached_property
    def bases_differ(self) -> bool:
        """Whether the NDS is stricter here than the code's tables, so that both answers are worth showing."""
        ours, theirs = (_headline(answer) for answer in (self.design, self.as_published))
        return self.design.status != self.as_published.status or not all(map(isclose, ours, theirs))

    @property
    def findings(self) -> list[Finding]:
        """Those that bear on this answer."""
        if self.answer.status == "not_rated":
            return []
        key = self.look_up.key
        members = [key, "cantilever"] if key == "joist" and "span" in self.answer.job else [key]
        if self.design.governing == "creep":
            return findings_about([*members, "creep"], [])
        return findings_about(members, [key] if self.bases_differ else [])

    @cached_property
    def advice(self) -> Advice:
        return MemberSearch(self).advice()


def look_up(key: str, typed: Mapping[str, object], record: bool = False) -> MemberResult:
    """Answers one of LOOK_UPS from typed inputs, with its steps if `record`. Raises InputError with every problem."""
    return answer_job(LOOK_UPS[key], LOOK_UPS[key].read(typed), record)


def answer_job(question: LookUp, job: Job, record: bool = False) -> MemberResult:
    """Answers a look-up for a job that has already been read."""
    is_design = job["basis"] == "design"
    with recording(record) as steps:
        answer, within = question.answer(job)
    with recording(False):
        other, other_within = question.answer(job | {"basis": "published" if is_design else "design"})
    if answer.status == "fails" and other_within.is_within:
        within = prescriptive.ONLY_IN_TABLES
    design, published = (answer, other) if is_design else (other, answer)
    return MemberResult(question, answer, design, published, within, steps)


def _headline(answer: Answer) -> list[float]:
    """The allowable, or for a footing its sizes."""
    return [answer.allowable] if answer.allowable else [figure.value or 0.0 for figure in answer.figures] or [0.0]
