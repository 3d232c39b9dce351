"""What the report panel on a project's page shows."""

import secrets
from typing import Any

from django import template
from django.http import HttpRequest

from apps.projects.models import Project
from apps.reports.from_projects import has_changed_since, latest
from apps.reports.pages.forms import OPTIONS_KEY, OptionsForm
from apps.reports.staleness import superseded_data

register = template.Library()


@register.simple_tag
def report_panel(request: HttpRequest, project: Project, refused_form: OptionsForm | str = "") -> dict[str, Any]:
    """The project's revisions, and the form for the next. The form starts with the last revision's options."""
    report = latest(project)
    options = {name: report.order[name] for name in ("detail", "paper")} if report else {}
    options |= request.session.get(OPTIONS_KEY, {}).get(str(project.pk), {})
    return {
        "form": refused_form or OptionsForm(options, {}),
        "token": secrets.token_urlsafe(),
        "latest": report,
        "revisions": report.revisions().reverse() if report else [],
        "has_changed": report and has_changed_since(project, report),
        "superseded_data": report and superseded_data(report),
    }
