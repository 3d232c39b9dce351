"""Every Python name of each release can still be imported from where it was, and takes the arguments that it took."""

import inspect
import json

import pytest

from tests.released import signatures
from tests.released.databases import FIXTURES, RELEASES, WITH_SIGNATURES, run_python, unpacked

IMPORT_EACH = """
import sys, django
django.setup()
for line in sys.stdin:
    module, _, names = line.partition(":")
    for statement in [f"import {module}", *(f"from {module} import {name}" for name in names.split())]:
        try:
            exec(statement, {})
        except Exception as error:
            print(f"{statement}: {type(error).__name__}")
"""


def names_of(release):
    return (FIXTURES / release / "names.txt").read_text()


def test_every_released_name_imports():
    failures = run_python(IMPORT_EACH, "".join(map(names_of, RELEASES)) + "apps.engine: never_released\n")
    assert failures == "from apps.engine import never_released: ImportError\n", failures


@pytest.mark.parametrize("release", WITH_SIGNATURES)
def test_released_callables_keep_their_parameters_and_classes_their_members(release):
    released = json.loads(unpacked(release, "signatures.json"))
    assert "apps.reports.models.Report.is_issued" in released
    found = signatures.breaks(released, json.loads(run_python(inspect.getsource(signatures), names_of(release))))
    assert not found, "\n".join(found)


@pytest.mark.parametrize(
    ("now", "reasons"),
    [
        (lambda a, b=1, extra=2, *, c=3: None, []),
        (lambda *args, **options: None, []),
        (lambda a, b=1: None, ["c is gone"]),
        (lambda a, b, *, c=3: None, ["b is required"]),
        (lambda a, extra=2, b=1, *, c=3: None, ["b has moved"]),
        (lambda a, *, b=1, c=3: None, ["b is not taken by position"]),
        (None, ["it cannot be called"]),
    ],
)
def test_a_changed_signature_would_be_noticed(now, reasons, monkeypatch):
    monkeypatch.setattr(signatures, "is_ours", lambda value: True)
    released = {"f": signatures.parameters(lambda a, b=1, *, c=3: None), "C.member": None}
    found = signatures.breaks(released, {"f": signatures.parameters(now)})
    assert found == ["C.member is gone", *(f"f: {reason}" for reason in reasons)]
