"""Why a hole is deep, and the taps that make it shallower."""

import re

import pytest

from apps.sites.models import NamedSite
from tests.engine.plans import depth_by_iteration, lay, side
from tests.support.products import PRODUCTS

SITE = {"wind_speed": "115", "exposure": "C"}
WAYS = "//*[@id='holes']//li/a"
MARKED = "(//div[@class='piers'])[1]//a[@aria-current]/strong"


def inches(text):
    feet, rest = re.search(r"(?:(\d+)'-)?(\d+)\" deep", text).groups()
    return 12 * int(feet or 0) + int(rest)


@pytest.fixture
def town(catalog):
    figures = {"wind_speed": "115 mph", "category_i_wind_speed": "104 mph", "source": "An example table"}
    return NamedSite.objects.create(name="Example", state="MA", checked_on="2026-01-05", **figures)


@pytest.mark.parametrize(
    "address",
    [
        "/products/knotwood-fence-100/?question=allowable-span",
        "/products/wood-fence/?question=check&spacing=40+in",
        "/products/wood-fence/layout/?length=100+ft",
        "/plan/?product=knotwood-fence-100",
    ],
)
def test_each_way_to_a_shallower_hole_gives_the_depth_that_it_shows(visit, town, address):
    page = visit(f"{address}&height=6+ft&exposure=C&site={town.pk}&footing_diameter=12+in")
    ways, now = page.texts(WAYS), inches(page.texts(MARKED)[0])
    assert len(ways) == 5
    for way, words in zip(ways, ("sand", "gravel", "slab", "Risk Category I speed of 104 mph", "closer"), strict=True):
        assert words in way
        assert inches(page.follow(way[:28]).texts(MARKED)[0]) == inches(way) < now


def test_the_selector_says_why_once_in_two_sentences(visit):
    page = visit("/", kind="fence").submit(length="100", **SITE)
    (why,) = page.texts("//*[@id='holes']/p[1]")
    assert len(re.findall(r"\.(?: |$)", why)) == 2 and "clay or silt" in why
    assert len(page.texts(WAYS)) == 3 and "Risk Category I speed" in page.follow("See what closer posts").answer
    assert "See what closer posts" not in page.follow("Details").answer
    assert page.follow("Why so deep, and what would help?").texts(WAYS)


def test_a_tap_keeps_the_pier_that_was_picked(visit):
    page = visit("/products/wood-fence/layout/").submit(length="100", **SITE)
    way = page.texts(WAYS)[1]
    assert inches(page.follow("gravel").texts(MARKED)[0]) == inches(way) < inches(page.texts(MARKED)[0])


@pytest.mark.parametrize("typed", [{"soil_class": "1"}, {"frost_depth": "9 ft"}])
def test_a_hole_that_the_wind_does_not_make_deep_is_not_explained(visit, typed):
    assert "Why so deep" not in visit("/products/chain-link/", height="6 ft", **SITE, **typed).answer


@pytest.mark.parametrize(("pressure", "picked"), [(15, 12), (25, 18), (34, 24)])
def test_the_pier_to_start_from_takes_the_least_concrete_within_6_ft(pressure, picked):
    typed = {"height": "6 ft", "spacing": "6 ft", "isolated_pole": "true", "footing_diameter": "auto"}
    answer = PRODUCTS["knotwood-fence-100"].ask("check", **typed, wind_load=f"{pressure} psf")
    assert answer.job["footing_diameter"] == answer.footings.diameter == picked
    within = [feet for feet in (1, 1.5, 2) if depth_by_iteration(pressure * 36, 3, feet, 200) <= 6]
    assert within[0] * 12 == picked


def test_with_none_within_6_ft_it_is_the_least_within_a_foot_of_the_shallowest_but_only_if_asked(client, catalog):
    # 1,440 lb at 3 ft needs 11.2, 9.4 and 8.3 ft.
    job = {"height": "6 ft", "spacing": "6 ft", "wind_load": "40 psf"}

    def diameter(**more):
        return client.get("/api/v1/products/knotwood-fence-100/check/", job | more).json()["inputs"]["footing_diameter"]

    assert (diameter(footing_diameter="auto")["value"], diameter()["value"]) == (24, 12)


def test_two_gate_posts_do_not_widen_every_pier():
    typed = {"height": "8 ft", "wind_speed": "115 mph", "exposure": "C", "footing_diameter": "auto"}
    footings = lay("chain-link", typed, [side(100, gates=[(40, 20)]), side(150)]).answer.footings
    assert footings.diameter == 12 and footings.depth > 72


def test_posts_2_ft_apart_can_be_offered_in_si(visit):
    page = visit("/products/wood-fence/", question="allowable-span", height="6 ft", wind_load="49 psf", units="si")
    assert page.follow("With posts 610 mm apart").headlines == ["Posts at 610 mm on center, or closer"]
