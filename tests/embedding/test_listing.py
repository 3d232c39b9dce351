"""Staff list the sites that may embed a page, and every other route refuses frames."""

import re
import uuid

import pytest
from django.urls import URLResolver, get_resolver
from django.urls.converters import IntConverter, UUIDConverter
from django.utils.regex_helper import normalize

from apps.operator.models import SiteSettings
from tests.embedding.support import DEALER, may_frame
from tests.operator.support import SETTINGS_PAGE
from tests.support.forms import text

PAGES = ["/embed/", "/embed/plan/", "/embed/deck/", "/embed/site/"]


def test_staff_list_sites_and_are_given_the_line_to_copy(admin_client, client, settings):
    assert may_frame(client.get("/embed/site/")) == []
    typed = (
        "HTTPS://WWW.Example.com/\r\n\r\n https://www.example.com:443 \nhttp://localhost:3000\nhttps://zäune.example"
    )
    page = admin_client.post(SETTINGS_PAGE, {"embedding_sites": typed}, follow=True)
    assert f'<script async src="{settings.SPANWISE_BASE_URL}/static/embed.js" data-page="deck">' in text(page)
    assert may_frame(client.get("/embed/site/")) == [DEALER, "http://localhost:3000", "https://xn--zune-loa.example"]
    admin_client.post(SETTINGS_PAGE, {"embedding_sites": ""})
    assert may_frame(client.get("/embed/site/")) == []


@pytest.mark.parametrize(
    ("typed", "error"),
    [
        ("www.example.com", "must begin with https://"),
        ("'self'", "must begin with https://"),
        ("https://www.example.com/fences", "Give only https://www.example.com,"),
        ("https://www.example.com/; script-src x", "Give only https://www.example.com,"),
        ("https://*.example.com", "has a wildcard"),
        ("*", "has a wildcard"),
        ("https://a.example;sandbox", "has “;”"),
        ("https://a.example,https://b.example", "has “,”"),
        ("https://a.example https://b.example", "has a space"),
        ("https://name@a.example", "has “@”"),
        ("https://a\N{ZERO WIDTH SPACE}.example", "has an invisible mark"),
        ("https://", "is not a site's address"),
        ("https://a..example", "is not a site's address"),
        ("https://a.example:99999", "is not a site's address"),
        ("http\N{LATIN SMALL LETTER LONG S}://a.example", "must begin with https://"),
        pytest.param("\n".join(f"https://dealer-{n}.example" for n in range(200)), "longer than 3,000", id="many"),
    ],
)
def test_a_wrong_line_is_named_and_nothing_is_saved(admin_client, listed, typed, error):
    page = admin_client.post(SETTINGS_PAGE, {"embedding_sites": f"https://good.example\n{typed}"})
    assert error in text(page) and "https://good.example" in page.text
    assert SiteSettings.objects.get().embedding_sites == DEALER


def addresses(patterns, above="/"):
    """An address for every route."""
    samples = {UUIDConverter: uuid.UUID(int=1), IntConverter: 1}
    for each in patterns:
        template, names = normalize(each.pattern.regex.pattern)[0]
        known = {"slug": "wood-fence", "key": "joist", "member": "joist", "color": "5b2a86", "digest": "0" * 64}
        values = {n: samples.get(type(each.pattern.converters.get(n)), known.get(n, "1")) for n in names}
        address = above + template % values
        yield from addresses(each.url_patterns, address) if isinstance(each, URLResolver) else [address]


@pytest.mark.slow
def test_every_other_route_refuses_frames(admin_client, catalog, listed):
    routes = set(addresses(get_resolver().url_patterns))
    assert len(routes) > 150 and {"/", "/plan/", "/projects/add/confirm/", "/admin/login/"} <= routes
    assert [address for address in sorted(routes) if may_frame(admin_client.get(address))] == []
    # Nor does the prefix open a way to one of them.
    found = {f"/embed{each}" for each in routes if admin_client.get(f"/embed{each}").status_code != 404}
    assert found == {*PAGES, "/embed/products/wood-fence/", "/embed/products/wood-fence/layout/"}
    assert all(may_frame(admin_client.get(address)) == [DEALER] for address in PAGES)


def test_the_loader_keeps_its_address_and_is_not_cached_for_long(client):
    response = client.get("/static/embed.js")
    assert response.status_code == 200 and int(re.search(r"max-age=(\d+)", response["Cache-Control"])[1]) <= 3600
