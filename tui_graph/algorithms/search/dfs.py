"""Depth-first search."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import VertexList
from tui_graph.algorithms.common.depth_first import DFS_TABLES, DfsVisitor, depth_first_search
from tui_graph.algorithms.common.depth_first_steps import (
    BACK,
    CROSS,
    DOWN,
    FINISH,
    ROOT,
    TREE,
    UP,
    dfs_steps,
    with_edge_classes,
    with_more_lines,
)
from tui_graph.algorithms.common.parameters import Flag, Vertices
from tui_graph.algorithms.common.search_tree import parents_of
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.search.dfs_times import (
    DISCOVERED,
    FINISHED,
    TIMED_CODE,
    TIMED_LINES,
    TIMED_WHY,
    UNNUMBERED,
    TimedSearch,
)
from tui_graph.algorithms.search.roots import WHOLE, forest_in_words, roots_of
from tui_graph.base.text.words import counted
from tui_graph.trace.declarations import StepKind, Wording

TIMES = Flag("times", "Stamp each vertex as it is discovered and finished, by one clock from 1, as in CLRS.")


def execute(work: Work) -> None:
    visitor = TimedSearch(work) if work.arguments[TIMES.name] else DfsVisitor(work)
    work.call(depth_first_search, visitor, roots_of(work))


def report(work: Work, _outcome: None) -> Answer:
    is_timed = work.arguments[TIMES.name]
    tables = UNNUMBERED if is_timed else DFS_TABLES
    preorder, postorder, back_edges = work[tables.pre].filled(), work[tables.post].filled(), work.count(BACK)
    extent = forest_in_words(work, len(preorder), ROOT)
    cycles = f"It met {counted(back_edges, 'back edge')}, so there is a cycle."
    times = {spec.name: work.map(spec, preorder) for spec in (DISCOVERED, FINISHED) if is_timed}
    return Answer(
        work.graph,
        f"{extent} {cycles if back_edges else 'It met no back edge, and so no cycle.'}",
        (),
        None,
        preorder=VertexList(preorder),
        postorder=VertexList(postorder),
        parent=parents_of(work, preorder),
        **times,
    )


_CODE = """
    for each unseen root: visit(root)
    visit(v): pre[v] = the next number
      for each edge v-w:
        w unseen: tree, visit(w) as a child
        the edge we came by: parent
        w unfinished: back
        pre[w] > pre[v]: down
        otherwise: cross
      post[v] = the next number
    {roots}
"""
_ROOTS = {False: "roots: the source, or else all", True: "roots: the source, and then all"}


def _steps(why: Mapping[int, Wording], lines: Mapping[int, Wording]) -> dict[int, StepKind]:
    code_lines = {ROOT: 1, TREE: 4, UP: 5, BACK: 6, DOWN: 7, CROSS: 8, FINISH: 9}
    return with_edge_classes(dfs_steps(code_lines, why, lines))


_PLAIN_STEPS = with_more_lines(_steps({}, {ROOT: "{v}-{v} tree"}), {ROOT: (2, 10), TREE: (2,)})
_TIMED_STEPS = with_more_lines(
    _steps(TIMED_WHY, TIMED_LINES), {ROOT: (2, 10, 11), TREE: (2, 11), DOWN: (12,), FINISH: (11,)}
)


def _variant(given: Mapping[str, Any]) -> Algorithm:
    return _VARIANTS[TIMES.is_on(given), WHOLE.is_on(given)]


ALGORITHM = Algorithm(
    name="dfs",
    title="Depth-first search",
    family=Family.SEARCH,
    summary="Goes as deep as it can before backing up, and tells tree, back, down and cross edges apart.",
    cost="V + E",
    details="`pre` and `post` each count from 0, and a down edge is what other books call a forward edge. "
    "With `--times` one clock counts both events from 1: the tables are `discovered` and `finished`, which "
    "the result has too, and a vertex is drawn with both, as 3/8. The trace then says forward for down, "
    "though the kind of step is still `down`. `--whole` searches from the source first, "
    "and then from each vertex that is still unseen.",
    parameters=(
        Vertices("source", "Where to start. Without one, the whole graph is searched."),
        TIMES,
        WHOLE,
    ),
    tables=DFS_TABLES,
    group="tree",
    numbers=("pre", "post"),
    execute=execute,
    report=report,
    code=_CODE.format(roots=_ROOTS[False]),
    steps={code: replace(kind, is_read_by_programs=True) for code, kind in _PLAIN_STEPS.items()},
    variant=_variant,
)

_TIMED = replace(
    ALGORITHM,
    tables=(DISCOVERED, FINISHED, *UNNUMBERED),
    numbers=(DISCOVERED.name, FINISHED.name),
    code=TIMED_CODE.format(roots=_ROOTS[False]),
    steps=_TIMED_STEPS,
)
_VARIANTS = {
    (False, False): ALGORITHM,
    (False, True): replace(ALGORITHM, code=_CODE.format(roots=_ROOTS[True])),
    (True, False): _TIMED,
    (True, True): replace(_TIMED, code=TIMED_CODE.format(roots=_ROOTS[True])),
}
