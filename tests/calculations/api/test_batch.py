import gc
import weakref

import pytest

from apps.calculations.api.batch import Batch

BOARD = {"product": "trex-select-2x6", "question": "allowable-span", "inputs": {"snow_load": "300 psf"}}


@pytest.fixture
def post(client, catalog):
    return lambda body: client.post("/api/v1/batch/", body, content_type="application/json")


def test_results_come_in_order_and_a_bad_item_fails_alone(post, get):
    bad = [
        (BOARD | {"inputs": {"snow_lod": "300 psf", "live_load": 100}}, {"snow_lod"}),
        (BOARD | {"inputs": {"snow_load": None}}, {"snow_load"}),
        (BOARD | {"inputs": {"snow_load": 1e308, "live_load": True}}, {"snow_load", "live_load"}),
        (BOARD | {"product": ["x"], "question": {}}, {"product", "question"}),
        (BOARD | {"inputs": "snow_load=300"}, {"inputs"}),
        (BOARD | {"units": "si"}, {"units"}),
        (7, {"non_field_errors"}),
    ]
    results = post({"requests": [BOARD, *(item for item, _ in bad), BOARD | {"inputs": {"snow_load": 250}}]}).json()[
        "results"
    ]
    assert results[0] == get("products/trex-select-2x6/allowable-span/", snow_load="300 psf")
    assert [(result["status"], set(result["errors"])) for result in results[1:-1]] == [
        (400, fields) for _, fields in bad
    ]
    assert results[-1]["joist_spacing"]["value"] == 24


@pytest.mark.parametrize("place", ["inputs", "item", "body"])
def test_a_flood_of_unknown_names_gets_a_short_error(post, place):
    flood = {f"n{number}": 1 for number in range(20_000)}
    item = BOARD | {"inputs": {"inputs": BOARD["inputs"] | flood}, "item": flood, "body": {}}[place]
    reply = post({"requests": [item]} | (flood if place == "body" else {})).json()
    problem = reply if place == "body" else reply["results"][0]
    assert (problem["status"], list(problem["errors"])) == (400, list(flood)[:10])


def test_a_thousand_questions_make_one_query(post, django_assert_num_queries):
    post({"requests": []})
    with django_assert_num_queries(1):
        assert len(post({"requests": [BOARD] * 1000}).json()["results"]) == 1000


def test_a_reply_is_freed_without_waiting_for_the_collector(rf, catalog):
    gc.disable()
    try:
        response = Batch.as_view()(rf.post("/", {"requests": [BOARD]}, content_type="application/json"))
        assert response.status_code == 200
        held = weakref.ref(response)
        del response
        assert held() is None
    finally:
        gc.enable()


@pytest.mark.parametrize(
    ("body", "field"),
    [({"requests": [BOARD] * 1001}, "requests"), ([BOARD], "requests"), ({"requests": [], "units": "si"}, "units")],
)
def test_a_bad_batch_is_refused_whole(post, body, field):
    response = post(body)
    assert (response.status_code, list(response.json()["errors"])) == (400, [field])
