"""Short ways to stock a yard and to ask for an order."""

from decimal import Decimal

from apps.orders.models import OrderOptions, Sku
from apps.orders.ordering import order_of
from apps.projects.checking import check_item
from apps.projects.editing import add_item
from apps.projects.models import Project

FENCE = {
    "product": "wood-fence",
    "question": "layout",
    "inputs": {"height": "6 ft", "length": "40 ft", "wind_load": "15 psf"},
}


def sku(part, price=None, **facts):
    return Sku(part=part, price=price and Decimal(price), **facts)


def project_of(*items, **details):
    project = Project(**details)
    for item in items:
        add_item(project, item)
    project.save()
    return project


def order_for(*items, units="us", **options):
    checked = [check_item(item, {}, units) for item in items]
    return order_of(checked, OrderOptions(**{"waste": 0} | options), units, shows_prices=True)


def lines_for(order, part):
    return [line for line in order.lines if part in line.parts]


def changed(item, **inputs):
    return item | {"inputs": {name: text for name, text in (item["inputs"] | inputs).items() if text}}
