"""Load curves: each is one specimen. The figures are invented."""

import io
import zipfile
from itertools import zip_longest

import pytest

from apps.common.spreadsheets.limits import MOST_FILES
from apps.common.spreadsheets.problems import FileError
from apps.datasets.reader.archives import File, packed
from apps.datasets.reader.limits import MOST_CURVES
from apps.datasets.reader.options import Options
from apps.datasets.reader.reading import read_lab_files
from tests.datasets.support import curve_file, loads, problems, read, readings, workbook

PEAKS = [900, 860, 940]
HEADER = ["Time (s)", "Deflection (in)", "Load (lbf)"]
# By hand: 2,000 lbf/in, over 16 in / 180 from where the straight line meets zero load.
AT_SPAN_OVER_180 = 2000 * 16 / 180


def lines(rows):
    return "".join(
        ",".join(f"{cell:.6g}" if isinstance(cell, float) else str(cell) for cell in row) + "\n" for row in rows
    )


def read_files(texts, span=16, loading="third_point", **options):
    files = [File(name, text.encode() if isinstance(text, str) else text) for name, text in texts.items()]
    return read_lab_files(files, Options(**options), test_span=span, loading=loading)


def labeled(lab_file):
    return {specimen.label: specimen.ultimate_load for specimen in lab_file.specimens}


@pytest.mark.parametrize(
    "text",
    [
        curve_file(900),
        curve_file(900).replace("0.00000,0.00\n", "0.00000,-0.35\n"),
        lines([HEADER, *((time, -travel, -load) for time, travel, load in readings(900))]),
        lines([["Load (lbf)"], *([load] for *_, load in readings(900))]),
        lines([["Point", "Force (lbf)"], *((n, row[2]) for n, row in enumerate(readings(900), 1))]),
        lines([["Specimen", *HEADER], *(("A-1", *row) for row in readings(900))]),
        lines([["Width (in)", 5.5], ["Peak load (lbf)", 900], [], HEADER, *readings(900)]),
        lines([HEADER, *readings(900)[:60], HEADER, *readings(900)[60:]]),
        lines([HEADER, *readings(900), ["Maximum", "", 900]]),
        lines([[*HEADER, "Max load (lbf)"], *((*row, 900) for row in readings(900))]),
    ],
    ids=range(10),
)
def test_a_curve_is_one_specimen_at_its_peak(text):
    assert loads(text) == [900]
    assert read(text).warnings == []


def test_no_choice_turns_a_plain_curve_into_specimens():
    assert loads(curve_file(900), holds="results") == [900]


@pytest.mark.parametrize(
    "content",
    [
        "\n".join(f"Specimen {n}\n" + lines([HEADER, *readings(peak)]) for n, peak in enumerate(PEAKS, 1)),
        "".join(lines([HEADER, *readings(peak)]) for peak in PEAKS),
        lines([["Specimen", *HEADER], *((f"B{peak}", *row) for peak in PEAKS for row in readings(peak))]),
        lines([HEADER * 3, *(sum(rows, ()) for rows in zip_longest(*map(readings, PEAKS), fillvalue=("",) * 3))]),
        workbook(Cover=[["Report"]], **{f"B{peak}": [HEADER, *readings(peak)] for peak in PEAKS}),
    ],
    ids=["titled", "in turn", "labeled", "side by side", "sheets"],
)
def test_one_file_may_hold_several(content):
    assert loads(content) == PEAKS
    assert [max(curve["loads"]) for curve in read(content).curves] == PEAKS


def test_curves_that_run_together_are_never_taken_for_the_strongest():
    assert "time starts again" in problems(lines([HEADER, *readings(860), *readings(940)]))[0]
    untimed = lines([["Load (lbf)"], *([load] for peak in PEAKS for *_, load in [*readings(peak), (0, 0)])])
    assert "is loaded 3 times" in read(untimed).warnings[0]


def test_results_followed_by_their_curves_count_once():
    results = "Results Table 1\n,Maximum Load\n,(lbf)\n1,900.4\n2,860.2\n3,940.1\n\n"
    curves = [lines([[n, *HEADER], *(("", *row) for row in readings(peak))]) for n, peak in enumerate(PEAKS, 1)]
    assert loads(results + "\n".join(curves)) == [900.4, 860.2, 940.1]
    assert loads(results + "\n".join(curves), holds="curves") == PEAKS
    assert loads((results + "\n".join(curves)).replace(",", "\t")) == [900.4, 860.2, 940.1]


def test_files_and_archives_give_their_names_to_their_specimens():
    texts = {"b10.csv": curve_file(900), "b2.csv": curve_file(860)}
    assert list(labeled(read_files(texts)).items()) == [("b2", 860), ("b10", 900)]
    kept = packed([File(name, text.encode()) for name, text in texts.items()])
    assert zipfile.ZipFile(io.BytesIO(kept.content)).read("b2.csv").decode() == texts["b2.csv"]
    assert labeled(read_files({kept.name: kept.content})) == {"b2": 860, "b10": 900}


def test_a_copy_counts_once_and_a_bad_file_is_named():
    twice = read_files({"a.csv": curve_file(900), "b.csv": curve_file(900)})
    assert (labeled(twice), twice.warnings) == ({"a": 900}, ["The curve “b” is a copy of “a”. It counts once."])
    with pytest.raises(FileError, match=r"b\.csv: Row 3, column D.*“x” is not a reading"):
        read_files({"a.csv": curve_file(900), "b.csv": curve_file(860).replace(",0.00\n", ",x\n")})


def test_what_could_overstate_or_understate_a_peak_is_flagged():
    assert "still rising" in read(curve_file(900, falls=False)).warnings[0]
    assert "peak in one reading" in read(curve_file(900).replace(",300.00\n", ",1500\n")).warnings[0]
    offset = lines([HEADER, *((time, travel, load + 200) for time, travel, load in readings(900))])
    assert "Check that the load was zeroed" in read(offset).warnings[0]


@pytest.mark.parametrize("slack", [0.001, 0.02, 0.04])
def test_the_load_at_span_over_180_is_corrected_for_the_toe(slack):
    (specimen,) = read_files({"a.csv": curve_file(900, slack=slack)}, midspan_column="Midspan LVDT").specimens
    assert specimen.deflection_load == pytest.approx(AT_SPAN_OVER_180, rel=2e-3)


def test_it_is_taken_only_from_a_column_that_is_confirmed_as_midspan():
    texts = {"a.csv": curve_file(900)}
    assert read_files(texts).specimens[0].deflection_load is None
    with pytest.raises(FileError, match="20/23"):
        read_files(texts, midspan_column="Crosshead")
    under_one_load = read_files(texts, loading="centre_point", midspan_column="Crosshead").specimens[0]
    assert under_one_load.deflection_load == pytest.approx(AT_SPAN_OVER_180 * 23 / 20, rel=2e-3)
    vague = read_files({"a.csv": curve_file(900).replace("Crosshead", "Extension")}, midspan_column="Extension")
    assert "20/23" in vague.warnings[0]


@pytest.mark.parametrize(
    ("span", "column", "reason"),
    [
        (None, "Midspan LVDT", "Give the test span"),
        (200, "Midspan LVDT", "peak before"),
        (16, "Gauge", "No column"),
        (16, "Time", "unit of length"),
    ],
)
def test_a_load_at_span_over_180_that_cannot_be_found_is_refused(span, column, reason):
    with pytest.raises(FileError, match=reason):
        read_files({"a.csv": curve_file(900)}, span, midspan_column=column)


def test_limits():
    with pytest.raises(FileError, match="more than 100 files"):
        read_files({f"{n}.csv": "x" for n in range(MOST_FILES + 1)})
    many = "".join(lines([HEADER, (0, 0, 0), (1, 1, 400), (2, 2, 900 + n), (3, 3, 9)]) for n in range(MOST_CURVES + 1))
    assert problems(many) == ["There are more than 200 curves, which is the limit."]
