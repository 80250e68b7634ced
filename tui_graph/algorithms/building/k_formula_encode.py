"""Encoding a graph as K-formulas. The code is that of the view, in `storage.formulas.encoding`."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from tui_graph.algorithms.building.figures import StepCounter, by_mention, last_values
from tui_graph.algorithms.building.formula_list import FormulaList
from tui_graph.algorithms.building.growing_formulas import GrowingFormulas
from tui_graph.algorithms.building.listings import Listing, with_listings
from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import Value
from tui_graph.algorithms.common.parameters import Choice
from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import as_buffer
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.storage.formulas import encoding
from tui_graph.storage.formulas.draft import Draft, written_out
from tui_graph.storage.formulas.leaders import possible_leaders
from tui_graph.storage.formulas.lengths import lengths_compared
from tui_graph.trace.declarations import Role, StepKind, TableSpec
from tui_graph.trace.domains import ARC, NUMBER, VERTEX
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table
from tui_graph.trace.trace import Trace, once_for_a_trace

TREE = TableSpec(
    "tree", Table, NUMBER, "the latest spanning tree to hold it; the first ones are all 0", asked=False
)
DRAFT = (
    by_mention("vertex", "the vertex mentioned"),
    by_mention("arc", "the arc that leads to it"),
    by_mention("above", "the mention that leads it"),
    by_mention("substitution", "the substitution that brought it in"),
)

METHOD = Choice(
    "method",
    "Substitute the edges outside the first tree singly, or as more spanning trees.",
    ("tree", "layers"),
)
BY_TREE, IN_LAYERS = range(2)


def execute(work: Work) -> None:
    encoder = encoding.Encoder(work.graph, work.order, Draft(*(work[spec] for spec in DRAFT)), work[TREE])
    leaders = as_buffer(possible_leaders(work.star))
    work.call(encoding.encode, encoder, leaders, work.arguments["method"] == IN_LAYERS)


def report(work: Work, _outcome: None) -> Answer:
    graph, lines = work.graph, work.count(encoding.LEAD)
    formulas, _ = written_out(*(work.final(spec)[: lines + graph.edge_count] for spec in DRAFT))
    return Answer(
        graph,
        f"The graph takes {counted(lines, 'formula')}. {lengths_compared(graph, formulas)}",
        formulas=FormulaList(formulas),
        length=Value(formulas.token_count),
    )


def estimate(graph: Graph, arguments: Mapping[str, Any]) -> int:
    steps = 3 * encoding.most_mentions(graph)
    if arguments["method"] == BY_TREE:
        return steps
    # An edge waits only while a tree holds both its ends, and each such tree takes an edge from both.
    degrees = np.bincount(graph.ends.reshape(-1))
    return steps + int(np.minimum(degrees[graph.tails], degrees[graph.heads]).sum()) // 2


@once_for_a_trace
def _growing(trace: Trace) -> GrowingFormulas:
    mentions = StepCounter(trace, encoding.LEAD, encoding.BRANCH, encoding.SUBSTITUTE)
    return GrowingFormulas(trace.graph, last_values(trace, DRAFT), mentions)


def why_lead(moment: Moment) -> str:
    if moment.graph.directed:
        return moment.say(
            "No arc enters the strong component of {v} from outside, so {v} leads a new formula."
        )
    return moment.say("No formula has reached {v}, so it leads the formula of a new component.")


def why_wait(moment: Moment) -> str:
    where = "is in this tree" if moment.value(TREE, moment.w) else "is written"
    return moment.say(
        "{w} {where} already, so {v}-{w} is no branch, and waits for a substitution.", where=where
    )


_FIRST_TREES = """
        for each component (in a digraph, each
            strong one that no arc enters):
          r = its first vertex; write grow(r, 0)"""
_GROW = """
        grow(r, t), a breadth-first tree:
          start with r; tree[r] = t; queue r
          while the queue is not empty:
            take v from its front
            for each unwritten v-w, no self-loop:
              if tree[w] is t: leave v-w
              else:
                tree[w] = t; queue w
                put a star before v, and w after
                  v and its branches so far
    """


def _tree_steps(grow: int) -> dict[int, StepKind]:
    """`grow` is the line at which that function starts."""
    return {
        encoding.LEAD: StepKind("lead", VERTEX, Role.START, code_line=3, more_lines=(grow + 1,)).says(
            line="formula from {v}", why=why_lead
        ),
        encoding.VISIT: StepKind("visit", VERTEX, Role.VISIT, code_line=grow + 3).says(
            line="branch from {v}",
            why="{v} is at the front of the queue, so its unwritten edges to other vertices are tried.",
        ),
        encoding.WAIT: StepKind("wait", ARC, Role.SKIP, code_line=grow + 5).says(
            line="{v}-{w} left for later", why=why_wait
        ),
        encoding.BRANCH: StepKind("branch", ARC, Role.TAKE, code_line=grow + 8, more_lines=(grow + 7,)).says(
            line="{v}-{w} written",
            why="{w} is not yet in this tree, so {v} gains a star, and {w} is written as that edge's end.",
        ),
    }


def _substitute(code_line: int) -> StepKind:
    return StepKind("substitute", ARC, Role.CYCLE, code_line=code_line).says(
        line="*{v} {w} replaces {v}",
        why="*{v} {w} is led by {v}, so it can stand in place of the oldest {v}. It adds the edge {v}-{w}.",
    )


_BY_TREE = Listing(
    _FIRST_TREES
    + """
        for each v with unwritten edges:
          for each unwritten edge v-w:
            put *v w in place of the oldest v"""
    + _GROW,
    {
        **_tree_steps(7),
        encoding.REST: StepKind("rest", VERTEX, Role.START, code_line=4).says(
            line="edges left at {v}",
            why="{v} still has unwritten edges, and each goes in where its spanning tree wrote {v}.",
        ),
        encoding.SUBSTITUTE: _substitute(6),
    },
)

_IN_LAYERS = Listing(
    _FIRST_TREES
    + """
        for each vertex v:
          while some unwritten v-w is no loop:
            t = the next of 1, 2, ...
            put grow(v, t) in place of oldest v
        for each v with self-loops:
          for each self-loop v-v:
            put *v v in place of the oldest v"""
    + _GROW,
    {
        **_tree_steps(11),
        encoding.LAYER: StepKind("layer", VERTEX, Role.START, code_line=7, more_lines=(6, 12)).says(
            line="another tree at {v}",
            why="{v} still has an unwritten edge to another vertex, so a tree of unwritten edges, "
            "number {tree[v]}, grows from {v} in place of its oldest mention.",
        ),
        encoding.LOOPS: StepKind("loops", VERTEX, Role.START, code_line=8).says(
            line="self-loops at {v}",
            why="No tree can hold a self-loop, so those of {v} go in last, one by one.",
        ),
        encoding.SUBSTITUTE: _substitute(10),
    },
)

ALGORITHM = with_listings(
    Algorithm(
        name="k-formula-encode",
        title="Encode K-formulas",
        family=Family.STORAGE,
        summary="Writes the graph as the fewest K-formulas: spanning trees, and then substitutions.",
        cost="V + E, for each layer",
        details="A vertex may be written many times. A substitution replaces the oldest mention, "
        "the one that the first trees wrote, which need not be the leftmost.",
        parameters=(METHOD,),
        tables=(TREE, *DRAFT),
        figures=(lambda trace, position: _growing(trace).at(position),),
        execute=execute,
        report=report,
        estimate=estimate,
        code=_BY_TREE.code,
        steps=_BY_TREE.steps,
    ),
    METHOD,
    _IN_LAYERS,
)
