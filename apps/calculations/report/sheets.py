"""A product's sheet in a permit set."""

from collections.abc import Sequence
from functools import partial

from apps.calculations.answers import Result
from apps.calculations.drawings.footings import draw_footings
from apps.calculations.drawings.products import draw_product
from apps.calculations.drawings.run_plan import run_plan
from apps.calculations.layouts import LayoutResult
from apps.calculations.report.footings import footing_schedule
from apps.calculations.report.layout import setting_out
from apps.jobs.report import Json, blocks
from apps.jobs.report.arranging import Draw, arranged
from apps.jobs.report.sheets import Paper, conditions_of_use, construction_notes, sheet

FOR_DRAWINGS = 0.6  # Of a sheet's width.


def check_sheets(result: Result, content: Json, paper: Paper) -> list[Json]:
    views = [partial(draw_product, result), partial(draw_footings, result)]
    return [product_sheet("Drawings and notes", views, footing_schedule(result), content, paper)]


def layout_sheets(result: LayoutResult, content: Json, paper: Paper) -> list[Json]:
    views: list[Draw] = [partial(run_plan, result.layout, result.units)]
    views += [partial(draw_product, result), partial(draw_footings, result)]
    schedule = [*setting_out(result), *footing_schedule(result)]
    return [product_sheet("Plan, elevation and notes", views, schedule, content, paper)]


def product_sheet(
    title: str, views: Sequence[Draw], schedule: Sequence[Json | None], content: Json, paper: Paper
) -> Json:
    """Drawings, and beside them a schedule and all that the item's checks assume."""
    width = paper.width * FOR_DRAWINGS
    lead = arranged(views, paper, width, paper.height)
    flow = [*blocks.headed("Schedule", *schedule), *construction_notes(content), *conditions_of_use(content)]
    return sheet(title, *flow, lead=lead, lead_width=width if lead else 0, columns=1 if lead else 2)
