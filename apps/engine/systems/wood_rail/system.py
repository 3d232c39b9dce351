"""The wood guard as a system."""

from collections.abc import Sequence
from typing import cast

from apps.engine.framing import lumber
from apps.engine.model.inputs import Job
from apps.engine.model.lab import DataError
from apps.engine.model.loads import Reactions, Wind
from apps.engine.model.materials import Material
from apps.engine.model.results import Answer, Figure, Instruction, Note
from apps.engine.model.system import PostedSystem, Rule
from apps.engine.standards.ibc import GUARD_POINT_LOAD
from apps.engine.systems.guardrail import GUARDRAIL, GuardrailInputs, guard_reaction, uncovered
from apps.engine.systems.wood_rail import checks, schedule
from apps.engine.systems.wood_rail.data import WoodGuard

_NO_WIND = Note("no_wind", "This is rated for guard loads only. Wind on its balusters is not evaluated.", "caution")


class WoodRail(PostedSystem[WoodGuard]):
    key = "wood_rail"
    title = "Wood guardrail, built on site"
    kind = GUARDRAIL
    spec_type = WoodGuard
    rates_wind = False
    other_data = lumber.AS_OTHER_DATA

    def rules(self, spec: WoodGuard, job: GuardrailInputs) -> Sequence[Rule[WoodGuard]]:
        return checks.RULES

    def rated_span(self, spec: WoodGuard, job: GuardrailInputs) -> float:
        return spec.max_spacing

    def gaps(self, spec: WoodGuard, job: GuardrailInputs) -> list[Note]:
        # These checks have no 50 plf guard load, so they cannot serve the IBC.
        return uncovered(job, (("IRC", height) for height in spec.heights))

    def limits(self, spec: WoodGuard) -> list[Figure]:
        heights = [Figure(f"height_{height:g}", "Height covered", height) for height in spec.heights]
        return [Figure("max_spacing", "Largest post spacing", spec.max_spacing, rounding="down"), *heights]

    def trial_jobs(self, spec: WoodGuard) -> list[dict[str, str]]:
        if not spec.lumber or any(row.species not in lumber.SPECIES for row in spec.lumber):
            raise DataError(f"The species must be one or more of {', '.join(lumber.SPECIES)}.")
        return [{"height": f"{height} in"} for height in spec.heights]

    def notes(self, spec: WoodGuard, answer: Answer) -> list[Note]:
        return [_NO_WIND]

    def reactions(self, spec: WoodGuard, job: GuardrailInputs, width: float, wind: Wind) -> Reactions:
        return Reactions((guard_reaction(GUARD_POINT_LOAD, spec.height(job)),))

    def installation(self, spec: WoodGuard, answer: Answer) -> list[Instruction]:
        return schedule.installation(spec, answer, spec.height(cast(GuardrailInputs, answer.job)))

    def corner_job(self, job: Job) -> Job:
        return job | {"post": "corner"}

    def post_materials(
        self, spec: WoodGuard, job: GuardrailInputs, title: str, count: int, buried: float
    ) -> list[Material]:
        at_corner = job.get("post") == "corner"
        return schedule.post_materials(
            title, count, spec.height(job), job["units"], at_corner=at_corner, woods=spec.woods
        )

    def bay_materials(self, spec: WoodGuard, job: GuardrailInputs, bays: Sequence[float]) -> list[Material]:
        return list(schedule.bay_materials(spec, spec.height(job), bays))
