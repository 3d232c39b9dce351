"""Tables, comparisons, lab results and drawings, in a real browser."""

import openpyxl
import pytest
from playwright.sync_api import expect

from tests.browser.test_selector import WIDTHS
from tests.calculations.drawings.samples import every_drawing
from tests.support.accessibility import assert_sound

# The labels of each drawing that leave it, or that cover one another.
MISPLACED = """() => [...document.querySelectorAll("svg")].flatMap((svg) => {
  const frame = svg.getBoundingClientRect();
  const labels = [...svg.querySelectorAll("text")].map((text) => [text.textContent, text.getBoundingClientRect()]);
  const shared = (a, b, low, high) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]);
  const outside = (a) => shared(a, frame, "left", "right") < a.width - 1
    || shared(a, frame, "top", "bottom") < a.height - 2;
  const meet = (a, b) => a !== b && shared(a, b, "left", "right") > 1 && shared(a, b, "top", "bottom") > 3;
  const misplaced = labels.filter(([, a]) => outside(a) || labels.some(([, b]) => meet(a, b)));
  return misplaced.map(([text]) => [text, svg.ariaLabel]);
})"""
SMALLEST_TEXT = """() => Math.min(...[...document.querySelectorAll(".drawing text")]
  .filter((text) => text.getBoundingClientRect().width)
  .map((text) => text.getAttribute("font-size") * text.ownerSVGElement.getScreenCTM().a))"""


@pytest.mark.parametrize("width", WIDTHS)
def test_from_a_table_to_its_workbook_a_comparison_and_one_answer(open_page, width, tmp_path):
    page = open_page(viewport={"width": width, "height": 720})
    page.goto("/products/knotwood-fence-100/table/")
    page.get_by_role("textbox", name="Length of the run").fill("100")
    expect(page.locator(".as-read")).to_contain_text("100 ft")
    assert_sound(page)

    with page.expect_download() as download:
        page.get_by_role("link", name="Download XLSX").click()
    download.value.save_as(tmp_path / "table.xlsx")
    assert ("Length of the run", "100 ft") in [
        row[:2] for row in openpyxl.load_workbook(tmp_path / "table.xlsx").active.values
    ]

    page.get_by_role("link", name="Compare with other fences").click()
    expect(page.get_by_role("columnheader", name="2 1/2 in posts").first).to_be_attached()
    assert_sound(page)
    row = page.get_by_role("region", name="Exposure C").get_by_role("row", name="115 mph")
    row.locator("a[href*='knotwood-fence-100']").first.click()
    expect(page.locator(".verdict")).to_contain_text("One even spacing is tighter, at 4'-6\"")


@pytest.mark.parametrize("width", WIDTHS)
@pytest.mark.parametrize(
    "address", ["/products/trex-transcend-1x6/table/", "/compare/?kind=guardrail", "/verification/"]
)
def test_pages_fit_and_are_accessible(open_page, address, width):
    page = open_page(viewport={"width": width, "height": 720})
    page.goto(address)
    page.evaluate("document.querySelectorAll('details').forEach((details) => { details.open = true; })")
    assert_sound(page)


@pytest.mark.parametrize("width", WIDTHS)
def test_from_the_lab_results_to_one_plot_of_their_specimens(open_page, width):
    page = open_page(viewport={"width": width, "height": 720})
    page.goto("/datasets/")
    assert_sound(page)
    page.get_by_role("link", name="top (crown) rail").click()
    expect(page.get_by_role("img", name="Least ultimate load: 770 lbf")).to_have_count(1)
    assert_sound(page)


@pytest.mark.parametrize("width", WIDTHS)
@pytest.mark.parametrize("path", ["/products/knotwood-fence-65/", "/products/knotwood-fence-65/layout/", "/wind/"])
def test_a_drawings_text_is_large_enough_to_read(open_page, path, width):
    page = open_page(viewport={"width": width, "height": 720})
    page.goto(f"{path}?height=6+ft&wind_speed=115&exposure=C&length=5000")
    assert 10 <= page.evaluate(SMALLEST_TEXT) <= 16


def test_a_printed_table_has_its_assumptions_and_no_controls(page):
    page.goto("/products/knotwood-fence-100/table/")
    page.emulate_media(media="print")
    expect(page.locator(".as-read")).to_be_visible()
    expect(page.get_by_role("heading", name="Knotwood fence, 4 in posts. Exposure D")).to_be_visible()
    expect(page.locator("#job")).to_be_hidden()
    expect(page.get_by_text("Download CSV")).to_be_hidden()


@pytest.mark.django_db
def test_no_label_is_cut_off_or_covered(page, shipped):
    page.goto("/datasets/")
    figures = "".join(f'<figure class="drawing">{svg}</figure>' for svg in every_drawing(shipped))
    page.evaluate("(html) => { document.body.innerHTML = html; }", figures)
    # At its own size, so that the tolerances are in the drawing's units.
    page.evaluate(
        "document.querySelectorAll('svg').forEach((svg) => { svg.style.width = `${svg.width.baseVal.value}px`; })"
    )
    page.evaluate("document.fonts.ready")
    assert page.evaluate(MISPLACED) == []
