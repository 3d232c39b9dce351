"""Adding an account's endpoints, and switching them off and on."""

from collections.abc import Collection

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet

from apps.notifications.webhooks import event_types
from apps.notifications.webhooks.models import Delivery, Endpoint

MOST_PER_ACCOUNT = 10


class Refused(Exception):
    """Its message tells the account why."""


@transaction.atomic
def add(account: User, url: str, events: Collection[str]) -> Endpoint:
    """Adds an endpoint whose URL has passed `addresses.check_url`. Raises Refused."""
    # Holding the account makes requests that arrive together count in turn.
    User.objects.select_for_update(no_key=True).filter(pk=account.pk).first()
    if account.webhooks.count() >= MOST_PER_ACCOUNT:
        raise Refused(f"An account can have up to {MOST_PER_ACCOUNT} webhooks. Delete one first.")
    return account.webhooks.create(url=url, events=[name for name in event_types.names() if name in events])


def listening() -> QuerySet[Endpoint]:
    """The endpoints that may be sent to."""
    return Endpoint.objects.filter(switched_off="", user__is_active=True)


@transaction.atomic
def switch_off(endpoints: QuerySet[Endpoint], reason: Endpoint.Off) -> int:
    """Stops these, and gives up what was waiting for them. No other reason replaces the staff's."""
    Delivery.objects.filter(endpoint__in=endpoints, due_at__isnull=False).update(due_at=None)
    return endpoints.exclude(switched_off=Endpoint.Off.STAFF).update(switched_off=reason)


def switch_on(endpoint: Endpoint) -> None:
    """For its own account, which cannot undo what staff did. Raises Refused."""
    if not Endpoint.objects.filter(pk=endpoint.pk).exclude(switched_off=Endpoint.Off.STAFF).update(switched_off=""):
        raise Refused("This site's staff switched this webhook off, and only they can switch it on.")
    endpoint.switched_off = ""
