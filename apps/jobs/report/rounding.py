"""One figure has one rounding, wherever an item prints it."""

from collections.abc import Iterable
from math import isclose

from apps.engine.model.results import Answer
from apps.engine.quantities.formatting import Rounding
from apps.engine.quantities.units import PRESSURE, Dimension


class Roundings:
    """The results that round in the safe direction, so that a step that arrives at one can round it the same way."""

    def __init__(self, answers: Iterable[Answer] = ()) -> None:
        self._known: list[tuple[float, Dimension, Rounding]] = []
        for answer in answers:
            # An allowable span is printed as a tape reads, and often equals the spacing that was typed.
            if answer.dimension is PRESSURE:
                self.add(answer.allowable, PRESSURE, "down")
            for figure in answer.figures:
                self.add(figure.value, figure.dimension, figure.rounding)
            if answer.site:
                self.add(answer.site.design_loads("design").pressure, PRESSURE, "up")
            zones = answer.site.zones if answer.site else ()
            for pressure in {each.wind.on_post for each in (*zones, *answer.posts, *answer.bays)}:
                self.add(pressure, PRESSURE, "up")

    def add(self, value: float | None, dimension: Dimension, rounding: Rounding) -> None:
        """Notes how a result is rounded."""
        if isinstance(value, float):
            self._known.append((value, dimension, rounding))

    def of(self, value: float, dimension: Dimension, otherwise: Rounding = "nearest") -> Rounding:
        """How to round a value: as the result that it is, if it is one."""
        same = (way for known, kind, way in self._known if kind is dimension and isclose(known, value))
        return next(same, otherwise)

    def of_capacity(self, value: float, dimension: Dimension) -> Rounding:
        """How to round a capacity. It never goes up merely because it equals a load."""
        return "down" if self.of(value, dimension) == "down" else "nearest"
