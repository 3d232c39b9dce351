"""Reads SKUs and prices from a spreadsheet."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from apps.catalog.cache import current_catalog
from apps.common.spreadsheets.cells import Row
from apps.common.spreadsheets.problems import FileError, listed, quoted
from apps.common.spreadsheets.sheets import read_sheets
from apps.orders.models import Sku
from apps.orders.prices.blank import blank_of
from apps.orders.prices.columns import find_header
from apps.orders.prices.rows import Known, TableReader

MOST_ROWS = 20_000
_UNUSUAL_PRICE = 1000
_NO_TABLE = (
    "No price list was found. It needs a column headed “Part”, and one headed “Price”. Start from the blank sheet."
)


@dataclass
class PriceFile:
    skus: list[Sku] = field(default_factory=list)  # Valid, and not saved.
    notes: list[str] = field(default_factory=list)  # How it was read, and what was passed over.


def read_prices(content: bytes, only: str = "") -> PriceFile:
    """Every SKU of a file or of its one named sheet, or a FileError with every reason why not."""
    sheets, catalog = read_sheets(content, _separator, only), current_catalog()
    headers = [find_header(sheet.rows) for sheet in sheets]
    if not any(headers):
        raise FileError(_NO_TABLE)
    if sum(len(sheet.rows) for sheet, header in zip(sheets, headers, strict=True) if header) > MOST_ROWS:
        raise FileError(f"The file has more than {MOST_ROWS:,} rows, which is the limit.")
    names = {slug: entry.name for slug, entry in catalog.products.items()}
    known = Known([*(offer.sku for offer in blank_of(catalog)), *Sku.objects.all()], names)
    found: dict[tuple[object, ...], tuple[str, Sku]] = {}
    problems, notes = [], []
    for sheet, header in zip(sheets, headers, strict=True):
        prefix = f"Sheet {quoted(sheet.name)}: " if len(sheets) > 1 else ""
        if not header:
            notes.append(f"The sheet {quoted(sheet.name)} has no price list, and was not read.")
            continue
        table = TableReader(sheet, header, known)
        if "price" not in header.columns:
            table.problems.append(header.problem("No column is headed “Price”.", header.row.number))
        for number, sku in table.skus():
            place = f"row {number}" + (f" of {quoted(sheet.name)}" if prefix else "")
            where, first = found.setdefault((*sku.shelf_key, sku.number), (place, sku))
            if (first.price, first.ratings) != (sku.price, sku.ratings):
                table.problems.append(header.problem(f"This is also in {where}, with other figures.", number))
        problems += [f"{prefix}{problem}" for problem in table.problems]
        notes += sheet.notes
        notes += [f"{prefix}These columns were not read: {listed(header.unread, 12)}."] if header.unread else []
        for text, rows in table.remarks.items():
            notes.append(f"{prefix}{text} (row{'s' if rows[1:] else ''} {listed(list(map(str, rows)), 12)}).")
    if problems:
        raise FileError(*problems)
    if not found:
        raise FileError("No row has a SKU or a price. Fill in those of the things that you sell.")
    if dear := [place for place, sku in found.values() if sku.price and sku.price >= _UNUSUAL_PRICE]:
        notes.append(
            f"Check for a slipped decimal point where the price is ${_UNUSUAL_PRICE:,} or more ({listed(dear, 12)})."
        )
    return PriceFile([sku for _, sku in found.values()], notes)


def _separator(splits: Mapping[str, list[Row]]) -> str:
    def evidence(separator: str) -> tuple[int, int]:
        if not (header := find_header(rows := splits[separator])):
            return 0, 0
        # Split at its spaces, a header can name more columns than it has, but the rows below it then do not fit.
        return sum(row.width == header.row.width for row in rows[header.end :]), len(header.columns)

    return max(splits, key=evidence)
