"""The API's route for a plan."""

from typing import Any

from django.http import HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BooleanField

from apps.catalog.api.base import SLUG, find_product
from apps.catalog.cache import current_catalog
from apps.common.api.fields import MOST_INPUTS, MOST_NAMED, PlanInputs, as_text, flags_as_text
from apps.common.api.parameters import STEPS, describe, parameters, read_all
from apps.common.api.problems import problem_responses
from apps.common.api.replies import TypedValue, component
from apps.common.api.views import JsonView, typed_parameters
from apps.engine.layout.plan_inputs import GATE_AT, GATE_WIDTH, MOST_SIDES, SIDE_HEIGHT, SIDE_LENGTH, TURN
from apps.engine.model.inputs import UNITS, Input, InputError
from apps.jobs.api import Linked
from apps.plans.materials import materials_csv
from apps.plans.replies import PLAN
from apps.plans.results import plan

_FORMAT = Input(
    "format",
    "Format",
    "With `csv`, the reply is the materials list alone.",
    choices=(("json", "JSON"), ("csv", "CSV")),
    default="json",
)
_OPTIONS = (UNITS, STEPS, _FORMAT)


def _typed(*fields: Input) -> dict[str, TypedValue]:
    return {
        field.name: TypedValue(help_text=describe(field, default=True), required=field.required) for field in fields
    }


_GATE = component("GivenGate", "A gate in a side.", **_typed(GATE_AT, GATE_WIDTH))
_SIDE = component(
    "GivenSide", "A side.", **_typed(SIDE_LENGTH, TURN, SIDE_HEIGHT), gates=_GATE(many=True, required=False)
)
_BODY = component(
    "GivenPlan",
    "A plan to lay out.",
    inputs=PlanInputs(help_text="Those of `layout/`, less `length`, `return_length`, `returns` and `post`."),
    sides=_SIDE(many=True, help_text=f"Up to {MOST_SIDES}, in order. Each starts where the one before it ends."),
    closed=BooleanField(required=False, help_text="Whether the last side ends at the start of the first."),
)
_EXAMPLE = {
    "inputs": {"height": "6 ft", "wind_speed": "115 mph", "exposure": "C"},
    "sides": [{"length": "45 ft"}, {"length": "80 ft", "turn": "90 deg", "gates": [{"at": "10 ft", "width": "4 ft"}]}],
}


class Plan(JsonView):
    """The fewest posts that pass along a fence, a divider or a railing of several sides. It stores nothing."""

    @extend_schema(
        operation_id="plan",
        summary="Lay out a plan of several sides",
        parameters=[SLUG, *parameters(_OPTIONS)],
        request=_BODY,
        responses={
            (200, "application/json"): PLAN.serializer,
            (200, "text/csv"): OpenApiTypes.STR,
            **problem_responses(400, 404, 413, 415),
        },
        examples=[OpenApiExample("Two sides and a gate", _EXAMPLE, request_only=True)],
        tags=["Questions"],
    )
    def post(self, request: Request, slug: str) -> HttpResponseBase:
        catalog = current_catalog()
        entry, body = find_product(catalog, slug), _checked(request.data)
        inputs, given = flags_as_text(body.get("inputs", {})), typed_parameters(request)
        # An option may stand in the query, in the body or among the inputs. One that is repeated is refused.
        for place in (body, inputs):
            for name in (field.name for field in _OPTIONS if field.name in place):
                value = as_text(place.pop(name))
                given[name] = [given[name], value] if name in given else value
        options = read_all(given, *_OPTIONS)
        typed = inputs | {"units": options["units"]}
        sides, closed = body.get("sides"), _closed(body)
        result = plan(entry, typed, sides, closed, options["steps"] == "true")
        if options["format"] == "csv":
            return materials_csv(result)
        asked = {"question": "plan", "product": slug, "inputs": inputs, "sides": sides, "closed": closed}
        return Response(PLAN.write(Linked(result, catalog, asked), options["units"]))


def _closed(body: dict[str, Any]) -> object:
    """True or false, as a value or as text. The plan refuses anything else."""
    given = body.get("closed", False)
    return {"true": True, "false": False}.get(str(given).lower(), given)


def _checked(body: Any) -> dict[str, Any]:
    if not isinstance(body, dict):
        raise InputError({"sides": ['Send an object, such as {"inputs": {...}, "sides": [{"length": "45 ft"}]}.']})
    known = ("inputs", "sides", "closed", *(field.name for field in _OPTIONS))
    unknown = [name[:80] for name in body if name not in known][:MOST_NAMED]
    errors = {name: ["There is no such field. Use inputs, sides and closed."] for name in unknown}
    if not isinstance(inputs := body.get("inputs", {}), dict) or len(inputs) > MOST_INPUTS:
        errors["inputs"] = [f'Give an object of up to {MOST_INPUTS} inputs, such as {{"height": "6 ft"}}.']
    if errors:
        raise InputError(errors)
    return dict(body)
