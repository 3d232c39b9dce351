"""A site plan as a project's pages show it."""

from dataclasses import dataclass

from django.urls import reverse

from apps.common.drawing.svg import at_both_widths
from apps.jobs.pages.address import link
from apps.projects.models import Project
from apps.projects.site_plans.drawing import draw_site_plan
from apps.projects.site_plans.parts import parts_of_plan
from apps.projects.site_plans.siting import Siting


@dataclass(frozen=True)
class Shown:
    siting: Siting
    drawing: str


def on_a_page(siting: Siting | None) -> Shown | None:
    return Shown(siting, at_both_widths(lambda width: draw_site_plan(siting, width).svg)) if siting else None


def site_plan_link(project: Project) -> str:
    """The page that changes it, with its form filled in."""
    opened = {"version": str(project.version)} | ({"units": "si"} if project.units == "si" else {})
    return link(reverse("projects:site_plan", args=[project.pk]), parts_of_plan(project.site_plan) | opened)
