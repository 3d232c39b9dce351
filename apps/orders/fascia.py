"""Fascia, which hides a deck's frame. It carries nothing, so the engineering list has none."""

from collections.abc import Iterator

from apps.engine.decks.brief import Boards
from apps.engine.decks.results import Deck
from apps.engine.framing.lumber import Size
from apps.engine.model.materials import NEAR_THE_GROUND, Ground, Need
from apps.engine.quantities.formatting import whole
from apps.orders.demands import Demand, goods_for
from apps.orders.sales import DECK_SCREW, SALES, TRIM

_BOARD, _SCREW = "deck-fascia", "deck-fascia-screw"
_SCREW_SPACING, _SCREWS_ACROSS, _WOOD_SCREW = 18.0, 3, 1.625
_MITER = 1.5  # It runs past each corner by its own thickness.


def fascia_of(deck: Deck, board: str) -> Iterator[Demand]:
    """For every side but the house's. `board` is the slug of the decking that it matches."""
    brief, joists = deck.brief, deck.joists
    sides = [brief.depth, brief.depth, brief.width, *([brief.width] if brief.is_freestanding else [])]
    near = joists.top - joists.size.depth < NEAR_THE_GROUND
    return fascia(brief.boards, board, joists.size, sides, is_near_the_ground=near)


def fascia(boards: Boards, slug: str, joist: Size, sides: list[float], *, is_near_the_ground: bool) -> Iterator[Demand]:
    """It may be joined anywhere, so only its whole length is counted."""
    if boards.is_wood:
        ground: Ground = "near" if is_near_the_ground else "clear"
        board = goods_for(TRIM, Need(1, size=f"1x{max(joist.nominal_width, 8)}", ground=ground))
        screw, length = goods_for(DECK_SCREW, Need(1, size="No. 8")), _WOOD_SCREW
    else:
        board = goods_for(SALES[_BOARD], Need(1, size="1x8" if joist.nominal_width <= 8 else "1x12", product=slug))
        screw, length = goods_for(SALES[_SCREW], Need(1, product=slug)), None
    for side in sides:
        yield Demand(board, 1, side + _MITER, (_BOARD,), is_run=True)
        # There is one more row for its end, and one for a joint.
        yield Demand(screw, _SCREWS_ACROSS * (whole(side / _SCREW_SPACING, "up") + 2), length, (_SCREW,))
