"""What to build between a wood fence's posts, and what to order."""

from collections import Counter
from collections.abc import Iterator, Sequence

from apps.engine.framing import lumber, requirements
from apps.engine.model.inputs import Job
from apps.engine.model.materials import NEAR_THE_GROUND, Material, Part, Role
from apps.engine.model.results import Answer, Instruction
from apps.engine.quantities.formatting import write_length, write_quantity
from apps.engine.quantities.units import FORCE, PRESSURE
from apps.engine.systems.fence.schedule import loaded_bays
from apps.engine.systems.wood_fence import checks, data
from apps.engine.systems.wood_fence.data import PICKET_SCREW, POSTS, SCREW, rails_for, species_of
from apps.engine.working.recording import unrecorded

_RAIL = Part("wood-fence-rail", Role.RAIL)
_PICKET = Part("wood-fence-picket", Role.INFILL)
_SCREW = Part("wood-fence-rail-screw", Role.FASTENER)
_PICKET_SCREW = Part("wood-fence-picket-screw", Role.FASTENER)
_BRACKET = Part("wood-fence-pipe-bracket", Role.HARDWARE)
_PIPE_CAP = Part("wood-fence-pipe-cap", Role.HARDWARE)
_SCREW_EDGE = 0.75
_IN_WORDS = {2: "two", 3: "three", 4: "four"}  # A numeral would run into the size that follows it.


def wood_words(job: Job) -> str:
    return lumber.any_of([species_of(job)])


@unrecorded
def _bracket_load(answer: Answer) -> float:
    loads = {(bay.height or answer.job["height"], bay.width, bay.wind) for bay in loaded_bays(answer)}
    return max((checks.end_load(answer.job | {"height": h}, width, wind) for h, width, wind in loads), default=0.0)


def instructions(answer: Answer) -> Iterator[Instruction]:
    """All but the posts' sizes and their footings."""
    job, units = answer.job, answer.job["units"]
    sizes = {post.size for post in answer.posts} or {job["post_size"]}

    def length(value: float) -> str:
        return write_length(value, units)

    has_wood_posts = bool(sizes & POSTS.keys())
    text = f"The {'posts and ' if has_wood_posts else ''}rails are {wood_words(job)}, No. 2 or better."
    if has_wood_posts:
        text += " Wood posts are treated to use category 4B, for ground contact. Never notch them."
    if "4x6" in sizes:
        text += " Turn a 4x6 so that its long side runs across the fence. At a corner or a gate, either way will do."
    yield Instruction("Lumber", text, "lumber")
    if answer.posts and not answer.bays:
        return
    rails = (
        f"Set {_IN_WORDS[rails_for(job['height']).number]} {job['rail_size']}s on edge against the posts' faces, "
        f"evenly spaced, with the outer ones centered {length(data.RAIL_INSET)} from the pickets' ends. Cut each to "
        "one bay, and butt them on the post's center. A rail that ran on past a post would overload it."
    )
    yield Instruction("Rails", rails, "rails")
    if has_wood_posts:
        screws = (
            f"Drive {_IN_WORDS[data.END_SCREWS]} {SCREW.name} by {length(data.SCREW_LENGTH)} wood screws through each "
            f"end of a rail into a wood post, in pilot holes {length(_SCREW_EDGE)} or more from any edge or end. "
            "They are made for treated wood, are threaded for all of their length in the post, and have full-size "
            "round heads. Never use nails, which lose their hold once the wood is wet."
        )
        yield Instruction("Screws", screws, "screws")
    holding = {post.size for post in answer.posts if job["height"] in post.bay_heights} or sizes
    if holding - POSTS.keys():
        brackets = (
            "On a pipe, fix each end of a rail with a steel bracket. With its own screws in wet wood, it must hold "
            f"{write_quantity(_bracket_load(answer), FORCE, units, 'up', 3)} (ASD) for each rail end, in any direction."
        )
        yield Instruction("Brackets", brackets, "brackets")
    weight, open_ratio = write_quantity(data.PICKET_WEIGHT, PRESSURE, units), job.get("open_ratio", 0.0)
    pickets = (
        f"Stand 1x6 pickets upright, weighing no more than {weight} and reaching no higher than "
        f"{length(job['height'])}. Drive {_IN_WORDS[data.PICKET_SCREWS]} {PICKET_SCREW.name} screws through each "
        "into every rail."
    )
    if open_ratio:
        gap = write_length(data.PICKET_WIDTH * open_ratio / (1 - open_ratio), units, "up")
        pickets += f" Put them on one side only, with gaps of {gap} or more."
    yield Instruction("Pickets", pickets, "pickets")


def bay_materials(job: Job, bays: Sequence[float]) -> Iterator[Material]:
    """The rails by the length to cut them to, and the pickets."""
    rails, name = rails_for(job["height"]).number, f"Rail: {job['rail_size']} treated {wood_words(job)}"
    is_low = data.RAIL_INSET - data.RAILS[job["rail_size"]].depth / 2 < NEAR_THE_GROUND
    for width, count in sorted(Counter(bays).items(), reverse=True):
        row = _RAIL.row(name, rails * count, width)
        yield row.described(size=job["rail_size"], species=(job["species"],), ground="near" if is_low else "clear")
    pickets = sum(data.picket_count(job, bay) for bay in bays)
    yield _PICKET.row("Picket: 1x6", pickets, job["height"]).described(size="1x6")
    screws = data.PICKET_SCREWS * rails * pickets
    row = _PICKET_SCREW.row(f"Wood screw, {PICKET_SCREW.name}, for the pickets", screws, data.PICKET_SCREW_LENGTH)
    yield row.described(size=PICKET_SCREW.name)


def fittings(answer: Answer) -> Iterator[Material]:
    """What holds the rails to each post."""
    on_pipe = any(post.size not in POSTS for post in answer.posts)
    ratings = (requirements.catalog_rating(_bracket_load(answer)) if on_pipe else 0.0,) * 3
    for (size, heights), count in Counter((post.size, post.bay_heights) for post in answer.posts).items():
        ends = count * sum(rails_for(height).number for height in heights)
        if size in POSTS:
            row = _SCREW.row(f"Wood screw, {SCREW.name}, for the rails", data.END_SCREWS * ends, data.SCREW_LENGTH)
            yield row.described(size=SCREW.name)
        else:
            yield _BRACKET.row(f"Bracket for one rail end, on a {size} in pipe, with its screws", ends).described(
                size=f"{size} in", species=(answer.job["species"],), ratings=ratings
            )
            yield _PIPE_CAP.row(f"Cap, for a {size} in pipe", count).described(size=f"{size} in")
