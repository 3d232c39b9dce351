"""A dataset's staff page: a draft's checks and preview, or a published version's history."""

from collections.abc import Callable
from functools import partial
from io import BytesIO
from typing import Any

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe

from apps.catalog import reviewing
from apps.catalog.previews import compare
from apps.common.drawing.svg import at_both_widths
from apps.datasets import drafts
from apps.datasets.curve_plot import curve_plot
from apps.datasets.forms import ExclusionForm, PublishForm, RestoreForm
from apps.datasets.models import Dataset, Original, Specimen
from apps.datasets.specimen_plot import specimen_plot
from apps.datasets.staff.access import staff_only
from apps.datasets.statistics import MEASURES, TOO_FEW, Statistics, outliers, statistics_of
from apps.engine.quantities.formatting import write_number, write_quantity

_SPECIMENS_A_PAGE = 200


@staff_only
@require_safe
def dataset(request: HttpRequest, pk: int) -> HttpResponse:
    return _page(request, pk, ExclusionForm(label_suffix=""))


def _page(request: HttpRequest, pk: int, exclusion: ExclusionForm) -> HttpResponse:
    shown = get_object_or_404(Dataset.objects.select_related("product", "lab_report"), pk=pk)
    kept = Original.objects.defer("content").filter(dataset=shown).first()
    context: dict[str, Any] = {"dataset": shown, "original": kept}
    if kept and kept.curves:
        excluded = set(shown.specimens.exclude(exclusion_reason="").values_list("label", flat=True))
        context["curves"] = at_both_widths(partial(curve_plot, kept.curves, excluded))
    if shown.status != Dataset.Status.DRAFT:
        versions = Dataset.objects.filter(series=shown.series).exclude(status=Dataset.Status.DRAFT)
        context |= {"versions": versions, **_specimens(request, list(shown.specimens.all()))}
        return render(request, "staff/published.html", context)
    review = reviewing.review(shown)
    comparisons = compare(review.before, review.after)
    context |= {
        "review": review,
        "moved": [comparison for comparison in comparisons if comparison.moves],
        "unmoved": [comparison for comparison in comparisons if not comparison.moves],
        "with_moved_checks": [comparison for comparison in comparisons if comparison.before and comparison.checks],
        "exclusion": exclusion,
        **_specimens(request, review.specimens),
    }
    return render(request, "staff/draft.html", context, status=400 if exclusion.errors else 200)


def _specimens(request: HttpRequest, specimens: list[Specimen]) -> dict[str, Any]:
    statistics, flagged = statistics_of(specimens), {specimen.pk for specimen in outliers(specimens)}
    page = Paginator(specimens, _SPECIMENS_A_PAGE).get_page(request.GET.get("page"))

    def written(value: float | None) -> str:
        return "–" if value is None else write_number(value, figures=5)

    summaries = [
        (
            MEASURES[name][0],
            found.count,
            [
                write_quantity(value, MEASURES[name][1], "us") if value is not None else "–"
                for value in (found.min, found.mean, found.max, found.std_dev, found.fifth_percentile)
            ],
        )
        for name, found in statistics.items()
    ]
    loads = statistics.get("ultimate_load")
    return {
        "summaries": summaries,
        "plot": _plot(specimens, loads) if loads else "",
        "too_few": TOO_FEW if loads and loads.fifth_percentile is None else "",
        "headings": [f"{MEASURES[name][0]} ({MEASURES[name][1].us})" for name in statistics],
        "page": page,
        "rows": [(s, s.pk in flagged, [written(getattr(s, name)) for name in statistics]) for s in page],
        "excluded": [specimen for specimen in specimens if specimen.exclusion_reason],
    }


def _plot(specimens: list[Specimen], loads: Statistics) -> str:
    counted = [specimen.ultimate_load for specimen in specimens if not specimen.exclusion_reason]
    excluded = [specimen.ultimate_load for specimen in specimens if specimen.exclusion_reason]
    title, marked = ("5% value", loads.fifth_percentile) if loads.fifth_percentile else ("Least", loads.min)
    return at_both_widths(partial(specimen_plot, counted, marked, "us", title=title, excluded=excluded))


def _act(request: HttpRequest, pk: int, form: forms.Form, action: Callable[[dict[str, Any]], str]) -> HttpResponse:
    get_object_or_404(Dataset, pk=pk)
    try:
        if not form.is_valid():
            raise drafts.DraftError("The form was not complete. Try again.")
        messages.success(request, action(form.cleaned_data))
    except drafts.DraftError as error:
        messages.error(request, str(error))
    return redirect("staff:dataset", pk) if Dataset.objects.filter(pk=pk).exists() else redirect("staff:home")


@staff_only
@require_POST
def exclude(request: HttpRequest, pk: int) -> HttpResponse:
    form = ExclusionForm(request.POST, label_suffix="")
    if form.is_valid():
        try:
            drafts.set_exclusion(pk, **form.cleaned_data, by=request.user.get_username())
        except drafts.DraftError as error:
            form.add_error("label", str(error))
        else:
            messages.success(request, f"Specimen {form.cleaned_data['label']} is excluded.")
            return redirect("staff:dataset", pk)
    return _page(request, pk, form)


@staff_only
@require_POST
def restore(request: HttpRequest, pk: int) -> HttpResponse:
    def action(data: dict[str, Any]) -> str:
        drafts.set_exclusion(pk, data["label"], "", "")
        return f"Specimen {data['label']} counts again."

    return _act(request, pk, RestoreForm(request.POST), action)


@staff_only
@require_POST
def publish(request: HttpRequest, pk: int) -> HttpResponse:
    def action(data: dict[str, Any]) -> str:
        published = reviewing.publish(pk, **data, by=request.user.get_username())
        product = published.product
        effect = f"Answers for {product} now use it." if product.is_live else f"{product} is not live yet."
        return f"Version {published.version} is published. {effect}"

    return _act(request, pk, PublishForm(request.POST), action)


@staff_only
@require_POST
def discard(request: HttpRequest, pk: int) -> HttpResponse:
    def action(data: dict[str, Any]) -> str:
        drafts.discard(pk)
        return "The draft is discarded."

    return _act(request, pk, forms.Form(request.POST), action)


@staff_only
@require_safe
def original(request: HttpRequest, pk: int) -> FileResponse:
    kept = get_object_or_404(Original, dataset=pk)
    return FileResponse(
        BytesIO(kept.content), as_attachment=True, filename=kept.name, content_type="application/octet-stream"
    )
