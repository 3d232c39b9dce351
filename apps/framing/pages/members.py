"""The page of each look-up, and of the table that builders know it by."""

from dataclasses import replace
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.urls import reverse

from apps.common import wording
from apps.common.limits.allowances import spend
from apps.engine import VERSION
from apps.engine.framing.lookups import LookUp
from apps.framing.lookups import LOOK_UPS, look_up
from apps.framing.pages.links import table_link, tabs
from apps.framing.pages.member_presenter import MemberPresenter
from apps.framing.sources import SOURCES
from apps.framing.tables import MemberCell, fill_table, read_table, table_inputs, table_size
from apps.jobs.pages.address import Address, link
from apps.jobs.pages.arrangement import MOST_FIRST
from apps.jobs.pages.forms import JobForm, usual_values
from apps.jobs.pages.live import Tab, respond
from apps.jobs.tables.api import downloads


def member(request: HttpRequest, key: str) -> HttpResponse:
    """Answers one look-up, with its checks and its working."""
    question = _find(key)
    declared, unknown = question.inputs, question.unknown
    fields = {name: replace(f, label=f"{f.label} to check") if f is unknown else f for name, f in declared.items()}
    first = [*usual_values(declared.values()), "snow_load"][:MOST_FIRST]
    form = JobForm(Address(request.GET), fields, starter=usual_values(declared.values()), first=first)
    context = _about(question, tabs(key, form)) | {"table_url": table_link(key, form)}
    if result := form.answer(lambda typed: look_up(key, typed, form.shows_steps)):
        context |= MemberPresenter(result, form).context()
    return respond(request, "member", form, context, "framing")


def table(request: HttpRequest, key: str) -> HttpResponse:
    """Shows a member's table, to print or download. Each figure leads to its own look-up."""
    question, declared = _find(key), table_inputs(key)
    first = [name for name, field in declared.items() if not field.advanced][:MOST_FIRST]
    form = JobForm(Address(request.GET), declared, starter=usual_values(declared.values()), first=first)
    context = _about(question, tabs(key, form, table_link))
    if job := form.answer(lambda typed: read_table(key, typed)):
        spend(request, "lookups", table_size(key) - 1)  # The page itself has been counted as one.
        context |= fill_table(key, job).context(lambda cell: _look_up(cell, form))
        context |= {"downloads": downloads(reverse("api-framing-table", args=[key]), form.typed), "version": VERSION}
    return respond(request, "table", form, context, "framing")


def _find(key: str) -> LookUp:
    if key not in LOOK_UPS:
        raise Http404
    return LOOK_UPS[key]


def _about(question: LookUp, links: list[Tab]) -> dict[str, Any]:
    return {"look_up": question, "tabs": links, "sources": SOURCES}


def _look_up(cell: MemberCell, form: JobForm) -> str:
    """The address of the look-up that a cell comes from."""
    job, inputs = cell.answer.job, cell.result.declared
    own = {name: wording.input_value(inputs[name], job) if inputs[name].dimension else job[name] for name in cell.typed}
    return link(reverse("framing-member", args=[cell.result.look_up.key]), own | form.state)
