"""Decides where a webhook may go. Anyone can make an account, so its URL must not reach the operator's own network."""

import re
import socket
from collections.abc import Callable, Iterable
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network

import httpx
from django.conf import settings
from django.core.exceptions import ValidationError

Address = IPv4Address | IPv6Address
Resolver = Callable[[str], Iterable[str]]

# Written out because `is_global` differs between releases of Python, and passes multicast, NAT64 and 6to4.
_NOT_PUBLIC = [
    ip_network(network)
    for network in (
        *("10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "100.64.0.0/10"),  # private, and carriers' NAT
        *("0.0.0.0/8", "127.0.0.0/8", "169.254.0.0/16"),  # this host, and link-local
        "168.63.129.16/32",  # Azure's agent on a machine's host
        *("192.0.0.0/24", "198.18.0.0/15", "224.0.0.0/3"),  # protocols' own, benchmarks, multicast and reserved
        *("192.0.2.0/24", "198.51.100.0/24", "203.0.113.0/24", "2001:db8::/32", "3fff::/20"),  # documentation
        *("192.88.99.0/24", "2002::/16", "2001::/23"),  # 6to4, Teredo and the like
    )
]
_GLOBAL_UNICAST = ip_network("2000::/3")
_NAT64 = ip_network("64:ff9b::/96")
_NAME = re.compile(r"(?=.{1,254}$)([a-z0-9_-]{1,63}\.)*[a-z0-9_-]{1,63}\.?")
# A resolver reads such a name as an IPv4 address: 127.1, 2130706433 and 0x7f.1 are all loopback.
_ENDS_IN_A_NUMBER = re.compile(r"(.*\.)?(\d+|0x[0-9a-f]*)\.?")


def is_public(address: Address) -> bool:
    if address in _NAT64:
        return is_public(IPv4Address(address.packed[-4:]))
    if address.version == 6 and address not in _GLOBAL_UNICAST:
        return False
    return not any(address in network for network in _NOT_PUBLIC)


def may_send_to(address: Address, scheme: str) -> bool:
    """A payload holds private links, so plain http goes only to the networks that the operator has listed."""
    is_listed = any(address in network for network in settings.SPANWISE_WEBHOOK_NETWORKS)
    return is_listed or (scheme == "https" and is_public(address))


def look_up(host: str) -> list[str]:
    """The system's resolver. A name that it cannot find has no addresses."""
    try:
        return [str(found[4][0]) for found in socket.getaddrinfo(host, None, type=socket.SOCK_STREAM)]
    except (OSError, UnicodeError):
        return []


def permitted_addresses(url: httpx.URL, resolve: Resolver) -> list[Address]:
    """Looks the host up once, and keeps the answers that may be sent to. Connect to one of these, never to the name."""
    host = url.raw_host.decode()
    answers = (_read_address(answer) for answer in ([host] if _read_address(host) else resolve(host)))
    return [address for address in dict.fromkeys(answers) if address and may_send_to(address, url.scheme)]


def check_url(text: str) -> None:
    """Raises ValidationError for a URL that could never be sent to. Names are looked up only when sending."""
    try:
        url = httpx.URL(text)
        host = url.raw_host.decode().lower()
        is_whole = url.scheme in ("https", "http") and bool(url.host) and not re.search(r"[\s\\]", text)
    except (httpx.InvalidURL, UnicodeError):
        is_whole = False
    if not is_whole:
        raise ValidationError("Give a whole URL, such as https://example.com/webhooks.")
    if url.userinfo:
        raise ValidationError(
            "Leave the user name and password out of the URL. The signature shows who sent a webhook."
        )
    if url.port is not None and not 0 < url.port < 65536:
        raise ValidationError("The URL's port must be from 1 to 65535.")
    address = _read_address(host)
    if not address and (_ENDS_IN_A_NUMBER.fullmatch(host) or not _NAME.fullmatch(host)):
        raise ValidationError("The URL's host must be a name such as example.com, or an IP address in its usual form.")
    is_known = bool(address) or host.rstrip(".").rpartition(".")[2] == "localhost"
    if is_known and not permitted_addresses(url.copy_with(scheme="https"), _loopback):
        raise ValidationError("This site does not send webhooks to a private or local address. Give a public one.")
    if url.scheme == "http" and not (
        permitted_addresses(url, _loopback) if is_known else settings.SPANWISE_WEBHOOK_NETWORKS
    ):
        raise ValidationError("The URL must start with https://, because a webhook holds a report's private link.")


def _loopback(host: str) -> list[str]:
    return ["127.0.0.1", "::1"]


def _read_address(text: str) -> Address | None:
    """An IPv4-mapped address is read as the IPv4 address that it stands for. One with a zone is not read."""
    try:
        address = ip_address(text)
    except ValueError:
        return None
    if isinstance(address, IPv6Address):
        return None if address.scope_id else address.ipv4_mapped or address
    return address
