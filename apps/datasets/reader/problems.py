"""Everything that is wrong with a file, each in its place."""

from collections.abc import Sequence
from dataclasses import dataclass

MOST_LISTED = 500


@dataclass(frozen=True)
class Problem:
    text: str
    row: int = 0
    column: str = ""

    def __str__(self) -> str:
        place = f"Row {self.row}" + (f", column {self.column}" if self.column else "")
        return f"{place}: {self.text}" if self.row else self.text


class FileError(ValueError):
    def __init__(self, *problems: Problem | str) -> None:
        self.problems = shortened([str(problem) for problem in problems], MOST_LISTED)
        super().__init__("\n".join(self.problems))


def shortened(lines: Sequence[str], most: int) -> list[str]:
    return [*lines[:most], f"And {len(lines) - most:,} more."] if len(lines) > most else list(lines)


def quoted(text: str, longest: int = 60) -> str:
    return f"“{text if len(text) <= longest else text[: longest - 1] + '…'}”"
