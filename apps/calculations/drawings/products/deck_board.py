"""Boards on their joists, from above, with the decking cut back to show the joists."""

from collections.abc import Callable
from math import ceil, cos, sin

from apps.common.drawing.drawing import Drawing
from apps.common.drawing.scales import Room
from apps.common.drawing.scene import Bounds, Scene
from apps.common.drawing.svg import METAL, MUTED, Point
from apps.engine.model.results import Answer
from apps.engine.quantities.formatting import write_quantity
from apps.engine.quantities.units import ANGLE
from apps.engine.standards import ac174
from apps.engine.systems.decking import Decking

_PARTS = dict.fromkeys(("strength", "shear", "deflection", "table", "rating"), "span")
_JOIST = 1.5
_LEAST_VIEW = 36.0
_MOST_BOARDS = 120


def draw(board: Decking, answer: Answer, room: Room | None) -> Drawing:
    angle, spacing = answer.job["angle"], _joist_spacing(board, answer)
    joist, bays = min(_JOIST, spacing / 2), max(3, min(ceil(_LEAST_VIEW / spacing), 12))
    across = spacing * bays
    decked = Bounds(-joist / 2, across * 0.12, across + joist / 2, across * 0.62)
    scene = Scene(answer, "Plan", Bounds(decked.left, 0, decked.right, decked.top), _PARTS, room)
    for number in range(bays + 1):
        scene.box("joist", Bounds(spacing * number - joist / 2, 0, spacing * number + joist / 2, decked.top), METAL)

    first = spacing * (bays // 2)
    center, pitch = (first + spacing / 2, (decked.bottom + decked.top) / 2), board.width + board.gap
    reach = min(ceil(across / pitch), _MOST_BOARDS)
    for number in range(-reach, reach + 1):
        if corners := _board(decked, center, angle, pitch * number, board.width):
            scene.shape("board", corners)
    hidden = ((scene.at(spacing * n, decked.bottom), scene.at(spacing * n, decked.top)) for n in range(bays + 1))
    scene.canvas.strokes(hidden, MUTED, stroke_width=0.7, stroke_dasharray="5 3")
    one_span = Bounds(first, decked.bottom, first + spacing, decked.top)
    scene.shape("span", _board(one_span, center, angle, 0, board.width), typical=True)
    scene.spacing(first, first + spacing)

    if cos(angle) < 1e-6:
        return scene.finish("Boards square to the joists.")
    span = scene.length(ac174.board_span(s=spacing, theta=angle), "down")
    return scene.finish(f"At {write_quantity(angle, ANGLE, answer.job['units'])} to the joists, a board spans {span}.")


def _joist_spacing(board: Decking, answer: Answer) -> float:
    """The one asked about, or the one to build with; where none works, the one that was tried."""
    built = next((figure.value for figure in answer.figures if figure.key == "joist_spacing"), None)
    spacing: float | None = answer.job.get("spacing") or built
    return spacing or board.joist_distance(answer.span or 0.0, answer.job["angle"])


def _board(window: Bounds, center: Point, angle: float, offset: float, width: float) -> list[Point]:
    """What a window shows of the board whose middle is `offset` to one side of `center`."""

    def beside(point: Point) -> float:
        return (point[1] - center[1]) * sin(angle) - (point[0] - center[0]) * cos(angle) - offset

    corners = [(window.left, window.bottom), (window.right, window.bottom)]
    corners += [(window.right, window.top), (window.left, window.top)]
    return _clip(_clip(corners, lambda point: width / 2 - beside(point)), lambda point: width / 2 + beside(point))


def _clip(corners: list[Point], inside_by: Callable[[Point], float]) -> list[Point]:
    kept = []
    for start, end in zip(corners, corners[1:] + corners[:1], strict=True):
        before, after = inside_by(start), inside_by(end)
        if before >= 0:
            kept.append(start)
        if before * after < 0:
            share = before / (before - after)
            kept.append((start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share))
    return kept
