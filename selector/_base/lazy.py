"""Public names that load on first use, so that one selection does not pay for numpy or pandas."""

import sys
from collections.abc import Callable
from importlib import import_module
from typing import Any


def lazy_names(package: str, *modules: str) -> tuple[Callable[[str], Any], Callable[[], list[str]]]:
    """A package's `__getattr__` and `__dir__`. A name of its `__all__` is one of `modules`, or is sought in them."""
    namespace = vars(sys.modules[package])

    def find(name: str) -> Any:
        if name in namespace["__all__"]:
            if f".{name}" in modules:
                return import_module(f".{name}", package)
            for module in modules:
                if (found := getattr(import_module(module, package), name, None)) is not None:
                    namespace[name] = found
                    return found
        raise AttributeError(f"module {package!r} has no attribute {name!r}")

    return find, lambda: sorted(namespace["__all__"])


def deferred(module: str, function: str) -> Callable[..., Any]:
    """A function whose module loads when it is first called."""
    return lambda *arguments: getattr(import_module(module), function)(*arguments)
