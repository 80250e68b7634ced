"""One sweep through a DAG in topological order, which finds shortest and longest paths alike."""

import numpy as np

from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.shortest_paths.relaxing import why_kept, with_sum
from tui_graph.algorithms.shortest_paths.single_source import DIST
from tui_graph.base.native import Buffer, compilable
from tui_graph.graph.star import WeightedStar
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, TableSpec, any_waiting
from tui_graph.trace.domains import ARC, NO_PARENT, NUMBER, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Queue, Ranking, Table

WAITS = TableSpec("waits", Table, NUMBER, "how many edges into it have not been looked at", asked=False)
ORDER = TableSpec("order", Ranking, NUMBER, "its place in the topological order", shown=False)
READY = TableSpec("ready", Queue, VERTEX, "every edge into them has been looked at")
SWEEP_TABLES = (PARENT, WAITS, ORDER, READY)

BEGIN, SOURCE, TURN, UNREACHED, REACH, IMPROVE, KEEP, IDLE, OWN_KINDS = range(9)


_ANY_READY = ChoicePrompt(
    "Which vertex can have its turn next?",
    ties=any_waiting(READY),
    why_tied="it waits for no edge either. This run takes {chosen}, which was ready first.",
)


@compilable
class _Paths:
    """The best paths found so far, and the topological order so far."""

    star: WeightedStar
    sign: int  # SHORTEST or LONGEST
    dist: Table
    parent: Table
    waits: Table
    order: Ranking
    ready: Queue

    def __init__(self, work: Work, dist: TableSpec[Table], star: WeightedStar, sign: int) -> None:
        self.star, self.sign, self.dist, self.parent = star, sign, work[dist], work[PARENT]
        self.waits, self.order, self.ready = work[WAITS], work[ORDER], work[READY]
        self.waits.preload(np.bincount(work.graph.heads, minlength=work.graph.vertex_count))

    def relax(self, log: Log, v: int, slot: int) -> None:
        star, dist = self.star, self.dist
        arc, w = star.arc[slot], star.to[slot]
        if not dist.has(v):
            log.step(IDLE, 1, arc)
        elif not dist.has(w) or self.sign * (dist[v] + star.weight[slot]) < self.sign * dist[w]:
            log.step(IMPROVE if dist.has(w) else REACH, 1, arc)
            dist[w], self.parent[w] = dist[v] + star.weight[slot], arc
        else:
            log.step(KEEP, 1, arc)


@compilable
def _sweep(log: Log, paths: _Paths, sources: Buffer) -> None:
    star, waits, ready = paths.star, paths.waits, paths.ready
    log.step(BEGIN, 0, 0)
    for v in range(star.vertex_count):
        if not waits[v]:
            ready.push(v)
    for source in sources:
        log.step(SOURCE, 1, source)
        paths.dist[source], paths.parent[source] = 0, NO_PARENT
    while len(ready):
        v = ready.front()
        log.step(TURN if paths.dist.has(v) else UNREACHED, 0, v)
        paths.order.add(ready.pop())
        for slot in star.slots(v):
            paths.relax(log, v, slot)
            w = star.to[slot]
            waits[w] -= 1
            if not waits[w]:
                ready.push(w)


def sweep(work: Work, dist: TableSpec[Table], star: WeightedStar, sign: int, sources: Buffer) -> None:
    work.call(_sweep, _Paths(work, dist, star, sign), sources)


def sweep_code(beats: str, start: str) -> str:
    return f"""
        waits[v] = how many edges lead in
        queue as ready those with waits 0
        {start}
        while some vertex is ready:
          take the first, v
          relax each edge v-w:
            if dist[v] + weight {beats} dist[w]:
              dist[w] = dist[v] + weight
              parent[w] = v
            waits[w] -= 1; at 0, w is ready
    """


def sweep_steps(better: str, beats: str) -> dict[int, StepKind]:
    """For `sweep_code`. `better` is a word such as "shorter", and `beats` its sign."""
    return {
        BEGIN: StepKind("begin", NUMBER, Role.START, code_line=1, more_lines=(2,)).says(
            line="count the edges in",
            why="A vertex waits for each edge that leads into it. Those that have none are ready at once.",
        ),
        SOURCE: StepKind("source", VERTEX, Role.START, code_line=3).says(
            line="start {v} at 0",
            why="A path may start at {v}, so it is a source, and its distance starts at 0.",
        ),
        TURN: StepKind("final", VERTEX, Role.VISIT, code_line=5).says(
            line="{v} is final at {dist[v]}",
            why=f"No edge into {{v}} is left to look at, so no path to it from a source is {better} than "
            "{dist[v]}.",
            choice_prompt=_ANY_READY,
        ),
        UNREACHED: StepKind("unreached", VERTEX, Role.VISIT, code_line=5).says(
            line="{v} is out of reach",
            why="No edge into {v} is left to look at, and none brought a path from a source.",
            choice_prompt=_ANY_READY,
        ),
        REACH: StepKind("new", ARC, Role.TAKE, code_line=8, more_lines=(9, 10)).says(
            line="{v}-{w} new {dist[w]}",
            why=with_sum(DIST, "This is the first path to {w}: relaxing {v}-{w} gives it {sum}."),
        ),
        IMPROVE: StepKind(better, ARC, Role.IMPROVE, code_line=8, more_lines=(9, 10)).says(
            line=f"{{v}}-{{w}} {better} {{dist[w]}}",
            why=with_sum(
                DIST, f"{{sum}} {beats} {{old_dist[w]}}, so relaxing {{v}}-{{w}} gives {{w}} a {better} path."
            ),
        ),
        KEEP: StepKind(f"no-{better}", ARC, Role.SKIP, code_line=7, more_lines=(10,)).says(
            line="{v}-{w} leaves {w} at {dist[w]}",
            why=why_kept(DIST, "≥" if beats == "<" else "≤"),
        ),
        IDLE: StepKind("idle", ARC, Role.SKIP, code_line=7, more_lines=(10,)).says(
            line="{v}-{w} brings no path",
            why="No path from a source leads to {v}, so this edge brings none to {w}. It only lowers "
            "waits[{w}] by 1.",
        ),
    }
