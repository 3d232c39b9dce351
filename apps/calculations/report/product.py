"""The section of an item that names one product."""

from collections.abc import Iterator, Sequence

from apps.calculations.answers import Result
from apps.calculations.drawings import product_drawing
from apps.calculations.report.bases import both_bases, each_check_alone
from apps.calculations.report.footings import footings_part
from apps.calculations.report.wind import freeze_wind
from apps.catalog.entries import Entry
from apps.common import wording
from apps.engine.model.results import Answer
from apps.engine.solving.questions import has_wind
from apps.engine.working.recording import Step
from apps.jobs.report import Json, Rows, criteria, evidence
from apps.jobs.report.references import References
from apps.jobs.report.rounding import Roundings
from apps.jobs.report.section import Section, add_reactions, common_content, freeze_check, reactions_part
from apps.jobs.report.working import AT_THE_ALLOWABLE, freeze_working

_WIND_AND_WEIGHT = ("D + 0.6 W", "Wind on the face, with the fence's own weight on its rails.")
_GATE_WEIGHT = ("D", "The weight of a gate's leaf on its post, with no wind.")
_FOR_THE_ATTACHMENT = "These are what the most heavily loaded post of each kind puts on whatever holds it."


def check_section(result: Result, label: str, references: References, in_full: bool) -> Section:
    """The section of a product that is checked at one spacing."""
    span, wind = result.allowable_span, result.allowable_wind
    section = product_section(result, label, references, in_full, beside=[span, *filter(None, [wind])])
    section.content["bases"] = both_bases(result, span, wind)
    if in_full and result.status != "not_rated":
        section.content["limits"] = each_check_alone(span, wind)
    return section


def product_section(
    result: Result, label: str, references: References, in_full: bool, beside: Sequence[Result] = ()
) -> Section:
    """What any product's section holds. `beside` has the other questions that it prints answers to."""
    entry, answer, job = result.entry, result.answer, result.job
    units, declared = job["units"], result.declared
    roundings = Roundings(each.answer for each in (result, *beside))
    add_reactions(roundings, answer.reactions)
    content: Json = common_content(result, entry.name, label) | {
        "about": " ".join([f"{entry.manufacturer}.", entry.summary, "Rests on", *map(references.cite, entry.sources)]),
        "inputs": criteria.own_inputs(job, declared, clear_span=entry.system.span_measured == "clear"),
        "drawing": "" if result.layout and not result.layout.posts else product_drawing(result),
        "opening": footings_part(result),
        "checks": [freeze_check(c, units, roundings, governs=c.key == answer.governing) for c in answer.checks],
        "figures": [[each.title, wording.figure(each, units)] for each in answer.figures if each.value is not None],
        "parts": reactions_part(answer.reactions, units, _FOR_THE_ATTACHMENT),
        "wind": answer.site and freeze_wind(answer.site, job),
        "conditions": conditions(entry, "limit", references),
        "schedule": [list(line) for line in answer.installation],
        "installation": conditions(entry, "installation", references) if answer.status == "ok" else [],
    }
    for_dealers = [note.text for note in result.notes if note.code == "customary_fence"]
    content["notes"] = [note for note in content["notes"] if note["text"] not in for_dealers]
    if in_full and answer.status != "not_rated":
        content["product_data"] = evidence.product_data(entry, units)
        content["test_data"] = evidence.lab_data(entry, units)
        content["working"] = freeze_working(_steps(result, beside), units, roundings)
    # Composite boards are rated by AC174, which both codes accept. Fences and dividers take their loads from the IBC.
    code = job.get("code") or entry.system.code or ("IBC" if entry.system.kind.takes_wind else "IBC or IRC")
    rows = [(criteria.GOVERNING_CODE, criteria.governing_code(code, job))]
    rows += criteria.site_criteria(result, declared)
    return Section(content, rows, list(combinations(entry, answer)), answer.governing, [result, *beside])


def conditions(entry: Entry, category: str, references: References) -> Rows:
    """A product's conditions of one category, each with where its source says so."""
    return [[c.text, references.cite(c.source, c.locator)] for c in entry.conditions if c.category == category]


def combinations(entry: Entry, answer: Answer) -> Iterator[criteria.Row]:
    """The load combinations that a product was checked for."""
    if not answer.checks:
        return
    # Boards that are given only snow are checked for the code's least live load as well.
    if "live_load" in answer.job or "snow_load" in answer.job:
        yield criteria.LIVE_ON_WOOD if entry.system.adds_dead_load else criteria.LIVE
    if "snow_load" in answer.job:
        yield criteria.SNOW_ON_WOOD if entry.system.adds_dead_load else criteria.SNOW
    if entry.system.kind.is_guard(answer.job):
        yield criteria.GUARD
    if has_wind(answer.job):
        yield _WIND_AND_WEIGHT if entry.system.adds_dead_load else criteria.WIND
    if any(check.key == "gate_weight" for check in answer.checks):
        yield _GATE_WEIGHT


def _steps(result: Result, beside: Sequence[Result]) -> list[Step]:
    steps = list(result.steps)
    shown = {step.title for step in steps if step.kind == "heading"}
    for other in beside:
        if other.steps and other.answer.question == "allowable-wind-load":
            why = "The job gives no wind load. What follows finds the most that it could take, and checks no site."
            steps += [AT_THE_ALLOWABLE, Step("text", why)]
            is_new = True
            for step in other.steps:
                is_new = step.title not in shown if step.kind == "heading" else is_new
                if is_new:
                    steps.append(step)
    return steps
