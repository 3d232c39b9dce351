"""A project's order list. The page, the estimate, the CSV and the API all show this."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from django.contrib.auth.models import AnonymousUser, User

from apps.common import wording
from apps.decks.results import DeckResult
from apps.engine.model.materials import concrete_mix
from apps.engine.quantities.units import Units
from apps.jobs.outcomes import AnswerOutcome, Outcome
from apps.orders.buying import Line, buy
from apps.orders.demands import Demand, demands_of
from apps.orders.descriptions import GROUPS, group_of, money, size_order
from apps.orders.fascia import fascia_of
from apps.orders.models import OrderOptions, PriceSettings, Sku
from apps.projects.checking import CheckedItem, left_out

_CONNECTORS = (
    "The connectors' own nails and screws are not listed. Each needs all that its maker specifies, and must carry its "
    "uplift and sideways loads at the same time."
)


@dataclass(frozen=True)
class Order:
    """Where prices are not to be shown, its lines have none to give."""

    lines: list[Line]
    options: OrderOptions
    units: Units
    shows_prices: bool
    left_out: list[str]
    cautions: list[str]

    @property
    def total(self) -> Decimal | None:
        """Of the lines that have a price. It is None if none has."""
        amounts = [line.amount for line in self.lines if line.amount is not None]
        return sum(amounts, Decimal(0)) if amounts else None

    @property
    def has_prices(self) -> bool:
        return self.total is not None

    @property
    def unpriced(self) -> int:
        return sum(line.price is None for line in self.lines)

    @property
    def is_partial(self) -> bool:
        return bool(self.unpriced or self.left_out)

    @property
    def total_title(self) -> str:
        return "Partial total" if self.is_partial else "Total"

    @property
    def written_total(self) -> str:
        return money(self.total)

    @property
    def about_total(self) -> str:
        """What the total lacks, in whole sentences."""
        lacks = [f"{wording.count(self.unpriced, 'line')} with no price"] if self.unpriced else []
        lacks += [wording.count(len(self.left_out), "item") + " of the project"] if self.left_out else []
        return (f"It leaves out {' and '.join(lacks)}. " if lacks else "") + "It has no tax or delivery."


def sees_prices(user: User | AnonymousUser | None) -> bool:
    """Staff always do, and others only once staff have said so."""
    return bool(user and user.is_staff) or PriceSettings.objects.filter(shown_to_visitors=True).exists()


def order_of(checked: Sequence[CheckedItem], options: OrderOptions, units: Units, *, shows_prices: bool) -> Order:
    """What to buy for all of the items that pass. Their offcuts, boxes and bags are shared."""
    demands = list(demands_for(checked, with_fascia=options.fascia))
    skus = list(Sku.objects.filter(part__in={demand.goods.part for demand in demands}))
    lines = sorted(buy(demands, skus, options.waste), key=_place)
    if not shows_prices:
        for sku in skus:
            sku.price = None
    cautions = [text for each in checked for text in _cautions(each)]
    cautions += [_CONNECTORS] if any(line.goods.sale.is_rated for line in lines) else []
    return Order(lines, options, units, shows_prices, left_out(checked), cautions)


def demands_for(checked: Sequence[CheckedItem], *, with_fascia: bool) -> Iterator[Demand]:
    concrete = 0.0
    for outcome in (each.outcome.shown for each in checked if each.outcome):
        entry = next(iter(outcome.entries), None)
        rows = outcome.materials
        concrete += sum(row.volume for row in rows)
        yield from demands_of((row for row in rows if not row.volume), entry, outcome.job.get("species", ""))
        if with_fascia and rows and entry and isinstance(outcome, DeckResult) and outcome.deck:
            yield from fascia_of(outcome.deck, entry.slug)
    yield from demands_of([concrete_mix(concrete, "us")], None)


def _place(line: Line) -> tuple[object, ...]:
    goods = line.goods
    return GROUPS.index(group_of(goods)), goods.product, goods.part, size_order(goods.size), goods, line.length or 0.0


def _cautions(item: CheckedItem) -> Iterator[str]:
    """A pass that is not whole stays with its materials."""
    if item.outcome and item.outcome.shown.materials:
        for verdict in item.outcome.verdicts:
            if verdict.caveat:
                yield f"{verdict.word}. {item.name} {verdict.caveat}."
        if _leaves_fixings(item.outcome.shown):
            yield f"{item.name} needs fixings for its posts. They must be designed, and are not listed."


def _leaves_fixings(outcome: Outcome) -> bool:
    """A schedule that gives only the load on a post's fixing leaves its design to others."""
    schedule = outcome.answer.installation if isinstance(outcome, AnswerOutcome) else []
    schedule = outcome.installation if isinstance(outcome, DeckResult) else schedule
    return any(line.key.endswith("post_attachment") for line in schedule)
