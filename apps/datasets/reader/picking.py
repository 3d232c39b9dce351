"""Stage 6: one dataset is one series of tests, so specimens of different spans, groups or validity are never pooled
unless a person says so."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from math import isclose

from apps.common.spreadsheets.problems import FileError, listed, quoted
from apps.datasets.reader.candidates import Candidate, Remarks
from apps.datasets.reader.options import ALL, Options
from apps.datasets.reader.preview import Preview
from apps.datasets.reader.traits import EMPTY
from apps.engine.quantities.parsing import QuantityError, parse_quantity
from apps.engine.quantities.units import LENGTH

_SAME_SPAN = 0.01  # Each specimen's span may have been measured.
_MOST_NAMED, _MOST_SPANS = 12, 100
_ADVICE = {
    "span": "Tests over different spans cannot be pooled. Pick one span, and import each as a series of its own.",
    "group": f"Pick one group, or “{ALL}” to pool them.",
    "validity": f"Pick the mark of those to keep, or “{ALL}” to keep every one.",
}
_DIFFER = {
    "span": "were tested over different spans",
    "group": "are in different groups",
    "validity": "differ in validity",
}


def pick(candidates: list[Candidate], options: Options, remarks: Remarks, preview: Preview) -> list[Candidate]:
    """The candidates of one series. It raises FileError where they are mixed and nothing was picked."""
    count, wanted = len(candidates), options.pick_span
    spans = _span_names([*(each.traits.span for each in candidates), _typed_span(wanted)])
    candidates = _keep(candidates, "span", spans[:-1], wanted and spans[-1], remarks, preview)
    candidates = _keep(candidates, "group", [c.traits.group for c in candidates], options.pick_group, remarks, preview)
    marks = [each.traits.validity for each in candidates]
    candidates = _keep(candidates, "validity", marks, options.pick_validity, remarks, preview)
    if len(candidates) < count:
        remarks.disagreements.clear()
    if invalid := [each.label for each in candidates if each.traits.is_invalid]:
        names = listed(invalid, _MOST_NAMED)
        remarks.warnings.append(f"The file marks these specimens as not valid, but they count: {names}.")
    if unitless := {span for each in candidates if isinstance(span := each.traits.span, str) and span}:
        remarks.warnings.append(
            f"The file gives the span as {quoted(min(unitless))}, with no unit. Check that it is the declared span."
        )
    labels_repeat = len({each.label for each in candidates}) < len(candidates)
    if labels_repeat and len({each.traits.group for each in candidates}) > 1:
        return [replace(each, label=f"{each.traits.group} {each.label}") for each in candidates]
    return candidates


def _typed_span(text: str) -> float | str:
    try:
        return parse_quantity(text, LENGTH)
    except QuantityError:
        return text


def _span_names(spans: Sequence[float | str]) -> list[str]:
    """One name for spans that are all but the same."""
    known: list[float] = []
    names = {}
    for span in dict.fromkeys(spans):
        if isinstance(span, float):
            same = next((each for each in known[:_MOST_SPANS] if isclose(each, span, rel_tol=_SAME_SPAN)), None)
            if not same:
                known.append(span)
            names[span] = f"{same or span:.4g} in"
    return [span if isinstance(span, str) else names[span] for span in spans]


def _keep(
    candidates: list[Candidate], trait: str, values: list[str], wanted: str, remarks: Remarks, preview: Preview
) -> list[Candidate]:
    spellings = {value.casefold(): value for value in reversed(values)}
    # A file that does not state its span contradicts none that does.
    values = [spellings[value.casefold()] or ("" if trait == "span" else EMPTY) for value in values]
    counts = Counter(filter(None, values))
    found = listed([f"{quoted(value)} ({count:,})" for value, count in counts.items()], _MOST_NAMED)
    can_pool = trait != "span"
    if len(counts) > 1:
        preview.choices[f"pick_{trait}"] = [*list(counts)[:_MOST_SPANS], *([ALL] if can_pool else [])]
    if not wanted and len(counts) > 1:
        raise FileError(f"The specimens {_DIFFER[trait]}: {found}. {_ADVICE[trait]}")
    if not wanted or (can_pool and wanted.casefold() == ALL and ALL not in spellings):
        if len(counts) > 1:
            remarks.notes.append(f"Specimens that {_DIFFER[trait]} were pooled: {found}.")
        return candidates
    is_kept = [value.casefold() == wanted.casefold() for value in values]
    if not any(is_kept):
        raise FileError(f"No specimen has the {trait} {quoted(wanted)}. The file gives {found or 'none'}.")
    if left := [each.label for each, kept in zip(candidates, is_kept, strict=True) if not kept]:
        # Leaving out a weak specimen raises every capacity, so the engineer must accept that.
        said = remarks.warnings if trait == "validity" else remarks.notes
        names = listed(left, _MOST_NAMED)
        said.append(f"Only specimens with the {trait} {quoted(wanted)} were read. These were left out: {names}.")
    return [each for each, kept in zip(candidates, is_kept, strict=True) if kept]
