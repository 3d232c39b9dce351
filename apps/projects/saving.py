"""Saving an answer from any page in a project, as a new item or over the one that the page was opened from."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from apps.catalog.cache import current_catalog
from apps.engine.model.inputs import InputError
from apps.jobs.items import Item, ItemData
from apps.jobs.registry import open_item
from apps.projects.checking import OWN_SITE, CheckedItem, check_item, check_project
from apps.projects.editing import add_item, find_item, set_site
from apps.projects.item_changes import item_of, merge_items
from apps.projects.merging import Merge
from apps.projects.models import Project
from apps.projects.moves import Move, moves
from apps.projects.site import LOWER_SPEED, Site, split_site
from apps.projects.site_changes import (
    as_changed_on_page,
    as_given_on_page,
    changed_inputs,
    merge_sites,
    replaced_inputs,
    town_chosen,
    without_changes_to,
)
from apps.sites.models import NamedSite


@dataclass(frozen=True)
class Page:
    """What a page posts."""

    item: Item  # With the site's inputs that it takes.
    alone: ItemData  # Without them.
    site: Site
    town: NamedSite | None


class Saving:
    """Works out what must be asked, and then saves. `seen` and `item_id` say what the page was opened from."""

    def __init__(self, project: Project, page: Page, seen: Project | None = None, item_id: str = "") -> None:
        self.project, self.page, self.item_id = project, page, item_id
        self.seen = seen
        self.old = find_item(project, item_id)
        self.was_removed = bool(item_id and not self.old)
        self.others = [each for each in project.items if each is not self.old]
        self._seen_item = find_item(self.seen, item_id)
        self._stands_apart = bool((self._seen_item or self.old or {}).get(OWN_SITE))
        self.has_seen_site = bool(self.seen) and not self._stands_apart

    @cached_property
    def _shown(self) -> ItemData | None:
        """The item as its page first had it."""
        if not (self.seen and self._seen_item):
            return None
        item = check_item(self._seen_item, self.seen.site, self.seen.unit_system, self.seen.building_code).on_its_page
        return dict(item.data) if item else self._seen_item

    @cached_property
    def site(self) -> Merge:
        """The site that the page asks for. Where it did not start from the project's, all that it overrules clashes."""
        page, now = self.page, self.project.site
        if not (self.seen and self.has_seen_site):
            site = as_given_on_page(now, page.site, page.item)
            return Merge(site, now, replaced_inputs(now, site, self._in_use), [])
        shown = split_site(self._shown, {})[1] if self._shown else self.seen.site
        return merge_sites(self.seen.site, as_changed_on_page(self.seen.site, shown, page.site, page.item), now)

    @cached_property
    def disputed(self) -> list[str]:
        """The site's inputs to ask about: those that someone else has changed, or that other items rest on."""
        replaced = replaced_inputs(self.project.site, self.site.with_mine, self._in_use) if self.others else []
        return list(dict.fromkeys((*self.site.clashes, *replaced, *self._lowered_by_category)))

    @property
    def _lowered_by_category(self) -> list[str]:
        """A fence that leaves Risk Category I still shows that category's speed, which is not the site's."""
        was_lower = self._seen_item and "risk_category" in self._seen_item["inputs"] and not self._stands_apart
        is_changed = "wind_speed" in changed_inputs(self.project.site, self.site.with_mine)
        return ["wind_speed"] if was_lower and LOWER_SPEED not in self.page.site and is_changed else []

    @cached_property
    def _in_use(self) -> set[str]:
        names: set[str] = set()
        for stored in self.others:
            with suppress(InputError):
                names |= open_item(stored, current_catalog()).declared.keys()
        return names

    @cached_property
    def item(self) -> Merge | None:
        """The item that is being changed, if there is one."""
        if not self.old:
            return None
        shown, page = self._shown or self.old, self.page.alone
        if self._stands_apart:
            shown, page = shown | {OWN_SITE: True}, {**self.page.item.data, OWN_SITE: True}
        else:
            shown = split_site(shown, {})[0]
        return merge_items(self._seen_item, shown, page, self.old, self.page.item.declared)

    @cached_property
    def alike(self) -> list[CheckedItem]:
        """The items that a new one may be meant to replace."""
        kind = self.page.alone["question"], self.page.alone.get("product")
        found = (
            [] if self.item_id else [each for each in self.others if (each["question"], each.get("product")) == kind]
        )
        return [check_item(each, self.project.site, self.project.unit_system) for each in found]

    @property
    def may_stand_apart(self) -> bool:
        """Whether to offer that the item keeps loads of its own, as the one that it replaces does."""
        return self._stands_apart or any(each.stored.get(OWN_SITE) for each in self.alike)

    @property
    def moves(self) -> list[Move]:
        """What the page's site would do to the other items."""
        if not self.disputed:
            return []
        before, after = check_project(self.project), check_project(self.project, self.site.with_mine)
        return [move for move in moves(before, after) if move["id"] != self.item_id]

    @property
    def has_question(self) -> bool:
        item_clashes = self.item and self.item.clashes
        return bool(self.disputed or item_clashes or self.alike or self.was_removed or self.may_stand_apart)

    def save(self, answers: Mapping[str, str]) -> ItemData:
        """Changes the project as the answers `to`, `keep` and `replace` say. Raises InputError."""
        project, to, data = self.project, answers.get("to"), self.page.alone
        if self.item:
            data = item_of(self.item.with_theirs if answers.get("keep") == "theirs" else self.item.with_mine)
        elif to == "own site":
            data = {**self.page.item.data, OWN_SITE: True}
        if to != "own site":
            kept = () if to == "this site" else self.disputed
            town = town_chosen(self.page.town, self.seen, project)
            set_site(project, without_changes_to(kept, self.site.with_mine, project.site), town)
            if self._stands_apart and data.pop(OWN_SITE, False):
                data = split_site(data, {})[0]
        return add_item(project, _fitted(data, project), self.item_id if self.old else answers.get("replace"))


def _fitted(data: ItemData, project: Project) -> ItemData:
    """A fence gives up its lower speed where the project's site has none."""
    if LOWER_SPEED in project.site or data.get(OWN_SITE):
        return data
    return data | {"inputs": {name: text for name, text in data["inputs"].items() if name != "risk_category"}}
