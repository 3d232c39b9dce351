"""The design criteria and the load combinations, gathered from all of a report's items."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from apps.common import wording
from apps.engine.model.inputs import Input, Job
from apps.engine.standards import asce7, ibc
from apps.engine.wind.site import ultimate_speed
from apps.jobs.outcomes import Outcome
from apps.jobs.report import Json, Rows

Row = tuple[str, str]

GOVERNING_CODE = "Governing code"
RISK_CATEGORY = "Risk Category"
ULTIMATE_SPEED = "Wind speed, ultimate"
NOT_GIVEN = "Not given, and not allowed for"
NO_WIND = ("Wind", "Not checked")
# The inputs that describe the site and not what is built on it.
_SITE_INPUTS = (
    "dead_load", "live_load", "snow_load", "wind_load", "exposure", "edition",
    "soil_class", "soil_bearing", "frost_depth",
)  # fmt: skip
_MINIMUM_LOADS = ("minimum_live_load", "minimum_wind_load")
_ONE_FOR_A_SITE = (ULTIMATE_SPEED, "ASCE 7 edition")
_CODES = {"IBC": "International Building Code (IBC)", "IRC": "International Residential Code (IRC)"}
_CODE_YEARS = {"7-22": "2024", "7-16": "2018 or 2021", "7-10": "2012 or 2015"}
_CITED_YEAR = "as cited from the 2021 edition"

# Each is (the combination, what it is applied to).
LIVE = ("L", "Live load on the deck boards. Their own weight is not added, as in the source's method.")
SNOW = ("S", "Snow load on the deck boards, apart from the live load.")
LIVE_ON_WOOD = ("D + L", "Dead and live load on the deck boards.")
SNOW_ON_WOOD = ("D + S", "Dead and snow load on the deck boards, apart from the live load.")
DEAD_AND_LIVE = ("D + L", "Dead and live load on the deck's frame and footings.")
DEAD_AND_SNOW = ("D + S", "Dead and snow load on the deck's frame and footings, apart from the live load.")
GUARD = ("L (guard)", "The code's guard loads, each by itself, with no wind.")
WIND = ("0.6 W", "Wind on the face, with no other load. A pressure at ASD level already includes the 0.6.")


def governing_code(code: str, job: Job) -> str:
    """A code's name, with the editions that refer to the job's ASCE 7, or else the one that its clauses are from."""
    name = _CODES.get(code, code)
    return f"{name}, {_CODE_YEARS[job['edition']] if 'wind_speed' in job else _CITED_YEAR}"


def adopted_code(adopted: str, rows: Rows) -> Rows:
    """Its row, if it was given. It says so where the items were checked to another edition."""
    governing = " ".join(value for label, value in rows if label == GOVERNING_CODE)
    years = re.findall(r"\b20\d\d\b", adopted)
    is_another = years and not any(year in governing for year in years)
    differs = ". The checks are to the edition below, so confirm that the building department accepts it."
    return [["Adopted code, as given", adopted.rstrip(".") + differs if is_another else adopted]] if adopted else []


def site_criteria(outcome: Outcome, declared: Mapping[str, Input]) -> Iterator[Row]:
    """One item's loads and site."""
    job = outcome.job
    if "wind_speed" in job:
        yield RISK_CATEGORY, job["risk_category"]
        yield from wind_speeds(job)
    elif "wind_load" in job:
        yield RISK_CATEGORY, "Not used, since the wind pressure was given"
    if "wind" in outcome.unchecked:
        yield NO_WIND
    yield from stated_inputs(job, {name: field for name, field in declared.items() if name in _SITE_INPUTS})
    if "snow" in outcome.unchecked:
        yield declared["snow_load"].label, NOT_GIVEN
    if "frost_depth" in declared and "frost_depth" not in job and "existing" not in job:
        yield declared["frost_depth"].label, NOT_GIVEN
    yield from (("Minimum load", note.text) for note in outcome.notes if note.code in _MINIMUM_LOADS)


def stated_inputs(job: Job, declared: Mapping[str, Input], *, clear_span: bool = False) -> list[Row]:
    """A job's inputs, the defaults too. A form asks for the soil in a builder's words, and this gives the code's."""
    if "soil_class" in declared:
        soils = tuple((key, f"Class {key}: {name.lower()}") for key, (_, name) in ibc.SOILS.items())
        declared = {**declared, "soil_class": replace(declared["soil_class"], label="Soil", choices=soils)}
    return wording.job_inputs(job, declared, every=True, clear_span=clear_span)


def own_inputs(job: Job, declared: Mapping[str, Input], *, clear_span: bool = False) -> list[Row]:
    """Those of an item's inputs that the design criteria do not give."""
    said = (*_SITE_INPUTS, "wind_speed", "risk_category")
    return stated_inputs(
        job, {name: field for name, field in declared.items() if name not in said}, clear_span=clear_span
    )


def wind_speeds(job: Job) -> list[Row]:
    """The job's wind speed at both levels, since permit forms ask for either."""
    speed = ultimate_speed(job["wind_speed"], job["speed_level"])
    return [
        (ULTIMATE_SPEED, wording.speed(speed, job["units"])),
        ("Wind speed, nominal (ASD)", wording.speed(asce7.nominal_speed(V=speed), job["units"])),
    ]


def named_site_source(named_site: Json, jobs: Sequence[Job]) -> tuple[str, list[str]]:
    """The sentence that says which loads come from a town on file, and that town's caution if its wind is used."""
    used = [load for load in named_site.get("loads", ()) if any(load in job for job in jobs)]
    if not used:
        return "", []
    loads = " and the ".join(load.replace("_", " ") for load in used)
    verb = "are" if len(used) > 1 else "is"
    source = f"The {loads} for {named_site['name']} {verb} from {named_site['citation']}."
    return source, [named_site["caution"]] if named_site["caution"] and "wind_speed" in used else []


def merged_criteria(by_item: Sequence[Iterable[Row]]) -> tuple[Rows, list[str]]:
    """The rows, which name the items where those differ, and a caution for each thing that a site has only one of."""
    found = _numbered(by_item)
    rows = []
    for label, values in found.items():
        everywhere = len(values) == 1 and sum(map(len, values.values())) == len(by_item)
        named = (f"{value} ({'items' if each[1:] else 'item'} {_listed(each)})" for value, each in values.items())
        rows.append([label, "\n".join(values if everywhere else named)])
    differing = [label for label in _ONE_FOR_A_SITE if len(found.get(label, ())) > 1]
    return rows, [f"The items differ in “{label}”, although a report is for one site." for label in differing]


def merged_combinations(by_item: Sequence[Iterable[Row]]) -> Rows:
    """(combination, what it is applied to, the items that are checked for it)"""
    found = _numbered(by_item)
    return [[name, text, _listed(numbers)] for name, texts in found.items() for text, numbers in texts.items()]


def _numbered(by_item: Sequence[Iterable[Row]]) -> dict[str, dict[str, list[int]]]:
    found: dict[str, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    for number, rows in enumerate(by_item, 1):
        for label, value in dict.fromkeys(rows):
            found[label][value].append(number)
    return found


def _listed(numbers: list[int]) -> str:
    return ", ".join(map(str, numbers))
