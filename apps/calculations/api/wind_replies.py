"""The replies about wind on a wall and about a footing, which name no product."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from apps.calculations.api.footing_replies import footing_fields
from apps.common.api import replies as r
from apps.common.api import results
from apps.common.api.parameters import values_of
from apps.common.api.replies import Reply
from apps.engine.footings.schedule import Footings
from apps.engine.model.inputs import Input, Job
from apps.engine.model.results import Note
from apps.engine.quantities.units import FORCE, LENGTH, PRESSURE, SPEED
from apps.engine.standalone import WALL_INPUTS
from apps.engine.standards import asce7
from apps.engine.wind.site import SiteWind
from apps.engine.working.recording import Step

_STRETCH = {"start": r.position("From the start of the run."), "end": r.position()}
ZONE = Reply(
    "Zone",
    "A stretch of the run that takes one pressure.",
    **_STRETCH,
    pressure=r.quantity(PRESSURE, rounding="up", source="wind.on_post"),
    pressure_level=results.ASD,
    allowable=r.quantity(LENGTH, "The largest spacing within it.", "down", null=True),
)
_LOAD_CASE = Reply(
    "LoadCase",
    "A stretch of wall in one of ASCE 7's load cases.",
    **_STRETCH,
    cf=r.number("The force coefficient, with every reduction included."),
    pressure=r.quantity(PRESSURE),
    force=r.quantity(FORCE),
    pressure_level=results.STRENGTH,
)
_CASE_B = Reply("CaseB", "Case A's force, acting off center.", eccentricity=r.quantity(LENGTH))


def _design_loads(subject: Any) -> Any:
    return subject.site.design_loads(subject.job["basis"])


# Its subject has a `site` and a `job`, as an Answer does.
WIND = Reply(
    "Wind",
    "ASCE 7 wind on a freestanding wall.",
    edition=r.choice(values_of(WALL_INPUTS["edition"]), "Of ASCE 7.", source="site.wall.edition"),
    ultimate_wind_speed=r.quantity(SPEED, source="site.speed"),
    nominal_wind_speed=r.quantity(SPEED, source="site.nominal_speed"),
    kz=r.number("The velocity pressure exposure coefficient.", source="site.wall.kz"),
    ke=r.number("The ground elevation factor.", source="site.wall.ke"),
    kzt=r.number("The topographic factor.", source="site.wall.kzt"),
    kd=r.number("The directionality factor.", source=lambda subject: asce7.DIRECTIONALITY),
    gust_factor=r.number(source=lambda subject: asce7.GUST_FACTOR),
    velocity_pressure=r.quantity(
        PRESSURE, "As the edition defines it: ASCE 7-22 leaves Kd out.", source="site.velocity_pressure"
    ),
    velocity_pressure_level=results.STRENGTH,
    case_a=r.one(_LOAD_CASE, source="site.case_a"),
    case_b=r.one(_CASE_B, source="site"),
    case_c=r.many(_LOAD_CASE, "Measured from an end with a return, if there is one.", source="site.case_c"),
    **r.within(
        _design_loads,
        {
            "resultant_height": r.quantity(LENGTH, "Above the base of the wall."),
            "design_pressure": r.quantity(
                PRESSURE, "The worst zone at either end, and never less than the minimum.", "up", source="pressure"
            ),
            "equivalent_uniform_pressure": r.quantity(
                PRESSURE,
                "The uniform pressure that gives the same base moment. Pass this one on as `wind_load`.",
                "up",
                source="equivalent_pressure",
            ),
        },
    ),
    design_pressure_level=results.ASD,
    equivalent_uniform_pressure_level=results.ASD,
)


class Standalone(NamedTuple):
    """The subject of WIND_PRESSURE, with its `site`, and of FOOTING, with its `depth` and `footings`."""

    job: Job
    declared: Mapping[str, Input]
    notes: Sequence[Note]
    steps: Sequence[Step]
    version: str  # The catalog's.
    site: SiteWind | None = None
    depth: float | None = None
    footings: Footings | None = None


_STANDALONE = {
    "basis": r.choice(results.BASES, source=lambda subject: subject.job["basis"]),
    "inputs": results.inputs(lambda subject: (subject.job, subject.declared)),
    "notes": r.many(results.NOTE),
    "versions": r.one(results.VERSIONS, source="version"),
    "steps": results.steps(),
}
WIND_PRESSURE = Reply("WindPressure", "ASCE 7 wind on a freestanding wall.", **WIND.fields, **_STANDALONE)
FOOTING = Reply(
    "Footing",
    "How deep to set a post.",
    embedment_depth=r.quantity(LENGTH, "Below grade, rounded up.", "up", source="depth"),
    **footing_fields(lambda subject: subject.footings),
    **_STANDALONE,
)
