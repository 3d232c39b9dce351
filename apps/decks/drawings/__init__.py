"""A deck's drawings, to scale. The page and the report show the same ones."""

from collections.abc import Callable
from functools import partial

from apps.common.drawing.drawing import Drawing
from apps.common.drawing.scales import Room
from apps.common.drawing.svg import COMPACT, ROOMY
from apps.decks.drawings import beams, braces, stairs
from apps.decks.drawings.connections import ledger_fasteners, ledger_section
from apps.decks.drawings.elevation import front_elevation
from apps.decks.drawings.guard_posts import corner_post, guard_post, has_side_post, side_post
from apps.decks.drawings.plan import framing_plan
from apps.decks.drawings.side_view import section
from apps.engine.decks.results import Deck
from apps.engine.quantities.units import Units

__all__ = ["Drawing", "detail_views", "details", "framing_plan", "front_elevation", "section", "views"]


def views(deck: Deck) -> dict[str, Callable[..., Drawing]]:
    """Those that take a page's width, by title. Each is called with the deck, the units and any other width or room."""
    found: dict[str, Callable[..., Drawing]] = {
        "Framing plan": framing_plan,
        "Section": section,
        "Front elevation": front_elevation,
    }
    return found | ({"Stairs": _stair_section, "Cutting a stringer": _cutting_diagram} if deck.stair else {})


def _stair_section(deck: Deck, units: Units, room: Room | float = ROOMY) -> Drawing:
    assert deck.stair
    return stairs.stair_section(deck.brief, deck.stair, units, room)


def _cutting_diagram(deck: Deck, units: Units, room: Room | float = ROOMY) -> Drawing:
    assert deck.stair
    return stairs.cutting_diagram(deck.brief, deck.stair, units, room)


def details(deck: Deck, units: Units) -> list[Drawing]:
    """Each is half a page wide."""
    return [draw(COMPACT) for draw in detail_views(deck, units).values()]


def detail_views(deck: Deck, units: Units) -> dict[str, Callable[[Room | float], Drawing]]:
    """Of whatever the deck has that a builder could get wrong, by name. Each takes its room or its width."""
    found: dict[str, Callable[[Room | float], Drawing]] = {}
    if deck.ledger:
        found["Ledger section"] = partial(ledger_section, deck, units)
        found["Ledger fasteners"] = partial(ledger_fasteners, deck, units)
    for beam in deck.beams:
        if beam.is_inner or beam.position == "flush":
            found["Inner beam" if beam.is_inner else "Flush beam"] = partial(beams.joists_on_beam, deck, beam, units)
    if deck.posts[0].mount != "base":
        found["Pier"] = partial(beams.on_its_pier, deck, units)
    if bracing := deck.bracing:
        found["Brace at the back"] = partial(braces.at_the_house, deck, bracing, units)
        found["Brace at the front"] = partial(braces.at_the_beam, deck, bracing, units)
    if guard := deck.guard:
        if has_side_post(deck):
            found["Side guard post"] = partial(side_post, deck, guard, units)
        found["Corner guard post"] = partial(corner_post, deck, guard, units)
        found["Guard post"] = partial(guard_post, deck, guard, units)
    return found
