"""What the form's buttons do to a plan's sides: start from a shape, add or remove a side or a gate, or close it."""

import re
from contextlib import suppress
from dataclasses import dataclass

from apps.engine.layout.plan_inputs import MOST_SIDES, read_outline
from apps.engine.model.inputs import InputError
from apps.engine.quantities.units import DEGREE, DISTANCE, Units
from apps.plans.address import TypedSide, with_units


@dataclass(frozen=True)
class Shape:
    """A plan to start from. Each of its sides is the yard's depth (0) or its width (1)."""

    label: str
    icon: str  # An SVG path.
    sides: tuple[int, ...]
    closed: bool = False


SHAPES = {
    "straight": Shape("Straight", "M2 10h20", (1,)),
    "l": Shape("L shape", "M3 18V3h19", (0, 1)),
    "u": Shape("U shape", "M3 18V3h18v15", (0, 1, 0)),
    "closed": Shape("Closed", "M3 17V3h18v14z", (0, 1, 0, 1), closed=True),
}
# (depth, width), in the unit that the form shows.
_YARD = {"us": ("40", "60"), "si": ("12", "18")}
_DECK = {"us": ("12", "16"), "si": ("3.6", "4.8")}
_GATE_WIDTH = {"us": 4.0, "si": 1.2}
_EDIT = re.compile(r"([a-z-]+?)(?:-([1-9][0-9]{0,2}))?(?:-([1-9][0-9]{0,2}))?")


@dataclass
class Sketch:
    """A plan's sides as they stand in the form, whether or not they can be read."""

    sides: list[TypedSide]
    closed: bool
    units: Units
    is_a_yard: bool  # It stands in the ground. Anything else is the size of a deck.
    focus: str = ""  # The field that was just added.

    def edit(self, action: str) -> bool:
        """Does what a button asks, such as `add-gate-2`. Gives False if there is no such thing to do."""
        found = _EDIT.fullmatch(action)
        verb, number, gate = (found[1], int(found[2] or 0), int(found[3] or 0)) if found else ("", 0, 0)
        side = self.sides[number - 1] if 0 < number <= len(self.sides) else None
        if verb in SHAPES:
            self.start_from(SHAPES[verb])
        elif verb == "add-side" and len(self.sides) < MOST_SIDES:
            self._add_side()
        elif verb == "close" and (last := self.closing_side()):
            self.sides[-1] |= last
        elif verb == "add-closing-side" and (last := self.closing_side(is_new=True)):
            self.sides.append(last)
        elif verb == "remove-side" and side is not None and len(self.sides) > 1:
            del self.sides[number - 1]
            self.sides[0].pop("turn", None)
            self.closed = False
        elif verb == "add-gate" and side is not None:
            self._add_gate(number, side)
        elif verb == "remove-gate" and side and 0 < gate <= len(side.get("gates", ())):
            del side["gates"][gate - 1]
        else:
            return False
        return True

    def start_from(self, shape: Shape) -> None:
        """Replaces the sides with those of a shape, of the depth and width that they had. A lone side is the width."""
        typed = ["", "", *(side.get("length", "") for side in self.sides[:2])][-2:]
        sizes = [length or usual for length, usual in zip(typed, self._sizes, strict=True)]
        self.sides, self.closed = [{"length": sizes[index]} for index in shape.sides], shape.closed

    def closing_side(self, *, is_new: bool = False) -> dict[str, str] | None:
        """The length and the turn with which the last side, or one more, would close the plan, if any would."""
        sides = [*self.without_gates, {"length": "1 ft"}] if is_new else self.without_gates
        if len(sides) < 3:
            return None
        try:
            length, turn = read_outline(sides, units=self.units).closing_side()
            last = {"length": f"{round(DISTANCE.convert(length, self.units), 3):.10g}", "turn": f"{turn / DEGREE:.5g}"}
            read_outline([*sides[:-1], *with_units([last], self.units)], True, self.units)
        except InputError:
            return None
        return last

    @property
    def without_gates(self) -> list[TypedSide]:
        """The sides alone, with their units."""
        return with_units([side | {"gates": []} for side in self.sides], self.units)

    @property
    def _sizes(self) -> tuple[str, str]:
        return (_YARD if self.is_a_yard else _DECK)[self.units]

    def _add_side(self) -> None:
        """It starts as long as the side that it would face."""
        facing = self.sides[-2].get("length") if len(self.sides) > 1 else None
        self.sides.append({"length": facing or self._sizes[0]})
        self.closed, self.focus = False, f"side{len(self.sides)}"

    def _add_gate(self, number: int, side: TypedSide) -> None:
        """A side's first gate starts near its middle. The place of any other is left to be typed."""
        gates, width, at = side.setdefault("gates", []), _GATE_WIDTH[self.units], ""
        with suppress(InputError):
            alone = read_outline(with_units([{"length": side.get("length", "")}], self.units), units=self.units)
            at = "" if gates else str(max(int((DISTANCE.convert(alone.length, self.units) - width) / 2), 0))
        gates.append({"at": at, "width": f"{width:g}"})
        self.focus = f"gate{number}_{len(gates)}_at"
