"""A report's contents are the small part of its snapshot that pages, the API and sealing read."""

from contextlib import suppress
from typing import Any

from apps.catalog.cache import current_catalog
from apps.common import wording
from apps.engine.model.inputs import InputError
from apps.jobs.registry import open_item
from apps.reports.models import Report
from apps.reports.pdf.formats import caveats_before_format_3, unchecked_in_format_1


def items_of(report: Report) -> list[dict[str, Any]]:
    """A report's items in today's shape, whichever format stored them.

    Each has its `verdict` in words, its `tone` and `caveats`, what is `unchecked`, and what it `rests_on`.
    """
    items: list[dict[str, Any]] = report.contents["items"]
    items = [_from_format_1(item) for item in items] if report.contents["format"] == 1 else items
    return [{"caveats": caveats_before_format_3(item["tone"])} | item for item in items]


def pages_of_working(report: Report) -> list[str]:
    """For each item, the page that works it out, if the PDF does not. It is "" for one whose product has gone."""
    if report.order["detail"] == "full" or report.order.get("appendix"):
        return []

    def page(data: dict[str, Any]) -> str:
        with suppress(InputError):
            item = open_item(data, current_catalog(), report.order["units"])
            return item.under_code(report.order["project"].get("building_code", "")).page_url
        return ""

    return list(map(page, report.order["items"]))


def _from_format_1(item: dict[str, Any]) -> dict[str, Any]:
    unchecked = unchecked_in_format_1(item)
    verdict = wording.verdict(item["status"], unchecked)
    rests_on = [{name: item[name] for name in ("product", "name", "fingerprint", "datasets")}]
    return item | {"verdict": verdict.word, "tone": verdict.tone, "unchecked": unchecked, "rests_on": rests_on}
