"""The lumber data's sources and findings, in the same form as a product's."""

from collections.abc import Collection

from apps.catalog.entries import Finding, Source
from apps.engine.framing.lumber import DATA

_SOURCES = {slug: Source(slug, **values) for slug, values in DATA["sources"].items()}
SOURCES = tuple(_SOURCES.values())
FINDINGS = tuple(
    Finding(
        **{name: row[name] for name in ("code", "kind", "title", "source_uses", "design_uses", "why")},
        affects=tuple(row["affects"]),
        when={},
        source=_SOURCES["irc"],
        locator=row["locator"],
    )
    for row in DATA["findings"]
)
_WHEN_STRICTER = {row["code"] for row in DATA["findings"] if row.get("when_stricter")}


def findings_about(members: Collection[str], stricter: Collection[str]) -> list[Finding]:
    """The findings that bear on these members. `stricter` names those for which the NDS asks more than the tables."""
    return [
        finding
        for finding in FINDINGS
        if not set(finding.affects).isdisjoint(stricter if finding.code in _WHEN_STRICTER else members)
    ]
