"""What to build, and what to order."""

from collections import Counter
from collections.abc import Iterator, Sequence

from apps.engine.decks import stock
from apps.engine.framing import guard_posts, lumber, requirements
from apps.engine.model.materials import Material, Part, Role
from apps.engine.model.results import Answer, Instruction
from apps.engine.model.system import post_spacing_words
from apps.engine.quantities.formatting import whole, write_length, write_quantity
from apps.engine.quantities.units import FORCE, Units
from apps.engine.standards.ibc import GUARD_POINT_LOAD
from apps.engine.systems.guardrail import openings, post_fixing
from apps.engine.systems.wood_rail import data
from apps.engine.systems.wood_rail.data import BALUSTER_SCREW, CAP, POST, RAIL, SCREW, WoodGuard

_POST = Part("wood-rail-post", Role.POST)
_CAP = Part("wood-rail-cap", Role.RAIL)
_RAIL = Part("wood-rail-rail", Role.RAIL)
_BALUSTER = Part("wood-rail-baluster", Role.INFILL)
_SCREW = Part("wood-rail-screw", Role.FASTENER)
_BALUSTER_SCREW = Part("wood-rail-baluster-screw", Role.FASTENER)
_ANGLE = Part("wood-rail-corner-angle", Role.HARDWARE)

_POST_WORDS = f"{POST} treated {lumber.any_of([guard_posts.POST_SPECIES])}, No. 2 or better"
_DEEPEST_JOIST = lumber.JOIST_SIZES[-1].depth
_SCREW_EDGE = 0.75


def _angle_rating(units: Units) -> str:
    return write_quantity(requirements.catalog_rating(GUARD_POINT_LOAD), FORCE, units, "up")


def installation(guard: WoodGuard, answer: Answer, height: float) -> list[Instruction]:
    units = answer.job["units"]

    def length(value: float) -> str:
        return write_length(value, units)

    posts = (
        f"{_POST_WORDS}, {post_spacing_words(answer)}. Cut them off {length(height - CAP.thickness)} above the boards, "
        f"so that the cap's top is at {length(height)}. Their top bolts are no more than "
        f"{length(data.THICKEST_BOARD + guard_posts.EDGE_DISTANCE)} below the walking surface."
    )
    wood = f"The cap, the rails and the balusters are treated {lumber.any_of(guard.woods)}, No. 2 or better."
    rails = (
        f"Set two {RAIL}s on edge against the posts' inner faces: one level with their tops, and one "
        f"{length(data.GAP_BELOW)} clear of the boards. Join a rail only on a post's center. Drive two {SCREW.name} "
        "screws through it at every post, and two through each end at a joint."
    )
    cap = (
        f"Lay a {CAP} flat, so that it covers the posts and the top rail. Join it only on a post's center, and miter "
        f"it at a corner. Drive two {SCREW.name} screws into every post, and two through each end at a joint. Those "
        "are in end grain and cannot hold it down, so also screw it to the top rail with one beside each post and "
        f"one every {length(data.CAP_SCREW_SPACING)} between."
    )
    corners = (
        "Only one side's rails can reach a corner post's inner face. Screw those to the post, and butt the other "
        f"side's against them. Join each pair with a framing angle that has a catalog rating of {_angle_rating(units)} "
        "in every direction. Never screw into a rail's end instead."
    )
    balusters = (
        f"Stand 2x2s on the rails' outer faces, tight under the cap, with no more than "
        f"{write_length(data.BALUSTER_GAP, units, 'down')} clear between them or beside a post. "
        f"Drive one {BALUSTER_SCREW.name} screw through each into the middle of each rail."
    )
    screws = (
        f"Use wood screws that are made for treated wood: {SCREW.name} by {length(data.SCREW_LENGTH)}, and "
        f"{BALUSTER_SCREW.name} by {length(data.BALUSTER_SCREW_LENGTH)}, with full-size round heads. Trim-head screws "
        f"will not do. Drill a pilot hole for each, {length(_SCREW_EDGE)} or more from any edge or end."
    )
    return [
        Instruction("Posts", posts, "posts"),
        post_fixing(answer.reactions, units),
        Instruction("Lumber", wood, "lumber"),
        Instruction("Rails", rails, "rails"),
        Instruction("Cap", cap, "cap"),
        Instruction("Corners", corners, "corners"),
        Instruction("Balusters", balusters, "balusters"),
        Instruction("Screws", screws, "screws"),
        openings(units),
    ]


def post_materials(
    title: str, count: int, height: float, units: Units, *, at_corner: bool, woods: Sequence[lumber.Species] = ()
) -> list[Material]:
    """Each post is long enough for any joist."""
    length = height - CAP.thickness + data.THICKEST_BOARD + _DEEPEST_JOIST
    angles = _ANGLE.row(f"Framing angle for a rail at a corner, rated for {_angle_rating(units)}", 2 * count)
    ratings = (requirements.catalog_rating(GUARD_POINT_LOAD),) * 3
    posts = _POST.row(f"{title}: {_POST_WORDS}", count, length)
    return [
        posts.described(size=POST.name, species=(guard_posts.POST_SPECIES.key,)),
        *([angles.described(species=tuple(each.key for each in woods), ratings=ratings)] if at_corner else []),
    ]


def bay_materials(guard: WoodGuard, height: float, bays: Sequence[float]) -> Iterator[Material]:
    """As if the cap and the rails were joined at every post, with enough over for an end or a miter."""
    wood, species = f"treated {lumber.any_of(guard.woods)}", tuple(each.key for each in guard.woods)
    for part, name, size, each_bay in ((_CAP, "Guard cap", CAP, 1), (_RAIL, "Guard rail", RAIL, 2)):
        for width, count in sorted(Counter(bays).items()):
            bought, sticks = stock.to_buy(width + CAP.depth, each_bay * count)
            row = part.row(f"{name}: {size}, {wood}", sticks, bought)
            yield row.described(pieces=each_bay * count, length=width + CAP.depth, size=size.name, species=species)
    balusters = sum(map(data.baluster_count, bays))
    row = _BALUSTER.row(f"Baluster: 2x2, {wood}", balusters, data.baluster_length(height))
    yield row.described(size="2x2", species=species)
    # The cap and both rails have two ends in each bay.
    at_posts, along = (
        6 * data.END_SCREWS * len(bays),
        sum(whole(bay / data.CAP_SCREW_SPACING, "up") + 1 for bay in bays),
    )
    row = _SCREW.row(f"Wood screw, {SCREW.name}, for the guard's cap and rails", at_posts + along, data.SCREW_LENGTH)
    yield row.described(size=SCREW.name)
    yield _BALUSTER_SCREW.row(
        f"Wood screw, {BALUSTER_SCREW.name}, for the balusters", 2 * balusters, data.BALUSTER_SCREW_LENGTH
    ).described(size=BALUSTER_SCREW.name)
