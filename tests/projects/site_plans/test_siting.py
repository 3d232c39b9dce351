"""Where things stand. Every coordinate here was worked out on paper, in feet from the lot's front left corner."""

import pytest

from apps.projects.site_plans.distances import write_distance
from tests.projects.site_plans.support import (
    ACROSS_THE_BACK,
    CHECK,
    ON_THE_REAR,
    RUN,
    deck,
    plan,
    sited,
    start,
    yard,
)

STAIR = {"stair_side": "left", "stair_at": "2 ft"}


def feet(box):
    return pytest.approx([each / 12 for each in (box.left, box.bottom, box.right, box.top)])


def ends(lines):
    return [tuple(round(each / 12, 3) for end in line for each in end) for line in lines]


def provided(item):
    return {each.line: each.provided / 12 for each in item.clearances}


# Someone who faces the rear wall looks at the street, so the deck's left is the street's right. Its stair is 3 ft
# wide, starts 2 ft out from the wall, and has three treads of 10 in for its 2 ft rise.
@pytest.mark.slow
@pytest.mark.parametrize(
    ("wall", "surface", "top_of_stair", "away"),
    [
        ("rear", [21, 60, 33, 68], (33, 62, 33, 65), (1, 0)),
        ("front", [21, 22, 33, 30], (21, 28, 21, 25), (-1, 0)),
        ("left", [7, 36, 15, 48], (13, 48, 10, 48), (0, 1)),
        ("right", [59, 36, 67, 48], (61, 36, 64, 36), (0, -1)),
    ],
)
def test_a_decks_left_is_that_of_someone_who_faces_the_house(client, wall, surface, top_of_stair, away):
    footprint = sited(start(client, [deck(**STAIR)], plan({"wall": wall, "along": "6 ft"}))).placed[0].footprint
    assert surface == feet(footprint.surface)
    top, *_, foot = ends(footprint.treads)
    assert top == top_of_stair
    run = (foot[0] - top[0]) * away[0] + (foot[1] - top[1]) * away[1]
    assert 2.4 < run < 3


@pytest.mark.slow
def test_a_stair_and_its_landing_count_against_a_setback(client):
    """The deck stops 52 ft from the rear line. The stair takes 2 ft 6 in or more of that, and its landing 3 ft."""
    bare, with_stair = (
        sited(start(client, [item], plan(ON_THE_REAR, deck_rear_setback="48 ft")))
        for item in (deck(), deck(stair_side="front"))
    )
    assert 51 < provided(bare.placed[0])["rear"] <= 52
    assert 45 < provided(with_stair.placed[0])["rear"] <= 46.5
    assert [each.setbacks[0][-1] for each in (bare, with_stair)] == ["Meets", "Too close"]
    assert not bare.cautions
    assert with_stair.cautions[0].startswith("Deck is too close to the rear lot line")


@pytest.mark.parametrize(
    ("heading", "runs", "gate"),
    [
        ("rear", [(40, 80, 40, 84), (40, 88, 40, 90), (40, 90, 52, 90), (52, 90, 52, 98)], (40, 84, 40, 88)),
        ("left", [(40, 80, 36, 80), (32, 80, 30, 80), (30, 80, 30, 92), (30, 92, 22, 92)], (36, 80, 32, 80)),
        ("front", [(40, 80, 40, 76), (40, 72, 40, 70), (40, 70, 28, 70), (28, 70, 28, 62)], (40, 76, 40, 72)),
        ("right", [(40, 80, 44, 80), (48, 80, 50, 80), (50, 80, 50, 68), (50, 68, 58, 68)], (44, 80, 48, 80)),
    ],
)
def test_a_fence_turns_right_and_then_left_as_someone_who_walks_it_does(client, heading, runs, gate):
    first = {"length": "10 ft", "gates": [{"at": "4 ft", "width": "4 ft"}]}
    fence = yard(first, {"length": "12 ft"}, {"length": "8 ft", "turn": "-90 deg"})
    place = {"heading": heading, "from_left": "40 ft", "from_front": "80 ft"}
    footprint = sited(start(client, [fence], plan(place))).placed[0].footprint
    assert (ends(footprint.runs), ends(footprint.gates)) == (runs, [gate])


def test_a_fence_keeps_its_own_setbacks_and_may_stand_on_the_line(client):
    setbacks = {"deck_rear_setback": "25 ft", "fence_rear_setback": "0 ft", "fence_side_setback": "10 ft"}
    siting = sited(start(client, [RUN], plan(ACROSS_THE_BACK | {"from_front": "120 ft"}, **setbacks)))
    assert provided(siting.placed[0]) == pytest.approx({"front": 120, "left": 10, "right": 30, "rear": 0})
    assert siting.setbacks == [
        ["Fence", "Left", "10'-0\"", "10'-0\"", "Meets"],
        ["Fence", "Right", "10'-0\"", "30'-0\"", "Meets"],
        ["Fence", "Rear", "0'-0\"", "0'-0\"", "Meets"],
    ]
    assert siting.cautions == []


def test_a_side_street_has_its_own_setback_and_a_near_miss_is_not_rounded_up(client):
    corner = {"corner": "left", "fence_side_setback": "0 ft", "fence_side_street_setback": "10 ft"}
    project = start(client, [RUN | {"label": "Back"}], plan(ACROSS_THE_BACK | {"from_left": "119.9 in"}, **corner))
    assert sited(project).setbacks[0] == ["Fence “Back”", "Left (side street)", "10'-0\"", "9'-11\"", "Too close"]
    assert sited(project).cautions == [
        "Fence “Back” is too close to the left lot line: it is 9'-11\" from it, and the setback is 10'-0\"."
    ]


def test_a_distance_that_is_enough_never_reads_as_too_little(client):
    place = ACROSS_THE_BACK | {"from_left": "3.005 m"}
    project = start(client, [RUN], plan(place, fence_side_setback="3.004 m"), units="si")
    assert sited(project).setbacks[0][2:] == ["3.004 m", "3.005 m", "Meets"]
    assert write_distance(120.5, "us") == "10'-0 1/2\""


@pytest.mark.parametrize(
    ("place", "cautions"),
    [
        ({"from_left": "45 ft"}, ["Fence is 5'-0\" over the right lot line."]),
        ({"from_left": "0 ft", "from_front": "45 ft"}, ["Fence runs through the house."]),
        ({"from_left": "15 ft", "from_front": "60 ft"}, []),  # Along its rear wall.
        ({"from_left": "20 ft", "from_front": "60 ft", "heading": "rear"}, []),  # From that wall.
    ],
)
def test_what_no_town_allows_is_flagged_with_no_setback_given(client, place, cautions):
    assert sited(start(client, [RUN], plan(ACROSS_THE_BACK | place))).cautions == cautions


@pytest.mark.slow
def test_a_freestanding_deck_may_stand_off_its_wall_and_past_its_end(client):
    free = deck(attachment="freestanding", stair_side="back")
    siting = sited(start(client, [free], plan({"wall": "rear", "along": "-5 ft", "off_wall": "10 ft"})))
    assert feet(siting.placed[0].footprint.surface) == [10, 70, 22, 78]
    assert siting.cautions == []
    assert sited(start(client, [free], plan(ON_THE_REAR))).cautions == ["Deck runs through the house."]


@pytest.mark.slow
def test_a_stair_against_the_wall_is_not_through_the_house(client):
    item = deck(stair_side="right", stair_at="0 in", height="5 ft", railing="trex-transcend-glass-rail")
    assert sited(start(client, [item], plan(ON_THE_REAR))).cautions == []


@pytest.mark.slow
def test_things_that_stand_in_each_others_way_are_named(client):
    through = {"heading": "right", "from_left": "0 ft", "from_front": "64 ft"}
    project = start(client, [deck(), RUN, deck()], plan(ON_THE_REAR, through, {"wall": "rear", "along": "17 ft"}))
    assert sorted(sited(project).cautions) == [
        "Deck (item 3) runs through Deck (item 1).",
        "Fence runs through Deck (item 1).",
        "Fence runs through Deck (item 3).",
    ]


@pytest.mark.parametrize(
    ("item", "place", "reason"),
    [
        (CHECK, None, "it is a single check, with no size to draw"),
        (RUN, None, "it has not been given a place"),
        (deck(), {"wall": "left", "along": "19 ft"}, "it runs past the end of the left wall"),
        (deck(), {"wall": "rear", "along": "-1 ft"}, "it runs past the end of the rear wall"),
        (deck(), ON_THE_REAR | {"off_wall": "2 ft"}, "it hangs on the house, but its place is out from the wall"),
    ],
)
def test_an_item_that_cannot_be_drawn_rightly_is_named_and_left_off(client, item, place, reason):
    siting = sited(start(client, [item], plan(place, deck_rear_setback="5 ft")))
    assert (siting.placed, siting.setbacks) == ([], [])
    assert f"is not shown on the site plan, because {reason}" in siting.cautions[0]
