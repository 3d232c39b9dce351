"""The shape of a flight. u runs out from the deck's edge, v across the flight, and h up from the landing."""

from dataclasses import dataclass
from functools import cached_property
from math import hypot
from typing import Literal

from apps.engine.decks.brief import GUARD_NEEDED_ABOVE, Brief, Stair
from apps.engine.decks.solids import Extent, Piece, Point
from apps.engine.framing.lumber import SIZES
from apps.engine.model.materials import Part
from apps.engine.model.results import Note
from apps.engine.quantities.formatting import whole, write_length
from apps.engine.quantities.tolerances import METRIC_SPACING, TINY_LENGTH
from apps.engine.quantities.units import Length, Units
from apps.engine.working.recording import formula, sqrt, unrecorded

STRINGER, WOOD_TREAD, CLEAT, POST = (SIZES[name] for name in ("2x12", "2x6", "2x6", "4x4"))
GOING = 11.0  # A tread this deep needs no nosing (IRC R311.7.5.3).
RISER_BOARD = 0.75
RAIL_HEIGHT = 36.0  # Over the nosings. A guard needs 34 in, and a handrail 34 to 38 in.
WIDEST_SPACING = 18.0  # Of cut stringers, in DCA 6.
_TALLEST_RISER, _TALLEST_STEP = 7.5, 7.75  # The second is the code's, and would leave too little throat.
_NARROWEST = 36.0
_STEEPEST_FALL = 30.0  # Of the ground, from the deck's posts to the landing.
POST_IN_THE_FOOT = 18.0  # A stringer is too shallow at its foot to hold a post by bolts alone.
_RISERS_FOR_A_HANDRAIL = 4


@formula("d", "Geometry")
def throat_depth(*, b: Length, r: Length, g: Length) -> Length:
    """Depth of the stringer that is left under a notch."""
    return b - g * r / sqrt(r**2 + g**2)


@dataclass(frozen=True)
class Flight:
    """The steps, and where they stand."""

    brief: Brief
    stair: Stair
    header_plies: int = 1

    @classmethod
    def of(cls, brief: Brief, *, stands_alone: bool = False) -> "Flight":
        assert brief.stair
        return cls(brief, brief.stair, 2 if stands_alone else 1)

    @cached_property
    def risers(self) -> int:
        return whole(self.stair.rise / _TALLEST_RISER, "up")

    @cached_property
    def riser(self) -> float:
        return self.stair.rise / self.risers

    @property
    def run(self) -> float:
        return GOING * (self.risers - 1)

    @property
    def slope(self) -> float:
        return self.riser / GOING

    @property
    def stretch(self) -> float:
        """The length along the slope for each unit on plan."""
        return hypot(1.0, self.slope)

    @cached_property
    def throat(self) -> float:
        return unrecorded(throat_depth)(b=STRINGER.depth, r=self.riser, g=GOING)

    @property
    def plumb_cut(self) -> float:
        return self.throat * self.stretch

    @property
    def has_wood_treads(self) -> bool:
        """Whether 2x6s stand in for a deck board that has no rating as a tread."""
        return self.brief.boards.tread_spacing is None

    @property
    def tread(self) -> float:
        """Its thickness."""
        return WOOD_TREAD.thickness if self.has_wood_treads else self.brief.boards.thickness

    @property
    def is_one_step(self) -> bool:
        """Whether it has one tread, whose stringers lie wholly on concrete and need no header."""
        return self.risers == 2

    @property
    def has_guard(self) -> bool:
        return self.stair.rise > GUARD_NEEDED_ABOVE + TINY_LENGTH

    @property
    def has_handrail(self) -> bool:
        return self.risers >= _RISERS_FOR_A_HANDRAIL

    @property
    def railed_sides(self) -> int:
        return self.has_guard + self.has_handrail

    @property
    def start(self) -> float:
        """The u of the stringers' plumb cut, past the cleats and the top header."""
        return 0.0 if self.is_one_step else CLEAT.thickness + self.header_plies * STRINGER.thickness

    @property
    def toe(self) -> float:
        return self.start + self.run

    @property
    def heel(self) -> float:
        """The u at which the stringers' level cut starts."""
        return self.start + max(self.underside(self.start), 0.0) / self.slope

    @property
    def ground(self) -> float:
        """The landing's z."""
        return self.brief.height - self.stair.rise

    @property
    def across(self) -> Extent:
        return Extent(0.0, self.stair.width)

    def seat(self, step: int) -> float:
        """The h of the cut that a tread sits on, counting from 0 at the deck."""
        return self.stair.rise - step * self.riser - self.tread

    def underside(self, u: float) -> float:
        """The h of a stringer's lower edge."""
        return self.seat(1) - self.plumb_cut - self.slope * (u - self.start)

    def nosings(self, u: float) -> float:
        """The h of the line through the treads' front edges."""
        return self.stair.rise - self.slope * (u - self.start - RISER_BOARD)

    @cached_property
    def outline(self) -> tuple[Point, ...]:
        """A stringer as cut: down its notches, and back along its level cut and its lower edge."""
        steps = range(1, self.risers)
        notches = [(self.start + GOING * (step + end), self.seat(step)) for step in steps for end in (-1, 0)]
        back = [(self.heel, 0.0), (self.start, max(self.underside(self.start), 0.0))]
        return (*notches, (self.toe, 0.0), *dict.fromkeys(back))

    @cached_property
    def _edge(self) -> tuple[float, int]:
        """Where u starts on the deck's own axis, and which way it runs."""
        brief = self.brief
        return {"front": (brief.depth, 1), "right": (brief.width, 1)}.get(self.stair.side, (0.0, -1))

    def box(
        self, part: Part, item: str, u: Extent, v: Extent, h: Extent, grain: Literal["u", "v", "h"], size: str = ""
    ) -> Piece:
        """A piece, in the deck's coordinates."""
        (edge, way), at, at_a_side = self._edge, self.stair.at, self.stair.is_at_a_side
        out, along = Extent(*sorted(edge + way * each for each in u)), Extent(at + v.start, at + v.end)
        x, y = (out, along) if at_a_side else (along, out)
        z = Extent(self.ground + h.start, self.ground + h.end)
        return Piece(
            part, item, x, y, z, "z" if grain == "h" else "x" if (grain == "u") == at_a_side else "y", size=size
        )

    def sloped(self, part: Part, item: str, outline: tuple[Point, ...], v: Extent, size: str = "") -> Piece:
        """A piece with an outline in u and h."""
        (edge, way), (u, h) = self._edge, (Extent(min(each), max(each)) for each in zip(*outline, strict=True))
        corners = tuple((edge + way * out, self.ground + up) for out, up in outline)
        box = self.box(part, item, u, v, h, "u", size)
        return box._replace(corners=corners, plane="xz" if self.stair.is_at_a_side else "yz")

    def from_edge(self, place: float) -> float:
        """The u of a place on the deck's axis that the flight runs along."""
        return (place - self._edge[0]) * self._edge[1]

    def extents(self, piece: Piece) -> tuple[Extent, Extent, Extent]:
        """The u, v and h of any piece."""
        (out, along), at = (piece.x, piece.y) if self.stair.is_at_a_side else (piece.y, piece.x), self.stair.at
        h = Extent(piece.z.start - self.ground, piece.z.end - self.ground)
        return Extent(*sorted(map(self.from_edge, out))), Extent(along.start - at, along.end - at), h


def gaps(brief: Brief, units: Units) -> list[Note]:
    """Why a stair is not rated. It is empty where it is."""
    if not (stair := brief.stair):
        return []
    most = 147.0 if brief.guard_load_inward else 151.0  # The lower holds until 2018, and an older code may be in force.
    tallest, step, narrowest = (write_length(each, units) for each in (most, _TALLEST_STEP, _NARROWEST))
    reasons = {
        "stair_too_tall": (
            stair.rise > most + TINY_LENGTH,
            f"A flight that rises more than {tallest} needs a landing partway down, which is not covered.",
        ),
        "stair_not_needed": (
            stair.rise <= _TALLEST_STEP + TINY_LENGTH,
            f"A rise of {step} or less is a single step off the deck, and needs no stair. Leave the stair out.",
        ),
        "stair_on_a_slope": (
            stair.rise - brief.height > _STEEPEST_FALL + TINY_LENGTH,
            f"The ground falls more than {write_length(_STEEPEST_FALL, units)} from the deck's posts to the stair's "
            "foot, so the stair's footings could undermine the deck's. It needs an engineer's design.",
        ),
        "stair_too_narrow": (
            stair.width < _NARROWEST - METRIC_SPACING,
            f"The code asks for a stair to be at least {narrowest} wide.",
        ),
    }
    return [Note(code, text, "not_rated") for code, (applies, text) in reasons.items() if applies]
