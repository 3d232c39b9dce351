"""One way to frame an outline, checked from the joists to the soil."""

from collections.abc import Iterator

from apps.engine.decks import attachment, joisting
from apps.engine.decks.outline import Choice, Outline
from apps.engine.decks.results import CheckedMember, Connector, Deck, DeckGuard, DeckJoists, DeckPost, DeckTies
from apps.engine.decks.supports import check_supports, describe_supports
from apps.engine.framing import bearing, requirements
from apps.engine.framing.joists import LEDGER, Joist
from apps.engine.framing.loading import heaviest_force, per_length
from apps.engine.model.results import CheckResult
from apps.engine.quantities.units import LENGTH
from apps.engine.working.recording import given, say, unrecorded

# The least that a joist's fixing to the beam is asked for, in uplift and sideways, as in the AWC's deck guide.
_LEAST_FIXING = 100.0


def joist_bearing(outline: Outline, joist: Joist, beam_width: float) -> CheckResult:
    """Checks a joist where it sits on the beam."""
    forces = unrecorded(joisting.on_beam)(outline, joist)
    return bearing.check("bearing", "Bearing on the beam", joist.species, joist.size.thickness, forces, beam_width)


def check_deck(outline: Outline, choice: Choice) -> Deck:
    """Checks every member of one design, and sizes its footings, fasteners and hardware."""
    joist = joisting.joist_of(outline, choice.joist_size, choice.joist_spacing, choice.cantilever)
    say(f"Joists: {joist.size}", "heading")
    given("s", "Spacing", joist.spacing, LENGTH)
    given("L", "Span from the house to the beam", joist.span, LENGTH)
    if joist.cantilever:
        given("a", "Cantilever", joist.cantilever, LENGTH)
    checks = joisting.joist_checks(outline, joist)
    checks.append(joist_bearing(outline, joist, choice.beam_plies * choice.beam_size.thickness))
    joists = joisting.describe_joists(outline, joist)
    say("Load passed down to the beam", "subheading")
    supports = check_supports(outline, choice, per_length(joisting.on_beam(outline, joist), joist.spacing))
    beam, posts = describe_supports(outline, choice, supports)
    ledger, on_ledger = attachment.check_ledger(outline, joists)
    ties, on_ties = attachment.check_ties(outline, joists)
    guard, on_guard = joisting.check_guard(outline, joist.size) or (None, None)
    members = (CheckedMember("joists", "Joists", checks), *supports.members, on_ledger, on_ties, on_guard)
    connectors = _connectors(outline, joist, joists, posts, ties, guard)
    return Deck(outline, choice, joists, beam, posts, ledger, ties, guard, connectors, tuple(filter(None, members)))


@unrecorded
def _connectors(
    outline: Outline,
    joist: Joist,
    joists: DeckJoists,
    posts: tuple[DeckPost, ...],
    ties: DeckTies,
    guard: DeckGuard | None,
) -> tuple[Connector, ...]:
    rating, count = requirements.rating, len(joists.positions)
    download = rating(heaviest_force(joist.reactions(outline.loads).loads_on(LEDGER)))
    lifted = rating(max(joisting.prying(outline, joist), _LEAST_FIXING))
    found = [
        Connector(f"Joist hanger for a {joist.size}", count - 2, download, rating(joists.uplift)),
        Connector(f"Concealed-flange hanger for an outer {joist.size}", 2, download, rating(joists.uplift)),
        Connector("Joist-to-beam tie", count, uplift=lifted, lateral=_LEAST_FIXING),
        *_post_hardware(posts),
        Connector("Lateral tie to the house", len(ties.positions), lateral=ties.rating),
    ]
    if guard and guard.tension and outline.railing:
        found.append(
            Connector("Guard post hold-down", guard.hold_downs * outline.railing.connections, lateral=guard.tension)
        )
    return tuple(each for each in found if each.count)


def _post_hardware(posts: tuple[DeckPost, ...]) -> Iterator[Connector]:
    for name, kind in (("end", (posts[0], posts[-1])), ("inner", posts[1:-1])):
        for part in ("cap", "base") if kind else ():
            yield Connector(f"Post {part} for an {name} {kind[0].size}", len(kind), requirements.rating(kind[0].load))
