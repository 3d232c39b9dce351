"""What `apps.common.mail.send_due` offered, over the one sender."""

from collections.abc import Callable
from typing import Any

from apps.notifications import deliveries, mail


def send_due(rows: Any, compose: Callable[[Any], Any]) -> None:
    deliveries.deliver_due(rows, lambda row: mail.send(compose(row)))
