"""The sheets as pictures, at one pixel to the point."""

import io
import json
import subprocess
import sys

import pytest
from PIL import Image, ImageOps

from apps.engine.working.recording import FORMULAS, Step
from apps.jobs.report.working import freeze_working
from apps.jobs.serializers import MAX_LABEL
from apps.projects.details import MAX_ADDRESS, MAX_NAME
from apps.reports.documents import document_for
from apps.reports.orders import MAX_ITEMS
from apps.reports.pdf.typesetter import make_pdf
from apps.reports.pdf.typesetting import FONTS, TEMPLATE, template_data
from tests.reports.support import DIVIDER, FAILING, FOUR_ITEMS, UNRATED, Pdf

pytestmark = pytest.mark.slow
SIDE, TOP, BOTTOM = 46, 50, 72
# In a process of its own, which gives Typst's memory back.
RASTERISE = """
import sys, typst
template, fonts, output = sys.argv[1:]
inputs = {"document": sys.stdin.read()}
typst.compile(template, output, font_paths=[fonts], ignore_system_fonts=True, sys_inputs=inputs, format="png", ppi=72)
"""


@pytest.fixture
def sheets_of(tmp_path):
    def rasterise(document):
        command = [sys.executable, "-c", RASTERISE, TEMPLATE, FONTS, tmp_path / "{0p}.png"]
        subprocess.run(command, input=json.dumps(template_data(document)).encode(), check=True)
        paths = sorted(tmp_path.glob("*.png"))
        return [ImageOps.invert(Image.open(io.BytesIO(path.read_bytes())).convert("L")) for path in paths]

    return rasterise


def assert_within_margins(sheets):
    for number, sheet in enumerate(sheets, 1):
        left, _, right, _ = sheet.getbbox()
        assert (left >= SIDE - 2, right <= sheet.width - SIDE + 2) == (True, True), f"Sheet {number}"
        above_title_block = (0, sheet.height - BOTTOM + 3, sheet.width, sheet.height - BOTTOM + 10)
        assert sheet.crop(above_title_block).getbbox() is None, f"Sheet {number}"


def filled(sheet):
    body = sheet.crop((0, TOP, sheet.width, sheet.height - BOTTOM))
    return body.getbbox()[3] / body.height


def destinations(outline):
    return [found for entry in outline for found in (destinations(entry) if isinstance(entry, list) else [entry])]


@pytest.mark.parametrize("options", [{}, {"paper": "a4", "units": "si"}, {"detail": "summary"}], ids=str)
def test_no_sheet_overflows_is_nearly_empty_or_ends_in_a_heading(queued, sheets_of, options):
    document = document_for(queued(*FOUR_ITEMS, **options))
    sheets = sheets_of(document)
    assert_within_margins(sheets)
    assert min(map(filled, sheets)) > 0.25
    reader = Pdf(make_pdf(document).content).reader
    for heading in destinations(reader.outline):
        sheet = sheets[reader.get_destination_page_number(heading)]
        below = sheet.crop((0, round(sheet.height - heading.top) + 28, sheet.width, sheet.height - BOTTOM))
        assert below.getbbox(), heading.title


def test_every_formula_fits_with_long_numbers(queued, sheets_of):
    steps = [
        Step("formula", f.title, f.symbol, f.clause, 98765.4, f.result, f, dict.fromkeys(f.dimensions, 12345678.9))
        for f in FORMULAS
    ]
    document = document_for(queued(paper="a4"))
    document["package"]["items"][0]["working"] = freeze_working(steps, "si")
    assert len(steps) > 80
    assert_within_margins(sheets_of(document))


def test_the_longest_request_keeps_its_cover_and_summary_to_a_sheet_each(queued, sheets_of):
    items = [item | {"label": "W" * MAX_LABEL} for item in (FAILING, UNRATED, DIVIDER, FAILING) * 5][:MAX_ITEMS]
    project = {"name": "W" * MAX_NAME, "address": "M" * MAX_ADDRESS, "prepared_for": "@" * MAX_NAME}
    document = document_for(queued(*items, detail="summary", project=project))
    assert_within_margins(sheets_of(document))
    pdf = Pdf(make_pdf(document).content)
    assert all(text in pdf.cover for text in (*project.values(), "Item 20,", "Design criteria", "Not sealed"))
    [summary] = [sheet for sheet in pdf.sheets if "PRODUCT AND JOB" in sheet]
    assert "A ratio is demand over capacity" in summary
