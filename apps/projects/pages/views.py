"""The pages that show projects."""

from typing import Any
from uuid import UUID

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from apps.common import wording
from apps.common.limits.allowances import spend
from apps.common.spreadsheets.writing import download, write_csv
from apps.jobs.pages.address import link
from apps.projects.checking import CheckedItem, check_project, materials_of
from apps.projects.editing import may_delete, projects_of
from apps.projects.models import Project
from apps.projects.pages.forms import DetailsForm
from apps.projects.pages.words import site_parameters, site_rows
from apps.projects.visitor import account_of, current_project, make_current, visible_projects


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
def detail(request: HttpRequest, id: UUID) -> HttpResponse:
    project = get_object_or_404(Project, pk=id)
    make_current(request, project)
    return show(request, project)


def show(request: HttpRequest, project: Project, status: int = 200, **context: Any) -> HttpResponse:
    """A project's page. `context` replaces its parts, as when a form comes back with errors."""
    checked, account = _checked(request, project), account_of(request)
    page = {
        "project": project,
        "items": checked,
        "site": site_rows(project.site),
        "site_query": link("", site_parameters(project)),
        "materials": [
            wording.material_row(line, project.unit_system) for line in materials_of(checked, project.unit_system)
        ],
        "left_out": _left_out(checked),
        "details": DetailsForm(instance=project, initial={"version": project.version}),
        "can_report": bool(checked) and all(each.outcome for each in checked),
        "is_listed": account and projects_of(account).filter(pk=project.pk).exists(),
        "may_delete": may_delete(project, account),
    }
    return render(request, "projects/detail.html", page | context, status=status)


@never_cache
@require_safe
def materials_csv(request: HttpRequest, id: UUID) -> HttpResponse:
    project = get_object_or_404(Project, pk=id)
    checked, units = _checked(request, project), project.unit_system
    rows = [
        ["Quantity", "Item", "Length"],
        *(wording.material_row(line, units) for line in materials_of(checked, units)),
        *(["", sentence] for sentence in _left_out(checked)),
    ]
    return download(write_csv(rows), "project-materials.csv")


def _checked(request: HttpRequest, project: Project) -> list[CheckedItem]:
    spend(request, "lookups", len(project.items) - 1)
    return check_project(project)


def _left_out(checked: list[CheckedItem]) -> list[str]:
    """Why the list lacks an item's materials, so that nobody orders short."""
    return [
        f"Not included: {each.name}, because it "
        + (
            "is a single check, with no length to count."
            if each.outcome and each.outcome.shown.status == "ok"
            else "does not pass."
        )
        for each in checked
        if not (each.outcome and each.outcome.shown.materials)
    ]
