"""Modules of functions that are named at the start, and imported only when one of those is called."""

from collections.abc import Callable
from functools import cache
from importlib import import_module
from typing import Any


class _StandIn:
    def __init__(self, module: str) -> None:
        self._module = module

    def __getattr__(self, name: str) -> Callable[..., Any]:
        if name.startswith("__"):
            raise AttributeError(name)
        return _function(self._module, name)


@cache  # so that a function is the same one wherever it is named
def _function(module: str, name: str) -> Callable[..., Any]:
    return lambda *arguments, **keywords: getattr(import_module(module), name)(*arguments, **keywords)


def stand_ins(package: str, modules: str) -> dict[str, object]:
    """For a module's globals. It imports the real ones under `TYPE_CHECKING`, so its calls are checked."""
    return {name: _StandIn(f"{package}.{name}") for name in modules.split()}
