"""Ford and Fulkerson's augmenting paths. The fringe of the search decides which path is found."""

from tui_graph.algorithms.algorithm import Algorithm
from tui_graph.algorithms.flows.maximum import maximum_flow
from tui_graph.algorithms.flows.phases import Maximise
from tui_graph.algorithms.flows.residual import (
    BOTTLENECK,
    EDGE_TABLES,
    FIRST_OWN_STEP,
    PATH,
    VALUE,
    Residual,
    Route,
)  # fmt: skip
from tui_graph.algorithms.flows.wording import augment_step, by_direction, shared_steps, with_room
from tui_graph.algorithms.randomness import Random
from tui_graph.algorithms.search.fringe import Fringe, drawn_from
from tui_graph.algorithms.search_tree import PARENT
from tui_graph.algorithms.work import Work
from tui_graph.graph.star import edge_of
from tui_graph.native import Buffer, compilable, new_buffer
from tui_graph.trace.declarations import Role, StepKind, TableSpec
from tui_graph.trace.domains import ARC, NO_PARENT, VERTEX
from tui_graph.trace.heap import Heap
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Table

SHORTEST, FATTEST, STACK, RANDOM = range(4)
SEARCH, VISIT, REACH, REPLACE, SEEN, FULL, AUGMENT = range(FIRST_OWN_STEP, FIRST_OWN_STEP + 7)


_FORK = with_room("Next the search looks from {v} to {w}, by {edge}, which carries {load}. Which kind is it?")


@compilable
class Arrivals(Fringe):
    """The fringe of every rule but the fattest."""

    def offer(self, v: int, _key: int) -> None:
        if self.has(v):
            self.remove(v)
        self.push(v)

    def choose(self, rule: int, random: Random) -> int:
        if rule == RANDOM:
            return self.at(random.below(len(self)))
        return self.newest() if rule == STACK else self.oldest()


@compilable
class Widths(Heap):
    def choose(self, _rule: int, _random: Random) -> int:
        return self.top()

    def remove(self, _top: int) -> None:
        self.pop()


@compilable
class _Search:
    net: Residual
    rule: int
    fringe: Arrivals | Widths
    parent: Table
    random: Random
    width: Buffer  # width[v]: the least room along the path to it
    waiting: Buffer  # waiting[v]: whether it is in the fringe
    reached: Buffer  # the vertices that have a parent
    count: Buffer  # of those

    def __init__(self, work: Work, net: Residual, rule: int, fringe: Arrivals | Widths) -> None:
        count = work.graph.vertex_count
        self.net, self.rule, self.fringe, self.parent = net, rule, fringe, work[PARENT]
        self.random, self.width = Random(work.seed), new_buffer(count, work.sum_type)
        self.waiting, self.reached, self.count = new_buffer(count), new_buffer(count), new_buffer(1)

    def restart(self, source: int) -> None:
        while len(self.fringe):
            self.fringe.remove(self.fringe.choose(SHORTEST, self.random))
        for at in range(self.count[0]):
            self.parent.clear(self.reached[at])
        self.count[0] = 0
        self.enter(source, NO_PARENT, 0)

    def enter(self, w: int, arc: int, width: int) -> None:
        if not self.parent.has(w):
            self.reached[self.count[0]] = w
            self.count[0] += 1
        self.parent[w], self.width[w], self.waiting[w] = arc, width, 1
        self.fringe.offer(w, -width)

    def look_along(self, v: int, arc: int, w: int) -> None:
        log, room = self.net.log, self.net.room[arc]
        width = room if self.parent[v] == NO_PARENT else min(room, self.width[v])
        if room == 0:
            log.step(FULL, 2, arc)
        elif not self.parent.has(w):
            log.step(REACH, 2, arc)
            self.enter(w, arc, width)
        elif self.waiting[w] and (self.rule == STACK or (self.rule == FATTEST and width > self.width[w])):
            log.step(REPLACE, 2, arc)
            self.enter(w, arc, width)
        else:
            log.step(SEEN, 2, arc)

    def finds(self, sink: int) -> bool:
        star = self.net.star
        while len(self.fringe):
            v = self.fringe.choose(self.rule, self.random)
            self.net.log.step(VISIT, 1, v)
            self.fringe.remove(v)
            self.waiting[v] = 0
            if v == sink:
                return True
            for slot in star.slots(v):
                if self.net.flow.has(edge_of(star.arc[slot])):
                    self.look_along(v, star.arc[slot], star.to[slot])
        return False


@compilable
def augment(
    log: Log, search: _Search, route: Route, value: Table, scratch: Buffer, source: int, sink: int
) -> None:
    while True:
        log.step(SEARCH, 0, source)
        route.forget()
        search.restart(source)
        if not search.finds(sink):
            return
        log.step(AUGMENT, 0, sink)
        route.climb(search.parent, source, sink, scratch)
        value[0] += route.measure()
        route.fill(1)


def augmenting_paths(
    rule: int, fringe: TableSpec[Arrivals | Widths], *, leaves: str, replaces: str = "", **declared: str
) -> Algorithm:
    """`leaves` says why a vertex leaves the fringe, and `replaces` why its arc gives way to another."""

    def maximiser(work: Work, net: Residual) -> Maximise:
        search, scratch = _Search(work, net, rule, work[fringe]), new_buffer(work.graph.vertex_count)
        route, value = Route(work, net), work[VALUE]
        return lambda source, sink: work.call(augment, search, route, value, scratch, source, sink)

    steps = {
        SEARCH: StepKind(
            "search", VERTEX, Role.START, code_line=3, line="search from {v}",
            why="With {value} flowing, a new search from {v} looks for a path on which every arc has room.",
        ),
        VISIT: StepKind(
            "visit", VERTEX, Role.VISIT, code_line=4, line="visit {v}", why=leaves,
            pick=drawn_from(fringe) if rule == RANDOM else None,
        ),
        REACH: StepKind(
            "reach", ARC, Role.TAKE, code_line=6, fork=_FORK,
            line=by_direction("{v}-{w} has room {room}", "{v}-{w} can undo {room}"),
            why=by_direction(
                "{edge} carries {load}, so {room} more can go from {v} to {w}, which enters the fringe.",
                "{edge} carries {flow[e]}, and {room} of that can be taken back, so {w} enters the fringe.",
            ),
        ),
        SEEN: StepKind(
            "seen", ARC, Role.SKIP, code_line=5, line="{v}-{w} seen", bookkeeping=True, fork=_FORK,
            why="The search has a way to {w} already, and keeps it.",
        ),
        FULL: StepKind(
            "no-room", ARC, Role.SKIP, code_line=5, line="{v}-{w} no room", bookkeeping=True, fork=_FORK,
            why=by_direction(
                "{edge} is full at {load}, so nothing more can go from {v} to {w}.",
                "{edge} carries nothing that could be taken back, so it gives no way from {v} to {w}.",
            ),
        ),
        AUGMENT: augment_step(8),
    }  # fmt: skip
    if replaces:
        steps[REPLACE] = StepKind(
            "replace",
            ARC,
            Role.IMPROVE,
            code_line=6,
            line="{v}-{w} replaces",
            why=replaces,
            fork=_FORK,
        )
    return maximum_flow(
        maximiser,
        tables=(*EDGE_TABLES, PARENT, fringe, PATH, VALUE, BOTTLENECK),
        estimate=lambda graph, _: (
            2 * graph.edge_count * min(graph.edge_count, 30 if rule <= FATTEST else 300)
        ),
        code="""
            reduce to one source and sink
            repeat:
              fringe = the source
              take v from the fringe:
                for each arc v-w with room:
                  put w in the fringe
              if v is the sink:
                find the path's bottleneck
                send that along each arc
            cut = what the source reaches
        """,
        steps=shared_steps(push=9, cut=10) | steps,
        **declared,
    )
