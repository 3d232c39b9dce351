"""What the items that name one product have in common."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

from apps.calculations.answers import Result
from apps.catalogue.cache import Catalogue
from apps.catalogue.entries import Entry, Finding
from apps.common import wording
from apps.engine.model.inputs import Input, InputError, Job
from apps.engine.model.jobs import declared_inputs, read_job
from apps.engine.model.results import Note, Status
from apps.engine.quantities.units import Units
from apps.jobs.items import Item, Outcome, errors_under_inputs, would_work_with


@dataclass(frozen=True)
class ProductOutcome(Outcome):
    result: Result
    declared: Mapping[str, Input]

    @property
    def status(self) -> Status:
        return self.result.answer.status

    @property
    def job(self) -> Job:
        return self.result.answer.job

    @property
    def unchecked(self) -> Sequence[str]:
        return self.result.answer.unchecked

    @property
    def entries(self) -> Sequence[Entry]:
        return (self.result.entry,)

    @property
    def notes(self) -> Sequence[Note]:
        return self.result.notes

    @property
    def findings(self) -> Sequence[Finding]:
        return self.result.findings

    @property
    def brief(self) -> str:
        is_clear = self.result.entry.system.span_measured == "clear"
        return wording.job_in_brief(self.job, self.declared, clear_span=is_clear)

    @property
    def headline(self) -> str:
        answer = self.result.answer
        remedy = would_work_with(self.result.remedies if answer.status != "ok" else [])
        if answer.status == "not_rated":
            return " ".join(note.text for note in answer.notes if note.kind == "not_rated") + remedy
        if answer.status == "fails":
            return f"Over the limit: {'; '.join(check.title for check in answer.checks if not check.ok)}.{remedy}"
        passes = "Every check passes."
        if self.verdict == wording.GUARD_LOADS_ONLY:
            passes = "It carries the guard loads. Wind was not checked, and may govern."
        at = "" if answer.ratio is None else f", at a ratio of {wording.ratio(answer.ratio)}"
        return f"{passes} Governing: {answer.governing_title}{at}."


class ProductItem(Item):
    extra_fields: ClassVar[tuple[str, ...]] = ("product",)
    # Follows the product's name in the item's title.
    subtitle: ClassVar[str] = ""
    # Why a product that `takes` refuses cannot be this sort of item.
    refusal: ClassVar[str] = ""

    def __init__(self, data: Mapping[str, Any], catalogue: Catalogue, units: Units) -> None:
        super().__init__(data, catalogue, units)
        if "product" not in data:
            raise InputError({"product": ["This field is required."]})
        if data["product"] not in catalogue.products:
            raise InputError({"product": ["The catalog has no such product."]})
        self.entry = catalogue.products[data["product"]]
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

    def read_job(self) -> Job:
        with errors_under_inputs():
            return read_job(self.entry.system.kind, self.question, self.typed)
