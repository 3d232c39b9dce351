import pytest

from apps.sites.models import NamedSite
from apps.sites.search import HAZARD_TOOL_URL

FIGURES = {
    "name": "Test County",
    "state": "MN",
    "wind_speed": "90 mph",
    "speed_level": "nominal",
    "edition": "7-16",
    "snow_load": "60 psf",
    "source": "Test ordinance, table 1",
    "source_url": "https://example.org/ordinance",
    "checked_on": "2025-03-01",
}


@pytest.fixture
def site(db):
    return str(NamedSite.objects.create(**FIGURES).pk)


def test_none_are_shipped_and_the_form_then_offers_none(visit):
    assert not NamedSite.objects.exists()
    page = visit("/", kind="fence")
    assert "town" not in page.fields
    assert "No towns are on file" in page.text_of("site-search")
    assert page.root.xpath("//*[@id='site-search']//a/@href") == [HAZARD_TOOL_URL]


def test_staff_add_one_in_the_admin(admin_client):
    assert admin_client.post("/admin/calculations/namedsite/add/", FIGURES).status_code == 302
    assert str(NamedSite.objects.get()) == "Test County, MN"


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"wind_speed": "115"}, "wind_speed", "needs its unit"),
        ({"wind_speed": "1150 mph"}, "wind_speed", "must be from"),
        ({"snow_load": "60 mph"}, "snow_load", "pressure is needed"),
        ({"speed_level": ""}, "speed_level", "A wind speed needs this"),
        ({"wind_speed": ""}, "edition", "needs a wind speed"),
        ({"wind_speed": "", "snow_load": ""}, "wind_speed", "or both"),
        ({"source": ""}, "source", "required"),
        ({"source_url": "javascript:alert(1)"}, "source_url", "valid URL"),
        ({"checked_on": "2999-01-01"}, "checked_on", "future"),
    ],
)
def test_the_admin_refuses_figures_that_are_unclear_or_have_no_source(admin_client, changes, field, words):
    response = admin_client.post("/admin/calculations/namedsite/add/", FIGURES | changes)
    assert words in response.context["adminform"].form.errors[field][0]
    assert not NamedSite.objects.exists()


def test_picking_a_site_fills_in_its_figures_and_says_where_they_came_from(visit, site):
    page = visit("/", kind="guardrail", units="si").submit(site=site, exposure="B", wind_speed="30")
    assert page.fields.items() >= {"wind": "site", "wind_speed": "90 mph", "speed_level": "nominal"}.items()
    assert "90 mph nominal, ASCE 7-16. From Test ordinance, table 1, checked on March 1, 2025." in page.answer
    assert "no longer" not in page.answer
    assert page.follow("Deck boards").fields["snow_load"] == "60 psf"


@pytest.mark.parametrize("change", [{"wind_speed": "150"}, {"speed_level": "ultimate"}])
def test_a_figure_changed_after_the_pick_is_used_and_no_longer_credited_to_the_site(visit, site, change):
    page = visit("/", kind="fence", exposure="C").submit(site=site).submit(**change)
    assert page.fields.items() >= change.items()
    assert "The job no longer has this site's figures" in page.answer


def test_a_link_with_a_site_never_loses_its_own_load(visit, site):
    assert visit("/", site=site, snow_load="300").fields["snow_load"] == "300"
    page = visit("/", kind="fence", site=site, wind_load="40", exposure="C")
    assert "Wind pressure: 40 psf" in page.answer


def test_a_site_with_no_figure_for_this_page_says_so(visit):
    site = NamedSite.objects.create(**FIGURES | {"snow_load": ""})
    page = visit("/", kind="decking", site=site.pk)
    assert "no snow load is on file" in page.answer
    assert page.fields["snow_load"] == ""


@pytest.fixture
def acton(db):
    speeds = {"wind_speed": "124 mph", "category_i_wind_speed": "114 mph", "speed_level": "ultimate"}
    return NamedSite.objects.create(**FIGURES | speeds | {"name": "Acton", "state": "MA", "source_date": "2024-10-11"})


@pytest.mark.parametrize("typed", ["acton", "01720"])
def test_a_town_or_zip_code_gives_no_speed_until_its_match_is_confirmed(visit, acton, typed):
    searched = visit("/", kind="fence", exposure="C").submit(town=typed)
    assert (searched.fields["wind_speed"], searched.headlines) == ("", [])
    page = searched.follow("Use Acton, MA")
    assert page.fields["wind_speed"] == "124 mph"
    assert searched.submit({"HX-Request": "true"}, site=acton.pk).fields["town"] == ""
    assert "From Test ordinance, table 1, dated October 11, 2024" in page.text_of("site-source")


def test_an_unknown_town_gets_no_speed_and_a_link_to_the_hazard_tool(visit, acton):
    page = visit("/", kind="fence", exposure="C").submit(town="<b>Duluth")
    assert "No site is listed for “<b>Duluth”" in page.text_of("site-matches")
    assert page.root.xpath("//*[@id='site-matches']//a/@href") == [HAZARD_TOOL_URL]
    assert (page.fields["wind_speed"], page.headlines) == ("", [])


def test_a_special_wind_region_is_flagged(visit, acton):
    assert "special wind region" not in visit("/", kind="fence", site=acton.pk).answer
    NamedSite.objects.update(special_wind_region=True)
    assert "special wind region" in visit("/", kind="fence", site=acton.pk).warnings


def test_the_lower_speed_is_for_a_fence_by_choice_and_follows_to_nothing_else(visit, acton):
    usual = visit("/", kind="fence", site=acton.pk, exposure="C")
    assert "Wind speed 124 mph, ultimate" in usual.as_read
    lower = usual.follow("use the Risk Category I speed")
    assert "Wind speed 114 mph, ultimate" in lower.as_read
    assert "no longer" not in lower.answer
    assert lower.follow("Details").fields.items() >= {"wind_speed": "114 mph", "risk_category": "I"}.items()
    # The category may be put back by hand, with the lower speed still in its field.
    for fence in (lower, lower.submit(risk_category="II")):
        for page in (fence.follow("Railings"), fence.follow("Privacy dividers"), fence.follow("Deck boards")):
            assert page.fields["wind_speed"] == "124 mph"
            assert "Risk Category I speed" not in page.answer
    assert "Wind speed 124 mph, ultimate" in lower.follow("Go back to 124 mph").as_read


def test_a_typed_lower_speed_stays_with_its_fence_and_is_refused_for_a_guard(visit):
    typed = {"wind_speed": "105", "risk_category": "I", "exposure": "C"}
    assert visit("/", kind="fence", **typed).follow("Railings").fields["wind_speed"] == ""
    guard = visit("/", kind="guardrail", **typed)
    assert (guard.status, guard.headlines) == (400, [])
