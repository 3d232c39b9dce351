"""Each figure that a source prints, beside the engine's on both bases."""

import re
from dataclasses import dataclass
from typing import Literal

from apps.catalog.entries import Entry, Printed
from apps.engine.model.lab import DataError
from apps.engine.model.results import Answer
from apps.engine.solving.questions import ask
from apps.engine.solving.readings import HEADLINES, read_figure

Agreement = Literal["agrees", "cautious", "differs"]

# Sources round as they go, so their last digit can be out by a little more than half.
_CARRIED_ROUNDING = 0.002
# A spacing of "4 ft" is not a rounded 3.6 ft.
_ALLOWABLE_ROUNDING = 0.02


@dataclass(frozen=True)
class Comparison:
    printed: Printed  # Its `reading` has the title, the dimension and the printed value.
    published: float | None
    design: float | None
    agreement: Agreement  # With the published basis. `cautious`: the source stops short of what it could allow.


def compare_printed(entry: Entry) -> list[Comparison]:
    answers: dict[tuple[object, ...], Answer] = {}

    def figure(printed: Printed, basis: str) -> float | None:
        key = (basis, printed.question, *printed.job.items())
        if key not in answers:
            answers[key] = ask(entry.system, entry.specs[basis], printed.question, printed.job, basis)
        try:
            return read_figure(answers[key], printed.figure).value
        except DataError:  # The design basis may not rate what the source does.
            return None

    comparisons = []
    for printed in entry.printed:
        published = figure(printed, "published")
        comparisons.append(Comparison(printed, published, figure(printed, "design"), _agreement(printed, published)))
    return comparisons


def _agreement(printed: Printed, computed: float | None) -> Agreement:
    value = printed.reading.value or 0.0
    if computed is None:
        return "differs"
    numeral = re.match(r"[\d,]*\.?(\d*)", printed.text.strip())
    digits = int(re.sub(r"\D", "", numeral[0]) or 0) if numeral else 0
    half_a_digit = value / digits / 2 if digits else 0.0
    is_allowable = printed.figure in HEADLINES and printed.question != "check"
    rounding = min(half_a_digit, _ALLOWABLE_ROUNDING * value) if is_allowable else half_a_digit
    if abs(computed - value) <= rounding + _CARRIED_ROUNDING * value:
        return "agrees"
    return "cautious" if is_allowable and value < computed else "differs"
