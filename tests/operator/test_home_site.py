import pytest

from apps.operator.models import SiteSettings
from apps.projects.models import Project
from apps.sites.models import NamedSite
from tests.calculations.pages.conftest import visit  # noqa: F401
from tests.calculations.pages.test_named_sites import FIGURES

# ruff: noqa: F811
pytestmark = pytest.mark.slow


@pytest.fixture(autouse=True)
def home(db):
    town = NamedSite.objects.create(**FIGURES)
    SiteSettings.objects.create(pk=1, home_site=town)
    return town


def loads(page):
    return {name: page.fields[name] for name in ("wind_speed", "snow_load") if page.fields.get(name)}


def test_staff_name_it_and_may_delete_its_town(save, home, visit):
    save()
    assert not loads(visit("/wind/"))
    save(home_site=home.pk)
    assert loads(visit("/wind/"))
    home.delete()
    assert not loads(visit("/wind/"))


@pytest.mark.parametrize(
    "address",
    ["/", "/?kind=fence&utm_source=mail", "/plan/", "/deck/", "/wind/", "/products/trex-enhance/", "/framing/joist/"],
)
def test_a_new_visitor_starts_from_it_and_is_told_its_name_and_source(visit, address):
    page = visit(address)
    assert loads(page) == {"wind_speed": "90 mph", "snow_load": "60 psf"}
    assert "Test County, MN" in page.text_of("site-source") and "Test ordinance, table 1" in page.text_of("site-source")


@pytest.mark.parametrize(
    ("address", "expected"),
    [
        ("/?kind=fence&wind_speed=140+mph", {"wind_speed": "140 mph"}),
        ("/?kind=decking&snow_load=", {}),
        ("/?kind=guardrail&wind=none", {}),
        ("/?site=", {}),
        ("/products/trex-enhance/?question=check&spacing=16+in&live_load=40+psf", {}),
    ],
)
def test_a_link_to_a_job_is_never_changed(visit, address, expected):
    page = visit(address)
    assert loads(page) == expected and "Test County" not in page.answer


@pytest.mark.parametrize("is_live", [False, True])
def test_once_cleared_it_stays_cleared(visit, is_live):
    page = visit("/?kind=fence")
    page = page.submit({"HX-Request": "true"}, site="") if is_live else page.follow("clear it")
    assert not loads(page) and "Test County" not in page.answer
    assert not loads(visit("/deck/")) and not loads(visit("/"))


def test_clearing_it_keeps_what_was_typed_over_it(visit):
    page = visit("/?kind=fence").submit(wind_speed="140 mph")
    assert loads(visit("/deck/")) == {"wind_speed": "140 mph", "snow_load": "60 psf"}
    assert loads(page.follow("clear it")) == {"wind_speed": "140 mph"}


def test_another_town_stays_chosen_until_it_is_deleted(visit):
    other = NamedSite.objects.create(**FIGURES | {"name": "Other", "wind_speed": "120 mph"})
    visit("/?kind=fence").submit(town="Other").follow("Use Other").submit(height="5 ft")
    page = visit("/deck/")
    assert loads(page)["wind_speed"] == "120 mph" and "Other, MN" in page.text_of("site-source")
    other.delete()
    assert not loads(visit("/deck/"))


def test_a_project_with_no_site_gains_none(visit):
    item = {"id": "a", "product": "trex-enhance", "inputs": {"spacing": "16 in", "live_load": "40 psf"}}
    project = Project.objects.create(items=[item])
    page = visit(project.get_absolute_url())
    assert "Test County" not in page.response.text
    assert not loads(page.follow("Add a deck")) and not loads(visit(f"/projects/{project.pk}/site/"))


def test_the_api_never_assumes_it(client, catalog):
    assert client.get("/api/v1/selector/?kind=fence").status_code == 400
    reply = client.get("/api/v1/products/trex-enhance/allowable-span/?live_load=40+psf").json()
    assert "snow_load" not in reply["inputs"]
    assert client.post("/api/v1/projects/", {}, content_type="application/json").json()["site"] == {}
