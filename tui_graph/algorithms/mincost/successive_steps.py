"""The pseudo-code of successive shortest paths, and the words for its steps."""

from dataclasses import replace

from tui_graph.algorithms.common.pseudo_code import part, placed
from tui_graph.algorithms.flows.network import ABSENT, PRICE, as_network
from tui_graph.algorithms.flows.overlays import reduced_cost
from tui_graph.algorithms.flows.residual import ADD, CROSS, CUT, MEET, MET, RAISE, SEND
from tui_graph.algorithms.flows.wording import path_arcs, shared_steps, sink_now, with_path
from tui_graph.algorithms.mincost.directions import say_of_arc
from tui_graph.algorithms.mincost.figures import cost_at
from tui_graph.algorithms.mincost.successive import (
    ARRIVE,
    AUGMENT,
    CHEAPEST,
    DIST,
    KEEP,
    MAXIMISE,
    RELAX,
    REPRICE,
    SEEK,
    SETTLE,
    START,
    STUCK,
)
from tui_graph.trace.declarations import Role, StepKind, ValuePrompt, Wording
from tui_graph.trace.domains import ARC, NUMBER, VERTEX
from tui_graph.trace.moment import Moment

CODE = part("""
    reduce the problem:
      fill each edge that costs below 0;
        start the rest at the lower bound
      as needed, split vertices that have a
        capacity, add one source and sink,
        and add helping edges from surplus,
        to deficit, and from sink to source
    potential[v] = 0, all v
    if some vertex does not balance:
      send_all(surplus, deficit)
      if one still does not: give a cut; stop
      remove the helping edges
    if no supplies: send_all(source, sink)
    the flow is now the cheapest
    send_all(s, t):
      while dijkstra(s, t) settles t:
        for each v with dist[v] < dist[t]:
          potential[v] += dist[t] - dist[v]
        bottleneck = least residual capacity
          on the tree path from s to t
        send the bottleneck along each arc
    dijkstra(s, t):
      forget every dist; dist[s] = 0
      while a vertex has a dist, unsettled:
        settle the v of least dist
        if v is t: return
        for each residual v-w, w unsettled:
          reduced = cost - potential[v]
            + potential[w]
          if dist[v] + reduced < dist[w]:
            dist[w] = dist[v] + reduced
            parent[w] = v
""")


def _why_started(moment: Moment) -> str:
    if as_network(moment.graph).arc_cost(moment.arc) >= 0:
        return moment.say(_SHARED[RAISE].why)
    return moment.say(
        "{v}-{w} costs {cost[e]} < 0, so it starts full, at {flow[e]}. It then has no residual arc of "
        "negative cost, which Dijkstra could not take."
    )


def _with_sink(template: str) -> Wording:
    """`{t}` is where this search is going, and `{far}` its dist."""

    def say(moment: Moment) -> str:
        sink = sink_now(moment)
        far = moment.trace.tracks[DIST.name].text(sink, moment.position)
        return moment.say(template, t=moment.graph.labels.shown(sink), far=far)

    return say


def _with_offer(ending: str) -> Wording:
    """What the step's arc offers its far end, and then what comes of that."""

    def say(moment: Moment) -> str:
        reduced = reduced_cost(moment.trace, moment.arc, moment.position)
        return say_of_arc(
            moment,
            "Going {way} has the reduced cost {price} - {potential[v]} + {potential[w]} = {reduced}, so "
            "{w} is offered {dist[v]} + {reduced} = {offer}" + ending,
            reduced=PRICE.text(moment.graph, reduced),
            offer=PRICE.text(moment.graph, moment.value(DIST, moment.v) + reduced),
        )

    return say


def _why_relaxed(moment: Moment) -> str:
    is_first = moment.old_value(DIST, moment.w) is None
    return moment.say(_with_offer(": its first dist." if is_first else " < {old_dist[w]}: a better dist."))


def _with_price(template: str) -> Wording:
    """`{way}` is the path, and `{price}` what a unit costs along it."""

    def say(moment: Moment) -> str:
        price = PRICE.text(moment.graph, sum(map(as_network(moment.graph).arc_cost, path_arcs(moment))))
        return moment.say(template, way=moment.say(with_path("{route}{against}")), price=price)

    return say


def _why_cheapest(moment: Moment) -> str:
    aim = "Every vertex balances" if as_network(moment.graph).source == ABSENT else "No more can flow"
    return (
        f"{aim}, and no residual arc has a reduced cost below 0. So no residual cycle is negative, and the "
        "flow is the cheapest."
    )


_SHARED = shared_steps(send=1, cut=1)
_OFFERED = ValuePrompt(
    lambda moment: say_of_arc(moment, "From {v}, the search goes {way}, which costs {price}.")
)
_STEPS = _SHARED | {
    RAISE: replace(_SHARED[RAISE], why=_why_started),
    MEET: replace(_SHARED[MEET], line="balance the vertices"),
    MET: replace(_SHARED[MET], line="every vertex balances"),
    START: StepKind("start", NUMBER, Role.START, code_line=1).says(
        line="every potential starts at 0",
        why="No residual arc costs less than 0, so with potentials of 0 no reduced cost is below 0 either.",
    ),
    MAXIMISE: StepKind("maximise", VERTEX, Role.START, code_line=1).says(
        line=_with_sink("send all that can go from {v} to {t}"),
        why="No flow of value {value} is cheaper than this one. Adding to it along a cheapest path keeps it "
        "the cheapest for its value.",
    ),
    SEEK: StepKind("seek", VERTEX, Role.START, code_line=1).says(
        line=_with_sink("seek a path from {v} to {t}"),
        why=_with_sink(
            "No residual arc has a reduced cost below 0, so Dijkstra can look for a cheapest path from {v} "
            "to {t}."
        ),
    ),
    SETTLE: StepKind("settle", VERTEX, Role.VISIT, code_line=1).says(
        line="settle {v} at {dist[v]}",
        why="No unsettled vertex has a dist below {v}'s {dist[v]}, so that is final.",
    ),
    RELAX: StepKind("relax", ARC, Role.IMPROVE, code_line=1).says(
        line=lambda moment: say_of_arc(moment, "relax {way}: {w} {dist[w]}"),
        why=_why_relaxed,
        value_prompt=_OFFERED,
    ),
    KEEP: StepKind("keep", ARC, Role.SKIP, code_line=1).says(
        line=lambda moment: say_of_arc(moment, "no gain {way}"),
        why=_with_offer(" ≥ {dist[w]}: no better than it has."),
        value_prompt=_OFFERED,
    ),
    ARRIVE: StepKind("arrive", VERTEX, Role.VISIT, code_line=1).says(
        line="settle {v} at {dist[v]}, and stop",
        why="{v} is settled at {dist[v]}, so the tree path to it is a cheapest one, and the search stops.",
    ),
    REPRICE: StepKind("potential", VERTEX, Role.IMPROVE, code_line=1).says(
        line="potential of {v} to {potential[v]}",
        why=_with_sink(
            "{v} is nearer than {t}, so its potential becomes {old_potential[v]} + {far} - {dist[v]} = "
            "{potential[v]}. Once all have risen, the path's reduced costs are 0 and none is below 0."
        ),
        value_prompt=ValuePrompt(_with_sink("The search has settled {t}, and {v}'s potential is raised.")),
    ),
    AUGMENT: StepKind("augment", VERTEX, Role.IMPROVE, code_line=1).says(
        line=_with_price("augment {bottleneck} along {way}, at {price} each"),
        why=_with_price(
            "No residual path to {v} is cheaper than this one, at {price} a unit. Its bottleneck is "
            "{bottleneck}, so the flow's value becomes {old_value} + {bottleneck} = {value}."
        ),
        value_prompt=ValuePrompt("Flow is sent along the tree path to {v}."),
    ),
    STUCK: StepKind("stuck", VERTEX, Role.FINISH, code_line=1).says(
        line="no path to {v} is left",
        why="Every vertex with a dist is settled and {v} has none, so no more can flow to it.",
    ),
    CHEAPEST: StepKind("cheapest", NUMBER, Role.FINISH, code_line=1).says(
        line=lambda moment: f"the cheapest flow costs {cost_at(moment.trace, moment.position)}",
        why=_why_cheapest,
    ),
}
STEPS = placed(
    CODE,
    _STEPS,
    {
        RAISE: ("fill each edge", "start the rest"),
        ADD: ("as needed, split",),
        MEET: ("send_all(surplus",),
        MET: ("remove the helping",),
        CUT: ("give a cut",),
        CROSS: ("give a cut",),
        START: ("potential[v] = 0",),
        MAXIMISE: ("if no supplies",),
        SEEK: ("forget every dist", "while dijkstra"),
        SETTLE: ("settle the v",),
        RELAX: ("dist[w] = ", "reduced = ", "parent[w]"),
        KEEP: ("if dist[v] + reduced", "reduced = "),
        ARRIVE: ("if v is t", "settle the v"),
        REPRICE: ("potential[v] +=",),
        AUGMENT: ("bottleneck = ",),
        SEND: ("send the bottleneck",),
        STUCK: ("while a vertex",),
        CHEAPEST: ("is now the cheapest",),
    },
)
