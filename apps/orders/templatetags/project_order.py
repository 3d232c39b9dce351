"""What a project's page shows of its order list."""

import logging
from collections.abc import Sequence

from django import template
from django.db import Error as DatabaseFault
from django.http import HttpRequest

from apps.orders.models import OrderOptions, Sku
from apps.orders.ordering import Order, order_of, sees_prices
from apps.projects.checking import CheckedItem
from apps.projects.models import Project

logger = logging.getLogger(__name__)
register = template.Library()


@register.simple_tag
def priced_order(request: HttpRequest, project: Project, items: Sequence[CheckedItem]) -> Order | None:
    """The order, if it has a total that this visitor may see. A fault in it must not lose the project's page."""
    if not (Sku.objects.exclude(price=None).exists() and sees_prices(request.user)):
        return None
    try:
        order = order_of(items, OrderOptions.of(project), project.unit_system, shows_prices=True)
    except DatabaseFault:
        raise
    except Exception:
        logger.exception("An order list could not be worked out.")
        return None
    return order if order.total is not None else None
