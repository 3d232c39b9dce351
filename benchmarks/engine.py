"""One untraced check against the same check in efficalc: a deck board's bending strength under snow."""

import timeit
from math import isclose

import efficalc

from apps.engine.quantities.units import MOMENT, PSF
from apps.engine.standards import ac174, beams
from apps.engine.working.recording import compare


def ours(snow: float, span: float) -> float:
    """Every formula is worked each time, without the cache that a product's capacity normally has."""
    test_load = ac174.adjusted_load(P=ac174.allowable_test_load(P_avg=2368.0, P_5=2298.0), C=1.0)
    capacity = beams.third_point_moment(P=test_load, L=16.0)
    load = beams.line_load(p=snow, b=ac174.tributary_width(b=5.5, g=0.125))
    return compare("Moment", beams.uniform_moment(w=load, L=span), capacity, MOMENT)[0]


def theirs(snow: float, span: float) -> float:
    efficalc.clear_saved_objects()
    given = {"P_avg": 2368.0, "P_5": 2298.0, "C": 1.0, "L_t": 16.0, "b": 5.5, "g": 0.125, "p": snow, "L": span}
    mean, low, factor, test_span, width, gap, pressure, length = (efficalc.Input(*item) for item in given.items())
    allowable = efficalc.Calculation("P_a", efficalc.minimum(mean / 2.5, low / 2.1))
    capacity = efficalc.Calculation("M_a", efficalc.Calculation("P_t", factor * allowable) * test_span / 6)
    load = efficalc.Calculation("w", pressure * efficalc.Calculation("W", width + gap))
    return float(efficalc.Calculation("r", efficalc.Calculation("M", load * length**2 / 8) / capacity).result())


def against_efficalc() -> None:
    job = (300 * PSF, 20.0)
    if not isclose(ours(*job), theirs(*job)):
        raise ValueError("The two checks disagree.")
    fast, slow = (
        min(timeit.repeat("check(*job)", number=500, repeat=9, globals={"check": check, "job": job}))
        for check in (ours, theirs)
    )
    ms = 1000 * fast / 500
    print(f"An untraced check takes {ms:.4f} ms, and is {slow / fast:.0f} times as fast as the same check in efficalc.")
