"""A plan's section of a report, and its sheets in a permit set."""

from functools import partial

from apps.calculations.drawings.footings import draw_footings
from apps.calculations.drawings.products import draw_product
from apps.calculations.report.footings import footing_schedule
from apps.calculations.report.layout import POST_LOADS, post_rows, post_table, run_section
from apps.calculations.report.setting_out import posts_by_sort, spacings
from apps.calculations.report.sheets import FOR_DRAWINGS, product_sheet
from apps.calculations.report.wind import freeze_wind
from apps.common import wording
from apps.engine.layout.plans import Plan
from apps.engine.quantities.formatting import write_quantity
from apps.engine.quantities.units import ANGLE, Units
from apps.jobs.report import Json, blocks
from apps.jobs.report.arranging import Draw, arranged
from apps.jobs.report.references import References
from apps.jobs.report.section import Section
from apps.jobs.report.sheets import Paper, sheet
from apps.plans.drawing import draw_plan, plan_drawing
from apps.plans.results import PlanResult


def plan_section(result: PlanResult, label: str, references: References, in_full: bool) -> Section:
    """The section of a plan. Its working is that of the governing post and bay only."""
    section = run_section(result, label, references, in_full)
    content, plan, units = section.content, result.layout, result.units
    drawing = blocks.drawings(plan_drawing(result), width=0.92)
    content["opening"].insert(0, blocks.part("Plan", drawing, side_table(plan, units), posts_by_sort(plan.posts)))
    if plan.posts:
        content["parts"][:0] = [*_wind_on_the_sides(result), blocks.part(POST_LOADS, *plan_posts(plan, units))]
    content["wind"] = plan_wind(result, "side")
    if result.has_heights:  # No one elevation is typical of it.
        content["drawing"] = ""
    return section


def plan_sheets(result: PlanResult, content: Json, paper: Paper) -> list[Json]:
    plan, units, width = result.layout, result.units, paper.width * FOR_DRAWINGS
    views: list[Draw] = [partial(draw_product, result), partial(draw_footings, result)]
    # No one elevation is typical of a plan of several heights.
    title, views = ("Sections and notes", views[1:]) if result.has_heights else ("Elevation, sections and notes", views)
    return [
        sheet(
            "Plan and schedule",
            *blocks.headed("Sides", side_table(plan, units)),
            *blocks.headed("Posts", posts_by_sort(plan.posts)),
            *blocks.headed("Footings", *footing_schedule(result)),
            lead=arranged([partial(draw_plan, plan, units)], paper, width, paper.height),
            lead_width=width,
        ),
        product_sheet(title, views, [], content, paper),
    ]


def side_table(plan: Plan, units: Units) -> Json | None:
    """Each side's size and turn, and its posts' spacings. A plan that does not work has its gates in their place."""

    def row(index: int) -> list[str]:
        side, is_first = outline.sides[index], index == 0 and not outline.closed
        turn = f"{write_quantity(abs(side.turn), ANGLE, units)} {'left' if side.turn < 0 else 'right'}"
        gates = (f"{wording.length(g.width, units)} wide, at {wording.length(g.at, units)}" for g in side.gates)
        placed = plan.sides[index] if plan.posts else None
        return [
            str(index + 1),
            wording.length(side.length, units),
            wording.length(outline.heights[index], units) if len(set(outline.heights)) > 1 else wording.NOTHING,
            wording.NOTHING if is_first else turn if side.turn else "Straight on",
            wording.NOTHING if placed else "; ".join(gates) or wording.NOTHING,
            f"{placed.posts[0].number} to {placed.posts[-1].number}" if placed else wording.NOTHING,
            spacings(placed.posts, placed.bays, units) if placed else wording.NOTHING,
        ]

    outline = plan.outline
    header = ["Side", "Length", "Height", "Turn", "Gates", "Posts", "Center to center, in order"]
    return blocks.without_empty_columns(header, map(row, range(len(outline.sides))), "llllLlL")


def plan_posts(plan: Plan, units: Units) -> list[Json | None]:
    """The blocks that list what each of a plan's posts carries, side by side."""
    rows = [
        row
        for side in plan.sides
        for row in ([f"Side {side.number}, from its first post"], *post_rows(side.posts, side.bays, units))
    ]
    about = f"{len(plan.posts):,} posts. One that two sides share is listed on both."
    return [blocks.text(about), *post_table(rows)]


def plan_wind(result: PlanResult, side: str) -> Json | None:
    """The wind on a plan's windiest side. Its two ends can differ, so it has no drawing of a symmetric run."""
    answer = result.answer
    about = f"This is the wind on the {side} that takes the most, blowing from its worse end."
    return freeze_wind(answer.site, answer.job) | {"drawing": "", "about": about} if answer.site else None


def _wind_on_the_sides(result: PlanResult) -> list[Json]:
    if not result.answer.site:
        return []
    units = result.units
    rows = [
        [
            str(side.number),
            wording.length(side.wall_length, units),
            *(wording.length(each, units) if each else "None" for each in side.returns),
            wording.pressure(max(zone.wind.on_post for zone in side.zones), units, "up"),
        ]
        for side in result.layout.sides
    ]
    table = blocks.table(["Side", "Wall, B", "Return at start", "Return at end", "Peak wind, ASD"], rows, "lRRRR")
    return [blocks.part("Wind on each side", blocks.drawings(plan_drawing(result, with_wind=True), width=0.92), table)]
