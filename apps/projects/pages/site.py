"""Changing a project's site. The form shows what each item would become before anything is saved."""

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.db import transaction
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from apps.common.limits.allowances import limited, spend
from apps.engine.model.inputs import InputError, units_in
from apps.jobs.pages.address import Address, link
from apps.jobs.pages.forms import JobForm, new_visit
from apps.projects.checking import check_project
from apps.projects.editing import changing, locked_project, set_site
from apps.projects.merging import Merge
from apps.projects.models import Project
from apps.projects.moves import move_of
from apps.projects.pages.access import at_private_link, keeps_theirs, respond_privately, seen_by_form
from apps.projects.pages.origin import read_visit
from apps.projects.pages.words import kept_meanwhile, site_changes, site_clashes, site_link, town_of
from apps.projects.site import Site, read_site, with_lower_speed
from apps.projects.site_changes import merge_sites, town_chosen
from apps.sites.models import NamedSite
from apps.sites.shared_site import SITE_INPUTS

_FIRST = ("wind_speed", "exposure", "snow_load", "soil_class")


@require_safe
@at_private_link
def preview(request: HttpRequest, project: Project) -> HttpResponse:
    # An empty form would offer to save an empty site.
    address = Address(request.GET or QueryDict(site_link(project).partition("?")[2]))
    # The version is that of the site which the form was filled from, however many updates follow.
    version = address.text("version") or str(project.version)
    opened = {"version": version, "visit": read_visit(address.text("visit") or "") or new_visit()}
    form = JobForm(address, SITE_INPUTS, fixed=opened, first=_FIRST)
    site = form.answer(_read)
    context: dict[str, object] = {"project": project}
    if site is not None:
        spend(request, "lookups", 2 * len(project.items) - 1)
        merged = _merge(project, seen_by_form(project, opened), site, form.site.picked)
        pairs = list(zip(check_project(project), check_project(project, merged.with_mine), strict=True))
        rows = [(new, move_of(old, new)) for old, new in pairs]
        moved = sum(move is not None for _, move in rows)
        town = {"site": form.site.key} if form.site.picked else {}
        context |= {
            "rows": rows,
            "unseen": site_changes(merged.unseen, project.site),
            "saved": link("", site | town | opened)[1:],
            "summary": f"{moved or 'No'} {'items' if moved > 1 else 'item'} would change",
        }
    return respond_privately(request, "site", form, context)


@never_cache
@require_POST
@limited("saves")
@at_private_link
def save(request: HttpRequest, project: Project) -> HttpResponse:
    given = {name: str(text) for name, text in QueryDict(request.POST.get("site", "")).items()}
    try:
        site = _read({name: text for name, text in given.items() if name not in ("site", "version", "visit")})
    except InputError:
        raise BadRequest("The site cannot be read.") from None
    with changing(project.pk, None, read_visit(given.get("visit", ""))) as project:
        seen, town = seen_by_form(project, given), town_of(given)
        merged = _merge(project, seen, site, town)
        clashes = site_clashes(merged.clashes, merged.with_theirs, merged.with_mine)
        chosen = merged.with_theirs if keeps_theirs(request, project, clashes) else merged.with_mine
        set_site(project, chosen, town_chosen(town, seen, project))
    unmoved = "" if project.moved else " No item has changed."
    others = kept_meanwhile(site_changes(merged.unseen, project.site))
    messages.success(request, f"The site has been saved, and every item checked again.{unmoved}{others}")
    return redirect(project)


@require_POST
@at_private_link
def mark_seen(request: HttpRequest, project: Project) -> HttpResponse:
    """Clears the notice of what a change of site did, unless the project has changed since it was shown."""
    with transaction.atomic():
        if str(locked_project(project.pk).version) == request.POST.get("version"):
            Project.objects.filter(pk=project.pk).update(unseen_moves=[])
    return redirect(project)


def _merge(project: Project, seen: Project | None, site: Site, town: NamedSite | None) -> Merge:
    return merge_sites(seen.site if seen else None, with_lower_speed(site, town, (seen or project).site), project.site)


def _read(typed: dict[str, str]) -> Site:
    return read_site({name: text for name, text in typed.items() if name != "units"}, units_in(typed))
