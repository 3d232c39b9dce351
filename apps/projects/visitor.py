"""The projects that one browser has started or opened. Its session holds their ids, and nothing else of them."""

import hashlib
from contextlib import suppress
from typing import Any
from uuid import UUID

from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.http import HttpRequest

from apps.accounts.contractors import contractor_of
from apps.projects.contractors import share_on_claiming
from apps.projects.editing import projects_of
from apps.projects.models import Project

_OPENED, _STARTED = "projects_opened", "projects_started"
_MOST_REMEMBERED = 50


def account_of(request: HttpRequest) -> User | None:
    """Whoever is signed in, or holds the request's API key."""
    return request.user if isinstance(request.user, User) else None


def start_project(request: HttpRequest, units: str = "us", **fields: Any) -> Project:
    """Makes an empty project, which becomes the one that items are added to."""
    return remember_started(request, Project.objects.create(**starting_fields(request), units=units, **fields))


def starting_fields(request: HttpRequest) -> dict[str, Any]:
    """What a project has from the account that starts it."""
    account = account_of(request)
    return {"owner": account, **contractor_of(account)}


def remember_started(request: HttpRequest, project: Project) -> Project:
    """Notes that this browser started a project, which is then the account's of whoever signs in here."""
    _remember(request, _STARTED, project)
    make_current(request, project)
    return project


def make_current(request: HttpRequest, project: Project) -> None:
    """Items are added to the project that was opened last."""
    _remember(request, _OPENED, project)


def current_project(request: HttpRequest) -> Project | None:
    """The project that was opened last, unless it has been deleted."""
    return Project.objects.filter(pk__in=request.session.get(_OPENED, [])[:1]).first()


def visible_projects(request: HttpRequest) -> QuerySet[Project]:
    """An account's list; or with no account, the projects that this browser has opened."""
    if account := account_of(request):
        return projects_of(account)
    return Project.objects.filter(pk__in=request.session.get(_OPENED, []))


def tag_of(project_id: UUID | str) -> str:
    """Stands for a project in the address of a page that may be shared. It gives no way in to the project."""
    return hashlib.sha256(str(project_id).encode()).hexdigest()[:10]


def held_project(request: HttpRequest, tag: str) -> Project | None:
    """The project with this tag, if the visitor already has its private link."""
    account = account_of(request)
    held = [*request.session.get(_OPENED, []), *(projects_of(account).values_list("pk", flat=True) if account else ())]
    return Project.objects.filter(pk__in=[key for key in held if tag_of(key) == tag]).first()


def adopt_started_projects(request: HttpRequest | None, user: User, **_: Any) -> None:
    """Whoever signs in keeps the projects that they started before they did."""
    if request and (started := request.session.pop(_STARTED, [])):
        claimed = list(Project.objects.filter(pk__in=started, owner=None))
        Project.objects.filter(pk__in=started, owner=None).update(owner=user)
        for project in claimed:
            with suppress(Project.DoesNotExist):
                share_on_claiming(user, project)


def _remember(request: HttpRequest, key: str, project: Project) -> None:
    earlier = request.session.get(key, [])
    if earlier[:1] != [str(project.pk)]:
        request.session[key] = list(dict.fromkeys([str(project.pk), *earlier]))[:_MOST_REMEMBERED]
