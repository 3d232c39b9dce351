"""The requester's pages: a report at its private link, and an account's list."""

from collections.abc import Callable
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from apps.accounts.pages.account import signed_in_user
from apps.accounts.states import STATES
from apps.common.http.errors import gone, not_found
from apps.common.limits.allowances import limited
from apps.projects.visitor import account_of
from apps.reports import queue, reviews
from apps.reports.contents import items_of
from apps.reports.deletion import delete_report, require_deletable
from apps.reports.downloads import pdf_response
from apps.reports.errors import Refused
from apps.reports.models import Event, Report, Seal
from apps.reports.news import told_of_review
from apps.reports.owners import latest_revisions_of, may_ask_for_review, may_change, may_delete
from apps.reports.pages.forms import AskForm
from apps.reports.staleness import later_report, superseded_data

PAGE_SIZE = 25
WORST_FIRST = ("fails", "not_rated", "partial", "ok")


def at_private_link(view: Callable[[HttpRequest, Report], HttpResponse]) -> Callable[..., HttpResponse]:
    """Gives a view the report that its address names. If the view is refused, the report's page says why."""

    def with_report(request: HttpRequest, id: UUID) -> HttpResponse:
        if not (report := Report.objects.filter(pk=id).first()):
            response = not_found(request, gone("report"))
            response["HX-Refresh"] = "true"  # A page that is polling loads this one, and so stops.
            return response
        try:
            return view(request, report)
        except Refused as refusal:
            messages.error(request, str(refusal))
            return redirect(report)

    return with_report


@never_cache
@require_safe
@login_required
def report_list(request: HttpRequest) -> HttpResponse:
    """The signed-in account's reports, newest first."""
    reports = latest_revisions_of(signed_in_user(request))
    page = Paginator(reports, PAGE_SIZE).get_page(request.GET.get("page"))
    seals = Seal.objects.filter(report__number__in=[report.number for report in page]).order_by("report__revision")
    last_seals = {
        number: rest for number, *rest in seals.values_list("report__number", "report__revision", "withdrawn_at")
    }
    rows = [
        (report, min(items_of(report), key=lambda item: WORST_FIRST.index(item["tone"])), last_seals.get(report.number))
        for report in page
    ]
    return render(request, "reports/list.html", {"page": page, "rows": rows})


@never_cache
@require_safe
@at_private_link
def detail(request: HttpRequest, report: Report) -> HttpResponse:
    """The page at a report's private link."""
    return _detail(request, report, AskForm())


def _detail(request: HttpRequest, report: Report, form: AskForm, status: int = 200) -> HttpResponse:
    context = {
        "report": report,
        "items": items_of(report),
        "form": form,
        "revisions": report.revisions(),
        "latest": report.later_revisions().last(),
        "later_report": later_report(report),
        "superseded_data": superseded_data(report),
        "obstacles": reviews.obstacles(report),
        "state": STATES.get(report.state),
        "has_engineer": reviews.has_engineer(report.state),
        "may_change": may_change(report, account_of(request)),
        "may_ask": may_ask_for_review(report, account_of(request)),
        "may_delete": may_delete(report, account_of(request)),
        "is_emailed": bool(told_of_review(report)),
        "comment": reviews.returned_comment(report),
        # A refusal can quote a certificate, and so name an engineer who did not sign.
        "events": report.events.exclude(kind=Event.Kind.REFUSED),
    }
    return render(request, "reports/detail.html", context, status=status)


@never_cache
@require_safe
@at_private_link
def progress(request: HttpRequest, report: Report) -> HttpResponse:
    """Polled by the report's page, which reloads when there is nothing more to wait for."""
    if report.is_in_progress:
        return render(request, "reports/progress.html", {"report": report})
    return HttpResponse(status=204, headers={"HX-Refresh": "true"})


@require_safe
@at_private_link
def pdf(request: HttpRequest, report: Report) -> HttpResponse:
    """Downloads the report or, with `?view`, shows it."""
    return pdf_response(report, as_attachment="view" not in request.GET) if report.is_issued else redirect(report)


@require_safe
def pdf_of_project(request: HttpRequest, key: UUID, number: str, revision: int) -> HttpResponse:
    """Downloads a report by its project's read-only link."""
    issued = Report.objects.filter(project__view_key=key, status=Report.Status.DONE)
    if not (report := issued.filter(number=number, revision=revision).first()):
        raise gone("report, or its project,")
    return pdf_response(report)


@require_POST
@limited("reports")
@at_private_link
def retry(request: HttpRequest, report: Report) -> HttpResponse:
    """Queues a failed report again."""
    queue.retry(report, account_of(request))
    return redirect(report)


@require_POST
@limited("reports")
@at_private_link
def ask_for_review(request: HttpRequest, report: Report) -> HttpResponse:
    """Puts the report before the engineers of its state."""
    form = AskForm(request.POST)
    if not form.is_valid():
        return _detail(request, report, form, 400)
    reviews.ask_for_review(report, account_of(request), form.cleaned_data["note"])
    return redirect(report)


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
@at_private_link
def delete(request: HttpRequest, report: Report) -> HttpResponse:
    """Says what deleting the report will do, and on a POST does it."""
    account = account_of(request)
    require_deletable(report, account)
    revisions = list(report.revisions().filter(deleted_at=None))
    # One may have been added, or sealed, since the page named them.
    is_unseen = request.POST.get("revisions", str(len(revisions))) != str(len(revisions))
    if request.method == "POST" and not is_unseen:
        delete_report(report, account)
        messages.success(request, f"Report {report.number} has been deleted.")
        return redirect("reports:list" if account else "/")
    sealed = [each for each in revisions if hasattr(each, "seal")]
    context = {"report": report, "revisions": revisions, "sealed": sealed, "is_unseen": is_unseen}
    return render(request, "reports/delete.html", context, status=409 if is_unseen else 200)
