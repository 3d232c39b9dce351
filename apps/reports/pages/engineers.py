"""An engineer's queue and review. These pages go by a report's number, and never show its private link."""

from collections.abc import Callable

from django import forms
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied, ValidationError
from django.core.files.uploadhandler import MemoryFileUploadHandler
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt, csrf_protect
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_POST, require_safe

from apps.accounts import second_factor
from apps.accounts.licences import account_obstacles, current_licences, licence_for
from apps.accounts.pages.account import signed_in_user
from apps.common.http.bodies import accepts_upload
from apps.common.http.errors import gone
from apps.common.limits.allowances import limited
from apps.reports import events, reviews, sealing, signing_copies
from apps.reports.contents import items_of, pages_of_working
from apps.reports.differences import changes_to_review
from apps.reports.documents import seal_block
from apps.reports.downloads import pdf_response, signing_copy_response
from apps.reports.errors import NotAllowed, Refused
from apps.reports.models import Event, Report
from apps.reports.pages.forms import MAX_PDF_MEGABYTES, CodeForm, KeyForm, ReturnForm, SignedPdfForm
from apps.reports.pages.private import PAGE_SIZE
from apps.reports.pages.verifying import issued_report
from apps.reports.pdf.typesetter import TypesettingError

NEEDS_CODE = "Enter a code from your authenticator app first, and then try that again."


@never_cache
@require_safe
@login_required
def queue(request: HttpRequest) -> HttpResponse:
    """The reports that are waiting for this engineer's states."""
    engineer = signed_in_user(request)
    licences = current_licences(engineer)
    if not licences:
        raise PermissionDenied("The review queue is for engineers with an unexpired license on file.")
    page = Paginator(reviews.queue_for(engineer), PAGE_SIZE).get_page(request.GET.get("page"))
    context = {"page": page, "licences": licences, "account_obstacles": account_obstacles(engineer)}
    return render(request, "reports/queue.html", context)


@never_cache
@require_safe
@login_required
def review(request: HttpRequest, number: str, revision: int) -> HttpResponse:
    """The page on which an engineer reads a report, and seals or returns it."""
    return _review(request, _report(request, number, revision))


@require_safe
@login_required
def pdf(request: HttpRequest, number: str, revision: int) -> HttpResponse:
    """Shows the report under review, and logs that it was opened."""
    report = _report(request, number, revision)
    events.record(report, Event.Kind.OPENED, signed_in_user(request))
    return pdf_response(report, as_attachment=False)


@require_POST
@login_required
def return_report(request: HttpRequest, number: str, revision: int) -> HttpResponse:
    """Sends the report back to its requester with a comment."""
    report, form = _report(request, number, revision), ReturnForm(request.POST)
    if not form.is_valid():
        return _review(request, report, return_form=form)
    engineer, comment = signed_in_user(request), form.cleaned_data["comment"]
    try:
        reviews.return_report(report, engineer, comment)
    except Refused as refusal:
        if not reviews.was_returned_by(_report(request, number, revision), engineer, comment):  # By a first click.
            return _review(request, report, str(refusal), return_form=form)
    messages.success(request, f"{report}, has been returned.")
    return redirect("reports:queue")


@sensitive_post_parameters()
@require_POST
@login_required
@limited("sign_in")
def give_code(request: HttpRequest, number: str, revision: int) -> HttpResponse:
    """Takes the authenticator's code, which every step of sealing needs to be recent."""
    report, form = _report(request, number, revision), CodeForm(request.POST)
    if form.is_valid():
        try:
            second_factor.check_code(signed_in_user(request), form.cleaned_data["code"], request.session)
        except ValidationError as error:
            form.add_error("code", error)
        else:
            return _to_sealing(report)
    return _review(request, report, code_form=form)


@require_POST
@login_required
@limited("uploads")
def prepare_copy(request: HttpRequest, number: str, revision: int) -> HttpResponse:
    """Makes the engineer's copy to sign."""

    def step(report: Report, engineer: User) -> HttpResponse:
        sealing.prepare_copy(report, engineer, request.POST.getlist("acknowledged"))
        return _to_sealing(report)

    return _sealing_step(request, number, revision, step)


@never_cache
@require_safe
@login_required
def download_copy(request: HttpRequest, number: str, revision: int) -> HttpResponse:
    """Gives the license's holder, and nobody else, their copy to sign."""

    def step(report: Report, engineer: User) -> HttpResponse:
        return signing_copy_response(sealing.copy_to_sign(report, engineer))

    return _sealing_step(request, number, revision, step)


@accepts_upload(megabytes=MAX_PDF_MEGABYTES)
@require_POST
@login_required
@limited("uploads")
def upload_signed(request: HttpRequest, number: str, revision: int) -> HttpResponse:
    """Seals the report with the copy that the engineer has signed."""
    form = SignedPdfForm(request.POST, request.FILES)

    def step(report: Report, engineer: User) -> HttpResponse:
        return _to_sealed(request, sealing.seal_with_signed_copy(report, engineer, form.cleaned_data["signed"]))

    return _sealing_step(request, number, revision, step, signed_form=form)


@csrf_exempt
@sensitive_post_parameters()
@require_POST
@login_required
@limited("uploads")
def seal_with_key(request: HttpRequest, number: str, revision: int) -> HttpResponse:
    """Seals the report with the engineer's key file."""
    # The key must never be spooled to disk. This has to be set before the CSRF check reads the body.
    request.upload_handlers = [MemoryFileUploadHandler(request)]
    return _seal_with_key(request, number, revision)


@csrf_protect
def _seal_with_key(request: HttpRequest, number: str, revision: int) -> HttpResponse:
    form = KeyForm(request.POST, request.FILES)

    def step(report: Report, engineer: User) -> HttpResponse:
        acknowledged = request.POST.getlist("acknowledged")
        return _to_sealed(request, sealing.seal_with_key(report, engineer, acknowledged, **form.cleaned_data))

    return _sealing_step(request, number, revision, step, key_form=form)


def _sealing_step(
    request: HttpRequest, number: str, revision: int, step: Callable[[Report, User], HttpResponse], **sent: forms.Form
) -> HttpResponse:
    """Takes a step that needs the second factor, or shows the review again with the reason why not."""
    report, engineer = _report(request, number, revision), signed_in_user(request)
    if sealed := sealing.already_sealed(report, engineer):  # By a first click.
        return _to_sealed(request, sealed)
    if not all(form.is_valid() for form in sent.values()):
        return _review(request, report, "The report has not been sealed. Correct what is marked below.", **sent)
    try:
        with reviews.refusals_logged(report, engineer):
            if not second_factor.has_recent_code(engineer, request.session):
                raise NotAllowed(" ".join(account_obstacles(engineer)) or NEEDS_CODE)
        return step(report, engineer)
    except (Refused, TypesettingError) as refusal:
        if sealed := sealing.already_sealed(report, engineer):  # By a click that was still being answered.
            return _to_sealed(request, sealed)
        return _review(request, _report(request, number, revision), str(refusal), **sent)


def _report(request: HttpRequest, number: str, revision: int) -> Report:
    try:
        report = issued_report(number, revision)
    except Http404:
        raise gone("report") from None
    if report.deleted_at:
        raise gone("report")
    try:
        reviews.require_access(report, signed_in_user(request))
    except NotAllowed as refusal:
        raise PermissionDenied(str(refusal)) from None
    return report


def _to_sealing(report: Report) -> HttpResponse:
    return redirect(reverse("reports:review", args=[report.number, report.revision]) + "#seal")


def _to_sealed(request: HttpRequest, sealed: Report) -> HttpResponse:
    messages.success(request, f"Revision {sealed.revision} has been issued with your seal, and the requester has it.")
    return redirect("reports:review", sealed.number, sealed.revision)


def _review(request: HttpRequest, report: Report, refusal: str = "", **sent: forms.Form) -> HttpResponse:
    engineer = signed_in_user(request)
    licence = licence_for(engineer, report.state)
    context = {
        "report": report,
        "items": items_of(report),
        "refusal": refusal,
        "open_points": reviews.open_points(report),
        "acknowledged": request.POST.getlist("acknowledged"),
        "obstacles": reviews.obstacles(report),
        "account_obstacles": account_obstacles(engineer),
        "has_recent_code": second_factor.has_recent_code(engineer, request.session),
        "pages_of_working": pages_of_working(report),
        "remarks": reviews.earlier_remarks(report),
        "changes": changes_to_review(report),
        "licence": licence,
        "wording": licence and seal_block(licence)["wording"],
        "copy": licence and signing_copies.current(report, licence),
        "checks_issuers": bool(settings.SPANWISE_SIGNING_ROOTS),
        "code_form": CodeForm(),
        "signed_form": SignedPdfForm(),
        "key_form": KeyForm(),
        "return_form": ReturnForm(),
    }
    return render(request, "reports/review.html", context | sent, status=400 if refusal or sent else 200)
