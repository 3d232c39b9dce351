"""A plan's materials as a CSV file."""

from django.http import HttpResponse

from apps.jobs import materials
from apps.plans.results import PlanResult


def materials_csv(result: PlanResult) -> HttpResponse:
    """The download. Raises InputError for a plan that does not work."""
    outline = result.layout.outline
    return materials.materials_csv(result, "plan", result.entry.slug, (outline.length, max(outline.heights)))
