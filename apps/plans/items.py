"""An item that sets out the posts of several sides, with their corners and gates."""

from collections.abc import Mapping
from dataclasses import dataclass

from django.urls import reverse

from apps.calculations.items.layout import LayoutOutcome
from apps.calculations.items.product import ProductItem
from apps.catalogue.entries import Entry
from apps.common import wording
from apps.engine.layout.outline import Outline
from apps.engine.layout.plan_inputs import plan_inputs, read_plan
from apps.engine.model.inputs import Input, Job
from apps.jobs.items import ItemData
from apps.plans import address
from apps.plans.results import NO_PLAN, PlanResult, has_plans, plan_job


@dataclass(frozen=True)
class PlanOutcome(LayoutOutcome):
    result: PlanResult

    @property
    def brief(self) -> str:
        outline = self.result.layout.outline
        sides, gates = len(outline.sides), sum(len(side.gates) for side in outline.sides)
        shape = f"{sides} side{'s' * (sides > 1)}{', closed' * outline.closed}"
        length = f"{wording.length(outline.length, self.job['units'])} in all"
        with_gates = f", with {gates} gate{'s' * (gates > 1)}" if gates else ""
        inputs = super().brief
        return f"{shape}, {length}{with_gates}; {inputs[:1].lower()}{inputs[1:]}"


class PlanItem(ProductItem):
    question = "plan"
    extra_fields = ("product", "sides", "closed")
    subtitle = "plan"
    refusal = NO_PLAN

    @classmethod
    def takes(cls, entry: Entry) -> bool:
        return has_plans(entry)

    def from_query(self, parameters: Mapping[str, str]) -> ItemData:
        return address.from_query(parameters, self.units)

    @property
    def declared(self) -> Mapping[str, Input]:
        return plan_inputs(self.entry.system.kind)

    @property
    def page_url(self) -> str:
        sides = address.to_query(self.data["sides"], self.data.get("closed", False))
        return self.address(reverse("plan"), product=self.entry.slug, **sides)

    def read_job(self) -> Job:
        return self._read_plan()[0]

    def read(self) -> ItemData:
        data = super().read()
        return data | {"sides": address.with_units(data["sides"], self.units), "closed": data.get("closed", False)}

    def work(self, *, record: bool = False) -> PlanOutcome:
        return PlanOutcome(plan_job(self.entry, *self._read_plan(), record), self.declared)

    def _read_plan(self) -> tuple[Job, Outline]:
        return read_plan(self.entry.system.kind, self.typed, self.data.get("sides"), self.data.get("closed", False))


ITEM_TYPES = (PlanItem,)
