"""Depth-first search."""

from dataclasses import replace

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import VertexList
from tui_graph.algorithms.common.depth_first import DFS_TABLES, POST, PRE, DfsVisitor, depth_first_search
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
)
from tui_graph.algorithms.common.parameters import Vertices
from tui_graph.algorithms.common.search_tree import extent_in_words, parents_of
from tui_graph.algorithms.common.work import Work
from tui_graph.base.text.words import counted


def execute(work: Work) -> None:
    work.call(depth_first_search, DfsVisitor(work), work.roots())


def report(work: Work, _outcome: None) -> Answer:
    preorder, back_edges = work[PRE].filled(), work.count(BACK)
    extent = extent_in_words(work, len(preorder), ROOT)
    cycles = f"It met {counted(back_edges, 'back edge')}, so there is a cycle."
    return Answer(
        work.graph,
        f"{extent} {cycles if back_edges else 'It met no back edge, and so no cycle.'}",
        preorder=VertexList(preorder),
        postorder=VertexList(work[POST].filled()),
        parent=parents_of(work, preorder),
    )


_STEPS = dfs_steps(
    {ROOT: 1, TREE: 5, UP: 6, BACK: 7, DOWN: 8, CROSS: 9, FINISH: 10}, lines={ROOT: "{v}-{v} tree"}
)

ALGORITHM = Algorithm(
    name="dfs",
    title="Depth-first search",
    family=Family.SEARCH,
    summary="Goes as deep as it can before backing up, and tells tree, back, down and cross edges apart.",
    cost="V + E",
    parameters=(Vertices("source", "Where to start. Without one, the whole graph is searched."),),
    tables=DFS_TABLES,
    group="tree",
    numbers=("pre", "post"),
    execute=execute,
    report=report,
    code="""
        for each unseen root: visit(root)
        visit(v):
          number v in pre
          for each edge v-w:
            w unseen: tree, visit(w)
            the edge we came by: parent
            w unfinished: back
            pre[w] > pre[v]: down
            otherwise: cross
          number v in post
    """,
    steps={code: replace(kind, is_read_by_programs=True) for code, kind in with_edge_classes(_STEPS).items()},
)
