"""The base of every look-up: a GET that reads the catalog, with an ETag."""

import zlib
from dataclasses import replace
from typing import Any

from django.conf import settings
from django.http import HttpResponseBase, HttpResponseNotModified
from django.utils.http import parse_etags
from drf_spectacular.utils import OpenApiParameter
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response

from apps.catalog.cache import Catalog, current_catalog
from apps.catalog.entries import Entry
from apps.common.api.documenting import EXAMPLES_FILE
from apps.common.api.views import JsonView, typed_parameters
from apps.engine import VERSION
from apps.engine.model.inputs import Input
from apps.engine.systems import KINDS
from apps.operator.brand import current_brand

NO_SUCH_PRODUCT = "There is no such product. /api/v1/products/ lists them."
SLUG = OpenApiParameter("slug", str, OpenApiParameter.PATH, description="A product, as `products/` lists it.")
KIND = Input(
    "kind",
    "Kind",
    "The kind of product.",
    choices=tuple((key, kind.title) for key, kind in KINDS.items()),
    required=True,
)
ANY_KIND = replace(KIND, required=False)
# A reply that was cached is stale once a release adds a field, or its links lead to another host.
_SHAPE = zlib.crc32(EXAMPLES_FILE.read_bytes() + settings.SPANWISE_BASE_URL.encode())


class ReadingView(JsonView):
    """A GET whose reply depends on its address, the catalog and the engine alone."""

    def read(self, catalog: Catalog, typed: dict[str, object], **path: str) -> Any:
        """The reply's body, or a whole response, for the typed parameters."""
        raise NotImplementedError

    def get(self, request: Request, **path: str) -> HttpResponseBase:
        catalog, meta = current_catalog(), request._request.META
        address = zlib.crc32(f"{meta['PATH_INFO']}?{meta.get('QUERY_STRING', '')}".encode(errors="replace"), _SHAPE)
        if request.GET.get("format", "").strip().lower() == "xlsx":  # A workbook names its issuer.
            address = zlib.crc32(repr(current_brand()).encode(), address)
        etag = f'"{VERSION}-{catalog.version}-{address:08x}"'
        headers = {"ETag": etag, "Cache-Control": "no-cache"}
        held = meta.get("HTTP_IF_NONE_MATCH")
        if held and etag in (tag.removeprefix("W/") for tag in parse_etags(held)):
            return HttpResponseNotModified(headers=headers)
        body = self.read(catalog, typed_parameters(request), **path)
        response = body if isinstance(body, HttpResponseBase) else Response(body)
        for name, value in headers.items():
            response[name] = value
        return response


def find_product(catalog: Catalog, slug: str) -> Entry:
    """The product that a route names, or a 404."""
    if slug not in catalog.products:
        raise NotFound(NO_SUCH_PRODUCT)
    return catalog.products[slug]
