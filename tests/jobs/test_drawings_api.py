"""A layout, a plan and a deck link to their drawings and to their page."""

from random import Random
from urllib.parse import urlsplit

import pytest
from lxml import etree

from apps.engine.footings.inputs import NEW_FENCE_CHOICES
from apps.plans.address import from_query
from tests.support import hard_jobs
from tests.support.problems import problem_of
from tests.support.products import POSTED

SITE = {"wind_speed": "115 mph", "exposure": "C"}
FENCE = "/api/v1/products/knotwood-fence-100/"
RUN = SITE | {"height": "6 ft", "length": "60 ft"}
DECK = {"width": "16 ft", "depth": "12 ft", "height": "8 ft", "board": "trex-enhance", "species": "southern-pine"}

pytestmark = pytest.mark.usefixtures("catalog")


def follow(client, url, more=""):
    parts = urlsplit(url)
    return client.get(f"{parts.path}?{parts.query}{more}")


def names(answer):
    return [drawing["name"] for drawing in answer["drawings"]]


def ask(client, path, job):
    """The API's reply to the job of a page."""
    if path != "/plan/":
        return client.get(f"/api/v1{path}", job)
    body = from_query(job, job.get("units", "us"))
    return client.post(f"/api/v1/products/{job['product']}/plan/", body, "application/json")


def assert_links_agree(client, answer):
    """The page has the same verdict and materials, and shows the very drawings that the API gives."""
    page = follow(client, answer["page_url"])
    assert page.status_code == 200, answer["page_url"]
    result = page.context["shown"].result
    assert (result.verdict.word, list(result.unchecked)) == (answer["verdict"], answer["unchecked"])
    if answer["status"] == "ok":  # For a rail with no wind rating, the page goes on to its guard loads alone.
        assert [(row.part, row.quantity) for row in result.materials] == [
            (row["part"], pytest.approx(row["quantity"], rel=0.01)) for row in answer["materials"]
        ]
    assert bool(answer["drawings"]) == (answer["status"] == "ok" and answer.get("joists", True) is not None)
    for drawing in answer["drawings"]:
        reply = follow(client, drawing["url"])
        assert reply["Content-Type"] == "image/svg+xml; charset=utf-8"
        assert etree.fromstring(reply.content).tag == "{http://www.w3.org/2000/svg}svg"
        assert reply.text in page.text, drawing["url"]


@pytest.mark.slow
@pytest.mark.parametrize("make", [hard_jobs.layout, hard_jobs.plan, hard_jobs.deck])
def test_the_links_of_seeded_jobs_lead_to_the_same_answer(client, make):
    random, statuses = Random(27), set()
    for slug in POSTED * 3:
        reply = ask(client, *make(random, slug))
        if reply.status_code == 200:
            assert_links_agree(client, reply.json())
            statuses.add(reply.json()["status"])
    assert {"ok", "not_rated"} <= statuses


def test_a_layout_has_its_count_its_drawings_and_its_page(client, settings):
    answer = client.get(f"{FENCE}layout/", RUN).json()
    assert answer["post_count"] == len(answer["posts"]) > 2
    assert names(answer) == ["layout", "footings"]
    assert answer["page_url"].startswith(f"{settings.SPANWISE_BASE_URL}/products/knotwood-fence-100/layout/?")
    assert_links_agree(client, answer)


def test_the_pages_footings_are_shallower_and_can_be_asked_for(client):
    def deepest(**more):
        return max(
            post["embedment_depth"]["value"] for post in client.get(f"{FENCE}layout/", RUN | more).json()["posts"]
        )

    new_job = client.get("/products/knotwood-fence-100/layout/").context["form"].typed
    assert NEW_FENCE_CHOICES.items() <= new_job.items()
    assert deepest(**NEW_FENCE_CHOICES) < deepest()


def test_a_closed_plan_in_bare_metric_numbers_keeps_its_meaning(client):
    sides = [{"length": "9 m", "turn": -90, "gates": [{"at": "2 m", "width": "1.2 m"}]}]
    sides += [{"length": length, "turn": -90} for length in ("6 m", "9 m", "6 m")]
    inputs = {"height": "1.8 m", "wind_speed": 50, "exposure": "c", "isolated_pole": True}
    body = {"inputs": inputs, "sides": sides, "closed": True}
    answer = client.post(f"{FENCE}plan/?units=si", body, "application/json").json()
    assert names(answer) == ["plan", "footings", "wind"]
    assert_links_agree(client, answer)


@pytest.mark.slow
def test_the_names_of_a_decks_drawings_stay(client):
    whole = ["framing-plan", "section", "front-elevation"]
    guarded = client.get("/api/v1/deck/", DECK | {"railing": "wood-rail", "stair_side": "front"}).json()
    assert names(guarded) == [
        *(*whole, "stairs", "cutting-a-stringer", "ledger-section", "ledger-fasteners"),
        *("brace-at-the-back", "brace-at-the-front", "side-guard-post", "corner-guard-post", "guard-post"),
    ]
    flush = {"height": "18 in", "attachment": "freestanding", "beam_position": "flush", "beam_count": "3"}
    low = client.get("/api/v1/deck/", DECK | flush).json()
    assert {"flush-beam", "inner-beam", "pier"} <= set(names(low))


def test_a_drawing_is_laid_out_again_for_a_phone(client):
    url = client.get(f"{FENCE}layout/", RUN).json()["drawings"][0]["url"]
    widths = [etree.fromstring(follow(client, url, more).content).get("width") for more in ("", "&screen=phone")]
    assert widths == ["680", "340"]


def test_what_does_not_pass_is_not_drawn(client):
    too_small = DECK | {"joist_size": "2x6", "beam_count": "1", "depth": "16 ft"}
    answer = client.get("/api/v1/deck/", too_small).json()
    assert (answer["status"], answer["drawings"]) == ("fails", [])
    assert "“Fails”" in problem_of(client.get("/api/v1/drawings/deck/framing-plan.svg", too_small), 404)["detail"]


@pytest.mark.parametrize(
    ("path", "change", "status", "words"),
    [
        ("layout/roof", {}, 404, "It has layout, footings."),
        ("roof/layout", {}, 404, "no such drawing"),
        ("layout/layout", {"product": "nothing"}, 400, "no such product"),
        ("layout/layout", {"hieght": "6 ft"}, 400, "Did you mean height?"),
        ("layout/layout", {"height": ["6 ft", "4 ft"]}, 400, "only once"),
        ("layout/layout", {"basis": "published"}, 400, "design basis"),
        ("layout/layout", {"screen": "watch"}, 400, "phone"),
        ("plan/plan", {}, 400, "one or more sides"),
        ("deck/section", {}, 400, "inputs.product"),
    ],
)
def test_a_bad_address_says_what_is_wrong(client, path, change, status, words):
    reply = client.get(f"/api/v1/drawings/{path}.svg", RUN | {"product": "knotwood-fence-100"} | change)
    assert problem_of(reply, status) and words in reply.text
