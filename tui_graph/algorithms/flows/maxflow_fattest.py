"""Augmenting paths of the largest bottleneck."""

from tui_graph.algorithms.flows.augmenting import augmenting_paths
from tui_graph.algorithms.flows.network import CAPACITY_OR_UNLIMITED, Negated
from tui_graph.algorithms.flows.path_search import FATTEST, Widths
from tui_graph.trace.declarations import TableSpec

ALGORITHM = augmenting_paths(
    FATTEST,
    TableSpec(
        "heap",
        Widths,
        Negated(CAPACITY_OR_UNLIMITED),
        "reached and not yet visited, with how much can get there",
    ),
    name="maxflow-fattest",
    title="Fattest augmenting paths",
    summary="Sends flow along the residual path that can take the most, until there is none.",
    cost="E² log V log capacity",
    details="The search is Dijkstra's, on bottlenecks; the earlier vertex wins a tie.",
    leaves="No vertex in the heap can be sent more along one path than {v}, so its path is the fattest.",
    replaces="{heap[w]} can get to {w} by this edge, which beats the {old_heap[w]} that could before.",
)
