"""What the projects' routes give."""

from dataclasses import dataclass
from operator import itemgetter
from typing import Any, get_args

from rest_framework import serializers

from apps.common.api import replies as r
from apps.common.api.fields import SiteInputs, described_as
from apps.common.api.results import MATERIAL
from apps.engine.model.results import STATUSES
from apps.engine.quantities.units import DISTANCE, Units
from apps.projects.checking import DETAILS, CheckedItem, materials_of
from apps.projects.models import Project
from apps.projects.site_plans.fields import SitePlanField
from apps.projects.site_plans.of_projects import siting_of
from apps.projects.site_plans.reading import by_id, by_position
from apps.reports.issuing import latest


@dataclass(frozen=True)
class CheckedProject:
    project: Project
    items: list[CheckedItem]


def _errors(**given: Any) -> r.Schema:
    return serializers.DictField(child=serializers.ListField(child=serializers.CharField()), **given)


_CITED_SITE = r.component(
    "CitedSite",
    "The town on file that a site's loads come from.",
    id=serializers.IntegerField(required=False, help_text="Its id in sites/."),
    **{name: serializers.CharField(required=False, allow_blank=True) for name in ("name", "citation", "caution")},
    loads=serializers.ListField(
        child=serializers.CharField(), required=False, help_text="The site's inputs that are still the town's own."
    ),
)


ITEM = r.Reply(
    "CheckedProjectItem",
    "One of a project's items, checked on the project's site.",
    id=r.text("It changes if a PATCH sends the item back altered.", source=lambda each: each.stored["id"]),
    title=r.text(),
    item=r.field(
        described_as("ProjectItemRequest"),
        "The item as it is stored. Send this back in `items` to keep it.",
        source=lambda each: {name: value for name, value in each.stored.items() if name != "id"},
    ),
    status=r.choice(
        STATUSES,
        "It is null where the item cannot be checked on this site, and `errors` then says why.",
        source=lambda each: each.outcome and each.outcome.status,
        null=True,
    ),
    verdict=r.text("The word to show a person.", source="verdict.word"),
    unchecked=r.texts(
        "What the status leaves out.", source=lambda each: each.outcome.unchecked if each.outcome else []
    ),
    summary=r.text("Why it has its verdict.", source="headline"),
    cautions=r.texts(),
    errors=r.field(_errors, "The problems with its inputs, by name."),
)
MOVED_FIGURE = r.Reply(
    "MovedFigure",
    "A figure that a change of site moved, in words to show a person.",
    **{name: r.text(source=itemgetter(index)) for index, name in enumerate(("name", "before", "after"))},
)
MOVE = r.Reply(
    "MovedVerdict",
    "An item that the last change of site moved. Where the verdict is the same, its figures or materials changed.",
    **{name: r.text(source=itemgetter(name)) for name in ("id", "name", "before", "after")},
    figures=r.many(MOVED_FIGURE, source=lambda move: move.get("figures", [])),
)
CLEARANCE = r.Reply(
    "LotLineDistance",
    "How far an item stands from one lot line.",
    line=r.choice(("front", "left", "right", "rear"), "As seen from the street."),
    provided=r.quantity(DISTANCE, "It is negative where the item crosses the line.", rounding="down"),
    required=r.quantity(DISTANCE, "The setback, if one was given.", null=True),
    too_close=r.flag(source="is_too_close"),
)
PLACED = r.Reply(
    "PlacedItem",
    "An item that the site plan shows.",
    item=r.integer("Its position in `items`, counting from 0.", source="index"),
    distances=r.many(CLEARANCE, source="clearances"),
)
SITING = r.Reply(
    "Siting",
    "What the site plan comes to. It is a zoning matter, and moves no item's verdict.",
    placed=r.many(PLACED),
    breaches=r.texts("Whatever is inside a setback, over a lot line or through the house."),
    not_shown=r.texts("Each item that is left off, with the reason."),
)
SUMMARY = r.Reply(
    "ProjectSummary",
    "A project, without its items.",
    id=r.field(
        serializers.UUIDField,
        "It is also the private link: whoever has it may change the project.",
        source=lambda p: str(p.pk),
    ),
    url=r.text("The project's page.", source="private_url"),
    view_url=r.text("A page that shows the project and its reports, and cannot change them."),
    external_id=r.text("Your own id for it. It is empty if none was given."),
    version=r.integer("It rises with each change."),
    **{name: r.text() for name in DETAILS},
    units=r.choice(get_args(Units)),
    updated_at=r.field(serializers.DateTimeField),
)
PROJECT = r.Reply(
    "Project",
    "A site and the items to be built on it, checked against today's catalog.",
    **r.within("project", SUMMARY.fields),
    site=r.field(SiteInputs, "The inputs that every item shares.", source="project.site"),
    named_site=r.field(_CITED_SITE, "It is empty if the loads come from no town on file.", source="project.named_site"),
    items=r.many(ITEM),
    site_plan=r.field(
        SitePlanField,
        "As it is stored, with each place's item by its id.",
        source=lambda each: by_id(by_position(each.project.site_plan, each.project.items), each.project.items) or None,
        null=True,
    ),
    siting=r.one(SITING, source=lambda each: siting_of(each.project, each.items), null=True),
    survey=r.text(
        "The SHA-256 of the survey's picture, if it has one.",
        source=lambda each: each.project.survey or None,
        null=True,
    ),
    report_id=r.field(
        serializers.UUIDField,
        "The latest revision of its report, if it has one. The project may have changed since.",
        source=lambda each: (report := latest(each.project)) and str(report.pk),
        null=True,
    ),
    moved=r.many(MOVE, source="project.moved"),
    materials=r.many(
        MATERIAL,
        "For the items that pass and have a size.",
        source=lambda each: materials_of(each.items, each.project.unit_system),
    ),
)
PAGE_OF_PROJECTS = r.page_of(SUMMARY, "ProjectPage", "An account's projects, with the latest to change first.")
