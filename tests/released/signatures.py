"""What Python names accept. As a script it reads lines of `module: names`, and prints their signatures as JSON.

It imports nothing from the tests, so that it can run in a release's checkout.
"""

import inspect
import json
import sys
from importlib import import_module

import django

POSITIONAL = ("POSITIONAL_ONLY", "POSITIONAL_OR_KEYWORD")
BY_NAME = ("POSITIONAL_OR_KEYWORD", "KEYWORD_ONLY")


def is_ours(value):
    return str(getattr(value, "__module__", "")).startswith(("apps.", "config."))


def parameters(value):
    """[name, kind, whether it is required] for each parameter, or None if it is not a callable of Spanwise's."""
    if not (callable(value) and is_ours(value)):
        return None
    try:
        found = inspect.signature(value).parameters.values()
    except ValueError:  # An exception, or a subclass of a built-in type.
        return None
    return [
        [each.name, each.kind.name, each.default is each.empty and not each.kind.name.startswith("VAR")]
        for each in found
    ]


def members(cls):
    """The public attributes, fields and methods that a class has from Spanwise's own code."""
    ours = [base for base in cls.__mro__ if is_ours(base)]
    names = {name for base in ours for name in (*vars(base), *inspect.get_annotations(base))}
    return sorted(name for name in names if not name.startswith("_"))


def describe(lines):
    """The parameters of each name and of each member of a class, by dotted path."""
    described = {}
    for line in lines:
        module, _, names = line.partition(":")
        for name in names.split():
            try:
                value = getattr(import_module(module), name)
            except (ImportError, AttributeError):
                continue
            described[f"{module}.{name}"] = parameters(value)
            for member in members(value) if inspect.isclass(value) else ():
                described[f"{module}.{name}.{member}"] = parameters(getattr(value, member, None))
    return described


def refusals(was, now):
    """Why a call that suited the parameters `was` might not suit the parameters `now`."""
    kinds = {kind for _, kind, _ in now}
    in_order = [name for name, kind, _ in now if kind in POSITIONAL]
    by_name = [name for name, kind, _ in now if kind in BY_NAME]
    for place, (name, kind, _) in enumerate(was):
        if kind.startswith("VAR") and kind not in kinds:
            yield f"*{name} is gone"
        elif kind in BY_NAME and name not in by_name and "VAR_KEYWORD" not in kinds:
            yield f"{name} is gone"
        elif kind in POSITIONAL and place >= len(in_order) and "VAR_POSITIONAL" not in kinds:
            yield f"{name} is not taken by position"
        elif kind in POSITIONAL and name in in_order and in_order.index(name) != place:
            yield f"{name} has moved"
    required = {name for name, _, is_required in was if is_required}
    yield from (f"{name} is required" for name, _, is_required in now if is_required and name not in required)


def breaks(released, today):
    """A line for each name or member that is gone, and for each call that it would refuse."""
    found = [f"{path} is gone" for path in released if path not in today]
    for path, was in released.items():
        if was is not None and path in today:
            reasons = ["it cannot be called"] if today[path] is None else refusals(was, today[path])
            found += [f"{path}: {reason}" for reason in reasons]
    return found


if __name__ == "__main__":
    django.setup()
    print(json.dumps(describe(sys.stdin)))
