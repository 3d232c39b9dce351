"""The columns of a price list, and the headings that they go by."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from apps.common.spreadsheets.cells import Row, column_name, field_named, words
from apps.common.spreadsheets.limits import HEADER_WITHIN
from apps.common.spreadsheets.problems import Problem
from apps.engine.quantities.unit_names import SPELLINGS, spelling_key

HEADINGS = {
    "part": "Part",
    "description": "Description",
    "product": "Product",
    "size": "Size",
    "species": "Species",
    "treatment": "Treatment or coating",
    "length": "Length",
    "pack": "Pack",
    "number": "SKU",
    "price": "Price",
    "download": "Download (lb)",
    "uplift": "Uplift (lb)",
    "lateral": "Lateral (lb)",
}
_NUMBER = {"no", "number", "num", "code", "id"}
_RATING = {"catalog", "allowable", "rating", "rated", "load", "capacity", "lb", "lbs", "lbf", "pounds", "kn", "n", "in"}
_LENGTHS = {"ft", "feet", "in", "inches", "mm", "cm", "m"}
_UNIT = re.compile(
    r"(?i)[(\[]?(-?|units?|\$|usd|ft|in|mm|cm|m|lbs?|lbf|kn|pcs|ea|each)[)\]]?"
)  # In a row under the header.
# (field, words of which one is needed, other words allowed). A cost is never taken for a price.
_FIELDS: tuple[tuple[str, set[str], set[str]], ...] = (
    ("part", {"part", "partcode"}, {"code", "id"}),
    ("number", {"sku"}, {"our", "your", "yard", "item", *_NUMBER}),
    ("description", {"description", "desc", "name", "item"}, {"part"}),
    ("product", {"product"}, {"name", "slug", "line"}),
    ("size", {"size", "dimension", "dimensions"}, {"nominal"}),
    ("species", {"species", "wood"}, {"lumber"}),
    ("treatment", {"treatment", "coating", "finish"}, {"or", "and"}),
    ("length", {"length", "len"}, {"stock", *_LENGTHS}),
    ("pack", {"pack", "box", "package", "pkg", "carton"}, {"size", "qty", "quantity", "count", "per", "pieces", "pcs"}),
    ("price", {"price", "prices", "retail", "sell"}, {"unit", "selling", "list", "each", "per", "pack", "usd", "our"}),
    ("download", {"download", "down", "downward", "floor"}, _RATING),
    ("uplift", {"uplift", "up"}, _RATING),
    ("lateral", {"lateral", "sideways", "tension"}, {"or", *_RATING}),
    # These two are read only to refuse what they would make wrong.
    ("per", {"unit", "units", "uom", "um", "per"}, {"of", "measure", "price", "sold"}),
    ("grade", {"grade"}, {"lumber"}),
)


@dataclass(frozen=True)
class Header:
    row: Row
    end: int  # How many of the sheet's rows there are, down to this one.
    columns: dict[str, list[int]]

    def index(self, field: str) -> int | None:
        return self.columns[field][0] if field in self.columns else None

    def unit(self, field: str, dimension: str) -> str | None:
        """The unit that ends a heading, as in "Length (ft)"."""
        last = words(self.row.cell(self.index(field)))[-1:]
        return SPELLINGS[dimension].get(spelling_key(last[0])) if last else None

    def problem(self, text: str, number: int, field: str = "") -> Problem:
        """A problem in one cell, or in the whole row if the field has no column."""
        index = self.index(field)
        column = "" if index is None else f", column {column_name(index, self.row.cell(index))}"
        return Problem(text, number, f"Row {number}{column}")

    def doubts(self) -> list[Problem]:
        """One for each column that could hold the same thing as an earlier one."""
        return [
            self.problem(
                f"Column {column_name(other, self.row.cell(other))} could hold the same thing. Remove one.",
                self.row.number,
                field,
            )
            for field, (_, *others) in self.columns.items()
            for other in others
            if field != "description"
        ]

    @property
    def unread(self) -> list[str]:
        read = {index for indexes in self.columns.values() for index in indexes}
        return [title for index, title in enumerate(self.row.cells) if title and index not in read]


def find_header(rows: Sequence[Row]) -> Header | None:
    """The first row that heads a column of parts, and one of prices or SKUs."""
    for position, row in enumerate(rows[:HEADER_WITHIN], 1):
        columns: dict[str, list[int]] = {}
        for index, title in enumerate(row.cells):
            if field := _field(title):
                columns.setdefault(field, []).append(index)
        if "part" in columns and columns.keys() & {"price", "number"}:
            if (units := rows[position : position + 1]) and all(_UNIT.fullmatch(cell) for cell in units[0].cells):
                titles = (f"{title} {units[0].cell(index)}".strip() for index, title in enumerate(row.cells))
                return Header(Row(row.number, tuple(titles), row.width), position + 1, columns)
            return Header(row, position, columns)
    return None


def _field(title: str) -> str:
    found = words(title.replace("#", " no"))
    if len(found) == 2 and found[0] in ("item", "stock") and found[1] in _NUMBER:
        return "number"
    if found == ["price", "per"]:
        return "per"
    return field_named(set(found), _FIELDS)
