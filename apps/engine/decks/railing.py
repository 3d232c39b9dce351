"""A railing around a deck's three open sides: the line that it follows, and what it puts on the frame."""

from apps.engine.decks.brief import RAILING_INSET, Railing, RailPost
from apps.engine.framing.guard_posts import Push
from apps.engine.layout.outline import Outline, Side
from apps.engine.layout.plans import Plan, PlanSide


def rail_line(width: float, depth: float) -> Outline:
    """Through the posts' centers: out from the house on the left, along the front, and back on the right."""
    side = Side(depth - 2 * RAILING_INSET)
    return Outline((side, Side(width - 2 * RAILING_INSET), side))


def railing_on(plan: Plan, *, catches_wind: bool) -> Railing:
    """The railing of a plan that passes, which was laid out along `rail_line`."""
    height, (left, front, right) = plan.answer.job["height"], plan.sides
    posts = tuple(
        # The plan's first side runs out from the house, and the front lies to its right.
        RailPost(
            round(RAILING_INSET + post.point[1], 6),
            round(RAILING_INSET + post.point[0], 6),
            "corner" if post.is_corner else "front" if 0 < round(post.point[1], 6) < round(front.length, 6) else "side",
        )
        for post in plan.posts
    )
    winds = [each for post in plan.posts for each in post.reactions if each.case == "wind" and each.shear]
    if not winds:
        return Railing(height, posts, catches_wind)
    worst = Push(max(each.shear for each in winds), max(each.moment / each.shear for each in winds))
    return Railing(
        height, posts, catches_wind, worst, height * _summed(front), height * (_summed(left) + _summed(right))
    )


def _summed(side: PlanSide) -> float:
    """The wind on each inch of a side's height. Every zone is at its worst, although one wind cannot do that."""
    return sum(zone.wind.on_post * (zone.end - zone.start) for zone in side.zones)
