"""A deck's drawings, to scale. The page and the report show the same ones."""

from apps.common.drawing.sheet import Drawing
from apps.decks.drawings import braces
from apps.decks.drawings.connections import ledger_fasteners, ledger_section
from apps.decks.drawings.guard_posts import corner_post, guard_post, side_post
from apps.decks.drawings.plan import framing_plan
from apps.decks.drawings.side_view import section
from apps.engine.decks.results import Deck
from apps.engine.quantities.units import Units

__all__ = ["Drawing", "details", "framing_plan", "section"]


def details(deck: Deck, units: Units) -> list[Drawing]:
    """Two of the ledger, two of any bracing, and three of any guard's posts. Each is half a page wide."""
    found = [ledger_section(deck, units), ledger_fasteners(deck, units)] if deck.ledger else []
    if bracing := deck.bracing:
        found += [braces.at_the_house(deck, bracing, units), braces.at_the_beam(deck, bracing, units)]
    if guard := deck.guard:
        found += [draw(deck, guard, units) for draw in (side_post, corner_post, guard_post)]
    return found
