"""Gabow's path-based strong components."""

from dataclasses import replace

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.depth_first import depth_first_search
from tui_graph.algorithms.common.depth_first_steps import FINISH, NON_TREE, ROOT, TREE, dfs_steps
from tui_graph.algorithms.common.groups import held_in
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.digraphs.strong_components import (
    COMPONENT_STACK,
    ID,
    ONE_PASS_TABLES,
    SINKS_FIRST,
    WHY_COMPLETE,
    OnePassVisitor,
    component_steps,
    report_components,
)
from tui_graph.base.native import compilable
from tui_graph.base.text.words import counted
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import VERTEX
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Stack

PATH = TableSpec("path", Stack, VERTEX, "the vertices on the search path that may yet head a component")

_MOST_NAMED = 4


@compilable
class Gabow(OnePassVisitor):
    path: Stack

    def __init__(self, work: Work) -> None:
        super().__init__(work)
        self.path = work[PATH]

    def enter(self, v: int) -> None:
        self.stack.push(v)
        self.path.push(v)

    def other_edge(self, v: int, w: int, arc: int, kind: int) -> None:
        if not self.id.has(w):
            while self.pre[self.path.top()] > self.pre[w]:
                self.path.pop()

    def leave(self, v: int) -> None:
        if self.path.top() == v:
            self.path.pop()
            self.pop_component(v)


def execute(work: Work) -> None:
    work.call(depth_first_search, Gabow(work), work.every_vertex())


def _popped(moment: Moment) -> str:
    """The vertices that a step took off the path."""
    path = moment.trace.tracks[PATH.name]
    slots = path.changed(moment.position)
    if len(slots) > _MOST_NAMED:
        return counted(len(slots), "vertex")
    return " ".join(path.text(slot, moment.position - 1) for slot in slots)


def _edge_line(moment: Moment) -> str:
    popped = _popped(moment)
    return moment.say("{v}-{w} " + moment.kind.name + ", pop {popped}" * bool(popped), popped=popped)


def _why_edge(moment: Moment) -> str:
    if moment.trace.tracks[ID.name].value(moment.w, moment.position) is not None:
        return moment.say(WHY_COMPLETE)
    if popped := _popped(moment):
        return moment.say(
            "{w} is on the stack, so {v}-{w} closes a cycle. No vertex on the path that was entered after "
            "{w} can head a component, so the path loses {popped}.",
            popped=popped,
        )
    return moment.say(
        "{w} is on the stack, but nothing on the path was entered after it, so nothing is popped."
    )


def _why_finish(moment: Moment) -> str:
    if _popped(moment):
        return moment.say(
            "{v} is finished and still tops the path, so no cycle joins it to an earlier vertex. "
            "It is popped from the path."
        )
    return moment.say("{v} is finished, but a cycle took it off the path, so it waits on the stack.")


_STEPS = dfs_steps(
    {ROOT: 1, TREE: 5, **dict.fromkeys(NON_TREE, 6), FINISH: 8},
    why={
        ROOT: "{v} is unseen, so a search starts there: it gets pre {pre[v]} and goes on both stacks.",
        TREE: "{w} is unseen and may head a component, so it gets pre {pre[w]} and goes on both stacks.",
        **dict.fromkeys(NON_TREE, _why_edge),
        FINISH: _why_finish,
    },
    lines=dict.fromkeys(NON_TREE, _edge_line),
)
_STEPS |= {code: replace(_STEPS[code], more_lines=(2, 3)) for code in (ROOT, TREE)}
_STEPS |= {code: replace(_STEPS[code], more_lines=(7,)) for code in NON_TREE}
_STEPS |= component_steps(component_line=9, member_line=10)

ALGORITHM = Algorithm(
    name="scc-gabow",
    title="Strong components (Gabow)",
    family=Family.DIGRAPHS,
    summary="Finds the sets of mutually reachable vertices in one search, shrinking the cycles it meets.",
    cost="V + E",
    details=f"{SINKS_FIRST} A second stack, `path`, takes the place of Tarjan's `low`: it holds the first "
    "vertex of each run on `stack` that is known to be strongly connected.",
    tables=(*ONE_PASS_TABLES, ID, COMPONENT_STACK, PATH),
    groups=held_in(ID),
    keeps_edge=Highlight.in_one_group,
    group="component",
    execute=execute,
    report=report_components,
    code="""
        for each unseen root: visit(root)
        visit(v): pre[v] = next number
          push v on the stack and on the path
          for each edge v-w:
            if w is unseen: visit(w)
            else while pre[path's top] > pre[w]
              and w has no id: pop the path
          if v tops the path: pop the path,
            start a component with a new id, and
            pop the stack into it, down to v
    """,
    steps=_STEPS,
)
