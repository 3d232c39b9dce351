"""Turns the rows of an item's materials into the goods to be bought for them."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from apps.catalog.entries import Entry
from apps.engine.decks.results import Ratings
from apps.engine.model.materials import Material, Need
from apps.engine.quantities.formatting import whole
from apps.engine.quantities.tolerances import NOMINAL_HEIGHT
from apps.engine.systems.wood_board import Plank
from apps.orders.goods import GROUND_CONTACT, HEARTWOOD, HEAVY_DUTY, OF_WOOD, Goods, Sale, Sold
from apps.orders.sales import BOARD, COMES_WITH, WOOD_BOARD, sale_of

DURABLE = frozenset({"redwood", "western-cedars"})


class Demand(NamedTuple):
    """So many like pieces of some goods."""

    goods: Goods
    pieces: int
    length: float | None
    parts: tuple[str, ...]  # The code of the row that they are for, and then of any that come with them.
    is_run: bool = False


def demands_of(rows: Iterable[Material], entry: Entry | None, species: str = "") -> Iterator[Demand]:
    """`entry` is the product of each row that names none, and `species` is that of its boards, if they are wood."""
    rows = list(rows)
    listed = {row.part for row in rows}
    included = {part: kits for part, kits in COMES_WITH.items() if part in listed and listed.intersection(kits)}
    for row in rows:
        # A footing that has a depth is counted in the row for concrete.
        if row.part in included or (row.part == "fence-footing" and row.length):
            continue
        parts = (row.part, *(part for part, kits in included.items() if row.part in kits))
        for need in row.needs:
            sale = sale_of(row, need)
            if sale.code == BOARD.code and entry and isinstance(entry.specs["design"], Plank):
                sale, need = WOOD_BOARD, need._replace(species=(species,) if species else ())
            if not sale.name:  # Its words are then all that tells it from another of its code.
                need = need._replace(size=row.item)
            if need.pieces:
                goods = goods_for(sale, need._replace(product=need.product or (entry.slug if entry else "")))
                yield Demand(goods, need.pieces, need.length, parts, need.is_run or sale.sold is Sold.RUN)


def goods_for(sale: Sale, need: Need) -> Goods:
    """What a SKU must be to meet a need."""
    size = need.size
    if sale.by_height and need.height:
        inches = whole(need.height, "nearest")
        height = inches if abs(need.height - inches) <= NOMINAL_HEIGHT else round(need.height, 1)
        size = ", ".join(filter(None, (size, f"{height} in high")))
    product = need.product if sale.is_makers else ""
    return Goods(sale.code, product, size, need.species, _treatment(sale, need), Ratings(*need.ratings), sale)


def _treatment(sale: Sale, need: Need) -> str:
    if sale.treatment not in OF_WOOD:
        return sale.treatment
    if need.ground != "clear":
        return HEAVY_DUTY if need.ground == "in" else GROUND_CONTACT
    return HEARTWOOD if sale.may_be_heartwood and need.species and DURABLE.issuperset(need.species) else sale.treatment
