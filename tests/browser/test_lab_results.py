"""A manufacturer's engineer takes a new board from the lab's file to a report, in a real browser."""

import pytest
from playwright.sync_api import expect

from tests.browser.test_selector import WIDTHS, assert_sound
from tests.datasets.support import FILES, curve_file
from tests.support.downloads import download
from tests.support.stack import Stack

STAFF = """
from django.contrib.auth.models import User
User.objects.create_user("test-engineer", password="test-password", is_staff=True)
"""
PROPERTIES = {
    "rating": "2 ft",
    "width": "5 1/2 in",
    "gap": "1/8 in",
    "live_strength_factor": "0.67",
    "live_stiffness_factor": "0.56",
}

# By hand, under 300 psf of snow. The file's 28 specimens, loaded at the third points of 16 in, have a mean ultimate
# load of 1033.96 lb, a least of 949 lb, and a mean load at span / 180 of 205.675 lb.
LINE_LOAD = 300 / 144 * (5.5 + 0.125)
MOMENT = min(1033.96 / 2.5, 949 / 2.1) * 16 / 6
RIGIDITY = 23 * 205.675 * 16**3 / (1296 * 16 / 180)
BY_STRENGTH = (8 * MOMENT / LINE_LOAD) ** 0.5  # 27.44 in
BY_DEFLECTION = (384 * RIGIDITY * (16 / 180) / (5 * LINE_LOAD)) ** 0.25  # 17.69 in


@pytest.fixture(scope="module")
def stack():
    """A site of its own, since the catalog changes. The second web process is never told of the change."""
    with Stack(webs=2) as running:
        running.python(STAFF)
        yield running


def sound_at_both_widths(page):
    for width in reversed(WIDTHS):
        page.set_viewport_size({"width": width, "height": 720})
        assert_sound(page)


def sign_in(page, address):
    page.goto(address)
    page.get_by_label("Username").fill("test-engineer")
    page.get_by_label("Password").fill("test-password")
    page.get_by_role("button", name="Sign in").click()


def test_five_curve_files_become_a_published_dataset(page, stack):
    peaks = [900, 860, 940, 880, 820]
    texts = [curve_file(peak, slack=0.01 * n, falls=peak != 880) for n, peak in enumerate(peaks, 1)]
    files = [{"name": f"board-{n}.csv", "mimeType": "text/csv", "buffer": t.encode()} for n, t in enumerate(texts, 1)]
    sign_in(page, "/staff/products/trex-contour/flexure/")
    page.get_by_label("The lab's files").set_input_files(files)
    rows = page.get_by_role("region", name="How it is read")
    expect(rows).to_contain_text("5 specimens, with ultimate loads from 820 lbf to 940 lbf")
    expect(rows.locator("th.used")).to_have_count(1)
    page.get_by_label("Test span").fill("20 in")
    page.get_by_label("Loading arrangement").select_option(label="Two loads at the third points")
    page.get_by_label("Column of midspan deflection").select_option("Crosshead (in)")
    expect(rows).to_contain_text("20/23 as far")
    page.get_by_label("Lab report number").fill("EX-200")
    page.get_by_role("button", name="Check and preview").click()

    # The files stay chosen after a refusal.
    expect(page.get_by_role("alert")).to_contain_text("Nothing was stored")
    page.get_by_label("Column of midspan deflection").select_option("Midspan LVDT (in)")
    expect(rows).to_contain_text("corrected for the toe")
    sound_at_both_widths(page)
    page.get_by_role("button", name="Check and preview").click()

    expect(page.locator("#curves .roomy [data-part='peak']")).to_have_count(5)
    expect(page.get_by_text("board-4 ends while the load is still rising")).to_be_visible()
    sound_at_both_widths(page)
    page.get_by_label("I have read the warnings").check()
    page.get_by_role("button", name="Publish").click()
    expect(page.get_by_text("Version 1 is published")).to_be_visible()
    published = stack.client.get(f"/api/v1/datasets/{page.url.split('/')[-2]}/").json()["specimens"]
    assert [specimen["ultimate_load"]["value"] for specimen in published] == peaks
    # By hand: 2,000 lbf/in over 20 in / 180, whatever the slack.
    assert [specimen["deflection_load"]["value"] for specimen in published] == pytest.approx([222.2] * 5, abs=0.2)


def test_a_new_board_from_its_tests_to_its_report(page, stack):
    other_process = f"{stack.urls[1]}/api/v1/products/example-board/allowable-span/?snow_load=300"
    sign_in(page, "/staff/")
    page.get_by_role("link", name="Add a product").click()
    page.get_by_role("link", name="New deck board").click()
    page.locator("#id_name").press_sequentially("Example board")
    page.get_by_label("Manufacturer:").select_option(label="Trex")
    page.get_by_label("Sources:").select_option(index=1)
    for name, text in PROPERTIES.items():
        page.locator(f"[name='data-{name}']").fill(text)
    page.get_by_role("button", name="Save", exact=True).click()

    page.get_by_role("link", name="Add its tests").click()
    sound_at_both_widths(page)
    page.get_by_role("region", name="Example board").get_by_role("link", name="Add flexure tests").click()
    page.get_by_label("The lab's file").set_input_files(FILES / "deck-board.csv")
    page.get_by_label("Test span").fill("16 in")
    page.get_by_label("Loading arrangement").select_option(label="Two loads at the third points")
    page.get_by_label("Lab report number").fill("EX-100")
    expect(page.get_by_role("region", name="How it is read")).to_contain_text("28 specimens")
    sound_at_both_widths(page)
    page.get_by_role("button", name="Check and preview").click()

    expect(page.get_by_role("row", name="snow load 300 psf")).to_contain_text("17.69 in")
    expect(page.locator(".drawing .roomy [data-part='specimen']")).to_have_count(28)
    sound_at_both_widths(page)
    assert stack.client.get(other_process).status_code == 404
    page.get_by_role("button", name="Publish").click()
    expect(page.get_by_text("Answers for Example board now use it")).to_be_visible()
    sound_at_both_widths(page)

    answer = stack.client.get(other_process).json()
    spans = {check["key"]: check["allowable"]["value"] for check in answer["checks"]}
    assert spans == pytest.approx({"strength": BY_STRENGTH, "deflection": BY_DEFLECTION, "rating": 24}, abs=0.01)

    page.goto("/?kind=decking")
    page.get_by_role("textbox", name="Snow load").fill("300")
    choice = page.locator(".choice", has_text="Example board")
    expect(choice).to_contain_text('Joists at 16"')
    choice.get_by_role("button", name="Add to project").click()
    page.get_by_text("Report options", exact=True).click()
    page.get_by_label("Kind of report").select_option("full")
    page.get_by_role("button", name="Make the report").click()
    pdf = download(page)
    for words in ("Example board", "EX-100", 'joist spacing 16"', "28 specimens", f"{MOMENT:,.0f}"):
        assert words in pdf
