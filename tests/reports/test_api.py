import hashlib
import uuid
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.contrib.auth.models import User
from django.db import connection
from django.test import Client

from apps.accounts.keys import create_key
from apps.jobs.serializers import MAX_LABEL
from apps.projects.details import MAX_ADDRESS, MAX_NAME
from apps.reports import issuing, queue
from apps.reports.models import Report, Snapshot
from apps.reports.orders import MAX_ITEMS
from tests.reports.support import BOARD, DIVIDER, FAILING, LAYOUT, RAIL, SITE, UNRATED, order

URL = "/api/v1/reports/"
pytestmark = pytest.mark.usefixtures("catalog")


def post(client, body, url=URL, address="127.0.0.1", **headers):
    return client.post(url, body, content_type="application/json", headers=headers, REMOTE_ADDR=address)


def bearer(user):
    return {"authorization": f"Bearer {create_key(user, 'test')[1]}"}


def test_a_request_is_accepted_and_its_pdf_follows(client):
    reply = post(client, {"project": {"name": "Lakeside deck"}, "items": [BOARD]})
    assert (reply.status_code, reply.json()["status"], reply.json()["pdf_url"]) == (202, "queued", None)
    location = reply["Location"]
    assert uuid.UUID(reply.json()["id"]).version == 4

    early = client.get(f"{location}pdf/", headers={"accept": "application/pdf"})
    assert (early.status_code, early["Retry-After"], early["Content-Type"]) == (409, "1", "application/problem+json")

    queue.run(reply.json()["id"])
    report, pdf = client.get(location).json(), client.get(f"{location}pdf/", headers={"accept": "application/pdf"})
    assert (report["status"], report["seal"], pdf["Content-Type"]) == ("done", None, "application/pdf")
    assert report["sha256"] == hashlib.sha256(pdf.content).hexdigest()
    assert report["number"] in pdf["Content-Disposition"]


def test_each_item_has_the_verdict_that_the_question_gives(client):
    items = [BOARD, FAILING, UNRATED, LAYOUT]
    report = post(client, order(*items)).json()
    assert [item["status"] for item in report["items"]] == ["ok", "fails", "not_rated", "ok"]
    assert report["verdict"] == "fails"
    for asked, item in zip(items, report["items"], strict=True):
        answer = client.get(f"/api/v1/products/{asked['product']}/{item['question']}/", asked["inputs"]).json()
        assert (item["governing"], item["ratio"]) == (answer["governing"], answer["ratio"])


def test_every_problem_is_named_at_once(client):
    body = {
        "project": {"state": "Atlantis", "adress": "x"},
        "items": [
            {"product": "trex-select-2x6", "inputs": {"snow_lod": "300 psf", "spacing": "20"}},
            {"product": "no-such-board", "inputs": {}},
            {**RAIL, "inputs": RAIL["inputs"] | {"basis": "published"}},
            {**BOARD, "question": "layout"},
        ],
        "paper": "foolscap",
    }
    reply = post(client, body)
    assert (reply.status_code, reply["Content-Type"]) == (400, "application/problem+json")
    assert set(reply.json()["errors"]) >= {
        *("project.name", "project.state", "project.adress", "paper"),
        *("items.0.inputs.snow_lod", "items.0.inputs.spacing", "items.1.product"),
        *("items.2.inputs.basis", "items.3.question"),
    }
    assert not Report.objects.exists()


@pytest.mark.parametrize(
    ("field", "limit", "body"),
    [
        ("project.name", MAX_NAME, lambda n: order(name="x" * n)),
        ("project.address", MAX_ADDRESS, lambda n: order() | {"project": {"name": "a", "address": "x" * n}}),
        ("items.0.label", MAX_LABEL, lambda n: order(BOARD | {"label": "x" * n})),
        ("items", MAX_ITEMS, lambda n: order(*[BOARD] * n)),
    ],
)
def test_a_limit_is_allowed_and_past_it_is_refused(client, field, limit, body):
    assert post(client, body(limit)).status_code == 202
    assert str(limit) in post(client, body(limit + 1)).json()["errors"][field][0]


def test_too_much_working_is_refused_and_fits_as_a_summary(client):
    assert "up to 1,000" in post(client, order(*[DIVIDER] * 8)).json()["errors"]["detail"][0]
    assert post(client, order(*[DIVIDER] * 8, detail="summary")).status_code == 202


@pytest.mark.parametrize("junk", [None, 7, 1e300, True, "text", "\x00", [], [None], [[]], {}, {"\x00": {}}], ids=repr)
def test_a_value_of_the_wrong_shape_is_a_400_anywhere(client, junk):
    inputs = BOARD["inputs"]
    bodies = [
        order() | {"project": junk},
        order() | {"items": junk},
        order() | {"items": [junk]},
        order(BOARD | {"inputs": junk}),
        order(BOARD | {"product": junk}),
        order(BOARD | {"question": junk}),
        order(BOARD | {"inputs": inputs | {"spacing": junk}}),
        order(BOARD | {"inputs": inputs | {"units": junk}}),
        *(order() | {name: junk} for name in ("units", "paper", "email", "revises")),
        *([] if isinstance(junk, str) else [junk]),
    ]
    for body in bodies:
        assert post(client, body).status_code == 400, body


def test_a_bare_number_keeps_its_items_units_in_a_report_of_the_other_system(client):
    metric = {"product": "trex-select-2x6", "inputs": {"snow_load": 14, "spacing": "500 mm", "units": "si"}}
    alone, mixed = (post(client, body).json() for body in (order(metric), order(metric, units="us")))
    assert alone["items"][0]["ratio"] == mixed["items"][0]["ratio"] > 0.4
    assert [Report.objects.get(pk=report["id"]).order["units"] for report in (alone, mixed)] == ["si", "us"]


def test_items_with_different_wind_speeds_get_a_warning(client):
    calmer = LAYOUT | {"inputs": LAYOUT["inputs"] | SITE | {"wind_speed": "100 mph"}}
    assert post(client, order(LAYOUT, LAYOUT)).json()["warnings"] == []
    assert "one site" in post(client, order(LAYOUT, calmer)).json()["warnings"][0]


def test_the_same_key_and_body_give_the_same_report_and_another_body_is_refused(client):
    key = {"idempotency-key": str(uuid.uuid4())}
    first = post(client, order(), **key)
    reordered = dict(reversed(order().items()))
    again = post(client, reordered, address="192.0.2.9", **key)
    assert (again.status_code, again.json()["id"]) == (202, first.json()["id"])
    other = post(client, order(name="Another"), **key)
    assert other.status_code == 422
    assert first.json()["id"] not in other.content.decode()
    assert Report.objects.count() == 1


def test_a_key_never_hands_over_another_callers_report(client, contractor):
    short, long = {"idempotency-key": "1"}, {"idempotency-key": str(uuid.uuid4())}
    replies = [
        post(client, order(), **short),
        post(client, order(), address="192.0.2.9", **short),
        post(client, order(), **long),
        post(client, order(), **long, **bearer(contractor)),
    ]
    assert len({reply.json()["id"] for reply in replies}) == 4


@pytest.mark.parametrize("key", ["", "k" * 256, "clé"])
def test_a_malformed_key_is_refused(client, key):
    assert "Idempotency-Key" in post(client, order(), **{"idempotency-key": key}).json()["errors"]


def racing(monkeypatch, requests):
    """Holds each request, after its checks and before its write, until all have got that far."""
    barrier, freeze = Barrier(len(requests), timeout=30), issuing.freeze_package
    monkeypatch.setattr(issuing, "freeze_package", lambda *arguments: (barrier.wait(), freeze(*arguments))[1])

    def send(request):
        try:
            return post(Client(), request[0], **request[1])
        finally:
            connection.close()

    with ThreadPoolExecutor(len(requests)) as pool:
        return list(pool.map(send, requests))


@pytest.mark.django_db(transaction=True)
def test_a_race_on_one_key_makes_one_report(monkeypatch):
    replies = racing(monkeypatch, [(order(), {"idempotency-key": "raced"})] * 6)
    assert {(reply.status_code, reply.json()["id"]) for reply in replies} == {(202, str(Report.objects.get().pk))}
    assert Snapshot.objects.count() == 1


@pytest.mark.django_db(transaction=True)
def test_a_race_on_one_key_with_two_bodies_refuses_the_loser(monkeypatch):
    replies = racing(monkeypatch, [(order(name=name), {"idempotency-key": "raced"}) for name in "AB"])
    assert sorted(reply.status_code for reply in replies) == [202, 422]


@pytest.mark.django_db(transaction=True)
def test_a_race_to_revise_makes_one_revision(monkeypatch, queued):
    replies = racing(monkeypatch, [(order(revises=str(queued().pk)), {})] * 3)
    assert sorted(reply.status_code for reply in replies) == [202, 409, 409]


def test_a_revision_keeps_the_number_and_gets_its_own_link(client):
    first = post(client, order()).json()
    second = post(client, order(RAIL, revises=first["id"], change="A rail instead.")).json()
    assert (second["number"], second["revision"]) == (first["number"], 1)
    assert client.get(f"{URL}{first['id']}/").json()["superseded_by"] == second["id"] != first["id"]
    assert post(client, order(revises=first["id"])).status_code == 409
    assert "revises" in post(client, order(revises=str(uuid.uuid4()))).json()["errors"]


def test_an_account_lists_and_changes_only_its_own_reports(client, contractor):
    mine, stranger = bearer(contractor), bearer(User.objects.create_user("stranger"))
    report = post(client, order(), **mine).json()
    post(client, order())
    assert [row["id"] for row in client.get(URL, headers=mine).json()["results"]] == [report["id"]]
    assert client.get(URL, headers=stranger).json()["results"] == []
    assert client.get(URL).status_code == 401
    for others in ({}, stranger):
        assert post(client, order(revises=report["id"]), **others).status_code == 403
        assert post(client, {}, f"{URL}{report['id']}/review/", **others).status_code == 403
    assert post(client, order(revises=report["id"]), **mine).status_code == 202


def test_a_report_is_not_found_by_its_number_or_a_guess(client, marked_issued):
    report = marked_issued()
    for name in (report.number, uuid.uuid4(), 1):
        assert client.get(f"{URL}{name}/").status_code == client.get(f"{URL}{name}/pdf/").status_code == 404


def test_reports_are_limited_but_mistakes_replays_and_polls_are_not(client, rate_limits):
    rate_limits(reports=1)
    key = {"idempotency-key": "once"}
    assert post(client, order(name="")).status_code == 400
    first = post(client, order(), **key)
    assert post(client, order(), **key).status_code == 202
    assert client.get(first["Location"]).status_code == 200
    refused = post(client, order())
    assert (refused.status_code, int(refused["Retry-After"]) > 0) == (429, True)


def test_emails_have_a_limit_of_their_own(client, rate_limits):
    rate_limits(emails=1)
    statuses = [post(client, order(email=email)).status_code for email in ("a@example.com", "b@example.com", "")]
    assert statuses == [202, 429, 202]


def test_review_is_asked_for_and_refused_with_the_reason(client, marked_issued):
    assert post(client, {"note": "Permit."}, f"{URL}{marked_issued().pk}/review/").json()["review"] == "requested"
    refused = post(client, {}, f"{URL}{marked_issued(FAILING).pk}/review/")
    assert refused.status_code == 409
    assert "Item 1, Trex Select 2x6, fails." in refused.json()["detail"]
