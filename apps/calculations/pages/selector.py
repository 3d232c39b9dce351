"""The home page: describe a job, and see every product of its kind tried on it."""

from dataclasses import dataclass

from django.http import HttpRequest, HttpResponse
from django.urls import reverse

from apps.calculations.answers import Result
from apps.calculations.layouts import laid_out
from apps.calculations.pages.forms import product_form
from apps.calculations.pages.links import plan_link, question_link
from apps.calculations.pages.presenter import ProductPresenter
from apps.calculations.selector import in_dealers_order, select
from apps.catalog.cache import current_catalog
from apps.common import wording
from apps.engine.model.results import Note
from apps.engine.systems import KINDS
from apps.jobs.pages.address import Address, link
from apps.jobs.pages.forms import JobForm
from apps.jobs.pages.live import Tab, respond

_PARTLY = {wording.GUARD_LOADS_ONLY: "for guard loads only", wording.FOOTINGS_NOT_DESIGNED: "above ground only"}


@dataclass(frozen=True)
class Card:
    shown: ProductPresenter
    url: str
    plan_url: str


def selector(request: HttpRequest) -> HttpResponse:
    """Shows a card for each product of one kind, the best first."""
    catalog, address = current_catalog(), Address(request.GET)
    kind = KINDS[address.choice("kind", KINDS) or next(iter(KINDS))]
    form = product_form(address, kind, "selector", {"kind": kind.key})
    results = form.answer(lambda typed: in_dealers_order([*map(_along_its_run, select(catalog, kind.key, typed))]))
    tabs = [
        Tab(
            other.title,
            link(request.path, form.state if other is kind else {"kind": other.key} | form.site_parameters),
            other is kind,
        )
        for other in KINDS.values()
    ]
    context: dict[str, object] = {"kind": kind, "tabs": tabs, "products": catalog.of_kind(kind.key)}
    if results:
        shown = [ProductPresenter(result, form) for result in results]
        context |= {
            "cards": [_card(each, form) for each in shown],
            "notes": _notes_for_all(shown),
            "compare_url": link(reverse("compare"), {"kind": kind.key} | form.site_parameters),
            "job": wording.job_inputs(results[0].answer.job, form.declared),
            "tally": _tally([each.verdict for each in shown]),
            "summary": shown[0].summary if shown[0].passes else "No product works",
        }
    elif results is not None:
        context["summary"] = "No products of this kind"
    return respond(request, "selector", form, context)


def _along_its_run(result: Result) -> Result:
    """A run is built to its layout, which closes the posts up only at the ends, where the wind is worst."""
    answer = result.answer
    is_run = answer.question == "allowable-span" and "length" in answer.job and result.entry.system.has_layout
    return laid_out(result) if is_run and answer.status == "ok" and not result.is_impractical else result


def _notes_for_all(shown: list[ProductPresenter]) -> list[Note]:
    """The notes that hold for every product. The rest are on each product's own page."""
    first, *rest = (each.notes.get("note", []) for each in shown)
    return [note for note in first if all(note in notes for notes in rest)]


def _card(shown: ProductPresenter, form: JobForm) -> Card:
    entry = shown.entry
    return Card(
        shown,
        question_link(entry, "layout" if shown.result.layout else shown.answer.question, form),
        plan_link(entry, form) if shown.passes and not shown.result.is_impractical else "",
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
