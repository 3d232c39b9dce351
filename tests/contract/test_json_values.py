"""Every JSON body takes true, false and numbers wherever it takes their text."""

import json
import re

import pytest
from django.db import transaction

from apps.accounts.keys import create_key
from config.schema import SCHEMA
from config.schema_hooks.operations import operations_of
from tests.datasets.support import BOARD_TESTS, make_draft, staff  # noqa: F401

SITE = {"wind_speed": 115, "exposure": "C", "soil_class": 4, "kzt": 1.1, "snow_load": 30}
WIND = {name: value for name, value in SITE.items() if name != "snow_load"}
FENCE = {"height": "6 ft", "post_size": 4, "gauge": 9, "isolated_pole": True}
DECK = {"width": "16 ft", "depth": "12 ft", "height": "2 ft", "board": "trex-enhance", "species": "southern-pine"}
DECK |= {"beam_plies": 2, "post_count": 4, "code_edition": 2021, "dead_load": 12.5}
SQUARE = {"sides": [{"length": "20 ft"}, *[{"length": "20 ft", "turn": -90}] * 3], "closed": True}
LOT = {"lot_width": "80 ft", "lot_depth": "120 ft", "house_width": "44 ft", "house_depth": "30 ft", "faces": "north"}
LOT |= {"house_from_left": "15 ft", "house_from_front": "30 ft", "street": 66, "corner": "left", "side_street": True}
DETAILS = {"name": 1042, "address": 12.5, "building_code": 2021, "contractor_license": 778899, "prepared_for": False}
OPTIONS = {"detail": "permit", "appendix": False}


def items(site):
    return [
        {"product": "chain-link", "question": "plan", "inputs": FENCE | site, "label": 1, **SQUARE},
        {"question": "deck", "inputs": DECK, "label": True},
    ]


PROJECT = DETAILS | {"external_id": 7, "site": SITE, "items": items({}), "site_plan": LOT}
QUESTION = {"product": "chain-link", "question": "allowable-span", "inputs": FENCE | WIND}
BODIES = {
    "batch": {"requests": [QUESTION]},
    "plan": {"inputs": FENCE | WIND, "steps": True, **SQUARE},
    "create_project": PROJECT,
    "change_project": PROJECT | {"version": 1},
    "add_project_item": items(WIND)[0] | {"own_site": True},
    "report_on_project": OPTIONS | {"version": 1, "change": 2},
    "reports_create": OPTIONS | {"project": DETAILS, "items": items(WIND), "site_plan": LOT},
    "reports_review_create": {"note": True},
    "create_draft": BOARD_TESTS | {"lab_report": 20417, "title": 2024, "remarks": True, "keep_specimens": False},
    "exclude_specimen": {"label": 3, "reason": 404},
    "restore_specimen": {"label": 3},
    "publish_draft": {"preview": 1, "accept_warnings": True, "go_live": False},
}
# No field of these could be true, false or a number.
ONLY_WORDS = {"create_webhook"}
# These are read whole, and then refused for the state that the report or the draft is in.
REFUSED_LATER = {"reports_review_create": 409, "publish_draft": 409}
DOCUMENT = json.loads(SCHEMA.read_text(encoding="utf-8"))
ROUTES = {
    operation["operationId"]: (method, path)
    for path, operations in DOCUMENT["paths"].items()
    for method, operation in operations.items()
}


def in_text(value):
    if isinstance(value, dict):
        return {name: in_text(each) for name, each in value.items()}
    if isinstance(value, list):
        return [in_text(each) for each in value]
    return value if isinstance(value, str) else json.dumps(value)


def steady(reply):
    """A reply without the ids, addresses and times that each request makes afresh."""
    fresh = r'"(id|number|preview|\w*url|\w+_at)":("[^"]*"|\d+)'
    return reply.status_code, re.sub(fresh, "", reply.text)


def test_every_json_body_is_tried():
    bodies = {each["operationId"]: each.get("requestBody", {}).get("content", {}) for each in operations_of(DOCUMENT)}
    assert {name for name, content in bodies.items() if "application/json" in content} == BODIES.keys() | ONLY_WORDS


@pytest.mark.slow
@pytest.mark.parametrize("operation", BODIES)
def test_a_value_is_taken_as_its_text_is(client, catalog, staff, operation):  # noqa: F811
    client.defaults["HTTP_AUTHORIZATION"] = f"Bearer {create_key(staff, 'Tests')[1]}"

    def send(name, body, **place):
        method, path = ROUTES[name]
        return getattr(client, method)(path.format(slug="chain-link", **place), body, "application/json")

    path, subject = ROUTES[operation][1], None
    if "datasets/{id}" in path:
        subject = make_draft(BOARD_TESTS).pk
    elif "{id}" in path:
        maker = "create_project" if "projects" in path else "reports_create"
        subject = send(maker, BODIES[maker]).json()["id"]
    replies = []
    for body in (in_text(BODIES[operation]), BODIES[operation]):
        with transaction.atomic():
            replies.append(steady(send(operation, body, id=subject)))
            transaction.set_rollback(True)
    as_text, as_values = replies
    assert as_text[0] in (200, 201, 202, REFUSED_LATER.get(operation)), as_text
    assert '"status":400' not in as_text[1]
    assert as_values == as_text
