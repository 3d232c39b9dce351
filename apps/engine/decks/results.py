"""A deck as designed, with all that its drawings, schedule and materials need.

In plan, x runs along the house from the left edge, and y out from the wall. Heights are above grade.
"""

from dataclasses import dataclass

from apps.engine.decks.outline import Choice, Outline
from apps.engine.framing.ledgers import Fastener
from apps.engine.framing.lumber import Size, Species
from apps.engine.model.members import governing, largest_ratio
from apps.engine.model.results import CheckResult


@dataclass(frozen=True, slots=True)
class DeckJoists:
    """They hang from the ledger, their tops level with it, and end in a rim of their own size at the outer edge."""

    size: Size
    spacing: float
    span: float  # From the wall to the beam. With the cantilever it makes up the deck's depth.
    cantilever: float
    positions: tuple[float, ...]  # The x of each one's center, with the two outer joists and those beside guard posts.
    top: float  # The height of their top edge, under the boards.
    uplift: float  # On each hanger, from load on the cantilever and on a guard post.
    seat: float  # The length of bearing that each needs in its hanger.


@dataclass(frozen=True, slots=True)
class DeckBeam:
    """It runs the whole width, under the joists. With a cantilever there is blocking between the joists over it."""

    size: Size
    plies: int
    span: float  # Between posts.
    center: float  # Its y: the joists' span, or with no cantilever just enough less to keep the posts under the deck.
    top: float
    splices: tuple[float, ...]  # The x of each, always over a post.

    @property
    def width(self) -> float:
        return self.plies * self.size.thickness

    @property
    def name(self) -> str:
        """As the trade writes it, such as 2-2x10."""
        return f"{self.plies}-{self.size}"


@dataclass(frozen=True, slots=True)
class DeckFooting:
    """A round pad with a pier up to grade. Where the pier is as wide as the pad, the hole is simply filled."""

    diameter: float
    thickness: float
    depth: float  # From grade to its underside.
    pier_diameter: float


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
class DeckLedger:
    """It runs the whole width against the wall. Its fasteners alternate between two rows."""

    size: Size
    species: Species  # The frame's, unless that is too light a wood for a ledger.
    fastener: Fastener
    spacing: float
    rows: tuple[float, float]  # How far each row is below its top edge.
    end_distance: float  # From each end of a board to its first fastener.
    fastener_count: int


@dataclass(frozen=True, slots=True)
class DeckTies:
    """The tension ties that hold joists to the house's floor framing."""

    positions: tuple[float, ...]  # The x of each tied joist.
    rating: float  # Of each.
    wind_load: float  # What the railing's wind puts on each.


@dataclass(frozen=True, slots=True)
class DeckGuard:
    """The guard posts' connection. Where they stand is in `Outline.railing`.

    A post stands inside the rim and runs down to the joists' lower edge. Two bolts pass through the rim, the post and
    full-depth blocking behind it, into hold-downs on the side of a joist (at the front) or of blocking (at the sides).
    """

    size: Size
    height: float  # Above the boards.
    bolt_diameter: float
    bolts: tuple[float, float]  # How far each is below the top of the joists.
    hold_downs: int  # On each post: 1 on the top bolt, or 2.
    tension: float | None  # What each must be rated for. None where the connection fails.


@dataclass(frozen=True, slots=True)
class Connector:
    """Hardware, by the allowable loads that it must be rated for in wet service."""

    item: str
    count: int
    download: float = 0.0
    uplift: float = 0.0
    lateral: float = 0.0  # Sideways, or in tension along a tie.


@dataclass(frozen=True, slots=True)
class CheckedMember:
    """A row of the schedule of members."""

    # joists, beam, end_post, inner_post, end_footing, inner_footing, ledger, ties, guard_posts or railing.
    key: str
    title: str
    checks: list[CheckResult]

    @property
    def ok(self) -> bool:
        return all(check.ok for check in self.checks)

    @property
    def ratio(self) -> float | None:
        return largest_ratio(self.checks)

    @property
    def governing(self) -> CheckResult:
        return governing(self.checks)


@dataclass(frozen=True, slots=True)
class Deck:
    """One way to frame an outline, checked from the joists to the soil. It may fail: see `ok`."""

    outline: Outline
    choice: Choice
    joists: DeckJoists
    beam: DeckBeam
    posts: tuple[DeckPost, ...]
    ledger: DeckLedger
    ties: DeckTies
    guard: DeckGuard | None
    connectors: tuple[Connector, ...]
    members: tuple[CheckedMember, ...]

    @property
    def ok(self) -> bool:
        return all(member.ok for member in self.members)

    @property
    def ratio(self) -> float | None:
        return largest_ratio([check for member in self.members for check in member.checks])
