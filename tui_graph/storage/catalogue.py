"""Every representation, in the order in which they are offered. A module is imported when it is needed."""

from collections.abc import Iterator, Mapping
from importlib import import_module

from tui_graph.storage.view import View

# The file and the class have the name too: `linked_lists.py` and `LinkedLists`.
_NAMES = (
    "adjacency matrix incidence edges neighbour-table linked-lists two-way-lists forward-star csr "
    "head-link paired-arcs k-formula chains"
)


class _Catalogue(Mapping[str, type[View]]):
    def __init__(self) -> None:
        self._modules = {name: name.replace("-", "_") for name in _NAMES.split()}

    def __getitem__(self, name: str) -> type[View]:
        module = import_module(f"{__package__}.{self._modules[name]}")
        view: type[View] = getattr(module, name.title().replace("-", ""))
        return view

    def __iter__(self) -> Iterator[str]:
        return iter(self._modules)

    def __len__(self) -> int:
        return len(self._modules)


VIEWS: Mapping[str, type[View]] = _Catalogue()
