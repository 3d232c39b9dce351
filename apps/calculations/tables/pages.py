"""A product's tables, and products of one kind side by side."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.urls import reverse

from apps.calculations.pages.links import compare_link, question_link
from apps.calculations.pages.products import about_product, find_entry, limits
from apps.calculations.pages.table_form import TableForm, table_for
from apps.calculations.selector import kind_of_all
from apps.calculations.tables.axes import (
    BY,
    Grid,
    comparison_grid,
    product_grid,
    size_input,
    tables_of,
)
from apps.calculations.tables.table import MEASURED, ProductTable, fill
from apps.catalog.cache import current_catalog
from apps.catalog.entries import Entry
from apps.common.limits.allowances import spend
from apps.engine.model.jobs import declared_inputs
from apps.engine.model.kinds import taken_by
from apps.engine.systems import KINDS
from apps.jobs.pages.address import Address, link
from apps.jobs.pages.forms import JobForm
from apps.jobs.pages.live import Tab, respond
from apps.jobs.pages.wind_choice import ways_of_giving
from apps.jobs.tables.api import downloads
from apps.jobs.tables.records import cited_sources, versions_text


def table(request: HttpRequest, slug: str) -> HttpResponse:
    """The page of one product's span or load table."""
    entry, address = find_entry(slug), Address(request.GET)
    kind, offered = entry.system.kind, tables_of(entry.system)
    if not offered:
        raise Http404
    by = table_for(address, offered)
    form = TableForm(address, kind, {"by": by})
    context = about_product(entry, "table", form) | {"ways": _ways(request.path, offered, form)}
    if found := form.answer(lambda typed: _fill(request, product_grid(entry, by, typed, add_job=True))):
        others = kind_of_all(kind.key, current_catalog().of_kind(kind.key))
        context |= _shown(found, form) | {
            "measured": MEASURED[entry.system.span_measured],
            "sources": cited_sources(entry),
            "downloads": downloads(reverse("api-table", args=[slug]), {"by": by, **form.typed}),
            "comparison": compare_link(others, form, by=by),
            "job_url": question_link(entry, form.question, form),
        }
    return respond(request, "table", form, context, "tables")


def compare(request: HttpRequest) -> HttpResponse:
    """The page that sets the products of one kind side by side."""
    catalog, address = current_catalog(), Address(request.GET)
    by_kind = {key: [e for e in catalog.of_kind(key) if tables_of(e.system)] for key in KINDS}
    stocked = [key for key, entries in by_kind.items() if entries]
    if not stocked:
        raise Http404
    available = by_kind[key := address.choice("kind", stocked) or stocked[0]]
    entries, kind = _chosen(address, available), kind_of_all(key, available)
    # The table that suits the most products comes first.
    suited = [by for entry in entries for by in tables_of(entry.system)]
    offered = sorted(dict.fromkeys(suited), key=lambda by: -suited.count(by))
    by, size = table_for(address, offered), size_input(kind)
    usual_size = {size.name: size.example} if size else {}
    form = TableForm(address, kind, {"kind": kind.key, "by": by} | _listed(entries, available), is_comparison=True)
    context: dict[str, Any] = {
        "kind": kind,
        "tabs": [
            Tab(KINDS[k].title, link(request.path, {"kind": k} | form.carried((), ())), k == kind.key) for k in stocked
        ],
        "ways": _ways(request.path, offered, form),
        "products": [_product(request.path, entry, entries, available, form) for entry in entries],
        "left_out": [
            (e, _relisted(request.path, [*entries, e], available, form)) for e in available if e not in entries
        ],
    }
    chosen = kind_of_all(key, entries) if entries[1:] else entries[0].system.kind

    def grid(typed: dict[str, str]) -> Grid:
        return comparison_grid(entries, by, usual_size | taken_by(chosen, typed, kind), add_job=True)

    if found := form.answer(lambda typed: _fill(request, grid(typed))):
        job = form.carried(declared_inputs(kind, "selector"), ways_of_giving(kind, "selector"))
        context |= _shown(found, form) | {"job_url": link(reverse("home"), {"kind": kind.key} | job | form.origin)}
    return respond(request, "compare", form, context, "tables")


def _fill(request: HttpRequest, grid: Grid) -> ProductTable:
    spend(request, "lookups", grid.size - 1)  # The page itself has been counted as one.
    return fill(grid)


def _shown(found: ProductTable, form: TableForm) -> dict[str, Any]:
    return found.context(form.address_of) | {
        "versions": versions_text(current_catalog().version),
        "is_marked": form.has_whole_job and any(cell.is_own for cell in found.cells),
        "is_a_run": "length" in form.inputs and any(column.entry.system.has_layout for column in found.grid.columns),
    }


def _ways(path: str, offered: list[str], form: TableForm) -> list[Tab]:
    """The other tables of the same products, for the same job."""
    labels = dict(BY.choices)
    return [Tab(labels[by], link(path, form.state | {"by": by}), by == form.by) for by in offered]


def _chosen(address: Address, available: list[Entry]) -> list[Entry]:
    slugs = {slug.strip() for slug in address.text("products").split(",")} - {""}
    if not slugs <= {entry.slug for entry in available}:
        address.problems.append("It names a product that is not one of this kind's.")
    return [entry for entry in available if entry.slug in slugs] or available


def _listed(entries: list[Entry], available: list[Entry]) -> dict[str, str]:
    return {} if len(entries) == len(available) else {"products": ",".join(e.slug for e in available if e in entries)}


def _relisted(path: str, entries: list[Entry], available: list[Entry], form: JobForm) -> str:
    """The same comparison of other products, or their usual one if it suits none of them."""
    state = {name: text for name, text in form.state.items() if name != "products"}
    if not any(state["by"] in tables_of(entry.system) for entry in entries):
        del state["by"]
    return link(path, state | _listed(entries, available))


def _product(path: str, entry: Entry, entries: list[Entry], available: list[Entry], form: TableForm) -> dict[str, Any]:
    others = [other for other in entries if other is not entry]
    return {
        "entry": entry,
        "url": question_link(entry, form.question, form),
        "limits": limits(entry, form.units),
        "open_points": sum(finding.kind == "open_point" for finding in entry.findings),
        "without": _relisted(path, others, available, form) if others else "",
    }
