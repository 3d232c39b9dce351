"""Works out a project's items on its site."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from apps.catalog.cache import current_catalog
from apps.common import wording
from apps.engine.model.inputs import InputError
from apps.engine.model.materials import Material, merge_materials
from apps.engine.quantities.units import Units
from apps.jobs.items import Item, ItemData
from apps.jobs.outcomes import Outcome
from apps.jobs.registry import open_item
from apps.projects.models import Project
from apps.projects.site import ITEMS_OWN_WIND_NAMES, Site, inputs_on_site

CANNOT_BE_CHECKED = wording.Verdict("Cannot be checked", "fails")
DETAILS = ("name", "address", "state", "prepared_for", "building_code")
# Marks an item that came from a report with loads that differ from the site's. Its inputs are then all that it takes.
OWN_SITE = "own_site"


@dataclass(frozen=True)
class CheckedItem:
    """One of a project's items with its outcome, or with the reasons that it has none."""

    stored: ItemData
    item: Item | None  # With the site's inputs. It is None where its product has been withdrawn.
    outcome: Outcome | None
    errors: dict[str, list[str]]

    @property
    def title(self) -> str:
        return self.item.title if self.item else str(self.stored.get("product", "An item"))

    @property
    def name(self) -> str:
        """Its title with the user's label."""
        return f"{self.title} ({label})" if (label := self.stored.get("label")) else self.title

    @property
    def verdict(self) -> wording.Verdict:
        return self.outcome.verdict if self.outcome else CANNOT_BE_CHECKED

    @property
    def headline(self) -> str:
        """Why it has its verdict."""
        if self.outcome:
            return self.outcome.headline
        return " ".join(dict.fromkeys(text for texts in self.errors.values() for text in texts))

    @property
    def page_url(self) -> str:
        """The page on which to see or change it. Its height above the ground goes there even with no wind."""
        if not self.item:
            return ""
        waiting = {name: text for name, text in self.stored["inputs"].items() if name in ITEMS_OWN_WIND_NAMES}
        data = {**self.item.data, "inputs": waiting | dict(self.item.inputs)}
        return open_item(data, self.item.catalog, self.item.units).page_url

    @property
    def has_own_wind(self) -> bool:
        """Whether it was given a wind pressure, which no change of site moves."""
        return "wind_load" in self.stored["inputs"]


def _as_asked(stored: ItemData) -> ItemData:
    return {name: value for name, value in stored.items() if name not in ("id", OWN_SITE)}


def on_site(stored: ItemData, site: Site, units: Units) -> Item:
    """A stored item with the site's inputs. Raises InputError if its product has been withdrawn."""
    data, catalog = _as_asked(stored), current_catalog()
    if stored.get(OWN_SITE):
        return open_item(data, catalog, units)
    return open_item(data | {"inputs": inputs_on_site(open_item(data, catalog, units), site)}, catalog, units)


def check_item(stored: ItemData, site: Site, units: Units) -> CheckedItem:
    """Works out one item. One that the site no longer suits is kept, and says why."""
    item = None
    try:
        item = on_site(stored, site, units)
        return CheckedItem(stored, item, item.work(), {})
    except InputError as error:
        return CheckedItem(stored, item, None, error.errors)


def check_project(project: Project, site: Site | None = None) -> list[CheckedItem]:
    """Every item, worked from today's catalog on the project's site, or on another to try."""
    return [check_item(stored, project.site if site is None else site, project.unit_system) for stored in project.items]


def moves(before: Iterable[CheckedItem], after: Iterable[CheckedItem]) -> list[dict[str, str]]:
    """The items whose verdict a change of site moves, or whose materials it changes."""
    return [
        {"id": new.stored["id"], "name": new.name, "before": old.verdict.word, "after": new.verdict.word}
        for old, new in zip(before, after, strict=True)
        if old.verdict != new.verdict or materials_of([old]) != materials_of([new])
    ]


def materials_of(checked: Iterable[CheckedItem], units: Units = "us") -> list[Material]:
    """One list for all of the items, with like lines added together."""
    return merge_materials((line for each in checked if each.outcome for line in each.outcome.shown.materials), units)


def report_order(project: Project) -> dict[str, Any]:
    """The body of a request for the project's report. The request itself names any item that cannot be read."""
    items = []
    for stored in project.items:
        try:
            items.append(dict(on_site(stored, project.site, project.unit_system).data))
        except InputError:
            items.append(_as_asked(stored))
    details = {name: getattr(project, name) for name in DETAILS} | {"name": str(project)}
    return {"project": details, "items": items, "units": project.units}
