"""Fills demands from the operator's shelves: which lengths, how many to spare, and which SKUs in what boxes."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import ROUND_HALF_UP, Decimal
from math import inf

from apps.engine.decks.results import Ratings
from apps.engine.quantities.formatting import whole
from apps.orders.cutting import FITS_WITHIN, Cut, Pattern, lay_out, stock_for
from apps.orders.demands import Demand
from apps.orders.goods import Goods, Sold
from apps.orders.models import Sku

CENT = Decimal("0.01")


@dataclass
class Line:
    """One thing to buy."""

    goods: Goods
    length: float | None
    pieces: int = 0  # That the job uses.
    spare: int = 0  # More, for waste.
    parts: tuple[str, ...] = ()
    patterns: list[Pattern] = field(default_factory=list)
    is_special_order: bool = False
    is_underrated: bool = False  # The operator has SKUs for it, and none is rated for enough.
    sku: Sku | None = None

    @property
    def pack(self) -> int:
        return self.sku.pack if self.sku else self.goods.sale.pack

    @property
    def quantity(self) -> int:
        return -(-(self.pieces + self.spare) // self.pack)

    @property
    def price(self) -> Decimal | None:
        return self.sku.price if self.sku else None

    @property
    def amount(self) -> Decimal | None:
        return None if self.price is None else (self.price * self.quantity).quantize(CENT, ROUND_HALF_UP)


def buy(demands: Iterable[Demand], skus: Sequence[Sku], waste: int) -> list[Line]:
    """The lines that meet every demand, with `waste` percent to spare of what is cut, dropped or spilled."""
    alike: dict[Goods, list[Demand]] = {}
    for demand in demands:
        alike.setdefault(demand.goods, []).append(demand)
    by_part: dict[str, list[Sku]] = {}
    for sku in skus:
        by_part.setdefault(sku.part, []).append(sku)
    lines: list[Line] = []
    for goods, wanted in alike.items():
        like = [sku for sku in by_part.get(goods.part, ()) if sku.is_like(goods)]
        shelf = [sku for sku in like if sku.satisfies(goods)]
        by_length = _by_length(goods, wanted, shelf)
        _add_spares(by_length, {demand.parts[0] for demand in wanted if demand.goods.sale.is_wasted}, waste)
        for line in by_length:
            line.is_underrated = bool(like) and not shelf
            lines += _boxed(line, [sku for sku in shelf if _is_length(sku.length, line.length)])
    return _merged(lines)


def _is_length(has: float | None, wanted: float | None) -> bool:
    return has == wanted if has is None or wanted is None else abs(has - wanted) <= FITS_WITHIN


def _by_length(goods: Goods, demands: Sequence[Demand], shelf: Sequence[Sku]) -> list[Line]:
    """The operator's priced lengths come first, then their others, and then the trade's usual ones."""
    sale, own = goods.sale, [sku.length for sku in shelf if sku.length]
    choices = [[sku.length for sku in shelf if sku.length and sku.price], own, list(sale.lengths)]
    lines: dict[float | None, Line] = {}

    def add(length: float | None, pieces: int, parts: Iterable[str]) -> Line:
        is_special = bool(length and (stocked := own or sale.lengths) and length > max(stocked) + FITS_WITHIN)
        line = lines.setdefault(length, Line(goods, length, is_special_order=is_special))
        line.pieces, line.parts = line.pieces + pieces, tuple(dict.fromkeys((*line.parts, *parts)))
        return line

    cuts, runs = Counter[Cut](), Counter[tuple[str, ...]]()
    for demand in demands:
        if not demand.length:
            add(None, demand.pieces, demand.parts)
        elif demand.is_run:
            runs[demand.parts] += whole(demand.pieces * (demand.length - sale.lap), "up")
        elif sale.sold is Sold.CUT:
            cuts[Cut(round(demand.length, 6), demand.parts[0])] += demand.pieces
        else:
            most = demand.length + sale.slack + FITS_WITHIN
            fitting = [[each for each in lengths if each <= most] for lengths in choices]
            stock = stock_for(demand.length, [*fitting, [round(demand.length, 3)]])[0]
            line = add(stock, demand.pieces, demand.parts)
            if sale.slack == inf and stock > demand.length + FITS_WITHIN:
                line.patterns.append(Pattern(demand.pieces, stock, (Cut(round(demand.length, 6), demand.parts[0]),)))
    for pattern in lay_out(cuts, choices):
        add(pattern.stock, pattern.sticks, (cut.part for cut in pattern.cuts)).patterns.append(pattern)
    for parts, run in runs.items():
        counts = {each: whole(run / (each - sale.lap), "up") for each in stock_for(sale.lap + 1, choices)}
        # Fascia, and boards on a diagonal, are bought as long as they come, so that they have few joints.
        best = min(counts, key=lambda each: (each * counts[each], -each)) if sale.sold is Sold.RUN else max(counts)
        add(best, counts[best], parts)
    return list(lines.values())


def _add_spares(lines: Sequence[Line], wasted: set[str], waste: int) -> None:
    """What is cut shares one allowance among its lengths, or each of them would be rounded up."""
    lines = [line for line in lines if wasted.intersection(line.parts) and not line.is_special_order]
    for group in [lines] if lines and lines[0].goods.sale.sold is Sold.CUT else [[line] for line in lines]:
        for line in group:
            line.spare = line.pieces * waste // 100
        short = -(-sum(line.pieces for line in group) * waste // 100) - sum(line.spare for line in group)
        for line in sorted(group, key=lambda line: (-(line.pieces * waste % 100), -(line.length or 0)))[:short]:
            line.spare += 1


def _boxed(line: Line, skus: Sequence[Sku]) -> Iterator[Line]:
    """The line in the boxes that cost least. Without prices, it is those that leave least over."""
    skus = [sku for sku in skus if sku.price] or skus
    cheapest = {sku.pack: sku for sku in sorted(skus, key=lambda sku: (_cost(sku), sku.number), reverse=True)}
    if not cheapest:
        yield line
        return
    boxes = sorted(cheapest.values(), key=lambda sku: -sku.pack)
    pieces, spare, patterns = line.pieces, line.spare, list(line.patterns)
    for sku, count in _cover(pieces + spare, boxes):
        used = min(pieces, count * sku.pack)
        extra = min(spare, count * sku.pack - used)
        yield replace(line, sku=sku, pieces=used, spare=extra, patterns=_take(patterns, used))
        pieces, spare = pieces - used, spare - extra


def _cost(sku: Sku) -> Decimal:
    return sku.price or Decimal(sku.pack + 1)


def _cover(count: int, boxes: Sequence[Sku]) -> list[tuple[Sku, int]]:
    """Each size of box, from the largest, is used for all, for as many as it holds whole, or for none."""
    first, *smaller = boxes
    options = [[(first, -(-count // first.pack))]]
    full, rest = divmod(count, first.pack)
    if smaller := smaller[:5]:
        options.append(_cover(count, smaller))
        if full and rest:
            options.append([(first, full), *_cover(rest, smaller)])
    return min(options, key=lambda option: sum(_cost(sku) * number for sku, number in option))


def _take(patterns: list[Pattern], sticks: int) -> list[Pattern]:
    """Removes the patterns of so many sticks from a list."""
    taken = []
    while patterns and sticks:
        first = patterns.pop(0)
        taken.append(first._replace(sticks=min(first.sticks, sticks)))
        if first.sticks > sticks:
            patterns.insert(0, first._replace(sticks=first.sticks - sticks))
        sticks -= taken[-1].sticks
    return taken


def _merged(lines: Iterable[Line]) -> list[Line]:
    """One line for each SKU, which asks for the ratings of all that it serves."""
    found: dict[object, Line] = {}
    for line in lines:
        if (first := found.setdefault(id(line.sku or line), line)) is not line:
            ratings = Ratings(*map(max, first.goods.ratings, line.goods.ratings))
            species = tuple(dict.fromkeys((*first.goods.species, *line.goods.species)))
            first.goods = replace(first.goods, ratings=ratings, species=species)
            first.parts = tuple(dict.fromkeys((*first.parts, *line.parts)))
            first.pieces, first.spare = first.pieces + line.pieces, first.spare + line.spare
            first.patterns = [*first.patterns, *line.patterns]
    return list(found.values())
