"""A wood fence from the side of its posts and rails."""

from itertools import pairwise

from apps.calculations.drawings.products.embedded import FenceScene
from apps.common.drawing.drawing import Drawing
from apps.common.drawing.scales import Room
from apps.common.drawing.scene import Bounds
from apps.common.drawing.svg import LINE
from apps.engine.model.results import Answer
from apps.engine.systems.sized_fence import FenceScope
from apps.engine.systems.wood_fence import WoodFence, data

_PARTS = {"post_bending": "post", "rail_bending": "rail", "rail_screws": "screw"}


def draw(fence: FenceScope, answer: Answer, room: Room | None) -> Drawing:
    job, system = answer.job, WoodFence()
    scene = FenceScene(answer, system.section_of(job, job["post_size"]).width, _PARTS, room)
    levels, half = data.rail_levels(job["height"]), data.RAILS[job["rail_size"]].depth / 2
    for start, end in pairwise(scene.positions):
        count = data.picket_count(job, end - start)
        pitch = (end - start) / count
        for left in (start + pitch * number for number in range(count)):
            scene.box("picket", Bounds(left, 0, left + min(pitch, data.PICKET_WIDTH), job["height"]))
        for level in levels:
            scene.box(
                "rail", Bounds(start, level - half, end, level + half), LINE, typical=not start and level == levels[1]
            )
    scene.stand_posts()
    if answer.governing == "rail_screws":
        scene.fixing("screw", scene.positions[1] - 1, levels[1], typical=True)
    return scene.finish(f"It has {system.built_with(fence, job)}.")
