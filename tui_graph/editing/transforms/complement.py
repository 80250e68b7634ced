"""The complement of a graph."""

from dataclasses import replace

import numpy as np

from tui_graph.base.errors import GraphError
from tui_graph.base.text.words import counted
from tui_graph.editing.transforms.edges import simple
from tui_graph.editing.transforms.transform import TransformInputs, TransformResult
from tui_graph.files.limits import MOST_PAIRS
from tui_graph.graph.graph import Graph


def complement(graph: Graph, given: TransformInputs) -> TransformResult:
    size = graph.vertex_count
    pairs = size * (size - 1) // (1 if graph.directed else 2)
    count = pairs - simple(graph, given).graph.edge_count
    if count > MOST_PAIRS:
        raise GraphError(
            f"The complement would have {count:,} edges, over the limit of {MOST_PAIRS:,}. "
            "Take a subgraph or a neighbourhood first."
        )
    if not count and not graph.edge_count:
        return TransformResult(graph, "The graph is its own complement.")
    absent = ~(np.eye(size, dtype=np.bool_) if graph.directed else np.tri(size, dtype=np.bool_))
    absent[graph.tails, graph.heads] = False
    if not graph.directed:
        absent[graph.heads, graph.tails] = False
    bare = replace(
        graph,
        ends=np.argwhere(absent),
        written_weights=None,
        edge_names=None,
        edge_columns={},
        spare_columns={},
        added_arcs=None,
        file_edge_numbers=None,
    )
    had_values = graph.weighted or graph.edge_names is not None or bool(graph.edge_columns)
    values = ", with no weights or other values" * had_values
    return TransformResult(bare, f"Took the complement: {counted(count, 'edge')}{values}.")
