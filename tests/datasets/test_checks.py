import io
import json
import subprocess

import pytest
from django.core.management import CommandError, call_command

from apps.datasets.checks import arrangement_warnings, specimen_warnings
from apps.datasets.models import Specimen
from apps.datasets.statistics import outliers, statistics_of
from tests.datasets.support import FILES, TOP_RAIL_LOADS
from tests.support.stack import MANAGE, bare_environment


def specimens(loads):
    return [Specimen(label=str(number), ultimate_load=load) for number, load in enumerate(loads, 1)]


def inspect(name, *arguments):
    call_command("inspect_dataset", str(FILES / name), *arguments, stdout=(printed := io.StringIO()))
    return json.loads(printed.getvalue())


def test_statistics_leave_out_excluded_specimens():
    tested = specimens(TOP_RAIL_LOADS)
    found = statistics_of(tested)["ultimate_load"]
    assert (found.count, found.min, found.mean, found.max, found.fifth_percentile) == (15, 770, 884, 918, None)
    assert found.std_dev == pytest.approx(39.504, abs=0.001)
    tested[-1].exclusion_reason = "The support slipped."
    assert statistics_of(tested)["ultimate_load"].min == 828


@pytest.mark.parametrize(
    ("loads", "flagged"),
    [(TOP_RAIL_LOADS, ["15"]), ([900, 905, 9010], ["3"]), ([900] * 8 + [901], []), ([900, 400], [])],
)
def test_outliers(loads, flagged):
    assert [specimen.label for specimen in outliers(specimens(loads))] == flagged


def test_loads_in_the_wrong_unit_are_warned_of():
    assert specimen_warnings(specimens([4.0, 4.0])) == [
        "Ultimate load is about 4 lbf, which is unlikely for such a test. Check its unit."
    ]


def test_mu_and_ei_show_the_arrangement_that_the_lab_used():
    # 1097 × 42 / 6 = 7679, and 1145 × 23 × 42³ / 1296 = 1,505,000.
    rail = [Specimen(label="1", ultimate_load=1097, slope=1145, reported_moment=7679, reported_rigidity=1_506_000)]
    assert arrangement_warnings(rail, 42, "third_point", 42) == []
    assert arrangement_warnings(rail, 42, "centre_point", None) == [
        f"The lab's {column} column implies two loads at the third points over 42 in, "
        "but one load at midspan was declared."
        for column in ("Mu", "EI")
    ]
    span, moment, _ = arrangement_warnings(rail, 36, "third_point", 42)
    assert span == "The file gives the test span as 42 in, but 36 in was declared."
    assert "Mu column is 1.17 times" in moment


def test_a_load_that_its_own_mu_contradicts_is_named():
    rail = [Specimen(label=str(load), ultimate_load=load, reported_moment=6300) for load in (900, 901, 990)]
    assert "in specimen 990." in arrangement_warnings(rail, 42, "third_point", None)[0]


def test_inspecting_gives_the_fifth_percentile_only_with_enough_specimens():
    assert inspect("deck-board.csv")["ultimate_load"]["fifth_percentile"] == 949
    rail = inspect("rail-with-summaries.csv", "--loading", "centre_point")
    assert rail["ultimate_load"]["fifth_percentile"] is None
    assert "needs 28 specimens" in rail["notes"][-1]
    assert "implies two loads at the third points" in rail["warnings"][0]


def test_inspecting_fails_with_the_reasons():
    with pytest.raises(CommandError, match=r"(?s)Row 3.*Row 5.*Row 6"):
        inspect("rail-three-faults.csv")
    with pytest.raises(CommandError, match="cannot be read: No such file"):
        inspect("absent.csv")


def test_inspecting_needs_no_database(tmp_path):
    command = [*MANAGE, "inspect_dataset", str(FILES / "rail-metric.csv")]
    done = subprocess.run(command, env=bare_environment() | {"SPANWISE_DATA_DIR": str(tmp_path)}, capture_output=True)
    report = json.loads(done.stdout)
    assert (report["count"], round(report["ultimate_load"]["min"]), round(report["ultimate_load"]["mean"])) == (
        15,
        770,
        884,
    )
    assert not list(tmp_path.glob("*.sqlite3*"))
