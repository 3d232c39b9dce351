"""A project's site plan, worked out for its items as they stand."""

from collections.abc import Sequence

from apps.engine.quantities.units import Units
from apps.projects.checking import CheckedItem
from apps.projects.models import Project
from apps.projects.site_plans.reading import SitePlan, by_position
from apps.projects.site_plans.siting import Siting, site


def siting_of(
    project: Project, checked: Sequence[CheckedItem], plan: SitePlan | None = None, units: Units | None = None
) -> Siting | None:
    """Of the plan that it has, or of another to try."""
    ordered = by_position(project.site_plan if plan is None else plan, project.items)
    return (
        site(ordered, project.items, [each.outcome for each in checked], units or project.unit_system)
        if ordered
        else None
    )
