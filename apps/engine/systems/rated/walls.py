"""Fences and dividers that are rated by rows of height, post and wind. Their posts are in concrete, or on bases."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, cast

from apps.engine.footings.inputs import PIER_INPUTS
from apps.engine.model.embedded import FENCE, NOT_A_GUARD, EmbeddedSystem, PostSection, narrowest_hole
from apps.engine.model.inputs import Job
from apps.engine.model.lab import DataError
from apps.engine.model.loads import Reactions, Wind
from apps.engine.model.materials import Material, Part, Role
from apps.engine.model.results import Answer, Figure, Instruction, Note
from apps.engine.model.system import Rule, post_spacing_words, size_limits, too_high
from apps.engine.quantities.formatting import write_length
from apps.engine.quantities.tolerances import METRIC_HEIGHT
from apps.engine.quantities.units import PRESSURE, PSF, Length
from apps.engine.systems.divider.system import DIVIDER, screen_notes
from apps.engine.systems.rated.entered import key_of
from apps.engine.systems.rated.method import ByRows, rows_for
from apps.engine.systems.rated.rows import Row, Table

_POST = Part("rated-post", Role.POST)
_NO_GUARD_RATING = Note(
    "guard_not_covered", "Its table rates it for wind alone, so it is not rated as a guard.", "not_rated"
)
_IN_GROUND = {"post", *(field.name for field in PIER_INPUTS)}
# What the table has settled, or what belongs to another product's anchors.
_NOT_ASKED = {"open_ratio", "anchorage", "wood_gravity"}


@dataclass(frozen=True, eq=False, kw_only=True)
class WallRating(Row):
    height: Length
    spacing: Length  # On center.
    limit: str = ""  # A sentence on where this rating may be used.

    @property
    def span(self) -> float:
        return self.spacing

    @property
    def harshness(self) -> float:
        return self.height


@dataclass(frozen=True, eq=False, kw_only=True)
class WallRatings(Table):
    ratings: tuple[WallRating, ...]
    posts_in: Literal["concrete", "base"]
    post_width: Length  # Of the widest post's widest side.
    least_depth: Length | None = None  # Of a footing, where the report sets one.

    @property
    def table(self) -> Sequence[WallRating]:
        return self.ratings

    def serving(self, job: Mapping[str, Any]) -> Iterable[WallRating]:
        return (row for row in self.ratings if job["height"] <= row.height + METRIC_HEIGHT)


class _Wall(ByRows[WallRatings]):
    spec_type = WallRatings

    def for_product(self, spec: WallRatings) -> Any:
        if not all(row.wind for row in spec.ratings):
            raise DataError("Every row of a fence or a divider needs its wind.")
        in_ground = spec.posts_in == "concrete"
        system = _InConcrete() if in_ground else _OnBases()
        system.key, system.title = self.key, self.title
        shared = [field for field in self.kind.inputs if field.name not in _IN_GROUND | _NOT_ASKED]
        ground = [field for field in FENCE.inputs if field.name in _IN_GROUND and in_ground]
        shared[0] = replace(shared[0], help="From the foot of the posts to the top. On a slope, give the greatest.")
        return system.with_kind(spec, replace(self.kind, inputs=(*shared, *ground), on_structure=not in_ground))

    def rules(self, spec: WallRatings, job: Job) -> Sequence[Rule[WallRatings]]:
        table = self.table_rule(spec)
        return table, self.rating_rule("Widest tabulated spacing", table.clause)

    def support_width(self, spec: WallRatings) -> float:
        return spec.post_width

    def gaps(self, spec: WallRatings, job: Job) -> list[Note]:
        if self.kind.is_guard(job):
            return [_NO_GUARD_RATING]
        gaps = too_high(job, max(row.harshness for row in rows_for(spec, job | {"height": 0.0})))
        return self.for_this_post(spec, job, gaps)

    def stronger_details(self, spec: WallRatings, job: Job) -> list[tuple[str, Job]]:
        lower = max((row.height for row in spec.ratings if row.height < job["height"] - METRIC_HEIGHT), default=0.0)
        words = f"a height of {write_length(lower, job['units'])}"
        return super().stronger_details(spec, job) + ([(words, {"height": lower})] if lower else [])

    def limits(self, spec: WallRatings) -> list[Figure]:
        rows = spec.ratings
        wind = Figure("max_wind_load", "Highest wind, ASD", max(row.wind or 0.0 for row in rows), PRESSURE, "down")
        return [*size_limits(max(row.height for row in rows), max(row.spacing for row in rows)), wind]

    def trial_jobs(self, spec: WallRatings) -> list[dict[str, str]]:
        """Each height with each post, in the most wind that it is rated for."""
        rows = sorted(spec.ratings, key=lambda row: row.wind or 0.0)
        windiest = {(row.height, row.post): row for row in rows}.values()
        return [
            {"height": f"{row.height:.10g} in", "wind_load": f"{(row.wind or 0.0) / PSF:.10g} psf"}
            | ({"post_size": key_of(row.post)} if len(spec.posts) > 1 else {})
            for row in sorted(windiest, key=lambda row: -row.height)
        ]

    def notes(self, spec: WallRatings, answer: Answer) -> list[Note]:
        return list(self.row_notes(spec, answer))

    def unchecked(self, spec: WallRatings, answer: Answer) -> list[str]:
        return self.posts_left_out(spec, answer)

    def reactions(self, spec: WallRatings, job: Job, width: float, wind: Wind) -> Reactions:
        return Reactions((self.wind_on_post(spec, job["height"], width, wind),))

    def installation(self, spec: WallRatings, answer: Answer) -> list[Instruction]:
        job, post = answer.job, spec.post_of(answer.job)
        name = post or "The posts that the report names"
        text = f"{name}, no more than {write_length(job['height'], job['units'])} high, {post_spacing_words(answer)}."
        lines = [Instruction("Posts", text, "posts")]
        if spec.solidity and spec.solidity < 1:
            text = f"No more than {spec.solidity:.0%} of a bay or a gate may be solid. Add no slats, screen or signs."
            lines.append(Instruction("Infill", text, "infill"))
        if spec.widest_gate:
            widest = write_length(spec.widest_gate, job["units"], "down")
            lines.append(Instruction("Gate posts", f"They are rated for a gate of up to {widest}.", "gate_width"))
        return lines + self.row_lines(spec, answer) + spec.lines(post)

    def bay_materials(self, spec: WallRatings, job: Job, bays: Sequence[float]) -> list[Material]:
        return self.makers_bays(spec, job, bays)


class _InConcrete(_Wall, EmbeddedSystem[WallRatings]):
    def post_section(self, spec: WallRatings, job: Job) -> PostSection:
        name, width = spec.post_of(job) or "as the report names it", spec.post_width
        return PostSection(_POST, name, width, width, narrowest_hole(width, width), spec.least_depth or 0.0)


class _OnBases(_Wall):
    def notes(self, spec: WallRatings, answer: Answer) -> list[Note]:
        return (screen_notes(cast(Any, answer.job)) if "use" in answer.job else [NOT_A_GUARD]) + super().notes(
            spec, answer
        )

    def installation(self, spec: WallRatings, answer: Answer) -> list[Instruction]:
        posts, *others = super().installation(spec, answer)
        return [posts, self.mounting(spec, answer.reactions, answer.job["units"]), *others]

    def post_materials(self, spec: WallRatings, job: Job, title: str, count: int, buried: float) -> list[Material]:
        name = spec.post_of(job) or "as the report names it"
        return [_POST.row(f"{title}: {name}", count, job["height"]).described(size=name)]


class RatedFence(_InConcrete):
    key = "rated_fence"
    title = "Fence rated by a table"


class RatedDivider(_OnBases):
    key = "rated_divider"
    title = "Divider rated by a table"
    kind = DIVIDER
