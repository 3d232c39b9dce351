"""Live and snow loads as they are typed, and as the checks take them."""

from apps.engine.model.inputs import Input
from apps.engine.quantities.units import PSF

LEAST_LIVE_LOAD = 40 * PSF
LIVE_LOAD_CLAUSE = "IRC 2021 Table R301.5"

SNOW_LEVEL = Input(
    "snow_level",
    "Snow load level",
    "ASCE 7-22 and the 2024 IBC map snow at strength level, and 0.7 of that is used. "
    "The IRC and older codes give it at allowable-stress (ASD) level.",
    choices=(("asd", "ASD (the IRC and older codes)"), ("strength", "Strength (ASCE 7-22)")),
    default="asd",
    advanced=True,
)
