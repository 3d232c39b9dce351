"""A deck set out in space, once. Its drawings and its materials list both read these solids."""

from collections.abc import Iterator

from apps.engine.decks import brace_layout, cross_bracing, guard_blocks, row, stair_loads, stock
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
from apps.engine.model.materials import NEAR_THE_GROUND

GROUND_CONTACT = ", treated for ground contact"


def set_out(deck: Deck) -> list[Piece]:
    """Every piece of lumber and concrete, and last the boards. The materials and each drawing share one setting out."""
    if not deck.pieces_set_out:
        deck.pieces_set_out[:] = _set_out(deck)
    return list(deck.pieces_set_out)


def _set_out(deck: Deck) -> list[Piece]:
    brief, joists, size, bracing = deck.brief, deck.joists, deck.joists.size, deck.bracing
    inner, *outer = (list(support.pieces(deck)) for support in deck.supports)
    level = under(joists.top, size.depth)
    at_house = max((piece.y.end for piece in inner if piece.z.overlaps(level)), default=0.0)
    runs = row.joist_runs(brief, joists.cantilever, brief.rim if brief.is_freestanding else at_house)
    rims = [] if brief.frame.is_flush else [under(brief.depth, RIM), over(0.0, RIM)][: 1 + brief.is_freestanding]
    boards = lengths(brief.width, stock.joints(brief.width, centers(joists.positions)))
    surface = Extent(0.0, brief.width), Extent(0.0, brief.depth), Extent(joists.top, brief.height)
    found = [
        *(
            Piece(JOIST, f"{size} joist", around(x, RIM), run, level, "y", size=size.name)
            for run in runs
            for x in joists.positions
        ),
        *inner,
        *(Piece(RIM_JOIST, f"{size} rim", x, y, level, "x", size=size.name) for y in rims for x in boards),
        *(piece for support in outer for piece in support),
        *stair_loads.blocks(deck),
        *_against_buckling(deck),
        *(brace_layout.pieces(bracing.every_leg, bracing.boards, joists) if bracing else ()),
        *cross_bracing.pieces(deck),
        *guard_blocks.pieces(brief, joists),
    ]
    flush = [(Extent(0.0, brief.width), around(beam.center, beam.width)) for beam in deck.beams if brief.frame.is_flush]
    clear = _with_blocks_clear(
        found, guard_blocks.in_the_way(brief, joists) + flush, Extent(runs[0].start, runs[-1].end)
    )
    return [*map(_treated, clear), *(deck.stair.pieces() if deck.stair else ()), Piece(BOARDS, "", *surface, "x")]


def _treated(piece: Piece) -> Piece:
    is_low = piece.z.start < NEAR_THE_GROUND and piece.item and not piece.item.endswith(GROUND_CONTACT)
    return piece._replace(item=piece.item + GROUND_CONTACT) if is_low else piece


def _against_buckling(deck: Deck) -> Iterator[Piece]:
    """A row at each midspan, and blocks between the side posts where no row is near enough to serve."""
    brief, joists = deck.brief, deck.joists
    middles = [bay.center for bay in row.bays(brief, joists.cantilever) if brief.blocks_midspan]
    for y in middles:
        yield from row_of_blocks(joists, y)
    edges = guard_blocks.edges(joists.positions) if brief.railing else ()
    places = [(space, y) for edge in edges for y in guard_blocks.between_posts(brief, edge.is_left) for space in edge]
    for space, y in sorted(set(places), key=lambda place: place[::-1]):
        if all(
            abs(y - other) > 2 * RIM for other in (*middles, *(beam.center for beam in deck.beams if beam.is_inner))
        ):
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
