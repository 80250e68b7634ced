"""Preflow-push with a queue of active vertices."""

from tui_graph.algorithms.common.pseudo_code import part
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.preflow import LIFT, PREFLOW_TABLES, PUSH, SELECT, STUCK, Preflow
from tui_graph.algorithms.flows.preflow_steps import (
    PUSHING,
    Conventions,
    Loop,
    lift_step,
    preflow_push,
    select_step,
)
from tui_graph.algorithms.flows.residual import ResidualNetwork
from tui_graph.algorithms.flows.stages import Maximise
from tui_graph.base.native import compilable
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Queue

QUEUE = TableSpec("queue", Queue, VERTEX, "the vertices with excess, oldest first")


@compilable
def preflow_fifo(log: Log, preflow: Preflow, queue: Queue) -> None:
    preflow.start()
    for v in range(preflow.residual.star.vertex_count):
        if preflow.is_active(v):
            queue.push(v)
    while len(queue):
        log.step(SELECT, 0, queue.front())
        v = queue.pop()
        while preflow.excess[v] > 0:
            arc = preflow.admissible_arc(v)
            if arc == STUCK:
                preflow.lift(v)
                queue.push(v)
                break
            if preflow.push(arc):
                queue.push(preflow.residual.head(arc))


def make_maximise(work: Work, residual: ResidualNetwork) -> Maximise:
    return lambda source, sink: work.call(preflow_fifo, Preflow(work, residual, source, sink), work[QUEUE])


def _loop(conventions: Conventions) -> Loop:
    lines = (
        part("and then queue the active ones, in order", 1),
        "while the queue is not empty:",
        part("v = dequeue, from the front", 1),
        part(PUSHING, 1),
        part("if that makes w active: enqueue w", 2),
        part("if v still has excess:", 1),
        part(conventions.relabel, 2),
        part("enqueue v, at the back", 2),
    )
    steps = {
        SELECT: select_step(
            "{v} is at the front of the queue, so it now tries to pass on its excess of {excess[v]}."
        ),
        LIFT: lift_step(conventions, lambda _: ("", " It goes to the back of the queue.")),
    }
    places = {SELECT: ("v = dequeue",), PUSH: ("enqueue w",), LIFT: ("enqueue v",)}
    return Loop("\n".join(lines), steps, places)


ALGORITHM = preflow_push(
    make_maximise,
    _loop,
    name="preflow-fifo",
    title="Preflow-push, first in first out",
    summary="Floods the source's edges, then lets each vertex in turn push its excess downhill, or rise.",
    cost="V³",
    details="Heights start as distances to the sink, or with --heights zero at 0, and the source's at V. A "
    "relabel lifts a vertex to just above its lowest residual neighbour, or with --lift one by 1, and sends "
    "it to the back of the queue. "
    "There are no shortcuts, so on large networks preflow-highest is far quicker.",
    tables=(*PREFLOW_TABLES, QUEUE),
    estimate=lambda graph, _: graph.vertex_count**2 + 4 * graph.edge_count,
)
