"""Changes to a project. Each is made under a lock, and keeps what it replaced."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from uuid import UUID

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from apps.engine.model.inputs import UNITS, InputError, read_inputs
from apps.jobs.faults import faults_as_errors
from apps.jobs.items import Item, ItemData
from apps.jobs.registry import limit_sides
from apps.projects.checking import OWN_SITE, as_typed, check_item, check_project
from apps.projects.history import RemovedItem, contents_of, record_change
from apps.projects.models import MAX_ITEMS, Project
from apps.projects.moves import followed_by, moves
from apps.projects.site import ITEMS_OWN_WIND_NAMES, LOWER_SPEED, Site, cite, with_lower_speed
from apps.sites.models import NamedSite
from apps.sites.shared_site import SITE_NAMES, is_for_a_fence_alone


class ChangedMeanwhile(Exception):
    """Someone else has changed the project since this version of it was read."""


@contextmanager
def changing(project_id: UUID, version: int | None, visit: str = "", click: str = "") -> Iterator[Project]:
    """Locks a project, and saves it afterward as its next version. If anything is raised, nothing is saved.

    Only a change that overwrites nothing unseen, such as an added item or a merge, may leave out `version`.
    """
    with transaction.atomic():
        project = locked_project(project_id)
        if version is not None and version != project.version:
            raise ChangedMeanwhile
        before, project.moved = contents_of(project), []
        yield project
        _forget_moves_of_changed_items(project, before["items"])
        record_change(project, before, visit, click)
        project.version, project.updated_at = project.version + 1, timezone.now()
        project.save()


def _forget_moves_of_changed_items(project: Project, earlier: list[ItemData]) -> None:
    """Their figures are no longer those that the site gave them."""
    was = [item | {"label": ""} for item in earlier]
    unchanged = {item["id"] for item in project.items if item | {"label": ""} in was}
    project.unseen_moves = [move for move in project.unseen_moves if move["id"] in unchanged]


def locked_project(project_id: UUID) -> Project:
    """The project as it stands, held until the transaction ends. Raises Project.DoesNotExist."""
    # A full lock would deadlock with a sealing, which holds a report and then adds a row that refers to its project.
    return Project.objects.select_for_update(no_key=True).get(pk=project_id)


def delete_project(project: Project) -> None:
    """Deletes a project that `locked_project` gave, once no report of it is being sealed."""
    list(project.reports.select_for_update().order_by("revision").values_list("pk"))
    project.delete()


def set_site(project: Project, site: Site, town: NamedSite | None = None) -> None:
    """Gives the project another site, checks every item again, and records the verdicts that moved."""
    site = with_lower_speed(site, town, project.site)
    project.named_site = cite(town, site, project.site, project.named_site)
    if site != project.site:
        project.moved = moves(check_project(project), check_project(project, site))
        project.site, project.unseen_moves = site, followed_by(project.unseen_moves, project.moved)


def read_item(project: Project, data: ItemData) -> ItemData:
    """Checks an item on the project's site, and gives it in the form to store. Raises InputError."""
    if data.get(OWN_SITE):
        return as_typed(data, {}, project.unit_system).read() | {"id": secrets.token_hex(4), OWN_SITE: True}
    inputs = data["inputs"]
    wants_lower = is_for_a_fence_alone({name: str(text) for name, text in inputs.items()})
    errors = {
        f"inputs.{name}": ["This belongs to the project's site, which all of its items share. Give it there."]
        for name in SITE_NAMES
        if name in inputs and not (name == "risk_category" and wants_lower)
    }
    if errors:
        raise InputError(errors)
    item = as_typed(data, project.site, project.unit_system)
    stored = item.read()
    own = {name: text for name, text in stored["inputs"].items() if name not in SITE_NAMES}
    waiting = {name: inputs[name] for name in inputs if name in ITEMS_OWN_WIND_NAMES and name not in item.inputs}
    own |= _read_waiting(item, waiting)
    if wants_lower and (LOWER_SPEED not in project.site or "risk_category" not in item.inputs):
        raise InputError({"inputs.risk_category": [f"This is only for a fence, on a site with a {LOWER_SPEED}."]})
    return stored | {"id": secrets.token_hex(4), "inputs": own | ({"risk_category": "I"} if wants_lower else {})}


def _read_waiting(item: Item, typed: dict[str, Any]) -> dict[str, str]:
    """Checks the inputs that an item will need only once it has the site's wind."""
    declared = {name: field for name, field in item.declared.items() if name in ITEMS_OWN_WIND_NAMES}
    values, errors = read_inputs(declared | {"units": UNITS}, typed | {"units": item.units})
    if errors:
        raise InputError({f"inputs.{name}": problems for name, problems in errors.items()})
    return {
        name: declared[name].with_unit(str(text), item.units) if declared[name].dimension else values[name]
        for name, text in typed.items()
    }


def add_item(project: Project, data: ItemData, replacing: str | None = None) -> ItemData:
    """Adds an item, or puts it in the place of another, whose label it keeps. Raises InputError."""
    limit_sides([*(old for old in project.items if old["id"] != replacing), data])
    with faults_as_errors():
        stored = read_item(project, data)
    if fault := check_item(stored, project.site, project.unit_system, project.building_code).errors.get("item"):
        raise InputError({"item": fault})
    for index, old in enumerate(project.items):
        if old["id"] == replacing:
            project.items[index] = stored | {"id": old["id"], "label": stored.get("label") or old.get("label", "")}
            return stored
    _require_room(project)
    project.items.append(stored)
    return stored


def put_back(project: Project, removed: RemovedItem) -> None:
    """Undoes the removal of an item. Raises InputError if there is no longer room for it."""
    limit_sides([*project.items, removed.stored])
    _require_room(project)
    project.items.insert(removed.place, removed.stored)


def _require_room(project: Project) -> None:
    if len(project.items) >= MAX_ITEMS:
        raise InputError({"items": [f"A project holds up to {MAX_ITEMS} items. Remove one, or start another project."]})


def find_item(project: Project | None, item_id: str) -> ItemData | None:
    """The project's item with this id, if it has one."""
    return next((each for each in project.items if each["id"] == item_id), None) if project else None


def projects_of(account: User) -> QuerySet[Project]:
    """An account's list: the projects that it owns, and those that were sent to it and that it kept."""
    return Project.objects.filter(Q(owner=account) | Q(pk__in=account.followed_projects.values("pk")))


def may_delete(project: Project, account: User | None) -> bool:
    """The link lets anyone change a project. One that belongs to an account is deleted only by that account."""
    return project.owner_id in (None, account and account.pk)
