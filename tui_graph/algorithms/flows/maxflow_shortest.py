"""Edmonds and Karp's shortest augmenting paths."""

from tui_graph.algorithms.flows.augmenting import augmenting_paths
from tui_graph.algorithms.flows.path_search import SHORTEST, Arrivals
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import VERTEX

ALGORITHM = augmenting_paths(
    SHORTEST,
    TableSpec("queue", Arrivals, VERTEX, "reached and not yet visited, oldest first"),
    name="maxflow-shortest",
    title="Shortest augmenting paths",
    summary="Sends flow along a residual path of the fewest edges, until there is none (Edmonds-Karp).",
    cost="V E²",
    details="The search is breadth-first, and stops when the sink leaves the queue.",
    leaves="{v} is at the front of the queue, so no vertex that waits is fewer arcs from the source.",
)
