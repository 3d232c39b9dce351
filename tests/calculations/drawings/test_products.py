from dataclasses import replace
from math import atan2, degrees

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from apps.calculations.drawings import product_drawing, thumbnail
from apps.calculations.drawings.products import DRAWINGS
from apps.calculations.layouts import plan
from apps.engine.quantities.formatting import write_length
from apps.engine.systems import SYSTEMS
from tests.calculations.drawings.reading import Drawing, box, points
from tests.support.products import BOARDS, PRODUCTS, WINDY, amounts, figures, loaded_jobs

pytestmark = pytest.mark.django_db

FENCE = {"height": "6 ft", "wind_load": "20 psf"}


def close_to(value):
    return pytest.approx(value, rel=0.004, abs=0.03)


def test_each_drawing_is_of_a_system_and_has_a_sketch():
    assert {"deck_board", "glass_rail", "rated_rail", "slat_fence", "privacy_divider"} <= set(DRAWINGS) <= set(SYSTEMS)
    assert all(map(thumbnail, DRAWINGS))


@pytest.mark.parametrize("slug", [slug for slug in WINDY if PRODUCTS[slug].system.key in DRAWINGS])
@settings(max_examples=25)
@given(data=st.data(), spacing=amounts(8, 48, "in"))
def test_an_elevation_has_one_scale_both_ways(ask, slug, data, spacing):
    result = ask(slug, "check", spacing=spacing, **data.draw(loaded_jobs(slug)))
    job, drawing = result.answer.job, Drawing(product_drawing(result))
    (across,), (up,), posts = drawing.boxes("spacing"), drawing.boxes("height"), drawing.boxes("post")
    assert across.width / job["spacing"] == close_to(up.height / job["height"])
    assert (posts[0].centre, posts[1].centre) == (close_to(across.left), close_to(across.right))
    assert f"{write_length(job['spacing'], 'us', 'down')} on center" in drawing.texts
    assert write_length(job["height"], "us") in drawing.texts


@pytest.mark.parametrize("slug", BOARDS[:4])
@settings(max_examples=10)
@given(angle=st.integers(40, 90), spacing=st.integers(8, 30))
def test_boards_cross_their_joists_at_the_angle_and_to_scale(ask, slug, angle, spacing):
    result = ask(slug, "check", live_load="40 psf", angle=angle, spacing=f"{spacing} in")
    drawing = Drawing(product_drawing(result))
    joists = drawing.boxes("joist")
    scale = (joists[1].centre - joists[0].centre) / spacing
    assert drawing.boxes("spacing")[0].width == close_to(spacing * scale)
    corners = points(drawing.having("part", "span")[0])
    edges = [(b[0] - a[0], b[1] - a[1]) for a, b in zip(corners, corners[1:] + corners[:1], strict=True)]
    run, rise = max(edges, key=lambda edge: abs(edge[0]))
    assert degrees(atan2(abs(run), abs(rise))) == pytest.approx(angle, abs=0.1)
    if angle == 90:
        assert drawing.boxes("span")[0].height == close_to(result.entry.specs["design"].width * scale)


def test_a_deck_is_drawn_at_the_spacing_to_build_with_and_not_its_allowable_span(ask):
    assert '20" on center' in Drawing(product_drawing(ask("trex-select-2x6", "allowable-span", snow_load=300))).texts


def test_a_clear_span_is_measured_between_the_posts_faces(ask):
    drawing = Drawing(product_drawing(ask("trex-transcend-rail", "allowable-span", height="42 in")))
    (across,), (first, second) = drawing.boxes("spacing"), drawing.boxes("post")
    assert (across.left, across.right) == (close_to(first.right), close_to(second.left))
    assert across.width / drawing.boxes("height")[0].height == close_to(91.75 / 42)
    assert "7'-7 3/4\" clear" in drawing.texts


@pytest.mark.parametrize(("units", "words"), [("us", '40 15/16" on center'), ("si", "1,041 mm on center")])
def test_a_spacing_rounds_down(ask, units, words):
    result = ask("knotwood-fence-100", "check", spacing="40.999 in", units=units, **FENCE)
    assert words in Drawing(product_drawing(result)).texts


def test_a_footing_is_to_scale_and_no_shallower_than_is_needed(ask):
    result = ask("knotwood-fence-100", "check", spacing="5 ft", footing_diameter="18 in", **FENCE)
    drawing, needed = Drawing(product_drawing(result)), figures(result)["embedment_depth"]
    scale, footing = drawing.boxes("height")[0].height / 72, drawing.boxes("footing")[0]
    assert footing.width == close_to(18 * scale)
    assert needed <= footing.height / scale < needed + 1
    assert write_length(int(needed) + 1, "us") in drawing.texts


def test_a_fence_that_fails_says_so_and_is_given_no_footing(ask):
    drawing = Drawing(product_drawing(ask("knotwood-fence-65", "check", spacing="6 ft", **FENCE)))
    assert "Fails: post bending" in drawing.texts
    assert drawing.boxes("footing") == []


def test_slats_are_as_open_as_the_job_says(ask):
    result = ask("knotwood-fence-100", "allowable-span", height="6 ft", wind_speed=100, exposure="B", open_ratio=0.25)
    top, second = Drawing(product_drawing(result)).boxes("slat")[:2]
    assert (second.top - top.bottom) / (second.top - top.top) == close_to(0.25)


@pytest.mark.parametrize(("spacing", "has_tube"), [("24 in", False), ("48 in", True)])
def test_a_guard_tube_is_drawn_where_it_is_needed(ask, spacing, has_tube):
    result = ask("star-privacy-divider", "check", height="6 ft", use="guard", spacing=spacing)
    assert bool(Drawing(product_drawing(result)).boxes("tube")) is has_tube


@pytest.mark.parametrize(
    ("slug", "typed"),
    [
        ("trex-enhance", {"live_load": "40 psf"}),
        ("trex-transcend-1x6", {"live_load": "40 psf"}),
        ("trex-transcend-glass-rail", {"height": "42 in", "wind_load": "20 psf"}),
        ("trex-select-rail", {"height": "36 in"}),
        ("knotwood-fence-65", FENCE),
        ("star-privacy-divider", FENCE | {"use": "guard"}),
    ],
)
def test_whichever_check_governs_its_own_part_is_marked(ask, slug, typed):
    result = ask(slug, "allowable-span", **typed)
    for check in result.answer.checks:
        drawing = Drawing(product_drawing(replace(result, answer=replace(result.answer, governing=check.key))))
        (part,) = {element.get("data-part", "spacing") for element in drawing.having("governs")}
        assert f"governs: {check.title.lower()}" in [text.lower() for text in drawing.texts]
        if slug in BOARDS:
            assert part == "span"
        elif check.key == "rating":
            assert part == "spacing"
        else:
            assert part in check.key.replace("infill", "board")
        assert all(0 <= box(element).left <= 340 for element in drawing.having("governs"))


def test_what_is_not_rated_has_no_drawing(ask):
    assert product_drawing(ask("knotwood-fence-65", "allowable-span", height="7 ft", wind_load=20)) == ""


def test_a_layouts_widest_bay_is_not_passed_off_as_its_spacing(shipped):
    typed = {"height": "6 ft", "length": "100 ft", "wind_speed": "115 mph", "exposure": "C"}
    drawing = product_drawing(plan(shipped.products["knotwood-fence-100"], typed).result)
    assert "Widest bay" in drawing and "on center" not in drawing
