"""The deck boards to order, and their screws."""

from collections.abc import Iterator, Sequence
from math import isclose, sin

from apps.engine.decks import stock
from apps.engine.decks.brief import Boards
from apps.engine.decks.solids import BOARDS
from apps.engine.framing.requirements import SCREW_IN_THE_JOIST
from apps.engine.model.materials import Material, Part, Role
from apps.engine.quantities.formatting import whole
from apps.engine.quantities.units import DEGREE

_DIAGONAL_WASTE = 1.15
_SCREW = Part("deck-board-screw", Role.FASTENER)


def list_boards(boards: Boards, width: float, depth: float, joists: Sequence[float]) -> Iterator[Material]:
    """For joists whose centers are at these places along the house."""
    cover, item = boards.width + boards.gap, f"Deck board: {boards.name}"
    if isclose(boards.angle, 90 * DEGREE, rel_tol=1e-3):
        for piece in stock.pieces(width, stock.joints(width, joists)):
            length, count = stock.to_buy(piece, rows := whole(depth / cover, "up"), stock.DECKING)
            yield BOARDS.row(item, count, length).described(pieces=rows, length=piece)
    else:
        total = width * depth / cover * _DIAGONAL_WASTE
        row = BOARDS.row(f"{item}, with 15% more for diagonal cuts", whole(total / stock.LONGEST, "up"), stock.LONGEST)
        yield row.described(is_run=True)
    crossings = len(joists) * whole(depth * sin(boards.angle) / cover, "up")
    if boards.fasteners:
        yield from (part.row(crossings) for part in boards.fasteners)
        return
    sort = (
        ", No. 8, two at each joist"
        if boards.is_wood
        else ", two at each joist (or the board maker's hidden fasteners)"
    )
    screws = _SCREW.row(f"Deck screw{sort}", 2 * crossings)
    yield screws.described(size="No. 8", length=boards.thickness + SCREW_IN_THE_JOIST) if boards.is_wood else screws
