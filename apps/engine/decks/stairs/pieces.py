"""Every solid of a flight, in place. It is drawn and listed from these."""

from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING

from apps.engine.decks import stock
from apps.engine.decks.solids import Extent, Piece, Point, around, over, under
from apps.engine.decks.stairs.flight import (
    CLEAT,
    GOING,
    POST,
    POST_IN_THE_FOOT,
    RAIL_HEIGHT,
    RISER_BOARD,
    STRINGER,
    Flight,
)
from apps.engine.decks.stairs.headers import HEADER
from apps.engine.model.materials import Part, Role
from apps.engine.quantities.formatting import whole

if TYPE_CHECKING:
    from apps.engine.decks.stairs.assembly import DeckStair

CUT_STRINGER = Part("deck-stair-stringer", Role.FRAMING)
HEADER_CLEAT = Part("deck-stair-cleat", Role.FRAMING)
GUARD_POST = Part("deck-stair-guard-post", Role.POST)
RAIL = Part("deck-stair-rail", Role.FRAMING)
TREAD = Part("deck-stair-tread", Role.INFILL)
RISER = Part("deck-stair-riser", Role.INFILL)
HANDRAIL = Part("deck-stair-handrail", Role.RAIL)
GRIP = BALUSTER = 1.5  # Thicknesses. The handrail also stands this far clear of its posts.
BALUSTER_GAP = 3.5
_RAIL_THICKNESS, _RAIL_DEPTH = 1.5, 3.5
_TREADS_BETWEEN_POSTS = 5  # Under 6 ft along the slope.
_OFF_THE_CONCRETE = 0.5


def set_out(stair: "DeckStair") -> Iterator[Piece]:
    flight = stair.flight
    for number in range(stair.stringers.count):
        across = over(number * stair.stringer_spacing, STRINGER.thickness)
        yield flight.sloped(CUT_STRINGER, f"{STRINGER} stair stringer", flight.outline, across, STRINGER.name)
    bottom = flight.underside(flight.start)
    for number in range(stair.cleats):
        v = over((flight.stair.width - CLEAT.depth) * number / (stair.cleats - 1), CLEAT.depth)
        u, h = over(0.0, CLEAT.thickness), Extent(bottom, flight.seat(0))
        yield flight.box(HEADER_CLEAT, f"{CLEAT} cleat for the stair's header", u, v, h, "h", CLEAT.name)
    if size := stair.hung:
        u, h = under(flight.start, size.thickness), over(bottom, size.depth)
        yield flight.box(HEADER, f"{size} stair header", u, flight.across, h, "v", size.name)
    for header in stair.headers.values():
        yield from header.pieces()
    yield from stair.foot.pieces()
    yield from _steps(flight)
    yield from _railing(flight)


def _steps(flight: Flight) -> Iterator[Piece]:
    """Each tread covers the riser board below it. The first is the threshold, level with the deck."""
    for step in range(flight.risers):
        face, top = flight.start + step * GOING, flight.seat(step)
        if step or not flight.is_one_step:
            u = Extent(face + RISER_BOARD - GOING if step else 0.0, face + RISER_BOARD)
            yield flight.box(TREAD, "", u, flight.across, over(top, flight.tread), "v")
        else:
            top = flight.stair.rise
        h = Extent(max(flight.seat(step + 1), 0.0), top)
        yield flight.box(RISER, "", over(face, RISER_BOARD), flight.across, h, "v")


def guard_posts(flight: Flight) -> list[float]:
    """The u of each on one side. They stand at the middles of treads, the first and the last among them."""
    last = flight.risers - 2
    bays = whole(last / _TREADS_BETWEEN_POSTS, "up")
    treads = [round(last * number / bays) for number in range(bays + 1)] if flight.has_handrail else []
    return [flight.start + GOING * (tread + 0.5) for tread in treads]


def balusters(flight: Flight) -> list[float]:
    """The u of each on one side, spread evenly between the posts and on to the rails' ends."""
    if not flight.has_guard:
        return []
    faces = [end for u in guard_posts(flight) for end in around(u, POST.depth)]
    ends, found = [0.0, *faces, flight.toe + RISER_BOARD], []
    for start, end in zip(ends[::2], ends[1::2], strict=True):
        count = whole((end - start - BALUSTER_GAP) / (BALUSTER + BALUSTER_GAP), "up")
        pitch = (end - start + BALUSTER) / (count + 1)
        found += [start - BALUSTER / 2 + pitch * number for number in range(1, count + 1)]
    # One at the deck's edge closes the gap to the deck's own guard.
    return [BALUSTER / 2, *found]


def baluster(flight: Flight, center: float) -> tuple[Point, ...]:
    """The outline of one, which is screwed inside both rails."""
    return _band(flight, around(center, BALUSTER), RAIL_HEIGHT, RAIL_HEIGHT / flight.stretch)


def _band(flight: Flight, u: Extent, top: float, depth: float) -> tuple[Point, ...]:
    """The outline of a sloping member with plumb ends, whose top is so far above the nosings."""
    ends = (u.start, 0.0), (u.end, 0.0), (u.end, depth), (u.start, depth)
    return tuple((out, flight.nosings(out) + top - down * flight.stretch) for out, down in ends)


def _railing(flight: Flight) -> Iterator[Piece]:
    """The posts are outside the stringers, and the rails outside the posts, which leaves the whole width clear."""
    if not flight.has_handrail:
        return
    width, posts, end = flight.stair.width, guard_posts(flight), flight.toe + RISER_BOARD
    grip = _band(flight, Extent(flight.start + RISER_BOARD, end), RAIL_HEIGHT, GRIP)
    yield flight.sloped(HANDRAIL, "", grip, under(width - GRIP, GRIP))
    # A rail's plumb ends take up to this much more of its board.
    spare = _RAIL_DEPTH
    joints = stock.joints(end * flight.stretch + 2 * spare, [u * flight.stretch + spare for u in posts])
    stops = [0.0, *((joint - spare) / flight.stretch for joint in joints), end]
    for edge, beyond, way in ((width, over, 1), (0.0, under, -1))[: flight.railed_sides]:
        for u in (around(center, POST.depth) for center in posts):
            foot = -POST_IN_THE_FOOT if u.end > posts[-1] else max(flight.underside(u.start), _OFF_THE_CONCRETE)
            h = Extent(foot, flight.nosings(u.start) + RAIL_HEIGHT)
            item = f"{POST} post for the stair's railing"
            yield flight.box(GUARD_POST, item, u, beyond(edge, POST.depth), h, "h", POST.name)
        for top in (RAIL_HEIGHT, _RAIL_DEPTH * flight.stretch) if flight.has_guard else ():
            for pair in pairwise(stops):
                outline, v = (
                    _band(flight, Extent(*pair), top, _RAIL_DEPTH),
                    beyond(edge + way * POST.depth, _RAIL_THICKNESS),
                )
                yield flight.sloped(RAIL, "2x4 rail for the stair's guard", outline, v, "2x4")
