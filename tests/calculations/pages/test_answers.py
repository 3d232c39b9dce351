"""What the pages say, against the API's answer to the same question."""

import re
from collections import Counter

import pytest

from apps.catalog.cache import current_catalog
from apps.products.models import Product

GLASS = "/products/trex-transcend-glass-rail/"
FENCE = "/products/knotwood-fence-100/"
NO_LENGTH = {"height": "6 ft", "wind_speed": "115 mph", "exposure": "C"}
SITE = NO_LENGTH | {"length": "100 ft"}


def test_the_glass_rail_gives_its_wind_load_and_each_part_beside_it(visit):
    page = visit(GLASS).submit(height='42"', spacing="6'")
    assert page.headlines == ["Wind up to 19.04 psf uniform, ASD level"]
    assert page.texts("//tr[@class='governs']/th") == ["Post bending Governs"]
    allows = page.texts("//table[@class='checks']//tr/td[2]")
    assert [float(text.removesuffix(" psf")) for text in allows[:5]] == pytest.approx(
        [65, 22.5, 30.2, 37.6, 19], abs=0.1
    )
    assert "the source prints 19 psf" in page.answer


def test_a_board_gives_its_joist_spacing(visit):
    page = visit("/products/trex-select-2x6/").submit(snow_load="300")
    assert page.headlines == ['Joists at 20" on center, or closer']


def test_the_selector_ranks_as_the_api_does_and_keeps_what_does_not_work(visit, client):
    job = {"kind": "decking", "snow_load": "450 psf", "spacing": "17 in"}
    page, results = visit("/", **job), client.get("/api/v1/selector/", job).json()["results"]
    assert page.root.xpath("//li/@data-product") == [result["product"] for result in results]
    assert page.texts("//li[@data-product]//h3/span") == [*["Works"] * 2, *["Fails"] * 3, *["Not rated"] * 3]
    assert page.answer.startswith("2 of 8 products work")
    for card, result in zip(page.texts("//li[@data-product]")[2:], results[2:], strict=True):
        assert all(remedy.lower() in card.lower() for remedy in result["remedies"])
        assert ("It would work with" in card) == bool(result["remedies"]) == (result["status"] == "fails")
    assert [item[0] for item in page.project_items] == ["wood-2x6", "trex-select-2x6"]


def test_a_failing_spacing_does_not_read_as_advice(visit):
    page = visit(FENCE, spacing="6 ft", **SITE)
    assert page.headlines == ["""Not with posts at 6'-0" on center"""]
    assert """It would work with: Posts at 4'-6" or closer""" in page.answer
    assert page.project_items == []
    assert "What to install" not in page.answer


@pytest.mark.parametrize(
    "path", ["/?kind=guardrail&", f"{GLASS}?question=allowable-span&", f"{GLASS}layout/?length=20&"]
)
def test_open_points_and_cautions_stand_with_the_answer(visit, path):
    warnings = visit(f"{path}height=42").warnings
    assert "Open point: The top rail's 200 lb rating" in warnings
    assert "No wind was given" in warnings


def test_both_bases_stand_side_by_side_with_why_they_differ(visit):
    page = visit("/products/knotwood-fence-65/", **SITE | {"length": "12 ft", "edition": "7-10"})
    design, published = page.texts("//div[@class='bases']/div")
    assert re.match(r'Design basis What the answer rests on 25 \d+/\d+" span', design)
    assert re.match(r'As published For comparison only, not for building 36[ \d/]*" span', published)
    assert "The published basis takes one average wind pressure" in page.answer
    assert "115 mph ultimate, or 89.08 mph nominal" in page.answer


def test_asking_for_the_published_basis_still_answers_on_the_design_basis(visit):
    plain, asked = visit(FENCE, **SITE), visit(FENCE, basis="published", **SITE)
    assert (asked.headlines, asked.project_items) == (plain.headlines, plain.project_items)
    assert asked.answer.startswith("The answer here is on the design basis")


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize(
    ("kind", "job"),
    [
        ("decking", {"snow_load": "380 psf", "angle": "45"}),
        ("guardrail", {"height": "36 in"}),
        ("guardrail", {"height": "42 in", "wind_load": "23 psf"}),
        ("fence", NO_LENGTH),
        ("divider", NO_LENGTH | {"height": "4 ft", "exposure": "B", "wood_gravity": "0.42"}),
    ],
)
def test_the_spacing_shown_is_the_one_reported_and_it_passes(visit, client, kind, job, units):
    page = visit("/", kind=kind, units=units, **job)
    assert page.project_items
    for slug, question, inputs in page.project_items:
        (headline,) = page.texts(f"//li[@data-product='{slug}']//p[@class='headline']")
        assert f" at {inputs['spacing']} " in headline
        assert "/" not in inputs["spacing"]
        assert client.get(f"/api/v1/products/{slug}/{question}/", inputs).json()["status"] == "ok"


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize("site", [{}, {"exposure": "B"}])
def test_the_wind_shown_is_the_one_reported_and_it_passes(visit, client, site, units):
    page = visit(FENCE, question="allowable-wind-load", height="6 ft", spacing="67 in", units=units, **site)
    ((slug, _, inputs),) = page.project_items
    assert f"up to {inputs['wind_load']} " in page.answer
    checked = client.get(f"/api/v1/products/{slug}/check/", inputs).json()
    assert checked["status"] == "ok"
    assert checked["ratio"] > 0.98


def test_the_largest_wind_never_takes_the_place_of_the_sites_own(visit):
    job = {"question": "allowable-wind-load", "height": "6 ft", "spacing": "6 ft", "exposure": "C"}
    mild, windy = (visit("/products/knotwood-fence-100/", **job, wind_speed=speed) for speed in ("95 mph", "115 mph"))
    assert [inputs["wind_speed"] for _, _, inputs in mild.project_items] == ["95 mph"]
    assert (windy.project_items, "115 mph is more than that" in windy.answer) == ([], True)
    assert [page.texts("//section[contains(@class, 'verdict')]/h2/span") for page in (mild, windy)] == [
        ["Works"],
        ["Fails"],
    ]


def test_the_working_is_the_apis_record_in_mathml(visit, client):
    page = visit(FENCE, **NO_LENGTH)
    assert not page.root.xpath("//math")
    opened = page.follow("Show the calculation")
    steps = client.get(f"/api/v1{FENCE}allowable-span/", NO_LENGTH | {"steps": "true"}).json()["steps"]
    results = [" ".join(f"={step['result']}".split()) for step in steps if step["symbol"]]
    assert opened.texts("//div[@class='step']//math[last()]") == results
    assert opened.submit(wind_speed="120").root.xpath("//math//mfrac")


def test_a_job_goes_along_to_other_questions_and_its_wind_to_other_kinds(visit):
    selector = visit("/", kind="fence", kzt="1.2", **SITE)
    details = selector.follow("Details")
    assert details.headlines == selector.headlines[:1]
    assert details.follow("Largest spacing").fields.items() >= (SITE | {"kzt": "1.2"}).items()
    railing = selector.follow("Railings").fields
    assert (railing["height"], railing["wind_speed"], railing["kzt"], railing["wind"]) == (
        "42 in",
        "115 mph",
        "1.2",
        "site",
    )


def test_a_layout_lists_posts_footings_and_materials(visit):
    page = visit(f"{FENCE}layout/", **SITE)
    assert page.headlines == ["19 posts for 100'-0\""]
    assert "One spacing throughout would need 24." in page.answer
    posts = "//*[@aria-label='Post positions']//tbody/tr"
    assert page.texts(f"{posts}/td[1]")[::18] == ['0"', "100'-0\""]
    schedule = "//*[@aria-label='Footing schedule']//tbody/tr"
    counts = dict(zip(page.texts(f"{schedule}/th"), map(int, page.texts(f"{schedule}/td[1]")), strict=True))
    assert Counter(text.partition(",")[0] for text in page.texts(f"{posts}/td[3]")) == counts
    assert list(counts) == ["F1", "F2", "F3"]
    assert page.root.xpath("//*[@role='img'][starts-with(@aria-label, 'Footing sections')]")
    ordered = page.texts("//*[@aria-label='List of materials']//tbody/tr[contains(th, ' post: ')]/td[2]")
    assert sum(map(int, ordered)) == 19
    assert page.project_items == [("knotwood-fence-100", "layout", SITE)]


def test_where_there_is_no_layout_the_page_says_why(visit):
    assert "covers heights up to" in visit(f"{FENCE}layout/", **SITE | {"height": "8 ft"}).answer
    assert visit(f"{FENCE}layout/", **SITE | {"wind_speed": "300"}).answer.startswith("Fails What fails: post bending")
    assert (
        "with no wind zones to lay out" in visit("/products/trex-select-rail/layout/", height="36", length="20").answer
    )
    assert visit("/products/trex-enhance/layout/").status == 404


def test_a_divider_ends_with_what_to_install(visit):
    page = visit("/products/star-privacy-divider/", height="6 ft", wind_load="20", use="guard")
    assert page.texts("//*[@id='answer']//section[last()]/h2") == ["What to install"]
    items = set(page.texts("//*[@id='answer']//section[last()]//dt"))
    assert items >= {"Lag screws", "Penetration", "Edge distances", "Blocking", "Weld", "Base plate", "Guard tube"}


def test_every_products_page_has_its_sources_conditions_findings_and_datasets(visit):
    listing = visit("/products/")
    for entry in current_catalog().products.values():
        page = listing.follow(entry.name)
        text = page.text_of("content")
        expected = [item.title for item in (*entry.sources, *entry.findings, *entry.datasets)]
        expected += [condition.text for condition in entry.conditions]
        assert [words for words in expected if " ".join(words.split()) not in text] == []


@pytest.mark.parametrize(
    "address",
    [
        "/?kind=fence&height=6ft&wind_speed=115&exposure=C&length=20&wind_load=9&wind=pressure&units=si",
        "/?kind=guardrail&height=42&wind_speed=115&exposure=C&wind=none",
        f"{GLASS}?height=42&spacing=6ft&exposure=B",
        "/products/trex-select-2x6/?snow_load=300&spacing=16",
    ],
)
def test_every_link_leads_to_a_page_that_accepts_it(visit, client, address):
    links = {href for href in visit(address).root.xpath("//a/@href") if href.startswith("/")}
    assert len(links) > 15
    assert {href: status for href in links if (status := client.get(href, follow=True).status_code) != 200} == {}


def test_a_product_that_is_not_live_has_no_page(client, catalog):
    product = Product.objects.get(slug="trex-contour")
    product.is_live = False
    product.save()
    assert client.get("/products/trex-contour/").status_code == 404
    assert "Contour" not in client.get("/").text


def test_the_wind_page_names_the_level_of_every_speed_and_pressure(visit):
    page = visit("/wind/", **SITE | {"length": "12 ft", "edition": "7-10"})
    assert re.fullmatch(r"Design for 22\.4\d psf at ASD level, in the worst zone", page.headlines[0])  # 0.6 × 37.4
    assert "Ultimate speed115 mph" in page.answer
    assert "Nominal speed89.08 mph" in page.answer
    assert page.texts("//h3[contains(., 'Load cases')]") == ["Load cases at strength level"]
    pressures = [float(text.removesuffix(" psf")) for text in page.texts("//table//td[3]")]
    assert pressures == pytest.approx([29.1, 37.4, 24.9], abs=0.05)
    bases = [float(text.removesuffix(" psf ASD")) for text in page.texts("//div[@class='bases']//strong")]
    assert bases == pytest.approx([0.6 * 37.4, 0.6 * 29.1], abs=0.05)
    assert "may be a nominal" in page.submit(wind_speed="90").answer


def test_the_footing_page_rounds_the_depth_up_to_an_inch(visit, client):
    job = {"lateral_load": "100 lb", "load_height": "3 ft"}
    exact = client.get("/api/v1/footing/", job).json()["embedment_depth"]["value"]
    page = visit("/footing/", **job)
    assert 0 <= int(re.search(r'Dig (\d+)" or deeper', page.headlines[0])[1]) - exact < 1
    assert "No frost depth was given" in page.answer
    assert page.submit(lateral_bearing="400").headlines == page.submit(soil_class="2").headlines != page.headlines
