"""An item's own figures against its project's site."""

import pytest

from apps.projects.models import Project
from apps.reports.models import Report
from tests.calculations.pages.conftest import Shown
from tests.projects.test_api import PROJECTS, send
from tests.reports.support import frozen, given

SITE = {"wind_speed": "150 mph", "exposure": "C"}
FENCE = {"product": "knotwood-fence-100", "inputs": {"height": "6 ft", "spacing": "6 ft"}}
LAYOUT = {"product": "knotwood-fence-100", "question": "layout", "inputs": {"height": "4 ft", "length": "100 ft"}}
PLAN = given(LAYOUT, length=None) | {"question": "plan", "sides": [{"length": "40 ft"}, {"length": "20 ft"}]}
RAIL = {"product": "trex-transcend-glass-rail", "inputs": {"height": "42 in", "spacing": "4 ft", "base_height": "9 ft"}}
DECK = {
    "question": "deck",
    "inputs": {
        **{"width": "16 ft", "depth": "12 ft", "height": "8 ft", "board": "trex-enhance", "species": "southern-pine"},
        "railing": "trex-transcend-glass-rail",
    },
}
BALUSTERS = given(DECK, railing="trex-select-rail")
SITE_HOLDS = "The site's wind is used, because it asks more than the 10 psf (ASD) that was typed for this item."


def start(client, item, site=SITE):
    reply = send(client, "post", PROJECTS, {"name": "Yard", "site": site, "items": [item]})
    assert reply.status_code == 201, reply.content
    return reply.json()


def result(project):
    return project["items"][0]["verdict"], project["items"][0]["summary"], project["materials"]


@pytest.mark.parametrize("item", [FENCE, LAYOUT, PLAN, RAIL, DECK, BALUSTERS, FENCE | {"own_site": True}])
def test_a_low_pressure_does_not_hide_the_site(client, item):
    typed = start(client, given(item, wind_load="10 psf"))
    assert result(typed) == result(start(client, item | {"own_site": False}))
    assert typed["items"][0]["cautions"][0] == SITE_HOLDS
    assert typed["items"][0]["item"]["inputs"]["wind_load"] == "10 psf"


def test_the_page_and_the_report_say_that_the_site_holds(client):
    fence = given(FENCE, wind_load="10 psf")
    assert result(start(client, fence, {}))[:2] == (
        "Works",
        "Every check passes. Governing: Post bending, at a ratio of 0.30.",
    )
    project = start(client, fence)
    shown = Shown(client, client.get(project["url"]))
    assert shown.texts("//li[@class='card item']//span[contains(@class, 'badge')]") == ["Fails"]
    assert SITE_HOLDS in shown.texts("//ul[contains(@class, 'cautions')]/li")
    assert send(client, "post", f"{PROJECTS}{project['id']}/report/", {"version": 1}).status_code == 202
    report = Report.objects.get()
    assert (report.contents["verdict"], frozen(report)["notes"][0]["text"]) == ("fails", SITE_HOLDS)
    assert f"Item 1: {SITE_HOLDS}" in report.contents["warnings"]


@pytest.mark.parametrize("item", [FENCE, LAYOUT, PLAN, RAIL, DECK, BALUSTERS])
def test_the_site_does_not_hide_a_high_pressure(client, item):
    item = given(item, wind_load="45 psf")
    project = start(client, item, {"wind_speed": "90 mph", "exposure": "B"})
    assert result(project) == result(start(client, item, {}))
    assert project["items"][0]["cautions"][0].endswith("so that pressure is used.")


def test_a_pressure_between_the_sites_zones_gives_way_to_the_worst_throughout(client):
    site, item = SITE | {"wind_speed": "115 mph"}, given(LAYOUT, height="6 ft")
    posts = [
        int(result(start(client, *each))[1].split()[0])
        for each in ((item, site), (given(item, wind_load="40 psf"), {}), (given(item, wind_load="40 psf"), site))
    ]
    assert posts[0] < posts[1] < posts[2]


def test_a_pressure_at_strength_level_is_compared_at_asd(client):
    # The site's worst is 42.98 psf, acting 10% above mid-height: 47.3 psf.
    site, fence = SITE | {"wind_speed": "115 mph"}, given(FENCE, wind_load="60 psf")
    assert "so that pressure is used" in start(client, fence, site)["items"][0]["cautions"][0]
    at_strength = start(client, given(fence, wind_load_level="strength"), site)
    assert "asks more than the 36 psf" in at_strength["items"][0]["cautions"][0]


def test_a_site_with_no_exposure_is_taken_at_its_windiest(client):
    project = start(client, given(FENCE, wind_load="10 psf"), {})
    Project.objects.update(site={"wind_speed": "150 mph"})
    (item,) = client.get(f"{PROJECTS}{project['id']}/").json()["items"]
    assert item["verdict"] == "Fails" and item["cautions"][0].endswith("the windiest, D, is taken.")


def test_a_change_of_site_moves_an_item_with_a_typed_pressure(client):
    project = start(client, given(FENCE, wind_load="10 psf"), {})
    (move,) = send(client, "patch", f"{PROJECTS}{project['id']}/", {"version": 1, "site": SITE}).json()["moved"]
    assert (move["before"], move["after"]) == ("Works", "Fails")


def test_an_item_with_its_own_site_names_what_it_was_not_checked_for(client):
    project = start(client, given(FENCE, wind_speed="90 mph", exposure="C") | {"own_site": True})
    assert "not checked for the site's figures (Wind speed: 150 mph)" in project["items"][0]["cautions"][0]


def test_a_stored_length_of_a_few_inches_keeps_its_meaning_and_is_questioned(client):
    project = start(client, LAYOUT, SITE | {"frost_depth": "4 in"})
    assert project["site"]["frost_depth"] == "4 in"
    assert project["items"][0]["cautions"][0] == "Frost depth is only 4 in, which is unusually small. Check its unit."
