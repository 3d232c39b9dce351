"""The projects' routes."""

from collections.abc import Callable
from difflib import get_close_matches
from functools import partial
from typing import Any, TypeVar
from uuid import UUID

from django.db import transaction
from django.http import HttpResponse
from drf_spectacular.utils import OpenApiExample, OpenApiParameter, extend_schema
from rest_framework import exceptions, serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse

from apps.accounts.contractors import CONTRACTOR, contractor_of
from apps.common.api.idempotency import IDEMPOTENCY_KEY, made_before, once
from apps.common.api.parameters import PAGE_NUMBER
from apps.common.api.problems import problem_response, problem_responses
from apps.common.api.views import JsonView, paginate
from apps.common.limits.allowances import spend
from apps.engine.model.inputs import InputError
from apps.jobs.items import ItemData
from apps.jobs.registry import limit_sides
from apps.projects.api.replies import PAGE_OF_PROJECTS, PROJECT, CheckedProject
from apps.projects.api.requests import NewProjectSerializer, ProjectChangeSerializer, ProjectItemSerializer
from apps.projects.checking import DETAILS, OWN_SITE, check_project
from apps.projects.editing import (
    ChangedMeanwhile,
    add_item,
    changing,
    delete_project,
    locked_project,
    may_delete,
    projects_of,
    set_site,
)
from apps.projects.models import Project
from apps.projects.site import read_site
from apps.projects.site_plans.reading import by_id, read_site_plan
from apps.projects.visitor import account_of

F = TypeVar("F", bound=Callable[..., Any])

_EXAMPLE = {
    "name": "Lakeside yard",
    "site": {"wind_speed": "115 mph", "exposure": "C"},
    "items": [{"product": "knotwood-fence-100", "question": "layout", "inputs": {"height": "6 ft", "length": "80 ft"}}],
}
_BY_EXTERNAL_ID = OpenApiParameter(
    "external_id", str, description="Lists only the account's own projects with this id."
)


def described(name: str, summary: str, status: int, *problems: int, **more: Any) -> Callable[[F], F]:
    responses: dict[Any, Any] = {status: more.pop("reply", PROJECT.serializer), **problem_responses(*problems)}
    return extend_schema(operation_id=name, summary=summary, responses=responses, tags=["Projects"], **more)


class ProjectsView(JsonView):
    def handle_exception(self, exc: Exception) -> Any:
        if isinstance(exc, Project.DoesNotExist):
            return problem_response(404, "There is no project with this id.")
        if isinstance(exc, ChangedMeanwhile):
            return problem_response(409, "The project has changed since that version. Read it again, then retry.")
        return super().handle_exception(exc)

    def read_body(self, serializer: type[serializers.Serializer[Any]]) -> dict[str, Any]:
        """The fields that a request to store something gives."""
        spend(self.request, "saves")
        body = serializer(data=self.request.data)
        body.is_valid(raise_exception=True)
        return dict(body.validated_data)

    def reply(self, project: Project, status: int = 200) -> Response:
        body = PROJECT.write(CheckedProject(project, check_project(project)), project.unit_system)
        location = {"Location": reverse("api-project", args=[project.pk])} if status == 201 else {}
        return Response(body, status, headers={"Cache-Control": "no-store", **location})


class Projects(ProjectsView):
    @described(
        "create_project",
        "Start a project",
        201,
        400,
        413,
        415,
        422,
        request=NewProjectSerializer,
        parameters=[IDEMPOTENCY_KEY],
        examples=[OpenApiExample("A fence", _EXAMPLE, request_only=True)],
    )
    def post(self, request: Request) -> Response:
        """It needs no account. With an API key, the project joins that account's list, and has its contractor."""
        return self.reply(made_before(request) or self._create(request), 201)

    def _create(self, request: Request) -> Project:
        given = self.read_body(NewProjectSerializer)
        if not any(name in request.data for name in CONTRACTOR):
            given |= contractor_of(account_of(request))
        project = Project(owner=account_of(request))
        _apply(request, project, given)

        def save() -> Project:
            project.save()
            return project

        return once(request, save)

    @described(
        "list_projects",
        "List an account's projects",
        200,
        400,
        404,
        reply=PAGE_OF_PROJECTS.serializer,
        parameters=[PAGE_NUMBER, _BY_EXTERNAL_ID],
    )
    def get(self, request: Request) -> Response:
        """It needs an API key."""
        if not (account := account_of(request)):
            raise exceptions.NotAuthenticated("Send an API key to list its account's projects.")
        projects = projects_of(account)
        if external_id := _external_id(request):
            # A project that the account only follows has somebody else's id.
            projects = projects.filter(owner=account, external_id=external_id)
        return Response(PAGE_OF_PROJECTS.write(paginate(projects, request)))


class OneProject(ProjectsView):
    @described("get_project", "Read a project", 200, 404)
    def get(self, request: Request, id: UUID) -> Response:
        project = Project.objects.get(pk=id)
        spend(request, "lookups", len(project.items) - 1)
        return self.reply(project)

    @described("change_project", "Change a project", 200, 400, 404, 409, 413, 415, request=ProjectChangeSerializer)
    def patch(self, request: Request, id: UUID) -> Response:
        """A new `site` checks every item again, and `moved` lists those that it changed."""
        given = self.read_body(ProjectChangeSerializer)
        with changing(id, given["version"]) as project:
            _apply(request, project, {name: value for name, value in given.items() if name in request.data})
        return self.reply(project)

    @described("delete_project", "Delete a project", 204, 403, 404, reply=None)
    def delete(self, request: Request, id: UUID) -> HttpResponse:
        """Its reports are kept. A project that belongs to an account needs one of that account's keys."""
        with transaction.atomic():
            project = locked_project(id)
            if not may_delete(project, account_of(request)):
                return problem_response(403, "This project belongs to an account. Send one of its API keys.")
            delete_project(project)
        return Response(status=204)


class Items(ProjectsView):
    @described(
        "add_project_item",
        "Add an item to a project",
        201,
        400,
        404,
        413,
        415,
        422,
        request=ProjectItemSerializer,
        parameters=[IDEMPOTENCY_KEY],
    )
    def post(self, request: Request, id: UUID) -> Response:
        """Adding overwrites nothing, so it takes no version."""
        return self.reply(once(request, partial(self._add, request, id)), 201)

    def _add(self, request: Request, id: UUID) -> Project:
        given = self.read_body(ProjectItemSerializer)
        with changing(id, None) as project:
            spend(request, "lookups", len(project.items))
            _add_item(project, given)
        return project


def _external_id(request: Request) -> str:
    """The one that a list is narrowed to, if any."""
    # The list was released ignoring other parameters, but this slip would pass off any project as the one sought.
    others = [name for name in request.query_params if name != "external_id"]
    if slips := [name for name in others if get_close_matches(name[:40].lower(), ["external_id"], cutoff=0.7)]:
        raise InputError({slips[0][:80]: ["This list has no such parameter. Did you mean external_id?"]})
    given = [text.strip() for text in request.query_params.getlist("external_id")]
    if len(given) > 1 or any(not text or "\0" in text for text in given):
        raise InputError({"external_id": ["Give one id, as the project has it."]})
    return given[0] if given else ""


def _add_item(project: Project, item: ItemData) -> None:
    """An item that lacks wind is told where a speed goes, since its own inputs would refuse one."""
    try:
        add_item(project, item)
    except InputError as error:
        if not (said := error.errors.get("inputs.wind_speed")) or "wind_speed" in item["inputs"] or item.get(OWN_SITE):
            raise
        where = "A speed and its exposure go in the project's site."
        raise InputError(error.errors | {"inputs.wind_speed": [*said, where]}) from None


def _apply(request: Request, project: Project, given: dict[str, Any]) -> None:
    """Makes the changes that a body asks for. Raises InputError with every problem, by its place in the body."""
    spend(request, "lookups", len(given.get("items", project.items)) + 2 * len(project.items) - 1)
    for name in given.keys() & {*DETAILS, "units", "external_id"}:
        setattr(project, name, given[name])
    earlier = project.items
    if "items" in given:
        limit_sides(given["items"])
        project.items = []
    if "site" in given or "named_site" in given:
        town = given.get("named_site")
        try:
            site = read_site((town.figures() if town else {}) | given.get("site", {}), project.unit_system)
        except InputError as error:
            raise InputError({f"site.{name}": texts for name, texts in error.errors.items()}) from None
        set_site(project, site, town)
    errors: dict[str, list[str]] = {}
    for index, item in enumerate(given.get("items", ())):
        try:
            _add_item(project, item)
        except InputError as error:
            errors |= {f"items.{index}.{name}": texts for name, texts in error.errors.items()}
    if errors:
        raise InputError(errors)
    if "items" in given:
        _keep_ids(project.items, earlier)
    if "site_plan" in given:
        _set_site_plan(project, given["site_plan"])


def _set_site_plan(project: Project, typed: dict[str, Any] | None) -> None:
    try:
        plan = None if typed is None else read_site_plan(typed, project.items, project.unit_system)
    except InputError as error:
        raise InputError({f"site_plan.{name}": texts for name, texts in error.errors.items()}) from None
    project.site_plan = by_id(plan, project.items)


def _keep_ids(items: list[ItemData], earlier: list[ItemData]) -> None:
    """An item that is sent back unchanged is still the one that somebody may have open."""
    unclaimed = [{"label": ""} | old for old in earlier]
    for item in items:
        if same := next((old for old in unclaimed if old == item | {"id": old["id"]}), None):
            unclaimed.remove(same)
            item["id"] = same["id"]
