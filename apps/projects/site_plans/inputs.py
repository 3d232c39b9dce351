"""What is typed for a site plan. Left and right are always as seen from the street."""

from collections.abc import Mapping
from dataclasses import replace

from apps.engine.layout.plan_inputs import SignedInput
from apps.engine.model.inputs import Input
from apps.engine.quantities.parsing import QuantityError
from apps.engine.quantities.units import DISTANCE, FOOT, Units

LONGEST, MAX_STREET = 5000 * FOOT, 40
# Clockwise.
COMPASS = ("north", "northeast", "east", "southeast", "south", "southwest", "west", "northwest")


class _Name(Input):
    """A line of text."""

    def read(self, text: str, units: Units) -> str:
        name = " ".join(text.split())
        if len(name) > MAX_STREET or not name.isprintable():
            raise QuantityError(f"Give a name of up to {MAX_STREET} printable characters.")
        return name

    @property
    def hint(self) -> str:
        return f"Write it like {self.example}."


def _distance(name: str, label: str, help: str, feet: int, least: float = 0.0) -> Input:
    return Input(name, label, help, DISTANCE, least, LONGEST, required=True, example=f"{feet} ft")


def _by_name(*fields: Input) -> dict[str, Input]:
    return {field.name: field for field in fields}


def _setbacks(sort: str, help: str, *feet: int) -> dict[str, Input]:
    lines = {"front": "front", "side": "sides", "rear": "rear", "side_street": "side street"}
    fields = (
        _distance(f"{sort}_{line}_setback", f"{sort.capitalize()}s: {words}", help, usual)
        for (line, words), usual in zip(lines.items(), feet, strict=True)
    )
    return _by_name(*(replace(field, required=False) for field in fields))


LOT = _by_name(
    _distance("lot_width", "Lot width", "Along the street.", 80, 10 * FOOT),
    _distance("lot_depth", "Lot depth", "From the front lot line to the rear one.", 120, 10 * FOOT),
    _distance("house_width", "House width", "Along the street, with any attached garage.", 44, 4 * FOOT),
    _distance("house_depth", "House depth", "From its front wall to its rear wall.", 30, 4 * FOOT),
    _distance("house_from_left", "House to left lot line", "The left is as you see it from the street.", 15),
    _distance("house_from_front", "House to front lot line", "To the lot line, which is seldom at the curb.", 30),
    _Name("street", "Street name", "The street that the front of the lot is on.", example="Main Street"),
    Input(
        "faces",
        "The house faces",
        "The way that you look from the house to the street. It sets the north arrow.",
        choices=tuple((point, point.capitalize()) for point in COMPASS),
        required=True,
    ),
)
CORNER = _by_name(
    Input(
        "corner",
        "Side street",
        "On a corner lot, the side that the second street is on.",
        choices=(("left", "On the left"), ("right", "On the right")),
    ),
    _Name("side_street", "Side street name", "A corner lot's second street.", example="Elm Street"),
)
SETBACKS = {
    **_setbacks(
        "deck",
        "The least distance that the town allows from this lot line to a deck, a railing or a divider.",
        25,
        10,
        20,
        15,
    ),
    **_setbacks(
        "fence", "The least distance that the town allows to a fence. Give 0 if it may be on the line.", 25, 0, 0, 10
    ),
}
PLAN = LOT | CORNER | SETBACKS

DECK_PLACE = _by_name(
    Input(
        "wall",
        "Wall of the house",
        "The wall that the deck is on, or has its back to.",
        choices=tuple((wall, wall.capitalize()) for wall in ("rear", "left", "right", "front")),
        required=True,
    ),
    SignedInput(
        "along",
        "From the wall's left or front end",
        "To the deck's nearer edge: from the left end of the front or rear wall, as seen from the street, or from the"
        " front end of a side wall. It is negative for a freestanding deck that starts before the wall does.",
        DISTANCE,
        0,
        LONGEST,
        required=True,
        example="6 ft",
    ),
    replace(
        _distance("off_wall", "Out from the wall", "The gap between the house and a freestanding deck.", 10),
        required=False,
        default="0 ft",
    ),
)
FENCE_PLACE = _by_name(
    Input(
        "heading",
        "Side 1 heads",
        "The way that the first side runs from its start. Its turns follow from there.",
        choices=(
            ("rear", "To the rear"),
            ("front", "To the front"),
            ("left", "To the left"),
            ("right", "To the right"),
        ),
        required=True,
    ),
    _distance("from_left", "Start to left lot line", "From the center of the first post.", 15),
    _distance("from_front", "Start to front lot line", "From the center of the first post.", 60),
)
# By an item's question. A single check has no size to draw.
PLACES: Mapping[str, Mapping[str, Input]] = {"deck": DECK_PLACE, "layout": FENCE_PLACE, "plan": FENCE_PLACE}
EVERY_INPUT = PLAN | DECK_PLACE | FENCE_PLACE
