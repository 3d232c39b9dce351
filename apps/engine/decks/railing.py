"""A railing around a deck's three open sides: the line that it follows, and what it puts on the frame."""

from dataclasses import replace

from apps.engine.decks.brief import HOUSE_POST_GAP, RAILING_INSET, RIM, DeckWind, Railing, RailPost
from apps.engine.framing.guard_posts import Push, is_as_tested
from apps.engine.layout.outline import Outline, Side
from apps.engine.layout.plans import Plan, PlanSide

_FROM_THE_HOUSE = RAILING_INSET + HOUSE_POST_GAP


def plies_for(height: float, board_thickness: float, wind: DeckWind | None, *, catches_wind: bool) -> int:
    """Any guard but the tested one can need a hold-down that takes a doubled joist. That moves its side posts in."""
    bolts_take_wind = wind and (catches_wind or wind.is_high)
    return 1 if is_as_tested(height, board_thickness) and not bolts_take_wind else 2


def _from_the_side(plies: int) -> float:
    return RAILING_INSET + RIM * (plies - 1)


def rail_line(width: float, depth: float, plies: int = 2) -> Outline:
    """Through the posts' centers: out from the house on the left, along the front, and back on the right."""
    side = Side(depth - RAILING_INSET - _FROM_THE_HOUSE)
    return Outline((side, Side(width - 2 * _from_the_side(plies)), side))


def railing_on(plan: Plan, *, catches_wind: bool, plies: int = 2) -> Railing:
    """The railing of a plan that passes, which was laid out along `rail_line`."""
    height, (left, front, right) = plan.answer.job["height"], plan.sides
    posts = tuple(
        # The plan's first side runs out from the house, and the front lies to its right.
        RailPost(
            round(_from_the_side(plies) + post.point[1], 6),
            round(_FROM_THE_HOUSE + post.point[0], 6),
            "corner" if post.is_corner else "front" if 0 < round(post.point[1], 6) < round(front.length, 6) else "side",
        )
        for post in plan.posts
    )
    calm = Railing(height, posts, catches_wind, plies=plies)
    winds = [each for post in plan.posts for each in post.reactions if each.case == "wind" and each.shear]
    if not winds:
        return calm
    return replace(
        calm,
        post_wind=Push(max(each.shear for each in winds), max(each.moment / each.shear for each in winds)),
        front_wind=height * _summed(front),
        side_wind=height * (_summed(left) + _summed(right)),
        even_wind=(height * _even(front), height * (_even(left) + _even(right))),
        wind_line=height * max(zone.wind.on_post for side in plan.sides for zone in side.zones),
    )


def _summed(side: PlanSide) -> float:
    """The wind on each inch of a side's height. Every zone is at its worst, although one wind cannot do that."""
    return sum(zone.wind.on_post * (zone.end - zone.start) for zone in side.zones)


def _even(side: PlanSide) -> float:
    """The same under the least of its zones, which is never less than Case A."""
    return min(zone.wind.on_post for zone in side.zones) * side.length
