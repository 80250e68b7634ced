"""Klein's cycle canceling: a flow is cheapest just if its residual network has no negative cycle."""

from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.dinic import AFTER_DINIC, by_dinic
from tui_graph.algorithms.flows.network import PRICE
from tui_graph.algorithms.flows.residual import ResidualNetwork, ResidualPath
from tui_graph.algorithms.flows.stages import Outcome, find_flow, set_up
from tui_graph.algorithms.mincost.ancestors import Ancestors
from tui_graph.algorithms.mincost.problem import (
    arc_costs,
)
from tui_graph.base.native import Buffer, compilable, new_buffer
from tui_graph.graph.star import NO_ARC
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import NO_PARENT, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Queue, Table

DIST = TableSpec("dist", Table, PRICE, "the cost of the cheapest residual path to it so far, from anywhere")
QUEUE = TableSpec("queue", Queue, VERTEX, "the vertices whose arcs are still to be tried")

SEEK, RELAX, CLOSE, CANCEL, CHEAPEST = range(AFTER_DINIC, AFTER_DINIC + 5)


@compilable
class _BellmanFord:
    """From every vertex at once, until a vertex would become its own descendant."""

    residual: ResidualNetwork
    costs: Buffer  # costs[arc]
    dist: Table
    parent: Table
    queue: Queue
    queued: Buffer
    ancestors: Ancestors

    def __init__(self, work: Work, residual: ResidualNetwork) -> None:
        self.residual, self.costs = residual, arc_costs(work)
        self.dist, self.parent, self.queue = work[DIST], work[PARENT], work[QUEUE]
        self.queued, self.ancestors = new_buffer(work.graph.vertex_count), Ancestors(residual, self.parent)

    def restart(self) -> None:
        self.ancestors.clear()
        while len(self.queue):
            self.queue.pop()
        for v in range(self.residual.star.vertex_count):
            self.dist[v], self.parent[v], self.queued[v] = 0, NO_PARENT, 1
            self.queue.push(v)

    def relax_until_cycle(self) -> int:
        """Relax until an arc closes a negative cycle, or else give NO_ARC."""
        residual, dist = self.residual, self.dist
        while len(self.queue):
            v = self.queue.pop()
            self.queued[v] = 0
            for slot in residual.star.slots(v):
                arc, w = residual.star.arc[slot], residual.star.to[slot]
                if residual.capacity[arc] == 0 or dist[v] + self.costs[arc] >= dist[w]:
                    continue
                if self.ancestors.is_ancestor(w, v):
                    return arc
                residual.log.step(RELAX, 1, arc)
                dist[w], self.parent[w] = dist[v] + self.costs[arc], arc
                if not self.queued[w]:
                    self.queued[w] = 1
                    self.queue.push(w)
        return NO_ARC


@compilable
def cancel_cycles(log: Log, search: _BellmanFord, cycle: ResidualPath) -> None:
    canceled = 0
    while True:
        log.step(SEEK, 0, canceled)
        cycle.clear()
        search.restart()
        arc = search.relax_until_cycle()
        if arc == NO_ARC:
            break
        log.step(CLOSE, 1, arc)
        cycle.add_tree_path(search.parent, search.residual.head(arc), search.residual.tails[arc])
        cycle.arcs.push(arc)
        log.step(CANCEL, 0, arc)
        cycle.augment(cycle.find_bottleneck(), 1)
        canceled += 1
    log.step(CHEAPEST, 0, canceled)


def execute(work: Work) -> Outcome:
    residual = set_up(work)
    outcome = find_flow(work, residual, by_dinic(work, residual), cut=False)
    if not outcome.shortfall:
        work.call(cancel_cycles, _BellmanFord(work, residual), ResidualPath(work, residual))
    return outcome
