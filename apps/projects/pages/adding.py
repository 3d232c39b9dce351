"""Takes an answer from any page into the current project, and asks first wherever that could overwrite something."""

from collections.abc import Mapping
from typing import Any

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.db import transaction
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from apps.catalog.cache import current_catalog
from apps.common.limits.allowances import limited
from apps.engine.model.inputs import InputError
from apps.jobs.items import ItemData
from apps.jobs.registry import item_from_post
from apps.projects.checking import OWN_SITE, check_item
from apps.projects.editing import ChangedMeanwhile, add_item, changing, set_site
from apps.projects.models import Project
from apps.projects.pages.words import CHANGED_MEANWHILE, site_value, town_of
from apps.projects.site import INPUTS, LOWER_SPEED, Site, combined, differences, read_site, split_site
from apps.projects.visitor import current_project, start_project


@never_cache
@require_POST
@limited("saves")
def add(request: HttpRequest) -> HttpResponse:
    """`item` is a query string of `product`, `question`, `inputs` and `site`. Older forms post those directly."""
    posted = QueryDict(request.POST["item"]) if "item" in request.POST else request.POST
    page_site = {name: str(text) for name, text in QueryDict(posted.get("site", "")).items() if text}
    try:
        whole, units = item_from_post(posted, current_catalog())
        data, typed_site = split_site(whole, page_site)
        site = read_site(_readable(typed_site, whole["inputs"]), units, is_whole=False)
    except InputError:
        raise BadRequest("The item cannot be read.") from None
    answers = request.POST
    project = None if answers.get("to") == "new" else current_project(request)
    # The answers to a question hold only for the project, and the version of it, that they were about.
    is_answered = bool(project and answers.get("about") == f"{project.pk} {project.version}")
    if project and not is_answered and (question := _question(project, data, site)):
        context = {"project": project, "item": posted.urlencode(), "is_again": "about" in answers, **question}
        return render(request, "projects/add.html", context)
    try:
        with transaction.atomic():
            project = project or start_project(request, units)
            with changing(project.pk, project.version if is_answered else None) as changed:
                choice = answers.get("to") if is_answered else None
                if choice != "own site":
                    first, second = (site, changed.site) if choice == "this site" else (changed.site, site)
                    set_site(changed, combined(first, second), town_of(page_site))
                data = whole | {OWN_SITE: True} if choice == "own site" else _fitted(data, changed)
                stored = add_item(changed, data, answers.get("replace") if is_answered else None)
    except ChangedMeanwhile:
        messages.error(request, f"{CHANGED_MEANWHILE} Go back, and add the item again.")
    except InputError as error:
        problems = " ".join(text for texts in error.errors.values() for text in texts)
        messages.error(request, f"The item was not added. {problems}")
    else:
        added = check_item(stored, changed.site, changed.unit_system)
        messages.success(request, f"{added.title} is now in this project.")
    return redirect(current_project(request) or "projects:list")


def _readable(site: Site, inputs: Mapping[str, Any]) -> Site:
    """A page keeps site inputs that its own answer never read, so a slip in one of those must not stop the item."""
    try:
        read_site(site, "us", is_whole=False)
    except InputError as error:
        return {name: text for name, text in site.items() if name in inputs or name not in error.errors}
    return site


def _fitted(data: ItemData, project: Project) -> ItemData:
    """A fence gives up its lower speed where the project's site has none."""
    if LOWER_SPEED in project.site:
        return data
    return data | {"inputs": {name: text for name, text in data["inputs"].items() if name != "risk_category"}}


def _question(project: Project, data: ItemData, site: Site) -> dict[str, Any] | None:
    """What to ask before adding: which site to keep, and whether this is a change to an item that is there."""
    clashes = [
        (INPUTS[name].label, site_value(project.site, name), site_value(site, name))
        for name in differences(project.site, site)
    ]
    alike = [
        check_item(each, project.site, project.unit_system)
        for each in project.items
        if (each["question"], each.get("product")) == (data["question"], data.get("product"))
    ]
    may_differ = any(each.stored.get(OWN_SITE) for each in alike)
    return {"clashes": clashes, "alike": alike, "may_differ": may_differ} if clashes or alike else None
