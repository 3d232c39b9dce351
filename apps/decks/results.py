"""What came of designing a deck, with all that is shown beside it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from apps.calculations.answers import Result
from apps.catalog.entries import Entry, Finding, Source
from apps.common.wording import GUARD_LOADS_ONLY, amount, input_value
from apps.decks import descriptions
from apps.decks.products import BALUSTERS, has_sleeves
from apps.engine.decks import against_tables, schedule
from apps.engine.decks.brief import Boards
from apps.engine.decks.materials import list_materials
from apps.engine.decks.results import CheckedMember, Deck
from apps.engine.decks.wind import LEAST_WALL, deck_wind
from apps.engine.framing import prescriptive
from apps.engine.framing.prescriptive import Prescriptive
from apps.engine.model.inputs import Input, Job
from apps.engine.model.loads import Wind
from apps.engine.model.materials import Material, Part, Role, merge_materials
from apps.engine.model.results import Instruction, Note, Status
from apps.engine.quantities.formatting import whole, write_length
from apps.engine.quantities.units import FORCE
from apps.engine.working.recording import Step, unrecorded
from apps.framing.sources import SOURCES, findings_about
from apps.jobs.advice import Advice
from apps.jobs.outcomes import Outcome
from apps.plans.results import PlanResult

_SLEEVE = Part("rail-post-sleeve", Role.HARDWARE)
_OWN_POSTS = "The railing posts' fixing was not checked. It must be designed for the load that the schedule gives."
_GUARD_LOADS_ONLY = "It passes its guard loads, but wind on a solid railing often governs, and none was given."
_NO_WIND = "No wind was given, so the frame, its hardware and its footings were not checked for wind."
_MEMBERS = ("joist", "beam", "post", "footing")


@dataclass(frozen=True)
class Alternative:
    """Another design that passes."""

    deck: Deck
    summary: str
    inputs: Mapping[str, str]  # Add these to the typed inputs to ask for it.


@dataclass
class DeckResult(Outcome):
    """A deck's design, with all that a page, the API or a report shows beside it."""

    job: Job
    declared: Mapping[str, Input]
    board: Result | None  # Its allowable span under the deck's loads. It is None only where old boards stay.
    railing: PlanResult | None
    status: Status = "not_rated"
    deck: Deck | None = None  # None where it is not rated. Where it fails, it is the design that comes nearest.
    alternatives: list[Alternative] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    to_free: Sequence[tuple[str, tuple[str, ...]]] = ()  # (what they would become, their inputs) for members to unfix.
    frame_steps: Sequence[Step] = ()
    adviser: Callable[["DeckResult"], Advice] | None = None

    @cached_property
    def advice(self) -> Advice:
        return self.adviser(self) if self.adviser else Advice()

    @property
    def steps(self) -> list[Step]:
        """The whole working, where it was recorded: the boards, the railing and then the frame."""
        return [*(step for each in self.products for step in each.steps), *self.frame_steps]

    @property
    def products(self) -> list[Result | PlanResult]:
        return [each for each in (self.board, self.railing) if each]

    @property
    def entries(self) -> list[Entry]:
        """The board, and any railing."""
        return [result.entry for result in self.products]

    @property
    def sources(self) -> list[Source]:
        """Those of the lumber, and then those of the products."""
        return list(dict.fromkeys([*SOURCES, *(source for entry in self.entries for source in entry.sources)]))

    @property
    def unchecked(self) -> list[str]:
        """What the status leaves out."""
        if not self.deck:
            return []
        brief = self.deck.brief
        left_out = {
            "sway": not brief.is_braced,
            "drift": True,
            "stair_guard": self.deck.stair and self.deck.stair.flight.has_handrail,
            "post_attachment": brief.railing and brief.railing.own_posts,
            "snow": "snow_load" not in self.job,
            "frost": "frost_depth" not in self.job,
            "guard": brief.needs_guard and not self.railing,
            "wind": not brief.wind,
            "uplift": brief.wind and not brief.footings_take_wind,
            "risk_category": self.job.get("risk_category") in ("III", "IV"),
        }
        return list(dict.fromkeys([*(key for key, is_left in left_out.items() if is_left), *self.unchecked_of_railing]))

    @property
    def unchecked_of_railing(self) -> list[str]:
        """The opening at a stair has no gate."""
        return [key for key in self.railing.answer.unchecked if key != "gate"] if self.railing else []

    @property
    def left_out(self) -> dict[str, str]:
        found = super().left_out
        if self.deck and "wind" in found:
            found["wind"] = BALUSTERS if self.deck.brief.wind else _NO_WIND
            if self.deck.xs and not self.deck.brief.wind:
                found["wind"] += " Wind usually sizes the footings of a deck with Xs, so give it before you build."
        if "post_attachment" in found:
            found["post_attachment"] = _OWN_POSTS
        if self.deck and "uplift" in found:
            most = amount(
                whole(max(post.uplift for beam in self.deck.beams for post in beam.posts), "up"),
                FORCE,
                self.units,
                "up",
            )
            found["uplift"] += f" It reaches {most} on a post, but the code's deck tables leave it out at this speed."
        return found

    @property
    def incomplete(self) -> list[str]:
        """The code's own decks take no wind, so leaving it out holds back only one that wind governs."""
        brief = self.deck and self.deck.brief
        needs_wind = brief and (brief.has_solid_railing or (brief.has_xs and not brief.wind))
        return [key for key in super().incomplete if key != "wind" or needs_wind]

    @property
    def winds(self) -> list[Wind]:
        """A solid railing's; or else the pressure that, if it were typed, would load the frame as this wind does."""
        wind = unrecorded(deck_wind)(self.job)
        on_frame = [Wind(*[wind.pressure * LEAST_WALL] * 2)] if wind else []
        return (self.railing.winds if self.railing else []) or on_frame

    @property
    def members(self) -> Sequence[CheckedMember]:
        return self.deck.members if self.deck else ()

    @property
    def governing(self) -> CheckedMember | None:
        """The member that fails worst, or else the one that works hardest. None if the deck is not rated."""
        return max(self.members, key=lambda member: (not member.ok, member.ratio or 0.0), default=None)

    @property
    def governed_by(self) -> tuple[str, float | None]:
        return (member.title, member.ratio) if (member := self.governing) else ("", None)

    @property
    def failures(self) -> list[str]:
        return [f"{each.title} ({each.governing.title.lower()})" for each in self.members if not each.ok]

    @property
    def brief(self) -> str:
        return descriptions.deck_in_brief(self.job, self.declared)

    @property
    def how_it_passes(self) -> str:
        assert self.deck
        frame = descriptions.frame_in_brief(self.deck, self.units)
        return f"Joists are {frame}. {self.caveat or super().how_it_passes}"

    @property
    def is_impractical(self) -> bool:
        return self.status == "ok" and bool(self.railing and self.railing.is_impractical)

    @property
    def caveat(self) -> str:
        if self.is_impractical:
            return f"The frame passes. The railing {self.verdict.caveat}."
        return _GUARD_LOADS_ONLY if self.verdict is GUARD_LOADS_ONLY else ""

    @cached_property
    def prescriptive(self) -> Prescriptive:
        """Whether the frame is within the IRC's tables."""
        if not self.deck:
            return prescriptive.DECK_NOT_RATED
        return against_tables.within_tables(self.deck, self.units, against_tables.edition_of(self.job))

    @cached_property
    def findings(self) -> list[Finding]:
        """Those about the frame, and then those about the board and the railing."""
        if not self.deck:
            return []
        deck, keys = self.deck, {check.key for member in self.deck.members for check in member.checks}
        has = {
            "cantilever": deck.joists.cantilever,
            "bracing": deck.bracing,
            "guard": deck.guard,
            "wind": deck.brief.wind,
            "ledger": deck.ledger,
            "freestanding": deck.brief.is_freestanding,
            "stair": deck.stair,
        }
        members = [*_MEMBERS, *keys & {"creep"}, *(name for name, part in has.items() if part)]
        of_products = [finding for result in self.products for finding in result.findings]
        return findings_about(members, against_tables.stricter_members(self.deck)) + of_products

    @cached_property
    def materials(self) -> list[Material]:
        """What to order. It is empty unless the design passes."""
        if not (self.deck and self.status == "ok"):
            return []
        rows = list_materials(self.deck, self.units)
        if not self.railing:
            return rows
        # The frame's list has the lumber of wood posts already.
        parts = [row for row in self.railing_parts if row.role is not Role.POST or not self.deck.guard]
        entry = self.railing.entry
        if self.deck.guard and has_sleeves(entry):
            sleeves = _SLEEVE.row(f"Post sleeve and cap, as {entry.name} takes", len(self.railing.layout.posts))
            rows.append(sleeves.described(product=entry.slug, height=self.job["railing_height"]))
        return merge_materials([*rows, *parts], self.units)

    @property
    def railing_parts(self) -> list[Material]:
        if not self.railing:
            return []
        slug = self.railing.entry.slug
        return [row.described(product=slug) for row in self.railing.layout.materials if row.part != "gate"]

    @cached_property
    def installation(self) -> list[Instruction]:
        """All that the checks assume, as things to build. It is empty unless the design passes."""
        if not (self.deck and self.status == "ok"):
            return []
        # The frame's schedule designs the attachment of wood posts, which the railing's own leaves to others.
        designed = "railing_post_attachment" if self.deck.guard else ""
        of_railing = (line for line in self.railing_lines() if line.key != designed)
        return [self.laying(self.deck.brief.boards), *schedule.installation(self.deck, self.units), *of_railing]

    def laying(self, boards: Boards) -> Instruction:
        assert self.board
        laying = " ".join(line.text for line in self.board.answer.installation if line.key != "joists")
        angle, thickness = input_value(self.declared["angle"], self.job), write_length(boards.thickness, self.units)
        return Instruction(
            "Boards", f"{boards.name}, no thicker than {thickness}, at {angle} to the joists. {laying}", "boards"
        )

    def railing_lines(self) -> list[Instruction]:
        lines = (line for line in (self.railing.answer.installation if self.railing else ()) if "gate" not in line.key)
        return [Instruction(f"Railing: {line.item.lower()}", line.text, f"railing_{line.key}") for line in lines]
