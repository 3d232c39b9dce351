"""Which link leads where, and whose a project's report is."""

import re
from importlib import import_module

import pytest
from django.apps import apps
from django.contrib.auth.models import User
from django.test import Client

from apps.projects.models import Project
from apps.reports import queue
from apps.reports.models import Report
from tests.accounts.conftest import dealer  # noqa: F401
from tests.accounts.support import PASSWORD
from tests.projects.support import RAIL, add, stored
from tests.support.forms import follow, press

pytestmark = pytest.mark.usefixtures("catalog")


def signed_in(user):
    client = Client()
    client.force_login(user)
    return client


def make(client, project=None, **typed):
    """The next revision, issued."""
    page = client.get((project or stored()).get_absolute_url())
    report = press(page, "Make the", **{"detail": "summary", "state": "MN"} | typed).context["report"]
    queue.finish(report, f"%PDF {report}".encode())
    return Report.objects.get(pk=report.pk)


def started(client, **typed):
    add(client, RAIL)
    return make(client, **typed)


def close(client):
    assert client.post("/account/close/", {"password": PASSWORD}).status_code == 302


def everything_reached_from(address):
    """The text of each page that a stranger can get to by links."""
    client, waiting, pages = Client(), [address], {}
    while waiting:
        reply = client.get(address := waiting.pop(), follow=True)
        pages[address] = f"{reply.redirect_chain} {reply.content.decode(errors='replace')}"
        found = re.findall(r'href="(/(?:projects|reports|verify)/[^"]*)"', pages[address])
        waiting += set(found) - pages.keys() - set(waiting)
    return "".join(pages.values())


def test_a_reports_link_never_leads_to_its_projects(client):
    report, project = started(client), stored()
    reached = everything_reached_from(report.get_absolute_url())
    reached += Client().get(f"/api/v1/reports/{report.pk}/").text
    assert "Start from a copy" in reached and str(project.pk) not in reached


def test_a_stranger_revises_a_copy_and_leaves_the_project_alone(client):
    report, project = started(client, name="Yard", email="owner@example.com"), stored()
    offer = Client().get(f"{report.get_absolute_url()}revise/")
    pages = [press(offer, "Start from a copy") for _ in range(2)]
    (copy,) = {page.context["project"] for page in pages}
    assert copy != project and copy.name == "Yard" and "owner@example.com" not in pages[0].text
    assert make(offer.client, copy).number != report.number
    assert Report.objects.get(pk=report.pk).project == project


def test_an_account_reaches_its_project_from_the_report_in_any_browser(dealer):  # noqa: F811
    report = started(signed_in(dealer))
    assert signed_in(dealer).get(f"{report.get_absolute_url()}revise/").url == stored().get_absolute_url()


def test_the_read_only_link_is_offered_first_and_gives_the_files_but_no_private_link(client):
    report, project = started(client), stored()
    page = client.get(project.get_absolute_url()).text
    assert page.index(f'value="{project.view_url}"') < page.index(f'value="{project.private_url}"')
    assert client.get(f"/api/v1/projects/{project.pk}/").json()["view_url"] == project.view_url
    reached = everything_reached_from(project.view_url)
    assert "glass rail" in reached and f"%PDF {report}" in reached and "Quantity,Item" not in reached
    assert str(project.pk) not in reached and str(report.pk) not in reached


def test_the_read_only_key_changes_nothing_and_opens_no_other_project(client):
    report, project, stranger = started(client), stored(), Client()
    stranger.get(project.view_url)
    assert stranger.post(project.view_url).status_code == 405
    for address in ("", "delete/", "report/"):
        assert stranger.post(f"/projects/{project.view_key}/{address}").status_code in (404, 405)
    assert stranger.delete(f"/api/v1/projects/{project.view_key}/").status_code == 404
    add(stranger, RAIL)
    assert stored() != project
    assert stranger.get(f"/projects/view/{stored().view_key}/{report.number}/0/pdf/").status_code == 404


def test_a_guest_who_makes_the_first_report_does_not_take_it_from_the_owner(dealer, contractor):  # noqa: F811
    owner, guest = signed_in(dealer), signed_in(contractor)
    add(owner, RAIL)
    first, second = make(guest), make(owner, name="Renamed")
    assert (first.owner, second.owner) == (dealer, dealer)
    assert [str(second.pk) in each.get("/reports/").text for each in (owner, guest)] == [True, True]
    assert "Ask for" in guest.get(make(guest, name="Again").get_absolute_url()).text
    assert "cannot delete it" in guest.post(f"{first.get_absolute_url()}delete/", follow=True).text
    assert guest.delete(f"/api/v1/reports/{first.pk}/").status_code == 403 and Report.objects.count() == 3
    owner.post(f"{first.get_absolute_url()}delete/")
    assert not Report.objects.exists()


def test_in_a_project_with_no_account_nobody_deletes_anothers_revision(client, dealer):  # noqa: F811
    add(client, RAIL)
    guest = signed_in(dealer)
    first, second = make(guest), make(client, name="Renamed")
    assert (first.owner, second.owner) == (None, None) and "Ask for" in client.get(
        make(guest, name="Again").private_url
    ).text
    guest.delete(f"/api/v1/projects/{stored().pk}/")
    for who, report in ((guest, first), (client, second)):
        who.post(f"{report.get_absolute_url()}delete/")
    close(guest)
    assert list(Report.objects.values_list("owner", "requested_by")) == [(None, None)] * 3


def test_a_guest_who_closes_their_account_takes_their_address_and_leaves_the_owners_report(dealer, contractor):  # noqa: F811
    add(signed_in(contractor), RAIL)
    make(guest := signed_in(dealer), email="guest@example.com")
    close(guest)
    assert list(Report.objects.values_list("owner", "email")) == [(contractor.pk, "")]


def test_a_report_that_was_begun_before_signing_up_joins_the_account_and_goes_with_it(client):
    sent_on = started(Client())
    first = started(client)
    client.get(sent_on.get_absolute_url())
    account = {"email": "new@example.com", "password1": PASSWORD, "password2": PASSWORD, "password": PASSWORD}
    client.post("/account/sign-up/", account)
    second = make(client, first.project, name="Renamed")
    assert set(User.objects.get().reports.all()) == {first, second}
    close(client)
    assert (Report.objects.get(), Project.objects.get()) == (sent_on, sent_on.project)


def test_a_revision_of_anothers_project_joins_the_list_of_whoever_asked_for_it(client, dealer, contractor):  # noqa: F811
    add(signed_in(contractor), RAIL)
    report = make(client)
    client.post("/account/sign-in/", {"username": dealer.username, "password": PASSWORD})
    assert str(report.pk) in follow(client.get("/account/"), "eports").text
    assert Report.objects.get().owner == contractor


def test_an_upgrade_gives_each_report_to_its_projects_account(dealer, contractor, marked_issued):  # noqa: F811
    add(signed_in(dealer), RAIL)
    taken, unclaimed = make(signed_in(contractor)), make(Client(), name="Renamed")
    alone = marked_issued(account=contractor)
    Report.objects.update(requested_by=None)
    Report.objects.filter(pk=taken.pk).update(owner=contractor)
    Report.objects.filter(pk=unclaimed.pk).update(owner=None)
    migration = import_module("apps.reports.migrations.0005_reports_follow_their_projects")
    migration.give_reports_to_their_projects_owners(apps, None)
    assert {report: (report.owner, report.requested_by) for report in Report.objects.all()} == {
        taken: (dealer, contractor),
        unclaimed: (dealer, None),
        alone: (contractor, contractor),
    }


def test_opening_a_report_as_a_project_makes_no_stranger_its_owner(client, marked_issued, dealer):  # noqa: F811
    report, stranger = marked_issued(), signed_in(dealer)
    press(stranger.get(f"{report.get_absolute_url()}revise/"), "Open it as a project")
    assert "Lakeside deck" in signed_in(dealer).get("/projects/").text
    assert (stored().owner, Report.objects.get().owner) == (None, None)
    assert client.delete(f"/api/v1/reports/{report.pk}/").status_code == 204
