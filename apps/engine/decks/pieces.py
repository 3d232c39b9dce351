"""A deck set out in space, once. Its drawings and its materials list both read these solids."""

from collections.abc import Iterator

from apps.engine.decks import brace_layout, guard_blocks, stock
from apps.engine.decks.brief import RIM
from apps.engine.decks.joist_layout import block, centers, row_of_blocks
from apps.engine.decks.results import Deck
from apps.engine.decks.solids import (
    BLOCKING,
    BOARDS,
    BRACE_PAD,
    JOIST,
    RIM_JOIST,
    Extent,
    Piece,
    around,
    lengths,
    over,
    under,
)


def set_out(deck: Deck) -> list[Piece]:
    """Every piece of lumber and concrete, and last the boards."""
    brief, joists, size, bracing = deck.brief, deck.joists, deck.joists.size, deck.bracing
    inner, *outer = (list(support.pieces(deck)) for support in deck.supports)
    level, rim = under(joists.top, size.depth), under(brief.depth, RIM)
    run = Extent(max((piece.y.end for piece in inner if piece.z.overlaps(level)), default=0.0), rim.start)
    rims = lengths(brief.width, stock.joints(brief.width, centers(joists.positions)))
    surface = Extent(0.0, brief.width), Extent(0.0, brief.depth), Extent(joists.top, brief.height)
    found = [
        *(Piece(JOIST, f"{size} joist", around(x, RIM), run, level, "y") for x in joists.positions),
        *inner,
        *(Piece(RIM_JOIST, f"{size} rim", x, rim, level, "x") for x in rims),
        *(piece for support in outer for piece in support),
        *_against_buckling(deck),
        *(brace_layout.pieces(bracing.legs, bracing.boards, brief, joists) if bracing else ()),
        *guard_blocks.pieces(brief, joists),
        Piece(BOARDS, "", *surface, "x"),
    ]
    return list(_with_blocks_clear(found, guard_blocks.in_the_way(brief, joists), run))


def _against_buckling(deck: Deck) -> Iterator[Piece]:
    """A row at midspan, and blocks between the side posts where that row is not near enough to serve."""
    brief, joists, middle = deck.brief, deck.joists, deck.brief.beam_center(deck.joists.cantilever) / 2
    if brief.blocks_midspan:
        yield from row_of_blocks(joists, middle)
    for y in (y for y in guard_blocks.between_posts(brief) if abs(y - middle) > 2 * RIM):
        for space in dict.fromkeys(space for edge in guard_blocks.edges(joists.positions) for space in edge):
            yield block(joists, space, around(y, RIM))


def _with_blocks_clear(pieces: list[Piece], taken: list[tuple[Extent, Extent]], run: Extent) -> Iterator[Piece]:
    """A block of a row that is in the way of the guard, a pad or an earlier block moves to the nearest free place."""
    taken += [(piece.x, piece.y) for piece in pieces if piece.part is BRACE_PAD]
    blocks: dict[Extent, list[Extent]] = {}
    for piece in pieces:
        if piece.part is not BLOCKING or piece.for_guard:
            yield piece
            continue
        others = blocks.get(piece.x) or [y for x, y in taken if x.overlaps(piece.x)]
        places = [piece.y, *(edge for other in others for edge in (under(other.start, RIM), over(other.end, RIM)))]
        free = [y for y in places if run.start <= y.start <= run.end - RIM and not any(map(y.overlaps, others))]
        if free:  # Otherwise the space is all but full of blocks and pads already.
            y = min(free, key=lambda edge: abs(edge.start - piece.y.start))
            blocks[piece.x] = [*others, y]
            yield piece._replace(y=y)
