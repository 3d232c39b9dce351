"""Every remedy that is offered is applied as a user would apply it, and must earn what it promises."""

from urllib.parse import parse_qsl, urlencode, urljoin, urlsplit

import lxml.html
import pytest

from apps.calculations.remedies import ProductSearch
from apps.decks import designing
from apps.engine.quantities.parsing import parse_quantity
from apps.engine.quantities.units import LENGTH
from apps.plans.address import from_query
from apps.sites.shared_site import SITE_NAMES
from tests.support import hard_jobs
from tests.support.products import PRODUCTS, withdraw

pytestmark = pytest.mark.usefixtures("catalog")

GLASS = "/products/trex-transcend-glass-rail/"
UP_HIGH = {"height": "42 in", "wind_speed": "130 mph", "exposure": "C", "base_height": "10 ft"}
DECK = {"width": "16 ft", "depth": "12 ft", "height": "8 ft", "board": "trex-enhance", "species": "southern-pine"}
NEEDS_ADVICE = ("Fails", "Not rated", "Impractical", "Footings not designed")
# What describes the place and the use, and is never the builder's to change.
FACTS = {*SITE_NAMES, "live_load", "wind_load", "base_height", "length", "use", "code", "existing", "carries", "shape"}


class Card:
    """One verdict on a page, with its advice."""

    def __init__(self, url, element):
        self.slug, self.verdict = (
            element.get("data-product"),
            element.xpath("string(.//span[contains(@class, 'badge')])"),
        )
        self.advice = " ".join(element.xpath("string(.//*[@class='advice'])").split())
        links = element.xpath(".//*[@class='advice']//li/a")
        self.words = [link.text.strip() for link in links]
        self.links = [(urljoin(url, link.get("href")).partition("#")[0], link.text_content()) for link in links]
        self.asks_for = element.xpath(".//*[@class='advice']/p/a/@href")


@pytest.fixture
def cards(client):
    def on(path, query=None):
        url = f"{path}?{urlencode(query)}" if query else path
        response = client.get(url)
        assert response.status_code == 200, url
        root = lxml.html.document_fromstring(response.content.decode())
        found = root.xpath(
            "//*[@id='answer']//*[self::li[@data-product] or self::section[contains(@class, 'verdict')]]"
        )
        return [Card(url, each) for each in found]

    return on


def caps(job):
    """The verdicts short of Works that a job's own inputs bring."""
    slug, has_wind = job["product"], "wind_speed" in job or "wind_load" in job
    is_unrated = slug and (not PRODUCTS[slug].system.rates_wind or job.get("code") == "IBC")
    applies = {
        "Guard loads only": not has_wind or is_unrated,
        "Needs a guard": "width" in job and "railing" not in job,
        "Frame not checked": "existing" in job,
    }
    return [verdict for verdict, is_capped in applies.items() if is_capped]


def assert_is_honest(before, after):
    assert {name: after.get(name) for name in FACTS & before.keys()} == {n: before[n] for n in FACTS & before.keys()}
    assert not (FACTS & {name for name, text in after.items() if text}) - before.keys()
    assert after.get("railing") or "railing" not in before
    is_guard = before.get("use") == "guard" or (before["product"] and "rail" in before["product"])
    name = "railing_height" if "railing" in before else "height" if is_guard else ""
    if after.get(name) != before.get(name):
        least = 42 if before.get("code") == "IBC" or before.get("use") == "guard" else 36
        assert parse_quantity(after[name], LENGTH) > least - 0.1


@pytest.mark.slow
@pytest.mark.parametrize("sort", hard_jobs.SORTS, ids=lambda sort: sort.__name__)
def test_every_remedy_on_a_page_leads_to_works(cards, sort):
    reached = []
    for path, query in hard_jobs.hard_jobs(sort, 2 if sort is hard_jobs.deck else 3):
        on_page = cards(path, query)
        for card in on_page:
            slug = card.slug or query.get("product") or (path.split("/")[2] if "products" in path else "")
            job = query | {"product": slug}
            if card.verdict not in NEEDS_ADVICE:
                assert not card.advice, job
            elif len(on_page) == 1:
                assert card.advice, job
            assert len(card.links) <= 3
            for url, words in card.links:
                (there,) = cards(url)
                assert there.verdict == "Works" or (there.verdict in caps(job) and there.verdict in words), url
                assert_is_honest(job, dict(parse_qsl(urlsplit(url).query)))
                reached.append(there.verdict)
    assert reached.count("Works") >= 5


def by_api(client, path, query):
    if path == "/plan/":
        inputs = {name: text for name, text in query.items() if name != "product"}
        body = from_query(inputs)
        return client.post(f"/api/v1/products/{query['product']}/plan/", body, "application/json").json()
    return client.get(f"/api/v1{path}", query).json()


@pytest.mark.slow
@pytest.mark.parametrize("sort", [hard_jobs.layout, hard_jobs.plan, hard_jobs.member, hard_jobs.deck])
def test_the_api_gives_the_pages_remedies(client, cards, sort):
    compared = 0
    for path, query in hard_jobs.hard_jobs(sort, 1):
        (card,), reply = cards(path, query), by_api(client, path, query)
        remedies = reply["advice"]["remedies"]
        assert [each["text"] for each in remedies] == reply["remedies"]
        assert len(remedies) == len(card.words)
        for remedy, words in zip(remedies, card.words, strict=True):
            assert remedy["text"].lower().startswith(words.lower())
            compared += 1
    assert compared


def test_a_glass_rail_up_high_is_told_what_it_can_change_and_asked_for_its_length(cards):
    (card,) = cards(GLASS, UP_HIGH)
    assert (card.verdict, card.words) == ("Fails", ['A height of 36" (if the local code allows it)'])
    assert card.asks_for == ["#id_length"]
    assert cards(card.links[0][0])[0].verdict == "Works"
    assert not cards(GLASS, UP_HIGH | {"length": "60 ft"})[0].asks_for


def test_a_rail_that_fails_in_the_wind_is_not_traded_for_one_that_skips_the_wind(cards):
    (card,) = cards(GLASS, UP_HIGH | {"wind_speed": "180 mph"})
    assert card.advice == "No change that can be checked here makes it work. An engineer must design it."


@pytest.mark.slow
def test_the_selector_sends_a_job_to_an_engineer_only_where_no_product_can_be_mended(client):
    job = {"kind": "fence", "height": "6 ft", "spacing": "20 ft", "infill": "slats"}
    assert "An engineer must design it." in client.get("/", job | {"wind_load": "900 psf"}).text
    assert "An engineer must design it." not in client.get("/", job | {"wind_load": "30 psf"}).text


def test_a_guard_is_never_lowered_past_its_code(ask):
    result = ask("star-privacy-divider", "allowable-span", height="4 ft", use="guard", wind_load="150 psf")
    assert (result.verdict.word, result.remedies) == ("Impractical", [])
    assert ask("star-privacy-divider", "allowable-span", height="2 ft", wind_load="150 psf").verdict.word == "Works"
    assert ask("trex-transcend-rail", "allowable-span", height="48 in", code="IBC").advice.remedies[0].inputs == {
        "height": '42"'
    }


def test_a_verdict_that_the_job_itself_caps_is_named(ask):
    result = ask("trex-select-rail", "check", height="36 in", spacing="9 ft")
    assert result.headline.endswith("clear or closer, for a verdict of “Guard loads only”.")


def test_another_product_is_offered_only_while_it_is_in_the_catalog(cards):
    job = {"snow_load": "450 psf"}
    assert cards("/products/trex-transcend-2x6/", job)[0].words
    withdraw(*(slug for slug in hard_jobs.BOARDS if slug != "trex-transcend-2x6"))
    assert "An engineer must design it." in cards("/products/trex-transcend-2x6/", job)[0].advice


def test_a_plans_remedy_names_the_gate_as_it_was_typed(client):
    gates = [{"at": "14 ft", "width": "14 ft"}, {"at": "4 ft", "width": "3 ft"}]
    body = {"inputs": {"height": "6 ft", "wind_load": "25 psf"}, "sides": [{"length": "40 ft", "gates": gates}]}
    url = "/api/v1/products/knotwood-fence-100/plan/"
    remedy = client.post(url, body, "application/json").json()["advice"]["remedies"][0]
    assert list(remedy["inputs"]) == ["sides.0.gates.0.width"]
    gates[0]["width"] = remedy["inputs"]["sides.0.gates.0.width"]
    assert client.post(url, body, "application/json").json()["verdict"] == "Works"


def test_another_product_brings_the_height_that_its_own_sources_cover(cards):
    (card,) = cards("/plan/", {"product": "wood-rail", "height": "30 in", "code": "IBC", "side1": "20 ft"})
    assert card.words == ['Trex Transcend rail, and a height of 42"']


def test_a_decks_remedy_can_be_sent_back_to_the_api(client):
    job = DECK | {"railing": "wood-rail", "joist_size": "2x6"}
    remedy = client.get("/api/v1/deck/", job).json()["advice"]["remedies"][0]
    mended = {name: text for name, text in (job | remedy["inputs"]).items() if text}
    assert client.get("/api/v1/deck/", mended).json()["verdict"] == remedy["verdict"] == "Works"


def test_nothing_is_tried_for_a_job_that_works_or_for_a_batch(client, cards, monkeypatch):
    monkeypatch.delattr(ProductSearch, "job_with")
    monkeypatch.delattr(designing, "first_design")
    assert cards(GLASS, UP_HIGH | {"height": "36 in"})[0].verdict == "Works"
    assert client.get("/api/v1/deck/", DECK).json()["advice"] == {"remedies": [], "missing": [], "last_resort": None}
    item = {"product": "trex-transcend-glass-rail", "question": "allowable-span", "inputs": UP_HIGH}
    assert (
        client.post("/api/v1/batch/", {"requests": [item]}, "application/json").json()["results"][0]["status"]
        == "fails"
    )


def test_the_search_stops_at_its_limit(ask, monkeypatch):
    tried, work = [], ProductSearch.work
    monkeypatch.setattr(ProductSearch, "work", lambda self, change: tried.append(change) or work(self, change))
    monkeypatch.setattr(ProductSearch, "most_trials", 2)
    assert ask("knotwood-fence-65", "allowable-span", height="6 ft", wind_load="300 psf").remedies == []
    assert len(tried) == 2


@pytest.mark.slow
def test_a_decks_remedy_must_also_take_the_guard_that_it_needs(client, catalog):
    job = {"width": "16 ft", "depth": "12 ft", "height": "10 ft", "board": "trex-enhance", "species": "southern-pine"}
    job |= {"snow_load": "100 psf", "wind_speed": "130 mph", "exposure": "D"}
    answer = client.get("/api/v1/deck/", job).json()
    assert answer["status"] != "ok"
    assert {"attachment": "freestanding"} not in [remedy["inputs"] for remedy in answer["advice"]["remedies"]]


def test_a_page_names_every_check_that_fails(client, catalog):
    job = {
        "question": "check",
        "height": "6 ft",
        "spacing": "8 ft",
        "post_size": "4x4",
        "wind_speed": "140",
        "exposure": "D",
    }
    said = client.get("/products/wood-fence/", job).text.partition("What fails: ")[2].partition("</p>")[0]
    assert "rail bending" in said and "post bending" in said
