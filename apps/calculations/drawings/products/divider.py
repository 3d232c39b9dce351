from itertools import pairwise

from apps.common.drawing.drawing import Drawing
from apps.common.drawing.scales import Room
from apps.common.drawing.scene import Bounds, Scene, post_positions, post_spacing
from apps.common.drawing.svg import EDGE, LINE
from apps.engine.model.results import Answer
from apps.engine.quantities.formatting import whole
from apps.engine.standards.ibc import GUARD_HEIGHT
from apps.engine.systems.divider.data import Divider, is_lagged

_PARTS = {
    **dict.fromkeys(("post_bending", "post_shear", "post_deflection", "post_guard"), "post"),
    **dict.fromkeys(("board_bending", "board_deflection", "infill_guard", "tube_guard"), "board"),
    "weld": "weld",
    "base_plate": "plate",
    "anchors": "anchor",
    "channel": "channel",
    "channel_screws": "screw",
}
# Wide enough to see. The schedule has the real sizes.
_CHANNEL, _ANCHOR, _WELD = 1.25, 0.9, 0.8


def draw(divider: Divider, answer: Answer, room: Room | None) -> Drawing:
    height, post, plate = answer.job["height"], divider.post.tube.width, divider.plate
    blocking = divider.lags.blocking if is_lagged(answer.job) else divider.bolts.wood_thickness
    has_tube = any(figure.key == "tube_required" and figure.value for figure in answer.figures)
    positions = post_positions(post_spacing(answer), height + blocking)
    bounds = Bounds(-plate.width / 2, -blocking - _WELD, positions[-1] + plate.width / 2, height)
    scene = Scene(answer, "Elevation", bounds, _PARTS | ({"tube_guard": "tube"} if has_tube else {}), room)

    scene.ground(blocking)
    for start, end in pairwise(positions):
        _bay(scene, divider, Bounds(start + post / 2, divider.gap_below_boards, end - post / 2, height), not start)
        if has_tube:
            tube = Bounds(start + post / 2, GUARD_HEIGHT - divider.guard_tube.depth, end - post / 2, GUARD_HEIGHT)
            scene.box("tube", tube, EDGE, typical=not start)
    scene.posts(positions, post, plate.thickness, height)
    for x in positions:
        _base(scene, divider, x, blocking, x == positions[1])

    scene.spacing(positions[0], positions[1])
    scene.upright("height", 0, height, scene.length(height))
    if has_tube:
        scene.upright("guard tube", 0, GUARD_HEIGHT, f"Tube at {scene.length(GUARD_HEIGHT)}", on_right=True)
    anchors = "Lag screws into" if is_lagged(answer.job) else "Bolts through"
    return scene.finish(f"{anchors} {scene.length(blocking, 'up')} of solid wood.")


def _bay(scene: Scene, divider: Divider, infill: Bounds, typical: bool) -> None:
    width, high = divider.boards.width, infill.top - infill.bottom
    for number in range(whole(high / width, "up")):
        top = infill.top - width * number
        board = Bounds(infill.left, max(top - width, infill.bottom), infill.right, top)
        scene.box("board", board, typical=typical and number == 1)
    screws = whole(high / divider.channel.screw_spacing, "up")
    for left in (infill.right - _CHANNEL, infill.left):
        scene.box("channel", Bounds(left, infill.bottom, left + _CHANNEL, infill.top), LINE, typical=typical)
        for number in range(screws + 1):
            y = infill.top - _CHANNEL - (high - 2 * _CHANNEL) * number / screws
            scene.fixing("screw", left + _CHANNEL / 2, y, typical=typical)


def _base(scene: Scene, divider: Divider, x: float, blocking: float, typical: bool) -> None:
    plate, half_post, lagged = divider.plate, divider.post.tube.width / 2, is_lagged(scene.answer.job)
    depth = divider.lags.penetration if lagged else blocking + _WELD
    for side in (1, -1):
        hole = x + side * (plate.width / 2 - plate.hole_inset)
        scene.box("anchor", Bounds(hole - _ANCHOR / 2, -depth, hole + _ANCHOR / 2, 0), EDGE, typical=typical)
        if not lagged:
            half_washer = divider.bolts.washer_width / 2
            washer = Bounds(hole - half_washer, -blocking - _WELD / 2, hole + half_washer, -blocking)
            scene.box("anchor", washer, EDGE, typical=typical)
    scene.box("plate", Bounds(x - plate.width / 2, 0, x + plate.width / 2, plate.thickness), EDGE, typical=typical)
    foot, head = plate.thickness, plate.thickness + _WELD
    fillet = [
        (x - half_post - _WELD, foot),
        (x + half_post + _WELD, foot),
        (x + half_post, head),
        (x - half_post, head),
    ]
    scene.shape("weld", fillet, LINE, typical=typical)
