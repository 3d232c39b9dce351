"""A deck as designed: bays of joists on a row of supports.

In plan, x runs along the house from the left edge, and y out from the wall. Heights are above grade.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Self, cast

from apps.engine.decks.brief import Brief, Choice
from apps.engine.decks.solids import Piece
from apps.engine.framing import requirements
from apps.engine.framing.joists import Joist
from apps.engine.framing.lumber import Size
from apps.engine.model.materials import Material, Part, Role
from apps.engine.model.members import governing, largest_ratio
from apps.engine.model.results import CheckResult, Instruction, Note
from apps.engine.quantities.units import Units

if TYPE_CHECKING:
    from apps.engine.decks.bracing import DeckBracing
    from apps.engine.decks.cross_bracing import DeckXs
    from apps.engine.decks.house_ties import DeckTies
    from apps.engine.decks.stairs import DeckStair
    from apps.engine.decks.supports.beam import DeckBeam
    from apps.engine.decks.supports.ledger import DeckLedger
    from apps.engine.decks.supports.posts import DeckPost
    from apps.engine.decks.sway import Sway

BY_AN_ENGINEER = "It needs an engineer's design."
_CONNECTOR = Part("deck-connector", Role.HARDWARE)


@dataclass(frozen=True, slots=True)
class DeckJoists:
    """The joists of every bay, which are in line. They end in a rim of their own size, or in a flush beam."""

    size: Size
    spacing: float
    span: float  # The widest bay.
    cantilever: float
    positions: tuple[float, ...]  # The x of each one's center. A doubled joist has two.
    top: float  # The height of their top edge, under the boards.
    uplift: float  # On each hanger, from wind, a guard post and load on the cantilever.
    seat: float  # The length of bearing that each needs in its hanger.
    download: float = 0.0  # On each hanger.
    bracing: "DeckBracing | None" = None
    sways: tuple["Sway", ...] = ()  # There are none where nothing is checked for them.


@dataclass(frozen=True, slots=True)
class DeckGuard:
    """The guard posts' connection. Where they stand is in `Brief.railing`.

    A post stands inside the rim and runs down to the joists' lower edge. Two bolts pass through the rim and the post,
    into hold-downs on the side of a joist (at the front) or of a block (at the sides).
    """

    size: Size
    height: float  # Above the boards.
    bolt_diameter: float
    bolts: tuple[float, float]  # How far each is below the top of the joists.
    hold_downs: int  # On each post: 1 on the top bolt, or 2.
    tension: float | None  # In the top bolt, as calculated.
    rating: float = 0.0  # Of each hold-down, by its catalog.
    washer: float = 0.0  # The side of each.
    is_tested: bool = False  # Whether the rating rests on a test, and is less than the tension would ask.


class Ratings(NamedTuple):
    """A connector's allowable loads as a catalog gives them, for dry wood."""

    download: float = 0.0
    uplift: float = 0.0
    lateral: float = 0.0


@dataclass(frozen=True, slots=True)
class Connector:
    """Hardware, by the loads that it carries."""

    item: str
    count: int
    download: float = 0.0
    uplift: float = 0.0
    lateral: float = 0.0  # Sideways, or in tension along a tie.
    part: Part = _CONNECTOR
    most: Ratings | None = None  # What the strongest of its sort is rated for.
    tested_rating: float = 0.0  # Its catalog rating in tension, where a test of the whole detail sets that.
    fits: str = ""  # The lumber that it is shaped for, such as "doubled 2x10".

    @property
    def is_angle(self) -> bool:
        return self.part.code.endswith("-angle")

    @property
    def catalog(self) -> Ratings:
        """The ratings to look for."""
        down, up, sideways = map(requirements.catalog_rating, (self.download, self.uplift, self.lateral))
        return Ratings(down, up, self.tested_rating or sideways)


@dataclass(frozen=True, slots=True)
class CheckedMember:
    """A row of the schedule of members."""

    # joists, beam, end_post, inner_post, end_footing, inner_footing, ledger, ties, bracing, guard_posts, hardware
    # or railing. Another beam's start with its mark, as b1_beam does, and a stair's with stair_.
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


@dataclass(frozen=True, slots=True, kw_only=True)
class Support(ABC):
    """One line across the deck that carries its joists, with all that takes their load on to the house or the soil."""

    noun: ClassVar[str]  # As in "from the ledger to the beam".
    members: tuple[CheckedMember, ...] = ()
    connectors: tuple[Connector, ...] = ()

    @staticmethod
    @abstractmethod
    def gaps(brief: Brief, units: Units) -> list[Note]:
        """Why this sort of support is not rated for a deck. It is empty where it is."""

    @staticmethod
    @abstractmethod
    def joist_checks(brief: Brief, choice: Choice, joist: Joist) -> list[CheckResult]:
        """The checks of a joist where it rests on this support."""

    @classmethod
    @abstractmethod
    def design(cls, brief: Brief, choice: Choice, joists: DeckJoists) -> Self:
        """Sizes and checks the support under the joists' load, and under any sway in `joists.bracing`."""

    @abstractmethod
    def pieces(self, deck: "Deck") -> Iterable[Piece]:
        """Its lumber and concrete, in place. They are drawn and listed from this."""

    @abstractmethod
    def fasteners(self, deck: "Deck") -> Iterable[Material]:
        """What else to order for it, besides its pieces and connectors."""

    @abstractmethod
    def schedule(self, deck: "Deck", units: Units) -> list[Instruction]:
        """All that its checks assume, as things to build."""

    @abstractmethod
    def outside_tables(self, deck: "Deck", units: Units) -> list[str]:
        """Why it is outside the IRC's tables. Each reason completes "It needs an engineer, because ..."."""

    def notes(self, deck: "Deck") -> list[Note]:
        """What a reader should know about its design."""
        return []

    def stricter_members(self, deck: "Deck") -> list[str]:
        """Its kinds of member that the NDS holds to more than the tables do."""
        return []

    def choices(self, units: Units) -> dict[str, tuple[Any, str]]:
        """(value, words) for each of its sizes that a user can fix, by the input's name."""
        return {}


@dataclass(frozen=True, slots=True)
class Deck:
    """One way to frame a deck, checked from the joists to the soil. It may fail: see `ok`."""

    brief: Brief
    choice: Choice
    joists: DeckJoists
    # These four are for a page or the API to show. The engine reads `supports`.
    beam: "DeckBeam"  # The outermost, which the search chooses.
    posts: tuple["DeckPost", ...]
    ledger: "DeckLedger | None"  # None where the row starts with another sort of support.
    ties: "DeckTies | None"
    guard: DeckGuard | None
    connectors: tuple[Connector, ...]
    members: tuple[CheckedMember, ...]
    supports: tuple[Support, ...] = ()  # From the house outward. Left out, they are the ledger and the beam.
    xs: "DeckXs | None" = None
    stair: "DeckStair | None" = None
    pieces_set_out: list["Piece"] = field(default_factory=list, init=False, repr=False, compare=False)  # By `set_out`.

    def __post_init__(self) -> None:
        if self.ledger and not self.supports:
            row = replace(self.ledger, ties=self.ties), replace(self.beam, posts=self.posts)
            object.__setattr__(self, "supports", row)

    @property
    def outline(self) -> Brief:
        """The released name of `brief`."""
        return self.brief

    @property
    def beams(self) -> tuple["DeckBeam", ...]:
        """From the house outward."""
        return cast("tuple[DeckBeam, ...]", self.supports[-self.choice.frame.beam_count :])

    @property
    def bracing(self) -> "DeckBracing | None":
        return self.joists.bracing

    @property
    def ok(self) -> bool:
        return all(member.ok for member in self.members)

    @property
    def ratio(self) -> float | None:
        return largest_ratio([check for member in self.members for check in member.checks])
