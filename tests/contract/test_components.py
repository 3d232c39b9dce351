"""What a generator needs of the schema. These hold for every route, including the next one."""

import json

import pytest
from django.core.exceptions import ImproperlyConfigured

from apps.catalog.cache import current_catalog
from apps.decks.designing import deck_inputs
from apps.engine.model.jobs import declared_inputs
from config.schema import SCHEMA
from config.schema_hooks.names import NAMES, name_components
from config.schema_hooks.operations import offer_bytes, operations_of

DOCUMENT = json.loads(SCHEMA.read_text(encoding="utf-8"))
COMPONENTS = DOCUMENT["components"]["schemas"]


def parts(node):
    """All that is inside a node of the schema, less its examples."""
    children = node.values() if isinstance(node, dict) else node if isinstance(node, list) else ()
    for child in children:
        if isinstance(child, dict | list) and not (isinstance(node, dict) and child is node.get("examples")):
            yield from [child] if isinstance(child, dict) else []
            yield from parts(child)


def resolved(node):
    (node,) = node.get("allOf", [node])
    return COMPONENTS[node["$ref"].rpartition("/")[2]] if "$ref" in node else node


def test_every_object_and_every_set_of_choices_is_a_component():
    inside = [*parts(DOCUMENT["paths"]), *(part for component in COMPONENTS.values() for part in parts(component))]
    assert len(inside) > 1000
    assert [part for part in inside if "enum" in part or part.get("type") == "object"] == []


def test_no_two_components_have_the_same_choices():
    choices = [frozenset(component["enum"]) for component in COMPONENTS.values() if "enum" in component]
    assert len(set(choices)) == len(choices) > 40


def test_no_value_has_a_default_that_a_client_would_send():
    assert [part for part in parts(DOCUMENT) if not isinstance(part.get("default", {}), dict)] == []


def test_every_given_name_is_used():
    assert set(NAMES.values()) - COMPONENTS.keys() == set()


def test_every_input_and_choice_of_the_catalog_can_be_sent(catalog):
    live = current_catalog()
    of_products = [
        declared_inputs(entry.system.kind, question)
        for entry in live.products.values()
        for question in ("allowable-span", "check", "layout")
    ]
    for component, declarations in ("ProductInputs", of_products), ("ItemInputs", [*of_products, deck_inputs(live)]):
        for field in (field for declared in declarations for field in declared.values()):
            described = resolved(COMPONENTS[component]["properties"][field.name])
            assert all(value in described.get("enum", [value]) for value, _ in field.choices), field.name


@pytest.mark.parametrize("name", ["post_size", "board", "railing", "railing_post"])
def test_what_staff_can_add_to_is_not_a_closed_list(name):
    for component in ("ItemInputs", "InputsAsRead"):
        assert "enum" not in resolved(COMPONENTS[component]["properties"][name])


def test_each_encoding_of_a_body_has_its_own_model():
    for operation in operations_of(DOCUMENT):
        models = [each["schema"]["$ref"] for each in operation.get("requestBody", {}).get("content", {}).values()]
        assert len(set(models)) == len(models), operation["operationId"]


def new_route(parameter):
    def choices(*values):
        return {"type": "string", "enum": list(values)}

    drawing = {"description": "", "content": {"image/svg+xml": {"schema": {"type": "string"}}}}
    operation = {
        "operationId": "draw_kite",
        "parameters": [{"name": parameter, "schema": choices("red", "blue")}],
        "responses": {"200": drawing},
    }
    fields = {"paint": choices("blue", "red", None) | {"nullable": True}, "tail": choices("1", "2")}
    return {
        "paths": {"/kite/": {"get": operation}},
        "components": {"schemas": {"Kite": {"type": "object", "properties": fields}}},
    }


def test_a_new_route_is_named_and_offers_its_bytes_unasked():
    document = name_components(offer_bytes(new_route("main_color")))
    components = document["components"]["schemas"]
    assert list(components) == ["Kite", "KiteTail", "MainColor"]
    assert components["Kite"]["properties"]["paint"] == {
        "allOf": [{"$ref": "#/components/schemas/MainColor"}],
        "nullable": True,
    }
    assert components["KiteTail"]["x-enum-varnames"] == ["TAIL_1", "TAIL_2"]
    (operation,) = operations_of(document)
    assert list(operation["responses"]["200"]["content"]) == ["image/svg+xml", "application/octet-stream"]


def test_a_name_that_is_taken_says_what_to_do():
    with pytest.raises(ImproperlyConfigured, match=r"The name Kite is taken\. Give Kite\.paint another in .*NAMES"):
        name_components(new_route("kite"))
