"""The forms that change a project, apart from its site and adding to it."""

from uuid import UUID

from django.contrib import messages
from django.core.exceptions import BadRequest, PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from apps.common.limits.allowances import limited
from apps.projects.checking import DETAILS
from apps.projects.editing import ChangedMeanwhile, changing, may_delete
from apps.projects.models import Project
from apps.projects.pages.forms import DetailsForm, LabelForm, VersionForm
from apps.projects.pages.views import show
from apps.projects.pages.words import CHANGED_MEANWHILE
from apps.projects.visitor import account_of, start_project


@require_POST
@limited("saves")
def new(request: HttpRequest) -> HttpResponse:
    return redirect(start_project(request))


@never_cache
@require_POST
@limited("saves")
def save_details(request: HttpRequest, id: UUID) -> HttpResponse:
    stored, form = get_object_or_404(Project, pk=id), DetailsForm(request.POST)
    if not form.is_valid():
        return show(request, stored, 400, details=form)
    try:
        with changing(id, form.cleaned_data["version"]) as project:
            for name in DETAILS:
                setattr(project, name, " ".join(form.cleaned_data[name].split()))
            project.units = form.cleaned_data["units"] or project.units
    except ChangedMeanwhile:
        stored = get_object_or_404(Project, pk=id)
        form = DetailsForm(request.POST.dict() | {"version": stored.version})
        theirs = [
            f"{form.fields[name].label} is now “{getattr(stored, name)}”."
            for name in DETAILS
            if getattr(stored, name) not in ("", form.data.get(name))
        ]
        again = "What you typed is still in the form. Save it again if you want it."
        return show(request, stored, 409, details=form, refusal=" ".join([CHANGED_MEANWHILE, *theirs, again]))
    messages.success(request, "The details have been saved.")
    return redirect(project)


@never_cache
@require_POST
@limited("saves")
def change_item(request: HttpRequest, id: UUID, item: str) -> HttpResponse:
    """Labels an item, or removes it."""
    stored, form = get_object_or_404(Project, pk=id), LabelForm(request.POST)
    if not form.is_valid():
        return show(request, stored, 400, refusal=" ".join(str(errors[0]) for errors in form.errors.values()))
    label, removes = " ".join(form.cleaned_data["label"].split()), "remove" in request.POST
    try:
        with changing(id, form.cleaned_data["version"]) as project:
            if all(each["id"] != item for each in project.items):
                raise Http404
            project.items = [
                each | {"label": label} if each["id"] == item else each
                for each in project.items
                if not (removes and each["id"] == item)
            ]
    except ChangedMeanwhile:
        yours = "" if removes else f" Your label was “{label}”."
        refusal = f"{CHANGED_MEANWHILE}{yours} This is the project as it stands now."
        return show(request, get_object_or_404(Project, pk=id), 409, refusal=refusal)
    messages.success(request, "The item has been removed." if removes else "The label has been saved.")
    return redirect(project)


@require_POST
def keep(request: HttpRequest, id: UUID) -> HttpResponse:
    """Puts a project that was sent to someone on their account's list, or takes it off."""
    project, account = get_object_or_404(Project, pk=id), account_of(request)
    if account is None:
        raise PermissionDenied("Sign in to keep a list of projects.")
    (project.followers.remove if "remove" in request.POST else project.followers.add)(account)
    return redirect(project)


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def delete(request: HttpRequest, id: UUID) -> HttpResponse:
    project = get_object_or_404(Project, pk=id)
    if not may_delete(project, account_of(request)):
        raise PermissionDenied("This project belongs to an account. Sign in to that account to delete it.")
    if request.method != "POST":
        return render(request, "projects/delete.html", {"project": project})
    if not (form := VersionForm(request.POST)).is_valid():
        raise BadRequest("The form does not say which version of the project it is for.")
    if not Project.objects.filter(pk=id, version=form.cleaned_data["version"]).delete()[0]:
        refusal = "Someone else changed this project while you had it open, so it was not deleted."
        return show(request, project, 409, refusal=refusal)
    messages.success(request, "The project has been deleted.")
    return redirect("projects:list")
