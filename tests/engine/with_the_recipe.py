"""Tests of the example in docs/new-product.md. test_recipe.py runs them in a copy of the project that has it.

The fence is 6 ft high, with posts at 8 ft, under 12 psf. A post takes 12 × 8 × 6 = 576 lb at 3 ft, which is
20,736 lbf·in. For a 12 in pier in clay, IBC Equation 18-1 at d = 7.604 ft has S1 = 253.5 psf and A = 5.317 ft, and
gives 0.5 × 5.317 × (1 + √(1 + 4.36 × 3 / 5.317)) = 7.604 ft back. That is 91.25 in, so the pier is dug to 92 in, and
the post is 72 + 92 − 3 = 161 in long.
"""

import json

import pytest
from django.urls import reverse

from apps.reports import queue
from apps.reports.issuing import Requester, request_report
from tests.reports.support import order

pytestmark = pytest.mark.usefixtures("catalog")

SLUG = "example-wood-fence"
API = f"/api/v1/products/{SLUG}/"
JOB = {"height": "6 ft", "wind_load": "12 psf"}
SIDES = [{"length": "24 ft"}, {"length": "16 ft"}]
POST_LENGTH = "13&#x27;-5&quot;"


def rows(reply, part):
    return {row["item"]: (row["quantity"], row["length"]["value"]) for row in reply["materials"] if row["part"] == part}


def test_a_check_has_its_footing(client):
    reply = client.get(f"{API}check/", JOB | {"spacing": "8 ft"}).json()
    assert (reply["verdict"], reply["unchecked"]) == ("Works", ["picket_fixing"])
    # A rail takes 12 psf on 3 ft, or 3 lb/in, and 3 × 96² / 8 is 3,456 lbf·in.
    assert [check["ratio"] for check in reply["checks"]] == [20_736 / 36_000, 3456 / 4500, None]
    assert reply["embedment_depth"]["value"] == pytest.approx(91.25, abs=0.02)
    lines = {line["key"]: line["text"] for line in reply["installation"]}
    assert list(lines) == ["posts", "panels", "footings", "concrete"]
    assert "for posts 13'-5\" long" in lines["footings"]


def test_a_layout_lists_posts_that_reach_the_bottom_of_their_piers(client):
    reply = client.get(f"{API}layout/", JOB | {"length": "24 ft"}).json()
    assert rows(reply, "wood-fence-post")["Line post: Treated 6x6"] == (2, 161)
    assert rows(reply, "fence-footing")['Concrete footing: type F1, 12" across'] == (2, 92)


def test_so_does_a_plan(client):
    reply = client.post(f"{API}plan/", {"inputs": JOB, "sides": SIDES}, content_type="application/json").json()
    posts = rows(reply, "wood-fence-post")
    assert (posts["Line post: Treated 6x6"], posts["Corner post: Treated 6x6"]) == ((3, 161), (1, 161))


@pytest.mark.parametrize(
    ("path", "query", "shown"),
    [
        (reverse("product", args=[SLUG]), JOB | {"question": "check", "spacing": "8 ft"}, POST_LENGTH),
        (reverse("layout", args=[SLUG]), JOB | {"length": "24 ft"}, 'data-part="pier"'),
        (reverse("plan"), JOB | {"product": SLUG}, 'data-part="pier"'),
        (reverse("home"), JOB | {"kind": "fence"}, "Works"),
        (reverse("catalogue"), {}, "Largest post spacing"),
        (reverse("table", args=[SLUG]), {}, "<table"),
    ],
)
def test_its_pages_need_no_drawing_of_its_own(client, path, query, shown):
    # A page starts a new fence with other piers than the API does.
    piers = {"footing_diameter": "12 in", "isolated_pole": "false"} if "height" in query else {}
    page = client.get(path, query | piers)
    assert page.status_code == 200
    assert "Example wood fence" in page.text and shown in page.text


def test_a_report_prints_the_footing_and_the_posts_length():
    items = [
        {"product": SLUG, "inputs": JOB | {"spacing": "8 ft"}},
        {"product": SLUG, "question": "layout", "inputs": JOB | {"length": "24 ft"}},
        {"product": SLUG, "question": "plan", "inputs": JOB, "sides": SIDES},
    ]
    report = request_report(order(*items), Requester(None))
    for item in report.snapshot.content["items"]:
        assert "7'-8\" deep or more, for posts 13'-5\" long" in dict(item["schedule"])["Footings"]
        assert "Footing section" in json.dumps(item)
    queue.run(report.pk)
    report.refresh_from_db()
    assert report.status == "done", report.error
