"""One tap mends a job, and what a keystroke puts off comes when it is wanted."""

import re

from playwright.sync_api import expect

from tests.support.accessibility import assert_sound

PHONE = {"width": 390, "height": 844}
DECK = "/deck/?width=16+ft&depth=12+ft&height=8+ft&board=trex-enhance&species=southern-pine&railing=wood-rail"
PLAN = "/plan/?product=knotwood-fence-100&height=6+ft&wind_speed=115+mph&exposure=C&side1=40+ft&side2=20+ft"


def test_a_deck_is_mended_and_then_printed_whole_from_a_phone(open_page):
    page = open_page(viewport=PHONE)
    page.goto(f"{DECK}&joist_size=2x6&railing_height=48+in")
    assert_sound(page)
    page.locator(".advice li a").first.click()
    expect(page.locator(".verdict .badge")).to_have_text("Works")
    expect(page.locator("#details svg, .roomy svg")).to_have_count(0)

    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert page.locator("[data-put-off]").count() == 0
    page.emulate_media(media="print")
    for name in ("Framing plan", "Ledger, in section"):
        expect(page.get_by_role("img", name=re.compile(f"^{name}, to scale"))).to_be_visible()


def test_a_plan_is_mended_and_its_folds_follow_the_job(open_page):
    page = open_page(viewport=PHONE)
    page.goto(f"{PLAN}&gate1_1_at=10+ft&gate1_1_width=16+ft")
    page.get_by_role("link", name="No gate wider than").click()
    expect(page.locator(".verdict .badge")).to_have_text("Works")

    page.get_by_text("For the engineer").click()
    expect(page.locator("#engineer")).to_contain_text("115 mph ultimate")
    expect(page.locator("#engineer > summary")).to_be_focused()
    page.get_by_role("textbox", name=re.compile("^Wind speed")).fill("110")
    expect(page.locator("#engineer")).to_contain_text("110 mph ultimate")

    page.set_viewport_size({"width": 1280, "height": 800})
    expect(page.locator(".verdict .roomy svg")).to_be_visible()
    expect(page.locator("#plan-preview")).to_have_count(1)
