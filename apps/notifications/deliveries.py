"""Deliveries wait in the database for a worker, so a slow server holds up no request. `mail.py` is their transport."""

import logging
from collections.abc import Callable, Iterable
from datetime import timedelta
from typing import Any

from django.db import transaction
from django.db.models import Model, QuerySet
from django.utils import timezone

from apps.common.http.logs import logged_under

logger = logging.getLogger(__name__)

MAX_ATTEMPTS = 8
FIRST_WAIT = timedelta(minutes=1)
BATCH = 100


class NotDelivered(Exception):
    """A transport's fault that may pass."""


class Undeliverable(NotDelivered):
    """No later attempt could deliver this one."""


class TransportDown(NotDelivered):
    """Nothing can be delivered for the present."""


@transaction.atomic(savepoint=False)
def record(event: Model, deliveries: Iterable[Model]) -> None:
    """Saves an event with its deliveries. They are sent only if the transaction that is under way commits."""
    for row in (event, *deliveries):
        row.save()


def deliver_due(rows: QuerySet[Any], send: Callable[[Any], None]) -> None:
    """Sends each row that is due, and schedules another attempt after a fault that may pass.

    A row has `attempts`, `due_at`, `sent_at` and `request_id`. Any number of workers may call this at once.
    """
    for row in rows.filter(due_at__lte=timezone.now()).order_by("due_at")[:BATCH]:
        # Putting off the next attempt is what claims this one.
        attempts = row.attempts + 1
        next_attempt = timezone.now() + FIRST_WAIT * 2**row.attempts if attempts < MAX_ATTEMPTS else None
        stored = rows.filter(pk=row.pk)
        if not stored.filter(attempts=row.attempts).update(attempts=attempts, due_at=next_attempt):
            continue
        with logged_under(row.request_id):
            try:
                send(row)
            except Undeliverable as error:
                stored.update(due_at=None)
                logger.error("An email (%s) was refused, and will not be tried again: %s", row, error)
            except NotDelivered as error:
                logger.error("Attempt %s of %s to send an email (%s) failed: %s", attempts, MAX_ATTEMPTS, row, error)
                if isinstance(error, TransportDown):
                    return  # The other rows would only use up their attempts.
            else:
                stored.update(due_at=None, sent_at=timezone.now())
                logger.info("An email (%s) was sent.", row)
