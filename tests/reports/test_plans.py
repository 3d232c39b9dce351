"""A plan of several sides in a report."""

import json

import pytest

from apps.common import wording
from apps.engine.quantities.parsing import parse_quantity
from apps.engine.quantities.units import LENGTH
from apps.plans.items import PlanItem
from apps.plans.results import plan
from tests.reports.support import LAYOUT, PLAN, Pdf, bookmarks, frozen, given, order, table_in

YARD = PLAN | {"sides": [{"length": length} for length in ("50 ft", "100 ft", "50 ft", "100 ft")], "closed": True}
RAILING = PLAN | {"product": "trex-transcend-rail", "inputs": {"height": "36 in"}}


def laid_out(shipped, item):
    return plan(shipped.products[item["product"]], item["inputs"], item["sides"], item.get("closed", False)).layout


def numbers(row):
    first, *_, last = map(int, row["Post"].split(" to ") * 2)
    return range(first, last + 1)


def steps(report):
    return sum(row["kind"] == "step" for group in frozen(report)["working"] for row in group["rows"])


@pytest.mark.slow
def test_a_plan_prints_what_to_build_before_its_working(issued, shipped):
    pdf = Pdf(issued(PLAN).file.content)
    titles = bookmarks(pdf.reader.outline)
    wanted = ["Plan", "Footings", "Checks", "Loads on each post", "Installation schedule", "Materials", "Calculations"]
    assert [title for title in titles if title in wanted] == wanted
    assert "3 sides, 170'-0\" in all, with 1 gate" in pdf.sheets[1]
    assert all(words in pdf for words in ("Side 2: 80'-0\"", "Footing sections, to scale", "No source rates a gate"))
    assert all(" ".join(wording.material_row(line, "us")) in pdf for line in laid_out(shipped, PLAN).materials)


@pytest.mark.parametrize("item", [PLAN, YARD], ids=["open", "closed"])
def test_every_post_is_listed_with_a_footing_that_is_deep_enough(queued, shipped, item):
    content, layout = frozen(queued(item, detail="summary")), laid_out(shipped, item)
    parts = content["opening"] + content["parts"]
    marks = {number: row["Footing"] for row in table_in(parts, "Loads on each post") for number in numbers(row)}
    by_sort = parts[0]["blocks"][-1]["rows"]
    assert marks == {n: row[-2] for row in by_sort for run in row[-1].split(", ") for n in numbers({"Post": run})}
    assert marks == {post.number: post.footing.mark for post in layout.posts}
    scheduled = {row["Type"]: (int(row["Posts"]), row["Depth"]) for row in table_in(parts, "Footings")}
    assert scheduled == {
        mark: (
            list(marks.values()).count(mark),
            wording.depth(max(post.embedment_depth for post in layout.posts if post.footing.mark == mark), "us"),
        )
        for mark in set(marks.values())
    }


def test_the_sides_show_their_gates_and_the_returns_that_they_earn(queued):
    content = frozen(queued(PLAN, detail="summary"))
    parts, (first, _, _) = content["parts"], table_in(content["parts"], "Wind on each side")
    assert (first["Return at start"], first["Return at end"]) == ("None", "80'-0\"")
    spacings = table_in(content["opening"], "Plan")[1]["Center to center, in order"].replace("\N{NO-BREAK SPACE}", " ")
    assert spacings.count("4'-0\" gate") == 1
    assert "psf" not in json.dumps(content["opening"]), "What an installer reads has no wind pressures."
    assert [row["At"] for row in table_in(parts, "Loads on each post") if row["Next bay"] == "Gate"] == ["10'-0\""]


@pytest.mark.parametrize("item", [PLAN, YARD], ids=["open", "closed"])
def test_a_sides_spacings_add_up_to_its_length_and_count_its_posts(queued, shipped, item):
    rows = table_in(frozen(queued(item, detail="summary"))["opening"], "Plan")
    for row, side in zip(rows, laid_out(shipped, item).sides, strict=True):
        spaces = []
        for each in row["Center to center, in order"].replace("\N{NO-BREAK SPACE}", " ").split("; "):
            count, _, length = each.removesuffix(" gate").rpartition(" at ")
            spaces += [parse_quantity(length, LENGTH)] * int(count or 1)
        assert len(spaces) == len(side.posts) - 1
        assert sum(spaces) == pytest.approx(side.length, abs=len(spaces) / 32)


def test_a_four_sided_yard_has_little_more_working_than_one_run(queued):
    assert steps(queued(YARD)) < 1.5 * steps(queued(LAYOUT))


def test_a_railing_has_no_columns_for_wind_or_footings(queued):
    item = frozen(queued(RAILING))
    assert item["verdict"]["word"] == "Guard loads only"
    assert list(table_in(item["parts"], "Loads on each post")[0]) == ["Post", "Kind", "At", "Carries", "Next bay"]


@pytest.mark.parametrize(
    ("item", "status"),
    [(given(PLAN, wind_speed="300 mph"), "fails"), (given(PLAN, height="8 ft"), "not_rated")],
    ids=["fails", "not rated"],
)
def test_a_plan_that_does_not_pass_shows_its_outline_and_nothing_to_build(queued, item, status):
    content = frozen(queued(item))
    assert (content["status"], [part["title"] for part in content["opening"]]) == (status, ["Plan"])
    assert content["materials"] == content["schedule"] == []


@pytest.mark.parametrize(
    ("item", "name", "words"),
    [
        (PLAN | {"closed": True}, "sides", "Side 3 does not close"),
        (PLAN | {"sides": "45 ft"}, "sides", "Give a list"),
        (given(PLAN, length="10 ft"), "inputs.length", "leave this out"),
        (PLAN | {"product": "trex-enhance"}, "question", "A plan is for"),
        (LAYOUT | {"sides": []}, "sides", "does not take this"),
    ],
)
def test_an_error_names_its_place_in_the_request(client, catalog, item, name, words):
    reply = client.post("/api/v1/reports/", order(item), content_type="application/json")
    assert (reply.status_code, words in reply.json()["errors"][f"items.0.{name}"][0]) == (400, True)


def test_an_engineer_must_acknowledge_the_gate(queued):
    [point] = queued(PLAN, detail="summary").outline["items"][0]["open_points"]
    assert point["title"] == "Not checked: gate"


def test_too_many_sides_are_refused_before_any_is_worked(client, catalog, monkeypatch):
    monkeypatch.setattr(PlanItem, "read_job", None)
    zigzag = PLAN | {"sides": [{"length": "20 ft", "gates": [{"at": "4 ft", "width": "4 ft"}]}] * 30}
    reply = client.post("/api/v1/reports/", order(*[zigzag] * 3), content_type="application/json")
    assert "180 sides and gates" in reply.json()["errors"]["items"][0]
    fields = {"product": PLAN["product"], "question": "plan", "sides": json.dumps(zigzag["sides"])}
    form = {f"items.{index}.{name}": text for index in range(3) for name, text in fields.items()}
    assert "180 sides and gates" in client.post("/reports/new/", form, follow=True).text
