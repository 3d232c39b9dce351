"""The pieces that a part of a report is made of. The template prints each kind in one way, whatever it holds."""

from collections.abc import Iterable, Sequence

from apps.common import wording
from apps.jobs.report import Json


def part(title: str, *blocks: Json | None) -> Json:
    """A subsection with a heading. A block that is None is left out."""
    return {"title": title, "blocks": [block for block in blocks if block]}


def headed(title: str, *blocks: Json | None) -> list[Json | None]:
    """Blocks of a drawing sheet under a heading, or nothing if they are all None."""
    return [{"kind": "heading", "text": title}, *blocks] if any(blocks) else []


def notes(rows: Sequence[Sequence[str]]) -> Json | None:
    """Paragraphs of a drawing sheet, each as (its subject or "", its words). None if there are none."""
    return {"kind": "notes", "rows": [list(row) for row in rows]} if rows else None


def text(words: str) -> Json:
    """A paragraph, which stays on the sheet of whatever follows it."""
    return {"kind": "text", "text": words}


def footnote(words: str) -> Json:
    """Small print under a table or a drawing."""
    return {"kind": "footnote", "text": words}


def table(header: Sequence[str], rows: Iterable[Sequence[str | Json]], columns: str) -> Json | None:
    """A table, or None if it has no rows. A cell is text or a `verdict`, and a row of one cell is a subheading.

    `columns` has a letter for each column: l or r for its alignment, as a capital if it shares the spare width.
    """
    cells = [list(row) for row in rows]
    return {"kind": "table", "header": list(header), "rows": cells, "columns": columns} if cells else None


def without_empty_columns(header: Sequence[str], rows: Iterable[Sequence[str]], columns: str) -> Json | None:
    """A table that leaves out each column with nothing in it."""
    cells = list(rows)
    full = [row for row in cells if len(row) > 1]
    kept = [index for index in range(len(header)) if any(row[index] != wording.NOTHING for row in full)]
    narrowed = ([row[index] for index in kept] if len(row) > 1 else row for row in cells)
    letters = "".join(columns[index] for index in kept)
    return table([header[index] for index in kept], narrowed, letters.upper() if letters.islower() else letters)


def drawings(*svgs: str, width: float = 1.0, titles: Sequence[str] = ()) -> Json | None:
    """Drawings side by side, each taking this share of the sheet's width. None if there is nothing to draw."""
    drawn = [svg for svg in svgs if svg]
    return {"kind": "drawings", "svgs": drawn, "width": width, "titles": list(titles)} if drawn else None


def verdict(shown: wording.Verdict) -> Json:
    """A verdict's word and tone."""
    return {"word": shown.word, "tone": shown.tone}
