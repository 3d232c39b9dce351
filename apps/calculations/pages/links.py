"""Addresses that carry a form's job on to another page."""

from collections.abc import Collection, Mapping

from django.urls import reverse

from apps.catalog.entries import Entry
from apps.engine.layout.plan_inputs import plan_inputs
from apps.engine.model.inputs import Input
from apps.engine.model.jobs import declared_inputs
from apps.engine.model.system import Kind
from apps.engine.wind.inputs import PRESSURE_NAMES
from apps.jobs.pages.address import link
from apps.jobs.pages.forms import JobForm
from apps.jobs.pages.live import Tab
from apps.jobs.pages.wind_choice import ways_of_giving
from apps.plans.results import has_plans


def taken(
    form: JobForm, declared: Mapping[str, Input], ways: Collection[str], *, as_own: bool = False
) -> dict[str, str]:
    """What a product's own page takes of a job. The selector's may hold a choice that is only another product's."""
    inputs = form.inputs
    names = [name for name, field in declared.items() if name not in inputs or field.offers(inputs[name])]
    return form.carried(names, ways, as_own=as_own) | form.origin


def question_link(entry: Entry, question: str, form: JobForm, **changes: str) -> str:
    """The page that asks one question of a product about the form's job. The question may be `layout`.

    A change to nothing leaves that parameter out.
    """
    kind = entry.system.kind
    carried = taken(form, declared_inputs(kind, question), ways_of_giving(kind, question)) | changes
    if question == "allowable-wind-load":  # It has no field for a pressure, but keeps one that is in use.
        carried |= {name: text for name, text in (form.kept | form.typed).items() if name in PRESSURE_NAMES}
    carried = {name: text for name, text in carried.items() if text or name not in changes}
    if question == "layout":
        return link(reverse("layout", args=[entry.slug]), carried)
    return link(reverse("product", args=[entry.slug]), {"question": question} | carried)


def selector_link(entry: Entry, form: JobForm) -> str:
    """The page that tries every product of this one's kind on the form's job."""
    kind = entry.system.kind
    carried = form.carried(declared_inputs(kind, "selector"), ways_of_giving(kind, "selector"))
    return link(reverse("home"), {"kind": kind.key} | carried | form.origin)


def plan_link(entry: Entry, form: JobForm) -> str:
    """The page that plans several sides of a product, starting from the form's run. Empty for what has no sides."""
    if not has_plans(entry):
        return ""
    kind = entry.system.kind
    carried = taken(form, plan_inputs(kind), ways_of_giving(kind, "layout"))
    run = {"side1": form.texts["length"]} if "length" in form.texts else {}
    return link(reverse("plan"), carried | {"product": entry.slug} | run)


def table_link(entry: Entry, form: JobForm) -> str:
    """A product's tables, for the visitor's own job."""
    return link(reverse("table", args=[entry.slug]), _whole_job(entry.system.kind, form))


def compare_link(kind: Kind, form: JobForm, **more: str) -> str:
    """The products of a kind side by side, for the visitor's own job."""
    return link(reverse("compare"), {"kind": kind.key} | more | _whole_job(kind, form))


def _whole_job(kind: Kind, form: JobForm) -> dict[str, str]:
    return taken(form, declared_inputs(kind, "selector"), ways_of_giving(kind, "selector"), as_own=True)


def question_tabs(entry: Entry, current: str, form: JobForm) -> list[Tab]:
    """A tab for each thing that can be asked of a product. `current` is a question, `layout` or `table`."""
    system, noun = entry.system, entry.system.words.noun
    questions = (
        ("allowable-span", f"Largest {noun}", True),
        ("check", f"Check a {noun}", True),
        ("allowable-wind-load", "Largest wind", system.rates_wind),
        ("layout", "Post layout", system.has_layout),
    )
    tabs = [
        Tab(label, question_link(entry, question, form), question == current)
        for question, label, is_offered in questions
        if is_offered or question == current
    ]
    return [*tabs, Tab("Tables", table_link(entry, form), current == "table")]
