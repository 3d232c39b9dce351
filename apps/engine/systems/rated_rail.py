"""A guardrail known only by an evaluation report's table of spans."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, Self, cast

from apps.engine.model.inputs import Job
from apps.engine.model.lab import DataError
from apps.engine.model.loads import Reactions, Wind
from apps.engine.model.materials import Material, Part, Role
from apps.engine.model.results import Answer, Figure, Instruction, Note
from apps.engine.model.system import Rule, Words, post_spacing_words
from apps.engine.quantities.formatting import write_length
from apps.engine.quantities.tolerances import NOMINAL_HEIGHT, STILL_AIR
from apps.engine.quantities.units import LENGTH, PRESSURE, Length
from apps.engine.standards import asce7, ibc
from apps.engine.systems.guardrail import (
    Code,
    Guardrail,
    GuardrailInputs,
    guard_reaction,
    is_height,
    openings,
    post_fixing,
    uncovered,
)
from apps.engine.systems.rated.entered import key_of
from apps.engine.systems.rated.method import ByRows, answering, rows_for, winds_of
from apps.engine.systems.rated.rows import Row, Table

_SECTION = Part("baluster-rail-section", Role.RAIL, "section")
_POST = Part("rail-post", Role.POST)
_NO_WIND = Note("no_wind", "This is rated for guard loads only. Its source does not evaluate wind.", "caution")
_NO_WIND_GIVEN = Note("no_wind", "No wind was given, so only guard loads are checked. Wind may govern.", "caution")


@dataclass(frozen=True, eq=False)
class Rating(Row):
    code: Code
    height: Length
    clear_span: Length | None = None
    limit: str = ""  # A sentence on where this rating may be used.
    spacing: Length | None = None  # In place of the clear span, where the table measures on center.
    stair_span: Length | None = None  # Measured as the level span is.

    @property
    def span(self) -> float:
        return self.clear_span or self.spacing or 0.0

    @property
    def harshness(self) -> float:
        return self.code == "IBC"

    @property
    def codes(self) -> tuple[Code, ...]:
        """The IBC has all of the IRC's guard loads, and one more."""
        return ("IRC", "IBC") if self.code == "IBC" else ("IRC",)


@dataclass(frozen=True, eq=False, kw_only=True)
class Ratings(Table):
    ratings: tuple[Rating, ...]
    post: str = "The posts that the evaluation report names"
    post_width: Length = 3.5  # Over any sleeve.
    rail_fixing: str = ""

    @property
    def table(self) -> Sequence[Rating]:
        return self.ratings

    def serving(self, job: Mapping[str, Any]) -> Iterable[Rating]:
        asked = cast(GuardrailInputs, job)
        return (row for row in self.ratings if job["code"] in row.codes and is_height(asked, row.height))

    def rating(self, job: GuardrailInputs) -> Rating:
        """The row that answers a job with no wind."""
        return cast(Rating, rows_for(self, cast(Job, job))[0])

    @property
    def has_foot_blocks(self) -> bool:
        """Data that lists no parts may name them in `rail_fixing`: brackets and foot blocks, on a composite rail."""
        return not (self.parts or self.clause) and "foot block" in self.rail_fixing.lower()

    @property
    def is_solid(self) -> bool:
        """Whether the wind takes it as a wall. Data with no `clause` is from when all of these had balusters."""
        if self.solidity is None:
            return bool(self.clause) or any(row.wind for row in self.ratings)
        return round(1 - self.solidity, 9) < asce7.LATTICE_FROM


class RatedRail(ByRows[Ratings], Guardrail[Ratings]):
    key = "rated_rail"
    title = "Guardrail rated by clear span"
    spec_type = Ratings
    span_measured: Literal["centres", "clear"] = "clear"
    rates_wind = False
    rating_is_scope = False
    reports = {"stair_span": LENGTH}

    def for_product(self, spec: Ratings) -> Self:
        ways = {(bool(row.clear_span), bool(row.spacing)) for row in spec.ratings}
        if ways - {(True, False)} and ways - {(False, True)}:
            raise DataError("Give every row a clear span, or give every row a spacing on center.")
        own = self.with_kind(spec, self.kind)
        own.span_measured = "centres" if spec.ratings[0].spacing else "clear"
        own.rates_wind = any(row.wind for row in spec.ratings)
        return own

    @property
    def words(self) -> Words:
        return Words(after="clear between them") if self.span_measured == "clear" else Words()

    @property
    def has_layout(self) -> bool:
        return self.rates_wind or super().has_layout

    def support_width(self, spec: Ratings) -> float:
        return spec.post_width

    def rules(self, spec: Ratings, job: GuardrailInputs) -> Sequence[Rule[Ratings]]:
        clause = "AC174 guardrail tests" if spec.has_foot_blocks else spec.clause or "The source's table"
        rating = self.rating_rule("Rated clear span" if self.span_measured == "clear" else "Rated spacing", clause)
        return (rating, self.table_rule(spec)) if self.rates_wind else (rating,)

    def gaps(self, spec: Ratings, job: GuardrailInputs) -> list[Note]:
        if job["height"] < ibc.LOWEST_GUARD - NOMINAL_HEIGHT and any(is_height(job, r.height) for r in spec.ratings):
            text = f"A guard must be at least {write_length(ibc.LOWEST_GUARD, job['units'])} high (IRC R312.1.2)."
            return [Note("height_not_covered", text, "not_rated")]
        size = cast(Job, job).get("post_size") if len(spec.posts) > 1 else None
        rows = [row for row in spec.ratings if size in (None, key_of(row.post))]
        gaps = uncovered(job, ((code, row.height) for row in rows for code in row.codes))
        return self.for_this_post(spec, job, gaps)

    def limits(self, spec: Ratings) -> list[Figure]:
        noun = "Clear span" if self.span_measured == "clear" else "Post spacing"
        limits = [
            Figure(
                f"max_span_{code.lower()}_{height:g}",
                f"{noun} under the {code}, {height:g} in high",
                self.rated_span(spec, {"code": code, "height": height}),
                rounding="down",
            )
            for code, height in dict.fromkeys((row.code, row.height) for row in spec.ratings)
        ]
        wind = max(row.wind or 0.0 for row in spec.ratings)
        return limits + ([Figure("max_wind_load", "Highest wind, ASD", wind, PRESSURE, "down")] if wind else [])

    def trial_jobs(self, spec: Ratings) -> list[dict[str, str]]:
        return [
            {"height": f"{height} in", "code": code} | ({"post_size": key_of(post)} if len(spec.posts) > 1 else {})
            for height, code, post in dict.fromkeys((row.height, row.code, row.post) for row in spec.ratings)
            if height >= ibc.LOWEST_GUARD - NOMINAL_HEIGHT
        ]

    def notes(self, spec: Ratings, answer: Answer) -> list[Note]:
        calm = [] if answer.load else [_NO_WIND_GIVEN if self.rates_wind else _NO_WIND]
        job = answer.job
        is_low = spec.clause and job["code"] == "IBC" and job["height"] < ibc.GUARD_HEIGHT - NOMINAL_HEIGHT
        height = write_length(ibc.GUARD_HEIGHT, job["units"])
        low = Note("low_guard", f"IBC 1015.3 asks for a guard {height} high, except in some homes.", "caution")
        return [*self.row_notes(spec, answer), *([low] if is_low else []), *calm]

    def unchecked(self, spec: Ratings, answer: Answer) -> list[str]:
        return self.posts_left_out(spec, answer) if spec.clause else []

    def figures(self, spec: Ratings, answer: Answer) -> list[Figure]:
        row = cast(Rating | None, answering(spec, answer.job, max(winds_of(answer), key=lambda each: each.on_post)))
        return (
            [Figure("stair_span", "Span on stairs", row.stair_span, rounding="down")] if row and row.stair_span else []
        )

    def reactions(self, spec: Ratings, job: GuardrailInputs, width: float, wind: Wind) -> Reactions:
        # The IRC has no load along the rail.
        width += spec.post_width if self.span_measured == "clear" else 0.0
        force = ibc.guard_post_load(s=width) if job["code"] == "IBC" else ibc.GUARD_POINT_LOAD
        height = spec.rating(job).height
        windy = [self.wind_on_post(spec, height, width, wind)] if wind.on_post > STILL_AIR else []
        return Reactions((guard_reaction(force, height), *windy))

    def installation(self, spec: Ratings, answer: Answer) -> list[Instruction]:
        job, units = cast(GuardrailInputs, answer.job), answer.job["units"]
        span = write_length(answer.widest_bay or answer.span or 0.0, units, "down")
        apart = f"with {span} or less clear between their faces"
        post = spec.post_of(job)
        infill = "balusters" if spec.has_foot_blocks else "infill"
        rails = f"The rated rails and {infill}, {write_length(spec.rating(job).height, units)} high and level."
        stairs = [f"On stairs, it may span {write_length(f.value or 0.0, units, 'down')}." for f in answer.figures]
        spaced = apart if self.span_measured == "clear" else post_spacing_words(answer)
        return [
            Instruction("Posts", f"{post or spec.post}, {spaced}.", "posts"),
            self.mounting(spec, answer.reactions, units)
            if spec.post_mounting
            else post_fixing(answer.reactions, units),
            Instruction("Rails", " ".join(filter(None, (rails, spec.rail_fixing, *stairs))), "rails"),
            *self.row_lines(spec, answer),
            *spec.lines(post),
            openings(units),
        ]

    def post_name(self, spec: Ratings) -> str:
        return spec.post

    def post_materials(
        self, spec: Ratings, job: GuardrailInputs, title: str, count: int, buried: float
    ) -> list[Material]:
        name = spec.post_of(job) or spec.post
        return [_POST.row(f"{title}: {name}", count).described(size=name)]

    def bay_materials(self, spec: Ratings, job: GuardrailInputs, bays: Sequence[float]) -> list[Material]:
        return super().bay_materials(spec, job, bays) if spec.has_foot_blocks else self.makers_bays(spec, job, bays)

    def infill(self, spec: Ratings, width: float, count: int) -> list[Material]:
        return [_SECTION.row("Top and bottom rail with balusters", count, width - spec.post_width)]
