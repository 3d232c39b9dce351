"""A deck set out in space, once. Its drawings and its materials list both read these solids."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from apps.engine.decks import stock
from apps.engine.decks.brief import RIM
from apps.engine.decks.results import Deck, DeckJoists
from apps.engine.model.materials import Material, Part, Role
from apps.engine.quantities.tolerances import TINY_LENGTH

JOIST = Part("deck-joist", Role.FRAMING)
RIM_JOIST = Part("deck-rim", Role.FRAMING)
BLOCKING = Part("deck-blocking", Role.FRAMING)
GUARD_POST = Part("deck-guard-post", Role.POST)
BOARDS = Part("deck-board", Role.INFILL)
PAD = Part("deck-footing", Role.CONCRETE)
PIER = Part("deck-pier-form", Role.CONCRETE)
_NAIL = Part("deck-nail", Role.FASTENER)

HOLD_DOWN = 7.0  # A usual length, since hardware is scheduled by load and not by model.


class Extent(NamedTuple):
    """Where a piece starts and ends along one axis."""

    start: float
    end: float

    @property
    def size(self) -> float:
        return round(self.end - self.start, 9)

    @property
    def center(self) -> float:
        return (self.start + self.end) / 2

    def overlaps(self, other: "Extent") -> bool:
        return self.start + TINY_LENGTH < other.end and other.start + TINY_LENGTH < self.end


class Piece(NamedTuple):
    """A box, or for concrete the upright cylinder inside it. The boards are one slab, cut around the guard posts."""

    part: Part
    item: str  # Its words in the materials list, if it is lumber.
    x: Extent
    y: Extent
    z: Extent
    grain: Literal["x", "y", "z"]
    plies: int = 1  # How many like boards, side by side, fill the box.
    for_guard: bool = False

    @property
    def length(self) -> float:
        return {"x": self.x, "y": self.y, "z": self.z}[self.grain].size


def around(center: float, size: float) -> Extent:
    return Extent(center - size / 2, center + size / 2)


def under(top: float, depth: float) -> Extent:
    return Extent(top - depth, top)


def lengths(width: float, joints: Sequence[float]) -> list[Extent]:
    """The x of each board of a member that runs the whole width."""
    return [Extent(*ends) for ends in pairwise((0.0, *joints, width))]


def spaces(joists: DeckJoists) -> list[Extent]:
    """The x of each clear space between two joists."""
    return [Extent(left + RIM / 2, right - RIM / 2) for left, right in pairwise(joists.positions)]


def block(joists: DeckJoists, space: Extent, y: float, *, for_guard: bool = False) -> Piece:
    """A full-depth block between two joists."""
    level = under(joists.top, joists.size.depth)
    return Piece(BLOCKING, f"{joists.size} for blocking", space, around(y, RIM), level, "x", 1, for_guard)


def nails(count: int) -> Material:
    return _NAIL.row("Nail, 10d, for the beam's plies and the blocking", count, 3.0)


def set_out(deck: Deck) -> list[Piece]:
    """Every piece of lumber and concrete, and last the boards."""
    brief, joists, size = deck.brief, deck.joists, deck.joists.size
    inner, *outer = (list(support.pieces(deck)) for support in deck.supports)
    level, rim = under(joists.top, size.depth), under(brief.depth, RIM)
    run = Extent(max((piece.y.end for piece in inner if piece.z.overlaps(level)), default=0.0), rim.start)
    rims = lengths(brief.width, stock.joints(brief.width, joists.positions))
    surface = Extent(0.0, brief.width), Extent(0.0, brief.depth), Extent(joists.top, brief.height)
    found = [
        *(Piece(JOIST, f"{size} joist", around(x, RIM), run, level, "y") for x in joists.positions),
        *inner,
        *(Piece(RIM_JOIST, f"{size} rim", x, rim, level, "x") for x in rims),
        *_guard_blocks(deck),
        *(piece for support in outer for piece in support),
        *_guard_posts(deck, level),
        Piece(BOARDS, "", *surface, "x"),
    ]
    return list(_with_blocks_clear(found, spaces(joists), run)) if deck.guard else found


def _guard_posts(deck: Deck, level: Extent) -> Iterator[Piece]:
    if (guard := deck.guard) and deck.brief.railing:
        item, size = f"{guard.size} guard post, of treated southern pine", guard.size.thickness
        z = Extent(level.start, deck.brief.height + guard.height)
        for post in deck.brief.railing.posts:
            yield Piece(GUARD_POST, item, around(post.x, size), around(post.y, size), z, "z", for_guard=True)


def _guard_blocks(deck: Deck) -> Iterator[Piece]:
    """One behind a post on the front, and two that tie a side post back to two joists. A corner post has all three."""
    if (guard := deck.guard) and deck.brief.railing:
        between, offset = spaces(deck.joists), (guard.size.thickness + RIM) / 2
        for post in (post for post in deck.brief.railing.posts if post.place != "front"):
            y = post.y + offset if post.place == "side" else post.y - offset
            for space in between[:2] if post.x < deck.brief.width / 2 else between[-2:]:
                yield block(deck.joists, space, y, for_guard=True)
        # These come last, so that a corner's third block, which has to move, takes no other post's place.
        for post in (post for post in deck.brief.railing.posts if post.place != "side"):
            yield block(deck.joists, _space_at(between, post.x), post.y - offset, for_guard=True)


def _space_at(between: list[Extent], x: float) -> Extent:
    return next(space for space in between if x < space.end)


def _with_blocks_clear(pieces: list[Piece], between: list[Extent], run: Extent) -> Iterator[Piece]:
    """A block that is in the way of a guard post, its hold-down or an earlier block moves to the nearest free place."""
    taken: dict[Extent, list[Extent]] = defaultdict(list)
    hold_downs: dict[Extent, list[Extent]] = defaultdict(list)
    for post in (piece for piece in pieces if piece.part is GUARD_POST):
        space = _space_at(between, post.x.center)
        taken[space].append(post.y)
        if post.y.end > run.end - TINY_LENGTH:
            hold_downs[space].append(under(post.y.start - RIM, HOLD_DOWN))
    for piece in pieces:
        if piece.part is not BLOCKING:
            yield piece
            continue
        others, y = taken[piece.x] + hold_downs[piece.x], piece.y
        # A block that holds a post stays against it.
        if any(map(y.overlaps, taken[piece.x] if piece.for_guard else others)):
            edges = [edge for other in others for edge in (under(other.start, RIM), under(other.end + RIM, RIM))]
            free = [
                edge
                for edge in edges
                if run.start <= edge.start <= run.end - RIM and not any(map(edge.overlaps, others))
            ]
            y = min(free, key=lambda edge: abs(edge.start - piece.y.start))
        taken[piece.x].append(y)
        yield piece._replace(y=y)
