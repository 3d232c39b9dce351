import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from rest_framework.exceptions import ValidationError

from apps.calculations.answers import calculate
from apps.calculations.layouts import plan
from apps.reports import snapshots as package
from apps.reports.orders import read_order
from apps.reports.pdf.glyphs import REPLACEMENT
from apps.reports.snapshots import freeze_package
from tests.reports.support import BOARD, DECK, LAYOUT, PLAN, order
from tests.reports.support import given as changed
from tests.support.products import BOARDS, WINDY, amounts, loaded_jobs

EXTREMES = {
    "height": ["12 in", "20 ft"],
    "wind_speed": ["10 mph", "300 mph"],
    "wind_load": ["0.1 psf", "2000 psf"],
    "live_load": ["1 psf", "5000 psf"],
    "snow_load": ["1 psf", "5000 psf"],
    "length": ["1 ft", "5000 ft"],
    "base_height": ["500 ft"],
}


@st.composite
def items(draw):
    slug = draw(st.sampled_from([*BOARDS, *WINDY, *WINDY]))
    inputs = draw(loaded_jobs(slug))
    is_layout = slug in WINDY and draw(st.booleans())
    inputs |= {"length": draw(amounts(1, 200, "ft"))} if is_layout else {"spacing": draw(amounts(8, 80, "in"))}
    if "fence" in slug and "exposure" in inputs:
        inputs["open_ratio"] = draw(st.sampled_from([0, 0.2, 0.6]))
    if (name := draw(st.sampled_from(sorted(EXTREMES)))) in inputs:
        inputs[name] = draw(st.sampled_from(EXTREMES[name]))
    return {"product": slug, "question": "layout" if is_layout else "check", "inputs": inputs}


@pytest.mark.django_db
@settings(max_examples=60)
@given(item=items(), units=st.sampled_from(["us", "si"]))
def test_any_job_freezes_with_the_engines_verdict(shipped, item, units):
    snapshot, contents = freeze_package(read_order(order(item, units=units), shipped), shipped)
    entry = shipped.products[item["product"]]
    result = (
        plan(entry, item["inputs"]).result
        if item["question"] == "layout"
        else calculate(entry, "check", item["inputs"])
    )
    [frozen], passes = snapshot["items"], result.answer.status == "ok"
    assert snapshot["verdict"] == contents["verdict"] == frozen["status"] == result.answer.status
    assert bool(frozen["schedule"]) == ("Governing:" in frozen["headline"]) == passes
    is_whole = {"wind", "footing"}.isdisjoint(result.unchecked) and not result.is_impractical
    assert (frozen["verdict"]["tone"] == "ok") == (passes and is_whole)
    verdicts = [row["ok"] for group in frozen["working"] for row in group["rows"] if row["kind"] == "comparison"]
    assert (bool(verdicts) and all(verdicts)) == passes
    assert REPLACEMENT not in json.dumps(snapshot, ensure_ascii=False, allow_nan=False)


@pytest.mark.slow
def test_a_full_report_holds_seven_decks_in_the_wind(shipped):
    deck = DECK | {"inputs": DECK["inputs"] | {"railing": "trex-select-rail"}}
    snapshot, _ = freeze_package(read_order(order(*[deck] * 7), shipped), shipped)
    assert len(snapshot["items"]) == 7
    with pytest.raises(ValidationError, match="holds up to 2,840"):
        freeze_package(read_order(order(*[deck] * 10), shipped), shipped)


def test_a_report_that_would_store_too_much_is_refused(shipped, monkeypatch):
    monkeypatch.setattr(package, "MAX_BYTES", 40_000)
    freeze_package(read_order(order(BOARD), shipped), shipped)
    with pytest.raises(ValidationError, match="too much for one report"):
        freeze_package(read_order(order(LAYOUT), shipped), shipped)


@pytest.mark.parametrize("padded", ["6 ft" + " " * 9000, "6" + " " * 9000 + "ft"], ids=["after", "within"])
@pytest.mark.parametrize("place", ["height", "side"])
def test_white_space_in_an_input_is_never_stored(shipped, padded, place):
    item = changed(PLAN, height=padded) if place == "height" else PLAN | {"sides": [{"length": padded}]}
    try:
        stored = read_order(order(item), shipped)
    except ValidationError as error:
        stored = error.detail
    assert len(json.dumps(stored)) < 1000
