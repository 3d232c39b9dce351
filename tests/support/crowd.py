"""Fifty clients at once, each making ten look-ups around one report."""

import io
import threading
from concurrent.futures import ThreadPoolExecutor

import httpx
import pypdf

from tests.support import smoke

CLIENTS = 50
LOOKUPS = 10


def run_crowd(sites):
    """Fails unless every client gets the answers to its own questions, and its own PDF."""
    together = threading.Barrier(CLIENTS, timeout=120)

    def visit(number):
        site, name = sites[number % len(sites)], f"Deck {number} of the crowd"
        with httpx.Client(base_url=site, timeout=120, trust_env=False) as client:
            together.wait()
            for turn in range(LOOKUPS):
                if turn == number % LOOKUPS:
                    report = smoke.order_report(site, smoke.ORDER | {"project": {"name": name}, "detail": "summary"})
                load = 50 + number * LOOKUPS + turn
                reply = client.get("/api/v1/products/trex-select-2x6/allowable-span/", params={"snow_load": load})
                assert reply.raise_for_status().json()["inputs"]["snow_load"] == {"value": load, "unit": "psf"}
        pdf = smoke.collect_report(sites[(number + 1) % len(sites)], report, timeout=600, pause=2)
        assert name in pypdf.PdfReader(io.BytesIO(pdf)).pages[0].extract_text()

    with ThreadPoolExecutor(CLIENTS) as pool:
        list(pool.map(visit, range(CLIENTS)))
