"""What the report panel on a project's page shows."""

import secrets
from typing import Any

from django import template
from django.http import HttpRequest

from apps.projects.models import Project
from apps.projects.pages.forms import OPTIONS_KEY
from apps.reports.from_projects import has_changed_since, latest
from apps.reports.orders import as_posted
from apps.reports.pages.forms import OptionsForm
from apps.reports.staleness import superseded_data

register = template.Library()


@register.simple_tag
def reports_in(project: Project) -> dict[str, Any]:
    """The project's revisions, newest first, and whether the latest is up to date."""
    report = latest(project)
    return {
        "latest": report,
        "revisions": project.reports.select_related("seal").defer("order", "outline").order_by("-created_at"),
        "has_changed": report and has_changed_since(project, report),
        "superseded_data": report and superseded_data(report),
    }


@register.simple_tag
def report_panel(request: HttpRequest, project: Project, refused_form: OptionsForm | str = "") -> dict[str, Any]:
    """Those, and the form for the next revision. It starts with the last one's options."""
    panel = reports_in(project)
    report = panel["latest"]
    options = as_posted(report.order) if report else {}
    if typed := request.session.get(OPTIONS_KEY, {}).get(str(project.pk)):
        options |= {"appendix": ""} | typed  # A box that is not checked is not posted.
    return panel | {"form": refused_form or OptionsForm(options, {}), "token": secrets.token_urlsafe()}
