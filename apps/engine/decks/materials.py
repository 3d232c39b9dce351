"""What to order for a deck: lumber in stock lengths, boards, hardware, fasteners and concrete."""

from collections.abc import Iterator
from itertools import pairwise
from math import isclose, sin

from apps.engine.decks import stock
from apps.engine.decks.attachment import ledger_pieces
from apps.engine.decks.outline import RIM
from apps.engine.decks.results import Connector, Deck
from apps.engine.footings.piers import pier_volume
from apps.engine.framing.lumber import Size
from apps.engine.framing.requirements import NAIL_SPACING
from apps.engine.model.materials import Material, concrete_mix, merge_materials
from apps.engine.quantities.formatting import whole, write_length, write_quantity
from apps.engine.quantities.units import DEGREE, FOOT, FORCE, Units

_DIAGONAL_WASTE = 1.15
_RIM_SCREWS = 3  # Into the end of each joist (IRC R507.6.2).
_BLOCK_NAILS = 6


def list_materials(deck: Deck, units: Units) -> list[Material]:
    """Everything but the railing's own parts, with like rows merged. Only diagonal boards have any waste added."""
    hardware = (Material(f"{each.item}, rated for {rated_for(each, units)}", each.count) for each in deck.connectors)
    rows = (*_lumber(deck), *_boards(deck), *hardware, *_fasteners(deck), *_concrete(deck, units))
    return merge_materials(rows, units)


def rated_for(connector: Connector, units: Units) -> str:
    """The loads that a connector must be rated for, in words."""
    pull = "sideways" if connector.uplift else "in tension"
    loads = ((connector.download, "down"), (connector.uplift, "of uplift"), (connector.lateral, pull))
    return " and ".join(f"{write_quantity(load, FORCE, units, 'up')} {way}" for load, way in loads if load)


def _cut(use: str, size: Size, length: float, count: int) -> Material:
    bought, sticks = stock.to_buy(length, count)
    return Material(f"{size} {use}", sticks, bought)


def _blocks(deck: Deck) -> list[float]:
    """The length of every block: over the beam, behind each front guard post, and two bays at each other one."""
    bays = [right - left - RIM for left, right in pairwise(deck.joists.positions)]
    blocks = bays * bool(deck.joists.cantilever)
    for post in deck.outline.railing.posts if deck.outline.railing else ():
        blocks += [max(bays)] * {"front": 1, "side": 2, "corner": 3}[post.place]
    return blocks


def _lumber(deck: Deck) -> Iterator[Material]:
    outline, joists, beam = deck.outline, deck.joists, deck.beam
    yield _cut("joist", joists.size, outline.depth - 2 * RIM, len(joists.positions))
    own = "" if deck.ledger.species is outline.species else f", of treated {deck.ledger.species.name.lower()}"
    for piece in ledger_pieces(outline, joists):
        yield _cut(f"ledger{own}", deck.ledger.size, piece, 1)
    for piece in stock.pieces(outline.width, stock.joints(outline.width, joists.positions)):
        yield _cut("rim", joists.size, piece, 1)
    if blocks := _blocks(deck):
        yield _cut("for blocking", joists.size, max(blocks), len(blocks))
    for piece in stock.pieces(outline.width, beam.splices):
        yield _cut("beam ply", beam.size, piece, beam.plies)
    yield _cut("post, treated for ground contact", deck.posts[0].size, deck.posts[0].height, len(deck.posts))
    if deck.guard and outline.railing:
        length = deck.guard.height + outline.boards.thickness + joists.size.depth
        yield _cut("guard post, of treated southern pine", deck.guard.size, length, len(outline.railing.posts))


def _boards(deck: Deck) -> Iterator[Material]:
    outline, boards, places = deck.outline, deck.outline.boards, deck.joists.positions
    cover, item = boards.width + boards.gap, f"Deck board: {boards.name}"
    if isclose(boards.angle, 90 * DEGREE, rel_tol=1e-3):
        rows = whole(outline.depth / cover, "up")
        for piece in stock.pieces(outline.width, stock.joints(outline.width, places)):
            length, count = stock.to_buy(piece, rows, stock.DECKING)
            yield Material(item, count, length)
    else:
        total = outline.width * outline.depth / cover * _DIAGONAL_WASTE
        yield Material(f"{item}, with 15% more for diagonal cuts", whole(total / stock.LONGEST, "up"), stock.LONGEST)
    crossings = len(places) * whole(outline.depth * sin(boards.angle) / cover, "up")
    yield Material("Deck screw, two at each joist (or the board maker's hidden fasteners)", 2 * crossings)


def _fasteners(deck: Deck) -> Iterator[Material]:
    outline, ledger, beam = deck.outline, deck.ledger, deck.beam
    if ledger.fastener.key == "lag":
        yield Material("Ledger lag screw, 1/2 in, with a washer", ledger.fastener_count, 4.0)
    else:
        yield Material("Ledger bolt, 1/2 in, with a nut and two washers", ledger.fastener_count, 6.0)
    yield Material("Ledger flashing", whole(outline.width / (10 * FOOT - 4), "up"), 10 * FOOT)
    if deck.guard and outline.railing:
        yield Material("Guard post bolt, 1/2 in, with a nut and two washers", 2 * outline.railing.connections, 8.0)
    in_plies = 2 * (beam.plies - 1) * (whole(outline.width / NAIL_SPACING, "up") + 1 + len(beam.splices))
    yield Material(
        "Nail, 10d, for the beam's plies and the blocking", in_plies + _BLOCK_NAILS * len(_blocks(deck)), 3.0
    )
    yield Material("Wood screw, No. 10, for the rim", _RIM_SCREWS * len(deck.joists.positions), 3.0)
    yield Material("Anchor bolt for a post base, as its maker specifies", len(deck.posts))


def _concrete(deck: Deck, units: Units) -> Iterator[Material]:
    volume = 0.0
    for footing in (post.footing for post in deck.posts):
        pier = footing.depth - footing.thickness
        volume += pier_volume(footing.diameter, footing.thickness) + pier_volume(footing.pier_diameter, pier)
        if footing.pier_diameter < footing.diameter:
            yield Material(f"Tube form for a pier, {write_length(footing.pier_diameter, units)} across", 1, pier)
    yield concrete_mix(volume, units)
