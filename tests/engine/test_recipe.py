"""Follows docs/new-product.md in a copy of the project, and tests the fence that it adds."""

import re
import shutil
import subprocess
import sys

import pytest

from apps.engine import EmbeddedSystem
from tests.support.stack import ROOT, bare_environment

RECIPE = (ROOT / "docs/new-product.md").read_text()
BLOCKS = re.findall(r'^```(\w+) title="(.+?)"\n(.*?)^```', RECIPE, re.DOTALL | re.MULTILINE)
SHARED = ("properties", "plan_properties", "inputs_matter", "parts", "schedules", "load_paths", "hooks")


def patched(text, diff):
    """Each hunk is one line of the file, and then the lines to add after it."""
    for hunk in diff.split("@@\n"):
        anchor, *added = (line[1:] for line in hunk.splitlines(keepends=True))
        lines = text.splitlines(keepends=True)
        assert lines.count(anchor) == 1, anchor
        text = "".join(line + "".join(added) if line == anchor else line for line in lines)
    return text


@pytest.fixture(scope="module")
def passes(tmp_path_factory):
    """Runs pytest in the changed copy, and gives how many tests passed. None may fail."""
    copy = tmp_path_factory.mktemp("recipe")
    for folder in ("apps", "config", "static", "templates", "tests"):
        shutil.copytree(ROOT / folder, copy / folder, ignore=shutil.ignore_patterns("__pycache__", "fixtures"))
    shutil.copy(ROOT / "pyproject.toml", copy)
    for language, name, text in BLOCKS:
        (copy / name).write_text(patched((copy / name).read_text(), text) if language == "diff" else text)

    def run(*arguments, **variables):
        command = [sys.executable, "-m", "pytest", "-q", *arguments]
        done = subprocess.run(command, cwd=copy, env=bare_environment() | variables, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout[-6000:] + done.stderr
        return int(re.search(r"(\d+) passed", done.stdout)[1])

    return run


@pytest.mark.slow
def test_the_example_works_from_the_api_to_the_report(passes):
    assert passes("tests/engine/with_the_recipe.py") >= 5


@pytest.mark.slow
def test_the_shared_tests_find_the_example_and_pass(passes):
    files = [*(f"tests/engine/test_{name}.py" for name in SHARED), "tests/catalog/test_fingerprints.py"]
    assert passes(*files, "-k", "example") >= 20


@pytest.mark.slow
def test_its_answers_can_be_pinned_with_no_other_answer_moved(passes):
    assert passes("tests/engine/test_version.py", SPANWISE_PIN_ANSWERS="1")


def test_the_recipe_names_every_hook():
    members = {
        name for base in EmbeddedSystem.__mro__ for name in (*vars(base), *vars(base).get("__annotations__", ()))
    }
    assert {name for name in members if not name.startswith("_") and f"`{name}`" not in RECIPE} == set()


def test_the_files_that_it_names_exist():
    named = set(re.findall(r"`((?:apps|tests)/[\w/.]+)`", RECIPE))
    assert len(named) > 5 and [name for name in named if not (ROOT / name).exists()] == []
