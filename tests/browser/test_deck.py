"""A contractor designs a deck with a railing, on a phone."""

import re

from playwright.sync_api import expect

from tests.support.accessibility import assert_sound
from tests.support.downloads import download


def field(page, label):
    return page.get_by_role("textbox", name=re.compile(f"^{label}"))


def test_a_deck_with_a_railing(open_page):
    page = open_page(viewport={"width": 390, "height": 844})
    badge, frame = page.locator(".verdict .badge"), page.locator(".frame")
    page.goto("/?kind=fence&wind_speed=110&exposure=B")
    page.get_by_role("link", name="Decks", exact=True).click()

    expect(page.locator("#job").locator("input[type=text]:visible, select:visible")).to_have_count(4)
    for label, text in {"Width": "18 ft", "Depth": "12 ft", "Height": "8 ft"}.items():
        field(page, label).fill(text)
    expect(page.locator(".as-read")).to_contain_text("18'-0")
    expect(frame).to_be_in_viewport()
    assert_sound(page)

    # The wind that was typed for the fence is used, and can be changed, with no railing too.
    expect(badge).to_have_text("Needs a guard")
    expect(page.locator(".as-read")).to_contain_text("110 mph")
    page.get_by_text("More about the job").click()
    expect(field(page, "Wind speed")).to_be_visible()
    field(page, "Snow load").fill("50")
    expect(page.locator(".as-read")).to_contain_text("50 psf")
    page.get_by_role("link", name="Trex Transcend glass rail").click()
    expect(badge).to_have_text("Works")
    page.get_by_text("Details, drawn close up").click()
    for name in ("Framing plan", "Section", "Ledger, in section", "Brace at the beam, from above", "Side guard post"):
        expect(page.get_by_role("img", name=re.compile(f"^{name}, to scale"))).to_be_visible()
    expect(page.locator("#materials")).to_contain_text("hold-down")
    page.get_by_text("For the engineer").click()
    assert_sound(page)

    chosen = frame.inner_text()
    page.get_by_role("link", name="Change joists").click()
    page.keyboard.type("2x6")
    expect(badge).to_have_text("Fails")
    expect(page.locator(".verdict")).to_contain_text("It would work with")
    expect(page.get_by_role("button", name="Add to project")).to_have_count(0)
    assert_sound(page)
    page.get_by_role("link", name="Choose for me again").click()
    expect(frame).to_have_text(chosen, use_inner_text=True)

    page.locator("#alternatives a").first.click()
    expect(page.locator("#fixed")).to_be_in_viewport()
    expect(badge).to_have_text("Works")
    other = page.locator("#members").inner_text()
    page.reload()
    expect(page.locator("#members")).to_have_text(other, use_inner_text=True)

    page.get_by_role("button", name="Add to project").click()
    expect(page).to_have_url(re.compile("/projects/"))
    expect(page.get_by_role("main")).to_contain_text("18'-0\"")
    expect(page.get_by_role("main")).to_contain_text("hold-down")
    assert_sound(page)


def test_from_a_deck_with_stairs_to_its_pdf(open_page):
    page = open_page(viewport={"width": 390, "height": 844})
    page.goto("/deck/")
    field(page, "Height").fill("5 ft")
    page.get_by_role("combobox", name="Deck board").select_option("wood-5-4")
    page.get_by_text("Front", exact=True).click()
    expect(page.locator(".frame")).to_contain_text("8 risers")
    page.get_by_role("link", name="Wood guardrail").click()
    expect(page.locator(".verdict .badge")).to_have_text("Works")
    for name in ("Front elevation", "Stair section", "Cutting a stringer"):
        expect(page.get_by_role("img", name=re.compile(f"^{name}, to scale"))).to_be_visible()
    assert_sound(page)

    page.get_by_role("button", name="Add to project").click()
    page.get_by_label("Project name").fill("Garden steps")
    page.get_by_role("button", name="Make the report").click()
    pdf = download(page)
    assert "Stair section" in pdf and "8 equal risers" in pdf
    assert "Trex" not in pdf


def test_new_boards_on_an_old_frame(open_page):
    page = open_page(viewport={"width": 390, "height": 844})
    page.goto("/deck/")
    page.get_by_text("More about the job").click()
    page.get_by_role("combobox", name="Already built").select_option("frame")
    field(page, "Joist spacing").fill("16")
    expect(page.locator(".verdict .badge")).to_have_text("Frame not checked")
    expect(page.locator("#materials")).to_contain_text("Trex Enhance")
    assert_sound(page)
