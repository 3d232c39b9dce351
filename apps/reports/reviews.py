"""An engineer's review: asking for it, who may give it, and returning a report. `sealing.py` has the rest."""

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import F, QuerySet

from apps.accounts.licences import current_licences, engineers_of, licence_for
from apps.accounts.models import Licence
from apps.reports import events, signing_copies
from apps.reports.contents import items_of
from apps.reports.errors import NotAllowed, Refused
from apps.reports.issuing import locked, require_owner
from apps.reports.models import Event, Report
from apps.reports.owners import may_ask_for_review
from apps.reports.pdf.typesetter import TypesettingError
from apps.reports.staleness import superseded_data

NOT_WAITING = "This report is not waiting for review."

# By tone, for an item whose status is not `ok`.
_WHY_NOT = {"fails": "fails", "not_rated": "is not rated", "partial": "is not rated for the wind that was given"}


@dataclass(frozen=True)
class OpenPoint:
    """Something that a source or a check leaves unsettled, which an engineer must acknowledge to seal."""

    key: str
    product: str
    title: str
    text: str


def open_points(report: Report) -> list[OpenPoint]:
    """Each point once, however many items share it."""
    points = (
        OpenPoint(f"{item['product']}:{point['code']}", item["name"], point["title"], point["text"])
        for item in report.contents["items"]
        for point in item["open_points"]
    )
    return list(dict.fromkeys(points))


def obstacles(report: Report) -> list[str]:
    """Why nobody can seal this report."""
    if report.is_sealed:
        return ["This revision is already sealed."]
    if report.is_withdrawn:
        return ["The seal on this revision has been withdrawn. Make a new revision, and ask for a review of that."]
    if latest := report.later_revisions().last():
        return [f"Revision {latest.revision} has replaced this one."]
    found = [] if report.is_issued else ["The report has not been issued yet."]
    if not report.state:
        found.append("The project has no state, and an engineer seals only in a state where they hold a license.")
    found += [
        f"Item {number}, {item['name']}, {_WHY_NOT[item['tone']]}."
        for number, item in enumerate(items_of(report), 1)
        if item["status"] != "ok"
    ]
    return found + superseded_data(report)


def queue_for(engineer: User) -> QuerySet[Report]:
    """What is waiting for review in the states where the engineer is licensed, oldest first."""
    states = current_licences(engineer).values("state")
    return Report.objects.filter(review=Report.Review.REQUESTED, state__in=states).order_by("created_at")


def was_sealed_by(report: Report, user: User) -> bool:
    """Whether this user signed this revision, even if the seal has since been withdrawn."""
    return hasattr(report, "seal") and report.seal.licence.user_id == user.pk


def require_access(report: Report, engineer: User) -> None:
    """An engineer sees what they signed, and what has been put before the engineers of their state."""
    if was_sealed_by(report, engineer):
        return
    require_licence(report, engineer)
    if report.review == Report.Review.NONE:
        raise NotAllowed(NOT_WAITING)


def returned_comment(report: Report) -> str | None:
    """The engineer's comment, if the report stands returned."""
    if report.review != Report.Review.RETURNED:
        return None
    return report.events.filter(kind=Event.Kind.RETURNED).values_list("detail", flat=True).last()


def earlier_remarks(report: Report) -> QuerySet[Event]:
    """The requester's notes, and the engineers' comments and withdrawals, up to this revision. The latest is first."""
    kinds = (Event.Kind.REVIEW_REQUESTED, Event.Kind.RETURNED, Event.Kind.WITHDRAWN)
    so_far = Event.objects.filter(report__number=report.number, report__revision__lte=report.revision, kind__in=kinds)
    return so_far.exclude(detail="").annotate(revision=F("report__revision")).order_by("-id")


def was_returned_by(report: Report, engineer: User, comment: str) -> bool:
    """Whether the report stands returned by this engineer, with this very comment."""
    last = report.events.filter(kind=Event.Kind.RETURNED).values_list("actor", "detail").last()
    return report.review == Report.Review.RETURNED and last == (engineer.pk, comment)


def has_engineer(state: str) -> bool:
    """Whether anyone here could review a report for this state."""
    return engineers_of(state).exists()


@transaction.atomic
def ask_for_review(report: Report, account: User | None, note: str = "") -> None:
    """Puts a report in the queue of its state's engineers. Raises Refused if nobody could seal it."""
    if not may_ask_for_review(report, account):
        require_owner(report, account)
    row = Report.objects.filter(pk=report.pk)
    if locked(report).review != Report.Review.REQUESTED:
        require_sealable(report)
        row.update(review=Report.Review.REQUESTED)
        events.record(report, Event.Kind.REVIEW_REQUESTED, account, note)
    report.review = Report.Review.REQUESTED


def return_report(report: Report, engineer: User, comment: str) -> None:
    """Ends a review without a seal, and passes the engineer's comment to the requester."""
    with refusals_logged(report, engineer), transaction.atomic():
        require_licence(report, engineer)
        conclude(report, Report.Review.RETURNED)
        events.record(report, Event.Kind.RETURNED, engineer, comment)


def require_licence(report: Report, engineer: User) -> Licence:
    """The engineer's license for the project's state. Raises NotAllowed."""
    licence = licence_for(engineer, report.state)
    if licence is None:
        raise NotAllowed("This needs an unexpired license on file for the project's state.")
    return licence


def require_sealable(report: Report) -> None:
    """Raises Refused, with every obstacle to a seal."""
    if found := obstacles(report):
        raise Refused(" ".join(["This report cannot be sealed.", *found]))


def conclude(report: Report, outcome: Report.Review) -> None:
    """Takes a report out of the queue. Of two engineers who act at once, the second is refused."""
    if not Report.objects.filter(pk=report.pk, review=Report.Review.REQUESTED).update(review=outcome):
        raise Refused(NOT_WAITING)
    signing_copies.void(report.signing_copies.all())


@contextlib.contextmanager
def refusals_logged(report: Report, engineer: User) -> Iterator[None]:
    """Writes a refused act of an engineer's in the report's log."""
    try:
        yield
    except (Refused, TypesettingError) as error:
        if Report.objects.filter(pk=report.pk).exists():  # Its deletion may be the reason.
            events.record(report, Event.Kind.REFUSED, engineer, str(error))
        raise
