"""Drawing a project's site plan. The page draws it as it is typed, and nothing changes until it is saved."""

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from apps.common import wording
from apps.common.limits.allowances import limited, spend
from apps.engine.model.inputs import InputError
from apps.jobs.pages.address import Address, link
from apps.jobs.pages.forms import new_visit
from apps.projects.checking import check_project
from apps.projects.editing import changing
from apps.projects.merging import Merge, Parts
from apps.projects.models import Project
from apps.projects.pages.access import at_private_link, keeps_theirs, respond_privately, seen_by_form
from apps.projects.pages.origin import read_visit
from apps.projects.pages.site_plan_card import on_a_page, site_plan_link
from apps.projects.pages.site_plan_form import SitePlanForm, read_form
from apps.projects.pages.words import kept_meanwhile, site_line_of
from apps.projects.site_plans.inputs import EVERY_INPUT
from apps.projects.site_plans.of_projects import siting_of
from apps.projects.site_plans.parts import merge_plans, plan_of, split_name
from apps.projects.site_plans.reading import SitePlan
from apps.projects.site_plans.siting import names_of


@require_safe
@at_private_link
def preview(request: HttpRequest, project: Project) -> HttpResponse:
    address = Address(request.GET)
    if not (version := address.text("version")):
        return redirect(site_plan_link(project))
    spend(request, "lookups", len(project.items) - 1)
    checked = check_project(project)
    opened = {"version": version, "visit": read_visit(address.text("visit")) or new_visit()}
    form = SitePlanForm(address, checked, opened)
    context: dict[str, object] = {
        "project": project,
        "site_line": site_line_of(request, project),
        "fields_template": "projects/parts/places.html",
        "more_template": "projects/parts/setback_fields.html",
        "removal": link("", opened | {"remove": "plan"})[1:],
    }
    if plan := form.answer(lambda typed: read_form(typed, project.items)):
        merged = _merge(project, opened, plan)
        siting = siting_of(project, checked, plan_of(merged.with_mine) or plan, form.units)
        assert siting
        problems = len(siting.breaches)
        context |= {
            "site_plan": on_a_page(siting),
            "unseen": _changes(project, merged.unseen, merged.with_mine),
            "saved": link("", form.typed | opened)[1:],
            "summary": f"The plan has {wording.count(problems, 'problem')}"
            if problems
            else "The plan is ready to save",
        }
    return respond_privately(request, "site_plan", form, context)


@never_cache
@require_POST
@limited("saves")
@at_private_link
def save(request: HttpRequest, project: Project) -> HttpResponse:
    given = {name: str(text) for name, text in QueryDict(request.POST.get("plan", "")).items()}
    with changing(project.pk, None, read_visit(given.get("visit", ""))) as project:
        try:
            plan = {} if "remove" in given else read_form(given, project.items)
        except InputError:
            raise BadRequest("The site plan cannot be read.") from None
        merged = _merge(project, given, plan)
        titles = _titles(project, merged.clashes)
        clashes = [(title, _value(merged.with_theirs, name), _value(merged.with_mine, name)) for name, title in titles]
        chosen = merged.with_theirs if keeps_theirs(request, project, clashes) else merged.with_mine
        project.site_plan = plan_of(chosen)
    if project.site_plan:
        others = kept_meanwhile(_changes(project, merged.unseen, chosen))
        messages.success(request, f"The site plan has been saved.{others}")
    else:
        messages.success(request, "The site plan has been removed.")
    return redirect(f"{project.get_absolute_url()}#site-plan")


def _merge(project: Project, given: dict[str, str], plan: SitePlan) -> Merge:
    seen = seen_by_form(project, given)
    return merge_plans(seen.site_plan if seen else None, plan, project.site_plan)


def _titles(project: Project, parts: list[str]) -> list[tuple[str, str]]:
    """Each part with what to call it."""
    if not parts:
        return []
    names = names_of(project.items, [each.outcome for each in check_project(project)])
    items = {"": ""} | {item["id"]: f"{name.in_full}: " for item, name in zip(project.items, names, strict=True)}
    split = ((part, *split_name(part)) for part in parts)
    return [(part, items.get(id, "A removed item: ") + EVERY_INPUT[name].label) for part, id, name in split]


def _value(parts: Parts, part: str) -> str:
    text = parts.get(part, "None")
    return str(dict(EVERY_INPUT[split_name(part)[1]].choices).get(text, text))


def _changes(project: Project, names: list[str], parts: Parts) -> list[str]:
    return [f"{title}, {_value(parts, name)}" for name, title in _titles(project, names)]
