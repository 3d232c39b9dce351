from itertools import pairwise

from apps.calculations.drawings.products.rails import GAP_BELOW, RAIL, draw_rails, rail_scene
from apps.common.drawing.drawing import Drawing
from apps.common.drawing.scales import Room
from apps.common.drawing.scene import Bounds, post_positions, post_spacing
from apps.common.drawing.svg import BRAND_TINT, EDGE, PAPER
from apps.engine.model.results import Answer
from apps.engine.systems.glass_rail import Rail

_PARTS = {
    "glass": "glass",
    "top_rail": "top_rail",
    "top_rail_guard": "top_rail",
    "bottom_rail": "bottom_rail",
    "bracket": "bracket",
    "bracket_guard": "bracket",
    "post": "post",
    "post_guard": "post",
}
_BRACKET = 1.5


def draw(rail: Rail, answer: Answer, room: Room | None) -> Drawing:
    height, post = answer.job["height"], rail.post.size
    positions = post_positions(post_spacing(answer), height)
    scene = rail_scene(answer, positions, post, _PARTS, room)
    for start, end in pairwise(positions):
        left, right, first = start + post / 2, end - post / 2, not start
        margin = min(_BRACKET, (right - left) / 6)
        pane = Bounds(left + margin, GAP_BELOW + RAIL, right - margin, height - RAIL)
        scene.box("glass", pane, BRAND_TINT, typical=first)
        size = min(pane.right - pane.left, height / 3)
        x, y = pane.left + size * 0.2, pane.top - size * 0.2
        glints = ((scene.at(x, y - size * share), scene.at(x + size * share, y)) for share in (0.35, 0.6))
        scene.canvas.strokes(glints, PAPER, stroke_width=2)
        draw_rails(scene, left, right, typical=first)
        for top in (height, GAP_BELOW + RAIL):
            for edge in (right - margin, left):
                scene.box("bracket", Bounds(edge, top - RAIL, edge + margin, top), EDGE, typical=first)
    scene.spacing(positions[0], positions[1])
    return scene.finish("Rail profiles are indicative.")
