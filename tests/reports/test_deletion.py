"""Deleting a report, closing an account, and the retention period."""

from datetime import timedelta

import pytest
from django.apps import apps
from django.contrib.auth.models import User
from django.contrib.sessions.models import Session
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from apps.accounts.keys import create_key
from apps.notifications.models import QueuedMail
from apps.projects.models import Project
from apps.reports import queue, reviews, tasks
from apps.reports.errors import NotAllowed
from apps.reports.issuing import Requester, request_report
from apps.reports.models import Event, IssuedFile, Notice, Report, Snapshot
from tests.reports.support import BOARD, ENGINEER, order

LONG_AGO = timezone.now() - timedelta(days=31)
PERSONAL = {"name": "Private name", "email": "private@example.com"}
LABELED = BOARD | {"label": "Private label"}


def stored_text():
    return str([row for model in apps.get_models() for row in model.objects.values_list()]).lower()


def close(client, user, password="right"):
    user.set_password("right")
    user.save()
    client.force_login(user)
    return client.post("/account/close/", {"password": password})


def from_project(project, account=None, **options):
    return request_report(order(**options), Requester(account, project=project))


def test_deleting_a_report_deletes_every_revision_and_nothing_else(client, marked_issued):
    other = marked_issued()
    first = marked_issued(LABELED, **PERSONAL)
    second = marked_issued(revises=str(first.pk), change="Private change")
    Notice.objects.create(report=first, kind="failed")
    assert QueuedMail.objects.count() == 1
    assert "all 2 of its revisions" in client.get(f"/reports/{first.pk}/delete/").text
    assert "has been deleted" in client.post(f"/reports/{first.pk}/delete/", follow=True).text
    assert list(Report.objects.all()) == [other]
    assert [model.objects.count() for model in (Snapshot, IssuedFile, Notice, QueuedMail)] == [1, 1, 0, 0]
    assert not Event.objects.exclude(report=other).exists()
    assert {client.get(url).status_code for url in (second.private_url, second.verification_url)} == {404}


def test_only_its_account_deletes_a_report_that_has_one(client, marked_issued, contractor):
    report = marked_issued(account=contractor)
    url = f"/api/v1/reports/{report.pk}/"
    own, another = (create_key(user, "Key")[1] for user in (contractor, User.objects.create_user("other")))
    assert "belongs to an account" in client.post(f"/reports/{report.pk}/delete/", follow=True).text
    assert client.delete(url).status_code == 403
    statuses = [
        client.delete(url, headers={"Authorization": f"Bearer {key}"}).status_code for key in (another, own, own)
    ]
    assert statuses == [403, 204, 404]


def test_a_report_that_is_deleted_while_it_is_typeset_is_not_issued(client, queued):
    claimed = queue.claim(queued().pk)
    assert client.delete(f"/api/v1/reports/{claimed.pk}/").status_code == 204
    assert not queue.finish(claimed, b"%PDF")
    assert not (Report.objects.exists() or IssuedFile.objects.exists())


def test_a_deleted_report_is_verified_with_its_own_caveat(client, quick_signing, marked_issued, seal):
    inputs = {"height": "6 ft", "length": "60 ft", "spacing": "14 in", "wind_speed": "115 mph", "exposure": "C"}
    sealed = seal(marked_issued({"product": "knotwood-fence-65", "inputs": inputs}))
    client.delete(f"/api/v1/reports/{sealed.pk}/")
    page = client.get(sealed.verification_url).text
    assert ("closer than anyone would set them" in page, "checked for wind" in page) == (True, False)


def test_a_sealed_report_keeps_only_what_verification_needs(client, quick_signing, marked_issued, seal, engineer):
    first = marked_issued(LABELED, **PERSONAL)
    reviews.ask_for_review(first, None, "Private note")
    sealed = seal(first)
    content = bytes(sealed.file.content)
    marked_issued(LABELED, revises=str(sealed.pk), change="Private change", **PERSONAL)
    assert "private" in stored_text()
    client.delete(f"/api/v1/reports/{sealed.pk}/")

    assert "private" not in stored_text()
    assert not (IssuedFile.objects.exists() or Snapshot.objects.exists())
    for url in (sealed.private_url, f"/api/v1/reports/{sealed.pk}/", first.verification_url):
        assert client.get(url).status_code == 404
    page = client.post("/verify/", {"pdf": SimpleUploadedFile("report.pdf", content)}).text
    for words in ("The file is the one that was issued", f"by {ENGINEER}", "Trex Select 2x6", "revision 2</a>"):
        assert words in page
    assert client.get(f"/verify/{sealed.number}/2/").status_code == 200

    client.force_login(engineer)
    assert "Deleted by its owner" in client.get("/review/seals/").text
    withdrawn = client.post(f"/review/{sealed.number}/1/withdraw/", {"reason": "A fault was found."}, follow=True)
    assert "A fault was found." in withdrawn.text


def test_closing_an_account_takes_the_password_and_deletes_its_work(client, marked_issued, contractor):
    others = marked_issued(), Project.objects.create()
    others[1].followers.add(contractor)
    from_project(Project.objects.create(owner=contractor, name="Private project"), contractor, **PERSONAL)
    create_key(contractor, "Private key")
    assert "not your password" in close(client, contractor, "wrong").text
    assert Report.objects.count() == 2

    close(client, contractor)
    assert not User.objects.exists()
    assert (Report.objects.get(), Project.objects.get()) == others
    assert "private" not in stored_text()


def test_an_engineer_who_closes_their_account_leaves_their_seals(client, quick_signing, marked_issued, seal, engineer):
    sealed = seal(marked_issued())
    Project.objects.create(owner=engineer)
    key = {"Authorization": f"Bearer {create_key(engineer, 'Key')[1]}"}
    close(client, engineer)
    left = User.objects.get()
    assert (left.is_active, left.email, left.has_usable_password()) == (False, "", False)
    assert not Project.objects.exists()
    assert client.get("/api/v1/reports/", headers=key).status_code == 401
    assert f"by {ENGINEER}" in client.get(sealed.verification_url).text


def test_staff_cannot_close_their_own_account(client, admin_user):
    assert "A staff account cannot be closed" in close(client, admin_user).text
    assert User.objects.get().is_active


def test_retention_is_off_by_default_but_expired_sessions_go(marked_issued):
    marked_issued()
    Project.objects.create(updated_at=LONG_AGO - timedelta(days=9999))
    Report.objects.update(created_at=LONG_AGO - timedelta(days=9999))
    for key, expiry in {"expired": LONG_AGO, "live": timezone.now() + timedelta(days=1)}.items():
        Session.objects.create(session_key=key, expire_date=expiry)
    tasks.purge()
    assert (Report.objects.count(), Project.objects.count(), Session.objects.get().pk) == (1, 1, "live")


def test_retention_deletes_only_old_unsealed_work_that_no_account_has(
    quick_signing, marked_issued, waiting, seal, contractor, settings
):
    names = ("abandoned", "owned", "followed", "reported on", "changed")
    projects = {name: Project.objects.create(name=name, updated_at=LONG_AGO) for name in names}
    Project.objects.filter(name="owned").update(owner=contractor)
    Project.objects.filter(name="changed").update(updated_at=timezone.now())
    projects["followed"].followers.add(contractor)
    gone = [marked_issued(revises=str(marked_issued().pk)), from_project(projects["abandoned"])]
    kept = [marked_issued(account=contractor), seal(marked_issued()), waiting(), from_project(projects["owned"])]
    revised_lately = marked_issued()
    Report.objects.update(created_at=LONG_AGO)
    kept += [marked_issued(revises=str(revised_lately.pk)), from_project(projects["reported on"])]
    before = set(Report.objects.values_list("number", "revision"))

    settings.SPANWISE_RETENTION_DAYS = 30
    tasks.purge()
    assert {project.name for project in Project.objects.all()} == set(names) - {"abandoned"}
    left = set(Report.objects.values_list("number", "revision"))
    assert left == {row for row in before if row[0] in {report.number for report in kept}}
    assert {number for number, _ in before - left} == {report.number for report in gone}


def test_a_projects_link_lets_anyone_revise_its_report_and_no_other(marked_issued, contractor):
    project = Project.objects.create(owner=contractor)
    first = from_project(project, contractor)
    for through in (None, Project.objects.create()):
        with pytest.raises(NotAllowed):
            from_project(through, revises=str(first.pk))
    second = from_project(project, revises=str(first.pk))
    assert (second.revision, second.owner, second.project) == (1, contractor, project)
    project.delete()
    assert list(Report.objects.values_list("project", flat=True)) == [None, None]


def test_a_sealed_revision_stays_with_its_project(quick_signing, seal):
    report = from_project(project := Project.objects.create())
    queue.finish(report, b"%PDF")
    assert seal(Report.objects.get()).project == project
