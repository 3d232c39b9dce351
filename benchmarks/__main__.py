"""`python -m benchmarks [part ...]` prints the figures in docs/performance.md."""

import argparse
import os

from benchmarks import api, decks, engine, keystrokes, plans
from benchmarks.environment import deployed_python
from tests.support.stack import Stack

PARTS = ("engine", "throughput", "pages", "deck", "keystrokes", "scale", "memory")


def measure(title: str, python: str, embedded: bool) -> None:
    print(f"\n{title}")
    with Stack(embedded=embedded, workers=0, python=python) as stack:
        if "throughput" in parts:
            api.throughput(stack)
        if "pages" in parts:
            api.pages(stack)
        if "deck" in parts:
            print(stack.python(decks.SCRIPT).rstrip())
        if "keystrokes" in parts:
            print(stack.python(keystrokes.SCRIPT).rstrip())
        if "scale" in parts:
            api.scale(stack, embedded)
        if "memory" in parts:
            api.memory(stack)


parser = argparse.ArgumentParser(prog="python -m benchmarks")
parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}; all of them by default")
parts = parser.parse_args().parts or PARTS
if unknown := set(parts) - set(PARTS):
    parser.error(f"there is no part called {', '.join(unknown)}")

if "engine" in parts:
    engine.against_efficalc()
    plans.against_a_layout()
if set(parts) != {"engine"}:
    with deployed_python() as python:
        measure("SQLite, nothing configured", python, embedded=True)
        if os.environ.get("DATABASE_URL") and os.environ.get("REDIS_URL"):
            measure("PostgreSQL and Redis", python, embedded=False)
        else:
            print("\nSet DATABASE_URL and REDIS_URL to measure on PostgreSQL and Redis too.")
