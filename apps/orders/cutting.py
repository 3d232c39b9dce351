"""Lays pieces out on stock lengths. A piece is never spliced, and each cut costs a kerf."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from apps.engine.quantities.formatting import whole
from apps.engine.quantities.units import FOOT

KERF = 0.125
# A rounded metric length counts as what it stands for: 2,439 mm comes from an 8 ft board.
FITS_WITHIN = 1 / 32
_EASY_TO_HAUL = 16 * FOOT
_NOT_WORTH_A_LONGER_STICK = 0.03


class Cut(NamedTuple):
    length: float
    part: str


class Pattern(NamedTuple):
    """So many sticks that are all cut alike."""

    sticks: int
    stock: float
    cuts: tuple[Cut, ...]


def stock_for(length: float, choices: Sequence[Sequence[float]]) -> list[float]:
    """The lengths that hold a piece, from the first of these lists that has any. Else it is the next 2 ft."""
    for lengths in choices:
        if found := sorted(each for each in lengths if each + FITS_WITHIN >= length):
            return found
    return [2 * FOOT * whole(length / (2 * FOOT), "up")]


def lay_out(cuts: Mapping[Cut, int], choices: Sequence[Sequence[float]]) -> list[Pattern]:
    """Takes the longest piece that is left, and the stock that it and shorter ones fill best, until none is left."""
    left, patterns = Counter(dict(sorted(cuts.items(), reverse=True))), []
    while left := +left:
        shortest, *longer = stock_for(next(iter(left)).length, choices)
        fills = {stock: _filled(stock, left) for stock in (shortest, *(n for n in longer if n <= _EASY_TO_HAUL))}
        used = {stock: sum(cut.length * count for cut, count in fill.items()) / stock for stock, fill in fills.items()}
        stock = next(each for each in used if used[each] >= max(used.values()) - _NOT_WORTH_A_LONGER_STICK)
        sticks = min(left[cut] // count for cut, count in fills[stock].items())
        left.subtract({cut: count * sticks for cut, count in fills[stock].items()})
        patterns.append(Pattern(sticks, stock, tuple(fills[stock].elements())))
    return patterns


def _filled(stock: float, left: Mapping[Cut, int]) -> Counter[Cut]:
    """The last piece needs no kerf after it."""
    room, taken = stock + KERF, Counter[Cut]()
    for cut, count in left.items():
        if fit := min(count, int((room + 1e-9) // (cut.length + KERF))) or int(not taken):
            taken[cut] = fit
            room = max(room - fit * (cut.length + KERF), 0.0)
    return taken
