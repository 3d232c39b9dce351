"""What an account's webhooks are told of a report.

A payload only says where to look. It holds no verdict, seal or engineer, since it may arrive days after those changed.
"""

from types import SimpleNamespace
from typing import Unpack
from uuid import UUID

from django.conf import settings
from django.contrib.auth.models import User
from django.urls import reverse
from rest_framework import serializers

from apps.common.api.replies import Field, Options, Reply, field, integer, one, text
from apps.notifications.webhooks import outbox
from apps.notifications.webhooks.event_types import EventType
from apps.notifications.webhooks.models import Delivery
from apps.projects.editing import projects_of
from apps.projects.models import Project
from apps.reports.models import Event, Report
from apps.reports.news import having_a_part

TYPES: dict[str, EventType] = {
    Event.Kind.ISSUED: EventType("report.issued", "A report is made"),
    Event.Kind.FAILED: EventType("report.failed", "A report could not be made"),
    Event.Kind.RETURNED: EventType("report.returned", "An engineer returns a report"),
    Event.Kind.SEALED: EventType("report.sealed", "A report is sealed"),
    Event.Kind.WITHDRAWN: EventType("report.seal_withdrawn", "A seal is withdrawn"),
}


def _id(about: str, **options: Unpack[Options]) -> Field:
    return field(serializers.UUIDField, about, lambda value, units: str(value), **options)


def _reviewed_id(report: Report) -> UUID | None:
    if not hasattr(report, "seal"):
        return None
    return report.revisions().values_list("id", flat=True).get(revision=report.revision - 1)


REPORT = Reply(
    "WebhookReport",
    "The revision that an event is about.",
    id=_id("Private: whoever has it can read the report."),
    number=text("Shared by its revisions."),
    revision=integer(),
    reviewed_id=_id(
        "Sealing makes a new revision. This is the id of the one that was sent for review. Null in other events.",
        source=_reviewed_id,
        null=True,
    ),
    url=text(
        "Get this for the report as it stands now.",
        source=lambda report: settings.SPANWISE_BASE_URL + reverse("report", args=[report.pk]),
    ),
)
PROJECT = Reply(
    "WebhookProject",
    "The project that a report was made from.",
    id=_id("Private: whoever has it can change the project."),
    external_id=text("As it was at the time of the event. Blank if it had none."),
)
DATA = Reply(
    "WebhookData",
    "What an event is about. It is empty in a test.",
    report=one(REPORT, optional=True),
    project=one(PROJECT, "Left out if there is none, or if the account was not given its link.", optional=True),
)


def about(event: Event) -> list[Delivery]:
    """A delivery for each endpoint that is to hear of an act."""
    if (event_type := TYPES.get(event.kind)) is None:
        return []
    # Its owner or project may have changed while it was being typeset.
    report = Report.objects.defer("order", "outline").get(pk=event.report_id)
    fields = {"topic": report.number, "created_at": event.at, "request_id": report.request_id}
    return [
        outbox.webhook(
            endpoint,
            event_type,
            DATA.write(SimpleNamespace(report=report, project=_project_known_to(endpoint.user, report))),
            **fields,
        )
        for endpoint in outbox.subscribers(having_a_part(report), event_type)
    ]


def call_off_seal(report: Report) -> None:
    """A late or repeated word that a revision was sealed must not follow the withdrawal of its seal."""
    sealings = Delivery.objects.filter(topic=report.number, type=TYPES[Event.Kind.SEALED].name)
    outbox.cancel(sealings.filter(data__report__revision=report.revision))


def _project_known_to(account: User, report: Report) -> Project | None:
    """A project's id is the link that changes it, and a part in its report can be had with the report's link alone."""
    if report.project_id is None:
        return None
    started_it = report.revisions().filter(revision=0, project=report.project_id, requested_by=account)
    known = Project.objects.all() if started_it.exists() else projects_of(account)
    return known.filter(pk=report.project_id).first()
