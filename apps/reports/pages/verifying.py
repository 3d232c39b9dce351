"""The public pages behind a report's number. They give away neither its private link nor its PDF."""

import hashlib

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from apps.common.http.bodies import accepts_upload
from apps.common.http.errors import Gone
from apps.common.limits.allowances import limited
from apps.projects.visitor import account_of
from apps.reports.contents import items_of
from apps.reports.models import Report, SigningCopy
from apps.reports.numbers import EXAMPLE, read_number, read_reference
from apps.reports.pages.forms import MAX_PDF_MEGABYTES, PdfForm
from apps.reports.staleness import later_report, superseded_data, superseding_revision
from apps.reports.withdrawal import may_withdraw

_NONE_TO_VERIFY = (
    "There is no such report to verify. It was not issued here, or it was not sealed and has been deleted. "
    "Check that the address was copied whole."
)


def issued_report(typed_number: str, revision: int) -> Report:
    """The issued revision that an address names, or a 404. It may be all that is left of a deleted one."""
    return get_object_or_404(Report, number=_number(typed_number), revision=revision, status=Report.Status.DONE)


@accepts_upload(megabytes=MAX_PDF_MEGABYTES)
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
@limited("uploads")
def verify(request: HttpRequest) -> HttpResponse:
    """Finds a report by its file or its number."""
    form, typed = _pdf_form(request), request.GET.get("number", "").strip()
    match = _match(form) if form.is_valid() else None
    if isinstance(match, Report):
        return _verification(request, match, PdfForm(), match)
    if match:
        return _unsigned(request, match)
    number, revision = read_reference(typed) or ("", None)
    if issued := _issued_revisions(number):
        to_sign = SigningCopy.objects.filter(report__number=number, report__revision=(revision or 0) - 1)
        if revision in [each.revision for each in issued] or to_sign.exists():
            return redirect("reports:verification", number, revision)
        if revision is None and len(issued) == 1:
            return redirect("reports:verification", number, issued[0].revision)
        found = {"number": number, "asked": revision, "revisions": issued, "later_report": later_report(issued[-1])}
        return render(request, "reports/revisions.html", found, status=200 if revision is None else 404)
    context = {"form": form, "typed": typed, "well_formed": bool(number), "example": EXAMPLE}
    return render(request, "reports/verify.html", context, status=404 if typed else 400 if form.errors else 200)


@accepts_upload(megabytes=MAX_PDF_MEGABYTES)
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
@limited("uploads")
def verification(request: HttpRequest, number: str, revision: int) -> HttpResponse:
    """The page behind a QR code."""
    try:
        report = issued_report(number, revision)
    except Http404:
        copy = SigningCopy.objects.filter(report__number=_number(number), report__revision=revision - 1)
        if unsigned := copy.defer("content").first():
            return _unsigned(request, unsigned)
        raise Gone(_NONE_TO_VERIFY) from None
    form = _pdf_form(request)
    match = _match(form) if form.is_valid() else None
    return _unsigned(request, match) if isinstance(match, SigningCopy) else _verification(request, report, form, match)


def _issued_revisions(number: str) -> list[Report]:
    issued = Report.objects.filter(number=number, status=Report.Status.DONE)
    return list(issued.select_related("seal").defer("order", "outline").order_by("revision"))


def _number(typed: str) -> str:
    if (number := read_number(typed)) is None:
        raise Http404
    return number


def _pdf_form(request: HttpRequest) -> PdfForm:
    return PdfForm(request.POST, request.FILES) if request.method == "POST" else PdfForm()


def _match(form: PdfForm) -> Report | SigningCopy | None:
    digest = hashlib.sha256()
    for chunk in form.cleaned_data["pdf"].chunks():
        digest.update(chunk)
    same = {"sha256": digest.hexdigest()}
    return Report.objects.filter(**same).first() or SigningCopy.objects.filter(**same).defer("content").first()


def _unsigned(request: HttpRequest, copy: SigningCopy) -> HttpResponse:
    """Says that a copy made for signing is not sealed, and does not say whose it is."""
    issued = copy.report.later_revisions().filter(status=Report.Status.DONE).first()
    return render(request, "reports/unsigned.html", {"copy": copy, "issued": issued})


def _verification(request: HttpRequest, report: Report, form: PdfForm, match: Report | None) -> HttpResponse:
    context = {
        "report": report,
        "items": items_of(report),
        "form": form,
        "match": match,
        "may_withdraw": may_withdraw(report, account_of(request)),
        "latest": superseding_revision(report),
        "later_report": later_report(report),
        "revisions": _issued_revisions(report.number),
        "superseded_data": superseded_data(report),
    }
    return render(request, "reports/verification.html", context, status=400 if form.errors else 200)
