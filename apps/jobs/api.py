"""An item's drawings as SVG, and the links to them and to its page. Each address holds the whole job."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any
from urllib.parse import urlencode

from django.conf import settings
from django.http import HttpResponse, HttpResponseBase
from django.urls import reverse
from django.utils.text import slugify
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter
from rest_framework.exceptions import NotFound

from apps.catalog.api.base import ReadingView
from apps.catalog.cache import Catalog
from apps.common.api import replies as r
from apps.common.api.documenting import documented
from apps.common.api.parameters import parameters, take
from apps.common.drawing.svg import COMPACT, ROOMY
from apps.engine.model.inputs import UNITS, Input, InputError, units_in
from apps.engine.quantities.units import Units
from apps.jobs.items import Drawings, Item
from apps.jobs.outcomes import Outcome
from apps.jobs.registry import ITEM_TYPES, open_item

SVG = "image/svg+xml"
_SCREEN = Input(
    "screen",
    "Screen",
    f"With `phone`, it is laid out {COMPACT} px wide in place of {ROOMY}, so that its text stays readable.",
    choices=(("desktop", "Desktop"), ("phone", "Phone")),
    default="desktop",
)
_JOB = OpenApiParameter(
    "job",
    {"type": "object", "additionalProperties": {"type": "string"}},
    description="The rest of the query, as the drawing's `url` has it.",
    style="form",
    explode=True,
)


@dataclass
class Linked:
    """The subject of a reply that has links: a result, the catalog that gave it, and the item that was asked for."""

    result: Outcome
    catalog: Catalog
    asked: Mapping[str, Any]

    @property
    def version(self) -> str:
        return self.catalog.version

    @cached_property
    def item(self) -> Item:
        """With a unit on every input, since a page reads a bare number in its own way."""
        stored = open_item(self.asked, self.catalog, self.result.units).read()
        return open_item(stored, self.catalog, self.result.units)

    @property
    def drawings(self) -> list[tuple[str, str]]:
        """(title, address) for each."""
        item = self.item
        query = "?" + urlencode({name: item.data[name] for name in ("product",) if name in item.data} | item.to_query())
        return [
            (title, settings.SPANWISE_BASE_URL + reverse("api-drawing", args=[item.question, slugify(title)]) + query)
            for title in _drawings(item, self.result)
        ]


def _drawings(item: Item, outcome: Outcome) -> Drawings:
    """A drawing carries no verdict, so what does not pass has none."""
    return item.drawings(outcome) if outcome.status == "ok" else {}


_DRAWING = r.Reply(
    "Drawing",
    "One drawing of an answer.",
    name=r.text("It names the drawing for a program, such as `framing-plan`.", source=lambda pair: slugify(pair[0])),
    title=r.text("Its caption.", source=lambda pair: pair[0]),
    url=r.text("It gives an SVG, and needs no key. Add `&screen=phone` for a narrow one.", source=lambda pair: pair[1]),
)
# These read a Linked.
LINKS = {
    "page_url": r.text(
        "The page that shows this answer.", source=lambda it: settings.SPANWISE_BASE_URL + it.item.page_url
    ),
    "drawings": r.many(_DRAWING, "It is empty unless the status is `ok`."),
}


_PARAMETERS = [
    OpenApiParameter("question", str, OpenApiParameter.PATH, description="`layout`, `plan` or `deck`."),
    OpenApiParameter("name", str, OpenApiParameter.PATH, description="A `name` from the answer's `drawings`."),
    _JOB,
    *parameters([_SCREEN]),
]


@documented("drawing", "One drawing of a layout, a plan or a deck", OpenApiTypes.BINARY, _PARAMETERS, media_type=SVG)
class Drawing(ReadingView):
    """Take the whole address from an answer's `drawings`, since its query holds the job."""

    def read(self, catalog: Catalog, typed: dict[str, object], **path: str) -> HttpResponseBase:
        if path["question"] not in ITEM_TYPES:
            raise NotFound("There is no such drawing. Take the address from an answer's drawings.")
        options = take(typed, _SCREEN, UNITS)
        item = _item_in(path["question"], typed, catalog, units_in(options))
        outcome = item.work()
        found = {slugify(title): draw for title, draw in _drawings(item, outcome).items()}
        if path["name"] not in found:
            raise NotFound(_why_none(outcome, list(found)))
        svg = found[path["name"]](COMPACT if options.get("screen") == "phone" else ROOMY)
        return HttpResponse(svg, f"{SVG}; charset=utf-8")


def _item_in(question: str, typed: Mapping[str, object], catalog: Catalog, units: Units) -> Item:
    """The item that an address holds. Raises InputError."""
    if repeated := [name for name, text in typed.items() if not isinstance(text, str)]:
        raise InputError({repeated[0][:80]: ["Give this only once."]})
    query, named = {name: str(text) for name, text in typed.items()}, {"question": question}
    if "product" in query and "product" in ITEM_TYPES[question].extra_fields:
        named["product"] = query.pop("product")
    return open_item(named | open_item(named, catalog, units).from_query(query), catalog, units)


def _why_none(outcome: Outcome, names: list[str]) -> str:
    if outcome.status != "ok":
        return f"This job has no drawings, because its verdict is “{outcome.verdict.word}”."
    return f"This job has no such drawing. It has {', '.join(names) or 'none'}."
