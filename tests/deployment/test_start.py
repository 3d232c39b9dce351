"""`manage.py start` with nothing configured, and how its processes stop."""

import json
import signal
import socket
import sqlite3
import sys
from contextlib import closing, suppress

import psutil
import pytest

from tests.support import smoke
from tests.support.crowd import run_crowd
from tests.support.servers import wait_until
from tests.support.stack import MANAGE, Stack


@pytest.fixture(scope="module")
def folder():
    """A prepared data folder and a port, with nothing running."""
    with Stack(embedded=True, webs=0, workers=0) as stack:
        yield stack


@pytest.fixture
def start(folder):
    seen = len(folder.log())
    folder.webs.append(process := folder.spawn([*MANAGE, "start"]))
    wait_until(lambda: f"running at {folder.url}/" in folder.log()[seen:] or process.poll() is not None, "the address")
    yield process
    process.terminate()
    process.wait(60)


def family_of(process):
    return psutil.Process(process.pid).children(recursive=True)


def wait_for_end(family):
    def running(member):
        with suppress(psutil.NoSuchProcess):
            return member.status() != psutil.STATUS_ZOMBIE

    wait_until(lambda: not any(map(running, family)), "every process to end")


def test_fifty_clients_meet_no_error(folder, start):
    seen = len(folder.log())
    run_crowd([folder.url])
    levels = {json.loads(line)["level"] for line in folder.log()[seen:].splitlines()}
    assert "info" in levels and "error" not in levels


def test_sigterm_lets_a_request_and_a_report_finish(folder, start):
    body = b'{"requests": []}'
    head = "POST /api/v1/batch/ HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
    with socket.create_connection(("127.0.0.1", folder.port), timeout=30) as connection:
        connection.sendall(f"{head}Content-Length: {len(body)}\r\n\r\n".encode() + body[:5])
        report = smoke.order_report(folder.url, smoke.ORDER | {"items": smoke.ORDER["items"] * 20})
        wait_until(lambda: folder.client.get(f"/api/v1/reports/{report}/").json()["status"] != "queued", "the worker")
        family = family_of(start)

        start.terminate()
        wait_until(lambda: not is_listening(folder.port), "the server to take no new requests")
        connection.sendall(body[5:])
        assert connection.recv(100).startswith(b"HTTP/1.1 200")

    assert start.wait(60) == 0
    wait_for_end(family)
    with closing(sqlite3.connect(folder.folder / "data/spanwise.sqlite3")) as database:
        query = "SELECT status, attempts FROM reports_report WHERE id = ?"
        assert database.execute(query, [report.replace("-", "")]).fetchone() == ("done", 1)


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def test_a_second_copy_is_told_that_the_port_is_taken_and_ctrl_c_stops_the_first(folder, start):
    assert folder.spawn([*MANAGE, "start"]).wait(60) == 1
    assert "Set PORT to choose another" in folder.log()
    family = family_of(start)
    start.send_signal(signal.SIGINT)
    assert start.wait(60) == 0
    wait_for_end(family)


def test_the_site_does_not_run_on_without_its_worker(folder, start):
    family = family_of(start)
    next(child for child in psutil.Process(start.pid).children() if "celery" in child.cmdline()).kill()
    assert start.wait(60) == 1
    assert "The worker stopped" in folder.log()
    wait_for_end(family)


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux tells a process that its parent has died")
def test_nothing_outlives_a_start_that_is_killed(start):
    family = family_of(start)
    start.kill()
    wait_for_end(family)
