"""Cherkassky and Goldberg's preflow-push: highest vertex first, with gaps and global relabelling."""

from collections.abc import Mapping
from typing import Any

from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.highest_steps import GAP, GLOBAL_RELABEL, RETURN, highest_loop
from tui_graph.algorithms.flows.linked_lists import END, DoublyLinkedLists
from tui_graph.algorithms.flows.network import Negated
from tui_graph.algorithms.flows.preflow import (
    HEIGHTS,
    LIFTS,
    PREFLOW_TABLES,
    SELECT,
    STUCK,
    Preflow,
)
from tui_graph.algorithms.flows.preflow_steps import preflow_push
from tui_graph.algorithms.flows.residual import ResidualNetwork
from tui_graph.algorithms.flows.stages import Maximise
from tui_graph.base.native import compilable
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import NUMBER
from tui_graph.trace.heap import Heap
from tui_graph.trace.log import Log

ACTIVE = TableSpec(
    "active", Heap, Negated(NUMBER), "the vertices with excess that are not set aside, with their heights"
)


@compilable
class HighestFirst:
    preflow: Preflow
    active: Heap
    by_height: DoublyLinkedLists  # a list of the vertices at each height

    def __init__(self, work: Work, preflow: Preflow) -> None:
        count = work.graph.vertex_count
        self.preflow, self.active = preflow, work[ACTIVE]
        self.by_height = DoublyLinkedLists(2 * count + 2, count)

    def discharge_all(self, log: Log, goal: int, floor: int) -> None:
        """Move excess to the goal, whose height is the floor, until all that is left is V higher."""
        preflow, active = self.preflow, self.active
        count, lifts = preflow.residual.star.vertex_count, 0
        self.sort_by_height(floor + count)
        while len(active):
            log.step(SELECT, 0, active.top())
            v = active.pop()
            self.push_excess(v)
            if preflow.excess[v] == 0:
                continue
            if floor == 0 and self.by_height.is_alone(v):
                log.step(GAP, 1, v)
                self.lift_above_gap(preflow.height[v])
                continue
            preflow.lift(v)
            self.by_height.move(v, preflow.height[v])
            if preflow.height[v] < floor + count:
                active.offer(v, -preflow.height[v])
            lifts += 1
            if 2 * lifts >= count:
                log.step(GLOBAL_RELABEL, 0, goal)
                preflow.measure_heights(goal, floor)
                self.sort_by_height(floor + count)
                lifts = 0

    def push_excess(self, v: int) -> None:
        """Until v has none, or is stuck."""
        preflow = self.preflow
        while preflow.excess[v] > 0:
            arc = preflow.admissible_arc(v)
            if arc == STUCK:
                return
            if preflow.push(arc):
                w = preflow.residual.head(arc)
                self.active.offer(w, -preflow.height[w])

    def lift_above_gap(self, height: int) -> None:
        """No path to the sink skips a height, so the vertices at this one and above it are cut off."""
        far, first = self.preflow.residual.star.vertex_count, self.by_height.first
        while height < far and first[height] != END:
            while first[height] != END:
                self.preflow.height[first[height]] = far
                self.by_height.move(first[height], far)
            height += 1

    def sort_by_height(self, ceiling: int) -> None:
        """Fill the lists and the heap anew. Only vertices below the ceiling are active."""
        preflow = self.preflow
        while len(self.active):
            self.active.pop()
        for v in range(preflow.residual.star.vertex_count):
            self.by_height.move(v, preflow.height[v])
            if preflow.is_active(v) and preflow.height[v] < ceiling:
                self.active.offer(v, -preflow.height[v])


@compilable
def preflow_highest(log: Log, highest: HighestFirst) -> None:
    preflow = highest.preflow
    preflow.start()
    # First to the sink, then the rest back. Calls are inlined, so a second one would be compiled anew.
    for goal, floor in ((preflow.sink, 0), (preflow.source, preflow.residual.star.vertex_count)):
        if floor:
            if preflow.excess[preflow.source] + preflow.excess[preflow.sink] == 0:
                return
            log.step(RETURN, 0, goal)
            preflow.measure_heights(preflow.sink, 0)
            preflow.measure_heights(goal, floor)
        highest.discharge_all(log, goal, floor)


@compilable
def plain_highest(log: Log, highest: HighestFirst) -> None:
    """As the textbooks have it: no gaps, no measuring anew, and no vertex set aside."""
    preflow, active = highest.preflow, highest.active
    preflow.start()
    highest.sort_by_height(2 * preflow.residual.star.vertex_count)
    while len(active):
        log.step(SELECT, 0, active.top())
        v = active.pop()
        highest.push_excess(v)
        if preflow.excess[v] > 0:
            preflow.lift(v)
            active.offer(v, -preflow.height[v])


def _is_plain(arguments: Mapping[str, Any]) -> bool:
    return bool(arguments[HEIGHTS.name] or arguments[LIFTS.name])


def make_maximise(work: Work, residual: ResidualNetwork) -> Maximise:
    loop = plain_highest if _is_plain(work.arguments) else preflow_highest
    return lambda source, sink: work.call(loop, HighestFirst(work, Preflow(work, residual, source, sink)))


def _estimate(graph: Graph, arguments: Mapping[str, Any]) -> int:
    return (graph.vertex_count if _is_plain(arguments) else 20) * graph.vertex_count + 4 * graph.edge_count


ALGORITHM = preflow_push(
    make_maximise,
    highest_loop,
    name="preflow-highest",
    title="Preflow-push, highest first",
    summary="Pushes from the highest vertex with excess, but sets aside what is cut off from the sink.",
    cost="V² √E",
    details="Cherkassky and Goldberg's method, on paired arcs: a height that empties is a gap, all heights "
    "are measured anew after every V/2 relabels, and a vertex at height V or more is set aside, until "
    "its excess returns in a second stage. With --heights zero (CLRS) or --lift one (Sedgewick) it is the "
    "plain method, which has none of these and always takes the highest vertex with excess.",
    tables=(*PREFLOW_TABLES, ACTIVE),
    estimate=_estimate,
)
