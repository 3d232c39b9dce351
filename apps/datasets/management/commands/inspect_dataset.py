import json
from argparse import ArgumentParser
from dataclasses import asdict
from typing import Any

from django.core.management import BaseCommand
from django.forms import model_to_dict

from apps.common.spreadsheets.commands import valid_form
from apps.datasets.checks import arrangement_warnings, specimen_warnings
from apps.datasets.management.arguments import add_file_arguments
from apps.datasets.reader.headings import LOADS
from apps.datasets.reading_form import ReadingForm
from apps.datasets.statistics import MEASURES, TOO_FEW, outliers, statistics_of


class Command(BaseCommand):
    help = "Prints the statistics of a lab's results or load curves as JSON, in lbf. It uses no database."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_file_arguments(parser)

    def handle(self, *args: Any, **options: Any) -> None:
        form = valid_form(ReadingForm, options, options["file"], "The file cannot be imported.")
        read, span = form.read, form.cleaned_data["test_span"]
        assert read
        statistics = statistics_of(read.specimens)
        arrangement = arrangement_warnings(
            read.specimens, span or read.stated_span, options["loading"], read.stated_span
        )
        too_few = [TOO_FEW] if statistics["ultimate_load"].fifth_percentile is None else []
        report = {
            "count": len(read.specimens),
            **{name: _rounded(asdict(found)) | {"unit": MEASURES[name][1].inner} for name, found in statistics.items()},
            "outliers": [specimen.label for specimen in outliers(read.specimens)],
            "warnings": read.warnings + arrangement + specimen_warnings(read.specimens),
            "notes": read.notes + too_few,
        }
        if read.curves:
            report["specimens"] = [_rounded(model_to_dict(each, ["label", *LOADS])) for each in read.specimens]
        self.stdout.write(json.dumps(report, indent=2, ensure_ascii=False))


def _rounded(values: dict[str, Any]) -> dict[str, Any]:
    return {name: float(f"{value:.9g}") if isinstance(value, float) else value for name, value in values.items()}
