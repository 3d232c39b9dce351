"""A beam under the joists, on posts and footings, each loaded by the one above."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from apps.engine.decks import joisting, stock
from apps.engine.decks.brief import Brief, Choice
from apps.engine.decks.hardware import Hardware
from apps.engine.decks.joist_layout import in_hangers, row_of_blocks
from apps.engine.decks.results import CheckedMember, Connector, Deck, DeckJoists, Support
from apps.engine.decks.solids import Piece, around, lengths, nails, under
from apps.engine.decks.supports import posts as deck_posts
from apps.engine.decks.supports.beam_forces import BeamForces
from apps.engine.decks.supports.posts import Column, DeckPost, ShortTerm, check_column, describe_footing, footing_words
from apps.engine.framing import bearing, prescriptive, requirements, spans
from apps.engine.framing.beams import CONTINUITY_FACTOR, END_POST, INNER_POST, Beam
from apps.engine.framing.footings import Footing
from apps.engine.framing.joists import Joist
from apps.engine.framing.loading import heaviest_force, on_strip
from apps.engine.framing.lumber import Size
from apps.engine.framing.posts import NO_OWN_VALUES, Post
from apps.engine.framing.requirements import NAIL_SPACING
from apps.engine.model.loads import Loads
from apps.engine.model.materials import Material, Part, Role
from apps.engine.model.results import CheckResult, Instruction, Note
from apps.engine.quantities.formatting import whole, write_length, write_quantity
from apps.engine.quantities.tolerances import FULL
from apps.engine.quantities.units import FOOT, FORCE, LENGTH, PRESSURE, Units
from apps.engine.standards.irc2021 import IRC
from apps.engine.working.recording import given, say, unrecorded

_NEAR_THE_HOUSE = 5 * FOOT  # Within this, the ground is likely to be backfill.
# The least that a joist's fixing to the beam is asked for, in uplift and sideways, as in the AWC's deck guide.
_LEAST_FIXING = 100.0
_COVER, _HOOK = 3.0, 8.0  # Of the bar that joins a pier to its footing.

_PLY = Part("deck-beam", Role.FRAMING)
_JOIST_TIE = Hardware("deck-joist-tie", uplift=2500, lateral=1000)  # It may be a pair.
_POST_HARDWARE = {word: Hardware(f"deck-post-{word}", 20_000, 4000, 1000) for word in ("cap", "base")}
_SPLICE_STRAP = Hardware("deck-beam-strap", lateral=3000)
_ANCHOR = Part("deck-anchor-bolt", Role.FASTENER)
_BAR = Part("deck-pier-bar", Role.OTHER)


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
        say("Ties from the joists to the beam", "subheading")
        count, lifted = len(in_hangers(joists.positions)), joisting.at_support(brief, joist, at_beam=True).up
        sideways = joists.bracing.load / count if joists.bracing else 0.0
        tie = _JOIST_TIE.carrying(
            "Joist-to-beam tie", count, 0.0, *(max(each, _LEAST_FIXING) for each in (lifted, sideways))
        )
        connectors = [tie, *checked.connectors]
        if joists.bracing and beam.splices:
            pull = joists.bracing.leg_shear
            connectors.append(
                _SPLICE_STRAP.carrying("Strap across a splice in the beam", len(beam.splices), lateral=pull)
            )
        return replace(beam, posts=posts, members=tuple(checked.members), connectors=tuple(connectors))

    def pieces(self, deck: Deck) -> Iterator[Piece]:
        if deck.joists.cantilever:
            yield from row_of_blocks(deck.joists, self.center)
        y, z = around(self.center, self.width), under(self.top, self.size.depth)
        for x in lengths(deck.brief.width, self.splices):
            yield Piece(_PLY, f"{self.size} beam ply", x, y, z, "x", self.plies)
        for post in self.posts:
            yield from deck_posts.pieces(post, self.center)

    def fasteners(self, deck: Deck) -> Iterator[Material]:
        yield nails(2 * (self.plies - 1) * (whole(deck.brief.width / NAIL_SPACING, "up") + 1 + len(self.splices)))
        yield _ANCHOR.row("Anchor bolt for a post base, as its maker specifies", len(self.posts))
        for post in self._tied_down:
            yield _BAR.row("No. 4 bar with a hook, for a pier", 1, post.footing.depth - 2 * _COVER + _HOOK)

    @property
    def _tied_down(self) -> list[DeckPost]:
        return [post for post in self.posts if post.uplift and post.footing.has_pier]

    def schedule(self, deck: Deck, units: Units) -> list[Instruction]:
        post, soil = self.posts[0], write_quantity(deck.brief.soil_bearing, PRESSURE, units)
        span, height = (write_length(each, units, "up") for each in (self.span, post.height))
        beam = (
            f"{self.name}, centered {write_length(self.center, units)} from the house, on posts no more than "
            f"{span} apart and flush with its ends. {requirements.beam(self.plies, units)}"
        )
        beam += " Put a strap across each splice." if deck.bracing and self.splices else ""
        posts = (
            f"{len(self.posts)} of {post.size}, no more than {height} tall, "
            f"treated for ground contact. {requirements.POST}"
        )
        holes = [footing_words(each, units) for each in self.posts[:-1][:2]]
        if self._tied_down:
            holes.append(
                f"Hook a No. 4 bar into each footing that has a pier, {write_length(_COVER, units)} above its "
                "underside, and run it up beside the base's anchor. Tamp the soil back around the pier."
            )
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
        posts = [
            usage["compression"] > usage["table_compression"] * FULL for usage in usages if "tallest_post" in usage
        ]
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
class CheckedBeam:
    """The beam and what is under it, checked."""

    beam: Beam
    columns: list[Column]  # The end posts, and then any inner ones.
    members: list[CheckedMember]
    connectors: tuple[Connector, ...] = ()  # The posts' caps and bases.


def joist_bearing(brief: Brief, joist: Joist, beam_width: float) -> CheckResult:
    """Checks a joist where it sits on the beam."""
    forces, more = (
        unrecorded(joisting.on_beam)(brief, joist),
        unrecorded(joisting.at_support)(brief, joist, at_beam=True),
    )
    title = "Bearing on the beam"
    return bearing.check("bearing", title, joist.species, joist.size.thickness, forces, beam_width, more.down)


def beam_of(brief: Brief, choice: Choice) -> Beam:
    """The beam as it is checked, over equal spans that make up the whole width."""
    span = brief.width / (choice.post_count - 1)
    return Beam(brief.species, choice.beam_size, choice.beam_plies, span, "design")


def post_faces(choice: Choice) -> tuple[float, float]:
    """A post's width (along the beam, across it). A 4x6 is turned only where the beam would overhang it."""
    size = choice.post_size
    is_turned = choice.beam_plies * choice.beam_size.thickness > size.thickness
    return (size.thickness, size.depth) if is_turned else (size.depth, size.thickness)


def check_beam(brief: Brief, choice: Choice, line: Loads) -> CheckedBeam:
    """Checks the beam under the joists' line loads, and passes its reactions down to the soil."""
    beam, (along, across) = beam_of(brief, choice), post_faces(choice)
    say(f"Beam: {beam.plies}-{beam.size}", "heading")
    given("L", "Span between posts", beam.span, LENGTH)
    reactions, checks = beam.reactions(line), beam.checks(line)
    kinds = [END_POST, INNER_POST][: choice.post_count - 1]
    more = dict.fromkeys(kinds, deck_posts.GRAVITY_ALONE)
    if brief.has_short_term_loads:
        joist = joisting.joist_of(brief, choice.joist_size, choice.joist_spacing, choice.cantilever)
        forces = BeamForces.on(brief, beam, joisting.as_built(brief, joist), joisting.pried(brief, joist))
        checks += forces.checks()
        more = {kind: forces.on_post(choice.post_size, choice.post_count, is_end=kind == END_POST) for kind in kinds}
    # An inner post takes 1.25 spans on its whole width, which is worse than half a span at a splice on half of it.
    title, heaviest = "Bearing on a post, or on half of it at a splice", max(each.down for each in more.values())
    checks += [
        bearing.check("bearing", title, beam.species, beam.width, reactions.loads_on(kinds[-1]), along, heaviest),
        spans.at_most("seated", "Every ply seated on the post", f"{IRC} R507.5.1", beam.width, across),
    ]
    columns, members, connectors = [], [CheckedMember("beam", "Beam", checks)], []
    for kind, count in zip(kinds, (2, choice.post_count - 2), strict=False):
        column, checked = _check_column(brief, choice, beam, kind, reactions.loads_on(kind), more[kind])
        columns.append(column)
        members += checked
        loads = column.download, column.short_term.up, column.shear
        for word, sort in _POST_HARDWARE.items():
            item = f"Post {word} for an {'end' if column.is_end else 'inner'} {choice.post_size}"
            connectors.append(sort.carrying(item, count, *loads))
    return CheckedBeam(beam, columns, members, tuple(connectors))


def _check_column(
    brief: Brief, choice: Choice, beam: Beam, kind: str, forces: Loads, more: ShortTerm
) -> tuple[Column, list[CheckedMember]]:
    post = Post(brief.species, choice.post_size, brief.post_height(choice.joist_size, choice.beam_size), "design")
    say(f"{kind}s: {post.size}", "heading")
    given("l_e", "Height of the post", post.height, LENGTH)
    share = "half a span" if kind == END_POST else f"{CONTINUITY_FACTOR} spans, in case the beam is continuous"
    for case, force in (("Dead", forces.dead), ("Live", forces.live), ("Snow", forces.snow)):
        if force:
            given(f"P_{case[0]}", f"{case} load from {share}", force, FORCE)
    room = min(beam.span - post.size.depth, 2 * brief.beam_center(choice.cantilever))
    return check_column(brief, "end" if kind == END_POST else "inner", post, forces, more, room)


@unrecorded
def describe_beam(brief: Brief, choice: Choice, supports: CheckedBeam) -> tuple[DeckBeam, tuple[DeckPost, ...]]:
    """The beam and each post as they are set out."""
    beam, (along, across), last = supports.beam, post_faces(choice), choice.post_count - 1
    places = [brief.width * number / last for number in range(last + 1)]
    kinds = [(column, describe_footing(column.footing), heaviest_force(column.forces)) for column in supports.columns]
    posts = []
    for number, place in enumerate(places):
        column, footing, load = kinds[0 if number in (0, last) else 1]
        center = min(max(place, along / 2), brief.width - along / 2)
        area, post = column.forces.dead / brief.loads.dead, column.post
        loads = area, load, footing, column.download, column.short_term.up
        posts.append(DeckPost(place, center, column.is_end, post.size, along, across, post.height, *loads))
    top, splices = posts[0].height + beam.size.depth, tuple(stock.joints(brief.width, places))
    center = brief.beam_center(choice.cantilever)
    return DeckBeam(beam.size, beam.plies, beam.span, center, top, splices), tuple(posts)
