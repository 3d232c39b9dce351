"""The datasets' replies."""

from collections.abc import Sequence
from operator import itemgetter
from typing import Any

from rest_framework import serializers

from apps.catalog.previews import compare
from apps.common.api import replies as r
from apps.common.api.replies import Reply
from apps.datasets.models import Dataset, Specimen
from apps.datasets.statistics import MEASURES, TOO_FEW, outliers, statistics_of
from apps.engine.model.lab import REPORTED, read_reported
from apps.engine.model.results import QUESTIONS, STATUSES
from apps.engine.quantities.formatting import Rounding
from apps.engine.quantities.units import LENGTH


class Detailed:
    """The subject of DATASET: a dataset with its specimens."""

    def __init__(self, dataset: Dataset, specimens: Sequence[Specimen]) -> None:
        self.dataset, self.statistics = dataset, statistics_of(specimens)
        self.loads = self.statistics.get("ultimate_load")
        flagged = {specimen.label for specimen in outliers(specimens)}
        self.specimens = [(specimen, specimen.label in flagged) for specimen in specimens]


_SUMMARY = Reply(
    "DatasetSummary",
    "One version of a series of tests.",
    id=r.integer(),
    product=r.text(source="product.slug"),
    series=r.text("Shared by every version of the same tests."),
    version=r.integer(),
    status=r.choice(Dataset.Status.values),
    title=r.text(),
    kind=r.choice(Dataset.Kind.values),
    role=r.text("The property of the product that these tests fill."),
    lab_report=r.text(source="lab_report.number"),
    laboratory=r.text(source="lab_report.laboratory"),
    tested_on=r.field(serializers.DateField, null=True),
    test_span=r.quantity(LENGTH, figures=r.INPUT_FIGURES, null=True),
    loading=r.choice(Dataset.Loading.values, source=lambda dataset: dataset.loading or None, null=True),
    published_at=r.field(serializers.DateTimeField, "It is null for tests that came with the catalog.", null=True),
    superseded_at=r.field(serializers.DateTimeField, null=True),
)
DATASET_PAGE = r.page_of(_SUMMARY, "DatasetPage", "A page of datasets.")


def _figure(name: str, about: str = "", rounding: Rounding = "nearest", *, null: bool = False) -> r.Field:
    """One figure of a subject that is (statistics, dimension)."""
    return r.measure(about, rounding, schema=r.QUANTITY, source=lambda of: (getattr(of[0], name), of[1]), null=null)


_MEASURE = Reply(
    "MeasureStatistics",
    "The statistics of one measure, over the specimens that are not excluded.",
    count=r.integer(source=lambda of: of[0].count),
    **{name: _figure(name) for name in ("min", "max", "mean")},
    std_dev=_figure("std_dev", "Of a sample.", null=True),
    variation=r.number("The standard deviation over the mean.", source=lambda of: of[0].variation, null=True),
    fifth_percentile=_figure(
        "fifth_percentile", "The 5% nonparametric value, given enough specimens.", "down", null=True
    ),
)


def _measure(name: str) -> r.Field:
    return r.one(
        _MEASURE, source=lambda of: (found := of.statistics.get(name)) and (found, MEASURES[name][1]), null=True
    )


_STATISTICS = Reply(
    "DatasetStatistics",
    "A measure that was not recorded is null.",
    count=r.integer("Specimens that are not excluded.", source=lambda of: of.loads.count if of.loads else 0),
    note=r.text(
        "Why there is no 5% value, where there is none.",
        source=lambda of: TOO_FEW if of.loads and of.loads.fifth_percentile is None else "",
    ),
    **{name: _measure(name) for name in MEASURES},
)
_SPECIMEN = Reply(
    "Specimen",
    "One test. An outlier still counts, unless a person has excluded it.",
    **r.within(
        itemgetter(0),
        {
            "label": r.text(),
            **{
                name: r.quantity(dimension, title, figures=6, null=name != "ultimate_load")
                for name, (title, dimension) in MEASURES.items()
            },
            "excluded": r.flag(source=lambda specimen: bool(specimen.exclusion_reason)),
            "exclusion_reason": r.text(),
        },
    ),
    outlier=r.flag(source=itemgetter(1)),
)
_REPORTED = Reply(
    "ReportedResults",
    "The lab's own results, where it gives no specimens.",
    **{name: r.quantity(dimension, source=itemgetter(name), null=True) for name, (_, dimension) in REPORTED.items()},
)
DATASET = Reply(
    "Dataset",
    "One version of a series of tests, with its specimens and statistics.",
    **r.within("dataset", {**_SUMMARY.fields, "remarks": r.text()}),
    reported=r.one(_REPORTED, source=lambda of: dict.fromkeys(REPORTED) | dict(read_reported(of.dataset.reported))),
    statistics=r.one(_STATISTICS, source=lambda of: of),
    specimens=r.many(_SPECIMEN),
)


def _side(name: str) -> r.Field:
    return r.measure(
        rounding="down", schema=r.QUANTITY, source=lambda move: (getattr(move, name), move.dimension), null=True
    )


def _texts_by_name(**given: Any) -> r.Schema:
    return serializers.DictField(child=serializers.CharField(), **given)


_MOVE = Reply(
    "Move",
    "An allowable as it is, and as it would be.",
    title=r.text(),
    before=_side("before"),
    after=_side("after"),
    change=r.number("As a fraction: -0.1 is 10% less.", null=True),
)
_COMPARISON = Reply(
    "PreviewedAnswer",
    "One question on the design basis, before and after publishing.",
    question=r.choice(QUESTIONS),
    inputs=r.field(_texts_by_name),
    moves=r.flag(),
    status_before=r.choice(
        STATUSES,
        "It is null if the product had no answers.",
        source=lambda of: of.before and of.before.status,
        null=True,
    ),
    status_after=r.choice(STATUSES, source="after.status"),
    governing=r.text(source="after.governing", null=True),
    allowable=r.one(_MOVE),
    checks=r.many(_MOVE, "Each check that moves, solved alone."),
)
# Its subject is (Detailed, Review).
DRAFT = Reply(
    "Draft",
    "A dataset that is not yet published, with its checks and the answers that it would move.",
    **r.within(itemgetter(0), DATASET.fields),
    **r.within(
        itemgetter(1),
        {
            "replaces": r.integer(
                "The dataset that it would supersede.", source=lambda of: of.replaces and of.replaces.pk, null=True
            ),
            "blockers": r.texts("Why it cannot be published."),
            "warnings": r.texts(),
            "notes": r.texts("How the files were read."),
            "still_needed": r.texts("Why the product could not be calculated with it."),
            "can_go_live": r.flag(),
            "answers": r.many(_COMPARISON, source=lambda of: compare(of.before, of.after)),
            "preview": r.text("Send this to publish. It lapses when the draft or the catalog changes.", source="token"),
        },
    ),
)
