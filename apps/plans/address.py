"""A plan's sides as a page's address holds them, and as the API takes them.

In an address, `side2` is the second side's length, `turn2` the bend at its start, and `height2` any height of its
own. Its first gate is `gate2_1_at` and `gate2_1_width`.
"""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from apps.engine.layout.plan_inputs import GATE_AT, GATE_WIDTH, SIDE_HEIGHT, SIDE_LENGTH, TURN
from apps.engine.quantities.units import Units

TypedSide = dict[str, Any]

_SIDE = re.compile(r"(side|turn|height)([1-9][0-9]{0,2})")
_GATE = re.compile(r"gate([1-9][0-9]{0,2})_([1-9][0-9]{0,2})_(at|width)")
_FIELDS = {field.name: field for field in (SIDE_LENGTH, TURN, SIDE_HEIGHT, GATE_AT, GATE_WIDTH)}


def is_about_sides(name: str) -> bool:
    """Whether a parameter belongs to a plan's outline, and is not one of the product's inputs."""
    return name == "closed" or bool(_SIDE.fullmatch(name) or _GATE.fullmatch(name))


def sides_in(parameters: Mapping[str, str]) -> list[TypedSide]:
    """The sides in an address, in order and as they were typed. A field that is there but empty is kept."""
    sides: dict[int, TypedSide] = {}
    gates: dict[tuple[int, int], dict[str, str]] = {}
    for name, text in parameters.items():
        if found := _SIDE.fullmatch(name):
            sides.setdefault(int(found[2]), {})["length" if found[1] == "side" else found[1]] = text.strip()
        elif found := _GATE.fullmatch(name):
            gates.setdefault((int(found[1]), int(found[2])), {})[found[3]] = text.strip()
    for side, number in sorted(gates):
        sides.setdefault(side, {}).setdefault("gates", []).append(gates[side, number])
    return [sides[number] for number in sorted(sides)]


def with_units(sides: Sequence[Mapping[str, Any]], units: Units) -> list[TypedSide]:
    """Sides that mean the same in either system of units: a bare number gets its field's unit, and a blank goes."""

    def written(record: Mapping[str, Any]) -> dict[str, Any]:
        return {
            name: _FIELDS[name].with_unit(str(record[name]), units, as_shown=True)
            for name in _FIELDS
            if record.get(name, "") != ""
        }

    return [
        written(side) | ({"gates": gates} if (gates := [written(gate) for gate in side.get("gates", [])]) else {})
        for side in sides
    ]


def from_query(parameters: Mapping[str, str], units: Units = "us") -> dict[str, Any]:
    """The `inputs`, `sides` and `closed` that an address holds."""
    return {
        "inputs": {name: text for name, text in parameters.items() if name != "product" and not is_about_sides(name)},
        "sides": with_units(sides_in(parameters), units),
        "closed": parameters.get("closed") == "true",
    }


def to_query(sides: Sequence[Mapping[str, Any]], closed: bool = False) -> dict[str, str]:
    """The parameters that hold these sides in an address."""
    parameters = {}
    for number, side in enumerate(sides, 1):
        parameters[f"side{number}"] = str(side.get("length", ""))
        if "turn" in side and number > 1:
            parameters[f"turn{number}"] = str(side["turn"])
        if side.get("height"):
            parameters[f"height{number}"] = str(side["height"])
        for count, gate in enumerate(side.get("gates", []), 1):
            parameters |= {f"gate{number}_{count}_{name}": str(gate.get(name, "")) for name in ("at", "width")}
    return parameters | ({"closed": "true"} if closed else {})


def in_address(inputs: Mapping[str, str]) -> dict[str, str]:
    """A remedy's inputs, with `sides.0.height` and `sides.0.gates.1.width` as `height1` and `gate1_2_width`."""

    def parameter(name: str) -> str:
        match name.split("."):
            case ["sides", side, "height"]:
                return f"height{int(side) + 1}"
            case ["sides", side, "gates", gate, field]:
                return f"gate{int(side) + 1}_{int(gate) + 1}_{field}"
        return name

    return {parameter(name): text for name, text in inputs.items()}
