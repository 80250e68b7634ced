"""Successive shortest paths: a flow that is cheapest for its value stays so along a cheapest path."""

import numpy as np

from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.network import PRICE, as_network
from tui_graph.algorithms.flows.overlays import POTENTIAL_NAME
from tui_graph.algorithms.flows.residual import AFTER_SHARED, VALUE, ResidualNetwork, ResidualPath
from tui_graph.algorithms.flows.stages import Outcome, find_flow, set_up
from tui_graph.algorithms.mincost.problem import arc_costs
from tui_graph.base.native import Buffer, compilable, new_buffer
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import NO_PARENT
from tui_graph.trace.heap import Heap
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Table

POTENTIAL = TableSpec(POTENTIAL_NAME, Table, PRICE, "keeps every residual arc's reduced cost at 0 or more")
DIST = TableSpec("dist", Table, PRICE, "the least reduced cost of a path to it so far, in this search")
HEAP = TableSpec("heap", Heap, PRICE, "reached and not yet settled, by dist")

START, MAXIMISE, SEEK, SETTLE, RELAX, KEEP, ARRIVE, REPRICE, AUGMENT, STUCK, CHEAPEST = range(
    AFTER_SHARED, AFTER_SHARED + 11
)


@compilable
class _Dijkstra:
    """On the reduced costs of the residual arcs, as far as the target."""

    residual: ResidualNetwork
    costs: Buffer  # costs[arc]
    potential: Table
    dist: Table
    parent: Table
    heap: Heap
    settled: Buffer  # in the order of settling
    settled_count: Buffer

    def __init__(self, work: Work, residual: ResidualNetwork) -> None:
        self.residual, self.costs, self.potential = residual, arc_costs(work), work[POTENTIAL]
        self.dist, self.parent, self.heap = work[DIST], work[PARENT], work[HEAP]
        self.settled, self.settled_count = new_buffer(work.graph.vertex_count), new_buffer(1)

    def restart(self, source: int) -> None:
        """Only what the last search reached is cleared, which is often a small part of the network."""
        while len(self.heap):
            self._settle()
        for at in range(self.settled_count[0]):
            self.dist.clear(self.settled[at])
            self.parent.clear(self.settled[at])
        self.settled_count[0] = 0
        self._reach(source, 0, NO_PARENT)

    def settles(self, target: int) -> bool:
        residual, dist, log = self.residual, self.dist, self.residual.log
        while len(self.heap):
            v = self.heap.top()
            log.step(ARRIVE if v == target else SETTLE, 1, v)
            self._settle()
            if v == target:
                return True
            for slot in residual.star.slots(v):
                arc, w = residual.star.arc[slot], residual.star.to[slot]
                if residual.capacity[arc] == 0 or (dist.has(w) and not self.heap.holds(w)):
                    continue
                offer = dist[v] + self.costs[arc] - self.potential[v] + self.potential[w]
                if dist.has(w) and dist[w] <= offer:
                    log.step(KEEP, 2, arc)
                else:
                    log.step(RELAX, 2, arc)
                    self._reach(w, offer, arc)
        return False

    def raise_potentials(self, target: int) -> None:
        for at in range(self.settled_count[0]):
            v = self.settled[at]
            if self.dist[v] < self.dist[target]:
                self.residual.log.step(REPRICE, 1, v)
                self.potential[v] += self.dist[target] - self.dist[v]

    def _reach(self, v: int, distance: int, arc: int) -> None:
        self.dist[v], self.parent[v] = distance, arc
        self.heap.offer(v, distance)

    def _settle(self) -> None:
        self.settled[self.settled_count[0]] = self.heap.pop()
        self.settled_count[0] += 1


@compilable
def send_all(log: Log, search: _Dijkstra, path: ResidualPath, value: Table, source: int, sink: int) -> None:
    while True:
        log.step(SEEK, 0, source)
        path.clear()
        search.restart(source)
        if not search.settles(sink):
            break
        search.raise_potentials(sink)
        log.step(AUGMENT, 0, sink)
        path.add_tree_path(search.parent, source, sink)
        amount = path.find_bottleneck()
        value[0] += amount
        path.augment(amount, 1)
    log.step(STUCK, 1, sink)


def execute(work: Work) -> Outcome:
    work[POTENTIAL].preload(np.zeros(work.graph.vertex_count, np.int64))
    residual = set_up(work)
    search, path = _Dijkstra(work, residual), ResidualPath(work, residual)

    def maximise(source: int, sink: int) -> None:
        if source == as_network(work.graph).source:
            work.log.step(MAXIMISE, 0, source)
        work.call(send_all, search, path, work[VALUE], source, sink)

    work.log.step(START, 0, 0)
    outcome = find_flow(work, residual, maximise, cut=False)
    if not outcome.shortfall:
        work.log.step(CHEAPEST, 0, 0)
    return outcome
