"""Deliveries wait in the database for a worker, so a slow server holds up no request. They go by mail or webhook."""

import logging
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.db import transaction
from django.db.models import Model, QuerySet
from django.utils import timezone
from django.utils.text import capfirst

from apps.common.http.logs import logged_under

logger = logging.getLogger(__name__)

MAX_ATTEMPTS = 8
FIRST_WAIT = timedelta(minutes=1)
BATCH = 100
# For a last attempt whose worker dies. They are few, in case it is the delivery that kills the worker.
SPARE_ATTEMPTS = 3


@dataclass(frozen=True)
class Policy:
    """How one sort of delivery is retried."""

    name: str
    waits: tuple[timedelta, ...]  # After each failed attempt but the last.
    lease: timedelta  # How long an attempt may go unsettled before it is taken to have been cut short.
    log_level: int = logging.ERROR

    @property
    def attempts(self) -> int:
        return len(self.waits) + 1


EMAIL = Policy("an email", tuple(FIRST_WAIT * 2**each for each in range(MAX_ATTEMPTS - 1)), lease=FIRST_WAIT)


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
    """Sends each email that is due, in turn, and schedules another attempt after a fault that may pass."""
    for row in due(rows)[:BATCH]:
        if not claim(rows, row, EMAIL):
            continue
        try:
            with logged_under(row.request_id):
                send(row)
        except NotDelivered as fault:
            settle(rows, row, EMAIL, fault)
            if isinstance(fault, TransportDown):
                return  # The other rows would only use up their attempts.
        else:
            settle(rows, row, EMAIL, None)


def due(rows: QuerySet[Any]) -> QuerySet[Any]:
    """Those that are to be sent now, oldest first. A row has `attempts`, `due_at`, `sent_at` and `request_id`."""
    return rows.filter(due_at__lte=timezone.now()).order_by("due_at")


def claim(rows: QuerySet[Any], row: Any, policy: Policy, **fields: object) -> bool:
    """Takes a row for one attempt, and stores `fields` on it. Of the workers that try at once, one succeeds.

    The row falls due again when the lease ends, so an attempt that is never settled is repeated, even the last.
    """
    unclaimed = rows.filter(pk=row.pk, attempts=row.attempts, due_at=row.due_at)
    if row.attempts >= policy.attempts + SPARE_ATTEMPTS:
        if unclaimed.update(due_at=None):
            with logged_under(row.request_id):
                logger.error("Gave up on %s (%s), whose last attempts were all cut short.", policy.name, row)
        return False
    row.attempts, row.due_at = row.attempts + 1, timezone.now() + policy.lease
    return bool(unclaimed.update(attempts=row.attempts, due_at=row.due_at, **fields))


def settle(rows: QuerySet[Any], row: Any, policy: Policy, fault: NotDelivered | None, **fields: object) -> None:
    """Stores how a claimed attempt ended, with `fields`. A row that has since been queued afresh stays queued."""
    now, what = timezone.now(), f"{policy.name} ({row})"
    with logged_under(row.request_id):
        if fault is None:
            rows.filter(pk=row.pk, attempts__gte=row.attempts).update(due_at=None, sent_at=now, **fields)
            logger.info("%s was sent.", capfirst(what))
            return
        if fields:  # A row that was called off during the attempt still shows how that ended.
            rows.filter(pk=row.pk, attempts=row.attempts, due_at=None, sent_at=None).update(**fields)
        held = rows.filter(pk=row.pk, due_at=row.due_at)
        if isinstance(fault, Undeliverable):
            held.update(due_at=None, **fields)
            logger.log(policy.log_level, "%s was refused, and will not be tried again: %s", capfirst(what), fault)
        else:
            held.update(
                due_at=now + policy.waits[row.attempts - 1] if row.attempts < policy.attempts else None, **fields
            )
            words = "Attempt %s of %s to send %s failed: %s"
            logger.log(policy.log_level, words, row.attempts, policy.attempts, what, fault)
