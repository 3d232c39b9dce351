"""A POST that creates something is safe to repeat. The reports' tests cover their own routes."""

import json
import uuid
from concurrent.futures import ThreadPoolExecutor
from ipaddress import ip_network

import pytest
from django.contrib.auth.models import User
from django.db import connection
from django.test import Client

from apps.accounts.keys import create_key
from apps.common.models import IdempotencyKey
from apps.datasets.models import Dataset
from apps.projects.api import views
from apps.projects.models import Project
from config.schema import SCHEMA
from tests.datasets.support import FILES, RAIL_TESTS, publish
from tests.projects.site_plans.support import picture
from tests.support.problems import problem_of

PROJECTS = "/api/v1/projects/"
BOARD = {"product": "trex-enhance", "inputs": {"live_load": "40 psf", "spacing": "16 in"}}
KEY = {"Idempotency-Key": str(uuid.UUID(int=27))}

pytestmark = pytest.mark.usefixtures("catalog")


def post(client, address, body, key=KEY, **more):
    return client.post(address, body, "application/json", headers=key, **more)


def client_of(name, **fields):
    _, key = create_key(User.objects.create_user(name, **fields), "Tests")
    return Client(headers={"Authorization": f"Bearer {key}"})


def test_every_post_that_creates_something_takes_a_key():
    changes_or_reads = {"batch", "plan", "exclude", "restore", "publish", "retry", "review", "resend", "switch-on"}
    posts = {path: each["post"] for path, each in json.loads(SCHEMA.read_bytes())["paths"].items() if "post" in each}
    without = {path for path, post in posts.items() if "Idempotency-Key" not in json.dumps(post.get("parameters"))}
    assert {path.split("/")[-2] for path in without} == changes_or_reads


def test_a_repeat_gives_the_same_project_as_it_now_stands(client):
    first = post(client, PROJECTS, {"name": "Yard", "items": [BOARD]})
    client.patch(first["Location"], {"version": 1, "name": "Renamed"}, "application/json")
    again = post(client, PROJECTS, {"items": [BOARD], "name": "Yard"})
    assert (again.status_code, again["Location"], again.json()["name"]) == (201, first["Location"], "Renamed")
    assert "another body" in problem_of(post(client, PROJECTS, {"name": "Deck"}), 422)["detail"]
    assert Project.objects.count() == 1


def test_without_a_key_each_request_makes_one(client):
    assert len({post(client, PROJECTS, {}, key={}).json()["id"] for _ in range(2)}) == 2


def test_a_refused_request_leaves_its_key_unused(client):
    problem_of(post(client, PROJECTS, {"state": "Ontario"}), 400)
    assert post(client, PROJECTS, {"state": "MN"}).status_code == 201


@pytest.mark.parametrize("key", ["", "k" * 256, "clé"])
def test_a_malformed_key_is_named(client, key):
    assert list(problem_of(post(client, PROJECTS, {}, {"Idempotency-Key": key}), 400)["errors"]) == ["Idempotency-Key"]


def test_nobody_is_handed_another_callers_project(client):
    short = {"Idempotency-Key": "1"}
    replies = [post(each, PROJECTS, {}) for each in (client, client_of("one"), client_of("two"))]
    replies += [post(client, PROJECTS, {}, short, REMOTE_ADDR=address) for address in ("192.0.2.1", "192.0.2.2")]
    assert len({reply.json()["id"] for reply in replies}) == 5
    assert post(client, PROJECTS, {}, REMOTE_ADDR="192.0.2.9").json()["id"] == replies[0].json()["id"]


def test_a_key_goes_with_what_it_made(client):
    first = post(client, PROJECTS, {})
    post(client, f"{first['Location']}items/", BOARD)
    client.delete(first["Location"])
    assert not IdempotencyKey.objects.exists()
    assert post(client, PROJECTS, {}).json()["id"] != first.json()["id"]


def test_an_item_is_added_once_to_each_project(client):
    for address in (post(client, PROJECTS, {}, key={})["Location"] for _ in range(2)):
        assert [len(post(client, f"{address}items/", BOARD).json()["items"]) for _ in range(2)] == [1, 1]


def test_a_survey_is_compared_by_its_content(client):
    address = post(client, PROJECTS, {})["Location"] + "survey/"
    first, again, other = (
        client.post(address, {"picture": picture(color=color), "version": 1}, headers=KEY)
        for color in ("white", "white", "gray")
    )
    assert (first.json()["version"], again.json()["version"], other.status_code) == (2, 2, 422)


def test_an_upload_of_tests_makes_one_draft():
    staff, before = client_of("staff", is_staff=True), Dataset.objects.count()

    def upload():
        with (FILES / "rail-metric.csv").open("rb") as file:
            return staff.post("/api/v1/datasets/", RAIL_TESTS | {"file": file}, headers=KEY)

    first, again = upload(), upload()
    assert (again.status_code, again["Location"]) == (201, first["Location"])
    publish(Dataset.objects.get(status="draft"))
    assert "has been published" in problem_of(upload(), 409)["detail"]
    assert Dataset.objects.count() == before + 1


def test_a_webhook_and_its_test_are_each_made_once(settings):
    settings.SPANWISE_WEBHOOK_NETWORKS = [ip_network("127.0.0.1")]
    account = client_of("integrator")
    first, again = (post(account, "/api/v1/webhooks/", {"url": "http://127.0.0.1:9000/"}) for _ in range(2))
    assert again.json()["secret"] == first.json()["secret"]
    tests = {post(account, f"{first['Location']}test/", "")["Location"] for _ in range(2)}
    assert len(tests) == account.get(f"{first['Location']}deliveries/").json()["count"] == 1
    account.delete(first["Location"])
    assert not IdempotencyKey.objects.exists()


def test_a_project_is_worked_out_before_its_key_is_locked(client, monkeypatch):
    depths, outside, add_item = [], len(connection.atomic_blocks), views.add_item
    monkeypatch.setattr(
        views, "add_item", lambda *given: (depths.append(len(connection.atomic_blocks)), add_item(*given))
    )
    assert [post(client, PROJECTS, {"items": [BOARD]}).status_code for _ in range(2)] == [201, 201]
    assert depths == [outside]


@pytest.mark.slow
@pytest.mark.django_db(transaction=True)
def test_requests_that_arrive_together_make_one():
    def race(address, body):
        def send(_):
            try:
                return post(Client(), address, body)
            finally:
                connection.close()

        with ThreadPoolExecutor(6) as pool:
            return {(reply.status_code, reply["Location"]) for reply in pool.map(send, range(6))}

    ((status, address),) = race(PROJECTS, {"items": [BOARD]})
    assert race(f"{address}items/", BOARD) == {(status, address)}
    assert (status, len(Project.objects.get().items)) == (201, 2)
