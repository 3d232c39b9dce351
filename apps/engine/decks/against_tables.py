"""How a deck stands against the IRC's prescriptive tables."""

from dataclasses import replace

from apps.engine.decks.joisting import joist_of
from apps.engine.decks.results import Deck
from apps.engine.decks.supports import beam_of
from apps.engine.framing import prescriptive
from apps.engine.framing.footings import Footing
from apps.engine.framing.ledgers import Ledger
from apps.engine.framing.loading import on_strip
from apps.engine.framing.posts import Post
from apps.engine.framing.prescriptive import Prescriptive
from apps.engine.quantities.tolerances import FULL
from apps.engine.quantities.units import Units
from apps.engine.working.recording import unrecorded


@unrecorded
def within_tables(deck: Deck, units: Units) -> Prescriptive:
    """Whether every member of the frame is within its table."""
    if not deck.ok:
        return prescriptive.FAILS
    outline, joists, loads = deck.outline, deck.joists, deck.outline.loads
    reasons = [
        *prescriptive.loads_outside(loads, units),
        *prescriptive.joist_outside(joist_of(outline, joists.size, joists.spacing, joists.cantilever), loads, units),
        *prescriptive.beam_outside(beam_of(outline, deck.choice), loads, joists.span, joists.cantilever, units),
        *prescriptive.ledger_outside(Ledger(deck.ledger.fastener, deck.ledger.spacing), loads),
    ]
    for post in deck.posts[:2]:
        footing = Footing("round", post.footing.diameter, outline.soil_bearing, "design", None)
        reasons += prescriptive.post_outside(
            Post(outline.species, post.size, post.height, "design"), loads, post.area, units
        )
        reasons += prescriptive.footing_outside(footing, loads, post.area, units)
    return prescriptive.conclude(reasons)


@unrecorded
def stricter_members(deck: Deck) -> list[str]:
    """The kinds of member that the NDS holds to more than the tables do. A footing always has its own weight."""
    beam, loads = beam_of(deck.outline, deck.choice), deck.outline.loads
    # Any line load will do to compare the two capacities.
    ours, theirs = (
        replace(beam, basis=basis).checks(on_strip(loads, 1.0))[0].usage for basis in ("design", "published")
    )
    posts = [{check.key: check.usage for check in each.checks} for each in deck.members if each.key.endswith("_post")]
    is_post_stricter = any(usage["compression"] > usage["table_compression"] * FULL for usage in posts)
    return ["footing", *["beam"] * (ours > theirs * FULL), *["post"] * is_post_stricter]
