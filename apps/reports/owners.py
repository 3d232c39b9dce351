"""Whose a report is. One in a project belongs to the project's account, and any other to whoever asked for it."""

from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.http import HttpRequest

from apps.projects.visitor import account_of, adopt_started_projects
from apps.reports.models import Report

_REQUESTED = "reports_requested"
_MOST_REMEMBERED = 200


def reports_of(account: User) -> QuerySet[Report]:
    """An account's list: the revisions that it owns, and those that it asked for in other people's projects."""
    return Report.objects.filter(Q(owner=account) | Q(requested_by=account)).select_related("seal")


def latest_revisions_of(account: User) -> QuerySet[Report]:
    """One row for each report on an account's list: its latest revision, whoever asked for that."""
    standing = Report.objects.filter(deleted_at=None)
    later = standing.filter(number=OuterRef("number"), revision__gt=OuterRef("revision"))
    return standing.filter(~Exists(later), number__in=reports_of(account).values("number")).select_related("seal")


def may_change(report: Report, account: User | None) -> bool:
    """The link lets anyone read a report. One that is on an account's list is changed only by such an account."""
    return report.owner_id is None or (account is not None and account.pk in (report.owner_id, report.requested_by_id))


def may_ask_for_review(report: Report, account: User | None) -> bool:
    """A guest who made a revision of someone's project with no account has only its link to show for that."""
    return may_change(report, account) or (report.project_id is not None and report.requested_by_id is None)


def may_delete(report: Report, account: User | None) -> bool:
    """Deleting takes every revision, so none of them may be somebody else's."""
    revisions = report.revisions().filter(deleted_at=None).values_list("owner", "requested_by")
    return {owner or requester for owner, requester in revisions} in ({None}, {account and account.pk})


def remember_request(request: HttpRequest, report: Report) -> None:
    """Notes a revision that a visitor with no account has asked for, in case they sign in."""
    if not account_of(request):
        request.session[_REQUESTED] = [str(report.pk), *request.session.get(_REQUESTED, [])][:_MOST_REMEMBERED]


@transaction.atomic
def adopt_requested_reports(request: HttpRequest | None, user: User, **_: Any) -> None:
    """Whoever signs in keeps the reports of the projects that they started, and the revisions that they asked for."""
    adopt_started_projects(request, user)
    Report.objects.filter(project__owner=user).exclude(owner=user).update(owner=user)
    asked = Report.objects.filter(pk__in=request.session.pop(_REQUESTED, []) if request else [], requested_by=None)
    for report in asked:
        sealed = report.later_revisions().filter(snapshot=report.snapshot_id).values_list("pk", flat=True)
        both = Report.objects.filter(pk__in=[report.pk, *sealed])
        both.update(requested_by=user)
        both.filter(owner=None, project=None).update(owner=user)
