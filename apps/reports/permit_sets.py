"""The part of a snapshot that makes a permit set: its first sheet's site plan, and each item's drawing sheets."""

from collections.abc import Sequence
from functools import partial

from apps.catalog.entries import Source
from apps.jobs.outcomes import Outcome
from apps.jobs.report import Json
from apps.jobs.report.arranging import arranged
from apps.jobs.report.references import References
from apps.jobs.report.sheets import PAPERS, Paper
from apps.projects.site_plans.drawing import draw_site_plan
from apps.projects.site_plans.siting import site
from apps.reports.orders import Order

_FOR_THE_SITE_PLAN = 0.37  # Of a sheet's width.
_MOST_SETBACKS_UNDER = 4  # A longer table goes with the items' limits, and leaves the drawing its room.


def freeze_permit_set(
    order: Order, outcomes: Sequence[Outcome], sheets: Sequence[Json], references: References
) -> Json:
    """`sheets` are the items', in order."""
    paper = PAPERS[order["paper"]]
    return {
        "paper": {"name": paper.name, "size": paper.size, "text_sizes": paper.text_sizes},
        "appendix": order.get("appendix", False),
        "site_plan": _site_plan(order, outcomes, paper),
        "site_width": paper.width * _FOR_THE_SITE_PLAN,
        "has_survey": bool(order.get("survey")),
        "sources": [f"{references.cite(source)} {_in_brief(source)}" for source in references.numbers],
        "sheets": list(sheets),
    }


def _in_brief(source: Source) -> str:
    """An evaluation report is worth only as much as its date and its codes."""
    is_numbered = source.short_name != source.title
    return source.details.removesuffix(".").replace(". ", ", ") if is_numbered else source.title


def _site_plan(order: Order, outcomes: Sequence[Outcome], paper: Paper) -> Json | None:
    if not order.get("site_plan"):
        return None
    siting = site(order["site_plan"], order["items"], outcomes, order["units"])
    # In ems: a row of the table takes two, and a caution four. The drawing keeps most of the sheet, however many.
    is_long = len(siting.setbacks) > _MOST_SETBACKS_UNDER
    under = (2 * (0 if is_long else len(siting.setbacks)) + 4 * len(siting.cautions) + 4) * paper.text_sizes[-1]
    height = max(paper.height - under, 0.6 * paper.height)
    drawn = arranged([partial(draw_site_plan, siting)], paper, paper.width * _FOR_THE_SITE_PLAN, height)
    return {"blocks": drawn, "setbacks": siting.setbacks, "is_long": is_long, "cautions": siting.cautions}
