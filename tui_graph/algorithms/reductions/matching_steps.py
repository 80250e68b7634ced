"""What the steps of a flow mean for the matching that it stands for."""

from dataclasses import replace

from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.dinic import ADVANCE, AUGMENT, PHASE, SET_LEVEL
from tui_graph.algorithms.flows.network import Purpose, as_network
from tui_graph.algorithms.flows.residual import ADD, CUT, FLOW, SEND, VALUE
from tui_graph.algorithms.mincost.directions import say_of_arc
from tui_graph.base.native import compilable
from tui_graph.base.text.words import counted
from tui_graph.trace.declarations import Role, StepKind, Wording
from tui_graph.trace.domains import ARC
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

MATCHING_NETWORK = (
    "2-colour the vertices, left and right",
    "  (leave out those that have no edge)",
    "direct each edge from left to right",
    "join a source to each left vertex",
    "join each right vertex to a sink",
    "give all those edges capacity 1",
)
MATCHED_LINE = "v-w is matched if it carries flow"
MATCHED = StepKind("matched", ARC, Role.FINISH, code_line=1).says(
    line="{v} is matched with {w}",
    why="{v}-{w} carries a unit of the final flow, so it is in the matching.",
)

# By an edge's purpose: the words for going along it, and for going against it.
_ByPurpose = dict[Purpose, tuple[str, str]]
_SEND_LINE: _ByPurpose = {
    Purpose.GIVEN: ("{edge} now 1/1, matched", "{edge} back to 0/1, unmatched"),
}
_WHY_SENT: _ByPurpose = {
    Purpose.GIVEN: (
        "A unit goes along {edge}, so {v} is now matched with {w}.",
        "The unit on {edge} is taken back, so {w} is no longer matched with {v}.",
    ),
    Purpose.FROM_SOURCE: (
        "A unit goes along {edge}: {w} was free, and becomes matched.",
        "The unit on {edge} is taken back: {v} was matched, and becomes free.",
    ),
    Purpose.TO_SINK: (
        "A unit goes along {edge}: {v} was free, and becomes matched.",
        "The unit on {edge} is taken back: {w} was matched, and becomes free.",
    ),
    Purpose.RETURN: (
        "The flow on {edge} counts the matched pairs, and goes from {old_flow[e]} to {flow[e]}.",
    )
    * 2,
}
_WHY_ADDED: _ByPurpose = {
    Purpose.FROM_SOURCE: ("{w} can be matched only once, so {v} feeds it by an edge of capacity 1.",) * 2,
    Purpose.TO_SINK: ("{v} can be matched only once, so it drains into {w} by an edge of capacity 1.",) * 2,
}
_SEARCHED: _ByPurpose = {
    Purpose.GIVEN: ("{v} is not matched with {w}.", "{v} is matched with {w}."),
    Purpose.FROM_SOURCE: ("{w} is free.", "{v} is matched."),
    Purpose.TO_SINK: ("{v} is free.", "{w} is matched."),
}


@compilable
def _list_matched(log: Log, flow: Table, edge_count: int, kind: int) -> None:
    for edge in range(edge_count):
        if flow[edge]:
            log.step(kind, 0, 2 * edge)


def list_matched(work: Work, kind: int) -> None:
    """A step of this kind for each given edge that carries flow."""
    work.call(_list_matched, work[FLOW], as_network(work.graph).given.edge_count, kind)


def _by_purpose(words: _ByPurpose, otherwise: Wording = "") -> Wording:
    def say(moment: Moment) -> str:
        ways = words.get(Purpose(as_network(moment.graph).purposes[moment.e]))
        return say_of_arc(moment, ways[moment.arc & 1]) if ways else moment.say(otherwise)

    return say


def _prefaced(kind: StepKind, preface: Wording) -> StepKind:
    return replace(kind, why=lambda moment: f"{moment.say(preface)} {moment.say(kind.why)}")


def _size(moment: Moment) -> str:
    return f"The matching has {counted(moment.value(VALUE, 0), 'edge')}."


def in_matching_words(steps: dict[int, StepKind]) -> dict[int, StepKind]:
    """The steps that every flow algorithm takes."""
    send, add = steps[SEND], steps[ADD]
    return steps | {
        SEND: replace(send, line=_by_purpose(_SEND_LINE, send.line), why=_by_purpose(_WHY_SENT, send.why)),
        ADD: replace(add, why=_by_purpose(_WHY_ADDED, add.why)),
    }


def dinic_in_matching_words(steps: dict[int, StepKind]) -> dict[int, StepKind]:
    why_augmented = (
        "Between source and sink, this is an augmenting path: it joins two free vertices by edges that are "
        "unmatched and matched in turn. Swapping those makes the matching's size {old_value} + 1 = {value}."
    )
    return in_matching_words(steps) | {
        PHASE: _prefaced(steps[PHASE], _size),
        SET_LEVEL: _prefaced(steps[SET_LEVEL], _by_purpose(_SEARCHED)),
        ADVANCE: _prefaced(steps[ADVANCE], _by_purpose(_SEARCHED)),
        AUGMENT: replace(steps[AUGMENT], why=why_augmented),
        CUT: _prefaced(steps[CUT], "No augmenting path is left, so the matching is maximum."),
    }
