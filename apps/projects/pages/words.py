"""A site and a change of site, as the project pages put them."""

from collections.abc import Iterable

from apps.projects.models import Project
from apps.projects.site import INPUTS, LOWER_SPEED, Site
from apps.sites.models import NamedSite

CHANGED_MEANWHILE = "Someone else changed this project while you had it open, so your change was not saved."


def site_value(site: Site, name: str) -> str:
    """One input of a site, or what is taken where it has none."""
    field = INPUTS[name]
    text = site.get(name) or field.default or "None"
    return dict(field.choices).get(text, text)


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


def town_of(parameters: dict[str, str]) -> NamedSite | None:
    """The town on file that a page's parameters name, if any."""
    key = parameters.get("site", "")
    return NamedSite.objects.filter(pk=key).first() if key.isascii() and key.isdigit() and len(key) < 10 else None
