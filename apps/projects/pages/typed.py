"""A project's page is one form, so whichever of its buttons is pressed first saves what was typed."""

from dataclasses import dataclass

from django.contrib import messages
from django.http import HttpRequest

from apps.accounts.contractors import CONTRACTOR
from apps.accounts.states import STATES
from apps.common.limits.allowances import spend
from apps.engine.model.inputs import UNITS
from apps.projects.checking import DETAILS, check_item
from apps.projects.contractors import remember_typed
from apps.projects.editing import changing, find_item
from apps.projects.history import as_it_was
from apps.projects.item_changes import parts_of
from apps.projects.merging import Merge, merge
from apps.projects.models import Project
from apps.projects.pages.access import Interrupted, keeps_theirs
from apps.projects.pages.forms import LABEL, OPTION_NAMES, OPTIONS_KEY, ProjectForm
from apps.projects.pages.views import show
from apps.projects.pages.words import kept_meanwhile
from apps.projects.visitor import account_of


@dataclass(frozen=True)
class Saved:
    project: Project
    seen: Project | None  # As the page had it, if that is still known.
    has_unseen_changes: bool


def save_typed(request: HttpRequest, project: Project, item_id: str = "") -> Saved:
    """Saves the details and labels that the visitor changed, and no others. Raises Interrupted."""
    posted = request.POST.dict()
    if item_id and "label" in posted:  # An item's own address takes its label by this name too.
        posted[LABEL + item_id] = posted["label"]
    is_counted = _remember_options(request, project)
    form = ProjectForm(posted, project)
    if not form.is_valid():
        raise Interrupted(show(request, project, 400, form=form, refusal="Nothing was saved. Correct what is marked."))
    seen = as_it_was(project, form.cleaned_data["version"])
    merged = _merge(seen, form.typed, project)
    if merged.with_mine != _parts(project):
        spend(request, "saves", 0 if is_counted else 1)
        with changing(project.pk, None) as project:
            merged = _merge(seen, form.typed, project)
            clashes = [_clash(project, name, merged) for name in merged.clashes]
            chosen = merged.with_theirs if keeps_theirs(request, project, clashes) else merged.with_mine
            changed = [name for name, text in _parts(project).items() if chosen[name] != text]
            _apply(project, chosen)
            remember_typed(account_of(request), project, changed)
        others = kept_meanwhile([_title(project, name) for name in merged.unseen if name in form.typed])
        messages.success(request, f"What you typed has been saved.{others}")
    for name, text in form.typed.items():
        if name not in _parts(project) and text and not (seen and _parts(seen).get(name) == text):
            messages.warning(request, f"The label “{text}” was not saved, because someone has removed its item.")
    is_as_seen = seen and _work(seen) == _work(project) and not (merged.unseen or merged.clashes)
    return Saved(project, seen, not is_as_seen)


def _remember_options(request: HttpRequest, project: Project) -> bool:
    """Keeps the report's options in the session. Returns whether they changed, which counts as a save."""
    options = {name: request.POST[name][:1000] for name in OPTION_NAMES if name in request.POST}
    if not options or request.session.get(OPTIONS_KEY) == {str(project.pk): options}:
        return False
    spend(request, "saves")
    request.session[OPTIONS_KEY] = {str(project.pk): options}
    return True


def _parts(project: Project) -> dict[str, str]:
    labels = {LABEL + each["id"]: each.get("label", "") for each in project.items}
    return {name: getattr(project, name) for name in (*DETAILS, "units")} | labels


def _work(project: Project) -> tuple[object, ...]:
    return (
        project.site,
        project.named_site,
        project.site_plan,
        project.survey,
        [parts_of(each) for each in project.items],
    )


def _merge(seen: Project | None, typed: dict[str, str], project: Project) -> Merge:
    now = _parts(project)
    was = now | {name: text for name, text in _parts(seen or project).items() if name in now}
    mine = was | {name: text for name, text in typed.items() if name in now}
    return merge(
        was if seen else None, mine, now, lambda name, one, other: bool(one.split() == other.split()), [CONTRACTOR]
    )


def _apply(project: Project, parts: dict[str, str]) -> None:
    for name, text in parts.items():
        if not name.startswith(LABEL):
            setattr(project, name, text)
        elif (item := find_item(project, name.removeprefix(LABEL))) and item.get("label", "") != text:
            item["label"] = text


def _title(project: Project, name: str) -> str:
    if item := find_item(project, name.removeprefix(LABEL)):
        return f"The label of {check_item(item, project.site, project.unit_system).title}"
    return str(ProjectForm.base_fields[name].label)


def _clash(project: Project, name: str, merged: Merge) -> tuple[str, str, str]:
    words = {"state": STATES, "units": dict(UNITS.choices)}.get(name, {})
    theirs, mine = (words.get(side[name], side[name]) or "None" for side in (merged.with_theirs, merged.with_mine))
    return _title(project, name), theirs, mine
