"""The hangers that hold the joists on a ledger or a flush beam."""

from dataclasses import replace

from apps.engine.decks.brief import RIM
from apps.engine.decks.hardware import Hardware
from apps.engine.decks.joist_layout import in_hangers
from apps.engine.decks.results import Connector, DeckJoists
from apps.engine.decks.solids import Extent

_HANGER = Hardware("deck-joist-hanger", download=3000, uplift=2000)
_OUTER_HANGER = replace(_HANGER, code="deck-concealed-hanger")


def hangers(joists: DeckJoists, faces: int = 1, stair: tuple[float, float] = (0.0, 0.0)) -> list[Connector]:
    """For one support, with joists on one face or on both. An outer joist may bring a stair's forces, down and up."""
    outer, *inner, _ = (_hung(joists, each) for each in in_hangers(joists.positions))
    down, up = joists.download, joists.uplift
    found = [
        _HANGER.fitting(name).carrying(f"Joist hanger for a {name}", faces * inner.count(name), down, up)
        for name in dict.fromkeys(inner)
    ]
    return [
        *found,
        _OUTER_HANGER.fitting(outer).carrying(
            f"Concealed-flange hanger for an outer {outer}", 2 * faces, down + stair[0], up + stair[1]
        ),
    ]


def _hung(joists: DeckJoists, joist: Extent) -> str:
    plies = round(joist.size / RIM)
    return f"{joists.size}" if plies == 1 else f"doubled {joists.size}" if plies == 2 else f"{plies}-ply {joists.size}"
