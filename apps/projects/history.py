"""A project's recent past: the version that somebody saw, and the items that can be put back."""

from copy import copy, deepcopy
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.utils import timezone

from apps.jobs.items import ItemData
from apps.projects.checking import DETAILS
from apps.projects.item_changes import item_of, parts_of
from apps.projects.merging import merge
from apps.projects.models import Project
from apps.projects.site_plans.parts import merge_plans, plan_of

MOST_CHANGES_KEPT = 50
_RECENTLY, _BETWEEN_CLICKS = timedelta(minutes=10), timedelta(seconds=20)
_TRACKED = (*DETAILS, "units", "site", "named_site", "items", "site_plan", "survey")


@dataclass(frozen=True)
class RemovedItem:
    stored: ItemData
    place: int
    is_recent: bool  # Whether its removal was the last change, and only minutes ago.


def contents_of(project: Project) -> dict[str, Any]:
    """A copy of all that a change can replace."""
    return deepcopy({name: getattr(project, name) for name in _TRACKED})


def record_change(project: Project, before: dict[str, Any], visit: str = "", click: str = "") -> None:
    """Keeps what a change replaced. Call it while the project still has the version that was changed."""
    replaced = {name: value for name, value in before.items() if value != getattr(project, name)}
    project.changes.create(version=project.version, replaced=replaced, visit=visit, click=click)
    project.changes.filter(version__lte=project.version - MOST_CHANGES_KEPT).delete()


def as_it_was(project: Project, version: int) -> Project | None:
    """The project at an earlier version, to read and not to save. It is None if that is no longer known."""
    if not 0 <= project.version - version <= MOST_CHANGES_KEPT:
        return None
    changes = project.changes.filter(version__gte=version, version__lt=project.version)
    if len(changes) != project.version - version:
        return None
    earlier = copy(project)
    for replaced in (contents_of(project), *(change.replaced for change in changes)):
        for name, value in replaced.items():
            setattr(earlier, name, value)
    earlier.version = version
    return earlier


def as_seen(project: Project, version: int, visit: str) -> Project | None:
    """What a page takes the project to be: the version that it opened, with whatever it has itself saved since.

    The Back button returns to such a page, where putting an old value back is a change.
    """
    if not (seen := as_it_was(project, version)):
        return None
    own = project.changes.filter(visit=visit, version__gte=version).order_by("version") if visit else ()
    for change in own:
        before, after = as_it_was(project, change.version), as_it_was(project, change.version + 1)
        if before and after:
            seen.site = merge(before.site, after.site, seen.site, _equal).with_mine
            seen.site_plan = plan_of(merge_plans(before.site_plan, after.site_plan, seen.site_plan).with_mine)
            seen.items = [_as_saved(item, before.items, after.items) for item in seen.items]
    return seen


def _as_saved(item: ItemData, *versions: list[ItemData]) -> ItemData:
    found = [parts_of(each) for items in versions for each in items if each["id"] == item["id"]]
    if len(found) < 2:
        return item
    kept = {name: item[name] for name in ("id", "label") if name in item}
    return kept | item_of(merge(found[0], found[1], parts_of(item), _equal).with_mine)


def _equal(name: str, first: Any, second: Any) -> bool:
    return bool(first == second)


def was_just_saved(project: Project, click: str) -> bool:
    """Whether the last change was made by this very click, a moment ago."""
    is_recent = click and timezone.now() - project.updated_at < _BETWEEN_CLICKS
    return bool(is_recent and project.changes.filter(version=project.version - 1, click=click).exists())


def removed_items(project: Project) -> list[RemovedItem]:
    """The items that its recent changes removed, the latest first."""
    known, removed = {each["id"] for each in project.items}, []
    is_busy = timezone.now() - project.updated_at < _RECENTLY
    for change in project.changes.filter(replaced__has_key="items"):
        for place, stored in enumerate(change.replaced["items"]):
            if stored["id"] not in known:
                known.add(stored["id"])
                removed.append(RemovedItem(stored, place, is_busy and change.version + 1 == project.version))
    return removed
