"""The rows of a materials list, and the parts that they count."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import Any, Literal, NamedTuple

from apps.engine.footings.piers import BULK_VOLUME, bags_for
from apps.engine.quantities.formatting import write_quantity
from apps.engine.quantities.units import Units


class Role(StrEnum):
    """What a part does. Logic matches on this or on a part's code, and never on a row's words."""

    POST = "post"
    RAIL = "rail"
    INFILL = "infill"
    FRAMING = "framing"
    HARDWARE = "hardware"
    FASTENER = "fastener"
    CONCRETE = "concrete"
    OTHER = "other"


Ground = Literal["clear", "near", "in"]
NEAR_THE_GROUND = 6.0


class Need(NamedTuple):
    """Like pieces that a row stands for, in terms that an order can match. None of it varies with the units."""

    pieces: int
    length: float | None = None  # Of each as it is built in, where the row has the stock that it is cut from.
    size: str = ""  # Its section or its model. A connector's is what it fits.
    species: tuple[str, ...] = ()  # The key of each that will do.
    ground: Ground = "clear"
    ratings: tuple[float, float, float] = (0.0, 0.0, 0.0)  # From a catalog: down, up, and sideways or in tension.
    height: float = 0.0  # Of the fence or the railing that it is for.
    product: str = ""  # A slug, in a job of more than one product.
    name: str = ""  # Of a part that staff entered.
    is_run: bool = False  # Only the length of them all matters, as with boards that are cut on site to a diagonal.


@dataclass(frozen=True, slots=True)
class Material:
    """A row of a materials list. `Part.row` makes one."""

    item: str
    quantity: int
    length: float | None = None
    volume: float = 0.0  # Of concrete, so that several lists' can be added together.
    part: str = field(default="other", compare=False)
    role: Role = field(default=Role.OTHER, compare=False)
    unit: str = field(default="each", compare=False)
    details: tuple[Need, ...] = field(default=(), compare=False, repr=False)

    @property
    def needs(self) -> tuple[Need, ...]:
        """What it stands for. A row that was never described stands for just what it lists."""
        return self.details or (Need(self.quantity, self.length),)

    def described(self, **facts: Any) -> "Material":
        """The same row, with these fields set in each of its needs."""
        details = tuple(need._replace(**facts) for need in self.needs)
        return Material(self.item, self.quantity, self.length, self.volume, self.part, self.role, self.unit, details)


@dataclass(frozen=True, slots=True)
class Part:
    """One sort of thing to order. Declare it once, beside the code that lists it."""

    code: str  # The same for every job and in either units. Integrators store it, so it never changes.
    role: Role
    unit: str = "each"  # What a row's quantity counts.

    def row(self, item: str, quantity: int, length: float | None = None) -> Material:
        return Material(item, quantity, length, 0.0, self.code, self.role, self.unit)


_CONCRETE_MIX = Part("concrete-mix", Role.CONCRETE, "bag")


def concrete_mix(volume: float, units: Units) -> Material:
    """The row for so much concrete, in bags and in bulk."""
    bulk = write_quantity(volume, BULK_VOLUME, units, "up", figures=3)
    row = _CONCRETE_MIX.row(f"Concrete mix: 80 lb bag (or {bulk} in all, ready-mixed)", bags_for(volume))
    return replace(row, volume=volume)


def merge_materials(lines: Iterable[Material], units: Units) -> list[Material]:
    """Adds like rows together, and ends with one row for all of the concrete."""
    totals: Counter[Material] = Counter()
    needs: dict[Material, list[Need]] = {}
    concrete = 0.0
    for line in lines:
        concrete += line.volume
        totals[row := replace(line, quantity=0)] += 0 if line.volume else line.quantity
        needs.setdefault(row, []).extend(line.needs)
    merged = [replace(row, quantity=count, details=tuple(needs[row])) for row, count in totals.items() if count]
    return [*merged, concrete_mix(concrete, units)] if concrete else merged
