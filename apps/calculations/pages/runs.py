"""A run of a given length as every page puts it: its layout first, and then the one even spacing that would do."""

from dataclasses import dataclass
from functools import partial

from apps.calculations import drawings
from apps.calculations.answers import Result
from apps.calculations.drawings.footings import footing_sections
from apps.calculations.layouts import LayoutResult
from apps.calculations.pages.links import question_link
from apps.calculations.pages.presenter import ProductPresenter
from apps.common import wording
from apps.engine.layout.runs import Layout
from apps.engine.quantities.units import Units
from apps.jobs.pages.forms import JobForm


@dataclass(frozen=True)
class Run:
    shown: ProductPresenter
    url: str  # Its layout's page.
    even_spacing: str
    check_url: str  # The check of that spacing.
    why_tighter: str  # Empty where the layout has no wider bay.


def run_of(result: Result, form: JobForm) -> Run | None:
    """It is None unless the result is a layout with posts."""
    shown = ProductPresenter(result, form)
    layout, one = shown.result.layout, shown.result.one_spacing
    if not (layout and layout.bays and one and one.largest_spacing):
        return None
    even = wording.to_build(one.largest_spacing, form.units)
    why = ""
    if max(bay.width for bay in layout.bays) > one.largest_spacing + 1e-6:
        why = "it must hold for a post with a full bay on each side, even in the strongest wind at the run's ends"
        why = why if layout.answer.site else "it must hold for any post with a full bay on each side"
    check_url = question_link(result.entry, "check", form, spacing=even)
    return Run(shown, question_link(result.entry, "layout", form), even, check_url, why)


def about_layout(result: Result, form: JobForm) -> dict[str, object]:
    """The drawings and the table of posts, for a result that has any."""
    if not (isinstance(result, LayoutResult) and result.layout.posts):
        return {}
    return _setting_out(result.layout, form.units) | {
        "drawing": drawings.at_both_widths(partial(drawings.layout_drawing, result)),
        "footing_sections": drawings.at_both_widths(partial(footing_sections, result)),
    }


def _setting_out(found: Layout, units: Units) -> dict[str, object]:
    widths = [wording.length(bay.width, units, "down") for bay in found.bays]
    posts = [
        (
            f"{number:,}, corner" if post.is_corner else f"{number:,}",
            wording.post_size(post),
            wording.length(post.position, units),
            width,
            f"{post.footing.mark}, {wording.depth(post.footing.depth, units)} deep" if post.footing else "Not designed",
        )
        for number, (post, width) in enumerate(zip(found.posts, [*widths, wording.NOTHING], strict=True), 1)
    ]
    return {"layout": found, "posts": posts, "has_sizes": "post_size" in found.answer.job}
