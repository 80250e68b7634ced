"""The dialog for choosing an edge by typing its ends."""

import re
from collections.abc import Callable

import numpy as np

from tui_graph.base.native import Array
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.graph.graph import Graph
from tui_graph.ui.dialogs.choice import ChoiceDialog
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.widgets.virtual_list import Row

_MOST_LISTED = 200


def edge_dialog(scene: Scene, chosen: Callable[[GraphLocation], None]) -> ChoiceDialog:
    """At first it lists the edges of the selected vertex."""
    graph = scene.graph

    def choices(typed: str) -> list[Row]:
        if typed.strip():
            edges = _edges_like(typed.strip(), graph)
        elif scene.vertex is None:
            edges = np.arange(min(graph.edge_count, _MOST_LISTED))
        else:
            edges = np.flatnonzero(graph.ends == scene.vertex) >> 1
        return [
            Row(
                [(f" {graph.arc_text(2 * edge)}  ", ""), (graph.weight_text(edge), "muted")],
                GraphLocation(graph.arc_ends(2 * edge)[0], 2 * edge),
            )
            for edge in dict.fromkeys(edges[:_MOST_LISTED].tolist())
        ]

    return ChoiceDialog("Which edge?", "its ends, or parts of their names: a b", choices, chosen)


def _edges_like(typed: str, graph: Graph) -> Array:
    """Those between vertices that match the two parts, wherever the text may divide."""

    def starting(prefix: str) -> Array:
        names = [prefix, *graph.labels.matching(prefix, _MOST_LISTED)] if prefix else []
        exact_first = [vertex for vertex in map(graph.labels.find, names) if vertex is not None]
        ranks = np.full(graph.vertex_count, np.inf if prefix else 0, np.float32)
        ranks[exact_first[::-1]] = np.arange(len(exact_first))[::-1]
        return ranks

    gaps = list(re.finditer(r" *[-,>]+ *| +", typed))[:4]
    best = np.full(graph.edge_count, np.inf, np.float32)
    for first, second in [(typed, ""), *((typed[: gap.start()], typed[gap.end() :]) for gap in gaps)]:
        tails, heads = starting(first), starting(second)
        best = np.minimum(best, tails[graph.tails] + heads[graph.heads])
        best = np.minimum(best, tails[graph.heads] + heads[graph.tails] + 0.5)
    found = np.flatnonzero(best < np.inf)
    return found[np.argsort(best[found], kind="stable")]
