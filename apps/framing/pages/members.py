"""The page of each look-up, and of the table that builders know it by."""

from dataclasses import replace
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.urls import reverse

from apps.common import wording
from apps.common.limits.allowances import spend
from apps.engine import VERSION
from apps.engine.framing.lookups import LookUp
from apps.engine.model.inputs import InputError
from apps.framing.lookups import LOOK_UPS, look_up
from apps.framing.pages.forms import MemberForm
from apps.framing.pages.links import member_link, table_link, tabs
from apps.framing.pages.member_presenter import MemberPresenter
from apps.framing.sources import SOURCES
from apps.framing.tables import MemberCell, fill_table, read_own, read_table, stepped_inputs, table_inputs, table_size
from apps.jobs.pages.address import Address, link
from apps.jobs.pages.arrangement import MOST_FIRST
from apps.jobs.pages.forms import JobForm, usual_values
from apps.jobs.pages.live import Tab, respond
from apps.jobs.pages.trial import in_place_of
from apps.jobs.tables.api import downloads


def member(request: HttpRequest, key: str) -> HttpResponse:
    """Answers one look-up, with its checks and its working."""
    question = _find(key)
    declared, unknown = question.inputs, question.unknown
    fields = {name: replace(f, label=f"{f.label} to check") if f is unknown else f for name, f in declared.items()}
    first = [*usual_values(declared.values()), "snow_load"][:MOST_FIRST]
    form = MemberForm(Address(request.GET), question, fields, first)
    context = _about(question, tabs(key, form)) | {"table_url": table_link(key, key, form)}
    if result := form.answer(lambda typed: look_up(key, typed, form.shows_steps)):
        context |= MemberPresenter(result, form).context()
    return respond(request, "member", form, context, "framing")


def table(request: HttpRequest, key: str) -> HttpResponse:
    """Shows a member's table, to print or download. Each figure leads to its own look-up."""
    question, declared = _find(key), table_inputs(key)
    first = [name for name, field in declared.items() if not field.advanced][:MOST_FIRST]
    form = MemberForm(Address(request.GET), question, declared, first)
    context = _about(question, tabs(key, form, table_link))
    given = {name: text for name, text in form.inputs.items() if name in stepped_inputs(key)}
    try:
        own = read_own(key, given, form.typed)
    except InputError as error:  # The form has no field to show these beside.
        own = {}
        form.address_problems += [f"{question.inputs[n].label}: {' '.join(why)}" for n, why in error.errors.items()]
        form.kept = {name: text for name, text in form.kept.items() if name not in error.errors}
    if job := form.answer(lambda typed: read_table(key, typed)):
        spend(request, "lookups", table_size(key, own) - 1)  # The page itself has been counted as one.
        found = fill_table(key, job, own)
        context |= found.context(lambda cell: _look_up(cell, form)) | {
            "downloads": downloads(reverse("api-framing-table", args=[key]), form.typed | given),
            "version": VERSION,
            "is_marked": any(cell.is_own for cell in found.cells),
            "job_url": member_link(key, key, form),
        }
    return respond(request, "table", form, context, "framing")


def _find(key: str) -> LookUp:
    if key not in LOOK_UPS:
        raise Http404
    return LOOK_UPS[key]


def _about(question: LookUp, links: list[Tab]) -> dict[str, Any]:
    return {"look_up": question, "tabs": links, "sources": SOURCES}


def _look_up(cell: MemberCell, form: JobForm) -> str:
    """A cell's look-up. Where that is not for the visitor's job it says so, and keeps the way back."""
    job, inputs = cell.answer.job, cell.result.declared
    own = {name: wording.input_value(inputs[name], job) if inputs[name].dimension else job[name] for name in cell.typed}
    # What the job has to check is no part of a cell, whose figure is the most that would pass.
    checked = {name: "" for name in stepped_inputs(cell.result.look_up.key) if name in form.inputs and name not in own}
    trial = {} if cell.is_own else in_place_of(form.inputs, own | checked, inputs, form.units, {})
    state = form.state | (own if cell.is_own else own | checked) | trial
    return link(reverse("framing-member", args=[cell.result.look_up.key]), state)
