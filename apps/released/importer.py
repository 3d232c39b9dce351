"""Answers an import of an old path or name from the table in `names.py`."""

import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import find_spec
from inspect import isclass, isfunction, signature, unwrap
from operator import attrgetter
from types import ModuleType
from typing import Any

from apps.released.names import MOVED, RENAMED_ARGUMENTS


def _places(module: str) -> list[str]:
    """Where a module's names are: those of its own row, and then its place in the nearest package that moved."""
    package = module
    while package and f"{package}.*" not in MOVED:
        package = package.rpartition(".")[0]
    moved = [new + module.removeprefix(package) for new in MOVED.get(f"{package}.*", ())]
    return [*MOVED.get(module, ()), *filter(_exists, moved)]


def _exists(module: str) -> bool:
    try:
        return find_spec(module) is not None
    except ModuleNotFoundError:
        return False


def _find(module: str, name: str) -> Any:
    found = _look_up(module, name)
    for path, (old, new) in RENAMED_ARGUMENTS.items():
        if module.startswith(path) and isfunction(unwrap(found)):
            return _also_taking(found, old, new)
        if module.startswith(path) and isclass(found) and new in getattr(found.__init__, "__annotations__", ()):
            # In place, so that what the engine makes is still an instance of what was imported.
            found.__init__ = _also_taking(found.__init__, old, new)  # type: ignore[method-assign]
            setattr(found, old, property(attrgetter(new)))
    return found


def _also_taking(function: Any, old: str, new: str) -> Any:
    def call(*args: Any, **arguments: Any) -> Any:
        if old in arguments:
            arguments[new] = arguments.pop(old)
        return function(*args, **arguments)

    return call if new in signature(function).parameters else function


def _look_up(module: str, name: str) -> Any:
    places = _places(module)
    for old, _, new in (place.partition("=") for place in places):
        if new and old == name:
            path, _, new_name = new.rpartition(".")
            return getattr(import_module(path), new_name)
    # The import system asks a package for a submodule by name before it loads one.
    if not name.startswith("_") and not PathFinder.find_spec(name, vars(sys.modules[module]).get("__path__", [])):
        for place in places:
            names = {} if "=" in place else vars(import_module(place))
            if name in names and not (isinstance(names[name], ModuleType) and _places(f"{module}.{name}")):
                return names[name]
    raise AttributeError(f"module {module!r} has no attribute {name!r}")


class _Loader(Loader):
    """Loads a module if it is still there, and then has it look in the table for any name that it lacks."""

    def __init__(self, real: Any) -> None:
        self.real = real

    def exec_module(self, module: ModuleType) -> None:
        if self.real:
            module.__loader__ = self.real
            self.real.exec_module(module)
        else:
            places = [place.partition("=") for place in _places(module.__name__)]
            for name in [name for old, _, new in places for name in ([old] if new else vars(import_module(old)))]:
                with suppress(AttributeError):  # It is private, or a submodule with a place of its own.
                    vars(module)[name] = _find(module.__name__, name)
        vars(module)["__getattr__"] = lambda name: _find(module.__name__, name)


class Finder(MetaPathFinder):
    """Answers for the modules in the table. `apps/__init__.py` installs it."""

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        if not _places(name):
            return None
        found = PathFinder.find_spec(name, path)
        # An upgrade in place can leave a moved package's folder behind, with nothing but its caches.
        spec = found if found and found.origin else ModuleSpec(name, None, is_package=True)
        if any(row.startswith(f"{name}.") for row in MOVED):  # A package that has become one module keeps its parts.
            spec.submodule_search_locations = spec.submodule_search_locations or []
        spec.loader = _Loader(spec.loader)
        return spec
