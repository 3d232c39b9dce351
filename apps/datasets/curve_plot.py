"""The specimens' load curves laid over one another, with each peak marked."""

from collections.abc import Collection, Mapping, Sequence
from math import isfinite
from typing import Any

from apps.common.drawing.axes import Axis, draw_baseline, draw_grid, round_ticks
from apps.common.drawing.svg import BRAND, EDGE, FAILS, PAPER, ROOMY, SMALL, Canvas
from apps.datasets.curves import Trace
from apps.engine.quantities.formatting import write_quantity
from apps.engine.quantities.units import FORCE

_TOP = 34
# A curve as it is stored with its dataset: label, axis (a title), across, loads (in lbf) and still_rising.
Drawn = dict[str, Any]


def drawn_curves(traces: Mapping[str, Trace]) -> list[Drawn]:
    """Curves by label, in the form that is stored, all against the best axis that they share."""
    axes = [trace.axes for trace in traces.values()]
    axis = next((title for first in axes[:1] for title in first if all(title in each for each in axes)), "")
    return [
        {
            "label": label,
            "axis": axis,
            "across": [float(f"{value:.5g}") for value in trace.axes[axis]],
            "loads": [float(f"{load:.6g}") for load in trace.loads],
            "still_rising": trace.still_rising,
        }
        for label, trace in traces.items()
    ]


def is_drawable(curve: Any) -> bool:
    """Whether something from a catalog file has the stored form."""
    match curve:
        case {"label": str(), "axis": str(), "across": list(across), "loads": list(loads), "still_rising": bool()}:
            are_numbers = all(isinstance(value, int | float) and isfinite(value) for value in across + loads)
            return are_numbers and len(across) == len(loads) and 0 < max(loads, default=0) < 1e13
    return False


def curve_plot(curves: Sequence[Drawn], excluded: Collection[str] = (), *, width: float = ROOMY) -> str:
    """An SVG of the curves. Those of the specimens labeled in `excluded` are dashed."""
    least, most = (pick(value for curve in curves for value in curve["across"]) for pick in (min, max))
    peaks = [max(curve["loads"]) for curve in curves]
    base = _TOP + min(260, width * 0.6)
    least = 0 if least > -0.02 * most else least
    across = Axis(round_ticks(least, max(most, least + 1e-3), int(width / 80)), 48, width - 16)
    up = Axis(round_ticks(0, max(peaks) * 1.04, 5), base, _TOP)
    canvas = Canvas(width)
    draw_grid(canvas, across, up, "Load (lbf)")
    draw_baseline(canvas, across, base, curves[0]["axis"])
    tops = []
    for curve, peak in zip(curves, peaks, strict=True):
        points = [(across(x), up(max(load, 0))) for x, load in zip(curve["across"], curve["loads"], strict=True)]
        color = EDGE if curve["label"] in excluded else FAILS if curve["still_rising"] else BRAND
        dashes = "4 3" if curve["label"] in excluded else "none"
        canvas.line(*points, stroke=color, stroke_opacity=0.7, stroke_dasharray=dashes, data_part="curve")
        tops.append((curve, points[curve["loads"].index(peak)], color))
    for curve, (x, y), color in tops:
        if curve["still_rising"]:
            canvas.polygon([(x, y - 6), (x + 5, y + 4), (x - 5, y + 4)], color, stroke=PAPER, data_part="peak")
        else:
            canvas.circle((x, y), 3.5, color, stroke=PAPER, data_part="peak")
    # There is seldom room for every label, so the weakest, which governs, has its own.
    weakest, (x, y), color = tops[peaks.index(min(peaks))]
    canvas.text(x, y + 18, weakest["label"][:24], size=SMALL, fill=color, if_clear=True)
    rising = sum(curve["still_rising"] for curve in curves)
    key = ["A dot marks each peak, and the lowest is labeled."]
    if rising:
        key.append("A red triangle marks a curve that ends while still rising.")
    if any(curve["label"] in excluded for curve in curves):
        key.append("Excluded specimens are dashed.")
    low, high = (write_quantity(pick(peaks), FORCE, "us") for pick in (min, max))
    alternative = f"Load curves: {len(curves)}, with peaks from {low} to {high}. Still rising at the end: {rising}."
    return canvas.svg(canvas.caption(base + 56, " ".join(key)), alternative)
