"""A ledger on the house for the deck's weight, with ties against its pulling away."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from apps.engine.decks import combining, joist_forces, joisting, stair_loads, stock
from apps.engine.decks.brief import RIM, Brief, Choice
from apps.engine.decks.house_ties import FROM_THE_END, TIE_CAPACITY, DeckTies, check_ties
from apps.engine.decks.joist_layout import spaces
from apps.engine.decks.results import CheckedMember, Connector, Deck, DeckJoists, Support
from apps.engine.decks.solids import Extent, Piece, lengths, under
from apps.engine.decks.supports.hangers import hangers
from apps.engine.framing import ledgers, prescriptive, requirements, spans
from apps.engine.framing.guard_posts import SHORT_DURATION
from apps.engine.framing.joists import Joist, ledger_strip
from apps.engine.framing.ledgers import FASTENERS, Fastener, Ledger
from apps.engine.framing.loading import on_strip
from apps.engine.framing.lumber import FITTED, JOIST_SIZES, Size, Species
from apps.engine.model.materials import Material, Part, Role
from apps.engine.model.results import CheckResult, Instruction, Note
from apps.engine.quantities.formatting import whole, write_length, write_quantity
from apps.engine.quantities.tolerances import FULL
from apps.engine.quantities.units import FOOT, FORCE, LENGTH, Units
from apps.engine.standards import beams
from apps.engine.standards.irc2021 import fastener_capacity
from apps.engine.standards.nds2018 import dowels
from apps.engine.working.recording import Measure, compare, given, say, unrecorded

_CLOSEST_LAGS = 10.0  # Closer than this, half as many bolts are less work.
_CLOSEST_BOLTS = 4.0
_END_DISTANCE = 4.0  # The code allows 2 to 5 in, and this clears a doubled outer joist.
_MOST_FOR_A_STAIR, _STAIR_REACH = 3, 16.0
_BELOW_THE_ROWS = 2.0  # Of the house's band joist.
# Below the ledger's top edge (IRC Figure R507.9.1.3(1)). The rows may be no more than 5 in apart.
_ROWS = {"2x8": (2.0, 5.5), "2x10": (2.0, 6.5), "2x12": (2.5, 7.5)}

_BOARD = Part("deck-ledger", Role.FRAMING)
_TIE = Part("deck-lateral-tie", Role.HARDWARE)
_TIE_ROD = Part("deck-lateral-tie-rod", Role.FASTENER)
_LAG = Part("deck-ledger-lag-screw", Role.FASTENER)
_BOLT = Part("deck-ledger-bolt", Role.FASTENER)
_FLASHING = Part("deck-ledger-flashing", Role.OTHER)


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
    for_stair: int = 0  # How many of its fasteners are added beside the joist that carries a stair.

    @property
    def least_band(self) -> float:
        """The depth of the house's band joist that its fasteners need, where the two are level on top."""
        return self.rows[1] + _BELOW_THE_ROWS

    @staticmethod
    def gaps(brief: Brief, units: Units) -> list[Note]:
        return ledgers.gaps(brief.loads, 0.0, units)

    @staticmethod
    def joist_checks(brief: Brief, choice: Choice, joist: Joist) -> list[CheckResult]:
        return []  # Each hanger is ordered with the seat that its joist needs.

    @classmethod
    def design(cls, brief: Brief, choice: Choice, joists: DeckJoists) -> "DeckLedger":
        (ledger, on_ledger), (ties, on_ties) = check_ledger(brief, joists), check_ties(brief, joists)
        connectors = (
            *hangers(joists, stair=stair_loads.on_outer_hanger(brief, joists.cantilever)),
            Connector(
                "Lateral tie to the house, with a bracket for each end",
                len(ties.positions),
                lateral=TIE_CAPACITY,
                part=_TIE,
            ),
        )
        members = (on_ledger, on_ties) if on_ties else (on_ledger,)
        return replace(ledger, ties=ties, members=members, connectors=connectors)

    def pieces(self, deck: Deck) -> Iterator[Piece]:
        own = "" if self.species is deck.brief.species else f", of treated {self.species.name.lower()}"
        y, z = Extent(0.0, RIM), under(deck.joists.top, self.size.depth)
        for x in lengths(deck.brief.width, _joints(deck.brief, deck.joists)):
            yield Piece(_BOARD, f"{self.size} ledger{own}", x, y, z, "x", size=self.size.name, species=self.species.key)

    def fasteners(self, deck: Deck) -> Iterator[Material]:
        if self.fastener.key == "lag":
            row = _LAG.row("Ledger lag screw, 1/2 in, with a washer", self.fastener_count, 4.0)
        else:
            row = _BOLT.row("Ledger bolt, 1/2 in, with a nut and two washers", self.fastener_count, 6.0)
        yield row.described(size="1/2 in")
        yield _TIE_ROD.row(
            "Threaded rod for a lateral tie, as its maker specifies",
            len(self.ties.positions) if self.ties else 0,
            3 * FOOT,
        )
        yield _FLASHING.row("Ledger flashing", whole(deck.brief.width / (10 * FOOT - 4), "up"), 10 * FOOT)

    def schedule(self, deck: Deck, units: Units) -> list[Instruction]:
        assert self.ties
        spacing, start, near = (write_length(each, units) for each in (self.spacing, self.end_distance, FROM_THE_END))
        board = (
            f"{self.species.name} {self.size}, treated, No. 2 or better, with {self.fastener.name} at "
            f"{spacing} or closer. Start {start} from each end of each board."
        )
        if self.for_stair:
            board += (
                f" At the end where the stair hangs, add {self.for_stair} more within "
                f"{write_length(_STAIR_REACH, units)} of that end, each "
                f"{write_length(_CLOSEST_BOLTS / 2, units)} or more from any other."
            )
        nominal = next(size for size in JOIST_SIZES if size.depth >= self.least_band)
        band = (
            f"At least {write_length(self.least_band, units, 'up')} deep, as a {nominal} is, with its top level with "
            "the ledger's. If the ledger is lower, it must be that much deeper."
        )
        places = self.ties.positions
        at_an_end = "one" if places.count(places[0]) == 1 else "one on each face of a joist"
        between = ", and one on each joist where two Vs meet" if len(set(places)) > 2 else ""
        ties = (
            f"{len(places)} tension ties from the joists into the house's floor framing, each with a catalog rating of "
            f"{write_quantity(self.ties.rating, FORCE, units, 'up')}. Put {at_an_end} within {near} of each end of the "
            f"deck{between}, as the plan shows. If the house's joists run along its wall, an engineer must detail "
            "the ties' anchorage."
        )
        if deck.brief.railing:
            ties += " Where a guard post's blocking is in the way, drill it for the rod and set the bracket past it."
        return [
            Instruction("Ledger", board, "ledger"),
            *requirements.ledger(self.fastener, units),
            Instruction("Band joist", band, "band_joist"),
            Instruction("Lateral ties", ties, "lateral_ties"),
        ]

    def outside_tables(self, deck: Deck, units: Units) -> list[str]:
        return prescriptive.ledger_outside(Ledger(self.fastener, self.spacing), deck.brief.loads)

    def choices(self, units: Units) -> dict[str, tuple[Any, str]]:
        return {
            "ledger_fastener": (self.fastener, f"{self.fastener.name} in the ledger"),
            "ledger_spacing": (self.spacing, f"ledger fasteners at {write_length(self.spacing, units)}"),
        }


def _from_stair(brief: Brief, joists: DeckJoists) -> float:
    is_beside = stair_loads.on_support(brief, joists.cantilever, 0)[1]
    return is_beside and stair_loads.reaction(brief, stair_loads.on_outer_joist(brief, joists.cantilever))


@unrecorded
def _choose_ledger(brief: Brief, joists: DeckJoists) -> Ledger:
    fixed = brief.fixed
    line = on_strip(brief.loads, ledger_strip(L_j=max(joists.span, prescriptive.SHORTEST_JOIST)))

    def widest(fastener: Fastener) -> Ledger:
        ledger = ledgers.widest(fastener, line)
        while ledger.spacing > _CLOSEST_BOLTS and _short_term(brief, joists, ledger)[0] > FULL:
            ledger = replace(ledger, spacing=ledger.spacing - 1)
        return ledger

    found = widest(fixed.ledger_fastener or FASTENERS["lag"])
    if not fixed.ledger_fastener and found.spacing < (fixed.ledger_spacing or _CLOSEST_LAGS):
        found = widest(FASTENERS["bolt"])
    return Ledger(found.fastener, fixed.ledger_spacing or found.spacing)


def _short_term(brief: Brief, joists: DeckJoists, ledger: Ledger) -> Measure:
    """One fastener takes all that a guard post adds to a hanger, and its share of the sway along the house."""
    joist = joisting.as_built(brief, joisting.joist_of(brief, joists.size, joists.spacing, joists.cantilever))
    added = joist_forces.from_posts(joist, joisting.pried(brief, joists), at_beam=False)
    load = combining.down(brief, ledger_strip(L_j=joists.span) * ledger.spacing, *added)
    if joists.bracing:
        load = dowels.resultant(T=load, V=beams.share(P=joists.bracing.load, n=_count(brief, joists, ledger)))
    capacity = fastener_capacity(Z=FITTED.ledger_fastener_loads[ledger.fastener.key], C_D=SHORT_DURATION)
    return compare("Shear on a fastener", load, capacity, FORCE)


def _joints(brief: Brief, joists: DeckJoists) -> list[float]:
    return stock.joints(brief.width, [space.center for space in spaces(joists.positions)])


def ledger_pieces(brief: Brief, joists: DeckJoists) -> list[float]:
    """The boards of a ledger, which are joined between the hangers."""
    return stock.pieces(brief.width, _joints(brief, joists))


def _count(brief: Brief, joists: DeckJoists, ledger: Ledger) -> int:
    return sum(whole((piece - 2 * _END_DISTANCE) / ledger.spacing, "up") + 1 for piece in ledger_pieces(brief, joists))


def check_ledger(brief: Brief, joists: DeckJoists) -> tuple[DeckLedger, CheckedMember]:
    """The ledger, with the fasteners that the user fixed or else the fewest that pass."""
    ledger = _choose_ledger(brief, joists)
    size: Size = max(joists.size, ledgers.SMALLEST, key=lambda each: each.depth)
    say(f"Ledger: {size}, with {ledger.fastener.name}", "heading", ledgers.TABLE)
    given("s", "Spacing of the fasteners", ledger.spacing, LENGTH)
    checks = ledger.checks(joisting.inner_load(brief, joists))
    if brief.has_short_term_loads or joists.bracing:
        title = "Load on a fastener with sway, wind or the guard load"
        checks.append(spans.check("wind_shear", title, ledgers.TABLE, lambda: _short_term(brief, joists, ledger)))
    more = 0
    if stair := _from_stair(brief, joists):
        each = FITTED.ledger_fastener_loads[ledger.fastener.key]
        more = min(whole(stair / each, "up"), _MOST_FOR_A_STAIR)

        def added() -> Measure:
            return compare("Shear on a fastener", beams.share(P=stair, n=more), each, FORCE)

        checks.append(spans.check("stair", "Load on the fasteners that are added for the stair", ledgers.TABLE, added))
    species, count = ledgers.species_for(brief.species), _count(brief, joists, ledger) + more
    described = DeckLedger(size, species, ledger.fastener, ledger.spacing, _ROWS[size.name], _END_DISTANCE, count)
    return replace(described, for_stair=more), CheckedMember("ledger", "Ledger", checks)
