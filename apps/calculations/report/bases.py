"""An item's limits on the design basis, beside those on the source's own assumptions."""

from collections.abc import Callable

from apps.calculations.answers import Result
from apps.common import wording
from apps.engine.model.results import Answer
from apps.jobs.report import Json, Rows


def both_bases(check: Result | None, span: Result, wind: Result | None) -> Rows:
    """Rows of (figure, design, as published, printed in the source). A layout has no `check`."""
    rows = []
    if check and check.answer.status != "not_rated":
        rows.append(["Verdict", check.verdict.word, check.on_published_basis.verdict.word, wording.NOTHING])
        rows.append(_row("Largest ratio", check, lambda answer: wording.ratio(answer.ratio), printed=True))
    if span.answer.status != "not_rated":
        title = "Allowable span under these loads" if check else "Allowable span, as one spacing for the run"
        rows += _allowable_rows(title, span)
    if wind and wind.answer.status != "not_rated":
        job = wind.answer.job
        rows += _allowable_rows("Allowable uniform wind pressure at this spacing, ASD level", wind)
        if "exposure" in job:
            title = f"Highest {job['speed_level']} wind speed on this site"
            rows.append(_row(title, wind, lambda answer: wording.speed(answer.max_wind_speed, job["units"], "down")))
    return rows


def each_check_alone(span: Result, wind: Result | None) -> Json | None:
    """What each check would allow if it were the only one, or None if there are not two to compare."""
    columns: list[tuple[str, Answer]] = []
    for title, result in (("Span", span), ("Wind, ASD", wind)):
        if result and result.answer.checks:
            columns += [(f"{title}: design", result.design), (f"{title}: published", result.as_published)]
    rows: dict[str, list[str]] = {}
    for index, (_, answer) in enumerate(columns):
        for check in answer.checks:
            if check.allowable is not None:
                cells = rows.setdefault(check.title, [wording.NOTHING] * len(columns))
                cells[index] = wording.allowable(check.allowable, answer.dimension, answer.job["units"])
    if len(rows) < 2:
        return None
    return {"columns": [title for title, _ in columns], "rows": [[title, *cells] for title, cells in rows.items()]}


def _allowable_rows(title: str, result: Result) -> Rows:
    return [
        _row(title, result, _allowable, printed=True),
        _row("Governed by", result, lambda answer: answer.governing_title or wording.NOTHING),
    ]


def _allowable(answer: Answer) -> str:
    if answer.status != "ok":
        return wording.NOT_RATED.word if answer.status == "not_rated" else "None"
    return wording.allowable(answer.allowable, answer.dimension, answer.job["units"])


def _row(title: str, result: Result, write: Callable[[Answer], str], *, printed: bool = False) -> list[str]:
    source = wording.NOTHING
    if printed and result.printed:
        reading = result.printed.reading
        source = wording.amount(reading.value, reading.dimension, result.answer.job["units"])
    return [title, write(result.design), write(result.as_published), source]
