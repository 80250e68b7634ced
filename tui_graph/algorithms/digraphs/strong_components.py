"""The tables, steps and answer that the algorithms for strong components share."""

from dataclasses import replace

import numpy as np

from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.components import Components
from tui_graph.algorithms.common.depth_first import POST, STACK, DfsTables, DfsVisitor, hidden
from tui_graph.algorithms.common.depth_first_steps import OWN_KINDS
from tui_graph.algorithms.common.overviews import BySize
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import Buffer, compilable, new_buffer
from tui_graph.base.text.words import counted
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, TableSpec
from tui_graph.trace.domains import NUMBER, VERTEX
from tui_graph.trace.tables import Stack, Table

ID = TableSpec("id", Table, NUMBER, "the number of its strong component", asked=False)
COMPONENT_STACK = replace(STACK, meaning="entered, and not yet in a component")
ONE_PASS_TABLES = DfsTables(post=hidden(POST), parent=hidden(PARENT), calls=hidden(STACK, "calls"))

COMPONENT, MEMBER, AFTER_COMPONENTS = range(OWN_KINDS, OWN_KINDS + 3)

SINKS_FIRST = (
    "`components` come sinks first: an edge between two of them leads to the earlier one. In an "
    "undirected graph they are the connected components."
)
WHY_COMPLETE = "{w} is in component {id[w]}, which is complete, so {v}-{w} cannot lead back to {v}."


@compilable
class OnePassVisitor(DfsVisitor):
    """In the methods of Tarjan and Gabow, vertices wait on a stack for their component."""

    stack: Stack
    id: Table
    component_count: Buffer

    def __init__(self, work: Work, indent: int = 0) -> None:
        super().__init__(work, ONE_PASS_TABLES, indent=indent)
        self.stack, self.id, self.component_count = work[COMPONENT_STACK], work[ID], new_buffer(1)

    def pop_component(self, head: int) -> None:
        """Make a component of `head` and all that is above it on the stack."""
        depth = self.depth() + 1
        self.log.step(COMPONENT, depth, head)
        while not self.id.has(head):
            self.log.step(MEMBER, depth + 1, self.stack.top())
            self.id[self.stack.pop()] = self.component_count[0]
        self.component_count[0] += 1


def component_steps(component_line: int, member_line: int) -> dict[int, StepKind]:
    return {
        COMPONENT: StepKind("component", VERTEX, Role.START, code_line=component_line).says(
            line="{v} heads a component",
            why="Whatever is above {v} on the stack was reached from {v} and leads back to it, so joins it.",
            choice_prompt=ChoicePrompt(
                "A strong component is now complete. Which vertex is its head, the first entered?"
            ),
        ),
        MEMBER: StepKind("member", VERTEX, Role.FINISH, code_line=member_line).says(
            line="{v} joins component {id[v]}",
            why="{v} is on top of the stack, and not below the head, so it leaves for component {id[v]}.",
        ),
    }


def report_components(work: Work, _outcome: None, found_sources_first: bool = False) -> Answer:
    ids = work.final(ID)
    components = Components.numbered(ids.max(initial=0) - ids if found_sources_first else ids)
    if len(components) <= 1:
        summary = "The graph is strongly connected: every vertex can reach every other."
    else:
        sink, other = (work.graph.labels.shown(int(components.members[end])) for end in (0, -1))
        largest = counted(int(np.diff(components.starts).max()), "vertex")
        summary = (
            f"There are {len(components):,} strong components, the largest with {largest}. "
            f"For example, no path leads from {sink} to {other}."
        )
    return Answer(work.graph, summary, overview=BySize(components), components=components)
