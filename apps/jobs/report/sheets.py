"""The drawing sheets of a permit set: their paper, and what every item's sheets hold."""

from collections.abc import Iterable
from dataclasses import dataclass

from apps.common import wording
from apps.common.drawing.scales import Room
from apps.jobs.report import Json, blocks

# In points, as permit/frame.typ has them: the border and the title block, and the gap between columns.
_BESIDE, _ABOVE_AND_BELOW, GAP = 52, 100, 12


@dataclass(frozen=True)
class Paper:
    """A sheet on its side. Lengths are in points."""

    name: str
    size: tuple[float, float]
    points: float  # What one unit of a drawing's canvas is printed at.
    text_sizes: tuple[float, ...]  # A sheet takes the first that fits it.

    @property
    def width(self) -> float:
        """Inside the border."""
        return self.size[0] - _BESIDE

    @property
    def height(self) -> float:
        """Inside the border, and above the title block."""
        return self.size[1] - _ABOVE_AND_BELOW

    def room(self, width: float, height: float) -> Room:
        return Room(width / self.points, height / self.points, self.points)


PAPERS = {
    "letter": Paper("8.5 × 11 in", (792, 612), 0.6, (8, 7.5, 7, 6.5)),
    "a4": Paper("A4", (841.89, 595.28), 0.6, (8, 7.5, 7, 6.5)),
    "tabloid": Paper("11 × 17 in", (1224, 792), 0.78, (10, 9, 8.5)),
}


def sheet(title: str, *flow: Json | None, lead: Iterable[Json] = (), lead_width: float = 0, columns: int = 1) -> Json:
    """`lead` stands at the left, and the other blocks run down the columns beside it and on to more sheets."""
    shown = [block for block in flow if block]
    return {"title": title, "lead": list(lead), "lead_width": lead_width, "blocks": shown, "columns": columns}


def construction_notes(content: Json) -> list[Json | None]:
    """All that an item's checks assume of whoever builds it, from its section's content."""
    scheduled = " ".join(words for _, words in content["schedule"])
    unsaid = [(text, source) for text, source in content["installation"] if text.rpartition(": ")[2] not in scheduled]
    # What staff entered as a product's parts, such as a post's insert, may be named nowhere else.
    parts = [["Parts", f"Use each of these: {'; '.join(content['makers_parts'])}."]] if content["makers_parts"] else []
    rows = [*content["schedule"], *parts, *(["", _cited(text, source)] for text, source in unsaid)]
    return blocks.headed("Construction notes", blocks.notes([[name, wording.unbroken(words)] for name, words in rows]))


def _cited(text: str, source: str) -> str:
    """With its source's number alone, since a set has no page of that source to turn to."""
    return f"{text.removesuffix('.')} {source.partition(' ')[0]}."


def conditions_of_use(content: Json) -> list[Json | None]:
    """In one paragraph, which is all that a sheet has room for."""
    said = [_cited(text, source) for text, source in content["conditions"]]
    said += [note["text"] for note in content["notes"] if note["kind"] == "note"]
    return blocks.headed("Conditions of use", blocks.notes([["", " ".join(said)]] if said else []))
