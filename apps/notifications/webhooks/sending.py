"""A worker's part. One thread keeps the books in the database, and each attempt waits on a thread of its own."""

import logging
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import replace
from datetime import timedelta
from http import HTTPStatus
from uuid import UUID

from django.utils import timezone

from apps.common.api.json import dumps
from apps.common.repeating import Repeater
from apps.notifications import deliveries
from apps.notifications.webhooks import endpoints, event_types, transport
from apps.notifications.webhooks.models import Delivery, Endpoint

POLL_SECONDS = 1
# An endpoint has one attempt at a time, so it takes several accounts' dead receivers to fill these.
MOST_AT_ONCE = 64
RETRIED = deliveries.Policy(
    "a webhook",
    waits=(
        *(timedelta(seconds=seconds) for seconds in (5, 30)),
        *(timedelta(minutes=minutes) for minutes in (5, 30)),
        *(timedelta(hours=hours) for hours in (2, 6, 12, 24, 24)),
    ),
    lease=timedelta(seconds=2 * transport.TIME_LIMIT_SECONDS),
    log_level=logging.WARNING,  # A receiver's fault is not the operator's to mend.
)
TRIED_ONCE = replace(RETRIED, waits=())


class Sender(Repeater):
    """Sends the webhooks that are due. Any number of workers may each run one."""

    def __init__(self) -> None:
        super().__init__("webhook sender", self.step, seconds=POLL_SECONDS)
        self.threads = ThreadPoolExecutor(MOST_AT_ONCE, "webhook")
        self.under_way: dict[UUID, tuple[Delivery, Future[transport.Attempt]]] = {}

    def step(self) -> None:
        """Records the attempts that have ended, and starts others. It never waits for a receiver."""
        for endpoint_id, (delivery, attempt) in list(self.under_way.items()):
            if attempt.done():
                del self.under_way[endpoint_id]
                _settle(delivery, attempt.result())
        waiting = deliveries.due(Delivery.objects.all()).values("endpoint")
        idle = endpoints.listening().filter(pk__in=waiting).exclude(pk__in=list(self.under_way))
        for endpoint in idle.order_by("tried_at")[: MOST_AT_ONCE - len(self.under_way)]:
            self._start_next(endpoint)

    def _start_next(self, endpoint: Endpoint) -> None:
        now, delivery = timezone.now(), deliveries.due(endpoint.deliveries.all()).first()
        begun = {"attempted_at": now, "result": Delivery.Result.UNFINISHED, "http_status": None}
        if not (delivery and deliveries.claim(Delivery.objects.all(), delivery, _policy(delivery), **begun)):
            return
        body = dumps(delivery.payload).decode()
        attempt = self.threads.submit(transport.post, endpoint.url, endpoint.secret, str(delivery.pk), body)
        self.under_way[endpoint.pk] = delivery, attempt
        attempt.add_done_callback(lambda _: self.wake())
        Endpoint.objects.filter(pk=endpoint.pk).update(tried_at=now)


def _policy(delivery: Delivery) -> deliveries.Policy:
    return TRIED_ONCE if delivery.type == event_types.TEST.name else RETRIED


def _settle(delivery: Delivery, attempt: transport.Attempt) -> None:
    status = attempt.http_status
    fault: deliveries.NotDelivered | None = None
    if status == HTTPStatus.GONE:
        fault = deliveries.Undeliverable(attempt.cause)
    elif status is None or not 200 <= status < 300:
        fault = deliveries.NotDelivered(attempt.cause)
    deliveries.settle(
        Delivery.objects.all(), delivery, _policy(delivery), fault, result=attempt.result, http_status=status
    )
    if status == HTTPStatus.GONE:
        endpoints.switch_off(Endpoint.objects.filter(pk=delivery.endpoint_id), Endpoint.Off.GONE)
