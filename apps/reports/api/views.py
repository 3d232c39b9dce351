from typing import Any
from uuid import UUID

from django.http import HttpResponse
from django.urls import reverse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework import exceptions, generics
from rest_framework.request import Request
from rest_framework.response import Response

from apps.common.api.idempotency import IDEMPOTENCY_KEY, idempotency_key
from apps.common.api.problems import problem_response, problem_responses
from apps.common.api.views import PrivateView
from apps.common.limits.allowances import spend
from apps.projects.models import Project
from apps.projects.visitor import account_of
from apps.reports import queue, reviews
from apps.reports.api.serializers import ReportReviewSerializer, ReportSerializer, ReportSummarySerializer
from apps.reports.callers import requester_of
from apps.reports.deletion import delete_report
from apps.reports.downloads import pdf_response
from apps.reports.errors import KeyReused, NotAllowed, Refused
from apps.reports.from_projects import ProjectReportSerializer, report_on_project
from apps.reports.issuing import request_report
from apps.reports.models import Report
from apps.reports.orders import ReportOrderSerializer
from apps.reports.owners import reports_of

REFUSALS = {KeyReused: 422, NotAllowed: 403}
EXAMPLES = [
    OpenApiExample(
        "A deck",
        {
            "project": {"name": "Lakeside deck", "state": "MN"},
            "items": [{"product": "trex-select-2x6", "inputs": {"snow_load": "300 psf", "spacing": "20 in"}}],
        },
        request_only=True,
    ),
    OpenApiExample(
        "A fence layout, in summary",
        {
            "project": {"name": "Boundary fence"},
            "items": [
                {
                    "product": "knotwood-fence-100",
                    "question": "layout",
                    "label": "North side",
                    "inputs": {"height": "6 ft", "length": "100 ft", "wind_speed": "115 mph", "exposure": "C"},
                }
            ],
            "detail": "summary",
            "paper": "a4",
        },
        request_only=True,
    ),
]


def find_report(report_id: UUID) -> Report:
    """The report with this id, or a 404."""
    report = Report.objects.select_related("seal").filter(pk=report_id).first()
    if report is None:
        raise exceptions.NotFound("There is no report with this id.")
    return report


def accepted(report: Report) -> Response:
    """The 202 for work that goes on after the reply."""
    return Response(ReportSerializer(report).data, 202, headers={"Location": reverse("report", args=[report.pk])})


class ReportsApiView(PrivateView):
    def handle_exception(self, exc: Exception) -> Any:
        if isinstance(exc, Refused):
            return problem_response(REFUSALS.get(type(exc), 409), str(exc))
        return super().handle_exception(exc)


class ReportsView(ReportsApiView, generics.GenericAPIView[Report]):
    serializer_class = ReportSummarySerializer

    @extend_schema(
        operation_id="reports_list",
        summary="List the reports of an API key's account",
        responses={200: ReportSummarySerializer(many=True), **problem_responses(404)},
    )
    def get(self, request: Request) -> Response:
        if (account := account_of(request)) is None:
            raise exceptions.NotAuthenticated("A list of reports needs an API key.")
        page = self.paginate_queryset(reports_of(account))
        return self.get_paginated_response(self.get_serializer(page, many=True).data)

    @extend_schema(
        summary="Request a report, or the next revision of one",
        request=ReportOrderSerializer,
        parameters=[IDEMPOTENCY_KEY],
        examples=EXAMPLES,
        responses={202: ReportSerializer, **problem_responses(400, 403, 409, 413, 415, 422)},
    )
    def post(self, request: Request) -> Response:
        return accepted(request_report(request.data, requester_of(request, idempotency_key(request))))


class ReportView(ReportsApiView):
    @extend_schema(
        summary="A report's progress and verdicts", responses={200: ReportSerializer, **problem_responses(404)}
    )
    def get(self, request: Request, id: UUID) -> Response:
        return Response(ReportSerializer(find_report(id)).data)

    @extend_schema(
        summary="Delete a report, with all of its revisions",
        description="For whoever owns them all. A sealed revision keeps only what its verification page needs.",
        responses={204: None, **problem_responses(403, 404)},
    )
    def delete(self, request: Request, id: UUID) -> Response:
        delete_report(find_report(id), account_of(request))
        return Response(status=204)


class PdfView(ReportsApiView):
    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        return super().perform_content_negotiation(request, force=True)

    @extend_schema(
        summary="Download a report",
        description="A 409 until the report's status is done.",
        responses={(200, "application/pdf"): OpenApiTypes.BINARY, **problem_responses(404, 409)},
    )
    def get(self, request: Request, id: UUID) -> HttpResponse:
        report = find_report(id)
        if report.is_issued:
            return pdf_response(report)
        if report.status == Report.Status.FAILED:
            raise Refused(f"The report failed, and can be retried. {report.error}")
        response = problem_response(409, f"The report is still {report.status}.")
        response["Retry-After"] = 1
        return response


class RetryView(ReportsApiView):
    @extend_schema(
        summary="Try a failed report again",
        request=None,
        responses={202: ReportSerializer, **problem_responses(404, 409)},
    )
    def post(self, request: Request, id: UUID) -> Response:
        report = find_report(id)
        spend(request, "reports")
        queue.retry(report, account_of(request))
        return accepted(report)


class ReviewView(ReportsApiView):
    @extend_schema(
        summary="Ask for an engineer's review",
        description="A 409 says why the report could not be sealed. Once it is, superseded_by is the sealed revision.",
        request=ReportReviewSerializer,
        responses={202: ReportSerializer, **problem_responses(400, 403, 404, 409, 413, 415)},
    )
    def post(self, request: Request, id: UUID) -> Response:
        report = find_report(id)
        body = ReportReviewSerializer(data=request.data or {})
        body.is_valid(raise_exception=True)
        spend(request, "reports")
        reviews.ask_for_review(report, account_of(request), body.validated_data["note"])
        return accepted(report)


class ProjectReportView(ReportsApiView):
    @extend_schema(
        operation_id="report_on_project",
        summary="Make a project's report, or its next revision",
        tags=["Projects"],
        request=ProjectReportSerializer,
        parameters=[IDEMPOTENCY_KEY],
        examples=[OpenApiExample("In summary", {"version": 1, "detail": "summary"}, request_only=True)],
        responses={202: ReportSerializer, **problem_responses(400, 404, 409, 413, 415, 422)},
    )
    def post(self, request: Request, id: UUID) -> Response:
        """It is refused with a 409 if the project has changed since `version`."""
        project = Project.objects.filter(pk=id).first()
        if project is None:
            raise exceptions.NotFound("There is no project with this id.")
        return accepted(report_on_project(project, request.data, requester_of(request, idempotency_key(request))))
