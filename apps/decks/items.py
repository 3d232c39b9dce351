"""An item that is a whole deck, designed from its outline."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from django.urls import reverse

from apps.catalogue.entries import Entry, Finding
from apps.common import wording
from apps.decks import descriptions
from apps.decks.results import DeckResult, deck_inputs, design_job, read_deck
from apps.engine.decks.results import CheckedMember
from apps.engine.framing.lumber import FINGERPRINT
from apps.engine.model.inputs import Input, Job
from apps.engine.model.results import Note, Status
from apps.engine.model.system import Material
from apps.jobs.items import Item, Outcome, errors_under_inputs, would_work_with

_IN_BRIEF = ("species", "board", "railing")
_LOADS_IN_BRIEF = ("live_load", "snow_load", "wind_speed", "wind_load")


@dataclass(frozen=True)
class DeckOutcome(Outcome):
    result: DeckResult

    @property
    def status(self) -> Status:
        return self.result.status

    @property
    def job(self) -> Job:
        return self.result.job

    @property
    def unchecked(self) -> Sequence[str]:
        return self.result.unchecked

    @property
    def entries(self) -> Sequence[Entry]:
        return self.result.entries

    @property
    def notes(self) -> Sequence[Note]:
        return self.result.notes

    @property
    def findings(self) -> Sequence[Finding]:
        return self.result.findings

    @property
    def materials(self) -> Sequence[Material]:
        return self.result.materials

    @property
    def governing(self) -> CheckedMember | None:
        """The member that fails worst, or else the one that works hardest. None if the deck is not rated."""
        members = self.result.deck.members if self.result.deck else ()
        return max(members, key=lambda member: (not member.ok, member.ratio or 0.0), default=None)

    @property
    def brief(self) -> str:
        job, declared = self.job, self.result.declared
        chosen = (wording.input_value(declared[name], job) for name in _IN_BRIEF if name in job)
        loads = (
            f"{declared[name].label.lower()} {wording.input_value(declared[name], job)}"
            for name in _LOADS_IN_BRIEF
            if name in job
        )
        exposure = [f"exposure {job['exposure']}"] if "exposure" in job else []
        return "; ".join([descriptions.outline_in_words(job), *chosen, *loads, *exposure])

    @property
    def headline(self) -> str:
        deck, member, remedy = self.result.deck, self.governing, would_work_with(self.result.remedies)
        if not (deck and member):
            return " ".join(note.text for note in self.notes if note.kind == "not_rated") + remedy
        if self.status == "fails":
            failing = (f"{each.title} ({each.governing.title.lower()})" for each in deck.members if not each.ok)
            return f"Over the limit: {'; '.join(failing)}.{remedy}"
        passes = "Every check passes."
        if self.verdict == wording.GUARD_LOADS_ONLY:
            passes = "The frame passes. The railing and its posts are checked for guard loads, but not for wind."
        frame = descriptions.frame_in_brief(deck, self.job["units"])
        return f"Joists are {frame}. {passes} Governing: {member.title}, at a ratio of {wording.ratio(member.ratio)}."


class DeckItem(Item):
    question = "deck"
    other_data = {"The lumber data": FINGERPRINT}

    @property
    def title(self) -> str:
        return "Deck"

    @property
    def declared(self) -> Mapping[str, Input]:
        return deck_inputs(self.catalogue)

    @property
    def page_url(self) -> str:
        return self.address(reverse("deck"))

    @property
    def takes_site_wind(self) -> bool:
        return "railing" in self.inputs

    def read_job(self) -> Job:
        with errors_under_inputs():
            return read_deck(self.typed, self.catalogue)

    def work(self, *, record: bool = False) -> DeckOutcome:
        return DeckOutcome(design_job(self.read_job(), self.catalogue, record))


ITEM_TYPES = (DeckItem,)
