"""The account's pages, and the staff's."""

import pytest
from django.contrib.auth.models import User
from django.contrib.auth.tokens import default_token_generator
from django.urls import reverse
from django.utils.http import urlsafe_base64_encode

from apps.notifications.webhooks import outbox
from apps.notifications.webhooks.models import Delivery, Endpoint
from tests.notifications.webhooks.support import send_due

LIST = "/account/webhooks/"
ADMIN = "/admin/webhooks/endpoint/"


@pytest.fixture
def signed_in(client, dealer):
    client.force_login(dealer)
    return client


def test_a_webhook_is_added_and_its_secret_shown_once(signed_in):
    page = signed_in.post(LIST, {"url": "https://hooks.test/<b>", "events": ["report.sealed"]})
    endpoint = Endpoint.objects.get()
    assert endpoint.secret in page.text and endpoint.events == ["report.sealed"] and "no-store" in page["Cache-Control"]
    for path in (LIST, endpoint.get_absolute_url()):
        text = signed_in.get(path).text
        assert "hooks.test/&lt;b&gt;" in text and endpoint.secret not in text


def test_a_refused_form_keeps_what_was_typed(signed_in, listen, dealer):
    page = signed_in.post(LIST, {"url": "https://user:word@hooks.test/"})
    assert all(part in page.text for part in ("user name and password", "at least one event", "user:word@hooks.test"))
    for _ in range(10):
        listen(dealer)
    page = signed_in.post(LIST, {"url": "https://hooks.test/more", "events": ["report.sealed"]})
    assert page.status_code == 400 and "up to 10" in page.text and "hooks.test/more" in page.text


def test_each_button_of_a_webhooks_page(signed_in, endpoint, receiver):
    def press(**button):
        signed_in.post(endpoint.get_absolute_url(), button)
        send_due()
        return signed_in.get(endpoint.get_absolute_url()).text

    receiver.answers.append(410)
    assert "answered 410 Gone" in press(test="")
    delivery = Delivery.objects.get()
    assert "Switch it on first." in press(resend=delivery.pk)
    assert "Send again" in press(switch_on="")
    assert "Last attempt failed" in signed_in.get(LIST).text
    assert "The receiver answered 204." in press(resend=delivery.pk)
    assert "Last attempt failed" not in signed_in.get(LIST).text
    assert "no longer kept" in press(resend="nonsense")
    press(delete="")
    assert not Endpoint.objects.exists() and not Delivery.objects.exists()


def test_the_pages_are_the_accounts_alone(client, endpoint):
    assert client.get(LIST).url.startswith("/account/sign-in/")
    client.force_login(User.objects.create_superuser("stranger"))
    assert endpoint.url not in client.get(LIST).text
    path = endpoint.get_absolute_url()
    assert client.get(path).status_code == client.post(path, {"delete": ""}).status_code == 404


def test_the_buttons_are_rate_limited(signed_in, endpoint, rate_limits):
    rate_limits(saves=1)
    assert [signed_in.post(endpoint.get_absolute_url(), {"test": ""}).status_code for _ in range(2)] == [302, 429]


def test_staff_see_a_host_but_no_secret_and_can_switch_it_off_and_on(client, endpoint, dealer):
    delivery = outbox.send_test(endpoint)
    client.force_login(User.objects.create_user("clerk", is_staff=True))
    for path in (ADMIN, f"{ADMIN}{endpoint.pk}/change/"):
        text = client.get(path).text
        assert "127.0.0.1" in text and "/hook" not in text and endpoint.secret not in text
    client.post(ADMIN, {"action": "switch_off", "_selected_action": endpoint.pk})
    delivery.refresh_from_db()
    assert (Endpoint.objects.get().switched_off, delivery.status) == ("staff", "failed")
    assert "switched off one of your webhooks" in dealer.account_events.get().text
    client.post(ADMIN, {"action": "switch_on", "_selected_action": endpoint.pk})
    assert Endpoint.objects.get().switched_off == ""


@pytest.mark.parametrize(("ticked", "left"), [({}, ""), ({"switch_off_webhooks": "on"}, "password_reset")])
def test_a_password_reset_offers_to_switch_them_off(client, endpoint, dealer, listen, ticked, left):
    Endpoint.objects.filter(pk=listen(dealer).pk).update(switched_off="staff")
    link = [urlsafe_base64_encode(str(dealer.pk).encode()), default_token_generator.make_token(dealer)]
    form = client.get(reverse("accounts:password_set", args=link)).url
    assert "Also switch off my webhooks" in client.get(form).text
    assert client.post(form, {"new_password1": "oak and ash", "new_password2": "oak and ash", **ticked}).url
    assert [each.switched_off for each in Endpoint.objects.all()] == [left, "staff"]


def test_staff_cannot_spell_out_a_secret_or_a_url(admin_client, listen, dealer):
    endpoint = listen(dealer, "http://127.0.0.1:9/?token=hunter")
    for guess in ({"secret__startswith": endpoint.secret[:8]}, {"url__contains": "token=h"}):
        assert admin_client.get(ADMIN, guess).status_code == 400
    counts = [
        admin_client.get(ADMIN, query).context["cl"].result_count for query in ({"q": "token=h"}, {"q": "dealer"})
    ]
    assert counts == [0, 1]
    assert admin_client.get(ADMIN, {"switched_off__exact": "gone"}).context["cl"].result_count == 0
