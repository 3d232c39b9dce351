from math import radians

import pytest

from apps.engine.model.jobs import read_job
from apps.engine.quantities.units import PSF
from apps.engine.solving import questions
from apps.engine.standards import adm_tubes
from apps.engine.standards.nds2018 import dowels
from tests.support.products import checks, codes, figures, values

pytestmark = pytest.mark.django_db

DIVIDER = "star-privacy-divider"
SOURCE_CASE = {"height": "6 ft", "spacing": "4 ft", "wind_load": "25 psf"}


def compared(result):
    """(demand, capacity) where each comparison is first made."""
    return {step.title: (step.value, step.capacity) for step in reversed(result.steps) if step.kind == "comparison"}


def test_the_lag_detail_as_the_source_works_it(ask):
    result = ask(DIVIDER, "check", record=True, basis="published", **SOURCE_CASE)
    modes = [values(result, f"Z_{mode}")[0] for mode in ("Im", "Is", "II", "IIIm", "IIIs", "IV")]
    assert modes == pytest.approx([1109.39, 1033.5, 507.38, 567, 262.39, 186.97], rel=6e-4)
    assert [values(result, symbol)[0] for symbol in ("W", "Z_prime", "W_prime", "T")] == pytest.approx(
        [351.84, 209, 1478, 1353], abs=0.5
    )
    assert values(result, "t_req") == pytest.approx([0.506], abs=5e-4)
    found = compared(result)
    assert (found["Weld filler"][0], found["Base metal at the weld"][0]) == pytest.approx((0.85, 0.42), abs=0.005)
    assert found["Combined load on one lag screw"] == pytest.approx((1366.56, 1319.9), rel=5e-4)
    assert found["Moment in the post"] == pytest.approx((21562.5, 21582.616))
    assert found["Shear in the post"] == pytest.approx((575, 4943.182))
    assert found["Moment in a board"] == pytest.approx((231, 1254), abs=0.5)
    assert (result.published.status, result.design.status, result.design.governing) == ("ok", "fails", "anchors")


def test_the_through_bolt_detail_as_the_source_works_it(ask):
    result = ask(DIVIDER, "check", record=True, anchorage="bolt", **SOURCE_CASE | {"basis": "published"})
    found = compared(result)
    assert values(result, "t_req") == pytest.approx([0.418], abs=5e-4)
    assert found["Shear and tension in one bolt"][0] == pytest.approx(0.62, abs=0.005)
    assert found["Shear in the wood at one bolt"] == pytest.approx((144, 209), abs=0.5)
    assert found["Bearing under the washer"] == pytest.approx((498, 620), abs=0.5)
    assert result.answer.status == "ok"
    assert "bolted-plate-moment" in codes(result) and "blocking-depth" not in codes(result)


def test_the_tube_as_the_source_works_it(ask):
    found = compared(ask(DIVIDER, "check", record=True, use="guard", **SOURCE_CASE))
    assert found["Tube stress, loaded sideways"] == pytest.approx((10462, 19487), abs=0.5)
    assert found["Tube stress, loaded downward"] == pytest.approx((6632, 19487), abs=0.5)
    assert found["Tube deflection, loaded sideways"] == pytest.approx((0.33, 0.46), abs=0.005)
    assert found["Tube deflection, loaded downward"][0] == pytest.approx(0.11, abs=0.005)


def test_the_tubes_limit_states(shipped):
    tube = shipped.products[DIVIDER].specs["design"].guard_tube
    limits = (
        adm_tubes.lateral_buckling(tube, adm_tubes.section(tube)[1], 44),
        adm_tubes.flange_strength(tube),
        adm_tubes.web_strength(tube),
    )
    # The source works from the manual's constants, which are rounded to three figures.
    assert limits == pytest.approx((20689, 21200, 27600), rel=0.003)


def test_a_thin_tube_buckles_as_the_manuals_table_has_it(shipped):
    alloy = shipped.products[DIVIDER].specs["design"].guard_tube.alloy
    thin = adm_tubes.Tube(4.2, 10.2, 0.1, alloy)
    assert adm_tubes.flange_strength(thin) == pytest.approx(580_000 / 40, rel=0.003)
    assert adm_tubes.web_strength(thin) == pytest.approx(1_563_000 / 100, rel=0.003)
    assert adm_tubes.allowable_shear(thin) == pytest.approx(38_665_000 / 100**2, rel=0.003)


@pytest.mark.parametrize(
    ("typed", "governing", "psf"),
    [
        ({}, "anchors", 24.157),
        ({"basis": "published"}, "post_bending", 25.023),
        ({"anchorage": "bolt"}, "anchors", 22.559),
        ({"anchorage": "bolt", "basis": "published"}, "post_bending", 25.023),
        ({"height": "4 ft"}, "board_deflection", 36.876),
        ({"height": "5 ft", "spacing": "42 in", "wood_gravity": 0.5}, "anchors", 33.352),
    ],
)
def test_allowable_wind(ask, typed, governing, psf):
    answer = ask(DIVIDER, "allowable-wind-load", **{"height": "6 ft", "spacing": "4 ft"} | typed).answer
    assert (answer.governing, answer.allowable / PSF) == (governing, pytest.approx(psf, abs=1e-3))


def test_a_raised_resultant_lengthens_the_lever_arm(ask):
    post = checks(ask(DIVIDER, "check", height="6 ft", spacing="3 ft", wind_speed="100 mph", exposure="B"))
    assert post["post_bending"].demand / post["post_shear"].demand == pytest.approx(37.5 + 0.05 * 72)


@pytest.mark.parametrize(("spacing", "needed"), [("25.25 in", False), ("25.3 in", True)])
def test_whether_a_guard_needs_the_tube(ask, spacing, needed):
    result = ask(DIVIDER, "check", height="42 in", spacing=spacing, use="guard")
    assert (result.answer.status, figures(result)["tube_required"]) == ("ok", needed)
    assert ("Guard tube" in dict(result.answer.installation)) == needed


def test_a_guard_load_is_followed_down_to_the_anchors(ask):
    def anchor_ratio(gravity):
        found = compared(
            ask(DIVIDER, "check", record=True, height="42 in", spacing="4 ft", use="guard", wood_gravity=gravity)
        )
        assert found["Moment in the post"][0] == 8400
        return found["Combined load on one lag screw"][0] / found["Combined load on one lag screw"][1]

    assert anchor_ratio(0.31) > 2 * anchor_ratio(0.55)


def test_the_answer_ends_with_what_to_install(ask):
    schedule = dict(
        ask(DIVIDER, "allowable-span", height="6 ft", wind_load="20 psf", wood_gravity=0.5).answer.installation
    )
    assert '5" or more' in schedule["Penetration"]
    assert '5 1/4" or more' in schedule["Blocking"] and "gravity 0.5 " in schedule["Blocking"]
    assert '2" or more' in schedule["Edge distances"] and '3 1/2" or more' in schedule["Edge distances"]
    assert '3/16"' in schedule["Weld"] and '1/2" × 7" × 6"' in schedule["Base plate"]


def test_metric_sizes_are_those_that_were_checked(ask):
    schedule = dict(ask(DIVIDER, "allowable-span", height="6 ft", wind_load="20 psf", units="si").answer.installation)
    assert schedule["Posts"].startswith("101.6 × 101.6 × 3.175 mm")
    assert schedule["Base plate"].startswith("12.7 × 177.8 × 152.4 mm")


@pytest.mark.parametrize(
    ("typed", "why"),
    [
        ({"height": "73 in"}, "height_not_covered"),
        ({"spacing": "49 in"}, "spacing_not_covered"),
        ({"height": "41 in", "use": "guard"}, "too_low_for_a_guard"),
        ({"anchorage": "bolt", "wood_gravity": 0.54}, "wood_not_covered"),
    ],
)
def test_outside_the_source_is_not_rated(ask, typed, why):
    result = ask(DIVIDER, "check", **SOURCE_CASE | typed)
    assert (result.answer.status, codes(result)) == ("not_rated", [why])


@pytest.mark.parametrize(("gravity", "row"), [(0.55, [260, 352, 437]), (0.42, [173, 235, 291])])
def test_nds_table_12_2a(gravity, row):
    assert [round(dowels.lag_withdrawal(G=gravity, D=diameter)) for diameter in (0.25, 0.375, 0.5)] == row


LAG, BOLT = dowels.Dowel(0.375, 0.265, 45000), dowels.Dowel(0.5, 0.5, 45000)


@pytest.mark.parametrize(
    ("dowel", "gravity", "penetration", "plate", "bearing", "row"),
    [
        (LAG, 0.55, 3, 0.105, 61850, [210, 140]),
        (LAG, 0.42, 3, 0.105, 61850, [190, 120]),
        (BOLT, 0.50, 1.5, 0.25, 87000, [580, 310]),
    ],
)
def test_nds_tables_12k_and_12b(dowel, gravity, penetration, plate, bearing, row):
    joint = {"gravity": gravity, "penetration": penetration, "side_thickness": plate, "side_bearing": bearing}
    least = [min(dowels.yield_modes(dowel, angle=radians(angle), **joint).values()) for angle in (0, 90)]
    assert [round(value, -1) for value in least] == row


def test_at_a_corner_two_lags_hold_the_plate_its_short_way(shipped):
    system, spec = shipped.products[DIVIDER].system, shipped.products[DIVIDER].specs["design"]
    job = read_job(system.kind, "check", {"height": "6 ft", "spacing": "4 ft", "wind_load": "25 psf"})
    (anchors,) = (c for c in questions.ask(system, spec, "check", system.corner_job(job)).checks if c.key == "anchors")
    assert anchors.demand == pytest.approx(((21562.5 / (0.85 * 5.25 * 2)) ** 2 + (575 / 2) ** 2) ** 0.5)
