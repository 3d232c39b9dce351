import sys
from datetime import timedelta
from smtplib import SMTPException

import pytest
from django.core.mail.backends.locmem import EmailBackend
from django.db import transaction
from django.utils import timezone

from apps.notifications.mail import send_queued
from apps.notifications.models import QueuedMail
from apps.reports import broker, events, queue, tasks
from apps.reports.models import Event, IssuedFile, Notice, Report
from apps.reports.pdf import typesetter
from tests.reports.support import Pdf
from tests.support.servers import wait_until


@pytest.fixture
def sent(monkeypatch):
    """The reports for which a message has gone to the broker."""
    messages = []
    monkeypatch.setattr(broker, "send", lambda task, *arguments: messages.extend(arguments))
    return messages


def make_overdue(model=Report):
    model.objects.exclude(due_at=None).update(due_at=timezone.now() - timedelta(seconds=1))


def kinds(report):
    return list(report.events.values_list("kind", flat=True))


@pytest.mark.django_db(transaction=True)
def test_a_report_is_queued_only_once_it_is_committed(queued, sent):
    with transaction.atomic():
        report = queued()
        assert sent == []
    assert sent == [str(report.pk)]


def test_a_report_is_claimed_by_one_worker(queued):
    report = queued()
    claimed = queue.claim(report.pk)
    assert (claimed.status, claimed.attempts, claimed.due_at > timezone.now()) == ("running", 1, True)
    assert queue.claim(report.pk) is None


def test_a_message_that_comes_twice_issues_once(issued):
    report = issued()
    queue.run(report.pk)
    assert kinds(report) == ["requested", "issued"]


def test_the_sweep_leaves_a_live_lease_and_takes_back_an_expired_one(queued, sent, django_capture_on_commit_callbacks):
    report = queue.claim(queued().pk)
    with django_capture_on_commit_callbacks(execute=True):
        queue.sweep(timezone.now())
        assert Report.objects.get().status == "running"
        make_overdue()
        queue.sweep(timezone.now())
    assert (Report.objects.get().status, sent) == ("queued", [str(report.pk)])


def test_the_sweep_resends_a_lost_message_but_not_one_that_is_waiting_behind_it(queued, sent):
    report = queued()
    make_overdue()
    queue.sweep(timezone.now() - timedelta(minutes=1))
    assert sent == []
    queue.sweep(timezone.now())
    queue.sweep(timezone.now())
    assert sent == [str(report.pk)]


def test_a_slow_worker_and_its_successor_issue_one_file(queued):
    slow = queue.claim(queued().pk)
    make_overdue()
    queue.sweep(timezone.now())
    successor = queue.claim(slow.pk)

    queue.release(slow, "Too late.", may_pass=False)
    assert Report.objects.get().status == "running"
    assert queue.finish(slow, b"first")
    assert not queue.finish(successor, b"second")
    queue.release(successor, "Too late.", may_pass=False)
    assert (Report.objects.get().status, bytes(IssuedFile.objects.get().content)) == ("done", b"first")


def test_a_report_is_not_done_unless_its_file_is_stored(queued, monkeypatch):
    report = queued()
    monkeypatch.setattr(IssuedFile, "save", lambda *_, **__: 1 / 0)
    queue.run(report.pk)
    report.refresh_from_db()
    assert (report.status, report.sha256, report.due_at > timezone.now()) == ("queued", "", True)


def test_a_report_that_keeps_killing_its_worker_fails_at_the_cap(queued):
    report = queued()
    for _ in range(queue.MAX_ATTEMPTS):
        assert queue.claim(report.pk)
        make_overdue()
        queue.sweep(timezone.now())
    report.refresh_from_db()
    assert (report.status, report.due_at) == ("failed", None)
    assert report.error == "The worker stopped before it had finished. It was tried 5 times."


def test_a_typesetter_that_crashes_is_tried_again(queued, monkeypatch):
    report = queued()
    with monkeypatch.context() as patch:
        patch.setattr(sys, "executable", "false")
        queue.run(report.pk)
    queue.run(report.pk)
    assert kinds(report) == ["requested", "interrupted", "issued"]


def test_a_typesetter_that_hangs_is_stopped(queued, monkeypatch):
    monkeypatch.setattr(typesetter, "TIME_LIMIT", 0.01)
    queue.run(queued().pk)
    report = Report.objects.get()
    assert report.status == "queued"
    assert "took more than" in report.events.last().detail


@pytest.mark.django_db(transaction=True)
def test_a_long_typesetting_keeps_its_lease(queued, sent, monkeypatch, settings):
    settings.SPANWISE_REPORT_LEASE_SECONDS = 1

    def typeset_past_the_first_lease(document):
        first_expiry = Report.objects.get().due_at
        wait_until(lambda: Report.objects.get().due_at > first_expiry + timedelta(seconds=1), "renewals", timeout=20)
        assert timezone.now() > first_expiry
        queue.sweep(timezone.now())
        return typesetter.Pdf(b"%PDF")

    monkeypatch.setattr(queue, "make_pdf", typeset_past_the_first_lease)
    queue.run((report := queued()).pk)
    assert kinds(report) == ["requested", "issued"]


def test_a_renewal_does_not_extend_the_lease_of_a_successor(queued):
    slow = queue.claim(queued().pk)
    queue.release(slow, "Taken back.")
    successor = queue.claim(slow.pk)
    queue.renew(slow)
    assert Report.objects.get().due_at == successor.due_at


def test_a_failure_says_why_and_can_be_retried(client, queued, settings, tmp_path):
    settings.SPANWISE_COMPANY_LOGO = str(tmp_path / "missing.png")
    url = f"/api/v1/reports/{queued().pk}/"
    assert client.post(f"{url}retry/").status_code == 409
    queue.run(Report.objects.get().pk)
    failed = client.get(url).json()
    assert failed["status"] == "failed"
    assert "logo" in failed["error"]
    assert failed["error"] in client.get(f"{url}pdf/").json()["detail"]

    settings.SPANWISE_COMPANY_LOGO = ""
    assert client.post(f"{url}retry/").json()["status"] == "queued"
    queue.run(failed["id"])
    assert "Lakeside deck" in Pdf(client.get(f"{url}pdf/").content)
    assert kinds(Report.objects.get()) == ["requested", "failed", "retried", "issued"]


def test_the_link_is_emailed_once_with_nothing_that_was_typed(marked_issued, mailoutbox):
    marked_issued()
    report = marked_issued(name="Visit spam.example", email="contractor@example.com")
    send_queued()
    make_overdue(QueuedMail)
    send_queued()
    [email] = mailoutbox
    assert email.to == ["contractor@example.com"]
    assert report.private_url in email.body
    assert "spam" not in email.subject + email.body


def test_an_email_outlasts_a_mail_server_that_is_down(marked_issued, mailoutbox, monkeypatch):
    def refuse(*_):
        raise SMTPException("Down")

    marked_issued(email="contractor@example.com")
    with monkeypatch.context() as patch:
        patch.setattr(EmailBackend, "send_messages", refuse)
        send_queued()
    send_queued()
    assert mailoutbox == []
    make_overdue(QueuedMail)
    send_queued()
    assert len(mailoutbox) == 1


def test_an_event_is_not_logged_without_its_email(queued, monkeypatch):
    report = queued(email="contractor@example.com")
    monkeypatch.setattr(QueuedMail, "save", lambda row: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        queue.finish(report, b"%PDF")
    assert kinds(report) == ["requested"]


def test_the_requester_is_told_of_five_kinds_of_act_and_no_others(queued):
    report, told = queued(email="contractor@example.com"), set()
    for kind in Event.Kind:
        events.record(report, kind)
        if QueuedMail.objects.all().delete()[0]:
            told.add(kind)
    assert told == {"issued", "failed", "returned", "sealed", "withdrawn"}


def test_an_earlier_releases_notice_keeps_its_attempts_and_its_turn(queued, mailoutbox):
    report, later = queued(email="contractor@example.com"), timezone.now() + timedelta(hours=1)
    Notice.objects.create(report=report, kind="failed", attempts=6, due_at=later)
    Notice.objects.create(report=report, kind="issued", attempts=1, due_at=None)
    tasks.send_notices()
    tasks.send_notices()
    assert (list(QueuedMail.objects.values_list("attempts", "due_at")), mailoutbox) == ([(6, later)], [])
    make_overdue(QueuedMail)
    tasks.send_notices()
    assert [email.subject for email in mailoutbox] == [f"Report {report}, could not be made"]
