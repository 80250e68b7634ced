"""The words for the steps that every flow algorithm takes."""

from itertools import islice

from tui_graph.algorithms.flows.network import ABSENT, FlowNetwork, Purpose, as_network
from tui_graph.algorithms.flows.residual import ADD, CROSS, CUT, FLOW, MEET, MET, PATH, RAISE, REDUCE, SEND
from tui_graph.base.text.words import counted, some_of
from tui_graph.trace.declarations import Role, StepKind, ValuePrompt, Wording
from tui_graph.trace.domains import ARC, NUMBER, VERTEX
from tui_graph.trace.moment import Moment

_MOST_NAMED = 10
_WHY_ADDED = {
    Purpose.REVERSE: "An undirected edge is two arcs, one each way. This is the second, from "
    "{v} to {w}, of capacity {weight}.",
    Purpose.THROUGH: "At most {weight} may pass through {v}, so edges now leave from {w}, and this one leads "
    "there.",
    Purpose.FROM_SOURCE: "Flow may start at {w}, so the one source feeds it by an edge of capacity {weight}.",
    Purpose.TO_SINK: "Flow may end at {v}, so it drains into the one sink by an edge of capacity {weight}.",
    Purpose.FORCED_IN: "Lower bounds may force flow into a source. Once past its capacity, at {v}, that goes "
    "back to {w}.",
    Purpose.FORCED_OUT: "Lower bounds may force flow out of {w}. That comes from {v}, and must pass the "
    "capacity of {w}.",
    Purpose.UNUSED: "Supply exceeds demand, so what {v} does not ship goes to {w}, for nothing.",
    Purpose.RETURN: "What reaches {v} returns to {w}, so that these two balance like any other vertex.",
    Purpose.SURPLUS: "{w} has a surplus of {weight}, which this edge from {v} gives it to pass on.",
    Purpose.DEFICIT: "{v} lacks {weight}, so that much must get through it to {w}.",
    Purpose.TO_ROOT: "{v} has {flow[e]} to send. For now that goes to {w}, at a cost of {cost[e]}: more than "
    "any path.",
    Purpose.FROM_ROOT: "{w} lacks {flow[e]}. For now that comes from {v}, at a cost of {cost[e]}: more than "
    "any path.",
}
_REWARD = (
    "What reaches {v} returns to {w} at a cost of {cost[e]}, so the cheapest flow is also a maximum one."
)
_EITHER_WAY = " Lower bounds may force flow backward, so this edge may carry flow either way."
AUGMENTS = "augment {bottleneck} along {route}{against}"
WHY_AUGMENTED = (
    "The bottleneck of {route}, its least residual capacity, is {bottleneck}, so the flow's value becomes "
    "{old_value} + {bottleneck} = {value}."
)


def path_arcs(moment: Moment, most: int | None = None) -> list[int]:
    entries = moment.trace.tracks[PATH.name].lifespans.entries(moment.position)
    return [entry.value for entry in islice(entries, most)]


def path_text(moment: Moment) -> str:
    """As in `a-b-c`, with the middle left out if it is long."""
    graph, arcs = moment.graph, path_arcs(moment, _MOST_NAMED + 1)
    names = [graph.labels.shown(graph.arc_ends(arc)[0]) for arc in arcs]
    if len(arcs) > _MOST_NAMED:
        names[_MOST_NAMED // 2 :] = ["…"]
    last = next(moment.trace.tracks[PATH.name].lifespans.entries(moment.position, backwards=True))
    return graph.edge_separator.join([*names, graph.labels.shown(graph.arc_ends(last.value)[1])])


def undoes(network: FlowNetwork, arc: int) -> bool:
    """Whether a residual arc takes flow back. An undirected edge is forward both ways."""
    return bool(arc & 1 and network.least[arc >> 1] >= 0)


def way_text(network: FlowNetwork, arc: int) -> str:
    """A residual arc, written so that a backward one cannot be taken for an edge."""
    return f"back along {network.arc_text(arc ^ 1)}" if undoes(network, arc) else network.arc_text(arc)


def sink_now(moment: Moment) -> int:
    """The deficit, for as long as the edges that help to meet the bounds are there."""
    network = as_network(moment.graph)
    flow, last = moment.trace.tracks[FLOW.name], network.edge_count - 1
    is_meeting = network.deficit != ABSENT and flow.value(last, moment.position) is not None
    return network.deficit if is_meeting else network.sink


def sink_text(moment: Moment) -> str:
    """The deficit goes by its name, as "the sink" would be taken for the network's own."""
    network, sink = as_network(moment.graph), sink_now(moment)
    return "the sink" if sink == network.sink else network.labels.shown(sink)


def end_text(moment: Moment, role: str) -> str:
    """The step's vertex, as in `the sink t`. One that is named after its role is named once."""
    name = moment.graph.labels.shown(moment.v)
    return f"the {role}" if name == role else f"the {role} {name}"


def with_path(template: str) -> Wording:
    """`{route}` is the path, and `{against}` names the edges on which it runs backward, if there are any."""

    def say(moment: Moment) -> str:
        against = ""
        if "{against}" in template:
            network = as_network(moment.graph)
            edges = [network.arc_text(arc ^ 1) for arc in path_arcs(moment) if undoes(network, arc)]
            against = f", against {some_of(edges, 3)}" * bool(edges)
        return moment.say(template, route=path_text(moment), against=against)

    return say


def _reckoning(network: FlowNetwork, arc: int, flow: int) -> str:
    """A residual capacity, with the sum that gives it."""
    edge, room, text = arc >> 1, network.room_text(arc, flow), network.weights.text
    if room == "∞":
        return room
    if undoes(network, arc):
        least = int(network.least[edge])
        return f"{text(flow)} - {text(least)} = {room}" if least else room
    along = -flow if arc & 1 else flow
    return f"{network.weight_text(edge)} {'+' if along < 0 else '-'} {text(abs(along))} = {room}"


def with_room(template: str) -> Wording:
    """Of the step's arc: `{room}`, its `{reckoning}`, `{load}` (flow over capacity), and `{way}`.

    `{edge}` is its edge, as that is written.
    """

    def say(moment: Moment) -> str:
        network, flow = as_network(moment.graph), moment.value(FLOW, moment.e)
        return moment.say(
            template,
            room=network.room_text(moment.arc, flow),
            reckoning=_reckoning(network, moment.arc, flow) if "{reckoning}" in template else "",
            way=way_text(network, moment.arc) if "{way}" in template else "",
            load=network.flow_text(moment.e, flow),
            edge=network.arc_text(2 * moment.e),
        )

    return say


def by_direction(forward: str, backward: str) -> Wording:
    """`backward` is for an arc that takes flow back. An undirected edge is forward both ways."""

    def say(moment: Moment) -> str:
        return moment.say(with_room(backward if undoes(as_network(moment.graph), moment.arc) else forward))

    return say


def _why_added(moment: Moment) -> str:
    network = as_network(moment.graph)
    purpose = Purpose(network.purposes[moment.e])
    rewarded = purpose is Purpose.RETURN and network.surplus == ABSENT
    why = _REWARD if rewarded else _WHY_ADDED[purpose]
    return moment.say(why + _EITHER_WAY * bool(network.least[moment.e] < 0))


def _why_cut(moment: Moment) -> str:
    return (
        f"A search along arcs with residual capacity reaches {counted(moment.subject, 'vertex')}, counting "
        "where it starts, and no more. So no more can flow: the edges out of that set are a minimum cut."
    )


def _is_sent_back(moment: Moment) -> bool:
    return bool(moment.arc & 1)


SENT_ALONG_THE_PATH = ValuePrompt(
    "{bottleneck} more is sent along the path, which goes from {v} to {w}.", when=_is_sent_back
)


def augment_step(code_line: int) -> StepKind:
    return StepKind("augment", VERTEX, Role.IMPROVE, code_line=code_line).says(
        line=with_path(AUGMENTS),
        why=with_path(WHY_AUGMENTED),
        value_prompt=ValuePrompt("The search has found a path to {v}."),
    )


def shared_steps(*, send: int, cut: int) -> dict[int, StepKind]:
    """Given their lines in the pseudo-code. The reduction is on the first."""
    return {
        REDUCE: StepKind("reduce", NUMBER, Role.START, code_line=1).says(
            line="reduce the problem",
            why=lambda moment: (
                "The problem is first put in the form that the algorithm takes, which adds "
                f"{counted(moment.subject, 'edge')}."
            ),
        ),
        ADD: StepKind("add", ARC, Role.START, code_line=1).says(
            line=with_room("add {v}-{w} {load}"),
            why=_why_added,
        ),
        RAISE: StepKind("lower", ARC, Role.START, code_line=1).says(
            line="{v}-{w} starts at {flow[e]}",
            why="{v}-{w} must carry at least {flow[e]}, so it starts with that, and never gives it back.",
        ),
        MEET: StepKind("meet", VERTEX, Role.START, code_line=1).says(
            line="meet the bounds",
            why=lambda moment: moment.say(
                "Every vertex balances if and only if a maximum flow from {v} fills every edge out of it. "
                "Until then, {v} is the source and {sink} is the sink.",
                sink=sink_text(moment),
            ),
        ),
        MET: StepKind("met", VERTEX, Role.FINISH, code_line=1).says(
            line="the bounds are met",
            why="All the edges out of {v} are full, so every vertex balances, and the helping edges are "
            "removed.",
        ),
        SEND: StepKind("send", ARC, Role.IMPROVE, code_line=send).says(
            line=by_direction("{edge} now {load}", "{edge} back to {load}"),
            why=by_direction(
                "{bottleneck} more goes from {v} to {w}, so the flow on {edge} goes from {old_flow[e]} to "
                "{flow[e]}.",
                "The path runs against {edge}, so {bottleneck} of its flow is taken back: "
                "{old_flow[e]} - {bottleneck} = {flow[e]}.",
            ),
            value_prompt=SENT_ALONG_THE_PATH,
        ),
        CUT: StepKind("cut", NUMBER, Role.FINISH, code_line=cut).says(
            line=lambda moment: f"cut around {counted(moment.subject, 'vertex')}",
            why=_why_cut,
        ),
        CROSS: StepKind("crosses", ARC, Role.FINISH, code_line=cut).says(
            line=with_room("{edge} crosses, {load}"),
            why=by_direction(
                "{v} is reached and {w} is not, as the edge between them is full: it is in the cut.",
                "{edge} brings {flow[e]} into the cut, and its lower bound lets none of that be taken back.",
            ),
        ),
    }
