"""A guardrail known only by an evaluation report's table of clear spans."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import cast

from apps.engine.model.loads import Reactions, Wind
from apps.engine.model.materials import Material, Part, Role
from apps.engine.model.results import Answer, Figure, Instruction, Note
from apps.engine.model.specs import Spec
from apps.engine.model.system import Rule, Words
from apps.engine.quantities.formatting import write_length
from apps.engine.quantities.units import Length
from apps.engine.standards import ibc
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

_SECTION = Part("baluster-rail-section", Role.RAIL, "section")
_NO_WIND = Note("no_wind", "This is rated for guard loads only. Its source does not evaluate wind.", "caution")


@dataclass(frozen=True, eq=False)
class Rating:
    code: Code
    height: Length
    clear_span: Length
    limit: str = ""  # A sentence on where this rating may be used.


@dataclass(frozen=True, eq=False, kw_only=True)
class Ratings(Spec):
    ratings: tuple[Rating, ...]
    post: str = "The posts that the evaluation report names"
    post_width: Length = 3.5  # Over any sleeve.
    rail_fixing: str = "Fix each bracket and foot block with the screws that the evaluation report names."

    def rating(self, job: GuardrailInputs) -> Rating:
        rows = [row for row in self.ratings if row.code == job["code"] and is_height(job, row.height)]
        return min(rows, key=lambda row: row.clear_span)


class RatedRail(Guardrail[Ratings]):
    key = "rated_rail"
    title = "Guardrail rated by clear span"
    spec_type = Ratings
    span_measured = "clear"
    rates_wind = False
    rating_is_scope = False
    words = Words(after="clear between them")

    def support_width(self, spec: Ratings) -> float:
        return spec.post_width

    def rules(self, spec: Ratings, job: GuardrailInputs) -> Sequence[Rule[Ratings]]:
        return (self.rating_rule("Rated clear span", "AC174 guardrail tests"),)

    def rated_span(self, spec: Ratings, job: GuardrailInputs) -> float:
        return spec.rating(job).clear_span

    def gaps(self, spec: Ratings, job: GuardrailInputs) -> list[Note]:
        return uncovered(job, ((row.code, row.height) for row in spec.ratings))

    def limits(self, spec: Ratings) -> list[Figure]:
        return [
            Figure(
                f"max_span_{row.code.lower()}_{row.height:g}",
                f"Clear span under the {row.code}, {row.height:g} in high",
                row.clear_span,
                rounding="down",
            )
            for row in spec.ratings
        ]

    def trial_jobs(self, spec: Ratings) -> list[dict[str, str]]:
        return [{"height": f"{row.height} in", "code": row.code} for row in spec.ratings]

    def notes(self, spec: Ratings, answer: Answer) -> list[Note]:
        limit = spec.rating(cast(GuardrailInputs, answer.job)).limit
        return [Note("limit_of_use", limit, "caution"), _NO_WIND] if limit else [_NO_WIND]

    def reactions(self, spec: Ratings, job: GuardrailInputs, width: float, wind: Wind) -> Reactions:
        # The IRC has no load along the rail.
        force = ibc.guard_post_load(s=width + spec.post_width) if job["code"] == "IBC" else ibc.GUARD_POINT_LOAD
        return Reactions((guard_reaction(force, spec.rating(job).height),))

    def installation(self, spec: Ratings, answer: Answer) -> list[Instruction]:
        units = answer.job["units"]
        span = write_length(answer.widest_bay or answer.span or 0.0, units, "down")
        height = write_length(spec.rating(cast(GuardrailInputs, answer.job)).height, units)
        rails = f"The rated rails and balusters, {height} high and level. {spec.rail_fixing}"
        return [
            Instruction("Posts", f"{spec.post}, with {span} or less clear between their faces.", "posts"),
            post_fixing(answer.reactions, units),
            Instruction("Rails", rails, "rails"),
            openings(units),
        ]

    def post_name(self, spec: Ratings) -> str:
        return spec.post

    def infill(self, spec: Ratings, width: float, count: int) -> list[Material]:
        return [_SECTION.row("Top and bottom rail with balusters", count, width - spec.post_width)]
