"""A product's plan, with the findings that bear on it and what would mend one that fails."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Self, cast

from apps.calculations.answers import CLOSEST_PRACTICAL_POSTS, answer_job
from apps.calculations.layouts import LayoutResult
from apps.catalog.entries import Entry
from apps.common import wording
from apps.engine.layout.outline import Outline
from apps.engine.layout.plan_inputs import plan_inputs, read_plan
from apps.engine.layout.plans import Plan, lay_out_plan
from apps.engine.model.inputs import Input, InputError, Job
from apps.engine.quantities.formatting import write_series
from apps.engine.working.recording import recording
from apps.jobs.advice import Advice
from apps.plans.remedies import PlanSearch

NO_PLAN = "A plan is for a fence, a divider or a railing."


@dataclass(kw_only=True)
class PlanResult(LayoutResult):
    """A plan's result. `one_spacing` and the published answer are those of its windiest wall."""

    layout: Plan

    @cached_property
    def advice(self) -> Advice:
        return PlanSearch(self).advice()

    def tried(self, entry: Entry, job: Job, outline: Outline | None = None) -> "PlanResult":
        return plan_job(entry, job, outline or self.layout.outline)

    @property
    def declared(self) -> Mapping[str, Input]:
        return plan_inputs(self.entry.system.kind)

    @cached_property
    def is_impractical(self) -> bool:
        """Any side can make it so: the post that works hardest need not be on the side whose posts are closest."""
        close = (side for side in self.layout.sides if any(bay.width < CLOSEST_PRACTICAL_POSTS for bay in side.bays))
        walls = (job for side in close for job in self.layout.wall_jobs(side))
        spacings = (answer_job(self.entry, "allowable-span", job) for job in walls)
        return super().is_impractical or any(each.status == "fails" or each.is_impractical for each in spacings)

    @property
    def has_heights(self) -> bool:
        """Whether its sides differ in height."""
        return len(set(self.layout.outline.heights)) > 1

    @property
    def built_with_by_height(self) -> list[str]:
        """As `built_with`, for the sides of each height where that differs."""
        system, spec, heights = self.entry.system, self.entry.specs["design"], dict[str, list[str]]()
        for height, job in reversed(self.layout.jobs.items()):
            heights.setdefault(system.built_with(spec, job), []).append(wording.length(height, self.units))
        if len(heights) < 2:
            return list(filter(None, [super().built_with]))
        return [f"{words} on sides {write_series(each)} high" for words, each in heights.items()]

    @property
    def built_with(self) -> str:
        return "; ".join(self.built_with_by_height)

    @property
    def brief(self) -> str:
        outline, inputs = self.layout.outline, super().brief
        if others := sorted(set(outline.heights) - {outline.height}):
            inputs += f"; some sides {write_series([wording.length(each, self.units) for each in others])} high"
        gates = sum(len(side.gates) for side in outline.sides)
        shape = wording.count(len(outline.sides), "side") + (", closed" if outline.closed else "")
        with_gates = f", with {wording.count(gates, 'gate')}" if gates else ""
        return (
            f"{shape}, {wording.length(outline.length, self.units)} in all{with_gates}; {wording.uncapitalized(inputs)}"
        )

    def worked_for(self, job: Job) -> Self:
        return cast(Self, plan_job(self.entry, job, self.layout.outline, self.is_recorded))


def has_plans(entry: Entry) -> bool:
    """Whether a product stands on posts along a line, so that a plan can be made of it."""
    return entry.system.kind.takes_wind


def plan(
    entry: Entry, typed: Mapping[str, object], sides: object, closed: object = False, record: bool = False
) -> PlanResult:
    """Lays out a plan from its inputs and sides as the API takes them, with its steps if `record`.

    Raises InputError, under `sides`, `closed` and names such as `inputs.height`.
    """
    if not has_plans(entry):
        raise InputError({"product": [NO_PLAN]})
    return plan_job(entry, *read_plan(entry.system.kind, typed, sides, closed), record)


def plan_job(entry: Entry, job: Job, outline: Outline, record: bool = False) -> PlanResult:
    """Lays out a plan that has been read already."""
    with recording(record) as steps:
        layout = lay_out_plan(entry.system, entry.specs["design"], job, outline)
    result = PlanResult.beside(answer_job(entry, "allowable-span", layout.wall_job), layout, steps, record)
    result.asked = job
    return result
