"""Maximum flows. A feasible flow and a cut of the same size prove each other right."""

from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from hypothesis import strategies as st

from tests.algorithms.contracts import Contract, final_tables
from tests.strategies import WEIGHTS, graphs
from tui_graph.algorithms.flows.network import Purpose
from tui_graph.graph.amounts import Amounts

SIZES = WEIGHTS | st.integers(0, 9)
HUGE = st.sampled_from([2**53 + 1, 2**61, 10**20, Decimal("1e-9")])


def sizes(draw):
    """Some graphs have amounts that 64 bits cannot add up."""
    return draw(st.sampled_from([SIZES, SIZES, SIZES, SIZES | HUGE]))


def column(draw, numbers, count):
    return Amounts.of([draw(numbers) for _ in range(count)])


@st.composite
def networks(draw, *, directed=None):
    graph = draw(graphs(directed=directed, least_vertices=2, most_vertices=7, weights=sizes(draw)))
    if graph.directed and draw(st.booleans()):
        bounds = [min(most, draw(st.just(0) | st.just(0) | WEIGHTS)) for most in graph.weights.numbers()]
        graph = replace(graph, edge_columns={"lower": Amounts.of(bounds)})
    if draw(st.integers(0, 3)) == 3:
        graph = replace(graph, vertex_columns={"capacity": column(draw, sizes(draw), graph.vertex_count)})
    return graph


def source_and_target(graph):
    """One or two of each, from opposite ends of the vertex order."""
    labels = list(graph.labels)
    halves = {"source": labels[: len(labels) // 2], "target": labels[len(labels) // 2 :]}
    return {name: st.lists(st.sampled_from(half), min_size=1, max_size=2) for name, half in halves.items()}


def exact(amounts, count, missing=0):
    return [missing] * count if amounts is None else list(map(Fraction, amounts.numbers()))


class Problem:
    """The given graph in fractions, and checks of a flow or a cut against it."""

    def __init__(self, graph, source=(), target=()):
        self.graph, self.labels = graph, list(graph.labels)
        self.ends = [tuple(graph.labels.of(pair)) for pair in graph.ends]
        self.most = exact(graph.weights, graph.edge_count)
        lower = exact(graph.edge_columns.get("lower"), graph.edge_count)
        self.least = lower if graph.directed else [-most for most in self.most]
        self.supply, self.through = (
            dict(
                zip(
                    self.labels, exact(graph.vertex_columns.get(name), len(self.labels), missing), strict=True
                )
            )
            for name, missing in (("supply", 0), ("capacity", float("inf")))
        )
        self.sources, self.targets = set(source), set(target)

    def check_flow(self, flow):
        """Returns what each vertex sends out, less what it takes in."""
        out, into = dict.fromkeys(self.labels, 0), dict.fromkeys(self.labels, 0)
        for (v, w), amount, least, most in zip(
            self.ends, map(Fraction, flow), self.least, self.most, strict=True
        ):
            assert least <= amount <= most
            out[v if amount > 0 else w] += abs(amount)
            into[w if amount > 0 else v] += abs(amount)
        for v in self.labels:
            assert v in self.sources | self.targets or out[v] - into[v] == self.supply[v]
            assert max(out[v], into[v]) <= self.through[v]
        return {v: out[v] - into[v] for v in self.labels}

    def room_out_of(self, inside, full=()):
        """The most that can leave a set, net. The edges out of its full vertices start outside it."""
        room = sum(self.through[v] for v in full)
        for (v, w), least, most in zip(self.ends, self.least, self.most, strict=True):
            room += most * (v in inside and v not in full and w not in inside)
            if self.graph.directed:
                room -= least * (w in inside and (v not in inside or v in full))
            else:
                room += most * (w in inside and w not in full and v not in inside)
        return room

    def check_infeasible(self, run):
        """Hoffman's condition fails for the cut: in the network, and without vertex capacities as given."""
        network, reached = run.graph, run.answer.parts["cut"].reached
        ends, given = network.ends.tolist(), network.purposes <= Purpose.RETURN
        least, most = network.least.tolist(), network.weights.units.tolist()
        room = sum(
            most[e] * (reached[v] > reached[w]).item() - least[e] * (reached[w] > reached[v]).item()
            for e, (v, w) in enumerate(ends)
            if given[e]
        )
        places = (v if self.supply[label] > 0 else network.exits[v] for v, label in enumerate(self.labels))
        must = sum(self.supply[label] for label, v in zip(self.labels, places, strict=True) if reached[v])
        assert Fraction(room, 10**network.weights.scale) < must
        if "capacity" not in self.graph.vertex_columns:
            assert self.room_out_of(run.result["cut"]) < sum(self.supply[v] for v in run.result["cut"])


def assert_tables_hold_the_flow(run):
    given = run.graph.given
    if len(run.trace) and given.directed == run.graph.directed:
        assert [final_tables(run)["flow"][edge] for edge in range(given.edge_count)] == run.result["flow"]


def verify_maximum(run, order, source, target, **_conventions):
    problem, result = Problem(run.graph.given, source, target), run.result
    if result["flow"] is None:
        assert result["value"] is None
        problem.check_infeasible(run)
        return
    sent, cut, full = problem.check_flow(result["flow"]), set(result["cut"]), result.get("cut_vertices", [])
    assert problem.sources <= cut
    assert problem.targets & cut <= set(full)
    assert (
        sum(sent[v] for v in problem.sources) == Fraction(result["value"]) == problem.room_out_of(cut, full)
    )
    arcs = problem.ends + [(w, v) for v, w in problem.ends] * (not problem.graph.directed)
    assert sorted(result["cut_edges"]) == sorted(
        [v, w] for v, w in arcs if v in cut - set(full) and w not in cut
    )
    assert_tables_hold_the_flow(run)


# Two sources, a lower bound, a first flow, and a vertex that is reached again by a wider arc.
_EVERY_STAGE = """% directed
from to capacity lower flow
r s 1 0 0
s a 2 1 1
s b 5 0 0
b a 5 0 0
a t 4 0 1
s t 3 0 0
"""
_OVERFLOWING = "% directed\ns a 5\na b 5\nb t 1\n"
_ENDS = {"source": ["r", "s"], "target": "t"}
_STARTS = ({}, {"start-from": "flow"}, {"path": "s,t"}, {"start-from": "flow", "path": "s,t"})
_STARTED = tuple((_EVERY_STAGE, _ENDS | start) for start in _STARTS)
_PUSHED = tuple(
    (text, ends | {"heights": heights, "lift": lift})
    for text, ends in ((_EVERY_STAGE, _ENDS), (_OVERFLOWING, {"source": "s", "target": "t"}))
    for heights in ("distance", "zero")
    for lift in ("lowest", "one")
)

CONTRACTS = {
    name: Contract(verify_maximum, networks(), source_and_target, examples)
    for name, examples in (
        *((f"maxflow-{rule}", _STARTED) for rule in ("shortest", "fattest", "stack", "random", "dinic")),
        ("preflow-fifo", _PUSHED),
        ("preflow-highest", _PUSHED),
    )
}
