"""The permit set: a few drawing sheets, whose scales are true."""

import random
import re

import pytest
from rest_framework.exceptions import ValidationError

from apps.reports.documents import document_for
from apps.reports.pdf.typesetter import make_pdf
from tests.reports.measuring import assert_drawn_to_scale
from tests.reports.support import (
    BOARD,
    DECK,
    DIVIDER,
    FAILING,
    FOUR_ITEMS,
    LAYOUT,
    PLAN,
    RAIL,
    Pdf,
    bookmarks,
    given,
    squeezed,
)

STAIRS = given(DECK, stair_side="front", stair_at="2 ft", railing="trex-transcend-rail")
LOT = {
    **{"lot_width": "80 ft", "lot_depth": "120 ft", "house_width": "44 ft", "house_depth": "30 ft"},
    **{"house_from_left": "15 ft", "house_from_front": "30 ft", "street": "Shore Road", "faces": "south"},
    "places": [{"item": 0, "wall": "rear", "along": "6 ft"}],
}
CONTRACTOR = {"contractor": "Test Decks #1 *LLC*", "contractor_license": "BC-1234", "contractor_phone": "555-0142"}
slow = pytest.mark.slow


@pytest.fixture
def permit_set(queued):
    def make(*items, **options):
        return Pdf(make_pdf(document_for(queued(*items, detail="permit", **options))).content)

    return make


def size_of(page):
    return tuple(round(float(side) / 72, 2) for side in page.mediabox[2:])


def times_said(pdf, words):
    return squeezed(pdf.text).count(squeezed(words))


@slow
@pytest.mark.parametrize(
    ("options", "size"),
    [({}, (11, 8.5)), ({"paper": "tabloid"}, (17, 11)), ({"paper": "a4", "units": "si"}, (11.69, 8.27))],
    ids=str,
)
def test_a_deck_with_stairs_has_five_sheets_whose_drawings_measure_true(permit_set, options, size):
    pdf = permit_set(STAIRS, **options)
    assert bookmarks(pdf.reader.outline) == [
        "Criteria and site plan",
        "Framing plan and schedule, Item 1: Deck",
        "Sections and elevation, Item 1: Deck",
        "Details and hardware, Item 1: Deck",
        "Construction notes, Item 1: Deck",
    ]
    assert [size_of(page) for page in pdf.reader.pages] == [size] * 5
    _, plan, views, details, _ = pdf.reader.pages
    assert_drawn_to_scale(plan, "Framing plan", 192, 144)
    assert_drawn_to_scale(views, "Section", 144, 96, 42)
    assert_drawn_to_scale(views, "Front elevation", 192, 96)
    assert_drawn_to_scale(views, "Stair section", 96, 12 * 11)
    assert_drawn_to_scale(details, "Ledger, in section", 9.25)
    assert_drawn_to_scale(details, "Guard post", 36)
    with pytest.raises(AssertionError):
        assert_drawn_to_scale(plan, "Framing plan", 193.3)


@slow
@pytest.mark.parametrize("paper", ["letter", "tabloid"])
def test_a_yard_has_three_sheets_whose_drawings_measure_true_and_show_no_pressure(permit_set, queued, paper):
    pdf = permit_set(PLAN, paper=paper)
    _, plan, sections = pdf.reader.pages
    assert_drawn_to_scale(plan, "Plan", 45 * 12, 10 * 12, 66 * 12)  # The second side has a 4 ft gate.
    assert_drawn_to_scale(sections, "Typical elevation", 72)
    assert_drawn_to_scale(sections, "Footing sections", 18)
    assert "psf" not in pdf.sheets[1]
    assert "4'-0\" gate" in pdf.sheets[1]


@slow
def test_each_other_item_has_one_sheet_to_scale(permit_set):
    pdf = permit_set(*FOUR_ITEMS)
    _, _, board, rail, run, divider = pdf.reader.pages
    assert "Items and their limits" in pdf.cover and "What was left out" in pdf.sheets[1]
    assert_drawn_to_scale(board, "Typical plan", 20)
    assert_drawn_to_scale(rail, "Typical elevation", 42)
    assert_drawn_to_scale(run, "Plan", 1200)
    assert_drawn_to_scale(divider, "Typical elevation", 72, 36)


@slow
def test_any_deck_with_stairs_keeps_to_five_sheets(permit_set):
    chance, counts = random.Random(25), []
    while len(counts) < 12:
        choices = {
            "width": ["12 ft", "18 ft", "32 ft"],
            "depth": ["7 ft", "12 ft", "20 ft"],
            "height": ["3 ft", "6 ft", "12 ft"],
            "attachment": ["ledger", "freestanding"],
            "stair_side": ["left", "front", "right"],
            "railing": ["wood-rail", "trex-transcend-rail", "trex-transcend-glass-rail"],
        }
        pdf = permit_set(given(STAIRS, **{name: chance.choice(each) for name, each in choices.items()}))
        counts += [] if "NOT FOR CONSTRUCTION" in pdf.cover else [len(pdf.sheets)]
    assert counts == [5] * 12


@slow
@pytest.mark.parametrize("item", [STAIRS, PLAN, LAYOUT, DIVIDER, RAIL, BOARD], ids=lambda item: item.get("product"))
def test_a_set_demands_all_that_the_full_report_does_and_keeps_its_cautions(permit_set, queued, item):
    pdf, [full] = permit_set(item), queued(item, detail="summary").snapshot.content["items"]
    said = [words for _, words in full["schedule"]] + full["left_out"] + [note["text"] for note in full["notes"]]
    said += [words.removesuffix(".").rpartition(": ")[2] for words, _ in full["installation"] + full["conditions"]]
    assert len(said) > 3
    assert [words for words in said if words not in pdf] == []
    assert all(title in pdf.cover for title in full["open_points"])


@slow
def test_the_criteria_are_said_once_and_a_missing_site_plan_is_named(permit_set):
    pdf = permit_set(STAIRS)
    assert [times_said(pdf, words) for words in ("115 mph", "C: open country", "50 psf, ASD")] == [1, 1, 1]
    assert "This set has no site plan and no survey." in pdf.cover
    assert "needs an engineer" in pdf.cover
    assert "They are not part of this set." in pdf.cover


@slow
@pytest.mark.parametrize("paper", ["letter", "tabloid"])
def test_the_site_plan_measures_true_and_a_breach_is_flagged(permit_set, queued, paper):
    options = {"site_plan": LOT | {"deck_rear_setback": "40 ft"}, "project": {"name": "Deck", **CONTRACTOR}}
    pdf = permit_set(STAIRS, paper=paper, **options)
    assert len(pdf.sheets) == 5
    assert_drawn_to_scale(pdf.reader.pages[0], "Site plan", 80 * 12, 120 * 12, 44 * 12, 16 * 12)
    assert "its edge is 6'-0\" from the wall's left end" in pdf.cover
    assert "Too close" in pdf.cover and "no site plan" not in pdf
    assert all(text in sheet for sheet in pdf.sheets for text in CONTRACTOR.values())
    [warning] = queued(STAIRS, detail="permit", **options).contents["warnings"]
    assert warning in pdf.cover


@slow
def test_a_set_says_what_a_crew_or_a_checker_would_otherwise_get_wrong(permit_set):
    bare = given(STAIRS, attachment="freestanding", height="5 ft", snow_load=None, frost_depth=None)
    pdf = permit_set(bare, project={"name": "Deck", "building_code": "2021 IRC"})
    assert all(f"{load} Not given, and not allowed for" in pdf.cover for load in ("Snow load", "Frost depth"))
    assert "The checks are to the edition below" in pdf.cover
    assert "September 2016" in pdf.cover, "The railing's evaluation report is old."
    assert "deep, filled with concrete" in pdf.sheets[1], "The end posts' piers are not pads."
    assert "The bottom riser is cut to 6 1/2" in pdf.sheets[2]  # 60 in over 8 risers, less a tread of 1 in.


@slow
def test_the_calculations_follow_as_an_appendix_that_repeats_no_sheet(permit_set):
    pdf = permit_set(STAIRS, appendix=True, paper="tabloid")
    assert [size_of(page) for page in pdf.reader.pages[4:6]] == [(17, 11), (8.5, 11)]
    titles = bookmarks(pdf.reader.outline)
    assert {"Appendix: calculations", "Checks", "Calculations", "References", "Revision history"} <= set(titles)
    assert times_said(pdf, "Each tip must pass right through the band joist.") == 1
    assert times_said(pdf, "Snow that drifts against the house") == 1
    assert "Open point: The sway load and the bracing rest on judgment." in pdf


@slow
def test_an_item_that_fails_has_no_sheet_and_every_sheet_says_so(permit_set):
    pdf = permit_set(FAILING, LAYOUT)
    assert len(pdf.sheets) == 2
    assert all("NOT FOR CONSTRUCTION" in sheet for sheet in pdf.sheets)
    assert "Do not build this item." in pdf.cover


@slow
def test_a_set_is_sealed_like_any_report(issued, seal):
    sealed = seal(issued(PLAN, detail="permit"))
    pdf = Pdf(sealed.file.content)
    assert "Digitally signed by Test Engineer" in pdf.cover
    assert all("Valid only with the digital signature of Test Engineer." in sheet for sheet in pdf.sheets)
    [field] = (each.get_object() for each in pdf.reader.pages[0]["/Annots"] if "/FT" in each.get_object())
    left, bottom, right, top = map(float, field["/Rect"])
    assert 600 < left < right < 766 and 74 < bottom < top < 586


@slow
@pytest.mark.parametrize("detail", ["permit", "summary"])
def test_a_name_that_ends_in_a_period_gets_no_second_one(queued, licensed, detail):
    licence = licensed("other", name="Test Engineer, P.E.").licences.get()
    pdf = Pdf(make_pdf(document_for(queued(detail=detail), licence)).content)
    assert "signature of Test Engineer, P.E. Verify" in pdf.cover
    assert "The signature is in the PDF file." in pdf.cover
    assert "Digitally signed" not in pdf, "This is the copy to sign, which nobody has signed yet."


@slow
@pytest.mark.parametrize("detail", ["permit", "summary"])
def test_no_two_items_share_a_footing_mark(queued, detail):
    items = [PLAN, given(DECK, railing=None, height="2 ft"), LAYOUT, STAIRS]
    text = Pdf(make_pdf(document_for(queued(*items, detail=detail))).content).text
    marks = set(re.findall(r"(?<![\w-])[FP]\d+\b", text))
    assert {mark[:2] for mark in marks} == {"F1", "P2", "F3", "P4"}
    assert {"F101", "P201", "F301", "P401"} <= marks and {len(mark) for mark in marks} == {4}


@pytest.mark.parametrize(
    ("options", "field"), [({"paper": "tabloid"}, "paper"), ({"detail": "summary", "appendix": True}, "appendix")]
)
def test_options_of_a_permit_set_are_refused_for_another_report(queued, options, field):
    with pytest.raises(ValidationError) as refusal:
        queued(**options)
    assert "permit set" in str(refusal.value.detail[field])
