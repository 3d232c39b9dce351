"""A report's log, and who is told of each act in it."""

from django.contrib.auth.models import User
from django.db import transaction

from apps.notifications import deliveries
from apps.notifications.mail import email, email_body
from apps.notifications.models import QueuedMail
from apps.reports import broker
from apps.reports.models import Event, Notice, Report

# What the requester is emailed about, if they gave an address.
NEWS: dict[str, str] = {
    Event.Kind.ISSUED: "is ready",
    Event.Kind.FAILED: "could not be made",
    Event.Kind.RETURNED: "has been returned with an engineer's comment",
    Event.Kind.SEALED: "has been sealed",
    Event.Kind.WITHDRAWN: "has had its seal withdrawn",
}


def record(report: Report, kind: Event.Kind, actor: User | None = None, detail: str = "") -> None:
    """Logs an act, and queues whatever is to be sent about it."""
    emails = [_news(report, kind)] if kind in NEWS and report.email else []
    deliveries.record(Event(report=report, kind=kind, actor=actor, detail=detail), emails)
    if emails:
        broker.send_on_commit("send_notices")


def queue_waiting_notices() -> None:
    """Turns the notices that an earlier release left unsent into deliveries."""
    waiting = Notice.objects.filter(due_at__isnull=False)
    for notice in waiting.select_related("report"):
        with transaction.atomic():
            if waiting.filter(pk=notice.pk).update(due_at=None):
                _news(notice.report, notice.kind, attempts=notice.attempts, due_at=notice.due_at).save()


def _news(report: Report, kind: str, **fields: object) -> QueuedMail:
    """It holds nothing that a user typed, so that the form cannot be used to write to strangers."""
    headline = f"Report {report}, {NEWS[kind]}"
    body = email_body("reports/notice.txt", report=report, headline=headline)
    return email(report.email, headline, body, topic=report.number, request_id=report.request_id, **fields)
