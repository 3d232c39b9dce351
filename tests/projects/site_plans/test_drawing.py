"""The drawing, read back from its SVG."""

import random
import re
from itertools import combinations
from xml.etree import ElementTree

import pytest

from apps.common.drawing.scales import Room
from apps.common.drawing.svg import COMPACT, text_width
from apps.projects.checking import check_project
from apps.projects.site_plans.drawing import draw_site_plan
from apps.projects.site_plans.inputs import COMPASS
from apps.projects.site_plans.siting import site
from tests.projects.site_plans.support import ACROSS_THE_BACK, ON_THE_REAR, RUN, deck, plan, sited, start, yard

ROOM = Room(600, 700)


def parts(drawing, name, attribute="data-part"):
    return [each for each in ElementTree.fromstring(drawing.svg) if each.get(attribute) == name]


def points(element):
    return [tuple(map(float, pair.split(","))) for pair in element.get("points").split()]


def texts(drawing):
    """(text, left, top, right, bottom) of each."""
    for each in ElementTree.fromstring(drawing.svg):
        if each.tag.endswith("text"):
            size = float(each.get("font-size"))
            half = text_width(each.text, size) / 2
            if turned := re.match(r"translate\((\S+) (\S+)\)", each.get("transform", "")):
                x, y = map(float, turned.groups())
                yield each.text, x - 0.75 * size, y - half, x + 0.1 * size, y + half
            else:
                x, y = float(each.get("x")), float(each.get("y"))
                yield each.text, x - half, y - 0.75 * size, x + half, y + 0.1 * size


def test_it_is_true_to_its_scale_with_the_street_at_the_bottom(client):
    drawing = draw_site_plan(sited(start(client, [RUN], plan(ACROSS_THE_BACK))), Room(600, 900))
    assert drawing.scale.words == "1\" = 20'"
    per_foot = 72 / 20 / 0.6
    (lot,), (house,), (street,), (fence,) = (parts(drawing, name) for name in ("lot", "house", "street", "fence"))
    left, rear = float(lot.get("x")), float(lot.get("y"))
    assert [float(lot.get(name)) / per_foot for name in ("width", "height")] == [80, 120]
    assert ((float(house.get("x")) - left) / per_foot, (float(house.get("y")) - rear) / per_foot) == (15, 60)
    assert [((x - left) / per_foot, (y - rear) / per_foot) for x, y in points(fence)] == [(10, 5), (50, 5)]
    assert float(street.get("y")) > rear + 120 * per_foot
    assert {"Maple Street", "10'-0\"", "5'-0\"", "15'-0\"", "21'-0\"", "30'-0\""} <= {
        each[0] for each in texts(drawing)
    }
    assert "as the applicant typed them. This plan is not a survey." in drawing.notes[-1]


@pytest.mark.parametrize(
    ("faces", "way"), [("south", (0, -1)), ("north", (0, 1)), ("east", (1, 0)), ("northwest", (-1, 1))]
)
def test_north_follows_from_the_way_that_the_house_faces(client, faces, way):
    """A house that faces east looks down the sheet, and has north on its left hand, which is the sheet's right."""
    tip, _, notch, _ = points(parts(draw_site_plan(sited(start(client, [], plan(faces=faces)))), "north")[0])
    assert tuple((a > b + 1) - (a < b - 1) for a, b in zip(tip, notch, strict=True)) == way


def test_a_streets_name_stays_text(client):
    drawing = draw_site_plan(sited(start(client, [], plan(street='<b>"A" & B</b>'))))
    assert '<b>"A" & B</b>' in [each[0] for each in texts(drawing)]


@pytest.mark.slow
def test_on_any_lot_no_words_collide_and_every_distance_is_given(client):
    fence = yard({"length": "20 ft", "gates": [{"at": "8 ft", "width": "4 ft"}]}, {"length": "30 ft", "turn": "60 deg"})
    project = start(client, [deck(stair_side="left"), fence, RUN])
    outcomes, pick = [each.outcome for each in check_project(project)], random.Random(25)
    for _ in range(150):
        width, depth = (pick.choice([least, least + 25, 150, 900]) for least in (46, 35))
        lot = {"lot_width": f"{width} ft", "lot_depth": f"{depth} ft", "faces": pick.choice(COMPASS)}
        lot |= {"house_from_left": f"{pick.randint(0, width - 44)} ft", "deck_side_setback": "8 ft"}
        lot |= {"house_from_front": f"{pick.randint(0, depth - 30)} ft"}
        lot |= pick.choice([{}, {"corner": "left"}, {"corner": "right", "side_street": "W" * 40}])
        fences = (
            {"from_left": f"{pick.randint(0, width)} ft", "from_front": f"{pick.randint(0, depth)} ft"}
            | {"heading": pick.choice(["rear", "front", "left", "right"])}
            for _ in range(2)
        )
        typed = plan(ON_THE_REAR | {"wall": pick.choice(["rear", "front", "left", "right"])}, *fences, **lot)
        siting = site(typed, project.items, outcomes, pick.choice(["us", "si"]))
        drawing = draw_site_plan(siting, pick.choice([ROOM, Room(COMPACT, 500)]))
        words = list(texts(drawing))
        for one, other in combinations(words, 2):
            apart = one[3] <= other[1] or other[3] <= one[1] or one[4] <= other[2] or other[4] <= one[2]
            assert apart, (typed, one, other)
        _, _, across, down = map(float, ElementTree.fromstring(drawing.svg).get("viewBox").split())
        assert all(each[1] >= 0 and each[3] <= across and each[2] >= 0 and each[4] <= down for each in words), typed
        said = " ".join([*(each[0] for each in words), *drawing.notes])
        for each in (each for item in siting.placed for each in item.clearances if abs(each.provided) >= 1):
            assert each.in_words(siting.units) in said, (typed, each)
