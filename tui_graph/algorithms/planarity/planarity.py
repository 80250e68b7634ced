"""Planarity by the left-right criterion of de Fraysseix and Rosenstiehl."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, EdgeList, Groups, YesOrNo
from tui_graph.algorithms.common.depth_first_steps import ROOT
from tui_graph.algorithms.common.groups import held_in
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.planarity.answer_parts import Embedding, Obstruction
from tui_graph.algorithms.planarity.attempt import Attempt
from tui_graph.algorithms.planarity.figures import pairs_or_orders, ranks_and_sides
from tui_graph.algorithms.planarity.layout import planar
from tui_graph.algorithms.planarity.obstruction import Subdivision, find_subdivision
from tui_graph.algorithms.planarity.outcome_steps import OUTCOME_STEPS
from tui_graph.algorithms.planarity.search_steps import SEARCH_STEPS
from tui_graph.algorithms.planarity.side_steps import SIDE_STEPS
from tui_graph.algorithms.planarity.tables import BRANCH_PATH, IS_PLANAR, OBSTRUCTION, PART, PATH_ARCS, TABLES
from tui_graph.base.native import as_array
from tui_graph.base.native.runner import LARGE_WORK, numba_is_usable
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph


def estimate(graph: Graph, _arguments: Mapping[str, Any]) -> int:
    return 4 * graph.vertex_count + 7 * graph.edge_count


def execute(work: Work) -> Groups | Subdivision:
    attempt = Attempt(work)
    if attempt.is_planar:
        work[IS_PLANAR].fix(np.ones(1, np.int32))
        return attempt.embedding()
    with work.job.aside("Looking for a K5 or K3,3"):
        found = find_subdivision(
            attempt, compile=estimate(work.graph, {}) >= LARGE_WORK and numba_is_usable()
        )
    work.log.step(OBSTRUCTION, 0, 0)
    for number, part in enumerate(found.parts):
        for v in part:
            work[PART][v] = number
    path_arcs, count = work[PATH_ARCS], 0
    for path in found.paths:
        work.log.step(BRANCH_PATH, 1, int(path[0]))
        for arc in path.tolist():
            path_arcs[count] = arc
            count += 1
    return found


def report(work: Work, found: Groups | Subdivision) -> Answer:
    graph = work.graph
    if isinstance(found, Subdivision):
        edges = EdgeList.of(graph, np.concatenate(found.paths))
        return Answer(
            graph,
            f"The graph is not planar. It contains {found.in_words(graph.labels.shown)}.",
            planar=YesOrNo(holds=False),
            embedding=NOTHING,
            obstruction=Obstruction(edges.ends, edges.edges, found),
        )
    faces = graph.edge_count - graph.vertex_count + work.count(ROOT) + 1  # Euler's formula
    return Answer(
        graph,
        f"The graph is planar. Drawn without crossings it has {counted(faces, 'face')}, outside included.",
        planar=YesOrNo(holds=True),
        embedding=Embedding(found),
        obstruction=NOTHING,
    )


ALGORITHM = Algorithm(
    name="planarity",
    title="Planarity, by the left-right test",
    family=Family.STRUCTURE,
    summary="Draws the graph with no edges crossing, or finds the K5 or K3,3 that makes that impossible.",
    cost="V + E",
    details="`embedding` has each vertex's neighbours in circular order, as drawn without crossings. "
    "Self-loops and parallel edges never affect planarity, so it names each neighbour once, and leaves loops "
    "out. `obstruction` has the edges of a subdivided K5 or K3,3, path by path; it need not be the smallest. "
    "It is found by further, untraced tests of a shrinking graph. The drawing of a planar graph uses the "
    "layout `planar`, which may choose another embedding that is easier to read.",
    ignores_direction=True,
    tables=TABLES,
    figures=(pairs_or_orders, ranks_and_sides),
    numbers=("pre",),
    layout=lambda trace: planar if as_array(trace.tables[IS_PLANAR].cells)[0] == 1 else None,
    groups=held_in(PART),
    keeps_edge=lambda *_: True,
    group="part",
    execute=execute,
    report=report,
    estimate=estimate,
    code="""
        1. for each unseen root: visit(root)
        visit(v):
          low[v] = low2[v] = pre[v] = next number;
            the lows then keep the least two
            different numbers offered to v
          for each edge v-w:
            w unseen, a tree edge: visit(w)
            the edge was met before: pass
            else a back edge; unless it is a loop,
              rank[v-w] = 2 × pre[w], and
              offer v pre[w]
          with parent u: rank[u-v] = 2 × low[v],
            plus 1 if low2[v] < pre[u];
            offer u low[v] and low2[v]
        2. with a stack of pairs (left | right)
          and end(e) = rank[e] div 2,
          test(root) for each root
        test(v):
          for each e = v-w out of v, by rank:
            push ( | e) if it is a back edge,
              or else test(w)
            if end(e) < pre[v] and e is not first,
                with a new pair P = ( | ):
              pop each pair pushed since e began:
                it has two sides: clash
                it ends at low[v]: tie it to the
                  first back edge that got there
                else add it to P's right
              pop while the top pair has an edge f
                  with end(f) > end(e):
                both sides have one: clash
                add f's side to P's left, and
                  the other to P's right
              push P, unless it is empty
          with parent u: drop back edges to u;
            they still move with their pair,
            which is popped once it is empty
          if end(u-v) < pre[u]: tie u-v to the
            top pair's edge with the greatest end
        3. no clash, so it is planar: find the
          sides, then embed(root) for each root
        side[e] = that of its tie, or else its
          side in its last pair, or else right
        embed(v): around v put its parent, its
            left edges by falling rank, and its
            right edges by rising rank
          for each v-w out of v, in that order:
            embed(w) if it is a tree edge; else,
              around w, put it by the tree edge t
              towards v: if right, just after t;
              if left, before t and the left ones
              put there so far
        on a clash it is not planar: delete
          edges while the rest still clashes,
          which leaves a K5 or K3,3 of paths
        make each path a shortest one that
          avoids the others
    """,
    steps=SEARCH_STEPS | SIDE_STEPS | OUTCOME_STEPS,
)
