"""Takes an answer from any page into a project, and asks first wherever that could overwrite something."""

from collections.abc import Mapping
from typing import Any
from urllib.parse import urlencode
from uuid import UUID

from django.contrib import messages
from django.core.exceptions import BadRequest, ValidationError
from django.db import transaction
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.utils.crypto import salted_hmac
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from apps.catalog.cache import current_catalog
from apps.common.http.errors import error_page
from apps.common.limits.allowances import limited
from apps.engine.model.inputs import InputError
from apps.jobs.registry import item_from_post, open_item
from apps.projects.checking import check_item
from apps.projects.editing import changing
from apps.projects.history import as_seen, was_just_saved
from apps.projects.models import Project
from apps.projects.pages import words
from apps.projects.pages.access import Interrupted, about
from apps.projects.pages.origin import origin_of
from apps.projects.saving import Page, Saving
from apps.projects.site import LOWER_SPEED, Site, read_site, split_site
from apps.projects.site_changes import changed_inputs
from apps.projects.visitor import (
    current_project,
    make_current,
    remember_started,
    start_project,
    starting_fields,
)

OUT_OF_REACH = "The project that this came from has been deleted, or has not been opened in this browser."
_OF_AN_ITEM = ("product", "question", "inputs")


@never_cache
@require_POST
@limited("saves")
def add(request: HttpRequest) -> HttpResponse:
    """`item` is a query string of `product`, `question`, `inputs`, `site` and `over`. Older forms post those apart."""
    posted = QueryDict(request.POST["item"]) if "item" in request.POST else request.POST
    page_site = _site_in(posted)
    page, opened_from = _read_page(posted, page_site), page_site.get("project", "")
    is_new = request.POST.get("to") == "new"
    origin = None if is_new else origin_of(request, opened_from)
    project = origin.project if origin else None if is_new else _asked_about(request) or current_project(request)
    is_lost = bool(opened_from and not origin and not is_new)
    click = _click(request)
    try:
        with (
            transaction.atomic(),
            changing(
                (project or _start(request, page, click)).pk, None, origin.visit if origin else "", click
            ) as changed,
        ):
            if was_just_saved(changed, click):
                make_current(request, changed)
                raise Interrupted(redirect(changed))
            seen = as_seen(changed, origin.version, origin.visit) if origin else None
            saving = Saving(changed, page, seen, posted.get("over", "") if origin else "")
            is_answered = request.POST.get("about") == about(changed)
            if project and (saving.has_question or is_lost) and not is_answered:
                raise Interrupted(_ask(request, saving, posted, OUT_OF_REACH if is_lost else ""))
            news, is_passing = _save(saving, request.POST.dict() if is_answered else {})
    except Interrupted as interruption:
        return interruption.response
    except Project.DoesNotExist:  # It was deleted a moment ago, so nothing now leads to it.
        return add(request)
    except InputError as error:
        messages.error(request, f"The item was not saved. {words.problems_of(error)} Go back to see it again.")
        return redirect(project or "projects:list")
    if not project and not is_new and (is_lost or "about" in request.POST):
        messages.warning(request, f"{OUT_OF_REACH} This is a new project.")
    make_current(request, changed)
    (messages.success if is_passing else messages.warning)(request, news)
    return redirect(changed)


@never_cache
@require_safe
def offer(request: HttpRequest) -> HttpResponse:
    """Where an embedded page's button leads. Any site can link here, so it only shows the item and asks."""
    # The link cannot choose the project, or an item to replace: it goes where this page says.
    site = {name: text for name, text in _site_in(request.GET).items() if name != "project"}
    posted = QueryDict(urlencode({name: request.GET.get(name, "") for name in _OF_AN_ITEM} | {"site": urlencode(site)}))
    try:
        page = _read_page(posted, site)
    except BadRequest:
        return error_page(request, 400, "This item cannot be added. Its link is cut short, or its product is gone.")
    context: dict[str, Any] = {
        "item": posted.urlencode(),
        "offered": check_item(page.alone, page.site, page.item.units),
    }
    if project := current_project(request):
        context |= _questions(Saving(project, page))
    return render(request, "projects/add.html", context)


def _site_in(posted: QueryDict) -> dict[str, str]:
    return {name: str(text) for name, text in QueryDict(posted.get("site", "")).items() if text}


def _click(request: HttpRequest) -> str:
    """Each rendering of a page has a CSRF token of its own, so only a repeated click posts the very same form."""
    is_from_a_page = "csrfmiddlewaretoken" in request.POST
    return salted_hmac("click", request.POST.urlencode()).hexdigest()[:32] if is_from_a_page else ""


def _start(request: HttpRequest, page: Page, click: str) -> Project:
    """A double click starts one project, even before the browser has a session."""
    if click:
        project, is_new = Project.objects.get_or_create(
            id=UUID(click, version=4), defaults=starting_fields(request) | {"units": page.item.units}
        )
        if is_new or was_just_saved(project, click):
            return remember_started(request, project)
    return start_project(request, page.item.units)


def _read_page(posted: QueryDict, page_site: dict[str, str]) -> Page:
    catalog = current_catalog()
    try:
        whole, units = item_from_post(posted, catalog)
        alone, typed_site = split_site(whole, page_site)
        site = read_site(_readable(typed_site, whole["inputs"]), units, is_whole=False)
    except InputError:
        raise BadRequest("The item cannot be read.") from None
    return Page(open_item(whole, catalog, units), alone, site, words.town_of(page_site))


def _readable(site: Site, inputs: Mapping[str, Any]) -> Site:
    """A page keeps site inputs that its own answer never read, so a slip in one of those must not stop the item."""
    try:
        read_site(site, "us", is_whole=False)
    except InputError as error:
        return {name: text for name, text in site.items() if name in inputs or name not in error.errors}
    return site


def _asked_about(request: HttpRequest) -> Project | None:
    """The project that a question named, even if another has been opened since."""
    try:
        return Project.objects.filter(pk=request.POST["about"].partition(" ")[0]).first()
    except (KeyError, ValidationError):
        return None


def _ask(request: HttpRequest, saving: Saving, posted: QueryDict, warning: str) -> HttpResponse:
    if saving.was_removed:
        warning = "This item was removed from the project while you had it open. You can add it again."
    elif "about" in request.POST:
        warning = "The project changed while you were choosing. Look again before you go on."
    return render(request, "projects/add.html", _questions(saving) | {"item": posted.urlencode(), "warning": warning})


def _questions(saving: Saving) -> dict[str, Any]:
    project = saving.project
    return {
        "project": project,
        "saving": saving,
        "about": about(project),
        "site_clashes": words.site_clashes(saving.disputed, project.site, saving.site.with_mine),
        "moves": saving.moves,
        "clashes": saving.item and words.item_clashes(saving.item, saving.page.item),
    }


def _save(saving: Saving, answers: Mapping[str, str]) -> tuple[str, bool]:
    """Saves the item. It gives all that this did in words, and whether the item passes there."""
    project, before = saving.project, saving.project.site
    stored = saving.save(answers)
    saved = check_item(stored, project.site, project.unit_system, project.building_code)
    news = f"{saved.title} has been saved." if saving.old else f"{saved.title} is now in this project."
    if not (is_passing := bool(saved.outcome and saved.outcome.status == "ok")):
        news += f" On the project's site its verdict is “{saved.verdict}”, and the reason is given below."
    changed = [name for name in changed_inputs(before, project.site) if name != LOWER_SPEED]
    if changed and (before or saving.old):
        news += f" The project's site has changed with it: {'; '.join(words.site_changes(changed, project.site))}."
    unseen = words.site_changes(saving.site.unseen, project.site)
    if merged := saving.item:
        unseen += [", ".join(words.item_part(saving.page.item, merged.with_mine, name)) for name in merged.unseen]
    return news + words.kept_meanwhile(unseen), is_passing
