import uuid
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection
from django.test import Client

from apps.accounts.keys import create_key
from apps.products.models import Product
from apps.projects.models import MAX_ITEMS, Project
from tests.support.problems import problem_of

PROJECTS = "/api/v1/projects/"
SITE = {"wind_speed": "115 mph", "exposure": "C"}
RAIL = {"product": "trex-transcend-glass-rail", "inputs": {"height": "42 in", "spacing": "24 in"}}
FENCE = {"product": "knotwood-fence-100", "question": "layout", "inputs": {"height": "6 ft", "length": "40 ft"}}


def send(client, method, address, body, **headers):
    return getattr(client, method)(address, body, content_type="application/json", headers=headers)


@pytest.fixture
def project(client):
    reply = send(client, "post", PROJECTS, {"name": "Yard", "state": "Minnesota", "site": SITE, "items": [RAIL, FENCE]})
    assert reply.status_code == 201, reply.content
    return reply.json() | {"at": reply["Location"]}


def test_a_project_gives_the_look_ups_own_verdicts_and_materials(client, project):
    assert (project["state"], [item["verdict"] for item in project["items"]]) == ("MN", ["Works", "Works"])
    layout = client.get("/api/v1/products/knotwood-fence-100/layout/", FENCE["inputs"] | SITE).json()
    assert project["materials"] == layout["materials"]
    assert client.get(project["at"]).json() | {"at": project["at"]} == project


def test_a_change_needs_the_latest_version_and_touches_only_what_it_names(client, project):
    windier = {"version": 1, "site": SITE | {"wind_speed": 150}}
    changed = send(client, "patch", project["at"], windier).json()
    assert (changed["name"], changed["version"], changed["site"]["wind_speed"]) == ("Yard", 2, "150 mph")
    assert (changed["moved"][0]["before"], changed["moved"][0]["after"]) == ("Works", "Fails")
    problem_of(send(client, "patch", project["at"], {"version": 1, "name": "Late"}), 409)
    assert set(problem_of(send(client, "patch", project["at"], {"name": "Blind"}), 400)["errors"]) == {"version"}
    kept = send(client, "patch", project["at"], {"version": 2, "items": [changed["items"][1]["item"]]}).json()
    assert (kept["name"], [item["item"]["question"] for item in kept["items"]]) == ("Yard", ["layout"])


@pytest.mark.parametrize(
    ("change", "where"),
    [
        ({"site": {"wind_speed": "115 mph"}}, "site.exposure"),
        ({"site": SITE | {"base_height": "3 ft"}}, "site.base_height"),
        ({"site": SITE | {"risk_category": "I"}}, "site.risk_category"),
        ({"site": SITE | {"category_i_wind_speed": "120 mph"}}, "site.category_i_wind_speed"),
        ({"items": [RAIL | {"inputs": RAIL["inputs"] | SITE}]}, "items.0.inputs.wind_speed"),
        ({"items": [RAIL | {"inputs": RAIL["inputs"] | {"risk_category": "I"}}]}, "items.0.inputs.risk_category"),
        (
            {"site": {}, "items": [RAIL | {"inputs": RAIL["inputs"] | {"length": "9 ft"}}, FENCE]},
            "items.1.inputs.wind_speed",
        ),
        (
            {"site": {}, "items": [RAIL | {"inputs": RAIL["inputs"] | {"base_height": "high"}}]},
            "items.0.inputs.base_height",
        ),
        ({"items": [RAIL] * (MAX_ITEMS + 1)}, "items"),
        ({"named_site": 404}, "named_site"),
        ({"nme": "Slip"}, "nme"),
    ],
)
def test_a_bad_change_is_named_and_changes_nothing(client, project, change, where):
    refused = send(client, "patch", project["at"], {"version": 1, "name": "Other", **change})
    assert where in problem_of(refused, 400)["errors"]
    assert client.get(project["at"]).json() | {"at": project["at"]} == project


def test_a_deck_and_a_plan_take_what_they_use_of_the_site(client):
    deck = {"width": "16 ft", "depth": "12 ft", "height": "8 ft", "board": "trex-enhance", "species": "southern-pine"}
    railed = deck | {"railing": "trex-transcend-glass-rail"}
    plan = {"product": FENCE["product"], "question": "plan", "inputs": {"height": "6 ft"}}
    items = [
        *({"question": "deck", "inputs": each} for each in (deck, railed)),
        plan | {"sides": [{"length": "20 ft"}]},
    ]
    ground = {"snow_load": "60 psf", "frost_depth": "48 in", "soil_bearing": "2000 psf"}
    made = send(client, "post", PROJECTS, {"site": SITE | ground | {"soil_class": "3"}, "items": items}).json()
    assert [item["status"] for item in made["items"]] == ["ok"] * 3
    assert ["wind" in item["unchecked"] or "snow" in item["unchecked"] for item in made["items"]] == [False] * 3
    alone = send(client, "patch", f"{PROJECTS}{made['id']}/", {"version": 1, "items": items[1:2]}).json()
    assert alone["materials"] == client.get("/api/v1/deck/", railed | SITE | ground).json()["materials"]


def test_a_town_fills_in_the_site_and_keeps_both_speeds(client, town):
    fence = FENCE | {"inputs": FENCE["inputs"] | {"risk_category": "I"}}
    body = {"named_site": town.pk, "site": {"exposure": "B"}, "items": [fence]}
    made = send(client, "post", PROJECTS, body).json()
    assert (made["site"]["wind_speed"], made["site"]["category_i_wind_speed"]) == ("120 mph", "110 mph")
    assert made["named_site"]["loads"] == ["wind_speed", "snow_load"]
    rail = RAIL | {"inputs": RAIL["inputs"] | {"risk_category": "I"}}
    refused = send(client, "post", f"{PROJECTS}{made['id']}/items/", rail)
    assert "not for a guard" in problem_of(refused, 400)["errors"]["inputs.risk_category"][0]


def test_an_item_whose_product_is_withdrawn_is_kept_and_says_so(client, project):
    product = Product.objects.get(slug=RAIL["product"])
    product.is_live = False
    product.save()
    item = client.get(project["at"]).json()["items"][0]
    assert (item["status"], item["verdict"], list(item["errors"])) == (None, "Cannot be checked", ["product"])


def test_a_key_lists_and_deletes_its_accounts_projects(client, dealer, project):
    key = {"Authorization": f"Bearer {create_key(dealer, 'Test')[1]}"}
    owned = send(client, "post", PROJECTS, {}, **key)
    problem_of(client.get(PROJECTS), 401)
    assert [each["id"] for each in client.get(PROJECTS, headers=key).json()["results"]] == [owned.json()["id"]]
    problem_of(client.delete(owned["Location"]), 403)
    assert client.delete(owned["Location"], headers=key).status_code == client.delete(project["at"]).status_code == 204
    problem_of(client.get(f"{PROJECTS}{uuid.uuid4()}/"), 404)
    assert not Project.objects.exists()


@pytest.mark.django_db(transaction=True)
def test_items_added_at_the_same_moment_are_all_kept(project):
    def add(number):
        try:
            return send(Client(), "post", f"{project['at']}items/", RAIL | {"label": str(number)}).status_code
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(add, range(4))) == [201] * 4
    assert sorted(item["label"] for item in Project.objects.get().items[2:]) == list("0123")


def test_an_item_with_its_own_site_keeps_it_when_it_is_sent_back(client, project):
    windy = FENCE | {"inputs": FENCE["inputs"] | SITE | {"wind_speed": "150 mph"}, "own_site": True}
    first = send(client, "patch", project["at"], {"version": 1, "items": [FENCE, windy]}).json()
    kept = {"version": 2, "items": [each["item"] for each in first["items"]]}
    again = send(client, "patch", project["at"], kept).json()
    summaries = [each["summary"] for each in again["items"]]
    assert summaries == [each["summary"] for each in first["items"]]
    assert summaries[0] != summaries[1]


def test_an_account_finds_its_own_project_by_its_external_id(client, dealer, project):
    key = {"Authorization": f"Bearer {create_key(dealer, 'Tests')[1]}"}
    ours, _ = (send(client, "post", PROJECTS, {"external_id": each}, **key).json() for each in (1042, "Q  7/b"))
    followed = send(client, "patch", project["at"], {"version": 1, "external_id": "1042"}).json()
    dealer.followed_projects.add(followed["id"])

    def found(external_id):
        return client.get(PROJECTS, {"external_id": external_id}, headers=key)

    assert (project["external_id"], ours["external_id"], followed["external_id"]) == ("", "1042", "1042")
    assert [each["id"] for each in found("1042").json()["results"]] == [ours["id"]]
    assert (found("Q  7/b").json()["count"], found("104").json()["count"]) == (1, 0)
    for bad in ("", "a\0", ["1", "2"]):
        assert list(problem_of(found(bad), 400)["errors"]) == ["external_id"]
    for slip in ("externalid", "external-id", "externalId", "EXTERNAL_ID", "external_ids"):
        assert (
            "Did you mean external_id?" in client.get(PROJECTS, {slip: "1042"}, headers=key).json()["errors"][slip][0]
        )
    assert client.get(PROJECTS, {"_": "1700000000"}, headers=key).json()["count"] == 3


def test_an_item_that_lacks_wind_is_told_that_a_speed_goes_in_the_site(client):
    bare = send(client, "post", PROJECTS, {})["Location"]
    added = problem_of(send(client, "post", f"{bare}items/", FENCE), 400)["errors"]["inputs.wind_speed"]
    assert added[-1] == "A speed and its exposure go in the project's site."
    assert (
        problem_of(send(client, "post", PROJECTS, {"items": [FENCE]}), 400)["errors"]["items.0.inputs.wind_speed"]
        == added
    )


def test_a_project_leads_to_the_latest_revision_of_its_report(client, project):
    assert project["report_id"] is None
    for detail in ("summary", "permit"):
        report = send(client, "post", f"{project['at']}report/", {"version": 1, "detail": detail}).json()
        assert client.get(project["at"]).json()["report_id"] == report["id"]


def test_an_external_id_outlasts_other_changes_and_is_on_no_page(client, project):
    send(client, "patch", project["at"], {"version": 1, "external_id": "quote-1042"})
    assert send(client, "patch", project["at"], {"version": 2, "name": "Renamed"}).json()["external_id"] == "quote-1042"
    assert all("quote-1042" not in client.get(project[link]).text for link in ("url", "view_url"))
    too_long = send(client, "patch", project["at"], {"version": 3, "external_id": "9" * 256})
    assert list(problem_of(too_long, 400)["errors"]) == ["external_id"]
    assert send(client, "patch", project["at"], {"version": 3, "external_id": ""}).json()["external_id"] == ""
