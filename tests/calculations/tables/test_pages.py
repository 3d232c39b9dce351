import re
from urllib.parse import parse_qsl, urlsplit

import pytest

from apps.calculations.tables.axes import tables_of
from apps.catalog.cache import current_catalog
from apps.products.models import Product
from tests.calculations.pages.conftest import Shown


@pytest.fixture
def visit(client, catalog):
    return lambda address, **query: Shown(client, client.get(address, query or None))


def row(shown, label):
    return shown.texts(f"(//table[@class='grid']//tr[th='{label}'])[1]/td")


def is_the_same_answer(cell, answer):
    return cell.text in answer.texts("//*[contains(@class, 'verdict')]//*[self::h2 or self::strong]")


def columns(shown):
    return shown.texts("(//table[@class='grid'])[1]/thead//th")[1:]


@pytest.mark.slow
def test_every_table_of_every_product_opens_in_both_units(visit):
    for entry in current_catalog().products.values():
        for by, units in zip(tables_of(entry.system), ["us", "si"] * 2, strict=False):
            shown = visit(f"/products/{entry.slug}/table/", by=by, units=units)
            assert shown.status == 200
            assert shown.texts("//table[@class='grid']//td")


@pytest.mark.parametrize(
    ("slug", "query"),
    [
        ("trex-select-2x6", {"angle": "45"}),
        ("trex-transcend-rail", {}),
        ("trex-transcend-glass-rail", {"units": "si"}),
        ("trex-transcend-glass-rail", {"by": "rating"}),
        ("knotwood-fence-65", {"length": "40", "speed_level": "nominal"}),
        ("star-privacy-divider", {"by": "pressure", "use": "guard"}),
    ],
)
def test_a_cell_opens_into_the_same_answer(visit, slug, query):
    links = visit(f"/products/{slug}/table/", **query).root.xpath("//table[@class='grid']//td/a")
    for link in links[:: len(links) // 8 + 1]:
        assert is_the_same_answer(link, visit(link.get("href")))


def test_a_cell_shows_the_spacing_to_build_with_and_what_it_needs(visit):
    boards = visit("/products/trex-select-2x6/table/", angle="45")
    assert row(boards, "100 psf")[0] == '16"Span 24"'
    assert row(boards, "100 psf")[-1].startswith("Fails")
    divider = visit("/products/star-privacy-divider/table/", by="pressure", use="guard")
    assert row(divider, "10 psf")[:2] == ["Not rated note a", "4'-0\"Guard tube needed"]
    assert 'at least 42" high' in divider.texts("//ol[@type='a']/li")[0]
    assert "Footing" in row(visit("/products/knotwood-fence-100/table/"), "115 mph")[0]


def test_a_guard_with_no_wind_is_marked_in_each_cell(visit):
    shown = visit("/products/trex-transcend-glass-rail/table/", by="rating")
    assert shown.texts("//td[contains(@class, 'partial')]") == ["6'-0\"Guard loads only"] * 2


@pytest.mark.parametrize("address", ["/products/knotwood-fence-100/table/", "/compare/?kind=fence"])
def test_a_page_is_charged_for_each_of_its_cells(visit, client, settings, address):
    count = len(visit(address).texts("//table[@class='grid']//td"))
    settings.SPANWISE_RATE_LIMITS = True
    settings.SPANWISE_RATES = settings.SPANWISE_RATES | {"lookups": (2 * count - 1, 2 * count - 1, 3600)}
    assert [client.get(address, REMOTE_ADDR=f"127.0.9.{count}").status_code for _ in range(2)] == [200, 429]


def test_a_table_states_what_it_rests_on_without_its_form(visit):
    answer = visit("/products/knotwood-fence-100/table/", edition="7-16").answer
    for words in ("ASCE 7-16", "Basis Design", "Wind speed, ultimate", "not a guard", "PVE", "Gate leaves", "catalog"):
        assert words in answer


def test_a_download_is_of_the_table_that_is_shown(client, visit):
    shown = visit("/products/knotwood-fence-100/table/").submit(length="30", edition="7-10", units="si")
    (address,) = shown.root.xpath("//a[.='Download CSV']/@href")
    content = client.get(address).content.decode()
    assert all(words in content for words in ("ASCE 7-10", "Length of the run (m)", ",9.144,"))


def test_another_table_keeps_the_inputs_that_it_can_use(visit):
    shown = visit("/products/knotwood-fence-100/table/", soil_class="3", edition="7-10").follow("By wind pressure")
    assert shown.status == 200
    assert shown.fields["soil_class"] == "3"
    assert "Wind pressure, ASD" in shown.answer


@pytest.mark.parametrize(
    ("address", "words"),
    [
        ("/products/trex-enhance/table/?angle=steep", "Angle to the joists"),
        ("/products/trex-enhance/table/?angel=45", "Did you mean"),
        ("/products/trex-enhance/table/?by=speed", "not one of the choices"),
        ("/compare/?kind=roofs", "not one of the choices"),
        ("/compare/?kind=fence&height=%00", "Fence height"),
        ("/compare/?kind=fence&products=trex-enhance", "not one of this kind"),
    ],
)
def test_a_mistake_is_named_and_gives_no_table(visit, address, words):
    shown = visit(address)
    assert shown.status == 400
    assert words in shown.answer
    assert not columns(shown)


def test_products_stand_side_by_side_with_their_own_tables_figures(visit):
    shown = visit("/compare/", kind="fence", height="5 ft")
    assert columns(shown)[1:3] == ["Knotwood fence, 4 in posts", "Knotwood fence, 2 1/2 in posts"]
    slugs = ("chain-link", "knotwood-fence-100", "knotwood-fence-65", "wood-fence")
    own = [row(visit(f"/products/{slug}/table/", height="5 ft"), "115 mph")[0] for slug in slugs]

    def unmarked(cells):
        return [re.sub(r" notes? [a-z,]+", "", cell) for cell in cells]

    assert unmarked(row(shown, "115 mph")) == unmarked(own)
    assert "On 1-5/8 in pipe" in own[0]


def test_one_products_open_point_is_not_given_as_the_comparisons(visit):
    shown = visit("/compare/", kind="guardrail", by="pressure")
    assert not shown.texts("//p[@class='note warning']")
    cells = dict(zip(columns(shown), row(shown, "10 psf"), strict=True))
    notes = dict(zip("abcdef", shown.texts("//ol[@type='a']/li"), strict=False))
    assert notes[cells["Trex Transcend glass rail"][-1]].startswith("Open point")
    assert cells["Trex Transcend rail (clear span)"].startswith("Guard loads only")


def test_a_product_can_be_left_out_and_added_again(visit):
    every = visit("/compare/", kind="guardrail", by="pressure")
    fewer = every.follow("Leave out Trex Transcend glass rail")
    assert fewer.status == 200
    assert columns(fewer) == ["Trex Select rail (clear span)", "Trex Transcend rail (clear span)", "Wood guardrail"]
    assert columns(fewer.submit(height="36")) == columns(fewer)
    assert columns(fewer.follow("Add Trex Transcend glass rail")) == columns(every)


SITE = {"wind_speed": "120 mph", "exposure": "B", "edition": "7-16", "snow_load": "50 psf", "frost_depth": "42 in"}


def carried(address):
    return dict(parse_qsl(urlsplit(address).query))


@pytest.mark.parametrize(
    "address", ["/products/knotwood-fence-65/table/", "/products/trex-enhance/table/", "/compare/"]
)
def test_the_site_follows_into_a_table_and_out_by_every_link(visit, address):
    shown = visit(address, **SITE)
    assert shown.status == 200
    links = shown.root.xpath("//main//nav//a/@href | //a[@data-takes-site]/@href | //ul[@class='cards']//a/@href")
    assert len(links) > 5
    assert all(SITE.items() <= carried(link).items() for link in links)


@pytest.mark.parametrize(
    ("slug", "by", "kept"),
    [
        ("knotwood-fence-65", "speed", {"edition", "snow_load", "frost_depth"}),
        ("knotwood-fence-65", "pressure", set(SITE)),
        ("trex-transcend-glass-rail", "spacing", set(SITE)),
        ("trex-transcend-glass-rail", "rating", set(SITE)),
        ("trex-enhance", "load", set(SITE) - {"snow_load"}),
    ],
)
def test_a_cell_keeps_the_site_without_changing_its_answer(visit, slug, by, kept):
    cell = visit(f"/products/{slug}/table/", by=by, **SITE).root.xpath("//table[@class='grid']//td/a")[0]
    assert {name for name, text in carried(cell.get("href")).items() if SITE.get(name) == text} >= kept
    assert is_the_same_answer(cell, visit(cell.get("href")))


def test_a_product_that_is_not_live_has_no_table(visit):
    for product in Product.objects.all():
        product.is_live = False
        product.save()
    assert [visit(address).status for address in ("/products/trex-enhance/table/", "/compare/")] == [404, 404]


@pytest.mark.slow
def test_a_depth_comes_with_its_pier_where_that_is_picked_and_a_comparison_names_what_only_one_takes(client, catalog):
    job = {"height": "6 ft", "wind_speed": "140", "exposure": "D"}
    picked = client.get("/products/wood-fence/table/", job | {"footing_diameter": "auto", "isolated_pole": "true"}).text
    assert "12&quot; pier" in picked and "18&quot; pier" in picked
    assert (
        "Chain link with “Privacy slats”." in client.get("/compare/", job | {"kind": "fence", "infill": "slats"}).text
    )
