"""The figures here are invented."""

import sys
from datetime import date

import pytest
from django.core.exceptions import ValidationError

from apps.engine.systems import KINDS
from apps.sites.models import NamedSite
from apps.sites.search import find_sites

FIGURES = {
    "wind_speed": "120 mph",
    "category_i_wind_speed": "110 mph",
    "speed_level": "ultimate",
    "edition": "7-16",
    "snow_load": "40 psf",
    "source": "Test ordinance",
    "checked_on": date(2025, 3, 1),
}
NAMES = "Amherst MA|Pelham MA|Amherst NH|North Andover MA|Andover MA|St. Paul MN|Hennepin County MN|Cañon City CO"


@pytest.fixture
def sites(db):
    names = [text.rsplit(" ", 1) for text in f"{NAMES}|Port Washington WI|Boston MA".split("|")]
    NamedSite.objects.bulk_create(NamedSite(name=name, state=state, **FIGURES) for name, state in names)


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("amherst", ["Amherst, MA", "Amherst, NH"]),
        (" Amherst,  nh", ["Amherst, NH"]),
        ("Amherst New Hampshire", ["Amherst, NH"]),
        ("andover", ["Andover, MA", "North Andover, MA"]),
        ("N. Andover", ["North Andover, MA"]),
        ("pelh", ["Pelham, MA"]),
        ("Saint Paul", ["St. Paul, MN"]),
        ("canon city, CO", ["Cañon City, CO"]),
        ("Port Washington", ["Port Washington, WI"]),
        ("01002", ["Amherst, MA", "Pelham, MA"]),
        ("12 Main St, Amherst, MA 01002-1234", ["Amherst, MA", "Pelham, MA"]),
        ("55401", ["Hennepin County, MN"]),
        ("Minneapolis, MN", ["Hennepin County, MN"]),
        ("Allston", ["Boston, MA"]),
        ("Amhurst MA", ["Amherst, MA"]),
    ],
)
def test_a_site_is_found_by_town_or_zip_code(sites, query, expected):
    assert [str(match.site) for match in find_sites(query).matches] == expected


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ("97201", "is Portland, OR, and no site is listed"),
        ("00000", "is not known"),
        ("0100", "five digits"),
        ("Amherst, TX", "ASCE Hazard Tool"),
        ("Bolton, MA", "ASCE Hazard Tool"),
        ("\0%|", "Type a town"),
    ],
)
def test_where_no_site_is_known_it_says_so_and_offers_no_neighbor(sites, query, words):
    found = find_sites(query)
    assert found.matches == [] and words in found.message


def test_the_zip_code_package_stays_out_of_the_web_process(sites):
    assert "confirm which town" in find_sites("01002").message
    assert "zipcodes" not in sys.modules


@pytest.mark.parametrize("kind", ["", "deck", *KINDS])
def test_the_lower_speed_is_for_a_fence_alone_and_only_by_choice(kind):
    site = NamedSite(**FIGURES)
    assert site.figures(kind)["wind_speed"] == "120 mph"
    chosen = site.figures(kind, "I")
    assert (chosen["wind_speed"], chosen["risk_category"]) == (
        ("110 mph", "I") if kind == "fence" else ("120 mph", "II")
    )


def test_swapped_speeds_are_refused():
    with pytest.raises(ValidationError, match="swapped"):
        NamedSite(**FIGURES | {"category_i_wind_speed": "60 m/s"}).clean()


def test_a_site_names_its_source_and_flags_a_special_wind_region():
    site = NamedSite(name="Hilltown", state="MA", source_date=date(2024, 10, 11), **FIGURES)
    assert site.citation == "Test ordinance, dated October 11, 2024, checked on March 1, 2025"
    assert site.caution == ""
    site.special_wind_region = True
    assert "Hilltown, MA is in a special wind region" in site.caution
