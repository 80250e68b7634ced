"""Minimum-cost flows. A feasible flow is cheapest just if no residual cycle is negative."""

from dataclasses import replace
from fractions import Fraction
from itertools import product

from hypothesis import strategies as st

from tests.algorithms.contracts import Contract, final_tables
from tests.algorithms.contracts.flows import (
    Problem,
    assert_tables_hold_the_flow,
    column,
    exact,
    networks,
    sizes,
    source_and_target,
)
from tests.runs import run_of, with_attributes
from tests.strategies import WEIGHTS
from tui_graph.graph.amounts import Amounts


@st.composite
def with_supplies(draw, graphs):
    """A few amounts, each wanted at one vertex and offered at another."""
    graph = draw(graphs)
    supply, vertices = [0] * graph.vertex_count, st.integers(0, graph.vertex_count - 1)
    for v, w, amount in draw(st.lists(st.tuples(vertices, vertices, WEIGHTS), max_size=3)):
        supply[v] += amount
        supply[w] -= amount
    return replace(graph, vertex_columns={**graph.vertex_columns, "supply": Amounts.of(supply)})


@st.composite
def priced_networks(draw):
    graph = draw(networks(directed=True) | with_supplies(networks(directed=True)))
    costs = column(draw, sizes(draw) | st.integers(-3, 0), graph.edge_count)
    return replace(graph, edge_columns={**graph.edge_columns, "cost": costs})


def has_negative_cycle(arcs):
    """By Bellman-Ford, given (from, to, cost)."""
    distance = {end: 0 for v, w, _ in arcs for end in (v, w)}
    for _, (v, w, cost) in product(range(len(distance)), arcs):
        distance[w] = min(distance[w], distance[v] + cost)
    return any(distance[v] + cost < distance[w] for v, w, cost in arcs)


def residual_arcs(ends, flows, least, most, costs):
    edges = list(zip(ends, flows, least, most, costs, strict=True))
    forward = [(v, w, cost) for (v, w), flow, _, most, cost in edges if flow is not None and flow < most]
    return forward + [
        (w, v, -cost) for (v, w), flow, least, _, cost in edges if flow is not None and flow > least
    ]


def network_residual(run, position=-1):
    """In the traced network, whose vertex capacities and single source are edges like any other."""
    network, track = run.graph, run.trace.tracks["flow"]
    flows = [track.value(edge, position % len(run.trace)) for edge in range(network.edge_count)]
    columns = (network.least, network.weights.units, network.edge_columns["cost"].units)
    return residual_arcs(network.ends.tolist(), flows, *(values.tolist() for values in columns))


def cost_of(flow, costs):
    return sum(Fraction(amount) * cost for amount, cost in zip(flow, costs, strict=True))


def verify_cheapest(run, order, source, target):
    graph, result = run.graph.given, run.result
    offered = sum(amount for amount in Problem(graph).supply.values() if amount > 0)
    problem = Problem(graph) if offered else Problem(graph, source, target)
    if result["flow"] is None:
        assert (result["value"], result["cost"]) == (None, None)
        problem.check_infeasible(run)
        return
    sent, costs = problem.check_flow(result["flow"]), exact(graph.edge_columns["cost"], graph.edge_count)
    assert Fraction(result["cost"]) == cost_of(result["flow"], costs)
    assert Fraction(result["value"]) == (offered or sum(sent[v] for v in problem.sources))
    if not offered:
        assert result["value"] == run_of("maxflow-dinic", graph, source=source, target=target).result["value"]
    assert not has_negative_cycle(network_residual(run))
    assert_tables_hold_the_flow(run)


def verify_simplex(run, order, source, target):
    """The tree spans the network, and the potentials prove the flow cheapest."""
    verify_cheapest(run, order, source, target)
    potential = run.trace.tracks["potential"].filled(len(run.trace) - 1)[1].tolist()
    assert all(cost - potential[v] + potential[w] >= 0 for v, w, cost in network_residual(run))
    parent = final_tables(run)["parent"]
    for v in parent:
        for _ in parent:
            v = parent[v] or v
        assert v == "root"


def verify_successive(run, order, source, target):
    """Whenever a search starts, and at the end, no residual arc has a reduced cost below 0."""
    verify_cheapest(run, order, source, target)
    trace = run.trace
    for at in (at for at in range(len(trace)) if trace.kind(at).name in ("seek", "augment", "cheapest")):
        potential = trace.tracks["potential"].filled(at)[1].tolist()
        assert all(cost - potential[v] + potential[w] >= 0 for v, w, cost in network_residual(run, at))


TOO_NARROW = (with_attributes("a b 5\nb c 1\n", supply=[2, 0, -2]), {})
PARALLEL = ("% directed\nfrom to capacity cost\na b 1 1\na b 1 2\n", {})  # a pivot leaves the tree as it is
BOUNDED = ("% directed\nfrom to capacity cost lower\na b 2 -1 0\nb c 2 1 1\n", {})

CONTRACTS = {
    "mincost-cycle-canceling": Contract(verify_cheapest, priced_networks(), source_and_target, (TOO_NARROW,)),
    "mincost-successive": Contract(
        verify_successive, priced_networks(), source_and_target, (TOO_NARROW, BOUNDED)
    ),
    "mincost-simplex": Contract(verify_simplex, priced_networks(), source_and_target, (TOO_NARROW, PARALLEL)),
}
