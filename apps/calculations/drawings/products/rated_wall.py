"""A fence or a divider that is rated by a table, which gives its size and how solid it is, but not its pattern."""

from itertools import pairwise
from math import ceil

from apps.calculations.drawings.products.embedded import FenceScene
from apps.common.drawing.drawing import Drawing
from apps.common.drawing.scales import Room
from apps.common.drawing.scene import Bounds, Scene, post_positions, post_spacing
from apps.common.drawing.svg import EDGE, LINE
from apps.engine.model.results import Answer
from apps.engine.systems.rated.walls import WallRatings

_PITCH, _RAIL, _GAP_BELOW = 6.0, 3.0, 2.0
_SLAB, _PLATE = 4.0, 0.75
_INDICATIVE = "The infill is indicative."


def draw(ratings: WallRatings, answer: Answer, room: Room | None) -> Drawing:
    height, post = answer.job["height"], ratings.post_width
    if ratings.posts_in == "concrete":
        fence = FenceScene(answer, post, {}, room)
        _bays(fence, fence.positions, ratings)
        fence.stand_posts()
        return fence.finish(_INDICATIVE)
    positions = post_positions(post_spacing(answer), height + _SLAB)
    scene = Scene(answer, "Elevation", Bounds(-post, -_SLAB, positions[-1] + post, height), {}, room)
    scene.ground(_SLAB)
    _bays(scene, positions, ratings)
    scene.posts(positions, post, 0, height)
    for x in positions:
        scene.box("plate", Bounds(x - post, 0, x + post, _PLATE), EDGE)
    scene.spacing(positions[0], positions[1])
    scene.upright("height", 0, height, scene.length(height))
    return scene.finish("The infill and the bases are indicative.")


def _bays(scene: Scene, positions: list[float], ratings: WallRatings) -> None:
    top, half = scene.answer.job["height"], ratings.post_width / 2
    for start, end in pairwise(positions):
        left, right = start + half, end - half
        count = max(ceil((right - left) / _PITCH), 1)
        pitch = (right - left) / count
        solid = pitch * (ratings.solidity or 1.0) / 2
        for middle in (left + pitch * (number + 0.5) for number in range(count)):
            scene.box("infill", Bounds(middle - solid, _GAP_BELOW, middle + solid, top))
        for bottom in (_GAP_BELOW, top - _RAIL):
            scene.box("rail", Bounds(left, bottom, right, bottom + _RAIL), LINE)
