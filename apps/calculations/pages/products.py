"""The catalog, and a product's page with its three questions."""

from collections.abc import Mapping
from typing import Any, cast

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render

from apps.calculations import drawings
from apps.calculations.answers import Result, calculate
from apps.calculations.layouts import laid_out
from apps.calculations.pages.forms import product_form
from apps.calculations.pages.links import plan_link, question_link, question_tabs, selector_link
from apps.calculations.pages.presenter import ProductPresenter
from apps.calculations.pages.runs import about_layout, run_of
from apps.calculations.selector import is_built_as_a_run
from apps.catalog.cache import current_catalog
from apps.catalog.entries import Entry
from apps.common import wording
from apps.engine.model.results import QUESTIONS, Question
from apps.engine.quantities.units import Units
from apps.engine.systems import KINDS
from apps.jobs.pages.address import Address, link
from apps.jobs.pages.forms import JobForm
from apps.jobs.pages.live import respond, site_context
from apps.jobs.pages.site_memory import remembered_site
from apps.jobs.pages.wind_choice import is_optional
from apps.products.models import Condition


def catalog(request: HttpRequest) -> HttpResponse:
    """Lists the products by kind. It asks nothing, but passes the site on to the page that is opened next."""
    live, form = current_catalog(), JobForm(Address(request.GET), {})
    shelves = [
        (
            kind,
            link("", {"kind": kind.key} | form.site_parameters),
            [(entry, drawings.thumbnail(entry.system.key), limits(entry, form.units)) for entry in entries],
        )
        for kind in KINDS.values()
        if (entries := live.of_kind(kind.key))
    ]
    context = {"shelves": shelves} | site_context(request, form, remembered_site(request))
    return render(request, "calculations/catalog.html", context)


def product(request: HttpRequest, slug: str) -> HttpResponse:
    """Answers one of the three questions about a product."""
    entry, address = find_entry(slug), Address(request.GET)
    question = cast(Question, address.choice("question", QUESTIONS) or _likely_question(entry, address))
    form = product_form(address, entry.system.kind, question, {"question": question})
    result = form.answer(lambda typed: _answer(entry, question, typed, form.shows_steps))
    context = about_product(entry, question, form) | (about_result(result, form) if result else {})
    if result and result.layout:
        context["answer_template"] = "calculations/answers/layout.html"
    elif result and question == "check" and "length" in form.typed:
        context["run"] = run_of(_answer(entry, "allowable-span", without_spacing(form.typed), False), form)
    return respond(request, "product", form, context)


def _answer(entry: Entry, question: Question, typed: Mapping[str, str], record: bool) -> Result:
    """The largest spacing for a run of a given length is its layout, as it is in the selector."""
    result = calculate(entry, question, typed, record)
    return laid_out(result, record) if question == "allowable-span" and is_built_as_a_run(result) else result


def without_spacing(typed: Mapping[str, str]) -> dict[str, str]:
    """A check's inputs, less the spacing that it tries."""
    return {name: text for name, text in typed.items() if name != "spacing"}


def find_entry(slug: str) -> Entry:
    """The live product with this slug, or a 404."""
    if entry := current_catalog().products.get(slug):
        return entry
    raise Http404


def about_product(entry: Entry, question: str, form: JobForm) -> dict[str, Any]:
    """What every page about one product shows: its tabs, limits and conditions of use."""
    conditions = [
        (label, found)
        for category, label in Condition.Category.choices
        if (found := [condition for condition in entry.conditions if condition.category == category])
    ]
    return {
        "entry": entry,
        "tabs": question_tabs(entry, question, form),
        "limits": limits(entry, form.units),
        "conditions": conditions,
    }


def about_result(result: Result, form: JobForm) -> dict[str, Any]:
    """What a product's page shows of an answer. The chart takes many answers, so it comes only with the working."""
    shown = ProductPresenter(result, form)
    return (
        shown.context()
        | about_layout(shown.result, form)
        | {
            "run": run_of(result, form),
            "selector_url": selector_link(result.entry, form) if "item" in form.origin else "",
            "plan_url": plan_link(result.entry, form),
            "layout_url": question_link(result.entry, "layout", form) if shown.has_tighter_ends else "",
            "chart": drawings.span_chart(shown.result) if form.shows_steps else "",
        }
    )


def limits(entry: Entry, units: Units) -> list[tuple[str, str]]:
    """(title, value) for each bound of what a product's sources cover."""
    return [(limit.title, wording.figure(limit, units)) for limit in entry.system.limits(entry.specs["design"])]


def _likely_question(entry: Entry, address: Address) -> Question:
    """For an address that does not say: the question that its inputs fit, or the one that the product is known by."""
    system, windy = entry.system, address.has("wind_load", "wind_speed")
    if address.has(system.kind.unknown.name):
        return "allowable-wind-load" if system.rates_wind and not windy else "check"
    return "allowable-wind-load" if system.rates_wind and is_optional(system.kind) and not windy else "allowable-span"
