"""Stage 4: settles which column holds what, from the headings, the cells and a person's choices."""

import re
from dataclasses import dataclass, field, replace

from apps.common.spreadsheets.numbers import split_number
from apps.common.spreadsheets.problems import FileError, quoted
from apps.datasets.reader.headers import Column, is_row_number
from apps.datasets.reader.headings import (
    DEFLECTION_LOAD,
    GROUP,
    LABEL,
    LOADS,
    OTHER_FORCE,
    SPAN,
    ULTIMATE,
    UNIT,
    VALIDITY,
    Heading,
    heading_as,
    names_a_peak,
    unit_named,
)
from apps.datasets.reader.options import NONE, Options
from apps.datasets.reader.tables import Table
from apps.datasets.statistics import MEASURES

_MARKS, _SAMPLED = {"valid", "invalid", "not valid", "excluded", "rejected", "discarded"}, 500
_LIKE_A_FORCE = re.compile(r"[FP]_?\w{1,2}|(?i:\w*(kraft|last|carga|charge|forza)\b[^(\[]*)")


@dataclass
class ResultColumns:
    """The columns that are read from a table of results."""

    measures: dict[str, Column]
    label: int | None = None
    description: int | None = None  # Labels that repeat or are missing, beside the rows' numbers.
    unit: int | None = None  # A column that gives each row's unit of load.
    rivals: list[Column] = field(default_factory=list)  # Further columns with as good a claim to a load.
    other_forces: list[Column] = field(default_factory=list)  # With a weaker claim, or a heading that is not known.

    @property
    def load(self) -> Column:
        """The ultimate load's column."""
        return self.measures[ULTIMATE]


def called(table: Table, name: str, field: str) -> list[Column]:
    """The columns that a person means by a name, each taken as holding the field."""
    return [replace(each, heading=heading_as(each.title, field)) for each in table.columns if each.is_called(name)]


def ultimate_columns(table: Table, options: Options) -> list[Column]:
    """The columns that were chosen as the ultimate load, or else those headed as it."""
    if options.load_column:
        return called(table, options.load_column, ULTIMATE)
    return [column for column in table.columns if column.heading.field == ULTIMATE]


def trait_columns(table: Table) -> list[Column]:
    """The columns that say which rows belong together: span, group and validity."""
    named = [column for column in table.columns if column.heading.field in (SPAN, GROUP, VALIDITY)]
    unknown = (column for column in table.columns if not column.heading.field)
    marked = [each for each in unknown if any(row.cell(each.index).lower() in _MARKS for row in table.rows[:_SAMPLED])]
    return named + [replace(column, heading=Heading(VALIDITY)) for column in marked]


def no_load_column(table: Table | None, options: Options) -> str:
    """What to tell a person when the load's column is not known."""
    wanted = quoted(options.load_column) if options.load_column else "the ultimate load, such as “Ultimate load (lb)”"
    forces = f" These hold forces: {', '.join(table.column_name(c.index) for c in table.forces[:10])}." if table else ""
    return f"No column is headed {wanted}.{forces} Name the column that holds the ultimate loads."


def map_columns(table: Table, options: Options) -> ResultColumns:
    """The columns of a table of results that has an ultimate load."""
    chosen = {ULTIMATE: ultimate_columns(table, options)}
    for name, wanted in ((DEFLECTION_LOAD, options.deflection_load_column), (LABEL, options.label_column)):
        if wanted:
            chosen[name] = called(table, wanted, name)
            if not chosen[name] and wanted.casefold() != NONE:
                raise FileError(table.problem(f"No column is headed {quoted(wanted)}.", table.header.number))
    indexes = [column.index for columns in chosen.values() for column in columns]
    if len(set(indexes)) < len(indexes):
        raise FileError(table.problem("One column was chosen for two things. Choose another.", table.header.number))
    found = dict(chosen)
    for column in table.columns:
        if column.heading.field not in chosen and column.index not in indexes:
            found.setdefault(column.heading.field, []).append(column)
    ranked = {name: sorted(columns, key=_claim, reverse=True) for name, columns in found.items() if columns}
    mapped = ResultColumns({name: ranked[name][0] for name in MEASURES if name in ranked})
    for name in (name for name in LOADS if name in ranked):
        mapped.rivals += [other for other in ranked[name][1:] if _claim(other) == _claim(ranked[name][0])]
    if not options.load_column:
        weaker = [column for column in ranked[ULTIMATE][1:] if column not in mapped.rivals]
        # Beside "Load at break", a column headed "Fq" may be the peak, in the same unit.
        may_be_less = not names_a_peak(mapped.load.title)
        unnamed = [
            column
            for column in found.get("", [])
            if _has_force_cells(table, column) or (may_be_less and _LIKE_A_FORCE.fullmatch(column.title))
        ]
        mapped.other_forces = [
            replace(column, heading=Heading(ULTIMATE, column.heading.units))
            for column in (*weaker, *found.get(OTHER_FORCE, []), *unnamed)
        ]
    mapped.unit = next((each.index for each in ranked.get(UNIT, []) if each.index > mapped.load.index), None)
    mapped.label = ranked[LABEL][0].index if LABEL in ranked else None
    if not options.label_column:
        _prefer_row_numbers(table, mapped)
    return mapped


def _claim(column: Column) -> tuple[bool, bool]:
    return not column.heading.vague, bool(column.heading.units)


def _has_force_cells(table: Table, column: Column) -> bool:
    numbers = (split_number(row.cell(column.index)) for row in table.rows[:5])
    return any(number and unit_named(number.unit, ULTIMATE) for number in numbers)


def _prefer_row_numbers(table: Table, mapped: ResultColumns) -> None:
    """Machines number their rows, and beside that an operator's labels are often blank or all the same."""
    loaded = [row for row in table.rows if split_number(row.cell(mapped.load.index))]
    # A last column with no heading is not among the header's cells.
    last = [Column(len(table.columns), "", Heading())] if table.header.width > len(table.columns) else []
    after = [*table.columns[mapped.load.index + 1 :], *last] if mapped.label is not None else []
    for column in (*table.columns[: mapped.load.index], *after):
        if column.index == mapped.label or (column.title and column.heading.field != LABEL):
            continue
        numbered = [row for row in loaded if is_row_number(row.cell(column.index))]
        if not numbered or numbered[0] is not loaded[0]:
            continue
        if column.index > mapped.load.index and float(numbered[0].cell(column.index).replace(",", ".")) != 1:
            continue
        labels = {row.cell(mapped.label) for row in numbered}
        if "" in labels or len(labels) < len(numbered):
            mapped.label, mapped.description = column.index, mapped.label
        return
