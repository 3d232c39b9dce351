import pytest
from django.contrib.auth.models import User

from apps.notifications.mail import send_queued
from tests.accounts.support import PASSWORD
from tests.support.mail import mail_server


@pytest.fixture
def dealer(db):
    return User.objects.create_user("dealer@example.com", "dealer@example.com", PASSWORD)


@pytest.fixture(scope="module")
def smtp():
    with mail_server() as mailbox:
        yield mailbox


@pytest.fixture
def new_mail(smtp, settings):
    """Sends what is queued to a mail server on loopback, and gives the (recipient, body) of each."""
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT, settings.EMAIL_USE_TLS = "127.0.0.1", smtp.port, False

    def collect():
        smtp.messages.clear()
        send_queued()
        return [(message["To"], message.get_content()) for message in smtp.messages]

    return collect
