"""Each system's drawing. A new system's is one module, named here; until then its answers have none."""

from collections.abc import Callable
from typing import Any

from apps.calculations.answers import Result
from apps.calculations.drawings.products import (
    chain_link,
    deck_board,
    divider,
    fence,
    glass_rail,
    rated_rail,
    rated_wall,
    wood_fence,
    wood_rail,
)
from apps.common.drawing.drawing import Drawing
from apps.common.drawing.scales import Room
from apps.engine.model.results import Answer

DRAWINGS: dict[str, Callable[[Any, Answer, Room | None], Drawing]] = {
    "deck_board": deck_board.draw,
    "wood_board": deck_board.draw,
    "glass_rail": glass_rail.draw,
    "rated_rail": rated_rail.draw,
    "wood_rail": wood_rail.draw,
    "slat_fence": fence.draw,
    "wood_fence": wood_fence.draw,
    "chain_link": chain_link.draw,
    "privacy_divider": divider.draw,
    "rated_fence": rated_wall.draw,
    "rated_divider": rated_wall.draw,
}


def product_drawing(result: Result) -> str:
    return drawn.svg if (drawn := draw_product(result)) else ""


def draw_product(result: Result, room: Room | None = None) -> Drawing | None:
    answer, draw = result.answer, DRAWINGS.get(result.entry.system.key)
    return draw(result.entry.specs[answer.job["basis"]], answer, room) if draw and answer.checks else None
