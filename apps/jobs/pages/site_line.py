"""The line at the top of a page that says which site it is on."""

from collections.abc import Mapping
from dataclasses import dataclass

from django.http import HttpRequest, QueryDict
from django.urls import reverse

from apps.common import wording
from apps.embedding.frames import is_embedded, outside_the_frame
from apps.jobs.pages import trial
from apps.jobs.pages.address import Address, link
from apps.jobs.pages.forms import JobForm
from apps.jobs.pages.site_memory import Site, can_remember, digest, remembered_site, site_in, site_of
from apps.sites.shared_site import SITE_INPUTS

_PHRASES = {
    "wind_speed": "wind {}",
    "speed_level": "{} speed",
    "edition": "ASCE {}",
    "risk_category": "Risk Category {}",
    "exposure": "exposure {}",
    "kzt": "Kzt {}",
    "topography": "near a crest ({})",
    "snow_load": "snow {}",
    "snow_level": "snow at {} level",
    "soil_class": "soil class {}",
}


@dataclass(frozen=True)
class SiteLine:
    title: str
    text: str
    links: dict[str, str]  # Each address by its words.


def in_words(form: JobForm) -> str:
    """A form's town, and every figure of its site that is not the default, so that none counts unseen."""
    inputs = form.inputs
    figures = ", ".join(
        _PHRASES.get(name, f"{wording.uncapitalized(field.label)} {{}}").format(inputs[name][:40])
        for name, field in SITE_INPUTS.items()
        if name in inputs and not trial.is_same(field, inputs[name], "", form.units)
    )
    if not form.site.picked or form.instead_of:
        return figures
    is_changed = not form.site.figures.keys().isdisjoint(site_of(form))
    return f"{form.site.picked}{' (changed)' if is_changed else ''}, {figures or 'with no figures'}"


def keeping(address: str) -> str:
    """A link that opens an address and remembers its site. A frame remembers nothing."""
    return address if is_embedded() else link(reverse("keep-site"), {"next": address})


def page_line(request: HttpRequest, form: JobForm, remembered: Site | None) -> SiteLine:
    """The line of a page that takes a site. It makes no query."""
    path, text, site = request.path, in_words(form), site_of(form)
    if form.instead_of:
        return SiteLine("Site of this figure", text or "none", {"Back to your job": link(path, form.own_job)})
    job = {name: each for name, each in form.state.items() if name not in site_in(form.state)}
    editor = site_in(form.site_parameters) or {"site": ""}
    editor |= {"next": link(outside_the_frame(path), job)} | ({"units": "si"} if form.units == "si" else {})
    links = {} if path == reverse("site") else {"Change" if text else "Set it": link(reverse("site"), editor)}
    if text:
        links["Clear"] = keeping(link(path, job | {"site": ""}))
    if not can_remember(request):
        return SiteLine("Site", text or "none yet", links)
    if digest(site) == digest(remembered or {}):
        return SiteLine("Remembered site" if text else "Site", text or "none yet", links)
    if site:
        links["Remember it"] = keeping(link(path, form.state))
    if remembered:
        links.pop("Clear", None)  # It would clear the visitor's own, which is not the one that is shown.
        links["Use your site"] = link(path, job | remembered)
    return SiteLine("Site on this page", text or "none", links)


def other_line(request: HttpRequest, site_query: str) -> SiteLine | None:
    """The line of any other page. A project's has that project's site, and the rest have the remembered one."""
    if site := site_in(QueryDict(site_query.removeprefix("?")).dict()):
        return SiteLine("The project's site", _described(site), {})
    # A page about one project or report has figures for a site of its own.
    if (match := request.resolver_match) and match.kwargs and match.namespace in ("projects", "orders", "reports"):
        return None
    if text := _described(remembered_site(request) or {}):
        cleared = keeping(link(reverse("site"), {"site": ""}))
        return SiteLine("Remembered site", text, {"Change": reverse("site"), "Clear": cleared})
    return None


def _described(site: Mapping[str, str]) -> str:
    return in_words(JobForm(Address(QueryDict(link("", site)[1:])), {})) if site else ""
