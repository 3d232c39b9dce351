"""Bracing in plan: Vs of flat boards under the joists. The deck boards get no credit, since nothing rates them."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from itertools import groupby, product
from math import hypot

from apps.engine.decks import brace_layout, house_ties, row, stock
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
from apps.engine.quantities.units import FORCE, LENGTH, NUMBER, Force, Length, Number, Units
from apps.engine.standards import beams
from apps.engine.standards.nds2018 import NDS, sawn, screws
from apps.engine.working.recording import (
    Measure,
    compare,
    current_steps,
    formula,
    given,
    reusable,
    say,
    sqrt,
    unrecorded,
)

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


@formula("T", "Statics")
def chord_tension(*, H_y: Force, W: Length, L: Length) -> Force:
    """Force along a beam, as a chord of the bracing."""
    return H_y * W / (8 * L)


@dataclass(frozen=True, slots=True)
class DeckBracing:
    """The Vs stand side by side across the width of every bay, each with its point away from the house."""

    sways: tuple[Sway, ...]
    span: float  # The widest bay.
    legs: tuple[Leg, ...]  # Of the first bay, from the left. There are none where their pads have no room.
    leg_force: float = 0.0
    boards: int = 1  # In each leg, side by side.
    screws: int = 0  # At each end of a leg.
    farther: tuple[tuple[Leg, ...], ...] = ()  # The legs of each other bay.
    chord: float = 0.0  # Along a beam, where the Vs span between Xs at the two sides.

    @property
    def bays(self) -> tuple[tuple[Leg, ...], ...]:
        return self.legs, *self.farther

    @property
    def every_leg(self) -> list[Leg]:
        return [leg for legs in self.bays for leg in legs]

    @property
    def load(self) -> float:
        """The most along the house."""
        return max(each.along for each in self.sways)

    @property
    def leg_shear(self) -> float:
        """The most that one leg carries along the house."""
        return max(
            (max(self.load / len(self.legs), self.leg_force * leg.run / leg.length) for leg in self.every_leg),
            default=0.0,
        )

    @property
    def count(self) -> int:
        """Of the Vs in each bay."""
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
    span, away = row.built_span(brief, choice.cantilever), max(each.away for each in joists.sways)
    bare = DeckBracing(
        joists.sways, span, (), chord=chord_tension(H_y=away, W=brief.width, L=span) if brief.has_xs else 0
    )
    bracing, checks = _choose(brief, choice, joists, bare)
    if current_steps() is not None:
        _checked(brief, joists, bracing)
    return bracing, CheckedMember("bracing", "Bracing", checks)


@unrecorded
def _choose(
    brief: Brief, choice: Choice, joists: DeckJoists, bare: DeckBracing
) -> tuple[DeckBracing, list[CheckResult]]:
    faces = zip(row.between_faces(brief, choice), row.under_the_joists(brief, choice), strict=True)
    bays = [brace_layout.places(brief, joists, *each) for each in faces]
    widest = 2 * min(bare.span, sqrt(stock.LONGEST**2 - min(bare.span, 0.95 * stock.LONGEST) ** 2))
    fewest, most = whole(brief.width / widest, "up"), (len(joists.positions) - 1) // 4
    # A shallow deck may have too few joists for so many pads, and then takes wider Vs.
    counts, first = [*range(fewest, most + 1), *range(min(fewest - 1, most), 0, -1)], None
    layouts = (
        tuple(brace_layout.lay_out(bay, brief.width, *each) for bay in bays)
        for each in product(counts, brace_layout.SHORTEST_PADS)
    )
    # Longer pads often change nothing.
    for (legs, *farther), _ in groupby(filter(all, layouts)):
        bracing, checks = _checked(brief, joists, replace(bare, legs=legs, farther=tuple(farther)))
        if all(check.ok for check in checks) and _is_tied(brief, replace(joists, bracing=bracing)):
            return bracing, checks
        first = first or (bracing, checks)
    return first or _checked(brief, joists, bare)


def _is_tied(brief: Brief, joists: DeckJoists) -> bool:
    return brief.is_freestanding or bool((ties := house_ties.check_ties(brief, joists)[1]) and ties.ok)


def _checked(brief: Brief, joists: DeckJoists, bracing: DeckBracing) -> tuple[DeckBracing, list[CheckResult]]:
    if not (legs := bracing.every_leg):
        return bracing, [_NO_ROOM]
    force, each = _force(brief, bracing), screw_value(brief.species.specific_gravity, SHORT_DURATION)
    room = cache(lambda n: min(len(leg.screws(pad, n)) for leg in legs for pad in (leg.inner, leg.outer)))
    bays = zip(bracing.bays, row.bays(brief, joists.cantilever), strict=True)
    free = max(leg.free_length(joists.positions, bay.center) for each, bay in bays for leg in each)
    needed, longest = max(whole(force / each, "up"), _LEAST_AT_AN_END), max(leg.length for leg in legs)
    boards = 1 if needed <= room(1) and force <= unrecorded(column_capacity)(brief, free, longest) * FULL else 2
    count = min(boards * whole(needed / boards, "up"), max(room(boards), 1))

    def at_an_end() -> Measure:
        given("n", "Screws at each end of a leg", count, NUMBER)
        return compare("Load on a screw", beams.share(P=force, n=count), each, FORCE)

    def at_a_joist() -> Measure:
        pull = max(each.away for each in bracing.sways) * joists.spacing / brief.width
        given("P", "One joist's share of the pull away from the house", pull, FORCE)
        return compare("Load on a screw", beams.share(P=pull, n=_AT_A_CROSSING * boards), each, FORCE)

    def buckling() -> Measure:
        return compare(
            "Axial load on a board", beams.share(P=force, n=boards), column_capacity(brief, free, longest), FORCE
        )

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
    flattest = max(bracing.every_leg, key=lambda leg: leg.run / leg.reach)

    def as_set_out(case: Sway) -> float:
        pull, more = _pulls(brief, bracing, case)
        return force_as_set_out(
            k=uneven, Y=pull, E=more, H_y=case.away, n=bracing.count, x=flattest.run, y=flattest.reach
        )

    worst = max(bracing.sways, key=unrecorded(as_set_out))
    say(f"As the pads are set out, under {worst.name}:")
    return given("N", "Force in a leg: the greater", max(whole_load, as_set_out(worst)), FORCE)


def _pulls(brief: Brief, bracing: DeckBracing, case: Sway) -> tuple[float, float]:
    """Along the joists in one leg: from the load along the house, and from what the Vs carry to the deck's ends."""
    span, whole_load = bracing.span, case.along * bracing.span
    # No bay has more shear than the whole load.
    turning = whole_load if brief.is_freestanding else min(case.turning, whole_load) if brief.bays > 1 else case.turning
    in_a_bay = case._replace(turning=turning)
    legs = (
        max(bracing.bays, key=lambda each: unrecorded(house_ties.pull_of)(each, span, in_a_bay))
        if bracing.farther
        else bracing.legs
    )
    if brief.is_freestanding:
        more = case.away / 2 * (1 - 1 / bracing.count) if brief.has_xs else 0.0
        return house_ties.pull_of(legs, span, in_a_bay), more
    return house_ties.pull_of(legs, span, in_a_bay), house_ties.excess(brief, bracing.legs, span, case)


@reusable
def screw_value(gravity: float, duration: float) -> float:
    """What one carries between two boards."""
    say("One No. 14 screw", "subheading")
    return screws.lateral_value(screws.NO_14, gravity, LEG.thickness, duration)


def column_capacity(brief: Brief, free: float, whole_length: float) -> float:
    """What one board carries. It may buckle flatwise between its fixings, or edgewise between its pads."""
    values = design_values.column(brief.species, LEG, SHORT_DURATION)
    assert values
    length, thickness = max((free, LEG.thickness), (whole_length, LEG.depth), key=lambda way: way[0] / way[1])
    given("l_e", "Length that may buckle", length, LENGTH)
    return sawn.axial_capacity(F_c_prime=sawn.column_stress(*values, length, thickness), b=LEG.thickness, d=LEG.depth)


def connectors(brief: Brief, joists: DeckJoists, inner: str) -> list[Connector]:
    """What carries the two parts of a leg's force from each pad into the frame."""
    if not ((bracing := joists.bracing) and (legs := bracing.every_leg)):
        return []
    along, pads = bracing.leg_shear, [pad for leg in legs for pad in (leg.inner, leg.outer)]
    # A pad's two joists share both parts, and keep it from turning.
    length = unrecorded(leg_length)(W=brief.width, n=bracing.count, L=bracing.span)
    outward = bracing.leg_force * bracing.span / length
    each = hypot(along, outward + along * PAD.depth / min(pad.x.size for pad in pads)) / 2
    tied = max(each, *(unrecorded(_at_a_tie)(brief, bracing, case) for case in bracing.sways))
    fillers, inner = len(brace_layout.fillers(legs)), _starts(brief, inner)
    found = [
        _TO_SUPPORT.carrying(f"Angle joint from a brace pad to the {inner}", len(legs) + 2 * fillers, lateral=along),
        _TO_JOIST.carrying("Angle joint from a brace pad to a tied joist", len(legs), lateral=tied),
        _TO_JOIST.carrying("Angle joint from a brace pad to any other joist", 3 * len(legs), lateral=each),
        _TO_SUPPORT.carrying("Angle joint from a pad's joist to the beam", 2 * len(legs), lateral=each),
    ]
    if fillers:
        found.append(_STRAP.carrying("Strap from a brace pad to its flat block", fillers, lateral=along))
    return found


def _at_a_tie(brief: Brief, bracing: DeckBracing, case: Sway) -> float:
    return sum(_pulls(brief, bracing, case)) + case.away / len(bracing.legs) + case.at_a_side


def _starts(brief: Brief, first: str) -> str:
    """What the bays start from."""
    return first if brief.bays == 1 or brief.is_freestanding else f"{first} or beam"


def fasteners(deck: Deck) -> Iterator[Material]:
    if bracing := deck.bracing:
        fixings = sum(len(leg.crossed(deck.joists.positions)) + 1 for leg in bracing.every_leg)
        count = 2 * bracing.screws * len(bracing.every_leg) + _AT_A_CROSSING * bracing.boards * fixings
        yield _SCREW.row("Wood screw, No. 14, for the bracing", count, 3.0).described(size="No. 14")


def in_words(bracing: DeckBracing) -> str:
    """Such as: 2 Vs of flat 2x6s."""
    doubled = ", two side by side in each leg" if bracing.boards > 1 else ""
    where = " in each bay" if bracing.farther else ""
    return f"{bracing.count} V{'s' if bracing.count > 1 else ''} of flat {LEG}s{where}{doubled}"


def schedule(deck: Deck, units: Units) -> list[Instruction]:
    if not (bracing := deck.bracing):
        return []
    inner = _starts(deck.brief, deck.supports[0].noun)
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
        f"joists with framing angles. At the open end of a V, also join the pad to the {inner}. At its point, join "
        "both of the pad's joists to the beam. The list counts joints, and a joint may take several angles to reach "
        "its rating."
    )
    if deck.brief.is_freestanding:
        pads += " The tied joists are the outer two at each side, and any where two Vs meet. Join each to every beam."
    if any(
        leg.inner.y.start > bay.start
        for legs, bay in zip(bracing.bays, row.between_faces(deck.brief, deck.choice), strict=True)
        for leg in legs
    ):
        pads += (
            f" Where a guard post's blocking lies between the pad and the {inner}, join the pad to "
            f"that blocking instead. Fill the gap behind it with a flat block that is joined to both the blocking "
            f"and the {inner}. Add the listed strap under that blocking."
        )
    return [Instruction("Bracing", legs, "bracing"), Instruction("Brace pads", pads, "brace_pads")]
