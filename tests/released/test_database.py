"""A database that a release made opens whole. The tests share one upgrade of each, on SQLite and on PostgreSQL."""

import hashlib
import json
import os
import re
import tarfile
from types import SimpleNamespace
from uuid import UUID

import pytest
from django.core.management import call_command

from apps.catalog.cache import current_catalog
from tests.released.databases import FIXTURES, RELEASES, ReleasedSite
from tests.reports.support import ENGINEER, Pdf
from tests.support import smoke
from tests.support.mail import mail_server

LOOK_AT_THE_CATALOG = """
import json
from apps.catalog.cache import current_catalog
from config.celery import app
app.loader.import_default_modules()
products = current_catalog().products
print(json.dumps([{slug: entry.fingerprint for slug, entry in products.items()}, list(app.tasks)]))
"""
SEND_THE_MAIL = "from apps.reports.tasks import send_notices; send_notices(); send_notices()"
USE_THE_ADMIN = """
import json
from django.contrib.auth.models import User
from django.test import Client
from apps.calculations.models import NamedSite
clerk = User.objects.get(username="test-clerk")
client = Client(HTTP_HOST="localhost")
client.force_login(clerk)
town = NamedSite.objects.get(name="Testville")
pages = [client.get(f"/admin/calculations/namedsite/{page}") for page in ("", f"{town.pk}/change/", "import/")]
print(json.dumps([sorted(clerk.get_all_permissions()), [[page.status_code, page.text] for page in pages]]))
"""
REVISE = """
import json
from django.db import transaction
from django.test import Client
from apps.reports.models import Report
report, client = Report.objects.get(pk="{id}"), Client(HTTP_HOST="localhost")
with transaction.atomic():
    client.force_login(report.owner)
    project = client.post("/reports/{id}/revise/")["Location"]
    page = client.get(project).text
    client.post(project + "report/", dict(version=1, detail="summary", replacing="{id} " + report.review))
    print(json.dumps([page, report.order, report.later_revisions().get().order]))
    transaction.set_rollback(True)
"""
# What newer catalog files may correct. A dataset is never corrected, only superseded.
FOLLOW_THE_FILES = ("products_", "datasets_loadedrecord", "datasets_labreport")
SET_BY_SUPERSEDING = {"status", "superseded_by", "superseded_at"}
RENAMED_WITH_THEIR_MODEL = {("auth_permission", "name")}
RELEASED_URL = "http://127.0.0.1:8000"


# Latest first: pytest shares a fixture between tests by the place of its parameter in the list.
def upgrades(releases):
    return [
        pytest.param(f"{release}-{database}", marks=pytest.mark.slow)
        for release in reversed(releases)
        for database in ("sqlite", "postgresql")
    ]


# 6e5b3dc had no projects, withdrawals or account mail.
later_releases = pytest.mark.parametrize("upgrade", upgrades(RELEASES[1:]), indirect=True, scope="module")


@pytest.fixture(scope="module", params=upgrades(RELEASES))
def upgrade(request):
    release, database = request.param.split("-")
    if database == "postgresql" and not os.environ.get("DATABASE_URL"):
        pytest.skip("DATABASE_URL is not set")
    with ReleasedSite(release, embedded=database == "sqlite") as site:
        released = site.tables()
        site.manage("migrate")
        migrated = site.tables()
        fingerprints, tasks = json.loads(site.python(LOOK_AT_THE_CATALOG))
        site.manage("prepare")
        prepared = site.tables()
        mail = send_the_mail(site)
        site.add_web()
        site.client.headers["Authorization"] = f"Bearer {site.facts['key']}"
        yield SimpleNamespace(
            site=site,
            released=released,
            migrated=migrated,
            prepared=prepared,
            fingerprints=fingerprints,
            tasks=tasks,
            mail=mail,
        )


def send_the_mail(site):
    """[recipient, subject, body] for each email that two runs of the sender deliver."""
    with mail_server() as mailbox:
        smtp = {"HOST": "127.0.0.1", "PORT": str(mailbox.port), "SECURITY": "none"}
        site.manage("shell", "--command", SEND_THE_MAIL, env={f"SPANWISE_SMTP_{name}": smtp[name] for name in smtp})
    return [
        [to, str(message["Subject"]), message.get_content().replace("\r\n", "\n").replace(site.url, RELEASED_URL)]
        for to, message in zip(mailbox.delivered, mailbox.messages, strict=True)
    ]


def losses(before, after):
    """(table, row, column) for each value that is gone or changed."""
    return [
        (table, key, column)
        for table, rows in before.items()
        for key, row in rows.items()
        for column, value in row.items()
        if after.get(table, {}).get(key, {}).get(column, KeyError) != value
        and (table, column) not in RENAMED_WITH_THEIR_MODEL
    ]


def without_additions(now, was):
    if isinstance(now, dict) and isinstance(was, dict):
        return {field: without_additions(value, was[field]) for field, value in now.items() if field in was}
    if isinstance(now, list) and isinstance(was, list):
        return [without_additions(*pair) for pair in zip(now, was, strict=True)]
    return now


def test_a_lost_table_row_column_or_value_would_be_noticed():
    before = {"t": {1: {"a": None}}}
    assert losses(before, {"t": {1: {"a": None, "b": 2}, 2: {}}}) == []
    for after in ({}, {"t": {}}, {"t": {1: {}}}, {"t": {1: {"a": ""}}}):
        assert losses(before, after) == [("t", 1, "a")]


def test_migrating_keeps_every_row_and_column(upgrade):
    assert len(upgrade.released["reports_report"]) >= 4 and upgrade.released["datasets_original"]
    assert losses(upgrade.released, upgrade.migrated) == []


def test_the_new_catalog_files_change_only_the_catalog(upgrade):
    assert [
        (table, key, column)
        for table, key, column in losses(upgrade.released, upgrade.prepared)
        if not table.startswith(FOLLOW_THE_FILES) and not (table == "datasets_dataset" and column in SET_BY_SUPERSEDING)
    ] == []


def test_the_same_rows_have_the_same_fingerprints(upgrade):
    assert upgrade.fingerprints == upgrade.site.facts["fingerprints"]


def test_queued_messages_still_find_their_tasks(upgrade):
    assert len(upgrade.site.facts["tasks"]) >= 3
    assert set(upgrade.site.facts["tasks"]) <= set(upgrade.tasks)


def test_staff_work_survives_the_new_catalog_files(upgrade):
    tables = upgrade.prepared
    (fence,) = (row for row in tables["products_product"].values() if row["slug"] == "knotwood-fence-100")
    data = json.loads(fence["data"]) if isinstance(fence["data"], str) else fence["data"]
    assert (fence["summary"], data["modulus"]) == ("A summary edited by staff.", "10000 ksi")
    assert "A condition added by staff." in [row["text"] for row in tables["products_condition"].values()]
    (imported,) = (row for row in tables["datasets_dataset"].values() if row["published_by"] == "test-staff")
    assert imported["status"] == "published"


def test_every_product_is_still_offered_and_one_made_by_staff_still_answers(upgrade):
    client = upgrade.site.client
    for slug in upgrade.site.facts["fingerprints"]:
        assert client.get(f"/api/v1/products/{slug}/").status_code == 200, slug
    answer = client.get("/api/v1/products/test-fence/allowable-span/?height=6ft&wind_load=20psf").json()
    assert answer["status"] == "ok"


def test_the_key_still_lists_its_reports(upgrade):
    listed = upgrade.site.client.get("/api/v1/reports/").json()["results"]
    assert {UUID(report["id"]) for report in listed} == {UUID(str(key)) for key in upgrade.released["reports_report"]}


def test_each_report_opens_as_it_was(upgrade):
    for name, was in upgrade.site.facts["reports"].items():
        if name != "queued":
            assert_opens_as_it_was(upgrade.site.client, was)


def assert_opens_as_it_was(client, was):
    now = client.get(f"/api/v1/reports/{was['id']}/").json()
    kept = {field: value for field, value in was.items() if not field.endswith("_url") and field != "superseded_data"}
    assert without_additions(now, kept) == kept
    assert client.get(f"/reports/{was['id']}/").status_code == 200
    if was["sha256"]:
        assert hashlib.sha256(client.get(f"/api/v1/reports/{was['id']}/pdf/").content).hexdigest() == was["sha256"]


def test_a_seal_still_verifies(upgrade):
    sealed = upgrade.site.facts["reports"]["sealed"]
    page = upgrade.site.client.get(f"/verify/{sealed['number']}/{sealed['revision']}/")
    assert page.status_code == 200 and ENGINEER in page.text and "TEST-0001" in page.text


@later_releases
def test_a_withdrawal_still_shows(upgrade):
    withdrawn = upgrade.site.facts["reports"]["withdrawn"]
    page = upgrade.site.client.get(f"/verify/{withdrawn['number']}/{withdrawn['revision']}/").text
    assert "withdrawn" in page and "A test of withdrawal." in page and "<strong>Sealed</strong>" not in page


CORRECTED = ("materials", "summary", "cautions", "unchecked")


@later_releases
@pytest.mark.parametrize("name", ["deck", "yard"])
def test_a_project_gives_the_same_answers(upgrade, name):
    was = upgrade.site.facts["projects"][name]
    assert [item["status"] for item in was["items"]] == ["ok", "ok"] and was["materials"]
    now = upgrade.site.client.get(f"/api/v1/projects/{was['id']}/").text.replace(upgrade.site.url, RELEASED_URL)
    if name == "deck":  # It has since gained its bracing and its hardware's dry ratings, and says so.
        items = [{field: value for field, value in item.items() if field not in CORRECTED} for item in was["items"]]
        was = {field: value for field, value in was.items() if field not in CORRECTED} | {"items": items}
        assert "deck-brace" in now
    # A fence's caution has since gained a sentence.
    now = now.replace(" It was not checked for holding back soil, as a pool barrier, or for ice.", "")
    # Its two fences both had a footing F1, and each now has its item's number in front.
    now = re.sub(r"type F[12]0(\d)", r"type F\1", now)
    assert without_additions(json.loads(now), was) == was
    assert was["name"] in upgrade.site.client.get(f"/projects/{was['id']}/").text


@later_releases
def test_the_towns_keep_their_figures_their_admin_addresses_and_their_permissions(upgrade):
    was = upgrade.site.facts["towns"]
    assert "Testville" in str(was)
    assert without_additions(upgrade.site.client.get("/api/v1/sites/?q=Test").json(), was) == was
    permissions, pages = json.loads(upgrade.site.python(USE_THE_ADMIN))
    assert permissions == [f"calculations.{verb}_namedsite" for verb in ("add", "change", "delete", "view")]
    for (status, text), words in zip(pages, ("Test County", "119 mph", "Import sites"), strict=True):
        assert (status, words in text) == (200, True)


def test_each_notice_that_was_queued_is_sent_once(upgrade):
    reports = upgrade.released["reports_report"]
    waiting = [notice for notice in upgrade.released["reports_notice"].values() if notice["due_at"]]
    assert waiting
    expected = [(reports[notice["report_id"]]["email"], str(UUID(str(notice["report_id"])))) for notice in waiting]
    links = [(to, re.search(r"/reports/([-\w]{36})/", body)) for to, _, body in upgrade.mail]
    assert sorted((to, link[1]) for to, link in links if link) == sorted(expected)


@later_releases
def test_both_outboxes_send_what_the_release_would_have_sent(upgrade):
    assert upgrade.released["common_queuedmail"]
    assert sorted(upgrade.mail) == sorted(upgrade.site.facts["mail"])


def test_a_report_with_no_project_is_revised_through_one(upgrade):
    site, was = upgrade.site, upgrade.site.facts["reports"]["sealed"]
    page, *orders = json.loads(site.python(REVISE.format(id=was["id"])))
    # An older engine's report is out of date, but not because its project differs from it.
    assert "Make the next revision" in page and "The project has changed" not in page
    assert orders[0]["items"] == orders[1]["items"]
    assert orders[0]["project"].items() <= orders[1]["project"].items()


def test_the_queued_report_and_the_failed_one_become_pdfs(upgrade):
    site, reports = upgrade.site, upgrade.site.facts["reports"]
    assert site.client.post(f"/api/v1/reports/{reports['failed']['id']}/retry/").is_success
    site.add_worker()
    for name in ("queued", "failed"):
        assert f"Test deck, {name}" in Pdf(smoke.collect_report(site.url, reports[name]["id"])).cover


@pytest.mark.parametrize("release", RELEASES)
def test_catalog_files_that_the_release_exported_still_load(db, tmp_path, release):
    with tarfile.open(FIXTURES / release / "catalogue.tar.xz") as archive:
        archive.extractall(tmp_path, filter="data")
    call_command("load_catalogue", str(tmp_path / "catalogue"))
    released = json.loads((FIXTURES / release / "sqlite.json").read_text())["fingerprints"]
    assert {slug: entry.fingerprint for slug, entry in current_catalog().products.items()} == released
