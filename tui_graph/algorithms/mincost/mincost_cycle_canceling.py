"""Klein's cycle canceling: a flow is cheapest just if its residual network has no negative cycle."""

from tui_graph.algorithms.algorithm import Algorithm, Family
from tui_graph.algorithms.flows.blocking import AFTER_DINIC, DINIC_TABLES, by_dinic, dinic_steps
from tui_graph.algorithms.flows.network import PRICE, as_network
from tui_graph.algorithms.flows.overlays import overlays
from tui_graph.algorithms.flows.phases import Outcome, find_flow, set_up
from tui_graph.algorithms.flows.residual import COST, Route
from tui_graph.algorithms.flows.wording import path_arcs, path_text, shared_steps
from tui_graph.algorithms.mincost.figures import total_cost
from tui_graph.algorithms.mincost.problem import DETAILS, NEEDS, PARAMETERS, arc_costs, posed, report
from tui_graph.algorithms.search_tree import PARENT
from tui_graph.algorithms.work import Work
from tui_graph.native import Buffer, compilable, new_buffer
from tui_graph.trace.declarations import Role, StepKind, TableSpec, Wording
from tui_graph.trace.domains import ARC, NO_PARENT, NUMBER, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Queue, Table

DIST = TableSpec("dist", Table, PRICE, "the cost of the cheapest residual path to it so far, from anywhere")
QUEUE = TableSpec("queue", Queue, VERTEX, "the vertices whose arcs are still to be tried")

SEEK, RELAX, CANCEL, CHEAPEST = range(AFTER_DINIC, AFTER_DINIC + 4)


@compilable
def _is_above(route: Route, parent: Table, top: int, v: int) -> bool:
    while v != top and parent[v] != NO_PARENT:
        v = route.net.starts[parent[v]]
    return v == top


@compilable
def _finds_cycle(
    log: Log, route: Route, costs: Buffer, dist: Table, parent: Table, queue: Queue, waiting: Buffer
) -> bool:
    """Bellman-Ford from every vertex at once, until a vertex would become its own descendant."""
    net = route.net
    while len(queue):
        queue.pop()
    for v in range(net.star.vertex_count):
        dist[v], parent[v], waiting[v] = 0, NO_PARENT, 1
        queue.push(v)
    while len(queue):
        v = queue.pop()
        waiting[v] = 0
        for slot in net.star.slots(v):
            arc, w = net.star.arc[slot], net.star.to[slot]
            if net.room[arc] == 0 or dist[v] + costs[arc] >= dist[w]:
                continue
            if _is_above(route, parent, w, v):
                log.step(CANCEL, 0, arc)
                route.climb(parent, w, v, waiting)
                route.arcs.push(arc)
                return True
            log.step(RELAX, 1, arc)
            dist[w], parent[w] = dist[v] + costs[arc], arc
            if not waiting[w]:
                waiting[w] = 1
                queue.push(w)
    return False


@compilable
def cancel_cycles(
    log: Log, route: Route, costs: Buffer, dist: Table, parent: Table, queue: Queue, scratch: Buffer
) -> None:
    canceled = 0
    while True:
        log.step(SEEK, 0, canceled)
        route.forget()
        if not _finds_cycle(log, route, costs, dist, parent, queue, scratch):
            log.step(CHEAPEST, 0, canceled)
            return
        route.measure()
        route.fill(1)
        canceled += 1


def execute(work: Work) -> Outcome:
    net = set_up(work)
    outcome = find_flow(work, net, by_dinic(work, net), cut=False)
    if not outcome.shortfall:
        tables, scratch = (work[DIST], work[PARENT], work[QUEUE]), new_buffer(work.graph.vertex_count)
        work.call(cancel_cycles, Route(work, net), arc_costs(work), *tables, scratch)
    return outcome


def _with_price(template: str) -> Wording:
    return lambda moment: moment.say(
        template, price=PRICE.text(moment.graph, as_network(moment.graph).arc_cost(moment.arc))
    )


def _with_cycle(template: str) -> Wording:
    def say(moment: Moment) -> str:
        saving = -sum(map(as_network(moment.graph).arc_cost, path_arcs(moment)))
        return moment.say(template, cycle=path_text(moment), saving=PRICE.text(moment.graph, saving))

    return say


ALGORITHM = Algorithm(
    name="mincost-cycle-canceling",
    title="Cycle canceling",
    family=Family.MINCOST,
    summary="Finds any flow that will do, then sends flow round residual cycles of negative cost.",
    cost="V E × the saving",
    details=f"The first flow is Dinic's, and Bellman-Ford finds the cycles. {DETAILS}",
    needs=NEEDS,
    parameters=PARAMETERS,
    prepare=lambda graph, arguments, _: posed(graph, arguments).by_maximum_flow(),
    tables=(*DINIC_TABLES, COST, DIST, PARENT, QUEUE),
    figures=(total_cost,),
    overlays=overlays(lit="path, cycle"),
    execute=execute,
    report=report,
    estimate=lambda graph, _: (graph.vertex_count + graph.edge_count) ** 2 // 2,
    code="""
        reduce to one source and sink
        find a maximum flow, by Dinic
        repeat:
          dist = 0 everywhere
          relax the residual arcs
          if that closes a cycle:
            find its bottleneck
            send that along each arc
        until no cycle is negative
    """,
    steps=shared_steps(push=8, cut=2) | dinic_steps(rank=2, advance=2, retreat=2, augment=2) | {
        SEEK: StepKind(
            "seek", NUMBER, Role.START, code_line=4, line="seek a negative cycle",
            why="The flow can be made cheaper just if a cycle of arcs with room costs less than 0, so "
            "Bellman-Ford looks for one.",
        ),
        RELAX: StepKind(
            "relax", ARC, Role.IMPROVE, code_line=5, line="{v}-{w} lowers {w} to {dist[w]}", fork=None,
            why=_with_price("The residual arc {v}-{w} costs {price}, and after {v}'s {dist[v]} that beats "
            "{w}'s {old_dist[w]}."),
        ),
        CANCEL: StepKind(
            "cancel", ARC, Role.CYCLE, code_line=7, line=_with_cycle("cancel {cycle}"), fork=None,
            why=_with_cycle("Each unit sent round {cycle} saves {saving} and leaves every vertex balanced. "
            "There is room for {bottleneck}."),
        ),
        CHEAPEST: StepKind(
            "cheapest", NUMBER, Role.FINISH, code_line=9, line="no negative cycle is left",
            why="No arc with room lowers any dist, so no cycle is negative and the flow is the cheapest.",
        ),
    },
)  # fmt: skip
