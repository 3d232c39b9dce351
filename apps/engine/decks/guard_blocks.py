"""Where a guard post's blocks and hold-downs go in the frame."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from apps.engine.decks.brief import RIM, Brief, RailPost
from apps.engine.decks.joist_layout import block, spaces
from apps.engine.decks.results import DeckJoists
from apps.engine.decks.solids import GUARD_POST, Extent, Piece, around, over, under
from apps.engine.framing import guard_posts
from apps.engine.quantities.tolerances import TINY_LENGTH

HOLD_DOWN = 7.0  # A usual length, since hardware is scheduled by load and not by model.
_ROOM_FOR_A_PAD = 20.0  # Between two posts' centers, with the blocks of both.
_POST = guard_posts.SIZE.thickness


class Edge(NamedTuple):
    """The first two spaces in from one side of the deck. The side posts stand in the first."""

    first: Extent
    second: Extent

    @property
    def is_left(self) -> bool:
        return self.first < self.second

    @property
    def behind_post(self) -> Extent:
        """What a post leaves of the first space."""
        start, end = self.first
        return Extent(start + _POST, end) if self.is_left else Extent(start, end - _POST)

    @property
    def hold_down(self) -> Extent:
        """The room for a hold-down: right behind the post, or else in the second space, on a longer rod."""
        fits = self.behind_post.size + TINY_LENGTH >= HOLD_DOWN
        return self.behind_post if fits else max(self.behind_post, self.second, key=lambda room: room.size)


def edges(places: Sequence[float]) -> tuple[Edge, Edge]:
    """The left and the right."""
    between = spaces(places)
    return Edge(between[0], between[1]), Edge(between[-1], between[-2])


def pieces(brief: Brief, joists: DeckJoists) -> tuple[Piece, ...]:
    """The posts, and each one's blocks. On a narrow deck, two posts may share a block."""
    return _remembered(brief, replace(joists, bracing=None, sways=())) if brief.railing else ()


@lru_cache(maxsize=8)
def _remembered(brief: Brief, joists: DeckJoists) -> tuple[Piece, ...]:
    return tuple(_pieces(brief, joists))


def _pieces(brief: Brief, joists: DeckJoists) -> Iterator[Piece]:
    if not (railing := brief.railing):
        return
    z, (left, right) = Extent(joists.top - joists.size.depth, brief.height + railing.height), edges(joists.positions)
    item, blocks = f"{guard_posts.SIZE} guard post, of treated southern pine", []
    if railing.own_posts:
        item, z = "Railing post", Extent(brief.height, z.end)
    for post in railing.posts:
        upright = Piece(GUARD_POST, item, around(post.x, _POST), around(post.y, _POST), z, "z", for_guard=True)
        yield upright._replace(size=guard_posts.SIZE.name, species=guard_posts.POST_SPECIES.key)
        edge = left if post.x < brief.width / 2 else right
        if post.place == "side":
            blocks += [(space, _beside(brief, post)) for space in edge]
        elif post.place == "corner" and doubles_the_rim(brief):
            blocks.append((edge.hold_down, _inside_the_rim(brief, post, RIM)))
    yield from (block(joists, *place, for_guard=True) for place in dict.fromkeys(blocks))


def doubles_the_rim(brief: Brief) -> bool:
    """Whether a corner post's hold-down needs a block behind the rim."""
    return bool(brief.railing and brief.railing.plies * RIM > brief.rim)


def _inside_the_rim(brief: Brief, post: RailPost, size: float, past: float = 0.0) -> Extent:
    """At the front or the back, whichever the post is on."""
    inset = brief.rim + past
    return under(brief.depth - inset, size) if 2 * post.y > brief.depth else over(inset, size)


def _beside(brief: Brief, post: RailPost) -> Extent:
    """A side post's blocks are on the house's side of it, except at the house or close behind another post."""
    assert brief.railing
    thickness, behind = brief.railing.plies * RIM, [y for y in at_posts(brief, 2 * post.x < brief.width) if y < post.y]
    is_crowded = not behind or post.y - behind[-1] < _ROOM_FOR_A_PAD
    has_room = brief.depth - post.y > _ROOM_FOR_A_PAD or not behind
    return over(post.y + _POST / 2, thickness) if is_crowded and has_room else under(post.y - _POST / 2, thickness)


def at_posts(brief: Brief, is_left: bool) -> list[float]:
    """The y of each post along one side, with its corners."""
    posts = (post for post in (brief.railing.posts if brief.railing else ()) if post.place in ("side", "corner"))
    return sorted(post.y for post in posts if (2 * post.x < brief.width) == is_left)


def between_posts(brief: Brief, is_left: bool = True) -> list[float]:
    """The y of blocks that keep a side's third joist from buckling, where wind on the posts lifts it."""
    if not ((railing := brief.railing) and railing.post_wind and railing.bolts_take_wind):
        return []
    return [(near + far) / 2 for near, far in pairwise(at_posts(brief, is_left))]


def in_the_way(brief: Brief, joists: DeckJoists) -> list[tuple[Extent, Extent]]:
    """The x and y of all that the guard takes up between the joists, with the room for its hold-downs."""
    if not brief.railing:
        return []
    found, (left, right) = [(piece.x, piece.y) for piece in pieces(brief, joists)], edges(joists.positions)
    for post in brief.railing.posts:
        if post.place != "side":
            found.append((around(post.x, _POST), _inside_the_rim(brief, post, HOLD_DOWN, _POST)))
        if post.place in ("side", "corner"):
            y = around(post.y, _POST) if post.place == "side" else _inside_the_rim(brief, post, 2 * RIM)
            found.append(((right if post.x > brief.width / 2 else left).hold_down, y))
    return found
