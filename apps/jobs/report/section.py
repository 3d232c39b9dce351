"""What every sort of item prints, and what it hands to the rest of the report."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, field

from apps.catalog.entries import Finding
from apps.common import wording
from apps.engine.model.loads import Reactions
from apps.engine.model.results import CheckResult
from apps.engine.quantities.units import FORCE, MOMENT, Units
from apps.jobs.outcomes import Outcome
from apps.jobs.report import Json, blocks
from apps.jobs.report.criteria import Row
from apps.jobs.report.rounding import Roundings

STATED = wording.Verdict("Source's word", "partial")
_LOAD_CASES = {"dead": "Dead, D", "live": "Live, L", "snow": "Snow, S", "wind": "Wind, 0.6 W", "guard": "Guard, L"}


@dataclass
class Section:
    """One item's share of a report."""

    content: Json  # What the template prints for it.
    criteria: list[Row]
    combinations: list[Row]
    governing: str | None  # The key of the check that governs.
    results: Sequence[Outcome] = field(default_factory=list)  # Their products' findings are printed at the back.
    framing_findings: Sequence[Finding] = field(default_factory=list)  # And these, under a name of their own.


def common_content(outcome: Outcome, name: str, label: str) -> Json:
    """The content that every item has. What a sort of item does not fill in stays empty, and is not printed."""
    notes, (governing, ratio) = outcome.notes, outcome.governed_by
    lists = (
        "inputs", "opening", "checks", "figures", "parts", "bases",
        "product_data", "test_data", "working", "conditions", "schedule", "installation",
    )  # fmt: skip
    return {key: [] for key in lists} | {
        "name": name,
        "label": label,
        "job": outcome.brief,
        "status": outcome.status,
        "verdict": blocks.verdict(outcome.verdict),
        "caveats": [asdict(verdict) for verdict in outcome.verdicts if verdict.caveat],
        "headline": outcome.headline,
        "governing": governing or wording.NOTHING,
        "ratio": wording.ratio(ratio),
        "drawing": "",
        "wind": None,
        "limits": None,
        "why_bases_differ": [note.text for note in notes if note.kind == "difference"],
        "notes": [{"kind": n.kind, "text": n.text} for n in notes if n.kind not in ("difference", "not_rated")],
        "open_points": [finding.title for finding in outcome.findings if finding.kind == "open_point"],
        "left_out": list(outcome.left_out.values()),
        "says_left_out": len(outcome.unchecked) > len(outcome.shown.incomplete),  # Or else its verdicts say it all.
        "makers_parts": list(dict.fromkeys(row.item for row in outcome.materials if row.part.startswith("maker-"))),
        "materials": [wording.material_row(line, outcome.units) for line in outcome.materials],
    }


def freeze_check(check: CheckResult, units: Units, roundings: Roundings, *, governs: bool) -> Json:
    """A row of the table of checks. What rests on a source's word shows no capacity, and is not called a pass."""
    is_stated = check.is_stated and check.ok

    kind = check.dimension
    capacity = wording.amount(check.capacity, kind, units, roundings.of_capacity(check.capacity, kind))
    return {
        "title": check.title,
        "compares": check.mode if check.mode != check.title else "",
        "reference": check.reference,
        "demand": wording.amount(check.demand, kind, units, roundings.of(check.demand, kind)),
        "capacity": "Not calculated" if is_stated else capacity,
        "ratio": wording.ratio(check.ratio),
        "bar": check.ratio and min(check.ratio, 1.0),
        "ok": check.ok,
        "verdict": blocks.verdict(STATED if is_stated else wording.check_verdict(check.ok)),
        "governs": governs,
    }


def reactions_part(reactions: Reactions, units: Units, lead_in: str) -> list[Json]:
    """The table of base reactions, as a list of one part, or of none if there are no reactions."""
    columns = {"Vertical": ("vertical", FORCE), "Shear": ("shear", FORCE), "Moment": ("moment", MOMENT)}
    columns = {title: each for title, each in columns.items() if any(getattr(r, each[0]) for r in reactions)}
    rows = [
        [
            reaction.support,
            _LOAD_CASES[reaction.case],
            *(wording.amount(getattr(reaction, name) or None, kind, units, "up") for name, kind in columns.values()),
        ]
        for reaction in reactions
    ]
    table = blocks.table(["Support", "Load case", *columns], rows, "LL" + "R" * len(columns))
    note = "Reactions are at allowable stress level, for each load case by itself, and are rounded up."
    return [blocks.part("Base reactions", blocks.text(lead_in), table, blocks.footnote(note))] if table else []


def add_reactions(roundings: Roundings, reactions: Reactions) -> None:
    """Has the working round each reaction up, as its table does."""
    for reaction in reactions:
        roundings.add(reaction.vertical, FORCE, "up")
        roundings.add(reaction.shear, FORCE, "up")
        roundings.add(reaction.moment, MOMENT, "up")
