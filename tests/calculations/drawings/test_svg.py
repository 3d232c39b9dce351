"""What holds for every drawing."""

import io
import json
from pathlib import Path

import pytest
import typst
from pypdf import PdfReader

from apps.datasets.specimen_plot import specimen_plot
from apps.reports import pdf
from apps.sites.exposures import exposure_picture
from tests.calculations.drawings.reading import Drawing
from tests.calculations.drawings.samples import every_drawing

pytestmark = pytest.mark.django_db


@pytest.fixture(scope="module")
def samples(shipped):
    return every_drawing(shipped)


def test_each_is_a_described_image_that_the_content_security_policy_allows(samples):
    for svg in samples:
        drawing = Drawing(svg)
        assert drawing.root.get("role") == "img"
        assert len(drawing.alternative) > 20
        for element in drawing.root.iter():
            assert element.tag.partition("}")[2] in {"svg", "rect", "circle", "polygon", "polyline", "path", "text"}
            assert {"id", "style", "class", "href"}.isdisjoint(element.attrib)
        assert len(svg) < 40_000


def test_typst_sets_every_label_in_the_reports_own_font(samples):
    source = b'#for svg in json(bytes(sys.inputs.all)) { page(image(bytes(svg), format: "svg")) }'
    inputs = {"all": json.dumps(samples)}
    fonts = [Path(pdf.__file__).parent / "fonts"]
    document = typst.compile(source, sys_inputs=inputs, font_paths=fonts, ignore_system_fonts=True)
    for page, svg in zip(PdfReader(io.BytesIO(document)).pages, samples, strict=True):
        printed = "".join(page.extract_text().split())
        assert [text for text in Drawing(svg).texts if "".join(text.split()) not in printed] == []
        assert all("Inter" in font["/BaseFont"] for font in page["/Resources"].get("/Font", {}).values())


def test_text_stays_text():
    drawing = Drawing(specimen_plot([900], 900, "us", title='<a href="x">&\x00\ud800'))
    assert '<a href="x">&  : 900 lbf' in drawing.texts
    assert '<a href="x">&' in drawing.alternative


def test_each_exposure_shows_its_own_ground():
    said = [Drawing(exposure_picture(letter)).alternative for letter in "BCD"]
    assert ["houses" in said[0], "open country" in said[1], "water" in said[2]] == [True] * 3
