"""Tarjan's strong components."""

from dataclasses import replace
from functools import partial

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.depth_first import PRE, depth_first_search
from tui_graph.algorithms.common.depth_first_steps import (
    BACK,
    CROSS,
    DOWN,
    FINISH,
    NON_TREE,
    ROOT,
    TREE,
    UP,
    dfs_steps,
)
from tui_graph.algorithms.common.groups import held_in
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.algorithms.common.parameters import Choice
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
from tui_graph.trace.declarations import StepKind, TableSpec, ValuePrompt
from tui_graph.trace.domains import NUMBER
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

LOW = TableSpec("low", Table, NUMBER, "the lowest pre on the stack that it is known to reach")

OFFERED = Choice(
    "low",
    "What an edge to a finished vertex on the stack offers: its low (Sedgewick), or its pre (Tarjan and "
    "most courses).",
    ("low", "pre"),
)


@compilable
class Tarjan(OnePassVisitor):
    low: Table
    offers_pre: bool

    def __init__(self, work: Work, indent: int, offers_pre: bool) -> None:
        super().__init__(work, indent)
        self.low, self.offers_pre = work[LOW], offers_pre

    def enter(self, v: int) -> None:
        self.low[v] = self.pre[v]
        self.stack.push(v)

    def after_child(self, v: int, w: int, arc: int) -> None:
        self.offer(v, self.low[w])

    def other_edge(self, v: int, w: int, arc: int, kind: int) -> None:
        if not self.post.has(w):  # unfinished
            self.offer(v, self.pre[w])
        elif not self.id.has(w):  # on the stack
            self.offer(v, self.pre[w] if self.offers_pre else self.low[w])

    def leave(self, v: int) -> None:
        if self.low[v] == self.pre[v]:
            self.pop_component(v)

    def offer(self, v: int, value: int) -> None:
        if value < self.low[v]:
            self.low[v] = value


def execute(work: Work, indent: int = 0, offers_pre: bool = False) -> None:
    work.call(depth_first_search, Tarjan(work, indent, offers_pre), work.every_vertex())


def _lowered(moment: Moment) -> list[int]:
    return moment.trace.tracks[LOW.name].changed(moment.position)


def _offer(moment: Moment, offered: str) -> str:
    """The end of a sentence, about the value of this template."""
    if _lowered(moment):
        return f"{offered} < {{old_low[v]}}, so low[{{v}}] falls to {{low[v]}}."
    return f"{offered} ≥ {{low[v]}}, so low[{{v}}] stays."


def _edge_line(moment: Moment) -> str:
    return moment.say("{v}-{w} " + moment.kind.name + ", low {low[v]}" * bool(_lowered(moment)))


def _why_ancestor(moment: Moment) -> str:
    return moment.say("{w} is unfinished, so {v}-{w} offers its pre: " + _offer(moment, "{pre[w]}"))


def _why_finished_end(moment: Moment, table: str) -> str:
    if moment.trace.tracks[ID.name].value(moment.w, moment.position) is not None:
        return moment.say(WHY_COMPLETE)
    offer = _offer(moment, f"{{{table}[w]}}")
    return moment.say(f"{{w}} is finished but still on the stack, so {{v}}-{{w}} offers its {table}: {offer}")


def _why_finish(moment: Moment) -> str:
    if moment.value(LOW, moment.v) == moment.value(PRE, moment.v):
        return moment.say("{v} ends with low = pre = {pre[v]}: it reaches nothing below itself on the stack.")
    passed = "takes over that low." if _lowered(moment) else "keeps its own low, which is no higher."
    return moment.say(
        "{v} ends with low {low[v]} < pre {pre[v]}, so it stays on the stack. Its parent {parent[v]} "
        + passed
    )


_CODE = """
    for each unseen root: visit(root)
    visit(v):
      low[v] = pre[v] = next number; push v
      for each edge v-w:
        if w is unseen: visit(w)
        else if w is unfinished, then
          low[v] = min(low[v], pre[w])
        else if w is finished and still
          stacked: low[v] = min(low[v], low[w])
      v is finished; p = its parent
      if p exists: low[p] = min(low[p], low[v])
      if low[v] = pre[v]:
        pop a component, down to v
"""
_CODE_BY_PRE = """
    for each unseen root: visit(root)
    visit(v):
      low[v] = pre[v] = next number; push v
      for each edge v-w:
        if w is unseen: visit(w)
        else if w is seen and still
          stacked: low[v] = min(low[v], pre[w])
      v is finished; p = its parent
      if p exists: low[p] = min(low[p], low[v])
      if low[v] = pre[v]:
        pop a component, down to v
"""


def _steps(table: str, finished_end_line: int) -> dict[int, StepKind]:
    """A finished vertex on the stack offers its value in this table, in the code that starts at this line."""
    finish_line = finished_end_line + 2
    steps = dfs_steps(
        {
            ROOT: 1,
            TREE: 5,
            UP: 6,
            BACK: 6,
            DOWN: finished_end_line,
            CROSS: finished_end_line,
            FINISH: finish_line,
        },
        why={
            ROOT: "{v} is unseen, so a search starts there: it is stacked, with pre and low {pre[v]}.",
            TREE: "{w} is unseen, so the search goes down to it: it is stacked, with pre and low {pre[w]}.",
            **dict.fromkeys((UP, BACK), _why_ancestor),
            **dict.fromkeys((DOWN, CROSS), partial(_why_finished_end, table=table)),
            FINISH: _why_finish,
        },
        lines={**dict.fromkeys(NON_TREE, _edge_line), FINISH: "{v} ends with low {low[v]}"},
    )
    steps |= {code: replace(steps[code], more_lines=(3,)) for code in (ROOT, TREE)}
    steps |= {code: replace(steps[code], more_lines=(steps[code].code_line + 1,)) for code in NON_TREE}
    steps[FINISH] = replace(steps[FINISH], more_lines=(finish_line + 1, finish_line + 2))
    # Books differ on what a finished vertex offers, so the quiz says which it is here.
    offers = ValuePrompt(
        f"Next comes the edge {{v}}-{{w}}. {{w}} is finished but on the stack, so it offers its {table}."
    )
    steps |= {code: replace(steps[code], value_prompt=offers) for code in (DOWN, CROSS)}
    return steps | component_steps(component_line=finish_line + 3, member_line=finish_line + 3)


def steps_on_one_line(code_line: int) -> dict[int, StepKind]:
    """The steps, for an algorithm in whose code finding the components is one line."""
    return {kind: replace(step, code_line=code_line, more_lines=()) for kind, step in ALGORITHM.steps.items()}


ALGORITHM: Algorithm = Algorithm(
    name="scc-tarjan",
    title="Strong components (Tarjan)",
    family=Family.DIGRAPHS,
    summary="Finds the sets of mutually reachable vertices in one search, noting how far back each leads.",
    cost="V + E",
    details=f"{SINKS_FIRST} An edge to an unfinished vertex offers its `pre`, and an edge to a finished one "
    "that is still on the stack offers its `low`. These are the values of Sedgewick's program, in which a "
    "vertex's `low` is its `pre` until it finishes. With `--low pre`, every vertex on the stack offers its "
    "`pre`, as in Tarjan's paper; the components are the same. A vertex keeps its `low` when it joins one.",
    parameters=(OFFERED,),
    tables=(*ONE_PASS_TABLES, LOW, ID, COMPONENT_STACK),
    groups=held_in(ID),
    keeps_edge=Highlight.in_one_group,
    group="component",
    numbers=("pre", "low"),
    execute=execute,
    report=report_components,
    code=_CODE,
    steps=_steps(LOW.name, finished_end_line=8),
    variant=lambda given: _BY_PRE if given.get(OFFERED.name) == "pre" else ALGORITHM,
)
_BY_PRE: Algorithm = replace(
    ALGORITHM,
    execute=partial(execute, offers_pre=True),
    code=_CODE_BY_PRE,
    steps=_steps(PRE.name, finished_end_line=6),
)
