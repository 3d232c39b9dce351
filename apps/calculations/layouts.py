"""A product's post layout, with the findings that bear on it and the published spacing beside it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Self, cast

from apps.calculations.answers import Result, answer_job
from apps.catalog.entries import Entry
from apps.common import wording
from apps.engine.layout.runs import Layout, lay_out
from apps.engine.model.inputs import InputError, Job
from apps.engine.model.jobs import read_job
from apps.engine.model.materials import Material
from apps.engine.working.recording import Step, recording
from apps.jobs.advice import Advice


@dataclass(kw_only=True)
class LayoutResult(Result):
    """A result that always has its layout, and the one spacing that would hold all along it."""

    layout: Layout
    one_spacing: Result

    @classmethod
    def beside(cls, spacing: Result, layout: Layout, steps: Sequence[Step], record: bool = False) -> Self:
        """A layout's result. The allowable span for its wall lends it the findings and the published answer."""
        answer = layout.answer
        answer.notes += [note for note in spacing.entry.cautions if note not in answer.notes]
        is_rated = answer.status != "not_rated"
        notes = answer.notes + [note for note in spacing.notes if note.kind == "difference" and is_rated]
        found = (spacing.entry, answer, spacing.as_published, notes, spacing.findings if is_rated else [], None, steps)
        return cls(*found, layout=layout, one_spacing=spacing, is_recorded=record, asked=spacing.asked)

    @property
    def materials(self) -> list[Material]:
        return self.layout.materials

    @property
    def how_it_passes(self) -> str:
        widths = [bay.width for bay in self.layout.bays]
        if not widths:
            return super().how_it_passes
        narrowest, widest = wording.length(min(widths), self.units), wording.length(max(widths), self.units)
        spacing = widest if narrowest == widest else f"{narrowest} to {widest}"
        return f"{len(self.layout.posts):,} posts, {spacing} on center. {super().how_it_passes}"

    @cached_property
    def advice(self) -> Advice:
        """A product that has no layout says to ask for a plan, which is all the advice that it needs."""
        return super().advice if self.entry.system.has_layout else Advice()

    def tried(self, entry: Entry, job: Job) -> Result:
        """Another product that has no layout is asked for its one spacing."""
        spacing = answer_job(entry, "allowable-span", job, brief=entry.system.has_layout)
        # Setting out is the slow part, and cannot mend either of these.
        is_hopeless = spacing.shown.status == "fails" or spacing.is_impractical
        return spacing if is_hopeless or not entry.system.has_layout else laid_out(spacing)

    def worked_for(self, job: Job) -> Self:
        return cast(Self, laid_out(answer_job(self.entry, "allowable-span", job), self.is_recorded))


def has_layouts(entry: Entry) -> bool:
    """Whether a straight run of this product can be laid out by its wind zones."""
    return entry.system.has_layout


def plan(entry: Entry, typed: Mapping[str, object], record: bool = False) -> LayoutResult:
    """Lays out one straight run from typed inputs, with its steps if `record`. Raises InputError."""
    if not entry.system.kind.takes_wind:
        raise InputError({"product": ["A layout is for a run of fence, divider or railing. Ask allowable-span/."]})
    return laid_out(answer_job(entry, "allowable-span", read_job(entry.system.kind, "layout", typed)), record)


def laid_out(spacing: Result, record: bool = False) -> LayoutResult:
    """Lays out the run of an allowable span that has been worked already. Its job must have a length."""
    entry = spacing.entry
    with recording(record) as steps:
        layout = lay_out(entry.system, entry.specs["design"], spacing.design.job)
    return LayoutResult.beside(spacing, layout, steps, record)
