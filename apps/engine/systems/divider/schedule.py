"""What to install, and what to order."""

from collections import Counter
from collections.abc import Iterator, Sequence

from apps.engine.model.materials import Material, Part, Role
from apps.engine.model.results import Answer, Instruction
from apps.engine.model.system import post_spacing_words
from apps.engine.quantities.formatting import whole, write_length, write_number
from apps.engine.quantities.units import LENGTH, Units
from apps.engine.standards.adm_tubes import Tube
from apps.engine.standards.ibc import GUARD_HEIGHT
from apps.engine.standards.nds2018 import sawn
from apps.engine.systems.divider.data import Divider, DividerInputs, is_lagged
from apps.engine.systems.divider.infill import needs_tube

_POST = Part("divider-post", Role.POST)
_BASE_PLATE = Part("divider-base-plate", Role.HARDWARE)
_LAG = Part("divider-lag-screw", Role.FASTENER)
_BOLT = Part("divider-bolt", Role.FASTENER)
_WASHER = Part("divider-washer-plate", Role.HARDWARE)
_CHANNEL = Part("divider-channel", Role.HARDWARE)
_SCREW = Part("divider-channel-screw", Role.FASTENER)
_BOARD = Part("divider-board", Role.INFILL)
_GUARD_TUBE = Part("divider-guard-tube", Role.RAIL)
_DECKING = 1.5  # The thickest that an order allows for, under a base plate.


def _size(units: Units, *lengths: float) -> str:
    # Whole millimeters would turn a 1/8 in wall into a thinner one.
    if units == "si":
        return " × ".join(write_number(LENGTH.convert(length, units)) for length in lengths) + " mm"
    return " × ".join(write_length(length, units) for length in lengths)


def _tube(tube: Tube, units: Units) -> str:
    return f"{_size(units, tube.depth, tube.width, tube.wall)} aluminum tube, {tube.alloy.name}"


def _plate(divider: Divider, units: Units) -> str:
    plate = divider.plate
    return f"{_size(units, plate.thickness, plate.length, plate.width)}, {plate.alloy}"


def _washer(divider: Divider, units: Units) -> str:
    bolts = divider.bolts
    return f"{_size(units, bolts.washer_width, bolts.washer_length, bolts.washer_thickness)} steel washer plate"


def _least(length: float, units: Units) -> str:
    return f"{write_length(length, units, 'up')} or more"


def _shortest_lag(divider: Divider) -> float:
    """An ordinary lag is threaded for only half its length plus 1/2 in, which is too little."""
    return whole(divider.lags.penetration + divider.lags.tip_length + divider.plate.thickness, "up")


def _lag_length(divider: Divider, units: Units) -> str:
    return write_length(_shortest_lag(divider), units, "up")


def _lags(divider: Divider, gravity: float, units: Units) -> Iterator[Instruction]:
    lags = divider.lags
    text = (
        f"{lags.count:g} to a post: {lags.name}. They must be fully threaded, because an ordinary lag has too little "
        f"thread. Set the plate's long side across the run, with {lags.in_tension:g} lags on each side of the boards."
    )
    yield Instruction("Lag screws", text, "anchors")
    text = (
        f"{_least(lags.penetration, units)} of thread in the blocking, not counting the "
        f"{write_length(lags.tip_length, units, 'up')} tip. That takes a {_lag_length(divider, units)} lag, plus "
        "the thickness of any decking or shim under the plate. Drill lead holes of 60 to 75% of the shank."
    )
    yield Instruction("Penetration", text, "penetration")
    yield from _blocking(lags.blocking, gravity, lags.edge_distance, lags.end_distance, units)


def _bolts(divider: Divider, gravity: float, units: Units) -> Iterator[Instruction]:
    bolts = divider.bolts
    text = (
        f"{bolts.count:g} to a post, one at each corner and tightened to clamp the plate: {bolts.name}. Each "
        f"has a {_washer(divider, units)}, with a {_size(units, bolts.hole)} hole and its "
        f"{_size(units, bolts.washer_width)} side along the grain."
    )
    yield Instruction("Through-bolts", text, "anchors")
    from_end = max(bolts.end_distance, sawn.BEARING_END_DISTANCE + bolts.washer_width / 2)
    yield from _blocking(bolts.wood_thickness, gravity, bolts.edge_distance, from_end, units)


def _blocking(depth: float, gravity: float, edge: float, end: float, units: Units) -> Iterator[Instruction]:
    text = f"Solid wood, {_least(depth, units)} deep, of specific gravity {gravity:g} or more."
    yield Instruction("Blocking", f"{text} The anchors go into its side grain, never its end grain.", "blocking")
    text = f"{_least(edge, units)} to the wood's edge, and {_least(end, units)} to its end."
    yield Instruction("Edge distances", text, "edge_distances")


def schedule(divider: Divider, lagged: bool, gravity: float, tube: bool, units: Units) -> tuple[Instruction, ...]:
    """All that the checks assume, from the weld to the guard's tube."""
    channel, inset, gap = divider.channel, divider.plate.hole_inset, _size(units, divider.gap_below_boards)
    weld = f"{write_length(divider.weld.size, units, 'up')} fillet all around the post"
    plate = f"{_plate(divider, units)}, with holes {_size(units, inset)} from its edges."
    boards = f"{divider.boards.name}, each in one piece from post to post."
    screws = f"Fix each to its post at {write_length(channel.screw_spacing, units, 'down')} or closer"
    lines = (
        Instruction("Weld", f"{weld}, with {divider.weld.filler} filler.", "weld"),
        Instruction("Base plate", f"{plate} It must bear fully on what is under it.", "base_plate"),
        *(_lags if lagged else _bolts)(divider, gravity, units),
        Instruction("Boards", f"{boards} The lowest starts {gap} above the base plate.", "boards"),
        Instruction(
            "Channels", f"{channel.name}, at both ends of the boards. {screws} with {channel.screw}.", "channels"
        ),
    )
    if not tube:
        return lines
    text = (
        f"{_tube(divider.guard_tube, units)}, in one piece from post to post, {write_length(GUARD_HEIGHT, units)} "
        f"high, with its {_size(units, divider.guard_tube.depth)} side upright. {divider.guard_tube_fixing}"
    )
    return (*lines, Instruction("Guard tube", text, "guard_tube"))


def post_line(divider: Divider, answer: Answer) -> Instruction:
    """The schedule's line for the posts."""
    units = answer.job["units"]
    tube, height = _tube(divider.post.tube, units), write_length(answer.job["height"], units)
    return Instruction("Posts", f"{tube}, no more than {height} high, {post_spacing_words(answer)}.", "posts")


def post_materials(divider: Divider, job: DividerInputs, title: str, posts: int) -> list[Material]:
    """What to order for so many posts."""
    units, welded = job["units"], f"{_tube(divider.post.tube, 'us')}, on a plate of {_plate(divider, 'us')}"
    rows = [
        _POST.row(f"{title}: {_tube(divider.post.tube, units)}", posts, job["height"]).described(size=welded),
        _BASE_PLATE.row(f"Base plate, welded on: {_plate(divider, units)}", posts),
    ]
    if is_lagged(job):
        lag = f"Anchor: {divider.lags.name}, fully threaded, {_lag_length(divider, units)} long plus any decking"
        lags = _LAG.row(lag, round(divider.lags.count) * posts)
        return [*rows, lags.described(size=divider.lags.name, length=_shortest_lag(divider) + _DECKING)]
    bolts = round(divider.bolts.count) * posts
    return [
        *rows,
        _BOLT.row(f"Anchor: {divider.bolts.name}", bolts).described(size=divider.bolts.name),
        _WASHER.row(_washer(divider, units), bolts).described(size=_washer(divider, "us")),
    ]


def bay_materials(divider: Divider, job: DividerInputs, bays: Sequence[float]) -> list[Material]:
    """What to order for these bays."""
    channel, boards, infill = divider.channel, divider.boards, job["height"] - divider.gap_below_boards
    screws = 2 * len(bays) * (whole(infill / channel.screw_spacing, "up") + 1)
    found = [
        _CHANNEL.row(f"Channel: {channel.name}", 2 * len(bays), infill).described(size=channel.name),
        _SCREW.row(f"Screw: {channel.screw}", screws).described(size=channel.screw),
    ]
    for width, count in sorted(Counter(bays).items()):
        clear = width - divider.post.tube.width
        row = _BOARD.row(f"Board: {boards.name}", count * whole(infill / boards.width, "up"), clear)
        found.append(row.described(size=boards.name))
        if job["use"] == "guard" and needs_tube(divider, width):
            row = _GUARD_TUBE.row(f"Guard tube: {_tube(divider.guard_tube, job['units'])}", count, clear)
            found.append(row.described(size=_tube(divider.guard_tube, "us")))
    return found
