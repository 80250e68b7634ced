"""The declaration of cycle canceling, whose loop is `cancel_cycles` in `canceling`."""

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.flows.dinic import DINIC_TABLES
from tui_graph.algorithms.flows.overlays import overlays, source_to_sink
from tui_graph.algorithms.flows.residual import COST
from tui_graph.algorithms.mincost.canceling import DIST, QUEUE, execute
from tui_graph.algorithms.mincost.canceling_steps import CODE, STEPS
from tui_graph.algorithms.mincost.figures import total_cost
from tui_graph.algorithms.mincost.problem import (
    DETAILS,
    NEEDS,
    PARAMETERS,
    mincost_reduction,
    report,
)

ALGORITHM = Algorithm(
    name="mincost-cycle-canceling",
    title="Cycle canceling",
    family=Family.MINCOST,
    summary="Finds any flow that will do, then sends flow round residual cycles of negative cost.",
    cost="V E × the saving",
    details=f"The first flow is Dinic's, and Bellman-Ford finds the cycles. {DETAILS}",
    needs=NEEDS,
    parameters=PARAMETERS,
    prepare=lambda graph, arguments, _: mincost_reduction(graph, arguments).by_maximum_flow(),
    tables=(*DINIC_TABLES, COST, DIST, PARENT, QUEUE),
    figures=(total_cost,),
    figures_need_only_tables=True,
    overlays=overlays(lit="path, cycle"),
    layout=source_to_sink,
    execute=execute,
    report=report,
    estimate=lambda graph, _: (graph.vertex_count + graph.edge_count) ** 2 // 2,
    code=CODE,
    steps=STEPS,
)
