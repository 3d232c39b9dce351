"""A change of site shows what it does to each item in figures, before it is saved and until it has been seen."""

from html import unescape

import pytest
from django.utils.html import strip_tags

from apps.common import wording

pytestmark = pytest.mark.usefixtures("catalog")

FENCE = {"product": "knotwood-fence-100", "question": "layout", "inputs": {"height": "6 ft", "length": "100 ft"}}
DECK = {"width": "16 ft", "depth": "12 ft", "height": "2 ft", "board": "trex-enhance", "species": "southern-pine"}


def site(mph, **more):
    return {"wind_speed": f"{mph} mph", "exposure": "C", **more}


def send(client, address, body, method="post"):
    return getattr(client, method)(f"/api/v1/projects/{address}", body, content_type="application/json").json()


def change(client, project, **body):
    return send(client, f"{project['id']}/", {"version": project["version"], **body}, "patch")


def words(reply):
    return " ".join(unescape(strip_tags(reply.text)).split())


def in_figures(client, before, after):
    """From the fence's own answer on each site."""
    runs = [
        client.get(f"/api/v1/products/{FENCE['product']}/layout/", FENCE["inputs"] | site(mph)).json()
        for mph in (before, after)
    ]
    depths = [wording.depth(max(post["embedment_depth"]["value"] for post in run["posts"]), "us") for run in runs]
    counts = [len(run["posts"]) for run in runs]
    assert counts[0] != counts[1] and depths[0] != depths[1]
    return ["Posts: {} to {}.".format(*counts), "Deepest footing: {} to {}.".format(*depths)]


def test_the_figures_show_before_saving_and_stay_until_they_have_been_seen(client):
    project = send(client, "", {"site": site(100), "items": [FENCE]})
    page = f"/projects/{project['id']}/"
    assert all(each in words(client.get(f"{page}site/", site(115))) for each in in_figures(client, 100, 115))
    assert "Nothing changes." in words(client.get(f"{page}site/", site(100, snow_load="50 psf")))
    assert "No item would change" in words(client.get(f"{page}site/")), "It starts from the project's own site."

    project = change(client, project, site=site(115))
    assert project["moved"][0]["figures"][0]["name"] == "Posts"
    project = change(client, change(client, project, name="Renamed"), site=site(120))
    assert all(each in words(client.get(page)) for each in in_figures(client, 100, 120))

    client.post(f"{page}seen/", {"version": project["version"] - 1})
    assert 'id="moved"' in client.get(page).text, "That page did not show the last change."
    client.post(f"{page}seen/", {"version": project["version"]})
    assert 'id="moved"' not in client.get(page).text


def test_a_deck_shows_its_members_and_an_item_that_is_changed_afterward_leaves_the_notice(client):
    project = send(client, "", {"site": {"frost_depth": "24 in"}, "items": [{"question": "deck", "inputs": DECK}]})
    project = change(client, project, site={"frost_depth": "42 in"})
    page = f"/projects/{project['id']}/"
    assert 'Deepest footing: 24" to 42".' in words(client.get(page))
    change(client, project, items=[{"question": "deck", "inputs": DECK | {"width": "12 ft"}}])
    assert 'id="moved"' not in client.get(page).text
