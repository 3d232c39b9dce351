"""A dealer and a contractor share a project, each in a browser of their own."""

import pytest
from playwright.sync_api import expect

from tests.reports.support import Pdf, Text
from tests.support.accessibility import assert_sound
from tests.support.downloads import download

pytestmark = pytest.mark.slow
PHONE = {"width": 390, "height": 844}
SITE = "wind_speed=115+mph&exposure=B"


def test_a_project_is_sent_on_and_revised(open_page):
    dealer = open_page(viewport=PHONE)
    dealer.goto(f"/?kind=fence&height=6+ft&length=60+ft&{SITE}")
    dealer.get_by_role("button", name="Add to project").first.click()
    expect(dealer.get_by_role("heading", name="Untitled project")).to_be_visible()
    dealer.goto(f"/products/trex-transcend-glass-rail/?question=check&height=42+in&spacing=30+in&{SITE}")
    dealer.get_by_role("button", name="Add to project").first.click()
    dealer.get_by_label("Project name").fill("Birch Lane yard")
    dealer.get_by_label("Site address").fill("12 Birch Lane")
    dealer.get_by_role("button", name="Save the details").click()
    expect(dealer.locator(".item .badge")).to_have_text(["Works", "Works"])
    assert_sound(dealer)
    link = dealer.url
    dealer.get_by_role("button", name="Make the report").click()
    assert "Birch Lane yard" in download(dealer).text
    dealer.goto(link)

    contractor = open_page(viewport=PHONE)
    contractor.goto(link)
    contractor.get_by_role("link", name="Change the site").click()
    contractor.get_by_role("textbox", name="Wind speed").fill("140")
    expect(contractor.locator("#answer .badge")).to_have_text(["Works", "Fails"])
    assert_sound(contractor)
    contractor.get_by_role("button", name="Save this site").click()
    expect(contractor.locator("#moved")).to_contain_text("glass rail. Verdict: “Works” to “Fails”")
    expect(contractor.get_by_text("so that report is out of date")).to_be_visible()
    assert_sound(contractor)

    contractor.get_by_role("link", name="See or change Trex Transcend glass rail").click()
    contractor.get_by_role("textbox", name="Post spacing").fill("24")
    expect(contractor.locator("#answer .badge").first).to_have_text("Works")
    assert_sound(contractor)
    contractor.get_by_role("button", name="Save to project").first.click()
    expect(contractor.locator(".item .badge")).to_have_text(["Works", "Works"])
    contractor.get_by_role("button", name="Make the next revision").click()
    assert "140 mph" in download(contractor).text

    # The dealer's page is now out of date, and a change from it undoes nothing.
    dealer.get_by_text("Change the details").click()
    dealer.get_by_label("Project name").fill("Birch Lane fence")
    dealer.get_by_role("button", name="Save the details").click()
    expect(dealer.get_by_role("heading", name="Birch Lane fence")).to_be_visible()
    expect(dealer.locator(".as-read")).to_contain_text("140 mph")
    expect(dealer.get_by_text("The project has changed since revision 1")).to_be_visible()


@pytest.fixture
def both(open_page, stack):
    """Two browsers, each with the same project open."""
    site = {"wind_speed": "140 mph", "exposure": "B", "soil_class": "3"}
    fence = {"product": "knotwood-fence-100", "question": "layout", "inputs": {"height": "4 ft", "length": "40 ft"}}
    project = stack.client.post("/api/v1/projects/", json={"site": site, "items": [fence]}).json()
    pages = open_page(viewport=PHONE), open_page()
    for page in pages:
        page.goto(project["url"])
    return pages


def enter(page, label, text):
    """Types into a live form, and waits for its answer."""
    field = page.get_by_role("textbox", name=label, include_hidden=True).first
    field.evaluate("(field) => field.closest('details')?.setAttribute('open', '')")
    field.fill(text)
    page.wait_for_url(f"**{field.get_attribute('name')}={text}*")


def test_two_changes_of_site_are_joined_and_a_clash_is_asked_about(both):
    dealer, contractor = both
    for page in both:
        page.get_by_role("link", name="Change the site").click()
    enter(dealer, "Snow load", "40")
    enter(contractor, "Wind speed", "150")
    enter(contractor, "Frost depth", "48")
    for page in (contractor, dealer):
        page.get_by_role("button", name="Save this site").click()
        page.get_by_text("The site has been saved").wait_for()
    for words in ("150 mph", "48 in", "40 psf"):
        expect(dealer.locator(".as-read")).to_contain_text(words)

    contractor.get_by_role("link", name="Change the site").click()
    enter(contractor, "Snow load", "55")
    contractor.get_by_role("button", name="Save this site").click()
    expect(contractor.get_by_role("row", name="Snow load 40 psf 55 psf")).to_be_visible()
    assert_sound(contractor)
    contractor.get_by_role("button", name="Use mine").click()
    expect(contractor.locator(".as-read")).to_contain_text("55 psf")


def test_an_item_goes_back_over_itself_with_its_soil_and_keeps_the_others_wind(both, stack):
    dealer, contractor = both
    project = dealer.url
    dealer.get_by_role("link", name="See or change").click()
    another = stack.client.post("/api/v1/projects/", json={"name": "Another customer"}).json()
    dealer.context.new_page().goto(another["url"])
    contractor.get_by_role("link", name="Change the site").click()
    enter(contractor, "Wind speed", "150")
    contractor.get_by_role("button", name="Save this site").click()
    contractor.get_by_text("The site has been saved").wait_for()

    soil = dealer.get_by_label("What the soil is like")
    soil.evaluate("(field) => field.closest('details')?.setAttribute('open', '')")
    soil.select_option("5")
    dealer.wait_for_url(lambda url: "soil_class=3" not in url)
    enter(dealer, "Length of the run", "50")
    dealer.get_by_role("button", name="Save to project").first.click()
    dealer.wait_for_url(project)
    expect(dealer.locator(".item")).to_have_count(1)
    expect(dealer.locator(".item")).to_contain_text("length of the run 50 ft")
    expect(dealer.locator(".as-read")).to_contain_text("150 mph")
    expect(dealer.locator(".as-read")).not_to_contain_text("Gravel")
    assert stack.client.get(f"/api/v1/projects/{another['id']}/").json()["items"] == []


def test_one_removes_an_item_and_the_other_puts_it_back_and_reports_what_they_typed(both):
    dealer, contractor = both
    dealer.get_by_text("Label or remove").click()
    dealer.get_by_role("button", name="Remove the item").click()
    expect(dealer.get_by_role("button", name="Undo")).to_be_visible()
    assert_sound(dealer)
    contractor.get_by_label("Site address").fill("12 Birch Lane")
    contractor.get_by_label("Site address").press("Enter")
    contractor.get_by_text("Removed items").click()
    contractor.get_by_role("button", name="Put it back").click()
    contractor.get_by_label("Project name").fill("Birch Lane yard")
    contractor.get_by_role("button", name="Make the report").click()
    cover = download(contractor).cover
    assert "Birch Lane yard" in cover and "12 Birch Lane" in cover


def test_a_link_does_not_drop_what_was_typed_without_asking(both):
    dealer, _ = both
    dealer.get_by_label("Project name").press_sequentially("Yard")
    asked = []
    dealer.once("dialog", lambda dialog: (asked.append(dialog.type), dialog.dismiss()))
    dealer.get_by_role("link", name="Change the site").click(no_wait_after=True)
    expect(dealer.get_by_label("Project name")).to_have_value("Yard")
    dealer.wait_for_timeout(200)
    assert asked == ["beforeunload"]


def test_neither_paper_nor_the_read_only_page_gives_a_private_link_away(both):
    dealer, reader = both
    project, read_only = dealer.url, dealer.get_by_label("Read-only link").input_value()
    printed = [dealer.pdf(display_header_footer=True)]
    assert dealer.url == project and read_only in Pdf(printed[0])
    dealer.get_by_role("button", name="Make the report").click()
    download(dealer)
    printed.append(dealer.pdf(display_header_footer=True))
    private = project, dealer.url
    for address in ("/projects/", f"{project}delete/", f"{dealer.url}delete/"):
        dealer.goto(address)
        printed.append(dealer.pdf(display_header_footer=True))
    for content in printed:
        pdf = Pdf(content)
        links = str([note.get_object() for sheet in pdf.reader.pages for note in sheet.get("/Annots", ())])
        assert not [url for url in private if url.split("/")[-2] in Text(pdf.text + links)]

    reader.goto(read_only)
    assert_sound(reader)
    expect(reader.locator("main").get_by_role("button")).to_have_count(0)
    with reader.expect_download() as started:
        reader.get_by_role("link", name="Download revision 0").click()
    assert started.value.suggested_filename.endswith(".pdf")


def test_going_back_does_not_undo_the_others_correction(both):
    dealer, contractor = both
    dealer.get_by_label("Site address").fill("12 Elm Street")
    dealer.get_by_role("button", name="Make the report").click()
    download(dealer)
    contractor.reload()
    contractor.get_by_label("Site address").fill("21 Elm Street")
    contractor.get_by_role("button", name="Save the details").click()
    contractor.get_by_text("What you typed has been saved").wait_for()
    dealer.go_back()
    dealer.get_by_role("button", name="Make the next revision").click()
    assert "21 Elm Street" in download(dealer).cover
