"""Puts off two imports of WeasyPrint's that take a fifth of its loading and that we seldom need.

They are fontTools' subsetter, which HarfBuzz replaces where it is installed, and its instancer,
which only a house's variable font needs.
"""

from __future__ import annotations

import importlib
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import ModuleType
from typing import Any

#: The names that WeasyPrint calls, by their module.
_CALLED = {
    "fontTools.subset": ("Options", "Subsetter"),
    "fontTools.varLib.instancer": ("instantiateVariableFont",),
}


@contextmanager
def font_tools_deferred() -> Iterator[None]:
    """Who imports these modules inside the block gets stand-ins, which load them when called."""
    deferred = [module for module in _CALLED if module not in sys.modules]
    for module in deferred:
        sys.modules[module] = ModuleType(module)
        for name in _CALLED[module]:
            setattr(sys.modules[module], name, _imported_when_called(module, name))
    try:
        yield
    finally:
        for module in deferred:
            del sys.modules[module]


def _imported_when_called(module: str, name: str) -> Callable[..., Any]:
    def call(*arguments: Any, **options: Any) -> Any:
        return getattr(importlib.import_module(module), name)(*arguments, **options)

    return call
