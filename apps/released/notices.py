"""What `apps.reports.notices.tell` offered: the email about an act, with no entry in the log."""

from apps.reports.models import Notice, Report


def tell(report: Report, kind: str) -> None:
    if report.email:
        Notice.objects.create(report=report, kind=kind)
