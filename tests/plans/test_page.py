import csv
import io
from urllib.parse import parse_qsl, urlsplit

import pytest

from apps.common.drawing.svg import FAILS
from apps.plans.address import from_query, to_query
from tests.engine.plans import FENCE, SITE, side

WIND = {"wind_speed": "115", "exposure": "C"}
LIVE = {"HX-Request": "true"}


def sides_of(page):
    return {name: text for name, text in page.fields.items() if name.startswith(("side", "turn", "gate", "closed"))}


def test_a_new_plan_is_a_u_shaped_fence_that_asks_for_the_wind(visit):
    page = visit("/plan/")
    assert sides_of(page) == {"side1": "40", "turn2": "", "side2": "60", "turn3": "", "side3": "40"}
    assert (page.status, page.fields["isolated_pole"], page.fields["footing_diameter"]) == (200, "true", "auto")
    assert "Wind speed" in page.answer and "Side 2: 60'-0\"" in page.answer
    assert page.submit(**WIND).headlines == ["25 posts for 140'-0\" on 3 sides"]


def test_a_link_that_names_only_a_product_and_a_site_starts_a_new_job(visit):
    page = visit("/plan/", product="knotwood-fence-65", side1="30 ft", frost_depth="42 in", **WIND)
    assert (page.fields["height"], page.fields["footing_diameter"]) == ("6 ft", "auto")
    railing = page.follow("Railings")
    assert (railing.fields["wind_speed"], railing.fields["frost_depth"]) == ("115 mph", "42 in")
    assert sides_of(railing)["side2"] == "16"


def test_a_straight_run_keeps_its_length_when_it_gains_corners(visit):
    page = visit("/plan/", product=FENCE, side1="80", edit="u", **WIND)
    assert [page.fields[f"side{number}"] for number in (1, 2, 3)] == ["40", "80", "40"]


@pytest.mark.parametrize(
    ("edit", "sides"),
    [
        ("straight", {"side1": "25"}),
        ("closed", {"side1": "10", "side2": "25", "side3": "10", "side4": "25", "closed": "true"}),
        ("add-side", {"side1": "10", "side2": "25", "turn2": "45", "side3": "10"}),
        ("remove-side-1", {"side1": "25"}),
        ("add-gate-2", {"side1": "10", "side2": "25", "turn2": "45", "gate2_1_at": "10", "gate2_1_width": "4"}),
    ],
)
def test_the_forms_buttons(visit, edit, sides):
    page = visit("/plan/", side1="10", side2="25", turn2="45", **WIND).submit(edit=edit)
    assert {name: text for name, text in sides_of(page).items() if text} == sides
    assert "edit" not in page.response.redirect_chain[-1][0]
    assert page.headlines


def test_removing_a_gate_keeps_the_others(visit):
    gates = {"gate1_1_at": "5", "gate1_1_width": "3", "gate1_2_at": "20", "gate1_2_width": "4"}
    page = visit("/plan/", side1="40", **gates).submit(edit="remove-gate-1-1")
    assert sides_of(page) == {"side1": "40", "gate1_1_at": "20", "gate1_1_width": "4"}


def test_the_address_holds_a_turn_to_the_left(visit):
    page = visit("/plan/", side1="10", side2="25", **WIND).submit(bend2="left")
    assert dict(parse_qsl(urlsplit(page.response.redirect_chain[-1][0]).query))["turn2"] == "-90"
    assert (page.fields["bend2"], page.fields["turn2"]) == ("left", "90")
    assert page.submit(bend2="right").fields["bend2"] == "right"


def test_changing_the_units_keeps_the_lengths(visit):
    page = visit("/plan/", side1="10", **WIND).submit(units="si")
    assert (page.fields["side1"], page.headlines) == ("10 ft", ["3 posts for 3,048 mm"])


def test_a_plan_that_does_not_close_is_drawn_and_can_be_closed(visit):
    page = visit("/plan/", side1="30", side2="40", side3="20", closed="true", **WIND)
    assert (page.status, page.headlines, page.project_items) == (400, [], [])
    assert page.text_of("side3-errors").startswith("Side 3 does not close the plan")
    assert "Side 1: 30'-0\"" in page.answer
    closed = page.follow("Close it with the last side")
    assert (closed.status, closed.fields["side3"], closed.fields["turn3"]) == (200, "50", "143.13")
    closed = page.follow("Close it with one more side")
    assert (closed.status, closed.fields["side4"], closed.fields["turn4"]) == (200, "41.231", "75.964")


def test_a_live_update_puts_each_error_beside_its_side(visit):
    update = visit("/plan/", side1="30", side2="40", **WIND).submit(LIVE, side2="<b>", height="tall")
    assert "Side 2, length" in update.text_of("side2-errors")
    assert update.text_of("height-errors") and not update.root.xpath("//b")


@pytest.mark.parametrize(
    "query", ["side1=10&side1=20", "side1=10&edit=remove-side-1", "side1=10&length=99", "closed=x"]
)
def test_an_address_that_cannot_be_used_gets_no_answer(visit, query):
    page = visit(f"/plan/?{query}&wind_speed=115&exposure=C")
    assert (page.status, page.headlines) == (400, [])


def test_only_what_stands_on_posts_has_a_plan(visit):
    assert visit("/plan/", product="trex-enhance").status == 404


def test_a_baluster_rail_on_a_site_says_that_wind_is_left_out(visit):
    page = visit("/plan/", product="trex-select-rail", height="36", steps="open", **WIND)
    assert page.text_of("summary") == "Guard loads only: 8 posts"
    assert "wind_speed" not in page.project_items[0][2]


def test_a_plan_that_fails_has_nothing_to_build_from(visit):
    page = visit("/plan/", side1="100", gate1_1_at="40", gate1_1_width="16", format="csv", **WIND)
    assert page.text_of("summary") == "Fails: post bending"
    assert "No gate wider than 10'-6\"" in page.answer
    assert (page.project_items, page.texts("//h2[text()='Materials']")) == ([], [])


def test_a_plan_that_fails_offers_a_product_that_passes(visit):
    page = visit("/plan/", product="knotwood-fence-65", side1="40", gate1_1_at="10", gate1_1_width="4", **WIND)
    assert page.follow("Knotwood fence, 4 in posts").text_of("summary").startswith("Works")


def test_the_page_the_download_and_the_api_agree(visit, client):
    page = visit("/plan/", side1="45", side2="80", gate2_1_at="10", gate2_1_width="4", **WIND)
    ((product, question, query),) = page.project_items
    body = from_query(query)
    assert (product, question, body["sides"][1]) == (FENCE, "plan", side(80, gates=[(10, 4)]))
    reply = client.post(f"/api/v1/products/{product}/plan/", body, content_type="application/json").json()
    (address,) = page.root.xpath("//a[contains(., 'CSV')]/@href")
    _, *rows = csv.reader(io.StringIO(client.get(address).content.decode("utf-8-sig")))
    items = page.texts("//*[@aria-label='List of materials']//tbody//th")
    assert items == [row[0] for row in rows] == [line["item"] for line in reply["materials"]]
    assert "The gate itself was not checked" in page.answer
    assert "11 Gate 10'-0\" Gate, 4'-0\" F1" in [
        " ".join(row.itertext()) for row in page.root.xpath("//*[@aria-label='Post positions']//tr")
    ]


def test_sides_come_back_from_an_address():
    sides = [{"length": "40 ft"}, side(20, -45, gates=[(2, 3), (9, 4)])]
    assert from_query(SITE | to_query(sides, closed=True)) == {"inputs": SITE, "sides": sides, "closed": True}


@pytest.mark.parametrize(
    ("restraint", "said", "unsaid"),
    [("none", "because a gate binds", "too close together"), ("slab", "because a slab lets no", "increase is on")],
)
def test_the_piers_give_the_real_reason_for_losing_the_increase(visit, restraint, said, unsaid):
    job = {"product": FENCE, "height": "4 ft", "isolated_pole": "true", "footing_diameter": "24 in", **WIND}
    page = visit("/plan/", side1="16", gate1_1_at="6", gate1_1_width="4", restraint=restraint, **job)
    (piers,) = page.texts("//div[@class='piers']")
    assert (said in piers, unsaid in piers) == (True, False)


def test_the_page_shows_which_posts_have_no_footing(visit):
    job = {"product": FENCE, "height": "6 ft", "footing_diameter": "18 in", **WIND}
    page = visit("/plan/", side1="20", side2="1", side3="20", turn3="-90", **job)
    assert page.verdicts == ["Footings not designed"]
    assert "This leaves 2 posts with no footing." in page.warnings
    assert 'The 12" pier gives every post a footing.' in page.answer
    assert (
        len(page.root.xpath("(//*[@data-post]/ancestor::*[name()='svg'])[1]//*[@data-post][@fill=$red]", red=FAILS))
        == 2
    )
