"""Webhooks from real web and worker processes, and the manual's examples."""

import json
import os
import re
import subprocess
import sys

import pytest

from apps.notifications.webhooks import event_types
from apps.notifications.webhooks.api.replies import EVENT
from tests.notifications.webhooks.support import Receiver, hang
from tests.reports.support import order
from tests.support import smoke
from tests.support.servers import free_port, wait_until
from tests.support.stack import ROOT, Stack

pytestmark = pytest.mark.slow
ALLOWED = {"SPANWISE_WEBHOOK_NETWORKS": "127.0.0.1"}
MANUAL = (ROOT / "docs/webhooks.md").read_text()


def sign_up(site):
    """Gives the site's client a new account's key, and returns it."""
    code = "from apps.accounts.keys import *; print(create_key(User.objects.create_user('dealer'), 'Tests')[1])"
    key = site.python(code).split()[-1]
    site.client.headers["Authorization"] = f"Bearer {key}"
    return key


def test_a_delivery_outlasts_a_failure_and_a_killed_worker_and_holds_nothing_up(embedded):
    with Stack(embedded=embedded, env=ALLOWED) as site, Receiver(500, hang, 204, hang) as receiver:
        sign_up(site)
        webhook = site.client.post("/api/v1/webhooks/", json={"url": f"{receiver.url}?token=hush"}).json()
        deliveries = f"/api/v1/webhooks/{webhook['id']}/deliveries/"

        def listed():
            return site.client.get(deliveries).json()["results"][0]

        report = site.client.post("/api/v1/reports/", json=order()).json()
        wait_until(lambda: len(receiver.received) == 2, "a second attempt")
        site.kill_worker()
        assert listed()["last_attempt"]["result"] == "unfinished"
        site.add_worker()
        wait_until(lambda: listed()["status"] == "delivered", "the attempt to be made again", timeout=120)
        delivery = listed()
        assert (delivery["type"], delivery["attempts"]) == ("report.issued", 3)

        site.client.post(f"{deliveries}{delivery['id']}/resend/")
        wait_until(lambda: len(receiver.received) == 4, "it to be sent again")
        smoke.collect_report(site.url, smoke.order_report(site.url, order(email="builder@example.com")))
        wait_until(lambda: "To: builder@example.com" in site.log(), "an email")
        assert listed()["last_attempt"]["result"] == "unfinished", "A PDF and an email went out during that attempt."

        sent = [(request.id, request.verified(webhook["secret"])) for request in receiver.received]
        assert sent == [(delivery["id"], delivery["payload"])] * 4
        assert delivery["payload"]["data"]["report"]["id"] == report["id"]
        assert len({request.headers["webhook-signature"] for request in receiver.received[:3]}) == 3
        assert not any(private in site.log() for private in ("hush", webhook["secret"], report["id"], "Traceback"))


def test_two_workers_send_each_delivery_once(embedded):
    with Stack(embedded=embedded, workers=2, env=ALLOWED) as site, Receiver() as receiver:
        sign_up(site)
        path = site.client.post("/api/v1/webhooks/", json={"url": receiver.url}).headers["Location"]
        ids = [site.client.post(f"{path}test/").json()["id"] for _ in range(50)]

        def statuses():
            return {delivery["status"] for delivery in site.client.get(f"{path}deliveries/").json()["results"]}

        wait_until(lambda: statuses() == {"delivered"}, "every delivery")
        assert sorted(request.id for request in receiver.received) == sorted(ids)


def test_the_manuals_examples_print_what_it_says():
    examples = re.findall(r"```(sh|python)\n(.*?)```\n\n```text\n(.*?)```", MANUAL, re.S)
    assert [language for language, *_ in examples] == re.findall("```(sh|python)", MANUAL) == ["sh", "python"]
    with Stack(env=ALLOWED) as site:
        environment, port = os.environ | {"no_proxy": "127.0.0.1", "SPANWISE_KEY": sign_up(site)}, str(free_port())
        for language, code, printed in examples:
            command = ["sh", "-ec"] if language == "sh" else [sys.executable, "-c"]
            code = code.replace("9000", port).replace("http://127.0.0.1:8000", site.url)
            done = subprocess.run([*command, code], env=environment, capture_output=True, text=True, timeout=120)
            pattern = ".*".join(map(re.escape, printed.strip().replace("9000", port).split("…")))
            assert re.fullmatch(pattern, done.stdout.strip()), done.stdout + done.stderr


def test_the_manual_has_every_event_and_a_payload_of_the_real_shape():
    assert re.findall(r"^\| `(\w+\.\w+)` \|", MANUAL, re.M)[:6] == [*event_types.names(), event_types.TEST.name]
    shown = json.loads(re.search(r"```json\n(.*?)```", MANUAL, re.S)[1])
    (read := EVENT.serializer(data=shown)).is_valid(raise_exception=True)
    assert read.data == shown
