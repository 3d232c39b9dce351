"""New boards or a new railing on a frame that is already built, and is not checked."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from apps.catalog.entries import Finding, Source
from apps.common import wording
from apps.decks import products
from apps.decks.results import DeckResult
from apps.engine.decks.brief import RIM, Boards
from apps.engine.decks.railing import takes_the_wind
from apps.engine.decks.results import CheckedMember
from apps.engine.decks.surface import list_boards
from apps.engine.framing.prescriptive import TABLES, Prescriptive
from apps.engine.model.materials import Material, merge_materials
from apps.engine.model.results import Instruction
from apps.engine.quantities.formatting import whole

_FRAME = (
    "Have it inspected before you build on it: the ledger and its flashing, the joists, beams, posts and footings, and "
    "any guard or stair that stays. Replace whatever is rotten, split or rusted."
)


@dataclass
class ExistingDeck(DeckResult):
    boards: Boards | None = None  # None where the old ones stay.

    def conclude(self) -> None:
        """Takes its status from its products, once each is known to be rated."""
        failing = [each for each in self.products if each.answer.status == "fails"]
        self.status = "fails" if failing else "ok"
        self.notes += [*(self.board.answer.notes if self.board else ())]
        self.notes += products.railing_notes(self.railing) if self.railing else []

    @property
    def members(self) -> Sequence[CheckedMember]:
        parts = ("boards", "Boards", self.board), ("railing", "Railing", self.railing)
        found = [CheckedMember(key, title, part.answer.checks) for key, title, part in parts if part]
        return found if self.status != "not_rated" else []

    @property
    def sources(self) -> list[Source]:
        return list(dict.fromkeys(source for entry in self.entries for source in entry.sources))

    @property
    def unchecked(self) -> list[str]:
        snow = ["snow"] if self.board and "snow_load" not in self.job else []
        return ["frame", *snow, *self.unchecked_of_railing] if self.members else []

    @property
    def incomplete(self) -> list[str]:
        entry = self.railing and self.railing.entry
        is_solid = entry and takes_the_wind(entry.system, entry.specs["design"])
        return [
            key
            for key in ("wind", "frame")
            if self.status == "ok" and key in self.unchecked and (is_solid or key == "frame")
        ]

    @property
    def how_it_passes(self) -> str:
        return self.caveat or "What is new passes every check, but the frame under it was not checked."

    @cached_property
    def prescriptive(self) -> Prescriptive:
        return Prescriptive(False, f"The frame was not checked, so it has not been compared with {TABLES}.")

    @cached_property
    def findings(self) -> list[Finding]:
        return [finding for each in self.products for finding in each.findings] if self.members else []

    @cached_property
    def materials(self) -> list[Material]:
        if self.status != "ok":
            return []
        rows = self.railing_parts
        if self.boards:
            width, spacing = self.job["width"], self.job["joist_spacing"]
            joists = [RIM / 2, *(spacing * n for n in range(1, whole(width / spacing, "up"))), width - RIM / 2]
            rows = [*list_boards(self.boards, width, self.job["depth"], joists), *rows]
        return merge_materials(rows, self.units)

    @cached_property
    def installation(self) -> list[Instruction]:
        if self.status != "ok":
            return []
        lines = [Instruction("The frame", _FRAME, "frame")]
        if self.boards:
            spacing = wording.length(self.job["joist_spacing"], self.units, "down")
            text = f"Measure every joist space. None may be over {spacing} on center, so add joists wherever one is."
            lines += [Instruction("Joists", text, "joists"), self.laying(self.boards)]
        return lines + self.railing_lines()
