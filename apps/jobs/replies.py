"""The fields that the API gives for any outcome."""

from typing import Any, NamedTuple

from rest_framework import serializers

from apps.catalog.entries import Finding
from apps.common import wording
from apps.common.api import replies as r
from apps.common.api import results
from apps.common.api.replies import Reply
from apps.engine.model.results import STATUSES, Note


class Versioned(NamedTuple):
    """The subject of a whole reply: an outcome or a table, and the version of the catalog that gave it."""

    result: Any
    version: str


def _as_note(finding: Finding) -> Note:
    uses = f" Source: {finding.source_uses} Design: {finding.design_uses}" if finding.source_uses else ""
    kind: Any = finding.kind
    return Note(finding.code, f"{finding.title}.{uses} {finding.why}", kind)


INSTALLATION = Reply(
    "Installation",
    "Something that must be built as stated for the answer to hold.",
    key=r.text("Names the line for a program. It stays when the words change."),
    item=r.text(),
    text=r.text(),
)
_VERDICTS = (wording.WORKS, wording.IMPRACTICAL, *wording.INCOMPLETE.values(), wording.FAILS, wording.NOT_RATED)
STATUS = {
    "status": r.choice(STATUSES, "`not_rated` means that the sources do not cover the job. A note says why."),
    "verdict": r.text(
        f"The word that the page shows: {', '.join(map(str, _VERDICTS))}. Show only Works as a plain pass.",
        source="verdict.word",
    ),
    "unchecked": r.texts("What the status leaves out, such as `wind`. Read this before you rely on an `ok`."),
}
NOTES = r.many(
    results.NOTE,
    "Its notes, and the findings that bear on it.",
    source=lambda result: [*result.notes, *map(_as_note, result.findings)],
)
REMEDIES = r.texts('Changes that would each be enough. Each completes "It would work with ...".')
_REMEDY = Reply(
    "Remedy",
    "A change that has been worked out in full.",
    text=r.text("The same as in `remedies`."),
    inputs=r.field(
        lambda **given: serializers.DictField(child=serializers.CharField(allow_blank=True), **given),
        "Send these in place of your own, and leave out each that is empty. "
        "A plan's sides are named by their place, as in `sides.0.gates.1.width`.",
    ),
    product=r.text(
        "Another product to ask. In place of a layout, ask one that has none for `allowable-span/`.",
        source=lambda remedy: remedy.product or None,
        null=True,
    ),
    verdict=r.text("What it earns. It is Works, unless the job's own inputs allow no better.", source="verdict.word"),
)
_MISSING = Reply(
    "MissingInput",
    "An input that was left out, so that the worst was assumed. Its real value may be enough.",
    name=r.text(),
    text=r.text(),
)
ADVICE = r.one(
    Reply(
        "Advice",
        "What to do about a job that does not work. It is empty for one that does.",
        remedies=r.many(_REMEDY, "Up to three, the smallest change first."),
        missing=r.many(_MISSING),
        last_resort=r.text("What to say where there is neither.", source=lambda it: it.last_resort or None, null=True),
    )
)
VERSIONS = r.one(results.VERSIONS, source="version")
