"""What the engine answers."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, NamedTuple, Self

from apps.engine.footings.schedule import Footings
from apps.engine.layout.parts import Placed, Post
from apps.engine.model.inputs import Job
from apps.engine.model.loads import Reactions, Wind
from apps.engine.quantities.formatting import Rounding
from apps.engine.quantities.units import LENGTH, Dimension

if TYPE_CHECKING:
    from apps.engine.wind.site import SiteWind
    from apps.engine.wind.wall import Wall

Status = Literal["ok", "fails", "not_rated"]
STATUSES: tuple[Status, ...] = ("ok", "fails", "not_rated")
Question = Literal["allowable-span", "allowable-wind-load", "check"]
QUESTIONS: tuple[Question, ...] = ("allowable-span", "allowable-wind-load", "check")


@dataclass(frozen=True, slots=True)
class Note:
    code: str
    text: str
    kind: Literal["not_rated", "caution", "open_point", "difference", "note"] = "note"
    # For a reason that something is not rated: what would be, in words and as (input, value).
    remedy: str = ""
    instead: tuple[tuple[str, float | str], ...] = ()


class _ItemAndText(NamedTuple):
    item: str
    text: str


class Instruction(_ItemAndText):
    """A line of an installation schedule. It unpacks and compares as (item, what to install)."""

    key: str  # What logic matches on, since the item's words can change.

    def __new__(cls, item: str, text: str, key: str = "") -> Self:
        line = super().__new__(cls, item, text)
        line.key = key or "_".join(item.lower().split())
        return line


@dataclass(slots=True)
class CheckResult:
    """One check at the answer's geometry and load."""

    key: str
    title: str
    reference: str
    part: str
    mode: str  # The comparison that governs within the check.
    dimension: Dimension
    demand: float
    capacity: float
    ratio: float | None  # None for a rating or a proof test, which is only passed or failed.
    limit: float
    usage: float  # Demand over capacity and limit: above 1 the check fails.
    ok: bool
    allowable: float | None = None  # This check alone, solved for the question's unknown.
    is_stated: bool = False  # The source says that it passes, and nothing here calculates it.


@dataclass(slots=True)
class Figure:
    """Something else that an answer reports."""

    key: str
    title: str
    value: float | bool | None
    dimension: Dimension = LENGTH
    rounding: Rounding = "nearest"
    is_required: bool = False  # It must be met as well as the spacing, as a footing's depth must.


@dataclass(slots=True)
class Zone:
    start: float
    end: float
    wind: Wind
    allowable: float | None = None


@dataclass(slots=True)
class Answer:
    question: Question
    job: Job
    status: Status
    dimension: Dimension = LENGTH  # Of `allowable`, here and in each check.
    allowable: float | None = None
    governing: str | None = None
    ratio: float | None = None
    span: float | None = None  # Where the checks were evaluated.
    load: Wind | None = None
    checks: list[CheckResult] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    figures: list[Figure] = field(default_factory=list)
    installation: list[Instruction] = field(default_factory=list)
    wall: "Wall | None" = None  # With a site, even one that has no speed.
    site: "SiteWind | None" = None
    zones: list[Zone] = field(default_factory=list)
    max_wind_speed: float | None = None  # At the job's `speed_level`.
    widest_bay: float | None = None  # In a layout, where `span` is the width that the heaviest post carries.
    unchecked: list[str] = field(default_factory=list)  # What the verdict leaves out, such as "wind".
    reactions: Reactions = field(default_factory=Reactions)  # What a post puts on whatever holds it.
    footings: Footings | None = None  # The piers, for posts that are set in concrete.
    posts: list[Post] = field(default_factory=list)  # In a layout or a plan: each one once.
    bays: list[Placed] = field(default_factory=list)

    @property
    def governing_title(self) -> str:
        return next((check.title for check in self.checks if check.key == self.governing), "")
