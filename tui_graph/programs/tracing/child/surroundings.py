"""Making the process look to the program as it would alone, or as an online judge would for --call."""

import sys
from collections.abc import Mapping, Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from marshal import loads
from pathlib import Path
from types import CodeType, ModuleType
from typing import Any

from .protocol import PACKAGE, Orders

_JUDGES_MODULES = ("sys", "re", "string", "random", "operator", "copy", "queue")
# Those whose names are supplied too. The later win, as `bisect.bisect` must not hide its module.
_JUDGES_OPEN_MODULES = ("typing", "math", "itertools", "functools", "bisect", "heapq", "collections")


class _RewrittenLoader(SourceFileLoader):
    code: bytes

    def get_code(self, fullname: str) -> CodeType:
        code: CodeType = loads(self.code)
        return code


class _NeighbourFinder(PathFinder):
    """It takes the place of Python's own finder, and gives a neighbour's rewritten code."""

    codes: Mapping[str, bytes]
    own_modules: set[str]

    @classmethod
    def find_spec(
        cls, fullname: str, path: Sequence[str] | None = None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        spec = super().find_spec(fullname, path, target)
        if spec and spec.origin and spec.origin in cls.codes:
            spec.loader = loader = _RewrittenLoader(fullname, spec.origin)
            loader.code = cls.codes[spec.origin]
            cls.own_modules.add(fullname)
        return spec


def as_if_alone(folder: Path, orders: Orders, codes: Mapping[str, bytes], own_modules: set[str]) -> None:
    program, main = Path(orders.program).absolute(), sys.modules["__main__"]
    home = program.resolve().parent
    if orders.call is not None:
        vars(main).update(
            _judges_names(), __name__=program.stem
        )  # so that a driver of its own is passed over
        sys.modules.setdefault(program.stem, main)
    own_modules.add(main.__name__)
    del sys.path[0]
    sys.path[:] = [str(home) if Path(entry) == folder.resolve() else entry for entry in sys.path]
    sys.argv[0], main.__file__ = orders.program, str(program)
    main.__loader__ = SourceFileLoader("__main__", str(program))
    for name, module in list(sys.modules.items()):
        # A file of the person's may have the name of a module that only we imported.
        if name.startswith(PACKAGE) or (module is not main and str(home / f"{name}.py") in codes):
            del sys.modules[name]
    if codes:
        _NeighbourFinder.codes, _NeighbourFinder.own_modules = codes, own_modules
        sys.meta_path[:] = [_NeighbourFinder if finder is PathFinder else finder for finder in sys.meta_path]


def without_our_names(namespace: Any) -> Any:
    """For what `locals()`, `globals()`, `vars()` and `dir()` give."""
    if type(namespace) is list:
        return [name for name in namespace if not _is_ours(name)]
    for name in [name for name in namespace if _is_ours(name)] if type(namespace) is dict else ():
        del namespace[name]
    return namespace


def _is_ours(name: object) -> bool:
    return type(name) is str and name.startswith("<")


def _judges_names() -> dict[str, Any]:
    names: dict[str, Any] = {}
    for module in map(import_module, _JUDGES_OPEN_MODULES):
        public = getattr(module, "__all__", None) or [name for name in vars(module) if name[0] != "_"]
        names |= {name: getattr(module, name) for name in public if name != "pow"}
    return names | {name: import_module(name) for name in (*_JUDGES_MODULES, *_JUDGES_OPEN_MODULES)}
