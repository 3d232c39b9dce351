from itertools import pairwise
from typing import cast

from apps.calculations.drawings.products.embedded import FenceScene
from apps.common.drawing.drawing import Drawing
from apps.common.drawing.scales import Room
from apps.common.drawing.scene import Bounds
from apps.common.drawing.svg import LINE
from apps.engine.model.results import Answer
from apps.engine.quantities.formatting import whole
from apps.engine.systems.fence import Fence
from apps.engine.systems.fence.data import FenceInputs

_PARTS = {
    "slat_bending": "slat",
    "slat_shear": "slat",
    "slat_screws": "screw",
    "post_bending": "post",
    "post_shear": "post",
}


def draw(fence: Fence, answer: Answer, room: Room | None) -> Drawing:
    job, post = answer.job, 2 * fence.post(cast(FenceInputs, answer.job)).extreme_fibre
    scene = FenceScene(answer, post, _PARTS, room)
    height, positions = job["height"], scene.positions
    slats = _slats(fence.slat_width, job.get("open_ratio", 0.0), height)
    typical = slats[min(1, len(slats) - 1)]
    for start, end in pairwise(positions):
        for slat in slats:
            box = Bounds(start + post / 2, slat[0], end - post / 2, slat[1])
            scene.box("slat", box, LINE, typical=not start and slat == typical)
    scene.stand_posts()
    if answer.governing == "slat_screws":
        for x in (positions[1] - post, post):
            scene.fixing("screw", x, sum(typical) / 2, typical=True)
    return scene.finish()


def _slats(width: float, open_ratio: float, height: float) -> list[tuple[float, float]]:
    """(bottom, top) of each, from the top down. The lowest is ripped to fit."""
    pitch = width / (1 - open_ratio)
    tops = (height - pitch * number for number in range(whole(height / pitch, "up")))
    return [(max(top - width, 0.0), top) for top in tops]
