"""One job has one verdict, wherever it is shown."""

import csv
import io

import pytest

from apps.jobs.registry import open_item
from apps.reports.contents import items_of
from tests.calculations.pages.conftest import Shown
from tests.reports.conftest import issued, queued  # noqa: F401
from tests.reports.support import DECK, PLAN, SITE, Pdf
from tests.support.products import withdraw

FENCE = {"height": "6 ft", "length": "60 ft", **SITE}
SIDES = [{"length": "60 ft", "gates": [{"at": "30 ft", "width": "2 ft"}]}, {"length": "14 ft"}]


def check(product, **inputs):
    return {"product": product, "question": "check", "inputs": inputs}


def plan(product, **inputs):
    return {"product": product, "question": "plan", "inputs": inputs, "sides": SIDES}


def deck(**inputs):
    return DECK | {
        "inputs": {name: text for name, text in DECK["inputs"].items() if name not in (*SITE, "railing")} | inputs
    }


CLOSE_POSTS = check("knotwood-fence-65", **FENCE, spacing="14 in")
CLOSE_POSTS_WITH_A_GATE = plan("knotwood-fence-65", height="6 ft", wind_speed="120 mph", exposure="C")
TOO_NARROW = check("knotwood-fence-100", **FENCE, spacing="4 ft", footing_diameter="8 in")
NO_FOOTINGS = "Footings not designed"
RAIL_ON_A_SITE = check("trex-select-rail", height="36 in", spacing="5 ft", **SITE)
GLASS_IN_A_GALE = {"railing": "trex-transcend-glass-rail", "railing_height": "42 in", **SITE, "wind_speed": "150 mph"}
JOBS = [
    (CLOSE_POSTS, "ok", "Impractical"),
    (CLOSE_POSTS | {"question": "layout", "inputs": FENCE}, "ok", "Impractical"),
    (CLOSE_POSTS_WITH_A_GATE, "ok", "Impractical"),
    # The post that works hardest is on the short side, and the long side's end bays are 15 in.
    (plan("star-privacy-divider", height="6 ft", wind_speed="150 mph", exposure="C"), "ok", "Impractical"),
    # These posts are as close, but by choice: the fence passes with them far apart too.
    (check("knotwood-fence-100", **FENCE, spacing="14 in"), "ok", "Works"),
    (check("knotwood-fence-65", **FENCE, spacing="48 in"), "fails", "Fails"),
    (check("knotwood-fence-100", **FENCE, spacing="14 in", footing_diameter="18 in"), "ok", NO_FOOTINGS),
    (TOO_NARROW, "ok", NO_FOOTINGS),
    (TOO_NARROW | {"question": "layout", "inputs": FENCE | {"footing_diameter": "8 in"}}, "ok", NO_FOOTINGS),
    (plan("knotwood-fence-100", height="6 ft", footing_diameter="30 in", **SITE), "ok", NO_FOOTINGS),
    (RAIL_ON_A_SITE, "not_rated", "Guard loads only"),
    (plan("trex-select-rail", height="36 in", **SITE), "not_rated", "Guard loads only"),
    (check("trex-select-rail", height="36 in", spacing="9 ft", **SITE), "not_rated", "Fails"),
    (check("trex-select-rail", height="60 in", spacing="5 ft", **SITE), "not_rated", "Not rated"),
    (check("trex-select-rail", height="36 in", spacing="5 ft"), "ok", "Guard loads only"),
    (PLAN, "ok", "Works"),
    (DECK, "ok", "Works"),
    (DECK | {"inputs": DECK["inputs"] | GLASS_IN_A_GALE | {"depth": "6 ft"}}, "ok", "Impractical"),
    (DECK | {"inputs": DECK["inputs"] | GLASS_IN_A_GALE}, "not_rated", "Not rated"),
    (deck(**SITE), "ok", "Needs a guard"),
    (deck(railing="trex-select-rail", **SITE), "ok", "Works"),
    (deck(railing="trex-transcend-glass-rail"), "ok", "Guard loads only"),
]


def look_up(client, item):
    route = f"products/{item['product']}/{item['question']}" if "product" in item else "deck"
    if "sides" not in item:
        return client.get(f"/api/v1/{route}/", item["inputs"]).json()
    body = {name: item[name] for name in ("inputs", "sides")}
    return client.post(f"/api/v1/{route}/", body, content_type="application/json").json()


@pytest.mark.parametrize(("item", "status", "word"), JOBS)
def test_the_page_the_api_and_a_report_agree(client, queued, shipped, item, status, word):  # noqa: F811
    page = Shown(client, client.get(open_item(item, shipped).page_url))
    assert page.texts("//section[contains(@class, 'verdict')]/h2/span") == [word]
    report = queued(item, detail="summary")
    (listed,) = client.get(f"/api/v1/reports/{report.pk}/").json()["items"]
    for reply in (look_up(client, item), listed):
        assert (reply["status"], reply["verdict"]) == (status, word)
    (printed,) = report.snapshot.content["items"]
    assert printed["verdict"]["word"] == word
    assert (printed["verdict"]["tone"] == "ok") == (items_of(report)[0]["tone"] == "ok") == (word == "Works")


def test_a_project_and_its_report_say_what_is_impractical(client, queued):  # noqa: F811
    own = {name: text for name, text in CLOSE_POSTS["inputs"].items() if name not in SITE}
    body = {"site": SITE, "items": [CLOSE_POSTS | {"inputs": own}]}
    (item,) = client.post("/api/v1/projects/", body, content_type="application/json").json()["items"]
    assert (item["status"], item["verdict"]) == ("ok", "Impractical")
    assert "closer than anyone would set them" in item["summary"]
    page = client.get(queued(CLOSE_POSTS).private_url).text
    assert ("closer than anyone would set them" in page, "checked for wind" in page) == (True, False)


@pytest.mark.parametrize("flag", [True, False])
def test_every_body_takes_true_false_and_numbers_for_their_text(client, catalog, flag):
    def post(route, body):
        return client.post(f"/api/v1/{route}/", body, content_type="application/json").json()

    given, as_text = {"isolated_pole": flag, "soil_class": 4}, {"isolated_pole": str(flag).lower(), "soil_class": "4"}
    item = check("knotwood-fence-100", **FENCE, spacing="4 ft", **given)
    (batched,) = post("batch", {"requests": [item]})["results"]
    (stored,) = post("projects", {"items": [item | {"own_site": True}]})["items"]
    for reply in (batched, stored["item"], look_up(client, plan("knotwood-fence-100", height="6 ft", **SITE, **given))):
        assert as_text.items() <= reply["inputs"].items()


def test_a_rail_on_a_site_gives_the_answer_that_its_verdict_follows(client, catalog):
    reply = client.get("/api/v1/products/trex-select-rail/allowable-span/", {"height": "36 in", **SITE}).json()
    assert (reply["allowable"], reply["unchecked"]) == (None, ["wind"])
    assert reply["guard_loads_only"]["allowable"] == {"value": 68.25, "unit": "in"}


def test_the_published_basis_never_simply_works_with_no_wind(client, catalog):
    reply = look_up(client, check("trex-transcend-glass-rail", height="42 in", spacing="5 ft"))
    assert (reply["as_published"]["verdict"], reply["as_published"]["unchecked"]) == ("Guard loads only", ["wind"])


def test_a_table_calls_a_spacing_under_24_in_impractical(client, catalog):
    table = client.get("/api/v1/products/knotwood-fence-65/table/", {"format": "csv", "exposure": "C"})
    records = csv.DictReader(io.StringIO(table.content.decode("utf-8-sig")))
    found = {(each["Status"], float(span) < 24) for each in records if (span := each["Allowable span (in)"])}
    assert found == {("Works", False), ("Impractical", True)}


def test_a_table_marks_each_cell_that_has_no_footing(client, catalog):
    query = {"format": "csv", "exposure": "C", "footing_diameter": "36 in"}
    table = client.get("/api/v1/products/knotwood-fence-100/table/", query)
    records = csv.DictReader(io.StringIO(table.content.decode("utf-8-sig")))
    found = {(each["Status"], bool(each["Footing depth (in)"])) for each in records}
    assert found - {("Impractical", False)} == {("Works", True), (NO_FOOTINGS, False)}


@pytest.mark.parametrize(
    ("diameter", "verdicts", "tally"),
    [
        ("8 in", ["Works", NO_FOOTINGS], "1 of 2 products works"),
        ("6 in", [NO_FOOTINGS] * 2, "2 of 2 products pass above ground only"),
    ],
)
def test_the_selector_puts_a_fence_with_no_footings_after_one_that_works(client, catalog, diameter, verdicts, tally):
    withdraw("chain-link", "wood-fence")
    job = {"kind": "fence", "height": "4 ft", "length": "60 ft", "footing_diameter": diameter, **SITE}
    page = Shown(client, client.get("/", job))
    assert (page.verdicts, tally in page.answer) == (verdicts, True)
    assert [each["verdict"] for each in client.get("/api/v1/selector/", job).json()["results"]] == verdicts


@pytest.mark.parametrize(
    "path", ["/?kind=fence&", "/products/knotwood-fence-100/?", "/plan/?product=knotwood-fence-100&"]
)
def test_a_page_says_what_its_answer_leaves_unchecked(client, catalog, path):
    job = "height=4ft&wind_speed=115&exposure=C&risk_category="
    said = ["not checked against its Risk Category" in client.get(path + job + each).text for each in ("II", "III")]
    assert said == [False, True]


@pytest.mark.slow
def test_a_report_says_which_posts_have_no_footing(client, issued):  # noqa: F811
    report = issued(plan("knotwood-fence-100", height="6 ft", footing_diameter="30 in", **SITE), detail="summary")
    pdf = Pdf(client.get(f"/api/v1/reports/{report.pk}/pdf/").content)
    assert "Footings not designed Item 1, Knotwood fence, 4 in posts, has posts with no footing" in pdf.cover
    assert "This leaves 2 posts with no footing" in pdf


@pytest.mark.slow
def test_a_cover_gives_each_amber_verdict_its_own_reason(client, issued):  # noqa: F811
    report = issued(CLOSE_POSTS_WITH_A_GATE, RAIL_ON_A_SITE, detail="summary")
    pdf = Pdf(client.get(f"/api/v1/reports/{report.pk}/pdf/").content)
    assert "Impractical Item 1, Knotwood fence, 2 1/2 in posts, passes only with its posts closer" in pdf.cover
    assert "Guard loads only Item 2, Trex Select rail, has not been checked for wind" in pdf.cover
    assert "115 mph (item 2)" in pdf
    assert "Not rated" not in pdf and "NOT RATED" not in pdf
    assert "Some things were not checked: see “What was left out”." in pdf
    assert "• The gate itself was not checked" in pdf
