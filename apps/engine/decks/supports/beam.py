"""A beam under the joists or level with them, on posts and footings."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from apps.engine.decks import joist_joints, row, stock
from apps.engine.decks.brief import Brief, Choice
from apps.engine.decks.hardware import Hardware
from apps.engine.decks.joist_layout import row_of_blocks
from apps.engine.decks.results import CheckedMember, Deck, DeckJoists, Support
from apps.engine.decks.solids import Piece, around, lengths, nails, under
from apps.engine.decks.supports import beam_schedule
from apps.engine.decks.supports import posts as deck_posts
from apps.engine.decks.supports.beam_checks import (
    CheckedBeam,
    PlyScrews,
    beam_of,
    check_beam,
    joist_bearing,
    post_faces,
    post_places,
    stair_clearance,
)
from apps.engine.decks.supports.duties import Duty, duties
from apps.engine.decks.supports.posts import DeckPost, describe_footing
from apps.engine.framing import prescriptive
from apps.engine.framing.footings import Footing
from apps.engine.framing.joists import Joist
from apps.engine.framing.loading import heaviest_force, on_strip
from apps.engine.framing.lumber import Size
from apps.engine.framing.posts import NO_OWN_VALUES, Post
from apps.engine.framing.requirements import NAIL_SPACING
from apps.engine.model.materials import Material, Part, Role
from apps.engine.model.results import CheckResult, Instruction, Note
from apps.engine.quantities.formatting import whole, write_length, write_series
from apps.engine.quantities.tolerances import FULL, METRIC_SPACING
from apps.engine.quantities.units import FOOT, Units
from apps.engine.working.recording import say, unrecorded

TALLEST_FREESTANDING = 10 * FOOT
_PLY = Part("deck-beam", Role.FRAMING)
_PLY_SCREW = Part("deck-beam-screw", Role.FASTENER)
_SPLICE_STRAP = Hardware("deck-beam-strap", lateral=3000)


@dataclass(frozen=True, slots=True)
class DeckBeam(Support):
    """It runs the whole width. The joists are blocked over a dropped one wherever the deck goes on past it."""

    noun = "beam"

    size: Size
    plies: int
    span: float  # Between posts.
    center: float  # Its y. With no cantilever, a dropped one stands in just enough to keep the posts under the deck.
    top: float
    splices: tuple[float, ...]  # The x of each, always over an inner post.
    posts: tuple[DeckPost, ...] = ()
    overhang: float = 0.0
    position: str = "dropped"  # Or "flush".
    is_inner: bool = False
    ply_screws: PlyScrews | None = None  # None where nails join its plies.
    prefix: str = ""  # Of its members' keys. The outermost beam has none.

    @property
    def width(self) -> float:
        return self.plies * self.size.thickness

    @property
    def name(self) -> str:
        """As the trade writes it, such as 2-2x10."""
        return f"{self.plies}-{self.size}"

    @staticmethod
    def gaps(brief: Brief, units: Units) -> list[Note]:
        """The search finds out whether any beam will do. These are the limits of a deck that has only beams."""
        is_tall = brief.height > TALLEST_FREESTANDING + METRIC_SPACING
        limits = {
            "freestanding_too_tall": (is_tall, f"is more than {write_length(TALLEST_FREESTANDING, units)} high"),
            "freestanding_solid_railing": (brief.has_solid_railing, "has a solid railing to catch the wind"),
            "freestanding_species": (
                brief.needs_guard and not brief.species.timber_bending,
                "is of a species whose 6x6 posts have no confirmed strength in bending",
            ),
            "freestanding_overhang": (brief.has_xs and brief.fixed.beam_overhang, "needs Xs and has beam overhangs"),
        }
        return [
            Note(code, f"A freestanding deck that {why} needs an engineer's design.", "not_rated")
            for code, (is_past, why) in limits.items()
            if brief.is_freestanding and is_past
        ]

    @staticmethod
    def joist_checks(brief: Brief, choice: Choice, joist: Joist) -> list[CheckResult]:
        """On a flush beam, each hanger is ordered with the seat that its joist needs."""
        width = choice.beam_plies * choice.beam_size.thickness
        return [] if brief.frame.is_flush else [joist_bearing(brief, joist, width)]

    @classmethod
    def design(cls, brief: Brief, choice: Choice, joists: DeckJoists) -> "DeckBeam":
        return design_beams(brief, choice, joists)[-1]

    def pieces(self, deck: Deck) -> Iterator[Piece]:
        if self.position == "dropped" and (deck.joists.cantilever or self.is_inner):
            yield from row_of_blocks(deck.joists, self.center)
        y, z = around(self.center, self.width), under(self.top, self.size.depth)
        for x in lengths(deck.brief.width, self.splices):
            yield Piece(_PLY, f"{self.size} beam ply", x, y, z, "x", self.plies, size=self.size.name)
        for post in self.posts:
            yield from deck_posts.pieces(post, self.center)

    def fasteners(self, deck: Deck) -> Iterator[Material]:
        rows, spacing = self.ply_screws or (2, NAIL_SPACING)
        count = rows * (self.plies - 1) * (whole(deck.brief.width / spacing, "up") + 1 + len(self.splices))
        screws = _PLY_SCREW.row("Wood screw, No. 14, for a beam's plies", count, 3.0).described(size="No. 14")
        yield screws if self.ply_screws else nails(count)
        yield from deck_posts.fasteners(self.posts)

    def schedule(self, deck: Deck, units: Units) -> list[Instruction]:
        """The beams are all alike, so the outermost speaks for them."""
        return beam_schedule.lines(deck, units) if self.center == deck.beam.center else []

    def outside_tables(self, deck: Deck, units: Units) -> list[str]:
        brief, joists, loads = deck.brief, deck.joists, deck.brief.loads
        reasons = ["they give no bracing for a freestanding deck"] if brief.is_freestanding else []
        if self.is_inner:
            return [*reasons, "they have no beam that carries joists from both sides"]
        reasons += prescriptive.beam_outside(beam_of(brief, deck.choice), loads, joists.span, joists.cantilever, units)
        for each in self.posts[:2]:
            post = Post(brief.species, each.size, each.height, "design")
            footing = Footing("round", each.footing.diameter, brief.soil_bearing, "design", None)
            reasons += prescriptive.post_outside(post, loads, each.area, units) if each.mount != "saddle" else []
            reasons += prescriptive.footing_outside(footing, loads, each.area, units)
        return reasons

    def notes(self, deck: Deck) -> list[Note]:
        post = self.posts[0]
        return (
            [NO_OWN_VALUES] if post.mount != "saddle" and post.size.is_timber and not deck.brief.species.timber else []
        )

    def stricter_members(self, deck: Deck) -> list[str]:
        # Any line load will do to compare the two capacities.
        beam, line = beam_of(deck.brief, deck.choice), on_strip(deck.brief.loads, 1.0)
        ours, theirs = (replace(beam, basis=basis).checks(line)[0].usage for basis in ("design", "published"))
        usages = [{check.key: check.usage for check in member.checks} for member in self.members or deck.members]
        posts = [
            usage["compression"] > usage["table_compression"] * FULL for usage in usages if "tallest_post" in usage
        ]
        # A footing always has its own weight.
        kinds = {"footing": True, "beam": ours > theirs * FULL, "post": any(posts)}
        return [kind for kind, is_stricter in kinds.items() if is_stricter]


def spelled(count: int) -> str:
    """A number of beams, which as a figure would run into their size: two 2-2x10 beams."""
    return ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")[count - 1]


def choices(deck: Deck, units: Units) -> dict[str, tuple[Any, str]]:
    """(value, words) for each of the beams' sizes that a user can fix, by the input's name."""
    beam, count, size = deck.beam, len(deck.beams), deck.posts[0].size
    widest = max(post.footing.diameter for each in deck.beams for post in each.posts)
    named = f"a {beam.name} beam" if count == 1 else f"{beam.name} beams"
    overhang = f"beam overhangs of {write_length(beam.overhang, units)}" if beam.overhang else "no beam overhangs"
    return {
        "beam_size": (beam.size, named),
        "beam_plies": (beam.plies, named),
        "post_count": (len(beam.posts), f"{len(beam.posts)} posts{' under each beam' if count > 1 else ''}"),
        "post_size": (size, f"{size} posts"),
        "footing_diameter": (widest, f"footings {write_length(widest, units)} across"),
        "beam_count": (count, f"{spelled(count)} beam{'s' if count > 1 else ''}"),
        "beam_position": (beam.position, f"a {beam.position} beam" if count == 1 else f"{beam.position} beams"),
        "beam_overhang": (beam.overhang, overhang),
    }


def design_beams(brief: Brief, choice: Choice, joists: DeckJoists) -> list[DeckBeam]:
    """Every beam, from the house outward. Those with the same duty share their members."""
    asked, designed = duties(brief, choice.cantilever), {}
    for duty in dict.fromkeys(reversed(asked)):
        marks = [f"B{number}" for number, each in enumerate(asked, 1) if each == duty] if len(asked) > 1 else []
        prefix = "" if duty == asked[-1] else f"{marks[0].lower()}_"
        designed[duty] = _design_beam(brief, choice, joists, duty, write_series(marks), prefix)
    places = row.beam_lines(brief, choice.cantilever)
    return [replace(designed[duty], center=center) for duty, center in zip(asked, places, strict=True)]


def _design_beam(brief: Brief, choice: Choice, joists: DeckJoists, duty: Duty, marks: str, prefix: str) -> DeckBeam:
    say(f"Load passed down to {marks or 'the beam'}", "heading" if marks else "subheading")
    checked = check_beam(brief, choice, on_strip(brief.loads, duty.strip), duty)
    beam, posts = describe_beam(brief, choice, checked)
    on_beam, *below = checked.members
    if not prefix:
        on_beam = replace(on_beam, checks=on_beam.checks + stair_clearance(brief, choice))
    if marks:
        on_beam = replace(on_beam, title=f"Beam{'s' if ' ' in marks else ''} {marks}")
        below = [replace(each, title=f"{each.title} under {marks}") for each in below]
    members = tuple(CheckedMember(prefix + each.key, each.title, each.checks) for each in (on_beam, *below))
    connectors = [*joist_joints.on_beam(brief, joists, duty), *checked.connectors]
    if joists.bracing and joists.bracing.legs and beam.splices:
        pull = max(joists.bracing.leg_shear, joists.bracing.chord)
        connectors.append(_SPLICE_STRAP.carrying("Strap across a splice in the beam", len(beam.splices), lateral=pull))
    return replace(
        beam, posts=posts, is_inner=duty.is_inner, prefix=prefix, members=members, connectors=tuple(connectors)
    )


@unrecorded
def describe_beam(brief: Brief, choice: Choice, supports: CheckedBeam) -> tuple[DeckBeam, tuple[DeckPost, ...]]:
    """The outermost beam and each post as they are set out."""
    beam, faces, places = supports.beam, post_faces(choice), post_places(brief, choice)
    posts: dict[int, DeckPost] = {}
    for column in supports.columns:
        post, area = column.post, column.forces.dead / brief.loads.dead
        like = DeckPost(
            position=0.0,
            center=0.0,
            is_end=column.is_end,
            size=post.size,
            along=faces[0],
            across=faces[1],
            height=post.height,
            area=area,
            load=heaviest_force(column.forces),
            footing=describe_footing(column.footing),
            download=column.download,
            uplift=column.short_term.up,
            mount=column.mount,
            kind=column.name,
            cross_bolts=column.cross_bolts,
        )
        posts |= {n: replace(like, position=places[n][0], center=places[n][1]) for n in column.numbers}
    top, splices = posts[0].height + beam.size.depth, stock.joints(brief.width, [x for x, _ in places[1:-1]])
    position = "flush" if brief.frame.is_flush else "dropped"
    shape = beam.size, beam.plies, beam.span, brief.beam_center(choice.cantilever), top, tuple(splices)
    described = DeckBeam(*shape, overhang=beam.overhang, position=position, ply_screws=supports.ply_screws)
    return described, tuple(posts[number] for number in sorted(posts))
