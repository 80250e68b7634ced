"""Dinic's levels, and the words for why an arc is not in the level graph."""

from collections.abc import Iterator
from itertools import islice

from tui_graph.algorithms.flows.network import as_network
from tui_graph.algorithms.flows.residual import FLOW
from tui_graph.algorithms.flows.wording import sink_text, undoes
from tui_graph.graph.star import Order, build_star, edge_of
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import NUMBER
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

LEVEL = TableSpec("level", Table, NUMBER, "the fewest residual arcs that lead to it; none for a dead end")

_MOST_EXPLAINED = 3


def _arcs_left_out(moment: Moment, wanted: int) -> Iterator[str]:
    """For each arc with residual capacity out of a dead end, why it is of no use."""
    network, tracks = as_network(moment.graph), moment.trace.tracks
    star = network.derived(
        "residual star",
        lambda: build_star(network.vertex_count, network.ends, Order.SORTED, directed=False, incoming=False),
    )
    for slot in star.slots(moment.v):
        arc, w = star.arc[slot], star.to[slot]
        flow = tracks[FLOW.name].value(edge_of(arc), moment.position)
        if flow is None or not network.room(arc, flow):
            continue
        level, name = moment.old_value(LEVEL, w), network.labels.shown(w)
        if level is None:
            fault = "has no level now"
        elif level == wanted:
            sink = sink_text(moment)
            fault = f"is on {sink}'s level and is not {sink}"
        else:
            fault = f"is on level {level}"
        way = network.arc_text(arc)
        if undoes(network, arc):
            way = f"The way back along {network.arc_text(arc ^ 1)}"
        yield f"{way} has residual capacity {network.room_text(arc, flow)}, but {name} {fault}."


def why_a_dead_end(moment: Moment) -> str:
    level = moment.old_value(LEVEL, moment.v) or 0
    reasons = list(islice(_arcs_left_out(moment, level + 1), _MOST_EXPLAINED + 1))
    if len(reasons) > _MOST_EXPLAINED:
        reasons[-1] = "The others are of no use either."
    rule = moment.say(
        "The level graph may leave {v} only by an arc with residual capacity to level {onward}.",
        onward=level + 1,
    )
    outcome = "the path retreats" if level else "the flow is blocking, and the phase ends"
    ending = moment.say("So {v} loses its level: {outcome}.", outcome=outcome)
    return " ".join([rule, *(reasons or [moment.say("No arc out of {v} has residual capacity.")]), ending])
