"""What carries a deck's joists: the beam, its posts and their footings, each loaded by the one above."""

from dataclasses import dataclass, replace

from apps.engine.decks import stock
from apps.engine.decks.outline import Choice, Outline
from apps.engine.decks.results import CheckedMember, DeckBeam, DeckFooting, DeckPost
from apps.engine.framing import bearing, footings, spans
from apps.engine.framing.beams import CONTINUITY_FACTOR, END_POST, INNER_POST, Beam
from apps.engine.framing.footings import Footing, Pier
from apps.engine.framing.loading import heaviest_force
from apps.engine.framing.posts import FOOTING, Post
from apps.engine.framing.requirements import LEAST_FOOTING_DEPTH
from apps.engine.model.loads import Loads
from apps.engine.quantities.formatting import whole
from apps.engine.quantities.units import FORCE, LENGTH
from apps.engine.standards.irc2021 import IRC
from apps.engine.working.recording import given, say, unrecorded

PIER_DIAMETER = 12.0
_SHALLOW = 18.0  # A hole no deeper than this is simply filled, with no form for a pier.
_DIAMETER_STEP = 2  # Forms and augers come in even inches.


@dataclass(frozen=True, slots=True)
class Column:
    """One kind of post, end or inner, on its footing."""

    is_end: bool
    post: Post
    footing: Footing
    forces: Loads


@dataclass(frozen=True, slots=True)
class Supports:
    """The beam and what is under it, checked."""

    beam: Beam
    columns: list[Column]  # The end posts, and then any inner ones.
    members: list[CheckedMember]


def beam_of(outline: Outline, choice: Choice) -> Beam:
    """The beam as it is checked, over equal spans that make up the whole width."""
    span = outline.width / (choice.post_count - 1)
    return Beam(outline.species, choice.beam_size, choice.beam_plies, span, "design")


def post_faces(choice: Choice) -> tuple[float, float]:
    """A post's width (along the beam, across it). A 4x6 is turned only where the beam would overhang it."""
    size = choice.post_size
    is_turned = choice.beam_plies * choice.beam_size.thickness > size.thickness
    return (size.thickness, size.depth) if is_turned else (size.depth, size.thickness)


def footing_for(outline: Outline, forces: Loads) -> Footing:
    """The round footing that the user fixed, or else the smallest that passes."""
    depth = float(whole(max(LEAST_FOOTING_DEPTH, outline.frost_depth), "up"))
    pier = Pier(PIER_DIAMETER if depth > _SHALLOW else footings.WIDEST, depth)
    footing = Footing("round", outline.fixed.footing_diameter or PIER_DIAMETER, outline.soil_bearing, "design", pier)
    return footing if outline.fixed.footing_diameter else footings.smallest(footing, forces, _DIAMETER_STEP)


def check_supports(outline: Outline, choice: Choice, line: Loads) -> Supports:
    """Checks the beam under the joists' line loads, and passes its reactions down to the soil."""
    beam, (along, across) = beam_of(outline, choice), post_faces(choice)
    say(f"Beam: {beam.plies}-{beam.size}", "heading")
    given("L", "Span between posts", beam.span, LENGTH)
    reactions, checks = beam.reactions(line), beam.checks(line)
    kinds = [END_POST, INNER_POST][: choice.post_count - 1]
    # An inner post takes 1.25 spans on its whole width, which is worse than half a span at a splice on half of it.
    title = "Bearing on a post, or on half of it at a splice"
    checks += [
        bearing.check("bearing", title, beam.species, beam.width, reactions.loads_on(kinds[-1]), along),
        spans.at_most("seated", "Every ply seated on the post", f"{IRC} R507.5.1", beam.width, across),
    ]
    supports = Supports(beam, [], [CheckedMember("beam", "Beam", checks)])
    post = Post(outline.species, choice.post_size, outline.post_height(choice.joist_size, choice.beam_size), "design")
    for kind in kinds:
        _check_column(outline, choice, supports, post, kind, reactions.loads_on(kind))
    return supports


def _check_column(outline: Outline, choice: Choice, supports: Supports, post: Post, kind: str, forces: Loads) -> None:
    name = "end" if kind == END_POST else "inner"
    say(f"{kind}s: {post.size}", "heading")
    given("l_e", "Height of the post", post.height, LENGTH)
    share = "half a span" if kind == END_POST else f"{CONTINUITY_FACTOR} spans, in case the beam is continuous"
    for symbol, case, force in (
        ("P_D", "Dead", forces.dead),
        ("P_L", "Live", forces.live),
        ("P_S", "Snow", forces.snow),
    ):
        if force:
            given(symbol, f"{case} load from {share}", force, FORCE)
    supports.members.append(CheckedMember(f"{name}_post", f"{kind}s", post.checks(forces)))

    title, on_footing = f"{name.capitalize()} footings", post.reactions(forces).loads_on(FOOTING)
    say(title, "heading")
    footing = footing_for(outline, on_footing)
    given("D", "Diameter", footing.width, LENGTH)
    room = min(supports.beam.span - post.size.depth, 2 * outline.beam_center(choice.cantilever))
    least = post.size.depth + 2.0
    checks = [
        *footing.checks(on_footing),
        *replace(footing, basis="published").checks(on_footing),
        spans.at_most("room", "Clear of the next footing and of the house", "Geometry", footing.width, max(room, 1.0)),
        spans.at_most("under_post", "Wide enough for the post's base", "Geometry", least, footing.width),
    ]
    supports.members.append(CheckedMember(f"{name}_footing", title, checks))
    supports.columns.append(Column(kind == END_POST, post, footing, forces))


@unrecorded
def describe_supports(outline: Outline, choice: Choice, supports: Supports) -> tuple[DeckBeam, tuple[DeckPost, ...]]:
    """The beam and each post as they are set out."""
    beam, (along, across), last = supports.beam, post_faces(choice), choice.post_count - 1
    places = [outline.width * number / last for number in range(last + 1)]
    kinds = [(column, _describe_footing(column.footing), heaviest_force(column.forces)) for column in supports.columns]
    posts = []
    for number, place in enumerate(places):
        column, footing, load = kinds[0 if number in (0, last) else 1]
        center = min(max(place, along / 2), outline.width - along / 2)
        area, post = column.forces.dead / outline.loads.dead, column.post
        posts.append(DeckPost(place, center, column.is_end, post.size, along, across, post.height, area, load, footing))
    top, splices = posts[0].height + beam.size.depth, tuple(stock.joints(outline.width, places))
    return DeckBeam(beam.size, beam.plies, beam.span, outline.beam_center(choice.cantilever), top, splices), tuple(
        posts
    )


def _describe_footing(footing: Footing) -> DeckFooting:
    assert footing.pier
    thickness = footing.thickness
    depth = max(footing.pier.depth, thickness)
    pier = min(footing.pier.diameter, footing.width) if depth > thickness else footing.width
    return DeckFooting(footing.width, thickness, depth, pier)
