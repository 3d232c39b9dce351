import sys
from datetime import timedelta

import pytest
from django.db import transaction
from django.utils import timezone

from apps.notifications import mail
from apps.notifications.deliveries import MAX_ATTEMPTS
from apps.notifications.models import QueuedMail
from tests.support.mail import mail_server
from tests.support.servers import free_port

pytestmark = pytest.mark.django_db


@pytest.fixture
def server(settings):
    with mail_server() as mailbox:
        settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
        settings.EMAIL_HOST, settings.EMAIL_PORT, settings.EMAIL_USE_TLS = "127.0.0.1", mailbox.port, False
        yield mailbox


def send_a_day_later():
    QueuedMail.objects.update(due_at=timezone.now() - timedelta(seconds=1))
    mail.send_queued()


def test_mail_is_sent_once_and_then_no_longer_stored(server):
    mail.queue_mail("dealer@example.com", "A subject\nBcc: other@example.com", "A private link")
    assert server.delivered == []
    mail.send_queued()
    send_a_day_later()
    assert server.delivered == ["dealer@example.com"] and not QueuedMail.objects.exists()


def test_mail_about_something_that_was_rolled_back_is_never_sent(server):
    with transaction.atomic():
        mail.queue_mail("dealer@example.com", "Subject", "Body")
        transaction.set_rollback(True)
    mail.send_queued()
    assert server.delivered == []


def test_only_a_passing_refusal_is_retried_and_neither_kind_delays_other_mail(server):
    for name in ("550", "451", "dealer"):
        mail.queue_mail(f"{name}@example.com", "Subject", "Body")
    mail.send_queued()
    assert server.delivered == ["dealer@example.com"]
    for _ in range(MAX_ATTEMPTS + 2):
        send_a_day_later()
    assert [server.asked_for.count(f"{name}@example.com") for name in ("550", "451")] == [1, MAX_ATTEMPTS]
    assert not QueuedMail.objects.exists()


def test_mail_outlasts_a_server_that_is_down(server, settings):
    settings.EMAIL_PORT = free_port()
    for name in ("first", "second"):
        mail.queue_mail(f"{name}@example.com", "Subject", "Body")
    mail.send_queued()
    assert sorted(QueuedMail.objects.values_list("attempts", flat=True)) == [0, 1]
    settings.EMAIL_PORT = server.port
    send_a_day_later()
    assert sorted(server.delivered) == ["first@example.com", "second@example.com"]


def test_a_last_attempt_that_is_cut_short_is_made_again(server, monkeypatch):
    mail.email("dealer@example.com", "Subject", "Body", attempts=MAX_ATTEMPTS - 1).save()
    with monkeypatch.context() as patch, pytest.raises(SystemExit):
        patch.setattr(mail, "send", sys.exit)
        mail.send_queued()
    mail.send_queued()
    assert server.delivered == []
    send_a_day_later()
    assert server.delivered == ["dealer@example.com"]
