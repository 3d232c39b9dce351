"""Many questions in one request. A bad one fails alone."""

import io
from collections.abc import Container, Iterable
from itertools import islice
from typing import Any

from django.http import HttpResponse, HttpResponseBase
from drf_spectacular.utils import OpenApiExample, PolymorphicProxySerializer, extend_schema, extend_schema_field
from rest_framework.request import Request
from rest_framework.serializers import CharField, ChoiceField, DictField, ListField

from apps.calculations.answers import calculate
from apps.calculations.api.replies import ANSWER, answer_json
from apps.catalog.api.base import NO_SUCH_PRODUCT
from apps.catalog.cache import Catalog, current_catalog
from apps.common.api.fields import ProductInputs, as_text, flags_as_text
from apps.common.api.json import dumps
from apps.common.api.problems import INVALID, ProblemSerializer, problem, problem_responses
from apps.common.api.replies import Json, component
from apps.common.api.views import JsonView
from apps.common.limits.allowances import spend
from apps.engine.model.inputs import MOST_UNKNOWN_NAMES, InputError
from apps.engine.model.results import QUESTIONS

MOST_QUESTIONS = 1000
_FIELDS = ("product", "question", "inputs")


@extend_schema_field(PolymorphicProxySerializer("BatchResult", [ANSWER.serializer, ProblemSerializer], None))
class _Result(DictField):
    pass


_ITEM = component(
    "BatchItem",
    "One question.",
    product=CharField(),
    question=ChoiceField(QUESTIONS),
    inputs=ProductInputs(),
)
_BATCH = component("Batch", "Up to 1,000 questions.", requests=_ITEM(many=True))
_RESULTS = component(
    "BatchResults",
    "The answers, in the order asked. An item that is refused is a problem, with a numeric `status` and `errors`.",
    results=ListField(child=_Result()),
)
_EXAMPLE = {
    "requests": [
        {"product": "trex-select-2x6", "question": "allowable-span", "inputs": {"snow_load": "300 psf"}},
        {
            "product": "knotwood-fence-100",
            "question": "check",
            "inputs": {"height": "6 ft", "spacing": "4 ft", "wind_speed": "115 mph", "exposure": "C"},
        },
    ]
}


class Batch(JsonView):
    """Answers up to 1,000 questions, in order. Each counts as one look-up toward the rate limit."""

    @extend_schema(
        operation_id="batch",
        summary="Ask many questions at once",
        request=_BATCH,
        responses={200: _RESULTS, **problem_responses(400, 413, 415)},
        examples=[OpenApiExample("A board and a fence", _EXAMPLE, request_only=True)],
        tags=["Questions"],
    )
    def post(self, request: Request) -> HttpResponse:
        items = _items(request.data, list(request.query_params))
        spend(request, "lookups", len(items) - 1)  # The throttle has counted one.
        catalog = current_catalog()
        # Each answer is written out at once: kept as objects, they take far more memory and slow the collector.
        body = io.BytesIO()
        body.write(b'{"results":[')
        for index, item in enumerate(items):
            body.write((b"," if index else b"") + dumps(_answer(catalog, item)))
        body.write(b"]}")
        return HttpResponse(body.getvalue(), content_type="application/json")

    def dispatch(self, *args: Any, **kwargs: Any) -> HttpResponseBase:
        response = super().dispatch(*args, **kwargs)
        # The view is in a reference cycle, which would keep megabytes of reply until the next full collection.
        vars(self).clear()
        return response


def _items(body: Any, query: list[str]) -> list[Any]:
    errors = _strays(query, (), "A batch takes no parameters. Put this in each item's inputs.")
    items = body.get("requests") if isinstance(body, dict) else None
    if isinstance(body, dict):
        errors |= _strays(body, ("requests",), "A batch holds only requests.")
    if not isinstance(items, list):
        errors["requests"] = ['This must be a list of {"product", "question", "inputs"}.']
    elif len(items) > MOST_QUESTIONS:
        errors["requests"] = [f"A batch holds at most {MOST_QUESTIONS:,} questions, and this has {len(items):,}."]
    elif not errors:
        return items
    raise InputError(errors)


def _strays(names: Iterable[str], allowed: Container[str], why: str) -> dict[str, list[str]]:
    """Only the first few are listed, so that an error is never larger than a real answer."""
    return {name[:80]: [why] for name in islice((name for name in names if name not in allowed), MOST_UNKNOWN_NAMES)}


def _answer(catalog: Catalog, item: Any) -> Json:
    if not isinstance(item, dict):
        return problem(400, "An item is an object with a product, a question and inputs.")
    slug, question, inputs = as_text(item.get("product")), item.get("question"), item.get("inputs", {})
    errors = _strays(item, _FIELDS, f"An item holds only {', '.join(_FIELDS)}.")
    entry = catalog.products.get(slug) if isinstance(slug, str) else None
    if entry is None:
        errors["product"] = [NO_SUCH_PRODUCT]
    if question not in QUESTIONS:
        errors["question"] = [f"Choose one of {', '.join(QUESTIONS)}."]
    if not isinstance(inputs, dict):
        errors["inputs"] = ["This must be an object of the question's parameters."]
    elif entry and question in QUESTIONS:
        try:
            result = calculate(entry, question, flags_as_text(inputs))
            if not errors:
                return answer_json(result, catalog.version)
        except InputError as error:
            errors |= error.errors
    return problem(400, INVALID, errors)
