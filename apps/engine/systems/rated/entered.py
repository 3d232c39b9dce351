"""What staff enter beside a table: the report's name, the maker's parts and the lines of the schedule."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from apps.engine.model.materials import Material, Part, Role
from apps.engine.model.results import Instruction
from apps.engine.model.specs import Spec
from apps.engine.quantities.formatting import whole
from apps.engine.quantities.units import FOOT, Number

# A section is counted for each bay and listed with the bay's width. A joist is one board's crossing of one.
Per = Literal["post", "bay", "section", "foot", "joist"]


def key_of(name: str) -> str:
    """A name as it goes in an address or a part's code: "5x5, with insert" is 5x5-with-insert."""
    return "-".join(re.findall(r"[^\W_]+", name.casefold()))


@dataclass(frozen=True, eq=False)
class MakersPart:
    name: str
    count: Number
    per: Per
    post: str = ""  # It goes only with this post of the table.

    def row(self, times: float, length: float | None = None) -> Material:
        """The row for so many of what it is counted by."""
        role = {"post": Role.HARDWARE, "joist": Role.FASTENER}.get(self.per, Role.INFILL)
        item = f"{self.name}, measured between the posts' faces" if length else self.name
        row = Part(f"maker-{key_of(self.name)}", role).row(item, whole(self.count * times, "up"), length)
        return row.described(name=self.name, size=self.post)


@dataclass(frozen=True, eq=False)
class MakersLine:
    item: str
    text: str
    post: str = ""  # It goes only with this post of the table.


@dataclass(frozen=True, eq=False, kw_only=True)
class Entered(Spec):
    clause: str = ""  # What its checks cite, such as the report's number.
    parts: tuple[MakersPart, ...] = ()
    installation: tuple[MakersLine, ...] = ()

    def parts_per(self, *per: Per, post: str = "") -> list[MakersPart]:
        return [part for part in self.parts if part.per in per and part.post in ("", post)]

    def bay_rows(self, post: str, clear_widths: Sequence[float]) -> Iterator[Material]:
        """The maker's parts for these bays."""
        for part in self.parts_per("section", "bay", "foot", post=post):
            for width, count in sorted(Counter(clear_widths).items(), reverse=True):
                if part.per == "foot":  # What is left over from one bay is no use in the next.
                    yield part.row(count * whole(part.count * width / FOOT, "up") / part.count)
                else:
                    yield part.row(count, width if part.per == "section" else None)

    def lines(self, post: str = "") -> list[Instruction]:
        """The maker's lines of the schedule. Their keys never stand for a line that the engine demands."""
        mine = (line for line in self.installation if line.post in ("", post))
        return [Instruction(line.item, line.text, f"maker_{number}") for number, line in enumerate(mine, 1)]
