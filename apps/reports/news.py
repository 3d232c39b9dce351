"""Who is emailed about an act on a report, and in what words.

No email holds anything that a user typed, so that a form cannot be used to write to strangers.
"""

from django.contrib.auth.models import User
from django.db.models import F, Q, QuerySet
from django.urls import reverse

from apps.accounts.licences import engineers_of
from apps.accounts.states import STATES
from apps.notifications.mail import email, email_body
from apps.notifications.models import QueuedMail
from apps.reports.models import Event, Report

NEWS: dict[str, str] = {
    Event.Kind.ISSUED: "is ready",
    Event.Kind.FAILED: "could not be made",
    Event.Kind.RETURNED: "has been returned with an engineer's comment",
    Event.Kind.SEALED: "has been sealed",
    Event.Kind.WITHDRAWN: "has had its seal withdrawn",
}
_OPEN = "Open it"
_NEXT_STEPS: dict[str, str] = {
    Event.Kind.FAILED: "See why, and try again,",
    Event.Kind.RETURNED: "Read the comment, and revise the report,",
    Event.Kind.SEALED: "Download the sealed PDF",
    Event.Kind.WITHDRAWN: "Do not build from it or submit it. Read the reason",
}
# These come long after the request, so an account hears of them without asking.
_OF_A_REVIEW = (Event.Kind.RETURNED, Event.Kind.SEALED, Event.Kind.WITHDRAWN)


def emails_about(report: Report, kind: str) -> list[QueuedMail]:
    if kind == Event.Kind.REVIEW_REQUESTED:
        return [_to_engineer(report, address) for address in _confirmed(engineers_of(report.state))]
    if kind not in NEWS:
        return []
    addresses = told_of_review(report) if kind in _OF_A_REVIEW else filter(None, [report.email])
    return [news(report, kind, address, _NEXT_STEPS.get(kind, _OPEN)) for address in addresses]


def told_of_review(report: Report) -> list[str]:
    """The address that was given with the request, and the confirmed one of each account that has a part in it."""
    addresses = (*_confirmed(having_a_part(report)), report.email)
    return list({address.lower(): address for address in addresses if address}.values())


def having_a_part(report: Report) -> QuerySet[User]:
    """The active accounts that own a revision, asked for it, or asked for its review."""
    # A sealed revision shares its snapshot with the one that was reviewed.
    asked = Event.objects.filter(kind=Event.Kind.REVIEW_REQUESTED, report__snapshot=report.snapshot_id or 0)
    parts = Q(pk__in=[report.owner_id, report.requested_by_id]) | Q(pk__in=asked.values("actor"))
    return User.objects.filter(parts, is_active=True)


def news(report: Report, kind: str, address: str, next_step: str = _OPEN, **fields: object) -> QueuedMail:
    headline = f"Report {report}, {NEWS[kind]}"
    words = {"headline": headline, "next_step": next_step, "was_given": address == report.email}
    body = email_body("reports/notice.txt", report=report, **words)
    return email(address, headline, body, topic=report.number, request_id=report.request_id, **fields)


def _to_engineer(report: Report, address: str) -> QueuedMail:
    path = reverse("reports:review", args=[report.number, report.revision])
    body = email_body("reports/to_review.txt", report=report, state=STATES[report.state], path=path)
    return email(address, f"Report {report}, is waiting for review", body, topic=report.number)


def _confirmed(users: QuerySet[User]) -> list[str]:
    confirmed = users.filter(profile__confirmed_email__iexact=F("email")).exclude(email="")
    return list(confirmed.order_by("pk").values_list("email", flat=True))
