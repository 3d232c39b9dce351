"""The items that name one product: a check at one spacing, and the posts of one straight run."""

from collections.abc import Mapping
from functools import partial
from typing import Any, ClassVar, Self

from django.urls import reverse

from apps.calculations import layouts
from apps.calculations.answers import Result, answer_job
from apps.calculations.drawings.footings import footing_sections
from apps.calculations.drawings.layout import layout_drawing
from apps.calculations.report.layout import layout_section
from apps.calculations.report.product import check_section
from apps.calculations.report.sheets import check_sheets, layout_sheets
from apps.catalog.cache import Catalog
from apps.catalog.entries import Entry
from apps.common import wording
from apps.engine import EmbeddedSystem
from apps.engine.model.inputs import Input, InputError, Job
from apps.engine.model.jobs import declared_inputs, read_job
from apps.engine.quantities.units import Units
from apps.jobs.items import Drawings, Item, errors_under_inputs


class ProductItem(Item):
    extra_fields: ClassVar[tuple[str, ...]] = ("product",)
    # Follows the product's name in the item's title.
    subtitle: ClassVar[str] = ""
    # Why a product that `takes` refuses cannot be this sort of item.
    refusal: ClassVar[str] = ""

    def __init__(self, data: Mapping[str, Any], catalog: Catalog, units: Units) -> None:
        super().__init__(data, catalog, units)
        if "product" not in data:
            raise InputError({"product": ["This field is required."]})
        if data["product"] not in catalog.products:
            raise InputError({"product": ["The catalog has no such product."]})
        self.entry = catalog.products[data["product"]]
        if not self.takes(self.entry):
            raise InputError({"question": [self.refusal]})

    @classmethod
    def takes(cls, entry: Entry) -> bool:
        """Whether this question can be asked of a product."""
        return True

    @property
    def title(self) -> str:
        return f"{self.entry.name}: {self.subtitle}" if self.subtitle else self.entry.name

    @property
    def declared(self) -> Mapping[str, Input]:
        return declared_inputs(self.entry.system.kind, self.question)

    @property
    def takes_site_wind(self) -> bool:
        return self.entry.system.kind.takes_wind and self.entry.system.rates_wind

    @property
    def mark_letter(self) -> str:
        return "F" if isinstance(self.entry.system, EmbeddedSystem) else ""

    @staticmethod
    def figures(result: Result, /) -> dict[str, str]:
        answer, units, found = result.answer, result.units, {}
        if answer.posts:
            found["Posts"] = f"{len(answer.posts):,}"
            found["Widest bay"] = wording.length(answer.widest_bay or 0.0, units)
        elif answer.ratio:
            found["Largest ratio"] = wording.ratio(answer.ratio)
        if "post_size" in answer.job:
            found["Line posts"] = wording.input_value(result.declared["post_size"], answer.job)
        if answer.footings and answer.footings.types:
            found["Deepest footing"] = wording.depth(answer.footings.types[0].depth, units)
        if answer.posts and answer.footings and answer.footings.bags:
            found["Bags of concrete"] = f"{answer.footings.bags:,}"
        return found

    def under_code(self, adopted: str) -> Self:
        """A product that was given no edition is held to the strictest already."""
        return super().under_code(adopted) if "code_edition" in self.inputs else self

    def read_job(self) -> Job:
        with errors_under_inputs():
            return read_job(self.entry.system.kind, self.question, self.typed)


class CheckItem(ProductItem):
    question = "check"
    section = staticmethod(check_section)
    sheets = staticmethod(check_sheets)

    @property
    def page_url(self) -> str:
        return self.address(reverse("product", args=[self.entry.slug]), question="check")

    def work(self, *, record: bool = False) -> Result:
        return answer_job(self.entry, "check", self.read_job(), record)


class LayoutItem(ProductItem):
    question = "layout"
    section = staticmethod(layout_section)
    sheets = staticmethod(layout_sheets)
    subtitle = "post layout"
    refusal = "A layout is for a run of fence, divider or railing."

    @classmethod
    def takes(cls, entry: Entry) -> bool:
        return entry.system.kind.takes_wind

    @staticmethod
    def drawings(result: layouts.LayoutResult, /) -> Drawings:
        return {"Layout": partial(layout_drawing, result), **footing_drawings(result)}

    @property
    def page_url(self) -> str:
        return self.address(reverse("layout", args=[self.entry.slug]))

    def work(self, *, record: bool = False) -> layouts.LayoutResult:
        with errors_under_inputs():
            return layouts.plan(self.entry, self.typed, record)


def footing_drawings(result: Result) -> Drawings:
    footings = result.answer.footings
    return {"Footings": partial(footing_sections, result)} if footings and footings.types else {}


ITEM_TYPES = (CheckItem, LayoutItem)
