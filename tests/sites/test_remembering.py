"""The site that a browser remembers, and the line that shows it."""

from urllib.parse import quote

import pytest
from django.test import Client

from apps.projects.models import Project
from apps.sites.models import NamedSite
from tests.calculations.pages.conftest import Shown, visit  # noqa: F401
from tests.calculations.pages.test_named_sites import FIGURES

# ruff: noqa: F811
pytestmark = pytest.mark.slow

LIVE = {"HX-Request": "true"}
ELSEWHERE = "/?kind=divider&height=5ft&wind_speed=100&exposure=B"


def wind(page):
    return page.fields.get("wind_speed", ""), page.fields.get("exposure", "")


def tap(page, words):
    return page._open(page.root.xpath("//*[@id='site-line']//a[. = $words]", words=words)[0])


@pytest.fixture
def typed(visit):
    return visit("/?kind=divider").submit(wind_speed="140", exposure="D")


MINE = ("140 mph", "D")


@pytest.mark.parametrize("address", ["/", "/plan/", "/deck/", "/wind/", "/footing/", "/compare/", "/framing/beam/"])
def test_a_page_with_no_job_takes_it_and_puts_it_in_its_own_address(visit, typed, address):
    page = visit(address)
    assert wind(page) == MINE and "Remembered site: wind 140 mph, exposure D" in page.text_of("site-line")
    (own,) = page.root.xpath("//*[@data-filled-in]/@data-address")
    assert Shown(None, Client().get(own)).fields["wind_speed"] == "140 mph"


@pytest.mark.parametrize("address", ["/products/", "/projects/", "/verification/", "/no-such-page/"])
def test_any_other_page_shows_it_and_is_not_for_a_shared_cache(visit, typed, address):
    page = visit(address)
    assert "wind 140 mph, exposure D" in page.text_of("site-line")
    assert "Cookie" in page.response["Vary"] and "private" in page.response["Cache-Control"]


def test_an_address_with_a_job_gives_everyone_the_same_answer(visit, typed):
    for address in (ELSEWHERE, "/?kind=guardrail&height=36in"):
        page = visit(address)
        assert page.answer == Shown(None, Client().get(address)).answer
        assert wind(tap(page, "Use your site")) == MINE


def test_a_links_site_replaces_it_only_when_asked_or_edited(visit, typed):
    page = visit(ELSEWHERE)
    page.submit(height="4 ft")
    assert wind(visit("/wind/")) == MINE
    for speed in ("10", "100"):  # On the way back to the link's own figure, the slip is not what is left.
        page.submit(LIVE, wind_speed=speed)
        assert wind(visit("/wind/")) == (f"{speed} mph", "B")
    tap(visit("/wind/?wind_speed=120&exposure=C"), "Remember it")
    assert wind(visit("/wind/")) == ("120 mph", "C")


def test_a_tables_figure_and_a_projects_item_leave_it_alone(visit, typed):
    table = visit("/products/star-privacy-divider/").follow("Tables")
    figure = table._open(table.root.xpath("//td/a[contains(@href, 'exposure=B')]")[0])
    assert "Wind speed is 100 mph here, and 140 mph in your job." in figure.text_of("trial")
    assert wind(figure.submit(height="4 ft").go_to("Selector")) == wind(visit("/wind/")) == MINE
    assert "Wind speed is 100 mph here" in figure.follow("Post layout").text_of("trial")
    tap(visit(f"{ELSEWHERE}&project=a.1&item=b").submit(exposure="C"), "Change").submit(wind_speed="90")
    assert wind(visit("/wind/")) == MINE
    assert not figure.follow("Make this the job").texts("//*[@id='trial']")
    assert wind(visit("/wind/")) == ("100 mph", "B")


def test_visiting_a_project_loses_neither_a_typed_site_nor_a_links(visit, client):
    assert wind(visit(ELSEWHERE).go_to("Project").go_to("Selector")) == ("100 mph", "B")
    assert wind(visit(Project.objects.create().get_absolute_url()).go_to("Selector")) == ("100 mph", "B")
    other = Project.objects.create(site={"wind_speed": "150 mph", "exposure": "C"})
    assert "The project's site: wind 150 mph" in visit(other.get_absolute_url()).text_of("site-line")
    Shown(client, client.get(f"/projects/{other.pk}/site/", follow=True)).submit(wind_speed="160")
    assert wind(visit("/wind/")) == ("100 mph", "B")


def test_the_line_changes_and_clears_it_and_keeps_the_job(visit, typed):
    board = visit("/").submit(angle="45")
    changed = tap(board, "Change").submit(wind_speed="150", snow_load="80").follow("Back to the job")
    assert (changed.fields["angle"], changed.fields["snow_load"]) == ("45", "80 psf")
    assert wind(visit("/wind/")) == ("150 mph", "D")
    cleared = tap(changed, "Clear")
    assert (cleared.fields["angle"], cleared.fields["snow_load"], wind(visit("/wind/"))) == ("45", "", ("", ""))


def test_a_town_can_be_picked_again_and_removed_and_follows_its_file(visit):
    town = NamedSite.objects.create(**FIGURES)
    over = visit("/wind/").submit(town="Test").follow("Use Test").submit(wind_speed="70")
    assert "Test County, MN (changed), wind 70 mph" in over.text_of("site-line")
    assert wind(over.submit(wind_speed="").go_to("Plans"))[0] == ""
    again = over.submit(town="Test").follow("Use Test")
    assert wind(again)[0] == wind(over.follow("Put them back"))[0] == "90 mph"
    NamedSite.objects.filter(pk=town.pk).update(wind_speed="99 mph")
    assert wind(visit("/plan/"))[0] == "99 mph"
    assert wind(visit("/wind/").follow("Remove Test County"))[0] == wind(visit("/plan/"))[0] == ""


def test_the_api_and_a_live_update_take_nothing_from_it(client, typed, django_assert_num_queries):
    address = "/api/v1/products/trex-enhance/table/?format=csv"
    ours, theirs = client.get(address), Client().get(address)
    assert (ours.content, ours["ETag"]) == (theirs.content, theirs["ETag"]) and "Cookie" not in ours.get("Vary", "")
    with django_assert_num_queries(1):
        update = client.get("/?kind=decking&live_load=40&units_shown=us&site_opened=x", headers=LIVE)
    assert "140" not in update.text


def test_another_sites_link_cannot_change_it(client, visit, typed):
    for address in (f"{ELSEWHERE}&units_shown=us", f"/site/keep/?next={quote(ELSEWHERE)}"):
        assert client.get(address, headers={"Sec-Fetch-Site": "cross-site"}).status_code == 302
    assert wind(visit("/wind/")) == MINE


@pytest.mark.parametrize("back", ["https://example.org/", "//example.org/", "/admin/", "http://[", "wind"])
@pytest.mark.parametrize("path", ["/site/", "/site/keep/"])
def test_the_way_back_is_only_ever_to_a_page_here(client, catalog, path, back):
    assert client.get(path, {"next": back}).status_code == 400


def test_a_damaged_cookie_is_shown_as_text_and_gives_no_answer(client, visit):
    client.cookies["site"] = "wind_speed=%3Cb%3Efast&exposure=C&site=999&height=9ft"
    page = visit("/wind/")
    assert page.status == 400 and "wind <b>fast" in page.text_of("site-line") and not page.fields["height"]
    assert tap(page, "Clear").status == 200
