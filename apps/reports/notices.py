"""Emails to the requester. They hold nothing that a user typed, so the form cannot be used to write to strangers."""

import logging
from datetime import timedelta

from django.conf import settings
from django.core.mail import send_mail
from django.template.loader import render_to_string
from django.utils import timezone

from apps.reports import broker
from apps.reports.models import Event, Notice, Report

logger = logging.getLogger(__name__)

MAX_ATTEMPTS = 8
FIRST_WAIT = timedelta(minutes=1)
BATCH = 20

NEWS: dict[str, str] = {
    Event.Kind.ISSUED: "is ready",
    Event.Kind.FAILED: "could not be made",
    Event.Kind.RETURNED: "has been returned with an engineer's comment",
    Event.Kind.SEALED: "has been sealed",
}


def tell(report: Report, kind: Event.Kind) -> None:
    if report.email:
        Notice.objects.create(report=report, kind=kind)
        broker.send_on_commit("send_notices")


def send_due() -> None:
    for notice in Notice.objects.filter(due_at__lte=timezone.now()).select_related("report").order_by("due_at")[:BATCH]:
        # Putting off the next attempt is what claims this one.
        attempts = notice.attempts + 1
        next_attempt = timezone.now() + FIRST_WAIT * 2**notice.attempts if attempts < MAX_ATTEMPTS else None
        row = Notice.objects.filter(pk=notice.pk)
        if not row.filter(attempts=notice.attempts).update(attempts=attempts, due_at=next_attempt):
            continue
        try:
            _send(notice)
        except (OSError, ValueError) as error:
            logger.error("Attempt %s to email about report %s failed: %s", attempts, notice.report, error)
            return  # A mail server that is down would hold up the worker once for each notice.
        row.update(due_at=None, sent_at=timezone.now())


def _send(notice: Notice) -> None:
    report = notice.report
    headline = f"Report {report}, {NEWS[notice.kind]}"
    context = {"report": report, "headline": headline, "company": settings.SPANWISE_COMPANY_NAME}
    send_mail(headline, render_to_string("reports/notice.txt", context), None, [report.email])
