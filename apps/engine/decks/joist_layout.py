"""Where a deck's joists go, and the spaces between them."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from apps.engine.decks.brief import RIM, Brief
from apps.engine.decks.results import DeckJoists
from apps.engine.decks.solids import BLOCKING, Extent, Piece, around, under
from apps.engine.framing import guard_posts
from apps.engine.quantities.formatting import whole
from apps.engine.quantities.tolerances import TINY_LENGTH

_NARROWEST_BAY = 6.0  # On center. There must be room to nail a hanger.
_BETWEEN_HANGERS = 4.5  # On center, where a guard post crowds them.
_BESIDE_A_POST = (guard_posts.SIZE.thickness + RIM) / 2
_LEAST_BAYS = 4  # A brace has a pad in one at each end of each leg, and a side post's blocks take two.


@lru_cache(maxsize=32)
def positions(brief: Brief, spacing: float) -> tuple[float, ...]:
    """The center of every joist, and of each ply of a doubled one. One is tight against each front guard post."""
    railing, width = brief.railing, brief.width
    plies = [RIM * ply for ply in range(brief.edge_plies)]
    held = [x for ply in plies for x in (RIM / 2 + ply, width - RIM / 2 - ply)]
    taped = _on_a_tape(brief, spacing)
    if not railing and len(plies) == 1:
        return tuple(sorted(held + taped))
    posts = railing.on_joists if railing else []
    held += [x + (_BESIDE_A_POST + ply) * (1 if x <= width / 2 else -1) for x in posts for ply in plies]
    # Where posts are close, fewer joists are needed if the tape is kept to only at the edges.
    return min((_filled(held, each, posts, spacing) for each in (taped, [*{*taped[:2], *taped[-2:]}])), key=len)


def _filled(held: list[float], taped: list[float], posts: list[float], spacing: float) -> tuple[float, ...]:
    """The joists that cannot move, the others that have room, and more wherever a bay is then too wide."""
    clear = [x for x in taped if min(abs(x - each) for each in held) >= _BETWEEN_HANGERS and x == _clear_of(posts, x)]
    found = []
    for left, right in pairwise(sorted(held + clear)):
        count = whole((right - left) / spacing, "up")
        found += [left, *(_clear_of(posts, left + (right - left) * n / count) for n in range(1, count))]
    return (*found, max(held))


def _on_a_tape(brief: Brief, spacing: float) -> list[float]:
    """The inner joists, from the left edge. A guard or a brace needs two whole bays at the right edge as well."""
    width, has_even_ends = brief.width, brief.railing or brief.is_braced
    if has_even_ends and width < (_LEAST_BAYS + 1) * spacing:
        bays = max(_LEAST_BAYS, whole(width / spacing, "up"))
        return [width * n / bays for n in range(1, bays)]
    last = width - (2 * spacing if has_even_ends else RIM / 2)
    places = [RIM / 2, *(spacing * n for n in range(1, whole(last / spacing, "up")))]
    if len(places) > 1 and last - places[-1] < _NARROWEST_BAY:
        places[-1] = (places[-2] + last) / 2
    return places[1:] + ([last, width - spacing] if has_even_ends else [])


def _clear_of(posts: Sequence[float], x: float) -> float:
    """A joist that would hit a post moves to the post's nearer side."""
    hit = next((post for post in posts if abs(x - post) < _BESIDE_A_POST - TINY_LENGTH), None)
    return x if hit is None else hit + (_BESIDE_A_POST if x > hit else -_BESIDE_A_POST)


def in_hangers(places: Sequence[float]) -> list[Extent]:
    """The x of each joist. The plies of a doubled one are one joist here."""
    return list(_in_hangers(tuple(places)))


@lru_cache(maxsize=32)
def _in_hangers(places: tuple[float, ...]) -> list[Extent]:
    found: list[Extent] = []
    for ply in (around(x, RIM) for x in places):
        is_doubled = found and ply.start < found[-1].end + TINY_LENGTH
        found.append(Extent(found.pop().start, ply.end) if is_doubled else ply)
    return found


def centers(places: Sequence[float]) -> list[float]:
    """The x of the middle of each of those."""
    return [joist.center for joist in in_hangers(places)]


def spaces(places: Sequence[float]) -> list[Extent]:
    """The x of each clear space between two joists."""
    return [Extent(left.end, right.start) for left, right in pairwise(in_hangers(places))]


def block(joists: DeckJoists, space: Extent, y: Extent, *, for_guard: bool = False) -> Piece:
    """A full-depth block between two joists."""
    level, plies = under(joists.top, joists.size.depth), round(y.size / RIM)
    return Piece(BLOCKING, f"{joists.size} for blocking", space, y, level, "x", plies, for_guard, size=joists.size.name)


def row_of_blocks(joists: DeckJoists, y: float) -> list[Piece]:
    """A block in every space."""
    return [block(joists, space, around(y, RIM)) for space in spaces(joists.positions)]
