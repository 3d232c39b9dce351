"""Rows of tidy cells, numbered as a spreadsheet numbers them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from apps.datasets.reader.limits import MOST_COLUMNS
from apps.datasets.reader.problems import FileError, Problem

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f-\x9f\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff\ud800-\udfff]")
_LONGEST_CELL = 300


class Exact(str):
    """A workbook's number, whose point is certainly a decimal point."""

    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Row:
    number: int
    cells: tuple[str, ...]  # With no empty ones at the end.
    width: int = 0  # As it was written, with them.

    def cell(self, index: int | None) -> str:
        return self.cells[index] if index is not None and index < len(self.cells) else ""

    def __str__(self) -> str:
        return ", ".join(filter(None, self.cells))


@dataclass
class Table:
    rows: list[Row]  # Only those that hold something.
    separator: str = ""
    notes: list[str] = field(default_factory=list)


def tidy(text: str) -> str:
    text = " ".join(_INVISIBLE.sub("", text).split())[:_LONGEST_CELL]
    # How text is written for a spreadsheet to leave it alone, and quotes that a space kept from being seen.
    if len(text) > 1 and text[-1] in "\"'" and text.removeprefix("=")[0] == text[-1]:
        text = text.removeprefix("=")[1:-1].strip()
    return text.removeprefix("'")


def make_row(number: int, texts: Iterable[str]) -> Row | None:
    cells = [text if not text or text.isdecimal() or isinstance(text, Exact) else tidy(text) for text in texts]
    width = len(cells)
    while cells and not cells[-1]:
        cells.pop()
    if len(cells) > MOST_COLUMNS:
        raise FileError(Problem(f"This has more than {MOST_COLUMNS} columns. Each specimen needs its own row.", number))
    return Row(number, tuple(cells), width) if cells else None
