"""The route of a project's survey."""

from functools import partial
from uuid import UUID

from django.core.exceptions import ValidationError
from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from apps.common.api.fields import StrictSerializer
from apps.common.api.idempotency import IDEMPOTENCY_KEY, made_before, once
from apps.common.api.problems import problem_response, problem_responses
from apps.common.http.bodies import accepts_upload
from apps.common.limits.allowances import spend
from apps.common.pictures import media_type
from apps.engine.model.inputs import InputError
from apps.projects.api.views import ProjectsView, described
from apps.projects.editing import changing
from apps.projects.models import Project
from apps.projects.site_plans.surveys import MOST_MEGABYTES, read_survey, set_survey, survey_of


class SurveySerializer(StrictSerializer):
    picture = serializers.FileField(help_text=f"A PNG or JPEG of up to {MOST_MEGABYTES} MB.")
    version = serializers.IntegerField(required=False, help_text="If given, and not the latest, you get 409.")


@accepts_upload(megabytes=MOST_MEGABYTES)
class Survey(ProjectsView):
    parser_classes = (MultiPartParser,)

    @extend_schema(
        operation_id="get_project_survey",
        summary="Download a project's survey",
        responses={(200, kind): OpenApiTypes.BINARY for kind in ("image/jpeg", "image/png")} | problem_responses(404),
        tags=["Projects"],
    )
    def get(self, request: Request, id: UUID) -> HttpResponse:
        """The picture as it is kept and printed."""
        if not (picture := survey_of(Project.objects.get(pk=id))):
            return problem_response(404, "This project has no survey.")
        return HttpResponse(picture, media_type(picture), headers={"Cache-Control": "no-store"})

    @described(
        "set_project_survey",
        "Upload a project's survey",
        200,
        400,
        404,
        409,
        413,
        415,
        422,
        request=SurveySerializer,
        parameters=[IDEMPOTENCY_KEY],
    )
    def post(self, request: Request, id: UUID) -> Response:
        """It replaces any other. A permit set prints it on a sheet of its own."""
        return self.reply(made_before(request) or self._upload(request, id))

    def _upload(self, request: Request, id: UUID) -> Project:
        project = Project.objects.get(pk=id)
        spend(request, "uploads")
        given = self.read_body(SurveySerializer)
        try:
            picture = read_survey(given["picture"])
        except ValidationError as error:
            raise InputError({"picture": error.messages}) from None
        spend(request, "storage", len(picture) // 1000)
        return once(request, partial(self._set, project, picture, given.get("version")))

    @described("delete_project_survey", "Remove a project's survey", 200, 404)
    def delete(self, request: Request, id: UUID) -> Response:
        """The reports that were made with it keep it."""
        spend(request, "saves")
        return self.reply(self._set(Project.objects.get(pk=id), None, None))

    def _set(self, project: Project, picture: bytes | None, version: int | None) -> Project:
        spend(self.request, "lookups", len(project.items) - 1)
        with changing(project.pk, version) as project:
            set_survey(project, picture)
        return project
