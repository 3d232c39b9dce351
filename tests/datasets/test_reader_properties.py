import csv
import io
from contextlib import suppress
from statistics import fmean, stdev

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from apps.common.spreadsheets.problems import FileError
from apps.datasets.reader.reading import read_lab_file
from tests.datasets.support import FILES, readings

PER_LBF = {"lb": 1, "lbf": 1, "N": 4.4482216152605, "kN": 0.0044482216152605}
LOADS = st.lists(st.integers(100, 9000), min_size=1, max_size=30)
STYLES = st.fixed_dictionaries(
    {
        "unit": st.sampled_from(list(PER_LBF)),
        "unit_in": st.sampled_from(["header", "row", "cells"]),
        "heading": st.sampled_from(["Ultimate load", "PEAK LOAD", "max force", "Load at failure", "ultimate_load"]),
        "label": st.sampled_from(["{}", "TR-{}", "S{}", "Specimen {}", "#{}"]),
        "marks": st.sampled_from([".", ".,", ". ", ",", ",.", ",\u00a0"]),  # Decimal, then thousands.
        "places": st.integers(3, 5),
        "titles": st.lists(
            st.sampled_from(["Rail tests", "Span = 42 in", "Ultimate load", "", "Lab, Inc."]), max_size=3
        ),
        "summaries": st.booleans(),
        "gap": st.integers(0, 30),
        "load_first": st.booleans(),
        "separator": st.sampled_from(",;\t|"),
        "line_end": st.sampled_from(["\n", "\r\n", "\r"]),
        "encoding": st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252", "xlsx"]),
    }
)


def table(loads, style):
    unit, unit_in, marks = style["unit"], style["unit_in"], style["marks"]

    def written(load):
        text = f"{load * PER_LBF[unit]:,.{style['places'] + 2 * (unit == 'kN')}f}"
        return text.translate({ord("."): marks[0], ord(","): marks[1:]}) + f" {unit}" * (unit_in == "cells")

    rows = [["Sample", "Température", style["heading"] + f" ({unit})" * (unit_in == "header")]]
    rows += [["", "", unit]] * (unit_in == "row")
    body = [[style["label"].format(number), "23", written(load)] for number, load in enumerate(loads, 1)]
    body.insert(style["gap"], ["", "", ""])
    if style["summaries"]:
        body += [["Minimum:", "", written(min(loads))], ["Average", "", written(fmean(loads))]]
    rows = [row[::-1] if style["load_first"] else row for row in rows + body]
    return [[title] for title in style["titles"]] + rows + [["Note: tested dry, as received."]] * style["summaries"]


def file_of(rows, style):
    if style["encoding"] == "xlsx":
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        book.save(packed := io.BytesIO())
        return packed.getvalue()
    csv.writer(text := io.StringIO(), delimiter=style["separator"], lineterminator=style["line_end"]).writerows(rows)
    return text.getvalue().encode(style["encoding"])


@settings(max_examples=150)
@given(LOADS, STYLES)
def test_every_way_of_writing_a_table_gives_its_loads(loads, style):
    read = read_lab_file(file_of(table(loads, style), style))
    assert [specimen.ultimate_load for specimen in read.specimens] == pytest.approx(loads, rel=1e-4)
    assert read.warnings == []


@given(LOADS, STYLES, st.data())
def test_a_spoilt_load_is_named_by_its_row_and_never_dropped(loads, style, data):
    rows = table([*loads, 500], style)
    label = style["label"].format(data.draw(st.integers(1, len(loads))))
    number, row = next((n, row) for n, row in enumerate(rows, 1) if row[-1 if style["load_first"] else 0] == label)
    row[0 if style["load_first"] else 2] = data.draw(st.sampled_from(["", "---", "9o1", "-5", "0", "broke", "#REF!"]))
    with pytest.raises(FileError) as refused:
        read_lab_file(file_of(rows, style))
    assert [problem.split(",")[0] for problem in refused.value.problems] == [f"Row {number}"]


@settings(max_examples=150)
@given(
    st.sampled_from(sorted(FILES.glob("*.csv"))),
    st.lists(st.tuples(st.integers(0, 900), st.binary(max_size=4)), max_size=6),
)
def test_a_damaged_file_is_read_or_refused_and_never_crashes(path, changes):
    content = bytearray(path.read_bytes())
    for place, replacement in changes:
        content[place % len(content) : place % len(content) + 1] = replacement
    with suppress(FileError):
        specimens = read_lab_file(bytes(content)).specimens
        assert all(0 < specimen.ultimate_load < 1e13 for specimen in specimens)
        assert len({specimen.label for specimen in specimens}) == len(specimens) > 0


CURVE_STYLES = st.fixed_dictionaries(
    {
        "unit": st.sampled_from(["lbf", "N", "kN"]),
        "heading": st.sampled_from(["Load", "Force", "Standard force", "Flexure load", "Ch1"]),
        "channels": st.permutations(["load", "Time (s)", "Extension (mm)", "Point"]).flatmap(
            lambda names: st.sets(st.sampled_from(names)).map(lambda kept: [n for n in names if n in {"load", *kept}])
        ),
        "every": st.integers(1, 30),
        "noise": st.sampled_from([0, 2, 15]),
        "offset": st.sampled_from([0, -3, 20]),
        "sign": st.sampled_from([1, -1]),
        "falls": st.booleans(),
        "comma": st.booleans(),
        "separator": st.sampled_from(",;\t"),
        "line_end": st.just("\r\n"),
        "encoding": st.sampled_from(["utf-8", "utf-16"]),
    }
)


@given(st.integers(500, 1500), CURVE_STYLES, st.randoms(use_true_random=True))
def test_no_curve_gives_more_than_one_specimen(peak, style, random):
    points = readings(peak, falls=style["falls"])
    points = points[: -3 : style["every"]] + points[-3:]
    loads = [load + style["offset"] + random.uniform(-1, 1) * style["noise"] for *_, load in points]
    columns = {
        "load": [f"{style['sign'] * load * PER_LBF[style['unit']]:.5f}" for load in loads],
        "Time (s)": [f"{time:.1f}" for time, *_ in points],
        "Extension (mm)": [f"{travel * 25.4:.4f}" for _, travel, _ in points],
        "Point": [str(number) for number in range(len(points))],
    }
    header = [f"{style['heading']} ({style['unit']})" if name == "load" else name for name in style["channels"]]
    body = zip(*(columns[name] for name in style["channels"]), strict=True)
    rows = [header, *([cell.replace(".", ",") if style["comma"] else cell for cell in row] for row in body)]
    try:
        specimens = read_lab_file(file_of(rows, style)).specimens
    except FileError as error:
        # Only a few readings, or loads with nothing beside them, leave room for doubt.
        assert "curve" in str(error) and (len(points) < 15 or len(header) == 1)
    else:
        assert [specimen.ultimate_load for specimen in specimens] == pytest.approx([max(loads)], rel=1e-4)


@settings(max_examples=200)
@given(st.lists(st.integers(1000, 29990), min_size=2, max_size=9), st.data())
def test_no_way_of_writing_a_table_gives_a_load_that_is_not_in_it(tenths, data):
    """Here a file may be refused, since some of these cannot be told from another. It must never be misread."""

    def choose(*choices):
        return data.draw(st.sampled_from(choices))

    loads, form = [tenth / 10 for tenth in tenths], choose("{:.1f}", "{:,.1f}", "{:.3f}")
    label = choose("", " ", "No.", "Specimen", None)
    rows = [[label, choose("Maximum Force", "Fmax", "Fm", "Peak load") + " (lbf)", "Load at break (lbf)"]]
    rows += [[number, form.format(load), form.format(load * 0.6)] for number, load in enumerate(loads, 1)]
    names = choose((), ("Mean", "SD"), ("x", "s"), ("", ""))
    figures = (fmean(loads), stdev(loads))
    rows += [
        [name, form.format(figure), form.format(figure * 0.6)] for name, figure in zip(names, figures, strict=False)
    ]
    width = choose(2, 3)
    rows = [row[label is None : width] for row in rows]
    rows = choose(rows, rows, list(zip(*rows, strict=True)))
    style = {"encoding": "utf-8", "line_end": "\n", "separator": choose(",", ";", "\t")}
    with suppress(FileError):
        specimens = read_lab_file(file_of(rows, style)).specimens
        assert [specimen.ultimate_load for specimen in specimens] == pytest.approx(loads)
