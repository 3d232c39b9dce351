"""What would make a job pass its checks. The site's own advice starts from these, and holds each to its verdict."""

from collections.abc import Iterable
from typing import Any

from apps.engine.model.inputs import Job
from apps.engine.model.loads import CALM
from apps.engine.model.results import Answer, Note
from apps.engine.model.specs import Spec
from apps.engine.model.system import System
from apps.engine.quantities.formatting import whole, write_length
from apps.engine.quantities.tolerances import FULL
from apps.engine.solving.checker import Checker
from apps.engine.solving.questions import SHORTEST_SPAN, ask
from apps.engine.working.recording import unrecorded

IF_ALLOWED = " (if the local code allows it)"  # Said of a lower guard.
# These are the site's and the code's to decide, so less of them is no advice.
_LOADS = ("live_load", "snow_load")


@unrecorded
def largest_spacing(system: System[Any], spec: Spec, answer: Answer) -> float | None:
    """The spacing to build with under an answer's loads, whatever spacing it was asked about."""
    job = answer.job
    if answer.question == "allowable-span":
        span = answer.allowable
    elif answer.status == "not_rated":
        return _try(system, spec, job)
    else:
        span = Checker(system, spec, job, windy=answer.load is not None).allowable_span(answer.load or CALM)
    return system.spacing_to_build(job, span) if span and span * FULL >= SHORTEST_SPAN else None


@unrecorded
def remedies(system: System[Any], spec: Spec, answer: Answer, largest: float | None) -> list[str]:
    """Changes that would each make a job work. Each completes "It would work with ..."."""
    job = answer.job
    if answer.status == "ok":
        return []
    found = [spaced(system, job, largest)] if largest else []
    for words, changes in changes_to_try(system, spec, answer):
        spacing = _try(system, spec, job | changes)
        if spacing and spacing * FULL >= job.get(system.kind.unknown.name, spacing * 2):
            found.append(words)
        elif spacing and spacing > (largest or 0.0) * FULL:
            found.append(f"{words}, and {spaced(system, job, spacing)}")
    return found


def changes_to_try(system: System[Any], spec: Spec, answer: Answer) -> list[tuple[str, Job]]:
    """(words, changed inputs) that would bring a job within its sources, or else build it more strongly."""
    if not (gaps := mendable_gaps(answer.notes)):
        return system.stronger_details(spec, answer.job)
    return [(" and ".join(note.remedy for note in gaps), dict(pair for note in gaps for pair in note.instead))]


def mendable_gaps(notes: Iterable[Note]) -> list[Note]:
    """The reasons for not being rated that something built otherwise would answer."""
    return [note for note in notes if note.instead and not any(name in _LOADS for name, _ in note.instead)]


def _without(job: Job, *names: str) -> Job:
    return {name: value for name, value in job.items() if name not in names}


def _try(system: System[Any], spec: Spec, job: Job) -> float | None:
    answer = ask(system, spec, "allowable-span", _without(job, system.kind.unknown.name), job["basis"], brief=True)
    return system.spacing_to_build(job, answer.allowable) if answer.allowable else None


def spaced(system: System[Any], job: Job, spacing: float) -> str:
    """Such as: posts at 46" or closer."""
    spacing = whole(spacing, "down") if job["units"] == "us" else spacing  # Posts are set out on whole inches.
    clear = " clear" if system.span_measured == "clear" else ""
    return f"{system.words.before} {write_length(spacing, job['units'], 'down')}{clear} {system.words.or_less}"
