"""The declaration of Dinic's maximum flow, whose loop is `Dinic.maximise` in `dinic`."""

from tui_graph.algorithms.flows.dinic import (
    DINIC_CODE,
    DINIC_PLACES,
    DINIC_TABLES,
    by_dinic,
    dinic_estimate,
    dinic_steps,
)
from tui_graph.algorithms.flows.given_start import with_a_given_start

ALGORITHM = with_a_given_start(
    by_dinic,
    name="maxflow-dinic",
    title="Dinic's blocking flows",
    summary="Ranks the vertices by distance from the source, fills every shortest path, and ranks again.",
    cost="V² E",
    details="Each phase gives levels until the sink has one, and then searches depth-first in the level "
    "graph: the arcs with residual capacity that lead from one level to the next, and on the sink's level "
    "only to the sink.",
    tables=DINIC_TABLES,
    estimate=dinic_estimate,
    loop_code=DINIC_CODE,
    loop_steps=dinic_steps(level=1, advance=1, retreat=1, augment=1),
    places=DINIC_PLACES,
)
