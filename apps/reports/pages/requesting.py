"""Asking for a report on the web. It is always made from a project, so a request that has none is given one."""

import json
from collections.abc import Iterable, Mapping
from contextlib import suppress
from itertools import islice
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST
from rest_framework.exceptions import ValidationError

from apps.catalog.cache import current_catalog
from apps.common.api.fields import MOST_INPUTS
from apps.common.api.problems import flatten
from apps.common.limits.allowances import RateLimited, spend
from apps.engine.model.inputs import InputError, units_in
from apps.jobs.items import ItemData
from apps.jobs.registry import open_item
from apps.projects.checking import DETAILS
from apps.projects.from_orders import fill_from_order
from apps.projects.models import Project
from apps.projects.pages.views import show
from apps.projects.visitor import account_of, start_project
from apps.reports.callers import requester_of
from apps.reports.errors import Refused
from apps.reports.from_projects import report_on_project
from apps.reports.issuing import digest, locked, require_revisable
from apps.reports.models import Report
from apps.reports.orders import MAX_ITEMS, Order, read_order
from apps.reports.pages.forms import OPTIONS_KEY, OptionsForm
from apps.reports.pages.private import at_private_link

# Before there were projects, a session gathered its request here.
DRAFT_KEY = "report_draft"
# Well past every limit, so that a text cut here is still refused.
LONGEST_TEXT = 1000
LONGEST_SIDES = 20_000


@never_cache
@require_POST
def from_project(request: HttpRequest, id: UUID) -> HttpResponse:
    """The one button on a project's page."""
    project = get_object_or_404(Project, pk=id)
    body = _filled(request.POST, [*OptionsForm.base_fields, "version"])
    # A double click gives one report; the same form sent again with a change gives another.
    token = request.POST.get("token", "")
    try:
        report = report_on_project(project, body, requester_of(request, token and f"{token} {digest(body)}"))
    except ValidationError as error:
        return _refused(request, project, OptionsForm(body, flatten(error.detail)), 400)
    except Refused as refusal:
        return _refused(request, project, OptionsForm(body, {"": [str(refusal)]}), 409)
    except RateLimited as limit:
        response = _refused(request, project, OptionsForm(body, {"": [str(limit.detail)]}), 429)
        response["Retry-After"] = limit.wait
        return response
    if str(project.pk) in request.session.get(OPTIONS_KEY, {}):
        del request.session[OPTIONS_KEY]
    return redirect(report)


def _refused(request: HttpRequest, project: Project, form: OptionsForm, status: int) -> HttpResponse:
    messages.error(request, "The report was not made. The reason is given under “Report”.")
    return show(request, project, status, report_form=form)


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def new(request: HttpRequest) -> HttpResponse:
    """Leads to the current project. A posted request, or a draft that the session holds, becomes that project."""
    try:
        if order := _posted_order(request.POST) or request.session.get(DRAFT_KEY):
            _start_project(request, order)
            request.session.pop(DRAFT_KEY, None)
            messages.info(request, "Your request is in this project. Look it over, then make its report.")
    except Refused as refusal:
        messages.error(request, str(refusal))
    return redirect("projects:current")


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
@at_private_link
def revise(request: HttpRequest, report: Report) -> HttpResponse:
    """Leads to the report's project. If it has none, this asks first, and on a POST makes one."""
    require_revisable(report, account_of(request))
    if not report.project and request.method != "POST":
        return render(request, "reports/revise.html", {"report": report})
    project = report.project or _give_project(request, report)
    messages.info(request, "Change the project as you need, then make the next revision of its report.")
    return redirect(project)


@transaction.atomic
def _give_project(request: HttpRequest, report: Report) -> Project:
    order = _posted_order(request.POST) or report.order | {"email": report.email}
    # With the lock, a double click makes one project.
    project = locked(report).project or _start_project(request, order)
    Report.objects.filter(number=report.number).update(project=project)
    return project


@transaction.atomic
def _start_project(request: HttpRequest, order: Mapping[str, Any]) -> Project:
    spend(request, "saves")
    project = start_project(request)
    fill_from_order(project, order)
    # Only this browser is shown the email address, since a project's link may be sent on.
    request.session[OPTIONS_KEY] = {str(project.pk): _filled(order, OptionsForm.base_fields)}
    return project


def _posted_order(post: Mapping[str, Any]) -> Order | None:
    """What an earlier release's request form posts. Its fields are named by their place in the API's body."""
    items = [item for index in range(MAX_ITEMS) if (item := _posted_item(post, f"items.{index}."))]
    if not items:
        return None
    body = {"project": {"name": "Untitled project"} | _filled(post, DETAILS, "project."), "items": items}
    try:
        order = read_order(body | _filled(post, ["units"]), current_catalog())
    except ValidationError as error:
        place, problems = next(iter(flatten(error.detail).items()))
        raise Refused(f"The request was not saved, because of {place}. {problems[0]}") from None
    return order | _filled(post, OptionsForm.base_fields)


def _posted_item(post: Mapping[str, Any], prefix: str) -> ItemData | None:
    item: ItemData = _filled(post, ("product", "question", "label", "closed"), prefix)
    if not item:
        return None
    with suppress(KeyError, ValueError, RecursionError):  # A plan that is left with no sides is refused.
        item["sides"] = json.loads(post[f"{prefix}sides"][:LONGEST_SIDES])
    names = (name.removeprefix(f"{prefix}inputs.") for name in post if name.startswith(f"{prefix}inputs."))
    inputs = _filled(post, islice(names, MOST_INPUTS), f"{prefix}inputs.")
    with suppress(InputError):
        inputs = open_item(item, current_catalog(), units_in({"units": post.get("units_shown")})).with_units(inputs)
    return item | {"inputs": inputs}


def _filled(given: Mapping[str, Any], names: Iterable[str], prefix: str = "") -> dict[str, str]:
    return {name: text for name in names if (text := given.get(prefix + name, "").strip()[:LONGEST_TEXT])}
