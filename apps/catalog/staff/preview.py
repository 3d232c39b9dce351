"""What a product that is being entered would answer, beside what it answers now."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from apps.calculations.answers import Result, calculate
from apps.catalog.entries import Entry
from apps.common import wording
from apps.engine.model.inputs import InputError
from apps.engine.model.jobs import declared_inputs
from apps.engine.quantities.units import PSF
from apps.engine.systems.decking import Board
from apps.engine.systems.rated.method import wind_words
from apps.plans.results import plan

Typed = dict[str, str]

_RUN = "40 ft"
_SITES = (("105 mph", "B"), ("115 mph", "B"), ("115 mph", "C"), ("140 mph", "C"))
_MOST_SIZES = 6


@dataclass(frozen=True)
class Said:
    """An answer in a table's cell."""

    verdict: wording.Verdict
    text: str


def preview_of(before: Entry | None, after: Entry) -> dict[str, Any]:
    """The context of the preview's template."""
    jobs = list(_jobs(after))
    results = [calculate(after, "allowable-span", typed) for typed in jobs]
    answers = [
        (_words(result, typed), before and _said_before(before, typed), _said(result))
        for typed, result in zip(jobs, results, strict=True)
    ]
    headings, rows = _rows(after.specs["design"])
    return {
        "entry": after,
        "is_change": before is not None,
        "headings": headings,
        "rows": rows,
        "answers": answers,
        "open_points": [finding for finding in after.findings if finding.kind == "open_point"],
        **_sample(after, [*(typed for typed, each in zip(jobs, results, strict=True) if each.status == "ok")]),
    }


def _jobs(entry: Entry) -> Iterator[Typed]:
    """Usual jobs at each size that the table has, and then those at the edge of what it covers."""
    system, spec = entry.system, entry.specs["design"]
    if isinstance(spec, Board):
        for load, rows in (("live_load", spec.live_table), ("snow_load", spec.snow_table)):
            for pressure in sorted({40, *(round(row.load / PSF, 2) for row in rows)} if rows else ())[
                : 2 * _MOST_SIZES
            ]:
                yield from ({load: f"{pressure:g} psf", **angle} for angle in ({}, {"angle": "45 deg"}))
        return
    trials = system.trial_jobs(spec)
    sizes: list[Typed] = [{name: trial[name] for name in ("height", "code") if name in trial} for trial in trials]
    for size in list({tuple(each.values()): each for each in sizes}.values())[:_MOST_SIZES]:
        yield from [size] if "code" in size else []
        for speed, exposure in _SITES if system.rates_wind else ():
            yield size | {"wind_speed": speed, "exposure": exposure, "length": _RUN}


def _words(result: Result, typed: Typed) -> str:
    declared = declared_inputs(result.entry.system.kind, "allowable-span")
    return wording.job_as_given(result.job, declared, (name for name in typed if name != "length"))


def _said_before(entry: Entry, typed: Typed) -> Said:
    with suppress(InputError):
        return _said(calculate(entry, "allowable-span", typed))
    return Said(wording.NOT_RATED, "")


def _said(result: Result) -> Said:
    system, spec, spacing = result.entry.system, result.entry.specs["design"], result.largest_spacing
    if result.status != "ok" or not spacing:
        return Said(result.verdict, result.reason)
    text = f"{system.words.before.capitalize()} {wording.length(spacing, 'us', 'down')} {system.words.after}"
    if (widest := max((zone.allowable or 0.0 for zone in result.answer.zones), default=0.0)) > spacing:
        text += f" at the ends, and {wording.length(widest, 'us', 'down')} in the middle"
    post = system.built_with(spec, result.job)
    return Said(result.verdict, f"{text}, with {post}." if post else f"{text}.")


def _rows(spec: Any) -> tuple[list[str], list[list[str]]]:
    """The table as it would be used, without the columns that are empty."""

    def length(value: float | None) -> str:
        return wording.length(value, "us", "down") if value else ""

    if isinstance(spec, Board):
        headings = ["Load", "Joist spacing", "Diagonal spacing", "Page"]
        rows = [
            [f"{wording.pressure(row.load, 'us', 'nearest')} {load}", length(row.span), length(row.diagonal), row.page]
            for load, table in (("live", spec.live_table), ("snow", spec.snow_table))
            for row in table
        ]
    else:
        span = "Clear span" if getattr(spec.table[0], "clear_span", None) else "Spacing on center"
        headings = ["Code", "Height", "Post", "Wind", span, "On stairs", "Note", "Page"]
        rows = [
            [
                getattr(row, "code", ""),
                length(row.height),
                row.post,
                wind_words(row, "us"),
                length(row.span),
                length(getattr(row, "stair_span", None)),
                row.limit,
                row.page,
            ]
            for row in spec.table
        ]
    used = [index for index in range(len(headings)) if any(row[index] for row in rows)]
    return [headings[index] for index in used], [[row[index] for index in used] for row in rows]


def _sample(entry: Entry, passing: list[Typed]) -> dict[str, Any]:
    """The schedule and the materials of one job that passes."""
    for typed in (*passing[:1], *entry.system.trial_jobs(entry.specs["design"])[:1]):
        result: Result = calculate(entry, "allowable-span", typed)
        words = _words(result, typed)
        if entry.system.kind.takes_wind:
            result = plan(entry, {name: typed[name] for name in typed if name != "length"}, [{"length": _RUN}])
            words += f"; one side of {_RUN}"
        if result.status == "ok":
            materials = [wording.material_row(row, "us") for row in result.materials]
            return {"sample": words, "schedule": result.answer.installation, "materials": materials}
    return {}
