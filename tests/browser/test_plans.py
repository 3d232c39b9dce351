"""A contractor plans a U-shaped yard and takes it through to its PDF."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.support.accessibility import assert_sound
from tests.support.downloads import download


@pytest.mark.parametrize("width", [1280, 375])
def test_from_a_u_shaped_yard_to_its_pdf(open_page, width):
    page = open_page(viewport={"width": width, "height": 800})
    page.goto("/")
    page.get_by_role("link", name="Plans").click()
    page.get_by_role("textbox", name="Wind speed").fill("115")
    page.get_by_role("radio", name="C: open country").check()
    headline, posts = page.locator(".headline"), page.locator(".verdict svg:visible [data-post]")
    page.get_by_role("button", name="Straight").click()
    expect(headline).to_have_text("12 posts for 60'-0\"")
    page.get_by_role("button", name="U shape").click()
    expect(headline).to_contain_text("on 3 sides")
    for number, feet in enumerate(("45", "80", "45"), 1):
        page.get_by_role("textbox", name=f"Side {number} length").fill(feet)
    expect(headline).to_contain_text("170'-0\"")
    page.get_by_role("button", name="Add a gate to side 2").click()
    gate = page.get_by_role("textbox", name="Gate starts at")
    expect(gate).to_be_focused()
    gate.fill("78")
    expect(page.locator("#side2-errors")).to_contain_text("does not fit")
    assert_sound(page)
    gate.fill("10")
    expect(posts).to_have_count(31)
    expect(page.locator("#side2-errors")).to_be_empty()
    page.get_by_role("link", name='12" pier').click()
    expect(page.get_by_role("link", name='12" pier')).to_have_attribute("aria-current", "true")

    page.reload()
    expect(gate).to_have_value("10")
    expect(headline).to_have_text("31 posts for 170'-0\" on 3 sides")
    assert_sound(page)
    with page.expect_download() as started:
        page.get_by_role("link", name="CSV").click()
    assert "Gate post: 4 in post" in Path(started.value.path()).read_text(encoding="utf-8-sig")

    page.get_by_role("button", name="Add to project").click()
    page.get_by_label("Project name").fill("Maple Street yard")
    page.get_by_role("button", name="Save the details").click()
    page.get_by_role("button", name="Make the report").click()
    pdf = download(page)
    for words in ("Maple Street yard", "Side 2: 80'-0\"", "F1: 2 posts", '12" across', "bags, before any waste"):
        assert words in pdf


def test_a_wood_yard_with_a_low_front_and_a_drive_gate(open_page):
    page = open_page(viewport={"width": 390, "height": 800})
    page.goto("/plan/?height=6+ft&wind_speed=115&exposure=C&side1=40&side2=80&gate2_1_at=30&gate2_1_width=15")
    expect(page.locator(".verdict .badge")).to_have_text("Fails")
    page.get_by_role("link", name="Wood privacy fence").click()
    page.get_by_role("textbox", name="Height of side 1").fill("4")
    expect(page.locator(".verdict")).to_contain_text("4x6 posts and 2x4 rails of southern pine on sides 4'-0\" high")
    page.get_by_text("Where each post goes").click()
    expect(page.get_by_role("row", name="Gate 6-5/8 in")).to_have_count(2)
    page.get_by_text("More about the job").click()
    page.get_by_label("Rail size", exact=True).select_option("2x6")
    expect(page.locator(".verdict")).to_contain_text("2x6 rails")
    assert_sound(page)

    page.get_by_role("button", name="Add to project").click()
    page.get_by_label("Project name").fill("Birch Lane yard")
    page.get_by_role("button", name="Save the details").click()
    page.get_by_text("Report options", exact=True).click()
    page.get_by_label("Kind of report").select_option("summary")
    page.get_by_role("button", name="Make the report").click()
    text = " ".join(download(page).text.split())
    for words in (
        "some sides 4'-0\" high",
        "Gate post: 6-5/8 in Group IA steel pipe",
        "Picket: 1x6",
        "two equal leaves",
    ):
        assert words in text
    assert "ask no permit" not in text and "The weight of a gate's leaf" in text and "D + 0.6 W" in text
