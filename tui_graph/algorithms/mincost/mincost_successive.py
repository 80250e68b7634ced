"""The declaration of successive shortest paths, whose loop is `send_all` in `successive`."""

from collections.abc import Mapping
from typing import Any

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Preparation
from tui_graph.algorithms.flows.overlays import overlays, source_to_sink
from tui_graph.algorithms.flows.residual import BOTTLENECK, COST, EDGE_TABLES, PATH, VALUE
from tui_graph.algorithms.mincost.figures import reduced_costs, total_cost
from tui_graph.algorithms.mincost.problem import DETAILS, NEEDS, PARAMETERS, mincost_reduction, report
from tui_graph.algorithms.mincost.successive import DIST, HEAP, POTENTIAL, execute
from tui_graph.algorithms.mincost.successive_steps import CODE, STEPS
from tui_graph.base.job import Job
from tui_graph.graph.graph import Graph


def prepare(graph: Graph, arguments: Mapping[str, Any], _job: Job) -> Preparation:
    return mincost_reduction(graph, arguments).filling_negative_edges().by_maximum_flow()


ALGORITHM = Algorithm(
    name="mincost-successive",
    title="Successive shortest paths",
    family=Family.MINCOST,
    summary="Sends flow along a cheapest residual path again and again. Potentials let Dijkstra find each.",
    cost="E log V × the flow",
    details="The reduced cost of v-w is its cost, less v's potential, plus w's. Each search stops at the "
    "sink, and then the vertices that were nearer rise in potential. Edges of negative cost start full, so "
    f"negative cycles are allowed and no Bellman-Ford is needed. {DETAILS}",
    needs=NEEDS,
    parameters=PARAMETERS,
    prepare=prepare,
    tables=(POTENTIAL, DIST, PARENT, *EDGE_TABLES, COST, HEAP, PATH, BOTTLENECK, VALUE),
    figures=(reduced_costs, total_cost),
    figures_need_only_tables=True,
    overlays=overlays(price="reduced cost"),
    layout=source_to_sink,
    numbers=(POTENTIAL.name,),
    execute=execute,
    report=report,
    estimate=lambda graph, _: graph.vertex_count * (graph.vertex_count + graph.edge_count),
    code=CODE,
    steps=STEPS,
)
