"""The tables, pseudo-code and sentences of Dijkstra's search from both ends."""

from tui_graph.algorithms.shortest_paths.relaxing import why_kept, with_sum
from tui_graph.algorithms.shortest_paths.single_source import DIST
from tui_graph.trace.declarations import Role, StepKind, TableSpec, variable
from tui_graph.trace.domains import AMOUNT, ARC, NUMBER, PARENT_ARC, VERTEX
from tui_graph.trace.heap import Heap
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

BACK = TableSpec("back", Table, AMOUNT, "the length of the shortest path found so far from it to the target")
NEXT = TableSpec("next", Table, PARENT_ARC, "the vertex after it on that path to the target")
HEAP = TableSpec("forward", Heap, AMOUNT, "reached from the source and not yet settled, by dist")
BACK_HEAP = TableSpec("backward", Heap, AMOUNT, "reached from the target and not yet settled, by back")
BEST = variable("best", "the length of the shortest whole path found so far", AMOUNT)
MEETING = variable("meeting", "where the two halves of that path join", VERTEX)

# Each search has its own five kinds of step.
START, SETTLE, REACH, IMPROVE, KEEP = range(5)
FORWARD, BACKWARD = 0, 5
MEET, STOP, EXHAUSTED = range(10, 13)

CODE = """
    dist[source] = 0, into heap forward
    back[target] = 0, into heap backward
    all other dist, back, and best = ∞
    while neither heap is empty:
      if their least keys sum ≥ best: stop
      on odd turns, from forward:
        settle the v of least dist
        relax each edge v-w:
          if dist[v] + weight < dist[w]:
            dist[w] = that, parent[w] = v
            put w in forward
      on even turns, from backward:
        settle the w of least back
        relax each edge v-w into it:
          if back[w] + weight < back[v]:
            back[v] = that, next[v] = w
            put v in backward
    whenever dist[u] + back[u] < best:
      best = that, meeting = u
"""


def _why_meet(moment: Moment) -> str:
    sum_ = "Both searches have reached {v}, which makes a whole path of {dist[v]} + {back[v]} = {best}"
    is_first = moment.old_value(BEST, 0) is None
    return moment.say(
        sum_ + (". It is the first, and may not be the shortest." if is_first else " < {old_best}.")
    )


def _why_stop(moment: Moment) -> str:
    heaps = (moment.trace.tracks[heap.name].lifespans for heap in (HEAP, BACK_HEAP))
    ahead, behind = (next(iter(heap.entries(moment.position))).value for heap in heaps)
    text = moment.graph.weights.text
    return moment.say(
        "A better path would be at least as long as the least keys of the two heaps together, and "
        f"{text(ahead)} + {text(behind)} = {text(ahead + behind)} ≥ {{best}}: there is none."
    )


def _side(moment: Moment) -> str:
    return "forward" if moment.subject == FORWARD else "backward"


def _why_exhausted(moment: Moment) -> str:
    has_met = moment.trace.tracks[BEST.name].value(0, moment.position) is not None
    ending = "so no path is shorter than {best}" if has_met else "and never met the other: there is no path"
    return moment.say(f"The {_side(moment)} search has settled all that it can reach, {ending}.")


STEPS = {
    FORWARD + START: StepKind("source", VERTEX, Role.START, code_line=1, more_lines=(3,)).says(
        line="start at {v}",
        why="{v} is a source, so it enters the forward heap at distance 0.",
    ),
    FORWARD + SETTLE: StepKind("settle", VERTEX, Role.VISIT, code_line=7).says(
        line="settle {v} at {dist[v]}",
        why="It is the forward search's turn, and nothing in its heap is nearer the source than {v}.",
    ),
    FORWARD + REACH: StepKind("new", ARC, Role.TAKE, code_line=10, more_lines=(11,)).says(
        line="{v}-{w} new {dist[w]}",
        why=with_sum(DIST, "This is the first path to {w}: relaxing {v}-{w} puts it in the heap at {sum}."),
    ),
    FORWARD + IMPROVE: StepKind("better", ARC, Role.IMPROVE, code_line=10, more_lines=(11,)).says(
        line="{v}-{w} better {dist[w]}",
        why=with_sum(DIST, "Relaxing {v}-{w} lowers {w}: {sum} < {old_dist[w]}. Its parent is now {v}."),
    ),
    FORWARD + KEEP: StepKind("no-better", ARC, Role.SKIP, code_line=9).says(
        line="{v}-{w} no better",
        why=why_kept(DIST),
    ),
    BACKWARD + START: StepKind("target", VERTEX, Role.START, code_line=2, more_lines=(3,)).says(
        line="start back from {v}",
        why="{v} is the target, so it enters the backward heap at distance 0.",
    ),
    BACKWARD + SETTLE: StepKind("back-settle", VERTEX, Role.VISIT, code_line=13).says(
        line="back: settle {v} at {back[v]}",
        why="It is the backward search's turn, and nothing in its heap is nearer the target than {v}.",
    ),
    BACKWARD + REACH: StepKind("back-new", ARC, Role.TAKE, code_line=16, more_lines=(17,)).says(
        line="{v}-{w} new {back[v]} from {v}",
        why=with_sum(
            BACK,
            "This is the first path from {v} to the target: relaxing {v}-{w} puts {v} in the heap at {sum}.",
            "w",
        ),
    ),
    BACKWARD + IMPROVE: StepKind("back-better", ARC, Role.IMPROVE, code_line=16, more_lines=(17,)).says(
        line="{v}-{w} better {back[v]} from {v}",
        why=with_sum(BACK, "Relaxing {v}-{w} brings {v} nearer the target: {sum} < {old_back[v]}.", "w"),
    ),
    BACKWARD + KEEP: StepKind("back-no-better", ARC, Role.SKIP, code_line=15).says(
        line="{v}-{w} no better from {v}",
        why=with_sum(
            BACK, "Relaxing {v}-{w} changes nothing: {sum} ≥ {back[v]}, which {v} has already.", "w"
        ),
    ),
    MEET: StepKind("meet", VERTEX, Role.IMPROVE, code_line=19).says(
        line="meet at {v}, in all {best}",
        why=_why_meet,
    ),
    STOP: StepKind("stop", NUMBER, Role.FINISH, code_line=5).says(
        line="stop at {best}",
        why=_why_stop,
    ),
    EXHAUSTED: StepKind("exhausted", NUMBER, Role.FINISH, code_line=4).says(
        line=lambda moment: f"the {_side(moment)} heap is empty",
        why=_why_exhausted,
    ),
}
