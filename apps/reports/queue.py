"""A report's way from queued to done. Each move is one conditional UPDATE, so any number of workers may race."""

import hashlib
import logging
import uuid
from datetime import datetime, timedelta

from django.conf import settings
from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import F, Q
from django.utils import timezone

from apps.common import heartbeat
from apps.common.http.logs import logged_under, request_id
from apps.common.repeating import Repeater
from apps.reports import broker, events
from apps.reports.documents import document_for
from apps.reports.errors import Refused
from apps.reports.models import Event, IssuedFile, Report
from apps.reports.pdf.typesetter import TypesettingError, make_pdf

logger = logging.getLogger(__name__)

MAX_ATTEMPTS = 5
# How long a message may go unanswered before the sweep takes it for lost. A retry waits this, doubled each time.
RETRY_DELAY = timedelta(seconds=5)
SWEEP_BATCH = 500
# A lease is renewed three times in its length, and often enough for the worker to count as heard from.
LONGEST_RENEWAL_SECONDS = 5

QUEUED, RUNNING, DONE, FAILED = Report.Status.QUEUED, Report.Status.RUNNING, Report.Status.DONE, Report.Status.FAILED


def enqueue(report: Report) -> None:
    """Hands a report to the workers. Call it in the transaction that saves the report."""
    Report.objects.filter(pk=report.pk).update(
        due_at=timezone.now() + RETRY_DELAY, request_id=request_id.get() or F("request_id")
    )
    broker.send_on_commit("make_report", str(report.pk))


def claim(report_id: uuid.UUID | str) -> Report | None:
    """Takes the lease on a queued report, or returns None if another worker has it."""
    lease = uuid.uuid4()
    waiting = Report.objects.filter(pk=report_id, status=QUEUED)
    if not waiting.update(status=RUNNING, lease=lease, due_at=_lease_expiry(), attempts=F("attempts") + 1):
        return None
    return Report.objects.select_related("snapshot").filter(pk=report_id, lease=lease).first()


def renew(report: Report) -> None:
    """Extends a lease that is still held, so that a long typesetting is not taken for a dead worker's."""
    Report.objects.filter(pk=report.pk, status=RUNNING, lease=report.lease).update(due_at=_lease_expiry())
    heartbeat.beat()


def _lease_expiry() -> datetime:
    return timezone.now() + timedelta(seconds=settings.SPANWISE_REPORT_LEASE_SECONDS)


def run(report_id: uuid.UUID | str) -> None:
    """Claims a report, typesets it and issues it. After a fault it is queued again or marked as failed."""
    if (report := claim(report_id)) is None:
        return
    renewal_seconds = min(settings.SPANWISE_REPORT_LEASE_SECONDS / 3, LONGEST_RENEWAL_SECONDS)
    with logged_under(report.request_id):
        try:
            with Repeater("lease renewal", lambda: renew(report), seconds=renewal_seconds):
                pdf = make_pdf(document_for(report)).content
            if finish(report, pdf):
                logger.info("Report %s, was issued.", report)
        except TypesettingError as error:
            logger.error("Report %s, could not be made: %s", report, error)
            release(report, str(error), may_pass=error.may_pass)
        except Exception as error:
            logger.exception("Report %s, could not be made.", report)
            release(report, f"The worker met an unexpected fault ({type(error).__name__}), which has been logged.")


@transaction.atomic
def finish(report: Report, pdf: bytes) -> bool:
    """The first worker to finish issues the report, even one so slow that it has lost its lease."""
    unissued = Report.objects.filter(pk=report.pk).exclude(status=DONE)
    digest = hashlib.sha256(pdf).hexdigest()
    if not unissued.update(status=DONE, issued_at=timezone.now(), sha256=digest, lease=None, due_at=None, error=""):
        return False
    IssuedFile.objects.create(report=report, content=pdf)
    events.record(report, Event.Kind.ISSUED)
    return True


@transaction.atomic
def release(report: Report, reason: str, *, may_pass: bool = True, at_once: bool = False) -> None:
    """Gives up one lease: back to the queue if the fault may pass and attempts remain, or else failed."""
    held = Report.objects.filter(pk=report.pk, status=RUNNING, lease=report.lease)
    if may_pass and report.attempts < MAX_ATTEMPTS:
        wait = timedelta() if at_once else RETRY_DELAY * 2 ** (report.attempts - 1)
        if held.update(status=QUEUED, lease=None, due_at=timezone.now() + wait):
            events.record(report, Event.Kind.INTERRUPTED, detail=reason)
            if at_once:
                enqueue(report)
        return
    error = f"{reason} It was tried {report.attempts} times." if may_pass else reason
    if held.update(status=FAILED, lease=None, due_at=None, error=error):
        events.record(report, Event.Kind.FAILED, detail=error)


@transaction.atomic
def retry(report: Report, actor: User | None) -> None:
    """Queues a failed report again, with a fresh set of attempts."""
    if not Report.objects.filter(pk=report.pk, status=FAILED).update(status=QUEUED, attempts=0, error=""):
        raise Refused("Only a report that has failed can be retried.")
    events.record(report, Event.Kind.RETRIED, actor)
    enqueue(report)
    report.refresh_from_db()


def sweep(sent_at: datetime) -> None:
    """Takes back expired leases, and queues again what the broker has lost.

    The sweep's own message has come through the queue, so a report that was due before `sent_at` and is still
    queued is not merely waiting its turn.
    """
    now = timezone.now()
    stale = Q(status=RUNNING, due_at__lte=now) | Q(status=QUEUED, due_at__lte=sent_at)
    overdue = Report.objects.filter(stale, due_at__isnull=False).defer("order", "outline")
    for report in overdue.order_by("due_at")[:SWEEP_BATCH]:
        if report.status == RUNNING:
            release(report, "The worker stopped before it had finished.", at_once=True)
        elif Report.objects.filter(pk=report.pk, status=QUEUED, due_at__lte=sent_at).update(due_at=now + RETRY_DELAY):
            broker.send("make_report", str(report.pk))
