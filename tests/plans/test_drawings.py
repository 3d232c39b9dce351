from math import dist

import pytest

from apps.calculations.drawings.footings import footing_sections
from apps.common.drawing.svg import COMPACT, ROOMY
from apps.plans.drawing import plan_drawing
from apps.plans.results import plan
from tests.calculations.drawings.reading import Drawing, box, points
from tests.engine.plans import FENCE, SITE, side

pytestmark = pytest.mark.django_db

YARD = [side(40), side(60, gates=[(10, 4)]), side(25, -45)]


@pytest.fixture(scope="module")
def lay(shipped):
    return lambda sides, slug=FENCE, **typed: plan(shipped.products[slug], SITE | typed, sides)


@pytest.mark.parametrize("width", [COMPACT, ROOMY])
@pytest.mark.parametrize("sides", [YARD, [side(20), side(60), side(20)], [side(30)]])
def test_every_post_is_drawn_once_and_to_scale(lay, sides, width):
    result = lay(sides)
    drawing, posts = Drawing(plan_drawing(result, width, with_wind=True)), result.layout.posts
    drawn = {int(each.get("data-post")): box(each) for each in drawing.having("post")}
    assert sorted(drawn) == [post.number for post in posts]
    # A triangle's box is not quite centered on its post.
    centers = [(drawn[post.number].centre, drawn[post.number].top + drawn[post.number].height / 2) for post in posts]
    scale = dist(centers[0], centers[-1]) / dist(posts[0].point, posts[-1].point)
    for center, post in zip(centers, posts, strict=True):
        assert dist(centers[0], center) == pytest.approx(scale * dist(posts[0].point, post.point), abs=2)
    height = float(drawing.root.get("height"))
    winds = drawing.having("part", "wind")
    assert all(0 <= x <= width and 0 <= y <= height for wind in winds for x, y in points(wind))
    assert len(winds) == sum(len(each.zones) for each in result.layout.sides)
    assert not Drawing(plan_drawing(result, width)).having("part", "wind")


def test_a_turn_to_the_right_is_drawn_to_the_right(lay):
    for turn, sign in ((90, 1), (-90, -1)):
        (a, b), (_, c) = map(points, Drawing(plan_drawing(lay([side(20), side(50, turn)]))).having("side"))
        assert sign * ((b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0])) > 0


def test_the_key_names_each_kind_of_post_and_type_of_footing(lay):
    result = lay(YARD)
    drawing = Drawing(plan_drawing(result))
    assert {"Line post", "End post", "Corner post", "Gate post", "Side 2: 60'-0\""} <= set(drawing.texts)
    assert [text[:2] for text in drawing.texts if text.endswith(" deep")] == ["F1", "F2", "F3"]
    assert f"It has {len(result.layout.posts)} posts" in drawing.alternative


def test_a_very_long_plan_leaves_out_its_line_posts(lay):
    drawing = Drawing(plan_drawing(lay([side(2500), side(2500)])))
    assert len(drawing.having("post")) == 3
    assert "too close together to draw" in " ".join(drawing.texts)


def test_a_plan_that_fails_has_only_its_outline(lay):
    result = lay(YARD, wind_speed="250 mph")
    drawing = Drawing(plan_drawing(result))
    assert (len(drawing.having("side")), drawing.having("post"), footing_sections(result)) == (4, [], "")


@pytest.mark.parametrize("width", [COMPACT, ROOMY])
def test_the_sections_are_to_one_scale(lay, width):
    result = lay(YARD, footing_diameter="18 in", frost_depth="3 ft")
    drawing, types = Drawing(footing_sections(result, width)), result.answer.footings.types
    scale = drawing.boxes("pier")[0].width / 18
    for pier, post, each in zip(drawing.boxes("pier"), drawing.boxes("post"), types, strict=True):
        assert (pier.height, post.height) == pytest.approx((each.depth * scale, each.post_length * scale), abs=0.2)
        assert pier.bottom - post.bottom == pytest.approx(3 * scale, abs=0.05)
    assert drawing.boxes("frost")[0].top - pier.top == pytest.approx(36 * scale, abs=0.1)


def test_a_divider_has_no_sections(lay):
    assert footing_sections(lay([side(12)], "star-privacy-divider")) == ""
