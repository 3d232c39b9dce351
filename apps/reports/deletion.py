"""Deleting reports and projects, at their owner's wish or when the site's retention period ends."""

import uuid
from datetime import datetime, timedelta
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Exists, OuterRef, Q
from django.utils import timezone

from apps.notifications.models import QueuedMail
from apps.notifications.webhooks.models import Delivery
from apps.projects.editing import delete_project
from apps.projects.models import Project
from apps.reports import signing_copies
from apps.reports.errors import NotAllowed
from apps.reports.issuing import require_owner
from apps.reports.models import Event, IssuedFile, Notice, Report, Seal, SigningCopy, Snapshot
from apps.reports.owners import may_delete, reports_of

PURGE_BATCH = 1000
# What the verification page reads of each item in a report's contents.
VERIFIED = (
    *("product", "name", "question", "job", "status", "headline", "verdict", "tone", "caveats", "unchecked"),
    *("rests_on", "fingerprint", "datasets"),
)


def delete_report(report: Report, account: User | None) -> None:
    """Deletes a report with all of its revisions, for whoever owns them all. Raises NotAllowed."""
    with transaction.atomic():
        # Whoever adds a revision holds the one before it, so no other person's can slip in after the check.
        list(Report.objects.filter(number=report.number).select_for_update().order_by("revision").values_list("pk"))
        require_deletable(report, account)
        _delete(report.number)


def require_deletable(report: Report, account: User | None) -> None:
    """Raises NotAllowed unless this account, or this visitor, may delete every revision of the report."""
    require_owner(report, account)
    if not may_delete(report, account):
        raise NotAllowed("Some or all of this report's revisions belong to someone else, so you cannot delete it.")


@transaction.atomic
def delete_work_of(owner: User) -> None:
    """Deletes an account's projects and reports, before it is closed. What is also someone else's stays with them."""
    for project in owner.projects.select_for_update(no_key=True):
        delete_project(project)
    owner.followed_projects.clear()
    for report in {report.number: report for report in reports_of(owner)}.values():
        if report.project_id is None and may_delete(report, owner):
            _delete(report.number)
    addresses = set(owner.requested_reports.values_list("number", "email"))
    for number, address in addresses:
        QueuedMail.objects.filter(topic=number, recipient=address).delete()
    QueuedMail.objects.filter(topic__in=reports_of(owner).values("number"), recipient=owner.email).delete()
    owner.requested_reports.update(requested_by=None, email="")
    owner.reports.update(owner=None)


def purge_expired() -> int:
    """Applies the retention period to projects and reports that no account has. Returns how many it deleted.

    A report is kept while it has a seal, a project or a request for review.
    """
    now = timezone.now()
    signing_copies.void(SigningCopy.objects.filter(expires_at__lte=now))
    if not settings.SPANWISE_RETENTION_DAYS:
        return 0
    cutoff = now - timedelta(days=settings.SPANWISE_RETENTION_DAYS)
    return _purge_projects(cutoff) + _purge_reports(cutoff)


@transaction.atomic
def _purge_projects(cutoff: datetime) -> int:
    followed = Project.followers.through.objects.filter(project=OuterRef("pk"))
    reported = Report.objects.filter(project=OuterRef("pk"), created_at__gt=cutoff)
    expired = Project.objects.filter(~Exists(followed), ~Exists(reported), owner=None, updated_at__lte=cutoff)
    keys = list(expired.select_for_update().values_list("pk", flat=True)[:PURGE_BATCH])
    Project.objects.filter(pk__in=keys).delete()
    return len(keys)


def _purge_reports(cutoff: datetime) -> int:
    wanted = Q(created_at__gt=cutoff) | Q(review=Report.Review.REQUESTED) | ~Q(owner=None, project=None, seal=None)
    kept = Report.objects.filter(wanted, number=OuterRef("number"))
    expired = Report.objects.filter(~Exists(kept), revision=0, created_at__lte=cutoff)
    numbers = expired.order_by("created_at").values_list("number", flat=True)[:PURGE_BATCH]
    return sum(_delete(number, unless=wanted) for number in list(numbers))


@transaction.atomic
def _delete(number: str, unless: Q | None = None) -> bool:
    rows = Report.objects.filter(number=number, deleted_at=None)
    # Whoever adds a revision holds the one before it, so after this the list cannot grow.
    list(rows.select_for_update().values_list("pk"))
    if unless and rows.filter(unless).exists():
        return False
    revisions = list(rows.select_for_update().order_by("revision"))
    kept = [report for report in revisions if hasattr(report, "seal")]
    # Without its successor, a sealed revision that has been superseded would pass for the latest.
    kept += [report for report in revisions if kept and report.is_issued and report.revision > kept[-1].revision][-1:]
    for model in (IssuedFile, Notice, SigningCopy):
        model.objects.filter(report__in=revisions).delete()
    QueuedMail.objects.filter(topic=number).delete()
    Delivery.objects.filter(topic=number).delete()
    Event.objects.filter(report__in=revisions).exclude(kind__in=[Event.Kind.SEALED, Event.Kind.WITHDRAWN]).delete()
    rows.exclude(pk__in=[report.pk for report in kept]).delete()
    for report in kept:
        _strip(report)
    Snapshot.objects.filter(pk__in=[report.snapshot_id for report in revisions]).delete()
    return True


def _strip(report: Report) -> None:
    """Leaves only what verification shows. The row gets a new id, which ends its private link."""
    new_id = uuid.uuid4()
    Report.objects.filter(pk=report.pk).update(
        id=new_id,
        deleted_at=timezone.now(),
        outline=_bare_contents(report),
        order={},
        snapshot=None,
        owner=None,
        requested_by=None,
        project=None,
        email="",
        change=report.change if hasattr(report, "seal") else "",
        idempotency_key=None,
        body_digest="",
        request_id="",
        review=Report.Review.NONE,
    )
    for model in (Seal, Event):
        model.objects.filter(report=report).update(report_id=new_id)


def _bare_contents(report: Report) -> dict[str, Any]:
    """Each item's product, loads, verdict and data, without the requester's labels."""
    items = [{name: item[name] for name in VERIFIED if name in item} for item in report.contents["items"]]
    return {name: report.contents[name] for name in ("format", "verdict", "versions")} | {"items": items}
