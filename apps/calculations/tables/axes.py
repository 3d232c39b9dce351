"""What a table varies. Each kind of product declares that in its `axes`."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from apps.calculations.tables import axis_values
from apps.catalog.entries import Entry
from apps.engine.model.inputs import Input, InputError, read_inputs, units_in
from apps.engine.model.jobs import declared_inputs
from apps.engine.model.results import Question
from apps.engine.model.system import Kind, System
from apps.engine.wind.inputs import PRESSURE_NAMES, SITE_NAMES

Typed = dict[str, object]

_WIND_NAMES = SITE_NAMES | PRESSURE_NAMES | {"wind_speed", "length"}
_TABLES_OF_WIND = ("speed", "pressure", "spacing")

BY = Input(
    "by",
    "Rows",
    "What the rows step through. Without it, the other inputs decide, or else the product's usual table is given.",
    choices=(
        ("load", "By load"),
        ("speed", "By wind speed"),
        ("pressure", "By wind pressure"),
        ("spacing", "Wind by spacing"),
        ("rating", "With no wind"),
    ),
)


@dataclass(frozen=True)
class Column:
    entry: Entry
    question: Question
    typed: Typed = field(default_factory=dict)
    label: str = "Largest"  # Its heading, where it has no input of its own.


@dataclass(frozen=True)
class Block:
    """A section's rows: each is `typed`, with one of `values` for the input `row`."""

    row: str
    values: Sequence[object]
    typed: Typed = field(default_factory=dict)


@dataclass(frozen=True)
class Grid:
    by: str
    blocks: list[Block]
    columns: list[Column]
    fixed: Typed  # The same in every cell.

    @property
    def size(self) -> int:
        return sum(len(block.values) for block in self.blocks) * len(self.columns)


def tables_of(system: System[Any]) -> list[str]:
    """The values of `by` that suit a system, with its usual table first."""
    return [by for by in system.kind.axes.tables if system.rates_wind or by not in _TABLES_OF_WIND]


def read_grid(entry: Entry, typed: Mapping[str, object]) -> Grid:
    """The table that `by` names or the other inputs suggest. Raises InputError."""
    offered, inputs = tables_of(entry.system), dict(typed)
    if not offered:
        raise InputError({"product": ["This product has no load or choice to tabulate. Ask allowable-span/."]})
    choice = replace(BY, choices=tuple(pair for pair in BY.choices if pair[0] in offered))
    asked, errors = read_inputs({"by": choice}, {"by": inputs.pop("by")} if "by" in inputs else {})
    if errors:
        raise InputError(errors)
    return product_grid(entry, asked.get("by") or _likely_table(offered, inputs), inputs)


def _likely_table(offered: Sequence[str], typed: Collection[str]) -> str:
    hints = {"spacing": {"spacing"}, "pressure": PRESSURE_NAMES, "speed": SITE_NAMES | {"wind_speed"}}
    return next((by for by, names in hints.items() if by in offered and not names.isdisjoint(typed)), offered[0])


def size_input(kind: Kind) -> Input | None:
    """The input that a kind's columns step through, such as the height."""
    return next((field for field in kind.inputs if field.name == kind.axes.size), None)


def question_of(by: str) -> Question:
    """The question that each cell of a table asks."""
    return "allowable-wind-load" if by == "spacing" else "allowable-span"


def settings_of(kind: Kind, by: str) -> dict[str, Input]:
    """The inputs that bear on a table without being its rows or sections."""
    left_out = {
        "load": kind.axes.loads,
        "speed": {*PRESSURE_NAMES, "wind_speed", "exposure"},
        "pressure": _WIND_NAMES - {"wind_load_level"},
        "spacing": {*_WIND_NAMES, kind.unknown.name},
        "rating": {*_WIND_NAMES, kind.axes.choice},
    }[by]
    declared = declared_inputs(kind, question_of(by))
    settings = {name: field for name, field in declared.items() if name not in {*left_out, "basis", "units"}}
    # A form with nothing else in it has no need to fold anything away.
    if all(field.advanced for field in settings.values()):
        return {name: replace(field, advanced=False) for name, field in settings.items()}
    return settings


def product_grid(entry: Entry, by: str, typed: Mapping[str, object]) -> Grid:
    """An input that the table would vary, if it is given, narrows the table to that value."""
    kind, fixed, units = entry.system.kind, dict(typed), units_in(typed)
    blocks, question = _blocks([entry], by, fixed), question_of(by)
    if size := size_input(kind):
        sizes = _values(fixed, size.name, axis_values.sizes([entry], size, units))
        return Grid(by, blocks, [Column(entry, question, {size.name: each}) for each in sizes], fixed)
    unknown, usual = kind.unknown.name, kind.axes.checked_at.get(units)
    checks = [Column(entry, "check", {unknown: each}) for each in _values(fixed, unknown, usual)] if usual else []
    return Grid(by, blocks, [Column(entry, question), *checks], fixed)


def comparison_grid(entries: Sequence[Entry], by: str, typed: Mapping[str, object]) -> Grid:
    """A table with a column for each product."""
    fixed = dict(typed)
    names = [f"{each.name} (clear span)" if each.system.span_measured == "clear" else each.name for each in entries]
    columns = [Column(entry, question_of(by), label=name) for entry, name in zip(entries, names, strict=True)]
    return Grid(by, _blocks(entries, by, fixed), columns, fixed)


def _blocks(entries: Sequence[Entry], by: str, fixed: Typed) -> list[Block]:
    """Takes what it varies out of `fixed`."""
    kind, units = entries[0].system.kind, units_in(fixed)
    if by == "load":
        names = [name for name in kind.axes.loads if name in fixed] or kind.axes.loads
        return [Block(name, _values(fixed, name, axis_values.loads(units))) for name in names]
    if by == "speed":
        declared = declared_inputs(kind, "check")
        level = _peek(declared["speed_level"], fixed)
        speeds = _values(fixed, "wind_speed", axis_values.speeds(units, level))
        exposures = _values(fixed, "exposure", [letter for letter, _ in declared["exposure"].choices])
        return [Block("wind_speed", speeds, {"exposure": exposure}) for exposure in exposures]
    if by == "pressure":
        return [Block("wind_load", _values(fixed, "wind_load", axis_values.pressures(units)))]
    if by == "spacing":
        rated = [entry for entry in entries if entry.system.rates_wind]
        return [Block(kind.unknown.name, _values(fixed, kind.unknown.name, axis_values.post_spacings(rated, units)))]
    choice = next(field for field in kind.inputs if field.name == kind.axes.choice)
    return [Block(choice.name, _values(fixed, choice.name, [value for value, _ in choice.choices]))]


def _values(fixed: Typed, name: str, usual: Sequence[object]) -> Sequence[object]:
    return [fixed.pop(name)] if name in fixed else usual


def _peek(choice: Input, typed: Mapping[str, object]) -> str:
    """A choice that the grid depends on. If it cannot be read, the cells will say so."""
    read = read_inputs({choice.name: choice}, {choice.name: typed.get(choice.name)})[0]
    return str(read.get(choice.name, choice.default))
