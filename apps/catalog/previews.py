"""Which answers a draft would move, and by how much. All are on the design basis."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from apps.catalog.entries import Entry
from apps.engine.model.inputs import InputError, Job
from apps.engine.model.jobs import declared_inputs, job_key, read_job
from apps.engine.model.results import Answer, Question
from apps.engine.quantities.formatting import write_quantity
from apps.engine.quantities.units import Dimension
from apps.engine.solving.questions import ask

# In psf. A deck's go far past what is built for, to reach the loads at which its tests govern and not its rating.
_LOADS = {
    "live_load": (40, 60, 100, 150, 200, 300, 500, 1000),
    "snow_load": (50, 100, 200, 300, 400, 600, 1000, 2000, 5000),
    "wind_load": (15, 25, 40, 60),
}


@dataclass(frozen=True)
class Move:
    title: str
    dimension: Dimension
    before: float | None
    after: float | None

    @property
    def change(self) -> float | None:
        """As a fraction, where there is a figure on both sides."""
        return self.after / self.before - 1 if self.before and self.after else None

    @property
    def moves(self) -> bool:
        return self.before != self.after and (self.change is None or abs(self.change) > 1e-6)

    @property
    def percent(self) -> str:
        return f"{self.change:+.1%}".replace("-", "−") if self.change and self.moves else ""

    @property
    def written(self) -> tuple[str, ...]:
        sides = (self.before, self.after)
        return tuple(write_quantity(side, self.dimension, "us", "down") if side else "" for side in sides)


@dataclass(frozen=True)
class Comparison:
    question: Question
    inputs: Mapping[str, str]
    words: str  # The inputs, for a person.
    before: Answer | None  # None for a product that could not be calculated.
    after: Answer
    allowable: Move
    checks: list[Move]  # Each that moves, solved alone.

    @property
    def moves(self) -> bool:
        return self.before is None or self.before.status != self.after.status or self.allowable.moves


def compare(before: Entry | None, after: Entry | None) -> list[Comparison]:
    if after is None:
        return []
    asked: dict[tuple[object, ...], Comparison] = {}
    for question, typed in _questions(after):
        try:
            job = read_job(after.system.kind, question, typed)
        except InputError:  # A product may be rated beyond what can be asked.
            continue
        if (key := job_key(question, job)) not in asked:
            asked[key] = _comparison(before, after, question, typed, job)
    return list(asked.values())


def _questions(entry: Entry) -> Iterator[tuple[Question, Mapping[str, str]]]:
    system, spec = entry.system, entry.specs["design"]
    for trial in system.trial_jobs(spec):
        for name in _LOADS.keys() & trial.keys():
            yield from (("allowable-span", trial | {name: f"{load} psf"}) for load in _LOADS[name])
        if "wind_load" in trial:
            rated = system.rated_span(spec, read_job(system.kind, "allowable-span", trial))
            calm = {name: text for name, text in trial.items() if name != "wind_load"}
            yield "allowable-wind-load", calm | {"spacing": f"{rated:g} in"}
    yield from ((printed.question, printed.inputs) for printed in entry.printed if printed.question != "check")


def _comparison(
    before: Entry | None, after: Entry, question: Question, typed: Mapping[str, str], job: Job
) -> Comparison:
    new = ask(after.system, after.specs["design"], question, job, brief=True)
    old = ask(before.system, before.specs["design"], question, job, brief=True) if before else None
    was = {check.key: check.allowable for check in old.checks} if old else {}
    checks = [Move(check.title, new.dimension, was.get(check.key), check.allowable) for check in new.checks]
    title = "Allowable span" if question == "allowable-span" else "Allowable wind"
    allowable = Move(title, new.dimension, old.allowable if old else None, new.allowable)
    words = ", ".join(
        f"{field.label.lower()} {write_quantity(job[name], field.dimension, 'us') if field.dimension else job[name]}"
        for name, field in declared_inputs(after.system.kind, question).items()
        if name in typed
    )
    return Comparison(question, typed, words, old, new, allowable, [move for move in checks if move.moves])
