"""Files, people and drafts for the tests of lab results."""

import io
from itertools import count
from pathlib import Path

import openpyxl
import pytest
from django.contrib.auth.models import User
from django.test import Client

from apps.calculations.answers import calculate
from apps.catalog import reviewing
from apps.catalog.cache import current_catalog
from apps.common.spreadsheets.problems import FileError
from apps.datasets import drafts
from apps.datasets.forms import DraftForm
from apps.datasets.reader.options import Options
from apps.datasets.reader.reading import read_lab_file

KN = 224.80894
FILES = Path(__file__).parent / "files"
RAIL = "trex-transcend-glass-rail"
TOP_RAIL_LOADS = [901, 889, 871, 901, 898, 903, 914, 828, 860, 907, 912, 918, 905, 883, 770]
RAIL_TESTS = {"product": RAIL, "role": "top_rail", "test_span": "42 in", "loading": "third_point", "lab_report": "T-1"}
BOARD_TESTS = {
    "product": "trex-enhance",
    "replaces": "trex-enhance-flexure-16",
    "test_span": "16 in",
    "loading": "third_point",
    "lab_report": "T-2",
    "pasted": "Specimen\tPeak load (lb)\tLoad at L/180 (lb)\n" + "".join(f"{n}\t{900 + n}\t100\n" for n in range(1, 7)),
}


@pytest.fixture
def staff(db):
    return User.objects.create_user("test-engineer", is_staff=True)


@pytest.fixture
def staff_client(catalog, staff):
    client = Client()
    client.force_login(staff)
    return client


def read(text, **options):
    return read_lab_file(text if isinstance(text, bytes) else text.encode(), Options(**options))


def loads(text, **options):
    return pytest.approx([specimen.ultimate_load for specimen in read(text, **options).specimens], rel=1e-4)


def problems(text, **options):
    with pytest.raises(FileError) as refused:
        read(text, **options)
    return refused.value.problems


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return saved(book)


def saved(book):
    book.save(file := io.BytesIO())
    return file.getvalue()


def cells(loads):
    return "Specimen\tUltimate load (lb)\n" + "".join(f"{number}\t{load}\n" for number, load in enumerate(loads, 1))


def make_draft(details, **changes):
    form = DraftForm(details | changes)
    assert form.is_valid(), form.errors
    return drafts.create_draft(form)


def publish(draft, by="test-engineer", **choices):
    return reviewing.publish(draft.pk, reviewing.review(draft).token, by, accept_warnings=True, **choices)


def span_of(slug, **typed):
    return calculate(current_catalog().products[slug], "allowable-span", typed).answer.allowable


def readings(peak, *, slack=0.03, stiffness=2000, falls=True):
    """(seconds, midspan deflection in inches, load in lbf) for an invented bending test.

    The load grows as a parabola over twice the slack, which joins a straight line that meets zero load at the slack.
    Past 60% of the peak the line is half as steep.
    """
    points, knee = [], 0.6 * peak
    for step in count():
        deflection = step * 0.005
        load = stiffness * (deflection**2 / (4 * slack) if deflection < 2 * slack else deflection - slack)
        points.append((step / 10, deflection, min(load, (load + knee) / 2, peak)))
        if points[-1][2] == peak:
            return points + [((step + n) / 10, deflection + n * 0.005, peak * 0.4 / n) for n in (1, 2)] * falls
    raise AssertionError


def curve_file(peak, **shape):
    """At the third points, the crosshead moves 20/23 as far as midspan."""
    rows = (
        f"{time:.1f},{middle * 20 / 23:.5f},{middle:.5f},{load:.2f}\n" for time, middle, load in readings(peak, **shape)
    )
    return "Time,Crosshead,Midspan LVDT,Load\n(s),(in),(in),(lbf)\n" + "".join(rows)
