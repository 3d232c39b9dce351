"""The datasets' replies, as the OpenAPI schema describes them."""

from rest_framework import serializers as s

from apps.datasets.models import Dataset as Model
from apps.datasets.statistics import MEASURES
from apps.engine.lab import REPORTED
from config.api.shapes import Field, Quantity, shape

_SUMMARY: dict[str, Field] = {
    "id": s.IntegerField(),
    "product": s.CharField(),
    "series": s.CharField(help_text="Shared by every version of the same tests."),
    "version": s.IntegerField(),
    "status": s.ChoiceField(Model.Status.values),
    "title": s.CharField(),
    "kind": s.ChoiceField(Model.Kind.values),
    "role": s.CharField(help_text="The property of the product that these tests fill."),
    "lab_report": s.CharField(),
    "laboratory": s.CharField(),
    "tested_on": s.DateField(allow_null=True),
    "test_span": Quantity(allow_null=True),
    "loading": s.ChoiceField(Model.Loading.values, allow_null=True),
    "published_at": s.DateTimeField(allow_null=True, help_text="Null if it came with the catalogue."),
    "superseded_at": s.DateTimeField(allow_null=True),
}
_Measure = shape(
    "MeasureStatistics",
    "Of one measure, over the specimens that are not excluded.",
    count=s.IntegerField(),
    min=Quantity(),
    max=Quantity(),
    mean=Quantity(),
    std_dev=Quantity(allow_null=True, help_text="Of a sample."),
    variation=s.FloatField(allow_null=True, help_text="The standard deviation over the mean."),
    fifth_percentile=Quantity(allow_null=True, help_text="The 5% nonparametric value, given enough specimens."),
)
_Statistics = shape(
    "DatasetStatistics",
    "A measure that was not recorded is null.",
    count=s.IntegerField(help_text="Specimens that are not excluded."),
    note=s.CharField(help_text="Why there is no 5% value, where there is none."),
    **{name: _Measure(allow_null=True) for name in MEASURES},
)
_Specimen = shape(
    "Specimen",
    "One test. An outlier still counts, unless a person has excluded it.",
    label=s.CharField(),
    **{name: Quantity(allow_null=name != "ultimate_load", help_text=title) for name, (title, _) in MEASURES.items()},
    outlier=s.BooleanField(),
    excluded=s.BooleanField(),
    exclusion_reason=s.CharField(),
)
_Reported = shape(
    "ReportedResults",
    "The lab's own results, where it gives no specimens.",
    **{name: Quantity(allow_null=True) for name in REPORTED},
)
_DETAIL: dict[str, Field] = _SUMMARY | {
    "remarks": s.CharField(),
    "reported": _Reported(),
    "statistics": _Statistics(),
    "specimens": _Specimen(many=True),
}

Dataset = shape("Dataset", "One version of a series of tests, with its specimens and statistics.", **_DETAIL)
DatasetPage = shape(
    "DatasetPage",
    "A page of datasets.",
    count=s.IntegerField(),
    next=s.URLField(allow_null=True),
    previous=s.URLField(allow_null=True),
    results=shape("DatasetSummary", "One version of a series of tests.", **_SUMMARY)(many=True),
)
