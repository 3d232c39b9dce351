"""The posts under a deck's beam, each checked and stood on its footing."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal, NamedTuple

from apps.engine.decks import combining
from apps.engine.decks.brief import Brief
from apps.engine.decks.results import CheckedMember
from apps.engine.decks.row import PIER_DIAMETER, SHORTEST_POST
from apps.engine.decks.solids import PAD, PIER, Extent, Piece, around
from apps.engine.decks.supports.footings import DeckFooting as DeckFooting
from apps.engine.decks.supports.footings import Pole, base_anchors, holding
from apps.engine.decks.supports.footings import describe_footing as describe_footing
from apps.engine.decks.supports.footings import footing_for as footing_for
from apps.engine.decks.supports.grounding import NO_SWAY, Lateral
from apps.engine.footings.piers import pier_volume
from apps.engine.framing import spans
from apps.engine.framing.footings import Footing
from apps.engine.framing.guard_posts import BOLT, SHORT_DURATION
from apps.engine.framing.loading import heaviest_force
from apps.engine.framing.lumber import SIZES, Size
from apps.engine.framing.posts import FOOTING, Post
from apps.engine.model.loads import Loads
from apps.engine.model.materials import Material, Part, Role
from apps.engine.model.results import CheckResult
from apps.engine.quantities.formatting import whole
from apps.engine.quantities.tolerances import FULL
from apps.engine.quantities.units import FORCE, KSI, LENGTH
from apps.engine.standards import beams
from apps.engine.standards.irc2021 import CONCRETE_WEIGHT
from apps.engine.standards.nds2018 import NDS, dowels
from apps.engine.standards.nds2018.screws import WET_SERVICE
from apps.engine.working.recording import Measure, compare, given, say, unrecorded

# On a base at grade, set in its pier, or left out for a saddle on a pier that rises to the beam.
Mount = Literal["base", "set", "saddle"]

CROSS_BOLT_ENDS, _MOST_CROSS_BOLTS = 2.0, 3
_CONCRETE_BEARING = 7.5 * KSI  # On a bolt (NDS Table 12E).
POST = Part("deck-post", Role.POST)
_CROSS_BOLT = Part("deck-post-cross-bolt", Role.FASTENER)


@dataclass(frozen=True, slots=True)
class DeckPost:
    """It carries the beam on a cap. Under a saddle there is only a pier, and `size` is that of the saddle's seat."""

    position: float  # The x to dimension: its center, or the beam's end where an end post is flush with that.
    center: float  # The x to draw it at.
    is_end: bool
    size: Size
    along: float  # Its dressed width in x.
    across: float  # And in y.
    height: float
    area: float  # Of the deck that it is checked for, with an inner post's allowance for a continuous beam.
    load: float  # Under gravity alone.
    footing: DeckFooting
    download: float = 0.0  # In any combination.
    uplift: float = 0.0
    mount: Mount = "base"
    kind: str = "end"  # Or "inner", or "braced" for an inner one that has an X.
    cross_bolts: int = 0

    @property
    def has_bar(self) -> bool:
        return bool(self.uplift) and self.footing.has_pier


class ShortTerm(NamedTuple):
    """The most that wind, sway or the guard load puts on a post, each with the loads that act with it."""

    down: float = 0.0
    up: float = 0.0
    on_footing: float = 0.0  # The uplift that its footing is checked for.
    sideways: float = 0.0  # Wind along its height, as a line load.
    lateral: Lateral = NO_SWAY


GRAVITY_ALONE = ShortTerm()


@dataclass(frozen=True, slots=True)
class Column:
    """One kind of post on its footing."""

    is_end: bool
    post: Post
    footing: Footing
    forces: Loads
    short_term: ShortTerm = GRAVITY_ALONE
    mount: Mount = "base"
    name: str = "end"
    cross_bolts: int = 0
    numbers: tuple[int, ...] = ()  # Which of the beam's posts are of this kind.

    @property
    def download(self) -> float:
        return max(unrecorded(heaviest_force)(self.forces), self.short_term.down)

    @property
    def shear(self) -> float:
        """At each end of the post. A sway already counts the wind that reaches the top."""
        return max(self.short_term.sideways * self.post.height / 2, self.short_term.lateral.shear)


def mount_of(brief: Brief, height: float) -> Mount:
    return "saddle" if height * FULL < SHORTEST_POST else "set" if brief.is_freestanding else "base"


def check_column(
    brief: Brief, name: str, post: Post, forces: Loads, more: ShortTerm, room: float
) -> tuple[Column, list[CheckedMember]]:
    """Checks an "end", "inner" or "braced" post, and sizes its footing within a diameter of `room`."""
    mount, members, bolts, title = mount_of(brief, post.height), [], 0, f"{name.capitalize()} footings"
    gravity, down = post.reactions(forces).loads_on(FOOTING), more.down
    if mount == "saddle":
        above = CONCRETE_WEIGHT * pier_volume(PIER_DIAMETER, max(post.height, 0.0))
        given("W", "Weight of the pier above the ground", above, FORCE)
        gravity, down = replace(gravity, dead=gravity.dead + above), down and down + above
    else:
        bolts, on_bolts = _cross_bolts(post, more.up) if mount == "set" else (0, [])
        on_post = _post_checks(brief, post, forces, more) + on_bolts
        members.append(CheckedMember(f"{name}_post", f"{name.capitalize()} posts", on_post))
    say(title, "heading")
    # Soil earns nothing for a short duration, so the worst combination is simply the heavier load.
    is_worse = down > unrecorded(heaviest_force)(gravity)
    on_soil = replace(gravity, live=down - gravity.dead, snow=0.0) if is_worse else gravity
    shear, pole = more.sideways and beams.uniform_reaction(w=more.sideways, L=max(post.height, 0.0)), None
    if brief.is_freestanding:
        swayed = more.lateral.shear and more.lateral.shear + shear
        pole = Pole(swayed, more.lateral.height, post.size.depth if mount == "set" else 0.0, room)
    footing = footing_for(brief, on_soil, more.on_footing, shear, room, pole)
    given("D", "Diameter", footing.width, LENGTH)
    cause = "" if brief.footings_take_wind else " from the guard load alone"
    least = PIER_DIAMETER if mount == "saddle" else post.size.depth + 2.0
    checks = [
        *footing.checks(on_soil),
        *replace(footing, basis="published").checks(gravity),
        *holding(brief, footing, more.on_footing, shear, pole, cause),
        spans.at_most("room", "Clear of the next footing and of the house", "Geometry", footing.width, max(room, 1.0)),
        spans.at_most("under_post", "Wide enough for what stands on it", "Geometry", least, footing.width),
    ]
    members.append(CheckedMember(f"{name}_footing", title, checks))
    return Column(name == "end", post, footing, forces, more, mount, name, bolts), members


def _post_checks(brief: Brief, post: Post, forces: Loads, more: ShortTerm) -> list[CheckResult]:
    checks = post.checks(forces)
    if more.down:
        # A cantilever's moment already has the wind on the post itself.
        sideways = more.sideways if post.fixity == 1 else 0.0
        measure = partial(post.bent_and_loaded, more.down, sideways, SHORT_DURATION, more.lateral.moment)
        title = f"Compression {'with sway' if more.lateral.moment else combining.TITLE}"
        checks.append(spans.check("short_term", title, f"{NDS} 3.9.2", measure))
    if brief.is_freestanding and brief.needs_guard:
        title = "Stout enough for a freestanding deck"
        checks.append(spans.at_most("stout", title, "Judgment", SIZES["6x6"].thickness, post.size.thickness))
    return checks


def _cross_bolts(post: Post, uplift: float) -> tuple[int, list[CheckResult]]:
    """Bolts through a post, whose ends are cast into its pier. Each half is taken as a bolt in single shear."""
    if not uplift:
        return 1, []

    def each_end() -> float:
        modes = dowels.yield_modes(
            dowels.Dowel(BOLT, BOLT, 45 * KSI),
            gravity=post.species.specific_gravity,
            angle=0.0,
            penetration=post.size.thickness / 2,
            side_thickness=CROSS_BOLT_ENDS,
            side_bearing=_CONCRETE_BEARING,
        )
        return dowels.adjusted_lateral(Z=min(modes.values()), C_D=SHORT_DURATION, C_M=WET_SERVICE)

    def measure() -> Measure:
        return compare("Load on each end of a bolt", beams.share(P=uplift, n=2 * count), each_end(), FORCE)

    count = min(whole(uplift / (2 * unrecorded(each_end)()), "up"), _MOST_CROSS_BOLTS)
    return count, [spans.check("cross_bolts", "Bolts that hold it down in its pier", f"{NDS} 12.3.1", measure)]


def pieces(post: DeckPost, y: float) -> Iterator[Piece]:
    """A post on its footing, or in its pier."""

    def poured(part: Part, diameter: float, z: Extent) -> Piece:
        return Piece(part, "", around(post.center, diameter), around(y, diameter), z, "z")

    pad, item = post.footing, f"{post.size} post, treated for ground contact"
    if post.mount != "saddle":
        z = Extent(pad.thickness - pad.depth if post.mount == "set" else 0.0, post.height)
        yield Piece(POST, item, around(post.center, post.along), around(y, post.across), z, "z", size=post.size.name)
    top = pad.thickness - pad.depth if pad.has_pier else 0.0
    yield poured(PAD, pad.diameter, Extent(-pad.depth, top))
    rise = post.height if post.mount == "saddle" else 0.0
    if pad.has_pier and pad.pier_diameter != PIER_DIAMETER and rise:
        yield poured(PIER, pad.pier_diameter, Extent(top, 0.0))
        top = 0.0
    if top < rise:
        yield poured(PIER, PIER_DIAMETER if rise else pad.pier_diameter, Extent(top, rise))


def fasteners(posts: Sequence[DeckPost]) -> Iterator[Material]:
    if posts[0].mount == "base":
        yield base_anchors(len(posts))
    for length, count in Counter(post.size.depth for post in posts for _ in range(post.cross_bolts)).items():
        yield _CROSS_BOLT.row(
            "Cross-bolt for a post in its pier, 1/2 in", count, float(whole(length + 2 * CROSS_BOLT_ENDS, "up"))
        ).described(size="1/2 in")
    yield from (post.footing.bars(1) for post in posts if post.has_bar)
