"""What the API's views share: JSON only, strict parameters and pages of a list."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.pagination import PageNumberPagination
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request
from rest_framework.views import APIView

from apps.common.api.problems import INVALID, problem_response
from apps.engine.model.inputs import InputError


class AlwaysJson(DefaultContentNegotiation):
    """Leaves `format` to be refused or used like any other parameter."""

    def select_renderer(
        self, request: Request, renderers: Iterable[BaseRenderer], format_suffix: str | None = None
    ) -> tuple[BaseRenderer, str]:
        renderer = next(iter(renderers))
        return renderer, renderer.media_type


class JsonView(APIView):
    """A view that replies in JSON, and turns the engine's InputError into a 400 that names each field."""

    content_negotiation_class = AlwaysJson

    def handle_exception(self, exc: Exception) -> Any:
        if isinstance(exc, InputError):
            return problem_response(400, INVALID, exc.errors)
        return super().handle_exception(exc)


class PrivateView(APIView):
    # Its replies hold private links, so nothing may cache them.

    def finalize_response(self, request: Request, response: Any, *args: Any, **kwargs: Any) -> Any:
        response["Cache-Control"] = "private, no-store"
        return super().finalize_response(request, response, *args, **kwargs)


def typed_parameters(request: Request) -> dict[str, object]:
    """The query string for the engine to read. A repeated parameter comes as a list, which the engine refuses."""
    return {name: values[0] if len(values) == 1 else values for name, values in request.query_params.lists()}


@dataclass(frozen=True)
class Page:
    count: int
    next: str | None
    previous: str | None
    results: list[Any]


def paginate(items: Any, request: Request) -> Page:
    """The page of a list or a queryset that a request asks for. A page past the end is a 404."""
    paginator = PageNumberPagination()
    results: list[Any] = paginator.paginate_queryset(items, request) or []
    count = paginator.page.paginator.count if paginator.page else 0
    return Page(count, paginator.get_next_link(), paginator.get_previous_link(), results)
