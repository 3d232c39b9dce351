"""What a change of site does to each of a project's items."""

from collections.abc import Iterable, Mapping
from typing import Any

from apps.projects.checking import CheckedItem, materials_of

# An item's id and name, its verdict `before` and `after`, and its `figures` as (name, before, after).
Move = dict[str, Any]


def moves(before: Iterable[CheckedItem], after: Iterable[CheckedItem]) -> list[Move]:
    """The items whose verdict, figures or materials a change of site moves."""
    return [move for old, new in zip(before, after, strict=True) if (move := move_of(old, new))]


def move_of(old: CheckedItem, new: CheckedItem) -> Move | None:
    was, now = _figures(old), _figures(new)
    figures = [[name, was[name], text] for name, text in now.items() if was.get(name, text) != text]
    if old.verdict == new.verdict and not figures and materials_of([old]) == materials_of([new]):
        return None
    verdicts = {"before": old.verdict.word, "after": new.verdict.word}
    return {"id": new.stored["id"], "name": new.name, **verdicts, "figures": figures}


def _figures(checked: CheckedItem) -> Mapping[str, str]:
    shown = checked.outcome and checked.outcome.shown
    return checked.item.figures(shown) if checked.item and shown and shown.status == "ok" else {}


def followed_by(unseen: Iterable[Move], later: Iterable[Move]) -> list[Move]:
    """Two changes of site as one, from how each item stood before the first."""
    found = {move["id"]: move for move in unseen}
    for move in later:
        first = found.get(move["id"], move)
        figures = {name: [name, was, now] for name, was, now in first.get("figures", ())}
        figures |= {name: [name, figures.get(name, [name, was])[1], now] for name, was, now in move["figures"]}
        # An item that no longer passes has no figures.
        is_stale = not move["figures"] and move["before"] != move["after"]
        differing = [] if is_stale else [each for each in figures.values() if each[1] != each[2]]
        found[move["id"]] = move | {"before": first["before"], "figures": differing}
    return list(found.values())
