"""A deck's joists and the guard posts that are bolted to them: where they go, and their checks."""

from dataclasses import replace
from itertools import pairwise

from apps.engine.decks.brief import RAILING_INSET, RIM, Brief
from apps.engine.decks.results import CheckedMember, DeckGuard, DeckJoists
from apps.engine.framing import bearing, guard_posts, requirements, spans
from apps.engine.framing.guard_posts import GuardPost
from apps.engine.framing.joists import BEAM, LEDGER, Joist, ledger_strip
from apps.engine.framing.loading import on_strip, per_length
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


def joist_of(brief: Brief, size: Size, spacing: float, cantilever: float) -> Joist:
    """The joist as it is checked. With no cantilever, it is taken to span the whole depth."""
    return Joist(brief.species, size, spacing, brief.depth - cantilever, cantilever)


def on_beam(brief: Brief, joist: Joist) -> Loads:
    """What one joist puts on the beam, where the beam really stands."""
    center = brief.beam_center(joist.cantilever)
    return replace(joist, span=center, cantilever=brief.depth - center).reactions(brief.loads).loads_on(BEAM)


def inner_load(brief: Brief, joists: DeckJoists) -> Loads:
    """The line loads on a bay's inner support, with no relief from a cantilever."""
    return on_strip(brief.loads, ledger_strip(L_j=joists.span))


def outer_load(brief: Brief, joist: Joist) -> Loads:
    """The line loads on a bay's outer support."""
    return per_length(on_beam(brief, joist), joist.spacing)


def joist_checks(brief: Brief, joist: Joist) -> list[CheckResult]:
    """The joist's own checks, and what the boards and a guard ask of it."""
    checks = joist.checks(brief.loads)
    title, widest = "Spacing that the boards allow", brief.boards.joist_spacing
    checks.append(
        spans.check("board_span", title, "AC174", lambda: within_rating(title, joist.spacing, widest), rating=True)
    )
    if brief.needs_guard or brief.railing:
        least, title = SHALLOWEST_WITH_GUARD.depth, "Depth to hold a guard post"
        checks.append(spans.at_most("guard_depth", title, f"{IRC} R507.10", least, joist.size.depth))
    return checks


def guard_post_of(brief: Brief, size: Size) -> GuardPost | None:
    """The most heavily loaded guard post, on joists of this size."""
    if not (railing := brief.railing):
        return None
    return GuardPost(brief.species, size, brief.boards.thickness, railing.height, railing.post_wind)


def check_guard(brief: Brief, size: Size) -> tuple[DeckGuard, CheckedMember] | None:
    """The guard posts' connection to joists of this size, or None with no railing."""
    if not (brief.railing and (post := guard_post_of(brief, size))):
        return None
    say("Guard posts", "heading", guard_posts.CLAUSE)
    member = CheckedMember("guard_posts", "Guard posts", post.checks(GUARD_LOAD))
    bolts = (guard_posts.EDGE_DISTANCE, size.depth - guard_posts.EDGE_DISTANCE)
    hold_downs, tension = 2 if brief.railing.catches_wind else 1, post.tension(GUARD_LOAD)
    rating = tension and requirements.rating(tension)
    return DeckGuard(guard_posts.SIZE, post.height, guard_posts.BOLT, bolts, hold_downs, rating), member


def prying(brief: Brief, joist: Joist) -> float:
    """How hard a guard post on the front can lift its joist: off the ledger if pushed out, or off the beam if in."""
    post = guard_post_of(brief, joist.size)
    moment = max(each.moment for each in post.reactions(GUARD_LOAD)) if post else 0.0
    return moment and guard_uplift(M=moment, L=brief.beam_center(joist.cantilever))


def describe_joists(brief: Brief, joist: Joist) -> DeckJoists:
    """The joists as they are set out, with what their hangers must do."""
    say("Hangers", "subheading", bearing.CLAUSE)
    on_ledger = joist.reactions(brief.loads).loads_on(LEDGER)
    seat = requirements.seat(bearing.length_needed(joist.species, joist.size.thickness, on_ledger))
    uplift = joist.uplift(brief.loads) + prying(brief, joist)
    top, places = brief.height - brief.boards.thickness, positions(brief, joist.spacing)
    return DeckJoists(joist.size, joist.spacing, joist.span, joist.cantilever, places, top, uplift, seat)


def positions(brief: Brief, spacing: float) -> tuple[float, ...]:
    """The center of every joist: on a tape from the left edge, and with one tight against each front guard post."""
    first, last = RIM / 2, brief.width - RIM / 2
    places = [first, *(spacing * n for n in range(1, whole(last / spacing, "up"))), last]
    if len(places) > 2 and last - places[-2] < _NARROWEST_BAY:
        # The guard posts on that side stand between the last two joists.
        places[-2] = min((places[-3] + last) / 2, last - 2 * _BESIDE_A_POST if brief.railing else last)
    for post in brief.railing.posts if brief.railing else ():
        if post.place == "front" and RAILING_INSET < post.x < brief.width - RAILING_INSET:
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
