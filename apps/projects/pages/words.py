"""A site, an item and the changes to them, as the project pages put them."""

from collections.abc import Iterable, Sequence
from urllib.parse import urlencode

from django.http import HttpRequest
from django.urls import reverse

from apps.catalog.cache import current_catalog
from apps.engine.model.inputs import Input, InputError
from apps.jobs.items import Item
from apps.jobs.pages.address import link
from apps.jobs.pages.site_choice import site_on_file
from apps.jobs.pages.site_line import SiteLine, other_line
from apps.projects.checking import OWN_SITE, CheckedItem
from apps.projects.merging import Merge, Parts
from apps.projects.models import Project
from apps.projects.site import INPUTS, LOWER_SPEED, Site, wind_of
from apps.sites.models import NamedSite

_ITEM_PARTS = {
    "question": "Sort of item",
    "product": "Product",
    "sides": "Sides",
    "closed": "Ends where it began",
    OWN_SITE: "Keeps its own loads",
}


def kept_meanwhile(labels: Sequence[str]) -> str:
    """A sentence, to follow another, on what was saved from elsewhere while the page was open."""
    return (
        f" These changes were saved while your page was open, and have been kept as well: {'; '.join(labels)}."
        if labels
        else ""
    )


def problems_of(error: InputError) -> str:
    return " ".join(dict.fromkeys(text for texts in error.errors.values() for text in texts))


def site_value(site: Site, name: str) -> str:
    """One input of a site, or what is taken where it has none."""
    return _value(INPUTS[name], site.get(name))


def _value(field: Input, text: str | None) -> str:
    text = text or field.default or "None"
    return dict(field.choices).get(text, text)


def site_clashes(names: Iterable[str], theirs: Site, mine: Site) -> list[tuple[str, str, str]]:
    """(label, their value, my value) for each of these inputs."""
    return [(INPUTS[name].label, site_value(theirs, name), site_value(mine, name)) for name in names]


def site_changes(names: Iterable[str], site: Site) -> list[str]:
    """Each of these inputs with its value."""
    return [f"{INPUTS[name].label}, {site_value(site, name)}" for name in names]


def item_clashes(merged: Merge, item: Item) -> list[tuple[str, str, str]]:
    """(label, their value, my value) for each part of an item that two people have changed."""
    sides = merged.with_theirs, merged.with_mine
    return [(*item_part(item, sides[0], name), item_part(item, sides[1], name)[1]) for name in merged.clashes]


def item_part(item: Item, parts: Parts, name: str) -> tuple[str, str]:
    """(label, value) for one part of an item."""
    value = parts.get(name)
    if name in item.declared:
        return item.declared[name].label, _value(item.declared[name], value)
    if name == "product" and (entry := current_catalog().products.get(str(value))):
        value = entry.name
    elif name == "sides" and value:
        value = "; ".join(map(_side, value))
    elif name in ("closed", OWN_SITE):
        value = "Yes" if value else "No"
    return _ITEM_PARTS.get(name, name.replace("_", " ").capitalize()), str(value or "None")


def _side(side: Parts) -> str:
    gates = [f"a {gate['width']} gate at {gate['at']}" for gate in side.get("gates", ())]
    return ", ".join([side["length"], *([f"turning {side['turn']}"] if "turn" in side else []), *gates])


def site_rows(site: Site, names: Iterable[str] | None = None) -> list[tuple[str, str]]:
    """(label, value) for each input that a site has."""
    return [(INPUTS[name].label, site_value(site, name)) for name in names or INPUTS if names or name in site]


def site_parameters(project: Project) -> dict[str, str]:
    """The parameters that fill in another page's form with the project's site."""
    parameters = {name: text for name, text in project.site.items() if name != LOWER_SPEED}
    if NamedSite.objects.filter(pk=project.named_site.get("id")).exists():
        # An empty load keeps the town from filling it in.
        parameters = {"wind_speed": "", "snow_load": "", **parameters, "site": str(project.named_site["id"])}
    return parameters | ({"units": "si"} if project.units == "si" else {})


def site_line_of(request: HttpRequest, project: Project) -> SiteLine | None:
    return other_line(request, link("", site_parameters(project)))


def item_link(project: Project, checked: CheckedItem) -> str:
    """An item's page, with the loads and the town that it has no use for, so that they go on from there."""
    item = checked.on_its_page
    if not item or checked.stored.get(OWN_SITE):
        return checked.page_url
    site = site_parameters(project)
    if "wind_speed" in item.declared and "wind_speed" not in item.inputs:  # The site's would change its answer.
        site = {name: text for name, text in site.items() if name not in wind_of(site)} | {"wind_speed": ""}
    more = {name: text for name, text in site.items() if name not in item.inputs and name != "units"}
    return "&".join(filter(None, (checked.page_url, urlencode(more))))


def town_of(parameters: dict[str, str]) -> NamedSite | None:
    """The town on file that a page's parameters name, if any."""
    return site_on_file(parameters.get("site", ""))


def site_link(project: Project) -> str:
    """The page that changes a project's site, filled with the one that it has."""
    opened = site_parameters(project) | {"version": str(project.version)}
    return link(reverse("projects:site", args=[project.pk]), opened)
