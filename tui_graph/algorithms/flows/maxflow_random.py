"""Augmenting paths found by a random search."""

from tui_graph.algorithms.flows.augmenting import augmenting_paths
from tui_graph.algorithms.flows.path_search import RANDOM, Arrivals
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import VERTEX

ALGORITHM = augmenting_paths(
    RANDOM,
    TableSpec("fringe", Arrivals, VERTEX, "reached and not yet visited"),
    name="maxflow-random",
    title="Random augmenting paths",
    summary="Sends flow along a residual path that a search in random order finds, until there is none.",
    cost="E log V × the flow's value",
    details="Each vertex in the fringe is as likely to leave as any other, and --seed decides which does.",
    leaves="{v} is drawn at random from the fringe, so the search goes on from it.",
)
