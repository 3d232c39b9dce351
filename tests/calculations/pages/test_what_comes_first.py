"""What a dealer reads first: few fields, what gets built, and no verdict that is better than the job."""

import re

import pytest

from apps.calculations.pages.bays import bays_in_words
from apps.engine.systems import KINDS
from tests.support.products import withdraw

SITE = {"wind_speed": "115", "exposure": "C"}
FENCE = "/products/knotwood-fence-100/"
GLASS = "/products/trex-transcend-glass-rail/"
PIERS = "(//div[@class='piers'])[1]//li/a"


@pytest.fixture
def fence(visit):
    """A new fence on a selector of the two aluminum ones, with only its site and length typed."""
    withdraw("chain-link", "wood-fence")
    return visit("/", kind="fence").submit(length="100", **SITE)


@pytest.mark.parametrize(
    "address",
    [*(f"/?kind={kind}" for kind in KINDS), FENCE, f"{FENCE}layout/", f"{GLASS}?question=check", "/wind/", "/footing/"],
)
def test_at_most_four_fields_come_before_the_fold(visit, address):
    fields = "//*[contains(@class, 'field ')][not(contains(@class, 'pressure'))][not(ancestor::details)]"
    assert 2 <= len(visit(address).root.xpath(fields)) <= 4


def test_a_run_leads_with_its_posts_and_its_middle_and_end_bays(fence):
    assert fence.headlines[0] == "19 posts for 100'-0\""
    assert fence.texts("//dl[@class='bays']/*") == ["Middle", "12 bays of 5'-10\"", "Each end", "3 bays of 5'-0\""]
    assert len(fence.root.xpath("//li[@data-product]//*[@class='thumbnail']/svg")) == 2


@pytest.mark.parametrize(
    ("widths", "words"),
    [
        ([40], [("Throughout", '1 bay of 40"')]),
        ([30, 40, 40, 30], [("Middle", '2 bays of 40"'), ("Each end", '1 bay of 30"')]),
        ([20, 30, 30, 40, 40, 30, 30, 20], [("Middle", '2 bays of 40"'), ("Each end", '1 bay of 20", then 2 of 30"')]),
        (
            [30, 40, 39, 40, 30],
            [("Middle", '1 bay of 40", then 1 of 39", then 1 of 40"'), ("Each end", '1 bay of 30"')],
        ),
        ([30, 40], [("From one end", '1 bay of 30", then 1 of 40"')]),
    ],
)
def test_every_bay_is_accounted_for(widths, words):
    assert bays_in_words(widths, "us") == words


def test_one_spacing_says_that_it_is_for_the_ends_and_leads_to_the_layout(visit):
    page = visit(FENCE, height="6 ft", **SITE)
    assert page.headlines[0].startswith("Posts at") and "That is for the ends of a run" in page.answer
    assert page.follow("Lay out the posts").submit(length="100").headlines == ["19 posts for 100'-0\""]
    assert "ends of a run" not in visit(FENCE, height="6 ft", wind_load="30").answer


def test_posts_under_24_in_are_impractical_and_not_counted_or_offered(fence):
    assert fence.verdicts == ["Works", "Impractical"]
    assert fence.answer.startswith("1 of 2 products works")
    assert [item[0] for item in fence.project_items] == ["knotwood-fence-100"]


def test_a_baluster_rail_on_a_site_shows_its_guard_load_span_ahead_of_an_impractical_rail(visit, client):
    job = {"kind": "guardrail", "height": "42 in", "wind_speed": "124 mph", "exposure": "C"}
    page = visit("/", **job)
    assert page.verdicts == ["Guard loads only", "Guard loads only", "Impractical", "Not rated"]
    assert page.headlines[0].startswith("Posts at 7'-7\" clear")
    assert "Its source does not evaluate wind" in page.warnings
    statuses = {each["product"]: each["status"] for each in client.get("/api/v1/selector/", job).json()["results"]}
    assert statuses["trex-transcend-rail"] == "not_rated"


@pytest.mark.parametrize(
    "address",
    [
        "/?kind=guardrail",
        "/?kind=divider&height=6ft&use=guard&wind=none",
        f"{GLASS}?question=check&height=42&spacing=72",
        f"{GLASS}layout/?height=42&length=20",
    ],
)
def test_a_guard_with_no_wind_never_works_and_is_never_green(visit, address):
    page = visit(address)
    assert page.verdicts[0] == "Guard loads only"
    assert page.text_of("summary").startswith("Guard loads only")
    assert "Works" not in page.verdicts
    assert not page.root.xpath("//*[@id='answer']//*[contains(concat(' ', @class, ' '), ' ok ')]")


def test_a_raised_divider_asks_whether_it_stands_at_an_edge(visit):
    low = visit("/", kind="divider", height="4 ft", base_height="30 in", **SITE)
    assert "at an edge" not in low.answer
    raised = low.submit(base_height="31 in")
    assert "Does it stand at an edge?" in raised.warnings
    guard = raised.follow("Yes, check it as a guard")
    assert (guard.fields["use"], guard.fields["base_height"]) == ("guard", "31 in")
    assert "at an edge" not in guard.warnings


def test_a_run_of_one_panel_is_questioned(fence):
    assert "one panel's length" not in fence.answer
    assert "one panel's length" in fence.submit(length="6").warnings


def test_ratios_findings_and_the_published_basis_are_under_one_closed_disclosure(fence):
    for page in (fence, fence.follow("Details"), fence.follow("Details").follow("Largest spacing")):
        (engineer,) = page.root.xpath("//*[@id='answer']//details")
        assert (engineer.get("open"), engineer[0].text) == (None, "For the engineer")
        for words in ("As published", "Findings", "ratio"):
            assert words in engineer.text_content()
        engineer.drop_tree()
        assert not re.search(r"published|Findings|\bratio", page.answer)


def test_the_published_basis_is_left_out_where_it_is_the_same(visit):
    assert "As published" not in visit("/products/trex-transcend-rail/", height="42").answer


def test_a_new_fence_starts_with_an_isolated_pier_that_is_picked_and_says_so(fence, visit):
    assert fence.project_items[0][2].items() >= {"isolated_pole": "true", "footing_diameter": "auto"}.items()
    assert "The marked pier takes the least concrete" in fence.answer and "increase is on" in fence.answer
    assert "Isolated-pole increase Taken" not in fence.follow("Turn it off").as_read
    # An address that was shared with a job in it keeps the API's defaults.
    shared = visit("/", kind="fence", height="6 ft", **SITE)
    assert shared.texts(f"{PIERS}[@aria-current]")[0].startswith('12" pier')
    assert shared.fields["isolated_pole"] == "false"


def test_three_piers_stand_side_by_side_and_one_tap_picks_one(visit):
    # 12 in: π × 0.5² × 7.5 = 5.89 ft³, in bags of 0.6 ft³. 18 in: π × 0.75² × 6.333 = 11.2. 24 in: π × 5.583 = 17.54.
    page = visit("/footing/", lateral_load="1080", load_height="3.3 ft", isolated_pole="true")
    assert page.texts(PIERS) == [
        '12" pier 7\'-6" deep 5.9 ft³ 10 bags',
        '18" pier 6\'-4" deep 11.2 ft³ 19 bags',
        '24" pier 5\'-7" deep 17.6 ft³ 30 bags',
    ]
    assert page.follow('24" pier').headlines == ['Dig 5\'-7" or deeper, and 24" across']


def test_a_narrower_pier_is_pointed_out_where_it_is_also_shallower(visit):
    # Posts 45 in apart are three diameters apart in 12 in piers, and not in 18 in ones.
    page = visit(FENCE).submit(wind="pressure", wind_load="30", question="check", spacing="45", footing_diameter="18")
    assert 'The 12" pier means less digging here' in page.answer
    assert "less digging" not in page.submit(spacing="54").answer


def test_the_pier_that_is_picked_is_the_one_that_is_added(fence):
    assert fence.follow('12" pier').project_items[0][2]["footing_diameter"] == "12 in"


def test_the_site_follows_everywhere_and_an_items_own_inputs_never_do(visit):
    site = {"wind_speed": "130 mph", "exposure": "D", "edition": "7-16", "snow_load": "70 psf", "soil_class": "3"}
    own = {"base_height": "4 ft", "length": "37 ft", "return_length": "9 ft", "open_ratio": "0.1"}
    page = visit("/", kind="fence", height="5 ft", **site, **own)
    steps = [
        lambda page: page.follow("Deck boards"),
        lambda page: page.follow("Compare"),
        lambda page: page.go_to("Products").follow("glass rail"),
        lambda page: page.follow("Tables"),
        lambda page: page.go_to("Plans"),
        lambda page: page.go_to("Wind on a fence"),
        lambda page: page.go_to("Selector").follow("Privacy dividers"),
    ]
    for step in steps:
        page = step(page)
        assert page.status == 200
        assert page.fields.items() >= site.items()
        assert not any(page.fields.get(name) for name in own)


def test_a_load_that_is_kept_for_other_pages_is_not_passed_off_as_checked(visit):
    page = visit("/", kind="decking", wind_speed="130")
    assert "not part of this answer. Wind speed: 130 mph." in page.answer


def test_a_run_goes_on_to_a_plan_with_its_site_and_footing(fence):
    plan = fence.follow("Add corners and gates")
    assert plan.headlines == fence.headlines[:1]
    assert plan.fields.items() >= {"product": "knotwood-fence-100", "footing_diameter": "auto"}.items()
