"""Whether the request that is being answered is for a frame, and which sites may hold that frame."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from typing import ClassVar

from django.db import Error

from apps.operator.models import SiteSettings

PREFIX = "/embed/"


class Hosts:
    """The listed origins, read at most once for a request."""

    _last_read: ClassVar[list[str]] = []

    def __init__(self) -> None:
        self._origins: list[str] | None = None

    def origins(self, *, database_is_down: bool = False) -> list[str]:
        """Without the database they are the ones that this process last read, so that its error can be shown."""
        if self._origins is None:
            if not database_is_down:
                with suppress(Error):
                    listed = SiteSettings.objects.values_list("embedding_sites", flat=True).first()
                    Hosts._last_read = (listed or "").split()
            self._origins = Hosts._last_read
        return self._origins


# Live updates and some error pages are rendered without their request, so this cannot be kept on it.
_hosts: ContextVar[Hosts | None] = ContextVar("hosts", default=None)


@contextmanager
def in_a_frame() -> Iterator[Hosts]:
    token = _hosts.set(hosts := Hosts())
    try:
        yield hosts
    finally:
        _hosts.reset(token)


def current_hosts() -> Hosts | None:
    """It is None for an ordinary page."""
    return _hosts.get()


def is_embedded() -> bool:
    return current_hosts() is not None


def outside_the_frame(address: str) -> str:
    """The ordinary page that an embedded one stands for."""
    return f"/{address.removeprefix(PREFIX)}" if address.startswith(PREFIX) else address
