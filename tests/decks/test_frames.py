"""What holds on every frame: on a ledger or freestanding, on one beam or more, dropped or flush, high or low."""

import random
from itertools import pairwise
from math import pi

import pytest

from apps.decks import drawings
from apps.decks.designing import design_deck
from apps.engine.decks import row, stairs
from apps.engine.decks.pieces import set_out
from apps.engine.model.inputs import InputError
from apps.engine.model.materials import Role
from apps.engine.quantities.units import PSF
from tests.decks.test_drawings import Measured
from tests.decks.test_load_paths import DECK, connectors, held_down, size, wind
from tests.engine.framing.jobs import ask, figures
from tests.engine.framing.test_pieces import assert_listed, assert_posts_are_held, clashes
from tests.support.frames import new_model

pytestmark = pytest.mark.django_db

FREE, FLUSH, WOOD = {"attachment": "freestanding"}, {"beam_position": "flush"}, {"railing": "wood-rail"}
FRAMES = {
    "one beam": {"beam_count": "1"},
    "two beams": {"beam_count": "2"},
    "flush": FLUSH,
    "two flush beams": FLUSH | {"beam_count": "2"},
    "overhangs": {"beam_overhang": "12 in"},
    "low": {"height": "15 in"},
    "freestanding": FREE,
    "freestanding on three beams": FREE | {"beam_count": "3"},
    "freestanding and flush": FREE | FLUSH,
    "freestanding and low": FREE | {"height": "22 in"},
    "freestanding on Xs": FREE | {"height": "100 in"},
}


@pytest.fixture
def design(shipped):
    return lambda typed, record=False: design_deck(DECK | typed, shipped, record)


def likely(pick, frame):
    typed = {"width": f"{pick.randint(120, 300)} in", "depth": f"{pick.randint(110, 200)} in"}
    typed |= {"height": f"{pick.choice([28, 48, 70])} in", "species": pick.choice(["southern-pine", "hem-fir"])}
    typed |= pick.choice([{}, WOOD, {"railing": "trex-transcend-rail"}]) | pick.choice([{}, {"board": "wood-2x6"}])
    typed |= pick.choice([{}, wind(110, "B"), {"snow_load": "60 psf", "frost_depth": "42 in"}])
    side = pick.choice(["", "left", "front", "right", "back"])
    return typed | ({"stair_side": side, "stair_at": f"{pick.randint(0, 70)} in"} if side else {}) | frame


def each_frame(seeds):
    return pytest.mark.parametrize(
        ("name", "seed"),
        [pytest.param(name, n, marks=[pytest.mark.slow] if n else []) for name in FRAMES for n in range(seeds)],
    )


@pytest.fixture
def decks(design, name, seed):
    """A design on this frame, and those near it."""
    pick = random.Random(f"{name} {seed}")
    for _ in range(20):
        try:
            result = design(likely(pick, FRAMES[name]))
        except InputError:
            continue
        if result.status == "ok":
            return [result.deck, *(each.deck for each in result.alternatives)]
    raise AssertionError("No deck on this frame works.")


def carried(post):
    """What a post is designed for, without the allowance for a continuous beam."""
    return post.load / (1 if post.is_end else 1.25)


@each_frame(4)
def test_the_footings_and_the_ledger_carry_the_whole_load(decks):
    for deck in decks:
        brief = deck.brief
        pressure = brief.loads.dead + max(brief.loads.live, brief.loads.snow)
        whole = pressure * brief.width * brief.depth
        if deck.stair and deck.stair.hung:
            whole += pressure * stairs.area_on_deck(brief)
        posts = sum(carried(post) for beam in deck.beams for post in beam.posts)
        ledger = pressure * brief.width * deck.joists.span / 2 if deck.ledger else 0
        if deck.ledger:
            each = {"lag": 385, "bolt": 729}[deck.ledger.fastener.key]
            assert deck.ledger.fastener_count * each * 1.15 >= ledger
            ledger += deck.ledger.for_stair * each
        assert whole * (1 - 1e-9) <= posts + ledger <= 1.6 * whole
        for post in (post for beam in deck.beams for post in beam.posts):
            assert pi / 4 * post.footing.diameter**2 * brief.soil_bearing >= post.download >= post.load
            assert post.footing.depth >= max(12, brief.frost_depth)
            assert not brief.footings_take_wind or held_down(post.footing) >= post.uplift


@each_frame(3)
def test_every_member_passes_its_own_look_up(decks):
    for deck in decks[:2]:
        brief, joists = deck.brief, deck.joists
        loads = {"snow_load": f"{brief.loads.snow / PSF:.6f} psf"}
        lumber, span = loads | {"species": brief.species.key}, f"{joists.span} in"
        outer = {"joist_span": span, "cantilever": f"{joists.cantilever} in"}
        spaced = {"size": joists.size.name, "spacing": f"{joists.spacing} in"}
        answers = [ask("joist", **lumber, **spaced, span=span, cantilever=outer["cantilever"])]
        if deck.ledger:
            fixed = {"fastener": deck.ledger.fastener.key, "spacing": f"{deck.ledger.spacing} in"}
            answers.append(ask("ledger", **loads, **fixed, joist_span=span))
        for beam in deck.beams:
            # An inner beam carries what an outer one would under joists of both bays together.
            both = {"joist_span": f"{2 * row.built_span(brief, joists.cantilever) - 6} in"} if beam.is_inner else outer
            if not beam.is_inner or joists.span <= 111:
                answers.append(
                    ask("beam", **lumber, **both, size=beam.size.name, plies=beam.plies, span=f"{beam.span} in")
                )
            for post in beam.posts[:2]:
                area = f"{post.area:.6f} in²"
                if post.mount != "saddle":
                    answers.append(ask("post", **lumber, size=post.size.name, area=area, height=f"{post.height} in"))
                assert post.footing.diameter >= figures(ask("footing", **loads, area=area))["diameter"]
        assert {answer.status for answer in answers} == {"ok"}


@each_frame(6)
def test_no_pieces_overlap_and_what_is_drawn_is_what_is_listed(decks):
    for deck in decks:
        pieces = set_out(deck)
        assert clashes(pieces) == []
        assert_listed(deck)
        if deck.guard:
            assert_posts_are_held(deck)
    deck, plan = decks[0], Measured(drawings.framing_plan(decks[0], "us"))
    lumber = [piece for piece in set_out(deck) if piece.part.role in (Role.FRAMING, Role.POST)]
    for name in {drawings.legend.name(piece) for piece in lumber}:
        assert len(plan.root.findall(f".//*[@data-part='{name}']")) == sum(
            drawings.legend.name(each) == name for each in lumber
        )
    for draw in drawings.views(deck).values():
        assert draw(deck, "si", 360).svg
    assert drawings.details(deck, "us")


def test_a_frame_analysis_agrees_on_the_reactions_of_a_freestanding_deck_with_three_beams(design):
    fixed = {"beam_count": "3", "post_count": "3", "cantilever": "18 in", "beam_overhang": "12 in", "joist_size": "2x8"}
    deck = design(FREE | size(16, 18, 4) | fixed).deck
    assert [beam.center for beam in deck.beams] == [18, 108, 198]

    def reactions(is_continuous, loaded=(0, 216)):
        model, joists, lines = new_model(), deck.joists.positions, [0, 18, 108, 198, 216]
        model.add_section("joist", 10, 47.6, 47.6, 1e-4)
        model.add_section("beam", 28, 1e5, 1e5, 1e-4)
        stations = sorted({*joists, 12.0, 96.0, 180.0})
        edges = [0, *((left + right) / 2 for left, right in pairwise(joists)), 192]
        for y in lines:
            for x in stations if y in lines[1:-1] else joists:
                model.add_node(f"{x} {y}", x, 0, y)
                model.def_support(f"{x} {y}", True, x in (12, 96, 180) and y in lines[1:-1], True, False, True, False)
        for y in lines[1:-1]:
            for left, right in pairwise(stations):
                model.add_member(f"beam {left} {y}", f"{left} {y}", f"{right} {y}", "wood", "beam")
                if left == 96 and not is_continuous:
                    model.def_releases(f"beam {left} {y}", Rzi=True)
        for x, (left, right) in zip(joists, pairwise(edges), strict=True):
            for near, far in pairwise(lines):
                model.add_member(f"joist {x} {near}", f"{x} {near}", f"{x} {far}", "wood", "joist")
                if near == 108 and not is_continuous:
                    model.def_releases(f"joist {x} {near}", Rzi=True)
                if loaded[0] <= near < loaded[1]:
                    model.add_member_dist_load(f"joist {x} {near}", "FY", *[-50 * PSF * (right - left)] * 2)
        model.analyze_linear(check_stability=False)
        return [model.nodes[f"{x} {y}"].RxnFY["Combo 1"] for y in lines[1:-1] for x in (12.0, 96.0, 180.0)]

    designed = [post.load for beam in deck.beams for post in beam.posts]
    simple, continuous = reactions(False), reactions(True)
    assert sum(simple) == pytest.approx(50 * 16 * 18) == sum(continuous)
    assert all(ours >= 0.99 * max(theirs) for ours, *theirs in zip(designed, simple, continuous, strict=True))
    # The corners have no allowance. The others have 1.25 for each member that could be continuous, and no relief.
    allowed = [
        ours / factor for ours, factor in zip(designed, [1, 1.25, 1, 1.25, 1.25**2, 1.25, 1, 1.25, 1], strict=True)
    ]
    assert allowed == pytest.approx(simple, rel=0.07)
    assert allowed[0] == pytest.approx(simple[0], rel=0.015)
    assert reactions(True, loaded=(18, 198))[4] == pytest.approx(designed[4], rel=0.05)


def test_a_low_deck_has_a_flush_beam_in_saddles_and_lumber_for_ground_contact(design):
    result = design({"height": "13 in"})
    deck, items = result.deck, [row.item for row in result.materials]
    assert (deck.beam.position, deck.joists.cantilever, deck.posts[0].mount) == ("flush", 0, "saddle")
    assert deck.beam.size.depth >= deck.joists.size.depth and deck.posts[0].height == 12 - deck.beam.size.depth >= 2
    assert f"{deck.joists.size} joist, treated for ground contact" in items
    assert not [item for item in items if " post," in item or " rim" in item or "Post cap" in item]
    assert sum(each.count for each in connectors(deck, "beam-saddle")) == len(deck.posts)


def test_a_flush_beams_screws_carry_what_hangs_on_its_face(design):
    beam = design(FLUSH | {"beam_plies": "3"}).deck.beam
    # Two thirds of half of 12 ft at 50 psf, on screws that hold 167 / 1.6 lb each under live load.
    rows, spacing = beam.ply_screws
    assert (rows, spacing) == (2, int(2 * 104.6 / (2 / 3 * 50 * PSF * 73.1)))


def test_an_inner_beam_takes_a_quarter_more_only_where_one_joist_could_run_over_it(design):
    def strip(depth, **more):
        beam = design(
            size(16, depth, 4) | {"beam_count": "2", "cantilever": "0 in", "beam_overhang": "0 in"} | more
        ).deck.beams[0]
        return beam.posts[0].area / (beam.span / 2)

    assert [strip(20), strip(22), strip(20, **FLUSH)] == pytest.approx([1.25 * 120, 132, 120])


def test_an_overhang_loads_its_end_post_and_fails_past_a_quarter_of_the_span(design):
    typed = size(12, 11, 3) | {"post_count": "2", "cantilever": "0 in"}
    post = design(typed | {"beam_overhang": "24 in"}).deck.posts[0]
    assert (post.position, post.area) == (24, pytest.approx(132**2 / (2 * 129) * 120**2 / (2 * 96)))
    over = design(typed | {"beam_overhang": "25 in"})
    assert (over.status, over.failures) == ("fails", ["Beam (overhang, to 1/4 of the span)"])


def test_a_cantilevered_post_and_its_pier_as_worked_by_hand(design):
    typed = FREE | size(16, 12, 5) | {"post_count": "3", "cantilever": "12 in", "soil_class": "4"}
    deck = design(typed).deck
    checks = {(member.key, check.key): check for member in deck.members for check in member.checks}
    # People give 768 lb. Toward the front, an inner post has 1.25 of its 8 ft in 16, and two beams share that.
    shear = 768 * 120 / 192 / 2
    assert connectors(deck, "post-cap")[1].lateral == shear == 240
    # IBC 1807.3.2.1, with 2 × 150 psf per foot at a third of the depth, on a pier 1 ft across.
    depth = checks["inner_footing", "embedment"].demand / 12
    term = 2.34 * shear / (300 * depth / 3)
    assert depth == pytest.approx(term / 2 * (1 + (1 + 4.36 * 5 / term) ** 0.5), rel=1e-3)
    assert deck.posts[1].footing.depth >= 12 * depth + deck.posts[1].footing.thickness
    # NDS 3.9.2 on a southern pine 6x6, with Ke = 2.1.
    post, area = deck.posts[1], 5.5**2
    euler = 0.822 * 440_000 / (2.1 * post.height / 5.5) ** 2
    ratio = euler / (525 * 1.6)
    allowed = 525 * 1.6 * area * ((1 + ratio) / 1.6 - (((1 + ratio) / 1.6) ** 2 - ratio / 0.8) ** 0.5)
    bending = shear * 60 / (850 * 1.6 * 5.5**3 / 6) / (1 - post.load / (euler * area))
    assert checks["inner_post", "short_term"].usage == pytest.approx((post.load / allowed) ** 2 + bending, rel=2e-3)
    assert design(typed | {"soil_class": "5"}).deck.posts[1].footing.volume > post.footing.volume


def test_an_x_as_worked_by_hand(design):
    deck = design(FREE | size(16, 12, 8) | {"post_count": "3", "cantilever": "12 in"}).deck
    rise = deck.posts[0].height - 12
    assert deck.xs.force == pytest.approx(768 / 2 * (93.25**2 + rise**2) ** 0.5 / 93.25)
    assert max(x.length for x in deck.xs.each) <= 150
    # The braced inner post is lifted by 384 lb at 8 ft, less 0.6 of 10 psf on 0.75 of its 8 ft by 72.6 in.
    assert deck.posts[1].uplift == pytest.approx(384 * 96 / 93.25 - 6 * PSF * 0.75 * 96 * 72.6)
    assert [post.mount for post in deck.posts] == ["set"] * 3 and deck.brief.footings_take_wind
    assert design(FREE | size(16, 12, 6)).deck.xs is None


def test_a_freestanding_deck_has_a_guard_all_around_and_nothing_on_the_house(design):
    result = design(FREE | WOOD | size(16, 12, 4) | {"stair_side": "back"})
    posts = result.deck.brief.railing.posts
    assert sum(post.place == "corner" for post in posts) == 4
    assert sorted(p.x for p in posts if p.place == "front") == sorted(p.x for p in posts if p.place == "back")
    said = " ".join([*(row.item for row in result.materials), *(line.text for line in result.installation)])
    assert (result.deck.ledger, result.deck.ties, "ledger" in said.lower(), "gate" in said.lower()) == (
        None,
        None,
        False,
        False,
    )


@pytest.mark.parametrize(
    ("typed", "words", "remedy"),
    [
        ({"snow_load": "100 psf", "height": "2 ft"}, "stops at 70 psf", "a freestanding frame"),
        (FREE | {"height": "11 ft"}, "more than 10'-0\" high", "a ledger on the house"),
        (FREE | {"railing": "trex-transcend-glass-rail"}, "solid railing", "a ledger on the house"),
        (FREE | {"species": "northern-species", "height": "4 ft"}, "no confirmed strength", "a ledger on the house"),
        ({"height": "12 in", "beam_position": "dropped"}, "too low", "a flush beam"),
        ({"carries": "hot-tub"}, "A full hot tub weighs", None),
        ({"carries": "roof"}, "A roof brings", None),
        ({"carries": "pergola"}, "A pergola catches wind", None),
        ({"shape": "other"}, "Only a rectangle", None),
        ({"height": "13 ft", "stair_side": "front"}, "landing", None),
    ],
)
def test_what_is_not_rated_says_why_and_names_the_frame_that_would_be(design, typed, words, remedy):
    result = design(typed)
    assert (result.status, words in result.headline) == ("not_rated", True)
    assert remedy in [each.words for each in result.advice.remedies] if remedy else result.advice.last_resort


def test_a_deck_that_is_too_deep_for_its_one_beam_names_two(design):
    result = design(size(20, 24, 5) | {"beam_count": "1"})
    assert (result.status, [each.words for each in result.advice.remedies]) == ("fails", ["two beams"])
    assert "joists from both sides" in design(size(20, 24, 5)).prescriptive.text


def test_each_near_design_can_be_asked_for_by_its_inputs(design):
    typed = WOOD | size(20, 24, 5)
    others = design(typed).alternatives
    assert {"Flush beams", "Deeper joists"} <= {each.summary.partition(":")[0] for each in others}
    assert all(design(typed | dict(each.inputs)).deck.choice == each.deck.choice for each in others)


@pytest.mark.parametrize(
    ("typed", "field"),
    [
        (FREE | {"beam_count": "1"}, "beam_count"),
        ({"beam_count": "10"}, "beam_count"),
        (FREE | {"ledger_fastener": "bolt"}, "ledger_fastener"),
        (FLUSH | {"cantilever": "12 in"}, "cantilever"),
        ({"beam_overhang": "5 ft", "post_count": "4"}, "beam_overhang"),
        ({"stair_side": "back"}, "stair_side"),
        ({"stair_at": "2 ft"}, "stair_at"),
        ({"stair_side": "left", "stair_at": "10 ft"}, "stair_at"),
        (WOOD | {"stair_side": "left", "stair_width": "130 in"}, "stair_width"),
        ({"existing": "frame"}, "joist_spacing"),
        ({"existing": "frame-and-boards"}, "railing"),
    ],
)
def test_inputs_that_conflict_are_named(design, typed, field):
    with pytest.raises(InputError) as refused:
        design(typed)
    assert list(refused.value.errors) == [field]


def test_a_tall_freestanding_deck_does_not_simply_work_without_its_wind(design):
    calm, windy = (design(FREE | WOOD | {"height": "7 ft"} | more) for more in ({}, wind(100, "B")))
    assert (calm.verdict.word, windy.verdict.word) == ("Guard loads only", "Works")


def test_a_low_freestanding_decks_footings_hold_it_down_in_any_wind(design):
    result = design(FREE | wind(115) | {"height": "24 in", "soil_class": "3", "soil_bearing": "3000 psf"})
    posts = [post for beam in result.deck.beams for post in beam.posts]
    assert "uplift" not in result.unchecked and all(held_down(post.footing) >= post.uplift > 0 for post in posts)
