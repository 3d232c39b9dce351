"""An embedded page is the same for everyone, and whatever it leads to in its frame can be framed."""

from urllib.parse import urljoin, urlsplit

import lxml.html
import pytest
from django.db import OperationalError, connection
from django.test import Client
from django.test.utils import CaptureQueriesContext

from apps.sites.models import NamedSite
from tests.calculations.pages.test_named_sites import FIGURES
from tests.embedding.support import DEALER, DECK, FENCE, LIVE, PLAN, may_frame, news
from tests.support.forms import follow, press, text

pytestmark = [pytest.mark.usefixtures("catalog", "listed"), pytest.mark.slow]
JOBS = [f"/?{FENCE}", f"/plan/?{PLAN}", f"/deck/?{DECK}"]


@pytest.fixture
def home(listed):
    listed.home_site = NamedSite.objects.create(**FIGURES)
    listed.save()
    return listed.home_site


@pytest.mark.parametrize("job", JOBS)
def test_it_has_the_ordinary_answer_and_disclaimer_but_no_navigation(client, job):
    ordinary, embedded = (lxml.html.fromstring(client.get(prefix + job).text) for prefix in ("", "/embed"))
    words = [page.get_element_by_id("answer").text_content().split() for page in (ordinary, embedded)]
    assert words[0] == words[1] and "Works" in words[0]
    assert "Only a sealed report has been signed" in embedded.text_content()
    assert ordinary.find_class("masthead") and not embedded.find_class("masthead")
    assert not ordinary.xpath("//@data-news | //@data-hosts")


@pytest.mark.parametrize("address", ["/embed/", "/embed/plan/", "/embed/deck/", "/embed/site/", "/embed/nowhere/"])
def test_it_neither_reads_a_cookie_nor_sets_one(admin_client, address):
    press(admin_client.get(f"/?{FENCE}"), "Add to project")
    admin_client.get("/site/keep/", {"next": "/?wind_speed=141"})
    assert "141" in admin_client.get("/plan/").text
    assert admin_client.get(address).text == Client().get(address).text
    for headers in ({}, LIVE):
        assert not admin_client.get(address, {"wind_speed": "120", "units_shown": "us"}, headers=headers).cookies


def test_a_job_from_a_projects_item_loses_its_project(client):
    page = client.get(f"/embed/?{FENCE}&project=0123456789.1&item=abc")
    assert news(page)["state"] == "answered" and "0123456789" not in page.text


@pytest.mark.parametrize(
    "job",
    [
        *JOBS,
        "/",
        "/?kind=fence&height=8ft&wind_speed=170&exposure=D&spacing=9ft&length=60",
        "/?kind=fence&town=Test",
        "/?kind=divider&hieght=6",
        f"/plan/?{PLAN}&closed=true&side3=9ft",
        f"/deck/?{DECK}&joist_size=2x6&steps=open",
        "/site/?next=/deck/&wind_speed=115",
        "/nowhere/",
    ],
)
def test_every_link_and_form_leads_somewhere(client, home, job):
    """The browser test shows that a link which leaves /embed/ opens a new tab."""
    address = f"/embed{job}"
    page = lxml.html.fromstring(client.get(address).text)
    for form in page.forms:
        assert form.method == "GET" and form.action.startswith("/embed/")
        for button in form.xpath(".//button[@name]") or [None]:
            pressed = {} if button is None else {button.get("name"): button.get("value")}
            reply = client.get(urlsplit(form.action).path, dict(form.form_values()) | pressed, follow=True)
            assert may_frame(reply) == [DEALER]
    assert set(page.xpath("//button/@form")) <= {"job"}
    links = {urljoin(address, href).partition("#")[0] for href in page.xpath("//a/@href")} - {address}
    assert links
    for link in (each for each in links if not urlsplit(each).netloc.removeprefix("testserver")):
        reply = client.get(link, follow=True)
        assert may_frame(reply) == ([DEALER] if link.startswith("/embed/") else []), link
        assert reply.status_code == 200 or news(client.get(address))["state"] == "invalid", link


@pytest.mark.parametrize("words", ["Compare", "Details", "Open in Spanwise", "Add corners and gates"])
def test_a_link_takes_the_job_and_its_site_along(client, home, words):
    page = follow(client.get(f"/embed/?kind=fence&height=5ft&exposure=C&site={home.pk}"), words)
    form = page.context["form"]
    assert form.site.picked == home and form.inputs["exposure"] == "C" and form.inputs["height"].startswith("5")


def test_the_site_is_changed_in_the_frame(client):
    editor = follow(client.get(f"/embed/plan/?{PLAN}"), "Change", wind_speed="130")
    told = news(follow(editor, "Back to the job"))
    assert told["page"] == "plan" and told["results"][0]["inputs"]["wind_speed"] == "130 mph"


@pytest.mark.parametrize(
    "product", ["trex-enhance/?question=check&spacing=16in&", "wood-fence/layout/?length=40ft&return_length=9ft&"]
)
def test_a_products_address_starts_the_selector(client, product):
    rest = "live_load=40psf" if "trex" in product else "height=6ft&wind_speed=115&exposure=B"
    told = news(client.get(f"/embed/products/{product}{rest}", follow=True))
    assert told["page"] == "selector" and product.split("/")[0] in [each["product"] for each in told["results"]]


@pytest.mark.parametrize("slug", ["wood-fence", "knotwood-fence-100", "chain-link"])
def test_a_layouts_address_starts_a_plan_with_the_same_posts(client, slug):
    job = {"height": "6ft", "length": "60ft", "wind_speed": "115", "exposure": "C"}
    layout = client.get(f"/api/v1/products/{slug}/layout/", job).json()
    address = layout["page_url"].replace("/products/", "/embed/products/").partition("/embed/")[2]
    (told,) = news(client.get(f"/embed/{address}", follow=True))["results"]
    assert (told["product"], told["verdict"]) == (slug, layout["verdict"])
    assert f"{layout['post_count']} posts" in told["summary"]


class WithoutCookies(Client):
    def request(self, **request):
        self.cookies.clear()
        return super().request(**request)


@pytest.mark.parametrize("prefix", ["", "/embed"])
def test_without_cookies_a_cleared_home_site_stays_cleared(home, prefix):
    client = WithoutCookies()
    page = client.get(f"{prefix}/?kind=fence")
    assert page.context["form"].site.picked == home
    removed = client.get(f"{prefix}/", page.context["form"].hidden | {"site": ""}, follow=True)
    for cleared in (follow(page, "Clear"), removed):
        typed = client.get(f"{prefix}/", cleared.context["form"].hidden | {"height": "5"}, headers=LIVE)
        for each in (cleared, typed):
            assert not follow(follow(each, "Deck boards"), "Fences").context["form"].site.picked


@pytest.mark.parametrize("prefix", ["", "/embed"])
def test_without_cookies_a_typed_site_is_not_called_remembered(prefix):
    page = WithoutCookies().get(f"{prefix}/?{FENCE}&units_shown=us", headers=LIVE)
    assert "Site: <strong><bdi>wind 115 mph" in page.text and "Remember" not in page.text


def test_errors_can_be_read_in_the_frame(client, rate_limits, monkeypatch):
    def assert_readable(reply, status, words):
        assert (reply.status_code, may_frame(reply)) == (status, [DEALER])
        assert ('href="">Try again' in reply.text) == (status > 404)
        assert words in text(reply) and f'data-hosts="{DEALER}"' in reply.text and "masthead" not in reply.text

    def fail(*_):
        raise OperationalError

    assert_readable(client.get("/embed/?hieght=6"), 400, "which this form does not take")
    assert_readable(client.get("/embed/site/?next=/admin/"), 400, "could not be read")
    assert_readable(client.get("/embed/nowhere/"), 404, "There is nothing at this address")
    with connection.execute_wrapper(fail):
        assert_readable(client.get("/embed/deck/"), 503, "The database is unavailable")
    monkeypatch.setattr("apps.decks.pages.views.DeckForm", None)
    assert_readable(Client(raise_request_exception=False).get("/embed/deck/"), 500, "The fault is ours")
    rate_limits(lookups=1)
    client.get("/embed/site/")
    assert_readable(client.get("/embed/site/"), 429, "Too many requests")


@pytest.mark.parametrize("prefix", ["", "/embed"])
def test_a_keystroke_does_not_read_the_list(client, prefix):
    client.get("/")
    with CaptureQueriesContext(connection) as queries:
        client.get(f"{prefix}/?{FENCE}&units_shown=us", headers=LIVE)
    assert len(queries) == 1
