"""A check that passes on its source's word, when the tests behind that word are replaced."""

from dataclasses import replace

import pytest

from apps.calculations.answers import calculate
from apps.catalog import reviewing
from apps.catalog.cache import current_catalog
from apps.catalog.previews import compare
from apps.datasets.drafts import DraftError
from apps.engine.model.jobs import read_job
from apps.engine.model.specs import lab_roles
from apps.engine.solving.questions import ask
from apps.plans.results import plan as calculate_plan
from tests.datasets.support import RAIL, RAIL_TESTS, TOP_RAIL_LOADS, cells, make_draft, publish, span_of
from tests.support.products import PRODUCTS

JOB = {"height": "42 in", "spacing": "6 ft"}
LAPSED = "no longer counts"


def guard_check(**typed):
    result = calculate(current_catalog().products[RAIL], "check", JOB | typed)
    return result, next(check for check in result.answer.checks if check.key == "top_rail_guard")


@pytest.mark.parametrize("basis", ["design", "published"])
def test_top_rails_that_break_at_100_lb_do_not_carry_the_guard_load(catalog, basis):
    assert [finding.kind for finding in guard_check()[0].findings].count("open_point") == 1
    publish(make_draft(RAIL_TESTS, pasted=cells([100] * 6)))
    result, check = guard_check(basis=basis)
    assert (result.verdict.word, check.ok, check.is_stated) == ("Fails", False, False)
    assert any(LAPSED in text and "has 12% of that strength" in text for text in result.cautions)
    assert "open_point" not in [finding.kind for finding in result.findings]
    # 200 × 72 / 4 = 3,600, against 100 / 2.5 × 42 / 6 = 280.
    assert guard_check()[1].ratio == pytest.approx(3600 / 280)


def test_slightly_weaker_rails_work_only_as_far_as_they_span_alone(catalog):
    publish(make_draft(RAIL_TESTS, pasted=cells([750] * 6)))
    # 750 / 2.5 × 42 / 6 = 2,100 = 200 × 42 / 4.
    assert span_of(RAIL, height="42 in") == pytest.approx(42)
    plan = calculate_plan(current_catalog().products[RAIL], {"height": "42 in"}, [{"length": "20 ft"}])
    assert (len(plan.layout.bays), any(LAPSED in text for text in plan.cautions)) == (6, True)


@pytest.mark.parametrize(
    ("changes", "loads", "stands"),
    [
        ({}, TOP_RAIL_LOADS, True),
        ({}, [900] * 6, True),
        ({"test_span": "30 in"}, [900] * 6, False),
        ({"role": "bottom_rail"}, [900] * 6, False),
    ],
)
def test_the_preview_warns_before_a_statement_lapses(catalog, changes, loads, stands):
    draft = make_draft(RAIL_TESTS, pasted=cells(loads), **changes)
    seen = reviewing.review(draft)
    assert any(LAPSED in warning for warning in seen.warnings) is not stands
    if not stands:
        assert any(row.moves for row in compare(seen.before, seen.after))
        with pytest.raises(DraftError, match="has warnings"):
            reviewing.publish(draft.pk, seen.token, "test-engineer")
    publish(draft)
    assert guard_check()[1].is_stated is stands


def test_every_stated_check_in_the_catalog_lapses_with_weaker_tests():
    def weakened(tests):
        specimens = tuple(replace(each, ultimate_load=0.9 * each.ultimate_load) for each in tests.specimens)
        return replace(tests, specimens=specimens, reported={name: 0.9 * x for name, x in tests.reported.items()})

    def stated(system, spec):
        jobs = (read_job(system.kind, "allowable-span", typed) for typed in system.trial_jobs(spec))
        return {c.key for job in jobs for c in ask(system, spec, "allowable-span", job).checks if c.is_stated}

    found = set()
    for product in PRODUCTS.values():
        system, spec = product.system, product.specs["design"]
        if keys := stated(system, spec):
            found |= keys
            held = {role: getattr(spec, role) for role in lab_roles(system.spec_type)}
            weaker = {r: tuple(map(weakened, t)) if isinstance(t, tuple) else weakened(t) for r, t in held.items()}
            assert not system.lapsed(spec) and system.lapsed(replace(spec, **weaker))
            assert not stated(system, replace(spec, **weaker))
    assert "top_rail_guard" in found
