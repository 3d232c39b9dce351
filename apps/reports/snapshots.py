"""A whole report: the snapshot that the template prints, and the contents that pages and the API read."""

import json
import unicodedata
from collections.abc import Iterator, Sequence

from rest_framework.exceptions import ValidationError

from apps.accounts.states import STATES
from apps.calculations.report.product import conditions
from apps.catalog.cache import Catalog
from apps.catalog.entries import Finding
from apps.common import wording
from apps.engine import VERSION
from apps.engine.model.inputs import InputError
from apps.engine.model.marks import marks_in_series
from apps.engine.quantities.formatting import significant
from apps.jobs.faults import faults_as_errors
from apps.jobs.items import ItemData
from apps.jobs.outcomes import Outcome
from apps.jobs.registry import ITEM_TYPES, mark_series, open_item
from apps.jobs.report import Json, criteria
from apps.jobs.report.references import References, standards_cited
from apps.jobs.report.section import Section
from apps.jobs.report.sheets import PAPERS
from apps.reports.orders import DECK_BYTES, DECK_STEPS, MAX_BYTES, MAX_STEPS, MOST_DECKS_IN_FULL, Order
from apps.reports.pdf.formats import FORMAT
from apps.reports.pdf.glyphs import REPLACEMENT, all_printable, printable
from apps.reports.permit_sets import freeze_permit_set

MOST_NAMED = 8
# What a permit set's appendix leaves out of an item, because its drawing sheets have it.
_ON_ITS_SHEETS: Json = {
    "drawing": "",
    **{name: [] for name in ("opening", "schedule", "installation", "conditions", "materials")},
}
# A PDF's fonts take about this much, and the rest of it is about four times the size of its snapshot.
_FONTS_KILOBYTES, _PDF_TO_SNAPSHOT = 150, 4


def freeze_package(
    order: Order, catalog: Catalog, named_site: Json | None = None, item_notes: Sequence[Sequence[str]] = ()
) -> tuple[Json, Json]:
    """Works out every item of an order, and gives (snapshot, contents). Raises ValidationError if it is too long.

    `named_site` is a project's record of the town on file that its loads come from, and `item_notes` is what it says
    of each item's inputs.
    """
    asked, adopted, references = order["items"], order["project"]["building_code"], References()
    is_permit_set, in_full = order["detail"] == "permit", order["detail"] == "full" or order.get("appendix", False)
    outcomes, sections, sheets = [], [], []
    for index, (item, series) in enumerate(zip(asked, mark_series(asked, catalog), strict=True)):
        try:
            with faults_as_errors(), marks_in_series(series):
                opened = open_item(item, catalog, order["units"]).under_code(adopted)
                outcome = opened.work(record=in_full)
                section = opened.section(outcome.shown, item["label"], references, in_full)
                if is_permit_set and outcome.shown.status == "ok":
                    drawn = opened.sheets(outcome.shown, section.content, PAPERS[order["paper"]])
                    sheets += [sheet | {"item": index + 1} for sheet in drawn]
        except InputError as error:
            raise ValidationError({"items": {str(index): error.errors}}) from None
        if outcome.shown is not outcome:  # The wind that was given is stated, although nothing checks it.
            section.criteria += criteria.site_criteria(outcome, outcome.declared)
        outcomes.append(outcome)
        sections.append(section)
    items = [section.content for section in sections]
    for content, texts in zip(items, item_notes, strict=False):
        content["notes"][:0] = [{"kind": "caution", "text": text} for text in texts]
    noted = [f"Item {number}: {text}" for number, texts in enumerate(item_notes, 1) for text in texts]
    decks = sum(item["question"] == "deck" for item in asked)
    instead = "Leave out the appendix" if is_permit_set else "Ask for a summary"
    _limit_working(items, MAX_STEPS + DECK_STEPS * min(decks, MOST_DECKS_IN_FULL), instead)
    products = list(_products(outcomes, sections, references))
    rows, cautions = criteria.merged_criteria([section.criteria for section in sections])
    source, site_cautions = criteria.named_site_source(named_site or {}, [outcome.job for outcome in outcomes])
    cautions += site_cautions
    common = {"format": FORMAT, "versions": {"engine": VERSION, "catalogue": catalog.version}}
    snapshot: Json = common | {
        "verdict": _worst([outcome.shown for outcome in outcomes]),
        "project": order["project"] | {"state": STATES.get(order["project"]["state"], "")},
        "options": {name: order[name] for name in ("detail", "paper", "units")},
        "criteria": [
            ["Method", "Allowable stress design (ASD)"],
            *criteria.adopted_code(adopted, rows),
            *rows,
            *([["Source of the loads", source]] if source else []),
            *(() if is_permit_set else references.editions()),
        ],
        "site_source": source,
        "combinations": criteria.merged_combinations([section.combinations for section in sections]),
        "cautions": cautions,
        "items": [item | _ON_ITS_SHEETS for item in items] if is_permit_set else items,
        "permit": freeze_permit_set(order, outcomes, sheets, references) if is_permit_set else None,
        "products": products,
        "standards": standards_cited(_clauses(items)),
        "references": references.rows(),
    }
    contents = common | {
        "verdict": _worst(outcomes),
        "items": [_in_contents(*each) for each in zip(asked, outcomes, sections, strict=True)],
        "warnings": [*_replacements(order), *cautions, *noted, *_about_the_site_plan(snapshot["permit"])],
    }
    _limit_size(snapshot, MAX_BYTES + DECK_BYTES * (decks if in_full else len(asked)))
    return all_printable(snapshot), contents


def kilobytes_to_store(snapshot: Json) -> int:
    """What a report will take with its PDF. That is made later, by a worker, when it is too late to refuse."""
    return _FONTS_KILOBYTES + (1 + _PDF_TO_SNAPSHOT) * len(json.dumps(snapshot)) // 1000


def _about_the_site_plan(permit: Json | None) -> list[str]:
    if not permit or permit["site_plan"]:
        return permit["site_plan"]["cautions"] if permit else []
    return (
        []
        if permit["has_survey"]
        else ["This set has no site plan and no survey. Most building departments ask for one."]
    )


def _worst(outcomes: Sequence[Outcome]) -> str:
    return next(status for status in ("fails", "not_rated", "ok") if any(each.status == status for each in outcomes))


def _limit_working(items: Sequence[Json], most: int, instead: str) -> None:
    steps = sum(row["kind"] == "step" for item in items for group in item["working"] for row in group["rows"])
    if steps > most:
        problem = f"These items take {steps:,} steps of working, and a full report holds up to {most:,}."
        raise ValidationError({"detail": [f"{problem} {instead}, or share them between two reports."]})


def _limit_size(snapshot: Json, most: int) -> None:
    if len(json.dumps(snapshot)) > most:
        raise ValidationError({"items": ["These items are too much for one report. Share them between two."]})


def _clauses(items: Sequence[Json]) -> Iterator[str]:
    for item in items:
        yield from (check["reference"] for check in item["checks"])
        yield from (value for _, value in (item["wind"] or {}).get("rows", ()))
        for group in item["working"]:
            yield from (each.get("clause", "") for each in (group, *group["rows"]))


def _products(outcomes: Sequence[Outcome], sections: Sequence[Section], references: References) -> Iterator[Json]:
    """What is said once of each product, and of wood framing, however many items use it."""
    results = [result for section in sections for result in section.results]
    for entry in dict.fromkeys(entry for outcome in outcomes for entry in outcome.entries):
        bearing = {finding.code for result in results if entry in result.entries for finding in result.findings}
        findings = [finding for finding in entry.findings if finding.code in bearing]
        yield _discussion(entry.name, findings, references) | {"by_others": conditions(entry, "by_others", references)}
    if framing := {finding.code: finding for section in sections for finding in section.framing_findings}:
        yield _discussion("Wood framing", list(framing.values()), references) | {"by_others": []}


def _discussion(name: str, findings: Sequence[Finding], references: References) -> Json:
    kinds = {"differences": "difference", "open_points": "open_point", "notes": "note"}
    return {"name": name} | {
        key: [_finding(finding, references) for finding in findings if finding.kind == kind]
        for key, kind in kinds.items()
    }


def _finding(finding: Finding, references: References) -> Json:
    texts = {name: getattr(finding, name) for name in ("title", "source_uses", "design_uses", "why")}
    return texts | {"where": references.cite(finding.source, finding.locator)}


def _in_contents(item: ItemData, outcome: Outcome, section: Section) -> Json:
    rests_on: list[Json] = [
        {
            "product": entry.slug,
            "name": entry.name,
            "fingerprint": entry.fingerprint,
            "quotations": entry.quotations,
            "datasets": [{"series": d.series, "version": d.version, "title": d.title} for d in entry.datasets],
        }
        for entry in outcome.entries
    ]
    of_products = {name: mark for entry in outcome.entries for name, mark in entry.system.other_data.items()}
    others = {**of_products, **ITEM_TYPES[item["question"]].other_data}.items()
    rests_on += [{"product": None, "name": name, "fingerprint": mark, "datasets": []} for name, mark in others]
    return {
        "product": item.get("product"),
        "question": item["question"],
        **{name: section.content[name] for name in ("name", "label", "job", "headline", "caveats")},
        "prescriptive": section.content.get("prescriptive", ""),
        "status": outcome.status,
        "verdict": outcome.verdict.word,
        "tone": outcome.verdict.tone,
        "unchecked": list(outcome.unchecked),
        "governing": section.governing,
        "ratio": (ratio := outcome.shown.governed_by[1]) and significant(ratio, "up"),
        "rests_on": rests_on,
        **{name: rests_on[0][name] for name in ("fingerprint", "datasets")},
        "open_points": list(_to_acknowledge(outcome, section)),
    }


def _to_acknowledge(outcome: Outcome, section: Section) -> Iterator[Json]:
    """What an engineer accepts by sealing: the open points that the report prints, and all that it leaves unchecked."""
    findings = [*section.framing_findings, *(finding for result in section.results for finding in result.findings)]
    for finding in dict.fromkeys(finding for finding in findings if finding.kind == "open_point"):
        yield {"code": finding.code, "title": finding.title, "text": finding.why}
    for key, sentence in zip(outcome.unchecked, section.content["left_out"], strict=True):
        is_verdict = key in outcome.shown.incomplete
        title = wording.INCOMPLETE[key].word if is_verdict else f"Not checked: {key.replace('_', ' ')}"
        yield {"code": f"unchecked-{key}", "title": title, "text": sentence}


def _replacements(order: Order) -> Iterator[str]:
    texts = {f"the project's “{name.replace('_', ' ')}”": text for name, text in order["project"].items()}
    texts |= {f"the label of item {number}": item["label"] for number, item in enumerate(order["items"], 1)}
    streets = {name: text for name, text in (order.get("site_plan") or {}).items() if name.endswith("street")}
    texts |= {f"the site plan's “{name.replace('_', ' ')}”": text for name, text in streets.items()}
    texts["the description of the change"] = order["change"]
    for place, text in texts.items():
        if lacking := list(dict.fromkeys(printable(text)[1])):
            named = ", ".join(map(_named, lacking[:MOST_NAMED])) + (" and more" if len(lacking) > MOST_NAMED else "")
            yield f"The PDF's fonts lack {named}, so {place} shows {REPLACEMENT} there."


def _named(cluster: str) -> str:
    code = f"U+{ord(cluster[0]):04X}"
    return code if unicodedata.category(cluster[0])[0] in "CM" else f"{cluster[:4]} ({code})"
