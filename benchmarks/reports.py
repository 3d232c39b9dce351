"""Measures reports on private PostgreSQL and Redis servers: `python -m benchmarks.reports [speed] [memory]`.

It prints each figure beside its target, and exits with 1 if one is missed.
"""

import argparse
import contextlib
import statistics
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from typing import Any

import psutil

from tests.reports.support import BOARD, DECK, FOUR_ITEMS, PLAN, Pdf, given, order
from tests.support.servers import PostgresServer, RedisServer
from tests.support.stack import ROOT, Stack

STAIRS = given(DECK, stair_side="front", stair_at="2 ft", railing="trex-transcend-rail")
RUNS = 5
MOST_RATIO = 2
MEMORY_REPORTS = 500
MOST_MEGABYTES = 300

DOCUMENT = """
import json
from apps.reports.documents import document_for
from apps.reports.models import Report
print(json.dumps(document_for(Report.objects.get(pk="{id}"))))
"""
# In a fresh process, since Typst would answer a document that it has seen before from its cache.
BARE_COMPILE = """
import json, sys, time
from apps.reports.pdf.typesetting import typeset
document = json.load(sys.stdin)
started = time.perf_counter()
typeset(document)
print(time.perf_counter() - started)
"""


@contextlib.contextmanager
def private_site() -> Iterator[Stack]:
    with (
        PostgresServer() as postgres,
        RedisServer() as redis,
        Stack(database_url=postgres.url, redis_url=redis.url) as stack,
    ):
        yield stack


def request_to_pdf(stack: Stack, body: dict[str, Any]) -> tuple[str, bytes]:
    report = stack.client.post("/api/v1/reports/", json=body).raise_for_status().json()
    while report["status"] != "done":
        assert report["status"] != "failed", report["error"]
        time.sleep(0.05)
        report = stack.client.get(f"/api/v1/reports/{report['id']}/").json()
    return report["id"], stack.client.get(report["pdf_url"]).content


def bare_compile(document: str) -> float:
    command = [sys.executable, "-c", BARE_COMPILE]
    return float(subprocess.run(command, input=document, capture_output=True, text=True, cwd=ROOT, check=True).stdout)


def speed() -> bool:
    ratios = []
    packages = {
        "Four items, in full": order(*FOUR_ITEMS),
        "Four items, summary": order(*FOUR_ITEMS, detail="summary"),
        "One board, in full": order(BOARD),
        "A deck with stairs, permit set": order(STAIRS, detail="permit"),
        "A yard, permit set": order(PLAN, detail="permit"),
    }
    with private_site() as stack:
        for title, body in packages.items():
            report_id, pdf = request_to_pdf(stack, body)
            document = stack.python(DOCUMENT.format(id=report_id))
            whole, bare = [], []
            for _ in range(RUNS):
                started = time.perf_counter()
                request_to_pdf(stack, body)
                whole.append(time.perf_counter() - started)
                bare.append(bare_compile(document))
            ratios.append(statistics.median(whole) / statistics.median(bare))
            print(
                f"{title} ({len(Pdf(pdf).reader.pages)} sheets, {len(pdf) // 1000} kB): request to PDF "
                f"{statistics.median(whole):.2f} s, bare compile {statistics.median(bare):.2f} s, ratio "
                f"{ratios[-1]:.2f}"
            )
    print(f"Target: a ratio of {MOST_RATIO} or less on the first, and on each permit set.")
    return max(ratios[0], *ratios[-2:]) <= MOST_RATIO


def megabytes(worker: psutil.Process) -> float:
    """Of a worker and its children. Pages that they share count once, where the system can say which those are."""
    total = 0
    for process in (worker, *worker.children(recursive=True)):
        with contextlib.suppress(psutil.Error):
            memory = process.memory_full_info()
            total += getattr(memory, "pss", memory.uss)
    return total / 1e6


def memory() -> bool:
    """The first report of every 25 is the four-item package, and the rest are one board."""
    with private_site() as stack:
        worker, samples, at_rest = psutil.Process(stack.workers[0].pid), [], {}
        finished = threading.Event()

        def sample() -> None:
            while not finished.wait(0.2):
                samples.append(megabytes(worker))

        threading.Thread(target=sample, daemon=True).start()
        for number in range(1, MEMORY_REPORTS + 1):
            items = FOUR_ITEMS if number % 25 == 1 else [BOARD]
            request_to_pdf(stack, order(*items, name=f"Report {number}"))
            if number in (10, MEMORY_REPORTS):
                at_rest[number] = megabytes(worker)
        finished.set()
    print(
        f"A worker holds {at_rest[10]:.0f} MB after 10 reports and {at_rest[MEMORY_REPORTS]:.0f} MB after "
        f"{MEMORY_REPORTS} (target: under {MOST_MEGABYTES}). With its typesetter it peaked at {max(samples):.0f} MB."
    )
    return at_rest[MEMORY_REPORTS] < MOST_MEGABYTES


def main() -> None:
    parts = {"speed": speed, "memory": memory}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", choices=[*parts, "all"], default="all")
    asked = parser.parse_args().parts
    met = [measure() for name, measure in parts.items() if name in asked or "all" in asked]
    sys.exit(0 if all(met) else 1)


if __name__ == "__main__":
    main()
