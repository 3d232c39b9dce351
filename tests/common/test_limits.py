import itertools
from ipaddress import ip_network
from types import SimpleNamespace

import pytest

from apps.accounts.keys import create_key
from apps.common.limits import middleware
from apps.notifications import mail
from tests.support.problems import problem_of
from tests.support.smoke import ORDER

PING = "/api/v1/ping/"
pytestmark = pytest.mark.django_db


def statuses(client, *requests):
    """The status of a ping with each set of WSGI variables."""
    return [client.get(PING, **variables).status_code for variables in requests]


def post(client, path, body):
    return client.post(path, body, content_type="application/json")


def test_the_api_refuses_with_a_problem_and_says_how_long_to_wait(client, rate_limits):
    rate_limits(lookups=2)
    assert statuses(client, {}, {}) == [200, 200]
    refused = client.get(PING)
    assert f"Try again in {refused['Retry-After']} seconds" in problem_of(refused, 429)["detail"]
    assert 0 < int(refused["Retry-After"]) <= 60
    assert statuses(client, {"REMOTE_ADDR": "192.0.2.2"}) == [200]


@pytest.mark.parametrize("path", ["/api/v1/schema/", "/api/v1/docs/"])
def test_the_schema_and_its_browser_count_as_one_look_up(client, rate_limits, path):
    rate_limits(lookups=2)
    assert [client.get(path).status_code for _ in range(2)] == [200, 200]
    assert problem_of(refused := client.get(path), 429) and int(refused["Retry-After"]) > 0


def test_pages_share_the_limit_and_probes_are_outside_it(client, rate_limits):
    rate_limits(lookups=1)
    assert client.get(PING).status_code == 200
    refused = client.get("/account/sign-in/")
    assert (refused.status_code, refused["Content-Type"]) == (429, "text/html; charset=utf-8")
    assert "Too many look-ups" in refused.text and int(refused["Retry-After"]) > 0
    assert client.get("/health/").status_code == 200


def test_a_key_raises_the_limit_and_more_keys_or_addresses_do_not(client, rate_limits, settings, dealer):
    settings.SPANWISE_RATES = settings.SPANWISE_RATES | {"lookups": (1, 3, 60)}
    first, second = ({"HTTP_AUTHORIZATION": f"Bearer {create_key(dealer, name)[1]}"} for name in "ab")
    assert statuses(client, {}, {}) == [200, 429]
    assert statuses(client, first, first, second, second | {"REMOTE_ADDR": "192.0.2.2"}) == [200, 200, 200, 429]


def test_wrong_keys_are_limited(client, rate_limits):
    rate_limits(lookups=2)
    assert statuses(client, *({"HTTP_AUTHORIZATION": f"Bearer {n}"} for n in range(3))) == [401, 401, 429]


@pytest.mark.parametrize("proxies", [[], [ip_network("10.0.0.0/8")]])
@pytest.mark.parametrize("header", ["HTTP_X_FORWARDED_FOR", "HTTP_X_REAL_IP", "HTTP_FORWARDED"])
def test_a_forged_forwarding_header_dodges_nothing(client, rate_limits, settings, proxies, header):
    settings.SPANWISE_TRUSTED_PROXIES = proxies
    rate_limits(lookups=1)
    assert statuses(client, {header: "192.0.2.1"}, {header: "192.0.2.2"}) == [200, 429]


def test_behind_a_proxy_the_client_is_the_address_that_the_proxy_saw(client, rate_limits, settings):
    settings.SPANWISE_TRUSTED_PROXIES = [ip_network("127.0.0.1"), ip_network("10.0.0.0/8")]
    rate_limits(lookups=1)
    same = ["192.0.2.1", "198.51.100.9, 192.0.2.1", "10.0.0.7, 192.0.2.1, 10.0.0.5", "192.0.2.1:80", "::ffff:192.0.2.1"]
    chains = ({"HTTP_X_FORWARDED_FOR": chain} for chain in [*same, "192.0.2.2"])
    assert statuses(client, *chains) == [200, 429, 429, 429, 429, 200]


def test_an_ipv6_subscriber_is_one_caller(client, rate_limits):
    rate_limits(lookups=1)
    addresses = ({"REMOTE_ADDR": address} for address in ("2001:db8::1", "2001:db8::2:2", "2001:db8:0:1::1"))
    assert statuses(client, *addresses) == [200, 429, 200]


def test_a_batch_counts_by_its_size(client, rate_limits, catalog):
    rate_limits(lookups=10)
    item = {"product": "trex-select-2x6", "question": "allowable-span", "inputs": {"snow_load": "300 psf"}}
    assert post(client, "/api/v1/batch/", {"requests": [item] * 7}).status_code == 200
    problem_of(post(client, "/api/v1/batch/", {"requests": [item] * 4}), 429)
    # The refused batch cost one.
    assert statuses(client, {}, {}, {}) == [200, 200, 429]


def test_a_caller_is_charged_for_processor_time_on_any_route(client, rate_limits, monkeypatch):
    rate_limits(work=250)
    clock = itertools.count(step=0.1)
    monkeypatch.setattr(middleware, "time", SimpleNamespace(thread_time=lambda: next(clock)))
    assert [client.get(path).status_code for path in (PING, "/account/sign-in/", PING)] == [200] * 3
    assert "Too many large requests" in problem_of(client.get(PING), 429)["detail"]
    assert client.get("/account/sign-in/").status_code == 429
    assert statuses(client, {"REMOTE_ADDR": "192.0.2.2"}) == [200]


def test_reports_and_their_emails_have_limits_of_their_own(client, rate_limits, catalog):
    rate_limits(reports=2, emails=1)
    emailed = ORDER | {"email": "contractor@example.com"}
    replies = [post(client, "/api/v1/reports/", order) for order in (emailed, emailed, ORDER, ORDER)]
    assert [reply.status_code for reply in replies] == [202, 429, 202, 429]
    assert "Too many emails" in replies[1].json()["detail"]
    assert "Too many reports" in replies[3].json()["detail"]
    assert statuses(client, {}) == [200]


@pytest.mark.parametrize("path", ["/account/sign-in/", "/admin/login/", "/account/sign-up/", "/account/password/"])
def test_every_door_shares_the_limit_on_attempts(client, rate_limits, dealer, path):
    rate_limits(sign_in=2)
    for _ in range(2):
        assert client.post("/account/sign-in/", {"username": dealer.email, "password": "wrong"}).status_code == 200
    refused = client.post(path, {"username": dealer.email, "password": "cedar and larch"})
    assert refused.status_code == 429 and "Try again in 10 minutes" in refused.text
    assert client.get(path).status_code in (200, 302)


def test_reset_emails_are_limited(client, rate_limits, dealer, mailoutbox):
    rate_limits(emails=1)
    replies = [client.post("/account/password/reset/", {"email": dealer.email}) for _ in range(2)]
    assert [reply.status_code for reply in replies] == [302, 429]
    mail.send_queued()
    assert len(mailoutbox) == 1


@pytest.mark.slow
def test_a_counter_of_dealers_typing_never_meets_the_limit(client, rate_limits, settings, catalog):
    """Four dealers behind one address, each sending a request with every one of ten keys a second, without a pause."""
    keystrokes = 4 * 10 * settings.SPANWISE_RATES["lookups"][2]
    assert set(statuses(client, *[{}] * (keystrokes - 20))) == {200}
    for load in range(100, 120):
        assert (
            client.get("/", {"kind": "decking", "snow_load": load}, headers={"HX-Request": "true"}).status_code == 200
        )
