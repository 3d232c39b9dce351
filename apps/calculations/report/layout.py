"""The section of a straight run: where each post stands, and what it carries."""

from collections.abc import Sequence
from itertools import groupby

from apps.calculations.drawings import layout_drawing
from apps.calculations.layouts import LayoutResult
from apps.calculations.report.bases import both_bases
from apps.calculations.report.product import product_section
from apps.calculations.report.setting_out import posts_by_sort, spacings
from apps.common import wording
from apps.engine.layout.parts import Placed, Post
from apps.engine.quantities.units import Units
from apps.jobs.report import Json, Rows, blocks
from apps.jobs.report.references import References
from apps.jobs.report.section import Section

POST_LOADS = "Loads on each post"
_POST_COLUMNS = ("Post", "Kind", "Size", "At", "Carries", "Wind", "Ratio", "Footing", "Next bay", "Its ratio")
_ABOUT_POSTS = (
    "Distances are to the posts' centers. “Carries” is the width whose load a post takes, and its wind is the mean "
    "over that width, at ASD level. Neighboring posts that are alike share a row."
)


def layout_section(result: LayoutResult, label: str, references: References, in_full: bool) -> Section:
    """The section of a straight run."""
    section, layout = run_section(result, label, references, in_full), result.layout
    if layout.posts:
        section.content["opening"].insert(0, blocks.part("Post layout", *setting_out(result)))
        saved = (layout.posts_at_one_spacing or 0) > len(layout.posts)
        beside = f"One spacing along the whole run would need {layout.posts_at_one_spacing} posts."
        loads = blocks.part(
            POST_LOADS,
            blocks.text(beside) if saved else None,
            blocks.drawings(layout_drawing(result), width=0.9),
            *post_table(post_rows(layout.posts, layout.bays, result.units)),
        )
        section.content["parts"].insert(0, loads)
    return section


def setting_out(result: LayoutResult) -> list[Json | None]:
    """A straight run's posts, for its installer."""
    posts, bays = result.layout.posts, result.layout.bays
    spaces = spacings(posts, bays, result.units)
    return [
        blocks.text(f"Set out {len(posts):,} posts from either end, center to center: {spaces}."),
        posts_by_sort(posts),
    ]


def run_section(result: LayoutResult, label: str, references: References, in_full: bool) -> Section:
    """What the section of any run holds, whether it is straight or turns corners."""
    one_spacing = result.one_spacing
    section = product_section(result, label, references, in_full, beside=[one_spacing])
    section.content["bases"] = both_bases(None, one_spacing, None)
    return section


def post_table(rows: Rows) -> list[Json | None]:
    return [blocks.without_empty_columns(_POST_COLUMNS, rows, "llllRRRRRR"), blocks.footnote(_ABOUT_POSTS)]


def post_rows(posts: Sequence[Post], bays: Sequence[Placed], units: Units) -> Rows:
    starting_at = {round(bay.position): bay for bay in bays}

    def cells(post: Post) -> tuple[str, ...]:
        bay = starting_at.get(round(post.position))
        no_bay = wording.NOTHING if post is posts[-1] else "Gate"
        return (
            post.title.removesuffix(" post"),
            wording.post_size(post),
            wording.length(post.width, units),
            wording.pressure(post.wind.on_post or None, units, "up"),
            wording.ratio(post.ratio),
            post.footing.mark if post.footing else wording.NOTHING,
            wording.length(bay.width, units) if bay else no_bay,
            wording.ratio(bay.ratio if bay else None),
        )

    rows = []
    for (kind, size, *alike), group in groupby(posts, cells):
        run = list(group)
        ends = [run[0], run[-1]][: len(run)]
        at = " to ".join(wording.length(post.position, units) for post in ends)
        rows.append([" to ".join(str(post.number) for post in ends), kind, size, at, *alike])
    return rows
