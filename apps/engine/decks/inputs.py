"""What a deck is designed from, as it is typed, and the brief that this describes."""

from collections.abc import Mapping
from dataclasses import replace

from apps.engine.decks.against_tables import is_before_2021
from apps.engine.decks.brief import Boards, Brief, Choice, Fixed, Railing
from apps.engine.decks.frames import MOST_BEAMS
from apps.engine.decks.results import BY_AN_ENGINEER
from apps.engine.decks.search import CLOSEST_POSTS
from apps.engine.decks.stair_place import side_length, stair_of, widest_stair
from apps.engine.decks.wind import deck_wind, on_balusters
from apps.engine.footings.inputs import FROST_DEPTH, SOIL_CLASS
from apps.engine.framing import inputs
from apps.engine.framing.footings import LEAST_WIDTHS, WIDEST
from apps.engine.framing.joists import WIDEST_SPACING
from apps.engine.framing.ledgers import FASTENERS
from apps.engine.framing.lumber import SIZES, SPECIES
from apps.engine.model.inputs import BASIS, UNITS, Input, InputError, Job
from apps.engine.model.jobs import read_declared
from apps.engine.model.loads import Loads
from apps.engine.model.results import Note
from apps.engine.quantities.formatting import write_length
from apps.engine.quantities.tolerances import METRIC_SPACING
from apps.engine.quantities.units import FOOT, LENGTH, NUMBER
from apps.engine.systems.decking import DECKING, Board, Decking
from apps.engine.wind.inputs import NOT_CATEGORY_ONE, PRESSURE_INPUTS, SITE_INPUTS, WIND_SPEED, wind_errors
from apps.engine.working.recording import unrecorded

_THICKEST_BOARD = 1.5  # Taken for a board whose data give no thickness.
_CLOSEST_BEAMS = 2 * FOOT
_FOUND_BY_THE_DECK = {
    "base_height": "The deck's height gives this, so leave it out.",
    **dict.fromkeys(("length", "return_length", "returns"), "The deck's size gives this, so leave it out."),
}
WIND_INPUTS = tuple(
    field for field in (WIND_SPEED, *SITE_INPUTS, *PRESSURE_INPUTS) if field.name not in _FOUND_BY_THE_DECK
)


def _fixing(field: Input, name: str, label: str) -> Input:
    help_text = f"{field.help} Leave it out to have it chosen."
    return replace(field, name=name, label=label, help=help_text, required=False, advanced=True)


FIXED_INPUTS = (
    _fixing(inputs.JOIST_SIZE, "joist_size", "Joist size"),
    _fixing(replace(inputs.JOIST_SPACING, most=WIDEST_SPACING + METRIC_SPACING), "joist_spacing", "Joist spacing"),
    _fixing(inputs.CANTILEVER, "cantilever", "Cantilever"),
    _fixing(
        Input("", "", "Two or more, if it is freestanding.", NUMBER, 1, MOST_BEAMS, example="2"),
        "beam_count",
        "Number of beams",
    ),
    Input(
        "beam_position",
        "Beam",
        "The joists sit on a dropped beam, and hang from a flush one. Left out, it is dropped where that fits.",
        choices=(("dropped", "Dropped"), ("flush", "Flush")),
    ),
    _fixing(
        Input("", "", "Past an end post's center.", LENGTH, 0, 5 * FOOT, example="18 in", plausible=(6, 5 * FOOT)),
        "beam_overhang",
        "Beam overhang",
    ),
    _fixing(inputs.BEAM_SIZE, "beam_size", "Beam size"),
    _fixing(inputs.PLIES, "beam_plies", "Beam plies"),
    _fixing(
        Input("", "", "Under each beam, evenly spaced.", NUMBER, 2, 34, example="3"), "post_count", "Number of posts"
    ),
    _fixing(inputs.POST_SIZE, "post_size", "Post size"),
    _fixing(
        Input("", "", "Of every footing.", LENGTH, LEAST_WIDTHS["round"], WIDEST, example="24 in"),
        "footing_diameter",
        "Footing diameter",
    ),
    _fixing(inputs.FASTENER, "ledger_fastener", "Ledger fasteners"),
    _fixing(inputs.FASTENER_SPACING, "ledger_spacing", "Ledger fastener spacing"),
)
STAIR_INPUTS = (
    Input(
        "stair_side",
        "Stairs",
        "As you face the house from the yard. Only a freestanding deck has an open back.",
        choices=(("left", "Left"), ("front", "Front"), ("right", "Right"), ("back", "Back")),
    ),
    Input(
        "stair_at",
        "Stair position",
        "To its nearer edge: from the deck's left edge, or at a side from the back. Left out, it is centered.",
        LENGTH,
        0,
        100 * FOOT,
        example="2 ft",
        in_feet=True,
    ),
    Input(
        "stair_width", "Stair width", "Clear. The code asks for 36 in or more.", LENGTH, 36, 20 * FOOT, default="36 in"
    ),
    Input(
        "stair_rise",
        "Stair rise",
        "From the ground at its foot to the deck's surface. Left out, it is the deck's height.",
        LENGTH,
        1,
        60 * FOOT,
        example="48 in",
        plausible=(8, 13 * FOOT),
        advanced=True,
    ),
)
_NOT_COVERED = {
    "hot-tub": "A full hot tub weighs several times what a deck is designed for, and on one small part of it.",
    "roof": "A roof brings its own weight, snow and wind to the posts, and the deck's methods leave those out.",
    "pergola": "A pergola catches wind high above the deck, and the posts and bracing are not designed for that.",
    "other": "Only a rectangle is covered, since a notch or an angle changes how the joists and the bracing work.",
}
DECK_INPUTS = {
    field.name: field
    for field in (
        Input(
            "width",
            "Width",
            "Along the house.",
            LENGTH,
            4 * FOOT,
            100 * FOOT,
            required=True,
            example="16 ft",
            in_feet=True,
            plausible=(4 * FOOT, 140 * FOOT),
        ),
        Input(
            "depth",
            "Depth",
            "Out from the house.",
            LENGTH,
            3 * FOOT,
            60 * FOOT,
            required=True,
            example="12 ft",
            in_feet=True,
            plausible=(3 * FOOT, 80 * FOOT),
        ),
        Input(
            "height",
            "Height",
            "Of the walking surface above the lowest ground at a post.",
            LENGTH,
            0,
            60 * FOOT,
            required=True,
            example="8 ft",
            in_feet=True,
            plausible=(17, 60 * FOOT),
        ),
        # The choices of these two are the catalog's products, which the caller fills in.
        Input(
            "board", "Deck board", "Its allowable span sets the joist spacing.", required=True, example="trex-enhance"
        ),
        next(field for field in DECKING.inputs if field.name == "angle"),
        inputs.SPECIES_INPUT,
        *inputs.LOAD_INPUTS,
        inputs.SOIL_BEARING,
        replace(FROST_DEPTH, advanced=False),
        Input(
            "attachment",
            "Attachment",
            "A deck hangs from a ledger on the house, or stands on its own posts.",
            choices=(("ledger", "On a ledger"), ("freestanding", "Freestanding")),
            default="ledger",
        ),
        replace(SOIL_CLASS, help=f"It sizes a freestanding deck's piers. {SOIL_CLASS.help}", advanced=True),
        *STAIR_INPUTS,
        Input(
            "existing",
            "Already built",
            "For new boards or a new railing on an old deck. Give its joist spacing. The frame is then not checked.",
            choices=(("frame", "The frame"), ("frame-and-boards", "The frame and the boards")),
        ),
        Input(
            "carries",
            "It also carries",
            "None of these is rated.",
            choices=(("hot-tub", "A hot tub"), ("roof", "A roof"), ("pergola", "A pergola")),
            advanced=True,
        ),
        Input(
            "shape",
            "Shape",
            "Only a rectangle is rated.",
            choices=(("rectangle", "A rectangle"), ("other", "Another shape")),
            advanced=True,
        ),
        Input(
            "code_edition",
            "IRC edition",
            "The one that the town has adopted. Before 2021, the beam tables and the guard load differ.",
            choices=(("2024", "2024"), ("2021", "2021"), ("2018", "2018"), ("2015", "2015 or earlier")),
            advanced=True,
        ),
        Input("railing", "Railing", "It goes around every open side.", example="trex-transcend-rail"),
        Input(
            "railing_height",
            "Railing height",
            "From the boards to the top of the rail: 36 or 42 in.",
            LENGTH,
            FOOT,
            20 * FOOT,
            default="36 in",
        ),
        Input(
            "railing_post",
            "Railing posts",
            "For a railing with several posts or mounts of its own. Left out, it is the one that reaches least far.",
            blank="The weakest",
        ),
        *WIND_INPUTS,
        *FIXED_INPUTS,
        replace(BASIS, help="A deck is for building, so it is only given on the design basis."),
        UNITS,
    )
}


def asked_of(declared: Mapping[str, Input], existing: object) -> dict[str, Input]:
    """A deck that exists needs less. Its species only rates a wood board, which takes the weakest without it."""
    unneeded = ("species", "board") if existing == "frame-and-boards" else ("species",) if existing else ()
    return {**declared, **{name: replace(declared[name], required=False) for name in unneeded}}


def read_deck(declared: Mapping[str, Input], typed: Mapping[str, object]) -> Job:
    """Reads typed inputs for DECK_INPUTS with its products filled in. Raises InputError with every problem."""
    declared = asked_of(declared, typed.get("existing"))
    job = read_declared(declared, typed, _errors, _FOUND_BY_THE_DECK)
    unused = {
        "railing_height": "railing" not in job,
        "stair_width": "stair_side" not in job,
        "soil_class": (job["attachment"] == "ledger" or "existing" in job) and "soil_class" not in typed,
        "soil_bearing": "existing" in job and "soil_bearing" not in typed,
        "board": job.get("existing") == "frame-and-boards",
    }
    job = {name: value for name, value in job.items() if not unused.get(name)}
    if errors := _conflicts(job):
        raise InputError(errors)
    return job


def as_changed(job: Job) -> Job:
    """A job that was changed after it was read, as reading it afresh would give it. Raises InputError."""
    if job["attachment"] == "freestanding" and "existing" not in job:
        job = {"soil_class": SOIL_CLASS.default} | job
    if errors := _conflicts(job) | _frame_errors(job):
        raise InputError(errors)
    return job


def not_covered(job: Job) -> list[Note]:
    """Why a deck with such a load or shape is not rated."""
    keys = [job[name] for name in ("carries", "shape") if job.get(name) in _NOT_COVERED]
    return [
        Note(f"{key.replace('-', '_')}_not_covered", f"{_NOT_COVERED[key]} {BY_AN_ENGINEER}", "not_rated")
        for key in keys
    ]


def _conflicts(job: Job) -> dict[str, list[str]]:
    """Between inputs that are each sound, with their defaults filled in."""
    is_freestanding, units, problems = job["attachment"] == "freestanding", job["units"], {}
    if is_freestanding and job.get("beam_count") == 1:
        problems["beam_count"] = "A freestanding deck needs two beams or more."
    elif "beam_count" in job and job["depth"] / (job["beam_count"] - is_freestanding) < _CLOSEST_BEAMS:
        problems["beam_count"] = (
            f"So many beams would be less than {write_length(_CLOSEST_BEAMS, units)} apart. Give fewer."
        )
    if is_freestanding:
        problems |= {name: "A freestanding deck has no ledger." for name in job if name.startswith("ledger_")}
        if job.get("cantilever", 0) > job["depth"] / 4:
            problems["cantilever"] = "This is at both ends, and the code allows a sixth of the depth at most."
    if job.get("beam_position") == "flush" and job.get("cantilever"):
        problems["cantilever"] = "Joists cannot run past a flush beam. Leave this out, or choose a dropped beam."
    spans = job.get("post_count", 2) - 1
    if job.get("beam_overhang") and (job["width"] - 2 * job["beam_overhang"]) / spans < CLOSEST_POSTS:
        problems["beam_overhang"] = f"This would leave the posts less than {write_length(CLOSEST_POSTS, units)} apart."
    if job.get("existing") == "frame" and "joist_spacing" not in job:
        problems["joist_spacing"] = "This is required. Measure the widest space between two joists, center to center."
    if job.get("existing") == "frame-and-boards" and "railing" not in job:
        problems["railing"] = "This is required. With the frame and the boards kept, only a railing is left to check."
    return {name: [problem] for name, problem in (problems | _stair_conflicts(job)).items()}


def _stair_conflicts(job: Job) -> dict[str, str]:
    if "stair_side" not in job:
        return {}
    if job["stair_side"] == "back" and job["attachment"] != "freestanding":
        return {"stair_side": "The house is at the back. Choose another side, or a freestanding deck."}
    length, units = side_length(job), job["units"]
    if job["stair_width"] > length or not stair_of(job):
        widest = widest_stair(job)
        if widest < STAIR_INPUTS[2].least:
            return {"stair_side": "This side is too short for a stair. Choose another."}
        return {"stair_width": f"A stair on this side can be up to {write_length(widest, units, 'down')} wide."}
    if job.get("stair_at", 0.0) + job["stair_width"] > length + METRIC_SPACING:
        last = write_length(length - job["stair_width"], units, "down")
        return {"stair_at": f"The stair would run past the deck's corner. It can start up to {last} along this side."}
    return {}


def _errors(job: Job) -> dict[str, list[str]]:
    errors = inputs.snow_errors(job) | wind_errors(job, finds_speed=False)
    if "railing_height" in job and "railing" not in job:
        errors["railing_height"] = ["This is for the railing, and none is chosen. Choose one, or leave this out."]
    for field in STAIR_INPUTS[1:]:
        if field.name in job and "stair_side" not in job:
            errors[field.name] = ["This is for a stair, and none is chosen. Choose its side, or leave this out."]
    if job.get("risk_category") == "I":
        errors["risk_category"] = [NOT_CATEGORY_ONE]
    if job.get("basis") == "published":
        errors["basis"] = ["A deck is for building, so it is only given on the design basis."]
    return errors | _frame_errors(job)


def _frame_errors(job: Job) -> dict[str, list[str]]:
    errors = {}
    if job.get("cantilever") and job.get("depth") and job["cantilever"] > job["depth"] / 2:
        errors["cantilever"] = ["This is more than half of the deck's depth. The code allows a fifth of it at most."]
    if (count := job.get("beam_count")) and count != int(count):
        errors["beam_count"] = ["This must be a whole number, such as 1."]
    if (count := job.get("post_count")) and count != int(count):
        errors["post_count"] = ["This must be a whole number, such as 3."]
    elif count and job.get("width") and job["width"] / (count - 1) < CLOSEST_POSTS:
        closest = write_length(CLOSEST_POSTS, job.get("units") or "us")
        errors["post_count"] = [f"So many posts would be less than {closest} apart. Give fewer."]
    return errors


@unrecorded
def boards_of(name: str, board: Decking, allowable_span: float, angle: float) -> Boards:
    """A catalog board as a deck takes it, with its allowable span under the deck's loads."""
    spacing = board.joist_distance(allowable_span, angle)
    shape = board.width, board.gap, board.thickness or _THICKEST_BOARD
    if not isinstance(board, Board):
        return Boards(name, *shape, angle, spacing, board.tread_spacing, is_wood=True)
    return Boards(
        name, *shape, angle, spacing, board.tread_spacing, False, board.clause, tuple(board.parts_per("joist"))
    )


def brief_of(job: Job, loads: Loads, boards: Boards, railing: Railing | None) -> Brief:
    """The brief that a job describes."""
    fixed = Fixed(
        joist_size=SIZES.get(job.get("joist_size", "")),
        joist_spacing=job.get("joist_spacing"),
        cantilever=job.get("cantilever"),
        beam_size=SIZES.get(job.get("beam_size", "")),
        beam_plies=int(job.get("beam_plies", 0)) or None,
        post_count=int(job.get("post_count", 0)) or None,
        post_size=SIZES.get(job.get("post_size", "")),
        footing_diameter=job.get("footing_diameter"),
        ledger_fastener=FASTENERS.get(job.get("ledger_fastener", "")),
        ledger_spacing=job.get("ledger_spacing"),
        beam_count=int(job.get("beam_count", 0)) or None,
        beam_position=job.get("beam_position"),
        beam_overhang=job.get("beam_overhang"),
    )
    size, species = (job["width"], job["depth"], job["height"]), SPECIES[job["species"]]
    if (wind := deck_wind(job)) and railing and not railing.catches_wind:
        railing = on_balusters(railing, wind, job["width"], job["depth"])
    soil = job["soil_bearing"], job.get("frost_depth", 0.0)
    standing = job.get("attachment") == "freestanding", str(job.get("soil_class", SOIL_CLASS.default))
    return Brief(
        *size, species, loads, *soil, boards, railing, fixed, wind, is_before_2021(job), *standing, stair_of(job)
    )


def typed_choice(choice: Choice) -> dict[str, str]:
    """The inputs that fix a design's lumber."""
    return {
        "joist_size": choice.joist_size.name,
        "joist_spacing": f"{choice.joist_spacing:.10g} in",
        "cantilever": f"{choice.cantilever:.10g} in",
        "beam_size": choice.beam_size.name,
        "beam_plies": str(choice.beam_plies),
        "post_count": str(choice.post_count),
        "post_size": choice.post_size.name,
        "beam_count": str(choice.frame.beam_count),
        "beam_position": "flush" if choice.frame.is_flush else "dropped",
        "beam_overhang": f"{choice.overhang:.10g} in",
    }
