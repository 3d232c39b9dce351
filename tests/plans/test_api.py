import csv
import io

import pytest

from tests.engine.plans import FENCE, SITE, side
from tests.support.problems import problem_of

BODY = {"inputs": SITE, "sides": [side(45), side(80, 90, gates=[(10, 4)])]}


@pytest.fixture
def post(client, catalog):
    def request(body, slug=FENCE, query=""):
        return client.post(f"/api/v1/products/{slug}/plan/{query}", body, content_type="application/json")

    return request


def test_a_corner_post_is_listed_twice_and_counted_once(post):
    reply = post(BODY).json()
    assert (reply["status"], reply["question"], reply["unchecked"], reply["post_count"]) == ("ok", "plan", ["gate"], 24)
    first, second = (each["posts"] for each in reply["sides"])
    assert len(first) + len(second) == 25
    assert (first[-1]["kind"], first[-1]["position"]) == ("corner", {"value": 540, "unit": "in"})
    assert second[0] == first[-1] | {"position": {"value": 0, "unit": "in"}}
    assert [post["position"]["value"] for post in second if post["kind"] == "gate"] == [120, 168]
    assert max(post["ratio"] for post in first + second) == reply["ratio"]
    assert max(post["embedment_depth"]["value"] for post in first + second) == reply["embedment_depth"]["value"]
    assert sum(line["quantity"] for line in reply["materials"] if " post: " in line["item"]) == 24
    assert [each["turn"] for each in reply["sides"]] == [None, {"value": 90, "unit": "deg"}]
    assert "steps" not in reply


@pytest.mark.parametrize(
    ("body", "query"),
    [
        (BODY, "?units=si&steps=true"),
        (BODY | {"units": "si", "steps": True}, ""),
        (BODY | {"inputs": SITE | {"units": "si", "steps": "true"}}, ""),
    ],
)
def test_units_and_steps(post, body, query):
    reply = post(body, query=query).json()
    assert reply["sides"][0]["length"] == {"value": 13716, "unit": "mm"}
    assert "Post bending" in [step["title"] for step in reply["steps"]]


@pytest.mark.parametrize(
    ("slug", "inputs", "verdict"),
    [
        ("trex-select-rail", {"height": "36 in"}, "Guard loads only"),
        ("trex-transcend-rail", SITE | {"height": "36 in"}, "Guard loads only"),
        ("trex-transcend-glass-rail", SITE | {"height": "36 in"}, "Works"),
        ("star-privacy-divider", SITE, "Works"),
        ("knotwood-fence-65", SITE | {"wind_speed": "200 mph"}, "Fails"),
    ],
)
def test_every_kind_has_plans_and_no_posts_unless_it_passes(post, slug, inputs, verdict):
    reply = post({"inputs": inputs, "sides": [side(12), side(16)] * 2, "closed": True}, slug).json()
    assert reply["verdict"] == verdict
    assert bool(reply["post_count"]) == bool(reply["materials"]) == bool(reply["sides"]) == (reply["status"] == "ok")


def test_the_materials_as_csv(post):
    response = post(BODY, query="?format=csv")
    heading, *rows = csv.reader(io.StringIO(response.content.decode("utf-8-sig")))
    assert heading[:3] == ["Item", "Quantity", "Length (in)"]
    listed = [[line["item"], str(line["quantity"])] for line in post(BODY).json()["materials"]]
    assert [row[:2] for row in rows] == listed
    assert rows[-1][2:] == ["48.0", "4'-0\"", "Works"]


@pytest.mark.parametrize(
    ("body", "query", "names"),
    [
        ([], "", {"sides"}),
        ({}, "", {"sides", "inputs.height", "inputs.wind_speed", "inputs.wind_load"}),
        (BODY | {"side": 1, "inputs": []}, "", {"side", "inputs"}),
        (BODY | {"closed": "yes"}, "", {"closed"}),
        (BODY | {"closed": True}, "", {"sides"}),
        (BODY | {"inputs": SITE | {"basis": "published"}}, "", {"inputs.basis"}),
        (BODY | {"units": "us"}, "?units=si", {"units"}),
        (BODY, "?wind_speed=150", {"wind_speed"}),
        (BODY | {"inputs": SITE | {"height": "8 ft"}}, "?format=csv", {"format"}),
    ],
)
def test_what_is_refused(post, body, query, names):
    assert set(problem_of(post(body, query=query), 400)["errors"]) == names


def test_only_what_stands_on_posts_has_a_plan(post):
    assert set(problem_of(post(BODY, "trex-enhance"), 400)["errors"]) == {"product"}
    problem_of(post(BODY, "nothing"), 404)
