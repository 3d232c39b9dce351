"""A job that is typed once is the same job on every page that it leads to, unless that page says what changed."""

import random
from urllib.parse import urljoin, urlsplit

import pytest
from django.test import Client
from django.urls import resolve

from apps.engine.quantities.parsing import parse_quantity
from apps.engine.quantities.units import LENGTH
from apps.jobs.pages.home_site import PAGES
from apps.jobs.pages.trial import is_same
from apps.sites.models import NamedSite
from apps.sites.shared_site import SITE_INPUTS
from tests.calculations.pages.conftest import Shown
from tests.calculations.pages.test_named_sites import FIGURES

pytestmark = pytest.mark.slow

FENCE = {"height": ["4 ft", "5.5 ft", "6 ft"], "length": ["37 ft", "60 ft"], "open_ratio": ["", "0.2"]}
RAIL = {"height": ["36 in", "42 in"], "base_height": ["10 ft", "25 ft"], "code": ["IRC", "IBC"], "length": ["", "9 ft"]}
DIVIDER = {"height": ["5 ft", "6 ft"], "use": ["guard"], "base_height": ["9 ft"], "anchorage": ["lag", "bolt"]}
BOARD = {"angle": ["30", "45"], "live_load": ["55", "100"], "spacing": ["", "11 in", "16 in"]}
LUMBER = {"species": ["hem-fir", "redwood"], "dead_load": ["15"]}
JOBS = {
    "/?kind=fence": FENCE | {"spacing": ["", "65 in"]},
    "/?kind=guardrail": RAIL,
    "/?kind=divider": DIVIDER,
    "/?kind=decking": BOARD,
    "/products/knotwood-fence-100/": FENCE,
    "/products/wood-fence/layout/": FENCE,
    "/products/trex-transcend-glass-rail/": RAIL,
    "/products/star-privacy-divider/": DIVIDER | {"spacing": ["3 ft"]},
    "/products/trex-enhance/": BOARD,
    "/products/trex-select-2x6/table/": BOARD,
    "/products/knotwood-fence-65/table/": FENCE,
    "/products/trex-transcend-glass-rail/table/?by=pressure": RAIL,
    "/products/trex-transcend-glass-rail/table/?by=rating": RAIL,
    "/products/star-privacy-divider/table/?by=spacing": DIVIDER,
    "/compare/?kind=guardrail": RAIL,
    "/compare/?kind=decking": BOARD,
    "/framing/joist/": LUMBER | {"size": ["2x10"], "spacing": ["19.2"], "span": ["9 ft"], "cantilever": ["18 in"]},
    "/framing/beam/": LUMBER | {"size": ["2x8"], "plies": ["2"], "joist_span": ["11 ft"], "cantilever": ["2 ft"]},
    "/framing/beam/table/": LUMBER | {"size": ["2x8"], "plies": ["3"], "joist_span": ["9 ft"], "cantilever": ["2 ft"]},
    "/framing/post/": LUMBER | {"size": ["6x6"], "area": ["55"], "height": ["8 ft"]},
    "/framing/footing/table/": {"area": ["55", "70"]},
    "/framing/ledger/": {"fastener": ["bolt"], "joist_span": ["11 ft"]},
    "/wind/": FENCE,
    "/footing/": {"lateral_load": ["400"], "load_height": ["3 ft"]},
    "/plan/?product=knotwood-fence-100": {"height": ["5 ft"], "side1": ["30 ft"], "open_ratio": ["0.2"]},
    "/deck/?board=trex-enhance&railing=trex-transcend-glass-rail&railing_height=36in": LUMBER
    | {"width": ["14 ft"], "depth": ["10 ft"], "height": ["6 ft"], "angle": ["45"]},
}
SITE = {
    "wind_speed": ["112", "123", "140"],
    "exposure": ["C", "D"],
    "snow_load": ["45", "70"],
    "edition": ["7-16", "7-22"],
    "soil_class": ["4", "5"],
    "frost_depth": ["", "42 in"],
}
# A link that starts another job keeps only the site. One that sets a field says in its words what it changes.
STARTS_AFRESH = "ancestor::header or ancestor::p[@class='crumbs'] or ancestor::nav[@aria-label='Kind of product']"
SAYS_SO = "@data-sets or @rel='nofollow' or ancestor::*[@id='alternatives' or @class='advice']"
# On a framing page or a deck's, each of these is of the member itself.
OF_A_MEMBER = {"size", "spacing", "span", "height", "post_size", "footing_diameter"}


def drawn(chance, choices):
    return {name: text for name, values in choices.items() if (text := chance.choice(values))}


def opened(address, job=None):
    """Each page is opened with no cookies, so that the address alone has to carry the job."""
    client, (path, _, query) = Client(), address.partition("#")[0].partition("?")
    query = "&".join([query, *(f"{name}={text}" for name, text in (job or {}).items())])
    page = Shown(client, client.get(path, QUERY_STRING=query.replace(" ", "+"), follow=True))
    assert page.status == 200, (address, page.texts("//*[@id='answer']"))
    page.path, page.form = path, page.response.context.get("form")
    return page


def links(page, chance, where="true()"):
    """(address, whether it starts another job) for each link to a page, with a few of a table's many."""
    found = page.root.xpath(f"//a[not({SAYS_SO})][not(ancestor::td)][{where}]")
    cells = page.root.xpath("//td/a[not(starts-with(@href, '#'))]")
    found += [*chance.sample(cells, min(4, len(cells))), *page.root.xpath("//td[@aria-current]/a")[:2]]
    every = {
        urljoin(page.path, a.get("href")).partition("#")[0]: bool(a.xpath(STARTS_AFRESH))
        for a in found
        if a.get("href")[0] in "/?" and "format=" not in a.get("href")
    }
    return [
        (address, afresh) for address, afresh in every.items() if resolve(urlsplit(address).path).view_name in PAGES
    ]


def changed(before, after, declared):
    return {
        name
        for name, field in declared.items()
        if not is_same(field, before.form.inputs.get(name, ""), after.form.inputs.get(name, ""), "us")
    }


def subject(page):
    return page.path.split("/")[2] if page.path.startswith("/framing/") else "deck" if page.path == "/deck/" else ""


@pytest.mark.parametrize("start", JOBS)
def test_every_link_out_of_an_answer_keeps_the_site_and_the_job_or_says_what_changed(catalog, start):
    chance = random.Random(start)
    site = drawn(chance, SITE)
    if chance.random() < 0.3:
        site["site"] = NamedSite.objects.create(**FIGURES).pk
    page = opened(start, site | drawn(chance, JOBS[start]))
    followed = links(page, chance)
    assert len(followed) > 6
    for address, is_afresh in followed:
        after = opened(address)
        if not after.form:  # The catalog asks nothing, and passes the site on.
            assert after.text_of("site-line").split(" Change")[0] == page.text_of("site-line").split(" Change")[0]
            continue
        own = {name: field for name, field in after.form.declared.items() if name in JOBS[start]}
        own = {name: field for name, field in own.items() if subject(page) == subject(after) or name not in OF_A_MEMBER}
        if is_afresh or after.path == "/deck/" != page.path or (subject(page) == "deck" and subject(after)):
            own = {}
        if "question=check" in address and "spacing" not in page.form.inputs and "instead_of" not in address:
            own.pop("spacing", None)  # The link is the even spacing that it checks.
        if differing := changed(page, after, SITE_INPUTS | own):
            notice = after.text_of("trial")
            assert all((SITE_INPUTS | own)[name].label in notice for name in differing), address
            assert not after.project_items
            back = opened(after.root.xpath("//*[@id='trial']//a/@href")[0])
            assert not changed(page, back, SITE_INPUTS | own) and not back.texts("//*[@id='trial']"), address
            onward = opened(after.root.xpath("//header//a[. = 'Selector']/@href")[0])
            assert not changed(page, onward, SITE_INPUTS), address
        if left_out := page.form.typed.keys() & JOBS[start].keys() & own.keys() - after.form.typed.keys():
            assert after.form.set_aside or after.form.instead_of, (address, left_out)


def inches(text):
    return parse_quantity(text.removesuffix("*"), LENGTH) if text[0].isdigit() else 0.0


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    ("slug", "choices"),
    [
        *((slug, BOARD | {"spacing": [""]}) for slug in ("trex-enhance", "trex-select-2x6", "wood-5-4")),
        *((slug, FENCE) for slug in ("knotwood-fence-100", "wood-fence")),
        ("chain-link", FENCE | {"open_ratio": [""], "infill": ["mesh", "slats"]}),
        ("trex-transcend-glass-rail", RAIL),
        ("star-privacy-divider", DIVIDER),
    ],
)
def test_a_tables_figure_for_a_job_is_never_more_than_the_jobs_own_answer(catalog, slug, choices, seed):
    chance = random.Random(f"{slug} {seed}")
    winds = [{}, {}, {"wind": "pressure", "wind_load": "33"}] if "height" in choices else [{}]
    job = drawn(chance, SITE) | drawn(chance, choices) | winds[seed % len(winds)]
    page = opened(f"/products/{slug}/?question=allowable-span", job)
    shown = page.response.context["shown"]
    own = (shown.result.one_spacing or shown.result).largest_spacing or 0.0
    table = opened(page.root.xpath("//*[@id='tabs']/a[. = 'Tables']/@href")[0])
    comparison = opened(table.root.xpath("//a[starts-with(., 'Compare with')]/@href")[0])
    others = [opened(address) for address in table.root.xpath("//nav[@aria-label='Kind of table']/a/@href")]
    for each in (table, comparison, *others):
        figures = each.texts(f"//td[@aria-current]/a[contains(@href, '/{slug}/?question=allowable-span')]")
        assert all(own - 1 < inches(figure) <= own + 1e-6 for figure in figures), (job, figures)
        assert figures or (each in others and (each.form.left_out or each.form.by != table.form.by))


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("start", ["/framing/joist/", "/framing/beam/", "/framing/post/", "/framing/ledger/"])
def test_a_members_figure_is_never_more_than_its_own_answer(catalog, start, seed):
    chance = random.Random(f"{start} {seed}")
    page = opened(start, drawn(chance, SITE) | drawn(chance, JOBS[start]))
    table = opened(page.root.xpath("//a[. = 'See the whole table']/@href")[0])
    own = page.response.context["shown"].answer.allowable or 0.0
    assert own - 1 < inches(table.texts("//td[@aria-current]/a")[0]) <= own + 1e-6


def test_a_pressure_outlasts_the_question_of_the_largest_wind(catalog):
    job = {"height": "42 in", "spacing": "5 ft", "wind": "pressure", "wind_load": "33 psf"}
    page = opened("/products/trex-transcend-glass-rail/", job | {"wind_speed": "100 mph", "exposure": "B"})
    largest = page.follow("Largest wind")
    assert "wind pressure of 33 psf is not checked here" in largest.answer
    assert largest.follow("Check a spacing").as_read == page.as_read
