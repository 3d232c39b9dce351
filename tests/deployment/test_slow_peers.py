"""A client or a mail server that falls silent holds up nobody else."""

import contextlib
import json
import select
import socket

import pytest

from tests.support import smoke
from tests.support.mail import mail_server
from tests.support.servers import wait_until
from tests.support.stack import Stack

BODY = b'{"requests": []}'
MAIL = {"SPANWISE_SMTP_HOST": "127.0.0.1", "SPANWISE_SMTP_SECURITY": "none"}
EMAILED = smoke.ORDER | {"email": "contractor@example.com"}


def start_a_post(site, path="/api/v1/batch/", size=None):
    connection = socket.create_connection(("127.0.0.1", site.port), timeout=30)
    head = f"POST {path} HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
    connection.sendall(f"{head}Content-Length: {size or len(BODY)}\r\n\r\n".encode() + BODY[:5])
    return connection


def test_stalled_bodies_hold_no_thread_and_can_still_finish(stack):
    with contextlib.ExitStack() as connections:
        stalled = [connections.enter_context(start_a_post(stack)) for _ in range(40)]
        assert stack.client.get(smoke.LOOKUP).status_code == 200
        assert stack.client.post("/api/v1/batch/", json={"requests": []}).status_code == 200
        stalled[0].sendall(BODY[5:])
        assert stalled[0].recv(100).startswith(b"HTTP/1.1 200")


@pytest.mark.parametrize("trickles", [False, True])
def test_a_body_that_stalls_or_trickles_gets_a_408(trickles):
    with Stack(workers=0, env={"SPANWISE_BODY_TIMEOUT_SECONDS": "1"}) as site, start_a_post(site, size=9999) as client:
        for _ in range(100):
            if select.select([client], [], [], 0.3)[0]:
                break
            client.sendall(b" " * trickles)
        assert client.recv(100).startswith(b"HTTP/1.1 408")


def test_reports_are_made_while_a_mail_server_says_nothing():
    with socket.create_server(("127.0.0.1", 0)) as silent:
        silent.settimeout(60)
        with Stack(env=MAIL | {"SPANWISE_SMTP_PORT": str(silent.getsockname()[1])}) as site:
            smoke.collect_report(site.url, smoke.order_report(site.url, EMAILED))
            with silent.accept()[0] as waiting_for_a_greeting:
                report = smoke.order_report(site.url)
                wait_until(
                    lambda: site.client.get(f"/api/v1/reports/{report}/").json()["status"] != "queued", "a worker"
                )
                assert not select.select([waiting_for_a_greeting], [], [], 0)[0], (
                    "The worker waited out the mail server."
                )
                smoke.collect_report(site.url, report)


def test_a_worker_sends_the_mail_and_logs_under_the_id_of_the_request(embedded):
    with mail_server() as server, Stack(embedded=embedded, env=MAIL | {"SPANWISE_SMTP_PORT": str(server.port)}) as site:
        site.client.post("/api/v1/reports/", json=EMAILED, headers={"X-Request-ID": "quote-0001"}).raise_for_status()
        wait_until(lambda: "was sent" in site.log(), "the email")
        entries = [json.loads(line) for line in site.log().splitlines()]
    assert server.delivered == ["contractor@example.com"]
    loggers = {entry["logger"] for entry in entries if entry.get("request_id") == "quote-0001"}
    assert loggers == {"spanwise.request", "apps.reports.queue", "apps.notifications.deliveries"}
