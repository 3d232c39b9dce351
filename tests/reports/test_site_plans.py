"""How a site plan, a survey and a contractor reach a report, and what becomes of them."""

import base64
import re

import pytest
from django.test import Client

from apps.accounts.closing import close_account
from apps.projects.checking import report_order
from apps.projects.models import Project, Survey
from apps.projects.site_plans.surveys import survey_of
from apps.reports.deletion import delete_report, delete_work_of
from apps.reports.documents import document_for
from apps.reports.errors import Refused
from apps.reports.from_projects import has_changed_since, report_on_project
from apps.reports.issuing import Requester
from apps.reports.models import Snapshot
from tests.projects.site_plans.support import (
    ACROSS_THE_BACK,
    CHECK,
    PROJECTS,
    RUN,
    change,
    picture,
    plan,
    start,
    upload,
)
from tests.reports.support import BOARD, LAYOUT

CONTRACTOR = {"contractor": "Test Builders", "contractor_license": "BC-1234", "contractor_phone": "555-0100"}


@pytest.fixture
def project(client, catalog):
    project = start(client, [CHECK, RUN], plan(None, ACROSS_THE_BACK), **CONTRACTOR)
    upload(client, project, picture())
    return project


def report_of(project, **asking):
    return report_on_project(project, {"version": project.version, "detail": "summary"}, Requester(**asking))


def test_a_requests_plan_is_frozen_with_its_setbacks_and_cautions(queued):
    place = ACROSS_THE_BACK | {"from_left": "0 ft"}
    lot = plan(None, place, lot_width="104 ft", fence_side_setback="4 ft", street="海 Road")
    report = queued(BOARD, LAYOUT, site_plan=lot, detail="permit")
    frozen = report.snapshot.content["permit"]["site_plan"]
    assert frozen["setbacks"] == [
        ["Fence", "Left", "4'-0\"", "0'-0\"", "Too close"],
        ["Fence", "Right", "4'-0\"", "4'-0\"", "Meets"],
    ]
    assert [text.split(" is ")[0] for text in frozen["cautions"]] == ["Fence", "Item 1"]
    assert "so the site plan's “street” shows" in report.contents["warnings"][0]
    assert queued(BOARD, detail="permit").snapshot.content["permit"]["site_plan"] is None


@pytest.mark.parametrize(
    "edit",
    [
        lambda client, project: change(client, project, site_plan=plan(None, ACROSS_THE_BACK, faces="east")),
        lambda client, project: change(client, project, site_plan=None),
        lambda client, project: change(client, project, contractor_phone="555-0199"),
        lambda client, project: upload(client, project, picture(color="red")),
        lambda client, project: client.delete(f"{PROJECTS}{project.pk}/survey/"),
    ],
)
def test_a_change_to_any_of_them_outdates_the_report_which_keeps_what_it_had(client, project, edit):
    report, survey, version = report_of(project), survey_of(project), project.version
    assert not has_changed_since(project, report)
    edit(client, project)
    project.refresh_from_db()
    report.refresh_from_db()
    assert has_changed_since(project, report)
    assert report.survey == survey
    # A page that has not shown the change cannot report on it.
    if project.contractor_phone == CONTRACTOR["contractor_phone"]:
        assert client.post(f"/projects/{project.pk}/report/", {"version": version}).status_code == 409


def test_a_report_from_before_them_is_up_to_date_and_its_request_is_the_same(client, catalog):
    project = start(client, [CHECK])
    report = report_of(project)
    released = ["name", "address", "state", "prepared_for", "building_code"]
    report.order["project"] = {name: report.order["project"][name] for name in released}
    assert not has_changed_since(project, report)
    assert (list(report_order(project)), list(report_order(project)["project"])) == (
        ["project", "items", "units"],
        released,
    )


def test_they_survive_revising_a_report_whose_project_is_gone(client, project):
    report, survey = report_of(project), survey_of(project)
    client.delete(f"{PROJECTS}{project.pk}/")
    assert not Survey.objects.exists()
    Client().post(f"/reports/{report.pk}/revise/")
    revived = Project.objects.get()
    assert (survey_of(revived), revived.contractor) == (survey, "Test Builders")
    assert revived.site_plan["places"] == [{"item": revived.items[1]["id"], **ACROSS_THE_BACK}]
    assert not has_changed_since(revived, report)


def test_only_a_permit_set_is_given_the_picture(project):
    report = report_of(project)
    assert document_for(report)["pictures"]["survey"] is None
    report.order["detail"] = "permit"
    embedded = re.search(
        r'width="600" height="400" href="data:image/png;base64,([^"]+)', document_for(report)["pictures"]["survey"]
    )
    assert base64.b64decode(embedded[1]) == survey_of(project)


def test_a_survey_counts_toward_storage(project):
    Survey.objects.update(picture=bytes(3_000_000))
    charged = []
    report_of(project, charge_storage=charged.append)
    assert 3000 < charged[0] < 4000


def test_a_survey_that_is_replaced_while_the_report_is_made_is_not_printed_unseen(client, project):
    upload(client, Project.objects.get(), picture(color="red"))
    with pytest.raises(Refused, match="survey was changed"):
        report_of(project)


def test_deleting_leaves_no_picture_behind(project, contractor):
    delete_report(report_of(project), None)
    assert not Snapshot.objects.exists()
    Project.objects.update(owner=contractor)
    report_of(Project.objects.get(), account=contractor)
    delete_work_of(contractor)
    close_account(contractor)
    assert (Snapshot.objects.count(), Survey.objects.count()) == (0, 0)
