from math import pi

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from apps.engine import InputError
from apps.engine.footings.piers import Ground, PierLoad
from apps.engine.footings.schedule import Footings
from apps.engine.standalone import footing_depth, footing_notes, footings, read_footing
from tests.engine.plans import FENCE, SITE, depth_by_iteration, lay, side
from tests.support.products import PRODUCTS

POST = {"lateral_load": "1080 lb", "load_height": "3.3 ft"}


def check(**typed):
    return PRODUCTS[FENCE].ask("check", **{"height": "6 ft", "spacing": "6 ft", "wind_load": "16 psf"} | typed)


def depth_of(answer):
    return next(figure.value for figure in answer.figures if figure.key == "embedment_depth")


def codes(notes):
    return {note.code for note in notes}


@pytest.mark.parametrize(("soil", "bearing"), [("1", 1200), ("2", 400), ("3", 200), ("4", 150), ("5", 100)])
@pytest.mark.parametrize("pounds", [200, 9000])
def test_each_soil(soil, bearing, pounds):
    job = read_footing({"lateral_load": pounds, "load_height": "4.54 ft", "diameter": "18 in", "soil_class": soil})
    assert footing_depth(job) / 12 == pytest.approx(depth_by_iteration(pounds, 4.54, 1.5, bearing))


@pytest.mark.parametrize(
    ("choices", "feet"),
    [
        ({}, [10.1, 8.5, 7.5]),
        ({"isolated_pole": "true"}, [7.5, 6.3, 5.6]),
        ({"restraint": "slab"}, [5.3, 4.7, 4.2]),
        ({"restraint": "slab", "isolated_pole": "true"}, [5.3, 4.7, 4.2]),
    ],
)
def test_the_codes_choices_for_each_pier(choices, feet):
    options = footings(read_footing(POST | choices)).options
    assert [(each.diameter, round(each.depth / 12, 1)) for each in options] == list(
        zip((12, 18, 24), feet, strict=True)
    )


def test_a_slab_is_never_taken_with_the_isolated_pole_increase():
    """d^3 = 4.25 x 1080 x 3.3 / (100 x 1.5), which is 55.88 in. With the soil doubled it would be 44.35 in."""
    job = read_footing(POST | {"diameter": "18 in", "restraint": "slab", "isolated_pole": "true"})
    assert footing_depth(job) == pytest.approx(55.88, abs=0.005)
    assert codes(footing_notes(job)) == {"slab_not_isolated", "slab_restraint", "frost_depth"}


@pytest.mark.parametrize(
    ("sides", "restraint", "said"),
    [
        ([side(4, gates=[(0, 4)])], "none", {"gate_post_not_isolated"}),
        ([side(16, gates=[(6, 4)])], "none", {"gate_post_not_isolated", "isolated_pole"}),
        ([side(8, gates=[(0, 4)])], "none", {"gate_post_not_isolated", "not_isolated"}),
        ([side(8, gates=[(0, 4)])], "slab", {"slab_not_isolated"}),
    ],
)
def test_a_note_gives_the_real_reason_for_losing_the_increase(sides, restraint, said):
    typed = {"height": "4 ft", "wind_load": "16 psf", "footing_diameter": "18 in", "isolated_pole": "true"}
    plan = lay(FENCE, typed | {"restraint": restraint}, sides)
    assert {code for code in codes(plan.answer.notes) if "isolated" in code} == said


def test_in_a_slab_the_soil_gains_no_strength_below_12_ft():
    job = read_footing({"lateral_load": "20000 lb", "load_height": "10 ft", "restraint": "slab"})
    assert footing_depth(job) / 12 == pytest.approx((4.25 * 20000 * 10 / 1200) ** 0.5)


def test_a_slab_needs_a_load_above_the_ground():
    with pytest.raises(InputError, match="at least 1 in above the ground"):
        read_footing(POST | {"load_height": "0 in", "restraint": "slab"})


def test_no_footing_is_shallower_than_the_frost():
    deep, shallow = (read_footing(POST | {"frost_depth": frost}) for frost in ("11 ft", "3 ft"))
    assert (footing_depth(deep), footing_depth(shallow)) == pytest.approx((132, 121.62), abs=0.005)
    assert "frost_depth" in codes(footing_notes(read_footing(POST))) - codes(footing_notes(deep))


def test_no_fence_footing_is_under_24_in():
    assert depth_of(check(height="1 ft", spacing="2 ft", soil_class="1")) == 24
    assert "shallow_footing" in codes(footing_notes(read_footing(POST | {"lateral_load": "5 lb"})))


@pytest.mark.parametrize(("inches", "bearing", "note"), [(54, 200, "isolated_pole"), (53, 100, "not_isolated")])
def test_an_isolated_pole_is_three_diameters_from_its_neighbors(inches, bearing, note):
    answer = check(spacing=f"{inches} in", footing_diameter="18 in", isolated_pole="true")
    assert depth_of(answer) == pytest.approx(12 * depth_by_iteration(16 * 6 * inches / 12, 3, 1.5, bearing))
    assert codes(answer.notes) & {"isolated_pole", "not_isolated"} == {note}
    assert ("only for posts 4'-6\" or more apart" in dict(answer.installation)["Footings"]) == (bearing == 200)


def test_piers_that_would_overlap_have_no_depth():
    answer = check(spacing="20 in", footing_diameter="24 in")
    assert (depth_of(answer), answer.footings.concrete) == (None, None)
    assert [note.kind for note in answer.notes if note.code == "footings_overlap"] == ["caution"]
    assert (answer.unchecked, check(spacing="24 in", footing_diameter="24 in").unchecked) == (["footing"], [])
    assert [each.depth is None for each in answer.footings.options] == [False, False, True]


def test_a_types_post_and_concrete():
    (each,) = check(footing_diameter="18 in", isolated_pole="true").footings.types
    assert (each.depth, each.post_length) == (58, 72 + 58 - 3)
    assert (each.concrete / 12**3, each.bags) == (pytest.approx(pi * 0.75**2 * 58 / 12), 15)


def test_a_hole_that_is_too_narrow_for_its_post_is_no_footing():
    """The 100 mm post's diagonal is 5.57 in."""
    narrow, wide = check(footing_diameter="9.5 in"), check(footing_diameter="9.6 in")
    assert (depth_of(narrow), narrow.unchecked, narrow.footings.types) == (None, ["footing"], [])
    assert "footing_too_narrow" in codes(narrow.notes) - codes(wide.notes)
    assert "too narrow" in dict(narrow.installation)["Footings"]
    assert (bool(depth_of(wide)), wide.unchecked) == (True, [])


def test_each_post_needs_a_hole_for_its_own_section():
    """The line post is 65 mm square and the corner post 66.72 mm, so they need 7.62 and 7.71 in."""
    typed = {"height": "4 ft", "wind_load": "10 psf", "footing_diameter": "7.65 in"}
    plan = lay("knotwood-fence-65", typed, [side(12), side(12)])
    assert [post.kind for post in plan.posts if not post.footing] == ["corner"]


def test_an_allowable_spans_piers_must_fit_at_the_whole_inch_that_is_built():
    """The post's 43,385 lb in, over 65 psf on 72 in acting at 36 in, is 37.08 in."""
    typed = {"height": "6 ft", "wind_load": "65 psf", "footing_diameter": "37.05 in"}
    answer = PRODUCTS[FENCE].ask("allowable-span", **typed)
    assert (answer.allowable, answer.unchecked) == (pytest.approx(37.08, abs=0.005), ["footing"])


def test_only_the_posts_near_the_ends_of_a_long_run_get_the_deep_hole():
    posts = lay(FENCE, SITE | {"isolated_pole": "true", "footing_diameter": "18 in"}, [side(200)]).posts
    marks = [post.footing.mark for post in posts]
    assert "F1" in marks[:3] and set(marks[8:-8]) == {"F3"}


@settings(max_examples=40)
@given(forces=st.lists(st.integers(5, 2000), min_size=1, max_size=12))
def test_every_pier_gets_the_shallowest_of_three_types_that_serves_it(forces):
    ground = Ground("5", None, isolated_pole=False, in_slab=False, frost_depth=None, least_depth=24)
    piers = Footings(ground, 18, 72, tuple(PierLoad(force, 40) for force in forces))
    assert len(piers.types) <= 3
    assert piers.types[0].depth < piers.depth + 1
    chosen = [min(each.depth for each in piers.types if each.depth >= depth) for depth in piers.depths]
    assert [piers.type_for(depth).depth for depth in piers.depths] == chosen
    assert [each.count for each in piers.types] == [chosen.count(each.depth) for each in piers.types]
