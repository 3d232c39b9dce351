"""What to install, and what to order. The schedule demands every figure that a check relies on."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import cast

from apps.engine.layout.parts import Placed
from apps.engine.model.materials import Material, Part, Role
from apps.engine.model.results import Answer, Instruction
from apps.engine.model.system import post_spacing_words
from apps.engine.quantities.formatting import whole, write_length, write_quantity
from apps.engine.quantities.units import FORCE, LENGTH, STRESS, Units
from apps.engine.systems.fence.checks import slat_reaction
from apps.engine.systems.fence.data import Fence, FenceInputs
from apps.engine.working.recording import unrecorded

_SLAT = Part("fence-slat", Role.INFILL)
_CHANNEL = Part("fence-slat-channel", Role.HARDWARE)
_SCREW = Part("fence-slat-screw", Role.FASTENER)


def loaded_bays(answer: Answer) -> list[Placed]:
    """A layout's bays, or else the one bay that a question is about."""
    assert answer.span and answer.load
    return answer.bays if answer.posts else [Placed(0.0, answer.span, answer.load, None, "")]


def slats_in_a_bay(fence: Fence, job: FenceInputs) -> int:
    """Enough to cover a solid fence, and with gaps, no more than leave the open ratio that the wind was worked for."""
    open_ratio = job.get("open_ratio", 0.0)
    return max(whole(job["height"] * (1 - open_ratio) / fence.slat_width, "down" if open_ratio else "up"), 1)


@unrecorded
def instructions(fence: Fence, answer: Answer) -> list[Instruction]:
    """What to install above the footings, for an answer that passes."""
    job = cast(FenceInputs, answer.job)
    return [
        *_posts(fence, job, answer),
        Instruction("Slats", _slats(fence, job), "slats"),
        Instruction(*_slat_supports(fence, job, answer), "slat_supports"),
        Instruction("Screws", _screws(fence, job["units"]), "screws"),
    ]


def _posts(fence: Fence, job: FenceInputs, answer: Answer) -> Iterator[Instruction]:
    height = write_length(job["height"], job["units"])
    has_corners = any(post.is_corner for post in answer.posts) or len(fence.posts(job)) > 1
    post = fence.line_post if answer.posts else fence.post(job)
    text = (
        f"{post.name}, {post_spacing_words(answer)}. Each is one piece, with no welds or splices, and stands no more "
        f"than {height} above its footing. Coat the part that is set in concrete."
    )
    yield Instruction("Posts", text, "posts")
    if has_corners and fence.corner_post.name != post.name:
        yield Instruction("Corner posts", f"{fence.corner_post.name}.", "corner_posts")


def _slats(fence: Fence, job: FenceInputs) -> str:
    count, open_ratio = slats_in_a_bay(fence, job), job.get("open_ratio", 0.0)
    text = f"{fence.slat.name}, in one piece from post to post."
    if open_ratio:
        text += f" Space no more than {count} evenly in a bay, so that it is at least {open_ratio * 100:.3g}% open."
    return text


def _slat_supports(fence: Fence, job: FenceInputs, answer: Answer) -> tuple[str, str]:
    units, screw = job["units"], fence.screw
    metal = (
        f"The screws must go into aluminum at least {write_quantity(screw.support_thickness, LENGTH, units, 'up')} "
        f"thick, with a yield strength of {write_quantity(screw.support_yield_strength, STRESS, units, 'up')} or more."
    )
    if not fence.slat_channel:
        return "Slat supports", f"Each end of a slat sits in a slot of the post, or in a channel fixed to it. {metal}"
    loads = {(bay.width, bay.wind) for bay in loaded_bays(answer)}
    most = max((slat_reaction(fence, *load) for load in loads), default=0.0)
    return (
        "Slat channels",
        f"{fence.slat_channel}, for the full height on each face of a post that has a bay. {metal} The source does not "
        f"check the channel's fixing to the post, which must hold {write_quantity(most, FORCE, units, 'up', 3)} (ASD) "
        "at each slat.",
    )


def _screws(fence: Fence, units: Units) -> str:
    screw = fence.screw
    # The ADM's bearing strength takes two diameters to the edge.
    edge = write_length(max(screw.edge_distance or 0.0, 2 * screw.diameter), units, "up")
    return (
        f"{screw.per_slat_end:g} at each end of every slat: {screw.name}, "
        f"{write_quantity(screw.diameter, LENGTH, units, 'up')} or more in diameter, with an ultimate shear strength "
        f"of {write_quantity(screw.ultimate_shear, FORCE, units, 'up')} or more. Keep each {edge} or more from the "
        "slat's end and edges, and drive it at least three threads through the support."
    )


def bay_materials(fence: Fence, job: FenceInputs, bays: Sequence[float]) -> list[Material]:
    """The channels, the slats by the length to cut them to, and the screws."""
    slats, channels = slats_in_a_bay(fence, job), []
    if fence.slat_channel:
        channel = _CHANNEL.row(f"Slat channel: {fence.slat_channel}", 2 * len(bays), job["height"])
        channels = [channel.described(size=fence.slat_channel)]
        item, less = f"Slat: {fence.slat.name}, measured between the posts' faces", 2 * fence.line_post.extreme_fibre
    else:
        # The source does not say how deep a post's slots are.
        item, less = f"Slat: {fence.slat.name}, to be trimmed to fit the posts' slots", 0.0
    widths = sorted(Counter(bays).items(), reverse=True)
    screws = _SCREW.row(f"Screw: {fence.screw.name}", whole(2 * fence.screw.per_slat_end, "up") * slats * len(bays))
    cut = (_SLAT.row(item, slats * count, width - less).described(size=fence.slat.name) for width, count in widths)
    return [*channels, *cut, screws.described(size=fence.screw.name)]
