from typing import Any

from django.conf import settings
from django.urls import reverse
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from apps.common.api.fields import StrictSerializer, Text
from apps.engine.model.results import STATUSES
from apps.reports import reviews, staleness
from apps.reports.contents import items_of
from apps.reports.models import Report
from apps.reports.orders import MAX_COMMENT


class ReportOutcomeSerializer(serializers.Serializer[Any]):
    product = serializers.CharField(allow_null=True, help_text="Null for a deck.")
    name = serializers.CharField()
    question = serializers.CharField()
    status = serializers.ChoiceField(STATUSES)
    verdict = serializers.CharField(help_text="The word that the page and the PDF show.")
    unchecked = serializers.ListField(child=serializers.CharField(), help_text="What the status leaves out.")
    governing = serializers.CharField(allow_null=True, help_text="The key of the check that governs.")
    ratio = serializers.FloatField(allow_null=True)


class ReportSealSerializer(serializers.Serializer[Any]):
    engineer_name = serializers.CharField()
    state = serializers.CharField()
    licence_number = serializers.CharField()
    trusted_root = serializers.CharField(
        allow_blank=True, help_text="The authority that its certificate led to. Blank if that was not checked."
    )


class ReportSealWithdrawalSerializer(serializers.Serializer[Any]):
    withdrawn_at = serializers.DateTimeField()
    by_staff = serializers.BooleanField(source="withdrawn_by_staff", help_text="If false, the engineer withdrew it.")
    reason = serializers.CharField(source="withdrawal_reason")


class ReportSummarySerializer(serializers.Serializer[Report]):
    id = serializers.UUIDField(help_text="Private: whoever has it can read the report.")
    status = serializers.ChoiceField(Report.Status.choices)
    number = serializers.CharField(help_text="Printed on the PDF, and shared by its revisions.")
    revision = serializers.IntegerField()
    project_name = serializers.CharField(source="order.project.name")
    verdict = serializers.ChoiceField(
        STATUSES, source="contents.verdict", help_text="The worst of its items' statuses."
    )
    unchecked = serializers.SerializerMethodField(help_text="All that its items' verdicts leave out, such as wind.")
    created_at = serializers.DateTimeField()
    issued_at = serializers.DateTimeField(allow_null=True)
    review = serializers.ChoiceField(
        Report.Review.choices,
        help_text="How this revision's review went. `sealed` means that the next revision was signed, and stays so if "
        "that seal is withdrawn. Only that revision's `seal` says whether it stands.",
    )
    seal = serializers.SerializerMethodField(
        help_text="The engineer who signed this very revision. Null if nobody did, or if the seal has been withdrawn."
    )
    seal_withdrawal = serializers.SerializerMethodField(help_text="When and why its seal was withdrawn, if it was.")
    page_url = serializers.URLField(source="private_url", help_text="The private link.")
    pdf_url = serializers.SerializerMethodField(help_text="Null until the status is done.")
    verification_url = serializers.URLField(help_text="The public page behind the PDF's QR code.")

    def get_unchecked(self, report: Report) -> list[str]:
        return sorted({key for item in items_of(report) for key in item["unchecked"]})

    @extend_schema_field(ReportSealSerializer(allow_null=True))
    def get_seal(self, report: Report) -> Any:
        return ReportSealSerializer(report.seal).data if report.is_sealed else None

    @extend_schema_field(ReportSealWithdrawalSerializer(allow_null=True))
    def get_seal_withdrawal(self, report: Report) -> Any:
        return ReportSealWithdrawalSerializer(report.seal).data if report.is_withdrawn else None

    def get_pdf_url(self, report: Report) -> str | None:
        return settings.SPANWISE_BASE_URL + reverse("report-pdf", args=[report.pk]) if report.is_issued else None


class ReportSerializer(ReportSummarySerializer):
    items = serializers.SerializerMethodField()
    warnings = serializers.ListField(
        source="contents.warnings", child=serializers.CharField(), help_text="Such as characters that were replaced."
    )
    error = serializers.CharField(allow_blank=True, help_text="Why it failed.")
    sha256 = serializers.CharField(allow_blank=True, help_text="Of the PDF.")
    review_comment = serializers.SerializerMethodField(help_text="The engineer's, where the report was returned.")
    superseded_by = serializers.SerializerMethodField(help_text="The id of the latest revision, if that is not this.")
    superseded_data = serializers.SerializerMethodField(help_text="What it rests on that has changed since.")

    @extend_schema_field(ReportOutcomeSerializer(many=True))
    def get_items(self, report: Report) -> Any:
        return ReportOutcomeSerializer(items_of(report), many=True).data

    def get_review_comment(self, report: Report) -> str | None:
        return reviews.returned_comment(report)

    @extend_schema_field(serializers.UUIDField(allow_null=True))
    def get_superseded_by(self, report: Report) -> str | None:
        latest = report.later_revisions().values_list("pk", flat=True).last()
        return str(latest) if latest else None

    def get_superseded_data(self, report: Report) -> list[str]:
        return staleness.superseded_data(report)


class ReportReviewSerializer(StrictSerializer):
    """A request for an engineer's review."""

    note = Text(max_length=MAX_COMMENT, allow_blank=True, default="", help_text="For the engineer.")
