import io
import json

import pytest
from django.core.management import CommandError, call_command

from apps.datasets.models import Dataset
from tests.datasets.support import BOARD_TESTS, FILES, curve_file

DETAILS = [f"--{name.replace('_', '-')}={value}" for name, value in BOARD_TESTS.items() if name != "pasted"]


def run(name, *arguments):
    call_command("import_dataset", str(FILES / name), *DETAILS, *arguments, stdout=(printed := io.StringIO()))
    return printed.getvalue()


def test_a_file_becomes_a_draft_with_its_preview(catalog):
    printed = run("deck-board.csv", "--tested-on=2020-02-03")
    draft = Dataset.objects.get(status="draft")
    assert (draft.specimens.count(), draft.original.name, str(draft.tested_on)) == (28, "deck-board.csv", "2020-02-03")
    assert "Allowable span, snow load 600 psf:" in printed
    assert f"/staff/datasets/{draft.pk}/" in printed


def test_a_folder_of_curves_is_inspected_imported_and_exported(catalog, staff, tmp_path):
    (folder := tmp_path / "curves").mkdir()
    for name, text in {"a.csv": curve_file(900), "b.csv": curve_file(860), ".DS_Store": "\0"}.items():
        (folder / name).write_text(text)
    call_command("inspect_dataset", folder / "a.csv", folder / "b.csv", stdout=(printed := io.StringIO()))
    assert json.loads(printed.getvalue())["specimens"][1] == {
        "label": "b",
        "ultimate_load": 860,
        "deflection_load": None,
    }
    run(folder, "--midspan-column=Midspan LVDT", "--publish-as=test-engineer", "--accept-warnings")
    call_command("export_catalogue", tmp_path / "export", stdout=printed)
    file = tmp_path / "export" / "trex-enhance.yaml"
    file.write_text(file.read_text().replace("ultimate_load: 860", "ultimate_load: 861"))
    call_command("load_catalogue", tmp_path / "export", "--overwrite", stdout=printed)
    *_, imported, loaded = Dataset.objects.filter(series="trex-enhance-flexure-16")
    assert (loaded.version, len(loaded.original.curves)) == (3, 2)
    assert (loaded.original.curves, loaded.original.content) == (imported.original.curves, imported.original.content)


def test_it_publishes_in_a_staff_members_name(catalog, staff):
    run("deck-board.csv", "--publish-as=test-engineer")
    assert Dataset.objects.published().get(product__slug="trex-enhance").published_by == "test-engineer"


@pytest.mark.parametrize(
    ("name", "arguments", "reason"),
    [
        ("rail-three-faults.csv", [], r"(?s)Row 3.*Row 5.*Row 6"),
        ("deck-board.csv", ["--test-span=16"], "--test-span: This length needs its unit"),
        ("deck-board.csv", ["--publish-as=nobody"], "active staff account"),
        ("deck-board.csv", ["--publish-as=test-engineer", "--test-span=24 in"], "has warnings"),
    ],
)
def test_a_failure_stores_nothing(catalog, staff, name, arguments, reason):
    count = Dataset.objects.count()
    with pytest.raises(CommandError, match=reason):
        run(name, *arguments)
    assert Dataset.objects.count() == count
