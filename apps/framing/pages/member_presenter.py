"""A look-up's result as its page puts it."""

from apps.common import wording
from apps.engine.model.results import Answer
from apps.engine.quantities.units import FORCE
from apps.framing.lookups import MemberResult
from apps.jobs.pages.presenter import Basis, CheckRow, Headline, Presenter

# What comes before the figure and after it.
_WORDS = {
    "joist": ("Joist span", "from the ledger to the beam"),
    "beam": ("Beam span", "between the posts' centers"),
    "post": ("Post height", "to the underside of the beam"),
    "ledger": ("Fastener spacing", "staggered in two rows"),
}


class MemberPresenter(Presenter[MemberResult]):
    @property
    def answer(self) -> Answer:
        return self.result.answer

    def _footing(self, answer: Answer) -> dict[str, str]:
        return {figure.key: wording.length(figure.value, self.units, "up") for figure in answer.figures}

    @property
    def headline(self) -> Headline | None:
        answer, key = self.answer, self.result.look_up.key
        if answer.status == "not_rated":
            return None
        if key == "footing":
            sizes = self._footing(answer)
            return Headline(
                "Footing", sizes["diameter"], f"round or {sizes['side']} square, {sizes['thickness']} thick"
            )
        before, after = _WORDS[key]
        if answer.question == "check":
            return Headline(before, wording.length(answer.span, self.units), after)
        return (
            Headline(f"{before} up to", wording.to_build(answer.allowable, self.units), after)
            if answer.allowable
            else None
        )

    @property
    def passes_up_to(self) -> str:
        """The allowable, where a smaller figure was checked."""
        answer = self.answer
        is_checked = answer.question == "check" and answer.status == "ok"
        return wording.to_build(answer.allowable, self.units) if is_checked and answer.allowable else ""

    @property
    def requirements(self) -> list[tuple[str, str]]:
        """The other figures that a builder needs, such as the length of bearing."""
        if self.answer.status != "ok" or not self.result.look_up.unknown:
            return []
        return [
            (
                item.title,
                wording.to_build(item.value, self.units)
                if item.rounding == "down"
                else wording.figure(item, self.units),
            )
            for item in self.answer.figures
            if item.value
        ]

    @property
    def unchecked(self) -> list[str]:
        return wording.unchecked(self.answer.unchecked)

    @property
    def checks(self) -> list[CheckRow]:
        return [CheckRow(check, self.answer) for check in self.answer.checks]

    @property
    def reactions(self) -> list[tuple[str, str, str]]:
        """(support, load case, downward force)."""
        return [
            (each.support, wording.capitalized(each.case), wording.amount(each.vertical, FORCE, self.units, "up"))
            for each in self.answer.reactions
        ]

    @property
    def bases(self) -> list[Basis]:
        """The design answer and the code table's in brief, where they differ."""
        result = self.result
        return [self._in_brief(answer) for answer in (result.design, result.as_published) if result.bases_differ]

    def _in_brief(self, answer: Answer) -> Basis:
        figure = wording.verdict(answer.status).word
        if answer.allowable:
            figure = f"Up to {wording.length(answer.allowable, self.units, 'down')}"
        elif answer.status == "ok":
            figure = "{diameter} round or {side} square".format(**self._footing(answer))
        return Basis(answer.status, figure, answer.governing_title, "")
