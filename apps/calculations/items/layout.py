"""An item that sets out the posts of one straight run."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.urls import reverse

from apps.calculations import layouts
from apps.calculations.items.product import ProductItem, ProductOutcome
from apps.catalogue.entries import Entry
from apps.common import wording
from apps.engine.model.system import Material
from apps.jobs.items import errors_under_inputs


@dataclass(frozen=True)
class LayoutOutcome(ProductOutcome):
    result: layouts.LayoutResult

    @property
    def headline(self) -> str:
        layout, units = self.result.layout, self.job["units"]
        if not layout.bays:
            return super().headline
        narrowest, widest = (wording.length(pick(bay.width for bay in layout.bays), units) for pick in (min, max))
        spacing = widest if narrowest == widest else f"{narrowest} to {widest}"
        return f"{len(layout.posts):,} posts, {spacing} on center. {super().headline}"

    @property
    def materials(self) -> Sequence[Material]:
        return self.result.layout.materials


class LayoutItem(ProductItem):
    question = "layout"
    subtitle = "post layout"
    refusal = "A layout is for a run of fence, divider or glass rail."

    @classmethod
    def takes(cls, entry: Entry) -> bool:
        return entry.system.kind.takes_wind

    @property
    def page_url(self) -> str:
        return self.address(reverse("layout", args=[self.entry.slug]))

    def work(self, *, record: bool = False) -> LayoutOutcome:
        with errors_under_inputs():
            return LayoutOutcome(layouts.plan(self.entry, self.typed, record), self.declared)
