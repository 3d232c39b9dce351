"""Makes a project of a request for a report, with every item under the loads that the request gave it."""

import secrets
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from apps.accounts.contractors import CONTRACTOR
from apps.engine.model.inputs import InputError, units_in
from apps.jobs.items import ItemData
from apps.projects.checking import OWN_SITE, as_typed
from apps.projects.details import DetailsSerializer
from apps.projects.models import Project
from apps.projects.site import combined, split_site
from apps.projects.site_changes import as_given_on_page, replaced_inputs
from apps.projects.site_plans.reading import by_id
from apps.projects.site_plans.surveys import set_survey


def fill_from_order(project: Project, order: Mapping[str, Any], survey: bytes | None = None) -> None:
    """Gives an empty project an order's details, items and site plan. Of two sites, it takes the first."""
    for name, text in (dict.fromkeys(CONTRACTOR, "") | order["project"]).items():
        if (detail := DetailsSerializer(data={name: text}, partial=True)).is_valid():
            setattr(project, name, detail.validated_data[name])
    project.units = units_in(order)
    items = [item | {OWN_SITE: True} for item in order["items"]]
    in_use: set[str] = set()
    for item in items:
        with suppress(InputError):
            as_typed(item, {}, project.unit_system).read_job()
            site, opened = split_site(item, {})[1], as_typed(item, {}, project.unit_system)
            if not replaced_inputs(project.site, as_given_on_page(project.site, site, opened), in_use):
                project.site = combined(project.site, site)
                in_use |= opened.declared.keys()
    project.items = [_sharing_if_unchanged(item, project) | {"id": secrets.token_hex(4)} for item in items]
    project.site_plan = by_id(order.get("site_plan"), project.items)
    set_survey(project, survey)
    project.save()


def _sharing_if_unchanged(item: ItemData, project: Project) -> ItemData:
    """An item takes the project's site only if that leaves its job as it was."""
    with suppress(InputError):
        job = as_typed(item, {}, project.unit_system).read_job()
        sharing = split_site(item, {})[0]
        del sharing[OWN_SITE]
        if as_typed(sharing, project.site, project.unit_system).read_job() == job:
            return sharing
    return item
