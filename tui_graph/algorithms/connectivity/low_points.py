"""Low points, for bridges and blocks: how far up the search tree each subtree reaches."""

from dataclasses import replace

from tui_graph.algorithms.common.depth_first import PRE, STACK, DfsVisitor
from tui_graph.algorithms.common.depth_first_steps import BACK, DOWN, FINISH, ROOT, TREE, UP, with_more_lines
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.search.hidden_postorder import TABLES_WITHOUT_POST, steps_without_post
from tui_graph.base.native import Buffer, compilable, new_buffer
from tui_graph.trace.declarations import StepKind, TableSpec
from tui_graph.trace.domains import NO_PARENT, NUMBER, VERTEX
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Stack, Table

LOW = TableSpec("low", Table, NUMBER, "the least pre that its subtree reaches, by at most one back edge")
PENDING = TableSpec("pending", Stack, VERTEX, "entered, and not yet put in a group")
LOW_TABLES = (PRE, LOW, TABLES_WITHOUT_POST.post, PARENT, STACK, PENDING)


@compilable
class LowPointVisitor(DfsVisitor):
    low: Table
    pending: Stack
    group: Table
    group_count: Buffer

    def __init__(self, work: Work, group: TableSpec[Table]) -> None:
        super().__init__(work, TABLES_WITHOUT_POST)
        self.low, self.pending = work[LOW], work[PENDING]
        self.group, self.group_count = work[group], new_buffer(1)

    def lower_low(self, v: int, value: int) -> None:
        if value < self.low[v]:
            self.low[v] = value

    def pop_group(self, first: int) -> None:
        """Make a group of a vertex and all that are still pending above it."""
        while not self.group.has(first):
            self.group[self.pending.pop()] = self.group_count[0]
        self.group_count[0] += 1


def _lowered(moment: Moment) -> bool:
    return bool(moment.trace.tracks[LOW.name].changed(moment.position))


def _back_line(moment: Moment) -> str:
    return moment.say("{v}-{w} back, low {low[v]}" if _lowered(moment) else "{v}-{w} back")


def _why_back(moment: Moment) -> str:
    if _lowered(moment):
        return moment.say(
            "{v}-{w} leads up to pre {pre[w]}, so low[{v}] falls from {old_low[v]} to {low[v]}."
        )
    return moment.say(
        "{v}-{w} leads no higher than {v} reaches already: pre {pre[w]} ≥ low {low[v]}, so low[{v}] stays."
    )


def _why_finish(moment: Moment) -> str:
    if moment.value(PARENT, moment.v) == NO_PARENT:
        return moment.say(
            "The root {v} has no edge left to look at, so all that is connected to it has been searched."
        )
    if _lowered(moment):
        return moment.say(
            "{v} is finished, and its parent reaches all that it does: low[{parent[v]}] falls to {low[v]}."
        )
    return moment.say(
        "{v} is finished with low {low[v]}, which is no less than that of its parent {parent[v]}."
    )


def low_steps(root_lines: tuple[int, ...], finish_line: int) -> dict[int, StepKind]:
    """Both algorithms' code starts with the same ten lines, and takes two to finish a vertex."""
    steps = steps_without_post(
        {ROOT: 1, TREE: 10, UP: 6, BACK: 9, DOWN: 7, FINISH: finish_line},
        {
            ROOT: "{v} is unseen, so it becomes the root of a new tree, with pre and low {pre[v]}.",
            TREE: "{w} is unseen, so the search goes down {v}-{w}. "
            "So far {w} reaches only itself: low {low[w]}.",
            UP: "{v}-{w} is the very edge by which the search came to {v}, so it is no second way up.",
            BACK: _why_back,
            DOWN: "This edge was counted from its other end {w}, as a back edge.",
            FINISH: _why_finish,
        },
    )
    steps = with_more_lines(steps, {ROOT: root_lines, TREE: (3, 4), BACK: (8,), FINISH: (finish_line + 1,)})
    steps[BACK] = replace(steps[BACK], line=_back_line)
    steps[FINISH] = replace(steps[FINISH], line="{v} finished, low {low[v]}", bookkeeping=False)
    return steps
