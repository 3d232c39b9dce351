"""Pieces cut from the lengths that a yard stocks."""

from collections.abc import Sequence
from functools import lru_cache

from apps.engine.quantities.formatting import whole
from apps.engine.quantities.tolerances import TINY_LENGTH
from apps.engine.quantities.units import FOOT

LUMBER = tuple(feet * FOOT for feet in range(8, 21, 2))
DECKING = (12 * FOOT, 16 * FOOT, 20 * FOOT)
LONGEST = LUMBER[-1]
_SAW_CUT = 0.125


@lru_cache(maxsize=256)
def to_buy(length: float, count: int, stock: Sequence[float] = LUMBER) -> tuple[float, int]:
    """(stock length, how many) that give so many pieces with the least waste.

    A piece that is longer than any in stock is ordered to the next 2 ft.
    """
    options = []
    for each in stock:
        pieces = int((each + _SAW_CUT + TINY_LENGTH) // (length + _SAW_CUT))
        # Nobody hauls long lumber home only to cut it short.
        if pieces == 1 or (pieces and each <= 16 * FOOT):
            options.append((each, -(-count // pieces)))
    special = (2 * FOOT * whole(length / (2 * FOOT), "up"), count)
    return min(options, key=lambda option: (option[0] * option[1], option[0]), default=special)


def joints(length: float, supports: Sequence[float]) -> list[float]:
    """Where to join a member that is longer than stock: on supports, in as few and as even pieces as will do."""
    inner = [place for place in supports if 0 < place < length]
    for count in range(whole(length / LONGEST, "up"), len(inner) + 1):
        places = sorted({min(inner, key=lambda place: abs(place - length * n / count)) for n in range(1, count)})
        if max(pieces(length, places)) <= LONGEST + TINY_LENGTH:
            return places
    return inner if length > LONGEST + TINY_LENGTH else []


def pieces(length: float, places: Sequence[float]) -> list[float]:
    """The lengths between a member's ends and its joints."""
    return [end - start for start, end in zip((0.0, *places), (*places, length), strict=True)]
