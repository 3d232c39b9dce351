"""What the look-ups have in common: reading a job, solving a member for its unknown, and giving the verdict."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from apps.engine.framing import prescriptive
from apps.engine.framing.inputs import FRAMING_BASIS, LOAD_INPUTS, load_notes, pressures, snow_errors
from apps.engine.framing.prescriptive import Prescriptive
from apps.engine.model.inputs import UNITS, Input, Job
from apps.engine.model.jobs import read_declared
from apps.engine.model.loads import Loads
from apps.engine.model.members import Member, settle
from apps.engine.model.results import Answer, Note
from apps.engine.quantities.formatting import write_length
from apps.engine.quantities.tolerances import FULL
from apps.engine.quantities.units import LENGTH
from apps.engine.solving.members import largest
from apps.engine.working.recording import given, say, unrecorded

_START = 96.0  # Where the solver makes its first trial.


@dataclass(frozen=True, eq=False)
class LookUp:
    """One question about one kind of member."""

    key: str
    title: str
    own_inputs: tuple[Input, ...]
    unknown: Input | None  # What it finds. Where the job gives this too, that figure is checked.
    noun: str  # What it finds, in a word.
    # Fills in an answer under these pressures, and gives the reasons why the member is outside the code's table.
    work: Callable[[Answer, Loads], list[str]]
    # Inputs to try in turn where the member fails, each with how to word its new value.
    stronger: Mapping[str, str]
    input_errors: Callable[[Job], dict[str, list[str]]] = lambda job: {}

    @cached_property
    def inputs(self) -> Mapping[str, Input]:
        """Every input that it takes, by name."""
        return {field.name: field for field in (*self.own_inputs, *LOAD_INPUTS, FRAMING_BASIS, UNITS)}

    def read(self, typed: Mapping[str, object]) -> Job:
        """Reads typed inputs. Raises InputError with every problem at once."""
        return read_declared(self.inputs, typed, lambda job: snow_errors(job) | self.input_errors(job))

    def ask(self, **typed: object) -> tuple[Answer, Prescriptive]:
        """Answers for inputs that are typed as for the API."""
        return self.answer(self.read(typed))

    def answer(self, job: Job) -> tuple[Answer, Prescriptive]:
        """The answer on the job's basis, and whether it is within the IRC's tables."""
        is_check = self.unknown is not None and self.unknown.name in job
        answer, loads = Answer("check" if is_check else "allowable-span", job, "not_rated"), pressures(job)
        outside = self.work(answer, loads)
        if answer.status == "not_rated":
            return answer, prescriptive.NOT_RATED
        answer.notes += load_notes(job)
        answer.unchecked = [] if "snow_load" in job else ["snow"]
        if answer.status == "fails":
            answer.installation = []
            return answer, prescriptive.FAILS
        return answer, prescriptive.conclude(prescriptive.loads_outside(loads, job["units"]) + outside)

    @unrecorded
    def remedies(self, answer: Answer) -> list[str]:
        """Changes that would each make a failing member pass. Each completes "It would work with ..."."""
        if answer.status != "fails":
            return []
        found = [words for _, words, _ in self.shorter(answer)]
        for ladder in self.stronger_members(answer.job):
            passing = (words for words, changed in ladder if self.answer(answer.job | changed)[0].status == "ok")
            found += islice(passing, 1)
        return found

    def shorter(self, answer: Answer) -> Iterator[tuple[str, str, float]]:
        """(input, words, its largest value) for each length that a member has too much of."""
        job, limits = answer.job, {figure.key: figure.value for figure in answer.figures}
        for name, noun, limit in (
            (self.unknown.name if self.unknown else "", self.noun, answer.allowable),
            ("cantilever", "cantilever", limits.get("allowable_cantilever")),
        ):
            if limit and job.get(name, 0.0) > limit:
                yield name, f"a {noun} of {write_length(limit, job['units'], 'down')} or less", limit

    def stronger_members(self, job: Job) -> Iterator[list[tuple[str, Job]]]:
        """For each input that can make a member stronger: (words, changed inputs) for its other values."""
        for name, words in self.stronger.items():
            yield [(words.format(text), {name: value}) for value, text in self._others(name, job)]

    def _others(self, name: str, job: Job) -> Iterator[tuple[object, str]]:
        if choices := self.inputs[name].choices:
            return (choice for choice in choices if choice[0] != job[name])
        return ((spacing, write_length(spacing, job["units"])) for spacing in (16.0, 12.0) if spacing < job[name])


def solve(
    answer: Answer,
    member_at: Callable[[float], Member],
    loads: Loads,
    unknown: Input,
    *,
    unaffected: Collection[str] = (),
    to_build: Callable[[float], float] = lambda value: value,
) -> float:
    """Finds how far a member's unknown can go, and checks it there or at the job's own figure, which it returns.

    `unaffected` names the checks that a smaller value does not help. They must still pass at the allowable.
    """
    keys = [check.key for check in unrecorded(member_at(_START).checks)(loads) if check.key not in unaffected]
    solved = {key: largest(member_at, loads, _START, only=key) for key in keys}
    most = to_build(min(solved.values()))
    is_allowed = most * FULL >= unknown.least and member_at(most).passes(loads)
    value: float = answer.job.get(unknown.name, max(most, unknown.least))
    say("Checks", "heading")
    given("L", f"{unknown.label} that is checked", value, LENGTH)
    settle(answer, member_at(value).checks(loads))
    answer.span = value
    title = f"Allowable {unknown.label.lower()}"
    say(title, "heading")
    for check in answer.checks:
        if allowable := solved.get(check.key):
            check.allowable = given("L_a", f"{check.title}: fully used at", allowable, LENGTH, rounding="down")
    if is_allowed:
        answer.allowable = given("L_a", f"{title}: the least", most, LENGTH, rounding="down")
        if unknown.name not in answer.job:
            answer.governing = min(solved, key=solved.__getitem__)
    elif answer.status == "fails":
        least = write_length(unknown.least, answer.job["units"])
        answer.notes.append(Note("nothing_passes", f"No {unknown.label.lower()} of {least} or more passes.", "caution"))
    return value
