"""What every page at a project's private link shares."""

from collections.abc import Callable, Sequence
from functools import wraps
from typing import Any
from uuid import UUID

from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers

from apps.common.http.errors import error_page, gone
from apps.jobs.pages.forms import JobForm
from apps.jobs.pages.live import respond
from apps.projects.history import as_seen
from apps.projects.models import Project
from apps.projects.pages.forms import VersionForm
from apps.projects.pages.origin import read_visit

View = Callable[..., HttpResponse]


class Interrupted(Exception):
    """Stops a change, with none of it saved, to show a question or an error."""

    def __init__(self, response: HttpResponse) -> None:
        self.response = response


def at_private_link(view: View) -> View:
    """Gives a view the project that its address names, which somebody may delete at any moment."""

    @wraps(view)
    def with_project(request: HttpRequest, id: UUID, **more: Any) -> HttpResponse:
        try:
            return view(request, Project.objects.get(pk=id), **more)
        except Interrupted as interruption:
            return interruption.response
        except Project.DoesNotExist:
            unsaved = " Your change was not saved." if request.method == "POST" else ""
            return error_page(request, 404, f"{gone('project')}{unsaved}")

    return with_project


def respond_privately(request: HttpRequest, page: str, form: JobForm, context: dict[str, Any]) -> HttpResponse:
    """A live form's reply. It holds the private link beside what was typed, so it must not be compressed."""
    request.META.pop("HTTP_ACCEPT_ENCODING", None)
    response = respond(request, page, form, context, "projects")
    add_never_cache_headers(response)
    return response


def seen_by_form(project: Project, given: dict[str, str]) -> Project | None:
    """The project as a live form, with this `version` and `visit`, takes it to be."""
    if not (form := VersionForm(given)).is_valid():
        raise BadRequest("The form does not say which version of the project it is for.")
    return as_seen(project, form.cleaned_data["version"], read_visit(given.get("visit", "")))


def linked_project(**key: UUID) -> Project:
    """The project that either of its links names, by `id` or by `view_key`."""
    if not (project := Project.objects.filter(**key).first()):
        raise gone("project")
    return project


def about(project: Project) -> str:
    """The answer to a question holds only for the project, and the version of it, that it was about."""
    return f"{project.pk} {project.version}"


def keeps_theirs(request: HttpRequest, project: Project, clashes: Sequence[tuple[str, str, str]]) -> bool:
    """Which side wins where two changes clash, each as (what, theirs, yours). Interrupts until the visitor has said."""
    if not clashes or request.POST.get("about") == about(project):
        return request.POST.get("keep") == "theirs"
    posted = {name: text for name, text in request.POST.items() if name not in ("csrfmiddlewaretoken", "about", "keep")}
    context = {"project": project, "clashes": clashes, "posted": posted, "about": about(project)}
    raise Interrupted(render(request, "projects/clash.html", context, status=409))
