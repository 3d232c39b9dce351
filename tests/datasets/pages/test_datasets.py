from datetime import UTC, datetime

import pytest

from apps.calculations.answers import calculate
from apps.catalog.cache import current_catalog
from apps.datasets.models import Dataset, Specimen
from apps.datasets.publishing import put_in_use
from apps.products.models import Product
from tests.support.products import values

TOP_RAIL = "trex-transcend-top-rail"


def address(series, version=1):
    return f"/datasets/{Dataset.objects.get(series=series, version=version).pk}/"


def draft_of(series, loads, excluded=None):
    draft = Dataset.objects.get(series=series)
    draft.pk, draft.version, draft.status, draft.reported = None, 2, "draft", {}
    draft.save()
    Specimen.objects.bulk_create(
        Specimen(
            dataset=draft,
            label=f"S{number}",
            ultimate_load=load,
            deflection_load=200,
            exclusion_reason=(excluded or {}).get(number, ""),
        )
        for number, load in enumerate(loads, 1)
    )
    return draft


def publish(draft):
    put_in_use(draft, 2, "test-staff", datetime(2026, 3, 4, 12, tzinfo=UTC))


def test_a_dataset_shows_its_tests_statistics_and_the_value_used(visit):
    shown = visit("/datasets/").follow("top (crown) rail")
    page = shown.text_of("content")
    for words in ("I0418.01-119-19", "Intertek-ATI", "May 18, 2018", 'Test span42"', "third points"):
        assert words in page
    assert shown.headlines == ["Least ultimate load 770 lbf"]
    assert shown.texts("//*[@id='statistics']//tbody/tr[1]/td") == ["15", "770", "884", "918", "39.5", "4.5%", "–"]
    assert "needs 28 specimens" in page
    assert shown.texts("//*[@id='rows']//tbody/tr[15]/*")[:2] == ["15 Outlier, counted", "770"]
    assert len(shown.root.xpath("//*[@class='roomy']//*[@data-part='specimen']")) == 15
    assert visit(address(TOP_RAIL), units="si").headlines == ["Least ultimate load 3,425 N"]


def test_reported_results_keep_the_reports_units(visit):
    divider = visit(address("star-divider-boards"))
    assert "269000 kN·mm²" in divider.text_of("reported")
    assert divider.headlines == []
    board = visit(address("trex-enhance-flexure-16"), units="si")
    assert "730 lb" in board.text_of("reported")
    assert board.headlines == ["Allowable test load 1,298 N"]


@pytest.mark.parametrize(
    ("series", "slug", "typed", "symbol", "headline"),
    [
        (TOP_RAIL, "trex-transcend-glass-rail", {"height": "42 in", "wind_load": "9"}, "P_u", "Least ultimate load"),
        ("trex-enhance-flexure-16", "trex-enhance", {"snow_load": "50"}, "P_a", "Allowable test load"),
    ],
)
def test_the_value_used_is_the_one_in_the_working_and_leaves_out_exclusions(
    visit, series, slug, typed, symbol, headline
):
    publish(draft_of(series, [630, 900, 90, 990], {3: "Slipped <b>in</b> the grips"}))
    shown = visit(address(series, 2))
    used = values(calculate(current_catalog().products[slug], "allowable-span", typed, record=True), symbol)[0]
    assert shown.headlines == [f"{headline} {used:.0f} lbf"]
    assert shown.texts("//*[@id='statistics']//tbody/tr[1]/td")[:2] == ["3", "630"]
    assert "Specimen S3, 90 lbf: Slipped <b>in</b> the grips" in shown.text_of("excluded")


def test_a_superseded_version_says_when_and_tells_only_staff_who(client, visit, django_user_model):
    publish(draft_of(TOP_RAIL, [800, 900]))
    old = visit(address(TOP_RAIL))
    assert "Version 1 is superseded" in old.text_of("content")
    assert "superseded on March 4, 2026 by staff" in old.text_of("versions")
    assert "test-staff" not in old.response.text
    assert old.follow("Go to version 2").headlines == ["Least ultimate load 800 lbf"]
    assert address(TOP_RAIL) not in visit("/datasets/").root.xpath("//a/@href")
    client.force_login(django_user_model.objects.create_user("reader", is_staff=True))
    assert "by test-staff" in visit(address(TOP_RAIL)).text_of("versions")


def test_drafts_and_products_that_are_not_live_are_never_shown(admin_client, visit):
    draft = draft_of(TOP_RAIL, [800])
    Product.objects.filter(slug="trex-enhance").update(is_live=False)
    listed = visit("/datasets/").root.xpath("//a/@href")
    for hidden in (f"/datasets/{draft.pk}/", address("trex-enhance-flexure-16"), f"/datasets/{10**30}/"):
        assert visit(hidden).status == admin_client.get(hidden).status_code == 404
        assert hidden not in listed
    assert "Version 2" not in visit(address(TOP_RAIL)).text_of("versions")


def test_many_specimens_are_paged_and_the_page_stays_small(visit):
    publish(draft_of(TOP_RAIL, [800 + number % 97 for number in range(3000)], dict.fromkeys(range(1, 61), "Wet")))
    first = visit(address(TOP_RAIL, 2), units="si")
    assert len(first.response.content) < 80_000
    assert "The other 10" in first.text_of("excluded")
    assert first.texts("//*[@id='statistics']//tbody/tr[1]/td")[0] == "2,940"
    assert "51 to 100 of 3,000" in first.follow("Next").text_of("rows")
    assert "(N)" in first.follow("Next").text_of("rows")
    for number, rows in (("9" * 5000, "1 to 50"), ("\x00", "1 to 50"), ("999", "2,951 to 3,000")):
        assert rows in visit(address(TOP_RAIL, 2), page=number).text_of("rows")
