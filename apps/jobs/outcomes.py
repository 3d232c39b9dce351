"""What any question comes to. A verdict is decided here, and the pages, tables, API and reports all show that one."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Self

from apps.catalog.entries import Entry, Finding
from apps.common import wording
from apps.engine.model.inputs import Input, Job
from apps.engine.model.loads import Wind
from apps.engine.model.materials import Material
from apps.engine.model.results import Answer, Note, Status
from apps.engine.quantities.units import Units
from apps.engine.working.recording import Step
from apps.jobs.advice import Advice


class Outcome(ABC):
    """A job, worked out."""

    status: Status
    job: Job  # The inputs as they were read, with the defaults that applied.

    # Each is a field of some results, and a dataclass would take a real property here for that field's default.
    if TYPE_CHECKING:

        @property
        def declared(self) -> Mapping[str, Input]: ...
        @property
        def notes(self) -> Sequence[Note]: ...
        @property
        def findings(self) -> Sequence[Finding]: ...
        @property
        def steps(self) -> Sequence[Step]: ...

    @property
    @abstractmethod
    def unchecked(self) -> Sequence[str]:
        """What the status leaves out, such as "wind"."""

    @property
    @abstractmethod
    def failures(self) -> list[str]:
        """What is over its limit."""

    @property
    @abstractmethod
    def governed_by(self) -> tuple[str, float | None]:
        """The title of what works hardest, and the largest ratio."""

    @cached_property
    def advice(self) -> Advice:
        """What would make it work. It is searched for only when it is asked for."""
        return Advice()

    @property
    def remedies(self) -> list[str]:
        """The advice's remedies in words. Each completes "It would work with ...", and is enough by itself."""
        return [remedy.text for remedy in self.advice.remedies]

    @property
    def entries(self) -> Sequence[Entry]:
        """The catalog's products that it rests on."""
        return ()

    @property
    def materials(self) -> Sequence[Material]:
        """What to buy. It is empty for what has no extent, or does not pass."""
        return ()

    @property
    def winds(self) -> list[Wind]:
        """Every wind that it was checked for, as the pressures on a wall."""
        return []

    @property
    def units(self) -> Units:
        units: Units = self.job["units"]
        return units

    @property
    def shown(self) -> Self:
        """The outcome whose verdict and figures stand for this one. It is another where only part of a job is rated."""
        return self

    @property
    def is_impractical(self) -> bool:
        return False

    @property
    def left_out(self) -> dict[str, str]:
        """A sentence for each of `unchecked`."""
        return dict(zip(self.unchecked, wording.unchecked(self.unchecked), strict=True))

    @property
    def incomplete(self) -> list[str]:
        """Those of `unchecked` that keep a pass from being called "Works"."""
        return [key for key in wording.INCOMPLETE if key in self.unchecked] if self.status == "ok" else []

    @cached_property
    def verdicts(self) -> list[wording.Verdict]:
        """Each verdict that is true of it, the gravest first. Only a pass that is not whole has more than one."""
        shown = self.shown
        found = [wording.IMPRACTICAL] if shown.is_impractical else []
        return found + [wording.INCOMPLETE[key] for key in shown.incomplete] or [wording.verdict(shown.status)]

    @property
    def verdict(self) -> wording.Verdict:
        return self.verdicts[0]

    @property
    def brief(self) -> str:
        """Its sizes and loads on one line, with no period."""
        return wording.job_in_brief(self.job, self.declared)

    @property
    def headline(self) -> str:
        """Why it has its verdict, and what would make it work, in whole sentences."""
        return " ".join([self.reason, *self.advice.sentences])

    @property
    def reason(self) -> str:
        """Why it has its verdict."""
        shown = self.shown
        if shown.status == "not_rated":
            return " ".join(note.text for note in shown.notes if note.kind == "not_rated")
        if shown.status == "fails":
            return f"Over the limit: {'; '.join(shown.failures)}."
        title, ratio = shown.governed_by
        at = "" if ratio is None else f", at a ratio of {wording.ratio(ratio)}"
        return f"{shown.how_it_passes} Governing: {title}{at}."

    @property
    def how_it_passes(self) -> str:
        if self.verdict is wording.GUARD_LOADS_ONLY:
            return "It carries the guard loads. Wind was not checked, and may govern."
        return f"It {self.verdict.caveat}." if self.verdict.caveat else "Every check passes."

    @property
    def caution_notes(self) -> list[Note]:
        """All that a customer should hear: its cautions, and then each open point in a sentence."""
        shown = self.shown
        found = [note for kind in ("caution", "open_point") for note in shown.notes if note.kind == kind]
        return found + [Note(f.code, f"{f.title}.", "open_point") for f in shown.findings if f.kind == "open_point"]

    @property
    def cautions(self) -> list[str]:
        """The same in sentences, for where there is no room for its other notes, with all that it leaves out."""
        notes = {note.code: note.text for note in self.shown.notes}
        said = [notes.get("guard_base_height", ""), *(note.text for note in self.caution_notes)]
        # A caution has said why each of these holds the verdict back.
        is_said = {"guard": "guard_needed" in notes, "footing": True, "wind": "no_wind" in notes}
        said += [text for key, text in self.left_out.items() if not (key in self.shown.incomplete and is_said.get(key))]
        return list(dict.fromkeys(filter(None, said)))

    @property
    def result(self) -> Self:
        """A released name."""
        return self


class AnswerOutcome(Outcome):
    """An outcome that is one answer of the engine's, about a product or a member."""

    answer: Answer  # On the basis that was asked for.
    as_published: Answer

    def __post_init__(self) -> None:
        self.status, self.job = self.answer.status, self.answer.job

    @property
    def unchecked(self) -> list[str]:
        return self.shown.answer.unchecked

    @property
    def winds(self) -> list[Wind]:
        answer = self.answer
        return [answer.load, *(placed.wind for placed in (*answer.posts, *answer.bays))] if answer.load else []

    @property
    def failures(self) -> list[str]:
        return [check.title for check in self.answer.checks if not check.ok]

    @property
    def governed_by(self) -> tuple[str, float | None]:
        return self.answer.governing_title, self.answer.ratio
