"""A receiver on loopback, and a worker's sending in the test's own process."""

import contextlib
import ssl
import threading
from collections import deque
from dataclasses import dataclass
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from django.utils import timezone
from standardwebhooks import Webhook

from apps.notifications.webhooks.models import Delivery
from apps.notifications.webhooks.sending import Sender
from tests.support.servers import wait_until


@dataclass(frozen=True)
class Received:
    path: str
    headers: dict
    body: bytes

    @property
    def id(self):
        return self.headers["webhook-id"]

    def verified(self, secret):
        """The payload, by way of the reference library, which raises unless the signature is good and fresh."""
        return Webhook(secret).verify(self.body, self.headers)


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers["Content-Length"]))
        answer = self.server.answers.popleft() if self.server.answers else 204
        self.server.received.append(Received(self.path, dict(self.headers), body))
        with contextlib.suppress(OSError):
            if callable(answer):
                answer(self)
            else:
                self.send_response(answer)
                self.send_header("Location", f"{self.server.url}/moved")
                self.end_headers()

    def log_message(self, *_):
        pass


def hang(handler):
    handler.server.closing.wait(60)


class Receiver(ThreadingHTTPServer):
    """Gives each of `answers` in turn, and then 204. An answer is a status, or a function of the handler."""

    def __init__(self, *answers, certificate=None):
        super().__init__(("127.0.0.1", 0), Handler)
        self.answers, self.received, self.closing = deque(answers), [], threading.Event()
        self.url = f"http://127.0.0.1:{self.server_port}/hook"
        if certificate:
            context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
            context.load_cert_chain(certificate)
            self.socket = context.wrap_socket(self.socket, server_side=True)

    def __enter__(self):
        threading.Thread(target=self.serve_forever, args=(0.005,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self.closing.set()
        self.shutdown()
        self.server_close()


def send_due():
    """Makes every attempt that is due, as a worker would."""
    sender = Sender()
    sender.step()
    while sender.under_way:
        assert sender.woken.wait(30)
        sender.woken.clear()
        sender.step()
    sender.threads.shutdown()


def send_after_the_wait():
    Delivery.objects.exclude(due_at=None).update(due_at=timezone.now())
    send_due()


def step_until(sender, condition):
    wait_until(lambda: sender.step() or condition(), "the sender", timeout=10)
