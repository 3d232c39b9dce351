import doctest

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from apps.engine import InputError, Loads, recording, write_steps
from apps.engine.framing import lookups, lumber
from apps.engine.framing.guard_posts import GuardPost, Push
from apps.engine.framing.lookups import LOOK_UPS
from apps.engine.framing.lumber import SIZES, SPECIES
from tests.engine.framing.jobs import PINE, ask, figures

JOIST = {"species": PINE, "size": "2x10", "spacing": "16 in"}
BEAM = {"species": PINE, "size": "2x10", "plies": "2", "joist_span": "12 ft"}
POST = {"species": PINE, "size": "4x4", "area": "60 sq ft"}
LEDGER = {"fastener": "lag", "joist_span": "12 ft"}
TYPICAL = {"joist": JOIST, "beam": BEAM, "post": POST, "footing": {"area": "60 sq ft"}, "ledger": LEDGER}


def test_the_example_in_the_docstring_runs():
    assert doctest.testmod(lookups) == (0, 2)


def test_a_joist_is_the_least_of_three_closed_forms():
    answer = ask("joist", **JOIST)
    total, live = 50 * 16 / 144, 40 * 16 / 144
    assert {check.key: check.allowable for check in answer.checks} == pytest.approx(
        {
            "bending": (8 * 800 * 1.15 * 21.3906 / total) ** 0.5,
            "deflection": (384 * 1.26e6 * 98.932 / (5 * 360 * live)) ** (1 / 3),
            "shear": 2 * 9.25 + 2 * 175 * 0.97 * 1.5 * 9.25 / (1.5 * total),
            "longest_span": 216,
        },
        rel=1e-4,
    )
    assert (answer.governing, answer.allowable) == ("bending", pytest.approx(168.34, abs=0.01))


def test_creep_governs_only_under_a_heavy_dead_load_and_only_on_the_design_basis():
    def creep(member, **typed):
        return [check for check in ask(member, species="southern-pine", **typed).checks if check.key == "creep"]

    joist = {"size": "2x8", "spacing": "12 in", "span": "11 ft"}
    # 2 × 20 + 40 psf is 6.667 lb/in, on an EI of 1,260,000 × 47.63: 5 × 6.667 × 132⁴ / (384 × 60.02e6) = 0.4391 in.
    (check,) = creep("joist", **joist, dead_load="20 psf")
    assert (check.demand, check.capacity) == pytest.approx((0.4391, 132 / 240), rel=1e-3)
    assert creep("joist", **joist) == creep("joist", **joist, dead_load="20 psf", basis="published") == []
    assert creep("beam", size="2x8", plies="2", joist_span="8 ft", dead_load="11 psf")
    # A 2x6 at 12 in under 60 psf of dead load: bending allows 91.4 in, and creep (384 × 26.2e6 / 16,000)^(1/3).
    heavy = ask("joist", species="southern-pine", size="2x6", spacing="12 in", dead_load="60 psf")
    assert (heavy.governing, heavy.allowable) == ("creep", pytest.approx(85.67, abs=0.02))
    # It takes the species' own E: (384 × 990,000 × 20.8 / (5 × 240 × 70 / 12))^(1/3). The table's limit gives 106.2 in.
    pine = ask("joist", species="northern-species", size="2x6", spacing="12 in", dead_load="15 psf")
    assert pine.allowable == pytest.approx(104.14, abs=0.02)


def test_two_plies_share_load_only_in_the_tables():
    plain = (8 * 800 * 2 * 21.3906 / 25) ** 0.5
    assert ask("beam", **BEAM).allowable == pytest.approx(plain, rel=1e-4)
    assert ask("beam", **BEAM, basis="published").allowable == pytest.approx(plain * 1.1**0.5, rel=1e-4)


def test_a_slender_cedar_post_is_held_to_its_own_stiffness():
    # 3,000 lb on 12.25 in² is 244.9 psi. With Fc* = 747.5 psi, NDS 3.7.1 then needs FcE = 268.8 psi.
    cedar = POST | {"species": "western-cedars"}
    assert ask("post", **cedar).allowable == pytest.approx(3.5 * (0.822 * 333_000 / 268.77) ** 0.5, rel=1e-3)
    assert ask("post", **cedar, basis="published").allowable > ask("post", **cedar).allowable + 10


def test_a_post_that_crushes_fails_at_any_height():
    answer = ask("post", species="redwood", size="4x4", area="160 sq ft", height="2 in")
    assert (answer.status, answer.allowable, answer.installation) == ("fails", None, [])


def test_a_footing_carries_its_own_weight():
    # 3,000 lb at 1,425 psf needs 17.4 in square. At 20 in round and 7.25 in thick, the soil takes 1,466 psf.
    assert figures(ask("footing", area="60 sq ft")) == {"side": 18, "diameter": 20, "thickness": 8}


def test_a_beam_needs_more_bearing_than_the_codes_minimum():
    # 25 lb/in over half of 104.6 in, on 1.5 in × 378.6 psi for each ply: 1.15 in. In hem-fir under snow it is more.
    assert figures(ask("beam", **BEAM))["bearing_length"] == 1.5
    heavy = BEAM | {"species": "hem-fir", "size": "2x12", "joist_span": "18 ft", "snow_load": "70 psf", "span": "6 ft"}
    assert figures(ask("beam", **heavy))["bearing_length"] == 2.75  # 2,160 lb / (3 in × 271.4 psi)


def test_a_cantilever_is_checked_with_its_span_and_lifts_the_ledger():
    answer = ask("joist", **JOIST, span="12 ft", cantilever="3 ft")
    assert answer.status == "ok"
    assert figures(answer)["ledger_uplift"] == pytest.approx(220 * 36 / 144)
    failing = ask("joist", **JOIST, span="12 ft", cantilever="37 in")
    assert (failing.status, failing.governing) == ("fails", "cantilever_length")
    assert 'a cantilever of 36" or less' in LOOK_UPS["joist"].remedies(failing)


def test_a_failure_says_what_would_pass():
    failing = ask("joist", **JOIST, span="15 ft")
    assert figures(failing)["allowable_cantilever"] is None
    assert LOOK_UPS["joist"].remedies(failing) == [
        "a span of 14'-0 5/16\" or less",
        "2x12 joists",
        'joists at 12" on center',
    ]


def test_a_span_is_not_offered_as_a_remedy_where_the_cantilever_would_still_fail():
    failing = ask("joist", **JOIST | {"size": "2x6"}, span="12 ft", cantilever="3 ft")
    assert failing.allowable is None
    assert not any("a span of" in remedy for remedy in LOOK_UPS["joist"].remedies(failing))


@pytest.mark.parametrize(
    ("member", "typed", "code"),
    [
        ("joist", {"spacing": "25 in"}, "spacing_not_covered"),
        ("ledger", {"snow_load": "71 psf"}, "ledger_load_not_covered"),
        ("ledger", {"live_load": "100 psf"}, "ledger_load_not_covered"),
        ("ledger", {"joist_span": "19 ft"}, "ledger_span_not_covered"),
        ("footing", {"area": "900 sq ft", "soil_bearing": "500 psf"}, "footing_not_covered"),
    ],
)
def test_what_the_method_does_not_cover_is_not_rated(member, typed, code):
    answer, prescriptive = LOOK_UPS[member].ask(**TYPICAL[member] | typed)
    assert (answer.status, answer.allowable, answer.figures, answer.checks) == ("not_rated", None, [], [])
    assert [note.code for note in answer.notes] == [code]
    assert not prescriptive.is_within


@pytest.mark.parametrize(
    ("member", "typed", "reason"),
    [
        ("joist", {"snow_load": "71 psf"}, "snow load is over 70 psf"),
        ("joist", {"live_load": "60 psf"}, "live load is over 40 psf"),
        ("joist", {"dead_load": "15 psf"}, "dead load is over 10 psf"),
        ("joist", {"spacing": "8 in"}, "closer than"),
        ("beam", {"joist_span": "20 ft"}, "span more than"),
        ("beam", {"joist_span": "4 ft"}, "shortest joists"),
        ("beam", {"cantilever": "4 ft"}, "more than a quarter"),
        ("post", {"size": "8x8", "area": "170 sq ft"}, "more than 160"),
        ("footing", {"soil_bearing": "1000 psf"}, "less than 1,500 psf"),
        ("footing", {"soil_bearing": "6000 psf"}, "more than 3,000 psf"),
        ("ledger", {"joist_span": "4 ft"}, "farther apart"),
    ],
)
def test_past_a_tables_edge_the_answer_says_that_it_needs_an_engineer(member, typed, reason):
    assert LOOK_UPS[member].ask(**TYPICAL[member], snow_load="70 psf")[1].is_within
    answer, prescriptive = LOOK_UPS[member].ask(**TYPICAL[member] | typed)
    assert (answer.status, prescriptive.is_within) == ("ok", False)
    assert reason in prescriptive.text
    assert "needs an engineer" in prescriptive.text


def test_a_load_that_is_left_out_or_too_low_earns_nothing():
    usual, light = (
        ask("joist", **JOIST),
        ask("joist", **JOIST, live_load="10 psf", dead_load="0 psf", snow_load="0 psf"),
    )
    assert light.allowable == usual.allowable
    assert [note.code for note in light.notes] == ["minimum_live_load", "minimum_dead_load"]
    assert (usual.unchecked, light.unchecked) == (["snow"], [])


def test_snow_at_strength_level_is_taken_at_seven_tenths():
    mapped = ask("beam", **BEAM, snow_load="100 psf", snow_level="strength")
    assert mapped.allowable == pytest.approx(ask("beam", **BEAM, snow_load="70 psf").allowable)


@pytest.mark.parametrize(
    ("typed", "name"),
    [({"cantilever": "1 ft"}, "span"), ({"snow_level": "asd"}, "snow_level"), ({"size": "4x4"}, "size")],
)
def test_bad_input_names_its_cause(typed, name):
    with pytest.raises(InputError) as error:
        ask("joist", **JOIST | typed)
    assert set(error.value.errors) == {name}


@pytest.mark.parametrize("member", TYPICAL)
def test_the_working_is_recorded_and_changes_nothing(member):
    with recording() as steps:
        answer = ask(member, **TYPICAL[member], snow_load="50 psf")
    assert answer == ask(member, **TYPICAL[member], snow_load="50 psf")
    compared = [(step.value, step.capacity) for step in steps if step.kind == "comparison"]
    assert all((check.demand, check.capacity) in compared for check in answer.checks)
    assert all(line.title for line in write_steps(steps, "si"))


@pytest.mark.parametrize(
    ("height", "size", "tension", "rating"),
    [
        (36, "2x8", 2600, 1800),
        (36, "2x10", 1686, 1800),
        (36, "2x12", 1276, 1800),
        (42, "2x8", 2969, None),
        (42, "2x10", 1914, 2750),
        (42, "2x12", 1441, 2080),
    ],
)
def test_a_guard_posts_hold_down_has_the_lever_from_bolt_to_bolt(height, size, tension, rating):
    # T = 200 + 200 (H + 3) / (d − 4). Only the 36 in guard was tested, and any other takes T / 0.7, to 2,500 lb.
    post, load = GuardPost(SPECIES[PINE], SIZES[size], 1.0, height, None), Loads(guard=200)
    assert post.tension(load) == pytest.approx(tension, abs=1)
    assert (post.hold_down_rating(load) if post.passes(load) else None) == rating


def test_wind_on_a_guard_post_is_calculated_even_where_its_guard_load_is_as_tested():
    def failing(push, plies):
        post = GuardPost(SPECIES[PINE], SIZES["2x10"], 1.0, 36, push, plies)
        return [check.key for check in post.checks(Loads(guard=200)) if not check.ok]

    # Each pound at 18 in gives 1 + 21 / 5.25 = 5 lb of tension. One joist takes 0.7 × 1,800 lb.
    assert [failing(Push(force, 18), 1) for force in (250, 254)] == [[], ["connection"]]
    assert [failing(Push(force, 18), 2) for force in (499, 501)] == [[], ["connection"]]


def test_a_guard_posts_washers_are_sized_for_its_tension():
    def post(species):
        return GuardPost(SPECIES[species], SIZES["2x8"], 1.0, 36, None)

    # 2,600 lb needs 6.87 in² at 565 × 0.67 psi, and 11.09 in² at 350 × 0.67 psi, with a hole of 0.25 in².
    assert [post(species).washer(Loads(guard=200)) for species in (PINE, "northern-species")] == [2.75, 3.5]
    assert [check.key for check in post("northern-species").checks(Loads(guard=200)) if not check.ok] == ["washers"]


def test_the_fingerprint_follows_the_values():
    assert lumber.fingerprint(dict(reversed(lumber.DATA.items()))) == lumber.FINGERPRINT
    assert lumber.fingerprint({**lumber.DATA, "incising": {"strength": 0.81, "modulus": 0.95}}) != lumber.FINGERPRINT


species, sizes = st.sampled_from(list(SPECIES)), st.sampled_from(["2x6", "2x8", "2x10", "2x12"])


def inches(least, most):
    return st.integers(least, most).map("{} in".format)


areas = st.integers(5, 250).map("{} sq ft".format)
members = st.one_of(
    st.tuples(st.just(member), st.fixed_dictionaries(typed))
    for member, typed in {
        "joist": {"species": species, "size": sizes, "spacing": inches(8, 24)},
        "beam": {"species": species, "size": sizes, "plies": st.sampled_from("123"), "joist_span": inches(48, 216)},
        "post": {"species": species, "size": st.sampled_from(["4x4", "4x6", "6x6", "8x8"]), "area": areas},
        "ledger": {"fastener": st.sampled_from(["lag", "bolt"]), "joist_span": inches(48, 216)},
    }.items()
)
loads = st.fixed_dictionaries(
    {"live_load": st.integers(0, 100), "snow_load": st.integers(0, 150), "dead_load": st.integers(0, 30)}
)
load_names = st.sampled_from(["live_load", "snow_load", "dead_load"])


@settings(max_examples=150)
@given(members, loads, load_names, st.integers(1, 60))
def test_more_load_never_gives_a_longer_span(member, load, name, more):
    key, typed = member
    light, heavy = (ask(key, **typed, **each).allowable or 0 for each in (load, load | {name: load[name] + more}))
    assert heavy <= light * (1 + 1e-9)


@settings(max_examples=60)
@given(areas, loads, load_names, st.integers(1, 60))
def test_more_load_never_gives_a_smaller_footing(area, load, name, more):
    light, heavy = (figures(ask("footing", area=area, **each)) for each in (load, load | {name: load[name] + more}))
    assert all(heavy[key] >= light[key] for key in heavy)


@settings(max_examples=80)
@given(members, loads)
def test_an_allowable_passes_and_no_more_does_and_the_design_is_never_bolder(member, load):
    key, typed = member
    allowable, name = ask(key, **typed, **load).allowable, LOOK_UPS[key].unknown.name
    if allowable:
        assert allowable <= ask(key, **typed, **load, basis="published").allowable * (1 + 1e-9)
        assert ask(key, **typed, **load, **{name: f"{allowable:.9f} in"}).status == "ok"
        assert ask(key, **typed, **load, **{name: f"{allowable + 1} in"}).status == "fails"
