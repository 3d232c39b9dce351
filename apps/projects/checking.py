"""Works out a project's items on its site."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from apps.accounts.contractors import CONTRACTOR
from apps.catalog.cache import current_catalog
from apps.common import wording
from apps.engine.model.inputs import InputError
from apps.engine.model.marks import marks_in_series
from apps.engine.model.materials import Material, merge_materials
from apps.engine.quantities.parsing import QuantityError
from apps.engine.quantities.units import FOOT, Units
from apps.engine.wind.inputs import PRESSURE_NAMES
from apps.jobs.faults import faults_as_errors
from apps.jobs.items import Item, ItemData
from apps.jobs.outcomes import Outcome
from apps.jobs.registry import mark_series, open_item
from apps.projects.models import Project
from apps.projects.site import INPUTS, ITEMS_OWN_WIND_NAMES, Site, differences, inputs_on_site, wind_of
from apps.projects.site_plans.reading import by_position
from apps.projects.typed_wind import WINDIEST_EXPOSURE, with_greater_wind

CANNOT_BE_CHECKED = wording.Verdict("Cannot be checked", "fails")
DETAILS = ("name", "address", "state", "prepared_for", "building_code", *CONTRACTOR)
# Marks an item that came from a report with loads that differ from the site's. Its inputs are then all that it takes.
OWN_SITE = "own_site"


@dataclass(frozen=True)
class CheckedItem:
    """One of a project's items with its outcome, or with the reasons that it has none."""

    stored: ItemData
    item: Item | None  # With the site's inputs. It is None where its product has been withdrawn.
    outcome: Outcome | None
    errors: dict[str, list[str]]
    notes: Sequence[str] = ()  # What the project has to say of its inputs.

    @property
    def cautions(self) -> list[str]:
        return [*self.notes, *(self.outcome.cautions if self.outcome else ())]

    @property
    def cautions_to_build_by(self) -> list[str]:
        """Those, without the open points that are an engineer's to weigh."""
        points = {note.text for note in self.outcome.caution_notes if note.kind == "open_point"} if self.outcome else ()
        return [text for text in self.cautions if text not in points]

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
    def on_its_page(self) -> Item | None:
        """The item as its page is given it. Its height above the ground goes there even with no wind."""
        waiting = {name: text for name, text in self.stored["inputs"].items() if name in ITEMS_OWN_WIND_NAMES}
        return self.item and self.item.with_inputs(waiting | dict(self.item.inputs))

    @property
    def page_url(self) -> str:
        """The page on which to see or change it."""
        return item.page_url if (item := self.on_its_page) else ""

    @property
    def has_own_wind(self) -> bool:
        """Whether it was given a wind pressure."""
        return "wind_load" in self.stored["inputs"]


def _as_asked(stored: ItemData) -> ItemData:
    return {name: value for name, value in stored.items() if name not in ("id", OWN_SITE)}


def as_typed(stored: ItemData, site: Site, units: Units) -> Item:
    """A stored item with the site's inputs, and any wind pressure of its own however low. Raises as `on_site` does."""
    item = open_item(_as_asked(stored), current_catalog(), units)
    return item if stored.get(OWN_SITE) else item.with_inputs(inputs_on_site(item, site))


def on_site(stored: ItemData, site: Site, units: Units) -> Item:
    """A stored item as it is checked on a site. Raises InputError if its product has been withdrawn."""
    return _placed(stored, site, units)[0]


def _placed(stored: ItemData, site: Site, units: Units) -> tuple[Item, list[str]]:
    """The item to check, and what to say of its inputs."""
    item, is_apart = as_typed(stored, site, units), stored.get(OWN_SITE)
    notes = [_own_site_note(item, site)] if is_apart else []
    notes += _tiny_lengths(item)
    if not ("wind_load" in item.inputs and "wind_speed" in site and item.takes_site_wind):
        return item, notes
    calm = item.with_inputs({name: text for name, text in stored["inputs"].items() if name not in PRESSURE_NAMES})
    windy = {"exposure": WINDIEST_EXPOSURE} | (wind_of(site) if is_apart else site)
    item, why = with_greater_wind(item, calm.with_inputs(inputs_on_site(calm, windy)))
    if why and "exposure" not in site:
        why += f" The site has no exposure, so the windiest, {WINDIEST_EXPOSURE}, is taken."
    return item, [why, *notes] if why else notes


def _own_site_note(item: Item, site: Site) -> str:
    kept = "snow and soil" if "wind_load" in item.inputs else "wind, snow and soil"
    note = f"This item keeps its own {kept}, so the project's site does not change them."
    own, names = {name: str(text) for name, text in item.inputs.items() if name in INPUTS}, []
    with suppress(QuantityError):
        names = [name for name in differences(site, own) if name in site and name in item.declared]
    listed = "; ".join(f"{INPUTS[name].label}: {site[name]}" for name in names)
    return f"{note} It was not checked for the site's figures ({listed})." if listed else note


def _tiny_lengths(item: Item) -> Iterator[str]:
    """Pages once took a bare 4 as 4 in, and a project stored it so. It keeps that meaning, but is questioned."""
    for name, text in item.inputs.items():
        if (field := item.declared.get(name)) and field.plausible:
            with suppress(QuantityError):
                if 0 < (value := field.read(str(text), item.units)) <= FOOT and value < field.plausible[0]:
                    yield f"{field.label} is only {text}, which is unusually small. Check its unit."


def check_item(stored: ItemData, site: Site, units: Units, adopted: str = "") -> CheckedItem:
    """Works out one item. One that the site no longer suits, or that meets a fault, is kept and says why."""
    item = None
    try:
        with faults_as_errors():
            placed, notes = _placed(stored, site, units)
            # A page or a reply reads these later, where a fault in one would lose the whole project.
            _ = placed.title, placed.page_url
            item = placed.under_code(adopted)
            checked = CheckedItem(stored, item, outcome := item.work(), {}, notes)
            _ = checked.verdict, checked.headline, checked.cautions, outcome.brief, outcome.unchecked
            _ = [wording.material_row(line, units) for line in materials_of([checked], units)]
            return checked
    except InputError as error:
        return CheckedItem(stored, item, None, error.errors)


def check_project(project: Project, site: Site | None = None) -> list[CheckedItem]:
    """Every item, worked from today's catalog on the project's site, or on another to try."""
    site = project.site if site is None else site
    checked = []
    for stored, series in zip(project.items, mark_series(project.items, current_catalog()), strict=True):
        with marks_in_series(series):
            checked.append(check_item(stored, site, project.unit_system, project.building_code))
    return checked


def materials_of(checked: Iterable[CheckedItem], units: Units = "us") -> list[Material]:
    """One list for all of the items, with like lines added together."""
    return merge_materials((line for each in checked if each.outcome for line in each.outcome.shown.materials), units)


def left_out(checked: Iterable[CheckedItem]) -> list[str]:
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


def report_order(project: Project) -> dict[str, Any]:
    """The body of a request for the project's report. The request itself names any item that cannot be read."""
    return order_with_notes(project)[0]


def order_with_notes(project: Project) -> tuple[dict[str, Any], list[list[str]]]:
    """That body, and what the report is to say of each item's inputs."""
    items, notes = [], []
    for stored in project.items:
        try:
            with faults_as_errors():
                item, said = _placed(stored, project.site, project.unit_system)
            items.append(dict(item.data))
            notes.append(said)
        except InputError:
            items.append(_as_asked(stored))
            notes.append([])
    # What a project lacks is left out, so that a request which an earlier release granted is still the same request.
    details = {name: text for name in DETAILS if (text := getattr(project, name)) or name not in CONTRACTOR}
    order = {"project": details | {"name": str(project)}, "items": items, "units": project.units}
    return order | ({"site_plan": plan} if (plan := by_position(project.site_plan, project.items)) else {}), notes
