"""A sample of the figures that the IRC's deck tables print, beside what Spanwise calculates for the same inputs."""

from dataclasses import dataclass

from apps.engine.model.results import Answer
from apps.framing.lookups import look_up

# The tables print whole inches, and do not always round the same way.
TOLERANCE = 1.0

_PINE, _FIR, _REDWOOD = "southern-pine", "hem-fir", "redwood"
_TABLES = {"joist": "R507.6", "beam": "R507.5", "post": "R507.4", "footing": "R507.3.1", "ledger": "R507.9.1.3(1)"}
# Each row ends with its ground snow load in psf, where 0 is the table for live load alone, and the printed inches.
# (species, size, spacing in inches)
_JOIST_SPANS = (
    (_PINE, "2x8", 16, 0, 142),
    (_PINE, "2x10", 16, 0, 168),
    (_FIR, "2x8", 24, 0, 109),
    (_REDWOOD, "2x6", 12, 0, 106),
    (_FIR, "2x10", 16, 50, 159),
    (_PINE, "2x12", 12, 60, 207),
    (_REDWOOD, "2x12", 24, 70, 125),
)
# (species, size, back span in feet)
_CANTILEVERS = (
    (_PINE, "2x8", 8, 0, 24),
    (_PINE, "2x8", 12, 0, 27),
    (_PINE, "2x10", 14, 0, 40),
    (_FIR, "2x10", 10, 70, 30),
)
# (species, plies, size, joist span in feet). The table takes a cantilever of a quarter of that span.
_BEAM_SPANS = (
    (_PINE, 1, "2x10", 12, 0, 59),
    (_PINE, 2, "2x10", 12, 0, 88),
    (_PINE, 3, "2x10", 12, 0, 110),
    (_FIR, 2, "2x8", 8, 0, 85),
    (_FIR, 3, "2x12", 14, 50, 112),
    (_REDWOOD, 2, "2x10", 10, 60, 81),
    (_PINE, 2, "2x12", 18, 70, 71),
    (_REDWOOD, 1, "2x6", 6, 70, 42),
)
# (species, size, area in square feet)
_POST_HEIGHTS = (
    (_PINE, "4x4", 60, 0, 132),
    (_PINE, "4x4", 160, 0, 74),
    (_FIR, "4x6", 80, 50, 127),
    (_FIR, "6x6", 160, 60, 122),
    (_REDWOOD, "6x6", 100, 70, 128),
)
# (figure, area in square feet, soil in psf)
_FOOTINGS = (
    ("side", 60, 1500, 0, 17),
    ("diameter", 60, 1500, 0, 19),
    ("diameter", 100, 3000, 50, 19),
    ("side", 160, 1500, 70, 35),
    ("diameter", 160, 1500, 70, 40),
    ("thickness", 160, 1500, 70, 15),
)
# (fastener, joist span in feet)
_LEDGERS = (
    ("lag", 12, 0, 15),
    ("bolt", 12, 0, 29),
    ("bolt-thick-sheathing", 12, 0, 24),
    ("lag", 18, 70, 7),
    ("bolt", 18, 70, 13),
    ("bolt-thick-sheathing", 18, 70, 11),
)


@dataclass(frozen=True)
class CodeFigure:
    """One printed figure and its look-up. All three lengths are in inches."""

    member: str  # The look-up's key.
    table: str
    title: str
    inputs: dict[str, str]  # As they are typed.
    printed: float
    as_published: float
    design: float

    @property
    def agrees(self) -> bool:
        """Whether the published basis reproduces the printed figure."""
        return abs(self.as_published - self.printed) < TOLERANCE


def compare() -> list[CodeFigure]:
    """Each figure of the sample, calculated on both bases."""
    return [
        *(
            _figure("joist", "allowable", *row, species=species, size=size, spacing=f"{spacing} in")
            for species, size, spacing, *row in _JOIST_SPANS
        ),
        *(
            _figure(
                "joist", "allowable_cantilever", *row, species=species, size=size, spacing="12 in", span=f"{span} ft"
            )
            for species, size, span, *row in _CANTILEVERS
        ),
        *(
            _figure(
                "beam",
                "allowable",
                *row,
                species=species,
                size=size,
                plies=str(plies),
                joist_span=f"{span} ft",
                cantilever=f"{span * 3} in",
            )
            for species, plies, size, span, *row in _BEAM_SPANS
        ),
        *(
            _figure("post", "allowable", *row, species=species, size=size, area=f"{area} sq ft")
            for species, size, area, *row in _POST_HEIGHTS
        ),
        *(
            _figure("footing", key, *row, area=f"{area} sq ft", soil_bearing=f"{soil} psf")
            for key, area, soil, *row in _FOOTINGS
        ),
        *(
            _figure("ledger", "allowable", *row, fastener=fastener, joist_span=f"{span} ft")
            for fastener, span, *row in _LEDGERS
        ),
    ]


def _figure(member: str, key: str, snow: int, printed: int, **typed: str) -> CodeFigure:
    typed["snow_load"] = f"{snow} psf"
    result = look_up(member, typed)

    def read(answer: Answer) -> tuple[str, float]:
        if key == "allowable":
            return result.look_up.title, answer.allowable or 0.0
        return next((figure.title, figure.value or 0.0) for figure in answer.figures if figure.key == key)

    title, design = read(result.design)
    return CodeFigure(member, f"Table {_TABLES[member]}", title, typed, printed, read(result.as_published)[1], design)
