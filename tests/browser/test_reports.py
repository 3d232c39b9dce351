"""A contractor gets a report, in a real browser and against a real worker."""

import pytest

from tests.reports.support import BOARD, order
from tests.support.accessibility import assert_sound
from tests.support.downloads import download


@pytest.mark.parametrize("width", [1280, 375])
def test_a_report_with_no_project_is_revised_through_a_project(open_page, stack, width):
    report = stack.client.post("/api/v1/reports/", json=order(BOARD, name="Lakeside deck")).json()
    page = open_page(viewport={"width": width, "height": 720})
    page.goto(report["page_url"])
    pdf = download(page)
    assert "Lakeside deck" in pdf.cover
    assert "Snow load 300 psf" in pdf.cover
    assert 'joist spacing 20"' in pdf
    assert_sound(page)

    page.get_by_role("link", name="Revise").click()
    assert_sound(page)
    page.get_by_role("button", name="Open it as a project").click()
    assert_sound(page)
    page.get_by_role("link", name="See or change").click()
    page.get_by_label("Joist spacing").fill("16")
    page.wait_for_url("**spacing=16*")
    page.get_by_role("button", name="Save to project").click()
    page.get_by_role("button", name="Make the next revision").click()
    revised = download(page)
    assert "revision 1" in revised.cover
    assert 'joist spacing 16"' in revised


def test_a_report_is_made_without_javascript(open_page):
    page = open_page(java_script_enabled=False)
    page.goto("/products/trex-enhance/?live_load=40")
    page.get_by_role("button", name="Add to project").click()
    page.get_by_label("Project name").fill("Plain deck")
    page.get_by_role("button", name="Make the report").click()
    assert "Plain deck" in download(page).cover
