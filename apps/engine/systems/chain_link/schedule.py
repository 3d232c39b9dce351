"""What to install between a chain-link fence's posts, and what to order."""

from collections import Counter
from collections.abc import Iterator, Sequence

from apps.engine.layout.parts import Post
from apps.engine.model.inputs import Job
from apps.engine.model.materials import Material, Part, Role
from apps.engine.model.results import Instruction
from apps.engine.quantities.formatting import whole, write_length, write_quantity
from apps.engine.quantities.tolerances import METRIC_HEIGHT
from apps.engine.quantities.units import FOOT, LENGTH
from apps.engine.systems.chain_link.data import TOP_RAIL, WIRES
from apps.engine.systems.sized_fence import pipe_words

_FABRIC = Part("chain-link-fabric", Role.INFILL, "roll")
_SLATS = Part("chain-link-slats", Role.INFILL, "bag")
_SCREEN = Part("chain-link-screen", Role.INFILL, "roll")
_RAIL = Part("chain-link-top-rail", Role.RAIL)
_SLEEVE = Part("chain-link-rail-sleeve", Role.HARDWARE)
_WIRE = Part("chain-link-tension-wire", Role.HARDWARE, "run")
_LOOP_CAP = Part("chain-link-loop-cap", Role.HARDWARE)
_CAP = Part("chain-link-terminal-cap", Role.HARDWARE)
_BAR = Part("chain-link-tension-bar", Role.HARDWARE)
_TENSION_BAND = Part("chain-link-tension-band", Role.HARDWARE)
_BRACE_BAND = Part("chain-link-brace-band", Role.HARDWARE)
_RAIL_END = Part("chain-link-rail-end", Role.HARDWARE)
_BRACE = Part("chain-link-brace", Role.RAIL, "set")
_TIE = Part("chain-link-tie", Role.FASTENER)
_HOG_RING = Part("chain-link-hog-ring", Role.FASTENER)

_ROLL, _RAIL_LENGTH, _BAG_COVERS = 50 * FOOT, 21 * FOOT, 10 * FOOT
_UNBRACED_TO = 6 * FOOT
_UP_A_POST, _ALONG_A_RAIL = FOOT, 2 * FOOT


def _fabric(job: Job) -> str:
    return f"{job['gauge']} gauge, {write_length(job['mesh'], job['units'])} mesh"


def _is_braced(height: float) -> bool:
    return height > _UNBRACED_TO + METRIC_HEIGHT


def instructions(job: Job) -> list[Instruction]:
    """All but the posts and their footings."""
    units = job["units"]
    wire, mesh = write_quantity(WIRES[job["gauge"]], LENGTH, units), write_length(job["mesh"], units)
    fabric = {
        "mesh": f"The wire is no more than {wire} thick over any coating, and the openings are {mesh} or more. Never "
        "add slats, a screen, signs or vines: they catch many times the wind that these posts were sized for.",
        "slats": "The posts are sized for privacy slats, as a solid wall.",
        "screen": "The posts are sized for a wind screen, as a solid wall.",
    }[job["infill"]]
    rail = (
        f"One {TOP_RAIL.size} in rail of {pipe_words(TOP_RAIL)} runs through the line posts' caps, and a tension wire "
        "along the bottom. Add no middle or bottom rail, and no barbed wire."
    )
    if _is_braced(job["height"]):
        rail += " Brace each end, corner and gate post to the next post, with one rail at mid-height and a truss rod."
    fixing = (
        "End the fabric on a tension bar at each end, corner and gate post, with a band every "
        f"{write_length(_UP_A_POST, units)}. Tie it to each line post as often, and to the rail and the wire every "
        f"{write_length(_ALONG_A_RAIL, units)}. The ties are 9 gauge steel. Stretch the fabric as its maker directs."
    )
    return [
        Instruction("Fabric", f"Chain link of {_fabric(job)}. {fabric}", "fabric"),
        Instruction("Top rail", rail, "rails"),
        Instruction("Fixing", fixing, "fixing"),
    ]


def bay_materials(job: Job, bays: Sequence[float]) -> Iterator[Material]:
    """What is bought by the length."""
    length, high = sum(bays), f"{write_length(job['height'], job['units'])} high"
    fabric = _FABRIC.row(f"Roll of chain-link fabric: {_fabric(job)}, {high}", whole(length / _ROLL, "up"), _ROLL)
    yield fabric.described(size=f"{job['gauge']} gauge, {job['mesh']:.3g} in mesh")
    if job["infill"] == "slats":
        covers = write_length(_BAG_COVERS, job["units"])
        yield _SLATS.row(f"Bag of privacy slats, for {covers} of fence, {high}", whole(length / _BAG_COVERS, "up"))
    elif job["infill"] == "screen":
        yield _SCREEN.row(f"Roll of wind screen, {high}, with its ties", whole(length / _ROLL, "up"), _ROLL)
    rails, along = whole(length / _RAIL_LENGTH, "up"), sum(whole(bay / _ALONG_A_RAIL, "up") for bay in bays)
    pipe = f"{TOP_RAIL.size} in {pipe_words(TOP_RAIL)}"
    yield _RAIL.row(f"Top rail: {pipe}", rails, _RAIL_LENGTH).described(size=pipe)
    yield _SLEEVE.row("Top rail sleeve", rails)
    yield _WIRE.row("Bottom tension wire", 1, length)
    yield _TIE.row("Tie wire", along)
    yield _HOG_RING.row("Hog ring", along)


def fittings(posts: Sequence[Post]) -> Iterator[Material]:
    """What goes on each post. The fabric ends at every post but a line post."""
    alike = Counter((post.kind == "line", post.size, post.bay_heights) for post in posts)
    for (is_line, size, heights), count in sorted(alike.items()):
        fits, across = f"for a {size} in post", f"{size} in"
        if is_line:
            yield _LOOP_CAP.row(f"Loop cap, {fits}", count).described(size=across)
            yield _TIE.row("Tie wire", whole(max(heights) / _UP_A_POST, "up") * count)
            continue
        yield _CAP.row(f"Dome cap, {fits}", count).described(size=across)
        for height in heights:
            yield _BAR.row("Tension bar", count, height - 2)
            bands = whole(height / _UP_A_POST, "up") * count
            yield _TENSION_BAND.row(f"Tension band, {fits}, with its bolt", bands).described(size=across)
            # One holds the top rail's end, and one the tension wire.
            yield _BRACE_BAND.row(f"Brace band, {fits}, with its bolt", 2 * count).described(size=across)
            yield _RAIL_END.row("Rail end cup", count)
            if _is_braced(height):
                yield _BRACE.row("Brace rail, with its truss rod, tightener, bands and ends", count).described(
                    size=across
                )
