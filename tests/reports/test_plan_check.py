"""What a plan checker looks for, and would return a report without."""

import json
import re
from pathlib import Path

import pytest

from apps.jobs.report.references import standards_cited
from apps.reports import reviews
from apps.reports.contents import items_of
from apps.reports.documents import document_for
from apps.reports.models import Report
from apps.reports.pdf.formats import in_current_format
from apps.reports.pdf.typesetter import make_pdf
from tests.reports.support import BOARD, DIVIDER, LAYOUT, RAIL, SITE, Pdf, frozen, given, table_in

CALM_RAIL = RAIL | {"inputs": {"height": "42 in", "spacing": "6 ft"}}
SITED_DIVIDER = DIVIDER | {"inputs": {"height": "42 in", "spacing": "24 in", "use": "guard", "length": "12 ft", **SITE}}
FORMAT_ONE = json.loads((Path(__file__).parent / "formats" / "1.json").read_text("utf-8"))


def structure(node):
    """Every element of a tagged PDF."""
    node = node.get_object()
    if isinstance(node, list):
        return [found for child in node for found in structure(child)]
    return [node, *structure(node["/K"])] if isinstance(node, dict) and "/K" in node else []


def test_a_guard_with_no_wind_is_never_shown_as_working(issued):
    report = issued(CALM_RAIL)
    pdf = Pdf(report.file.content)
    assert "Guard loads only Item 1, Trex Transcend glass rail, has not been checked for wind" in pdf.cover
    assert "✓" not in pdf.cover
    assert "0.95 ! Guard loads only" in pdf.sheets[1]
    assert "This schedule does not allow for wind" in pdf
    assert "Not checked in item 1, Trex Transcend glass rail • Wind was not checked." in pdf
    at_the_allowable = pdf.text.partition("Wind checks, at the allowable pressure")[2]
    assert "ratio" in at_the_allowable
    assert "✓" not in at_the_allowable
    [item] = items_of(report)
    assert (item["status"], item["verdict"], item["tone"]) == ("ok", "Guard loads only", "partial")


def test_an_engineer_must_acknowledge_that_wind_was_not_checked(marked_issued):
    def titles(item):
        return [point.title for point in reviews.open_points(marked_issued(item))]

    assert [title for title in titles(CALM_RAIL) if title not in titles(RAIL)] == ["Guard loads only"]


def test_a_stored_guard_with_no_wind_is_not_shown_as_working_either():
    def without_wind(stored):
        headline = "Every check passes. No wind load was given, so none is checked."
        return stored | {"items": [stored["items"][0] | {"status": "ok", "headline": headline}]}

    [item] = items_of(Report(outline=without_wind(FORMAT_ONE["outline"])))
    assert (item["verdict"], item["unchecked"]) == ("Guard loads only", ["wind"])
    assert item["rests_on"][0]["fingerprint"] == item["fingerprint"]
    assert in_current_format(without_wind(FORMAT_ONE["snapshot"]))["items"][0]["verdict"]["tone"] == "partial"


def test_a_snapshot_of_format_one_is_printed_whole(queued):
    def texts(data, key=""):
        if isinstance(data, dict):
            return [text for name, value in data.items() for text in texts(value, name)]
        if isinstance(data, list):
            return [text for value in data for text in texts(value, key)]
        not_printed = ("math", "drawing", "kind", "status", "verdict", "detail", "paper", "units")
        return [data] if isinstance(data, str) and key not in not_printed else []

    snapshot = FORMAT_ONE["snapshot"]
    heads_no_list = "Test load of each specimen counted (0), with the least in bold:"
    pdf = Pdf(make_pdf(document_for(queued()) | {"package": snapshot}).content)
    printed = "".join(pdf.text.lower().split())
    # A paragraph may run over the foot of a sheet, so only its opening is looked for.
    assert [text for text in set(texts(snapshot)) if "".join(text[:60].lower().split()) not in printed] == [
        heads_no_list
    ]


def test_the_criteria_give_the_code_the_risk_category_and_each_sources_editions(queued):
    project = {"name": "Yard", "building_code": "2020 Minnesota Building Code"}
    report = queued(given(LAYOUT, risk_category="I", edition="7-16"), RAIL, project=project, detail="summary")
    criteria = dict(report.snapshot.content["criteria"])
    assert criteria["Adopted code, as given"].startswith("2020 Minnesota Building Code. The checks are to")
    assert criteria["Risk Category"] == "I (item 1)\nNot used, since the wind pressure was given (item 2)"
    assert criteria["Governing code"].splitlines() == [
        "International Building Code (IBC), 2018 or 2021 (item 1)",
        "International Residential Code (IRC), as cited from the 2021 edition (item 2)",
    ]
    editions = [value for label, value in criteria.items() if label.startswith("Source [")]
    assert len(editions) == 3
    assert "IRC 2018, NDS 2012, ADM 2015" in editions


def test_the_base_reactions_are_tabulated(queued):
    """The source's own case: 25 psf on 48 × 69 in is 575 lb, which acts 37.5 in up. A guard takes 200 lb at 42 in."""
    report = queued(given(DIVIDER, spacing="48 in", wind_load="25 psf"), detail="summary")
    table = table_in(frozen(report)["parts"], "Base reactions")
    rows = {row["Load case"]: [row["Shear"], row["Moment"]] for row in table}
    assert rows["Wind, 0.6 W"] == ["575 lbf", "21,570 lbf·in"]
    assert rows["Guard, L"] == ["200 lbf", "8,400 lbf·in"]


def test_the_load_combinations_name_the_items_that_were_checked_for_them(queued):
    rows = queued(BOARD, CALM_RAIL, DIVIDER, detail="summary").snapshot.content["combinations"]
    assert {name: items for name, _, items in rows} == {"L": "1", "S": "1", "L (guard)": "2, 3", "0.6 W": "3"}


def test_the_standards_cited_are_listed_with_their_editions(queued):
    editions = {name: cited for name, _, cited in queued(SITED_DIVIDER, RAIL).snapshot.content["standards"]}
    assert editions.items() >= {"ASCE 7": "ASCE 7-22", "NDS": "2018", "IBC": "2021", "IRC": "2021"}.items()
    assert "2010" in editions["ADM"]


@pytest.mark.parametrize(
    ("clause", "editions"),
    [("IBC 1807.3.2", "Not stated"), ("IBC 2021 1607.9", "2021"), ("IRC 2021 and 2024 R507.6", "2021, 2024")],
)
def test_a_clause_number_is_not_taken_for_an_edition(clause, editions):
    assert [row[2] for row in standards_cited([clause])] == [editions]


def test_the_sources_word_is_not_shown_as_a_check(queued):
    item = frozen(queued(RAIL))
    [check] = [check for check in item["checks"] if check["title"] == "Top rail under guard load"]
    assert (check["capacity"], check["verdict"]) == ("Not calculated", {"word": "Source's word", "tone": "partial"})
    [group] = [group for group in item["working"] if group["title"] == check["title"]]
    assert "comparison" not in [row["kind"] for row in group["rows"]]


def test_one_figure_has_one_rounding(queued):
    """The post's axial capacity is 7,308.9 lb and the allowable pressure 19.048 psf. Each is an allowable."""
    printed = json.dumps(frozen(queued(CALM_RAIL)), ensure_ascii=False)
    assert ("7,308 lbf" in printed, "7,309" in printed) == (True, False)
    assert ("19.04 psf" in printed, "19.05 psf" in printed) == (True, False)


def test_a_pressure_reads_the_same_in_the_tables_the_working_and_the_drawings(queued):
    """The end zone's is 40.318 psf, and the second post's mean is just over 36 psf. Each is a load."""
    printed = json.dumps(frozen(queued(LAYOUT)), ensure_ascii=False)
    assert set(re.findall(r"\b40\.[34]\d?(?!\d)(?=<| psf|\W{1,8}psf)", printed)) == {"40.32"}
    assert "p = 36.01 psf" in printed
    assert '"36.01 psf"' in printed


def test_the_guard_load_and_the_aluminum_checks_cite_their_own_clauses(queued):
    def cited(item):
        return {check["title"]: check["reference"] for check in frozen(queued(item, detail="summary"))["checks"]}

    divider, fence = cited(SITED_DIVIDER), cited(LAYOUT)
    assert any("1607.9.1.1" in clause for clause in divider.values())
    assert "F.4" not in divider["Base plate"]
    assert all(re.match(r"ADM 2010 [FGJ]\.\d", fence[title]) for title in ("Slat bending", "Post shear", "Slat screws"))


def test_no_standard_is_cited_without_an_edition(queued):
    snapshot = queued(RAIL, SITED_DIVIDER, LAYOUT).snapshot.content
    rows = [row for item in snapshot["items"] for group in item["working"] for row in (group, *group["rows"])]
    clauses = {row.get("clause", "") for row in rows}
    assert len([clause for clause in clauses if re.search("NDS|ADM", clause)]) > 20
    assert [clause for clause in clauses if re.search(r"(NDS|ADM)(?! 20\d\d)", clause)] == []


def test_the_glasss_infill_load_is_listed_as_left_out(queued):
    [product] = queued(RAIL, detail="summary").snapshot.content["products"]
    assert any("50 lb infill load" in text for text, _ in product["by_others"])


def test_the_wood_post_says_why_its_bending_takes_no_wet_factor(queued):
    [group] = [group for group in frozen(queued(RAIL))["working"] if group["title"] == "Post bending"]
    assert any("wet-service factor" in row["title"] for row in group["rows"] if row["kind"] == "text")


def test_the_fence_post_is_checked_for_local_buckling(queued):
    """Its flange alone allows 18,140 psi. The weighted average with the webs allows 21,130."""
    [group] = [group for group in frozen(queued(LAYOUT))["working"] if group["title"] == "Post bending"]
    [row] = [row for row in group["rows"] if row["kind"] == "comparison" and row["title"] == "Local buckling"]
    assert (row["capacity"], row["ok"]) == ("21,130 psi", True)


def test_the_slat_deflection_is_the_worst_bays_and_not_the_widest(queued):
    """The 60 in end bay: 5 × 1.6799 × 60⁴ / (384 × 594,500) = 0.4768 in. The widest bay's is 0.4367 in."""
    figures = dict(frozen(queued(LAYOUT, detail="summary"))["figures"])
    assert figures["Slat deflection (information only)"] == "0.4768 in"


def test_a_run_with_no_return_does_not_speak_of_one(queued):
    def labels(item):
        return [label for label, _ in frozen(queued(item, detail="summary"))["inputs"]]

    assert "Ends with a return" not in labels(LAYOUT)
    assert "Ends with a return" in labels(given(LAYOUT, return_length="12 ft"))


def test_the_summary_gives_the_base_height_and_the_use(queued):
    job = frozen(queued(given(SITED_DIVIDER, base_height="9 ft"), detail="summary"))["job"]
    assert "9 ft" in job
    assert "guard" in job


@pytest.mark.parametrize(("anchorage", "printed", "absent"), [("lag", "lag screws", "bolt"), ("bolt", "bolt", "lag")])
def test_a_job_carries_only_its_own_details_open_point(queued, anchorage, printed, absent):
    report = queued(given(DIVIDER, anchorage=anchorage), detail="summary")
    for points in (report.snapshot.content["products"][0]["open_points"], items_of(report)[0]["open_points"]):
        titles = " ".join(point["title"] for point in points)
        assert (printed in titles, absent in titles) == (True, False)


def test_the_file_is_tagged_and_every_drawing_and_formula_is_described(issued):
    root = Pdf(issued(SITED_DIVIDER).file.content).reader.trailer["/Root"]
    assert (root["/MarkInfo"]["/Marked"], root["/Lang"]) == (True, "en-US")
    elements = structure(root["/StructTreeRoot"]["/K"])
    assert {"/H1", "/H2", "/Table", "/TH", "/L"} <= {element.get("/S") for element in elements}
    figures, formulas = ([e["/Alt"] for e in elements if e.get("/S") == tag] for tag in ("/Figure", "/Formula"))
    assert len(figures) == 3  # The QR code, the divider and the wind zones.
    assert all(len(alternative) > 20 for alternative in figures)
    assert len([alternative for alternative in formulas if " = " in alternative]) == len(formulas) > 100
