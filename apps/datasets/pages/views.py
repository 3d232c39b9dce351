"""The public pages of lab results."""

from functools import lru_cache, partial
from typing import Any, NamedTuple

from django.core.paginator import Paginator
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from apps.catalog.cache import current_catalog
from apps.common.drawing.svg import at_both_widths
from apps.datasets.models import Dataset, Specimen
from apps.datasets.specimen_plot import specimen_plot
from apps.datasets.statistics import MEASURES, TOO_FEW, Statistics, outliers, statistics_of
from apps.engine.model import lab
from apps.engine.model.inputs import units_in
from apps.engine.quantities.formatting import Rounding, write_length, write_number, write_quantity
from apps.engine.quantities.units import FORCE, Dimension, Units
from apps.engine.systems.decking import allowable_test_load

PAGE_SIZE = 50
_HALF_A_PAGE = 520


class _ValueUsed(NamedTuple):
    title: str
    load: float
    how: str


def listing(request: HttpRequest) -> HttpResponse:
    datasets = (
        Dataset.objects.public()
        .published()
        .select_related("product", "lab_report")
        .annotate(counted=Count("specimens", filter=Q(specimens__exclusion_reason="")))
        .order_by("product__name", "series")
    )
    return render(
        request, "datasets/list.html", {"page": Paginator(datasets, PAGE_SIZE).get_page(request.GET.get("page"))}
    )


def detail(request: HttpRequest, id: int) -> HttpResponse:
    dataset = get_object_or_404(Dataset.objects.public().select_related("product", "lab_report__source"), pk=id)
    units = units_in(request.GET)
    versions = list(Dataset.objects.public().filter(series=dataset.series).order_by("-version"))
    context = {
        "dataset": dataset,
        "units": units,
        "test_span": dataset.test_span and write_length(dataset.test_span, units),
        "versions": versions,
        "current": next((each for each in versions if each.status == Dataset.Status.PUBLISHED), None),
    }
    context |= _summary(dataset, units, current_catalog().token)
    context |= _listed(dataset, request.GET.get("page"), units)
    return render(request, "datasets/detail.html", context)


@lru_cache(maxsize=32)
def _summary(dataset: Dataset, units: Units, catalog_token: str) -> dict[str, Any]:
    """Reads every specimen, which takes seconds for the largest files, so it is kept until the catalog changes."""
    specimens = list(dataset.specimens.all())
    counted = [specimen for specimen in specimens if not specimen.exclusion_reason]
    excluded = [specimen for specimen in specimens if specimen.exclusion_reason]
    statistics, used = statistics_of(specimens), _value_used(dataset, counted)
    plot = partial(
        specimen_plot,
        [specimen.ultimate_load for specimen in counted],
        used.load if used else None,
        units,
        title=used.title if used else "",
        excluded=[specimen.ultimate_load for specimen in excluded],
    )
    return {
        "used": used,
        "used_load": used and write_quantity(used.load, FORCE, units, "down"),
        "outliers": {specimen.pk for specimen in outliers(specimens)},
        "plot": at_both_widths(plot, _HALF_A_PAGE) if statistics else "",
        "statistics": [_statistics(name, found, units) for name, found in statistics.items()],
        "too_few": TOO_FEW if any(found.fifth_percentile is None for found in statistics.values()) else "",
        "excluded": [(each, write_quantity(each.ultimate_load, FORCE, units)) for each in excluded[:PAGE_SIZE]],
        "more_excluded": max(len(excluded) - PAGE_SIZE, 0),
    }


def _value_used(dataset: Dataset, counted: list[Specimen]) -> _ValueUsed | None:
    """The one load that the engine takes from a dataset. None where it gives properties and no load."""
    specimens = tuple(lab.Specimen(each.label, each.ultimate_load) for each in counted)
    reported = lab.read_reported(dataset.reported)
    results = lab.LabResults(dataset.lab_report.number, specimens=specimens, reported=reported)
    try:
        if dataset.kind == Dataset.Kind.BOARD_FLEXURE:
            how = "From the mean and the 5% value, each over its safety factor (AC174), before any end-use factor."
            return _ValueUsed("Allowable test load", allowable_test_load(results), how)
        weakest = results.weakest()
    except lab.DataError:
        return None
    title = "Least load held" if dataset.kind == Dataset.Kind.PROOF_LOAD else "Least ultimate load"
    return _ValueUsed(title, weakest.ultimate_load, f"Specimen {weakest.label}, before the safety factor.")


def _statistics(measure: str, found: Statistics, units: Units) -> tuple[str, list[str]]:
    write = partial(_number, dimension=MEASURES[measure][1], units=units)
    variation = "–" if found.variation is None else f"{found.variation:.1%}"
    figures = [write(value) for value in (found.min, found.mean, found.max, found.std_dev)]
    fifth = write(found.fifth_percentile, rounding="down")
    return _heading(measure, units), [f"{found.count:,}", *figures, variation, fifth]


def _listed(dataset: Dataset, number: str | None, units: Units) -> dict[str, Any]:
    page = Paginator(dataset.specimens.all(), PAGE_SIZE).get_page(number)
    measures = {name: kind for name, (_, kind) in MEASURES.items() if any(getattr(s, name) is not None for s in page)}
    # Specimens are stored as the lab recorded them. Converted, they would only seem more exact.
    figures = 6 if units == "us" else 4
    return {
        "page": page,
        "headings": [_heading(name, units) for name in measures],
        "rows": [
            (each, [_number(getattr(each, name), kind, units, figures=figures) for name, kind in measures.items()])
            for each in page
        ],
    }


def _heading(measure: str, units: Units) -> str:
    title, dimension = MEASURES[measure]
    return f"{title} ({dimension.unit(units)})"


def _number(
    value: float | None, dimension: Dimension, units: Units, rounding: Rounding = "nearest", figures: int = 4
) -> str:
    return "–" if value is None else write_number(dimension.convert(value, units), rounding, figures)
