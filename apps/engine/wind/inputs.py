"""The two ways to give wind, as a pressure or as a site, and the rules that keep them apart."""

from collections.abc import Collection

from apps.engine.model.inputs import Input
from apps.engine.quantities.units import DISTANCE, FOOT, MPH, NUMBER, PRESSURE, PSF, SPEED

FASTEST = 300 * MPH

PRESSURE_INPUTS = (
    Input(
        "wind_load",
        "Wind pressure",
        "A uniform pressure on the whole face, where an engineer or the plans give one.",
        PRESSURE,
        0.1 * PSF,
        2000 * PSF,
        example="25 psf",
    ),
    Input(
        "wind_load_level",
        "Pressure level",
        "Pressures worked from an ultimate speed are at strength level. ASD is 0.6 of that.",
        choices=(("asd", "ASD (allowable stress)"), ("strength", "Strength (ultimate)")),
        default="asd",
    ),
)
WIND_SPEED = Input(
    "wind_speed",
    "Wind speed",
    "The 3-second gust from the building department or the ASCE Hazard Tool.",
    SPEED,
    10 * MPH,
    FASTEST,
    example="115 mph",
)
RUN_LENGTH = Input(
    "length",
    "Length of the run",
    "End to end, in one straight line. Longer runs have higher pressures near their ends.",
    DISTANCE,
    FOOT,
    5000 * FOOT,
    example="100 ft",
)
OPEN_RATIO = Input(
    "open_ratio",
    "Open ratio",
    "Gap / (gap + slat). Zero for a solid fence. What the posts and rails close is taken off for you.",
    NUMBER,
    0,
    0.95,
    default="0",
    advanced=True,
)
_FEATURE_INPUTS = (
    Input(
        "hill_height",
        "Height of the feature",
        "H: its crest above the ground upwind.",
        DISTANCE,
        FOOT,
        15000 * FOOT,
        example="200 ft",
        advanced=True,
    ),
    Input(
        "hill_length",
        "Half-length of the feature",
        "Lh: the distance upwind from the crest to where the ground is half as high.",
        DISTANCE,
        FOOT,
        100000 * FOOT,
        example="600 ft",
        advanced=True,
    ),
    Input(
        "crest_distance",
        "Distance from the crest",
        "x: measured level, from the crest to the site.",
        DISTANCE,
        0,
        100000 * FOOT,
        default="0 ft",
        advanced=True,
    ),
    Input(
        "crest_side",
        "Side of the crest",
        "On an escarpment, the high ground behind the edge is downwind.",
        choices=(("downwind", "Downwind"), ("upwind", "Upwind")),
        default="downwind",
        advanced=True,
    ),
)
SITE_INPUTS = (
    Input(
        "exposure",
        "Exposure",
        "How open the ground is upwind. If in doubt between two, take the later letter.",
        choices=(("B", "B: suburbs or woods"), ("C", "C: open country"), ("D", "D: open water or flats")),
    ),
    Input(
        "speed_level",
        "Speed level",
        "Codes since 2012 give ultimate speeds. Older forms give nominal (ASD) speeds, about 22% lower.",
        choices=(("ultimate", "Ultimate"), ("nominal", "Nominal (ASD)")),
        default="ultimate",
    ),
    Input(
        "edition",
        "ASCE 7 edition",
        "The 2024 IBC refers to 7-22, the 2018 and 2021 to 7-16, and the 2012 and 2015 to 7-10.",
        choices=(("7-22", "ASCE 7-22"), ("7-16", "ASCE 7-16"), ("7-10", "ASCE 7-10")),
        default="7-22",
        advanced=True,
    ),
    Input(
        "risk_category",
        "Risk Category",
        "The category whose wind map the speed comes from: II for a house, and I only for a fence that stands alone. "
        "It is printed in reports, and changes no figure.",
        choices=(
            ("II", "II: houses and most buildings"),
            ("I", "I: low hazard to life"),
            ("III", "III: schools and assembly"),
            ("IV", "IV: essential facilities"),
        ),
        default="II",
        advanced=True,
    ),
    Input(
        "base_height",
        "Base above the ground",
        "The height of the deck or wall that it stands on. If it is left out, a guard is taken to stand 30 in up, "
        "and anything else on the ground.",
        DISTANCE,
        0,
        500 * FOOT,
        default="0 ft",
    ),
    Input(
        "ground_elevation",
        "Ground elevation",
        "Above sea level. Thinner air lowers the pressure, so zero is always safe.",
        DISTANCE,
        0,
        15000 * FOOT,
        default="0 ft",
        advanced=True,
    ),
    Input(
        "return_length",
        "Return at a corner",
        "How far the run carries on round a corner. Zero for a free end.",
        DISTANCE,
        0,
        5000 * FOOT,
        default="0 ft",
        advanced=True,
    ),
    Input(
        "returns",
        "Ends with a return",
        "A return relieves only the end that has it.",
        choices=(("one", "One end"), ("both", "Both ends")),
        default="one",
        advanced=True,
    ),
    Input(
        "kzt",
        "Topographic factor Kzt",
        "1 on flat ground. Type it, or describe the ridge, escarpment or hill instead.",
        NUMBER,
        1,
        4,
        default="1",
        advanced=True,
    ),
    Input(
        "topography",
        "Ridge, escarpment or hill",
        "Wind speeds up over a crest. Choose the feature to have Kzt worked out.",
        choices=(("ridge", "Ridge"), ("escarpment", "Escarpment"), ("hill", "Hill")),
        advanced=True,
    ),
    *_FEATURE_INPUTS,
)

# IRC R312.1.1 and IBC 1015.2 ask for a guard above this drop, so a guard stands at least this high.
GUARDED_DROP = 30.0
NOT_CATEGORY_ONE = "Risk Category I is not for a guard or a deck, which people rely on. Use the Category II wind speed."

PRESSURE_NAMES = frozenset(field.name for field in PRESSURE_INPUTS)
FEATURE_NAMES = frozenset(field.name for field in _FEATURE_INPUTS)
SITE_NAMES = frozenset(field.name for field in (*SITE_INPUTS, OPEN_RATIO))


def wind_errors(typed: Collection[str], *, finds_speed: bool) -> dict[str, list[str]]:
    """What is wrong with this combination of names. Nothing that was typed may be silently unused."""
    if "wind_load" in typed and "wind_speed" in typed:
        both = ["Give a wind pressure or a wind speed, not both."]
        return {"wind_load": both, "wind_speed": both}
    errors: dict[str, list[str]] = {}
    if "wind_load_level" in typed and "wind_load" not in typed:
        errors["wind_load_level"] = ["This describes wind_load, which is not given. A speed's level is speed_level."]
    site = [name for name in typed if name in SITE_NAMES]
    if "wind_speed" not in typed and not finds_speed:
        unused = "This describes a site, so it needs a wind speed"
        unused += " in place of the pressure." if "wind_load" in typed else "."
        return errors | {name: [unused] for name in site}
    if (site or "wind_speed" in typed) and "exposure" not in typed:
        errors["exposure"] = ["A site needs its exposure: B, C or D."]
    if "topography" not in typed:
        return errors | {
            name: ["This needs topography: ridge, escarpment or hill."] for name in site if name in FEATURE_NAMES
        }
    if "kzt" in typed:
        errors["kzt"] = ["Type Kzt or describe the feature that gives it, not both."]
    missing = [name for name in ("hill_height", "hill_length") if name not in typed]
    return errors | {name: ["This is required with topography. Write it like 200 ft."] for name in missing}


def applies(name: str, job: Collection[str]) -> bool:
    """Whether an input's default belongs in a job: a site's do not, without a site."""
    if name == "snow_level":
        return "snow_load" in job
    if name in FEATURE_NAMES:
        return "topography" in job
    if name in SITE_NAMES:
        return "exposure" in job and not (name == "kzt" and "topography" in job)
    return name not in PRESSURE_NAMES or "wind_load" in job
