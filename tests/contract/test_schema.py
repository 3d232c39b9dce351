"""The OpenAPI schema: committed, true to the replies, and usable by other tools."""

import importlib
import io
import json
import os
import subprocess
import sys
import time
from pathlib import Path

import pytest
from django.core.management import call_command
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from jsonschema import Draft202012Validator

from apps.engine.model.results import QUESTIONS
from config.schema import SCHEMA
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


@pytest.mark.slow
@pytest.mark.parametrize("slug", [BOARDS[3], BOARDS[4], *WINDY])
@settings(max_examples=8, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(data=st.data(), spacing=amounts(12, 80, "in"), units=st.sampled_from(["us", "si"]))
def test_every_field_of_a_reply_is_declared(client, catalog, components, slug, data, spacing, units):
    def conforms(name, path, query):
        response = client.get(f"/api/v1/{path}", query | {"units": units})
        assert response.status_code == 200, response.text
        Draft202012Validator({"$ref": f"#/components/schemas/{name}", "components": components}).validate(
            response.json()
        )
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


def test_a_generated_client_makes_a_look_up_and_fetches_a_report(stack, tmp_path, monkeypatch):
    (tmp_path / "config.yaml").write_text(
        "post_hooks: []\ncontent_type_overrides: {application/pdf: application/octet-stream}"
    )
    options = [f"--path={SCHEMA}", "--meta=none", "--output-path=generated", "--config=config.yaml"]
    subprocess.run([TOOLS / "openapi-python-client", "generate", *options], cwd=tmp_path, check=True)
    monkeypatch.syspath_prepend(tmp_path)
    models = importlib.import_module("generated.models")

    def operation(name):
        (found,) = (tmp_path / "generated" / "api").glob(f"*/{name}.py")
        return importlib.import_module(f"generated.api.{found.parent.name}.{name}")

    with importlib.import_module("generated").Client(stack.url, httpx_args={"trust_env": False}) as client:
        answer = operation("allowable_wind_load").sync(
            "trex-transcend-glass-rail", client=client, height="42 in", spacing="6 ft"
        )
        assert (answer.allowable.value, answer.allowable.unit, answer.governing) == (19.04, "psf", "post")

        item = {"product": "trex-select-2x6", "inputs": {"snow_load": "300 psf", "spacing": "20 in"}}
        order = models.ReportOrderRequest.from_dict({"project": {"name": "Lakeside deck"}, "items": [item]})
        report = operation("reports_create").sync(client=client, body=order)
        deadline = time.monotonic() + 60
        while report.status != "done" and time.monotonic() < deadline:
            time.sleep(0.2)
            report = operation("reports_retrieve").sync(report.id, client=client)
        assert operation("reports_pdf_retrieve").sync(report.id, client=client).payload.read(5) == b"%PDF-"
