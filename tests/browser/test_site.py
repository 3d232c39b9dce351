"""A site that is typed once stays the site."""

import re

from playwright.sync_api import expect

from tests.browser.test_fence_for_a_yard import ADD_TOWN, PHONE
from tests.support.accessibility import assert_sound


def test_the_site_outlasts_a_tables_figure_and_a_visit_to_the_project(open_page):
    page = open_page(**PHONE)
    line, speed = page.locator("#site-line"), page.get_by_role("textbox", name="Wind speed")
    page.goto("/products/star-privacy-divider/")
    speed.fill("140")
    page.get_by_role("radio", name="D: open water").tap()
    expect(line).to_contain_text("Remembered site: wind 140 mph, exposure D")
    page.get_by_role("link", name="Tables").tap()
    expect(page.locator("td[aria-current]")).to_contain_text("Your job")
    page.locator("td a[href*='exposure=B']").first.tap()
    expect(page.locator("#trial")).to_contain_text("Wind speed is 100 mph here, and 140 mph in your job.")
    assert_sound(page)
    for name in ("Project", "Plans"):
        with page.expect_navigation():
            page.get_by_role("link", name=name, exact=True).tap()
    expect(page).to_have_url(re.compile(r"/plan/.*wind_speed=140\+mph&exposure=D"))
    line.get_by_role("link", name="Clear").tap()
    expect(line).to_contain_text("none yet")
    expect(speed).to_have_value("")


def test_a_town_is_picked_again_and_removed_in_place(page, stack):
    stack.python(ADD_TOWN)
    line, speed = page.locator("#site-line"), page.get_by_role("textbox", name="Wind speed")
    page.goto("/site/")
    for _ in range(2):
        page.locator("#site-search summary").click()
        page.get_by_label("Town or ZIP code").fill("Acton")
        page.get_by_role("link", name="Use Acton, MA").click()
        expect(line).to_contain_text("Acton, MA, wind 124 mph")
        speed.fill("90")
        expect(line).to_contain_text("Acton, MA (changed), wind 90 mph")
    assert_sound(page)
    page.locator("#site-search summary").click()
    page.get_by_role("link", name="Remove Acton, MA").click()
    expect(line).to_contain_text("Remembered site: wind 90 mph")
