"""Sorts the rows under the header into specimens, summaries and remarks. A row in doubt is a problem, not a guess."""

import re
from collections import Counter
from dataclasses import dataclass, field
from statistics import fmean

from apps.datasets.reader.columns import Header, column_name, header_at
from apps.datasets.reader.headings import is_unit, may_name_a_load, words
from apps.datasets.reader.numbers import Number, is_blank, split_number
from apps.datasets.reader.options import Options
from apps.datasets.reader.problems import FileError, Problem, quoted
from apps.datasets.reader.summaries import is_some_statistic, statistic_named
from apps.datasets.reader.tables import Row, Table

_ABOUT_THE_TEST = {
    *("note", "notes", "remark", "remarks", "comment", "comments", "page", "end", "source", "report", "project"),
    *("date", "dated", "tested", "printed", "exported", "generated", "checked", "approved", "reviewed", "signed"),
    *("operator", "technician", "span", "speed", "rate", "temperature", "temp", "humidity", "rh", "method", "standard"),
}
_MOST_WORDY_CELLS = 20_000
_RETEST = re.compile(r"[A-Za-z]{0,4}[- ]?\d+[- ]?\(?([A-Ca-cRr*]|(?i:re-?test))\)?")


@dataclass(frozen=True, slots=True)
class Line:
    row: Row
    name: str  # Its label, or the text that stands in for one.
    load: Number | None
    statistic: str | None


@dataclass
class Sorted:
    specimens: list[Row] = field(default_factory=list)
    summaries: list[tuple[str, Row]] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def sort_rows(table: Table, header: Header, options: Options) -> Sorted:
    result = Sorted()
    lines = _lines(table, header, options, result)
    loaded = [line for line in lines if line.load and not line.statistic]
    shapes = Counter(
        _shape(line.name) for line in loaded if line.name[-1:].isdigit() or not _is_about_the_test(line.name)
    )
    usual = {shape for shape, count in shapes.items() if count > 1} | set(list(shapes)[:1])
    last = max((line.row.number for line in loaded if _shape(line.name) in usual), default=0)
    loads: list[float] = []
    grouped = 0  # How many of them an earlier summary has covered.
    set_apart = False  # By a summary or an empty row, from the last of the usual labels.
    for before, line in zip([None, *lines], lines, strict=False):
        row, number = line.row, line.row.number
        is_usual = _shape(line.name) in usual
        after_gap = before is not None and (number > before.row.number + 1 or before.statistic is not None)
        set_apart = number > last and (set_apart or after_gap)
        after_summary = bool(result.summaries and before and result.summaries[-1][1] is before.row)
        if line.statistic and _is_summary(line, loads, after_summary, is_usual):
            result.summaries.append((line.statistic, row))
            # Among the specimens, "Max" may be a name.
            if line.load and loads and number < last and not after_summary:
                if not is_some_statistic(line.load, loads[grouped:] or loads[-1:]):
                    result.problems.append(_in_doubt(line, header))
                grouped = len(loads)
        elif _is_remark(line, header, is_usual, set_apart):
            result.notes.append(f"Row {number} was read as a remark: {quoted(str(row), 200)}")
        elif line.load and _could_be_summary(
            line, loads, is_usual, number >= last, set_apart or (after_gap and not line.name)
        ):
            result.problems.append(_in_doubt(line, header))
        else:
            result.specimens.append(row)
            loads += [line.load.read(_likely_mark(table))] if line.load else []
            if number > last and line.load:
                result.notes.append(f"Row {number} was read as a specimen, though its label is unlike the others.")
            elif after_summary and len(loads) > 1:
                result.notes.append(f"Specimens go on in row {number}, after a summary. All were read as one series.")
    return result


def _likely_mark(table: Table) -> str:
    return "," if table.separator == ";" else "."


def _lines(table: Table, header: Header, options: Options, result: Sorted) -> list[Line]:
    """The rows of the first table. Its header may be repeated, and summaries may follow under another."""
    lines, position, wordy = [], header.end, 0
    other_table = None
    while position < len(table.rows):
        row, again = table.rows[position], None
        load = split_number(row.cell(header.load.index))
        if not load and not row.cell(header.label).isdecimal() and (options.load_column or may_name_a_load(str(row))):
            if (wordy := wordy + len(row.cells)) > _MOST_WORDY_CELLS:
                raise FileError(Problem("There are too many headers and notes. Keep only the table.", row.number))
            again = header_at(table.rows, position, options)
        if again and (len(again.row.cells) > 1 or again.row.cells == header.row.cells):
            position, other_table = again.end, None if _repeats(again, header) else again
            result.notes.append(f"Row {row.number} is another header.")
            continue
        position += 1
        name = _name(row, other_table or header)
        statistic = statistic_named(name)
        if other_table is None:
            # Dashes alone are a ruled line, unless they stand for a load in a table of one column.
            if load or not all(map(is_blank, row.cells)) or (len(header.row.cells) == 1 and len(str(row)) < 5):
                lines.append(Line(row, name, load, statistic))
        elif not statistic and split_number(row.cell(other_table.load.index)):
            text = "A second table, with other columns or units, begins here. Import one table at a time."
            result.problems.append(Problem(text, other_table.row.number))
            break
    return lines


def _repeats(again: Header, header: Header) -> bool:
    return all(
        (twin := again.columns.get(name)) and twin.index == column.index and twin.heading.units <= column.heading.units
        for name, column in header.columns.items()
    )


def _name(row: Row, header: Header) -> str:
    if label := row.cell(header.label):
        return label
    before = [cell for cell in row.cells[: header.load.index] if cell]
    if before:
        return (
            next((cell for cell in before if statistic_named(cell)), before[0])
            if not before[0].isdecimal()
            else before[0]
        )
    after = (
        cell for index, cell in enumerate(row.cells) if index != header.unit and len(cell) > 1 and statistic_named(cell)
    )
    return next(after, "")


def _shape(label: str) -> str:
    """Alike for labels such as TR-1 and TR-15."""
    return re.sub(r"\d+", "9", re.sub(r"[^\W\d]+", "a", label))


def _is_about_the_test(text: str) -> bool:
    return not _ABOUT_THE_TEST.isdisjoint(words(text)[:4])


def _is_summary(line: Line, loads: list[float], after_summary: bool, is_usual: bool) -> bool:
    """N and S are also the labels of specimens that go by letter."""
    if len(line.name) > 1 or not line.name.isascii() or after_summary or not is_usual:
        return True
    return line.statistic == "count" and line.load is not None and line.load.read(".") == len(loads)


def _is_remark(line: Line, header: Header, is_usual: bool, set_apart: bool) -> bool:
    row, name = line.row, line.name
    is_prose = not is_usual and (len(name.split()) > 2 or ":" in name or name.startswith(("# ", "//", "*")))
    # "Span 16-2" may be a label, where "Test span" is not.
    could_be_label = name[-1:].isdigit() and (is_usual or not set_apart)
    if _is_about_the_test(name) and not could_be_label and (set_apart or not is_usual or not line.load):
        return True
    if line.load:
        runs_on = len(line.load.unit.split()) > 1 and not is_unit(line.load.unit)
        return runs_on and (is_prose or len(row.cells) == 1)
    if is_prose:
        return True
    load = row.cell(header.load.index)
    if any(split_number(row.cell(column.index)) for column in header.columns.values()) or (load and is_blank(load)):
        return False
    if not name:
        return len(load.split()) != 1 or _is_about_the_test(load)
    if set_apart and len(row.cells) == 2 and len(row.cells[1].split()) > 3 and len(name) == 1:
        return True  # A numbered footnote.
    return not is_usual and not re.fullmatch(r"\S*\d\S*", name) and len(load.split()) != 1


def _could_be_summary(line: Line, loads: list[float], is_usual: bool, is_last: bool, set_apart: bool) -> bool:
    """For a row at the foot whose label is not like the others, or is absent."""
    if not (line.load and loads and is_last):
        return False
    if is_usual and line.name:
        return False
    if is_usual:
        return set_apart and len(loads) > 2 and abs(line.load.read(".") - fmean(loads)) <= line.load.last_place(".")
    if _RETEST.fullmatch(line.name):
        return False
    return set_apart or len(line.name.split()) > 2 or (len(loads) > 2 and is_some_statistic(line.load, loads[:1000]))


def _in_doubt(line: Line, header: Header) -> Problem:
    index = header.label or 0
    what = quoted(line.name) if line.name else "This row has no label, and"
    text = f"{what} could be a specimen or a summary. Label it like the other specimens, or remove the row."
    return Problem(text, line.row.number, column_name(index, header.row.cell(index)))
