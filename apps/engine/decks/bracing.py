"""Bracing in plan: Vs of flat boards under the joists. The deck boards get no credit, since nothing rates them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from math import hypot

from apps.engine.decks import brace_layout, house_ties, stock, sway
from apps.engine.decks.brace_layout import LEG, PAD, SCREW_EDGE, SCREW_SPACING, Leg
from apps.engine.decks.brief import Brief, Choice
from apps.engine.decks.hardware import Hardware
from apps.engine.decks.results import CheckedMember, Connector, Deck, DeckJoists
from apps.engine.decks.sway import Sway
from apps.engine.framing import design_values, spans
from apps.engine.framing.guard_posts import SHORT_DURATION
from apps.engine.model.materials import Material, Part, Role
from apps.engine.model.members import judge
from apps.engine.model.results import CheckResult, Instruction, Note
from apps.engine.quantities.formatting import whole, write_length, write_quantity
from apps.engine.quantities.tolerances import FULL, METRIC_SPACING
from apps.engine.quantities.units import FORCE, KSI, LENGTH, NUMBER, Force, Length, Number, Units
from apps.engine.standards import beams
from apps.engine.standards.nds2018 import NDS, sawn, screws
from apps.engine.standards.nds2018.dowels import Dowel
from apps.engine.working.recording import Measure, compare, formula, given, reusable, say, sqrt, unrecorded

SCREW = Dowel(0.242, 0.196, 70 * KSI)  # A No. 14 wood screw.
_AT_A_CROSSING, _LEAST_AT_AN_END = 2, 4  # Screws.
_ONE_V = 1.1  # Load also enters a leg where it crosses a joist, as a frame analysis shows.
_MOST_SLENDER = 50
_SCREW = Part("deck-brace-screw", Role.FASTENER)
# Either may be several angles, which share the load.
_TO_SUPPORT = Hardware("deck-brace-support-angle", lateral=3000)
_TO_JOIST = Hardware("deck-brace-joist-angle", lateral=3000)
_STRAP = Hardware("deck-brace-strap", lateral=2500)
_NO_ROOM = judge(
    "room", "Room for the pads", "Geometry", (2.0, 1, 0, "Vs, against those that fit", NUMBER), rating=True
)


@formula("l", "Geometry")
def leg_length(*, W: Length, n: Number, L: Length) -> Length:
    """Length of a leg, from corner to corner."""
    return sqrt((W / (2 * n)) ** 2 + L**2)


@formula("N", "Statics")
def leg_force(*, H: Force, L_l: Length, W: Length) -> Force:
    """Force in a leg, with the whole load taken at the beam."""
    return H * L_l / W


@formula("N", "Statics")
def force_as_set_out(*, k: Number, Y: Force, E: Force, H_y: Force, n: Number, x: Length, y: Length) -> Force:
    """Force in a leg between its pads, with its share of the pull away from the house."""
    return k * (Y + E + H_y / (2 * n)) * sqrt(x**2 + y**2) / y


@dataclass(frozen=True, slots=True)
class DeckBracing:
    """The Vs stand side by side across the width, each with its point at the beam."""

    sways: tuple[Sway, ...]
    span: float  # From the wall to the beam.
    legs: tuple[Leg, ...]  # From the left. There are none where their pads have no room.
    leg_force: float = 0.0
    boards: int = 1  # In each leg, side by side.
    screws: int = 0  # At each end of a leg.

    @property
    def load(self) -> float:
        """The most along the house."""
        return max(each.along for each in self.sways)

    @property
    def leg_shear(self) -> float:
        """The most that one leg carries along the house."""
        return max(
            (max(self.load / len(self.legs), self.leg_force * leg.run / leg.length) for leg in self.legs), default=0.0
        )

    @property
    def count(self) -> int:
        """Of the Vs."""
        return len(self.legs) // 2


def gaps(brief: Brief) -> list[Note]:
    text = (
        "A deck that is more than twice as deep as it is wide cannot be braced against sway by diagonals under its "
        "joists. It needs an engineer's design."
    )
    is_slender = brief.is_braced and brief.depth > 2 * brief.width + METRIC_SPACING
    return [Note("too_slender", text, "not_rated")] if is_slender else []


def design(brief: Brief, choice: Choice, joists: DeckJoists) -> tuple[DeckBracing, CheckedMember]:
    """The fewest Vs that are no wider than twice the span, and more where the legs or the ties then pass."""
    say(f"Bracing: Vs of flat {LEG}s", "heading", "Judgment")
    span = brief.beam_center(choice.cantilever)
    bare = DeckBracing(tuple(sway.cases(brief, choice)), span, ())
    face = span - choice.beam_plies * choice.beam_size.thickness / 2
    bracing, checks = _checked(brief, joists, replace(bare, legs=_choose(brief, joists, bare, face)))
    return bracing, CheckedMember("bracing", "Bracing", checks)


@unrecorded
def _choose(brief: Brief, joists: DeckJoists, bare: DeckBracing, face: float) -> tuple[Leg, ...]:
    widest = 2 * min(bare.span, sqrt(stock.LONGEST**2 - min(bare.span, 0.95 * stock.LONGEST) ** 2))
    fewest, most = whole(brief.width / widest, "up"), (len(joists.positions) - 1) // 4
    # A shallow deck may have too few joists for so many pads, and then takes wider Vs.
    counts = [*range(fewest, most + 1), *range(min(fewest - 1, most), 0, -1)]
    layouts = (brace_layout.lay_out(brief, joists, face, *each) for each in product(counts, brace_layout.SHORTEST_PADS))
    first: tuple[Leg, ...] = ()
    for legs in filter(None, layouts):
        bracing, checks = _checked(brief, joists, replace(bare, legs=legs))
        _, ties = house_ties.check_ties(brief, replace(joists, bracing=bracing))
        if all(check.ok for check in checks) and ties and ties.ok:
            return legs
        first = first or legs
    return first


def _checked(brief: Brief, joists: DeckJoists, bracing: DeckBracing) -> tuple[DeckBracing, list[CheckResult]]:
    if not (legs := bracing.legs):
        return bracing, [_NO_ROOM]
    force, each = _force(brief, bracing), _screw(brief.species.specific_gravity)
    room = {n: min(len(leg.screws(pad, n)) for leg in legs for pad in (leg.inner, leg.outer)) for n in (1, 2)}
    free = max(leg.free_length(joists.positions, bracing.span / 2) for leg in legs)
    needed, longest = max(whole(force / each, "up"), _LEAST_AT_AN_END), max(leg.length for leg in legs)
    boards = 1 if needed <= room[1] and force <= unrecorded(_column)(brief, free, longest) * FULL else 2
    count = min(boards * whole(needed / boards, "up"), max(room[boards], 1))

    def at_an_end() -> Measure:
        given("n", "Screws at each end of a leg", count, NUMBER)
        return compare("Load on a screw", beams.share(P=force, n=count), each, FORCE)

    def at_a_joist() -> Measure:
        pull = max(each.away for each in bracing.sways) * joists.spacing / brief.width
        given("P", "One joist's share of the pull away from the house", pull, FORCE)
        return compare("Load on a screw", beams.share(P=pull, n=_AT_A_CROSSING * boards), each, FORCE)

    def buckling() -> Measure:
        return compare("Axial load on a board", beams.share(P=force, n=boards), _column(brief, free, longest), FORCE)

    checks = [
        spans.check("screws", "Screws at the end of a leg", f"{NDS} 12.3.1", at_an_end),
        spans.check("crossing", "Screws where a leg crosses a joist", f"{NDS} 12.3.1", at_a_joist),
        spans.check("compression", "Compression in a leg", f"{NDS} 3.7.1", buckling),
        spans.at_most("slender", "Length between fixings", f"{NDS} 3.7.1.4", free, _MOST_SLENDER * LEG.thickness),
    ]
    return replace(bracing, leg_force=force, boards=boards, screws=count), checks


def _force(brief: Brief, bracing: DeckBracing) -> float:
    say("Force in a leg", "subheading")
    load = given("H", "Load along the house: the greatest", bracing.load, FORCE)
    whole_load = leg_force(H=load, L_l=leg_length(W=brief.width, n=bracing.count, L=bracing.span), W=brief.width)
    uneven = house_ties.UNEVEN_SHARING if bracing.count > 1 else _ONE_V
    flattest = max(bracing.legs, key=lambda leg: leg.run / leg.reach)

    def as_set_out(case: Sway) -> float:
        pull = house_ties.pull_of(bracing.legs, bracing.span, case)
        more = house_ties.excess(brief, bracing.legs, bracing.span, case)
        return force_as_set_out(
            k=uneven, Y=pull, E=more, H_y=case.away, n=bracing.count, x=flattest.run, y=flattest.reach
        )

    worst = max(bracing.sways, key=unrecorded(as_set_out))
    say(f"As the pads are set out, under {worst.name}:")
    return given("N", "Force in a leg: the greater", max(whole_load, as_set_out(worst)), FORCE)


@reusable
def _screw(gravity: float) -> float:
    say("One No. 14 screw", "subheading")
    return screws.lateral_value(SCREW, gravity, LEG.thickness, SHORT_DURATION)


def _column(brief: Brief, free: float, whole_length: float) -> float:
    """What one board carries. It may buckle flatwise between its fixings, or edgewise between its pads."""
    values = design_values.column(brief.species, LEG, SHORT_DURATION)
    assert values
    length, thickness = max((free, LEG.thickness), (whole_length, LEG.depth), key=lambda way: way[0] / way[1])
    given("l_e", "Length that may buckle", length, LENGTH)
    return sawn.axial_capacity(F_c_prime=sawn.column_stress(*values, length, thickness), b=LEG.thickness, d=LEG.depth)


def connectors(brief: Brief, joists: DeckJoists, supports: Sequence[str]) -> list[Connector]:
    """What carries the two parts of a leg's force from each pad into the frame."""
    if not ((bracing := joists.bracing) and (legs := bracing.legs)):
        return []
    along, pads = bracing.leg_shear, [pad for leg in legs for pad in (leg.inner, leg.outer)]
    # A pad's two joists share both parts, and keep it from turning.
    length = unrecorded(leg_length)(W=brief.width, n=bracing.count, L=bracing.span)
    outward = bracing.leg_force * bracing.span / length
    each = hypot(along, outward + along * PAD.depth / min(pad.x.size for pad in pads)) / 2
    tied = max(each, *(unrecorded(_at_a_tie)(brief, bracing, case) for case in bracing.sways))
    fillers, (inner, outer) = len(brace_layout.fillers(legs, brief, joists)), supports
    found = [
        _TO_SUPPORT.carrying(f"Angle joint from a brace pad to the {inner}", len(legs) + 2 * fillers, lateral=along),
        _TO_JOIST.carrying("Angle joint from a brace pad to a tied joist", len(legs), lateral=tied),
        _TO_JOIST.carrying("Angle joint from a brace pad to any other joist", 3 * len(legs), lateral=each),
        _TO_SUPPORT.carrying(f"Angle joint from a pad's joist to the {outer}", 2 * len(legs), lateral=each),
    ]
    if fillers:
        found.append(_STRAP.carrying("Strap from a brace pad to its flat block", fillers, lateral=along))
    return found


def _at_a_tie(brief: Brief, bracing: DeckBracing, case: Sway) -> float:
    legs, span = bracing.legs, bracing.span
    return house_ties.pull_of(legs, span, case) + case.away / len(legs) + house_ties.excess(brief, legs, span, case)


def fasteners(deck: Deck) -> Iterator[Material]:
    if bracing := deck.bracing:
        fixings = sum(len(leg.crossed(deck.joists.positions)) + 1 for leg in bracing.legs)
        count = 2 * bracing.screws * len(bracing.legs) + _AT_A_CROSSING * bracing.boards * fixings
        yield _SCREW.row("Wood screw, No. 14, for the bracing", count, 3.0)


def in_words(bracing: DeckBracing) -> str:
    """Such as: 2 Vs of flat 2x6s."""
    doubled = ", two side by side in each leg" if bracing.boards > 1 else ""
    return f"{bracing.count} V{'s' if bracing.count > 1 else ''} of flat {LEG}s{doubled}"


def schedule(deck: Deck, units: Units) -> list[Instruction]:
    if not (bracing := deck.bracing):
        return []
    inner, outer = (support.noun for support in deck.supports)
    apart, edge = (write_length(each, units) for each in (SCREW_SPACING, SCREW_EDGE))
    force = write_quantity(whole(bracing.leg_force, "up"), FORCE, units, "up")
    legs = (
        f"{in_words(bracing)}, under the joists where the plan shows them, each leg in one piece. Fix each end "
        f"to its own pad with {bracing.screws} wood screws (No. 14 × 3 in) in pilot holes, {apart} apart along "
        f"the grain and {edge} or more from any edge. Screw each {LEG} twice to every joist that it "
        f"crosses, and to the blocks at midspan. A leg carries {force}."
    )
    pads = (
        f"Each is a flat {PAD} that fits tightly between two joists, flush with their lower edges. Join it to both "
        f"joists with framing angles. At the house, also join the pad to the {inner}. At the {outer}, join both of its "
        f"joists to the top of the {outer}. The list counts joints, and a joint may take several angles to reach its "
        "rating."
    )
    if brace_layout.fillers(bracing.legs, deck.brief, deck.joists):
        pads += (
            f" At each side of the deck, a guard post's blocking lies between the pad and the {inner}. Join the pad to "
            f"that blocking instead, and fill the gap behind it with a flat {LEG} that is joined to both the blocking "
            f"and the {inner}. Add the listed strap under that blocking."
        )
    return [Instruction("Bracing", legs, "bracing"), Instruction("Brace pads", pads, "brace_pads")]
