"""The values that a table steps through, as the text that someone would type. Each system of units has round ones."""

from collections.abc import Sequence

from apps.catalog.entries import Entry
from apps.engine.model.inputs import Input, Job
from apps.engine.model.jobs import read_job
from apps.engine.quantities.formatting import Rounding, write_length
from apps.engine.quantities.units import LENGTH, PRESSURE, SPEED, Units

_LOADS = {"us": (40, 60, 80, 100, 150, 200, 250, 300, 350, 400), "si": (2, 3, 4, 5, 7, 9.5, 12, 14, 17, 19)}
_PRESSURES = {"us": (10, 15, 20, 25, 30, 35, 40, 50, 60, 80), "si": (0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4)}
_SPEEDS = {
    ("us", "ultimate"): (100, 105, 110, 115, 120, 130, 140, 150, 160, 170, 180),
    ("us", "nominal"): (80, 85, 90, 95, 100, 110, 120, 130, 140),
    ("si", "ultimate"): (45, 50, 55, 60, 65, 70, 75, 80),
    ("si", "nominal"): (35, 40, 45, 50, 55, 60, 65),
}
_POST_SPACINGS = {
    "us": (24, 30, 36, 42, 48, 54, 60, 66, 72, 84, 96, 120),
    "si": (600, 750, 900, 1050, 1200, 1350, 1500, 1650, 1800, 2100, 2400, 3000),
}
# In inches under both systems, since products are made in these heights.
_SIZES = (36, 42, 48, 60, 72, 84, 96, 120)


def loads(units: Units) -> list[str]:
    """Live or snow loads."""
    return [f"{load} {PRESSURE.unit(units)}" for load in _LOADS[units]]


def pressures(units: Units) -> list[str]:
    """Wind pressures."""
    return [f"{pressure} {PRESSURE.unit(units)}" for pressure in _PRESSURES[units]]


def speeds(units: Units, level: str) -> list[str]:
    """Wind speeds, ultimate or nominal."""
    return [f"{speed} {SPEED.unit(units)}" for speed in _SPEEDS[units, level]]


def sizes(entries: Sequence[Entry], field: Input, units: Units) -> list[str]:
    """The usual ones up to the largest that is covered, and the products' own."""
    own = {job[field.name] for _, job in _trials(entries)}
    usual = {size for size in _SIZES if field.least <= size <= max(own)}
    # The engine takes the nearest millimeter as the size itself, but a sixteenth more as too large.
    rounding: Rounding = "nearest" if units == "si" else "down"
    return list(dict.fromkeys(write_length(size, units, rounding) for size in sorted(own | usual)))


def post_spacings(entries: Sequence[Entry], units: Units) -> list[str]:
    """The usual ones, up to the widest that any of the products is rated for."""
    rated = _widest_rated(entries)
    usual = [LENGTH.of(spacing, LENGTH.unit(units)) for spacing in _POST_SPACINGS[units]]
    spacings = [*(spacing for spacing in usual if spacing < rated), rated]
    return list(dict.fromkeys(write_length(spacing, units, "down") for spacing in spacings))


def _widest_rated(entries: Sequence[Entry]) -> float:
    return max(entry.system.rated_span(entry.specs["design"], job) for entry, job in _trials(entries))


def _trials(entries: Sequence[Entry]) -> list[tuple[Entry, Job]]:
    return [
        (entry, read_job(entry.system.kind, "allowable-span", typed))
        for entry in entries
        for typed in entry.system.trial_jobs(entry.specs["design"])
    ]
