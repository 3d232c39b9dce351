"""What holds a deck to the house: the ledger for its weight, and ties against pulling away."""

from apps.engine.decks import stock
from apps.engine.decks.outline import Outline
from apps.engine.decks.results import CheckedMember, DeckJoists, DeckLedger, DeckTies
from apps.engine.framing import ledgers, prescriptive, requirements, spans
from apps.engine.framing.joists import ledger_strip
from apps.engine.framing.ledgers import FASTENERS, Ledger
from apps.engine.framing.loading import on_strip
from apps.engine.framing.lumber import FITTED, Size
from apps.engine.quantities.formatting import whole
from apps.engine.quantities.units import FORCE, LENGTH, Force, Length, Number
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


@formula("T", "Statics")
def couple_tension(*, V: Force, D: Length, a: Length, n: Number) -> Force:
    """Tension in each tie, where pairs of them resist the turning of wind along the house."""
    return V * D / (2 * n * a)


@unrecorded
def _choose_ledger(outline: Outline, joist_span: float) -> Ledger:
    fixed = outline.fixed
    line = on_strip(outline.loads, ledger_strip(L_j=max(joist_span, prescriptive.SHORTEST_JOIST)))
    widest = ledgers.widest(fixed.ledger_fastener or FASTENERS["lag"], line)
    if not fixed.ledger_fastener and widest.spacing < (fixed.ledger_spacing or _CLOSEST_LAGS):
        widest = ledgers.widest(FASTENERS["bolt"], line)
    return Ledger(widest.fastener, fixed.ledger_spacing or widest.spacing)


def ledger_pieces(outline: Outline, joists: DeckJoists) -> list[float]:
    """The boards of a ledger, which are joined between the hangers."""
    between = [(left + right) / 2 for left, right in zip(joists.positions, joists.positions[1:], strict=False)]
    return stock.pieces(outline.width, stock.joints(outline.width, between))


def check_ledger(outline: Outline, joists: DeckJoists) -> tuple[DeckLedger, CheckedMember]:
    """The ledger, with the fasteners that the user fixed or else the fewest that pass."""
    ledger = _choose_ledger(outline, joists.span)
    size: Size = max(joists.size, ledgers.SMALLEST, key=lambda each: each.depth)
    say(f"Ledger: {size}, with {ledger.fastener.name}", "heading", ledgers.TABLE)
    given("s", "Spacing of the fasteners", ledger.spacing, LENGTH)
    checks = ledger.checks(on_strip(outline.loads, ledger_strip(L_j=joists.span)))
    count = sum(
        whole((piece - 2 * _END_DISTANCE) / ledger.spacing, "up") + 1 for piece in ledger_pieces(outline, joists)
    )
    if wind := outline.railing and outline.railing.side_wind:
        # Wind's duration factor of 1.6 is not taken, which leaves room for the deck's weight at right angles to it.
        def along() -> Measure:
            capacity = FITTED.ledger_fastener_loads[ledger.fastener.key]
            return compare("Shear on a fastener", beams.share(P=wind, n=count), capacity, FORCE)

        checks.append(spans.check("wind_shear", "Railing's wind along the house", ledgers.TABLE, along))
    species = ledgers.species_for(outline.species)
    described = DeckLedger(size, species, ledger.fastener, ledger.spacing, _ROWS[size.name], _END_DISTANCE, count)
    return described, CheckedMember("ledger", "Ledger", checks)


def check_ties(outline: Outline, joists: DeckJoists) -> tuple[DeckTies, CheckedMember | None]:
    """The code's two ties, with more pairs where the railing's wind needs them. With no wind there is no check."""
    places = list(joists.positions)
    # An outer joist often lies at the house's corner, so the ties start one joist in wherever the code allows it.
    if len(places) > 3:
        places = places[places[1] <= _FROM_THE_END : len(places) - (outline.width - places[-2] <= _FROM_THE_END)]
    railing = outline.railing
    if not (railing and railing.front_wind):
        return DeckTies((places[0], places[-1]), TIE_RATING, 0.0), None

    def tension(pairs: int, rating: float) -> Measure:
        arm = (sum(places[-pairs:]) - sum(places[:pairs])) / pairs
        pulled = beams.share(P=railing.front_wind, n=2 * pairs)
        turned = couple_tension(V=railing.side_wind, D=outline.depth, a=arm, n=pairs)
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
