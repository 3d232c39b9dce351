"""An item that sets out the posts of several sides, with their corners and gates."""

from collections.abc import Mapping
from functools import partial

from django.urls import reverse

from apps.calculations.items import ProductItem, footing_drawings
from apps.catalog.entries import Entry
from apps.engine.layout.outline import Outline
from apps.engine.layout.plan_inputs import plan_inputs, read_plan
from apps.engine.model.inputs import Input, Job
from apps.jobs.items import Drawings, ItemData
from apps.plans import address
from apps.plans.drawing import plan_drawing
from apps.plans.report import plan_section, plan_sheets
from apps.plans.results import NO_PLAN, PlanResult, has_plans, plan_job


class PlanItem(ProductItem):
    question = "plan"
    section = staticmethod(plan_section)
    sheets = staticmethod(plan_sheets)
    extra_fields = ("product", "sides", "closed")
    subtitle = "plan"
    refusal = NO_PLAN

    @classmethod
    def takes(cls, entry: Entry) -> bool:
        return has_plans(entry)

    def from_query(self, parameters: Mapping[str, str]) -> ItemData:
        return address.from_query(parameters, self.units)

    def to_query(self) -> dict[str, str]:
        return address.to_query(self.data["sides"], self.data.get("closed", False)) | super().to_query()

    @staticmethod
    def drawings(result: PlanResult, /) -> Drawings:
        found: Drawings = {"Plan": partial(plan_drawing, result)} | footing_drawings(result)
        return found | ({"Wind": partial(plan_drawing, result, with_wind=True)} if result.answer.site else {})

    @property
    def declared(self) -> Mapping[str, Input]:
        return plan_inputs(self.entry.system.kind)

    @property
    def page_url(self) -> str:
        return self.address(reverse("plan"), product=self.entry.slug)

    def read_job(self) -> Job:
        return self._read_plan()[0]

    def read(self) -> ItemData:
        data = super().read()
        return data | {"sides": address.with_units(data["sides"], self.units), "closed": data.get("closed", False)}

    def work(self, *, record: bool = False) -> PlanResult:
        return plan_job(self.entry, *self._read_plan(), record)

    def _read_plan(self) -> tuple[Job, Outline]:
        return read_plan(self.entry.system.kind, self.typed, self.data.get("sides"), self.data.get("closed", False))


ITEM_TYPES = (PlanItem,)
