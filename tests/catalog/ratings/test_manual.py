"""The manual's two products, entered as it says, answer as it says."""

import pytest

from apps.calculations import layouts
from apps.calculations.answers import calculate
from apps.engine.quantities.parsing import parse_quantity
from apps.engine.quantities.units import LENGTH, PSF
from apps.plans.results import plan
from tests.catalog.ratings.support import example
from tests.support.products import codes


@pytest.mark.parametrize(("product", "heading"), [("vinyl", "A vinyl fence"), ("aluminum", "An aluminum railing")])
def test_its_answers(request, product, heading):
    entry, jobs = request.getfixturevalue(product), example(heading)[3]
    assert len(jobs) >= 5
    assert [calculate(entry, "allowable-span", job).answer.allowable for job, _ in jobs] == [
        None if answer == "Not rated" else parse_quantity(answer, LENGTH) for _, answer in jobs
    ]


def test_the_vinyl_fence_from_its_rows_to_its_materials(vinyl):
    assert sorted({round(row.wind / PSF, 1) for row in vinyl.specs["design"].ratings}) == [13.2, 19.0, 29.7, 42.8]
    run = layouts.plan(vinyl, {"height": "6 ft", "wind_speed": "115 mph", "exposure": "B", "length": "60 ft"})
    # By hand: 0.6 × 0.00256 × 0.573 × 115² × 0.85 × 0.85 = 8.41 psf, times the first zone's 3.75 × 0.8.
    assert run.answer.site.worst.on_post / PSF == pytest.approx(25.2, abs=0.1)
    widths = [bay.width for bay in run.layout.bays]
    assert widths[0] <= 72 < max(widths) <= 96
    assert "table-end-zones" in codes(run)
    assert run.built_with == "“5x5 with insert” posts"
    assert run.unchecked == []
    assert all(post.footing for post in run.layout.posts)
    counts = {}
    for row in run.materials:
        counts[row.part] = counts.get(row.part, 0) + row.quantity
    posts = len(widths) + 1
    assert counts["rated-post"] == counts["maker-post-cap"] == counts["maker-aluminum-insert"] == posts
    assert counts["maker-vinyl-rail"] == 2 * len(widths)
    assert counts["maker-tongue-and-groove-picket-6-in"] == sum(-(-(width - 5) // 6) for width in widths)
    assert ("Rails", "Lock each rail into its routed post.") in run.answer.installation

    yard = [{"length": "30 ft", "gates": [{"at": "10 ft", "width": "4 ft"}]}, {"length": "20 ft"}]
    low = plan(vinyl, {"height": "4 ft", "wind_load": "15 psf"}, yard)
    assert low.unchecked == ["corner_post", "gate_post", "gate"]
    assert "maker-aluminum-insert" not in {row.part for row in low.materials}


def test_the_aluminum_railing_has_its_own_parts_and_lines(aluminum):
    def worked(**typed):
        return plan(aluminum, {"height": "36 in", **typed}, [{"length": "12 ft"}, {"length": "12 ft"}], record=True)

    top, fascia = worked(), worked(post_size="fascia-mount")
    assert [(row.item, row.quantity, row.length) for row in top.materials] == [
        ("Corner post: Top mount", 1, None),
        ("End post: Top mount", 2, None),
        ("Line post: Top mount", 2, None),
        ("Welded picket panel, measured between the posts' faces", 4, 69.5),
        ("Panel clip", 16, None),
    ]
    assert ("Fascia bracket", 5) in [(row.item, row.quantity) for row in fascia.materials]
    assert [line.item for line in top.answer.installation] == ["Posts", "Post attachment", "Rails", "Openings"]
    assert "Fascia mount" in [line.item for line in fascia.answer.installation]
    assert "backing plate. The fixing" in top.answer.installation[1].text
    assert "200 lbf and a moment of 7,200 lbf·in" in top.answer.installation[1].text
    assert "On stairs, it may span 6'-0\"." in top.answer.installation[2].text
    assert [check.reference for check in top.answer.checks] == ["EX-200"]
    assert top.unchecked == ["wind"]
    assert worked(height="42 in", post_size="fascia-mount").advice.remedies[0].words == "“Top mount” posts"
