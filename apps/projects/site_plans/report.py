"""A site plan's part of a report."""

from collections.abc import Mapping, Sequence
from typing import Any

from apps.common.drawing.scales import Room
from apps.jobs.outcomes import Outcome
from apps.jobs.report import Json
from apps.projects.site_plans.drawing import draw_site_plan
from apps.projects.site_plans.siting import site


def freeze_site_plan(order: Mapping[str, Any], outcomes: Sequence[Outcome], room: Room | float) -> Json | None:
    """The `drawing`, the rows of `setbacks` and the `cautions`, if the order has a site plan."""
    if not (plan := order.get("site_plan")):
        return None
    siting = site(plan, order["items"], outcomes, order["units"])
    return {"drawing": draw_site_plan(siting, room), "setbacks": siting.setbacks, "cautions": siting.cautions}
