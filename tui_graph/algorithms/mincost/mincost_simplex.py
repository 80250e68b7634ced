"""The declaration of the network simplex method, whose loop is `network_simplex` in `simplex`."""

from tui_graph.algorithms.common.algorithm import Family
from tui_graph.algorithms.flows.residual import RAISE
from tui_graph.algorithms.mincost.problem import DETAILS, NEEDS, PARAMETERS, mincost_reduction, report
from tui_graph.algorithms.mincost.simplex_algorithm import simplex_algorithm

ALGORITHM = simplex_algorithm(
    name="mincost-simplex",
    title="Network simplex",
    family=Family.MINCOST,
    summary="Keeps a spanning tree whose potentials show at a glance which arc closes a negative cycle.",
    cost="about V E",
    details="The reduced cost of v-w is its cost, less v's potential, plus w's. Edges are priced in blocks "
    f"of √E, at least 64, and the tree is kept strongly feasible, so the method never cycles. {DETAILS}",
    needs=NEEDS,
    parameters=PARAMETERS,
    prepare=lambda graph, arguments, _: mincost_reduction(graph, arguments).by_spanning_tree(),
    report=report,
    opening=(
        "start each edge at its lower bound",
        "if vertices have capacities: split them",
        "if there are no supplies: reduce to one",
        "  source and sink, and join the sink to",
        "  the source, at a very negative cost",
    ),
    places={RAISE: ("lower bound",)},
)
