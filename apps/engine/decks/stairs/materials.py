"""What to order for a flight, besides its framing, concrete and connectors."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from apps.engine.decks import stock
from apps.engine.decks.solids import nails
from apps.engine.decks.stairs import cleats, pieces
from apps.engine.decks.stairs.flight import GOING, RAIL_HEIGHT, WOOD_TREAD, Flight
from apps.engine.decks.stairs.headers import HEADER
from apps.engine.decks.supports.footings import ANCHOR, base_anchors
from apps.engine.framing.lumber import SIZES
from apps.engine.framing.requirements import NAIL_SPACING
from apps.engine.model.materials import Material, Part, Role
from apps.engine.quantities.formatting import whole, write_length
from apps.engine.quantities.units import Units

if TYPE_CHECKING:
    from apps.engine.decks.stairs.assembly import DeckStair

_BALUSTER = Part("deck-stair-baluster", Role.INFILL)
_BRACKET = Part("deck-stair-handrail-bracket", Role.HARDWARE)
_RETURN = Part("deck-stair-handrail-return", Role.HARDWARE)
_TIE_ROD = Part("deck-stair-tie-rod", Role.FASTENER)
_BLOCK = Part("deck-stair-block", Role.FRAMING)
_SCREW = Part("deck-stair-screw", Role.FASTENER)
_CLEAT_SCREW = Part("deck-stair-cleat-screw", Role.FASTENER)
_BOLT = Part("deck-stair-bolt", Role.FASTENER)


def tread_name(flight: Flight) -> str:
    return f"{WOOD_TREAD} lumber" if flight.has_wood_treads else flight.brief.boards.name


def others(stair: "DeckStair", units: Units) -> Iterator[Material]:
    flight, solids, count = stair.flight, list(stair.pieces()), stair.stringers.count
    boards, width = flight.brief.boards, flight.stair.width
    cover, lengths = (WOOD_TREAD.depth, stock.LUMBER) if flight.has_wood_treads else (boards.width, stock.DECKING)
    gap, species = 0.0 if flight.has_wood_treads else boards.gap, (flight.brief.species.key,)
    treads = (stair.risers - 1) * whole((GOING + gap) / (cover + gap), "up")
    treads += 0 if flight.is_one_step else whole(flight.start / cover, "up")
    tread = _cut(pieces.TREAD, f"Stair tread: {tread_name(flight)}", treads, width, lengths)
    yield tread.described(size=WOOD_TREAD.name, species=species, ground="near") if flight.has_wood_treads else tread
    tallest = max(piece.z.size for piece in solids if piece.part is pieces.RISER)
    size = "1x8" if tallest <= SIZES["2x8"].depth else "1x10"
    yield _cut(pieces.RISER, f"{size} riser board, treated", stair.risers, width).described(size=size, ground="near")
    yield _screws(2 * count * (treads + stair.risers))
    if stair.cleats:
        screws = stair.cleats * cleats.SCREWS * (2 if stair.hung else 1)
        yield _CLEAT_SCREW.row("Wood screw, No. 14, for the stair's cleats", screws, 3.0).described(size="No. 14")
    anchors = ANCHOR.row("Concrete anchor for a stringer's angle, as its maker specifies", count)
    yield anchors.described(size="for a stringer's angle")
    for piece in solids:
        if piece.part is HEADER and piece.plies > 1:
            yield nails(2 * (whole(piece.length / NAIL_SPACING, "up") + 1))
    for header in stair.headers.values():
        yield base_anchors(len(header.posts))
        if header.on_post.up and header.footing.has_pier:
            yield header.footing.bars(len(header.posts))
    if flight.has_handrail:
        yield from _railing(stair, Counter(piece.part for piece in solids), units)


def _railing(stair: "DeckStair", counts: Counter[Part], units: Units) -> Iterator[Material]:
    flight, posts = stair.flight, counts[pieces.GUARD_POST]
    length, grip = flight.run * flight.stretch + pieces.GRIP, write_length(pieces.GRIP, units)
    parts, species = whole(length / stock.LONGEST, "up"), (flight.brief.species.key,)
    yield _cut(pieces.HANDRAIL, f"Round handrail for outdoors, {grip} across", parts, length / parts)
    yield _BRACKET.row("Handrail bracket, with its screws", len(pieces.guard_posts(flight)))
    yield _RETURN.row("Handrail return", 2)
    yield _bolts("1/2 in", "a post on the stair", 2 * flight.railed_sides, 7.0)
    rows = len(pieces.guard_posts(flight)) - 1
    blocks = rows * (stair.stringers.count - 1)
    block = _cut(_BLOCK, "2x6 block between stringers", blocks, stair.stringer_spacing)
    yield block.described(size="2x6", species=species)
    yield _screws(6 * blocks)
    yield _TIE_ROD.row("Threaded rod, 1/2 in, with nuts and plate washers", 2 * rows, flight.stair.width + 10)
    if balusters := 2 * len(pieces.balusters(flight)):
        row = _cut(_BALUSTER, "2x2 baluster for the stair", balusters, RAIL_HEIGHT + 2)
        yield row.described(size="2x2", species=species)
        yield _screws(4 * balusters)
        yield _bolts("3/8 in", "a stair rail", 2 * posts + counts[pieces.RAIL] - 4, 6.0)


def _cut(part: Part, item: str, count: int, length: float, lengths: Sequence[float] = stock.LUMBER) -> Material:
    """The row of stock from which so many pieces are cut."""
    bought, sticks = stock.to_buy(length, count, lengths)
    return part.row(item, sticks, bought).described(pieces=count, length=length)


def _screws(count: int) -> Material:
    return _SCREW.row("Deck screw, No. 8, for the stair", count, 3.0).described(size="No. 8")


def _bolts(size: str, use: str, count: int, length: float) -> Material:
    return _BOLT.row(f"Through-bolt, {size}, with washers, for {use}", count, length).described(size=size)
