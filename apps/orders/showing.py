"""An order's lines as they are shown, and as a CSV file."""

from dataclasses import dataclass

from django.http import HttpResponse

from apps.catalog.cache import current_catalog
from apps.common.spreadsheets.writing import Value, download, write_csv
from apps.orders import descriptions
from apps.orders.buying import Line
from apps.orders.ordering import Order


@dataclass(frozen=True)
class ShownLine:
    line: Line
    group: str
    title: str
    specification: str
    unit: str
    remarks: list[str]
    cuts: list[tuple[int, str]]
    price: str
    amount: str

    @property
    def description(self) -> str:
        return ". ".join(filter(None, (self.title, self.specification)))

    @property
    def number(self) -> str:
        return self.line.sku.number if self.line.sku else ""


def shown_lines(order: Order) -> list[ShownLine]:
    products = current_catalog().products
    return [
        ShownLine(
            line,
            descriptions.group_of(line.goods),
            descriptions.title(line, products),
            descriptions.specification(line, order.units),
            descriptions.unit(line),
            descriptions.remarks(line),
            descriptions.cut_list(line.patterns, order.units),
            descriptions.money(line.price),
            descriptions.money(line.amount),
        )
        for line in order.lines
    ]


def order_csv(order: Order) -> HttpResponse:
    """The download. It ends with the total, and with all that the list leaves out."""
    heading: list[Value] = ["Quantity", "Unit", "SKU", "Description", "Part", "Pieces needed", "For waste", "Cuts"]
    rows = [[*heading, "Notes", *(("Price", "Amount") if order.shows_prices else ())]]
    for each in shown_lines(order):
        line, cuts = each.line, "; ".join(f"From each of {sticks}: {cuts}" for sticks, cuts in each.cuts)
        row: list[Value] = [line.quantity, each.unit, each.number, each.description, line.goods.part, line.pieces]
        row += [line.spare, cuts, " ".join(each.remarks)]
        if order.shows_prices:
            row += [descriptions.plain_price(n) if n is not None else each.price for n in (line.price, line.amount)]
        rows.append(row)
    if order.total is not None:
        rows.append(["", "", "", order.total_title, "", "", "", "", order.about_total, "", order.total])
    said = [*order.left_out, *order.cautions, f"The quantities allow {order.options.waste}% for waste."]
    rows += [["", "", "", sentence] for sentence in said]
    response = download(write_csv(rows), "order-list.csv")
    response["Cache-Control"] = "no-store"
    return response
