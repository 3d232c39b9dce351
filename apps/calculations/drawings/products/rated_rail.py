from itertools import pairwise
from math import ceil

from apps.calculations.drawings.products.rails import GAP_BELOW, RAIL, draw_rails, rail_scene
from apps.common.drawing.drawing import Drawing
from apps.common.drawing.scales import Room
from apps.common.drawing.scene import Bounds, post_positions, post_spacing
from apps.common.drawing.svg import EDGE
from apps.engine.model.results import Answer
from apps.engine.systems.rated_rail import Ratings

# A table of clear spans sizes neither the posts nor the balusters.
_POST = 4.0
_BALUSTER, _BALUSTER_PITCH = 1.0, 4.5


def draw(ratings: Ratings, answer: Answer, room: Room | None) -> Drawing:
    post, is_clear = ratings.post_width if ratings.clause else _POST, not ratings.ratings[0].spacing
    height, clear = answer.job["height"], post_spacing(answer) - (0.0 if is_clear else post)
    positions = post_positions(clear + post, height)
    scene = rail_scene(answer, positions, post, {}, room)
    gaps = ceil(clear / _BALUSTER_PITCH)
    for start, end in pairwise(positions):
        left = start + post / 2
        if ratings.is_solid:
            scene.box("infill", Bounds(left, GAP_BELOW + RAIL, end - post / 2, height - RAIL))
        places = (left + clear * number / gaps for number in range(1, 0 if ratings.is_solid else gaps))
        balusters = ((scene.at(x, GAP_BELOW + RAIL), scene.at(x, height - RAIL)) for x in places)
        scene.canvas.strokes(balusters, EDGE, stroke_width=_BALUSTER * scene.scale, stroke_opacity=0.55)
        draw_rails(scene, left, end - post / 2, typical=not start)
    if is_clear:
        scene.spacing(post / 2, post / 2 + clear, "clear")
    else:
        scene.spacing(positions[0], positions[1])
    return scene.finish(f"Posts, rails and {'infill' if ratings.clause else 'balusters'} are indicative.")
