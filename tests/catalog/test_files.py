import io
import shutil

import pytest
import yaml
from django.core.management import CommandError, call_command
from django.db import transaction

from apps.catalog.cache import current_catalog
from apps.catalog.files import SHIPPED
from apps.catalog.files.exporting import export_catalogue
from apps.catalog.files.loading import Outcome, departures_from_shipped, load_catalogue
from apps.datasets import drafts
from apps.datasets.models import Dataset, Original
from apps.products.models import Manufacturer, Product, Source
from tests.datasets.support import BOARD_TESTS, make_draft, publish

pytestmark = pytest.mark.slow
BOARD, SERIES = "trex-enhance", "trex-enhance-flexure-16"


@pytest.fixture
def upgrade(tmp_path):
    """A copy of the shipped files, to stand for the next release's."""
    return shutil.copytree(SHIPPED, tmp_path / "upgrade")


def edit(path, change):
    content = yaml.safe_load(path.read_text(encoding="utf-8"))
    change(content)
    path.write_text(yaml.safe_dump(content, sort_keys=False), encoding="utf-8")


def staff_set(slug, **data):
    product = Product.objects.get(slug=slug)
    product.data |= data
    product.save()


def data_of(slug):
    return Product.objects.get(slug=slug).data


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def correct_tests(file):
    file["datasets"][0]["reported"]["mean_deflection_load"] = "150 lb"


def test_loading_again_changes_nothing(catalog):
    token = current_catalog().token
    assert load_catalogue() == Outcome()
    assert current_catalog().token == token


@pytest.mark.parametrize("onto_shipped", [False, True])
def test_an_export_loads_as_the_same_catalog(db, tmp_path, onto_shipped):
    with transaction.atomic():
        load_catalogue()
        staff_set(BOARD, rating="12 in")
        Manufacturer.objects.create(slug="new", name="Yes: “no” #1")
        draft = make_draft(BOARD_TESTS, test_span="400 mm", tested_on="2020-02-03", remarks="One.\nTwo.")
        drafts.set_exclusion(draft.pk, "2", "The support slipped.", "test-engineer")
        publish(draft)
        make_draft(BOARD_TESTS)
        version = current_catalog().version
        export_catalogue(tmp_path / "first")
        transaction.set_rollback(True)
    if onto_shipped:
        load_catalogue()
    assert load_catalogue(tmp_path / "first", shipped=False).kept == []
    assert current_catalog().version == version
    assert bytes(Original.objects.get().content) == BOARD_TESTS["pasted"].encode()
    assert list(Dataset.objects.filter(series=SERIES).values_list("status", "superseded_by")) == [
        ("superseded", "test-engineer"),
        ("published", ""),
    ]
    load_catalogue()  # A restart.
    export_catalogue(tmp_path / "second")
    assert contents(tmp_path / "second") == contents(tmp_path / "first")


def test_an_upgrade_corrects_only_what_staff_never_touched(catalog, upgrade):
    staff_set(BOARD, rating="12 in")
    Product.objects.get(slug=BOARD).findings.all().delete()
    edit(upgrade / f"{BOARD}.yaml", lambda file: file["data"].update(rating="14 in", width="5.4 in"))
    edit(upgrade / f"{BOARD}.yaml", lambda file: file["conditions"].pop())
    edit(upgrade / "sources.yaml", lambda file: file["sources"]["esr-3947"].update(issued="2024"))
    conditions = len(current_catalog().products[BOARD].conditions)
    outcome = load_catalogue(upgrade)
    entry = current_catalog().products[BOARD]
    assert (entry.specs["design"].rating, entry.specs["design"].width) == (12, 5.4)
    assert (entry.findings, len(entry.conditions)) == ((), conditions - 1)
    assert Source.objects.get(slug="esr-3947").issued == "2024"
    assert outcome.kept == [f"{BOARD}: staff have changed data.rating (the files give 14 in)."]
    assert set(departures_from_shipped(Product.objects.get(slug=BOARD))) == {
        "data.rating (the files give 14 in)",
        "findings",
    }


def test_what_staff_deleted_stays_deleted(catalog, upgrade):
    Product.objects.filter(manufacturer__slug="knotwood").delete()
    Manufacturer.objects.get(slug="knotwood").delete()
    edit(upgrade / "knotwood-fence-65.yaml", lambda file: file.update(summary="Corrected."))
    shutil.copy(upgrade / "knotwood-fence-65.yaml", upgrade / "knotwood-fence-new.yaml")
    (kept,) = load_catalogue(upgrade).kept
    assert "There is no manufacturer knotwood" in kept
    assert not Product.objects.filter(slug__startswith="knotwood")


def test_an_upgrades_corrected_tests_are_a_new_version(catalog, upgrade):
    edit(upgrade / f"{BOARD}.yaml", correct_tests)
    assert load_catalogue(upgrade).updated == [SERIES]
    assert current_catalog().products[BOARD].specs["design"].flexure[0].reported["mean_deflection_load"] == 150
    assert load_catalogue(upgrade) == Outcome()
    assert Dataset.objects.filter(series=SERIES).count() == 2
    assert "has been superseded" in load_catalogue(SHIPPED, shipped=False).kept[0]


def test_an_upgrade_never_supersedes_staffs_tests(catalog, upgrade):
    ours = publish(make_draft(BOARD_TESTS))
    edit(upgrade / f"{BOARD}.yaml", correct_tests)
    assert load_catalogue(upgrade).kept == [f"{SERIES}: staff have changed it."]
    assert Dataset.objects.published().get(series=SERIES) == ours


def test_an_upgrade_that_would_break_staffs_product_is_passed_over(catalog, upgrade):
    staff_set("trex-transcend-1x6", live_strength_factor=0.6, live_stiffness_factor=0.6)
    edit(upgrade / "trex-transcend-1x6.yaml", lambda file: file["data"].pop("live_table"))
    assert "do not fit with staff's changes" in load_catalogue(upgrade).kept[0]
    assert "trex-transcend-1x6" in current_catalog().products


def test_an_upgrade_leaves_staffs_product_of_the_same_name(catalog, upgrade):
    ours = Product.objects.create(
        slug="ours", name="Ours", manufacturer=Manufacturer.objects.first(), system="deck_board"
    )
    shutil.copy(upgrade / "trex-select-rail.yaml", upgrade / "ours.yaml")
    assert load_catalogue(upgrade).kept == ["ours: staff have added a product of this name."]
    assert Product.objects.get(pk=ours.pk).system == "deck_board"


def test_a_folder_overrides_staff_only_when_told_to(catalog, upgrade):
    staff_set(BOARD, rating="12 in")
    call_command("load_catalogue", upgrade, stdout=(printed := io.StringIO()))
    assert "staff have changed data.rating" in printed.getvalue()
    assert data_of(BOARD)["rating"] == "12 in"
    call_command("load_catalogue", upgrade, "--overwrite", stdout=printed)
    assert data_of(BOARD)["rating"] == "16 in"


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (lambda file: file["data"].update(rating="16"), "rating: This length needs its unit"),
        (lambda file: file.update(color="red"), "A product has no color"),
        (lambda file: file.pop("name"), "The name of a product"),
        (lambda file: file.update(manufacturer="nobody"), "There is no manufacturer nobody"),
        (lambda file: file.update(findings="none"), "findings must be a list"),
        (lambda file: file["datasets"][0].update(kind="proof_load"), "cannot fill the role flexure"),
        (lambda file: file["datasets"][0].update(specimens=[{"label": 1, "ultimate_load": -5}]), "positive number"),
    ],
)
def test_a_faulty_folder_loads_nothing_and_says_why(catalog, upgrade, change, reason):
    edit(upgrade / "trex-contour.yaml", lambda file: file["data"].update(rating="12 in"))
    edit(upgrade / f"{BOARD}.yaml", change)
    with pytest.raises(CommandError, match=rf"{BOARD}\.yaml: .*{reason}"):
        call_command("load_catalogue", upgrade)
    assert data_of("trex-contour")["rating"] == "16 in"


def test_an_export_never_writes_over_files(catalog, upgrade):
    with pytest.raises(CommandError, match="not an empty folder"):
        call_command("export_catalogue", upgrade)
