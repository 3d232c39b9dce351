"""Everything that is wrong with a file, each in its place."""

from collections.abc import Sequence
from dataclasses import dataclass

MOST_LISTED = 500
EXTRA_CELLS = "This row has more cells than the header. Put any value that holds the separator in quotes."


@dataclass(frozen=True)
class Problem:
    """One thing that is wrong, and where."""

    text: str
    row: int = 0
    place: str = ""  # In words, where there is more to say than the row.

    def __str__(self) -> str:
        place = self.place or (f"Row {self.row}" if self.row else "")
        return f"{place}: {self.text}" if place else self.text


class FileError(ValueError):
    """Every reason why a file cannot be read, each a sentence for its sender."""

    def __init__(self, *problems: Problem | str) -> None:
        self.problems = shortened([str(problem) for problem in problems], MOST_LISTED)
        super().__init__("\n".join(self.problems))


def shortened(lines: Sequence[str], most: int) -> list[str]:
    """The first lines, and then how many were left out."""
    return [*lines[:most], f"And {len(lines) - most:,} more."] if len(lines) > most else list(lines)


def listed(names: Sequence[str], most: int) -> str:
    """The first names, with commas between, and then how many were left out."""
    return ", ".join(names[:most]) + (f" and {len(names) - most:,} more" if len(names) > most else "")


def quoted(text: str, longest: int = 60) -> str:
    """A user's text in quotation marks, cut short enough for a message."""
    return f"“{text if len(text) <= longest else text[: longest - 1] + '…'}”"
