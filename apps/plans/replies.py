"""The API's reply to a plan."""

from typing import get_args

from apps.calculations.api.replies import ANSWER, BAY, LAYOUT, POST
from apps.common.api import replies as r
from apps.common.api import results
from apps.common.api.replies import Reply
from apps.engine.layout.parts import PostKind
from apps.engine.quantities.units import ANGLE, LENGTH, PRESSURE
from apps.jobs.api import LINKS

_FROM_THE_START = "From the start of its side."
_POST = Reply(
    "PlanPost",
    "A post of a plan, with the mean pressure over the width that it carries.",
    number=r.integer("Counted from 1 along the whole plan. A corner post has the same number on both of its sides."),
    kind=r.choice(get_args(PostKind), "A gate's post is `gate` even at a corner, where `corner` is true as well."),
    **POST.fields | {"position": r.position(_FROM_THE_START)},
    x=r.position("Seen from above: along side 1, from its start.", source=lambda post: post.point[0]),
    y=r.position("Seen from above: to the right of side 1.", source=lambda post: post.point[1]),
)
_GATE = Reply(
    "PlanGate",
    "An opening between two posts.",
    at=r.position("From the start of its side to the center of its first post."),
    width=r.position("Between the centers of its posts."),
)
_ZONE = Reply(
    "PlanZone",
    "A stretch of a side with one wind pressure, from whichever end is worse.",
    start=r.position(_FROM_THE_START),
    end=r.position(_FROM_THE_START),
    pressure=r.quantity(PRESSURE, "On the posts.", "up", source="wind.on_post"),
    pressure_level=results.ASD,
)
_SIDE = Reply(
    "PlanSide",
    "One side of a plan.",
    number=r.integer(),
    length=r.position("Between the centers of its end posts."),
    height=r.position(),
    turn=r.quantity(ANGLE, "The bend at its start, to the right. An open plan's first side has none.", null=True),
    wall_length=r.quantity(LENGTH, "The length of wall that its wind is worked for (ASCE 7's B).", figures=7),
    start_return=r.position("The length of the return at its start, or 0.", source=lambda side: side.returns[0]),
    end_return=r.position("The length of the return at its end, or 0.", source=lambda side: side.returns[1]),
    gates=r.many(_GATE),
    posts=r.many(_POST, "From its start to its end. A corner post is listed on both of its sides."),
    bays=r.many(BAY, "A gate's opening is not a bay."),
    zones=r.many(_ZONE, "It is empty when no wind was given."),
)
PLAN = Reply(
    "Plan",
    "The posts of a plan of several sides. Each of `checks` is taken where it is worst.",
    **{name: field for name, field in ANSWER.fields.items() if name != "zones"}
    | {"question": r.text(source=lambda answered: "plan")},
    closed=r.flag(source="result.layout.outline.closed"),
    post_count=LAYOUT.fields["post_count"],
    sides=r.many(_SIDE, "It is empty unless the status is `ok`.", source="result.layout.sides"),
    materials=LAYOUT.fields["materials"],
    remedies=LAYOUT.fields["remedies"],
    advice=LAYOUT.fields["advice"],
    **LINKS,
)
