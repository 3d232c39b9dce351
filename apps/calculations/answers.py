"""One question about one product, on both bases, with what its sources have to say about the answer."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from apps.calculations.findings import findings_for, why_wind_differs
from apps.datasets.entries import Entry, Finding, Printed
from apps.engine.inputs import Job
from apps.engine.jobs import job_key, read_job
from apps.engine.questions import ask
from apps.engine.recording import Step, recording
from apps.engine.results import Answer, Note, Question

_NOT_FOR_BUILDING = Note(
    "published_basis", "This is on the source's own assumptions, for comparison. Build to the design basis.", "caution"
)


@dataclass(slots=True)
class Result:
    entry: Entry
    answer: Answer  # On the basis that was asked for, so it is one of the next two.
    design: Answer
    published: Answer
    notes: list[Note]
    findings: list[Finding]  # Those that bear on this answer.
    printed: Printed | None
    steps: Sequence[Step] = ()


def calculate(entry: Entry, question: Question, typed: Mapping[str, object], record: bool = False) -> Result:
    """Raises InputError with every problem in what was typed."""
    return answer_job(entry, question, read_job(entry.system.kind, question, typed), record)


def answer_job(entry: Entry, question: Question, job: Job, record: bool = False) -> Result:
    basis = job["basis"]
    steps: Sequence[Step] = ()
    if record:
        with recording() as steps:
            answer = ask(entry.system, entry.specs[basis], question, job, basis)
    else:
        answer = ask(entry.system, entry.specs[basis], question, job, basis)
    other = _on_other_basis(entry, answer, "published" if basis == "design" else "design")
    design, published = (answer, other) if basis == "design" else (other, answer)

    printed = entry.headlines.get(job_key(question, job))
    notes = answer.notes + why_wind_differs(design, published)
    if basis == "published":
        notes.insert(0, _NOT_FOR_BUILDING)
    findings = findings_for(entry, answer, design, published, printed)
    return Result(entry, answer, design, published, notes, findings, printed, steps)


def _on_other_basis(entry: Entry, answer: Answer, basis: str) -> Answer:
    if entry.specs["design"] is entry.specs["published"] and "exposure" not in answer.job:
        return answer
    return ask(entry.system, entry.specs[basis], answer.question, answer.job, basis, beside=answer)
