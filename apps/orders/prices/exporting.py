"""The blank sheet and the current price list, as files that import again."""

import io
from collections.abc import Iterable

from apps.catalog.cache import current_catalog
from apps.common.spreadsheets.writing import Value, printable, write_csv
from apps.engine.framing.lumber import SPECIES
from apps.orders.descriptions import money, plain_price, stock_length
from apps.orders.goods import Sale
from apps.orders.models import RATINGS, Sku
from apps.orders.prices.blank import blank_of
from apps.orders.prices.columns import HEADINGS

SHEETS, SUFFIXES = ("blank", "current"), ("csv", "xlsx")
_HOW = (
    "Fill in the SKU and the price of each thing that you sell. A row with neither is passed over.",
    "A price is for one pack. Change a length, a pack or a treatment to what you stock, or copy the row for another.",
    "A connector also needs its catalog ratings, in the row's species. Copy its row for each model that you sell.",
)
_WIDTHS = (28, 58, 24, 30, 22, 23, 10, 7, 16, 10, 14, 11, 11)


def price_sheet(sheet: str, suffix: str) -> bytes:
    offers = blank_of(current_catalog())
    sales = {(offer.sku.part, offer.sku.product): offer.sale for offer in offers}
    skus = [offer.sku for offer in offers] if sheet == "blank" else Sku.objects.all()
    rows = [row_of(sku, sales.get((sku.part, sku.product))) for sku in skus]
    return write_csv([list(HEADINGS.values()), *rows]) if suffix == "csv" else _workbook(rows)


def row_of(sku: Sku, sale: Sale | None = None) -> list[Value]:
    """Its cells, under HEADINGS."""
    about = sale.name if sale else ""
    if sale and sale.is_rated:
        about += " (give its catalog ratings in this species)"
    elif sale and sale.unit == "kit":
        about += " (its length is the widest gap that it fills)"
    elif sale and sale.unit != "each":
        about += f" (by the {sale.unit})"
    species = SPECIES[sku.species].name if sku.species in SPECIES else sku.species
    length = stock_length(sku.length) if sku.length else ""
    price = "" if sku.price is None else plain_price(sku.price)
    ratings = [getattr(sku, way) or "" for way in RATINGS]
    return [
        sku.part,
        about,
        sku.product,
        sku.size,
        species,
        sku.treatment,
        length,
        sku.pack,
        sku.number,
        price,
        *ratings,
    ]


def row_in_brief(sku: Sku) -> str:
    """Its filled cells on one line."""
    cells = dict(zip(HEADINGS, row_of(sku), strict=True)) | {"pack": f"pack of {sku.pack}", "price": money(sku.price)}
    return ", ".join(f"{cell} lb {name}" if name in RATINGS else str(cell) for name, cell in cells.items() if cell)


def _workbook(rows: Iterable[list[Value]]) -> bytes:
    from openpyxl import Workbook  # Most web processes never need its 10 MB.
    from openpyxl.styles import Font, PatternFill
    from openpyxl.utils import get_column_letter

    book, output, fields = Workbook(), io.BytesIO(), list(HEADINGS)
    sheet, top, to_fill = book.worksheets[0], len(_HOW) + 2, PatternFill("solid", fgColor="FFF8DC")
    sheet.title = "Prices"
    table: list[list[Value]] = [[line] for line in _HOW]
    table += [[], list(HEADINGS.values()), *rows]
    for number, row in enumerate(table, 1):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(number, column, (printable(value) or None) if isinstance(value, str) else value)
            if cell.value and isinstance(value, str):
                cell.data_type = "s"  # Or openpyxl would store "=..." as a formula.
            if number == top:
                cell.font = Font(bold=True)
            elif number > top and fields[column - 1] in ("number", "price"):
                # As text, a SKU keeps its leading zeros.
                cell.fill, cell.number_format = to_fill, "@" if fields[column - 1] == "number" else "0.00##"
    for column, width in enumerate(_WIDTHS, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width
    sheet.freeze_panes = f"A{top + 1}"
    sheet.auto_filter.ref = f"A{top}:{get_column_letter(len(fields))}{sheet.max_row}"
    book.save(output)
    return output.getvalue()
