"""The simple paths between two vertices, shortest first: Yen's algorithm."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family, linear
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, Columnar, LargeCount
from tui_graph.algorithms.common.parameters import Choice, Default, Vertices, WholeNumber
from tui_graph.algorithms.common.path_lists import PathList
from tui_graph.algorithms.common.requirements import no_negative_weights
from tui_graph.algorithms.common.search_tree import PARENT, tree_path_arcs
from tui_graph.algorithms.common.work import Preparation, Work
from tui_graph.algorithms.dependencies.detours import (
    MOST_LISTED,
    Detour,
    Shortlist,
    Walk,
    detours,
    parallel_remark,
    retrace,
)
from tui_graph.algorithms.dependencies.path_counting import count_shortest_paths
from tui_graph.algorithms.dependencies.path_tree import PathTree, way_from_root
from tui_graph.algorithms.shortest_paths.to_target import distances_to
from tui_graph.base.job import Job
from tui_graph.base.native import Array, compilable
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import WeightedStar, edge_of
from tui_graph.trace.declarations import Role, StepKind, TableSpec, variable
from tui_graph.trace.domains import AMOUNT, ARC, NO_PARENT, NUMBER, VERTEX
from tui_graph.trace.heap import Heap
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

TO_GO = TableSpec("to_go", Table, AMOUNT, "its distance to the target, with nothing barred", asked=False)
DIST = TableSpec("dist", Table, AMOUNT, "the length of the way to it in this search")
HEAP = TableSpec("heap", Heap, AMOUNT, "reached and not yet settled, by dist + to_go")
LISTED = variable("listed", "the paths that are listed so far", asked=False)

MEASURE, START, LIST, DETOUR, SETTLE, ARRIVE, BETTER, KEEP, END = range(9)
_BY_EDGES = 1  # the second choice of length
_NO_BOUND = -1


class _FoundPaths(NamedTuple):
    paths: list[Walk]
    shortest_count: int | None


@compilable
class _GuidedSearch(PathTree):
    star: WeightedStar
    to_go: Table
    heap: Heap

    def __init__(self, work: Work) -> None:
        super().__init__(work, DIST)
        self.star, self.to_go, self.heap = work.weighted_star(), work[TO_GO], work[HEAP]

    def back_to(self, count: int) -> None:
        while len(self.heap):
            self.heap.pop()
        self.keep_first(count)


@compilable
def way_on(log: Log, search: _GuidedSearch, kept: int, target: int, to_beat: int) -> bool:
    """A* from the last of the tree's first vertices. It keeps clear of the others, which it cannot better."""
    star, dist, to_go, heap = search.star, search.dist, search.to_go, search.heap
    search.back_to(kept)
    start = search.reached[kept - 1]
    heap.offer(start, dist[start] + to_go[start])
    while len(heap) and (to_beat == _NO_BOUND or heap.least_key() < to_beat):
        v = heap.top()
        log.step(ARRIVE if v == target else SETTLE, 2, v)
        heap.pop()
        if v == target:
            return True
        for slot in star.slots(v):
            arc, w, through_v = star.arc[slot], star.to[slot], dist[v] + star.weight[slot]
            if search.barred[edge_of(arc)] or not to_go.has(w):
                continue
            if not dist.has(w) or through_v < dist[w]:
                log.step(BETTER, 3, arc)
                search.reach(w, through_v, arc)
                heap.offer(w, through_v + to_go[w])
            else:
                log.step(KEEP, 3, arc)
    return False


def execute(work: Work) -> _FoundPaths:
    source, target, paths = work.vertex("source"), work.vertex("target"), list[Walk]()
    if source is None or target is None:
        return _FoundPaths(paths, 0)
    tight = _measure(work, target)
    search, shortlist = _GuidedSearch(work), Shortlist(work.arguments["limit"])
    search_on = work.for_many_calls(way_on)

    def try_from(detour: Detour) -> None:
        to_beat = _NO_BOUND if shortlist.to_beat is None else shortlist.to_beat
        if search_on(search, detour.fork + 1, target, to_beat):
            shortlist.add(
                Walk(search.dist[target], *tree_path_arcs(work, target), detour.fork, detour.barred)
            )

    if search.to_go.has(source):
        work.log.step(START, 1, source)
        search.reach(source, 0, NO_PARENT)
        try_from(Detour(0, source))
    while shortlist.walks:
        paths.append(path := shortlist.take())
        work.log.step(LIST, 0, target)
        work[LISTED][0] = len(paths)
        search.back_to(0)
        retrace(work, search, path, weighted=True)
        for detour in detours(work, search, path, shortlist):
            work.log.step(DETOUR, 1, path.arcs[detour.fork])
            try_from(detour)
    is_at_limit = len(paths) == work.arguments["limit"]
    work.log.step(END, 0, is_at_limit)
    search.back_to(0)
    tied = sum(path.length == paths[0].length for path in paths)
    may_be_more = is_at_limit and tied == len(paths)
    return _FoundPaths(
        paths, count_shortest_paths(work.graph, source, target, tight, work.job) if may_be_more else tied
    )


def _measure(work: Work, target: int) -> Array:
    """Fill `to_go`, and give the ends of the arcs that start a shortest way to the target."""
    graph, table, found = work.graph, work[TO_GO], distances_to(work, target)
    to_go = np.full(graph.vertex_count, table.blank, work.sum_type)
    to_go[found.vertices] = found.values.tolist()
    table.fix(to_go)
    work.log.step(MEASURE, 0, target)
    work[LISTED][0] = 0
    arcs = np.arange(0, 2 * graph.edge_count, 1 + graph.directed)
    arcs = arcs[np.isin(graph.ends.take(arcs ^ 1), found.vertices)]
    tails, heads = graph.ends.take(arcs), graph.ends.take(arcs ^ 1)
    is_tight = to_go[tails] == to_go[heads] + graph.weights.units[arcs >> 1]
    return np.column_stack((tails[is_tight], heads[is_tight]))


def _prepare(graph: Graph, arguments: Mapping[str, Any], _job: Job) -> Preparation:
    is_unweighed = arguments["length"] == _BY_EDGES and graph.weighted
    return Preparation(replace(graph, written_weights=None) if is_unweighed else graph)


def report(work: Work, found: _FoundPaths) -> Answer:
    graph, lengths = work.graph, [path.length for path in found.paths]
    return Answer(
        graph,
        _summary(work, lengths, found.shortest_count) + parallel_remark(graph, found.paths),
        paths=PathList([path.path for path in found.paths], lengths=lengths if graph.weighted else ()),
        lengths=Columnar(np.array(lengths, work.sum_type), AMOUNT, NUMBER, shown=False),
        shortest_count=NOTHING if found.shortest_count is None else LargeCount(found.shortest_count),
    )


def _summary(work: Work, lengths: list[int], tied: int | None) -> str:
    graph = work.graph
    ends = " to ".join(graph.labels.shown(v) for name in ("source", "target") for v in work.arguments[name])
    if not lengths:
        return f"No path leads from {ends}."
    length = f"length {graph.weights.text(lengths[0])}" if graph.weighted else counted(lengths[0], "edge")
    if tied is None:
        ties = "Those that tie are too many to count, as edges of length 0 form cycles."
    else:
        ties = (
            "No other is as short."
            if tied == 1
            else f"{LargeCount(tied).text(graph, None)} paths tie for that."
        )
    is_all = len(lengths) < work.arguments["limit"]
    extent = f"There {'is' if len(lengths) == 1 else 'are'} {counted(len(lengths), 'path')} in all."
    if not is_all:
        extent = f"The list, shortest first, has reached its limit of {len(lengths):,}; there may be more."
    return f"The shortest path from {ends} has {length}. {ties} {extent}"


def _why_list(moment: Moment) -> str:
    return moment.say(
        "No path that is yet to be listed is shorter than {path}, of length {dist[v]}.",
        path=way_from_root(moment, moment.v),
    )


ALGORITHM = Algorithm(
    name="paths",
    title="Paths between two vertices (Yen)",
    family=Family.DEPENDENCIES,
    summary="Lists the ways from one vertex to another, shortest first: why the one depends on the other.",
    cost="limit × V (V + E) log V",
    details="`paths` are simple, and distinct as sequences of vertices. Of parallel edges the lightest "
    "counts. `shortest_count` is how many tie for the shortest, listed or not. It is `null` if edges of "
    "length 0 form so many cycles that those cannot be counted.",
    needs=(no_negative_weights("For one shortest path with negative weights, use bellman-ford"),),
    parameters=(
        Vertices("source", "Where the paths start.", Default.FIRST),
        Vertices("target", "Where they end.", Default.LAST),
        WholeNumber("limit", "The most to list.", 10, range(1, MOST_LISTED + 1)),
        Choice("length", "What a path's length adds up.", ("weights", "edges")),
    ),
    prepare=_prepare,
    tables=(TO_GO, DIST, PARENT, HEAP, LISTED),
    execute=execute,
    report=report,
    estimate=lambda graph, given: (2 + given["limit"] // 10) * linear(graph, given),
    sum_terms=lambda graph: 2 * graph.vertex_count,
    code="""
        to_go = the distances to the target
        search from the source; listed = 0;
          a path is wanted unless limit others
          are found that are at least as short
        while a path waits:
          list the shortest; listed += 1
          for each edge v-w of it, last first,
              back to where it branched off:
            ban going from v to w, and what was
              banned at v after the same start
            if v has more edges than bans, and a
                detour could be wanted:
              keep the path up to v; search on
        stop at the limit, or with none left
        search, while the least in the heap
            could lead to a wanted path:
          settle v of least dist + to_go
          v is the target: a path waits; return
          for each edge v-w that is not banned,
              where w can reach the target:
            if dist[v] + weight < dist[w]:
              lower dist[w], parent[w] = v
    """,
    steps={
        MEASURE: StepKind("measure", VERTEX, Role.START, code_line=1).says(
            line="measure the distances to {v}",
            why="Dijkstra's algorithm runs backward from {v}, and so finds the distances to it. These are "
            "to_go, which guides every search.",
        ),
        START: StepKind("source", VERTEX, Role.START, code_line=2).says(
            line="start at {v}", why="{v} is the source, and {to_go[v]} from the target."
        ),
        LIST: StepKind("path", VERTEX, Role.START, code_line=6).says(
            line="list path {listed}, of length {dist[v]}", why=_why_list
        ),
        DETOUR: StepKind("detour", ARC, Role.START, code_line=13, more_lines=(9, 10)).says(
            line="a detour round {v}-{w}",
            why="Another path may start in the same way, and leave {v} by an edge that is not yet tried.",
        ),
        SETTLE: StepKind("settle", VERTEX, Role.VISIT, code_line=17).says(
            line="settle {v} at {dist[v]}",
            why="Nothing in the heap promises less than {v} does: {dist[v]} so far, {to_go[v]} to go.",
        ),
        ARRIVE: StepKind("target", VERTEX, Role.VISIT, code_line=18, more_lines=(17,)).says(
            line="arrive at {dist[v]}",
            why="The target {v} leaves the heap, so this path of length {dist[v]} waits to be listed.",
        ),
        BETTER: StepKind("better", ARC, Role.TAKE, code_line=22).says(
            line="{v}-{w} gives {dist[w]}",
            why="{dist[v]} + {weight} = {dist[w]} is the shortest way to {w} that this search has found.",
        ),
        KEEP: StepKind("no-better", ARC, Role.SKIP, code_line=21).says(
            line="{v}-{w} no better",
            why="{dist[v]} + {weight} does not beat the {dist[w]} that {w} has already, so nothing changes.",
        ),
        END: StepKind("end", NUMBER, Role.FINISH, code_line=14).says(
            line=lambda moment: "stop at the limit" if moment.subject else "all paths are listed",
            why=lambda moment: (
                "As many paths are listed as were asked for."
                if moment.subject
                else "No path is waiting, and no detour is left to search."
            ),
        ),
    },
)
