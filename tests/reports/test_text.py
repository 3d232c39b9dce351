import random
import unicodedata

import pytest

from apps.reports import queue
from apps.reports.documents import document_for
from apps.reports.pdf.glyphs import REPLACEMENT, printable, repertoires
from apps.reports.pdf.typesetter import make_pdf
from tests.reports.support import BOARD, Pdf, order

MARKUP = [
    '#panic("x") #read("/etc/hostname") #set page(width: 1cm) ] } ) \\ $x^2$ *bold* _it_ `raw` @ref <label> // /* = h',
    "<script>alert(1)</script> <b>&amp;</b> ]]> {{ 7|add:7 }} {% debug %} %s {0}",
    '2x6 -> 4x4 "quoted" it\'s -- 1/2 ... fi (c)',
    "Café Müller Łódź Nguyễn Ελληνικά Русский Հայերեն ქართული",
]


def in_every_field(text):
    return order(BOARD | {"label": text[:80].strip()}, detail="summary") | {
        "project": {"name": text, "address": text, "prepared_for": text}
    }


def issue(client, body):
    report = client.post("/api/v1/reports/", body, content_type="application/json").json()
    queue.run(report["id"])
    return report, Pdf(client.get(f"/api/v1/reports/{report['id']}/pdf/").content)


@pytest.mark.parametrize("text", MARKUP, ids=["typst", "html", "typography", "scripts"])
def test_text_is_printed_as_it_was_typed(client, catalog, text):
    report, pdf = issue(client, in_every_field(text))
    assert report["warnings"] == []
    for before in ("summary", "Site", "Prepared for"):
        assert before + text in pdf.cover
    assert f"Trex Select 2x6 – {text[:80]}" in pdf.sheets[1]
    assert pdf.reader.metadata.title.endswith(text)
    assert {tuple(page.mediabox) for page in pdf.reader.pages} == {(0, 0, 612, 792)}
    for url in (report["page_url"], report["verification_url"], report["page_url"] + "revise/"):
        assert "<script>alert" not in client.get(url).text


def test_what_the_fonts_lack_is_visibly_replaced_and_the_requester_is_told(client, catalog):
    report, pdf = issue(client, order(BOARD | {"label": "a\u202eb"}, name="Deck 東京 🏠 end"))
    assert f"Deck {REPLACEMENT * 2} {REPLACEMENT} end" in pdf.cover
    name, label = report["warnings"]
    assert all(part in name for part in ("東 (U+6771)", "🏠 (U+1F3E0)", "project's “name”"))
    assert "U+202E" in label
    assert "\u202e" not in label
    assert "U+6771" in client.get(report["page_url"]).text
    assert report["project_name"] == "Deck 東京 🏠 end"


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("Cafe\u0301", "Café"),
        ("soft\u00adhyphen\ufeff", "softhyphen"),
        ("❤\ufe0f", "❤"),
        ("a\x07b\x7f", f"a{REPLACEMENT}b{REPLACEMENT}"),
        ("\ue000\uffff", REPLACEMENT * 2),
        ("x" + "\u0301" * 40, REPLACEMENT),
        ("שלום مرحبا", "שלום مرحبا"),
    ],
    ids=ascii,
)
def test_printable(typed, printed):
    assert printable(typed)[0] == printed


def test_all_that_is_let_through_can_be_typeset(queued):
    """Every character of the fonts, and a seeded jumble of them with accents and joiners."""
    characters = sorted(frozenset().union(*repertoires()))
    marks = [c for c in characters if unicodedata.category(c)[0] in "MC"]
    chance = random.Random(1)
    jumble = [chance.choice(characters) + "".join(chance.choices(marks, k=chance.randrange(3))) for _ in range(4000)]
    pieces = characters + jumble
    lines = [printable("".join(pieces[start : start + 100]))[0] for start in range(0, len(pieces), 100)]
    document = document_for(queued(detail="summary"))
    document["issue"]["revisions"] = [{"revision": "0", "date": "", "record": "", "note": line} for line in lines]
    document["package"]["products"] += [
        document["package"]["products"][0] | {"name": line, "by_others": [["In bold", ""]]} for line in lines
    ]
    assert make_pdf(document).content.startswith(b"%PDF")
