"""Asking for a report on the web. It is always made from a project, so a request that has none is given one."""

import json
import secrets
from collections.abc import Iterable, Mapping
from contextlib import suppress
from itertools import islice
from typing import Any
from uuid import UUID, uuid4

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.crypto import salted_hmac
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
from apps.projects.pages.access import at_private_link as at_projects_link
from apps.projects.pages.forms import OPTION_NAMES, OPTIONS_KEY
from apps.projects.pages.typed import save_typed
from apps.projects.pages.views import show
from apps.projects.visitor import account_of, held_project, make_current, start_project, tag_of
from apps.reports.callers import requester_of
from apps.reports.errors import Refused
from apps.reports.from_projects import is_repeated, reasons_to_keep, report_on_project
from apps.reports.issuing import Requester, digest, latest, locked, require_revisable
from apps.reports.models import Report
from apps.reports.orders import MAX_ITEMS, Order, ReportOptionsSerializer, as_posted, read_order
from apps.reports.owners import remember_request
from apps.reports.pages.forms import OptionsForm
from apps.reports.pages.private import at_private_link

# Before there were projects, a session gathered its request here.
DRAFT_KEY = "report_draft"
# Well past every limit, so that a text cut here is still refused.
LONGEST_TEXT = 1000
LONGEST_SIDES = 20_000


@never_cache
@require_POST
@at_projects_link
def from_project(request: HttpRequest, project: Project) -> HttpResponse:
    """The one button on a project's page. It first saves whatever was typed there."""
    make_current(request, project)
    options = _filled(request.POST, OPTION_NAMES)
    # A double click gives one report; the same form sent again with a change gives another.
    token = request.POST.get("token", "")
    requester = requester_of(request, token and f"{token} {digest(request.POST.dict() | {'csrfmiddlewaretoken': ''})}")
    try:
        saved = save_typed(request, project)
        project = saved.project
        ReportOptionsSerializer(data=options).is_valid(raise_exception=True)  # Before anything is asked.
        if not saved.has_unseen_changes and (question := _ask_first(request, project, options, requester)):
            return question
        version = request.POST["version"] if saved.has_unseen_changes else project.version
        report = report_on_project(project, options | {"version": version}, requester)
    except ValidationError as error:
        return _refused(request, project, OptionsForm(options, flatten(error.detail)), 400)
    except Refused as refusal:
        return _refused(request, Project.objects.get(pk=project.pk), OptionsForm(options, {"": [str(refusal)]}), 409)
    except RateLimited as limit:
        response = _refused(request, project, OptionsForm(options, {"": [str(limit.detail)]}), 429)
        response["Retry-After"] = limit.wait
        return response
    if str(project.pk) in request.session.get(OPTIONS_KEY, {}):
        del request.session[OPTIONS_KEY]
    remember_request(request, report)
    return redirect(report)


def _ask_first(
    request: HttpRequest, project: Project, options: dict[str, str], requester: Requester
) -> HttpResponse | None:
    """A question, where the next revision would cost something or change nothing."""
    if not (report := latest(project)):
        return None
    # An answer holds only while the report stands as it did when the question was asked.
    about = f"{report.pk} {report.review}"
    reasons = [] if request.POST.get("replacing") == about else reasons_to_keep(project, report, options)
    if not reasons or is_repeated(project, requester):
        return None
    posted = options | {"version": str(project.version), "token": request.POST.get("token", ""), "replacing": about}
    context = {"project": project, "report": report, "reasons": reasons, "posted": posted}
    return render(request, "reports/replace.html", context)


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
    """Leads to the report's project, for someone who has that. Anyone else is offered a project of their own."""
    account = account_of(request)
    require_revisable(report, account)
    project = report.project_id and held_project(request, tag_of(report.project_id))
    if not project and request.method != "POST":
        return render(request, "reports/revise.html", {"report": report, "token": secrets.token_urlsafe()})
    project = project or _give_project(request, report)
    if project.reports.exists():
        messages.info(request, "Change the project as you need, then make the next revision of its report.")
    else:
        messages.info(request, "This project is a copy, so its report will have a number of its own.")
    return redirect(project)


@transaction.atomic
def _give_project(request: HttpRequest, report: Report) -> Project:
    order = _posted_order(request.POST) or report.order | ({} if report.project_id else {"email": report.email})
    # With the lock, and an id that only this form leads to, a double click makes one project.
    has_project = locked(report).project_id is not None
    token = request.POST.get("token", "")
    id = UUID(bytes=salted_hmac("project", f"{report.pk} {token}").digest()[:16], version=4) if token else uuid4()
    project = Project.objects.filter(pk=id).first() or _start_project(
        request, order, has_project or bool(report.owner_id), report.survey, id=id
    )
    if not has_project:
        Report.objects.filter(number=report.number).update(project=project)
    return project


@transaction.atomic
def _start_project(
    request: HttpRequest, order: Mapping[str, Any], is_own: bool = True, survey: bytes | None = None, **fields: Any
) -> Project:
    """The project of a report that has no account has none either, since a link alone makes nobody an owner."""
    spend(request, "saves")
    spend(request, "storage", len(survey or b"") // 1000)
    if is_own:
        project = start_project(request, **fields)
    else:
        make_current(request, project := Project.objects.create(**fields))
        project.followers.set(filter(None, [account_of(request)]))
    fill_from_order(project, order, survey)
    # Only this browser is shown the email address, since a project's link may be sent on.
    request.session[OPTIONS_KEY] = {str(project.pk): _filled({**order, **as_posted(order)}, OPTION_NAMES)}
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
    return order | _filled(post, OPTION_NAMES)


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
