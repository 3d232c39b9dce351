"""What would make a job work. A remedy is offered only once the engine has tried it."""

from typing import Any

from apps.engine.model.inputs import Job
from apps.engine.model.loads import CALM
from apps.engine.model.results import Answer
from apps.engine.model.specs import Spec
from apps.engine.model.system import System
from apps.engine.quantities.formatting import whole, write_length, write_quantity
from apps.engine.quantities.tolerances import FULL
from apps.engine.quantities.units import PRESSURE
from apps.engine.solving.checker import Checker
from apps.engine.solving.questions import SHORTEST_SPAN, ask
from apps.engine.working.recording import unrecorded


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
    found = [_spaced(system, job, largest)] if largest else []
    for words, changes in changes_to_try(system, spec, answer):
        spacing = _try(system, spec, job | changes)
        if spacing and spacing * FULL >= job.get(system.kind.unknown.name, spacing * 2):
            found.append(words)
        elif spacing and spacing > (largest or 0.0) * FULL:
            found.append(f"{words}, and {_spaced(system, job, spacing)}")
    return found or _less_wind(system, spec, answer)


def changes_to_try(system: System[Any], spec: Spec, answer: Answer) -> list[tuple[str, Job]]:
    """(words, changed inputs) that would bring a job within its sources, or else build it more strongly."""
    gaps = [note for note in answer.notes if note.instead]
    if not gaps:
        return system.stronger_details(spec, answer.job)
    return [(" and ".join(note.remedy for note in gaps), dict(pair for note in gaps for pair in note.instead))]


def _without(job: Job, *names: str) -> Job:
    return {name: value for name, value in job.items() if name not in names}


def _try(system: System[Any], spec: Spec, job: Job) -> float | None:
    answer = ask(system, spec, "allowable-span", _without(job, system.kind.unknown.name), job["basis"], brief=True)
    return system.spacing_to_build(job, answer.allowable) if answer.allowable else None


def _spaced(system: System[Any], job: Job, spacing: float) -> str:
    spacing = whole(spacing, "down") if job["units"] == "us" else spacing  # Posts are set out on whole inches.
    clear = " clear" if system.span_measured == "clear" else ""
    return f"{system.words.before} {write_length(spacing, job['units'], 'down')}{clear} {system.words.or_less}"


def _less_wind(system: System[Any], spec: Spec, answer: Answer) -> list[str]:
    """The last resort, where no spacing works."""
    if answer.status != "fails" or not answer.load:
        return []
    job: Job = _without(answer.job, "wind_load", "wind_speed", "exposure") | {system.kind.unknown.name: SHORTEST_SPAN}
    pressure = ask(system, spec, "allowable-wind-load", job, job["basis"], brief=True).allowable
    if not pressure:
        return []
    limit = write_quantity(pressure, PRESSURE, job["units"], "down")
    return [f"a uniform wind pressure of {limit} (ASD) or less, and {_spaced(system, job, SHORTEST_SPAN)}"]
