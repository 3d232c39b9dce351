"""What to order for a deck: its pieces in stock lengths, and its boards, hardware, fasteners and concrete."""

from collections.abc import Iterator
from dataclasses import replace

from apps.engine.decks import bracing, cross_bracing, guard, stairs, stock
from apps.engine.decks.joist_layout import centers, in_hangers
from apps.engine.decks.pieces import set_out
from apps.engine.decks.results import Connector, Deck
from apps.engine.decks.solids import BLOCKING, BRACE, BRACE_PAD, GUARD_POST, PIER, Piece, nails
from apps.engine.decks.surface import list_boards
from apps.engine.footings.piers import pier_volume
from apps.engine.framing.requirements import NAIL_SPACING
from apps.engine.model.materials import (
    NEAR_THE_GROUND,
    Ground,
    Material,
    Need,
    Part,
    Role,
    concrete_mix,
    merge_materials,
)
from apps.engine.quantities.formatting import whole, write_length, write_quantity, write_series
from apps.engine.quantities.tolerances import TINY_LENGTH
from apps.engine.quantities.units import FORCE, Units

_RIM_SCREWS = 3  # Into the end of each joist (IRC R507.6.2).
_BLOCK_NAILS = 6
_RIM_SCREW = Part("deck-rim-screw", Role.FASTENER)
_TRIMMED_TO_FIT = (BLOCKING, BRACE_PAD, BRACE, cross_bracing.X_BRACE)


def list_materials(deck: Deck, units: Units) -> list[Material]:
    """Everything but the railing's own parts, with like rows merged. Only diagonal boards have any waste added."""
    *frame, boards = set_out(deck)
    if deck.brief.railing and deck.brief.railing.own_posts:
        frame = [piece for piece in frame if piece.part is not GUARD_POST]
    rows = (
        *_lumber(deck, frame, units),
        *list_boards(deck.brief.boards, boards.x.size, boards.y.size, centers(deck.joists.positions)),
        *(_connector(each, units).described(species=(deck.brief.species.key,)) for each in deck.connectors),
        *_fasteners(deck, sum(piece.plies for piece in frame if piece.part is BLOCKING), units),
        *(deck.stair.other_materials(units) if deck.stair else ()),
        *_concrete(frame, units),
    )
    return merge_materials(rows, units)


def rated_for(connector: Connector, units: Units) -> str:
    """The catalog ratings to look for, in words."""
    pull = "sideways" if connector.uplift or connector.download or connector.is_angle else "in tension"
    loads = zip(connector.catalog, ("down", "of uplift", pull), strict=True)
    return write_series([f"{write_quantity(load, FORCE, units, 'up')} {way}" for load, way in loads if load])


def _connector(connector: Connector, units: Units) -> Material:
    row = connector.part.row(f"{connector.item}, rated for {rated_for(connector, units)}", connector.count)
    return row.described(size=connector.fits, ratings=tuple(connector.catalog))


def _lumber(deck: Deck, pieces: list[Piece], units: Units) -> Iterator[Material]:
    """What is trimmed to fit on site is bought as the longest of its sort."""
    trimmed = sorted((piece for piece in pieces if piece.part in _TRIMMED_TO_FIT), key=lambda piece: piece.length)
    longest = {piece.item: piece.length for piece in trimmed}
    cuts: dict[tuple[Part, str, float], list[Need]] = {}
    for piece in pieces:
        if piece.part.role in (Role.FRAMING, Role.POST):
            length, species = longest.get(piece.item, piece.length), piece.species or deck.brief.species.key
            need = Need(piece.plies, length, piece.size, (species,), _ground(deck, piece))
            cuts.setdefault((piece.part, piece.item, length), []).append(need)
    for (part, item, length), needs in cuts.items():
        count = sum(need.pieces for need in needs)
        bought, sticks = stock.to_buy(length, count)
        if part.role is Role.POST and sticks < count:
            item += f", to cut into {count} posts of {write_length(length, units, 'up')}"
        yield replace(part.row(item, sticks, bought), details=tuple(needs))


def _ground(deck: Deck, piece: Piece) -> Ground:
    """A stair stands on ground of its own, which is level with its landing."""
    is_stair = piece.part.code.startswith("deck-stair-")
    clear = piece.z.start - (deck.stair.flight.ground if deck.stair and is_stair else 0.0)
    if piece.part.role is Role.POST and clear < -TINY_LENGTH:
        return "in"
    return "near" if clear < NEAR_THE_GROUND else "clear"


def _fasteners(deck: Deck, blocks: int, units: Units) -> Iterator[Material]:
    """From the house outward."""
    inner, *outer = deck.supports
    yield from inner.fasteners(deck)
    yield from guard.fasteners(deck, units)
    yield from bracing.fasteners(deck)
    yield from cross_bracing.fasteners(deck, units)
    second_plies = len(deck.joists.positions) - len(in_hangers(deck.joists.positions))
    yield nails(_BLOCK_NAILS * blocks + 2 * second_plies * (whole(deck.brief.depth / NAIL_SPACING, "up") + 1))
    if not deck.brief.frame.is_flush:
        ends = (1 + deck.brief.is_freestanding) * len(deck.joists.positions)
        yield _RIM_SCREW.row("Wood screw, No. 10, for the rim", _RIM_SCREWS * ends, 3.0).described(size="No. 10")
    for support in outer:
        yield from support.fasteners(deck)


def _concrete(pieces: list[Piece], units: Units) -> Iterator[Material]:
    for pier in (piece for piece in pieces if piece.part is PIER):
        row = PIER.row(f"Tube form for a pier, {write_length(pier.x.size, units)} across", 1, pier.length)
        yield row.described(size=f"{pier.x.size:.3g} in")
    poured = (piece for piece in pieces if piece.part.role is Role.CONCRETE)
    yield concrete_mix(sum(map(_volume, poured)), units)


def _volume(piece: Piece) -> float:
    is_slab = piece.part is stairs.LANDING
    return piece.x.size * piece.y.size * piece.z.size if is_slab else pier_volume(piece.x.size, piece.length)
