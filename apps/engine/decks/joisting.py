"""A deck's joists and the guard posts that are bolted to them: where they go, and their checks."""

from dataclasses import replace
from itertools import pairwise

from apps.engine.decks.outline import RAILING_INSET, RIM, Outline
from apps.engine.decks.results import CheckedMember, DeckGuard, DeckJoists
from apps.engine.framing import bearing, guard_posts, requirements, spans
from apps.engine.framing.guard_posts import GuardPost
from apps.engine.framing.joists import BEAM, LEDGER, Joist
from apps.engine.framing.lumber import SIZES, Size
from apps.engine.model.loads import Loads
from apps.engine.model.results import CheckResult
from apps.engine.model.system import within_rating
from apps.engine.quantities.formatting import whole
from apps.engine.quantities.tolerances import TINY_LENGTH
from apps.engine.quantities.units import Force, Length, Moment
from apps.engine.standards.ibc import GUARD_POINT_LOAD
from apps.engine.standards.irc2021 import IRC
from apps.engine.working.recording import formula, say

SHALLOWEST_WITH_GUARD = SIZES["2x8"]
GUARD_LOAD = Loads(guard=GUARD_POINT_LOAD)
_NARROWEST_BAY = 6.0  # On center. There must be room to nail a hanger.
_BESIDE_A_POST = (guard_posts.SIZE.thickness + RIM) / 2


@formula("R_up", "Statics")
def guard_uplift(*, M: Moment, L: Length) -> Force:
    """Uplift at a support of the joist that holds a guard post."""
    return M / L


def joist_of(outline: Outline, size: Size, spacing: float, cantilever: float) -> Joist:
    """The joist as it is checked. With no cantilever, it is taken to span the whole depth."""
    return Joist(outline.species, size, spacing, outline.depth - cantilever, cantilever)


def on_beam(outline: Outline, joist: Joist) -> Loads:
    """What one joist puts on the beam, where the beam really stands."""
    center = outline.beam_center(joist.cantilever)
    return replace(joist, span=center, cantilever=outline.depth - center).reactions(outline.loads).loads_on(BEAM)


def joist_checks(outline: Outline, joist: Joist) -> list[CheckResult]:
    """The joist's own checks, and what the boards and a guard ask of it."""
    checks = joist.checks(outline.loads)
    title, widest = "Spacing that the boards allow", outline.boards.joist_spacing
    checks.append(
        spans.check("board_span", title, "AC174", lambda: within_rating(title, joist.spacing, widest), rating=True)
    )
    if outline.needs_guard or outline.railing:
        least, title = SHALLOWEST_WITH_GUARD.depth, "Depth to hold a guard post"
        checks.append(spans.at_most("guard_depth", title, f"{IRC} R507.10", least, joist.size.depth))
    return checks


def guard_post_of(outline: Outline, size: Size) -> GuardPost | None:
    """The most heavily loaded guard post, on joists of this size."""
    if not (railing := outline.railing):
        return None
    return GuardPost(outline.species, size, outline.boards.thickness, railing.height, railing.post_wind)


def check_guard(outline: Outline, size: Size) -> tuple[DeckGuard, CheckedMember] | None:
    """The guard posts' connection to joists of this size, or None with no railing."""
    if not (outline.railing and (post := guard_post_of(outline, size))):
        return None
    say("Guard posts", "heading", guard_posts.CLAUSE)
    member = CheckedMember("guard_posts", "Guard posts", post.checks(GUARD_LOAD))
    bolts = (guard_posts.EDGE_DISTANCE, size.depth - guard_posts.EDGE_DISTANCE)
    hold_downs, tension = 2 if outline.railing.catches_wind else 1, post.tension(GUARD_LOAD)
    rating = tension and requirements.rating(tension)
    return DeckGuard(guard_posts.SIZE, post.height, guard_posts.BOLT, bolts, hold_downs, rating), member


def prying(outline: Outline, joist: Joist) -> float:
    """How hard a guard post on the front can lift its joist: off the ledger if pushed out, or off the beam if in."""
    post = guard_post_of(outline, joist.size)
    moment = max(each.moment for each in post.reactions(GUARD_LOAD)) if post else 0.0
    return moment and guard_uplift(M=moment, L=outline.beam_center(joist.cantilever))


def describe_joists(outline: Outline, joist: Joist) -> DeckJoists:
    """The joists as they are set out, with what their hangers must do."""
    say("Hangers", "subheading", bearing.CLAUSE)
    on_ledger = joist.reactions(outline.loads).loads_on(LEDGER)
    seat = requirements.seat(bearing.length_needed(joist.species, joist.size.thickness, on_ledger))
    uplift = joist.uplift(outline.loads) + prying(outline, joist)
    top, places = outline.height - outline.boards.thickness, positions(outline, joist.spacing)
    return DeckJoists(joist.size, joist.spacing, joist.span, joist.cantilever, places, top, uplift, seat)


def positions(outline: Outline, spacing: float) -> tuple[float, ...]:
    """The center of every joist: on a tape from the left edge, and with one tight against each front guard post."""
    first, last = RIM / 2, outline.width - RIM / 2
    places = [first, *(spacing * n for n in range(1, whole(last / spacing, "up"))), last]
    if len(places) > 2 and last - places[-2] < _NARROWEST_BAY:
        places[-2] = (places[-3] + last) / 2
    for post in outline.railing.posts if outline.railing else ():
        if post.place == "front" and RAILING_INSET < post.x < outline.width - RAILING_INSET:
            places = _beside(places, post.x)
    return tuple(places)


def _beside(places: list[float], post: float) -> list[float]:
    """The hold-downs need a joist against the post. One that the post would hit becomes one on each side of it."""
    left, right = post - _BESIDE_A_POST, post + _BESIDE_A_POST
    clear = [place for place in places if not left + TINY_LENGTH < place < right - TINY_LENGTH]
    before, after = next(pair for pair in pairwise(clear) if pair[0] < post < pair[1])
    room = {left: left - before, right: after - right}
    if len(clear) == len(places):
        if min(room.values()) < TINY_LENGTH:
            return places
        room = dict([max(room.items(), key=lambda side: side[1])])
    return sorted(clear + [place for place, gap in room.items() if gap >= RIM])
