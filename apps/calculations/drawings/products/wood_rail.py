"""A wood guard from the deck's side, where its rails pass in front of the posts and the balusters."""

from itertools import pairwise

from apps.common.drawing.drawing import Drawing
from apps.common.drawing.scales import Room
from apps.common.drawing.scene import Bounds, Scene, post_positions, post_spacing
from apps.common.drawing.svg import LINE
from apps.engine.model.results import Answer
from apps.engine.systems.wood_rail.data import BALUSTER, CAP, GAP_BELOW, POST, RAIL, WoodGuard, baluster_count

_PARTS = {
    **{key: key for key in ("cap", "cap_screws", "top_rail", "rail_screws", "baluster", "bottom_rail")},
    "cap_uplift": "cap",
    "baluster_screws": "baluster",
    "post_guard": "post",
}
_DECK = 2.5


def draw(guard: WoodGuard, answer: Answer, room: Room | None) -> Drawing:
    height, bay, post = answer.job["height"], post_spacing(answer), POST.thickness
    positions, under_cap = post_positions(bay, height), height - CAP.thickness
    left, right = -post / 2, positions[-1] + post / 2
    scene = Scene(answer, "Elevation", Bounds(left, -_DECK, right, height), _PARTS, room)
    scene.ground(_DECK)
    scene.posts(positions, post, 0, under_cap)
    count = baluster_count(bay)
    pitch = (bay - post + BALUSTER) / (count + 1)
    for start, _ in pairwise(positions):
        for number in range(1, count + 1):
            edge = start + post / 2 + pitch * number
            is_typical = not start and number == (count + 1) // 2
            scene.box("baluster", Bounds(edge - BALUSTER, GAP_BELOW, edge, under_cap), typical=is_typical)
    for part, bottom in (("bottom_rail", GAP_BELOW), ("top_rail", under_cap - RAIL.depth)):
        scene.box(part, Bounds(left, bottom, right, bottom + RAIL.depth), LINE, typical=True)
        for x in positions:
            for y in (bottom + 1, bottom + RAIL.depth - 1):
                scene.fixing("rail_screws", x, y, typical=part == "top_rail" and x == positions[1])
    scene.box("cap", Bounds(left, under_cap, right, height), LINE, typical=True)
    for x in positions:
        scene.fixing("cap_screws", x, height - CAP.thickness / 2, typical=x == positions[1])
    scene.upright("height", 0, height, scene.length(height))
    scene.spacing(0, bay)
    return scene.finish(f"Seen from the deck: a flat {CAP} cap, {RAIL} rails, 2x2 balusters and {POST} posts.")
