"""A project's report, from its page and through the API."""

import re
import uuid
from urllib.parse import urlencode

import pytest

from apps.projects.models import Project
from apps.reports import queue
from apps.reports.issuing import MAX_REVISION
from apps.reports.models import Report
from tests.projects.conftest import town  # noqa: F401
from tests.reports.support import BOARD, PLAN, SITE, Pdf, frozen, given
from tests.support.problems import problem_of

pytestmark = pytest.mark.usefixtures("catalog")

YARD = given(PLAN, wind_speed=None, exposure=None)


def send(client, address, body, method="post", **headers):
    return getattr(client, method)(f"/api/v1/{address}", body, content_type="application/json", headers=headers)


def press(client, project, **fields):
    project.refresh_from_db()
    form = {"version": project.version, "detail": "summary"} | fields
    return client.post(f"{project.get_absolute_url()}report/", form)


def change_site(client, project, **site):
    project.refresh_from_db()
    reply = send(client, f"projects/{project.pk}/", {"version": project.version, "site": SITE | site}, "patch")
    assert reply.status_code == 200


@pytest.fixture
def project(client):
    reply = send(client, "projects/", {"name": "Yard", "state": "MN", "site": SITE, "items": [YARD]})
    return Project.objects.get(pk=reply.json()["id"])


@pytest.fixture
def in_town(client, town):  # noqa: F811
    """A project that was started from a page on which the town had been chosen."""
    site = town.figures() | {"exposure": "C", "site": town.pk}
    inputs = {
        "height": "6 ft",
        "length": "20 ft",
        **{name: site[name] for name in ("wind_speed", "edition", "exposure")},
    }
    item = {"product": PLAN["product"], "question": "layout", "inputs": urlencode(inputs), "site": urlencode(site)}
    client.post("/projects/add/", {"item": urlencode(item)})
    return Project.objects.get()


def test_one_button_makes_the_report_and_then_its_next_revision(client, project):
    page = project.get_absolute_url()
    assert "Make the report" in client.get(page).text
    assert press(client, project, paper="a4")["Location"] == (first := Report.objects.get()).get_absolute_url()
    assert "wind speed 115 mph" in frozen(first)["job"]
    assert "Revision 0 matches the project" in client.get(page).text

    change_site(client, project, wind_speed="130 mph")
    shown = client.get(page).text
    assert all(words in shown for words in ("out of date", "Make the next revision", 'value="a4" selected'))
    press(client, project, change="The county's speed.")
    second = Report.objects.get(revision=1)
    assert (second.number, second.project, second.change) == (first.number, project, "The county's speed.")
    assert "wind speed 130 mph" in frozen(second)["job"]


def test_a_double_click_makes_one_revision(client, project):
    for token in ("first", "first", "second", "second"):
        assert press(client, project, token=token, change=token).status_code == 302
    assert sorted(Report.objects.values_list("revision", flat=True)) == [0, 1]


def test_a_project_that_someone_else_has_changed_is_not_reported_unseen(client, project):
    change_site(client, project, wind_speed="90 mph")
    reply = press(client, project, version=1)
    assert (reply.status_code, "has changed since you last saw it" in reply.text) == (409, True)
    problem_of(send(client, f"projects/{project.pk}/report/", {"version": 1}), 409)
    assert not Report.objects.exists()


def test_a_bad_option_is_shown_beside_its_field(client, project):
    reply = press(client, project, email="nobody")
    assert (reply.status_code, 'value="nobody"' in reply.text, "valid email" in reply.text) == (400, True, True)


def test_the_api_makes_the_same_report_and_knows_a_request_that_is_sent_again(client, project):
    address, body = f"projects/{project.pk}/report/", {"version": 1, "detail": "summary"}
    first, again, second = (send(client, address, body, **{"Idempotency-Key": key}).json() for key in "aab")
    assert (again["id"], second["number"], second["revision"]) == (first["id"], first["number"], 1)
    assert [(item["question"], item["status"]) for item in first["items"]] == [("plan", "ok")]
    assert set(problem_of(send(client, address, {"units": "si"}), 400)["errors"]) == {"version", "units"}
    problem_of(send(client, f"projects/{uuid.uuid4()}/report/", body), 404)


def test_an_empty_project_has_no_report(client):
    project = Project.objects.create()
    assert "Make the report" not in client.get(project.get_absolute_url()).text
    assert "needs at least one item" in press(client, project).text
    assert not Report.objects.exists()


def test_a_report_that_is_full_of_revisions_gives_way_to_a_new_one(client, project):
    press(client, project)
    Report.objects.update(revision=MAX_REVISION)
    queue.finish(full := Report.objects.get(), b"%PDF")
    press(client, project, paper="a4")
    queue.finish(later := project.reports.get(revision=0), b"%PDF a4")
    assert later.number != full.number
    assert "Superseded</strong> by a later report" in client.get(full.verification_url).text
    assert "Superseded" not in client.get(later.verification_url).text


def test_a_projects_report_is_revised_from_the_project(client, project):
    revise = f"{press(client, project)['Location']}revise/"
    assert client.get(revise)["Location"] == project.get_absolute_url()


def test_the_released_addresses_lead_to_the_project(client):
    added = client.post("/reports/add/", {"product": BOARD["product"], "inputs": urlencode(BOARD["inputs"])})
    page = Project.objects.get().get_absolute_url()
    assert added["Location"] == client.get("/reports/new/", follow=True).redirect_chain[-1][0] == page


@pytest.mark.slow
def test_the_report_names_the_towns_source_and_its_date(client, in_town):
    press(client, in_town)
    queue.run(Report.objects.get().pk)
    pdf = Pdf(Report.objects.get().file.content)
    assert all(words in pdf.cover for words in ("The wind speed for Testville", "Test ordinance", "March 1, 2026"))


def test_the_page_offers_a_permit_set_first_and_keeps_its_options_for_the_next_revision(client, project):
    page = project.get_absolute_url()
    assert re.search(r'<select name="detail"[^>]*>\s*<option value="permit"', client.get(page).text)
    press(client, project, detail="permit", paper="tabloid", appendix="on")
    assert Report.objects.get().snapshot.content["permit"]["appendix"] is True
    assert re.search(r'name="appendix"[^>]* checked', client.get(page).text)
    assert "Nothing has changed" in press(client, project, detail="permit", paper="tabloid", appendix="on").text
    assert press(client, project, detail="permit", paper="tabloid").status_code == 302
    assert not re.search(r'name="appendix"[^>]* checked', client.get(page).text)


def test_a_town_is_not_named_for_a_speed_that_is_not_its_own(client, in_town):
    press(client, in_town)
    change_site(client, in_town, wind_speed="105 mph", edition="7-16")
    press(client, in_town)
    sources = [report.snapshot.content["site_source"] for report in in_town.reports.order_by("revision")]
    assert ["Testville" in source for source in sources] == [True, False]
