"""An item's steps, numbered for a plan checker. A step that has been worked before is cited and not repeated."""

from collections.abc import Iterable
from dataclasses import replace

from apps.common import wording
from apps.engine.quantities.tolerances import FULL
from apps.engine.quantities.units import Units
from apps.engine.working.lines import Line, write_steps
from apps.engine.working.notation import TYPST
from apps.engine.working.recording import Step
from apps.jobs.report import Json, blocks
from apps.jobs.report.rounding import Roundings

# The comparisons after this heading find a limit. They check nothing, so they get no verdict.
AT_THE_ALLOWABLE = Step("heading", "Wind checks, at the allowable pressure")


def freeze_working(steps: Iterable[Step], units: Units, roundings: Roundings | None = None) -> list[Json]:
    """The steps in groups, one for each heading.

    Only the engine's own symbols and numbers go under `math`, which is the one thing that Typst evaluates.
    """
    roundings = roundings or Roundings()
    steps = [replace(step, rounding=roundings.of(step.value, step.dimension, step.rounding)) for step in steps]
    groups: list[Json] = []
    numbers: dict[Line, int] = {}
    is_judged = True
    for step, line, plain in zip(steps, write_steps(steps, units, TYPST), write_steps(steps, units), strict=True):
        if line.kind == "heading" or not groups:
            title, clause = (line.title, line.clause) if line.kind == "heading" else ("Given", "")
            groups.append({"title": title, "clause": clause, "rows": []})
            is_judged &= title != AT_THE_ALLOWABLE.title
        rows = groups[-1]["rows"]
        if line.kind in ("subheading", "text"):
            rows.append({"kind": line.kind, "title": line.title, "clause": line.clause})
        elif line.kind == "comparison":
            rows.append(_comparison(step, units, roundings, is_judged))
        elif line in numbers:
            spoken = f"{plain.symbol} = {plain.result}"
            _cite(rows, {"math": f"{line.symbol} = {line.result}", "spoken": spoken, "step": numbers[line]})
        elif line.kind != "heading":
            numbers[line] = len(numbers) + 1
            about = {"kind": "step", "step": numbers[line], "title": line.title, "clause": line.clause}
            rows.append(about | {"math": _sides(line), "spoken": " = ".join(_sides(plain))})
    return [group for group in groups if group["rows"]]


def _sides(line: Line) -> list[str]:
    # A formula with no arguments, or with one and nothing done to it, would say the same thing twice.
    return list(dict.fromkeys(filter(None, (line.symbol, line.symbolic, line.substituted, line.result))))


def _comparison(step: Step, units: Units, roundings: Roundings, is_judged: bool) -> Json:
    ok = step.value <= step.capacity * FULL
    ratio = step.value / step.capacity
    return {
        "kind": "comparison",
        "title": step.title,
        "ok": ok,
        "verdict": blocks.verdict(wording.check_verdict(ok)) if is_judged else None,
        "demand": wording.amount(step.value, step.dimension, units, step.rounding),
        "capacity": wording.amount(
            step.capacity, step.dimension, units, roundings.of_capacity(step.capacity, step.dimension)
        ),
        "ratio": wording.ratio(min(ratio, 1.0) if ok else ratio),
    }


def _cite(rows: list[Json], value: Json) -> None:
    if not rows or rows[-1]["kind"] != "earlier":
        rows.append({"kind": "earlier", "values": []})
    if value not in rows[-1]["values"]:
        rows[-1]["values"].append(value)
