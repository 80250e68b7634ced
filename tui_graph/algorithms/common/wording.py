"""Lists and paths in a sentence, cut short if they are long."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from tui_graph.base.text.words import listed
from tui_graph.graph.graph import Graph

Item = TypeVar("Item")


def some_of(items: Sequence[Item], most: int, name: Callable[[Item], str] = str) -> str:
    """As in `a, b and c`, or `a, b and 5 more`, in at most so many parts."""
    if len(items) <= most:
        return listed(list(map(name, items)))
    return listed([*map(name, items[: most - 1]), f"{len(items) - most + 1:,} more"])


def path_in_words(graph: Graph, vertices: Sequence[int], most: int) -> str:
    """As in `a-b-c`. Of more vertices than the most, only three at each end are named."""
    name = graph.labels.shown
    if len(vertices) <= most:
        return graph.edge_separator.join(map(name, vertices))
    return graph.edge_separator.join([*map(name, vertices[:3]), "…", *map(name, vertices[-3:])])
