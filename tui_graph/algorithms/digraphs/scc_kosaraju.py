"""Kosaraju's strong components."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from tui_graph.algorithms.common.algorithm import Algorithm, Family, linear
from tui_graph.algorithms.common.depth_first import (
    POST,
    PRE,
    DfsTables,
    DfsVisitor,
    depth_first_search,
    hidden,
)
from tui_graph.algorithms.common.depth_first_steps import FINISH, NON_TREE, OWN_KINDS, ROOT, TREE, dfs_steps
from tui_graph.algorithms.common.groups import held_in
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.algorithms.common.parameters import Choice
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.digraphs.strong_components import ID, SINKS_FIRST, report_components
from tui_graph.base.native import Buffer, as_buffer, compilable, new_buffer
from tui_graph.graph.star import Star
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, Wording, far_end
from tui_graph.trace.domains import NUMBER
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Table

_FIRST_TABLES = DfsTables(pre=hidden(PRE), parent=hidden(PARENT))
_SECOND_TABLES = _FIRST_TABLES._replace(pre=hidden(PRE, "second_pre"), post=hidden(POST, "second_post"))

FIRST_PASS, SECOND_PASS = range(2 * OWN_KINDS, 2 * OWN_KINDS + 2)  # after the kinds of both searches

FIRST = Choice(
    "first",
    "Whether the first pass searches the reverse graph (Sedgewick) or the graph itself (CLRS); the second "
    "pass searches the other.",
    ("reverse", "forward"),
)


@compilable
class SecondPass(DfsVisitor):
    id: Table
    component_count: Buffer

    def __init__(self, work: Work, star: Star) -> None:
        super().__init__(work, _SECOND_TABLES, star=star, first_kind=OWN_KINDS, indent=1)
        self.id, self.component_count = work[ID], new_buffer(1)

    def start_tree(self, root: int) -> None:
        self.id[root] = self.component_count[0]
        self.component_count[0] += 1

    def tree_edge(self, v: int, w: int, arc: int) -> None:
        self.id[w] = self.id[v]


@compilable
def clear_parents(_log: Log, parent: Table) -> None:
    """So that the first forest leaves the drawing."""
    for v in range(parent.cell_count):
        parent.clear(v)


def execute(work: Work, reverse_first: bool) -> None:
    first, second = (work.graph.star(work.order, incoming=way) for way in (reverse_first, not reverse_first))
    work.log.step(FIRST_PASS, 0, 0)
    work.call(depth_first_search, DfsVisitor(work, _FIRST_TABLES, star=first, indent=1), work.every_vertex())
    work.log.step(SECOND_PASS, 0, 0)
    work.call(clear_parents, work[_FIRST_TABLES.parent])
    by_falling_post = as_buffer(work[POST].filled()[::-1])
    work.call(depth_first_search, SecondPass(work, second), by_falling_post)


class _Way(NamedTuple):
    """The words for a pass. Against the edges, it gets from v to w by the edge w-v, and says so."""

    graph: str
    edge: str  # in the pseudo-code
    edges: str
    followed: str
    tree_line: str
    other_line: Wording | None  # if not that of any depth-first search


_ALONG = _Way("the graph itself", "v-w", "out of {v}", "along {v}-{w}", "{v}-{w} tree", None)
_AGAINST = _Way(
    "the reverse graph",
    "w-v into v",
    "into {v}",
    "backward along {w}-{v}",
    "{w}-{v} reversed: tree, to {w}",
    "{w}-{v} reversed: {w} is seen",
)


def _code(first: _Way, second: _Way) -> str:
    return f"""
        pass 1, on {first.graph}:
          for each unseen root: visit(root)
          visit(v): for each edge {first.edge}:
              if w is unseen: visit(w)
            post[v] = next number
        pass 2, on {second.graph}:
          for each root, by falling post:
            no id: give it a new one; mark(root)
          mark(v): for each edge {second.edge}:
              w has no id: id[w] = id[v]; mark(w)
              else pass
            v is finished
    """


def _other_lines(way: _Way) -> dict[int, Wording]:
    return dict.fromkeys(NON_TREE, way.other_line) if way.other_line else {}


def _steps(first: _Way, second: _Way) -> dict[int, StepKind]:
    steps = {
        FIRST_PASS: StepKind("pass", NUMBER, Role.START, code_line=1).says(
            line=f"pass 1: {first.graph}",
            why=f"A search of {first.graph} numbers the vertices as they finish. The last is in a component "
            f"that no edge of the original graph {'leaves' if first is _AGAINST else 'enters'}.",
        ),
        **dfs_steps(
            {ROOT: 2, TREE: 4, **dict.fromkeys(NON_TREE, 4), FINISH: 5},
            why={
                ROOT: f"{{v}} is unseen, so a new search of {first.graph} starts there.",
                TREE: f"{{w}} is unseen, so the search goes to it, {first.followed}.",
                **dict.fromkeys(
                    NON_TREE, f"{{w}} is seen already, so the search does not go {first.followed}."
                ),
                FINISH: f"No edge {first.edges} is left to look at, so it finishes, with post {{post[v]}}.",
            },
            lines={TREE: first.tree_line, **_other_lines(first), FINISH: "{v} gets post {post[v]}"},
        ),
        SECOND_PASS: StepKind("pass", NUMBER, Role.START, code_line=6).says(
            line=f"pass 2: {second.graph}, by falling post",
            why=f"Taken by falling post, each root reaches in {second.graph} only its own component and "
            "those found before.",
        ),
        **dfs_steps(
            {ROOT: 8, TREE: 10, **dict.fromkeys(NON_TREE, 11), FINISH: 12},
            why={
                ROOT: "Of those with no id, {v} has the highest post, {post[v]}, so it gets a new id.",
                TREE: f"The search goes {second.followed} to {{w}}, which is in no earlier component, so "
                "it is in the root's: id {id[w]}.",
                **dict.fromkeys(
                    NON_TREE, f"{{w}} has id {{id[w]}} already, so the search does not go {second.followed}."
                ),
                FINISH: f"No edge {second.edges} is left to look at, so it leaves the stack.",
            },
            lines={
                ROOT: "{v} starts component {id[v]}",
                TREE: second.tree_line + ", id {id[w]}",
                **_other_lines(second),
            },
            first_kind=OWN_KINDS,
        ),
    }
    # Neither pass cares which kind an edge is, so the quiz asks only where the search goes.
    prompts = {
        TREE: ChoicePrompt(
            f"By an edge {first.edges}, which vertex is entered next? {{order}}", answer=far_end
        ),
        OWN_KINDS + ROOT: ChoicePrompt("Which vertex starts the next component?"),
        OWN_KINDS + TREE: ChoicePrompt(
            f"By an edge {second.edges}, which vertex joins the component next? {{order}}", answer=far_end
        ),
    }
    return {code: replace(kind, choice_prompt=prompts.get(code)) for code, kind in steps.items()}


ALGORITHM: Algorithm = Algorithm(
    name="scc-kosaraju",
    title="Strong components (Kosaraju)",
    family=Family.DIGRAPHS,
    summary="Finds the sets of mutually reachable vertices by two searches, one on the reverse graph.",
    cost="V + E",
    details=f"{SINKS_FIRST} The first pass is on the reverse graph, where the step `a-b reversed` goes from "
    "b to a. The second takes its roots by falling `post`, and each of its trees is a component. With "
    "`--first forward` the second pass is the one on the reverse graph, so `id` counts the components "
    "sources first, and `components` lists them from the last `id` down.",
    parameters=(FIRST,),
    tables=(*_FIRST_TABLES, _SECOND_TABLES.pre, _SECOND_TABLES.post, ID),
    groups=held_in(ID),
    keeps_edge=Highlight.in_one_group,
    group="component",
    execute=partial(execute, reverse_first=True),
    report=report_components,
    estimate=lambda graph, arguments: 2 * linear(graph, arguments),
    code=_code(_AGAINST, _ALONG),
    steps=_steps(_AGAINST, _ALONG),
    variant=lambda given: _FORWARD_FIRST if given.get(FIRST.name) == "forward" else ALGORITHM,
)
_FORWARD_FIRST: Algorithm = replace(
    ALGORITHM,
    execute=partial(execute, reverse_first=False),
    report=partial(report_components, found_sources_first=True),
    code=_code(_ALONG, _AGAINST),
    steps=_steps(_ALONG, _AGAINST),
)
