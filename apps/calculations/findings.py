"""Which of a product's findings bear on an answer.

A finding's `affects` names checks, shown where the bases differ in one; a figure of the answer; or one of these:
`end_zones`, `resultant`, `printed` (the source's figure is above the answer) or `nothing` (the product's page only).
"""

from apps.catalog.entries import Entry, Finding, Printed
from apps.engine.model.results import Answer, Note
from apps.engine.quantities.formatting import write_quantity
from apps.engine.quantities.units import PRESSURE


def findings_for(entry: Entry, answer: Answer, moved_checks: set[str], printed: Printed | None) -> list[Finding]:
    if answer.status == "not_rated":
        return []
    moved = moved_checks | {figure.key for figure in answer.figures}
    if printed and answer.allowable and (printed.reading.value or 0.0) > answer.allowable * (1 + 1e-9):
        moved.add("printed")
    if wall := answer.wall:
        if wall.rise:
            moved.add("resultant")
        if wall.lattice is None and any(cf > wall.solid_a for _, _, cf in wall.governing_c()):
            moved.add("end_zones")
    return [
        finding
        for finding in entry.findings
        if (not finding.affects or not moved.isdisjoint(finding.affects))
        and (not finding.when or all(answer.job.get(name) == choice for name, choice in finding.when.items()))
    ]


def why_wind_differs(design: Answer, published: Answer) -> list[Note]:
    if "exposure" not in design.job or not (design.load and published.load):
        return []
    ours, theirs = design.load, published.load
    if design.question == "allowable-wind-load":
        if design.max_wind_speed == published.max_wind_speed:
            return []
        uniform = worst = ""
    elif ours == theirs:
        return []
    else:
        uniform, worst = (
            f" ({write_quantity(wind.on_post, PRESSURE, design.job['units'])} ASD)" for wind in (theirs, ours)
        )
    raised = ", and lets it act a little higher on the posts" if ours.rise else ""
    text = (
        f"The published basis takes one average wind pressure along the whole run{uniform}. "
        f"The design basis takes the highest that ASCE 7 gives, which on a long run is at its ends{worst}{raised}."
    )
    return [Note("wind_bases", text, "difference")]
