"""`python -m benchmarks.imports`: how reading a lab's file grows with its size, as ratios within one run."""

import io
import os
import time
import tracemalloc
from math import sin

import django
import openpyxl

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
django.setup()

from apps.datasets.reader.limits import MOST_SPECIMENS  # noqa: E402
from apps.datasets.reader.reading import read_lab_file  # noqa: E402


def lab_file(count: int, kind: str) -> bytes:
    if kind == "A curve":
        readings = (f"{n / 100},{n / count:.6f},{900 * sin(2.5 * n / count):.3f}\n" for n in range(count))
        return "".join(["Time (s),Extension (in),Load (lbf)\n", *readings]).encode()
    rows = [["Specimen", "Peak load (lb)"], *([number, 900.5 + number % 97] for number in range(count))]
    if kind == "CSV":
        return "".join(f"{label},{load}\n" for label, load in rows).encode()
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in rows:
        sheet.append(row)
    book.save(packed := io.BytesIO())
    return packed.getvalue()


def cost(count: int, kind: str) -> tuple[float, int]:
    """(processor seconds, peak bytes)"""
    content, started = lab_file(count, kind), time.process_time()
    read_lab_file(content)
    seconds = time.process_time() - started
    tracemalloc.start()
    read_lab_file(content)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak


for kind in ("CSV", "XLSX", "A curve"):
    (short, little), (long, much) = cost(MOST_SPECIMENS // 10, kind), cost(MOST_SPECIMENS, kind)
    growth = f"{long / short:.1f}× the time and {much / little:.1f}× the memory"
    print(f"{kind}: ten times the rows takes {1000 * long:,.0f} ms, which is {growth}.")
