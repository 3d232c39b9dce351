import base64
import json

import pytest
from django.contrib.auth.models import User
from jsonschema import Draft202012Validator

from apps.notifications.webhooks import outbox
from apps.notifications.webhooks.models import Delivery, Endpoint
from config.schema import SCHEMA
from tests.contract.test_schema import strict
from tests.notifications.webhooks.support import send_due
from tests.support.problems import problem_of

WEBHOOKS = "/api/v1/webhooks/"


def create(api, **body):
    return api.post(WEBHOOKS, {"url": "https://hooks.test/in"} | body, "application/json")


def routes(delivery):
    own, its = f"{WEBHOOKS}{delivery.endpoint_id}/", f"deliveries/{delivery.pk}/"
    reading = [("GET", own + path) for path in ("", "deliveries/", its)]
    return [*reading, *(("POST", own + path) for path in ("test/", "switch-on/", f"{its}resend/")), ("DELETE", own)]


def test_create_list_and_delete_with_the_secret_shown_once(api):
    reply = create(api)
    made = reply.json()
    assert (reply.status_code, reply["Cache-Control"], len(made["events"])) == (201, "private, no-store", 5)
    prefix, _, key = made.pop("secret").partition("_")
    assert (prefix, len(base64.b64decode(key, validate=True))) == ("whsec", 32)
    assert api.get(WEBHOOKS).json()["results"] == [made] == [api.get(reply["Location"]).json()]
    assert api.delete(reply["Location"]).status_code == 204
    assert api.get(WEBHOOKS).json()["count"] == 0


def test_events_can_be_chosen(api):
    chosen = create(api, events=["report.sealed", "report.issued", "report.sealed"]).json()["events"]
    assert chosen == ["report.issued", "report.sealed"]


@pytest.mark.parametrize(
    ("body", "name", "cause"),
    [
        ({"url": "https://127.0.0.1/"}, "url", "private or local"),
        ({"url": "https://hooks.test/" + "a" * 2000}, "url", "2000"),
        ({"url": "https://hooks.test/\0"}, "url", "whole URL"),
        ({"url": None}, "url", "null"),
        ({"events": []}, "events", "empty"),
        ({"events": ["report.made"]}, "events.0", "report.issued"),
        ({"secret": "whsec_mine"}, "secret", "no such field"),
    ],
)
def test_a_bad_request_names_its_cause(api, body, name, cause):
    assert cause in " ".join(problem_of(create(api, **body), 400)["errors"][name])
    assert not Endpoint.objects.exists()


def test_an_account_has_only_so_many(api, api_of):
    assert [create(api).status_code for _ in range(10)] == [201] * 10
    assert "up to 10" in problem_of(create(api), 409)["detail"]
    assert create(api_of(User.objects.create_user("other"))).status_code == 201


def test_every_route_needs_the_accounts_own_key(client, api_of, dealer, endpoint, listen):
    delivery = outbox.send_test(endpoint)
    other = api_of(stranger := User.objects.create_user("stranger", is_superuser=True))
    client.force_login(dealer)
    for method, path in [("GET", WEBHOOKS), ("POST", WEBHOOKS), *routes(delivery)]:
        assert "API key" in problem_of(client.generic(method, path), 401)["detail"]
    for method, path in routes(delivery):
        problem_of(other.generic(method, path), 404)
    assert other.get(WEBHOOKS).json()["count"] == 0
    problem_of(other.post(f"{WEBHOOKS}{listen(stranger).pk}/deliveries/{delivery.pk}/resend/"), 404)


def test_a_failed_delivery_is_listed_and_sent_again(api, endpoint, receiver):
    receiver.answers.append(307)
    test = api.post(f"{WEBHOOKS}{endpoint.pk}/test/")
    assert (test.status_code, test.json()["status"], test.json()["last_attempt"]) == (202, "pending", None)
    send_due()
    (failed,) = api.get(f"{WEBHOOKS}{endpoint.pk}/deliveries/").json()["results"]
    assert (failed["status"], failed["next_attempt_at"], failed["last_attempt"]["http_status"]) == ("failed", None, 307)
    assert "Redirects are not followed" in failed["last_attempt"]["detail"]
    assert api.post(f"{test['Location']}resend/").json()["status"] == "pending"
    send_due()
    assert api.get(test["Location"]).json()["status"] == "delivered"
    sent = [(request.id, request.verified(endpoint.secret)) for request in receiver.received]
    assert sent == [(failed["id"], failed["payload"])] * 2


@pytest.mark.parametrize(("reason", "status", "left"), [("gone", 200, ""), ("staff", 409, "staff")])
def test_an_account_can_switch_on_what_staff_did_not_switch_off(api, endpoint, reason, status, left):
    Endpoint.objects.update(switched_off=reason)
    assert "is off" in problem_of(api.post(f"{WEBHOOKS}{endpoint.pk}/test/"), 409)["detail"]
    assert api.post(f"{WEBHOOKS}{endpoint.pk}/switch-on/").status_code == status
    assert Endpoint.objects.get().switched_off == left


def test_tests_and_resends_share_a_rate_limit(api, endpoint, rate_limits, settings):
    settings.SPANWISE_RATES = settings.SPANWISE_RATES | {"saves": (2, 2, 3600)}
    test = f"{WEBHOOKS}{endpoint.pk}/test/"
    resend = f"{api.post(test)['Location']}resend/"
    assert [api.post(path).status_code for path in (resend, resend, test)] == [202, 429, 429]
    assert Delivery.objects.count() == 1


def test_the_schema_describes_each_reply_and_payload(api, dealer, receiver, marked_issued):
    components = strict(json.loads(SCHEMA.read_text(encoding="utf-8"))["components"])

    def problems(name, body):
        validator = Draft202012Validator({"$ref": f"#/components/schemas/{name}", "components": components})
        return [error.message for error in validator.iter_errors(body)]

    made = create(api, url=receiver.url).json()
    marked_issued(account=dealer)
    api.post(f"{WEBHOOKS}{made['id']}/test/")
    send_due()
    assert problems("NewWebhook", made) == problems("WebhookPage", api.get(WEBHOOKS).json()) == []
    assert problems("WebhookDeliveryPage", api.get(f"{WEBHOOKS}{made['id']}/deliveries/").json()) == []
    assert [problems("WebhookEvent", json.loads(request.body)) for request in receiver.received] == [[], []]


def test_a_filter_that_does_not_exist_is_refused(api, endpoint):
    for address in (WEBHOOKS, f"{WEBHOOKS}{endpoint.pk}/deliveries/"):
        assert list(problem_of(api.get(address, {"status": "delivered"}), 400)["errors"]) == ["status"]
        assert api.get(address, {"page": 1}).status_code == 200
