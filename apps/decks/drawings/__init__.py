"""A deck's drawings, to scale. The page and the report show the same ones."""

from apps.common.drawing.sheet import Drawing
from apps.decks.drawings.connections import guard_post, ledger_fasteners, ledger_section
from apps.decks.drawings.plan import framing_plan
from apps.decks.drawings.side_view import section
from apps.engine.decks.results import Deck
from apps.engine.quantities.units import Units

__all__ = ["Drawing", "details", "framing_plan", "section"]


def details(deck: Deck, units: Units) -> list[Drawing]:
    """The ledger's two details, and a guard post's if there is a railing. Each is half a page wide."""
    found = [ledger_section(deck, units), ledger_fasteners(deck, units)] if deck.ledger else []
    return [*found, guard_post(deck, deck.guard, units)] if deck.guard else found
