"""The Xs between a high freestanding deck's posts: one on each side, of two 2x6s on opposite faces of the posts."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from math import atan2, hypot, sqrt
from typing import Literal, NamedTuple

from apps.engine.decks import bracing, row
from apps.engine.decks.brace_layout import LEG, trimmed
from apps.engine.decks.brief import RIM, Brief, Choice
from apps.engine.decks.results import CheckedMember, Deck
from apps.engine.decks.solids import Extent, Piece, around, over, under
from apps.engine.decks.sway import Sway, lever
from apps.engine.framing import spans
from apps.engine.framing.guard_posts import SHORT_DURATION
from apps.engine.framing.lumber import SIZES, Size
from apps.engine.model.materials import Material, Part, Role
from apps.engine.model.results import Instruction
from apps.engine.quantities.formatting import whole, write_length, write_quantity
from apps.engine.quantities.tolerances import FULL
from apps.engine.quantities.units import FORCE, KSI, LENGTH, Force, Length, Number, Units
from apps.engine.standards import beams
from apps.engine.standards.nds2018 import NDS, dowels
from apps.engine.standards.nds2018.screws import WET_SERVICE
from apps.engine.working.recording import Measure, compare, formula, given, say, unrecorded
from apps.engine.working.recording import sqrt as root

X_BRACE = Part("deck-x-brace", Role.FRAMING)
_SPACER = Part("deck-x-spacer", Role.FRAMING)
_BOLT = Part("deck-x-bolt", Role.FASTENER)
BOLT_SPACING = 2.5  # Of the two at each end, one above the other.
_BOLTS = (0.5, 0.625)  # A thicker one would be too near a 6x6's edge.
_LONGEST_HALF = 50 * LEG.thickness
# From a post's ends to the middle of a pair of bolts. Those of a side pass between those of the front.
_INSETS = {"xz": 6.0, "yz": 6.0 + BOLT_SPACING / 2}
_UNDER_A_STAIR = 18.0  # Below the deck's surface.


@formula("V", "Statics")
def side_shear(*, H: Force, P: Force, e: Number) -> Force:
    """Sway on one X: half of the spread load, and all of a load at its own edge."""
    return H / 2 + e * P


@formula("N", "Statics")
def diagonal_force(*, V: Force, b: Length, r: Length) -> Force:
    """Force in one diagonal, with no help from the other."""
    return V * root(b**2 + r**2) / b


class X(NamedTuple):
    plane: Literal["xz", "yz"]
    at: float  # The posts' y, or at a side their x.
    run: Extent  # Between the posts' centers.
    z: Extent  # Between the bolts.
    # Whether the board on the face nearer the origin rises along the run. At a corner, one X's board is high and the
    # other's low, so that they pass.
    rises: bool

    @property
    def length(self) -> float:
        return hypot(self.run.size, self.z.size)


@dataclass(frozen=True, slots=True)
class DeckXs:
    each: tuple[X, ...]  # The front's, the back's, the left's and the right's.
    force: float  # The most in any diagonal.
    bolt: float  # The diameter of each.


def _top(brief: Brief, joist: Size, beam: Size) -> float:
    under_the_vs = brief.height - brief.boards.thickness - joist.depth - RIM
    top = min(brief.post_height(joist, beam), under_the_vs)
    return min(top, brief.height - _UNDER_A_STAIR) if brief.stair else top


def widest_bay(brief: Brief) -> float:
    """Between two posts, for an X under the shallowest lumber that a deck so high can have."""
    rise = _top(brief, SIZES["2x8"], SIZES["2x8"]) - 2 * _INSETS["xz"]
    return sqrt((2 * _LONGEST_HALF) ** 2 - min(rise, 1.9 * _LONGEST_HALF) ** 2)


def set_out(brief: Brief, choice: Choice) -> tuple[X, ...]:
    """The front's and the back's are in the first span from the left, and the sides' in the outermost bay."""
    top, half = _top(brief, choice.joist_size, choice.beam_size), choice.post_size.thickness / 2
    along, across = (Extent(inset, top - inset) for inset in _INSETS.values())
    first = Extent(half, min(brief.width / (choice.post_count - 1), brief.width - half))
    lines, bay = row.lines(brief, choice.cantilever), row.bays(brief, choice.cantilever)[-1]
    ends = (X("xz", y, first, along, False) for y in (lines[-1], lines[0]))
    return (*ends, X("yz", half, bay, across, True), X("yz", brief.width - half, bay, across, True))


def shears(brief: Brief, choice: Choice, sway: Sway) -> tuple[float, float]:
    """On an X at the front or the back, and on one at a side."""
    spread = sway.along - sway.along_an_edge
    along = sway.along and side_shear(H=spread, P=sway.along_an_edge, e=lever(brief, choice))
    return along, (sway.away or sway.at_a_side) and side_shear(H=sway.away, P=sway.at_a_side, e=1)


def design(brief: Brief, choice: Choice, sways: list[Sway]) -> tuple[DeckXs, CheckedMember]:
    say(f"Xs of {LEG}s between the posts", "heading", "Judgment")
    each = set_out(brief, choice)
    forces = {}
    for name, x, way in (("front and the back", each[0], 0), ("sides", each[-1], 1)):
        worst = max(sways, key=lambda sway: unrecorded(shears)(brief, choice, sway)[way])
        say(f"At the {name}, under {worst.name}:")
        forces[x] = diagonal_force(V=shears(brief, choice, worst)[way], b=x.run.size, r=x.z.size)

    def on_a_bolt(x: X, diameter: float) -> Measure:
        capacity = _bolt_value(brief, choice.post_size, x, diameter)
        return compare("Load on a bolt", beams.share(P=forces[x], n=2), capacity, FORCE)

    def buckling(x: X) -> Measure:
        return compare("Axial load", forces[x], bracing.column_capacity(brief, x.length / 2, x.length), FORCE)

    usage = unrecorded(lambda x, diameter: on_a_bolt(x, diameter)[0])
    bolt = next((size for size in _BOLTS if all(usage(x, size) <= FULL for x in forces)), _BOLTS[-1])
    bolted = max(forces, key=lambda x: usage(x, bolt))
    slender = max(forces, key=lambda x: unrecorded(buckling)(x)[0])
    half = max(x.length for x in each) / 2
    checks = [
        spans.check("bolts", "Bolts at the end of a diagonal", f"{NDS} 12.3.1", lambda: on_a_bolt(bolted, bolt)),
        spans.check("compression", "Compression in a diagonal", f"{NDS} 3.7.1", lambda: buckling(slender)),
        spans.at_most("slender", "Length from a post to the crossing", f"{NDS} 3.7.1.4", half, _LONGEST_HALF),
    ]
    return DeckXs(each, max(forces.values()), bolt), CheckedMember("x_bracing", "Xs between the posts", checks)


def _bolt_value(brief: Brief, post: Size, x: X, diameter: float) -> float:
    """A diagonal is cut off at the post's far face, and clear of the ground."""
    gravity, bolt = brief.species.specific_gravity, dowels.Dowel(diameter, diameter, 45 * KSI)
    given("D", "Diameter of a bolt", diameter, LENGTH)
    modes = dowels.yield_modes(
        bolt,
        gravity=gravity,
        angle=atan2(x.run.size, x.z.size),
        penetration=post.thickness,
        side_thickness=LEG.thickness,
        side_bearing=dowels.bearing_parallel(G=gravity),
    )
    value = dowels.adjusted_lateral(Z=min(modes.values()), C_D=SHORT_DURATION, C_M=WET_SERVICE)
    over_the_cut = x.z.start - BOLT_SPACING / 2 - row.GROUND_CLEARANCE
    end = x.length * min(post.thickness / 2 / x.run.size, over_the_cut / x.z.size)
    return dowels.near_an_end(Z_prime=value, e=end, D=diameter)


def pieces(deck: Deck) -> Iterator[Piece]:
    post = deck.choice.post_size
    for x in deck.xs.each if deck.xs else ():
        faces = around(x.at, post.thickness)
        for thick, rises in ((under(faces.start, RIM), x.rises), (over(faces.end, RIM), not x.rises)):
            corners = _outline(x, rises, post.thickness / 2)
            along, z = (Extent(min(each), max(each)) for each in zip(*corners, strict=True))
            leg = Piece(X_BRACE, f"{LEG} for an X", along, thick, z, "x", corners=corners, plane=x.plane, size=LEG.name)
            yield _placed(x, leg)
        middle = around(x.run.center, post.thickness), faces, around(x.z.center, post.thickness)
        yield _placed(x, Piece(_SPACER, f"{post} for the block where an X crosses", *middle, "y", size=post.name))


def _placed(x: X, piece: Piece) -> Piece:
    """A piece that was set out as if its X ran along the house."""
    return piece if x.plane == "xz" else piece._replace(x=piece.y, y=piece.x, grain="y" if piece.corners else "x")


def _outline(x: X, rises: bool, past: float) -> tuple[tuple[float, float], ...]:
    slope, half = x.z.size / x.run.size * (1 if rises else -1), LEG.depth / 2 * x.length / x.run.size
    near, far = x.run.start - past, x.run.end + past
    ends = ((near, -half), (far, -half), (far, half), (near, half))
    points = [(at, x.z.center + slope * (at - x.run.center) + side) for at, side in ends]
    return tuple(trimmed(trimmed(points, row.GROUND_CLEARANCE, 1, 1), x.z.end + x.z.start, -1, 1))


def fasteners(deck: Deck, units: Units) -> Iterator[Material]:
    if xs := deck.xs:
        item = f"Bolt for an X, {write_length(xs.bolt, units)}, with a nut and two washers"
        through, size = deck.choice.post_size.thickness + RIM + 1, f"{Fraction(xs.bolt)} in"
        yield _BOLT.row(item, 8 * len(xs.each), through).described(size=size)
        yield _BOLT.row(item, len(xs.each), through + RIM).described(size=size)


def schedule(deck: Deck, units: Units) -> list[Instruction]:
    if not (xs := deck.xs):
        return []
    front, side = xs.each[0], xs.each[-1]
    bolt, apart, clear = (write_length(each, units) for each in (xs.bolt, BOLT_SPACING, row.GROUND_CLEARANCE))
    heights = [" and ".join(write_length(z, units) for z in x.z) for x in (front, side)]
    text = (
        f"One X of {LEG}s on each of the four sides, where the plan shows it, with its two boards on opposite faces of "
        f"the posts. On the front and the back, the board nearer the back edge starts high at the left. At the sides, "
        f"the left-hand board starts low at the back. "
        f"Fix each end with two {bolt} through-bolts, {apart} apart, one above the other on the post's "
        f"center line. Each pair is centered {heights[0]} above grade on the front and the back, and {heights[1]} at "
        f"the sides. Run each board to the post's far face, and cut it off {clear} above the ground. Choose caps that "
        f"clear the boards and their bolts. Where the boards "
        f"cross, bolt them together through a block. A diagonal carries "
        f"{write_quantity(whole(xs.force, 'up'), FORCE, units, 'up')}."
    )
    return [Instruction("Xs between the posts", text, "x_bracing")]
