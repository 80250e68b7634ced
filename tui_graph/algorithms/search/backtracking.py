"""The exhaustive search for a Hamilton path or cycle."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from tui_graph.algorithms.common.neighbour_cursor import NeighbourCursor
from tui_graph.algorithms.common.search_tree import PARENT, tree_path_text
from tui_graph.algorithms.common.work import Work
from tui_graph.base.errors import GraphError
from tui_graph.base.native import Buffer, as_array, as_buffer, compilable
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import Star, opposite
from tui_graph.trace.declarations import Role, StepKind, TableSpec, variable
from tui_graph.trace.domains import ARC, NO_PARENT, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Stack, Table

PATH = TableSpec("path", Stack, VERTEX, "the path that is being tried")
MISSING = variable("missing", "how many vertices are not on the path")
TABLES = (PARENT, MISSING, PATH)

MOST_STEPS = 200_000_000
LIMIT_DETAILS = f"The time can grow exponentially, so it gives up at a limit of {MOST_STEPS:,} steps."

START, EXTEND, ON_PATH, TOO_SOON, PARALLEL, RETREAT, COMPLETE = range(7)
NONE_EXISTS, GAVE_UP = -1, -2


@compilable
class PartialPath:
    """Not a `DfsVisitor`, since a vertex is unmarked when the search retreats from it."""

    cursor: NeighbourCursor
    parallel: Buffer  # by slot
    path: Stack
    parent: Table
    missing: Table

    def __init__(self, work: Work) -> None:
        self.cursor, self.parallel = NeighbourCursor(work.star), _parallel_slots(work.star)
        self.path, self.parent, self.missing = work[PATH], work[PARENT], work[MISSING]

    def extend(self, v: int, arc: int) -> None:
        self.path.push(v)
        self.parent[v] = arc
        self.missing[0] = self.cursor.star.vertex_count - len(self.path)
        self.cursor.rewind(v)

    def retreat(self) -> None:
        self.parent.clear(self.path.pop())
        self.missing[0] += 1


@compilable
def backtrack(log: Log, partial: PartialPath, source: int, target: int, step_limit: int) -> int:
    """Returns the last arc of a way through every vertex. It is a cycle if its two ends are one."""
    cursor, path, parent = partial.cursor, partial.path, partial.parent
    log.step(START, 0, source)
    partial.extend(source, NO_PARENT)
    while len(path):
        if log.step_count[0] >= step_limit:
            return GAVE_UP
        v, depth = path.top(), len(path)
        if not cursor.has_next(v):
            log.step(RETREAT, depth, v)
            partial.retreat()
            continue
        arc, w = cursor.next(v)
        if w == target and partial.missing[0] == int(source != target) and parent[v] != opposite(arc):
            log.step(COMPLETE, depth, arc)
            if source != target:
                partial.extend(w, arc)
            return arc
        if parent.has(w):
            log.step(ON_PATH, depth, arc)
        elif w == target:
            log.step(TOO_SOON, depth, arc)
        elif partial.parallel[cursor.slot[v] - 1]:
            log.step(PARALLEL, depth, arc)
        else:
            log.step(EXTEND, depth, arc)
            partial.extend(w, arc)
    return NONE_EXISTS


def last_arc_between(work: Work, source: int, target: int) -> int:
    """Of the first way found through every vertex, or NONE_EXISTS."""
    arc = work.call(backtrack, PartialPath(work), source, target, MOST_STEPS)
    if arc == GAVE_UP:
        raise GraphError(
            f"The search reached its limit of {MOST_STEPS:,} steps, with no answer either way. "
            "Another --order may be luckier, and --subgraph keeps only the vertices that you name."
        )
    return arc


def _parallel_slots(star: Star) -> Buffer:
    """Whether an earlier arc has the same ends. Trying both would double the search for nothing."""
    owners = np.repeat(np.arange(star.vertex_count), np.diff(as_array(star.first)))
    parallel = np.ones(len(owners), np.uint8)
    parallel[np.unique(owners * star.vertex_count + as_array(star.to), return_index=True)[1]] = False
    return as_buffer(parallel)


def estimate(graph: Graph, _arguments: Mapping[str, Any]) -> int:
    """A bound on the steps: as if each path went through the vertices of highest degree first."""
    degrees = np.bincount(graph.tails if graph.directed else graph.ends.reshape(-1))
    steps, paths = 1, 1
    for length, degree in enumerate(np.sort(degrees)[::-1].tolist(), 1):
        steps += paths * (degree + 1)
        came_by_one = length > 1 and not graph.directed
        paths *= min(degree - came_by_one, graph.vertex_count - length)
        if steps >= MOST_STEPS or paths <= 0:
            break
    return min(steps, MOST_STEPS)


def paths_tried(work: Work) -> str:
    return counted(work.count(START) + work.count(EXTEND), "partial path")


def _why_extend(moment: Moment) -> str:
    path = tree_path_text(moment, moment.value(PATH, 0), moment.w)
    return moment.say(
        "{w} is not on the path, which grows to {path}, with {missing} still to visit.", path=path
    )


# Both algorithms have these on the same lines of their code.
STEPS = {
    START: StepKind("start", VERTEX, Role.START, code_line=1, more_lines=(2,)).says(
        line="start at {v}",
        why="Every path to be tried starts at {v}, which leaves {missing} to visit.",
    ),
    PARALLEL: StepKind("parallel", ARC, Role.SKIP, code_line=7).says(
        line="{v}-{w} tried already",
        why="Another edge from {v} to {w} has failed from this path, and this one would fail likewise.",
    ),
    EXTEND: StepKind("extend", ARC, Role.TAKE, code_line=8, more_lines=(2,)).says(
        line="{v}-{w} extend",
        why=_why_extend,
    ),
    RETREAT: StepKind("retreat", VERTEX, Role.FINISH, code_line=9).says(
        line="retreat from {v}",
        why="No edge of {v} completes this path, so {v} is taken off and unmarked: another path may need it.",
    ),
}
