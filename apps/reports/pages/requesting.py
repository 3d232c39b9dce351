"""Asking for a report on the web: from a project, or on the form that serves reports which have none."""

import secrets
from collections.abc import Callable
from uuid import UUID

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST
from rest_framework.exceptions import ValidationError

from apps.catalogue.cache import Catalogue, current_catalogue
from apps.common.api.problems import flatten
from apps.common.limits.allowances import RateLimited, spend
from apps.engine.model.inputs import InputError
from apps.jobs.registry import limit_sides, open_item
from apps.projects.models import Project
from apps.projects.pages.views import show
from apps.reports.callers import account_of, requester_of
from apps.reports.errors import Refused
from apps.reports.from_projects import report_on_project
from apps.reports.issuing import Requester, digest, request_report, require_revisable
from apps.reports.models import Report
from apps.reports.orders import MAX_ITEMS
from apps.reports.pages.drafts import OPTIONS, SESSION_KEY, Draft, posted_draft, posted_texts
from apps.reports.pages.request_form import Errors, OptionsForm, RequestForm


@never_cache
@require_POST
def from_project(request: HttpRequest, id: UUID) -> HttpResponse:
    """The one button on a project's page."""
    project = get_object_or_404(Project, pk=id)
    body = posted_texts(request.POST, (*OPTIONS, "version"))

    def refuse(errors: Errors, status: int) -> HttpResponse:
        messages.error(request, "The report was not made. The reason is given under “Report”.")
        return show(request, project, status, report_form=OptionsForm(body, errors))

    return _request(lambda: report_on_project(project, body, _requester(request, body)), refuse)


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def new(request: HttpRequest) -> HttpResponse:
    """Leads to the current project, unless there is a posted form or a stored draft to finish."""
    if request.method == "POST":
        return _submitted(request, None)
    if draft := request.session.get(SESSION_KEY):
        return _form(request, draft, None)
    return redirect("projects:current")


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def revise(request: HttpRequest, id: UUID) -> HttpResponse:
    """The form for a report's next revision. A project's report is revised from the project."""
    report = get_object_or_404(Report, pk=id)
    if request.method == "POST":
        return _submitted(request, report)
    try:
        require_revisable(report, account_of(request))
    except Refused as refusal:
        messages.error(request, str(refusal))
        return redirect(report)
    if report.project:
        messages.info(request, "Change the project as you need, then make the next revision of its report.")
        return redirect(report.project)
    return _form(request, report.order | {"email": report.email}, report)


def _submitted(request: HttpRequest, revised: Report | None) -> HttpResponse:
    catalogue = current_catalogue()
    draft, action = posted_draft(request.POST, catalogue), request.POST.get("action", "make")
    try:
        limit_sides(draft["items"])
    except InputError as error:
        # No form that was served can come back with so many, since sides are not edited on it.
        raise BadRequest(error.errors["items"][0]) from None
    if action == "make":
        return _make(request, draft, revised)
    errors = _add(draft, request.POST.get("another", ""), catalogue) if action == "add" else {}
    draft["items"] = [item for index, item in enumerate(draft["items"]) if action != f"remove items.{index}"]
    return _form(request, draft, revised, errors, 400 if errors else 200)


def _add(draft: Draft, choice: str, catalogue: Catalogue) -> Errors:
    question, _, product = choice.partition(":")
    item = {"question": question, "inputs": {}, **({"product": product} if product else {})}
    try:
        open_item(item, catalogue)
    except InputError:
        return {"another": ["Choose a product to add."]}
    if len(draft["items"]) >= MAX_ITEMS:
        return {"another": [f"A report holds up to {MAX_ITEMS} items. Make this one, then start another."]}
    draft["items"].append(item)
    return {}


def _make(request: HttpRequest, draft: Draft, revised: Report | None) -> HttpResponse:
    body = draft | ({"revises": str(revised.pk)} if revised else {})

    def make() -> Report:
        report = request_report(body, _requester(request, body))
        if not revised:
            request.session.pop(SESSION_KEY, None)
        return report

    return _request(make, lambda errors, status: _form(request, draft, revised, errors, status))


def _requester(request: HttpRequest, body: Draft) -> Requester:
    # A double click gives one report; the same form sent again with a change gives another.
    token = request.POST.get("token", "")
    return requester_of(request, token and f"{token} {digest(body)}")


def _request(make: Callable[[], Report], refuse: Callable[[Errors, int], HttpResponse]) -> HttpResponse:
    """Goes to the report that is made, or shows the form again with why it was not."""
    try:
        return redirect(make())
    except ValidationError as error:
        return refuse(flatten(error.detail), 400)
    except Refused as refusal:
        return refuse({"": [str(refusal)]}, 409)
    except RateLimited as limit:
        response = refuse({"": [str(limit.detail)]}, 429)
        response["Retry-After"] = limit.wait
        return response


def _form(
    request: HttpRequest, draft: Draft, revised: Report | None, errors: Errors | None = None, status: int = 200
) -> HttpResponse:
    spend(request, "lookups", len(draft["items"]) - 1)
    form = RequestForm(draft, current_catalogue(), errors or {})
    context = {"form": form, "revised": revised, "token": secrets.token_urlsafe(), "refused": status != 200}
    return render(request, "reports/request.html", context, status=status)
