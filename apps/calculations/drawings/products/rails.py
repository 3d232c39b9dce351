"""What every guardrail's elevation has. The sources do not size the rails or the gap under them."""

from collections.abc import Mapping

from apps.common.drawing.scales import Room
from apps.common.drawing.scene import Bounds, Scene
from apps.common.drawing.svg import LINE
from apps.engine.model.results import Answer

RAIL = 2.5
GAP_BELOW = 2.5
_POST_ABOVE_RAIL = 2.0
_DECK = 2.5


def rail_scene(
    answer: Answer, positions: list[float], post: float, parts: Mapping[str, str], room: Room | None
) -> Scene:
    """The deck, the posts and the height."""
    height = answer.job["height"]
    top = height + _POST_ABOVE_RAIL
    scene = Scene(answer, "Elevation", Bounds(-post / 2, -_DECK, positions[-1] + post / 2, top), parts, room)
    scene.ground(_DECK)
    scene.posts(positions, post, 0, top)
    scene.upright("height", 0, height, scene.length(height))
    return scene


def draw_rails(scene: Scene, left: float, right: float, *, typical: bool) -> None:
    height = scene.answer.job["height"]
    scene.box("top_rail", Bounds(left, height - RAIL, right, height), LINE, typical=typical)
    scene.box("bottom_rail", Bounds(left, GAP_BELOW, right, GAP_BELOW + RAIL), LINE, typical=typical)
