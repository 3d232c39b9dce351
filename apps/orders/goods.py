"""A thing on a yard's shelf, as a job asks for it."""

from dataclasses import dataclass, field
from enum import Enum, auto

from apps.engine.decks.results import Ratings

HEARTWOOD, ABOVE_GROUND, GROUND_CONTACT, HEAVY_DUTY = "heartwood", "UC3B", "UC4A", "UC4B"
COATED, GALVANIZED, STAINLESS = "coated for treated wood", "hot-dip galvanized", "stainless steel"
# Each will do for those before it. The use categories are those of AWPA U1.
OF_WOOD = (HEARTWOOD, ABOVE_GROUND, GROUND_CONTACT, HEAVY_DUTY, "UC4C")
OF_STEEL = (COATED, GALVANIZED, STAINLESS)


class Sold(Enum):
    CUT = auto()  # Several pieces may come from one stock length, and none is ever spliced.
    WHOLE = auto()  # One for each piece, such as a kit or a screw.
    RUN = auto()  # Joined end to end, such as flashing.


@dataclass(frozen=True)
class Sale:
    """How a sort of part is sold."""

    name: str
    code: str = ""  # In the price list, where several parts are one thing on the shelf.
    sold: Sold = Sold.WHOLE
    lengths: tuple[float, ...] = ()  # The usual stock, for an operator who lists none.
    slack: float = 0.0  # How much longer than asked a whole one may be.
    lap: float = 0.0  # At each joint of a run.
    pack: int = 1  # The usual box.
    unit: str = "each"
    treatment: str = ""  # The least, wherever it goes.
    may_be_heartwood: bool = False  # The schedule lets a naturally durable species go untreated, clear of the ground.
    is_makers: bool = False  # No other product's will do.
    by_height: bool = False
    is_wasted: bool = False  # It takes the waste allowance.
    is_rated: bool = False


@dataclass(frozen=True, order=True)
class Goods:
    """All that a SKU must be to fill a line, but for its length."""

    part: str
    product: str = ""
    size: str = ""
    species: tuple[str, ...] = ()  # Any of these will do. With none, any at all will.
    treatment: str = ""
    ratings: Ratings = field(default_factory=Ratings)
    sale: Sale = field(default=Sale(""), compare=False)


def will_do(has: str, needed: str) -> bool:
    """Whether a treatment or a coating is as good as the one that is needed."""
    return not needed or any(needed in scale and has in scale[scale.index(needed) :] for scale in (OF_WOOD, OF_STEEL))
