"""A client written against a release's OpenAPI schema still works with today's."""

import copy
import json

import pytest

from tests.released.databases import RELEASES, unpacked
from tests.support.stack import ROOT

LOOKUP = "/api/v1/products/{slug}/allowable-span/"
SCHEMAS = (*RELEASES, "8bcec79")
# Every release refused a change without this, though its schema did not say so.
ALWAYS_DEMANDED = {("PATCH /api/v1/projects/{id}/ application/json.version", "is required")}


def facts_of(node, place, schema, followed=()):
    """(place, fact) for all that a schema says about a value and its parts, whatever its components are named."""
    if reference := node.get("$ref"):
        if reference not in followed:
            target = schema["components"]["schemas"][reference.rpartition("/")[2]]
            yield from facts_of(target, place, schema, (*followed, reference))
        return
    yield place, "exists"
    if "type" in node:
        yield place, f"may be {node['type']}"
    if node.get("nullable"):
        yield place, "may be null"
    yield from ((place, f"may equal {value}") for value in node.get("enum", ()) if value is not None)
    if "properties" in node and "additionalProperties" not in node:
        yield place, "names its fields"
    parts = [(place, part) for key in ("allOf", "oneOf", "anyOf") for part in node.get(key, ())]
    parts += [(f"{place}.{name}", part) for name, part in node.get("properties", {}).items()]
    parts += [(f"{place}[]", node[key]) for key in ("items", "additionalProperties") if isinstance(node.get(key), dict)]
    for part_place, part in parts:
        yield from facts_of(part, part_place, schema, followed)
    yield from ((f"{place}.{name}", "is required") for name in node.get("required", ()))


def contract(schema):
    """(facts about requests, facts about replies)"""
    requests, replies = set(), set()
    for path, operations in schema["paths"].items():
        for method, operation in operations.items():
            route = f"{method.upper()} {path}"
            requests |= {(route, "exists"), (route, f"is named {operation['operationId']}")}
            requests |= {(route, f"is tagged {tag}") for tag in operation["tags"]}
            for parameter in operation.get("parameters", ()):
                place = f"{route}.{parameter['name']}"
                # In an address, a boolean is one of these two words.
                as_text = {"type": "string", "enum": ["true", "false"]}
                node = as_text if parameter["schema"] == {"type": "boolean"} else parameter["schema"]
                requests |= set(facts_of(node, place, schema))
                requests |= {(place, "is required")} if parameter.get("required") else set()
            for media, body in operation.get("requestBody", {}).get("content", {}).items():
                requests |= set(facts_of(body["schema"], f"{route} {media}", schema))
            for status, reply in operation["responses"].items():
                replies.add((f"{route} {status}", "exists"))
                for media, body in reply.get("content", {}).items():
                    replies |= set(facts_of(body["schema"], f"{route} {status} {media}", schema))
    return requests, replies


def breaks(released, schema):
    (old_requests, old_replies), (requests, replies) = contract(released), contract(schema)
    lost = {fact for fact in old_requests - requests if fact[1] != "is required"}
    lost |= {fact for fact in old_replies - replies if fact[1] != "may be null"}
    # An object that was a bare map, and now names its fields, only says what the server always took and gave.
    old = old_requests | old_replies
    named = (place for place, fact in (requests | replies) - old if fact == "names its fields")
    typed = {place for place in named if (f"{place}[]", "exists") in old}
    lost = {(place, fact) for place, fact in lost if not any(place.startswith(f"{each}[]") for each in typed)}
    demanded = {
        (place, fact)
        for place, fact in requests - old_requests - ALWAYS_DEMANDED
        if fact == "is required"
        and (parent := place.rpartition(".")[0], "exists") in old_requests
        and parent not in typed
    }
    listed = {place for place, fact in old_replies if fact.startswith("may equal")}
    new_statuses = {
        (place, fact)
        for place, fact in replies - old_replies
        if place.endswith(".status") and fact.startswith("may equal") and place in listed
    }
    return sorted(
        [f"{place} no longer {fact}" for place, fact in lost]
        + [f"{place} now {fact}" for place, fact in demanded | new_statuses]
    )


@pytest.fixture(scope="module")
def today():
    return json.loads((ROOT / "config/openapi.json").read_text())


@pytest.mark.parametrize("release", SCHEMAS)
def test_nothing_released_is_lost_and_nothing_more_is_demanded(release, today):
    assert breaks(json.loads(unpacked(release, "openapi.json")), today) == []


def test_the_latest_releases_components_keep_their_names(today):
    released = json.loads(unpacked(SCHEMAS[-1], "openapi.json"))
    assert released["components"]["schemas"].keys() - today["components"]["schemas"].keys() == set()


@pytest.mark.parametrize(
    "change",
    [
        lambda schema: schema["paths"].pop(LOOKUP),
        lambda schema: schema["paths"][LOOKUP]["get"]["parameters"].pop(),
        lambda schema: schema["paths"][LOOKUP]["get"]["parameters"][0].update(required=True),
        lambda schema: schema["paths"][LOOKUP]["get"].update(tags=["Other"]),
        lambda schema: schema["components"]["schemas"]["Answer"]["properties"]["status"]["enum"].append("unsure"),
        lambda schema: schema["components"]["schemas"]["Problem"]["properties"].pop("errors"),
        lambda schema: schema["components"]["schemas"]["Problem"]["properties"]["title"].update(type="integer"),
    ],
)
def test_a_break_would_be_noticed(change):
    released = json.loads(unpacked(RELEASES[0], "openapi.json"))
    change(schema := copy.deepcopy(released))
    assert breaks(released, schema)
