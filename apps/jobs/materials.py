"""A job's materials as a CSV file."""

from collections.abc import Sequence

from django.http import HttpResponse

from apps.common import wording
from apps.common.spreadsheets.writing import download, write_csv
from apps.engine.model.inputs import InputError
from apps.engine.quantities.units import DISTANCE, LENGTH
from apps.jobs.outcomes import Outcome


def materials_csv(result: Outcome, noun: str, name: str, sizes: Sequence[float] = ()) -> HttpResponse:
    """The download. Each row has the verdict, so that "Guard loads only" stays with it. Raises InputError."""
    units, verdict = result.units, result.verdict.word
    if result.status != "ok":
        raise InputError({"format": [f"This {noun} does not work, so it has no materials to list."]})
    heading = ("Item", "Quantity", f"Length ({LENGTH.unit(units)})", "Length on a tape", f"Verdict of the {noun}")
    rows = [
        (line.item, line.quantity, line.length and round(LENGTH.convert(line.length, units), 2), written, verdict)
        for line in result.materials
        for written in wording.material_row(line, units)[2:]
    ]
    size = "x".join(f"{DISTANCE.convert(each, units):.4g}" for each in sizes)
    name += f"-{size}{DISTANCE.unit(units)}" if size else ""
    return download(write_csv([heading, *rows]), f"{name}-materials.csv")
