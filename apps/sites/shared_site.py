"""The inputs that describe a customer's site, and so hold for whatever is built on it."""

from collections.abc import Mapping

from apps.engine.framing.inputs import SOIL_BEARING
from apps.engine.model.jobs import declared_inputs
from apps.engine.systems import KINDS

# Base height, run length, returns, open ratio and a typed wind pressure describe one item, so they are not here.
WIND_SPEED_NAMES = ("wind_speed", "speed_level", "edition", "risk_category")
_TERRAIN = (
    "exposure",
    "ground_elevation",
    "kzt",
    "topography",
    "hill_height",
    "hill_length",
    "crest_distance",
    "crest_side",
)
_GROUND = ("soil_class", "soil_bearing", "frost_depth")
SITE_NAMES = (*WIND_SPEED_NAMES, *_TERRAIN, "snow_load", "snow_level", *_GROUND)
_DECLARED = {name: field for kind in KINDS.values() for name, field in declared_inputs(kind, "selector").items()}
SITE_INPUTS = {name: SOIL_BEARING if name == SOIL_BEARING.name else _DECLARED[name] for name in SITE_NAMES}


def is_for_a_fence_alone(typed: Mapping[str, str]) -> bool:
    """Whether the wind speed is Risk Category I's, which is too low for a guard or a deck."""
    return typed.get("risk_category", "").strip().upper() == "I"


def shared_site(typed: Mapping[str, str]) -> dict[str, str]:
    """The part of a job's typed inputs that any other item on the same site may take."""
    left_out = ("wind_speed", "risk_category") if is_for_a_fence_alone(typed) else ()
    return {name: typed[name] for name in SITE_NAMES if name in typed and name not in left_out}
