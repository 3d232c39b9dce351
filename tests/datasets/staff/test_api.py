import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from apps.accounts.keys import create_key
from apps.datasets.models import Dataset
from tests.datasets.support import BOARD_TESTS, FILES, RAIL, RAIL_TESTS, curve_file, make_draft, publish

DATASETS = "/api/v1/datasets/"
JSON = "application/json"


def client_of(user):
    return Client(headers={"Authorization": f"Bearer {create_key(user, 'Tests')[1]}"})


@pytest.fixture
def api(catalog, staff):
    return client_of(staff)


def test_anyone_reads_specimens_and_statistics(catalog, client):
    listed = client.get(DATASETS, {"product": RAIL}).json()["results"]
    (top,) = [dataset for dataset in listed if dataset["role"] == "top_rail"]
    body = client.get(f"{DATASETS}{top['id']}/").json()
    loads = body["statistics"]["ultimate_load"]
    assert (len(listed), body["statistics"]["count"], len(body["specimens"])) == (3, 15, 15)
    assert (loads["min"], loads["mean"]["value"], loads["fifth_percentile"]) == (
        {"value": 770, "unit": "lbf"},
        884,
        None,
    )
    assert [specimen["label"] for specimen in body["specimens"] if specimen["outlier"]] == ["15"]
    metric = client.get(f"{DATASETS}{top['id']}/", {"units": "si"}).json()
    assert metric["statistics"]["ultimate_load"]["min"] == {"value": 3425, "unit": "N"}
    assert metric["test_span"] == {"value": 1066.8, "unit": "mm"}


@pytest.mark.parametrize("query", ["prodct=x", "product=none", "status=draft", "units=us&units=si", "page=x"])
def test_a_bad_parameter_is_a_problem(catalog, client, query):
    response = client.get(f"{DATASETS}?{query}")
    assert (response.status_code, response["Content-Type"]) == (400, "application/problem+json")
    assert list(response.json()["errors"]) == [query.split("=")[0]]


def test_a_draft_is_public_only_once_published(catalog, client):
    draft, listed = make_draft(BOARD_TESTS), client.get(DATASETS)
    assert client.get(f"{DATASETS}{draft.pk}/").status_code == 404
    assert draft.pk not in [dataset["id"] for dataset in listed.json()["results"]]
    publish(draft)
    fresh = client.get(DATASETS, headers={"If-None-Match": listed["ETag"]})
    assert fresh.json()["count"] == listed.json()["count"] + 1
    assert "test-engineer" not in client.get(f"{DATASETS}{draft.pk}/").text


def test_upload_preview_exclude_and_publish(api):
    with (FILES / "rail-metric.csv").open("rb") as file:
        created = api.post(DATASETS, RAIL_TESTS | {"file": file})
    first = created.json()
    here = f"{DATASETS}{first['id']}/"
    assert (created.status_code, created["Location"], first["version"]) == (201, f"{here}draft/", 2)
    second = api.post(f"{here}exclude/", {"label": "15", "reason": "The support slipped."}, JSON).json()
    moves = {
        move["change"] for answer in second["answers"] if "wind" in answer["question"] for move in answer["checks"]
    }
    assert max(moves) == pytest.approx(828 / 770 - 1, abs=1e-4)
    assert api.post(f"{here}publish/", {"preview": first["preview"]}, JSON).status_code == 409
    assert api.post(f"{here}restore/", {"label": "15"}, JSON).json()["preview"] == first["preview"]
    assert "has warnings" in api.post(f"{here}publish/", {"preview": first["preview"]}, JSON).json()["detail"]
    done = api.post(f"{here}publish/", {"preview": first["preview"], "accept_warnings": True}, JSON)
    assert done.json()["status"] == "published"
    assert api.get(f"{DATASETS}{first['replaces']}/").json()["status"] == "superseded"
    assert (api.delete(f"{here}draft/").status_code, api.get(f"{here}draft/").status_code) == (409, 404)


def test_pasted_cells_go_as_json_and_a_draft_can_be_discarded(api):
    created = api.post(DATASETS, BOARD_TESTS, JSON)
    assert created.json()["statistics"]["deflection_load"]["mean"] == {"value": 100, "unit": "lbf"}
    assert api.delete(created["Location"]).status_code == 204
    assert not Dataset.objects.filter(status="draft")


def test_several_curve_files_make_one_draft(api):
    files = [SimpleUploadedFile(f"b{peak}.csv", curve_file(peak).encode()) for peak in (860, 900)]
    body = api.post(DATASETS, BOARD_TESTS | {"pasted": "", "file": files, "midspan_column": "Midspan LVDT"}).json()
    assert [(each["label"], each["ultimate_load"]["value"]) for each in body["specimens"]] == [
        ("b860", 860),
        ("b900", 900),
    ]
    assert body["statistics"]["deflection_load"]["mean"]["value"] == 177.8  # 2,000 lbf/in × 16 in / 180


def test_every_fault_in_a_file_is_listed(api):
    with (FILES / "rail-three-faults.csv").open("rb") as file:
        errors = api.post(DATASETS, RAIL_TESTS | {"file": file}).json()["errors"]
    assert [text[:5] for text in errors["file"]] == ["Row 3", "Row 5", "Row 6"]
    assert not Dataset.objects.filter(status="draft")


@pytest.mark.parametrize(
    "change",
    [
        {"test_spn": "16 in"},
        {"tested_on": 5},
        {"file": "text"},
        {"keep_specimens": "no"},
        {"product": "\0"},
        {"title": []},
    ],
)
def test_a_bad_field_is_named(api, change):
    response = api.post(DATASETS, BOARD_TESTS | change, JSON)
    assert (response.status_code, response.json()["errors"].keys()) == (400, change.keys())


def test_only_a_staff_key_can_write(staff_client):
    draft = make_draft(BOARD_TESTS)
    here = f"{DATASETS}{draft.pk}/"
    # A session is no key, so another site cannot make a signed-in browser write.
    for client, status in (
        (Client(), 401),
        (staff_client, 401),
        (client_of(User.objects.create_user("test-dealer")), 403),
    ):
        responses = [
            client.post(DATASETS, BOARD_TESTS, JSON),
            client.get(f"{here}draft/"),
            client.delete(f"{here}draft/"),
        ]
        responses += [client.post(f"{here}{action}/", {}, JSON) for action in ("exclude", "restore", "publish")]
        assert {response.status_code for response in responses} == {status}
    assert list(Dataset.objects.filter(status="draft")) == [draft]
