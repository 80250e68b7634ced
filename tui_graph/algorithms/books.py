"""The options that make the algorithms follow a textbook's conventions."""

from collections.abc import Mapping
from dataclasses import replace

from tui_graph.algorithms.common.engine import Request

_FROM_EACH_SOURCE = {name: {"search": "forward"} for name in ("all-pairs-dijkstra", "johnson", "diameter")}

# By book and algorithm. An option that a book leaves out keeps its default.
BOOKS: Mapping[str, Mapping[str, Mapping[str, str]]] = {
    "Sedgewick": {
        **_FROM_EACH_SOURCE,
        "scc-tarjan": {"low": "low"},
        "preflow-fifo": {"lift": "one"},
        "preflow-highest": {"lift": "one"},
    },
    "CLRS": {
        **_FROM_EACH_SOURCE,
        "dfs": {"times": "yes", "whole": "yes"},
        "union-find": {"by": "rank"},
        "scc-tarjan": {"low": "pre"},
        "scc-kosaraju": {"first": "forward"},
        "mst-kruskal": {"by": "rank"},
        "bellman-ford": {"passes": "all-edges"},
        "floyd": {"predecessors": "yes"},
        "preflow-fifo": {"heights": "zero"},
        "preflow-highest": {"heights": "zero"},
    },
}


def book_options(book: str, algorithm: str) -> dict[str, str | None]:
    """All that any book sets for it, each with this book's value, or None for the default."""
    unset = {option: None for options in BOOKS.values() for option in options.get(algorithm, ())}
    return {**unset, **BOOKS.get(book, {}).get(algorithm, {})}


def following(book: str, request: Request) -> Request:
    """With the book's value for each option that is not given."""
    options = BOOKS.get(book, {}).get(request.algorithm.name, {})
    missing = {name: value for name, value in options.items() if request.given.get(name) is None}
    return replace(request, given={**request.given, **missing}) if missing else request
