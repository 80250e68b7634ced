"""Turning a tree into a DAG by sharing its equal subtrees."""

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import Value
from tui_graph.algorithms.common.depth_first import STACK_ONLY_TABLES, DfsVisitor, depth_first_search
from tui_graph.algorithms.common.depth_first_steps import FINISH, OWN_KINDS, ROOT, TREE, dfs_steps
from tui_graph.algorithms.common.requirements import DIRECTED, Requirement
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.digraphs.reordered_star import sort_arcs_by_rank
from tui_graph.algorithms.digraphs.subtrees import (
    CHILDREN,
    COUNT,
    FIRST,
    SUBTREE_NUMBER,
    SubtreeDictionary,
    SubtreeNumbers,
    dictionary_figure,
    key_text,
)
from tui_graph.algorithms.search.cycle import acyclic
from tui_graph.base.job import Job
from tui_graph.base.native import Array, as_array, as_buffer, compilable
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import Star
from tui_graph.trace.declarations import Role, StepKind
from tui_graph.trace.domains import NUMBER, VERTEX
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

NEW, SHARED = range(OWN_KINDS, OWN_KINDS + 2)


@compilable
class SubtreeSharing(DfsVisitor):
    dictionary: SubtreeDictionary
    number: Table
    first: Table
    count: Table

    def __init__(self, work: Work, star: Star, dictionary: SubtreeDictionary) -> None:
        super().__init__(work, STACK_ONLY_TABLES, star=star)
        self.dictionary = dictionary
        self.number, self.first, self.count = work[SUBTREE_NUMBER], work[FIRST], work[COUNT]

    def leave(self, v: int) -> None:
        known = self.dictionary.find_or_add(v)
        if known != v:
            self.log.step(SHARED, self.depth() + 1, v)
            self.number[v] = self.number[known]
        else:
            self.log.step(NEW, self.depth() + 1, v)
            earlier = self.distinct_count()
            self.first[earlier] = v
            self.number[v] = self.count[0] = earlier + 1

    def distinct_count(self) -> int:
        return self.count[0] if self.count.has(0) else 0


def execute(work: Work) -> int:
    graph = work.graph
    weight_rank = np.unique(graph.weights.units, return_inverse=True)[1]
    star = sort_arcs_by_rank(graph, work.star, weight_rank)
    work[CHILDREN].fix(as_array(star.arc))
    sharing = SubtreeSharing(
        work, star, SubtreeDictionary(star, weight_rank[as_array(star.arc) >> 1], work[SUBTREE_NUMBER])
    )
    work.call(depth_first_search, sharing, as_buffer(np.flatnonzero(_in_degrees(graph) == 0)))
    return sharing.distinct_count()


def report(work: Work, count: int) -> Answer:
    graph, children = work.graph, work.final(CHILDREN)
    arcs = children[np.isin(graph.tails[children >> 1], work.final(FIRST)[:count])]
    summary = (
        f"With equal subtrees shared, a DAG of {counted(count, 'vertex')} stands for "
        f"the {graph.vertex_count:,} that were given."
    )
    vertices = np.arange(graph.vertex_count)
    numbers = SubtreeNumbers(work.final(SUBTREE_NUMBER), NUMBER, vertices=vertices, count=count, arcs=arcs)
    return Answer(graph, summary, count=Value(count), number=numbers)


def _in_degrees(graph: Graph) -> Array:
    return np.bincount(graph.heads, minlength=graph.vertex_count)


def _two_parents(graph: Graph, _job: Job) -> str | None:
    shared = np.flatnonzero(_in_degrees(graph) > 1)
    if not len(shared):
        return None
    one, other = (graph.arc_in_error(2 * int(edge)) for edge in np.flatnonzero(graph.heads == shared[0])[:2])
    return (
        f"both {one} and {other} lead into {graph.labels.shown(int(shared[0]))}. "
        "Edges must point from parent to child. The result of dfs or bfs opens as such a tree"
    )


def _key_in_words(moment: Moment) -> str:
    if not moment.graph.star().slots(moment.v):
        return moment.say("{v} has no children, so its key is [].")
    form = "edge weight:#number" if moment.graph.weighted else "#number"
    key = key_text(moment.trace, moment.v, moment.position)
    return moment.say("{v}'s key lists each child as {form}, which gives {key}.", form=form, key=key)


def _why_new(moment: Moment) -> str:
    return _key_in_words(moment) + moment.say(" No earlier subtree has that key, so it is new: #{number[v]}.")


def _why_shared(moment: Moment) -> str:
    equal = moment.graph.labels.shown(moment.value(FIRST, moment.value(SUBTREE_NUMBER, moment.v) - 1))
    return _key_in_words(moment) + moment.say(
        " {equal} has the same key, so they share #{number[v]}.", equal=equal
    )


ALGORITHM = Algorithm(
    name="tree-to-dag",
    title="Share equal subtrees",
    family=Family.DIGRAPHS,
    summary="Stores each distinct subtree of a rooted tree once, as a decision diagram does.",
    cost="V log V",
    details="Subtrees are equal when their lists of (edge weight, child's number) are, with the children by "
    "weight and then in neighbour order. `number` counts the distinct ones from 1 in postorder, and the "
    "trees of a forest share theirs. Opened as a graph, the vertices are those numbers.",
    needs=(
        DIRECTED,
        Requirement("at most one edge into each vertex", _two_parents),
        acyclic("The result of dfs or bfs opens as a tree"),
    ),
    tables=(*STACK_ONLY_TABLES, SUBTREE_NUMBER, COUNT, FIRST, CHILDREN),
    figures=(dictionary_figure,),
    execute=execute,
    report=report,
    code="""
        for each root: visit(root)
        visit(v):
          visit each child, by weight
          key = their weights and numbers
          if the key is known:
            number[v] = that key's number
          else enter it with a new number
    """,
    steps={
        **dfs_steps(
            {ROOT: 1, TREE: 3, FINISH: 4},
            why={
                ROOT: "No edge leads into {v}, so it is the root of a tree.",
                TREE: "{v}'s key needs the numbers of its children, so the search goes down to {w}.",
                FINISH: "No child of {v} lacks a number, so its key can be looked up.",
            },
        ),
        NEW: StepKind("new", VERTEX, Role.IMPROVE, code_line=7).says(
            line="{v} is new: #{number[v]}",
            why=_why_new,
        ),
        SHARED: StepKind("shared", VERTEX, Role.SKIP, code_line=6).says(
            line="{v} shares #{number[v]}",
            why=_why_shared,
        ),
    },
)
