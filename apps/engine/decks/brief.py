"""What a deck's design starts from, and the choices that make one design differ from another."""

from dataclasses import dataclass
from typing import Literal

from apps.engine.framing import guard_posts
from apps.engine.framing.guard_posts import Push
from apps.engine.framing.ledgers import Fastener
from apps.engine.framing.lumber import Size, Species
from apps.engine.model.loads import Loads
from apps.engine.quantities.tolerances import TINY_LENGTH

GUARD_NEEDED_ABOVE = 30.0
RIM = 1.5  # The thickness of the rim, of the ledger and of a joist.
# From the deck's edges to the center of a guard post, which stands inside the rim.
RAILING_INSET = RIM + guard_posts.SIZE.thickness / 2
# With no cantilever, the beam's center is this far in from the edge, so that its posts stand under the deck.
BEAM_SETBACK = 3.0


@dataclass(frozen=True, slots=True)
class Boards:
    """The decking. At 90 degrees the boards run along the house."""

    name: str
    width: float
    gap: float
    thickness: float
    angle: float
    joist_spacing: float  # The widest that the board allows under this deck's loads.


@dataclass(frozen=True, slots=True)
class RailPost:
    """The center of a guard post in plan: x along the house from the left edge, and y out from the wall."""

    x: float
    y: float
    place: Literal["side", "corner", "front"]


@dataclass(frozen=True, slots=True)
class Railing:
    """A railing as laid out on the three open sides, and what it puts on the frame."""

    height: float
    posts: tuple[RailPost, ...]  # In order, from the house on the left to the house on the right.
    catches_wind: bool  # So that a post can be pushed inward as well as outward.
    post_wind: Push | None = None  # The worst on any post.
    front_wind: float = 0.0  # On the whole front.
    side_wind: float = 0.0  # On both sides together.

    @property
    def connections(self) -> int:
        """How many bolted connections its posts have. A corner post has one in each direction."""
        return len(self.posts) + sum(post.place == "corner" for post in self.posts)


@dataclass(frozen=True, slots=True)
class Fixed:
    """What the user has chosen. The design chooses whatever is None. The names are those of the inputs."""

    joist_size: Size | None = None
    joist_spacing: float | None = None
    cantilever: float | None = None
    beam_size: Size | None = None
    beam_plies: int | None = None
    post_count: int | None = None
    post_size: Size | None = None
    footing_diameter: float | None = None
    ledger_fastener: Fastener | None = None
    ledger_spacing: float | None = None


@dataclass(frozen=True, slots=True)
class Brief:
    """What is asked for: a rectangular deck against a house, with its site, its products and any fixed members."""

    width: float  # Along the house.
    depth: float  # Out from it.
    height: float  # Of the walking surface above grade.
    species: Species
    loads: Loads  # Pressures.
    soil_bearing: float
    frost_depth: float
    boards: Boards
    railing: Railing | None = None
    fixed: Fixed = Fixed()

    @property
    def needs_guard(self) -> bool:
        """Whether the code asks for a guard (IRC R312.1.1)."""
        return self.height > GUARD_NEEDED_ABOVE + TINY_LENGTH

    def beam_center(self, cantilever: float) -> float:
        """How far the beam is from the house."""
        return self.depth - max(cantilever, BEAM_SETBACK)

    def post_height(self, joist: Size, beam: Size) -> float:
        """From grade to the underside of the beam."""
        return self.height - self.boards.thickness - joist.depth - beam.depth


@dataclass(frozen=True, slots=True)
class Choice:
    """The lumber of one design. Its footings, fasteners and hardware follow from this."""

    joist_size: Size
    joist_spacing: float
    cantilever: float
    beam_size: Size
    beam_plies: int
    post_count: int
    post_size: Size
