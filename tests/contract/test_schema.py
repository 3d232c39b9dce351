"""The OpenAPI schema: committed, true to the replies, and usable by other tools."""

import io
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from django.core.management import call_command
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from jsonschema import Draft202012Validator

from apps.engine.model.results import QUESTIONS
from apps.sites.models import NamedSite
from config.schema import SCHEMA
from config.schema_hooks.operations import operations_of
from tests.support.products import BOARDS, WINDY, amounts, loaded_jobs

TOOLS = Path(sys.executable).parent


def test_the_committed_schema_has_not_drifted(committed):
    generated = io.StringIO()
    call_command("spectacular", "--format=openapi-json", "--validate", "--fail-on-warn", stdout=generated)
    committed(SCHEMA, generated.getvalue())


def strict(node):
    """OpenAPI 3.0 as JSON Schema, with no undeclared field allowed."""
    if isinstance(node, list):
        return [strict(item) for item in node]
    if not isinstance(node, dict):
        return node
    converted = {key: strict(value) for key, value in node.items() if key != "nullable"}
    if node.get("type") == "object" and "properties" in node:
        converted["additionalProperties"] = False
    return {"anyOf": [converted, {"type": "null"}]} if node.get("nullable") else converted


@pytest.fixture(scope="module")
def components():
    return strict(json.loads(SCHEMA.read_text(encoding="utf-8"))["components"])


def assert_declared(components, name, reply):
    Draft202012Validator({"$ref": f"#/components/schemas/{name}", "components": components}).validate(reply)


@pytest.mark.slow
def test_every_field_of_an_example_is_declared(components):
    operations = operations_of(json.loads(SCHEMA.read_text(encoding="utf-8")))
    replies = [each["responses"].get("200", {}).get("content", {}).get("application/json", {}) for each in operations]
    shown = [(reply["schema"], each["value"]) for reply in replies for each in reply.get("examples", {}).values()]
    assert len(shown) > 10
    for schema, example in shown:
        assert_declared(components, schema["$ref"].rpartition("/")[2], example)


@pytest.mark.slow
def test_every_field_of_a_project_is_declared(client, catalog, components):
    site = {"wind_speed": "115", "exposure": "c", "soil_class": 4}
    deck = {"width": "16'", "depth": "12'", "height": "2'", "board": "trex-enhance", "species": "SYP"}
    fence = {"product": "wood-fence", "question": "plan", "inputs": {"height": "6'", "isolated_pole": True}}
    items = [{"question": "deck", "inputs": deck}, fence | {"sides": [{"length": "40'"}]}]
    town = NamedSite.objects.create(name="Test County", state="MN", snow_load="50 psf", source="Test figures")
    body = {"site": site, "named_site": town.pk, "items": items}
    project = client.post("/api/v1/projects/", body, "application/json").json()
    assert project["named_site"]["loads"] == ["snow_load"]
    assert_declared(components, "Project", project)
    assert_declared(components, "SitesFound", client.get("/api/v1/sites/?q=Test County").json())


@pytest.mark.slow
@pytest.mark.parametrize("slug", [BOARDS[3], BOARDS[4], *WINDY])
@settings(max_examples=8, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(data=st.data(), spacing=amounts(12, 80, "in"), units=st.sampled_from(["us", "si"]))
def test_every_field_of_a_reply_is_declared(client, catalog, components, slug, data, spacing, units):
    def conforms(name, path, query):
        response = client.get(f"/api/v1/{path}", query | {"units": units})
        assert response.status_code == 200, response.text
        assert_declared(components, name, response.json())
        return response.json()

    loaded = data.draw(loaded_jobs(slug))
    unloaded = {name: value for name, value in loaded.items() if not name.startswith("wind_")}
    queries = (loaded, unloaded | {"spacing": spacing}, loaded | {"spacing": spacing, "steps": "true"})
    for question, query in zip(QUESTIONS, queries, strict=True):
        conforms("Answer", f"products/{slug}/{question}/", query)
    kind = conforms("Product", f"products/{slug}/", {})["kind"]
    conforms("Selection", "selector/", loaded | {"kind": kind})
    if slug in WINDY:
        conforms("Layout", f"products/{slug}/layout/", loaded | {"length": "20 ft"})


def test_schemathesis_finds_no_server_error_and_no_broken_reply(stack, tmp_path):
    schema = stack.client.get("/api/v1/schema/").json()
    slugs = [product["slug"] for product in stack.client.get("/api/v1/products/").json()["results"]]
    # Left to guess a slug, it would never get past the 404.
    for operation in (operation for path in schema["paths"].values() for operation in path.values()):
        for parameter in operation.get("parameters", ()):
            if parameter["name"] == "slug":
                parameter["schema"]["enum"] = slugs
    (tmp_path / "schema.json").write_text(json.dumps(schema))
    checks = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"
    options = ["--seed=1", "--max-examples=25", "--phases=examples,coverage,fuzzing", "--suppress-health-check=all"]
    command = [TOOLS / "schemathesis", "run", "schema.json", f"--url={stack.url}", f"--checks={checks}", *options]
    environment = os.environ | {"no_proxy": "127.0.0.1"}
    done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True, timeout=1200)
    assert done.returncode == 0, done.stdout[-8000:]
