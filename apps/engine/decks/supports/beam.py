"""A beam under the joists, on posts and footings, each loaded by the one above."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from apps.engine.decks import joisting, stock
from apps.engine.decks.brief import Brief, Choice
from apps.engine.decks.pieces import PAD, PIER, Extent, Piece, around, block, lengths, nails, spaces, under
from apps.engine.decks.results import CheckedMember, Connector, Deck, DeckJoists, Support
from apps.engine.framing import bearing, footings, prescriptive, requirements, spans
from apps.engine.framing.beams import CONTINUITY_FACTOR, END_POST, INNER_POST, Beam
from apps.engine.framing.footings import Footing, Pier
from apps.engine.framing.joists import Joist
from apps.engine.framing.loading import heaviest_force, on_strip
from apps.engine.framing.lumber import Size
from apps.engine.framing.posts import FOOTING, NO_OWN_VALUES, Post
from apps.engine.framing.requirements import LEAST_FOOTING_DEPTH, NAIL_SPACING
from apps.engine.model.loads import Loads
from apps.engine.model.materials import Material, Part, Role
from apps.engine.model.results import CheckResult, Instruction, Note
from apps.engine.quantities.formatting import whole, write_length, write_quantity
from apps.engine.quantities.tolerances import FULL
from apps.engine.quantities.units import FOOT, FORCE, LENGTH, PRESSURE, Units
from apps.engine.standards.irc2021 import IRC
from apps.engine.working.recording import given, say, unrecorded

PIER_DIAMETER = 12.0
_SHALLOW = 18.0  # A hole no deeper than this is simply filled, with no form for a pier.
_DIAMETER_STEP = 2  # Forms and augers come in even inches.
_NEAR_THE_HOUSE = 5 * FOOT  # Within this, the ground is likely to be backfill.
# The least that a joist's fixing to the beam is asked for, in uplift and sideways, as in the AWC's deck guide.
_LEAST_FIXING = 100.0

_PLY = Part("deck-beam", Role.FRAMING)
_POST = Part("deck-post", Role.POST)
_JOIST_TIE = Part("deck-joist-tie", Role.HARDWARE)
_POST_HARDWARE = {"cap": Part("deck-post-cap", Role.HARDWARE), "base": Part("deck-post-base", Role.HARDWARE)}
_ANCHOR = Part("deck-anchor-bolt", Role.FASTENER)


@dataclass(frozen=True, slots=True)
class DeckFooting:
    """A round pad with a pier up to grade. Where the pier is as wide as the pad, the hole is simply filled."""

    diameter: float
    thickness: float
    depth: float  # From grade to its underside.
    pier_diameter: float

    @property
    def has_pier(self) -> bool:
        return self.pier_diameter < self.diameter


@dataclass(frozen=True, slots=True)
class DeckPost:
    """It stands on a base at grade, and carries the beam on a cap."""

    position: float  # The x to dimension: an inner post's center, or the beam's end, which an end post is flush with.
    center: float  # The x to draw it at.
    is_end: bool
    size: Size
    along: float  # Its dressed width in x.
    across: float  # And in y.
    height: float
    area: float  # Of the deck that it is checked for, with an inner post's allowance for a continuous beam.
    load: float
    footing: DeckFooting


@dataclass(frozen=True, slots=True)
class DeckBeam(Support):
    """It runs the whole width, under the joists. With a cantilever there is blocking between the joists over it."""

    noun = "beam"

    size: Size
    plies: int
    span: float  # Between posts.
    center: float  # Its y: the joists' span, or with no cantilever just enough less to keep the posts under the deck.
    top: float
    splices: tuple[float, ...]  # The x of each, always over a post.
    posts: tuple[DeckPost, ...] = ()

    @property
    def width(self) -> float:
        return self.plies * self.size.thickness

    @property
    def name(self) -> str:
        """As the trade writes it, such as 2-2x10."""
        return f"{self.plies}-{self.size}"

    @staticmethod
    def gaps(brief: Brief, units: Units) -> list[Note]:
        return []  # The search finds out whether any beam will do.

    @staticmethod
    def joist_checks(brief: Brief, choice: Choice, joist: Joist) -> list[CheckResult]:
        return [joist_bearing(brief, joist, choice.beam_plies * choice.beam_size.thickness)]

    @classmethod
    def design(cls, brief: Brief, choice: Choice, joists: DeckJoists) -> "DeckBeam":
        joist = joisting.joist_of(brief, joists.size, joists.spacing, joists.cantilever)
        say("Load passed down to the beam", "subheading")
        checked = check_beam(brief, choice, joisting.outer_load(brief, joist))
        beam, posts = describe_beam(brief, choice, checked)
        lifted = requirements.rating(max(unrecorded(joisting.prying)(brief, joist), _LEAST_FIXING))
        connectors = [Connector("Joist-to-beam tie", len(joists.positions), 0.0, lifted, _LEAST_FIXING, _JOIST_TIE)]
        for name, alike in (("end", (posts[0], posts[-1])), ("inner", posts[1:-1])):
            for word, part in _POST_HARDWARE.items() if alike else ():
                item, load = f"Post {word} for an {name} {choice.post_size}", requirements.rating(alike[0].load)
                connectors.append(Connector(item, len(alike), load, part=part))
        return replace(beam, posts=posts, members=tuple(checked.members), connectors=tuple(connectors))

    def pieces(self, deck: Deck) -> Iterator[Piece]:
        if deck.joists.cantilever:
            yield from (block(deck.joists, space, self.center) for space in spaces(deck.joists))
        y, z = around(self.center, self.width), under(self.top, self.size.depth)
        for x in lengths(deck.brief.width, self.splices):
            yield Piece(_PLY, f"{self.size} beam ply", x, y, z, "x", self.plies)
        for post in self.posts:
            yield from _post_on_its_footing(post, self.center)

    def fasteners(self, deck: Deck) -> Iterator[Material]:
        yield nails(2 * (self.plies - 1) * (whole(deck.brief.width / NAIL_SPACING, "up") + 1 + len(self.splices)))
        yield _ANCHOR.row("Anchor bolt for a post base, as its maker specifies", len(self.posts))

    def schedule(self, deck: Deck, units: Units) -> list[Instruction]:
        post, soil = self.posts[0], write_quantity(deck.brief.soil_bearing, PRESSURE, units)
        span, height = (write_length(each, units, "up") for each in (self.span, post.height))
        beam = (
            f"{self.name}, centered {write_length(self.center, units)} from the house, on posts no more than "
            f"{span} apart and flush with its ends. {requirements.beam(self.plies, units)}"
        )
        posts = (
            f"{len(self.posts)} of {post.size}, no more than {height} tall, "
            f"treated for ground contact. {requirements.POST}"
        )
        holes = [_footing_words(each, units) for each in self.posts[:-1][:2]]
        if self.center < _NEAR_THE_HOUSE:
            holes.append("So near the house, dig down to the level of its own footing.")
        holes += [requirements.footing(units), f"The soil must carry {soil}."]
        return [
            Instruction("Beam", beam, "beam"),
            Instruction("Posts", posts, "posts"),
            Instruction("Footings", " ".join(holes), "footings"),
        ]

    def outside_tables(self, deck: Deck, units: Units) -> list[str]:
        brief, joists, loads = deck.brief, deck.joists, deck.brief.loads
        reasons = prescriptive.beam_outside(beam_of(brief, deck.choice), loads, joists.span, joists.cantilever, units)
        for each in self.posts[:2]:
            post = Post(brief.species, each.size, each.height, "design")
            footing = Footing("round", each.footing.diameter, brief.soil_bearing, "design", None)
            reasons += prescriptive.post_outside(post, loads, each.area, units)
            reasons += prescriptive.footing_outside(footing, loads, each.area, units)
        return reasons

    def notes(self, deck: Deck) -> list[Note]:
        return [NO_OWN_VALUES] if self.posts[0].size.is_timber and not deck.brief.species.timber else []

    def stricter_members(self, deck: Deck) -> list[str]:
        # Any line load will do to compare the two capacities.
        beam, line = beam_of(deck.brief, deck.choice), on_strip(deck.brief.loads, 1.0)
        ours, theirs = (replace(beam, basis=basis).checks(line)[0].usage for basis in ("design", "published"))
        usages = [{check.key: check.usage for check in member.checks} for member in deck.members]
        posts = [usage["compression"] > usage["table_compression"] * FULL for usage in usages if "compression" in usage]
        # A footing always has its own weight.
        kinds = {"footing": True, "beam": ours > theirs * FULL, "post": any(posts)}
        return [kind for kind, is_stricter in kinds.items() if is_stricter]

    def choices(self, units: Units) -> dict[str, tuple[Any, str]]:
        size, widest = self.posts[0].size, max(post.footing.diameter for post in self.posts)
        return {
            "beam_size": (self.size, f"a {self.name} beam"),
            "beam_plies": (self.plies, f"a {self.name} beam"),
            "post_count": (len(self.posts), f"{len(self.posts)} posts"),
            "post_size": (size, f"{size} posts"),
            "footing_diameter": (widest, f"footings {write_length(widest, units)} across"),
        }


@dataclass(frozen=True, slots=True)
class Column:
    """One kind of post, end or inner, on its footing."""

    is_end: bool
    post: Post
    footing: Footing
    forces: Loads


@dataclass(frozen=True, slots=True)
class CheckedBeam:
    """The beam and what is under it, checked."""

    beam: Beam
    columns: list[Column]  # The end posts, and then any inner ones.
    members: list[CheckedMember]


def joist_bearing(brief: Brief, joist: Joist, beam_width: float) -> CheckResult:
    """Checks a joist where it sits on the beam."""
    forces = unrecorded(joisting.on_beam)(brief, joist)
    return bearing.check("bearing", "Bearing on the beam", joist.species, joist.size.thickness, forces, beam_width)


def beam_of(brief: Brief, choice: Choice) -> Beam:
    """The beam as it is checked, over equal spans that make up the whole width."""
    span = brief.width / (choice.post_count - 1)
    return Beam(brief.species, choice.beam_size, choice.beam_plies, span, "design")


def post_faces(choice: Choice) -> tuple[float, float]:
    """A post's width (along the beam, across it). A 4x6 is turned only where the beam would overhang it."""
    size = choice.post_size
    is_turned = choice.beam_plies * choice.beam_size.thickness > size.thickness
    return (size.thickness, size.depth) if is_turned else (size.depth, size.thickness)


def footing_for(brief: Brief, forces: Loads) -> Footing:
    """The round footing that the user fixed, or else the smallest that passes."""
    depth = float(whole(max(LEAST_FOOTING_DEPTH, brief.frost_depth), "up"))
    pier = Pier(PIER_DIAMETER if depth > _SHALLOW else footings.WIDEST, depth)
    footing = Footing("round", brief.fixed.footing_diameter or PIER_DIAMETER, brief.soil_bearing, "design", pier)
    return footing if brief.fixed.footing_diameter else footings.smallest(footing, forces, _DIAMETER_STEP)


def check_beam(brief: Brief, choice: Choice, line: Loads) -> CheckedBeam:
    """Checks the beam under the joists' line loads, and passes its reactions down to the soil."""
    beam, (along, across) = beam_of(brief, choice), post_faces(choice)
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
    supports = CheckedBeam(beam, [], [CheckedMember("beam", "Beam", checks)])
    post = Post(brief.species, choice.post_size, brief.post_height(choice.joist_size, choice.beam_size), "design")
    for kind in kinds:
        _check_column(brief, choice, supports, post, kind, reactions.loads_on(kind))
    return supports


def _check_column(brief: Brief, choice: Choice, supports: CheckedBeam, post: Post, kind: str, forces: Loads) -> None:
    name = "end" if kind == END_POST else "inner"
    say(f"{kind}s: {post.size}", "heading")
    given("l_e", "Height of the post", post.height, LENGTH)
    share = "half a span" if kind == END_POST else f"{CONTINUITY_FACTOR} spans, in case the beam is continuous"
    for case, force in (("Dead", forces.dead), ("Live", forces.live), ("Snow", forces.snow)):
        if force:
            given(f"P_{case[0]}", f"{case} load from {share}", force, FORCE)
    supports.members.append(CheckedMember(f"{name}_post", f"{kind}s", post.checks(forces)))

    title, on_footing = f"{name.capitalize()} footings", post.reactions(forces).loads_on(FOOTING)
    say(title, "heading")
    footing = footing_for(brief, on_footing)
    given("D", "Diameter", footing.width, LENGTH)
    room = min(supports.beam.span - post.size.depth, 2 * brief.beam_center(choice.cantilever))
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
def describe_beam(brief: Brief, choice: Choice, supports: CheckedBeam) -> tuple[DeckBeam, tuple[DeckPost, ...]]:
    """The beam and each post as they are set out."""
    beam, (along, across), last = supports.beam, post_faces(choice), choice.post_count - 1
    places = [brief.width * number / last for number in range(last + 1)]
    kinds = [(column, _describe_footing(column.footing), heaviest_force(column.forces)) for column in supports.columns]
    posts = []
    for number, place in enumerate(places):
        column, footing, load = kinds[0 if number in (0, last) else 1]
        center = min(max(place, along / 2), brief.width - along / 2)
        area, post = column.forces.dead / brief.loads.dead, column.post
        posts.append(DeckPost(place, center, column.is_end, post.size, along, across, post.height, area, load, footing))
    top, splices = posts[0].height + beam.size.depth, tuple(stock.joints(brief.width, places))
    center = brief.beam_center(choice.cantilever)
    return DeckBeam(beam.size, beam.plies, beam.span, center, top, splices), tuple(posts)


def _describe_footing(footing: Footing) -> DeckFooting:
    assert footing.pier
    thickness = footing.thickness
    depth = max(footing.pier.depth, thickness)
    pier = min(footing.pier.diameter, footing.width) if depth > thickness else footing.width
    return DeckFooting(footing.width, thickness, depth, pier)


def _post_on_its_footing(post: DeckPost, y: float) -> Iterator[Piece]:
    def poured(part: Part, diameter: float, z: Extent) -> Piece:
        return Piece(part, "", around(post.center, diameter), around(y, diameter), z, "z")

    pad, item = post.footing, f"{post.size} post, treated for ground contact"
    yield Piece(_POST, item, around(post.center, post.along), around(y, post.across), Extent(0.0, post.height), "z")
    top = pad.thickness - pad.depth if pad.has_pier else 0.0
    yield poured(PAD, pad.diameter, Extent(-pad.depth, top))
    if pad.has_pier:
        yield poured(PIER, pad.pier_diameter, Extent(top, 0.0))


def _footing_words(post: DeckPost, units: Units) -> str:
    pad, kind = post.footing, "end" if post.is_end else "inner"
    sizes = (pad.diameter, pad.thickness, pad.depth, pad.pier_diameter)
    diameter, thickness, depth, pier = (write_length(size, units, "up") for size in sizes)
    top = f"a {pier} pier up to grade" if pad.has_pier else "the hole filled to grade"
    return f"Under each {kind} post: {diameter} round, at least {thickness} thick and {depth} deep, with {top}."
