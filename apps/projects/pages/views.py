"""The pages that show projects."""

from typing import Any
from urllib.parse import urlencode
from uuid import UUID

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from apps.common import wording
from apps.common.limits.allowances import spend
from apps.common.spreadsheets.writing import download, write_csv
from apps.jobs.pages.address import link
from apps.projects.checking import CheckedItem, check_item, check_project, left_out, materials_of
from apps.projects.editing import may_delete, projects_of
from apps.projects.history import removed_items
from apps.projects.models import Project
from apps.projects.pages.access import at_private_link, linked_project
from apps.projects.pages.forms import LABEL, ProjectForm
from apps.projects.pages.origin import origin_parameter
from apps.projects.pages.site_plan_card import on_a_page, site_plan_link
from apps.projects.pages.words import item_link, site_line_of, site_link, site_parameters, site_rows
from apps.projects.site_plans.of_projects import siting_of
from apps.projects.visitor import account_of, current_project, make_current, visible_projects

MOST_REMOVED_SHOWN = 5


@never_cache
@require_safe
def listing(request: HttpRequest) -> HttpResponse:
    page = Paginator(visible_projects(request), 50).get_page(request.GET.get("page"))
    return render(request, "projects/list.html", {"page": page})


@never_cache
@require_safe
def current(request: HttpRequest) -> HttpResponse:
    return redirect(current_project(request) or "projects:list")


@never_cache
@require_safe
@at_private_link
def detail(request: HttpRequest, project: Project) -> HttpResponse:
    make_current(request, project)
    return show(request, project)


def show(request: HttpRequest, project: Project, status: int = 200, **context: Any) -> HttpResponse:
    """A project's page. `context` replaces its parts, as when a form comes back with errors."""
    page, account, origin = _contents(request, project), account_of(request), origin_parameter(project)
    form = context.get("form") or ProjectForm(None, project)
    removed = removed_items(project)[:MOST_REMOVED_SHOWN]
    page |= {
        "form": form,
        "cards": [(each, form[LABEL + each.stored["id"]], item_link(project, each)) for each in page["items"]],
        "removed": [(each, check_item(each.stored, project.site, project.unit_system)) for each in removed],
        "site_link": site_link(project),
        "site_plan": on_a_page(siting_of(project, page["items"])),
        "site_plan_link": site_plan_link(project),
        "site_query": link("", site_parameters(project) | origin),
        "origin": urlencode(origin),
        "materials_url": reverse("projects:materials", args=[project.pk]),
        "can_report": bool(page["items"]) and all(each.outcome for each in page["items"]),
        "is_listed": account and projects_of(account).filter(pk=project.pk).exists(),
        "may_delete": may_delete(project, account),
    }
    return render(request, "projects/detail.html", page | context, status=status)


@never_cache
@require_safe
def view(request: HttpRequest, key: UUID) -> HttpResponse:
    """The page at the read-only link. Nothing on it leads to a private link."""
    project = linked_project(view_key=key)
    page = _contents(request, project)
    page["materials_url"] = reverse("projects:view_materials", args=[key])
    page["site_plan"] = on_a_page(siting_of(project, page["items"]))
    return render(request, "projects/view.html", page)


def _contents(request: HttpRequest, project: Project) -> dict[str, Any]:
    checked, units = _checked(request, project), project.unit_system
    return {
        "project": project,
        "items": checked,
        "site": site_rows(project.site),
        "site_line": site_line_of(request, project),
        "materials": [wording.material_row(line, units) for line in materials_of(checked, units)],
        "left_out": left_out(checked),
    }


@never_cache
@require_safe
def materials_csv(request: HttpRequest, **key: UUID) -> HttpResponse:
    """It is at both links, by `id` and by `view_key`."""
    page = _contents(request, linked_project(**key))
    rows = [["Quantity", "Item", "Length"], *page["materials"], *(["", sentence] for sentence in page["left_out"])]
    return download(write_csv(rows), "project-materials.csv")


def _checked(request: HttpRequest, project: Project) -> list[CheckedItem]:
    spend(request, "lookups", len(project.items) - 1)
    return check_project(project)
