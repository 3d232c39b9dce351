from ipaddress import ip_network

import pytest
from django.contrib.auth.models import User
from django.test import Client

from apps.accounts.keys import create_key
from apps.notifications.webhooks import addresses, endpoints, event_types, outbox
from apps.reports.webhooks import TYPES
from tests.accounts.support import PASSWORD
from tests.notifications.webhooks.support import Receiver
from tests.reports.conftest import *  # noqa: F403


@pytest.fixture(autouse=True)
def names(monkeypatch):
    """Stands in for the resolver, so that no test can look up or reach another machine."""
    known = {"hooks.test": ["127.0.0.1"]}
    monkeypatch.setattr(addresses, "look_up", lambda host: known.get(host, []))
    return known


@pytest.fixture
def loopback_allowed(settings):
    settings.SPANWISE_WEBHOOK_NETWORKS = [ip_network("127.0.0.0/8")]


@pytest.fixture
def receiver(loopback_allowed):
    with Receiver() as server:
        yield server


@pytest.fixture
def dealer(db):
    return User.objects.create_user("dealer", "dealer@example.com", PASSWORD)


@pytest.fixture
def listen(receiver):
    return lambda account, url=receiver.url, events=None: endpoints.add(account, url, events or event_types.names())


@pytest.fixture
def endpoint(listen, dealer):
    return listen(dealer)


@pytest.fixture
def queue_for():
    """Queues a delivery that is retried, with no report behind it."""

    def make(endpoint, **fields):
        delivery = outbox.webhook(endpoint, TYPES["issued"], {}, **fields)
        delivery.save()
        return delivery

    return make


@pytest.fixture
def api_of():
    return lambda account: Client(headers={"Authorization": f"Bearer {create_key(account, 'Tests')[1]}"})


@pytest.fixture
def api(api_of, dealer):
    return api_of(dealer)
