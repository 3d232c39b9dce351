"""The guard posts' connections to the frame: their checks, hardware, fasteners and schedule."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from apps.engine.decks import guard_blocks
from apps.engine.decks.brief import HOUSE_POST_GAP, RIM, Brief, Railing
from apps.engine.decks.guard_blocks import HOLD_DOWN
from apps.engine.decks.hardware import Hardware
from apps.engine.decks.prying import Pryings
from apps.engine.decks.results import CheckedMember, Connector, Deck, DeckGuard, DeckJoists
from apps.engine.framing import guard_posts, requirements, spans
from apps.engine.framing.guard_posts import CORNER_EDGE_DISTANCE, CORNER_WASHER, EDGE_DISTANCE, GuardPost
from apps.engine.framing.lumber import SIZES, Size
from apps.engine.model.loads import Loads
from apps.engine.model.materials import Material, Part, Role
from apps.engine.model.results import CheckResult, Instruction
from apps.engine.quantities.formatting import whole, write_length, write_quantity
from apps.engine.quantities.units import FORCE, Force, Length, Units
from apps.engine.standards.ibc import GUARD_POINT_LOAD
from apps.engine.standards.irc2021 import IRC
from apps.engine.working.recording import formula, say

SHALLOWEST_WITH_GUARD = SIZES["2x8"]
GUARD_LOAD = Loads(guard=GUARD_POINT_LOAD)
_BETWEEN_POSTS = " Midway between the posts, put a plain block in each of those two spaces."

_HOLD_DOWN = Part("deck-guard-post-hold-down", Role.HARDWARE)
_BLOCK_HANGER = Hardware("deck-guard-block-hanger", download=1500, uplift=1500)
_STRAP = Hardware("deck-guard-block-strap", lateral=2500)
_RIM_ANGLE = Hardware("deck-guard-rim-angle", download=1500, uplift=1500)
_MOUNTING = Part("deck-guard-post-mounting-block", Role.FRAMING, "set")
_BOLT = Part("deck-guard-post-bolt", Role.FASTENER)
_ROD = Part("deck-guard-post-rod", Role.FASTENER)
_WASHER = Part("deck-guard-post-washer", Role.FASTENER)


@formula("T", "Statics")
def strap_tension(*, P: Force, V: Force, s: Length, d: Length) -> Force:
    """Tension in a strap, which carries the blocks' moment past the second joist."""
    return P + V * s / d


def guard_post_of(brief: Brief, size: Size) -> GuardPost | None:
    """The most heavily loaded guard post, on joists of this size."""
    if not (railing := brief.railing) or railing.own_posts:
        return None
    wind = railing.post_wind if railing.bolts_take_wind else None
    return GuardPost(brief.species, size, brief.boards.thickness, railing.height, wind, railing.plies)


def joist_checks(brief: Brief, size: Size, places: Sequence[float]) -> Iterator[CheckResult]:
    """What a guard asks of the joists' depth and spacing."""
    if brief.needs_guard or brief.railing:
        least, title = SHALLOWEST_WITH_GUARD.depth, "Depth to hold a guard post"
        yield spans.at_most("guard_depth", title, f"{IRC} R507.10", least, size.depth)
    if brief.railing and not brief.railing.own_posts:
        room = min(edge.hold_down.size for edge in guard_blocks.edges(places))
        yield spans.at_most("hold_down_room", "Room for a side post's hold-down", "Geometry", HOLD_DOWN, room)


def check_guard(brief: Brief, size: Size) -> tuple[DeckGuard, CheckedMember] | None:
    """The guard posts' connection to joists of this size, or None with no wood posts."""
    if not (brief.railing and (post := guard_post_of(brief, size))):
        return None
    say("Guard posts", "heading", guard_posts.CLAUSE)
    member = CheckedMember("guard_posts", "Guard posts", post.checks(GUARD_LOAD))
    described = DeckGuard(
        guard_posts.SIZE,
        post.height,
        guard_posts.BOLT,
        (EDGE_DISTANCE, size.depth - EDGE_DISTANCE),
        2 if brief.posts_pushed_inward else 1,
        post.tension(GUARD_LOAD),
        post.hold_down_rating(GUARD_LOAD),
        post.washer(GUARD_LOAD),
        post.is_tested(GUARD_LOAD),
    )
    return described, member


def connectors(brief: Brief, joists: DeckJoists, guard: DeckGuard | None, pried: Pryings) -> list[Connector]:
    """The hold-downs, and all that carries a side or corner post's couple into the joists."""
    assert brief.railing
    say("Blocks at a side post", "subheading", "Judgment")
    posts, blocks = brief.railing.posts, _blocks(brief, joists)
    sides, corners = (sum(post.place == place for post in posts) for place in ("side", "corner"))
    couple, force = max(pried.guard.couple, pried.wind.couple), max(pried.guard.force, pried.wind.force)
    second = max(edge.second.size for edge in guard_blocks.edges(joists.positions)) + joists.size.thickness
    strap = strap_tension(P=force, V=couple, s=second, d=joists.size.depth)
    size = f"{'doubled ' if brief.railing.plies > 1 else ''}{joists.size}"
    hanger = _BLOCK_HANGER.fitting(size)
    return [
        *([_hold_down(guard, brief.railing.connections)] if guard else []),
        hanger.carrying(f"Concealed-flange hanger for a {size} guard block", 2 * blocks, couple, couple),
        _STRAP.carrying("Strap across a side post's blocks", 2 * sides, lateral=strap),
        _RIM_ANGLE.carrying("Framing angle from the rim to a joist, at a corner post", 2 * corners, couple, couple),
    ]


def _hold_down(guard: DeckGuard, connections: int) -> Connector:
    tension = requirements.rating(guard.tension or 0.0)
    hold_down = Connector("Guard post hold-down", guard.hold_downs * connections, lateral=tension, part=_HOLD_DOWN)
    return replace(hold_down, tested_rating=guard.rating) if guard.is_tested else hold_down


def _blocks(brief: Brief, joists: DeckJoists) -> int:
    """Those that hang between joists, which leaves out any against a rim."""
    found = (piece.y for piece in guard_blocks.pieces(brief, joists) if piece.grain == "x")
    return sum(y.start > brief.rim and y.end < brief.depth - brief.rim for y in found)


def fasteners(deck: Deck, units: Units) -> Iterator[Material]:
    """Two bolts for each connection. Where a hold-down is in the second space, a rod takes a bolt's place."""
    railing, guard, width = deck.brief.railing, deck.guard, deck.brief.width
    if railing and railing.own_posts:
        yield _MOUNTING.row("Blocking under a railing post, as its mounting calls for", len(railing.posts))
    if not (railing and guard):
        return
    bolts, corners = 2 * railing.connections, railing.connections - len(railing.posts)
    for edge in guard_blocks.edges(deck.joists.positions):
        if edge.hold_down == edge.second:
            reach = min(edge.second.start, width - edge.second.end) + 3
            count = len(guard_blocks.at_posts(deck.brief, edge.is_left)) * guard.hold_downs
            bolts -= count
            yield _ROD.row("Guard post threaded rod, 1/2 in, with two nuts", count, float(whole(reach, "up")))
    through = guard.size.thickness + max(deck.brief.rim, railing.plies * RIM)
    length = 2.0 * whole((through + 2.5) / 2, "up")
    yield _BOLT.row("Guard post bolt, 1/2 in, with a nut", bolts, length).described(size="1/2 in")
    for side, count in ((guard.washer, len(railing.posts)), (min(guard.washer, CORNER_WASHER), corners)):
        washers = _WASHER.row(f"Guard post plate washer, {_plate(side, units)}", 4 * count)
        yield washers.described(size=f"{side:g} in square")


def _plate(side: float, units: Units) -> str:
    return (
        f"{write_length(side, units, 'up')} square and {write_length(guard_posts.WASHER_THICKNESS, units, 'up')} thick"
    )


def _under_own_posts(deck: Deck, railing: Railing, units: Units) -> list[Instruction]:
    """The frame takes the posts' load as it does a wood post's. What fixes them to it is the railing's to say."""
    doubled = "doubled " if railing.plies > 1 else ""
    posts = (
        f"Use the railing's own posts, where the plan shows them. Fix each to a {doubled}joist, or to the blocks "
        "at a side, through solid blocking, for the load that is given for its attachment. Never rely on the boards or "
        "the rim alone. The plan stands them inside the rim. If they mount on its outside, set them out again, no "
        "farther apart than the plan has them."
    )
    if wind := railing.post_wind:  # A railing that rates no wind states none.
        force, height = write_quantity(wind.force, FORCE, units, "up"), write_length(wind.height, units, "up")
        posts += f" Apart from the guard load, it must hold {force} of wind (ASD), acting {height} above the boards."
    sides = (
        f"At each post, put {doubled}full-depth blocking in the first two joist spaces in from the edge, with a hanger "
        "at both ends of each block. Run one strap along the top of both blocks and one along their bottom. Turn the "
        "straps around the far joist, and nail every hole. Face-screw the deck board beside the post to every joist."
    )
    if guard_blocks.between_posts(deck.brief):
        sides += _BETWEEN_POSTS
    corners = "With framing angles, join the rim to the outer joist and to the one that is two spaces in."
    return [
        Instruction("Guard posts", posts, "guard_posts"),
        Instruction("Side guard posts", sides, "side_guard_posts"),
        Instruction("Corner guard posts", corners, "corner_guard_posts"),
    ]


def schedule(deck: Deck, units: Units) -> list[Instruction]:
    railing, guard = deck.brief.railing, deck.guard
    if not (railing and guard):
        return _under_own_posts(deck, railing, units) if railing else []
    edge, nearer, gap = (write_length(each, units) for each in (EDGE_DISTANCE, CORNER_EDGE_DISTANCE, HOUSE_POST_GAP))
    rating, tension = (
        write_quantity(each or 0.0, FORCE, units, "up", 5) for each in (guard.rating, whole(guard.tension or 0, "up"))
    )
    doubled, is_doubled = "doubled " if railing.plies > 1 else "", guard_blocks.doubles_the_rim(deck.brief)
    tested = (
        " That rating is the one that passed Virginia Tech's test of a post on the front." if guard.is_tested else ""
    )
    ends = "front and the back" if deck.brief.is_freestanding else "front"
    posts = (
        f"{guard.size} treated southern pine, No. 2 or better, not notched, inside the rim. Use two 1/2 in "
        f"through-bolts, {edge} from the joist's top and bottom, and drill them in line with the hold-down's hole. "
        f"Give each bolt two plate washers, {_plate(guard.washer, units)}. On "
        f"{'each bolt' if guard.hold_downs > 1 else 'the top bolt'}, put a hold-down with a catalog rating of "
        f"{rating}. By calculation, its tension is {tension}.{tested} On the {ends}, fix the hold-down to a "
        f"{doubled}joist that is tight against the post. Never rely on bolts or lag screws in the rim alone."
    )
    sides = (
        f"Fix the hold-down to {doubled}full-depth blocking that is tight against the post. Block the first two joist "
        "spaces in from the edge, with a hanger at both ends of each block. Run one strap along the top of both blocks "
        "and one along their bottom. Turn the straps around the far joist, and nail every hole. Face-screw the deck "
        "board beside the post to every joist."
    )
    if not deck.brief.is_freestanding:
        sides += f" Set the post at the house {gap} clear of the {deck.supports[0].noun}."
    if deck.brief.frame.is_flush:
        posts += " The flush beam serves as the rim, and the bolts go through all of its plies."
    if deck.stair:
        posts += " One post stands on each side of the stair, where the plan shows it."
    if guard_blocks.between_posts(deck.brief):
        sides += _BETWEEN_POSTS
    if any(each.hold_down == each.second for each in guard_blocks.edges(deck.joists.positions)):
        sides += " Where the first space has no room for a hold-down, put it in the second, with a threaded rod."
    smaller = f", with washers {_plate(CORNER_WASHER, units)}" if guard.washer > CORNER_WASHER else ""
    backed = ", with its screws through a full-depth block and into the rim" if is_doubled else ""
    corners = (
        "Bolt the post both ways. One pair of bolts goes through the rim, to a hold-down on the outer joist. The other "
        f"goes through that joist, to a hold-down on the rim{backed}. Put that pair {nearer} from the top and bottom "
        f"to clear the first{smaller}. With framing angles, join the rim to the outer joist and to the one that is two "
        "spaces in."
    )
    return [
        Instruction("Guard posts", posts, "guard_posts"),
        Instruction("Side guard posts", sides, "side_guard_posts"),
        Instruction("Corner guard posts", corners, "corner_guard_posts"),
    ]
