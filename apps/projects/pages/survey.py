"""Uploading, showing and removing the picture of a project's survey."""

from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from apps.common.http.bodies import accepts_upload
from apps.common.limits.allowances import limited, spend
from apps.common.pictures import media_type
from apps.projects.editing import changing
from apps.projects.models import Project
from apps.projects.pages.access import Interrupted, at_private_link
from apps.projects.site_plans.surveys import MOST_MEGABYTES, read_survey, set_survey, survey_of


class SurveyForm(forms.Form):
    picture = forms.FileField(
        label="A photo or a scan of the survey",
        label_suffix="",
        help_text=f"A JPEG or PNG of up to {MOST_MEGABYTES} MB. For a PDF, take a screenshot of its page.",
        error_messages={"required": "Choose a picture first."},
        # An iPhone turns its photos into JPEG when a page asks for these.
        widget=forms.FileInput({"accept": "image/jpeg,image/png"}),
    )

    def clean_picture(self) -> bytes:
        return read_survey(self.cleaned_data["picture"])


@accepts_upload(megabytes=MOST_MEGABYTES)
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
@limited("uploads")
@at_private_link
def change(request: HttpRequest, project: Project) -> HttpResponse:
    if request.method != "POST":
        return _show(request, project, SurveyForm())
    picture = None
    if "remove" not in request.POST:
        if not (form := SurveyForm(request.POST, request.FILES)).is_valid():
            return _show(request, project, form, 400)
        picture = form.cleaned_data["picture"]
        spend(request, "storage", len(picture) // 1000)
    with changing(project.pk, None) as project:
        # A second click on either button asks for what is there already.
        if project.survey != request.POST.get("seen", "") and survey_of(project) != picture:
            refusal = "Someone else changed the survey while you had this open, so nothing was saved. Look at it first."
            raise Interrupted(_show(request, project, SurveyForm(), 409, refusal))
        set_survey(project, picture)
    if picture:
        messages.success(request, "The survey has been saved. Check that it is upright, and that you can read it.")
        return redirect(request.path)
    messages.success(request, "The survey has been removed. The reports that were made with it keep it.")
    return redirect(project)


def _show(
    request: HttpRequest, project: Project, form: SurveyForm, status: int = 200, refusal: str = ""
) -> HttpResponse:
    context = {"project": project, "form": form, "refusal": refusal}
    return render(request, "projects/survey.html", context, status=status)


@never_cache
@require_safe
def picture(request: HttpRequest, key: UUID) -> HttpResponse:
    """It is under the read-only link, which both of a project's pages may show."""
    if not (found := survey_of(get_object_or_404(Project, view_key=key))):
        raise Http404
    return HttpResponse(found, media_type(found), headers={"X-Robots-Tag": "noindex"})
