"""A fence's footings: a section through each type, and their schedule."""

from apps.calculations.answers import Result
from apps.calculations.drawings.footings import footing_sections
from apps.common import wording
from apps.engine.footings.piers import BULK_VOLUME
from apps.engine.quantities.formatting import write_quantity
from apps.jobs.report import Json, blocks


def footings_part(result: Result) -> list[Json]:
    """A list of one part, or of none if the item has no footings to build."""
    schedule = footing_schedule(result)
    return (
        [blocks.part("Footings", blocks.drawings(footing_sections(result), width=0.8), *schedule)] if schedule else []
    )


def footing_schedule(result: Result) -> list[Json | None]:
    answer, footings, units = result.answer, result.answer.footings, result.units
    if answer.status != "ok" or not footings or not footings.types:
        return []
    rows = [
        [each.mark, f"{each.count:,}" if answer.posts else "Each", *wording.footing_row(each, units), f"{each.bags:,}"]
        for each in footings.types
    ]
    header = ["Type", "Posts", "Diameter", "Depth", "Post length", "Concrete in each", "80 lb bags in each"]
    total = None
    if answer.posts and footings.concrete:
        bulk = write_quantity(footings.concrete, BULK_VOLUME, units, "up", 3)
        total = blocks.footnote(f"Together they take {bulk} of concrete, or {footings.bags:,} bags, before any waste.")
    elif footings.missing:
        total = blocks.footnote(f"This leaves {wording.count(footings.missing, 'post')} with no footing.")
    return [blocks.table(header, rows, "lRRRRrr"), total]
