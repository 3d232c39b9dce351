"""The changes to try on a plan: those of its product, and those of its sides' heights and gates."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, cast

from apps.calculations.remedies import ProductSearch, covered_height
from apps.common import wording
from apps.engine.layout.outline import Side
from apps.engine.layout.plan_inputs import GATE_WIDTH, SIDE_HEIGHT, gate_problems
from apps.engine.layout.plans import gate_words, widest_gate
from apps.engine.model.inputs import InputError
from apps.engine.quantities.formatting import write_series
from apps.jobs.advice import Change
from apps.jobs.remedy_search import Ladder

if TYPE_CHECKING:
    from apps.calculations.answers import Result
    from apps.plans.results import PlanResult


class PlanSearch(ProductSearch):
    """A change to a side is named by its place in the plan's data: `sides.0.height` or `sides.0.gates.1.width`."""

    outcome: "PlanResult"

    def work(self, change: Change) -> "PlanResult":
        outline = self.outcome.layout.outline
        sides = tuple(self._side(f"sides.{index}", side, change.inputs) for index, side in enumerate(outline.sides))
        shared = {name: text for name, text in change.inputs.items() if not name.startswith("sides.")}
        return self.outcome.tried(*self.job_with(replace(change, inputs=shared)), replace(outline, sides=sides))

    def _side(self, name: str, side: Side, inputs: Mapping[str, str]) -> Side:
        units = self.outcome.units
        gates = tuple(
            replace(gate, width=GATE_WIDTH.read(text, units))
            if (text := inputs.get(f"{name}.gates.{gate.place}.width"))
            else gate
            for gate in side.gates
        )
        height = SIDE_HEIGHT.read(text, units) if (text := inputs.get(f"{name}.height")) else side.height
        side = replace(side, gates=gates, height=height)
        if problems := list(gate_problems(side, units)):
            raise InputError({"sides": problems})
        return side

    def direct(self, outcome: "Result") -> Iterator[Ladder]:
        yield from super().direct(outcome)
        yield self._narrower_gates(cast("PlanResult", outcome.shown))

    def _narrower_gates(self, outcome: "PlanResult") -> Iterator[Change]:
        plan, units = outcome.layout, outcome.units
        if outcome.status != "fails" or not (most := widest_gate(outcome.entry.system, outcome.spec, plan)):
            return
        text = wording.length(most, units, "down")
        widths = {
            f"sides.{index}.gates.{gate.place}.width": text
            for index, side in enumerate(plan.outline.sides)
            for gate in side.gates
            if gate.width > most
        }
        yield Change(gate_words(most, units), widths)

    @property
    def height(self) -> float:
        return max(self.outcome.layout.outline.heights)

    def within_its_sources(self, outcome: "Result") -> Iterator[Change]:
        """Each height that its sources do not cover is changed by itself, so that the other sides keep theirs."""
        yield from (each for each in super().within_its_sources(outcome) if not _is_of_height(each))
        heights = self.outcome.layout.outline.heights
        for old in sorted(set(heights)) if outcome.status == "not_rated" else ():
            if (new := covered_height(outcome, old)) and new >= self.least_height:
                yield self._on_sides(new, [index for index, height in enumerate(heights) if height == old])

    def at_height(self, height: float) -> Change:
        heights = self.outcome.layout.outline.heights
        return self._on_sides(height, [index for index, each in enumerate(heights) if each > height])

    def _on_sides(self, height: float, indexes: list[int]) -> Change:
        outline, text = self.outcome.layout.outline, wording.length(height, self.outcome.units)
        inputs = {f"sides.{index}.height" if outline.sides[index].height else "height": text for index in indexes}
        numbers = write_series([str(index + 1) for index in indexes])
        where = "" if len(indexes) == len(outline.sides) else f" on side{'s' if len(indexes) > 1 else ''} {numbers}"
        was = max((outline.heights[index] for index in indexes), default=height)
        return Change(f"a height of {text}{where}{self.if_allowed(height, was)}", inputs)


def _is_of_height(change: Change) -> bool:
    return all(name.endswith("height") for name in change.inputs)
