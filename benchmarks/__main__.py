"""`python -m benchmarks [part ...]` prints the figures in docs/performance.md."""

import argparse
import os

from benchmarks import api, engine
from tests.support.stack import Stack

PARTS = ("engine", "throughput", "scale", "memory")

parser = argparse.ArgumentParser(prog="python -m benchmarks")
parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}; all of them by default")
parts = parser.parse_args().parts or PARTS
if unknown := set(parts) - set(PARTS):
    parser.error(f"there is no part called {', '.join(unknown)}")

if "engine" in parts:
    engine.against_efficalc()
for embedded, title in ((True, "SQLite, nothing configured"), (False, "PostgreSQL and Redis")):
    if set(parts) == {"engine"}:
        break
    if not (embedded or (os.environ.get("DATABASE_URL") and os.environ.get("REDIS_URL"))):
        print("\nSet DATABASE_URL and REDIS_URL to measure on PostgreSQL and Redis too.")
        break
    print(f"\n{title}")
    with Stack(embedded=embedded, workers=0) as stack:
        if "throughput" in parts:
            api.throughput(stack)
        if "scale" in parts:
            api.scale(stack, embedded)
        if "memory" in parts:
            api.memory(stack)
