"""Augmenting paths found depth-first."""

from tui_graph.algorithms.flows.augmenting import augmenting_paths
from tui_graph.algorithms.flows.path_search import STACK, Arrivals
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import VERTEX

ALGORITHM = augmenting_paths(
    STACK,
    TableSpec("stack", Arrivals, VERTEX, "reached and not yet visited, with the top last"),
    name="maxflow-stack",
    title="Augmenting paths by stack",
    summary="Sends flow along the first residual path that a search with a stack finds, however long.",
    cost="E × the flow's value",
    details="A vertex that is reached again moves to the top of the stack, with the new arc.",
    leaves="{v} is on top of the stack, as it was reached last, so the search goes on from it.",
    replaces="{w} still waits, so its arc from {old_parent[w]} is dropped, and it goes on top with this one.",
)
