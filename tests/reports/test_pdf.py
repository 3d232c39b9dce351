import json
import re
from pathlib import Path

import pytest
import segno
from PIL import Image

from apps.catalog.cache import current_catalog
from apps.common import wording
from apps.engine.quantities.formatting import write_length
from apps.products.changes import mark_changed
from apps.products.models import Product
from apps.reports import queue
from apps.reports.documents import document_for
from apps.reports.models import Report, Snapshot
from apps.reports.pdf.formats import FORMAT
from apps.reports.pdf.typesetter import TypesettingError, make_pdf
from tests.reports.support import (
    BOARD,
    DECK,
    DIVIDER,
    FAILING,
    FOUR_ITEMS,
    LAYOUT,
    RAIL,
    SITE,
    UNRATED,
    Pdf,
    bookmarks,
    frozen,
    squeezed,
    table_in,
)

pytestmark = pytest.mark.slow
FORMATS = Path(__file__).parent / "formats"


def written(figure):
    return f"{figure['value']:,g} {figure['unit']}" if isinstance(figure, dict) else f"{figure:,g}"


def on_a_tape(length, units):
    return wording.length(length["value"] / (25.4 if units == "si" else 1), units, "down")


def row_of(check, pdf):
    """A demand that is also a reaction is rounded up, so its last figure may be one more than the API's."""
    demand, ending = written(check["demand"]), f"{written(check['capacity'])} {wording.ratio(check['ratio'])} ✓ Works"
    pattern = re.escape(squeezed(check["reference"])) + r"([\d,.]+)[^✓]{0,8}?" + re.escape(squeezed(ending))
    expected = pytest.approx(float(demand.split()[0].replace(",", "")), rel=1e-3)
    return any(float(found.replace(",", "")) == expected for found in re.findall(pattern, squeezed(pdf.text)))


def ask(client, item, question=None, without=(), **more):
    inputs = {name: text for name, text in item["inputs"].items() if name not in without} | more
    return client.get(f"/api/v1/products/{item['product']}/{question or item.get('question', 'check')}/", inputs).json()


@pytest.mark.parametrize(("units", "paper", "size"), [("us", "letter", (612, 792)), ("si", "a4", (595, 842))])
def test_a_package_holds_the_apis_figures(client, issued, units, paper, size):
    report = issued(*FOUR_ITEMS, units=units, paper=paper)
    pdf = Pdf(report.file.content)
    assert {(round(page.mediabox.width), round(page.mediabox.height)) for page in pdf.reader.pages} == {size}
    for number, sheet in enumerate(pdf.sheets, 1):
        for words in (f"{number} of {len(pdf.sheets)}", report.number, "Lakeside deck", "Not sealed"):
            assert words in sheet

    for item in FOUR_ITEMS:
        answer = ask(client, item, units=units)
        for check in answer["checks"]:
            assert check["key"] == "top_rail_guard" or row_of(check, pdf), check["title"]
        for line in answer["installation"]:
            assert f"{line['item']} {line['text']}" in pdf
        span = ask(client, item, "allowable-span", ["spacing"], units=units)
        assert on_a_tape(span["allowable"], units) in pdf
        assert on_a_tape(span["as_published"]["allowable"], units) in pdf

    wind_load = ask(client, RAIL, "allowable-wind-load", ["wind_load"], units=units)
    assert f"ASD level {written(wind_load['allowable'])} {written(wind_load['as_published']['allowable'])}" in pdf
    assert written(wind_load["printed"]) in pdf

    plan = ask(client, LAYOUT, units=units)
    assert f"Wind speed, ultimate {written(plan['wind']['ultimate_wind_speed'])}" in pdf.cover
    assert f"Wind speed, nominal (ASD) {written(plan['wind']['nominal_wind_speed'])}" in pdf.cover
    assert f"Design pressure, ASD level {written(plan['wind']['design_pressure'])}" in pdf
    assert next(note["text"] for note in plan["notes"] if note["code"] == "wind_bases") in pdf
    assert f"Set out {len(plan['posts'])} posts from either end" in pdf
    assert all(f"{material['quantity']} {material['item']}" in pdf for material in plan["materials"])
    depths = [post["embedment_depth"]["value"] / (25.4 if units == "si" else 1) for post in plan["posts"]]
    assert f"{wording.depth(max(depths), units)} deep" in pdf


def test_a_package_has_its_parts_in_order(issued):
    report = issued(RAIL)
    pdf = Pdf(report.file.content)
    assert bookmarks(pdf.reader.outline) == [
        *("Contents", "Summary", "Load combinations"),
        *("Item 1: Trex Transcend glass rail", "Checks", "Base reactions", "Installation schedule"),
        *("Conditions of use", "Limits on both bases", "Test data", "Product data", "Calculations"),
        *("Where this differs from the sources", "What was left out", "References", "Revision history"),
    ]
    assert (pdf.reader.xmp_metadata.pdfaid_part, pdf.reader.xmp_metadata.pdfaid_conformance) == ("2", "A")
    assert report.verification_url in pdf.cover
    assert str(report.pk) not in pdf
    assert str(report.pk).encode() not in pdf.content

    entry = current_catalog().products[RAIL["product"]]
    assert all(condition.text in pdf for condition in entry.conditions)
    assert all(finding.why in pdf for finding in entry.findings if finding.kind == "open_point")
    assert all(source.title in pdf for source in entry.sources)
    for dataset in entry.datasets:
        assert all(f"{s.label} {s.ultimate_load:,g} lbf" in pdf for s in dataset.results.specimens)


def test_the_criteria_are_on_the_cover_alone_and_the_open_points_at_the_back(issued):
    pdf = Pdf(issued(DECK, detail="summary").file.content)
    for words in ("Soil bearing 1,500 psf", "Frost depth 42", "Exposure C: open country"):
        assert [words in sheet for sheet in pdf.sheets].count(True) == 1 and words in pdf.cover
    assert pdf.index("factors were fitted") > pdf.index("Conditions of use")


def test_the_cover_carries_the_qr_code_of_the_verification_page(queued):
    report = queued()
    expected = segno.make(report.verification_url, error="m").svg_inline(border=0)
    assert re.search(r' d="[^"]+"', expected)[0] in document_for(report)["pictures"]["qr"]


def test_every_step_is_printed_or_cited(client, queued):
    steps = ask(client, DIVIDER, steps="true")["steps"]
    rows = [row for group in queued(DIVIDER).snapshot.content["items"][0]["working"] for row in group["rows"]]
    worked = {row["step"]: row for row in rows if row["kind"] == "step"}
    distinct = list({json.dumps(step): step for step in steps if step["symbol"]}.values())
    assert [(row["title"], row["clause"]) for row in worked.values()] == [(s["title"], s["clause"]) for s in distinct]
    assert len(distinct) < 0.8 * len([step for step in steps if step["symbol"]])
    for value in (value for row in rows if row["kind"] == "earlier" for value in row["values"]):
        symbol, *_, result = worked[value["step"]]["math"]
        assert value["math"] == f"{symbol} = {result}"


def test_a_step_shows_its_formula_values_result_and_clause(issued):
    assert re.search(
        r"Allowable test load\s*AC174 4\.3\.3\s*𝑃\s*a\s*=\s*min.*?2,368\s*lbf\s*2\.5.*?=\s*947\.2\s*lbf",
        Pdf(issued(BOARD).file.content).text,
        re.DOTALL,
    )


def test_a_rail_with_no_wind_shows_the_working_of_its_allowable(issued):
    pdf = Pdf(issued(RAIL | {"inputs": {"height": "42 in", "spacing": "6 ft"}}).file.content)
    assert "19.04 psf 19.04 psf 19 psf Governed by Post bending" in pdf
    assert "Wind checks, at the allowable pressure" in pdf
    assert "Wind Not checked" in pdf.cover


def test_every_product_can_be_reported_and_a_pass_shows_no_failing_step(queued):
    for entry in current_catalog().products.values():
        for trial in entry.system.trial_jobs(entry.specs["design"]):
            report = queued({"product": entry.slug, "inputs": trial | {"spacing": "16 in"}})
            [item] = report.snapshot.content["items"]
            verdicts = [row["ok"] for group in item["working"] for row in group["rows"] if row["kind"] == "comparison"]
            assert verdicts
            assert all(verdicts) == (item["status"] == "ok"), (entry.slug, trial)


def test_a_summary_keeps_the_verdicts_and_leaves_out_the_working(issued):
    pdf = Pdf(issued(DIVIDER, detail="summary").file.content)
    titles = " ".join(bookmarks(pdf.reader.outline))
    assert all(part in titles for part in ("Checks", "Installation schedule", "Where this differs"))
    assert not any(part in titles for part in ("Calculations", "Test data"))
    assert "Structural calculations: summary" in pdf.cover


@pytest.mark.parametrize(("item", "words"), [(FAILING, "FAILS"), (UNRATED, "is NOT RATED")])
def test_an_item_that_does_not_pass_is_unmistakable(issued, item, words):
    report = issued(RAIL, item, detail="summary")
    pdf = Pdf(report.file.content)
    assert f"Item 2, {report.contents['items'][1]['name']}, {words}." in pdf.cover
    assert "pass" not in pdf.cover
    assert all("NOT FOR CONSTRUCTION" in sheet for sheet in pdf.sheets)
    assert "Do not build this item as described" in pdf
    assert "It would work with" in pdf


def test_a_run_with_no_layout_says_why(issued):
    stormy = LAYOUT | {"inputs": LAYOUT["inputs"] | {"wind_speed": "300 mph"}}
    by_clear_span = {
        "product": "trex-select-rail",
        "question": "layout",
        "inputs": {"height": "36 in", "length": "20 ft"},
    }
    report = issued(stormy, by_clear_span)
    pdf = Pdf(report.file.content)
    assert [item["status"] for item in report.contents["items"]] == ["fails", "not_rated"]
    assert "To set out its posts, ask for a plan." in pdf
    assert "Post layout" not in pdf


def test_a_long_run_takes_a_few_rows(client, queued):
    item = LAYOUT | {"inputs": {"height": "6 ft", "length": "5000 ft", **SITE}}
    rows = table_in(frozen(queued(item))["parts"], "Loads on each post")
    posts = ask(client, item)["posts"]
    assert len(rows) < 40 < len(posts)
    numbers = [[int(number) for number in row["Post"].split(" to ")] for row in rows]
    assert [n for ends in numbers for n in range(ends[0], ends[-1] + 1)] == list(range(1, len(posts) + 1))
    for ends, row in zip(numbers, rows, strict=True):
        assert row["At"] == " to ".join(write_length(posts[n - 1]["position"]["value"], "us") for n in ends)


def test_the_catalog_can_change_or_go_without_changing_a_report(client, queued, django_assert_max_num_queries):
    report = queued(RAIL, detail="summary")
    expected = make_pdf(document_for(report)).content
    Product.objects.update(is_live=False, name="Renamed", data={})
    mark_changed()
    with django_assert_max_num_queries(20) as captured:
        queue.run(report.pk)
    assert not any(re.search("products_|datasets_", query["sql"]) for query in captured.captured_queries)
    assert client.get(f"/api/v1/reports/{report.pk}/pdf/").content == expected


def test_what_was_issued_cannot_be_saved_again(marked_issued):
    report = marked_issued()
    for row in (report.file, report.snapshot, report.events.first()):
        with pytest.raises(ValueError, match="never changes"):
            row.save()


@pytest.mark.parametrize("number", range(1, FORMAT + 1))
def test_a_report_of_every_format_still_opens(client, queued, number):
    """Each file is a report as that format stored it. None may be edited or made again."""
    stored, report = json.loads((FORMATS / f"{number}.json").read_text("utf-8")), queued()
    snapshot = Snapshot.objects.create(content=stored["snapshot"])
    Report.objects.update(snapshot=snapshot, outline=stored["outline"], order=stored["order"])
    queue.run(report.pk)
    assert stored["order"]["project"]["name"] in Pdf(client.get(f"/api/v1/reports/{report.pk}/pdf/").content).cover
    for url in (f"/api/v1/reports/{report.pk}/", report.private_url, report.verification_url):
        assert "Knotwood" in client.get(url).text


def test_a_later_format_is_refused_and_not_misprinted(queued):
    document = document_for(queued())
    document["package"]["format"] = FORMAT + 1
    with pytest.raises(TypesettingError, match="later release"):
        make_pdf(document)


@pytest.mark.parametrize("kind", ["png", "cmyk.jpg", "svg"])
def test_the_company_and_its_logo_are_settings(issued, settings, tmp_path, kind):
    logo = tmp_path / f"logo.{kind}"
    if kind == "svg":
        logo.write_text(
            '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 20"><text y="15">Wordmark</text></svg>'
        )
    else:
        Image.new("CMYK" if "cmyk" in kind else "P", (1200, 300)).save(logo)
    settings.SPANWISE_COMPANY_NAME, settings.SPANWISE_COMPANY_LOGO = "Test Decking & Co", str(logo)
    pdf = Pdf(issued(detail="summary").file.content)
    assert all("Test Decking & Co" in sheet for sheet in pdf.sheets)
    assert "Wordmark" in pdf.cover if kind == "svg" else len(pdf.reader.pages[0].images) == 1
