"""A product's plan, with the findings that bear on it and what would mend one that fails."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from apps.calculations.answers import answer_job
from apps.calculations.layouts import LayoutResult
from apps.catalogue.entries import Entry
from apps.engine.layout.outline import Outline
from apps.engine.layout.plan_inputs import read_plan
from apps.engine.layout.plans import Plan, lay_out_plan, plan_remedies
from apps.engine.model.inputs import InputError, Job
from apps.engine.solving.questions import has_wind
from apps.engine.wind.inputs import PRESSURE_NAMES, SITE_NAMES
from apps.engine.working.recording import recording

_WIND = SITE_NAMES | PRESSURE_NAMES | {"wind_speed"}
NO_PLAN = "A plan is for a fence, a divider or a railing."


@dataclass(kw_only=True)
class PlanResult(LayoutResult):
    """A plan's result. `one_spacing` and the published answer are those of the wall that governs."""

    layout: Plan

    @cached_property
    def remedies(self) -> list[str]:
        """Each completes "It would work with ...", and is enough by itself."""
        return plan_remedies(self.entry.system, self.entry.specs["design"], self.layout)

    @cached_property
    def guard_loads_only(self) -> "PlanResult | None":
        """For a railing that was given wind although its source rates none: its plan under guard loads alone."""
        job = self.answer.job
        if self.entry.system.rates_wind or not has_wind(job):
            return None
        calm = {name: value for name, value in job.items() if name not in _WIND or name == "length"}
        return plan_job(self.entry, calm, self.layout.outline, record=bool(self.steps))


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
    return PlanResult.beside(answer_job(entry, "allowable-span", layout.wall_job), layout, steps)
