"""A request that is being filled in. It has the shape of the API's body, and the form's names are its dotted paths."""

import json
from collections.abc import Iterable, Mapping
from contextlib import suppress
from itertools import islice
from typing import Any

from apps.catalogue.cache import Catalogue
from apps.common.api.fields import MOST_INPUTS
from apps.engine.model.inputs import InputError, units_in
from apps.engine.quantities.units import Units
from apps.jobs.registry import open_item
from apps.projects.checking import DETAILS
from apps.reports.orders import MAX_ITEMS

Draft = dict[str, Any]

# Before there were projects, a draft was gathered here. One that is still there is shown, and none is written.
SESSION_KEY = "report_draft"
OPTIONS = ("detail", "paper", "email", "change")
# Well past every limit, so that a text cut here is still refused.
LONGEST_TEXT = 1000
LONGEST_SIDES = 20_000


def posted_texts(post: Mapping[str, Any], names: Iterable[str], prefix: str = "") -> dict[str, str]:
    """Those of these fields that were filled in."""
    return {name: text for name in names if (text := post.get(prefix + name, "").strip()[:LONGEST_TEXT])}


def posted_draft(post: Mapping[str, Any], catalogue: Catalogue) -> Draft:
    """Reads the request form. Nothing is checked yet, so that whatever was typed can be shown again."""
    shown = units_in({"units": post.get("units_shown")})
    items = (_posted_item(post, f"items.{index}.", shown, catalogue) for index in range(MAX_ITEMS))
    return {
        "project": posted_texts(post, DETAILS, "project."),
        "items": [item for item in items if item],
        **posted_texts(post, (*OPTIONS, "units")),
    }


def _posted_item(post: Mapping[str, Any], prefix: str, units: Units, catalogue: Catalogue) -> Draft | None:
    item: Draft = posted_texts(post, ("product", "question", "label"), prefix)
    if "product" not in item and "question" not in item:
        return None
    item.setdefault("question", "check")
    if sides := post.get(f"{prefix}sides"):
        item |= {"sides": _sides(sides), "closed": post.get(f"{prefix}closed") == "true"}
    within = f"{prefix}inputs."
    names = islice((name.removeprefix(within) for name in post if name.startswith(within)), MOST_INPUTS)
    inputs = posted_texts(post, names, within)
    with suppress(InputError):
        inputs = open_item(item, catalogue, units).with_units(inputs)
    return item | {"inputs": inputs}


def _sides(text: str) -> Any:
    """A plan's sides travel in one hidden field, as JSON. The plan refuses whatever is not a list of them."""
    try:
        return json.loads(text[:LONGEST_SIDES])
    except (ValueError, RecursionError):
        return []
