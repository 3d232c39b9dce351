"""A contractor draws a site plan on a phone, and adds the survey."""

import pytest
from playwright.sync_api import expect

from tests.projects.site_plans.support import picture
from tests.support.accessibility import assert_sound

pytestmark = pytest.mark.slow
LOT = {
    **{"Lot width": "80", "Lot depth": "100", "House width": "44", "House depth": "30"},
    **{"House to left lot line": "15", "House to front lot line": "30", "Street name": "Maple Street"},
}


def test_a_deck_is_placed_and_a_breach_is_flagged(open_page):
    page = open_page(viewport={"width": 390, "height": 844})
    page.goto("/deck/?width=18+ft&depth=12+ft&height=2+ft&board=trex-enhance&species=southern-pine")
    page.get_by_role("button", name="Add to project").first.click()
    page.get_by_role("link", name="Draw a site plan").click()
    for label, text in LOT.items():
        page.get_by_role("textbox", name=label).first.fill(text)
    page.get_by_label("The house faces").select_option("West")
    expect(page.locator("#answer")).to_contain_text("Deck is not shown on the site plan")
    page.get_by_label("Wall of the house").select_option("Rear")
    page.get_by_role("textbox", name="From the wall's left or front end").fill("6")
    page.get_by_text("Setbacks and units").click()
    page.get_by_role("textbox", name="Decks: rear").fill("30")
    expect(page.locator("#answer .badge")).to_have_text(["Too close"])
    assert_sound(page)
    page.get_by_role("button", name="Save the site plan").click()
    expect(page.locator(".site-plan")).to_contain_text("Deck is too close to the rear lot line")
    assert_sound(page)

    page.get_by_role("link", name="Add a survey").click()
    file = {"name": "survey.png", "mimeType": "image/png", "buffer": picture().read()}
    page.get_by_label("A photo or a scan of the survey").set_input_files(file)
    page.get_by_role("button", name="Upload the survey").click()
    expect(page.get_by_alt_text("The survey")).to_have_js_property("naturalWidth", 600)
    assert_sound(page)
