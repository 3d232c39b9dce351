"""The scales that a drawing is printed at, which anyone can check with a scale rule."""

from dataclasses import dataclass
from fractions import Fraction

from apps.engine.quantities.units import FOOT, Units

POINTS_PER_INCH = 72


@dataclass(frozen=True)
class Scale:
    words: str
    ratio: float  # A length on paper, over the length that it stands for.


def _architects(inches: str) -> Scale:
    return Scale(f'{inches}" = 1\'-0"', float(sum(map(Fraction, inches.split()))) / FOOT)


# The largest first. A lot or a long fence is too big for an architect's scale, and takes an engineer's.
SCALES: dict[Units, list[Scale]] = {
    "us": [
        *map(_architects, ("3", "1 1/2", "1", "3/4", "1/2", "3/8", "1/4", "3/16", "1/8", "3/32", "1/16")),
        *(
            Scale(f"1\" = {feet * tens:,}'", 1 / (feet * tens * FOOT))
            for tens in (1, 10, 100, 1000)
            for feet in (20, 30, 40, 50, 60, 100)
        ),
    ],
    "si": [
        Scale(f"1:{times}", 1 / times)
        for times in (5, 10, 20, 25, 50, 75, *(n * 10**power for power in range(5) for n in (100, 125, 200, 250, 500)))
    ],
}


@dataclass(frozen=True)
class Room:
    """A drawing's space on paper, in the canvas's units. What is drawn in one is at a standard scale."""

    width: float
    height: float
    points: float = 0.6  # What one unit is printed at.
    largest: float = 1.0  # The ratio that its scale may not pass, where it must leave space for others.

    def scale_within(self, most: float, units: Units) -> tuple[float, Scale]:
        """The largest scale that gives an inch no more than `most` of the canvas's units, and how many it gives."""
        sized = [(scale.ratio * POINTS_PER_INCH / self.points, scale) for scale in SCALES[units]]
        return next(((unit, scale) for unit, scale in sized if unit <= most and scale.ratio <= self.largest), sized[-1])


def width_of(room: Room | float) -> float:
    """A drawing for a screen is given only a width."""
    return room.width if isinstance(room, Room) else room
