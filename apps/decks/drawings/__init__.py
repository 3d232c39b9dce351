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
    return [draw(COMPACT) for draw in detail_views(deck, units)]


def detail_views(deck: Deck, units: Units) -> list[Callable[[Room | float], Drawing]]:
    """Of whatever the deck has that a builder could get wrong. Each is called with its room or its width."""
    found = [partial(draw, deck, units) for draw in (ledger_section, ledger_fasteners) if deck.ledger]
    unusual = {beam.is_inner: beam for beam in deck.beams if beam.is_inner or beam.position == "flush"}
    found += [partial(beams.joists_on_beam, deck, beam, units) for beam in unusual.values()]
    if deck.posts[0].mount != "base":
        found.append(partial(beams.on_its_pier, deck, units))
    if bracing := deck.bracing:
        found += [partial(draw, deck, bracing, units) for draw in (braces.at_the_house, braces.at_the_beam)]
    if guard := deck.guard:
        posts = (side_post, corner_post, guard_post)[not has_side_post(deck) :]
        found += [partial(draw, deck, guard, units) for draw in posts]
    return [*found]
