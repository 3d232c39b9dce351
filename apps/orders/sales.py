"""How each of the engine's parts is sold. One that is not here is ordered just as its row lists it."""

from dataclasses import replace
from math import inf

from apps.engine.decks import stock
from apps.engine.model.materials import Material, Need, Role
from apps.engine.quantities.units import FOOT
from apps.orders.goods import ABOVE_GROUND, COATED, GALVANIZED, GROUND_CONTACT, Sale, Sold


def _feet(*lengths: float) -> tuple[float, ...]:
    return tuple(length * FOOT for length in lengths)


def _stock(name: str, lengths: tuple[float, ...], code: str = "") -> Sale:
    """A maker's own, to be cut on site."""
    return Sale(name, code, Sold.CUT, lengths, is_makers=True, is_wasted=True)


def _boxed(name: str, code: str = "", coating: str = "") -> Sale:
    return Sale(name, code, pack=100, treatment=coating, is_makers=not coating, is_wasted=True)


def _kit(name: str, lengths: tuple[float, ...] = (), unit: str = "each") -> Sale:
    return Sale(name, lengths=lengths, slack=inf, unit=unit, is_makers=True, by_height=True)


def _steel(name: str, code: str = "", lengths: tuple[float, ...] = (), slack: float = inf) -> Sale:
    """A deck's schedule has all of its hardware hot-dip galvanized or stainless."""
    return Sale(name, code, lengths=lengths, slack=slack, treatment=GALVANIZED)


def _connector(name: str, code: str = "") -> Sale:
    return Sale(name, code, treatment=GALVANIZED, is_rated=True)


LUMBER = Sale("Lumber, No. 2 or better", "lumber", Sold.CUT, stock.LUMBER, treatment=ABOVE_GROUND, is_wasted=True)
# What holds a deck up is critical and hard to replace, which AWPA U1 treats as ground contact at any height.
_CRITICAL = replace(LUMBER, treatment=GROUND_CONTACT)
_FRAME = replace(_CRITICAL, may_be_heartwood=True)
_POST = replace(_CRITICAL, is_wasted=False)
TRIM = Sale("Trim board", "trim-board", Sold.CUT, _feet(8, 12, 16), treatment=ABOVE_GROUND, is_wasted=True)
BOARD = _stock("Deck board", stock.DECKING, "deck-board")
WOOD_BOARD = replace(BOARD, lengths=stock.LUMBER, treatment=ABOVE_GROUND, may_be_heartwood=True)
_BARS, _KITS = _feet(12, 16, 20), _feet(6, 8, 10)
_RODS = (12.0, 18.0, 24.0, 36.0, 48.0, 72.0)
_ALUMINUM_POST = replace(_stock("Post", _feet(8, 10, 12, 16, 20), "fence-post"), is_wasted=False)
_SCREW = _boxed("Wood screw with a full-size round head", "wood-screw", COATED)
_FRAME_SCREW = replace(_SCREW, treatment=GALVANIZED)
DECK_SCREW = _boxed("Deck screw", "deck-screw", COATED)
# One that is much too long has no thread where its nut goes.
_BOLT = _steel("Bolt with a nut and two washers", "bolt", (6.0, 7.0, 8.0, 10.0, 12.0, 14.0), 1.9)
_ANGLE = _connector("Framing angle", "framing-angle")
_CONCEALED = _connector("Concealed-flange hanger", "deck-concealed-hanger")
_SADDLE = _connector("Beam saddle", "deck-beam-saddle")

_GROUPS: dict[str, Sale] = {
    "deck-joist deck-rim deck-beam deck-blocking deck-brace deck-brace-pad deck-x-brace": _FRAME,
    "deck-ledger deck-stair-stringer deck-stair-header deck-stair-cleat deck-stair-block": _CRITICAL,
    "deck-post deck-guard-post deck-stair-post deck-stair-guard-post deck-x-spacer": _POST,
    "wood-fence-post wood-rail-post": _POST,
    "wood-fence-rail wood-rail-cap wood-rail-rail": LUMBER,
    "wood-rail-baluster": replace(LUMBER, lengths=_feet(8)),
    "deck-stair-rail": replace(LUMBER, may_be_heartwood=True),
    "deck-stair-baluster": replace(LUMBER, lengths=_feet(8), may_be_heartwood=True),
    "deck-stair-riser": TRIM,
    "deck-board deck-stair-tread": BOARD,
    "deck-fascia": _stock("Fascia board", _feet(12)),
    "deck-stair-handrail": Sale("Round handrail for outdoors, 1 1/2 in", "", Sold.CUT, _feet(8, 12, 16, 20)),
    "wood-fence-picket": Sale("Picket", lengths=_feet(4, 6, 8), slack=inf, treatment=ABOVE_GROUND, is_wasted=True),
    # Fences of metal.
    "fence-post fence-corner-post": _ALUMINUM_POST,
    "fence-slat": _stock("Slat", _BARS),
    "fence-slat-channel": _stock("Slat channel", _BARS),
    "fence-pipe-post": Sale("Galvanized post, to ASTM F1043", "", Sold.CUT, _feet(6, 7, 8, 9, 10.5, 12, 21)),
    "chain-link-fabric": Sale("Chain-link fabric", "", Sold.RUN, _feet(50), unit="roll", by_height=True),
    "chain-link-screen": Sale("Wind screen with its ties", "", Sold.RUN, _feet(50), unit="roll", by_height=True),
    "chain-link-slats": Sale("Privacy slats for 10 ft of fence", unit="bag", by_height=True),
    "chain-link-top-rail": Sale("Galvanized top rail, to ASTM F1043", lengths=_feet(21), slack=inf),
    "chain-link-tension-wire": Sale("Tension wire", "", Sold.RUN, _feet(100), unit="roll"),
    "chain-link-tension-bar": Sale("Tension bar", lengths=tuple(n * FOOT - 2 for n in range(3, 13)), slack=inf),
    "chain-link-rail-sleeve": Sale("Sleeve for a 1-5/8 in top rail"),
    "chain-link-rail-end": Sale("End cup for a 1-5/8 in top rail"),
    "chain-link-loop-cap": Sale("Loop cap"),
    "chain-link-terminal-cap wood-fence-pipe-cap": Sale("Dome cap", "pipe-cap"),
    "chain-link-tension-band": Sale("Tension band with its bolt"),
    "chain-link-brace-band": Sale("Brace band with its bolt"),
    "chain-link-brace": Sale("Brace rail with its truss rod, tightener, bands and ends", unit="set"),
    "chain-link-tie": Sale("Tie wire of 9 gauge steel", pack=100, is_wasted=True),
    "chain-link-hog-ring": Sale("Hog ring", pack=100, is_wasted=True),
    "wood-fence-pipe-bracket": Sale("Pipe bracket for one rail end, with its screws", is_rated=True),
    "gate": replace(_kit("Gate with its hardware, for this width between post centers", _feet(3, 4)), slack=0.0),
    # Railings, dividers, and products that a table rates.
    "baluster-rail-section": _kit("Rail kit with balusters, brackets and foot block", _KITS, "kit"),
    "glass-rail-pair": _kit("Rail kit for glass, with brackets and foot block", _feet(6, 8), "kit"),
    "glass-panel": _kit("Safety glass, made to size for a bay up to this length", _feet(3, 4, 5, 6)),
    "rail-post": _kit("Railing post, with the length that its fixing needs"),
    "rail-post-sleeve": _kit("Post sleeve and cap"),
    "rated-post": replace(_kit("Post", _feet(4, 6, 7, 8, 9, 10, 12, 14, 16)), by_height=False),
    "rated-bay": _kit("Rails and infill for one bay", _KITS, "kit"),
    "divider-post": replace(_kit("Welded post, made to a height up to this length", _feet(4, 6, 8)), by_height=False),
    "divider-board": _stock("Board", stock.DECKING),
    "divider-channel": _stock("Channel", _BARS),
    "divider-guard-tube": _stock("Guard tube", _BARS),
    "divider-lag-screw": Sale("Fully threaded lag", lengths=(5.0, 6.0, 7.0, 8.0, 10.0), slack=1.9, is_makers=True),
    "divider-bolt": Sale("Through-bolt with its nut, as long as the blocking needs", is_makers=True),
    "divider-washer-plate": Sale("Washer", is_makers=True),
    # Fasteners.
    "fence-slat-screw divider-channel-screw": _boxed("Screw"),
    "deck-board-screw": _boxed("Deck screw, as the board's maker specifies"),
    "deck-fascia-screw": _boxed("Fascia screw, as the board's maker specifies"),
    "deck-rim-screw deck-beam-screw deck-brace-screw deck-stair-cleat-screw": _FRAME_SCREW,
    "wood-rail-screw wood-rail-baluster-screw": _SCREW,
    "wood-fence-rail-screw": _boxed("Round-head wood screw, threaded for 1 1/2 in or more", "", COATED),
    "wood-fence-picket-screw": DECK_SCREW,
    "deck-stair-screw": replace(DECK_SCREW, treatment=GALVANIZED),
    "deck-nail": _boxed("Common nail", "", GALVANIZED),
    "deck-ledger-bolt deck-guard-post-bolt deck-stair-bolt deck-x-bolt deck-post-cross-bolt": _BOLT,
    "deck-ledger-lag-screw": _steel("Lag screw with a washer", slack=0.0),
    "deck-guard-post-washer": _steel("Plate washer, 1/4 in thick"),
    "deck-guard-post-rod": _steel("Threaded rod, 1/2 in, with two nuts", lengths=_RODS),
    "deck-stair-tie-rod": _steel("Threaded rod, 1/2 in, with nuts and plate washers", lengths=(*_RODS[-2:], 120.0)),
    "deck-lateral-tie-rod": _steel("Threaded rod for a lateral tie, as its maker specifies", lengths=_feet(3)),
    "deck-anchor-bolt": _steel("Concrete anchor, as the connector's maker specifies"),
    # Connectors.
    "deck-joist-hanger": _connector("Joist hanger"),
    "deck-concealed-hanger deck-guard-block-hanger": _CONCEALED,
    "deck-post-cap": _connector("Post cap"),
    "deck-post-base": _connector("Post base"),
    "deck-beam-saddle": _SADDLE,
    "deck-stair-saddle": _connector("Raised saddle for a stair's header"),
    "deck-joist-tie": _connector("Joist-to-beam tie"),
    "deck-lateral-tie": _connector("Lateral tie to the house, with a bracket for each end"),
    "deck-guard-post-hold-down": _connector("Guard post hold-down"),
    "deck-stair-tie": _connector("Tension tie from a stair to a joist"),
    "deck-stair-hanger": _connector("Sloped hanger for a stringer"),
    "deck-stair-seat": _connector("Sloped seat for a stringer"),
    "deck-stair-foot-angle": _connector("Angle from a stringer's foot to concrete"),
    "deck-joist-angle deck-tied-joist-angle deck-brace-support-angle deck-brace-joist-angle": _ANGLE,
    "deck-guard-rim-angle deck-stair-rim-angle deck-stair-header-angle wood-rail-corner-angle": _ANGLE,
    "deck-beam-strap": _connector("Strap across a beam's splice"),
    "deck-joist-strap": _connector("Strap that joins two joists across a beam"),
    "deck-brace-strap": _connector("Strap from a brace pad to its block"),
    "deck-guard-block-strap": _connector("Strap along two blocks and around a joist"),
    "deck-stair-block-strap": _connector("Strap from a stair tie's block to the next joist"),
    # The rest of a deck.
    "deck-guard-post-mounting-block": Sale("Blocking under a railing post, as its mounting calls for", unit="set"),
    "deck-stair-handrail-bracket": Sale("Handrail bracket with its screws"),
    "deck-stair-handrail-return": Sale("Handrail return"),
    "deck-ledger-flashing": Sale("Ledger flashing", "", Sold.RUN, _feet(10), lap=4.0),
    "deck-pier-form": Sale("Tube form for a pier", "", Sold.CUT, _feet(4, 8, 12)),
    "deck-pier-bar": Sale("No. 4 bar, to be hooked", "", Sold.CUT, _feet(4, 10, 20)),
    "concrete-mix": Sale("Concrete mix of 2,500 psi or more, 80 lb", unit="bag", is_wasted=True),
    "fence-footing": Sale("Concrete for a footing that is still to be designed"),
}
SALES = {part: replace(sale, code=sale.code or part) for parts, sale in _GROUPS.items() for part in parts.split()}
# What is not ordered on its own, with the parts that it may come with.
COMES_WITH = {
    "rail-bracket": ("baluster-rail-section", "glass-rail-pair"),
    "rail-foot-block": ("baluster-rail-section", "glass-rail-pair"),
    "divider-base-plate": ("divider-post",),
}


def sale_of(row: Material, need: Need) -> Sale:
    """How one need of a row is sold."""
    if need.name:
        is_fastener = row.role is Role.FASTENER
        kit = _kit(need.name, _KITS if need.length else ())
        return replace(kit, code=row.part, is_wasted=is_fastener, by_height=not is_fastener)
    if row.part not in SALES or is_undescribed(row, need):
        return Sale("", row.part, unit=row.unit, is_makers=True, by_height=True)
    if row.part == "deck-stair-tread" and need.size:
        return _CRITICAL
    if row.part == "deck-board-screw" and need.size:
        return DECK_SCREW
    return SALES[row.part]


def is_undescribed(row: Material, need: Need) -> bool:
    """Lumber that a plug-in lists with no size could be any."""
    return SALES[row.part].code == LUMBER.code and not need.size
