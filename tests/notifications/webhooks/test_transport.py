"""One attempt, against receivers on loopback that behave well and badly."""

import logging
import socket
import threading

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from standardwebhooks import WebhookVerificationError

from apps.notifications.webhooks import addresses, transport
from apps.notifications.webhooks.models import new_secret
from tests.notifications.webhooks.support import Receiver, hang
from tests.reports.signers import ROOT, identity
from tests.support.servers import free_port

SECRET = new_secret()
pytestmark = pytest.mark.usefixtures("loopback_allowed")


def post(url):
    return transport.post(url, SECRET, "an-id", '{"name":"Café"}')


def by_name(receiver, scheme="http", name="hooks.test"):
    return f"{scheme}://{name}:{receiver.server_port}/hook?token=hush"


@pytest.fixture
def short_limit(monkeypatch):
    monkeypatch.setattr(transport, "TIME_LIMIT_SECONDS", 0.3)


@pytest.fixture
def certificate(tmp_path, monkeypatch):
    """One for hooks.test, from an authority that the site trusts."""
    host = identity("hooks.test", issuer=ROOT)
    made, key = host.certificate, host.key
    dates = made.not_valid_before_utc, made.not_valid_after_utc
    signed = (
        x509.CertificateBuilder(made.issuer, made.subject, key.public_key(), made.serial_number, *dates)
        .add_extension(x509.SubjectAlternativeName([x509.DNSName("hooks.test")]), critical=False)
        .add_extension(x509.AuthorityKeyIdentifier.from_issuer_public_key(ROOT.key.public_key()), critical=False)
        .sign(ROOT.key, hashes.SHA256())
    )
    pem = serialization.Encoding.PEM
    private = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    (tmp_path / "host.pem").write_bytes(private + signed.public_bytes(pem))
    (tmp_path / "roots.pem").write_bytes(ROOT.pem)
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "roots.pem"))
    monkeypatch.setattr(transport, "trusted_roots", transport.trusted_roots.__wrapped__)
    return tmp_path / "host.pem"


def test_the_reference_library_verifies_it_with_its_secret_alone(receiver):
    assert post(receiver.url).http_status == 204
    (request,) = receiver.received
    assert (request.id, request.headers["Content-Type"]) == ("an-id", "application/json")
    assert request.verified(SECRET) == {"name": "Café"}
    with pytest.raises(WebhookVerificationError):
        request.verified(new_secret())


def test_the_name_is_looked_up_once_and_tls_is_verified_against_it(certificate, monkeypatch):
    asked = []
    monkeypatch.setattr(addresses, "look_up", lambda host: asked.append(host) or ["127.0.0.1"])
    monkeypatch.setattr(socket, "getaddrinfo", lambda host, *_, **__: asked.append(host) or [])
    with Receiver(certificate=certificate) as receiver:
        assert post(by_name(receiver, "https")).http_status == 204
    (request,) = receiver.received
    assert (request.headers["Host"], request.path) == (f"hooks.test:{receiver.server_port}", "/hook?token=hush")
    assert asked == ["hooks.test"]


@pytest.mark.parametrize("fault", ["another name", "another authority"])
def test_nothing_is_sent_past_a_bad_certificate(certificate, names, monkeypatch, fault):
    names["other.test"] = ["127.0.0.1"]
    if fault == "another authority":
        certificate.with_name("roots.pem").write_bytes(identity("Another Root", is_authority=True).pem)
    with Receiver(certificate=certificate) as receiver:
        url = by_name(receiver, "https", "other.test" if fault == "another name" else "hooks.test")
        assert post(url).result == "no_answer", "A private address's certificate is not told of."
        monkeypatch.setattr(addresses, "is_public", lambda address: True)
        assert post(url).result == "certificate"
    assert receiver.received == []


def test_an_address_is_refused_at_the_moment_of_connecting_just_as_an_unknown_name_is(receiver, settings):
    settings.SPANWISE_WEBHOOK_NETWORKS = []
    attempts = {post(url) for url in (receiver.url, by_name(receiver), by_name(receiver, name="unknown.test"))}
    assert [attempt.result for attempt in attempts] == ["no_address"]
    assert receiver.received == []


def test_a_hosts_next_address_is_tried(receiver, names):
    with socket.socket() as not_listening:
        not_listening.bind(("127.0.0.2", receiver.server_port))
        names["hooks.test"] = ["127.0.0.2", "127.0.0.1"]
        assert post(by_name(receiver)).http_status == 204


@pytest.mark.parametrize("status", [301, 302, 307, 308])
def test_no_redirect_is_followed(receiver, status):
    receiver.answers.append(status)
    assert post(receiver.url).http_status == status
    assert [request.path for request in receiver.received] == ["/hook"]


def test_a_proxy_in_the_environment_is_not_used(receiver, monkeypatch):
    with Receiver() as proxy:
        for name in ("http_proxy", "all_proxy"):
            monkeypatch.setenv(name, f"http://127.0.0.1:{proxy.server_port}")
        monkeypatch.setenv("no_proxy", "")
        post(receiver.url)
    assert (len(proxy.received), len(receiver.received)) == (0, 1)


def dripping(start, drop):
    """Ends in a good answer after some seconds, in which it never falls silent."""

    def answer(handler):
        handler.wfile.write(start)
        for _ in range(200):
            handler.wfile.write(drop)
            handler.server.closing.wait(0.02)
        handler.wfile.write(b"\r\n\r\n" if start else b"HTTP/1.1 200 OK\r\n\r\n")

    return answer


@pytest.mark.parametrize(
    "answer", [hang, dripping(b"HTTP/1.1 200 OK\r\nX: ", b"x"), dripping(b"", b"HTTP/1.1 102 Processing\r\n\r\n")]
)
@pytest.mark.slow
def test_the_time_limit_is_on_the_whole_attempt(receiver, short_limit, answer):
    receiver.answers.append(answer)
    attempt = post(receiver.url)
    assert attempt.result == "no_answer" and attempt.cause.startswith("TimeoutError")


@pytest.mark.slow
def test_it_covers_a_handshake_that_never_ends(short_limit):
    with socket.create_server(("127.0.0.1", 0)) as silent:
        assert post(f"https://127.0.0.1:{silent.getsockname()[1]}/").cause.startswith("TimeoutError")


@pytest.mark.slow
def test_it_covers_a_resolver_that_hangs(receiver, short_limit, monkeypatch):
    released, answered = threading.Event(), []
    monkeypatch.setattr(addresses, "look_up", lambda host: answered.append(released.wait(10)) or ["127.0.0.1"])
    attempt, answered_by_then = post(by_name(receiver)), list(answered)
    released.set()
    assert (attempt.result, answered_by_then) == ("no_answer", [])


@pytest.mark.parametrize("header", [b"Content-Length: 999999999999", b"Content-Encoding: gzip"])
def test_a_replys_body_is_neither_waited_for_nor_unpacked(receiver, header):
    def answer(handler):
        handler.wfile.write(b"HTTP/1.1 200 OK\r\n" + header + b"\r\n\r\nThis is not gzip, and never ends.")
        hang(handler)

    receiver.answers.append(answer)
    assert post(receiver.url).http_status == 200


@pytest.mark.parametrize("scheme", ["http", "https"])
@pytest.mark.parametrize(
    "head", [b"HTTP/1.1 200 OK\r\nX: %b\r\n\r\n" % (b"x" * 70_000), b"HTTP/1.1 102 Processing\r\n\r\n" * 2500], ids=len
)
def test_what_is_read_of_a_reply_is_capped(certificate, scheme, head):
    def answer(handler):
        handler.wfile.write(head + b"HTTP/1.1 200 OK\r\n\r\n")

    with Receiver(answer, certificate=certificate if scheme == "https" else None) as receiver:
        attempt = post(by_name(receiver, scheme))
    assert (attempt.result, attempt.cause) == ("no_answer", "ReplyTooLong")


@pytest.mark.parametrize("reply", [b"SSH-2.0\r\n\r\n", b""])
def test_another_protocol_looks_like_a_closed_port(receiver, reply):
    receiver.answers.append(lambda handler: handler.wfile.write(reply))
    closed = post(f"http://127.0.0.1:{free_port()}/")
    assert post(receiver.url).result == closed.result == "no_answer"


def test_nothing_of_the_url_reaches_a_log(certificate, names, caplog):
    caplog.set_level(logging.INFO)
    names["other.test"] = ["127.0.0.1"]
    with Receiver(certificate=certificate) as receiver:
        causes = [post(by_name(receiver, "https", name)).cause for name in ("hooks.test", "other.test", "unknown.test")]
    assert "SSLCertVerificationError" in causes[1]
    assert not any(part in f"{causes}{caplog.text}" for part in (".test", "hush", "127.0.0.1", SECRET))
