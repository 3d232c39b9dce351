"""Changing a project's site. The form shows what each item would become before anything is saved."""

from uuid import UUID

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.cache import add_never_cache_headers
from django.views.decorators.http import require_POST, require_safe

from apps.common.limits.allowances import limited, spend
from apps.engine.model.inputs import InputError, units_in
from apps.jobs.pages.address import Address, link
from apps.jobs.pages.forms import JobForm
from apps.jobs.pages.live import respond
from apps.projects.checking import check_project
from apps.projects.editing import ChangedMeanwhile, changing, set_site
from apps.projects.models import Project
from apps.projects.pages.forms import VersionForm
from apps.projects.pages.words import CHANGED_MEANWHILE, site_rows, town_of
from apps.projects.site import Site, read_site, with_lower_speed
from apps.sites.shared_site import SITE_INPUTS

_FIRST = ("wind_speed", "exposure", "snow_load", "soil_class")


@require_safe
def preview(request: HttpRequest, id: UUID) -> HttpResponse:
    project, address = get_object_or_404(Project, pk=id), Address(request.GET)
    # The version is that of the site which the form was filled from, however many updates follow.
    version = address.text("version") or str(project.version)
    form = JobForm(address, SITE_INPUTS, fixed={"version": version}, first=_FIRST)
    site = form.answer(_read)
    context: dict[str, object] = {"project": project}
    if site is not None:
        spend(request, "lookups", 2 * len(project.items) - 1)
        tried = with_lower_speed(site, form.site.picked, project.site)
        pairs = list(zip(check_project(project), check_project(project, tried), strict=True))
        moved = sum(old.verdict != new.verdict for old, new in pairs)
        town = {"site": form.site.key} if form.site.picked else {}
        context |= {
            "pairs": pairs,
            "saved": link("", site | town | {"version": version})[1:],
            "summary": f"{moved or 'No'} {'verdicts' if moved > 1 else 'verdict'} would change",
        }
    # The reply holds the private link beside what was typed, so it must not be compressed.
    request.META.pop("HTTP_ACCEPT_ENCODING", None)
    response = respond(request, "site", form, context, "projects")
    add_never_cache_headers(response)
    return response


@require_POST
@limited("saves")
def save(request: HttpRequest, id: UUID) -> HttpResponse:
    get_object_or_404(Project, pk=id)
    given = {name: str(text) for name, text in QueryDict(request.POST.get("site", "")).items()}
    seen = VersionForm(given)
    try:
        site = _read({name: text for name, text in given.items() if name not in ("site", "version")})
    except InputError:
        raise BadRequest("The site cannot be read.") from None
    if not seen.is_valid():
        raise BadRequest("The form does not say which version of the project it is for.")
    try:
        with changing(id, seen.cleaned_data["version"]) as project:
            set_site(project, site, town_of(given))
    except ChangedMeanwhile:
        project = get_object_or_404(Project, pk=id)
        now = "; ".join(f"{label}: {value}" for label, value in site_rows(project.site)) or "empty"
        messages.error(request, f"{CHANGED_MEANWHILE} Its site is now {now}. Yours is below: save it again to use it.")
        return redirect(link(reverse("projects:site", args=[id]), given | {"version": str(project.version)}))
    unmoved = "" if project.moved else " No verdict has changed."
    messages.success(request, f"The site has been saved, and every item checked again.{unmoved}")
    return redirect(project)


def _read(typed: dict[str, str]) -> Site:
    return read_site({name: text for name, text in typed.items() if name != "units"}, units_in(typed))
