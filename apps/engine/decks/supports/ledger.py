"""A ledger on the house for the deck's weight, with ties against its pulling away."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from apps.engine.decks import joisting, stock
from apps.engine.decks.brief import RIM, Brief, Choice
from apps.engine.decks.pieces import Extent, Piece, lengths, spaces, under
from apps.engine.decks.results import CheckedMember, Connector, Deck, DeckJoists, Support
from apps.engine.framing import ledgers, prescriptive, requirements, spans
from apps.engine.framing.joists import Joist, ledger_strip
from apps.engine.framing.ledgers import FASTENERS, Fastener, Ledger
from apps.engine.framing.loading import heaviest_force, on_strip
from apps.engine.framing.lumber import FITTED, Size, Species
from apps.engine.model.materials import Material, Part, Role
from apps.engine.model.results import CheckResult, Instruction, Note
from apps.engine.quantities.formatting import whole, write_length, write_quantity
from apps.engine.quantities.units import FOOT, FORCE, LENGTH, Force, Length, Number, Units
from apps.engine.standards import beams
from apps.engine.standards.irc2021 import IRC
from apps.engine.working.recording import Measure, compare, formula, given, say, unrecorded, worst

TIE_RATING = 1500.0
_TIES = f"{IRC} R507.9.2"
_CLOSEST_LAGS = 10.0  # Closer than this, half as many bolts are less work.
_FROM_THE_END = 24.0  # The farthest that the first tie may be.
_END_DISTANCE = 2.0
# Below the ledger's top edge (IRC Figure R507.9.1.3(1)). The rows may be no more than 5 in apart.
_ROWS = {"2x8": (2.0, 5.5), "2x10": (2.0, 6.5), "2x12": (2.5, 7.5)}

_BOARD = Part("deck-ledger", Role.FRAMING)
_HANGER = Part("deck-joist-hanger", Role.HARDWARE)
_OUTER_HANGER = Part("deck-concealed-hanger", Role.HARDWARE)
_TIE = Part("deck-lateral-tie", Role.HARDWARE)
_LAG = Part("deck-ledger-lag-screw", Role.FASTENER)
_BOLT = Part("deck-ledger-bolt", Role.FASTENER)
_FLASHING = Part("deck-ledger-flashing", Role.OTHER)


@dataclass(frozen=True, slots=True)
class DeckTies:
    """The tension ties that hold joists to the house's floor framing."""

    positions: tuple[float, ...]  # The x of each tied joist.
    rating: float  # Of each.
    wind_load: float  # What the railing's wind puts on each.


@dataclass(frozen=True, slots=True)
class DeckLedger(Support):
    """It runs the whole width against the wall. Its fasteners alternate between two rows."""

    noun = "ledger"

    size: Size
    species: Species  # The frame's, unless that is too light a wood for a ledger.
    fastener: Fastener
    spacing: float
    rows: tuple[float, float]  # How far each row is below its top edge.
    end_distance: float  # From each end of a board to its first fastener.
    fastener_count: int
    ties: DeckTies | None = None

    @staticmethod
    def gaps(brief: Brief, units: Units) -> list[Note]:
        return ledgers.gaps(brief.loads, 0.0, units)

    @staticmethod
    def joist_checks(brief: Brief, choice: Choice, joist: Joist) -> list[CheckResult]:
        return []  # Each hanger is ordered with the seat that its joist needs.

    @classmethod
    def design(cls, brief: Brief, choice: Choice, joists: DeckJoists) -> "DeckLedger":
        (ledger, on_ledger), (ties, on_ties) = check_ledger(brief, joists), check_ties(brief, joists)
        loads = _hanger_load(brief, joists), requirements.rating(joists.uplift)
        connectors = (
            Connector(f"Joist hanger for a {joists.size}", len(joists.positions) - 2, *loads, part=_HANGER),
            Connector(f"Concealed-flange hanger for an outer {joists.size}", 2, *loads, part=_OUTER_HANGER),
            Connector("Lateral tie to the house", len(ties.positions), lateral=ties.rating, part=_TIE),
        )
        members = (on_ledger, on_ties) if on_ties else (on_ledger,)
        return replace(ledger, ties=ties, members=members, connectors=connectors)

    def pieces(self, deck: Deck) -> Iterator[Piece]:
        own = "" if self.species is deck.brief.species else f", of treated {self.species.name.lower()}"
        y, z = Extent(0.0, RIM), under(deck.joists.top, self.size.depth)
        for x in lengths(deck.brief.width, _joints(deck.brief, deck.joists)):
            yield Piece(_BOARD, f"{self.size} ledger{own}", x, y, z, "x")

    def fasteners(self, deck: Deck) -> Iterator[Material]:
        if self.fastener.key == "lag":
            yield _LAG.row("Ledger lag screw, 1/2 in, with a washer", self.fastener_count, 4.0)
        else:
            yield _BOLT.row("Ledger bolt, 1/2 in, with a nut and two washers", self.fastener_count, 6.0)
        yield _FLASHING.row("Ledger flashing", whole(deck.brief.width / (10 * FOOT - 4), "up"), 10 * FOOT)

    def schedule(self, deck: Deck, units: Units) -> list[Instruction]:
        assert self.ties
        spacing, start, near = (write_length(each, units) for each in (self.spacing, self.end_distance, _FROM_THE_END))
        board = (
            f"{self.species.name} {self.size}, treated, No. 2 or better, with {self.fastener.name} at "
            f"{spacing} or closer. Start {start} from each end of each board."
        )
        ties = (
            f"{len(self.ties.positions)} tension ties from the joists into the house's floor framing, each rated for "
            f"{write_quantity(self.ties.rating, FORCE, units, 'up')}, with one within {near} of each end of the deck."
        )
        fixing = requirements.ledger(self.fastener, units)
        return [Instruction("Ledger", board, "ledger"), *fixing, Instruction("Lateral ties", ties, "lateral_ties")]

    def outside_tables(self, deck: Deck, units: Units) -> list[str]:
        return prescriptive.ledger_outside(Ledger(self.fastener, self.spacing), deck.brief.loads)

    def choices(self, units: Units) -> dict[str, tuple[Any, str]]:
        return {
            "ledger_fastener": (self.fastener, f"{self.fastener.name} in the ledger"),
            "ledger_spacing": (self.spacing, f"ledger fasteners at {write_length(self.spacing, units)}"),
        }


@formula("T", "Statics")
def couple_tension(*, V: Force, D: Length, a: Length, n: Number) -> Force:
    """Tension in each tie, where pairs of them resist the turning of wind along the house."""
    return V * D / (2 * n * a)


@unrecorded
def _choose_ledger(brief: Brief, joist_span: float) -> Ledger:
    fixed = brief.fixed
    line = on_strip(brief.loads, ledger_strip(L_j=max(joist_span, prescriptive.SHORTEST_JOIST)))
    widest = ledgers.widest(fixed.ledger_fastener or FASTENERS["lag"], line)
    if not fixed.ledger_fastener and widest.spacing < (fixed.ledger_spacing or _CLOSEST_LAGS):
        widest = ledgers.widest(FASTENERS["bolt"], line)
    return Ledger(widest.fastener, fixed.ledger_spacing or widest.spacing)


@unrecorded
def _hanger_load(brief: Brief, joists: DeckJoists) -> float:
    return requirements.rating(heaviest_force(joisting.inner_load(brief, joists)) * joists.spacing)


def _joints(brief: Brief, joists: DeckJoists) -> list[float]:
    return stock.joints(brief.width, [space.center for space in spaces(joists)])


def ledger_pieces(brief: Brief, joists: DeckJoists) -> list[float]:
    """The boards of a ledger, which are joined between the hangers."""
    return stock.pieces(brief.width, _joints(brief, joists))


def check_ledger(brief: Brief, joists: DeckJoists) -> tuple[DeckLedger, CheckedMember]:
    """The ledger, with the fasteners that the user fixed or else the fewest that pass."""
    ledger = _choose_ledger(brief, joists.span)
    size: Size = max(joists.size, ledgers.SMALLEST, key=lambda each: each.depth)
    say(f"Ledger: {size}, with {ledger.fastener.name}", "heading", ledgers.TABLE)
    given("s", "Spacing of the fasteners", ledger.spacing, LENGTH)
    checks = ledger.checks(joisting.inner_load(brief, joists))
    count = sum(whole((piece - 2 * _END_DISTANCE) / ledger.spacing, "up") + 1 for piece in ledger_pieces(brief, joists))
    if wind := brief.railing and brief.railing.side_wind:
        # Wind's duration factor of 1.6 is not taken, which leaves room for the deck's weight at right angles to it.
        def along() -> Measure:
            capacity = FITTED.ledger_fastener_loads[ledger.fastener.key]
            return compare("Shear on a fastener", beams.share(P=wind, n=count), capacity, FORCE)

        checks.append(spans.check("wind_shear", "Railing's wind along the house", ledgers.TABLE, along))
    species = ledgers.species_for(brief.species)
    described = DeckLedger(size, species, ledger.fastener, ledger.spacing, _ROWS[size.name], _END_DISTANCE, count)
    return described, CheckedMember("ledger", "Ledger", checks)


def check_ties(brief: Brief, joists: DeckJoists) -> tuple[DeckTies, CheckedMember | None]:
    """The code's two ties, with more pairs where the railing's wind needs them. With no wind there is no check."""
    places = list(joists.positions)
    # An outer joist often lies at the house's corner, so the ties start one joist in wherever the code allows it.
    if len(places) > 3:
        first = 1 if places[1] <= _FROM_THE_END else 0
        places = places[first:-1] if brief.width - places[-2] <= _FROM_THE_END else places[first:]
    railing = brief.railing
    if not (railing and railing.front_wind):
        return DeckTies((places[0], places[-1]), TIE_RATING, 0.0), None

    def tension(pairs: int, rating: float) -> Measure:
        arm = (sum(places[-pairs:]) - sum(places[:pairs])) / pairs
        pulled = beams.share(P=railing.front_wind, n=2 * pairs)
        turned = couple_tension(V=railing.side_wind, D=brief.depth, a=arm, n=pairs)
        return worst(
            compare("Tension under wind away from the house", pulled, rating, FORCE),
            compare("Tension under wind along the house", turned, rating, FORCE),
        )

    most, trial = len(places) // 2, unrecorded(tension)
    pairs = next((pairs for pairs in range(1, most) if trial(pairs, TIE_RATING)[0] <= 1), most)
    load = trial(pairs, TIE_RATING)[1]
    rating = max(TIE_RATING, requirements.rating(load))
    say("Lateral ties", "heading", _TIES)
    given("P", "Wind on the front railing, summed over its zones", railing.front_wind, FORCE)
    given("V", "Wind on both side railings, summed over their zones", railing.side_wind, FORCE)
    check = spans.check("tension", "Railing's wind on a tie", _TIES, lambda: tension(pairs, rating))
    return DeckTies((*places[:pairs], *places[-pairs:]), rating, load), CheckedMember("ties", "Lateral ties", [check])
