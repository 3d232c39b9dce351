"""Queuing webhooks, sending one again, calling them off and forgetting them."""

from datetime import timedelta
from typing import Any

from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.utils import timezone

from apps.common.http.logs import request_id
from apps.notifications.webhooks import event_types
from apps.notifications.webhooks.endpoints import Refused, listening
from apps.notifications.webhooks.models import Delivery, Endpoint

KEPT_DAYS = 30


def subscribers(accounts: QuerySet[User], event_type: event_types.EventType) -> list[Endpoint]:
    """These accounts' endpoints that asked for this type of event."""
    theirs = listening().filter(user__in=accounts).select_related("user")
    return [endpoint for endpoint in theirs if event_type.name in endpoint.events]


def webhook(endpoint: Endpoint, event_type: event_types.EventType, data: dict[str, Any], **fields: object) -> Delivery:
    """A delivery to record with its event."""
    fields.setdefault("request_id", request_id.get())
    return Delivery(endpoint=endpoint, type=event_type.name, data=data, **fields)


def send_test(endpoint: Endpoint) -> Delivery:
    """Raises Refused."""
    _require_on(endpoint)
    delivery = webhook(endpoint, event_types.TEST, {})
    delivery.save()
    return delivery


def send_again(delivery: Delivery) -> None:
    """Queues it now, under the same id and with a fresh set of attempts. Raises Refused."""
    _require_on(delivery.endpoint)
    afresh = {"due_at": timezone.now(), "attempts": 0, "sent_at": None}
    if not Delivery.objects.filter(pk=delivery.pk, data__isnull=False).update(**afresh):
        raise Refused("This delivery was canceled because its event is out of date, so it cannot be sent again.")
    for name, value in afresh.items():
        setattr(delivery, name, value)


def cancel(deliveries: QuerySet[Delivery]) -> None:
    """Drops the payloads of deliveries that have become untrue, so that none is sent, shown or sent again."""
    deliveries.update(data=None, due_at=None)


def purge() -> None:
    """Deletes old deliveries. One that was sent again late is kept until its attempts are over."""
    old = Delivery.objects.filter(created_at__lte=timezone.now() - timedelta(days=KEPT_DAYS))
    old.exclude(due_at__isnull=False, endpoint__in=listening()).delete()


def _require_on(endpoint: Endpoint) -> None:
    if endpoint.switched_off:
        advice = "" if endpoint.switched_off == Endpoint.Off.STAFF else " Switch it on first."
        raise Refused(f"This webhook is off. {endpoint.get_switched_off_display()}{advice}")
