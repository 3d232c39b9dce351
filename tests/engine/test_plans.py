from collections import Counter
from math import ceil, pi

import pytest

from apps.engine import InputError, recording
from apps.engine.layout.plan_inputs import read_outline
from apps.engine.layout.plans import plan_remedies
from apps.engine.quantities.units import DEGREE, PSF
from tests.engine.plans import FENCE, SITE, depth_by_iteration, lay, side
from tests.support.products import PRODUCTS

# A three-sided yard, worked by hand. The fence is 6 ft high, at 115 mph in exposure C, by ASCE 7-16.
#   q = 0.00256 x 0.8489 x 0.85 x 115^2 = 24.43 psf, so each unit of Cf is 0.6 x 0.85 x 24.43 = 12.459 psf (ASD).
#   Case C is multiplied by 0.8 on the ground, and no zone takes less than Case A.
#   Side 1, 24 ft: B/s = 4, too short for a return to help. From either end Cf is 2.32, 1.52 and then 1.35.
#   Side 2, 36 ft: B/s = 6. Its first zone is 2.64 x 0.60 = 1.584 at its start, where the return is 4 s, and
#     2.64 x 0.75 = 1.98 at its end, where the return is 1 s. Then come 1.72 and 1.34.
#   Side 3, 6 ft: B/s = 1. It has only Case A, 1.45, and both of its posts take the whole bay.
YARD = [side(24), side(36, gates=[(12, 4)]), side(6)]
YARD_INPUTS = SITE | {"edition": "7-16", "isolated_pole": "true", "footing_diameter": "18 in"}
PSF_PER_CF = 12.4587
# (side, feet along it, kind, Cf summed over the feet that the post carries)
YARD_POSTS = [
    (1, 0, "end", 3 * 2.32),
    (1, 6, "line", 3 * 2.32 + 3 * 1.52),
    (1, 12, "line", 3 * 1.52 + 3 * 1.35),
    (1, 18, "line", 3 * 2.32 + 3 * 1.52),
    (1, 24, "corner", max(6 * 2.32, 6 * 1.584)),
    (2, 6, "line", 3 * 1.584 + 3 * 1.72),
    (2, 12, "gate", 3 * 1.72 + 4 * 1.34),
    (2, 16, "gate", 4 * 1.34 + 2.5 * 1.34),
    (2, 21, "line", 5 * 1.34),
    (2, 26, "line", 0.5 * 1.34 + 4.5 * 1.72),
    (2, 31, "line", 1.5 * 1.72 + 3.5 * 1.98),
    (2, 36, "corner", max(5 * 1.98, 6 * 1.45)),
    (3, 6, "end", 6 * 1.45),
]
POST_MOMENT = 19_500 * 1_822_940 / 50 / 25.4**3  # lb in


@pytest.fixture(scope="module")
def yard():
    return lay(FENCE, YARD_INPUTS, YARD)


def codes(plan):
    return {note.code for note in plan.answer.notes}


def remedies(slug, plan):
    return plan_remedies(PRODUCTS[slug].system, PRODUCTS[slug].specs["design"], plan)


@pytest.mark.parametrize("number", range(1, 14))
def test_each_post_of_the_yard_by_hand(yard, number):
    side_number, feet, kind, carried = YARD_POSTS[number - 1]
    (post,) = (post for post in yard.sides[side_number - 1].posts if post.number == number)
    pounds = PSF_PER_CF * carried * 6
    assert (post.position, post.kind) == (feet * 12, kind)
    assert post.ratio == pytest.approx(pounds * 0.55 * 72 / POST_MOMENT, rel=1e-5)
    (wind,) = (reaction for reaction in post.reactions if reaction.case == "wind")
    assert (wind.shear, wind.moment) == pytest.approx((pounds, pounds * 39.6), rel=1e-5)
    bearing = 100 if kind == "gate" else 200
    assert post.embedment_depth == pytest.approx(12 * depth_by_iteration(pounds, 3.3, 1.5, bearing), rel=1e-5)
    assert post.footing.depth >= post.embedment_depth


def test_the_yard_as_a_whole(yard):
    answer = yard.answer
    assert (answer.status, answer.governing, answer.unchecked, len(yard.posts)) == ("ok", "post_bending", ["gate"], 13)
    assert answer.ratio == pytest.approx(0.9498, abs=1e-4)
    assert [len(each.posts) for each in yard.sides] == [5, 8, 2]
    assert [each.returns for each in yard.sides] == [(0, 432), (288, 72), (432, 0)]
    assert [round(zone.wind.on_post / PSF / PSF_PER_CF, 3) for zone in yard.sides[1].zones] == [
        *(1.584, 1.72, 1.34),
        *(1.72, 1.98),
    ]
    assert yard.posts[-1].point == pytest.approx((24 * 12 - 6 * 12, 36 * 12))


def test_the_yards_materials(yard):
    # The gate posts need 89 and 82 in, and post 5 needs 75. Five more need 64 to 69 in, and the rest 62 or less.
    assert [(each.depth, each.count) for each in yard.answer.footings.types] == [(89, 3), (69, 5), (62, 5)]
    counted = Counter()
    for line in yard.materials:
        counted[line.item.split(":")[0], line.length and round(line.length, 2)] += line.quantity
    bags = ceil(pi * 0.75**2 * (3 * 89 + 5 * 69 + 5 * 62) / 12 / 0.6)
    assert counted == {
        ("Gate post", 72 + 86): 2,
        ("Corner post", 72 + 86): 1,
        ("Corner post", 72 + 66): 1,
        ("Line post", 72 + 66): 4,
        ("Line post", 72 + 59): 3,
        ("End post", 72 + 59): 2,
        ("Slat channel", 72): 2 * 11,
        ("Slat", 68.06): 7 * 12,
        ("Slat", 56.06): 4 * 12,
        ("Screw", None): 11 * 12 * 4,
        ("Concrete footing", 89): 3,
        ("Concrete footing", 69): 5,
        ("Concrete footing", 62): 5,
        ("Concrete mix", None): bags,
        ("Gate, by others", 48): 1,
    }


def test_the_working_has_only_the_governing_post_and_bay():
    def comparisons(sides, closed):
        with recording(True) as steps:
            lay(FENCE, SITE, sides, closed)
        return [step.title for step in steps if step.kind == "comparison"]

    assert comparisons([side(90), side(60)] * 2, True) == comparisons([side(90)], False) != []


def test_a_closed_plan_shares_its_first_post():
    plan = lay(FENCE, SITE, [side(60), side(30)] * 2, closed=True)
    assert plan.sides[0].posts[0].number == plan.sides[3].posts[-1].number == 1
    assert len(plan.posts) == len(plan.bays)
    assert Counter(post.kind for post in plan.posts)["corner"] == 4
    assert plan.sides[0].turn == pytest.approx(90 * DEGREE)
    assert plan.sides[0].returns == (360, 360)


@pytest.mark.parametrize(
    ("turn", "wall_feet", "return_feet"),
    [(0, 90, 0), (74, 90, 0), (75, 60, 30), (-90, 60, 30), (105, 60, 30), (106, 60, 0)],
)
def test_what_a_bend_earns(turn, wall_feet, return_feet):
    plan = lay(FENCE, SITE, [side(60), side(30, turn)])
    assert (plan.sides[0].wall_length, plan.sides[0].returns) == (wall_feet * 12, (0, return_feet * 12))
    assert ("angled_corner" in codes(plan)) == (turn not in (0, -90))


def test_a_jog_near_the_end_of_a_run_keeps_its_end_zones():
    """At 140 mph each unit of Cf is 18.514 psf, and a 99 ft wall's first zone has 0.8 x 4.033 = 3.226 of them.

    As a wall by itself, the 11 ft side would have a Cf of 1.41, and one post between bays of 66 in at a ratio of 0.79.
    Even with no jog that post takes 39 in of the first zone and 27 in of the second, whose Cf is 2.076, and is at 1.54.
    """
    gale = SITE | {"wind_speed": "140 mph"}
    near, far, *_ = (zone.wind.on_post for zone in lay(FENCE, gale, [side(99)]).sides[0].zones)
    assert (39 * near + 27 * far) * 72 * 39.6 / POST_MOMENT == pytest.approx(1.54, abs=0.005)
    first = lay(FENCE, gale, [side(11), side(1), side(88, -90)]).sides[0]
    psf = 18.514 * 3.2263
    assert [zone.wind.on_post / PSF for zone in first.zones] == [pytest.approx(psf, rel=1e-4)]
    assert [bay.width for bay in first.bays] == [33] * 4
    assert first.posts[1].ratio == pytest.approx(psf * 33 / 12 * 6 * 39.6 / POST_MOMENT, rel=1e-4)


@pytest.mark.parametrize(
    ("sides", "wall_feet", "return_feet"),
    [
        ([side(40), side(11.9), side(50, -90)], 90, (0, 0)),
        ([side(40), side(12), side(50, -90)], 40, (0, 12)),
        ([side(40), side(5, -90), side(6, 0), side(50)], 90, (0, 0)),
        ([side(40), side(6, -90), side(6, 0), side(50)], 40, (0, 6)),
        ([side(40), side(5), side(50, -164)], 90, (0, 0)),
        ([side(40), side(5), side(50, -165)], 40, (0, 5)),
        ([side(40), side(5), side(50)], 40, (0, 5)),  # It doubles back.
        ([side(40), side(8), side(10, -90), side(8, -90), side(50)], 100, (0, 0)),  # Out around a tree, and back.
    ],
)
def test_what_counts_as_a_jog(sides, wall_feet, return_feet):
    first = lay(FENCE, SITE, sides).sides[0]
    assert (first.wall_length / 12, tuple(each / 12 for each in first.returns)) == (wall_feet, return_feet)


def test_a_short_side_keeps_its_own_case_a_past_a_jog():
    """By itself it has B/s = 0.5 and a Cf of 1.55, where an 11 ft wall has 1.41. Each unit of Cf is 12.492 psf."""
    first = lay(FENCE, SITE, [side(3), side(3), side(8, -90), side(50)]).sides[0]
    assert (first.wall_length, first.zones[0].wind.on_post / PSF) == (132, pytest.approx(1.55 * 12.492, rel=1e-4))


def test_a_jog_may_span_the_start_of_a_closed_plan():
    plan = lay(FENCE, SITE, [side(40), side(30), side(90), side(28), side(50), side(2, -90)], closed=True)
    assert [(each.wall_length / 12, each.returns) for each in plan.sides[::4]] == [(90, (0, 360)), (90, (336, 0))]


@pytest.mark.parametrize(("feet", "return_feet"), [(29, 0), (30, 20)])
def test_a_jog_does_not_make_a_wall_long_enough_for_a_return(feet, return_feet):
    plan = lay(FENCE, SITE, [side(20), side(feet), side(2), side(50, -90)])
    assert plan.sides[1].returns == (return_feet * 12, 0)


@pytest.mark.parametrize(("turn", "return_feet"), [(0, 12), (14, 12), (74, 0)])
def test_only_a_straight_wall_counts_toward_the_length_that_a_return_needs(turn, return_feet):
    assert lay(FENCE, SITE, [side(12), side(15), side(15, turn)]).sides[1].returns[0] == return_feet * 12


def test_a_jog_does_not_spare_a_short_side_case_b():
    first = lay(FENCE, SITE, [side(6), side(11.9), side(6, -90)]).posts[0]
    assert first.width == 72


def test_a_gate_is_solid_in_an_open_fence():
    solid, lattice = (lay(FENCE, SITE | {"open_ratio": ratio}, [side(60, gates=[(0, 3)])]) for ratio in (0, 0.5))
    # The first zone's Cf is 0.8 × 3.75, at 12.492 psf for each unit.
    assert solid.posts[0].wind.on_post == lattice.posts[0].wind.on_post == pytest.approx(37.48 * PSF, rel=1e-3)


def test_a_corner_post_has_its_own_section():
    plan = lay("knotwood-fence-65", {"height": "4 ft", "wind_load": "20 psf"}, [side(8), side(10)])
    (corner,) = (post for post in plan.posts if post.kind == "corner")
    widest = max(plan.sides[0].bays[-1].width, plan.sides[1].bays[0].width)
    assert corner.ratio == pytest.approx(20 * PSF * widest * 48 * 24 / (15200 * 338470 / 33.36 / 25.4**3))


def test_a_post_between_two_gates_carries_both():
    plan = lay(FENCE, {"height": "4 ft", "wind_load": "10 psf"}, [side(7, gates=[(0, 3), (3, 4)])])
    assert [(post.kind, post.width) for post in plan.posts] == [("gate", 36), ("gate", 84), ("gate", 48)]


def test_a_gate_that_is_too_wide_fails_and_says_what_would_work():
    plan = lay(FENCE, SITE, [side(100, gates=[(40, 16)])])
    assert (plan.answer.status, plan.posts, plan.materials) == ("fails", [], [])
    assert "gate_too_wide" in codes(plan)
    assert remedies(FENCE, plan) == ["no gate wider than 10'-6\" between post centers"]
    assert lay(FENCE, SITE, [side(100, gates=[(40, 10.5)])]).answer.status == "ok"


def test_a_plan_that_is_too_high_is_not_rated():
    plan = lay(FENCE, SITE | {"height": "7 ft"}, YARD)
    assert (plan.answer.status, plan.posts, remedies(FENCE, plan)) == ("not_rated", [], ["a height of 6'-0\""])


@pytest.mark.parametrize(("inches", "bays"), [(2 * 96.2, 2), (2 * 96.2 + 1, 3)])
def test_a_baluster_rail_goes_by_its_clear_span(inches, bays):
    """Its rating is 91.75 in between sleeves that are 4.45 in wide."""
    plan = lay("trex-transcend-rail", {"height": "36 in"}, [{"length": f"{inches} in"}])
    assert (len(plan.bays), plan.answer.unchecked) == (bays, ["wind"])


def test_a_baluster_rail_that_is_all_gate_is_not_rated():
    plan = lay("trex-select-rail", {"height": "36 in"}, [side(3, gates=[(0, 3)])])
    assert (plan.answer.status, codes(plan), remedies("trex-select-rail", plan)) == ("not_rated", {"all_gate"}, [])


def test_a_bay_at_the_rating_is_not_taken_for_a_gate():
    """The search tries bays past the end of a short side, where there is no wind to work a lag screw's angle from."""
    plan = lay("star-privacy-divider", {"height": "25.86 in", "wind_speed": "70 mph", "exposure": "D"}, [side(8)])
    assert [bay.width for bay in plan.bays] == [48, 48]


def test_sides_that_cross_are_pointed_out():
    assert "sides_cross" in codes(lay(FENCE, SITE, [side(40), side(20), side(20), side(40)]))
    assert "sides_cross" not in codes(lay(FENCE, SITE, [side(40), side(20), side(20), side(10)]))


def test_posts_that_are_too_close_to_build_are_pointed_out():
    windy = {"height": "6 ft", "wind_load": "40 psf"}
    assert "posts_too_close" in codes(lay("knotwood-fence-65", windy, [{"length": "20 in"}]))
    assert "posts_too_close" not in codes(lay("knotwood-fence-65", windy, [{"length": "30 in"}]))


def test_only_the_piers_that_would_overlap_have_no_depth():
    plan = lay(FENCE, YARD_INPUTS, [side(24, gates=[(1, 4)])])
    assert [post.footing is None for post in plan.posts] == [True, True] + [False] * (len(plan.posts) - 2)
    assert ("footings_overlap" in codes(plan), plan.answer.unchecked) == (True, ["footing", "gate"])
    assert [line.quantity for line in plan.materials if "to be designed" in line.item] == [2]


def test_posts_on_another_side_count_as_neighbors():
    plan = lay(FENCE, YARD_INPUTS, [side(24), side(3), side(24)])
    assert {load.neighbor for load in plan.answer.footings.loads} == {36}
    assert "isolated_pole" not in codes(plan)


@pytest.mark.parametrize(
    ("sides", "closed", "message"),
    [
        ([side(40), side(20), side(40), side(18)], True, 'Side 4 does not close the plan: it ends 24" from'),
        ([side(40), side(20), side(40), side(18)], True, "a length of 20'-0\" and a turn of 90 degrees to the right"),
        ([side(40), side(20)], True, "Side 2 does not close"),
        ([side(40, -90), side(20), side(40), side(20)], True, "Side 1 starts with a turn of 90 degrees to the right"),
        ([side(40), side(20, gates=[(18, 4)])], False, 'Side 2: the gate at 18\'-0" does not fit. It runs 24" past'),
        ([side(40, gates=[(10, 4), (12, 4)])], False, "past the gate before it"),
        ([side(40, gates=[(0.5, 4)])], False, 'Side 1: the gate at 6" does not fit. It leaves only 6"'),
        ([side(3000), side(2001)], False, "Side 2 takes the plan past its limit of 5,000 ft"),
        ([side(10)] * 41, False, "up to 40 sides"),
        ([side(400, gates=[(n * 10, 4) for n in range(21)])] * 2, False, "Side 2 takes the plan past its limit of 40"),
        ([side(10), {"length": "12"}], False, "Side 2, length:"),
        ([side(10), side(10, 180)], False, "Side 2, turn:"),
        ([{"length": "10 ft", "gate": []}], False, 'Side 1 has no field named "gate"'),
        ([{"length": "10 ft", "gates": [{"at": "2 ft"}]}], False, "Side 1, gate 1, width: This is required"),
        ([{"length": "10 ft", "gates": 3}], False, "Side 1: its gates must be a list"),
        (["10 ft"], False, "Side 1 must be an object"),
        ([], False, "one or more sides"),
    ],
)
def test_an_error_names_its_side(sides, closed, message):
    with pytest.raises(InputError) as refusal:
        read_outline(sides, closed)
    assert message in " ".join(refusal.value.errors["sides"])


def test_a_plan_finds_its_own_length_and_returns():
    with pytest.raises(InputError) as refusal:
        lay(FENCE, SITE | {"length": "9 ft", "return_length": "9 ft", "spacing": "4 ft"}, [])
    assert set(refusal.value.errors) == {"inputs.length", "inputs.return_length", "inputs.spacing", "sides"}
