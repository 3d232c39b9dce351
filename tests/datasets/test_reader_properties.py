import csv
import io
from contextlib import suppress
from statistics import fmean

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from apps.datasets.reader import FileError, read_lab_file
from tests.datasets.support import FILES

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


@settings(max_examples=300)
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


@settings(max_examples=300)
@given(
    st.sampled_from(sorted(FILES.iterdir())),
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
