"""The look-ups' pages and their tables."""

import csv
import io

import openpyxl
import pytest

from apps.framing.lookups import LOOK_UPS
from tests.calculations.pages.conftest import Shown

PINE_JOIST = {"species": "southern-pine", "size": "2x10", "spacing": "16 in"}


@pytest.fixture
def visit(client, catalog):
    return lambda address, **query: Shown(client, client.get(address, query or None))


def cells(shown):
    return shown.root.xpath("//table[@class='grid']//td/a")


def test_a_joist_leads_with_its_span_and_says_that_it_is_within_the_tables(visit):
    shown = visit("/framing/joist/", **PINE_JOIST)
    # IRC Table R507.6 prints 14-0.
    assert shown.headlines == ["Joist span up to 14'-0\" from the ledger to the beam"]
    assert "is within the deck tables of the 2021 and 2024 IRC" in shown.text_of("prescriptive")
    assert "snow was not checked" in shown.answer


def test_a_load_past_the_tables_is_answered_and_sent_to_an_engineer(visit):
    shown = visit("/framing/joist/", **PINE_JOIST, snow_load="90")
    assert shown.text_of("summary").startswith("Works")
    assert "needs an engineer" in shown.text_of("prescriptive")
    assert "snow was not checked" not in shown.answer


def test_a_span_that_fails_says_what_would_work_and_gives_nothing_to_build(visit):
    shown = visit("/framing/joist/", **PINE_JOIST, span="15 ft")
    assert shown.text_of("summary") == "Fails: bending"
    assert "2x12 joists" in shown.answer
    assert "What to build" not in shown.answer


def test_the_tables_answer_is_shown_only_where_the_nds_is_stricter(visit):
    beam = {"species": "southern-pine", "size": "2x10", "joist_span": "12 ft"}
    two, one = (visit("/framing/beam/", **beam, plies=plies).answer for plies in "21")
    assert "As published" in two
    assert "Load sharing in a two-ply beam" in two
    assert "As published" not in one


@pytest.mark.parametrize("key", LOOK_UPS)
def test_each_look_up_opens_with_an_answer_its_working_and_a_table_that_agrees(visit, client, key):
    shown = visit(f"/framing/{key}/", snow_load="60 psf")
    assert shown.text_of("summary").startswith("Works")
    assert shown.follow("Show the calculation").root.xpath("//math")

    table = shown.follow("See the whole table")
    assert "Snow load 60 psf, ASD" in table.as_read
    for cell in cells(table)[::17]:
        opened = visit(cell.get("href"))
        assert "Snow load 60 psf, ASD" in opened.as_read
        assert cell.text.rstrip("*") in opened.texts("//section[contains(@class, 'verdict')]")[0]
    (address,) = table.root.xpath("//a[.='Download CSV']/@href")
    records = list(csv.DictReader(io.StringIO(client.get(address).content.decode("utf-8-sig"))))
    assert [record["Snow load (psf)"] for record in records] == ["60.0"] * len(cells(table))


def test_the_species_and_the_site_follow_to_another_member_but_a_size_does_not(visit):
    shown = visit("/framing/joist/", **PINE_JOIST | {"species": "redwood", "snow_load": "50", "wind_speed": "120"})
    fields = shown.follow("Post").fields
    assert [fields[name] for name in ("species", "snow_load", "wind_speed", "size")] == [
        "redwood",
        "50 psf",
        "120 mph",
        "6x6",
    ]


def test_a_tables_page_is_charged_for_each_of_its_cells(visit, client, settings):
    count = len(cells(visit("/framing/beam/table/")))
    settings.SPANWISE_RATE_LIMITS = True
    settings.SPANWISE_RATES = settings.SPANWISE_RATES | {"lookups": (2 * count - 1, 2 * count - 1, 3600)}
    assert [client.get("/framing/beam/table/", REMOTE_ADDR="127.0.8.1").status_code for _ in range(2)] == [200, 429]


def test_a_mistake_is_named_and_gives_no_answer(visit):
    shown = visit("/framing/joist/", **PINE_JOIST | {"size": "2x14"})
    assert (shown.status, shown.headlines) == (400, [])
    assert "Joist size: Choose one of" in shown.answer
    assert visit("/framing/rafter/").status == 404


def test_a_table_downloads_as_a_workbook_whose_footings_round_up(client, catalog):
    page = Shown(client, client.get("/framing/footing/table/", {"units": "si"}))
    (address,) = page.root.xpath("//a[.='Download XLSX']/@href")
    book = openpyxl.load_workbook(io.BytesIO(client.get(address).content))
    rows = {row[0]: row[1:] for row in book["Table"].iter_rows(values_only=True)}
    inches = client.get("/api/v1/framing/footing/table/").json()["sections"][0]["rows"][0]["cells"]
    for cell, millimeters in zip(inches, rows["Diameter, if round"], strict=True):
        assert 0 <= millimeters - cell["value"]["value"] * 25.4 + 1e-6 < 1
    assert "Least size (mm)" in rows
    assert book["Cells"].max_row == 1 + 3 * 8
