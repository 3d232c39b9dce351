"""What to install, and what to order."""

from collections import Counter
from collections.abc import Sequence

from apps.engine.model.results import Answer
from apps.engine.model.system import Material, post_spacing_words
from apps.engine.quantities.formatting import whole, write_length, write_number
from apps.engine.quantities.units import LENGTH, Units
from apps.engine.standards.adm_tubes import Tube
from apps.engine.standards.ibc import GUARD_HEIGHT
from apps.engine.standards.nds2018 import sawn
from apps.engine.systems.divider.data import Divider, DividerInputs, is_lagged
from apps.engine.systems.divider.infill import needs_tube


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


def _lag_length(divider: Divider, units: Units) -> str:
    """An ordinary lag is threaded for only half its length plus 1/2 in, which is too little."""
    length = divider.lags.penetration + divider.lags.tip_length + divider.plate.thickness
    return write_length(whole(length, "up"), units, "up")


def _lags(divider: Divider, gravity: float, units: Units) -> list[tuple[str, str]]:
    lags = divider.lags
    return [
        (
            "Lag screws",
            f"{lags.count:g} to a post: {lags.name}. They must be fully threaded, because an ordinary lag has too "
            f"little thread. Set the plate's long side across the run, with {lags.in_tension:g} lags on each side of "
            "the boards.",
        ),
        (
            "Penetration",
            f"{_least(lags.penetration, units)} of thread in the blocking, not counting the "
            f"{write_length(lags.tip_length, units, 'up')} tip. That takes a {_lag_length(divider, units)} lag, plus "
            "the thickness of any decking or shim under the plate. Drill lead holes of 60 to 75% of the shank.",
        ),
        *_blocking(lags.blocking, gravity, lags.edge_distance, lags.end_distance, units),
    ]


def _bolts(divider: Divider, gravity: float, units: Units) -> list[tuple[str, str]]:
    bolts = divider.bolts
    from_end = max(bolts.end_distance, sawn.BEARING_END_DISTANCE + bolts.washer_width / 2)
    return [
        (
            "Through-bolts",
            f"{bolts.count:g} to a post, one at each corner and tightened to clamp the plate: {bolts.name}. Each "
            f"has a {_washer(divider, units)}, with a {_size(units, bolts.hole)} hole and its "
            f"{_size(units, bolts.washer_width)} side along the grain.",
        ),
        *_blocking(bolts.wood_thickness, gravity, bolts.edge_distance, from_end, units),
    ]


def _blocking(depth: float, gravity: float, edge: float, end: float, units: Units) -> list[tuple[str, str]]:
    return [
        (
            "Blocking",
            f"Solid wood, {_least(depth, units)} deep, of specific gravity {gravity:g} or more. "
            "The anchors go into its side grain, never its end grain.",
        ),
        ("Edge distances", f"{_least(edge, units)} to the wood's edge, and {_least(end, units)} to its end."),
    ]


def schedule(divider: Divider, lagged: bool, gravity: float, tube: bool, units: Units) -> tuple[tuple[str, str], ...]:
    """All that the checks assume, from the weld to the guard's tube, as (item, what to install)."""
    channel, weld = divider.channel, divider.weld
    lines = [
        ("Weld", f"{write_length(weld.size, units, 'up')} fillet all around the post, with {weld.filler} filler."),
        (
            "Base plate",
            f"{_plate(divider, units)}, with holes {_size(units, divider.plate.hole_inset)} from its edges. "
            "It must bear fully on what is under it.",
        ),
        *(_lags if lagged else _bolts)(divider, gravity, units),
        (
            "Boards",
            f"{divider.boards.name}, each in one piece from post to post. "
            f"The lowest starts {_size(units, divider.gap_below_boards)} above the base plate.",
        ),
        (
            "Channels",
            f"{channel.name}, at both ends of the boards. Fix each to its post at "
            f"{write_length(channel.screw_spacing, units, 'down')} or closer with {channel.screw}.",
        ),
    ]
    if tube:
        lines.append(
            (
                "Guard tube",
                f"{_tube(divider.guard_tube, units)}, in one piece from post to post, "
                f"{write_length(GUARD_HEIGHT, units)} high, with its {_size(units, divider.guard_tube.depth)} side "
                f"upright. {divider.guard_tube_fixing}",
            )
        )
    return tuple(lines)


def post_line(divider: Divider, answer: Answer) -> tuple[str, str]:
    """The schedule's line for the posts."""
    units = answer.job["units"]
    height = write_length(answer.job["height"], units)
    return "Posts", f"{_tube(divider.post.tube, units)}, no more than {height} high, {post_spacing_words(answer)}."


def post_materials(divider: Divider, job: DividerInputs, title: str, posts: int) -> list[Material]:
    """What to order for so many posts."""
    units, anchor = job["units"], divider.lags if is_lagged(job) else divider.bolts
    threaded = f", fully threaded, {_lag_length(divider, units)} long plus any decking" if is_lagged(job) else ""
    return [
        Material(f"{title}: {_tube(divider.post.tube, units)}", posts, job["height"]),
        Material(f"Base plate, welded on: {_plate(divider, units)}", posts),
        Material(f"Anchor: {anchor.name}{threaded}", round(anchor.count) * posts),
        *([] if is_lagged(job) else [Material(_washer(divider, units), round(anchor.count) * posts)]),
    ]


def bay_materials(divider: Divider, job: DividerInputs, bays: Sequence[float]) -> list[Material]:
    """What to order for these bays."""
    units, infill = job["units"], job["height"] - divider.gap_below_boards
    found = [
        Material(f"Channel: {divider.channel.name}", 2 * len(bays), infill),
        Material(
            f"Screw: {divider.channel.screw}", 2 * len(bays) * (whole(infill / divider.channel.screw_spacing, "up") + 1)
        ),
    ]
    for width, count in sorted(Counter(bays).items()):
        clear = width - divider.post.tube.width
        found.append(
            Material(f"Board: {divider.boards.name}", count * whole(infill / divider.boards.width, "up"), clear)
        )
        if job["use"] == "guard" and needs_tube(divider, width):
            found.append(Material(f"Guard tube: {_tube(divider.guard_tube, units)}", count, clear))
    return found
