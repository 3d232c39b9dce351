from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.core.exceptions import ValidationError
from django.db import IntegrityError, connection, transaction

from apps.catalog import reviewing
from apps.catalog.files.loading import load_catalogue
from apps.catalog.previews import compare
from apps.datasets import drafts
from apps.datasets.forms import DraftForm
from apps.datasets.models import ROLE_KINDS, Dataset, LabReport, Original, Specimen
from apps.engine.model.specs import lab_roles
from apps.engine.systems import SYSTEMS
from apps.products.models import Product
from tests.datasets.support import BOARD_TESTS, RAIL, RAIL_TESTS, TOP_RAIL_LOADS, cells, make_draft, publish, span_of

pytestmark = pytest.mark.slow


def test_a_draft_moves_nothing_until_it_is_published(catalog):
    before, draft = span_of("trex-enhance", snow_load="200 psf"), make_draft(BOARD_TESTS)
    assert span_of("trex-enhance", snow_load="200 psf") == before == 16
    seen = reviewing.review(draft)
    (previewed,) = [row for row in compare(seen.before, seen.after) if row.inputs == {"snow_load": "200 psf"}]
    publish(draft)
    assert not previewed.moves and previewed.checks
    # EI = 23 × 100 × 16³ / (1296 × 16 / 180) = 81,778; w = 400 × 5.625 / 144; L³ = 384 EI / (5 × 180 w).
    (heavy,) = [row for row in compare(seen.before, seen.after) if row.inputs == {"snow_load": "400 psf"}]
    assert heavy.allowable.after == span_of("trex-enhance", snow_load="400 psf") == pytest.approx(13.07, abs=0.01)
    assert heavy.allowable.percent == "−18.3%"


def test_a_correction_supersedes_with_who_and_when(catalog):
    second, third = make_draft(BOARD_TESTS), make_draft(BOARD_TESTS)
    publish(third, "first-engineer")
    publish(second, "second-engineer")
    versions = Dataset.objects.filter(series=second.series)
    assert list(versions.values_list("version", "status", "published_by", "superseded_by")) == [
        (1, "superseded", "", "first-engineer"),
        (2, "superseded", "first-engineer", "second-engineer"),
        (3, "published", "second-engineer", ""),
    ]
    assert versions[1].superseded_at == versions[2].published_at is not None


def test_the_preview_shows_checks_that_move_behind_an_answer_that_does_not(catalog):
    seen = reviewing.review(make_draft(RAIL_TESTS, pasted=cells([load * 1.1 for load in TOP_RAIL_LOADS])))
    rows = compare(seen.before, seen.after)
    (row,) = [row for row in rows if row.question == "allowable-wind-load" and row.inputs["spacing"] == "72 in"][:1]
    assert [(move.title, move.percent) for move in row.checks] == [("Top rail bending", "+10.0%")]


@pytest.mark.parametrize(
    "change",
    [
        lambda dataset: Dataset.objects.filter(pk=dataset.pk).update(test_span=1),
        lambda dataset: Dataset.objects.filter(pk=dataset.pk).update(status="draft"),
        lambda dataset: Dataset.objects.filter(pk=dataset.pk).update(status="superseded", remarks="Changed"),
        lambda dataset: Dataset.objects.filter(series=dataset.series, version=1).update(superseded_by="Changed"),
        lambda dataset: Dataset.objects.filter(pk=dataset.pk).delete(),
        lambda dataset: dataset.specimens.update(exclusion_reason="Too low"),
        lambda dataset: dataset.specimens.first().delete(),
        lambda dataset: Specimen.objects.bulk_create([Specimen(dataset=dataset, label="new", ultimate_load=1)]),
        lambda dataset: Original.objects.update(content=b""),
        lambda dataset: Original.objects.all().delete(),
        lambda dataset: connection.cursor().execute("UPDATE datasets_specimen SET ultimate_load = 1"),
    ],
)
def test_a_published_version_never_changes(catalog, change):
    dataset = publish(make_draft(BOARD_TESTS))
    with pytest.raises(IntegrityError, match="never changes"), transaction.atomic():
        change(dataset)


def test_every_role_has_a_kind_and_takes_no_other(catalog):
    assert {role for system in SYSTEMS.values() for role in lab_roles(system.spec_type)} == ROLE_KINDS.keys()
    draft = make_draft(BOARD_TESTS)
    draft.kind = Dataset.Kind.RAIL_BENDING
    with pytest.raises(ValidationError, match="cannot fill the role flexure"):
        draft.save()


@pytest.mark.parametrize(
    ("changes", "field", "reason"),
    [
        ({"role": "top_rail", "replaces": ""}, "role", "Choose one of flexure"),
        ({"replaces": "trex-transcend-top-rail"}, "replaces", "no such series"),
        ({"product": "knotwood-fence-65"}, "product", "uses no lab results"),
        ({"pasted": cells([900, 901])}, "pasted", "needs its load at span / 180"),
        ({"pasted": "id,load (lb),Load at L/180 (lb)\n1,190,900"}, "pasted", "more than the ultimate load"),
        ({"pasted": ""}, "file", "Give the specimens"),
        ({"mean_ultimate_load": "900 lb"}, "pasted", "Leave out the lab's own results"),
        ({"keep_specimens": True}, "keep_specimens", "one way only"),
        ({"test_span": "16"}, "test_span", "needs its unit"),
        ({"loading": ""}, "loading", "required for a bending test"),
        ({"tested_on": "05/06/18"}, "tested_on", "year-month-day"),
        ({"lab_report": "J0314.01-119-19", "laboratory": "Other"}, "laboratory", "already on file"),
        ({"title": "\udcff"}, "title", "not valid text"),
    ],
)
def test_what_does_not_suit_is_refused(catalog, changes, field, reason):
    errors = DraftForm(BOARD_TESTS | changes).errors
    assert list(errors) == [field]
    assert reason in errors[field][0]


def test_a_lab_may_give_only_its_own_results(catalog):
    own = {"mean_ultimate_load": "4 kN", "fifth_percentile_load": "850 lb", "mean_deflection_load": "100 lb"}
    publish(make_draft(BOARD_TESTS, pasted="", **own))
    assert span_of("trex-enhance", snow_load="400 psf") == pytest.approx(13.07, abs=0.01)


def test_a_second_series_over_the_same_span_is_warned_of(catalog):
    draft = make_draft(BOARD_TESTS, replaces="")
    assert draft.series == "trex-enhance-flexure-16-2"
    assert "the lesser result would hold" in reviewing.review(draft).warnings[0]


def test_a_draft_that_would_break_a_live_product_cannot_be_published(catalog):
    draft = make_draft(BOARD_TESTS, product="trex-transcend-1x6", replaces="")
    with pytest.raises(drafts.DraftError, match=r"could no longer be calculated.*live_strength_factor"):
        publish(draft)
    assert span_of("trex-transcend-1x6", live_load="100 psf") == 16


def test_a_product_goes_live_only_with_all_its_tests(catalog):
    rail = Product.objects.get(slug=RAIL)
    Product.objects.create(
        slug="new-rail", name="New", manufacturer=rail.manufacturer, system=rail.system, data=rail.data
    )
    top, bottom, bracket = (
        make_draft(RAIL_TESTS, product="new-rail", role=role, pasted=cells([1100]))
        for role in ("top_rail", "bottom_rail", "bracket")
    )
    with pytest.raises(drafts.DraftError, match=r"cannot go live yet.*bottom_rail"):
        publish(top, go_live=True)
    publish(top)
    publish(bottom)
    assert not Dataset.objects.public().filter(product__slug="new-rail")
    publish(bracket, go_live=True)
    assert span_of("new-rail", height="42 in", wind_load="15 psf") == 72


def test_an_outlier_counts_until_a_person_excludes_it(catalog):
    draft = make_draft(RAIL_TESTS, keep_specimens=True)
    seen = reviewing.review(draft)
    assert "specimen 15 (770 lbf)" in seen.warnings[0]
    with pytest.raises(drafts.DraftError, match="has warnings"):
        reviewing.publish(draft.pk, seen.token, "test-engineer")
    drafts.set_exclusion(draft.pk, "15", "The support slipped.", "test-engineer")
    assert reviewing.review(draft).after.specs["design"].top_rail.weakest().ultimate_load == 828
    assert draft.specimens.get(label="15").excluded_by == "test-engineer"
    assert seen.replaces.specimens.filter(exclusion_reason="").count() == 15


def test_a_draft_with_every_specimen_excluded_cannot_be_published(catalog):
    draft = make_draft(RAIL_TESTS, pasted=cells([900]))
    drafts.set_exclusion(draft.pk, "1", "The support slipped.", "test-engineer")
    assert reviewing.review(draft).blockers == ["Every specimen is excluded."]


def change_product(draft):
    product = Product.objects.get(slug="trex-enhance")
    product.data["rating"] = "12 in"
    product.save()


@pytest.mark.parametrize(
    "change",
    [
        change_product,
        lambda draft: publish(make_draft(BOARD_TESTS)),
        lambda draft: drafts.set_exclusion(draft.pk, "1", "The support slipped.", "test-engineer"),
    ],
)
def test_a_preview_goes_stale(catalog, change):
    draft = make_draft(BOARD_TESTS)
    token = reviewing.review(draft).token
    change(draft)
    with pytest.raises(drafts.Conflict, match="changed since this preview"):
        reviewing.publish(draft.pk, token, "test-engineer", accept_warnings=True)


def test_discarding_leaves_nothing_behind(catalog):
    drafts.discard(make_draft(BOARD_TESTS).pk)
    assert not (Original.objects.all() or LabReport.objects.filter(number="T-2"))
    with pytest.raises(drafts.Conflict):
        drafts.discard(Dataset.objects.published().first().pk)


def test_of_drafts_published_at_once_only_one_wins(transactional_db):
    load_catalogue()
    rivals = [make_draft(BOARD_TESTS) for _ in range(3)]
    attempts = [(draft.pk, reviewing.review(draft).token) for draft in (*rivals, rivals[0])]
    start = Barrier(len(attempts))

    def attempt(pk_and_token):
        try:
            start.wait()
            return reviewing.publish(*pk_and_token, "test-engineer", accept_warnings=True).version
        except drafts.Conflict:
            return 0
        finally:
            connection.close()

    with ThreadPoolExecutor(len(attempts)) as pool:
        assert sorted(pool.map(attempt, attempts)) == [0, 0, 0, 2]
    assert Dataset.objects.published().get(series=rivals[0].series).version == 2
