"""A schedule demands all that the checks assume, and the working cites what a plan checker looks for."""

import re

import pytest

from apps.engine import recording
from tests.support.products import PRODUCTS

DIVIDER = {"height": "6 ft", "spacing": "42 in", "wind_load": "20 psf"}


def schedule(slug, **typed):
    answer = PRODUCTS[slug].ask("check", **typed)
    assert answer.status == "ok"
    return " ".join(text for _, text in answer.installation)


@pytest.mark.parametrize(
    ("slug", "typed", "demands"),
    [
        (
            "trex-transcend-glass-rail",
            {"height": "42 in", "spacing": "4 ft", "wind_load": "20 psf"},
            ["fully tempered", "16 CFR 1201", "No. 2", "gravity 0.55", "two #8", "foot block", "notch", "8,400 lbf·in"],
        ),
        ("trex-transcend-rail", {"height": "36 in", "spacing": "6 ft"}, ["gravity 0.55", "two #12", "7,200 lbf·in"]),
        ("trex-select-rail", {"height": "36 in", "spacing": "5 ft"}, ["gravity 0.55", "four #10", "foot block"]),
        (
            "star-privacy-divider",
            DIVIDER | {"use": "guard"},
            ["fully threaded", '5" or more of thread', '6" lag', '5 1/4" or more', 'starts 3"', '2" side upright'],
        ),
        (
            "star-privacy-divider",
            DIVIDER | {"anchorage": "bolt"},
            ["clamp", '2" side along the grain', '4" or more to its end', "gravity 0.55", "condition CW"],
        ),
        (
            "trex-enhance",
            {"live_load": "40 psf", "spacing": "16 in"},
            ['16" on center', 'never less than 1/8". Support'],
        ),
        # At a ratio of 0.985, this board can take a load width of 5.625 / 0.985 = 5.71 in, and it is 5.5 in wide.
        ("trex-enhance", {"snow_load": "408 psf", "spacing": "16 in"}, ['over 3/16", set the joists 1" closer']),
        ("trex-select-rail", {"height": "36 in", "spacing": "5 ft"}, ['4" ball', "under the bottom rail"]),
        ("trex-transcend-glass-rail", {"height": "36 in", "spacing": "5 ft"}, ['4" ball']),
        ("star-privacy-divider", DIVIDER | {"use": "guard"}, ['4" ball']),
    ],
)
def test_what_a_schedule_demands(slug, typed, demands):
    text = schedule(slug, **typed)
    assert [words for words in demands if words not in text] == []
    assert "spruce" not in text


def test_under_the_ibc_the_baluster_rail_is_for_homes_and_takes_a_load_along_it():
    answer = PRODUCTS["trex-transcend-rail"].ask("allowable-span", height="42 in", code="IBC")
    assert any(note.kind == "caution" and "Group R" in note.text for note in answer.notes)
    (reaction,) = answer.reactions
    # 50 plf over 67.5 in clear and a 4.45 in sleeve.
    assert (reaction.shear, reaction.moment) == pytest.approx((299.79, 299.79 * 42), rel=1e-4)


def test_a_dividers_reactions_are_the_sources():
    typed = {"height": "6 ft", "spacing": "4 ft", "wind_load": "25 psf", "use": "guard"}
    found = [(r.case, r.shear, r.moment) for r in PRODUCTS["star-privacy-divider"].ask("check", **typed).reactions]
    assert found == [("wind", pytest.approx(575), pytest.approx(21562.5)), ("guard", 200, 8400)]


def test_the_glass_rail_says_what_is_not_calculated():
    with recording() as steps:
        answer = PRODUCTS["trex-transcend-glass-rail"].ask("check", height="42 in", spacing="6 ft")
    assert [check.key for check in answer.checks if check.is_stated] == ["top_rail_guard"]
    assert "Guard load at midspan" not in [step.title for step in steps if step.kind == "comparison"]
    assert any("50 lb infill load" in note.text for note in answer.notes)
    assert any("neither the wet-service factor" in step.title for step in steps)


@pytest.mark.parametrize("slug", PRODUCTS)
def test_each_clause_of_a_code_has_its_edition(slug):
    product = PRODUCTS[slug]
    with recording() as steps:
        for typed in product.system.trial_jobs(product.specs["design"]):
            product.ask("allowable-span", **typed)
    clauses = {step.clause for step in steps if step.clause}
    assert clauses
    assert [clause for clause in clauses if re.search(r"\b(NDS|ADM|IBC|IRC) (?!20\d\d)|Part VI", clause)] == []


def test_the_plate_and_the_200_lb_load_are_cited_where_they_stand():
    checks = PRODUCTS["star-privacy-divider"].ask("check", use="guard", **DIVIDER).checks
    cited = {check.key: check.reference for check in checks}
    assert cited["base_plate"].startswith("ADM 2015 F.2") and "1607.9.1.1" in cited["post_guard"]
