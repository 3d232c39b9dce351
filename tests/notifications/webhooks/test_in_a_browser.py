import re

import pytest
from playwright.sync_api import expect

from tests.accounts.support import PASSWORD
from tests.notifications.webhooks.support import Receiver
from tests.support.accessibility import assert_sound
from tests.support.servers import wait_until
from tests.support.stack import Stack


@pytest.fixture(scope="module")
def stack():
    with Stack(env={"SPANWISE_WEBHOOK_NETWORKS": "127.0.0.1"}) as site:
        yield site


@pytest.mark.parametrize("width", [1280, 390])
def test_a_webhook_is_added_tested_sent_again_and_deleted(stack, open_page, width):
    stack.python(f"from django.contrib.auth.models import User; User.objects.create_user('u{width}', '', {PASSWORD!r})")
    page = open_page(viewport={"width": width, "height": 800})
    page.goto("/account/")
    page.fill("[name=username]", f"u{width}")
    page.fill("[name=password]", PASSWORD)
    page.get_by_role("button", name="Sign in").click()
    page.get_by_role("link", name="Your webhooks").click()

    def reload_until(text):
        expect(page.get_by_role("status")).to_contain_text("on its way")
        wait_until(lambda: page.reload() and page.get_by_text(text).count(), text)

    with Receiver(500) as receiver:
        page.get_by_label("URL").fill(f"{receiver.url}?token={'long' * 20}")
        page.get_by_role("button", name="Add the webhook").click()
        secret = page.get_by_label("Copy it now").input_value()
        assert_sound(page)
        page.get_by_role("link", name=re.compile("token=long")).click()
        page.get_by_role("button", name="Send a test").click()
        reload_until("The receiver answered 500.")
        assert_sound(page)
        page.get_by_role("button", name="Send again").click()
        reload_until("The receiver answered 204.")
    assert [request.verified(secret)["type"] for request in receiver.received] == ["webhook.test"] * 2
    page.get_by_text("Delete this webhook").click()
    page.get_by_role("button", name="Delete it for good").click()
    expect(page.get_by_role("status")).to_have_text("The webhook has been deleted.")
