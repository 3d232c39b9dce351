"""A header across the flight, on posts and footings that keep clear of whatever is already there."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import pairwise
from math import hypot

from apps.engine.decks.brief import Fixed
from apps.engine.decks.hardware import POST_BASE, POST_CAP, Hardware, beam_seat
from apps.engine.decks.results import CheckedMember, Connector
from apps.engine.decks.solids import PAD, PIER, Extent, Piece, around, over, under
from apps.engine.decks.stairs import loads
from apps.engine.decks.stairs.flight import POST, STRINGER, Flight
from apps.engine.decks.stairs.loads import Carried
from apps.engine.decks.supports.footings import DeckFooting, describe_footing, footing_for, holding
from apps.engine.decks.wind import on_lumber
from apps.engine.framing import bearing, spans
from apps.engine.framing.beams import CONTINUITY_FACTOR, Beam
from apps.engine.framing.footings import Footing
from apps.engine.framing.guard_posts import SHORT_DURATION
from apps.engine.framing.loading import on_strip
from apps.engine.framing.lumber import JOIST_SIZES, Size
from apps.engine.framing.posts import Post
from apps.engine.model.loads import Loads
from apps.engine.model.materials import Part, Role
from apps.engine.model.results import CheckResult
from apps.engine.quantities.tolerances import TINY_LENGTH
from apps.engine.quantities.units import LENGTH, MOMENT, NUMBER, Length
from apps.engine.standards import beams
from apps.engine.standards.nds2018 import NDS
from apps.engine.working.recording import Measure, compare, formula, given, say, unrecorded

HEADER = Part("deck-stair-header", Role.FRAMING)
STAIR_POST = Part("deck-stair-post", Role.POST)
PLIES = 2
THICKNESS = PLIES * STRINGER.thickness
_SHORTEST_POST = 6.0  # A pier cannot rise in its place, since it would meet the stringers.
_LOWEST = 1.0  # The room that a saddle needs.
_FARTHEST = 30  # That a post may slide.
_CLOSEST = 24.0  # Between posts.
_SADDLE = Hardware("deck-stair-saddle", 4000, 1500, 1000)


@formula("b", "Statics")
def end_share(*, L: Length, c: Length) -> Length:
    """Length of the header that an end post carries."""
    return (L + c) ** 2 / (2 * L)


@dataclass(frozen=True)
class Header:
    """The top one has the stringers hanging on its face. They run over any other."""

    flight: Flight
    face: float  # The u of its downhill face.
    length: float  # Of the flight that it carries.
    size: Size
    posts: tuple[float, ...]  # The v of each one's center.

    @property
    def is_top(self) -> bool:
        return self.face == self.flight.start

    @property
    def level(self) -> Extent:
        return (over if self.is_top else under)(self.flight.underside(self.face), self.size.depth)

    @property
    def center(self) -> float:
        """The u of its posts. At the top they are flush with its face, to clear the stringers."""
        return self.face - (POST.depth if self.is_top else THICKNESS) / 2

    @property
    def span(self) -> float:
        return max(end - start for start, end in pairwise(self.posts))

    @property
    def has_posts(self) -> bool:
        return self.level.start >= _SHORTEST_POST

    @cached_property
    def on_post(self) -> Carried:
        return unrecorded(self._on_post)()

    def _on_post(self) -> Carried:
        flight, posts = self.flight, self.posts
        strip = loads.guard_strip(flight)
        ends = (posts[1] - posts[0], posts[0]), (posts[-1] - posts[-2], flight.stair.width - posts[-1])
        share = max(end_share(L=span, c=max(past + strip, 0.0)) for span, past in ends)
        share = max(share, CONTINUITY_FACTOR * self.span if len(posts) > 2 else 0.0)
        return loads.carried(flight, share * self.length, loads.tipping(flight, self.length, posts[-1] - posts[0]))

    @property
    def _wind(self) -> float:
        return unrecorded(on_lumber)(self.flight.brief, POST.depth) if self.has_posts else 0.0

    @property
    def _shear(self) -> float:
        return self._wind * self.level.start / 2

    @property
    def _lift(self) -> float:
        return self.on_post.up if self.flight.brief.footings_take_wind else 0.0

    @property
    def _on_soil(self) -> Loads:
        """Soil earns nothing for a short duration, so the worst combination is simply the heaviest."""
        gravity = self.on_post.gravity
        return replace(gravity, live=self.on_post.most - gravity.dead, snow=0.0)

    @cached_property
    def _footing(self) -> Footing:
        # A diameter that the user fixed is for the deck's own footings.
        brief, room = replace(self.flight.brief, fixed=Fixed()), min(b - a for a, b in pairwise(self.posts))
        return footing_for(brief, self._on_soil, self._lift, self._shear, room)

    @cached_property
    def footing(self) -> DeckFooting:
        return describe_footing(self._footing)

    def beam_checks(self) -> list[CheckResult]:
        flight, span, species = self.flight, self.span, self.flight.brief.species
        beam, width = Beam(species, self.size, PLIES, span, "design"), loads.loaded_width(flight)
        given("L", "Span between posts", span, LENGTH)
        strip = given("t", "Flight carried, with its guards", self.length * width / flight.stair.width, LENGTH)

        def in_wind() -> Measure:
            # A force at midspan bends it as much as twice that force would, spread along it.
            load = loads.carried(flight, strip * span, 2 * loads.tipping(flight, self.length)).down
            moment = beams.uniform_moment(w=load / span, L=span)
            return compare("Moment", moment, beam.moment_capacity(SHORT_DURATION), MOMENT)

        found = beam.checks(on_strip(flight.brief.loads, strip))
        found += [spans.check("wind", "Bending in wind", f"{NDS} 3.3", in_wind)] if flight.brief.wind else []
        if self.is_top:
            return [*found, check_depth(flight, self.size)]
        room = self.level.end - _LOWEST
        return [*found, spans.at_most("depth", "Room above the ground", "Geometry", self.size.depth, max(room, 1.0))]

    def post_checks(self) -> list[CheckResult]:
        species, (gravity, down, _) = self.flight.brief.species, self._on_post()
        found = [bearing.check("bearing", "Bearing under the header", species, THICKNESS, gravity, POST.depth, down)]
        if self.has_posts:
            post = Post(species, POST, given("l_e", "Height of the post", self.level.start, LENGTH), "design")
            in_wind = partial(post.bent_and_loaded, down, self._wind, SHORT_DURATION)
            found += post.checks(gravity)
            found += [spans.check("wind", "Compression in wind", f"{NDS} 3.9.2", in_wind)] if down else []
        return found

    def footing_checks(self, taken: Sequence[Piece]) -> list[CheckResult]:
        built = self.footing

        def clear() -> Measure:
            count, clashes = len(self.posts), sum(not self._is_clear(v, taken) for v in self.posts)
            clashes += sum(b - a < built.diameter - TINY_LENGTH for a, b in pairwise(self.posts))
            return compare("Footings, and whatever is in their way", count + clashes, count, NUMBER)

        given("D", "Diameter", built.diameter, LENGTH)
        found = self._footing.checks(self._on_soil)
        found += holding(self.flight.brief, self._footing, self._lift, self._shear, None)
        return [
            *found,
            spans.check("room", "Clear of the deck, its footings and the house", "Geometry", clear, rating=True),
        ]

    def members(self, key: str, title: str, taken: Sequence[Piece]) -> Iterator[CheckedMember]:
        for end, name, checks in (
            ("", title, self.beam_checks),
            ("_posts", f"{title}: {'posts' if self.has_posts else 'saddles'}", self.post_checks),
            ("_footings", f"{title}: footings", partial(self.footing_checks, taken)),
        ):
            say(name, "heading")
            yield CheckedMember(key + end, name, checks())

    def connectors(self, name: str) -> list[Connector]:
        on_posts = {"Post cap": POST_CAP.fitting(beam_seat(PLIES, POST)), "Post base": POST_BASE.fitting(POST.name)}
        sorts = on_posts if self.has_posts else {"Raised saddle": _SADDLE.fitting(beam_seat(PLIES))}
        forces = self.on_post.most, self.on_post.up, self._shear
        return [sort.carrying(f"{item} under {name}", len(self.posts), *forces) for item, sort in sorts.items()]

    def pieces(self) -> Iterator[Piece]:
        ends = self.posts[0] - POST.depth / 2, self.posts[-1] + POST.depth / 2
        across, u = Extent(min(ends[0], 0.0), max(ends[1], self.flight.stair.width)), under(self.face, THICKNESS)
        header = self.flight.box(HEADER, f"{self.size} stair header", u, across, self.level, "v")
        yield header._replace(plies=PLIES, size=self.size.name)
        for v in self.posts:
            yield from self._column(v)

    def _column(self, v: float) -> Iterator[Piece]:
        def upright(part: Part, item: str, width: float, h: Extent) -> Piece:
            return self.flight.box(part, item, around(self.center, width), around(v, width), h, "h")

        pad, item = self.footing, f"{POST} stair post, treated for ground contact"
        top = pad.thickness - pad.depth if pad.has_pier else 0.0
        yield upright(PAD, "", pad.diameter, Extent(-pad.depth, top))
        if pad.has_pier:
            yield upright(PIER, "", pad.pier_diameter, Extent(top, 0.0))
        if self.has_posts:
            yield upright(STAIR_POST, item, POST.depth, Extent(0.0, self.level.start))._replace(size=POST.name)

    def _is_clear(self, v: float, taken: Sequence[Piece]) -> bool:
        brief, column = self.flight.brief, list(self._column(v))
        in_the_house = not brief.is_freestanding and column[0].y.start < -TINY_LENGTH
        return not in_the_house and not any(_meet(ours, theirs) for ours in column for theirs in taken)

    def slid(self, taken: Sequence[Piece]) -> "Header":
        """With each post at the nearest clear place. The header grows to reach one that is outside the flight."""
        width, bays = self.flight.stair.width, len(self.posts) - 1
        overhang = width / (4 * bays + 2)  # A quarter of the span that is left.
        places = []
        for number, v in enumerate(_even(width, bays + 1)):
            reach = _FARTHEST if number in (0, bays) else int(width / bays / 3)
            least, most = width - overhang if number == bays else v - reach, overhang if number == 0 else v + reach
            near = (v + way * step / 2 for step in range(2 * reach + 1) for way in (1, -1))
            tried = (each for each in (*near, least, most) if least <= each <= most)
            places.append(next((each for each in tried if self._is_clear(each, taken)), v))
        return self if tuple(places) == self.posts else replace(self, posts=tuple(places))


def _meet(ours: Piece, theirs: Piece) -> bool:
    if not (ours.x.overlaps(theirs.x) and ours.y.overlaps(theirs.y)):
        return False
    if ours.part.role is theirs.part.role is Role.CONCRETE:
        # At any depth, since one footing must not stand over another or be dug beneath it.
        apart = hypot(ours.x.center - theirs.x.center, ours.y.center - theirs.y.center)
        return apart < (ours.x.size + theirs.x.size) / 2 - TINY_LENGTH
    return ours.z.overlaps(theirs.z)


def _even(width: float, count: int) -> tuple[float, ...]:
    return tuple(POST.depth / 2 + (width - POST.depth) * number / (count - 1) for number in range(count))


def deep_enough(flight: Flight) -> list[Size]:
    """The sizes that a top header may have."""
    return [size for size in JOIST_SIZES if size.depth >= flight.plumb_cut]


def check_depth(flight: Flight, size: Size) -> CheckResult:
    return spans.at_most(
        "depth", "Depth for the plumb cuts and their hangers", "Geometry", flight.plumb_cut, size.depth
    )


@unrecorded
def on_posts(flight: Flight, face: float, length: float, taken: Sequence[Piece]) -> Header:
    """The fewest posts, and then the shallowest header, that pass. If none does, it is the one that fails least."""
    width, tried = flight.stair.width, []
    sizes = deep_enough(flight) if face == flight.start else JOIST_SIZES
    for count in range(2, max(int(width / _CLOSEST), 1) + 2):
        for size in sizes:
            # Sliding changes the loads, and so perhaps the footings, which may then have to slide again.
            header = Header(flight, face, length, size, _even(width, count)).slid(taken).slid(taken)
            checks = [*header.beam_checks(), *header.post_checks(), *header.footing_checks(taken)]
            if all(check.ok for check in checks):
                return header
            tried.append((sum(not check.ok for check in checks), header))
    return min(tried, key=lambda each: each[0])[1]
