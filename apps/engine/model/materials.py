"""The rows of a materials list, and the parts that they count."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from enum import StrEnum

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
    concrete = 0.0
    for line in lines:
        concrete += line.volume
        totals[replace(line, quantity=0)] += 0 if line.volume else line.quantity
    merged = [replace(row, quantity=quantity) for row, quantity in totals.items() if quantity]
    return [*merged, concrete_mix(concrete, units)] if concrete else merged
