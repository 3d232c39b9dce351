"""A report's log. Each act is saved with the emails and webhooks about it."""

from django.contrib.auth.models import User
from django.db import transaction

from apps.notifications import deliveries
from apps.reports import broker, webhooks
from apps.reports.models import Event, Notice, Report
from apps.reports.news import emails_about, news


def record(report: Report, kind: Event.Kind, actor: User | None = None, detail: str = "") -> None:
    """Logs an act, and queues whatever is to be sent about it."""
    emails = emails_about(report, kind)
    event = Event(report=report, kind=kind, actor=actor, detail=detail)
    deliveries.record(event, [*emails, *webhooks.about(event)])
    if kind == Event.Kind.WITHDRAWN:
        webhooks.call_off_seal(report)
    if emails:
        broker.send_on_commit("send_notices")


def queue_waiting_notices() -> None:
    """Turns the notices that an earlier release left unsent into deliveries."""
    waiting = Notice.objects.filter(due_at__isnull=False)
    for notice in waiting.select_related("report"):
        with transaction.atomic():
            if waiting.filter(pk=notice.pk).update(due_at=None):
                news(
                    notice.report, notice.kind, notice.report.email, attempts=notice.attempts, due_at=notice.due_at
                ).save()
