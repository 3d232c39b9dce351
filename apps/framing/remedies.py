"""The changes to try on a member that fails or is not rated."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from apps.common import wording
from apps.engine.framing.joists import WIDEST_SPACING
from apps.engine.framing.ledgers import LONGEST_JOIST
from apps.engine.quantities.formatting import whole, write_quantity
from apps.jobs.advice import Change
from apps.jobs.remedy_search import Ladder, RemedySearch, changed, typed

if TYPE_CHECKING:
    from apps.framing.lookups import MemberResult

# What is left of a member's load where more beams or more posts share it.
_SHARES = (3 / 4, 1 / 2, 1 / 4)


class MemberSearch(RemedySearch["MemberResult"]):
    most_trials = 30

    def work(self, change: Change) -> "MemberResult":
        outcome = self.outcome
        job = changed(outcome.job, change.inputs, outcome.declared)
        answer, within = outcome.look_up.answer(job)
        return replace(outcome, answer=answer, prescriptive=within)

    def direct(self, outcome: "MemberResult") -> Iterator[Ladder]:
        units, codes = outcome.units, {note.code for note in outcome.notes}
        if "spacing_not_covered" in codes:
            text = wording.length(WIDEST_SPACING, units)
            yield [Change(f"joists at {text} on center", {"spacing": text})]
        if "ledger_span_not_covered" in codes:
            yield [self._joist_span(LONGEST_JOIST)]
        for name, words, limit in outcome.look_up.shorter(outcome.answer):
            yield [Change(words, {name: wording.length(limit, units, "down")})]

    def indirect(self) -> Iterator[Ladder]:
        outcome, job = self.outcome, self.outcome.job
        for ladder in outcome.look_up.stronger_members(job):
            yield [Change(words, typed(values, outcome.declared, job)) for words, values in ladder]
        if self.found:
            return
        if "joist_span" in job:
            yield [self._joist_span(whole(job["joist_span"] * share / 12, "down") * 12) for share in _SHARES]
        if dimension := "area" in job and outcome.declared["area"].dimension:
            areas = [write_quantity(job["area"] * share, dimension, job["units"], "down", 2) for share in _SHARES]
            yield [Change(f"more posts, so that each carries {area}", {"area": area}) for area in areas]
        if job.get("cantilever"):
            yield [Change("no cantilever", {"cantilever": "0 in"})]

    def _joist_span(self, span: float) -> Change:
        text = wording.length(span, self.outcome.units, "down")
        return Change(f"another beam, so that the joists span {text}", {"joist_span": text})
