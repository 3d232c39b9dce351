import pytest

from apps.accounts.confirmation import confirm_email
from apps.accounts.keys import create_key
from apps.accounts.models import Profile
from tests.support.smoke import ORDER

pytestmark = pytest.mark.usefixtures("catalog")


def order_for(client, email, **variables):
    return client.post("/api/v1/reports/", ORDER | {"email": email}, content_type="application/json", **variables)


def test_a_recipient_is_capped_whoever_asks_and_however_the_address_is_written(client, rate_limits):
    rate_limits(recipient=2)
    addresses = ["pat@example.com", "Pat+1@example.com", "pat+2@EXAMPLE.com", "other@example.com"]
    replies = [order_for(client, email, REMOTE_ADDR=f"192.0.2.{n}") for n, email in enumerate(addresses)]
    assert [reply.status_code for reply in replies] == [202, 202, 429, 202]
    assert "Too many emails to that address" in replies[2].json()["detail"]


def test_a_flood_of_reports_does_not_block_a_password_reset(client, rate_limits, dealer):
    rate_limits(recipient=1)
    assert [order_for(client, dealer.email).status_code for _ in range(2)] == [202, 429]
    assert client.post("/account/password/reset/", {"email": dealer.email}).status_code == 302


def test_a_key_raises_the_limit_on_mail_only_once_its_account_is_confirmed(client, rate_limits, dealer):
    rate_limits(emails=1)
    key = {"HTTP_AUTHORIZATION": f"Bearer {create_key(dealer, 'Quotes')[1]}"}
    assert [order_for(client, "pat@example.com", **key).status_code for _ in range(2)] == [202, 429]
    confirm_email(dealer)
    assert order_for(client, "pat@example.com", **key).status_code == 202


def test_an_account_from_before_the_upgrade_keeps_its_limits(client, rate_limits, settings, dealer):
    rate_limits()
    settings.SPANWISE_RATES = settings.SPANWISE_RATES | {"emails": (1, 3, 60), "recipient": (1, 1, 60)}
    Profile.objects.update_or_create(user=dealer, defaults={"predates_confirmation": True})
    key = {"HTTP_AUTHORIZATION": f"Bearer {create_key(dealer, 'Quotes')[1]}"}
    assert [order_for(client, "pat@example.com", **key).status_code for _ in range(4)] == [202, 202, 202, 429]
