"""Public names that load on first use, so that one selection does not pay for numpy or pandas."""

import sys
from collections.abc import Callable, Mapping
from importlib import import_module
from typing import Any


def lazy_names(
    package: str, *modules: str, places: Mapping[str, str] | None = None
) -> tuple[Callable[[str], Any], Callable[[], list[str]]]:
    """A package's `__getattr__` and `__dir__`. A name of its `__all__` is in the module that `places` gives for it,
    and else in the first of `modules` that has it."""
    namespace = vars(sys.modules[package])

    def find(name: str) -> Any:
        if name in namespace["__all__"]:
            for module in [places[name]] if places and name in places else modules:
                if module == f".{name}":
                    return import_module(module, package)
                if (found := getattr(import_module(module, package), name, None)) is not None:
                    namespace[name] = found
                    return found
        raise AttributeError(f"module {package!r} has no attribute {name!r}")

    return find, lambda: sorted(namespace["__all__"])


def deferred(module: str, function: str) -> Callable[..., Any]:
    """A function whose module loads when it is first called."""
    return lambda *arguments: getattr(import_module(module), function)(*arguments)


class LateModule:
    """Stands for a module, which loads when one of its names is first used."""

    def __init__(self, module: str) -> None:
        self._module = module

    def __getattr__(self, name: str) -> Any:
        vars(self)[name] = found = getattr(import_module(self._module), name)
        return found


def view(name: str) -> Any:
    """A module of `_views`. Results lie below their views, so their convenience methods look them up when called."""
    return import_module(f"selector._views.{name}")
