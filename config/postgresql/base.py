"""Django's pooled PostgreSQL backend, without a checkout or a health query in each request.

A thread keeps the connection that it took from the pool until the thread ends or the connection fails.
"""

import select
import threading
from typing import Any

import psycopg
from django.db.backends.postgresql import base
from psycopg_pool import PoolTimeout


def hung_up(connection: psycopg.Connection[Any]) -> bool:
    """An idle connection has something to read only when the server has closed it."""
    if connection.closed:
        return True
    poller = select.poll()
    poller.register(connection.fileno(), select.POLLIN)
    return bool(poller.poll(0))


class Lease:
    """Kept in thread-local storage, so that the end of a thread returns its connection to the pool."""

    def __init__(self, connection: Any) -> None:
        self.connection = connection

    def __del__(self) -> None:
        pool = getattr(self.connection, "_pool", None)
        if pool and not pool.closed and threading.main_thread().is_alive():
            pool.putconn(self.connection)


class DatabaseWrapper(base.DatabaseWrapper):
    server_unreachable = False

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.thread = threading.local()

    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        if not self.pool:
            return super().get_new_connection(conn_params)
        if DatabaseWrapper.server_unreachable:
            # The pool would wait out its timeout in every request. This fails at once, and names the cause.
            psycopg.connect(**conn_params).close()
            DatabaseWrapper.server_unreachable = False
        try:
            while hung_up(connection := super().get_new_connection(conn_params)):
                connection.close()
                self.pool.putconn(connection)
        except PoolTimeout:
            DatabaseWrapper.server_unreachable = True
            psycopg.connect(**conn_params).close()
            raise
        self.thread.lease = Lease(connection)
        return connection

    def _close(self) -> None:
        if lease := getattr(self.thread, "lease", None):
            lease.connection = None
        super()._close()  # type: ignore[misc]

    def close_if_unusable_or_obsolete(self) -> None:
        """Runs before and after each request and job."""
        self.health_check_done = False
        if self.connection is not None and (self.errors_occurred or not self.autocommit):
            self.close()

    def close_if_health_check_failed(self) -> None:
        """Runs before each query."""
        if self.connection is None or self.health_check_done or self.in_atomic_block:
            return
        self.health_check_done = True
        if hung_up(self.connection):
            self.connection.close()
            self.close()
