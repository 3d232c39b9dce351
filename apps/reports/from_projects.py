"""A project's report: making it or its next revision, and telling whether it is still up to date."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from rest_framework import serializers
from rest_framework.exceptions import ValidationError

from apps.catalog.cache import current_catalog
from apps.projects.checking import DETAILS, order_with_notes, report_order
from apps.projects.models import Project
from apps.reports.errors import Refused
from apps.reports.issuing import MAX_REVISION, Requester, digest, request_report
from apps.reports.issuing import latest as latest
from apps.reports.models import Report
from apps.reports.orders import ReportOptionsSerializer, as_posted, read_order
from apps.reports.staleness import superseded_data


class ProjectReportSerializer(ReportOptionsSerializer):
    version = serializers.IntegerField(min_value=1, help_text="The project's version, as it was last read.")


def report_on_project(project: Project, body: Any, requester: Requester) -> Report:
    """Queues the project's report, or the next revision of it. `body` has the project's `version` and any options.

    Raises ValidationError, or Refused if the project is no longer at that version.
    """
    serializer = ProjectReportSerializer(data=body)
    serializer.is_valid(raise_exception=True)
    options = dict(serializer.validated_data)
    repeated = _repeated(project, requester)
    if options.pop("version") != project.version:
        if repeated:
            return repeated
        raise Refused("The project has changed since you last saw it. Look it over, then ask for the report again.")
    # A request that is sent again must revise what it revised the first time, to be known as the same request.
    previous = repeated.revisions().filter(revision__lt=repeated.revision).last() if repeated else latest(project)
    # A first issue has no change to describe. A report that is full of revisions gives way to a new one.
    revises = {"revises": str(previous.pk)} if previous and previous.revision < MAX_REVISION else {"change": ""}
    order, notes = order_with_notes(project)
    return request_report(order | options | revises, replace(requester, project=project, item_notes=notes))


def is_repeated(project: Project, requester: Requester) -> bool:
    """Whether this very request has already been granted."""
    return _repeated(project, requester) is not None


def _repeated(project: Project, requester: Requester) -> Report | None:
    return project.reports.filter(idempotency_key=digest(requester.idempotency_key)).first()


def reasons_to_keep(project: Project, report: Report, options: Mapping[str, str]) -> list[str]:
    """Why someone might not want to replace a project's latest revision with one that has these options."""
    name, reasons = f"Revision {report.revision}", []
    if report.is_sealed:
        reasons.append(
            f"{name} is sealed. The next one will not be, and a plan checker will be told that the sealed one has been"
            " superseded."
        )
    elif report.review == Report.Review.REQUESTED:
        reasons.append(f"{name} is waiting for an engineer. The next one takes it out of their queue.")
    was = as_posted(report.order) | {"email": report.email, "change": ""}
    is_alike = was | dict(options) == was and ("appendix" in was) == ("appendix" in options)
    is_of_use = report.status != Report.Status.FAILED and not report.is_withdrawn and not superseded_data(report)
    if is_of_use and is_alike and not has_changed_since(project, report):
        reasons.append(f"Nothing has changed since revision {report.revision} was made.")
    return reasons


def has_changed_since(project: Project, report: Report) -> bool:
    """Whether a report made now would have other details, items, loads, site plan or survey than this one."""
    try:
        order = read_order(report_order(project), current_catalog())
    except ValidationError:
        return True
    order["survey"] = project.survey or None
    # Earlier releases had fewer details.
    was = report.order | {"project": dict.fromkeys(DETAILS, "") | report.order["project"]}
    return any(order.get(name) != was.get(name) for name in ("project", "items", "units", "site_plan", "survey"))
