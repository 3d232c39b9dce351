"""The examples in the schema and in the docs are real."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from apps.common.api.documenting import EXAMPLES_FILE

DOCS = Path(__file__).parents[2]
BLOCKS = [
    pytest.param(language, code, printed, id=f"{page}-{number}")
    for page in ("README.md", "docs/api.md")
    for number, (language, code, printed) in enumerate(
        re.findall(
            r"```(sh|python)\n((?:(?!```).)*?/api/v1.*?)```\n(?:\n```text\n(.*?)```)?", (DOCS / page).read_text(), re.S
        )
    )
]


def test_the_schemas_examples_are_real_replies(client, catalog, committed):
    examples = json.loads(EXAMPLES_FILE.read_text(encoding="utf-8"))
    for example in examples.values():
        query = {name: value for name, value in example["parameters"].items() if name != "slug"}
        response = client.get("/api/v1/" + example["route"].format(**example["parameters"]), query)
        assert response.status_code == 200
        example["reply"] = json.loads(re.sub(r'"catalogue":"\w+"', '"catalogue":"0123456789ab"', response.text))
    committed(EXAMPLES_FILE, json.dumps(examples, indent=1, ensure_ascii=False) + "\n")


def test_the_docs_have_examples_in_both_languages():
    assert {block.values[0] for block in BLOCKS} == {"sh", "python"}


@pytest.mark.parametrize(("language", "code", "printed"), BLOCKS)
def test_an_example_in_the_docs_prints_what_they_say(stack, tmp_path, language, code, printed):
    command = ["sh", "-ec"] if language == "sh" else [sys.executable, "-c"]
    environment = os.environ | {"no_proxy": "127.0.0.1"}
    code = code.replace("http://127.0.0.1:8000", stack.url)
    done = subprocess.run([*command, code], cwd=tmp_path, env=environment, capture_output=True, text=True, timeout=120)
    assert done.returncode == 0, done.stderr
    assert printed, "Every example shows what it prints."
    # In the docs, … stands for what is left out.
    pattern = ".*".join(re.escape(part.strip()) for part in printed.split("…"))
    assert re.fullmatch(pattern, done.stdout.strip(), re.S), done.stdout
