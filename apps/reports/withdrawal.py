"""Withdrawing a seal. The signed file cannot be called back, so the verification page is where this is said."""

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone

from apps.accounts.licences import notify_holder
from apps.reports import events
from apps.reports.errors import NotAllowed, Refused
from apps.reports.issuing import locked
from apps.reports.models import Event, Report, Seal
from apps.reports.reviews import was_sealed_by


def may_withdraw(report: Report, user: User | None) -> bool:
    """Staff may withdraw a standing seal, and so may its engineer, even on a license that has since expired."""
    return user is not None and report.is_sealed and (user.is_staff or was_sealed_by(report, user))


@transaction.atomic
def withdraw_seal(report: Report, user: User, reason: str) -> None:
    """Withdraws a seal for good, and tells the engineer and the requester."""
    report = locked(report)
    if not report.is_sealed:
        raise Refused("This revision has no seal to withdraw.")
    if not may_withdraw(report, user):
        raise NotAllowed("Only the engineer who made a seal, or staff, can withdraw it.")
    by_staff = not was_sealed_by(report, user)
    seal = Seal.objects.filter(report=report)
    seal.update(withdrawn_at=timezone.now(), withdrawn_by_staff=by_staff, withdrawal_reason=reason)
    events.record(report, Event.Kind.WITHDRAWN, user, reason)
    news = f"The seal on report {report}, was withdrawn by {user if by_staff else 'you'}: {report.verification_url}"
    notify_holder(report.seal.licence, news)
