"""One signed request to a receiver. It touches no database, so any thread can make it."""

import asyncio
import ssl
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cache
from typing import Any

import httpx
from standardwebhooks import Webhook

from apps.notifications.webhooks import addresses
from apps.notifications.webhooks.models import Delivery

TIME_LIMIT_SECONDS = 15
# What an address has to connect in, if the host has another to try.
CONNECT_SECONDS = 4
MOST_REPLY_BYTES = 64 * 1024


class ReplyTooLong(Exception):
    pass


@dataclass(frozen=True)
class Attempt:
    """How one attempt ended. `cause` is for the operator's log, and holds nothing of the URL."""

    result: Delivery.Result
    cause: str
    http_status: int | None = None


def post(url: str, secret: str, message_id: str, body: str) -> Attempt:
    """Signs a body by the Standard Webhooks specification, and sends it."""
    now = datetime.now(UTC)
    headers = {
        "Content-Type": "application/json",
        "User-Agent": "Spanwise",
        "Connection": "close",
        "webhook-id": message_id,
        "webhook-timestamp": str(int(now.timestamp())),
        "webhook-signature": Webhook(secret).sign(message_id, now, body),
    }
    # Only async code can be stopped at any point. `asyncio.run` would go on to wait for a slow resolver's thread.
    with closing(asyncio.new_event_loop()) as loop:
        try:
            exchange = _post(httpx.URL(url), headers, body.encode())
            return loop.run_until_complete(asyncio.wait_for(exchange, TIME_LIMIT_SECONDS))
        except Exception as error:  # Whatever a receiver provokes is one failed attempt. Its text may quote the URL.
            return _failed(error)
        finally:
            loop.run_until_complete(loop.shutdown_asyncgens())


async def _post(url: httpx.URL, headers: dict[str, str], body: bytes) -> Attempt:
    permitted = await asyncio.to_thread(addresses.permitted_addresses, url, addresses.look_up)
    attempt = Attempt(Delivery.Result.NO_ADDRESS, "its host has no address that is public over https, or is listed")
    for address in permitted:
        request = httpx.Request(
            "POST",
            url.copy_with(host=str(address)),
            headers=headers | {"Host": url.netloc.decode()},
            content=body,
            extensions={
                "sni_hostname": url.raw_host.decode().rstrip("."),
                "timeout": {"connect": None if address == permitted[-1] else CONNECT_SECONDS},
                "trace": _cap_reading,
            },
        )
        try:
            status = await _status_of(request)
        except (httpx.ConnectError, httpx.ConnectTimeout) as error:
            attempt = _failed(error, is_public=addresses.is_public(address))
        else:
            return Attempt(Delivery.Result.ANSWERED, f"it was answered {status}", status)
    return attempt


async def _status_of(request: httpx.Request) -> int:
    """The reply's body is never read, so it is never unpacked.

    Unlike a client, a bare transport follows no redirect, takes no proxy from the environment and logs no URL.
    """
    async with httpx.AsyncHTTPTransport(verify=trusted_roots()) as transport:
        reply = await transport.handle_async_request(request)
        await reply.aclose()
        return reply.status_code


async def _cap_reading(event: str, details: dict[str, Any]) -> None:
    """Caps all that is read from a new connection. httpx caps one head, but would read 1xx replies without end."""
    if event not in ("connection.connect_tcp.complete", "connection.start_tls.complete"):
        return
    stream, left = details["return_value"], MOST_REPLY_BYTES
    read = stream.read

    async def read_capped(max_bytes: int, timeout: float | None = None) -> bytes:
        nonlocal left
        if not left:
            raise ReplyTooLong
        data: bytes = await read(min(max_bytes, left), timeout)
        left -= len(data)
        return data

    stream.read = read_capped


@cache
def trusted_roots() -> ssl.SSLContext:
    """Those of `SSL_CERT_FILE` if that is set, or else Mozilla's."""
    return httpx.create_ssl_context()


def _failed(error: Exception, *, is_public: bool = False) -> Attempt:
    """What listens at a private address is not told, even by its certificate."""
    causes = list(_causes(error))
    is_certificate = is_public and any(isinstance(each, ssl.SSLCertVerificationError) for each in causes)
    names = ", ".join(dict.fromkeys(type(each).__name__ for each in causes))
    return Attempt(Delivery.Result.CERTIFICATE if is_certificate else Delivery.Result.NO_ANSWER, names)


def _causes(error: BaseException | None) -> Iterator[BaseException]:
    while error:
        yield error
        error = error.__cause__ or error.__context__
