"""The file's own summary rows: knowing them by name, and comparing them with its specimens."""

import re
from collections.abc import Sequence
from functools import lru_cache
from statistics import median

from apps.datasets.reader.headings import words
from apps.datasets.reader.numbers import Number
from apps.datasets.statistics import summarise

OTHER = "other"
# The first that fits names the row, so "5% of the mean" is not the mean.
_NAMES = {
    OTHER: "percentile|pctl|fractile|characteristic|allowable|design|nonparametric|parametric|tolerance|ntl|ptl|range"
    "|variance|error|sem|confidence|ci|summary|statistics|required|requirement|subtotal|adjusted|safety",
    "variation": "cov|cv|variation|rsd|coefficient|coeff|coef|variationskoeffizient",
    "std_dev": "std|stdev|stddev|stdv|sd|dev|deviation|sigma|σ|s|standardabweichung|stabw|écart",
    "mean": "mean|average|avg|ave|averages|mittelwert|moyenne|promedio|μ|µ",
    "median": "median",
    "min": "min|minimum|lowest|least|low",
    "max": "max|maximum|highest|greatest|high",
    "count": "count|n|number|anzahl",
    "sum": "sum|total|totals|summe",
}
_STATISTICS = {name: frozenset(spellings.split("|")) for name, spellings in _NAMES.items()}
_ALLOWED = frozenset().union(*_STATISTICS.values()) | {
    *("of", "the", "all", "overall", "grand", "lot", "group", "batch", "series", "set", "arithmetic", "population"),
    *("standard", "st", "var", "value", "values", "result", "results", "load", "loads", "ultimate", "peak", "force"),
    *("test", "tests", "tested", "sample", "samples", "specimens", "lower", "upper", "limit", "non", "th", "fifth"),
    *("type", "factor", "relative", "lb", "lbf", "lbs", "kn", "p", "x"),
}
_PHRASES = (
    (re.compile(r"(?i)^x[\u0304\u0305]|^x[ -]?bar$"), "mean"),
    (re.compile(r"(?i)^c\.? ?(o\.?|of)? ?v(ar)?\b"), "variation"),
    (re.compile(r"(?i)^(no\.?|#) of |^sample size"), "count"),
    (re.compile(r"(?i)^(lower )?9?5 ?(%|th\b)"), OTHER),
)


@lru_cache(maxsize=256)
def statistic_named(label: str) -> str | None:
    """None for a specimen's label, even one such as "Max-1" or "S2"."""
    if not label or label.isdecimal():
        return None
    if named := next((name for phrase, name in _PHRASES if phrase.match(label)), None):
        return named
    bare = re.sub(r"(?i)[(\[].*[)\]]|\bn ?= ?\d+|\bof \d+|(?<=lot )\w+|(?<=group )\w+|(?<=batch )\w+", " ", label)
    found = words(re.sub(r"(?i)\b([a-z])\.(?=[a-z]\b)", r"\1", bare))
    if (
        re.fullmatch(r"(?i)(mean|average|avg)\.? ?[-−–+/] ?[0-9.]+ ?[*×]? ?(s|sd|σ|std.*)?", label)
        and not label[-1].isdigit()
    ):
        return OTHER
    if not found or not _ALLOWED.issuperset(found):
        return None
    named = next((name for name, spellings in _STATISTICS.items() if spellings.intersection(found)), None)
    return "count" if named == "sum" and {"specimens", "samples", "tests"}.intersection(found) else named


def figures_for(statistic: str, values: Sequence[float]) -> list[float]:
    """What a lab could rightly print for it. The first is this program's own."""
    found = summarise(values)
    # Of a sample, or of a population.
    spreads = [(found.std_dev or 0.0) * share for share in (1, (1 - 1 / found.count) ** 0.5)]
    figures: dict[str, list[float]] = {
        "min": [found.min],
        "max": [found.max],
        "mean": [found.mean],
        "median": [median(values)],
        "std_dev": spreads,
        "variation": [scale * spread / found.mean for scale in (100, 1) for spread in spreads if found.mean],
        "count": [found.count],
        "sum": [found.mean * found.count, found.count],
    }
    return figures.get(statistic, [])


def is_some_statistic(number: Number, values: Sequence[float]) -> bool:
    figures = [min(values), max(values), sum(values) / len(values), sum(values), len(values)]
    return any(
        abs(number.read(mark) - figure) <= number.last_place(mark) / 2 + 1e-9
        for mark in number.readings
        for figure in figures
    )
