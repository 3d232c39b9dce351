import pytest

from tests.projects.site_plans.support import (
    ACROSS_THE_BACK,
    CHECK,
    LOT,
    PROJECTS,
    RUN,
    change,
    deck,
    plan,
    send,
    sited,
    start,
)

SHORT = RUN | {"inputs": {"height": "6 ft", "length": "20 ft"}}


def test_a_project_gives_back_its_plan_and_a_breach_leaves_the_verdict_alone(client):
    project = start(client, [RUN], plan(ACROSS_THE_BACK, fence_rear_setback="6 ft"))
    body = client.get(f"{PROJECTS}{project.pk}/").json()
    assert body["site_plan"]["places"] == [{"item": body["items"][0]["id"], **ACROSS_THE_BACK}]
    assert body["siting"]["placed"][0]["distances"][-1] == {
        **{"line": "rear", "too_close": True},
        **{"provided": {"value": 60, "unit": "in"}, "required": {"value": 72, "unit": "in"}},
    }
    assert (len(body["siting"]["breaches"]), body["items"][0]["status"]) == (1, "ok")
    assert change(client, project, site_plan=body["site_plan"]).json()["site_plan"] == body["site_plan"]
    assert change(client, project, name="Yard").json()["site_plan"] == body["site_plan"]
    emptied = change(client, project, site_plan=None).json()
    assert (emptied["site_plan"], emptied["siting"]) == (None, None)


@pytest.mark.parametrize(
    ("typed", "name", "words"),
    [
        (plan(lot_width="80"), "lot_width", "unit"),
        (plan(lot_width=80), "lot_width", "unit"),
        (plan(lot_widht="80 ft"), "lot_widht", "Did you mean lot_width?"),
        ({}, "faces", "required"),
        (plan(house_from_left="37 ft"), "house_from_left", "cross the right lot line"),
        (plan(house_depth="91 ft"), "house_from_front", "cross the rear lot line"),
        (plan(side_street="First Avenue"), "side_street", "corner lot"),
        (plan(corner="left", deck_side_setback="5 ft"), "deck_side_street_setback", "corner lot needs this"),
        (plan(street="a\0b"), "street", "printable"),
        (LOT | {"places": "all"}, "places", "list of objects"),
        (LOT | {"places": [{"item": 2}]}, "places.0.item", "position"),
        (LOT | {"places": [{"item": True}]}, "places.0.item", "position"),
        (LOT | {"places": [{"item": 0, **ACROSS_THE_BACK}] * 2}, "places.1.item", "already"),
        (plan(None, ACROSS_THE_BACK), "places.0.item", "single check"),
        (plan({"wall": "rear"}), "places.0.heading", "required"),
    ],
)
@pytest.mark.parametrize("route", ["projects", "reports"])
def test_a_bad_plan_is_refused_by_name(client, route, typed, name, words):
    fence = RUN | {"inputs": RUN["inputs"] | {"wind_load": "15 psf"}}
    body = {"items": [fence, CHECK], "site_plan": typed} | ({"project": {"name": "Yard"}} if route == "reports" else {})
    reply = send(client, "post", f"/api/v1/{route}/", body)
    assert reply.status_code == 400
    assert words in reply.json()["errors"][f"site_plan.{name}"][0]


def test_a_place_follows_its_item_and_passes_to_no_other(client):
    project = start(client, [RUN, SHORT], plan(ACROSS_THE_BACK))
    change(client, project, items=[SHORT, RUN])
    assert [item.index for item in sited(project).placed] == [1]
    reply = change(client, project, items=[SHORT])
    assert reply.json()["site_plan"]["places"] == []
    assert sited(project).cautions == ["Fence is not shown on the site plan, because it has not been given a place."]


def test_an_item_that_became_another_sort_loses_its_place(client):
    project = start(client, [RUN], plan(ACROSS_THE_BACK))
    project.items = [deck() | {"id": project.items[0]["id"]}]
    project.save()
    assert sited(project).cautions == ["Deck is not shown on the site plan, because it has not been given a place."]
