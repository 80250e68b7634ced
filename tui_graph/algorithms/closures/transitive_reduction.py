"""The transitive reduction of a DAG."""

import numpy as np

from tui_graph.algorithms.closures.reach import REACH, GainsWording, Reach, fill_estimate
from tui_graph.algorithms.common import engine
from tui_graph.algorithms.common.algorithm import Algorithm, Family, linear
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import EdgeList, VertexList
from tui_graph.algorithms.common.requirements import DIRECTED, at_most_vertices
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.digraphs import topo_queue
from tui_graph.algorithms.digraphs.reordered_star import sort_arcs_by_rank
from tui_graph.algorithms.search.cycle import acyclic
from tui_graph.base.job import Job
from tui_graph.base.native import Array, Buffer, as_array, as_buffer, compilable, new_buffer
from tui_graph.base.text.words import counted
from tui_graph.graph.star import Star, edge_of
from tui_graph.trace.declarations import Role, StepKind, TableSpec, yes_or_no
from tui_graph.trace.domains import ARC, NUMBER, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

PLACE = TableSpec("place", Table, NUMBER, "its place in a topological order")

SORT, VISIT, KEEP, DROP = range(4)


@compilable
class _Tables:
    place: Table
    reach: Reach
    kept: Buffer  # by edge

    def __init__(self, work: Work) -> None:
        self.place, self.reach, self.kept = work[PLACE], work[REACH], new_buffer(work.graph.edge_count)


@compilable
def reduce(log: Log, star: Star, order: Buffer, tables: _Tables) -> None:
    """The star has each vertex's successors in topological order, so a detour is met before its shortcut."""
    reach = tables.reach
    log.step(SORT, 0, 0)
    for at in range(len(order)):
        tables.place[order[at]] = at
    for at in range(len(order) - 1, -1, -1):
        v = order[at]
        log.step(VISIT, 0, v)
        reach.add(v, v)
        for slot in star.slots(v):
            arc, w = star.arc[slot], star.to[slot]
            if reach.holds(v, w):
                log.step(DROP, 1, arc)
            else:
                log.step(KEEP, 1, arc)
                tables.kept[edge_of(arc)] = 1
                reach.merge(v, reach.rows, w)


def execute(work: Work) -> Array:
    """The edges that are kept."""
    graph, order = work.graph, _topological_order(work)
    star, tables = sort_arcs_by_rank(graph, work.star, np.argsort(order)[graph.heads]), _Tables(work)
    work.call(reduce, star, as_buffer(order), tables)
    return np.flatnonzero(as_array(tables.kept))


def _topological_order(work: Work) -> Array:
    """Found by a run of its own, so that the edges which this trace takes are the reduction's alone."""
    run = engine.execute(engine.Request(topo_queue.ALGORITHM), work.graph, work.order, Job(), budget=0)
    order = run.answer.parts["order"]
    assert isinstance(order, VertexList)
    return order.vertices


def report(work: Work, kept: Array) -> Answer:
    total = work.graph.edge_count
    summary = (
        f"Every vertex keeps its reach with only {len(kept):,} of the {counted(total, 'edge')}."
        if len(kept) < total
        else "No edge is implied by the others, so the graph is its own reduction."
    )
    return Answer(work.graph, summary, edges=EdgeList.of(work.graph, 2 * kept))


def _why_visit(moment: Moment) -> str:
    if not moment.graph.star().slots(moment.v):
        return moment.say("No edge leaves {v}, so its row holds only {v} itself.")
    return moment.say(
        "The rows after place {place[v]} are complete, so {v}'s edges are judged, by the place that they "
        "lead to."
    )


def _why_drop(moment: Moment) -> str:
    kept_at = moment.written_at(REACH, moment.index("v,w"))
    assert kept_at is not None
    via = Moment(moment.trace, kept_at).w
    if via == moment.w:
        return moment.say("A parallel edge {v}-{w} is kept already, so this one is dropped.")
    return moment.say(
        "{v} reaches {w} by way of {via}, so {v}-{w} is a mere shortcut and is dropped.",
        via=moment.graph.labels.shown(via),
    )


_YES, _NO = yes_or_no("Does the edge {v}-{w} stay in the transitive reduction?")


ALGORITHM = Algorithm(
    name="transitive-reduction",
    title="Transitive reduction",
    family=Family.CLOSURES,
    summary="Drops every edge of a DAG that a longer path implies, leaving the fewest with the same reach.",
    cost="E + V (V + K), for K edges kept",
    details="`edges` are those that are kept, in file order, with one of any parallel edges. Opened as a "
    "graph they keep their weights, which play no part in the choice. The topological order is topo-queue's.",
    needs=(
        DIRECTED,
        at_most_vertices(20_000),  # the matrix takes up to a byte a pair: 400 MB
        acyclic("kernel-dag shrinks each cycle to a vertex, and its result opens as a DAG"),
    ),
    tables=(PLACE, REACH),
    execute=execute,
    report=report,
    estimate=lambda graph, arguments: linear(graph, arguments) + fill_estimate(graph),
    code="""
        place[v] = v's place in topological order
        for each v, last first: row v = v
          for each edge v-w, by rising place[w]:
            if w is in row v: drop v-w
            else keep v-w, and
              row v = row v OR row w
    """,
    steps={
        SORT: StepKind("sort", NUMBER, Role.START, code_line=1).says(
            line="sort topologically",
            why="Every edge leads to a later place, so a detour passes only vertices placed before its end. "
            "Taking a vertex's edges by the place that they lead to thus meets a detour before its shortcut.",
        ),
        VISIT: StepKind("visit", VERTEX, Role.VISIT, code_line=2).says(
            line="{v}, at place {place[v]}",
            why=_why_visit,
        ),
        KEEP: StepKind("keep", ARC, Role.TAKE, code_line=5, more_lines=(6,)).says(
            line="{v}-{w} keep",
            why=GainsWording(
                "No successor of {v} placed before {w} reaches {w}, so {v}-{w} is needed: row {v} gains "
                "{gains}."
            ),
            outcome_prompt=_YES,
        ),
        DROP: StepKind("drop", ARC, Role.SKIP, code_line=4).says(
            line="{v}-{w} drop",
            why=_why_drop,
            outcome_prompt=_NO,
        ),
    },
)
