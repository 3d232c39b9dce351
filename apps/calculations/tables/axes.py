"""What a table varies. Each kind of product declares that in its `axes`."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from math import isclose
from typing import Any

from apps.calculations.tables import axis_values
from apps.catalog.entries import Entry
from apps.engine.model.inputs import UNITS, Input, InputError, read_inputs, units_in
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
    own: Typed = field(default_factory=dict)  # The job's value of each input that is varied, as the grid has it.

    @property
    def size(self) -> int:
        return sum(len(block.values) for block in self.blocks) * len(self.columns)


def tables_of(system: System[Any]) -> list[str]:
    """The values of `by` that suit a system, with its usual table first."""
    return [by for by in system.kind.axes.tables if system.rates_wind or by not in _TABLES_OF_WIND]


def read_grid(entry: Entry, typed: Mapping[str, object], *, add_job: bool = False) -> Grid:
    """The table that `by` names or the other inputs suggest. Raises InputError."""
    offered, inputs = tables_of(entry.system), dict(typed)
    if not offered:
        raise InputError({"product": ["This product has no load or choice to tabulate. Ask allowable-span/."]})
    choice = replace(BY, choices=tuple(pair for pair in BY.choices if pair[0] in offered))
    asked, errors = read_inputs({"by": choice}, {"by": inputs.pop("by")} if "by" in inputs else {})
    if errors:
        raise InputError(errors)
    return product_grid(entry, asked.get("by") or _likely_table(offered, inputs), inputs, add_job=add_job)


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


def stepped_by(kind: Kind, by: str) -> list[str]:
    """The inputs that a table steps through, other than the size."""
    return {
        "load": [*kind.axes.loads, *([kind.unknown.name] if kind.axes.checked_at else [])],
        "speed": ["wind_speed", "exposure"],
        "pressure": ["wind_load"],
        "spacing": [kind.unknown.name],
        "rating": [kind.axes.choice or ""],
    }[by]


class _Steps:
    """Takes each input that a table varies out of what was typed, and gives the values to step through."""

    def __init__(self, kind: Kind, typed: Mapping[str, object], add_job: bool) -> None:
        self.fixed, self.units, self.add_job = dict(typed), units_in(typed), add_job
        self.declared = declared_inputs(kind, "selector")
        self.own: Typed = {}

    def values(self, name: str, usual: Sequence[object], *, narrows: bool = False) -> Sequence[object]:
        field = self.declared[name]
        if name not in self.fixed:
            self.own |= {name: field.default} if field.choices and field.default else {}
            return usual
        given = self.own[name] = self.fixed.pop(name)
        read = [read_inputs({name: field}, {name: each})[0].get(name) for each in usual]
        value = read_inputs({name: field, "units": UNITS}, {name: given, "units": self.units})[0].get(name)
        if narrows or not self.add_job or value is None:  # The cells report a value that cannot be read.
            return [given]
        for text, each in zip(usual, read, strict=True):
            if each == value or (field.dimension and each and isclose(each, value)):
                self.own[name] = text
                return usual
        place = sum((each or 0.0) < value for each in read)
        return [*usual[:place], given, *usual[place:]]


def product_grid(entry: Entry, by: str, typed: Mapping[str, object], *, add_job: bool = False) -> Grid:
    """An input that the table would vary, if it is given, narrows the table to that value.

    With `add_job` only the size does, and any other has its own row or column among the usual ones.
    """
    kind = entry.system.kind
    steps = _Steps(kind, typed, add_job)
    blocks, question = _blocks([entry], by, steps), question_of(by)
    if size := size_input(kind):
        sizes = steps.values(size.name, axis_values.sizes([entry], size, steps.units), narrows=True)
        columns = [Column(entry, question, {size.name: each}) for each in sizes]
    else:
        unknown, usual = kind.unknown.name, kind.axes.checked_at.get(steps.units)
        checks = [Column(entry, "check", {unknown: each}) for each in steps.values(unknown, usual)] if usual else []
        columns = [Column(entry, question), *checks]
    return Grid(by, blocks, columns, steps.fixed, steps.own)


def comparison_grid(entries: Sequence[Entry], by: str, typed: Mapping[str, object], *, add_job: bool = False) -> Grid:
    """A table with a column for each product."""
    steps = _Steps(entries[0].system.kind, typed, add_job)
    names = [f"{each.name} (clear span)" if each.system.span_measured == "clear" else each.name for each in entries]
    columns = [Column(entry, question_of(by), label=name) for entry, name in zip(entries, names, strict=True)]
    return Grid(by, _blocks(entries, by, steps), columns, steps.fixed, steps.own)


def _blocks(entries: Sequence[Entry], by: str, steps: _Steps) -> list[Block]:
    kind, units = entries[0].system.kind, steps.units
    if by == "load":
        given = {name: steps.fixed[name] for name in kind.axes.loads if name in steps.fixed}
        names = kind.axes.loads if steps.add_job or not given else list(given)
        # A job's other load stays on while this one varies, or the row would allow more than the job does.
        return [
            Block(name, steps.values(name, axis_values.loads(units)), {n: given[n] for n in given if n != name})
            for name in names
        ]
    if by == "speed":
        level = _peek(steps.declared["speed_level"], steps.fixed)
        speeds = steps.values("wind_speed", axis_values.speeds(units, level))
        exposures = steps.values("exposure", [letter for letter, _ in steps.declared["exposure"].choices])
        first = sorted(exposures, key=lambda exposure: exposure != steps.own.get("exposure"))
        return [Block("wind_speed", speeds, {"exposure": exposure}) for exposure in first]
    if by == "pressure":
        return [Block("wind_load", steps.values("wind_load", axis_values.pressures(units)))]
    if by == "spacing":
        rated = [entry for entry in entries if entry.system.rates_wind]
        return [Block(kind.unknown.name, steps.values(kind.unknown.name, axis_values.post_spacings(rated, units)))]
    choice = next(field for field in kind.inputs if field.name == kind.axes.choice)
    return [Block(choice.name, steps.values(choice.name, [value for value, _ in choice.choices]))]


def _peek(choice: Input, typed: Mapping[str, object]) -> str:
    """A choice that the grid depends on. If it cannot be read, the cells will say so."""
    read = read_inputs({choice.name: choice}, {choice.name: typed.get(choice.name)})[0]
    return str(read.get(choice.name, choice.default))
