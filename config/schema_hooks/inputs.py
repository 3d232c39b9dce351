"""The components that type `inputs` and `site`, made from the inputs' own declarations."""

from collections.abc import Iterable, Mapping
from typing import Any

from apps.calculations.api.parameters import inputs_by_kind, merged
from apps.common.api.parameters import body_field, describe, values_of
from apps.common.api.replies import QUANTITY_REFERENCE, Json
from apps.engine import standalone
from apps.engine.decks.inputs import DECK_INPUTS
from apps.engine.framing.lookups import LOOK_UPS
from apps.engine.layout.plan_inputs import FOUND_BY_A_PLAN
from apps.engine.model.inputs import Input
from apps.engine.quantities.units import NUMBER
from apps.jobs.items import NOT_STORED
from apps.projects import site

# Without these, the page of docs would make up an example with every input in it.
_EXAMPLES = {
    "ProductInputs": {"height": "6 ft", "wind_speed": "115 mph", "exposure": "C"},
    "PlanInputs": {"height": "6 ft", "wind_speed": "115 mph", "exposure": "C"},
    "ItemInputs": {"height": "6 ft"},
    "SiteInputs": {"wind_speed": "115 mph", "exposure": "C"},
    "InputsAsRead": {"height": {"value": 72, "unit": "in"}, "exposure": "C"},
}


def add_inputs(result: Json, **context: Any) -> Json:
    # The selector takes every input that any question does.
    of_products = inputs_by_kind("selector")
    of_items = {**of_products, "deck": DECK_INPUTS}
    of_plans = [
        each for each in merged(inputs_by_kind("layout", windy_only=True)) if each[0].name not in FOUND_BY_A_PLAN
    ]
    of_the_rest = [standalone.WALL_INPUTS, standalone.FOOTING_INPUTS, *(each.inputs for each in LOOK_UPS.values())]
    components = {
        "ProductInputs": _given("A question's inputs. A product takes only those of its kind.", merged(of_products)),
        "PlanInputs": _given("The inputs that hold for every side of a plan.", of_plans),
        "ItemInputs": _given("An item's inputs. It takes only those of its kind.", merged(of_items)),
        "SiteInputs": _given(
            "A site's wind, snow and soil.", [(field, describe(field, default=True)) for field in site.INPUTS.values()]
        ),
        "InputsAsRead": _as_read([*of_items.values(), *of_the_rest]),
    }
    result["components"]["schemas"] |= {name: each | {"example": _EXAMPLES[name]} for name, each in components.items()}
    return result


def _given(about: str, described: Iterable[tuple[Input, str]]) -> Json:
    properties = {field.name: body_field(field, description) for field, description in described}
    return {"type": "object", "description": about, "properties": properties}


def _as_read(declarations: Iterable[Mapping[str, Input]]) -> Json:
    shapes: dict[str, list[Json]] = {}
    for field in (field for declared in declarations for field in declared.values() if field.name not in NOT_STORED):
        if (shape := _read_shape(field)) not in shapes.setdefault(field.name, []):
            shapes[field.name].append(shape)
    about = "The inputs as they were read, with the defaults that applied. Only those of the question are present."
    return {"type": "object", "description": about, "properties": {name: _any_of(of) for name, of in shapes.items()}}


def _read_shape(field: Input) -> Json:
    if field.dimension:
        return {"type": "number"} if field.dimension is NUMBER else dict(QUANTITY_REFERENCE)
    return {"type": "string"} | ({"enum": values_of(field)} if field.choices else {})


def _any_of(shapes: list[Json]) -> Json:
    """One name may mean two things, as `size` does to a beam and to a post."""
    texts = [shape for shape in shapes if shape.get("type") == "string"]
    if len(texts) > 1:
        shapes = [{"type": "string"}, *(shape for shape in shapes if shape not in texts)]
    return shapes[0] if len(shapes) == 1 else {"oneOf": shapes}
