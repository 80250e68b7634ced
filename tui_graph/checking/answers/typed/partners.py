"""Reading a mapping from the vertices of one graph to those of another."""

import re

import numpy as np

from tui_graph.algorithms.isomorphism.graph_pair import GraphPair, as_pair
from tui_graph.base.errors import UsageError
from tui_graph.checking.answers.typed.lists import says_none
from tui_graph.checking.answers.typed.tokens import (
    WORD,
    find_vertex,
    kinds_of,
    quoted,
    split_tokens,
    vertex_of,
)
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels


def read_partners(text: str, graph: Graph) -> dict[int, int] | None:
    """As `a=x b=y`, or the partners alone in vertex order. Each is numbered as in its own graph."""
    pair = as_pair(graph)
    names = pair.derived(read_partners, lambda: _every_name(pair))
    if says_none(text, names):
        return None
    tokens = split_tokens(re.sub(r"\b[^\W\d](?=\([^()]+\)\s*=)", "", text.replace("↦", "→")), names)
    words = [token.text for token in tokens if token.kind == WORD]
    if len(words) == pair.boundary and not re.search(r"[-=>]|.\(", kinds_of(tokens)):
        return {v: _partner(word, pair) for v, word in enumerate(words)}
    if len(words) % 2:
        raise UsageError(
            f"Name each vertex and its partner, or give all {pair.boundary:,} partners in order."
        )
    partners: dict[int, int] = {}
    for name, word in zip(words[::2], words[1::2], strict=True):
        if (v := _vertex_in(name, pair.first, "first")) in partners:
            raise UsageError(f"You have two partners for {quoted(name)}.")
        partners[v] = _partner(word, pair)
    return partners


def _every_name(pair: GraphPair) -> Graph:
    return Graph(Labels(list(dict.fromkeys([*pair.labels, *pair.second.labels]))), np.empty((0, 2)))


def _partner(word: str, pair: GraphPair) -> int:
    """By the name in its file, or else by the marked one that it has in the trace."""
    if find_vertex(word, pair.second) is None and (find_vertex(word, pair) or 0) >= max(pair.boundary, 1):
        return vertex_of(word, pair) - pair.boundary
    return _vertex_in(word, pair.second, "second")


def _vertex_in(word: str, graph: Graph, which: str) -> int:
    try:
        return vertex_of(word, graph)
    except UsageError as error:
        raise UsageError(f"In the {which} graph: {error}") from None
