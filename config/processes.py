"""The web server's and the worker's command lines, and running them."""

import contextlib
import ctypes
import os
import signal
import socket
import subprocess
import sys
import time
from collections.abc import Iterable
from pathlib import Path
from typing import NoReturn

from django.conf import settings
from django.core.management import CommandError

GRACE_SECONDS = 20
PR_SET_PDEATHSIG = 1


def web_command() -> list[str]:
    return [
        *(sys.executable, "-m", "granian", "config.wsgi:application"),
        *("--interface=wsgi", "--http=1", "--no-ws", "--log-level=error", "--respawn-failed-workers"),
        f"--host={settings.SPANWISE_HOST}",
        f"--port={settings.SPANWISE_PORT}",
        f"--workers={settings.SPANWISE_WEB_PROCESSES}",
        f"--blocking-threads={settings.SPANWISE_WEB_THREADS}",
        f"--workers-kill-timeout={GRACE_SECONDS // 2}",
    ]


def worker_command() -> list[str]:
    return [
        *(sys.executable, "-m", "celery", "--quiet", "--app=config", "worker"),
        *("--without-gossip", "--without-mingle", "--without-heartbeat"),
    ]


def environment() -> dict[str, str]:
    """Both run in BASE_DIR, since both import from their working folder first, so paths are made absolute."""
    paths = {"SPANWISE_DATA_DIR": str(settings.DATA_DIR), "SPANWISE_COMPANY_LOGO": settings.SPANWISE_COMPANY_LOGO}
    absolute = {name: str(Path(path).resolve()) for name, path in paths.items() if path}
    return {**os.environ, **absolute, "PYTHONUNBUFFERED": "1"}


def check_web_settings() -> None:
    if settings.SECURE_SSL_REDIRECT and not settings.SPANWISE_TRUSTED_PROXIES:
        # Every request would look like plain HTTP, and be redirected for ever.
        raise CommandError("An https site runs behind a proxy. Set SPANWISE_TRUSTED_PROXIES to the proxy's address.")
    # granian binds with SO_REUSEPORT, so by itself it would silently share a port with another copy.
    host, port = settings.SPANWISE_HOST, settings.SPANWISE_PORT
    try:
        socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET).close()
    except OSError as error:
        reason = os.strerror(error.errno) if error.errno and error.errno > 0 else error
        raise CommandError(f"Cannot listen on {host} port {port}: {reason}. Set PORT to choose another.") from None


def become(command: list[str]) -> NoReturn:
    variables = environment()
    os.chdir(settings.BASE_DIR)
    os.execve(command[0], command, variables)


def stop_with_parent() -> None:
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(PR_SET_PDEATHSIG, signal.SIGTERM)


def spawn(command: list[str]) -> subprocess.Popen[bytes]:
    """In a session of its own, so that Ctrl-C reaches it once, from its parent."""
    return subprocess.Popen(
        command,
        cwd=settings.BASE_DIR,
        env=environment(),
        stdin=subprocess.DEVNULL,
        start_new_session=True,
        preexec_fn=stop_with_parent,
    )


def stop(processes: Iterable[subprocess.Popen[bytes]], grace: float = GRACE_SECONDS) -> None:
    """Lets each finish the work in hand, then ends whatever is left of its process group."""
    processes = list(processes)
    deadline = time.monotonic() + grace
    for process in processes:
        process.terminate()
    for process in processes:
        with contextlib.suppress(subprocess.TimeoutExpired):
            process.wait(max(0, deadline - time.monotonic()))
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()
