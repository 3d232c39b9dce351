"""The fault drill: reports are requested while workers are killed and the broker is taken away."""

import contextlib
import hashlib
import json
import shutil
import time
from dataclasses import dataclass

import psutil

from tests.reports.support import Pdf, order
from tests.support.servers import wait_until

AUDIT = """
import json
from apps.reports.models import Event, IssuedFile, Report
print(json.dumps({
    "reports": Report.objects.count(),
    "files": IssuedFile.objects.count(),
    "issues": Event.objects.filter(kind="issued").count(),
    "interruptions": Event.objects.filter(kind="interrupted").count(),
}))
"""


@dataclass
class Outcome:
    requested: int = 0
    requested_with_broker_down: int = 0
    workers_killed: int = 0
    broker_outages: int = 0
    interruptions: int = 0  # Leases that a dead worker left, and the sweep took back.
    pdfs: int = 0  # Downloaded, with the right digest and the right project on the cover.
    lost: int = 0
    issued_twice: int = 0
    seconds: float = 0.0


class FolderBroker:
    """The embedded queue, stopped by putting a file in its folder's place. Its messages are lost, as Redis's are."""

    def __init__(self, stack):
        self.folder = stack.folder / "data" / "queue"

    def stop(self):
        def blocked():
            # A worker makes the folder again whenever it polls.
            shutil.rmtree(self.folder, ignore_errors=True)
            self.folder.touch()
            return self.folder.is_file()

        wait_until(blocked, "the queue to be blocked")

    def start(self):
        self.folder.unlink()


class Drill:
    def __init__(self, stack, broker):
        self.stack, self.broker = stack, broker
        self.outcome = Outcome()
        self.names = {}  # By report id.
        self.unfinished = []

    def run(self, rounds, reports_per_round):
        """Each round kills a worker in the middle of a job, then loses the broker with messages in it."""
        started = time.monotonic()
        while_down = max(1, reports_per_round // 5)
        for _ in range(rounds):
            self.request(reports_per_round - while_down)
            self.kill_a_busy_worker()
            self.broker.stop()
            self.request(while_down)
            self.broker.start()
            self.outcome.requested_with_broker_down += while_down
            self.outcome.broker_outages += 1
        wait_until(self.all_finished, "every report to finish", timeout=180 + 5 * len(self.names))
        self.outcome.seconds = round(time.monotonic() - started, 1)
        return self.audit()

    def request(self, count):
        for _ in range(count):
            name = f"Drill report {len(self.names) + 1:04}"
            reply = self.stack.client.post("/api/v1/reports/", json=order(name=name))
            assert reply.status_code == 202, reply.text
            self.names[reply.json()["id"]] = name
            self.unfinished.append(reply.json()["id"])

    def status(self, report_id):
        return self.stack.client.get(f"/api/v1/reports/{report_id}/").json()["status"]

    def all_finished(self):
        while self.unfinished and self.status(self.unfinished[0]) in ("done", "failed"):
            self.unfinished.pop(0)
        return not self.unfinished

    def kill_a_busy_worker(self):
        worker = wait_until(lambda: next(filter(is_typesetting, self.stack.workers), None), "a busy worker", 120)
        self.stack.kill_worker(worker)
        self.stack.add_worker()
        self.outcome.workers_killed += 1

    def audit(self):
        outcome = self.outcome
        for report_id, name in self.names.items():
            report = self.stack.client.get(f"/api/v1/reports/{report_id}/").json()
            if report["status"] == "done":
                content = self.stack.client.get(report["pdf_url"]).content
                outcome.pdfs += hashlib.sha256(content).hexdigest() == report["sha256"] and name in Pdf(content).cover
        rows = json.loads(self.stack.python(AUDIT))
        outcome.requested, outcome.interruptions = len(self.names), rows["interruptions"]
        outcome.lost = outcome.requested - outcome.pdfs
        outcome.issued_twice = (
            max(rows["reports"], rows["files"], rows["issues"], outcome.requested) - outcome.requested
        )
        return outcome


def is_typesetting(worker):
    with contextlib.suppress(psutil.Error):
        return any(
            "apps.reports.pdf" in child.cmdline() for child in psutil.Process(worker.pid).children(recursive=True)
        )
