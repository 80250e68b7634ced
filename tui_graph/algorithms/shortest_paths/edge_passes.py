"""Bellman-Ford as most books give it: every edge in turn, pass after pass."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from tui_graph.algorithms.common.answer_values import Part, Path, VertexMap
from tui_graph.algorithms.common.search_tree import PARENT, cycle_closed_by, tree_path_text
from tui_graph.algorithms.common.work import Preparation, Work
from tui_graph.algorithms.shortest_paths import passes
from tui_graph.algorithms.shortest_paths.cycle_detection import CycleDetector, from_first_vertex
from tui_graph.algorithms.shortest_paths.passes import CYCLE, IMPROVE, KEEP, PASS, REACH, SOURCE, STABLE
from tui_graph.algorithms.shortest_paths.relaxing import with_sum
from tui_graph.algorithms.shortest_paths.single_source import DIST
from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job
from tui_graph.base.native import Buffer, as_buffer, compilable
from tui_graph.base.text.sheet import Cell, Sheet
from tui_graph.base.text.words import counted
from tui_graph.graph.amounts import NARROW_LIMIT
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import edge_of, opposite
from tui_graph.trace.declarations import Role, StepKind
from tui_graph.trace.domains import AMOUNT, ARC, NO_PARENT, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

IDLE = passes.OWN_KINDS
MOST_KEPT = 25_000_000  # distances, over all the passes

_CHANGED, _UNCHANGED = -2, -3  # how a pass ends, unless with an arc of a negative cycle


@dataclass(frozen=True, eq=False)
class AfterPasses(Part):
    """The distances after each pass that changed one."""

    rows: list[VertexMap]

    def plain(self, graph: Graph) -> list[dict[str, Any]]:
        return [row.plain(graph) for row in self.rows]

    def sheet(self, graph: Graph, title: str) -> Sheet:
        def cell(row: int, v: int) -> Cell:
            vertices, values = self.rows[row].vertices, self.rows[row].values
            at = int(vertices.searchsorted(v))
            return AMOUNT.cell(graph, int(values[at])) if v in vertices[at : at + 1] else Cell("∞")

        widths = (AMOUNT.text_width(graph, int(row.values.min()), int(row.values.max())) for row in self.rows)
        return Sheet(
            title=title,
            rows=len(self.rows),
            columns=graph.vertex_count,
            cell=cell,
            row_label=lambda row: Cell(str(row + 1)),
            column_label=lambda v: VERTEX.cell(graph, v),
            label_width=len(str(len(self.rows))),
            widths=[max([graph.labels.text_width, *widths])],
        )


@compilable
class _Paths:
    """The shortest paths found so far."""

    arcs: Buffer  # in file order, an undirected edge as written and then the other way
    arc_count: int
    ends: Buffer  # ends[arc]: where it starts
    weights: Buffer  # by edge
    dist: Table
    parent: Table

    def __init__(self, work: Work) -> None:
        graph = work.graph
        usable = np.ones(graph.ends.size, np.bool_)
        usable[1::2] = (graph.tails != graph.heads) & (not graph.directed)
        self.arcs, self.ends = as_buffer(np.flatnonzero(usable)), as_buffer(graph.ends.reshape(-1))
        self.arc_count = len(self.arcs)
        self.weights, self.dist, self.parent = as_buffer(graph.weights.units.copy()), work[DIST], work[PARENT]

    def relax(self, log: Log, arc: int) -> bool:
        """Whether the arc gave a shorter path."""
        dist, v, w = self.dist, self.ends[arc], self.ends[opposite(arc)]
        if not dist.has(v):
            log.step(IDLE, 1, arc)
            return False
        through_v = dist[v] + self.weights[edge_of(arc)]
        if dist.has(w) and through_v >= dist[w]:
            log.step(KEEP, 1, arc)
            return False
        log.step(IMPROVE if dist.has(w) else REACH, 1, arc)
        dist[w], self.parent[w] = through_v, arc
        return True


@compilable
def _start(log: Log, paths: _Paths, sources: Buffer) -> None:
    for source in sources:
        log.step(SOURCE, 0, source)
        # A pass looks at the edges of unreached vertices too, and a cleared parent draws those as unreached.
        for v in range(paths.parent.cell_count if source == sources[0] else 0):
            if v != source:
                paths.parent.clear(v)
        paths.dist[source], paths.parent[source] = 0, NO_PARENT


@compilable
def _one_pass(log: Log, paths: _Paths, detector: CycleDetector, number: int) -> int:
    log.step(PASS, 0, number)
    changed = False
    for at in range(paths.arc_count):
        arc = paths.arcs[at]
        if paths.relax(log, arc):
            changed = True
            if number == paths.dist.cell_count:
                closing = detector.cycle_above(paths.ends[opposite(arc)], True)
                log.step(CYCLE, 0, closing)
                return closing
    if not changed:
        log.step(STABLE, 0, number)
    return _CHANGED if changed else _UNCHANGED


def relax_all_edges(work: Work) -> tuple[Path | None, AfterPasses]:
    """A negative cycle, if the sources reach one, and the distances on the way."""
    if not work.graph.vertex_count:
        return None, AfterPasses([])
    paths, detector, rows = _Paths(work), CycleDetector(work), list[VertexMap]()
    work.call(_start, paths, work.vertices("source"))
    one_pass = work.for_many_calls(_one_pass)
    while (ending := one_pass(paths, detector, len(rows) + 1)) == _CHANGED:
        if len(rows) * work.graph.vertex_count > MOST_KEPT:
            raise GraphError(
                f"After {len(rows):,} passes the distances still change, and after_pass holds at most "
                f"{MOST_KEPT:,} of them. --passes queue has no such limit."
            )
        rows.append(work.map(DIST, work[DIST].filled()))
    cycle = None if ending == _UNCHANGED else from_first_vertex(work.graph, cycle_closed_by(work, ending))
    return cycle, AfterPasses(rows)


def with_room_for_cycles(graph: Graph, _arguments: Mapping[str, Any], _job: Job) -> Preparation:
    """Round a negative cycle, each pass may add every negative weight again, and both ways."""
    units = graph.weights.units
    fall = -2 * graph.vertex_count * sum(units[units < 0].tolist())
    return Preparation(graph, wide=fall >= NARROW_LIMIT)


def _why_pass(moment: Moment) -> str:
    number = moment.subject
    if number < moment.graph.vertex_count:
        return (
            f"Pass {number} relaxes every edge, in file order. After it, no path from a source with up to "
            f"{counted(number, 'edge')} is shorter than the distance of its last vertex."
        )
    return (
        f"A simple path has at most {counted(number - 1, 'edge')}, so pass {number} is only a check: "
        "a distance that still falls proves a negative cycle."
    )


def _why_cycle(moment: Moment) -> str:
    """The cycle may be old, and need not hold the edge that was just relaxed."""
    return moment.say(
        "A distance fell in the last pass, so there is a negative cycle. Following the parents back from "
        "the vertex that fell finds it: {cycle}-{w}.",
        cycle=tree_path_text(moment, moment.w, moment.v),
    )


CODE = """
    dist[source] = 0, all others ∞
    for pass = 1 to V:
      relax each edge v-w, in file order:
        if dist[v] + weight < dist[w]:
          dist[w] = dist[v] + weight
          parent[w] = v
          in pass V: a negative cycle, stop
      if nothing changed: stop
"""

STEPS = passes.pass_steps(
    DIST,
    {SOURCE: 1, PASS: 2, KEEP: 4, REACH: 5, IMPROVE: 5, CYCLE: 7, STABLE: 8},
    why={
        SOURCE: "{v} is a source, so its distance starts at 0.",
        PASS: _why_pass,
        REACH: with_sum(DIST, "This is the first path to {w}: relaxing {v}-{w} gives it {sum}."),
        IMPROVE: with_sum(DIST, "Relaxing {v}-{w} lowers {w}: {sum} < {old_dist[w]}. Its parent is now {v}."),
        CYCLE: _why_cycle,
        STABLE: "Pass {subject} changed nothing, so no later one would: the distances are final.",
    },
    lines={CYCLE: "{v}-{w} is on a negative cycle"},
    more_lines={REACH: (6,), IMPROVE: (6,)},
)
STEPS[PASS] = replace(STEPS[PASS], role=Role.VISIT)  # so that a round is a pass
STEPS[IDLE] = StepKind("idle", ARC, Role.SKIP, code_line=4).says(
    line="{v}-{w} brings no path",
    why="{v} is still at ∞, so relaxing {v}-{w} changes nothing.",
)
