"""A chain-link fence's line posts, top rail and fabric."""

from collections.abc import Iterator

from apps.calculations.drawings.products.embedded import FenceScene
from apps.common.drawing.drawing import Drawing
from apps.common.drawing.scales import Room
from apps.common.drawing.scene import Bounds
from apps.common.drawing.svg import EDGE, LINE, METAL, Point
from apps.engine.model.results import Answer
from apps.engine.systems.chain_link import ChainLink
from apps.engine.systems.chain_link.data import TOP_RAIL, ChainLinkFence

_PARTS = {"post_bending": "post", "guide_spacing": "post"}
_PITCH = 7.0  # On the canvas. The real mesh would be a gray blur.


def draw(fence: ChainLinkFence, answer: Answer, room: Room | None) -> Drawing:
    job, system = answer.job, ChainLink()
    scene = FenceScene(answer, system.section_of(job, job["post_size"]).width, _PARTS, room)
    width, height = scene.positions[-1], job["height"]
    if job["infill"] != "mesh":
        scene.box(job["infill"], Bounds(0, 0, width, height), LINE)
    wires = ((scene.at(*a), scene.at(*b)) for a, b in _wires(width, height, _PITCH / scene.scale))
    scene.canvas.strokes(wires, EDGE, stroke_width=0.5, data_part="fabric")
    scene.box("top_rail", Bounds(0, height - TOP_RAIL.diameter, width, height), METAL)
    scene.stand_posts()
    return scene.finish(f"It has {system.built_with(fence, job)}. The mesh is drawn larger than it is.")


def _wires(width: float, height: float, pitch: float) -> Iterator[tuple[Point, Point]]:
    """Diagonals both ways, cut off at the fabric's edges."""
    for number in range(1, int((width + height) / pitch) + 1):
        foot = number * pitch - height
        low, high = max(-foot, 0.0), min(width - foot, height)
        yield (foot + low, low), (foot + high, high)
        yield (width - foot - low, low), (width - foot - high, high)
