"""The longest path between two vertices that repeats none."""

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family, linear
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, Optimal, Path, Value
from tui_graph.algorithms.common.clock import GIVE_UP, SECONDS, start_in_time, timed, timed_preparation
from tui_graph.algorithms.common.parameters import Default, Vertices
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.hard import path_search as kinds
from tui_graph.algorithms.hard.exact_search import (
    MOST_RECORDED,
    TIME_DETAILS,
    last_steps,
    stop_short,
    unproved,
)
from tui_graph.algorithms.hard.path_search import (
    MOST_REMEMBERED,
    TABLES,
    FoundWalk,
    PathSearch,
    best_walk,
    why_stop,
)
from tui_graph.algorithms.hard.path_steps import PathWords, path_steps
from tui_graph.algorithms.hard.simple_star import HEAVIEST
from tui_graph.base.native import Array, Buffer, as_array, compilable, new_buffer
from tui_graph.base.text.words import counted
from tui_graph.graph.star import WeightedStar
from tui_graph.trace.declarations import Role, StepKind
from tui_graph.trace.domains import AMOUNT, NUMBER, VERTEX
from tui_graph.trace.log import Log


@compilable
class _LongestSearch(PathSearch):
    queue: Buffer
    is_queued: Buffer
    heaviest_in: Buffer

    def __init__(self, work: Work, target: int) -> None:
        super().__init__(work, target, HEAVIEST)
        count = work.graph.vertex_count
        self.queue, self.is_queued = new_buffer(count), new_buffer(count)
        self.heaviest_in = new_buffer(count, work.sum_type)

    def can_finish_from(self, w: int, pause: Buffer) -> bool:
        """Each vertex that w still reaches is entered at most once, and the target surely."""
        star, head, size = self.star, 0, 1
        self.queue[0] = w
        while head < size:
            if pause[0] == GIVE_UP:
                return False
            x = self.queue[head]
            head += 1
            if x == self.target:
                continue
            for slot in star.slots(x):
                y = star.to[slot]
                if self.is_queued[y]:
                    self.heaviest_in[y] = max(self.heaviest_in[y], star.weight[slot])
                elif y != w and not self.parent.has(y):
                    self.queue[size], self.is_queued[y], self.heaviest_in[y] = y, 1, star.weight[slot]
                    size += 1
        reaches_target, self.rest[0] = self.is_queued[self.target] == 1, 0
        for at in range(1, size):
            y = self.queue[at]
            self.is_queued[y] = 0
            if y == self.target or self.heaviest_in[y] > 0:
                self.rest[0] += self.heaviest_in[y]
        return reaches_target


@compilable
class _FirstPath:
    star: WeightedStar
    source: int
    target: int
    size: Buffer  # size[0]: the path's vertices but for the target, or 0 if there is no path
    slots: Buffer  # the slot of each one's edge
    seen: Buffer

    def __init__(self, star: WeightedStar, source: int, target: int) -> None:
        self.star, self.source, self.target, self.size = star, source, target, new_buffer(1, fill=1)
        self.slots, self.seen = new_buffer(star.vertex_count), new_buffer(star.vertex_count)
        self.slots[0], self.seen[source] = star.first[source], 1

    def arcs(self) -> Array:
        """Only Python can ask."""
        return np.asarray(as_array(self.star.arc)[as_array(self.slots)[: self.size[0]]])


@compilable
def depth_first(_log: Log, path: _FirstPath, pause: Buffer) -> bool:
    star, size, slots = path.star, path.size, path.slots
    while size[0]:
        if pause[0]:
            return False
        last = size[0] - 1
        v = star.to[slots[last - 1]] if last else path.source
        if slots[last] == star.first[v + 1]:
            size[0] -= 1
            continue
        w = star.to[slots[last]]
        if w == path.target:
            return True
        if path.seen[w]:
            slots[last] += 1
        else:
            size[0] += 1
            slots[last + 1], path.seen[w] = star.first[w], 1
    return True


def execute(work: Work) -> FoundWalk:
    source, target = work.vertex("source"), work.vertex("target")
    if source is None or target is None or source == target:
        return FoundWalk(None if source is None else np.empty(0, np.int32), 0, True)
    with timed(work) as clock:
        state = _LongestSearch(work, target)
        first = _FirstPath(state.star, source, target)
        if not start_in_time(work, clock, depth_first, first, linear(work.graph, work.arguments)):
            stop_short(work)
            return FoundWalk(None, 0, False)
        if not first.size[0]:
            work.log.step(kinds.NO_FIRST, 0, target)
            return FoundWalk(None, 0, True)
        work.log.step(kinds.FIRST, 0, 0)
        return best_walk(work, clock, lambda: state, source, first.arcs())


def report(work: Work, found: FoundWalk) -> Answer:
    graph, source = work.graph, work.vertex("source") or 0
    ends = "from " + " to ".join(
        graph.labels.shown(v) for v in (*work.arguments["source"], *work.arguments["target"])
    )
    if found.arcs is None:
        unknown = f"No path was found {ends}. {unproved(work, 'it is not known whether there is one')}"
        summary = f"No path leads {ends}." if found.is_proved else unknown
        return Answer(graph, summary, length=NOTHING, path=NOTHING, optimal=Optimal(found.is_proved))
    size = f"length {AMOUNT.text(graph, found.length)}, in " * graph.weighted + counted(
        len(found.arcs), "edge"
    )
    if not len(found.arcs):
        summary = "The source is the target, and a path that left it could not return without repeating it."
    elif found.is_proved:
        summary = f"A longest simple path {ends} has {size}."
    else:
        summary = f"The longest path found {ends} has {size}. {unproved(work, 'there may be a longer one')}"
    return Answer(
        graph,
        summary,
        length=Value(found.length, AMOUNT),
        path=Path(source, found.arcs),
        optimal=Optimal(found.is_proved),
    )


_WORDS = PathWords(
    "path",
    "longer",
    ">",
    "≤",
    lambda _: (
        "The vertices that {w} still reaches, each entered by the heaviest edge that is still open to it, "
        "add at most {rest}"
    ),
    "From {w}, no way leads to the target that keeps off the path.",
)
_LINES = {
    kinds.START: (4,),
    kinds.BETTER: (8, 6),
    kinds.NO_BETTER: (8, 6),
    kinds.MATCHED: (9,),
    kinds.DEAD_END: (11,),
    kinds.PRUNE: (17, 12, 16),
    kinds.EXTEND: (18, 5, 6, 12, 16),
    kinds.RETREAT: (19,),
}

ALGORITHM = Algorithm(
    name="longest-path",
    title="Longest simple path",
    family=Family.HARD,
    summary="Finds the longest path that repeats no vertex, in a graph with cycles, by branch and bound.",
    cost="V!",
    details="Weights may be negative, and of parallel edges the heaviest counts. On a DAG, `dag-longest` "
    f"takes linear time. Earlier paths are remembered on graphs of up to {MOST_REMEMBERED} vertices, as far "
    f"as there is room. {TIME_DETAILS} A `path` of `null` means that there is none only if `optimal` "
    "is true.",
    parameters=(
        Vertices("source", "Where the path starts.", Default.FIRST),
        Vertices("target", "Where the path ends.", Default.LAST),
        SECONDS,
    ),
    prepare=timed_preparation(linear),
    tables=TABLES,
    execute=execute,
    report=report,
    runs_once=True,
    most_recorded=MOST_RECORDED,
    code="""
        of parallel edges, keep the heaviest
        best = the path of a depth-first search,
          heaviest edge first; none: stop
        length = 0; extend(source)
        extend(v): put v on the path
          for each edge v-w, heaviest first,
              with w not on the path:
            w the target: keep it if it is best
            a path as long had these vertices
              and ended at w: prune
            w cannot reach the target: prune
            rest = the heaviest way into each
              vertex that w reaches, off the path
              and not past the target, summed;
              only the target's may be below 0
            bound = length + weight + rest
            bound ≤ best: prune
            else add the weight, and extend(w)
          take v and its edge off the path
        out of time: stop the search
        the answer is the best path
    """,
    steps={
        kinds.FIRST: StepKind("first", NUMBER, Role.START, code_line=2, more_lines=(1,)).says(
            line="first path: best {best}",
            why="A depth-first search that tries the heaviest edge first finds a path of length {best}, "
            "which the search has to beat.",
        ),
        kinds.NO_FIRST: StepKind("no-path", VERTEX, Role.START, code_line=3, more_lines=(1, 2)).says(
            line="no path to {v}", why="A depth-first search never reaches {v}, so there is no path at all."
        ),
        **path_steps(_WORDS, _LINES),
        **last_steps(
            "Every branch is tried or pruned, so no path is longer than {best}.", 21, 20, why_stop("path")
        ),
    },
)
