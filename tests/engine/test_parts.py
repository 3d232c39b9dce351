"""Every row of a materials list has a part, and every line of a schedule a key, whatever the job or the units."""

import re
from collections import defaultdict
from functools import cache
from itertools import product as each_of

import pytest

from apps.engine.layout.runs import lay_out
from apps.engine.model.jobs import read_job
from apps.engine.model.materials import Material, Part, Role, concrete_mix, merge_materials
from tests.engine.plans import lay, side
from tests.support.products import POSTED, PRODUCTS

SHAPES = ([side(21, gates=[(6, 3)]), side(9)], [side(33.5, gates=[(12, 2.5)]), side(14, -90), side(10)])


@cache
def laid_out(slug, units):
    """For each trial job: a straight run if it can have one, and a plan of each shape."""
    system, spec, found = PRODUCTS[slug].system, PRODUCTS[slug].specs["design"], []
    for trial in system.trial_jobs(spec):
        typed = trial | {"units": units}
        if system.has_layout:
            found.append(lay_out(system, spec, read_job(system.kind, "layout", typed | {"length": "31 ft"})))
        typed.pop("post", None)
        found += [lay(slug, typed | ({"wind_load": "10 psf"} if system.rates_wind else {}), sides) for sides in SHAPES]
    assert {layout.answer.status for layout in found} == {"ok"}
    return found


def sort_of(row):
    """What a row's words call it, before any size or maker. Posts differ only in where they stand."""
    return "post" if row.role is Role.POST else re.sub(r".*(washer plate)|[:,].*", r"\1", row.item)


@pytest.mark.parametrize("slug", POSTED)
def test_each_row_has_a_part_and_a_unit_and_the_posts_come_first(slug):
    for layout in laid_out(slug, "us"):
        for row in layout.materials:
            assert re.fullmatch("[a-z0-9]+(-[a-z0-9]+)*", row.part) and row.part != "other" and row.unit, row
        posts = [row for row in layout.materials if row.role is Role.POST]
        assert posts == layout.materials[: len(posts)]
        assert sum(row.quantity for row in posts) == len(layout.posts)


@pytest.mark.parametrize("slug", POSTED)
def test_codes_are_the_same_in_either_units_and_for_another_shape(slug):
    for us, si in zip(laid_out(slug, "us"), laid_out(slug, "si"), strict=True):
        assert [(row.part, row.unit) for row in us.materials] == [(row.part, row.unit) for row in si.materials]
    one, other = laid_out(slug, "us")[-2:]
    assert one.materials != other.materials
    assert {row.part for row in one.materials} == {row.part for row in other.materials}


def test_one_code_means_one_sort_of_thing():
    meanings = defaultdict(set)
    for slug, units in each_of(POSTED, ("us", "si")):
        for row in (row for layout in laid_out(slug, units) for row in layout.materials):
            meanings[row.part].add((sort_of(row), row.role, row.unit))
    assert {code: found for code, found in meanings.items() if len(found) > 1} == {}
    # Integrators store these, so none may be renamed or dropped.
    assert set(meanings) >= {
        *("fence-post", "fence-corner-post", "fence-slat", "fence-slat-channel", "fence-slat-screw", "fence-footing"),
        *("rail-post", "rail-bracket", "rail-foot-block", "baluster-rail-section", "glass-rail-pair", "glass-panel"),
        *("divider-post", "divider-base-plate", "divider-lag-screw", "divider-bolt", "divider-washer-plate"),
        *("divider-channel", "divider-channel-screw", "divider-board", "divider-guard-tube", "concrete-mix", "gate"),
    }


@pytest.mark.parametrize("slug", PRODUCTS)
def test_each_line_of_a_schedule_has_its_own_key(slug):
    product, keys = PRODUCTS[slug], {}
    for units in ("us", "si"):
        trials = product.system.trial_jobs(product.specs["design"])
        answers = [product.ask("allowable-span", **typed, units=units) for typed in trials]
        answers += [layout.answer for layout in laid_out(slug, units)] if slug in POSTED else []
        keys[units] = [[line.key for line in answer.installation] for answer in answers]
    assert keys["us"] == keys["si"]
    for found in keys["us"]:
        assert found and len(set(found)) == len(found) and all(re.fullmatch("[a-z_]+", key) for key in found)


@pytest.mark.usefixtures("catalog")
def test_the_api_gives_each_rows_part_and_unit_and_each_lines_key(client):
    job = {"height": "6 ft", "wind_load": "15 psf", "length": "30 ft"}
    reply = client.get("/api/v1/products/knotwood-fence-100/layout/", job).json()
    rows = [(row["part"], row["unit"]) for row in reply["materials"]]
    assert (rows[0], rows[-1]) == (("fence-post", "each"), ("concrete-mix", "bag"))
    keys = [line["key"] for line in reply["installation"]]
    assert keys == ["posts", "slats", "slat_supports", "screws", "footings", "concrete"]


def test_merging_keeps_a_rows_part_and_adds_up_the_concrete():
    screws = Part("screw", Role.FASTENER, "box")
    rows = [screws.row("Screw", 2), concrete_mix(1500, "us"), screws.row("Screw", 3), concrete_mix(1500, "us")]
    merged = merge_materials(rows, "us")
    # 3,000 in³ is 2.9 bags of 0.6 ft³.
    assert [(row.part, row.quantity, row.unit) for row in merged] == [("screw", 5, "box"), ("concrete-mix", 3, "bag")]
    assert merged[0] == Material("Screw", 5)
