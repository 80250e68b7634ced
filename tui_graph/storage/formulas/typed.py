"""The formulas from which a graph was read."""

import numpy as np

from tui_graph.graph.graph import Graph
from tui_graph.storage.formulas.formulas import Formulas


def typed_formulas(graph: Graph) -> Formulas | None:
    """If they still spell its vertices and edges. They say nothing of weights or direction."""

    def find() -> Formulas | None:
        typed = graph.origin.formulas
        if typed is None or not np.array_equal(typed.ends, graph.ends):
            return None
        if typed.labels is not graph.labels and list(typed.labels) != list(graph.labels):
            return None
        return Formulas(typed.vertices, typed.stars, typed.arcs)

    return graph.derived("typed formulas", find)
