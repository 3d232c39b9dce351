"""The inputs that the framing look-ups and a whole deck share, and the loads that they describe."""

from collections.abc import Iterable
from dataclasses import replace

from apps.engine.framing.ledgers import FASTENERS
from apps.engine.framing.loading import LEAST_DEAD_LOAD
from apps.engine.framing.lumber import JOIST_SIZES, POST_SIZES, SPECIES, Size
from apps.engine.model.gravity_loads import LEAST_LIVE_LOAD, LIVE_LOAD_CLAUSE, SNOW_LEVEL
from apps.engine.model.inputs import BASIS, Input, Job
from apps.engine.model.loads import Loads
from apps.engine.model.results import Note
from apps.engine.quantities.formatting import write_quantity
from apps.engine.quantities.tolerances import METRIC_LOAD
from apps.engine.quantities.units import FLOOR_AREA, FOOT, LENGTH, PRESSURE, PSF, Units
from apps.engine.standards.asce7 import asd_snow_load
from apps.engine.standards.irc2021 import IRC
from apps.engine.working.recording import given, say


def _sizes(sizes: Iterable[Size]) -> tuple[tuple[str, str], ...]:
    return tuple((size.name, size.name) for size in sizes)


SPECIES_INPUT = Input(
    "species",
    "Species",
    "Of the lumber, which must be No. 2 or better and treated for outdoor use.",
    choices=tuple((key, species.name) for key, species in SPECIES.items()),
    required=True,
    example="southern-pine",
)
JOIST_SIZE = Input("size", "Joist size", "Nominal.", choices=_sizes(JOIST_SIZES), required=True, example="2x10")
BEAM_SIZE = replace(JOIST_SIZE, label="Beam size", help="The nominal size of each ply.")
POST_SIZE = Input("size", "Post size", "Nominal.", choices=_sizes(POST_SIZES), required=True, example="6x6")
PLIES = Input(
    "plies",
    "Plies",
    "How many boards are nailed side by side to make the beam.",
    choices=(("1", "1"), ("2", "2"), ("3", "3")),
    required=True,
    example="2",
)
JOIST_SPACING = Input("spacing", "Joist spacing", "Center to center.", LENGTH, 8, 48, required=True, example="16 in")
JOIST_SPAN = Input(
    "joist_span",
    "Joist span",
    "From the ledger to the beam.",
    LENGTH,
    FOOT,
    40 * FOOT,
    required=True,
    example="12 ft",
    in_feet=True,
    plausible=(3 * FOOT, 60 * FOOT),
)
CANTILEVER = Input(
    "cantilever",
    "Cantilever",
    "How far the joists run past the beam's center.",
    LENGTH,
    0,
    10 * FOOT,
    example="2 ft",
    in_feet=True,
    plausible=(6, 10 * FOOT),
)
AREA = Input(
    "area",
    "Tributary area",
    "The area of deck that rests on the post. Add 25% for an inner post under a beam that is continuous over it.",
    FLOOR_AREA,
    FOOT**2,
    1000 * FOOT**2,
    required=True,
    example="60 sq ft",
)
SOIL_BEARING = Input(
    "soil_bearing",
    "Soil bearing",
    "The pressure that the soil may carry. Without a soils report, take 1,500 psf.",
    PRESSURE,
    500 * PSF,
    12000 * PSF,
    default="1500 psf",
)
FASTENER = Input(
    "fastener",
    "Ledger fasteners",
    "Sheathing may be up to 1/2 in thick, or up to 1 in with the last choice.",
    choices=tuple((key, fastener.name) for key, fastener in FASTENERS.items()),
    required=True,
    example="lag",
)
FASTENER_SPACING = Input(
    "spacing",
    "Fastener spacing",
    "From each fastener to the next, in either row.",
    LENGTH,
    2,
    96,
    example="16 in",
    plausible=(4, 4 * FOOT),
)
LOAD_INPUTS = (
    Input(
        "snow_load",
        "Snow load",
        "The ground snow load, or 0 where there is none. It is not added to the live load.",
        PRESSURE,
        0,
        500 * PSF,
        example="40 psf",
    ),
    SNOW_LEVEL,
    Input(
        "live_load",
        "Live load",
        "People and furniture. The code asks for at least 40 psf.",
        PRESSURE,
        0,
        300 * PSF,
        default="40 psf",
        advanced=True,
    ),
    Input(
        "dead_load",
        "Dead load",
        "The weight of the boards and the framing. It is taken as at least 10 psf.",
        PRESSURE,
        0,
        100 * PSF,
        default="10 psf",
        advanced=True,
    ),
)
FRAMING_BASIS = replace(
    BASIS,
    help="Design is the lesser of the IRC's tables and the NDS, and is fit to build with. "
    "Published reproduces the tables alone, to compare.",
)

_LEAST = {"live_load": ("live load", LEAST_LIVE_LOAD), "dead_load": ("dead load", LEAST_DEAD_LOAD)}


def pressures(job: Job) -> Loads:
    """The job's loads as the checks take them: no less than the code's, and with snow at allowable-stress level."""
    say("Loads", "heading")
    dead = given("D", "Dead load", max(job["dead_load"], LEAST_DEAD_LOAD), PRESSURE, f"{IRC} R507")
    live = given("L", "Live load", max(job["live_load"], LEAST_LIVE_LOAD), PRESSURE, LIVE_LOAD_CLAUSE)
    snow = job.get("snow_load", 0.0)
    if snow and job["snow_level"] == "strength":
        snow = asd_snow_load(S_u=snow)
    elif snow:
        given("S", "Snow load, at allowable-stress level", snow, PRESSURE)
    return Loads(dead, live, snow)


def load_notes(job: Job) -> list[Note]:
    """A note for each load that was given as less than the code allows."""
    units: Units = job["units"]
    text = "A deck is designed for a {} of at least {}, so that is used instead."
    return [
        Note(f"minimum_{name}", text.format(words, write_quantity(least, PRESSURE, units)))
        for name, (words, least) in _LEAST.items()
        if job[name] * METRIC_LOAD < least
    ]


def snow_errors(job: Job) -> dict[str, list[str]]:
    """Refuses a snow level that describes no snow load."""
    is_unused = "snow_level" in job and "snow_load" not in job
    return {"snow_level": ["This describes snow_load, which is not given."]} if is_unused else {}
