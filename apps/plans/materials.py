"""A plan's materials as a CSV file."""

from django.http import HttpResponse

from apps.common import wording
from apps.common.spreadsheets.writing import download, write_csv
from apps.engine.model.inputs import InputError
from apps.engine.quantities.units import LENGTH
from apps.plans.results import PlanResult


def materials_csv(result: PlanResult) -> HttpResponse:
    """The download. Each row has the verdict, so that "Guard loads only" stays with it. Raises InputError."""
    units, verdict = result.units, result.verdict.word
    if result.status != "ok":
        raise InputError({"format": ["This plan does not work, so it has no materials to list."]})
    heading = ("Item", "Quantity", f"Length ({LENGTH.unit(units)})", "Length on a tape", "Verdict of the plan")
    rows = [
        (line.item, line.quantity, line.length and round(LENGTH.convert(line.length, units), 2), written, verdict)
        for line in result.materials
        for written in wording.material_row(line, units)[2:]
    ]
    return download(write_csv([heading, *rows]), f"{result.entry.slug}-materials.csv")
