"""Tries every product of a kind on one job, and ranks them."""

from collections.abc import Iterable, Mapping

from apps.calculations.answers import Result, answer_job
from apps.calculations.layouts import laid_out
from apps.catalog.cache import Catalog
from apps.catalog.entries import Entry
from apps.engine.model.inputs import Job
from apps.engine.model.jobs import read_job
from apps.engine.model.kinds import for_all, taken_by
from apps.engine.model.results import STATUSES
from apps.engine.model.system import Kind
from apps.engine.systems import KINDS


def select(catalogue: Catalog, kind: str, typed: Mapping[str, object], *, lay_out: bool = False) -> list[Result]:
    """Every product's result. Those that work come first, the widest spacing at the top. Raises InputError.

    With `lay_out`, a run of a given length that can be built is given as its layout.
    """
    entries = catalogue.of_kind(kind)
    everyones = kind_of_all(kind, entries)
    jobs = {everyones: read_job(everyones, "selector", typed)}
    for own in {entry.system.kind for entry in entries} - {everyones}:
        jobs[own] = read_job(own, "selector", taken_by(own, typed, everyones))
    answer = _along_its_run if lay_out else choose
    results = [answer(entry, jobs[entry.system.kind]) for entry in entries]
    for result in results:
        result.is_one_of_many = len(results) > 1
    return sorted(results, key=_merit)


def kind_of_all(kind: str, entries: Iterable[Entry]) -> Kind:
    """A kind, with the inputs that any of these products of it has of its own."""
    return for_all(KINDS[kind], *dict.fromkeys(entry.system.kind for entry in entries))


def choose(entry: Entry, job: Job) -> Result:
    """A check where the job gives a spacing, and otherwise the allowable span."""
    return answer_job(entry, "check" if entry.system.kind.unknown.name in job else "allowable-span", job)


def _along_its_run(entry: Entry, job: Job) -> Result:
    """A run is built to its layout, which closes the posts up only at the ends, where the wind is worst."""
    if "length" in job and entry.system.kind.unknown.name not in job and entry.system.has_layout:
        spacing = answer_job(entry, "allowable-span", job, brief=True)
        if is_built_as_a_run(spacing):
            return laid_out(spacing)
    return choose(entry, job)


def is_built_as_a_run(spacing: Result) -> bool:
    """Whether an allowable span is for a run of a given length that can be built, and so gives way to its layout."""
    is_a_run = "length" in spacing.job and spacing.entry.system.has_layout
    return is_a_run and spacing.shown.status == "ok" and not spacing.shown.is_impractical


def _merit(result: Result) -> tuple[int, bool, float, float, str]:
    lacks_footings, result = "footing" in result.incomplete, result.one_spacing or result
    answer, shown = result.answer, result.guard_loads_only or result
    # A part that is worked less hard wins a tie, and one with no ratio to show comes after those that have.
    ratio = 1.0 if answer.ratio is None else round(answer.ratio, 6)
    return (
        STATUSES.index(answer.status),
        lacks_footings,
        -round(shown.largest_spacing or 0.0, 6),
        ratio,
        result.entry.name,
    )


def in_dealers_order(results: list[Result]) -> list[Result]:
    """Puts what can be built first: then what lacks a wind rating or footings, and then the impractical."""

    def group(result: Result) -> int:
        if result.answer.status == "ok":
            return 2 if result.is_impractical else 1 if "footing" in result.incomplete else 0
        return 1 if result.guard_loads_only and result.guard_loads_only.answer.status == "ok" else 3

    return sorted(results, key=group)
