"""The sources' printed figures beside the engine's, worked afresh for each visit."""

import re
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from apps.calculations.comparisons import Comparison, compare_printed
from apps.catalog.cache import current_catalog
from apps.catalog.entries import Entry, Printed
from apps.common import wording
from apps.engine import VERSION
from apps.engine.model.jobs import declared_inputs
from apps.engine.quantities.formatting import Rounding, write_number
from apps.engine.quantities.parsing import QuantityError, parse_quantity
from apps.engine.solving.readings import HEADLINES
from apps.framing.pages.verification import code_lines
from apps.jobs.pages.address import link

_NUMBER_AND_UNIT = re.compile(r"[\d.,]+\s*(\D*)")


@dataclass(frozen=True)
class Line:
    comparison: Comparison
    published: str
    design: str


@dataclass(frozen=True)
class Case:
    """The figures that one place in a source prints for one job."""

    place: str
    job: str
    url: str
    lines: list[Line]


@dataclass(frozen=True)
class Product:
    entry: Entry
    tally: dict[str, int]
    answers: list[Case]  # With every figure that does not agree, or that a finding moves.
    working: list[Case]

    @property
    def working_count(self) -> int:
        return sum(len(case.lines) for case in self.working)


def page(request: HttpRequest) -> HttpResponse:
    """Shows, for every product, how far the engine agrees with what its sources print."""
    catalog = current_catalog()
    compared = {entry: compare_printed(entry) for entry in catalog.products.values()}
    context = {
        "products": [_product(entry, comparisons) for entry, comparisons in compared.items()],
        "tally": _tally(each for comparisons in compared.values() for each in comparisons),
        "code_lines": code_lines(),
        "engine": VERSION,
        "catalog": catalog.version,
    }
    return render(request, "comparisons/page.html", context)


def _tally(comparisons: Iterable[Comparison]) -> dict[str, int]:
    counts = Counter(each.agreement for each in comparisons)
    return {
        "all": counts.total(),
        "agrees": counts["agrees"],
        "cautious": counts["cautious"],
        "differs": counts["differs"],
    }


def _product(entry: Entry, comparisons: list[Comparison]) -> Product:
    def is_working(each: Comparison) -> bool:
        is_moved = _as_printed(each.design, each.printed) != _as_printed(each.published, each.printed)
        return each.printed.figure not in HEADLINES and each.agreement == "agrees" and not is_moved

    answers, working = [c for c in comparisons if not is_working(c)], [c for c in comparisons if is_working(c)]
    return Product(entry, _tally(comparisons), _cases(entry, answers), _cases(entry, working))


def _cases(entry: Entry, comparisons: list[Comparison]) -> list[Case]:
    cases: dict[tuple[str, str], Case] = {}
    for each in comparisons:
        printed = each.printed
        place = printed.locator if len(entry.sources) == 1 else f"{printed.source.title}: {printed.locator}"
        url = link(reverse("product", args=[entry.slug]), {"question": printed.question, **printed.inputs})
        if (place, url) not in cases:
            cases[place, url] = Case(place, _job(entry, printed), url, [])
        cases[place, url].lines.append(
            Line(each, _as_printed(each.published, printed), _as_printed(each.design, printed))
        )
    return list(cases.values())


def _job(entry: Entry, printed: Printed) -> str:
    return wording.job_as_given(printed.job, declared_inputs(entry.system.kind, "selector"), printed.inputs)


def _as_printed(value: float | None, printed: Printed) -> str:
    """In the source's own unit, so that the two can be compared at a glance."""
    if value is None:
        return "None"
    dimension = printed.reading.dimension
    unit, size = dimension.us, 1 / dimension.convert(1, "us")
    if found := _NUMBER_AND_UNIT.fullmatch(printed.text.strip()):
        with suppress(QuantityError):
            unit, size = found[1], parse_quantity(f"1 {found[1]}".strip(), dimension)
    rounding: Rounding = "down" if printed.figure.endswith("allowable") else "nearest"
    return f"{write_number(value / size, rounding)} {unit}".strip()
