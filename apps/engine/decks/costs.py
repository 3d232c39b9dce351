"""What makes one design more economical than another. Everything is counted in board feet of lumber."""

from math import pi

from apps.engine.decks import stock
from apps.engine.decks.brief import RIM, Brief, Choice
from apps.engine.framing.lumber import Size
from apps.engine.quantities.formatting import whole
from apps.engine.quantities.units import FOOT

# Setting out, digging and inspecting a hole, with its post's base and cap.
FOOTING = 60.0
_CUBIC_FOOT_OF_HOLE = 4.0
_JOIST_HARDWARE = 3.0
_BLOCK = 1.0  # Cutting and fitting one, beside its lumber.


def joists(brief: Brief, size: Size, spacing: float, cantilever: float) -> float:
    """The joists with their hangers, the ledger, the rim and any blocking."""
    count = whole(brief.width / spacing, "up") + 1
    length, sticks = stock.to_buy(brief.depth - 2 * RIM, count)
    across, block = (3 * brief.width, _BLOCK) if cantilever else (2 * brief.width, 0.0)
    return size.board_feet(length * sticks + across) + count * (_JOIST_HARDWARE + block)


def supports(brief: Brief, choice: Choice, line_load: float) -> float:
    """The beam, posts and footings. `line_load` is the total on the beam, which sets how much there is to dig."""
    beam = choice.beam_size.board_feet(choice.beam_plies * brief.width)
    post = choice.post_size.board_feet(brief.post_height(choice.joist_size, choice.beam_size))
    area = line_load * brief.width / brief.soil_bearing
    diameter = (4 * area / (pi * max(choice.post_count - 1, 2))) ** 0.5
    hole = area * max(brief.frost_depth, FOOT, diameter / 2) / FOOT**3
    return beam + choice.post_count * (post + FOOTING) + hole * _CUBIC_FOOT_OF_HOLE
