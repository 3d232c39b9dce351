"""Allowable span against load, with the job's own point. Every point of the curve is an answer of the engine."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

from apps.calculations.answers import Result
from apps.common import wording
from apps.common.drawing.axes import INCHES, Axis, draw_baseline, draw_grid, round_ticks
from apps.common.drawing.svg import BRAND, BRAND_TINT, COMPACT, FAILS, INK, MUTED, PAPER, SMALL, Canvas, Point
from apps.engine.model.inputs import Input, Job
from apps.engine.model.jobs import declared_inputs
from apps.engine.quantities.formatting import Rounding, write_length
from apps.engine.quantities.units import LENGTH, PRESSURE, PSF, SPEED
from apps.engine.solving.questions import ask
from apps.engine.working.recording import unrecorded

_LEFT, _RIGHT, _TOP, _BOTTOM = 44, COMPACT - 16, 26, 206


@dataclass(frozen=True)
class _Load:
    """The load that the chart varies, in a job that is otherwise the answer's."""

    field: Input
    value: float
    job: Job
    level: str = ""


@unrecorded
def span_chart(result: Result) -> str:
    """The allowable span as the job's main load varies, or "" for an answer that has no one span."""
    answer, system = result.answer, result.entry.system
    # A layout has no one span.
    load = _varied_load(result) if answer.span and not answer.widest_bay else None
    if not (load and answer.span):
        return ""
    units, dimension = answer.job["units"], load.field.dimension or PRESSURE
    per_unit = dimension.convert(1, units)
    rated = system.rated_span(result.entry.specs[answer.job["basis"]], answer.job)
    least, most = _extent(load, lambda value: _allowable(result, load, value) > 0.8 * rated)
    across = Axis(round_ticks(least * per_unit, most * per_unit, 6), _LEFT, _RIGHT)
    highest = LENGTH.convert(max(rated, answer.span), units) * 1.12
    up = Axis(round_ticks(0, highest, 7, INCHES if units == "us" else ()), _BOTTOM, _TOP)

    def curve_at(x: float) -> float:
        shown = across.ticks[0] + (x - _LEFT) / (_RIGHT - _LEFT) * (across.ticks[-1] - across.ticks[0])
        return up(LENGTH.convert(_allowable(result, load, shown / per_unit), units))

    point = (across(load.value * per_unit), up(LENGTH.convert(answer.span, units)))
    curve = _trace(curve_at, point[0])
    canvas = Canvas(COMPACT)
    canvas.polygon([(_LEFT, _BOTTOM), *curve, (_RIGHT, _BOTTOM)], BRAND_TINT)
    subject = system.kind.unknown.label.lower() if system.kind.takes_wind else "span"
    draw_grid(canvas, across, up, f"Allowable {subject} ({LENGTH.unit(units)})")
    level = f", {wording.LEVEL_WORDS[load.level]}" if load.level else ""
    draw_baseline(canvas, across, _BOTTOM, f"{load.field.label}{level} ({dimension.unit(units)})")
    canvas.line(*curve, stroke=BRAND, stroke_width=2, data_part="curve")
    if max(curve_at(_LEFT + 50), point[1]) < _BOTTOM - 24:
        canvas.text(_LEFT + 8, _BOTTOM - 8, "Works", "start", size=SMALL, fill=BRAND)

    works = answer.status == "ok"
    title = "Fails" if not works else "This job" if answer.question == "check" else "Allowable"
    words = f"{title}: {write_length(answer.span, units, 'down')} {_load_words(result, load)}"
    canvas.line((_LEFT, point[1]), point, (point[0], _BOTTOM), stroke=MUTED, stroke_width=0.8, stroke_dasharray="3 3")
    _mark(canvas, point, works, "job")
    _mark(canvas, (_LEFT + 5, _BOTTOM + 54), works, "key")
    canvas.text(_LEFT + 16, _BOTTOM + 58, words, "start", fill=INK if works else FAILS, bold=True)
    return canvas.svg(_BOTTOM + 64, f"Chart of allowable {subject} against {load.field.label.lower()}. {words}.")


def _varied_load(result: Result) -> _Load | None:
    answer, system = result.answer, result.entry.system
    job = {name: value for name, value in answer.job.items() if name != system.kind.unknown.name}
    if not system.rates_wind:
        fields = [field for field in system.kind.inputs if field.dimension is PRESSURE and job.get(field.name)]
        others = {field.name: 0.0 for field in fields}
        # Of two loads, the one that allows less by itself; on a tie, the heavier.
        alone = [_Load(field, job[field.name], job | others) for field in fields]
        worst = min(alone, key=lambda load: (_allowable(result, load, load.value), -load.value), default=None)
        return _Load(worst.field, worst.value, job) if worst else None
    declared = declared_inputs(system.kind, "check")
    if speed := job.get("wind_speed") or answer.max_wind_speed:
        return _Load(declared["wind_speed"], speed, job, job["speed_level"])
    job.pop("exposure", None)
    level = job.setdefault("wind_load_level", "asd")
    pressure = job.get("wind_load") or (answer.load.on_post if answer.load else 0.0)
    return _Load(declared["wind_load"], pressure, job, level)


def _allowable(result: Result, load: _Load, value: float) -> float:
    """Zero where the answer is that it fails or is not rated."""
    basis = load.job["basis"]
    job = load.job | {load.field.name: max(value, load.field.least or PSF)}
    answer = ask(result.entry.system, result.entry.specs[basis], "allowable-span", job, basis, brief=True)
    return answer.allowable or 0.0


def _extent(load: _Load, has_barely_fallen: Callable[[float], bool]) -> tuple[float, float]:
    """A range of loads around the job's, wide enough to show the curve falling."""
    is_speed = load.field.dimension is SPEED
    most = (load.value if is_speed else max(load.value, 10 * PSF)) * 1.4
    while most < load.field.most and has_barely_fallen(most):
        most *= 1.3
    return load.value * 0.6 if is_speed else 0.0, min(most, load.field.most)


def _trace(curve_at: Callable[[float], float], through: float) -> list[Point]:
    """Halves each stretch until it is straight, so that a table's steps stay steps and do not become slopes."""

    def between(start: Point, end: Point) -> list[Point]:
        if end[0] - start[0] < 0.4 or start[1] == end[1]:
            return [end]
        x = (start[0] + end[0]) / 2
        middle = (x, curve_at(x))
        if abs(middle[1] - (start[1] + end[1]) / 2) < 1 and abs(end[1] - start[1]) < 20:
            return [middle, end]
        return between(start, middle) + between(middle, end)

    places = sorted({through, *(_LEFT + (_RIGHT - _LEFT) * step / 6 for step in range(7))})
    coarse = [(x, curve_at(x)) for x in places]
    return [coarse[0], *(point for start, end in pairwise(coarse) for point in between(start, end))]


def _load_words(result: Result, load: _Load) -> str:
    units = result.answer.job["units"]
    rounding: Rounding = "down" if result.answer.question == "allowable-wind-load" else "nearest"
    if not load.value:
        return "with no wind"
    write = wording.speed if load.field.dimension is SPEED else wording.pressure
    return f"at {write(load.value, units, rounding)}"


def _mark(canvas: Canvas, point: Point, works: bool, part: str) -> None:
    """A dot where the job works, and a cross where it fails."""
    x, y = point
    canvas.circle(point, 5.5, INK if works else PAPER, stroke=PAPER, stroke_width=1.5, data_part=part)
    if not works:
        canvas.strokes((((x - 4, y + d), (x + 4, y - d)) for d in (-4, 4)), FAILS, stroke_width=2.4)
