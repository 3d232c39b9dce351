"""The home page: describe a job, and see every product of its kind tried on it."""

from collections import ChainMap
from dataclasses import dataclass, replace

from django.http import HttpRequest, HttpResponse

from apps.calculations.answers import Result
from apps.calculations.pages import products
from apps.calculations.pages.forms import product_form
from apps.calculations.pages.holes import Holes
from apps.calculations.pages.links import compare_link, plan_link, question_link
from apps.calculations.pages.presenter import ProductPresenter
from apps.calculations.pages.runs import Run, run_of
from apps.calculations.selector import in_dealers_order, kind_of_all, select
from apps.catalog.cache import current_catalog
from apps.common import wording
from apps.engine.footings.inputs import FOOTING_DIAMETER
from apps.engine.model.inputs import AUTO
from apps.engine.model.results import Note
from apps.engine.systems import KINDS
from apps.jobs.pages.address import Address, link
from apps.jobs.pages.forms import JobForm
from apps.jobs.pages.live import Tab, respond
from apps.jobs.remedy_search import NEEDS_AN_ENGINEER

_ALARMING_DEPTH = 48.0
_PARTLY = {wording.GUARD_LOADS_ONLY: "for guard loads only", wording.FOOTINGS_NOT_DESIGNED: "above ground only"}


@dataclass(frozen=True)
class Card:
    shown: ProductPresenter
    url: str
    plan_url: str
    holes: Holes | None
    run: Run | None


def selector(request: HttpRequest) -> HttpResponse:
    """Shows a card for each product of one kind, the best first."""
    catalog, address = current_catalog(), Address(request.GET)
    stocked = [key for key in KINDS if catalog.of_kind(key)]
    if not stocked:
        return products.catalog(request)
    key = address.choice("kind", KINDS) or stocked[0]
    kind = kind_of_all(key, catalog.of_kind(key))
    form = product_form(address, kind, "selector", {"kind": kind.key})
    results = form.answer(lambda typed: in_dealers_order(select(catalog, key, typed, lay_out=True)))
    tabs = [
        Tab(
            other.title,
            link(request.path, form.state if other.key == key else {"kind": other.key} | form.site_parameters),
            other.key == key,
        )
        for other in (KINDS[each] for each in stocked)
    ]
    context: dict[str, object] = {"kind": kind, "tabs": tabs}
    if results:
        shown = [ProductPresenter(result, form) for result in results]
        # The holes are explained once, where they first look alarming. Each product's own page has the same for it.
        dug = [(each, each.piers.footings) for each in shown if each.piers and not each.result.is_impractical]
        explained = next((each for each, piers in dug if each.is_deep and (piers.depth or 0) > _ALARMING_DEPTH), None)
        # A spacing that is checked along a run has that run's layout ahead of it.
        is_checked = {"length", "spacing"} <= form.typed.keys()
        runs = select(catalog, key, products.without_spacing(form.typed), lay_out=True) if is_checked else results
        by_product = {each.entry.slug: each for each in runs}
        context |= {
            "cards": [_card(each, by_product[each.entry.slug], form, each is explained) for each in shown],
            "presenters": shown,
            "notes": _notes_for_all(shown),
            "compare_url": compare_link(kind, form),
            "job": _shared_job(results, form),
            "tally": _tally([each.verdict for each in shown]),
            "last_resort": NEEDS_AN_ENGINEER if all(map(_is_hopeless, shown)) and len(shown) > 1 else "",
            "summary": shown[0].summary if shown[0].passes else "No product works",
        }
    elif results is None:
        context["untried"] = [(entry, question_link(entry, "allowable-span", form)) for entry in catalog.of_kind(key)]
    else:
        context["summary"] = "No products of this kind"
    return respond(request, "selector", form, context)


def _is_hopeless(shown: ProductPresenter) -> bool:
    return (not shown.passes or shown.result.is_impractical) and not shown.advice.sentences


def _shared_job(results: list[Result], form: JobForm) -> list[tuple[str, str]]:
    """The inputs that every product has, or that were typed. Each card has its own post and its own footing."""
    job = ChainMap(*(result.job for result in results))
    shared = {field.name for field in KINDS[results[0].entry.system.kind.key].inputs}
    own = {field.name for result in results for field in result.entry.system.kind.inputs} - shared - form.typed.keys()
    if form.typed.get(FOOTING_DIAMETER.name, "").lower() == AUTO:
        own.add(FOOTING_DIAMETER.name)
    return wording.job_inputs(dict(job), {name: field for name, field in form.declared.items() if name not in own})


def _notes_for_all(shown: list[ProductPresenter]) -> list[Note]:
    """The notes that hold for every product. The rest are on each product's own page."""
    first, *rest = (each.notes.get("note", []) for each in shown)
    return [note for note in first if all(note in notes for notes in rest)]


def _card(shown: ProductPresenter, run: Result, form: JobForm, is_explained: bool) -> Card:
    entry = shown.entry
    # Laying the run out again for each way to a shallower hole would slow every keystroke.
    holes = replace(shown.holes, footings_for=None) if is_explained and shown.holes else None
    return Card(
        shown,
        question_link(entry, "layout" if shown.result.layout else shown.answer.question, form),
        plan_link(entry, form) if shown.passes and not shown.result.is_impractical else "",
        holes,
        run_of(run, form),
    )


def _tally(verdicts: list[wording.Verdict]) -> str:
    """Counts as working only what has passed every load and can be built."""
    total, working = len(verdicts), verdicts.count(wording.WORKS)
    if total == 1:
        return "One product was checked"
    for verdict, how in _PARTLY.items():
        if (partly := verdicts.count(verdict)) and not working:
            return f"{partly} of {total} products {'passes' if partly == 1 else 'pass'} {how}"
    return f"{working or 'None'} of {total} products {'works' if working < 2 else 'work'}"
