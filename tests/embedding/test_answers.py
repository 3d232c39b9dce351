"""What the host is told is what the page shows, and what the API gives."""

import json
import re
from urllib.parse import urlencode, urlsplit

import lxml.html
import pytest
from django.test import Client

from apps.projects.models import Project
from apps.projects.pages.origin import origin_parameter
from tests.embedding.support import DECK, FENCE, LIVE, PLAN, news
from tests.support import hard_jobs
from tests.support.forms import follow, press, sent_by, text

pytestmark = [pytest.mark.usefixtures("catalog"), pytest.mark.slow]


def ask(client, api):
    body = json.dumps(api["body"]) if api["body"] else ""
    return client.generic(api["method"], api["url"], body, "application/json").json()


def badges(page):
    return lxml.html.fromstring(page.text).xpath("//*[@class='choice-verdict']//h3/span/text() | //h2/span/text()")


@pytest.mark.parametrize("sort", [hard_jobs.selector, hard_jobs.plan, hard_jobs.deck])
def test_the_host_the_page_and_the_api_agree(client, sort):
    verdicts = set()
    own = {"kind": "fence", "height": "6", "wind_speed": "115", "exposure": "B", "length": "50", "post_size": "4x4"}
    for path, job in [*hard_jobs.hard_jobs(sort, 4), ("/", own), ("/", own | {"spacing": "6", "infill": "slats"})]:
        page = client.get(f"/embed{path}", job, headers=LIVE)
        told = news(page)
        assert [each["verdict"] for each in told["results"]] == badges(page) == badges(client.get(told["page_url"]))
        for result in told["results"]:
            reply = ask(client, result["api"])
            assert [reply.get(key) for key in ("verdict", "status", "unchecked")] == [
                result[key] for key in ("verdict", "status", "unchecked")
            ], result["api"]
            if result["status"] == "ok" and (posts := re.search(r": (\d+) posts$", result["summary"])):
                assert reply["post_count"] == int(posts[1])
            verdicts.add(result["verdict"])
    assert "Works" in verdicts and len(verdicts) > 2


@pytest.mark.parametrize("job", [f"/?{FENCE}", f"/plan/?{PLAN}", f"/deck/?{DECK}"])
def test_the_apis_page_url_starts_the_same_job(client, job):
    result = news(client.get(f"/embed{job}"))["results"][0]
    address = urlsplit(ask(client, result["api"])["page_url"])
    again = news(client.get(f"/embed{address.path}?{address.query}", follow=True))["results"][0]
    assert (again["product"], again["summary"]) == (result["product"], result["summary"])


@pytest.mark.parametrize(
    ("job", "state"),
    [
        ("/?kind=fence", "incomplete"),
        (f"/?{FENCE}&spacing=wide", "invalid"),
        (f"/?{FENCE}&wnid=1", "invalid"),
        (f"/plan/?{PLAN}&side3=far", "invalid"),
        ("/deck/?width=16ft&depth=", "incomplete"),
        ("/site/?wind_speed=115", "incomplete"),
    ],
)
def test_with_no_answer_the_host_is_told_why(client, job, state):
    told = news(client.get(f"/embed{job}", headers=LIVE))
    assert (told["state"], told["results"]) == (state, [])


@pytest.mark.parametrize("job", [f"/?{FENCE}", f"/plan/?{PLAN}", f"/deck/?{DECK}&snow_load=30"])
def test_adding_asks_first_and_then_stores_what_the_ordinary_button_does(client, job):
    offer = follow(client.get(f"/embed{job}"), "Add to project")
    assert "Works" in text(offer) and not Project.objects.exists() and "sessionid" not in client.cookies
    assert "has been deleted" not in text(press(offer, "Add to a new project"))
    press(Client().get(job), "Add to project")
    first, second = Project.objects.all()
    assert first.site == second.site and first.items[0] | {"id": ""} == second.items[0] | {"id": ""}


def test_a_clash_with_the_visitors_project_is_asked_about_on_the_same_page(client):
    press(client.get(f"/?{FENCE}".replace("115", "140")), "Add to project")
    before = Project.objects.values().get()
    offer = follow(client.get(f"/embed/plan/?{PLAN}"), "Add to project")
    assert "Which site is right?" in offer.text and Project.objects.values().get() == before
    press(offer, "Add to this project", to="project site")
    project = Project.objects.get()
    assert len(project.items) == 2 and project.site["wind_speed"] == "140 mph"


def test_a_link_cannot_send_the_item_to_another_project_than_the_page_names(client):
    press(client.get(f"/?{FENCE}"), "Add to project")
    earlier = Project.objects.get()
    client.post("/projects/new/")
    site = urlencode(origin_parameter(earlier))
    offer = follow(client.get(f"/embed/deck/?{DECK}"), "Add to project", site=site, over=earlier.items[0]["id"])
    press(offer, "Add to this project")
    assert Project.objects.get(pk=earlier.pk).items == earlier.items
    assert len(Project.objects.exclude(pk=earlier.pk).get().items) == 1


def test_another_site_cannot_press_the_button(client):
    address, fields = sent_by(follow(client.get(f"/embed/?{FENCE}"), "Add to project"), "Add to a new project")
    strict = Client(enforce_csrf_checks=True)
    assert strict.post(address, {"item": fields["item"]}).status_code == 403 and not Project.objects.exists()


@pytest.mark.parametrize("query", ["", "product=gone&question=check", "question=deck&inputs=width%3Dwide"])
def test_an_item_that_cannot_be_read_is_refused(client, query):
    page = client.get(f"/projects/add/confirm/?{query}")
    assert page.status_code == 400 and "cannot be added" in text(page)
