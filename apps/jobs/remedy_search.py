"""Decides which changes are remedies. Each sort of job proposes its own, and every one is worked out in full."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Mapping
from itertools import chain
from typing import ClassVar, Generic, TypeVar

from apps.common import wording
from apps.engine.model.inputs import Input, InputError, Job
from apps.engine.quantities.parsing import QuantityError
from apps.engine.working.recording import recording
from apps.jobs.advice import Advice, Change, MissingFact, Remedy, together
from apps.jobs.outcomes import Outcome

Found = TypeVar("Found", bound=Outcome)
# Ever larger changes of one sort, such as lower and lower heights. Only the first that works is offered.
Ladder = Iterable[Change]

MOST_REMEDIES = 3
_MOST_FOLLOW_UPS = 5
_NOTHING_WORKS = "No change that can be checked here makes it work."
NEEDS_AN_ENGINEER = f"{_NOTHING_WORKS} An engineer must design it."
# What is taken at its worst where it is left out, with the values that tell whether it is the cause.
_FACTS = {
    MissingFact(
        "length", "Give the run's length", "Without it, a very long run is assumed. A short one would work."
    ): ("20 ft", "10 ft"),
    MissingFact(
        "species", "Give the species", "Without it, the weakest is assumed. A stronger one would work."
    ): ("southern-pine",),
    MissingFact(
        "code_edition", "Give the IRC edition", "Without it, an older one is assumed. A newer one would allow this."
    ): ("2024",),
}  # fmt: skip


class RemedySearch(ABC, Generic[Found]):
    """One search for one outcome."""

    most_trials: ClassVar[int]  # So that a project or a selector full of failures stays quick.
    repeatable: ClassVar[frozenset[str]] = frozenset()  # The inputs that one remedy may change again and again.

    def __init__(self, outcome: Found) -> None:
        self.outcome = outcome
        self.found: list[Remedy] = []
        self._tried: dict[object, Found | None] = {}

    @abstractmethod
    def work(self, change: Change) -> Found | None:
        """The job with a change, as its page would answer it. It may raise InputError."""

    @abstractmethod
    def direct(self, outcome: Found) -> Iterable[Ladder]:
        """The changes that answer an outcome's own reason for not working."""

    def indirect(self) -> Iterable[Ladder]:
        """Other changes that might help, the smallest first. It is read lazily, so it may look at `found`."""
        return ()

    @property
    def caps(self) -> Collection[wording.Verdict]:
        """The verdicts short of "Works" that the job's own inputs bring, and so no change has to mend."""
        return ()

    @property
    def left_out(self) -> Collection[str]:
        """The inputs that bear on the job and were not given."""
        return ()

    @property
    def may_give_up(self) -> bool:
        """Whether to send the user to an engineer where nothing is found."""
        return True

    @property
    def is_spent(self) -> bool:
        return len(self._tried) >= self.most_trials

    def advice(self) -> Advice:
        if self.works(self.outcome):
            return Advice()
        with recording(False):
            missing = tuple(fact for fact, values in _FACTS.items() if self._is_the_cause(fact.name, values))
            for ladder in chain(self.direct(self.outcome), self.indirect()):
                if remedy := next(filter(None, map(self.remedy, ladder)), None):
                    self.found.append(remedy)
                if len(self.found) == MOST_REMEDIES or self.is_spent:
                    break
        if self.found or missing or not self.may_give_up:
            return Advice(tuple(sorted(self.found, key=_size)), missing)
        is_said = any("engineer" in note.text for note in self.outcome.shown.notes if note.kind == "not_rated")
        return Advice(last_resort=_NOTHING_WORKS if is_said else NEEDS_AN_ENGINEER)

    def works(self, outcome: Found | None) -> bool:
        return bool(outcome and all(each is wording.WORKS or each in self.caps for each in outcome.verdicts))

    def trial(self, change: Change) -> Found | None:
        """None where the change cannot be made to this job, or the search has used up its trials."""
        key = change.product, frozenset(change.inputs.items())
        if key not in self._tried and not self.is_spent:
            try:
                self._tried[key] = self.work(change)
            except (InputError, QuantityError):
                self._tried[key] = None
        return self._tried.get(key)

    def _is_the_cause(self, name: str, values: Iterable[str]) -> bool:
        return name in self.left_out and any(self.works(self.trial(Change("", {name: each}))) for each in values)

    def remedy(self, first: Change) -> Remedy | None:
        """A change that is not enough is joined with what it still needs, unless the job has a remedy already."""
        steps, outcome = [first], self.trial(first)
        for _ in range(_MOST_FOLLOW_UPS if first.product or not self.found else 0):
            if not outcome or self.works(outcome) or not (more := self._follow_up(together(steps), outcome)):
                break
            steps = [*(step for step in steps if step.inputs.keys() != more.inputs.keys() or step.product), more]
            outcome = self.trial(together(steps))
        if not (outcome and self.works(outcome)):
            return None
        for step in steps[:-1]:  # A later step may have made an earlier one needless.
            fewer = [each for each in steps if each is not step]
            if not step.product and (other := self.trial(together(fewer))) and self.works(other):
                steps, outcome = fewer, other
        change = together(steps)
        is_new = not any((each.product, each.inputs) == (change.product, change.inputs) for each in self.found)
        return Remedy(change.words, change.inputs, change.product, outcome.verdict) if is_new else None

    def _follow_up(self, so_far: Change, outcome: Found) -> Change | None:
        """The first change for this outcome that adds something, and undoes nothing."""
        for more in chain.from_iterable(self.direct(outcome)):
            new = {name for name, text in more.inputs.items() if so_far.inputs.get(name) != text}
            if new and not (new - self.repeatable) & so_far.inputs.keys():
                return more
        return None


def _size(remedy: Remedy) -> tuple[bool, bool]:
    return bool(remedy.product), sum(map(bool, remedy.inputs.values())) > 1


def changed(job: Job, inputs: Mapping[str, str], declared: Mapping[str, Input]) -> Job:
    """A job with some inputs typed afresh. They are read from their text, so that what is offered is what is tried."""
    kept = {name: value for name, value in job.items() if inputs.get(name) != ""}
    return kept | {name: declared[name].read(text, job["units"]) for name, text in inputs.items() if text}


def typed(values: Job, declared: Mapping[str, Input], job: Job) -> dict[str, str]:
    """The engine's values as a user would type them."""

    def text(field: Input) -> str:
        value = values[field.name]
        if field.dimension is None:
            return str(value)
        listed = next((text for text, _ in field.suggestions if field.read(text, "us") == value), "")
        return listed or wording.input_value(field, job | values)

    return {name: text(declared[name]) for name in values}
