"""Which vertex or edge comes next?"""

import numpy as np

from tui_graph.debugger.index import RunIndex
from tui_graph.graph.star import Order
from tui_graph.native import as_array
from tui_graph.quiz.question import WIDEST_LABEL, Question, say, why
from tui_graph.quiz.reading import read_edges, read_vertex
from tui_graph.text.printable import printable, shorten
from tui_graph.text.sheet import Spot
from tui_graph.trace.declarations import Pick, Role
from tui_graph.trace.domains import ARC, EDGE, VERTEX, Sum
from tui_graph.trace.moment import Moment
from tui_graph.trace.state import Track
from tui_graph.trace.tables import Shape

_ORDERS = {
    Order.SORTED: "Neighbours come in sorted order.",
    Order.INPUT: "Neighbours come in the file's order.",
    Order.REVERSED: "Neighbours come in the reverse of the file's order.",
}
_REACHED = Pick("Which new vertex is reached next, from {v}? {order}", answer=lambda moment: moment.w)


def pick_question(index: RunIndex, moment: Moment) -> Question | None:
    pick = moment.kind.pick or _leaving(index, moment) or _reaching(index, moment)
    if pick is None:
        return None
    graph, of_edge = moment.graph, pick.over is EDGE
    chosen = pick.answer(moment) if pick.answer else moment.e if of_edge else moment.v

    def named(item: int) -> str:
        return shorten(pick.over.text(graph, item), 2 * WIDEST_LABEL)

    def check(typed: str) -> bool | str:
        meant = list(read_edges(typed, graph, chosen)) if of_edge else [read_vertex(typed, graph, chosen)]
        if chosen in meant:
            return True
        tied = next((other for other in meant if pick.ties(moment, other)), None)
        if tied is None:
            return False
        return f"{named(tied)} is right too: {say(moment, pick.why_tied, chosen=named(chosen))}"

    return Question(
        position=moment.position,
        prompt=say(moment, pick.prompt, order=_ORDERS[_order(index)]),
        spot=Spot(moment.v) if "{v}" in pick.prompt else Spot(),
        hint="an edge, as a-b" if of_edge else "a vertex",
        answer="-".join(graph.labels.of(graph.ends[chosen])) if of_edge else graph.labels[chosen],
        why=why(moment),
        check=check,
    )


def _order(index: RunIndex) -> Order:
    return index.run._work.order


def _leaving(index: RunIndex, moment: Moment) -> Pick | None:
    """For a step whose vertex leaves a container that had others to offer."""
    if moment.kind.subject is not VERTEX or moment.kind.role is Role.START:
        return None
    v, now = moment.v, moment.position
    for track in index.containers:
        if track.contains(v, now - 1) and not track.contains(v, now) and track.lifespans.size(now - 1) > 1:
            name = printable(track.spec.name).replace("{", "{{").replace("}", "}}")
            prompt = f"Which vertex leaves the {name} next?"
            if track.shape is Shape.HEAP:
                return _least_of(track, moment, prompt)
            if moment.kind.role is not Role.FINISH:  # which is the end of a call, and no choice
                return Pick(prompt)
    return None


def _least_of(heap: Track, moment: Moment, prompt: str) -> Pick | None:
    before = moment.position - 1
    key = heap.value(moment.v, before)
    return Pick(
        prompt,
        ties=lambda _, other: heap.value(other, before) == key,
        why_tied=f"its key is also {heap.value_text(key)}. This run takes {{chosen}}.",
    )


def _reaching(index: RunIndex, moment: Moment) -> Pick | None:
    """For a step that takes the first edge to an unreached vertex, where no weight has a say."""
    now = moment.position
    if moment.kind.subject is not ARC or moment.kind.role is not Role.TAKE or index.reached[moment.w] != now:
        return None
    if any(isinstance(track.spec.holds, Sum) and track.changed(now) for track in index.tables):
        return None
    star = moment.graph.star(_order(index))
    slots = slice(star.first[moment.v], star.first[moment.v + 1])
    unreached = np.flatnonzero(index.reached[as_array(star.to)[slots]] >= now)
    in_order = len(unreached) and star.arc[slots.start + unreached[0]] == moment.arc
    return _REACHED if in_order and slots.stop - slots.start > 1 else None
