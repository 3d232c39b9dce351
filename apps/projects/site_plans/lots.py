"""A lot and its house, in inches. x runs from the left lot line, and y back from the front one."""

from dataclasses import dataclass
from typing import Literal

from apps.common.drawing.scene import Bounds
from apps.common.drawing.svg import Point
from apps.engine.model.inputs import Job

Sort = Literal["deck", "fence"]
# The way to each lot line, which is also the way that the house's wall of that name faces.
TOWARD: dict[str, Point] = {"front": (0, -1), "left": (-1, 0), "right": (1, 0), "rear": (0, 1)}


@dataclass(frozen=True)
class Lot:
    typed: Job

    @property
    def bounds(self) -> Bounds:
        return Bounds(0, 0, self.typed["lot_width"], self.typed["lot_depth"])

    @property
    def house(self) -> Bounds:
        left, front = self.typed["house_from_left"], self.typed["house_from_front"]
        return Bounds(left, front, left + self.typed["house_width"], front + self.typed["house_depth"])

    @property
    def corner(self) -> str | None:
        """The side that a second street is on."""
        return self.typed.get("corner")

    def distance(self, point: Point, line: str) -> float:
        """From a point to a lot line. It is negative beyond that line."""
        (x, y), lot = point, self.bounds
        return {"front": y, "left": x, "right": lot.right - x, "rear": lot.top - y}[line]

    def setback(self, sort: Sort, line: str) -> float | None:
        """What the town requires, if it was given."""
        name = "side_street" if line == self.corner else "side" if line in ("left", "right") else line
        return self.typed.get(f"{sort}_{name}_setback")
