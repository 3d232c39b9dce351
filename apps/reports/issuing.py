"""Turns a request into a queued report."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from django.contrib.auth.models import User
from django.db import IntegrityError, transaction
from rest_framework.exceptions import ValidationError

from apps.catalog.cache import current_catalog
from apps.common.api.idempotency import KEY_REUSED
from apps.common.api.idempotency import digest as digest
from apps.projects.editing import locked_project
from apps.projects.models import Project
from apps.projects.site_plans.surveys import survey_of
from apps.reports import events, queue, signing_copies
from apps.reports.documents import freeze_issuer
from apps.reports.errors import KeyReused, NotAllowed, Refused
from apps.reports.models import FIRST_ISSUE, REVISED, Event, Report, Snapshot
from apps.reports.numbers import new_number
from apps.reports.orders import Order, read_order
from apps.reports.owners import may_change as may_change
from apps.reports.snapshots import freeze_package, kilobytes_to_store

# The revision history must fit on its sheets, and a link that has leaked must not grow a report for ever.
MAX_REVISION = 99


@dataclass(frozen=True)
class Requester:
    """Who is asking for a report."""

    account: User | None = None
    idempotency_key: str = ""  # With whatever keeps it apart from other callers' keys.
    charge: Callable[[Order], None] = lambda order: None  # Raises if a valid request is over the caller's limits.
    project: Project | None = None  # The one whose private link the request came through.
    item_notes: Sequence[Sequence[str]] = ()  # What that project says of each item's inputs.
    charge_storage: Callable[[int], None] = lambda kilobytes: None  # Raises as `charge` does.


def request_report(body: Any, requester: Requester) -> Report:
    """Works out a request and queues its report. Raises ValidationError for a bad body, or Refused."""
    key = digest(requester.idempotency_key) if requester.idempotency_key else None
    if earlier := _replayed(key, body):
        return earlier
    try:
        return _accept(body, requester, key)
    except (IntegrityError, Refused) as error:
        # A request with the same key may have won a race with this one.
        if earlier := _replayed(key, body):
            return earlier
        if isinstance(error, Refused):
            raise
        raise Refused("Another revision was made at the same moment. Revise that one.") from error


def _replayed(key: str | None, body: Any) -> Report | None:
    report = Report.objects.filter(idempotency_key=key).first() if key else None
    if report and report.body_digest != digest(body):
        raise KeyReused(KEY_REUSED)
    return report


def _accept(body: Any, requester: Requester, key: str | None) -> Report:
    catalog = current_catalog()
    order = read_order(body, catalog)
    previous = _revised(order.pop("revises"), requester) if "revises" in order else None
    requester.charge(order)
    project = requester.project
    survey = survey_of(project) if project else None
    if project and project.survey:
        if not survey:
            raise Refused("The project's survey was changed a moment ago. Look it over, then ask for the report again.")
        order["survey"] = project.survey
    snapshot, contents = freeze_package(order, catalog, project.named_site if project else None, requester.item_notes)
    # A permit set holds its survey a second time, in the PDF.
    survey_bytes = len(survey or b"") * (2 if order["detail"] == "permit" else 1)
    requester.charge_storage(kilobytes_to_store(snapshot) + survey_bytes // 1000)
    report = Report(
        number=previous.number if previous else new_number(),
        revision=previous.revision + 1 if previous else 0,
        change=order.pop("change") or (REVISED if previous else FIRST_ISSUE),
        # Owning a report shuts others out of it, so its link alone never makes anyone its owner.
        owner=previous.owner if previous else requester.account,
        requested_by=requester.account if project or not previous or previous.owner_id else None,
        project_id=project.pk if project else previous.project_id if previous else None,
        email=order.pop("email"),
        idempotency_key=key,
        body_digest=digest(body),
        order=order,
        state=order["project"]["state"],
        outline=contents,
    )
    with transaction.atomic():
        _join_project(report, project)
        if previous:
            _close(previous, report, requester.account)
        report.snapshot = Snapshot.objects.create(content=snapshot, issuer=freeze_issuer(), survey=survey)
        report.save(force_insert=True)
        events.record(report, Event.Kind.REQUESTED, requester.account)
        queue.enqueue(report)
    return report


def _revised(report_id: Any, requester: Requester) -> Report:
    previous = Report.objects.filter(pk=report_id).first()
    if previous is None:
        raise ValidationError({"revises": ["There is no report with this id."]})
    require_revisable(previous, requester.account, requester.project)
    return previous


def _join_project(report: Report, as_reported: Project | None) -> None:
    """Holds the report's project, so that it has one report at a time, and gives the report to its account, if any."""
    if report.project_id is None:
        return
    try:
        project = locked_project(report.project_id)
    except Project.DoesNotExist:
        raise Refused("The project was deleted while its report was being made.") from None
    last = latest(project)
    if as_reported and last and last.number != report.number and last.revision < MAX_REVISION:
        raise Refused("Another report of this project was made at the same moment. Look at that one first.")
    report.owner = project.owner


def latest(project: Project) -> Report | None:
    """The newest revision of a project's report."""
    return project.reports.order_by("created_at", "revision").last()


def _close(previous: Report, revision: Report, actor: User | None) -> None:
    """Takes it out of the engineers' queue. The lock keeps a request for review from slipping in behind."""
    if locked(previous).review == Report.Review.REQUESTED:
        if previous.review != Report.Review.REQUESTED:
            raise Refused(f"Revision {previous.revision} was sent for review a moment ago. Look at it first.")
        Report.objects.filter(pk=previous.pk).update(review=Report.Review.NONE)
        signing_copies.void(previous.signing_copies.all())
    events.record(previous, Event.Kind.REVISED, actor, f"As revision {revision.revision}.")


def locked(report: Report) -> Report:
    """The report as it stands now, held until the transaction ends. Raises Refused if it has been deleted."""
    current = Report.objects.select_for_update().filter(pk=report.pk).first()
    if current is None:
        raise Refused("This report has been deleted.")
    return current


def require_owner(report: Report, account: User | None) -> None:
    """Raises NotAllowed unless this account, or this visitor, may change the report."""
    if not may_change(report, account):
        raise NotAllowed("This report belongs to an account. Sign in to it, or use one of its API keys.")


def require_revisable(report: Report, account: User | None, project: Project | None = None) -> None:
    """Raises Refused unless the next revision of the report can be made from this one.

    Whoever holds the link to the report's `project` may revise it, even if it belongs to another account.
    """
    if project is None or report.project_id != project.pk:
        require_owner(report, account)
    if later := report.later_revisions().last():
        raise Refused(f"Revision {later.revision} has replaced this one. Revise that.")
    if report.revision >= MAX_REVISION:
        raise Refused(f"A report has up to {MAX_REVISION} revisions. Request a new one.")
