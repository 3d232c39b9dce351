"""Lab results as the engine sees them, and their statistics."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from math import exp, lgamma, log
from typing import Literal

from apps.engine.quantities.parsing import parse_quantity
from apps.engine.quantities.units import FORCE, MOMENT, RIGIDITY, Dimension
from apps.engine.working.recording import given

Loading = Literal["third_point", "centre_point", "quarter_point"]

# What a lab may report in place of specimens: its title and dimension.
REPORTED: Mapping[str, tuple[str, Dimension]] = {
    "mean_ultimate_load": ("Mean ultimate load", FORCE),
    "fifth_percentile_load": ("5% nonparametric load", FORCE),
    "mean_deflection_load": ("Mean load at span / 180", FORCE),
    "flexural_rigidity": ("Flexural rigidity of one board", RIGIDITY),
    "moment_capacity": ("Moment capacity in the tests", MOMENT),
    "calculation_moment_capacity": ("Lower moment capacity to calculate with", MOMENT),
}
FEWEST_FOR_FIFTH_PERCENTILE = 28


class DataError(ValueError):
    """A product's data or lab results cannot support a calculation."""


@dataclass(frozen=True, slots=True)
class Specimen:
    label: str
    ultimate_load: float
    deflection_load: float | None = None  # At span / 180.


@dataclass(frozen=True, eq=False)
class LabResults:
    report: str
    span: float | None = None
    loading: Loading | None = None
    specimens: tuple[Specimen, ...] = ()
    reported: Mapping[str, float] = field(default_factory=dict)

    def arrangement(self) -> tuple[float, Loading]:
        if not self.span or not self.loading:
            raise DataError(f"The tests in {self.report} need a test span and a loading arrangement.")
        return self.span, self.loading

    def figure(self, name: str) -> float:
        if name not in self.reported:
            raise DataError(f"The results in {self.report} give no {name.replace('_', ' ')}.")
        return self.reported[name]

    def cite(self, symbol: str, name: str, remark: str = "") -> float:
        """A reported figure, which is put on the record under its own title."""
        title, dimension = REPORTED[name]
        return given(symbol, title + remark, self.figure(name), dimension, self.report)

    def weakest(self, ignored_load: float | None = None) -> Specimen:
        counted = [s for s in self.specimens if s.ultimate_load != ignored_load] or self.specimens
        if not counted:
            raise DataError(f"The results in {self.report} have no specimens.")
        return min(counted, key=lambda specimen: specimen.ultimate_load)


def read_reported(texts: Mapping[str, object]) -> dict[str, float]:
    """Raises KeyError for an unknown result, and QuantityError for one that cannot be read."""
    return {name: parse_quantity(str(text), REPORTED[name][1]) for name, text in sorted(texts.items())}


def fifth_percentile(values: Sequence[float]) -> float | None:
    """The nonparametric lower 5% tolerance limit at 75% confidence (ASTM D2915), or None with too few values.

    It is the r-th smallest value, for the largest r such that r or more values fall below the population's
    5th percentile three times in four.
    """
    count, rank, fewer = len(values), 0, 0.0
    while rank < count:
        ways = lgamma(count + 1) - lgamma(rank + 1) - lgamma(count - rank + 1)
        fewer += exp(ways + rank * log(0.05) + (count - rank) * log(0.95))
        if fewer > 0.25:
            break
        rank += 1
    return sorted(values)[rank - 1] if rank else None
