import io
import zipfile

import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from apps.datasets.models import Dataset, LabReport
from tests.datasets.support import BOARD_TESTS, FILES, RAIL, RAIL_TESTS, curve_file, make_draft

UPLOAD = f"/staff/products/{RAIL}/top_rail/"


def upload(client, name, **changes):
    file = SimpleUploadedFile(name, (FILES / name).read_bytes())
    return client.post(UPLOAD, RAIL_TESTS | {"file": file} | changes, follow=True)


def test_from_a_file_to_a_published_version(staff_client):
    page = upload(staff_client, "rail-with-summaries.csv", loading="centre_point", remarks="<b>Retested</b>")
    for words in (
        "implies two loads at the third points",
        "884 lbf",
        "needs 28 specimens",
        "<svg",
        "&lt;b&gt;Retested",
    ):
        assert words in page.text
    here, stale = page.request["PATH_INFO"], page.context["review"].token
    assert "only with a reason" in staff_client.post(f"{here}exclude/", {"label": "15", "reason": " "}).text
    page = staff_client.post(f"{here}exclude/", {"label": "15", "reason": "The support slipped."}, follow=True)
    assert "892.1 lbf" in page.text

    def publish(token):
        return staff_client.post(f"{here}publish/", {"preview": token, "accept_warnings": "on"}, follow=True).text

    assert "changed since this preview" in publish(stale)
    assert "By test-engineer" in publish(page.context["review"].token)
    assert "no longer a draft" in staff_client.post(f"{here}discard/", follow=True).text
    kept = staff_client.get(f"{here}original/")
    assert kept.getvalue() == (FILES / "rail-with-summaries.csv").read_bytes()
    assert kept["Content-Disposition"] == 'attachment; filename="rail-with-summaries.csv"'


def test_the_rows_are_shown_before_anything_is_stored_and_another_column_can_be_chosen(staff_client):
    def send(**changes):
        text = "id,Load at yield (lb),Load at break (lb),Notes\n1,901,700,<b>\n2,889,690,\n"
        return staff_client.post(UPLOAD, RAIL_TESTS | {"pasted": text} | changes)

    asked = send(rows_only="1")
    assert "could each be the load" in asked.text and "&lt;b&gt;" in asked.text
    assert '<option value="Load at yield (lb)">' in asked.text
    choice = {"load_column": "Load at yield (lb)"}
    shown = send(**choice, shown=asked.context["shown"])
    assert "from 889 lbf to 901 lbf" in shown.text and not Dataset.objects.filter(status="draft")
    assert shown.context["preview"].tables[0].columns[1] == ("B", "Load at yield (lb)", "Ultimate load")
    assert send(**choice, shown=shown.context["shown"]).status_code == 302
    assert "Column of loads: “Load at yield (lb)”" in Dataset.objects.get(status="draft").original.notes[-1]


def test_choices_made_for_one_file_never_apply_to_another(staff_client):
    def preview(text, **changes):
        fields = {"pasted": text, "rows_only": "1", "summary_rows": "4"}
        return staff_client.post(UPLOAD, fields | changes).context

    first = preview("load (lb)\n900\n880\n890\n")
    second = preview("load (lb)\n900\n880\n500\n", shown=first["shown"])
    assert (first["least"], second["least"]) == ("880 lbf", "500 lbf")


def test_curves_are_overlaid_and_their_files_are_kept(staff_client):
    texts = {"a.csv": curve_file(900), "b.csv": curve_file(860, falls=False)}
    files = [SimpleUploadedFile(name, text.encode()) for name, text in texts.items()]
    page = staff_client.post(UPLOAD, RAIL_TESTS | {"file": files}, follow=True)
    assert "Load curves: 2, with peaks from 860 lbf to 900 lbf. Still rising at the end: 1." in page.text
    kept = zipfile.ZipFile(io.BytesIO(staff_client.get(f"{page.request['PATH_INFO']}original/").getvalue()))
    assert {name: kept.read(name).decode() for name in kept.namelist()} == texts


def test_a_faulty_file_stores_nothing(staff_client):
    count, page = Dataset.objects.count(), upload(staff_client, "rail-three-faults.csv", test_span="42")
    assert page.status_code == 400
    assert all(words in page.text for words in ("Row 3,", "Row 5,", "Row 6,", "needs its unit", 'value="T-1"'))
    assert Dataset.objects.count() == count and not LabReport.objects.filter(number="T-1")


def test_a_file_may_be_larger_than_other_forms_but_not_over_its_limit(staff_client):
    def send(megabytes):
        content = b"id,load (lb)\n1,900\n" + (b" " * 1023 + b"\n") * (megabytes * 1024)
        return staff_client.post(UPLOAD, RAIL_TESTS | {"file": SimpleUploadedFile("large.csv", content)})

    assert send(3).status_code == 302
    assert "limit of 10 MB" in send(11).text


def test_every_shipped_dataset_has_its_page_and_its_form(staff_client):
    home = staff_client.get("/staff/").text
    for dataset in Dataset.objects.all():
        correction = f"/staff/products/{dataset.product.slug}/{dataset.role}/?replaces={dataset.series}"
        assert correction in home
        assert dataset.lab_report.number in staff_client.get(correction).text
        assert "From the catalog’s files" in staff_client.get(f"/staff/datasets/{dataset.pk}/").text


@pytest.mark.parametrize("signed_in", [False, True])
def test_only_staff_can_write_or_see_drafts(catalog, signed_in):
    draft, client = make_draft(BOARD_TESTS), Client()
    if signed_in:
        client.force_login(User.objects.create_user("test-dealer"))
    here = f"/staff/datasets/{draft.pk}/"
    responses = [client.get(path) for path in ("/staff/", UPLOAD, here, f"{here}original/")]
    writes = [UPLOAD, *(f"{here}{action}/" for action in ("exclude", "restore", "publish", "discard"))]
    responses += [client.post(path, BOARD_TESTS | {"label": "1", "reason": "None"}) for path in writes]
    assert {response.status_code for response in responses} == {403 if signed_in else 302}
    assert list(Dataset.objects.filter(status="draft")) == [draft]
    assert not draft.specimens.exclude(exclusion_reason="")
