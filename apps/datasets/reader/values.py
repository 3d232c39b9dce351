"""One column's cells as quantities, in the units that they are stored in."""

from collections.abc import Sequence
from dataclasses import dataclass

from apps.datasets.reader.columns import Column
from apps.datasets.reader.headings import LOADS, unit_named
from apps.datasets.reader.numbers import Number, is_blank, marks_shown, split_number
from apps.datasets.reader.problems import Problem, quoted
from apps.datasets.reader.tables import Row
from apps.datasets.statistics import MEASURES

# In lbf. Its ends are 1,000 times apart, so at most one reading of 1,097 or 4.008 falls inside.
LIKELY_LOADS = (20.0, 20_000.0)
_POSSIBLE = (1e-6, 1e12)
_MARK_NAMES = {".": "point", ",": "comma"}


@dataclass
class Context:
    """What the rest of the file, or a person, says of how its numbers are written."""

    load_unit: str
    unit_column: int | None
    declared_mark: str
    marks: set[str]  # Shown by numbers that can be read only one way.
    separator: str
    problems: list[Problem]
    notes: list[str]


class ColumnReader:
    def __init__(self, column: Column, rows: Sequence[Row], context: Context) -> None:
        self.column, self.rows, self.context = column, rows, context
        self.field = column.heading.field
        self.dimension = MEASURES[self.field][1]
        self.numbers = [split_number(row.cell(column.index)) for row in rows]
        self.marks = marks_shown(filter(None, self.numbers))
        self.unit = next(iter(column.heading.units), context.load_unit if self.field in LOADS else "")
        self.mark = ""

    def has_unit(self) -> bool:
        if self.column.heading.unknown_unit:
            return False
        in_rows = self.field in LOADS and self.context.unit_column is not None
        return bool(self.unit or in_rows or any(n and unit_named(n.unit, self.field) for n in self.numbers))

    def values(self) -> list[float | None]:
        """None where nothing was recorded, and where a problem has been reported."""
        self.mark = self._decimal_mark()
        return [self._value(row, number) for row, number in zip(self.rows, self.numbers, strict=True)]

    def unit_of(self, row: Row, number: Number) -> str | None:
        written = number.unit or (row.cell(self.context.unit_column) if self.field in LOADS else "")
        return unit_named(written, self.field) if written else self.unit

    def _value(self, row: Row, number: Number | None) -> float | None:
        text = row.cell(self.column.index)
        if number is None:
            if not is_blank(text):
                self._refuse(row, f"{quoted(text)} is not a number.")
            elif self.field == "ultimate_load":
                self._refuse(row, "The ultimate load is missing. Give it, or remove the row if there was no test.")
            return None
        unit, declared = self.unit_of(row, number), self.context.declared_mark
        if unit is None:
            written = number.unit or row.cell(self.context.unit_column)
            self._refuse(
                row, f"{quoted(text)} is not a number, or {quoted(written)} is not a unit of {self.dimension.name}."
            )
        elif number.read(self.mark) <= 0:
            self._refuse(row, f"{quoted(text)} must be more than zero.")
        elif not unit:
            if self.has_unit():
                self._refuse(row, f"{quoted(text)} has no unit, and nor has its heading.")
        elif declared and declared not in number.readings:
            self._refuse(row, f"{quoted(text)} is not written with a decimal {_MARK_NAMES[declared]}.")
        elif number.is_ambiguous and not self.mark:
            readings = " or ".join(f"{value:g}" for value in sorted(number.readings.values()))
            self._refuse(
                row,
                f"{quoted(text)} is ambiguous: it could be {readings} {unit}. Say which decimal mark the file uses.",
            )
        elif not _POSSIBLE[0] <= (value := self.dimension.of(number.read(self.mark), unit)) <= _POSSIBLE[1]:
            self._refuse(row, f"{quoted(text)} is too large or too small to be a test result.")
        else:
            if self.column.heading.units and unit != self.unit:
                self.context.notes.append(f"Row {row.number}, column {self.column}, was read in its own unit, {unit}.")
            return value
        return None

    def _refuse(self, row: Row, text: str) -> None:
        self.context.problems.append(Problem(text, row.number, str(self.column)))

    def _decimal_mark(self) -> str:
        """Empty where it cannot be told."""
        context = self.context
        shown = self.marks or context.marks
        usual = "," if context.separator == ";" else "."
        pairs = zip(self.rows, self.numbers, strict=True)
        doubtful = [(row, n, unit) for row, n in pairs if n and n.is_ambiguous and (unit := self.unit_of(row, n))]
        if context.declared_mark:
            return context.declared_mark
        if self.field not in LOADS or not doubtful:
            return next(iter(shown)) if len(shown) == 1 else usual
        likely = {
            mark
            for mark in ".,"
            if all(
                LIKELY_LOADS[0] <= self.dimension.of(n.read(mark), unit) < LIKELY_LOADS[1] for _, n, unit in doubtful
            )
        }
        if len(shown) == 1:
            return next(iter(shown)) if likely <= shown else ""
        if len(likely) != 1:
            return ""
        (mark,), (row, number, unit) = likely, doubtful[0]
        # 4.008 under "lb" may be kN under the wrong heading, so a thousands point needs more than being likely.
        beside_plain = any(n and n.digits.isdecimal() and len(n.digits) > 2 for n in self.numbers)
        if mark == "," and "." in number.digits and usual != "," and not beside_plain:
            return ""
        context.marks = {mark}
        context.notes.append(
            f"{quoted(number.digits)} in row {row.number} was read as {number.read(mark):g} {unit}, and the like "
            "of it likewise."
        )
        return mark
