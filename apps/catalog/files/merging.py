"""A three-way merge: what the database holds, what a file gives, and what files gave before."""

from collections.abc import Sequence
from typing import Any

_ABSENT = object()


def merge(held: Any, given: Any, earlier: Sequence[Any], kept: list[str], path: str = "") -> Any:
    """A value that is still as some file gave it follows the file. One that staff changed stays.

    `earlier` begins with what these same files last gave. `kept` gains each place where both have changed.
    A list is one value, since its rows have no names to match them by.
    """
    if held == given or (earlier and given == earlier[0]):
        return held
    if all(isinstance(value, dict) for value in (held, given)):
        merged = {
            name: merge(
                held.get(name, _ABSENT),
                given.get(name, _ABSENT),
                [value.get(name, _ABSENT) if isinstance(value, dict) else value for value in earlier],
                kept,
                f"{path}.{name}".lstrip("."),
            )
            for name in given | held
        }
        return {name: value for name, value in merged.items() if value is not _ABSENT}
    if held in earlier:
        return given
    is_figure = path and isinstance(given, str | float | int) and len(str(given)) < 40
    kept.append(f"{path} (the files give {given})" if is_figure else path)
    return held
